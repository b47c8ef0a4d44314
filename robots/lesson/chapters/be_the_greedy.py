"""Be the greedy: the student makes every robot's choice."""

from __future__ import annotations

from robots.core import greedy
from robots.core.messages import Message
from robots.core.schedule import NOBODY
from robots.lesson.chapters.base import Chapter, label, option
from robots.lesson.examples import Example
from robots.lesson.views.base import Focus, Moment, toy_mask
from robots.lesson.views.panels import Prompt
from robots.lesson.views.try_it import beyond_reach


class BeTheGreedy(Chapter):
    """`answers` is how many toys were rightly chosen, and then a wrong choice."""

    key = "be-the-greedy"
    slots = 2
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
                focus.alarms = toy_mask(problem, [toy])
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
