"""`robots check`: make the solution ready, drive the judge, and tell what it finds."""

from __future__ import annotations

import json
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from time import monotonic, process_time

from robots.core.messages import InputError, Message
from robots.judge import calibration
from robots.judge.judging import driven, judge
from robots.judge.native.compiling import CPP, LANGUAGES, build
from robots.judge.native.console import Progress, as_json, failure_lines, report_lines, say
from robots.judge.native.processes import Runner, open_runner
from robots.judge.native.programs import Program, command_program, python_program
from robots.judge.outcome import Outcome
from robots.judge.report import Report
from robots.judge.trial import Trial
from robots.streams import announce, output


def check(
    solution: Path | list[str], time_limit: float | None, site: str | None, *, in_json: bool
) -> Report:
    """Judge a source file or a command."""
    progress, has_printed = Progress(), in_json
    with open_runner() as runner:
        program, notices = prepared(runner, solution)
        announce(
            say(Message(f"judge.command.as_{'function' if program.is_function else 'program'}"))
        )
        if time_limit is None:
            time_limit, usual = calibration.time_limit(process_time), calibration.CONTEST_SECONDS
            if time_limit > usual:
                limits = {"limit": f"{time_limit:g}", "contest": f"{usual:g}"}
                notices.append(Message("judge.command.scaled", **limits))

        def run(trial: Trial) -> Outcome:
            nonlocal has_printed
            if trial.found and not has_printed:  # the large tests that remain may take a while
                has_printed = True
                progress.clear()
                _write(failure_lines(trial.found))
            progress.show(trial)
            return program(trial)

        try:
            report = driven(judge(time_limit, monotonic), run)
        finally:
            progress.clear()
    if report.failure and not has_printed:
        _write(failure_lines(report.failure))
    if in_json:
        _write([json.dumps(as_json(report, notices, site))])
    else:
        _write(report_lines(report, notices, site))
    return report


def prepared(runner: Runner, solution: Path | list[str]) -> tuple[Program, list[Message]]:
    """The program, and anything that its author should know of its form."""
    if isinstance(solution, list):
        return command_program(runner, solution), []
    solution.open("rb").close()  # for the usual words on a missing file or a folder
    suffix, path = solution.suffix.lower(), solution.absolute()
    if suffix == ".py":
        return python_program(runner, path), []
    if suffix not in LANGUAGES:
        raise InputError("check_suffix", name=solution.name)
    announce(say(Message("judge.command.compiling", name=solution.name)))
    built = build(runner, path, CPP if solution.suffix == ".C" else LANGUAGES[suffix])
    notices = [Message("judge.command.other_types", types=built.other_types)]
    if built.is_function:
        program = Program(runner, [built.program], "compiled function")
        return program, notices if built.other_types else []
    return Program(runner, [built.program], "compiled program"), []


def _write(lines: Iterable[str]) -> None:
    with suppress(BrokenPipeError):  # the exit status must still tell the score
        output(f"{line}\n" for line in lines)
