"""The student runs the whole algorithm: every robot's choice, and then the search for k."""

from __future__ import annotations

import numpy as np

from robots.core import greedy
from robots.core.messages import Message
from robots.core.schedule import NOBODY
from robots.lesson.chapters.base import Chapter, label, option
from robots.lesson.examples import Example
from robots.lesson.views.attempt import beyond_reach
from robots.lesson.views.base import Focus, Moment, only
from robots.lesson.views.panels import Option, Prompt


class BeTheGreedy(Chapter):
    """`answers` is how many toys were rightly chosen, and then a wrong choice."""

    key = "be-the-greedy"
    example = Example(
        [11, 6], [4, 9], [(1, 5), (3, 11), (5, 8), (7, 3), (8, 10), (10, 7), (12, 6), (13, 1)]
    )

    def set_up(self) -> None:
        turns = greedy.turns(self.problem, self.scenario.minutes)
        self.picks = [(turn.robot, toy) for turn in turns for toy in turn.toys]
        done = self.state.answers[0] if self.state.answers else 0
        self.first_step = self.last_step = self.done = min(done, len(self.picks))
        for step, (robot, toy) in enumerate(self.picks[: self.done], start=1):
            self.departures.robot[toy], self.departures.minute[toy] = robot, step
        self.floor = self.departures.robot == NOBODY

    def moment(self, step: int) -> Moment:
        if not self.floor.any():
            return Moment([Message("greedy.success", k=self.scenario.minutes)], tone="good")
        problem, (robot, best) = self.problem, self.picks[self.done]
        (kind, _), name, limit = problem.identify(robot), self.name_of(robot), problem.limit(robot)
        focus = Focus(reaches=[(kind, limit)], robots=[robot])
        for toy in self.toys_among(self.state.answers[1:2]):
            if self.floor[toy] and toy != best:
                focus.alarms = only(problem, [toy])
                return Moment([self._why_not(robot, toy, best)], focus, "bad")
        if self.done and self.picks[self.done - 1][0] == robot:
            return Moment([self.say("again", robot=name)], focus)
        is_first = all(problem.identify(other)[0] != kind for other, _ in self.picks[: self.done])
        return Moment([self.say(f"{'first' if is_first else 'next'}_{kind}", robot=name)], focus)

    def _why_not(self, robot: int, toy: int, best: int) -> Message:
        if refusal := beyond_reach(self.problem, toy, robot):
            return refusal.message
        size, larger = self.problem.sizes[[toy, best]].tolist()
        return self.say(
            "not_largest", robot=self.name_of(robot), toy=str(toy), size=size, larger=larger
        )

    def step_panel(self, step: int, first_row: int) -> Prompt:
        if not self.floor.any():
            return self.prompt([option(label("start_over"), answers=())], is_done=True)
        toys = [
            option(str(toy), "toy", answers=(self.done, toy)).but(is_idle=not self.floor[toy])
            for toy in range(self.problem.counts.toys)
        ]
        best = self.picks[self.done][1]
        toys[best] = option(str(best), "toy", "glide", answers=(self.done + 1,))
        return self.prompt(toys, suggested=toys[best])


class FindingK(Chapter):
    """`answers` is the values of k that were tried."""

    key = "finding-k"
    example = Example(
        [6, 12],
        [4],
        [
            *((1, 6), (2, 2), (3, 10), (4, 7), (5, 1), (7, 5), (7, 9), (8, 12)),
            *((8, 2), (5, 12), (9, 10), (11, 5), (11, 12), (11, 8), (13, 1), (13, 3)),
        ],
    )

    def set_up(self) -> None:
        problem, answer = self.problem, self.scenario.minutes
        self.most = problem.counts.toys
        self.tried = [k for k in self.state.answers if 1 <= k <= self.most]
        self.low = max([k + 1 for k in self.tried if k < answer], default=1)
        self.high = min([k for k in self.tried if k >= answer], default=self.most)
        if self.tried:
            self.first_step = self.last_step = 1
            self.departures = greedy.as_schedule(problem, greedy.turns(problem, self.tried[-1]))
            np.minimum(self.departures.minute, 1, out=self.departures.minute)

    def moment(self, step: int) -> Moment:
        if not self.tried:
            return Moment([self.say("ask", most=self.most)])
        left, is_found = self.departures.robot == NOBODY, self.low == self.high
        trial = self.say(
            "too_few" if left.any() else "enough", k=self.tried[-1], toys=int(left.sum())
        )
        news = self.say("range", low=self.low, high=self.high)
        if is_found:
            halving = (self.most - 1).bit_length()
            news = self.say("found", k=self.low, tries=len(self.tried), halving=halving)
        return Moment([trial, news], Focus(alarms=left), "good" if is_found else "plain")

    def step_panel(self, step: int, first_row: int) -> Prompt:
        ks = [self._trial(k) for k in range(1, self.most + 1)]
        if self.low == self.high:
            return self.prompt([option(label("start_over"), answers=())], is_done=True)
        return self.prompt(ks, suggested=ks[(self.low + self.high) // 2 - 1])

    def _trial(self, k: int) -> Option:
        trial = option(str(k), answers=(*self.tried, k))
        if self.low <= k < self.high:
            return trial.but(note="?")
        note, tone = ("✓", "good") if k >= self.high else ("✗", "bad")
        return trial.but(note=note, tone=tone, is_idle=True)
