"""The first two chapters: robots and toys become lines and points."""

from __future__ import annotations

import numpy as np

from robots.core.messages import Message
from robots.core.problem import Problem
from robots.lesson.chapters.base import Chapter, label, option
from robots.lesson.examples import Example
from robots.lesson.views.base import Focus, Moment, only
from robots.lesson.views.panels import Figure, Prompt

_GUESSES = {1: "only_weak", 2: "only_small", 3: "both", 0: "neither"}


class Drawn(Chapter):
    """Step 0 shows the robots and toys as drawings, and step 1 as the plot."""

    last_step = 1

    def figures(self) -> list[Figure]:
        problem, figures = self.problem, list[Figure]()
        for robot in range(problem.robots):
            (kind, _), name = problem.identify(robot), self.name_of(robot)
            text = Message(f"chapter.figure.{kind}", robot=name, limit=problem.limit(robot))
            figures.append({"kind": kind, "name": name, "label": text})
        for toy, (weight, size) in enumerate(zip(*(v.tolist() for v in problem[2:]), strict=True)):
            text = Message("chapter.figure.toy", weight=weight, size=size)
            figures.append({"kind": "toy", "name": str(toy), "label": text})
        return figures

    def step_panel(self, step: int, first_row: int) -> Prompt:
        if step:
            return self.on_the_plot()
        draw = option(label("draw"), "primary", step=1)
        return {"options": [[draw]], "suggested": draw, "moral": None, "shows_figures": True}

    def on_the_plot(self) -> Prompt:
        raise NotImplementedError


class OneRobot(Drawn):
    key = "one-robot"
    example = Example([6], [], [(9, 7)])  # as far as the toy can go, which fixes the axes
    drags = "toy"

    def set_up(self) -> None:
        weight, size = self.state.corner or (3, 4)
        self._farthest = int(self.problem.weights[0]), int(self.problem.sizes[0])
        self.weight, self.size = min(weight, self._farthest[0]), min(size, self._farthest[1])
        self.limit = self.problem.limit(0)
        self.problem = Problem.of([self.limit], [], [self.weight], [self.size])

    def moment(self, step: int) -> Moment:
        fields = {"weight": self.weight, "size": self.size, "limit": self.limit}
        if step == 0:
            return Moment([self.say("meet", **fields)])
        if not self.state.corner:
            return Moment([self.say("ask")])
        side = "under" if self.weight < self.limit else "over" if self.weight > self.limit else "on"
        focus = Focus(reaches=[("weak", self.limit)])
        return Moment([self.say(side, **fields)], focus, "good" if side == "on" else "plain")

    def on_the_plot(self) -> Prompt:
        lighter, heavier = (
            option(label(name), corner=(weight, self.size), step=1).but(
                is_idle=not 1 <= weight <= self._farthest[0]
            )
            for name, weight in (("lighter", self.weight - 1), ("heavier", self.weight + 1))
        )
        is_done = self.weight == self.limit
        towards = None if is_done else heavier if self.weight < self.limit else lighter
        return self.prompt([lighter, heavier], suggested=towards, is_done=is_done)


class TwoKinds(Drawn):
    """`answers` is the toy in question, and then the guess: 1 for X0 plus 2 for Y0."""

    key = "two-kinds"
    example = Example([6], [5], [(3, 8), (8, 3), (2, 2), (9, 5)])

    def set_up(self) -> None:
        toy, *guess = self.state.answers or (0,)
        self.toy = min(toy, self.problem.counts.toys - 1)
        self.guess = guess[0] if guess else None
        self.weight, self.size = (int(values[self.toy]) for values in self.problem[2:])
        self.carriers = self.problem.carriers(self.weight, self.size)
        self.truth = int(self.carriers[0]) + 2 * int(self.carriers[1])

    def moment(self, step: int) -> Moment:
        weak, small = (self.problem.limit(robot) for robot in (0, 1))
        if step == 0:
            return Moment([self.say("meet", limit=small)])
        focus, toy = Focus(toys=only(self.problem, [self.toy])), str(self.toy)
        if self.guess is None:
            return Moment([self.say("ask", toy=toy, weight=self.weight, size=self.size)], focus)
        focus.reaches = [("weak", weak), ("small", small)]
        focus.robots = np.flatnonzero(self.carriers)
        is_right = self.guess == self.truth
        sentences = [
            self.say("right" if is_right else "wrong"),
            self.say("light" if self.carriers[0] else "heavy", weight=self.weight, limit=weak),
            self.say("small" if self.carriers[1] else "large", size=self.size, limit=small),
        ]
        return Moment(sentences, focus, "good" if is_right else "bad")

    def on_the_plot(self) -> Prompt:
        guesses = {
            guess: option(label(name), answers=(self.toy, guess), step=1).but(
                is_pressed=guess == self.guess
            )
            for guess, name in _GUESSES.items()
        }
        if self.guess is None:
            return self.prompt([*guesses.values()], suggested=guesses[self.truth])
        if self.toy == self.problem.counts.toys - 1:
            return self.prompt([*guesses.values()], is_done=True)
        onwards = option(label("next_toy"), "primary", answers=(self.toy + 1,), step=1)
        return self.prompt([*guesses.values()], [onwards], suggested=onwards)
