"""Lay a view out on a plot of a given size."""

from __future__ import annotations

import numpy as np

from robots.core.corner import Corner
from robots.core.messages import Message
from robots.core.problem import Kind, Mask
from robots.lesson.editing import MOST_EDITED, can_edit
from robots.lesson.scene.axes import CHARACTER_WIDTH, Plane
from robots.lesson.scene.cells import Cells
from robots.lesson.scene.dots import DotMarks, group_into_dots
from robots.lesson.scene.model import (
    Beam,
    Halo,
    Margins,
    Region,
    RegionKind,
    Ruler,
    Scene,
    Spotlight,
    Step,
)
from robots.lesson.scene.robots import BADGE_HEIGHT, RobotMarks
from robots.lesson.scene.summary import summary
from robots.lesson.state import Window
from robots.lesson.views.base import Focus, View

_MOST_STEPS_SENT_AHEAD = 24
_MOST_HALOS_ON_DENSITY = 200
_FAR = 2.0  # a place well past the end of an axis


class Layout:
    def __init__(self, plane: Plane, view: View, window: Window, size: tuple[float, float]) -> None:
        self.plane, self.view, self.window = plane, view, window
        problem = plane.problem
        across, up = (window.left, window.right), (window.bottom, window.top)

        top, bottom = BADGE_HEIGHT + 12, 46
        height = max(size[1] - top - bottom, 60)
        small = RobotMarks(problem, "small", plane.y, up, height)
        self._y_ticks = plane.y.ticks(*up, height, across=False)
        left = max((len(label) for _, label in self._y_ticks), default=1) * CHARACTER_WIDTH + 34
        right = max((badge.width for badge in small.badges), default=8) + 12
        width = max(size[0] - left - right, 60)
        self._x_ticks = plane.x.ticks(*across, width, across=True)
        self.margins = Margins(left, right, bottom, top)
        self.robots: dict[Kind, RobotMarks] = {
            "weak": RobotMarks(problem, "weak", plane.x, across, width),
            "small": small,
        }

        self.cells = Cells(plane, window, width, height)
        self._pixels_a_unit = width / (across[1] - across[0]), height / (up[1] - up[0])
        groups = group_into_dots(problem, self.cells)
        self.marks = groups and DotMarks(
            problem, self.cells, groups, self._pixels_a_unit, self.robots
        )
        self.density = None
        if self.marks:
            self.marks.add_trips(view.departures, view.last_step)
        else:
            self.density = self.cells.density(view.departures, view.last_step, len(problem.weak))

    def scene(self, step: int | None, first_row: int = 0) -> Scene:
        plane, view = self.plane, self.view
        step = view.nearest_step(step)
        is_short = view.last_step <= _MOST_STEPS_SENT_AHEAD and can_edit(plane.problem)
        dead = Corner.left_to(plane.problem, 0, 0)
        return Scene(
            view=view.name,
            window=self.window,
            closest=min(4 * plane.x.finest(), 4 * plane.y.finest(), 0.25),
            margins=self.margins,
            x=Ruler(Message(f"axis.weight_{plane.scale}"), self._x_ticks),
            y=Ruler(Message(f"axis.size_{plane.scale}"), self._y_ticks),
            dead=self._beyond("dead", dead),
            lines=[line for marks in self.robots.values() for line in marks.lines],
            badges=[badge for marks in self.robots.values() for badge in marks.badges],
            dots=self.marks.dots if self.marks else [],
            density=self.density,
            legend=self._legend(),
            summary=summary(view, self.cells, dead),
            edit_refusal=None
            if can_edit(plane.problem)
            else Message("error.edit_limit", most=MOST_EDITED),
            panel=view.panel(),
            last_step=view.last_step,
            pace=view.pace,
            step=step,
            steps=[
                self.step(index, first_row)
                for index in (range(view.last_step + 1) if is_short else [step])
            ],
        )

    def step(self, index: int, first_row: int = 0) -> Step:
        index = self.view.nearest_step(index)
        moment = self.view.moment(index)
        panel = self.view.step_panel(index, first_row)
        return Step(index, moment.sentences, moment.tone, self.spotlight(moment.focus), panel)

    def spotlight(self, focus: Focus) -> Spotlight:
        plane, regions, handle = self.plane, [], None
        for kind, limit in focus.reaches:
            edge = plane.axis_of(kind).place(limit)
            right, top = (edge, _FAR) if kind == "weak" else (_FAR, edge)
            regions.append(Region(kind, -_FAR, right, -_FAR, top))
        if focus.corner:
            regions.append(self._beyond("corner", focus.corner))
            if focus.draggable:
                x, y = plane.x.place(focus.corner.weight), plane.y.place(focus.corner.size)
                handle = min(max(x, 0), 1), min(max(y, 0), 1)  # always within reach
        beams = [
            Beam(kind, plane.axis_of(kind).place(low), plane.axis_of(kind).place(high))
            for kind, low, high in focus.robots
        ]
        halos = self._halos(focus.toys, alarm=False) + self._halos(focus.alarms, alarm=True)
        return Spotlight(regions, halos, beams, handle)

    def toy_near(self, x: float, y: float, pixels: float) -> int | None:
        across, up = (pixels / scale for scale in self._pixels_a_unit)
        cells = self.cells
        column = np.flatnonzero((cells.x > x - across) & (cells.x < x + across))
        distances = np.hypot((cells.x[column] - x) / across, (cells.y[column] - y) / up)
        if distances.min(initial=2) > 1:
            return None
        return cells.toy(int(column[distances.argmin()]))

    def _beyond(self, kind: RegionKind, corner: Corner) -> Region:
        def edge(robots: Kind, value: int) -> float:
            # No toy lies below 1, so a corner that starts there fills the plot to its frame.
            is_open = value == 1 and value not in self.robots[robots].limits
            return -_FAR if is_open else self.plane.axis_of(robots).place(value)

        return Region(kind, edge("weak", corner.weight), _FAR, edge("small", corner.size), _FAR)

    def _halos(self, toys: Mask | None, *, alarm: bool) -> list[Halo]:
        if toys is None:
            return []
        lit = np.flatnonzero(toys[self.cells.shown])
        if self.marks:
            dots = (
                self.marks.dots[at] for at in np.flatnonzero(np.bincount(self.marks.dot_of[lit]))
            )
            return [Halo(dot.x, dot.y, dot.radius, alarm) for dot in dots]
        if len(lit) > _MOST_HALOS_ON_DENSITY:
            return []
        return [Halo(self.cells.x[at], self.cells.y[at], 2, alarm) for at in lit]

    def _legend(self) -> list[tuple[str, Message]]:
        legend = [("toy", Message("legend.toy"))]
        if self.density:
            legend = [("density", Message("legend.density", most=int(self.cells.counts.max())))]
            if self.density.small_share is not None:
                legend += [
                    (f"taken-{kind}", Message(f"legend.taken-{kind}")) for kind in self.robots
                ]
        for kind, marks in self.robots.items():
            if marks.count:
                symbol = kind if marks.lines else f"{kind}-many"
                legend.append((symbol, Message(f"legend.{symbol}")))
        if self.marks and any(dot.mark_kind for dot in self.marks.dots):
            legend.append(("mark", Message("legend.mark")))
        if self.marks and any(dot.on_lines for dot in self.marks.dots):
            legend.append(("on-line", Message("legend.on-line")))
        return [*legend, ("dead", Message("legend.dead"))]
