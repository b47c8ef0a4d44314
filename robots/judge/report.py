"""What the judge found. Every sentence is a Message; a program's own text stays apart from them."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

from robots.core.generator import Recipe
from robots.core.messages import Message
from robots.core.problem import Problem
from robots.core.writer import as_text
from robots.judge.outcome import Outcome, Verdict
from robots.judge.shrinking import MAX_WRITTEN
from robots.judge.suite import POINTS
from robots.lesson.links import Link
from robots.lesson.state import State

MEGABYTE = 1 << 20
MEMORY_LIMIT = 64 * MEGABYTE


class Run(NamedTuple):
    """A trial that has been judged."""

    problem: Problem
    recipe: Recipe | None
    expected: int
    outcome: Outcome
    verdict: Verdict


@dataclass(frozen=True)
class Failure:
    run: Run
    about: list[Message]  # the input, and how it was shrunk
    answers: list[Message]  # the right one, and what the program did
    reason: list[Message]  # why the right answer is right, where the program gave another
    state: State  # where the page shows that best
    mistake: str | None = None
    likeness: Message | None = None  # says so, if there is a known mistake

    @property
    def text(self) -> str | None:
        """The input as robots.in. One that is too large for that has a recipe."""
        problem = self.run.problem
        return as_text(problem) if sum(problem.counts) <= MAX_WRITTEN else None

    @property
    def traceback(self) -> str:
        """Python's own words, to be shown as they are. Any other detail is in `answers`."""
        outcome = self.run.outcome
        has_one = outcome.fault in ("syntax", "exception", "input", "exit", "died")
        return outcome.detail if has_one else ""

    @property
    def link(self) -> Link:
        return Link(self.run.recipe or as_text(self.run.problem), self.state)


@dataclass
class Subtask:
    """Its verdict is that of the first input to fail. Time and memory are its tests' greatest."""

    number: int
    verdict: Verdict = "right"
    seconds: float = 0.0
    memory: int | None = None

    def count(self, run: Run) -> None:
        if self.verdict == "right":
            self.verdict = run.verdict
            self.seconds = max(self.seconds, run.outcome.seconds)
            if run.outcome.memory is not None:
                self.memory = max(self.memory or 0, run.outcome.memory)

    @property
    def points(self) -> int:
        return POINTS[self.number] if self.verdict == "right" else 0

    @property
    def sentence(self) -> Message:
        return Message(
            "judge.subtask",
            number=self.number,
            points=self.points,
            most=POINTS[self.number],
            verdict=Message(f"judge.verdict.{self.verdict}"),
        )


@dataclass(frozen=True)
class Report:
    subtasks: list[Subtask]  # those that were asked for
    failure: Failure | None
    time_limit: float
    capped: list[int]  # the subtasks that passed on tests cut down to `most_toys`
    most_toys: int

    @property
    def score(self) -> int:
        return sum(subtask.points for subtask in self.subtasks)

    @property
    def seconds(self) -> float:
        return max(subtask.seconds for subtask in self.subtasks)

    @property
    def memory(self) -> int | None:
        peaks = (subtask.memory for subtask in self.subtasks if subtask.memory is not None)
        return max(peaks, default=None)

    @property
    def is_over_memory(self) -> bool:
        return (self.memory or 0) > MEMORY_LIMIT

    @property
    def headline(self) -> Message:
        most = sum(POINTS[subtask.number] for subtask in self.subtasks)
        return Message("judge.score", score=self.score, most=most)

    @property
    def notices(self) -> list[Message]:
        seconds, limit = f"{self.seconds:.2f}", f"{self.time_limit:g}"
        notices = [Message("judge.time", seconds=seconds, limit=limit)]
        if self.memory is not None:
            key = "judge.memory_over" if self.is_over_memory else "judge.memory"
            megabytes = -(-self.memory // MEGABYTE)
            notices.append(Message(key, megabytes=megabytes, most=MEMORY_LIMIT // MEGABYTE))
        left_out = sorted(POINTS.keys() - {subtask.number for subtask in self.subtasks})
        for key, numbers in (("judge.capped", self.capped), ("judge.left_out", left_out)):
            if numbers:
                fields = {"count": len(numbers), "subtasks": numbers, "toys": self.most_toys}
                notices.append(Message(key, **fields))
        return notices
