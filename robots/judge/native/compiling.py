"""Build a C or C++ solution. Its object file's symbols tell which form it has, not its text."""

from __future__ import annotations

import os
import re
import shlex
import shutil
from pathlib import Path
from typing import NamedTuple

from robots.core.messages import InputError
from robots.judge.native.processes import HERE, Command, ProcessResult, Runner
from robots.judge.outcome import clipped

_COMPILE_SECONDS = 120
# As judges do; solutions hide their author's own files behind these.
_FLAGS = ("-O2", "-w", "-DEVAL", "-DONLINE_JUDGE")
_CONTEST_TYPES = ["int"] * 3 + ["int*"] * 4
_NUMBER = r"(?:unsigned )?(?:int|long|long long)"
_COUNT = re.compile(rf"{_NUMBER}(?: const&)?")
_LIST = re.compile(rf"{_NUMBER}(?: const)?\*|std::vector<{_NUMBER}>(?: const&|&)?")
_MAY_BE_WIDE = re.compile(rb"define\s+int\s|putaway\s*\(\s*(long|ll|LL|int64_t)\b")


class Language(NamedTuple):
    name: str
    variable: str
    compilers: tuple[str, ...]
    standards: tuple[str, ...]  # the first that takes the source is used


C = Language("C", "CC", ("gcc", "clang", "cc"), ("gnu11", "gnu2x", "gnu89"))
# Since C++17, `using namespace std` makes a global called size or data ambiguous.
CPP = Language("C++", "CXX", ("g++", "clang++", "c++"), ("gnu++17", "gnu++2a", "gnu++11"))
LANGUAGES = {".c": C} | dict.fromkeys((".cpp", ".cc", ".cxx", ".c++"), CPP)


class Built(NamedTuple):
    program: Path
    is_function: bool
    other_types: str | None  # the function's parameters, if the contest's grader has others


def build(runner: Runner, source: Path, language: Language) -> Built:
    compiler = [*_compiler(language), *_FLAGS]
    dialect = ["-x", language.name.lower()]

    def run(command: Command) -> ProcessResult:
        result = runner.run(command, runner.folder, _COMPILE_SECONDS)
        if result.stopped == "timeout":
            raise InputError("check_compile_slow", name=source.name, seconds=_COMPILE_SECONDS)
        return result

    def refusal(result: ProcessResult) -> InputError:
        errors = result.errors.replace(f"{source.parent}{os.sep}", "").rstrip()
        return InputError("check_compile", name=source.name, errors=clipped(errors))

    failures = []
    for standard in language.standards:
        options = [f"-std={standard}", f"-I{HERE}", "-c", "-o", "solution.o"]
        if not (result := run([*compiler, *options, *dialect, source])).status:
            break
        failures.append(result)
    else:
        raise refusal(min(failures, key=lambda result: result.errors.count("error")))

    if not (lister := shutil.which("nm")):
        raise InputError("check_start", name="nm", cause="it is not installed")
    # Written to a file, since the symbols of a template library outrun what the supervisor keeps.
    script = '"$0" -g -C solution.o > symbols'
    if (result := run(["/bin/sh", "-c", script, lister])).status:
        raise refusal(result)
    symbols = (runner.folder / "symbols").read_text(errors="replace")
    defined = re.findall(r"(?m)^\w+ [TW] _?((?:main|putaway)(?:\(.*\))?)$", symbols)
    # A void putaway has no answer to give: it is a part of a whole program.
    text = source.read_bytes()
    is_void = re.search(rb"(?m)^\s*void\s+putaway\s*\(", text)
    types = None if is_void else next(filter(None, map(_parameters, sorted(defined))), None)
    if not types and "main" not in defined:
        raise InputError("check_no_entry", name=source.name)
    if types and "putaway" in defined and _MAY_BE_WIDE.search(text):
        # A C symbol names no types, so ask whether the source agrees with the wide declaration.
        question: Command = [f"-std={standard}", f"-I{HERE}", "-fsyntax-only", "-include", source]
        if not run([*compiler, *question, *dialect, HERE / "wide.h"]).status:
            types = [name.replace("int", "long long") for name in types]

    macros = _macros(types, has_c_linkage="putaway" in defined, language=language) if types else []
    grader: Command = [*macros, *dialect, HERE / "grader.c"]
    if (
        result := run([*compiler, "solution.o", *grader, "-lm", "-pthread", "-o", "solution"])
    ).status:
        raise refusal(result)
    other_types = ", ".join(types) if types and types != _CONTEST_TYPES else None
    return Built(runner.folder / "solution", bool(types), other_types)


def _compiler(language: Language) -> list[str]:
    chosen = os.environ.get(language.variable, "").strip()
    try:
        candidates = [shlex.split(chosen)] if chosen else [[name] for name in language.compilers]
    except ValueError:  # an open quotation mark
        candidates = [[chosen]]
    for name, *options in candidates:
        if path := shutil.which(name):
            return [str(Path(path).absolute()), *options]
    names = [name for name, *_ in candidates]
    raise InputError(
        "check_compiler", language=language.name, names=names, variable=language.variable
    )


def _parameters(symbol: str) -> list[str] | None:
    """The types that this putaway takes, if the grader can pass them."""
    if symbol == "putaway":
        return _CONTEST_TYPES
    plain = re.sub(r", std::allocator<[^>]*> ?", "", symbol.replace("std::__1::", "std::"))
    types = plain.removeprefix("putaway(").removesuffix(")").split(", ")
    patterns = [_COUNT] * 3 + [_LIST] * 4
    return types if len(types) == 7 and all(map(re.fullmatch, patterns, types)) else None


def _macros(types: list[str], *, has_c_linkage: bool, language: Language) -> list[str]:
    linkage = 'extern "C"' if has_c_linkage and language == CPP else ""
    lists = (re.sub(" const|&", "", name) for name in types[3:])
    return [
        f"-DPARAMETERS={', '.join(types)}",
        f"-DLINKAGE={linkage}",
        *(f"-DLIST_{number}={name}" for number, name in enumerate(lists)),
        *["-DVECTORS"] * any("vector" in name for name in types),
    ]
