"""Schedule: an optimal schedule, a minute a step."""

from __future__ import annotations

import numpy as np

from robots.core.corner import IMPOSSIBLE
from robots.core.messages import Message
from robots.lesson.names import robot_name
from robots.lesson.scenario import Scenario
from robots.lesson.state import State
from robots.lesson.views.base import Focus, Moment, View
from robots.lesson.views.panels import Paging, ScheduleTable

TABLE_ROWS = 10

_MOST_NAMED = 6
_TABLE_CHARACTERS = 24
_LEAST_TOYS_TO_SHOW_CORNER = 1_000


class ScheduleView(View):
    name = "schedule"

    def __init__(self, scenario: Scenario, state: State) -> None:
        super().__init__(scenario, state)
        self.departures = scenario.schedule
        self.last_step = max(scenario.minutes, 0)
        self._gone_by = np.bincount(self.departures.minute.astype(np.intp, copy=False)).cumsum()

    def moment(self, step: int) -> Moment:
        problem, corner = self.problem, self.scenario.bottleneck
        toys = problem.counts.toys
        if self.scenario.minutes == IMPOSSIBLE:
            return self.stuck_moment()
        # In a crowd the corner is the one landmark; among a few toys it would only distract.
        focus = Focus(corner=corner if toys > _LEAST_TOYS_TO_SHOW_CORNER else None)
        if step == 0:
            sentences = [Message("schedule.start", toys=toys, robots=problem.robots)]
            if focus.corner:
                is_whole_floor = (corner.toys, corner.robots) == (toys, problem.robots)
                key = "schedule.no_corner" if is_whole_floor else "schedule.corner"
                sentences.append(Message(key, toys=corner.toys, robots=corner.robots))
            return Moment(sentences, focus)
        left = toys - int(self._gone_by[step])
        outcome = Message("schedule.left" if left else "schedule.clear", toys=left)
        return Moment([self._what_happens(step), outcome], focus, "plain" if left else "good")

    def _what_happens(self, minute: int) -> Message:
        count = int(self._gone_by[minute] - self._gone_by[minute - 1])
        if count > _MOST_NAMED:
            return Message("schedule.minute_many", minute=minute, robots=count)
        toys = np.flatnonzero(self.departures.minute == minute)
        trips = [
            Message("schedule.trip", robot=robot_name(self.problem, robot), toy=str(toy))
            for robot, toy in sorted(zip(self.departures.robot[toys].tolist(), toys, strict=True))
        ]
        return Message("schedule.minute", minute=minute, trips=trips)

    def step_panel(self, step: int, first_row: int) -> ScheduleTable:
        """A window on the robots × minutes table, with this step in it."""
        problem, (robot, minute) = self.problem, self.departures
        first_row = max(min(first_row, problem.robots - 1), 0) // TABLE_ROWS * TABLE_ROWS
        robots = range(first_row, min(first_row + TABLE_ROWS, problem.robots))
        characters = _TABLE_CHARACTERS - len(str(problem.robots))
        columns = min(characters // (len(str(problem.counts.toys)) + 1), 6)
        start = max(step - 1, 0) // columns * columns + 1
        minutes = range(start, min(start + columns, self.last_step + 1))

        cells = [[""] * len(minutes) for _ in robots]
        in_window = (robot >= robots.start) & (robot < robots.stop)
        in_window &= (minute >= minutes.start) & (minute < minutes.stop)
        for toy in np.flatnonzero(in_window).tolist():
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
