"""Why no fewer: the student moves a corner until it needs as many minutes as the answer."""

from __future__ import annotations

from typing import ClassVar

from robots.core.corner import Corner
from robots.core.messages import Message
from robots.lesson.chapters.base import Chapter, label, option
from robots.lesson.examples import EXAMPLES, Example
from robots.lesson.views.base import Moment, corner_focus
from robots.lesson.views.panels import Prompt

_NUDGES = {"left": (-1, 0), "right": (1, 0), "down": (0, -1), "up": (0, 1)}


class WhyNoFewer(Chapter):
    key = "why-no-fewer"
    example: ClassVar[Example | None] = EXAMPLES["crowded"]

    def set_up(self) -> None:
        self.corner = Corner.at(self.problem, *self.state.corner or (1, 1))
        self.is_proved = self.shows_heatmap = self.corner.minutes == self.scenario.minutes
        self.drags = "handle"

    def moment(self, step: int) -> Moment:
        corner, answer = self.corner, self.scenario.minutes
        focus = corner_focus(self.problem, corner)
        focus.toys, focus.draggable = corner.members(self.problem), True
        key = "chapter.proving.count" if corner.toys else "chapter.proving.empty"
        count = Message(key, toys=corner.toys, robots=corner.robots, minutes=corner.minutes)
        verdict = Message(f"chapter.proving.{'proved' if self.is_proved else 'ask'}", answer=answer)
        return Moment([count, verdict], focus, "good" if self.is_proved else "plain")

    def step_panel(self, step: int, first_row: int) -> Prompt:
        nudges, (weights, sizes) = [], self.problem[2:]
        for way, (across, up) in _NUDGES.items():
            weight, size = self.corner.weight + across, self.corner.size + up
            is_inside = 1 <= weight <= weights.max() + 1 and 1 <= size <= sizes.max() + 1
            nudges.append(
                option(label(way), corner=(weight, size)).but(is_idle=not is_inside, is_nudge=True)
            )
        worst = None if self.is_proved else option("", corner=self.scenario.bottleneck[:2])
        return self.prompt(nudges, suggested=worst, is_done=self.is_proved)
