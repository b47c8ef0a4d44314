"""Finding k: the student chooses which k to try, and so meets binary search."""

from __future__ import annotations

import numpy as np

from robots.core import greedy
from robots.core.schedule import NOBODY
from robots.lesson.chapters.base import Chapter, label, option
from robots.lesson.examples import Example
from robots.lesson.views.base import Focus, Moment
from robots.lesson.views.panels import Option, Prompt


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
