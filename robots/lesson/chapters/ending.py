"""The last chapters: the corner, a puzzle to schedule and prove, and the summary."""

from __future__ import annotations

from robots.core import exchange, greedy
from robots.core.corner import Corner
from robots.core.messages import Message
from robots.lesson.chapters.base import Chapter, label, option
from robots.lesson.chapters.clearing import Clearing
from robots.lesson.examples import EXAMPLES
from robots.lesson.views.base import Moment, corner_focus
from robots.lesson.views.panels import Prompt

_NUDGES = {"left": (-1, 0), "right": (1, 0), "down": (0, -1), "up": (0, 1)}
_ANOTHER_PUZZLE = option(label("another_puzzle")).but(leads_to="puzzle")


class Proving(Chapter):
    """The student moves the state's corner until it needs as many minutes as the answer."""

    def start_proving(self) -> None:
        self.corner = Corner.at(self.problem, *self.state.corner or (1, 1))
        self.is_proved = self.maps_corners = self.corner.minutes == self.scenario.minutes
        self.drags = "handle"

    def proof_moment(self) -> Moment:
        corner, answer = self.corner, self.scenario.minutes
        focus = corner_focus(self.problem, corner)
        focus.toys, focus.draggable = corner.members(self.problem), True
        key = "chapter.proving.count" if corner.toys else "chapter.proving.empty"
        count = Message(key, toys=corner.toys, robots=corner.robots, minutes=corner.minutes)
        verdict = Message(f"chapter.proving.{'proved' if self.is_proved else 'ask'}", answer=answer)
        return Moment([count, verdict], focus, "good" if self.is_proved else "plain")

    def proof_prompt(self) -> Prompt:
        nudges, (weights, sizes) = [], self.problem[2:]
        for way, (across, up) in _NUDGES.items():
            weight, size = self.corner.weight + across, self.corner.size + up
            is_inside = 1 <= weight <= weights.max() + 1 and 1 <= size <= sizes.max() + 1
            nudges.append(option(label(way), corner=(weight, size)).but(is_idle=not is_inside))
        worst = None if self.is_proved else option("", corner=self.scenario.bottleneck[:2])
        return self.prompt(nudges, suggested=worst, is_done=self.is_proved)


class WhyNoFewer(Proving):
    key = "why-no-fewer"
    example = EXAMPLES["crowded"]

    def set_up(self) -> None:
        self.start_proving()

    def moment(self, step: int) -> Moment:
        return self.proof_moment()

    def step_panel(self, step: int, first_row: int) -> Prompt:
        return self.proof_prompt()


class OnYourOwn(Clearing, Proving):
    key = "on-your-own"

    def set_up(self) -> None:
        if self.state.corner:
            self.start_proving()
        else:
            super().set_up()

    def moment(self, step: int) -> Moment:
        if self.state.corner:
            return self.proof_moment()
        if self.is_won:
            return Moment([self.say("now_prove", minutes=self.scenario.minutes)], tone="good")
        return super().moment(step)

    def step_panel(self, step: int, first_row: int) -> Prompt:
        if self.state.corner:
            prompt = self.proof_prompt()
            prompt["options"] += [[_ANOTHER_PUZZLE]] * self.is_proved
            return prompt
        if self.is_won:
            prove = option(label("prove_it"), "primary", corner=(1, 1))
            return self.prompt([prove], suggested=prove)
        return super().step_panel(step, first_row)


class Summary(Chapter):
    key = "summary"
    example = EXAMPLES["statement"]
    paragraphs = ("rule", "swap", "corner")

    def moment(self, step: int) -> Moment:
        corner, minutes = self.scenario.bottleneck, self.scenario.minutes
        holders = exchange.holders_by_rule(self.problem, minutes, greedy.GREEDY)
        focus = corner_focus(self.problem, corner)
        focus.holders = holders, holders
        picture = self.say("picture", minutes=minutes, toys=corner.toys, robots=corner.robots)
        return Moment([picture], focus)

    def step_panel(self, step: int, first_row: int) -> Prompt:
        write = option(label("write")).but(leads_to="write", look="primary")
        own_input = option(label("own_input")).but(leads_to="input")
        return self.prompt([write], [_ANOTHER_PUZZLE, own_input])
