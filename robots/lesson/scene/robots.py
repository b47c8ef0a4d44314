"""One kind of robot on the plot: limit lines, and badges that never overlap."""

from __future__ import annotations

from itertools import pairwise

import numpy as np

from robots.core.problem import Floats, Ints, Kind, Problem
from robots.lesson.names import LETTERS, short_count
from robots.lesson.scene.axes import CHARACTER_WIDTH, Axis
from robots.lesson.scene.model import Badge, Line

BADGE_HEIGHT = 36

_PIXELS_A_LINE = 9
_GAP = 3
_LONGEST_CAPTIONED = 9_999


class RobotMarks:
    def __init__(
        self, problem: Problem, kind: Kind, axis: Axis, span: tuple[float, float], pixels: float
    ) -> None:
        self.kind, self._axis, self._span, self._pixels = kind, axis, span, pixels
        limits = problem.weak if kind == "weak" else problem.small
        places = axis.places(limits)
        shown = np.flatnonzero((places >= span[0]) & (places <= span[1]))
        self.count = len(shown)
        self.limits, first, counts = np.unique(limits[shown], return_index=True, return_counts=True)
        self._places = places[shown[first]]

        self.lines: list[Line] = []
        if len(self.limits) <= pixels / _PIXELS_A_LINE:
            self.lines = [
                Line(kind, place, None, f"{LETTERS[kind]}{number}")
                for place, number in zip(self._places.tolist(), shown[first].tolist(), strict=True)
            ]
        else:
            self.limits = self.limits[:0]
        self.badges = self._one_each(counts) or self._one_a_stretch(counts)

    def destinations(self, limits: Ints) -> Floats:
        """Where the robots with these limits stand."""
        places = self._axis.places(limits)
        if self.lines and self.lines[0].badge_at is not None:
            at = self._places.searchsorted(places).clip(max=len(self.lines) - 1)
            badges = np.array([line.badge_at for line in self.lines])
            return np.where(self._places[at] == places, badges[at], places)
        return places

    def _one_each(self, counts: Ints) -> list[Badge]:
        """A badge for each line, nudged apart; none if they cannot fit."""
        badges = []
        for line, limit, count in zip(self.lines, self.limits, counts, strict=False):
            title = line.robot if count == 1 else short_count(int(count))
            caption = f"<{limit}" if limit <= _LONGEST_CAPTIONED else ""
            badges.append(self._badge(line.at, line.at, title, caption, line.robot))
        room = max(map(self._room, badges), default=0)
        if not badges or room * len(badges) > self._pixels:
            return []
        start, end = self._span
        apart = _nudged_apart(
            self._places.tolist(), room / self._pixels * (end - start), start, end
        )
        for line, badge, place in zip(self.lines, badges, apart, strict=False):
            line.badge_at = badge.at = place
        return badges

    def _one_a_stretch(self, counts: Ints) -> list[Badge]:
        """Cut the axis into equal stretches, and count the robots in each."""
        room = self._room(self._badge(0, 0, "0" * min(len(str(self.count)) + 1, 4), "", None))
        stretches = max(int(self._pixels / (room + 3)), 1)
        totals, edges = np.histogram(self._places, stretches, self._span, weights=counts)
        badges = []
        for total, (low, high) in zip(totals.tolist(), pairwise(edges.tolist()), strict=True):
            lines = [line for line in self.lines if low <= line.at < high]
            robot = lines[0].robot if total == 1 and lines else None
            if total:
                badge = self._badge(low, high, robot or short_count(total), "", robot)
                badge.width = min(badge.width, room) if self.kind == "weak" else badge.width
                badges.append(badge)
        return badges

    def _badge(self, low: float, high: float, title: str, caption: str, robot: str | None) -> Badge:
        width = max(len(title), len(caption), 2) * CHARACTER_WIDTH + 14
        height = BADGE_HEIGHT if caption else 24
        return Badge(self.kind, (low + high) / 2, low, high, title, caption, robot, width, height)

    def _room(self, badge: Badge) -> float:
        return (badge.width if self.kind == "weak" else badge.height) + _GAP


def _nudged_apart(places: list[float], room: float, start: float, end: float) -> list[float]:
    """Move sorted places as little as will leave `room` between them (pool adjacent violators)."""
    pools: list[tuple[float, int]] = []  # the sum and count of where each member wants the first
    for index, place in enumerate(places):
        total, count = place - index * room, 1
        while pools and pools[-1][0] / pools[-1][1] > total / count:
            earlier_total, earlier_count = pools.pop()
            total, count = total + earlier_total, count + earlier_count
        pools.append((total, count))
    least, most = start + room / 2, end + room / 2 - len(places) * room
    firsts = [min(max(total / count, least), most) for total, count in pools for _ in range(count)]
    return [first + index * room for index, first in enumerate(firsts)]
