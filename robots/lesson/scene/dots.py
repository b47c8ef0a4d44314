"""Toys drawn one by one, with equal toys as one dot, and the trips that take them away."""

from __future__ import annotations

import numpy as np

from robots.core.problem import Floats, Ints, Kind, Problem
from robots.core.schedule import NOBODY, Schedule
from robots.lesson.names import robot_name, short_count
from robots.lesson.scene.cells import Cells, remaining_by_frame
from robots.lesson.scene.model import Dot, Trip
from robots.lesson.scene.robots import RobotMarks

_MOST_TOYS = 1_200
_MOST_PILES = 150
_MOST_LABELLED = 150
_LEAST_LABELLED_RADIUS = 9


def group_into_dots(problem: Problem, cells: Cells) -> tuple[Ints, Ints] | None:
    """One member of each dot, and each toy's dot; None where there would be too many dots."""
    weights, sizes = problem.weights[cells.shown], problem.sizes[cells.shown]
    if len(weights) <= _MOST_TOYS:
        points = weights.astype(np.int64) << 32 | sizes
        _, members, dot_of = np.unique(points, return_index=True, return_inverse=True)
        return members, dot_of
    # Very many toys still make few dots if each cell holds a single point.
    filled = np.flatnonzero(cells.counts)
    if len(filled) > _MOST_PILES:
        return None
    dot_of = (np.cumsum(cells.counts > 0, dtype=np.intp) - 1)[cells.cell]
    members = np.empty(len(filled), np.intp)
    members[dot_of] = np.arange(len(dot_of))
    alike = all((values[members][dot_of] == values).all() for values in (weights, sizes))
    return (members, dot_of) if alike else None


class DotMarks:
    def __init__(
        self,
        problem: Problem,
        cells: Cells,
        groups: tuple[Ints, Ints],
        pixels_a_unit: tuple[float, float],
        robots: dict[Kind, RobotMarks],
    ) -> None:
        self._problem, self._cells, self._robots = problem, cells, robots
        members, self.dot_of = groups
        self._counts = np.bincount(self.dot_of, minlength=len(members))
        x, y = cells.x[members], cells.y[members]
        radii = _radii(x * pixels_a_unit[0], y * pixels_a_unit[1], self._counts)
        limits = {kind: set(marks.limits.tolist()) for kind, marks in robots.items()}
        self.dots: list[Dot] = []
        for index, member in enumerate(members.tolist()):
            toy = cells.toy(member)
            loads = {"weak": int(problem.weights[toy]), "small": int(problem.sizes[toy])}
            on_lines = [kind for kind in robots if loads[kind] in limits[kind]]
            dot = Dot(x[index], y[index], radii[index], str(toy), "", on_lines, [], "", None)
            dot.label = _label(dot, int(self._counts[index]), toy)
            self.dots.append(dot)

    def add_trips(self, departures: Schedule, last_step: int) -> None:
        robot, leaves = (values[self._cells.shown] for values in departures)
        if len(robot) <= _MOST_TOYS:
            self._add_each_trip(robot, leaves)
            return
        steps, remaining = remaining_by_frame(self.dot_of, self._counts, leaves, last_step)
        for dot, counts in zip(self.dots, remaining.T.tolist(), strict=True):
            for step, before, after in zip(steps[1:], counts, counts[1:], strict=False):
                if after < before:
                    dot.trips.append(Trip(step, None, 0, "", _label(dot, after) if after else None))

    def _add_each_trip(self, robot: Ints, leaves: Ints) -> None:
        problem = self._problem
        goes_to = np.concatenate(
            [
                self._robots["weak"].destinations(problem.weak),
                self._robots["small"].destinations(problem.small),
            ]
        )
        remaining = self._counts.tolist()
        leaving = np.flatnonzero(leaves)
        for index in leaving[np.argsort(leaves[leaving], kind="stable")].tolist():
            at, taker = self.dot_of[index], int(robot[index])
            dot = self.dots[at]
            remaining[at] -= 1
            remains = _label(dot, remaining[at]) if remaining[at] else None
            trip = Trip(
                int(leaves[index]), None, 0, _label(dot, 1, self._cells.toy(index)), remains
            )
            mark = ""
            if taker != NOBODY:
                trip.kind, trip.to = problem.identify(taker)[0], goes_to[taker]
                mark = _if_it_fits(dot, robot_name(problem, taker))
            if not dot.trips:
                dot.mark, dot.mark_kind = mark, trip.kind
            elif (mark, trip.kind) != (dot.mark, dot.mark_kind):
                dot.mark = _label(dot, int(self._counts[at]))
                dot.mark_kind = trip.kind if trip.kind == dot.mark_kind else None
            dot.trips.append(trip)


def _label(dot: Dot, count: int, toy: int | None = None) -> str:
    return _if_it_fits(dot, str(toy) if count == 1 and toy is not None else short_count(count))


def _if_it_fits(dot: Dot, text: str) -> str:
    return text if dot.radius >= max(_LEAST_LABELLED_RADIUS, 2.8 * len(text)) else ""


def _radii(x: Floats, y: Floats, counts: Ints) -> list[float]:
    """As large as the neighbours allow, so that no two labels meet."""
    if len(x) > _MOST_LABELLED:
        return [5.0 if len(x) <= 400 else 3.5] * len(x)
    distances = np.hypot(x[:, None] - x, y[:, None] - y)
    np.fill_diagonal(distances, np.inf)
    room = distances.min(axis=1, initial=99) / 2 - (1 if counts.max(initial=0) <= 99 else 3)
    largest = 19 if counts.max(initial=0) > 99 else 15 if len(x) <= 30 else 11
    radii: list[float] = np.clip(room, 4, largest).tolist()
    return radii
