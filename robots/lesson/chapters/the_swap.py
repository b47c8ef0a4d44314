"""The swap: the student trades toys between robots until the stranded one is rescued."""

from __future__ import annotations

from itertools import product

from robots.core import exchange, greedy
from robots.core.messages import Message
from robots.core.schedule import NOBODY
from robots.lesson.chapters.base import Chapter, label, option
from robots.lesson.chapters.easier_question import K
from robots.lesson.chapters.tempting_rule import EXAMPLE, RULES
from robots.lesson.views.base import Moment, toy_mask
from robots.lesson.views.panels import Prompt
from robots.lesson.views.swaps import SwapView, on_the_floor, swap_moment


class TheSwap(Chapter):
    """`answers` is the toys that were chosen: in pairs, and perhaps one more."""

    key = "the-swap"
    example = EXAMPLE

    def set_up(self) -> None:
        rule = self.state.rule if self.state.rule in RULES[:-1] else "lightest"
        self.pick = Message(f"greedy.pick_{rule}")
        self.replay = None
        if self.state.swaps:
            self.replay = SwapView(self.scenario, self.state._replace(rule=rule, k=K, swaps="rule"))
            self.last_step, self.has_player = self.replay.last_step, True
            return
        self.before = self.holders = exchange.holders_by_rule(self.problem, K, greedy.RULES[rule])
        self.traded: list[int] = []
        self.news: list[Message] = []
        chosen = self.toys_among(self.state.answers)
        self.in_hand = [chosen.pop()] if len(chosen) % 2 else []
        for first, second in zip(chosen[::2], chosen[1::2], strict=True):
            self._try_trade(first, second)
        self.first_step = self.last_step = len(self.traded) // 2

    def _try_trade(self, first: int, second: int) -> None:
        holders, self.before = list(self.holders), self.holders
        if holders[first] == holders[second]:
            self.news = [self.say("same", first=str(first), second=str(second))]
            return
        holders[first], holders[second] = holders[second], holders[first]
        carried = [toy for toy in (first, second) if holders[toy] != NOBODY]
        for toy in carried:
            if not self._can_have(holders[toy], toy):
                self.news = [self._about(holders[toy], toy, "cannot")]
                return
        self.news = [self._about(holders[toy], toy, "gets") for toy in carried]
        for toy, robot in product(range(len(holders)), range(self.problem.robots)):
            if holders[toy] == NOBODY and holders.count(robot) < K and self._can_have(robot, toy):
                holders[toy] = robot
                self.news.append(self._about(robot, toy, "picks_up"))
        self.holders = tuple(holders)
        self.news.append(on_the_floor(self.holders))
        self.traded += [first, second]

    def _can_have(self, robot: int, toy: int) -> bool:
        return bool(self.problem.load_of(robot)[toy] < self.problem.limit(robot))

    def _about(self, robot: int, toy: int, what: str) -> Message:
        (kind, _), limit = self.problem.identify(robot), self.problem.limit(robot)
        load = Message(f"chapter.load.{kind}", load=int(self.problem.load_of(robot)[toy]))
        return self.say(what, robot=self.name_of(robot), toy=str(toy), load=load, limit=limit)

    def moment(self, step: int) -> Moment:
        if self.replay:
            return self.replay.moment(step)
        problem, holders = self.problem, self.holders
        for toy in self.in_hand:
            moment = swap_moment(problem, holders, holders, [self.say("with_which", toy=str(toy))])
            moment.focus.toys = toy_mask(problem, [toy])
            return moment
        if not self.news:
            ask = self.say("ask", pick=self.pick, toy=str(holders.index(NOBODY)))
            return swap_moment(problem, holders, holders, [ask])
        moment = swap_moment(problem, self.before, holders, self.news)
        moment.tone = "bad" if self.before == holders else "plain" if NOBODY in holders else "good"
        return moment

    def step_panel(self, step: int, first_row: int) -> Prompt:
        again = option(label("start_over"), answers=(), swaps="")
        if self.replay:
            return self.prompt([again], is_done=True)
        if NOBODY not in self.holders:
            watch = option(label("watch_swaps"), "primary", "play", swaps="rule", step=0)
            return self.prompt([watch, again], suggested=watch, is_done=True)
        toys = [
            option(str(toy), "toy", answers=self.traded).but(is_pressed=True)
            if toy in self.in_hand
            else option(str(toy), "toy", "glide", answers=[*self.traded, *self.in_hand, toy])
            for toy in range(self.problem.counts.toys)
        ]
        swaps = exchange.swaps(self.problem, K, self.holders)
        pair = next([swap.takes, swap.gives] for swap in swaps if swap.gives is not None)
        suggested = option("", seek="glide", answers=[*self.traded, *pair])
        return self.prompt(toys, [again.but(is_idle=not self.traded)], suggested=suggested)
