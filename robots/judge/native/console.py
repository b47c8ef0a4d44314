"""Format the judge's progress and report, for a terminal or as JSON."""

from __future__ import annotations

import re
import shutil
import sys
from collections.abc import Iterator
from contextlib import suppress
from textwrap import indent

from robots.core.messages import Message
from robots.judge.report import Failure, Report
from robots.judge.trial import Trial
from robots.lesson import links
from robots.lesson.words import words_in
from robots.site import USUAL_PORT
from robots.streams import announce

_MAX_SHOWN = 60  # An input with more toys and robots than this is not printed.
_MAX_PRINTED_LINES = 20
_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")

say = words_in("en")


class Progress:
    """A terminal gets one changing line. A log gets a line for each stage and order of size."""

    def __init__(self) -> None:
        self._is_terminal = sys.stderr.isatty()
        self._last: object = None
        self._width = 0

    def show(self, trial: Trial) -> None:
        digits = len(str(trial.problem.counts.toys)) if trial.stage == "testing" else 0
        if self._is_terminal:
            self._overwrite(say(trial.progress)[: shutil.get_terminal_size().columns - 1])
        elif self._last != (trial.stage, digits):
            self._last = trial.stage, digits
            announce(say(trial.progress))

    def clear(self) -> None:
        if self._width:
            self._overwrite("")

    def _overwrite(self, line: str) -> None:
        with suppress(OSError):
            print(f"\r{line:{self._width}}\r", end="", file=sys.stderr, flush=True)
        self._width = len(line)


def failure_lines(failure: Failure) -> Iterator[str]:
    run = failure.run
    yield say.all(failure.about)
    if failure.text and sum(run.problem.counts) <= _MAX_SHOWN:
        yield _quoted(failure.text)
    elif run.recipe:
        command = "robots generate {} --counts {} {} {} --seed {}".format(*run.recipe)
        yield say(Message("judge.command.recipe", command=command))
    else:
        yield say(Message("judge.command.in_link"))
    yield _printable(say.all(failure.answers))
    if failure.traceback:
        yield _quoted(failure.traceback)
    yield from map(say, failure.reason)
    if run.outcome.printed.strip():
        yield say(Message("judge.printed"))
        lines = run.outcome.printed.splitlines()
        ellipsis = ["…"] * (len(lines) > _MAX_PRINTED_LINES)
        yield _quoted("\n".join(lines[:_MAX_PRINTED_LINES] + ellipsis))
    yield ""


def report_lines(report: Report, notices: list[Message], site: str | None) -> Iterator[str]:
    failure = report.failure
    if failure and failure.likeness:
        yield from (say(failure.likeness), "")
    yield from (say(subtask.sentence) for subtask in report.subtasks)
    yield from map(say, [*report.notices, *notices, report.headline])
    if failure:
        key = "judge.command.link" if site else "judge.command.link_served"
        yield from (say(Message(key, port=str(USUAL_PORT))), _link(failure, site))


def as_json(report: Report, notices: list[Message], site: str | None) -> dict[str, object]:
    return {
        "score": report.score,
        "subtasks": [
            {name: getattr(subtask, name) for name in ("number", "points", "verdict")}
            | {"seconds": round(subtask.seconds, 3), "memory": subtask.memory}
            for subtask in report.subtasks
        ],
        "failure": report.failure and _failure_json(report.failure, site),
        "time_limit": report.time_limit,
        "seconds": round(report.seconds, 3),
        "memory": report.memory,
        "over_memory": report.is_over_memory,
        "notices": list(map(say, [*report.notices, *notices])),
    }


def _failure_json(failure: Failure, site: str | None) -> dict[str, object]:
    run = failure.run
    likeness = [failure.likeness] if failure.likeness else []
    return {
        "verdict": run.verdict,
        "input": failure.text,
        "recipe": run.recipe and run.recipe._asdict(),
        "expected": run.expected,
        "got": run.outcome.answer,
        "link": _link(failure, site),
        "reason": say.all([*failure.about, *failure.answers, *failure.reason, *likeness]),
        "mistake": failure.mistake,
        "traceback": failure.traceback,
        "printed": run.outcome.printed,
    }


def _link(failure: Failure, site: str | None) -> str:
    return f"{site or f'http://127.0.0.1:{USUAL_PORT}/'}#{links.encode(failure.link)}"


def _quoted(text: str) -> str:
    return "\n" + indent(_printable(text).rstrip(), "    ") + "\n"


def _printable(text: str) -> str:
    """Replace control characters, so that a program's text cannot control the terminal."""
    return _CONTROL.sub("\ufffd", text.replace("\r\n", "\n"))
