"""What passes between the judge and whoever runs the program.

Glossary:
    trial     a request to run the program once
    outcome   what came of it
    fault     why there is no answer
    verdict   what the judge makes of the outcome
"""

from __future__ import annotations

from typing import TYPE_CHECKING, Literal, NamedTuple

if TYPE_CHECKING:
    from robots.core.messages import Message
    from robots.core.problem import Problem
    from robots.judge.report import Failure

Verdict = Literal["right", "wrong", "crash", "slow"]
Stage = Literal["testing", "shrinking", "comparing"]
Fault = Literal[
    "timeout",
    "syntax",
    "exception",
    "no_function",
    "input",
    "exit",
    "died",
    "signal",
    "status",
    "memory",
    "bad_return",
    "bad_output",
    "no_output",
]

MOST_DIGITS = 15  # of an answer; JavaScript would round a longer one
MOST_PRINTED = 2_000  # characters


class Trial(NamedTuple):
    problem: Problem
    time_limit: float
    stage: Stage
    done: int  # tests run or passed over
    total: int
    progress: Message
    found: Failure | None  # once it is shrunk; the report's own may add a known mistake


class Outcome(NamedTuple):
    """It has either an answer or a fault. Every field is plain JSON."""

    answer: int | None = None
    seconds: float = 0.0
    memory: int | None = None  # the peak in bytes, where it can be measured
    fault: Fault | None = None
    detail: str = ""  # a traceback, a signal's name, or what stood in an answer's place
    printed: str = ""
    line: int | None = None  # of the source, where the fault arose

    def verdict(self, expected: int, time_limit: float) -> Verdict:
        if self.fault == "timeout" or self.seconds > time_limit:
            return "slow"
        if self.fault in (None, "bad_return", "bad_output", "no_output"):
            return "right" if self.answer == expected else "wrong"
        return "crash"


def clipped(text: str, most: int = MOST_PRINTED) -> str:
    """The start of the text, in characters that can be encoded."""
    start = text[:most].encode(errors="replace").decode()
    return start + "…" * (len(text) > most)
