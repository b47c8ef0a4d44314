"""Schedule: an optimal schedule, shown one minute at each step."""

from __future__ import annotations

import numpy as np

from robots.core.boundary import find_boundary
from robots.core.corner import IMPOSSIBLE, Corner
from robots.core.messages import Message
from robots.core.problem import Ints
from robots.lesson.names import robot_name
from robots.lesson.scenario import Scenario
from robots.lesson.state import State
from robots.lesson.views.base import Focus, Moment, ToyStyle, View, corner_focus
from robots.lesson.views.panels import Paging, ScheduleTable

TABLE_ROWS = 10

_MAX_NAMED = 6
_TABLE_CHARACTERS = 24
_MAX_TOYS_OF_A_SMALL_INPUT = 20


class ScheduleView(View):
    name = "schedule"

    def __init__(self, scenario: Scenario, state: State) -> None:
        super().__init__(scenario, state)
        self.departures = scenario.schedule
        self.last_step = max(scenario.minutes, 0)
        # A small input is narrated toy by toy. A large one shows the boundary and the bottleneck.
        self._is_large = self.problem.counts.toys > _MAX_TOYS_OF_A_SMALL_INPUT
        self.toy_style = ToyStyle(shows_takers=self._is_large, waiting=1, gone=0.1)
        if self._is_large:
            self.boundary = find_boundary(self.problem, scenario.solution.ranks, self.departures)
            whole_floor = Corner(1, 1, self.problem.counts.toys, self.problem.robots)
            self.marks_bottleneck = scenario.minutes != whole_floor.minutes

    def moment(self, step: int) -> Moment:
        problem, corner = self.problem, self.scenario.bottleneck
        toys = problem.counts.toys
        if self.scenario.minutes == IMPOSSIBLE:
            return self.stuck_moment()
        if step == 0 and not self._is_large:
            return Moment([Message("schedule.start", toys=toys, robots=problem.robots)])
        has_corner = self.marks_bottleneck
        if step == 0:
            why = Message("schedule.no_corner", toys=toys, robots=problem.robots)
            if has_corner:
                why = Message("schedule.corner", toys=corner.toys, robots=corner.robots)
            focus = corner_focus(problem, corner) if has_corner else Focus()
            return Moment([self._who_takes_what(), why], focus)
        going = np.flatnonzero(self.departures.minute == step)
        named = self.departures.robot[going if len(going) <= _MAX_NAMED else going[:0]]
        focus = Focus(robots=named, corner=corner if has_corner else None)
        left = int(np.count_nonzero(self.departures.minute > step))
        outcome = Message("schedule.left" if left else "schedule.clear", toys=left)
        return Moment(
            [self._what_happens(step, going), outcome], focus, "plain" if left else "good"
        )

    def _who_takes_what(self) -> Message:
        if self.boundary:
            return Message("schedule.boundary")
        kind, _ = self.problem.identify(int(self.departures.robot[0]))
        return Message(f"schedule.all_{kind}", toys=self.problem.counts.toys)

    def _what_happens(self, minute: int, toys: Ints) -> Message:
        if len(toys) > _MAX_NAMED:
            return Message("schedule.minute_many", minute=minute, robots=len(toys))
        trips = [
            Message("schedule.trip", robot=robot_name(self.problem, robot), toy=str(toy))
            for robot, toy in sorted(zip(self.departures.robot[toys].tolist(), toys, strict=True))
        ]
        return Message("schedule.minute", minute=minute, trips=trips)

    def step_panel(self, step: int, first_row: int) -> ScheduleTable:
        """Return the part of the robots × minutes table that has this step in it."""
        problem, (robot, minute) = self.problem, self.departures
        first_row = max(min(first_row, problem.robots - 1), 0) // TABLE_ROWS * TABLE_ROWS
        robots = range(first_row, min(first_row + TABLE_ROWS, problem.robots))
        characters = _TABLE_CHARACTERS - len(str(problem.robots))
        columns = min(characters // (len(str(problem.counts.toys)) + 1), 6)
        start = max(step - 1, 0) // columns * columns + 1
        minutes = range(start, min(start + columns, self.last_step + 1))

        cells = [[""] * len(minutes) for _ in robots]
        toys = np.flatnonzero((robot >= robots.start) & (robot < robots.stop))
        for toy in toys[(minute[toys] >= minutes.start) & (minute[toys] < minutes.stop)].tolist():
            cells[robot[toy] - first_row][minute[toy] - start] = str(toy)
        paging: Paging | None = None
        if problem.robots > TABLE_ROWS:
            paging = {
                "label": Message(
                    "schedule.rows", first=first_row + 1, last=robots.stop, all=problem.robots
                ),
                "previous": first_row - TABLE_ROWS if first_row else None,
                "next": robots.stop if robots.stop < problem.robots else None,
            }
        return {
            "minutes": list(minutes),
            "paging": paging,
            "rows": [
                {
                    "robot": robot_name(problem, number),
                    "kind": problem.identify(number)[0],
                    "toys": toys,
                }
                for number, toys in zip(robots, cells, strict=True)
            ],
        }
