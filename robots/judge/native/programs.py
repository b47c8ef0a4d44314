"""A solution that is ready to run: what it is given, and how its answer is read."""

from __future__ import annotations

import json
import os
import re
import shutil
import signal
import sys
import tokenize
import traceback
from collections.abc import Callable
from pathlib import Path
from typing import Literal

import numpy as np

from robots.core.messages import InputError
from robots.core.problem import Problem
from robots.core.writer import robots_in
from robots.judge.native.findings import Inspection
from robots.judge.native.processes import MAX_MEMORY, Command, ProcessResult, Runner
from robots.judge.outcome import Outcome, answer_in, clipped
from robots.judge.python_form import form_of
from robots.judge.report import MEGABYTE, Run
from robots.judge.suite import SMALL_TOYS
from robots.judge.trial import Trial

Form = Literal[
    "compiled function", "compiled program", "python function", "python program", "program"
]

_LOAD_SECONDS = 1
_NEGLIGIBLE_SECONDS = 0.1
_LOGGED_RUN_SECONDS = 30
_MAX_LOG_BYTES = 1 << 22


class Program:
    """Each trial gets a new process in a new folder."""

    def __init__(
        self,
        runner: Runner,
        command: Command,
        form: Form,
        inspect: Callable[[Run], Inspection] | None = None,
    ) -> None:
        """`inspect` looks for the line at fault in a failed run, if the language has a way to."""
        self.inspect = inspect
        self._runner, self._command, self._form = runner, command, form
        self.is_function = form.endswith("function")
        self._can_be_muted = form.startswith("compiled")
        self._prints = False

    def __call__(self, trial: Trial, memory_limit: int | None = None) -> Outcome:
        """Debugging prints could use up the time of a large test, so there they are muted."""
        if trial.stage == "profiling":
            if self._form != "python function":
                return Outcome()
            return self.run(trial.problem, trial.time_limit, profiled=True)
        may_mute = self._can_be_muted and trial.problem.counts.toys > SMALL_TOYS
        muted = may_mute and self._prints
        outcome = self.run(trial.problem, trial.time_limit, memory_limit, muted=muted)
        self._prints |= bool(outcome.printed)
        if may_mute and not muted and outcome.printed and outcome.seconds > _NEGLIGIBLE_SECONDS:
            return self.run(trial.problem, trial.time_limit, memory_limit, muted=True)
        return outcome

    def run(
        self,
        problem: Problem,
        seconds: float,
        memory_limit: int | None = None,
        *,
        muted: bool = False,
        profiled: bool = False,
    ) -> Outcome:
        with self._runner.fresh_folder() as folder:
            if muted:
                (folder / "mute").touch()
            if profiled:
                (folder / "profile").touch()
            source = self._write(problem, folder)
            result = self._runner.run(self._command, folder, seconds, source, memory_limit)
            printed = result.output * self.is_function + result.errors
            outcome = _process_fault(result, memory_limit) or self._answer(result, folder)
        if self._form == "python program" and outcome.fault == "status":
            outcome = outcome._replace(line=_traceback_line(result.errors, self._command[-1]))
        printed = clipped(outcome.printed + printed)
        return outcome._replace(seconds=result.seconds, memory=result.memory, printed=printed)

    def _write(self, problem: Problem, folder: Path) -> str | Path:
        """Write the input's files, and return the one to use as standard input."""
        if self.is_function:
            with (folder / "arguments").open("wb") as arguments:
                for values in (problem.counts, *problem):
                    arguments.write(np.asarray(values, np.int32).tobytes())
            return os.devnull
        with (folder / "robots.in").open("w", encoding="ascii") as text:
            text.writelines(robots_in(problem))
        return folder / "robots.in"

    def _answer(self, result: ProcessResult, folder: Path) -> Outcome:
        if self._form == "python function":
            return _python_outcome(folder)
        if self.is_function:
            outcome = answer_in(folder / "answer", "")
            return Outcome(fault="exit") if outcome.fault else outcome
        return answer_in(folder / "robots.out", result.output)


def run_with_log(
    runner: Runner, executable: Path, form: Form, problem: Problem, environment: dict[str, str]
) -> tuple[Outcome, str]:
    """Run a build that has checks, and return its standard error too."""
    # The log goes to a file, because the solution's own prints may fill what the supervisor keeps.
    log = runner.folder / "errors.log"
    variables = [f"{name}={value}" for name, value in environment.items()]
    redirected: Command = ["/bin/sh", "-c", 'exec "$0" 2> "$1"', executable, log]
    program = Program(runner, ["/usr/bin/env", *variables, *redirected], form)
    outcome = program.run(problem, _LOGGED_RUN_SECONDS)
    with log.open("rb") as file:
        start = file.read(_MAX_LOG_BYTES)
        file.seek(max(len(start), log.stat().st_size - _MAX_LOG_BYTES))
        return outcome, (start + file.read()).decode(errors="replace")


def python_program(runner: Runner, path: Path) -> Program:
    """Judge putaway if loading the file defines it, and otherwise run the file as a script."""
    try:
        with tokenize.open(path) as file:
            source = file.read()
        compile(source, path.name, "exec", dont_inherit=True)
    except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
        errors = clipped("".join(traceback.format_exception_only(error)).rstrip())
        raise InputError("check_compile", name=path.name, errors=errors) from None
    python_runner = runner.for_python(["numpy"] if re.search(r"\bnumpy\b", source) else [])

    def load() -> Outcome:
        with runner.fresh_folder() as folder:
            python_runner.run([path], folder, _LOAD_SECONDS)
            return _python_outcome(folder)

    form = form_of(source, load)
    if form == "neither":
        raise InputError("check_no_entry", name=path.name)
    if form == "function":
        return Program(python_runner, [path], "python function")
    return Program(runner, [sys.executable, "-B", path], "python program")


def command_program(runner: Runner, words: list[str]) -> Program:
    """The command runs in another folder, so the paths among its words are made absolute."""
    name, *arguments = words
    found = shutil.which(name) or (name if os.path.exists(name) else None)  # noqa: PTH110
    if not found:
        raise InputError("check_start", name=name, cause="there is no such program")
    return Program(runner, [Path(found).absolute(), *map(_absolute_if_path, arguments)], "program")


def _absolute_if_path(word: str) -> str:
    if word.removeprefix("./") in ("robots.in", "robots.out"):
        return word
    # Path.is_file raises for a word that is too long to be a name, such as a whole script.
    is_path = os.path.isfile(word) or (os.path.isdir(word) and re.search("[./]", word))  # noqa: PTH112, PTH113
    return str(Path(word).absolute()) if is_path else word


def _traceback_line(errors: str, script: str | Path) -> int | None:
    lines = re.findall(rf'(?m)^  File "{re.escape(str(script))}", line (\d+)', errors)
    return int(lines[-1]) if lines else None


def _process_fault(result: ProcessResult, memory_limit: int | None) -> Outcome | None:
    if result.stopped == "memory" and memory_limit:
        return Outcome(fault="over_memory", detail=f"{memory_limit // MEGABYTE:,}")
    if result.stopped == "memory":
        return Outcome(fault="memory", detail=f"{MAX_MEMORY // MEGABYTE:,}")
    if result.stopped:
        return Outcome(fault="timeout")
    if result.status < 0:
        names = {number.value: number.name for number in signal.Signals}
        return Outcome(fault="signal", detail=names.get(-result.status, str(-result.status)))
    return Outcome(fault="status", detail=str(result.status)) if result.status else None


def _python_outcome(folder: Path) -> Outcome:
    try:
        return Outcome(*json.loads(_start_of(folder / "outcome")))
    except ValueError:
        return Outcome(fault="exit")


def _start_of(path: Path) -> str:
    if not path.is_file():
        return ""
    with path.open(encoding="utf-8", errors="replace") as file:
        return file.read(1 << 16)
