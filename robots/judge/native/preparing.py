"""Turn a source file or a command into a program that the judge can run."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from pathlib import Path

from robots.core.messages import InputError, Message
from robots.judge.c_form import CPP, notices_on_types
from robots.judge.native import c_family, pascal, sanitizers
from robots.judge.native.console import say
from robots.judge.native.other_languages import suggested_command
from robots.judge.native.processes import Runner
from robots.judge.native.programs import Program, command_program, python_program
from robots.streams import announce


def prepared(
    runner: Runner, solution: Path | list[str], option_words: Sequence[str] = ()
) -> tuple[Program, list[Message]]:
    """Return the program, and anything that its author should know about its form.

    If another command is needed for the file's language, the error repeats `option_words` in it.
    """
    if isinstance(solution, list):
        return command_program(runner, solution), []
    solution.open("rb").close()  # This raises the usual error for a missing file or a folder.
    suffix, path = solution.suffix.lower(), solution.absolute()
    if suffix == ".py":
        return python_program(runner, path), []
    if command := suggested_command(solution, option_words):
        raise InputError("check_other_language", name=solution.name, command=command)
    if suffix not in (*c_family.LANGUAGES, *pascal.SUFFIXES):
        raise InputError("check_suffix", name=solution.name)
    announce(say(Message("judge.command.compiling", name=solution.name)))
    if suffix in pascal.SUFFIXES:
        builder = pascal.PascalBuilder(runner, path)
        return Program(runner, [builder.build()], builder.form, builder.inspect), []
    language = CPP if solution.suffix == ".C" else c_family.LANGUAGES[suffix]
    return _c_or_cpp(runner, c_family.Builder(runner, path, language))


def _c_or_cpp(runner: Runner, builder: c_family.Builder) -> tuple[Program, list[Message]]:
    built = builder.build()
    program = Program(runner, [built.path], built.form, partial(sanitizers.inspect, builder))
    return program, notices_on_types(built.entry_points.types)
