"""An easier question: the student picks the weakest robot's toys for a fixed k."""

from __future__ import annotations

import numpy as np

from robots.core import greedy
from robots.core.greedy import Turn
from robots.core.messages import Message
from robots.core.problem import MAX_VALUE, Problem
from robots.core.schedule import NOBODY
from robots.lesson.chapters.base import Chapter, label, option
from robots.lesson.examples import Example
from robots.lesson.names import list_robots, list_toys
from robots.lesson.views.base import Focus, Moment, toy_mask
from robots.lesson.views.panels import Prompt
from robots.lesson.views.try_it import beyond_reach

K = 2


class PlayedOut(Chapter):
    """A chapter that plays a choice out: one step for each robot's turn, and one for the result."""

    slots = K
    turns: tuple[Turn, ...] = ()

    def play_out(self, turns: list[Turn]) -> None:
        self.turns, self.has_player = tuple(turns), True
        self.last_step = len(turns) + 1
        for step, turn in enumerate(turns, start=1):
            self.departures.robot[turn.toys], self.departures.minute[turn.toys] = turn.robot, step
        self.left = np.flatnonzero(self.departures.robot == NOBODY).tolist()

    def turn(self, step: int) -> Moment:
        robot, toys = self.turns[step - 1]
        key = "chapter.turn.takes" if toys else "chapter.turn.none"
        sentence = Message(key, robot=self.name_of(robot), toys=list_toys(sorted(toys)))
        reach = self.problem.identify(robot)[0], self.problem.limit(robot)
        return Moment([sentence], Focus(reaches=[reach], robots=[robot]))

    def outcome(self) -> Moment:
        problem, holder = self.problem, self.departures.robot
        if not self.left:
            return Moment([Message("greedy.success", k=K)], tone="good")
        toy, small = self.left[0], problem.robots - 1
        able = problem.carrier_numbers(int(problem.weights[toy]), int(problem.sizes[toy]))
        names = list_robots(problem, able)
        # The small robot has time to spare, and a weak one has a toy that would have fitted it.
        fits = (problem.sizes < problem.limit(small)) & (holder >= 0) & (holder < small)
        wasted = int(np.flatnonzero(fits)[0])
        sentences = [
            Message("chapter.turn.stranded", toy=str(toy), names=names, count=len(able)),
            *(Message("chapter.turn.also", toys=list_toys([also])) for also in self.left[1:]),
            Message(
                "chapter.turn.wasted",
                robot=self.name_of(int(holder[wasted])),
                toy=str(wasted),
                size=int(problem.sizes[wasted]),
                small=self.name_of(small),
            ),
        ]
        focus = Focus(toys=toy_mask(problem, [wasted]), alarms=toy_mask(problem, self.left))
        return Moment(sentences, focus, "bad")


class EasierQuestion(PlayedOut):
    """`answers` is the toys chosen for the weakest robot; the last may be one it cannot lift."""

    key = "easier-question"
    example = Example([6, 10], [5], [(1, 1), (2, 11), (3, 9), (4, 4), (7, 10), (8, 6)])

    def set_up(self) -> None:
        problem, tried = self.problem, self.toys_among(self.state.answers)
        can_lift = problem.weights < problem.limit(0)
        self.chosen = [toy for toy in dict.fromkeys(tried) if can_lift[toy]][:K]
        self.too_heavy = next((toy for toy in tried[-1:] if not can_lift[toy]), None)
        if len(self.chosen) == K:
            # With that robot and its toys out of play, the greedy does the best with the rest.
            loads = (np.where(toy_mask(problem, self.chosen), MAX_VALUE, v) for v in problem[2:])
            rest = Problem.of([1, problem.limit(1)], problem.small, *loads)
            self.play_out([Turn(0, self.chosen), *greedy.turns(rest, K)[1:]])

    def moment(self, step: int) -> Moment:
        if step:
            return self.outcome() if step == self.last_step else self.turn(step)
        limit, toy = self.problem.limit(0), self.too_heavy
        focus = Focus(
            toys=toy_mask(self.problem, self.chosen), reaches=[("weak", limit)], robots=[0]
        )
        if toy is not None and (refusal := beyond_reach(self.problem, toy, 0)):
            return Moment([refusal.message], focus, "bad")
        return Moment([self.say(("ask", "ask_more", "full")[len(self.chosen)])], focus)

    def step_panel(self, step: int, first_row: int) -> Prompt:
        if self.turns:
            again, is_over = option(label("choose_again"), answers=()), step == self.last_step
            if is_over and self.left:
                return self.prompt([again.but(look="primary")], suggested=again)
            return self.prompt([again], is_done=is_over)
        toys = [
            option(str(toy), "toy", answers=()).but(is_pressed=True)
            if toy in self.chosen
            else option(str(toy), "toy", "play", answers=(*self.chosen, toy)).but(is_pressed=False)
            for toy in range(self.problem.counts.toys)
        ]
        best = next(toy for toy in greedy.turns(self.problem, K)[0].toys if toy not in self.chosen)
        return self.prompt(toys, suggested=toys[best])
