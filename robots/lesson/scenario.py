"""A problem with its solution, and the slower facts about it, each worked out once."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

from robots.core import greedy
from robots.core.corner import IMPOSSIBLE, Corner
from robots.core.messages import Message
from robots.core.problem import Problem
from robots.core.schedule import Schedule, schedule_for
from robots.core.solver import solve
from robots.lesson.examples import example_named_by

MAX_TRIED_TOYS, MAX_TRIED_ROBOTS = 100, 50
_MAX_FOR_GREEDY_SCHEDULE = 2_000


@dataclass
class Answer:
    minutes: int
    headline: Message
    explanation: Message
    facts: list[Message]
    notices: list[Message]
    example: str | None
    can_be_tried: bool


class Scenario:
    def __init__(self, problem: Problem, notices: list[Message]) -> None:
        self.problem = problem
        self.notices = notices
        self.solution = solve(problem)
        self.minutes = self.solution.minutes
        self._probes: dict[str, list[greedy.Probe]] = {}

    @property
    def bottleneck(self) -> Corner:
        return self.solution.bottleneck or Corner.at(self.problem, 1, 1)

    @cached_property
    def schedule(self) -> Schedule:
        """A small input gets the greedy's own schedule, so that it matches the lesson."""
        problem = self.problem
        if self.minutes > 0 and problem.counts.toys + problem.robots <= _MAX_FOR_GREEDY_SCHEDULE:
            return greedy.as_schedule(problem, greedy.turns(problem, self.minutes))
        return schedule_for(problem, self.solution)

    def probes(self, rule: str) -> list[greedy.Probe]:
        if rule not in self._probes:
            self._probes[rule] = list(greedy.probes(self.problem, greedy.RULES[rule]))
        return self._probes[rule]

    def answer(self) -> Answer:
        outcome = "impossible" if self.minutes == IMPOSSIBLE else "minutes"
        subtasks = self.problem.subtasks()
        facts = [Message("answer.counts", **self.problem.counts._asdict())]
        if subtasks:
            facts.append(Message("answer.subtasks", count=len(subtasks), subtasks=subtasks))
        else:
            facts.append(Message("answer.no_subtask"))
        toys = self.problem.counts.toys
        return Answer(
            self.minutes,
            Message(f"answer.{outcome}", minutes=self.minutes),
            Message(f"answer.{outcome}_why", toys=self.bottleneck.toys),
            facts,
            self.notices,
            example_named_by(self.problem),
            0 < toys <= MAX_TRIED_TOYS and self.problem.robots <= MAX_TRIED_ROBOTS,
        )
