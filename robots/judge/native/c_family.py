"""Build a C or C++ solution. The symbols of its object file tell which form it has."""

from __future__ import annotations

import re
import shutil
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from robots.core.messages import InputError
from robots.judge.native.compiling import (
    compile_error,
    find_compiler,
    run_compiler,
    stack_linker_options,
)
from robots.judge.native.processes import HERE, Command, ProcessResult, Runner
from robots.judge.native.programs import Form

# Online judges define these macros, and solutions use them to skip their authors' own files.
_MACROS = ("-DEVAL", "-DONLINE_JUDGE")
_HEADERS = ("-idirafter", HERE.parent / "include")
_CONTEST_TYPES = ["int"] * 3 + ["int*"] * 4
_NUMBER = r"(?:unsigned )?(?:int|long|long long)"
_COUNT = re.compile(rf"{_NUMBER}(?: const&)?")
_LIST = re.compile(rf"{_NUMBER}(?: const)?\*|std::vector<{_NUMBER}>(?: const&|&)?")
_MAY_BE_WIDE = re.compile(rb"define\s+int\s|putaway\s*\(\s*(long|ll|LL|int64_t)\b")


class Language(NamedTuple):
    name: str
    variable: str
    compilers: tuple[str, ...]
    dialects: tuple[str, ...]  # The first that compiles and links the source is used.


# Since C99, a function that is only `inline` has no symbol, and a call to it may not link.
C = Language(
    "C",
    "CC",
    ("gcc", "clang", "cc"),
    ("-std=gnu11", "-std=gnu2x", "-std=gnu11 -fgnu89-inline", "-std=gnu89"),
)
# Since C++17, `using namespace std` makes a global called size or data ambiguous.
CPP = Language(
    "C++", "CXX", ("g++", "clang++", "c++"), ("-std=gnu++17", "-std=gnu++2a", "-std=gnu++11")
)
LANGUAGES = {".c": C} | dict.fromkeys((".cpp", ".cc", ".cxx", ".c++"), CPP)


class Executable(NamedTuple):
    path: Path
    types: list[str] | None  # These are putaway's parameters. A whole program has none.
    warnings: str

    @property
    def form(self) -> Form:
        return "compiled function" if self.types else "compiled program"

    @property
    def has_other_types(self) -> bool:
        """Whether the contest's grader would be unable to call the function."""
        return self.types not in (None, _CONTEST_TYPES)


class Builder:
    """Builds one source file, as often as it is asked to and with different options."""

    def __init__(self, runner: Runner, source: Path, language: Language) -> None:
        self.runner, self.source, self.language = runner, source, language
        self._compiler = find_compiler(language.name, language.variable, language.compilers)
        self._dialects = list(language.dialects)
        self._as_language = ("-x", language.name.lower())

    def build(self, name: str = "solution", options: Sequence[str] = ("-O2", "-w")) -> Executable:
        """Try each dialect. If none works, raise the error of the one that came closest."""
        compile_errors, link_errors = [], []
        for dialect in self._dialects:
            flags: Command = [*_MACROS, *options, *dialect.split(), *_HEADERS]
            compiled = self.run([*flags, "-c", "-o", f"{name}.o", *self._as_language, self.source])
            if compiled.status:
                compile_errors.append(compiled.errors)
                continue
            try:
                types = self._link(name, flags)
            except InputError as error:
                link_errors.append(error)
                continue
            self._dialects.sort(key=lambda other: other != dialect)  # A rebuild tries it first.
            return Executable(self.runner.folder / name, types, compiled.errors)
        if link_errors:
            raise link_errors[0]
        raise compile_error(self.source, min(compile_errors, key=lambda text: text.count("error")))

    def run(self, arguments: Command) -> ProcessResult:
        return run_compiler(self.runner, [*self._compiler, *arguments], self.source)

    def _link(self, name: str, flags: Command) -> list[str] | None:
        """Link the object file with the grader, and return the types that putaway takes."""
        symbols = self._entry_points(f"{name}.o")
        types = self._parameter_types(symbols, flags)
        if not types and "main" not in symbols:
            raise InputError("check_no_entry", name=self.source.name)
        is_extern_c = "putaway" in symbols and self.language == CPP
        macros = _grader_macros(types, is_extern_c=is_extern_c) if types else []
        grader: Command = [*macros, *self._as_language, HERE / "grader.c"]
        stack = [f"-Wl,{option}" for option in stack_linker_options()]
        linked = self.run([*flags, f"{name}.o", *grader, "-lm", "-pthread", *stack, "-o", name])
        if linked.status:
            raise compile_error(self.source, linked.errors)
        return types

    def _entry_points(self, object_file: str) -> list[str]:
        """Return the demangled symbols of each main and putaway that the file defines."""
        if not (nm := shutil.which("nm")):
            raise InputError("check_start", name="nm", cause="it is not installed")
        # The list goes to a file, because templates can make it longer than the supervisor keeps.
        command = ["/bin/sh", "-c", '"$0" -g -C "$1" > symbols', nm, object_file]
        if (result := run_compiler(self.runner, command, self.source)).status:
            raise compile_error(self.source, result.errors)
        symbols = (self.runner.folder / "symbols").read_text(errors="replace")
        return sorted(re.findall(r"(?m)^\w+ [TW] _?((?:main|putaway)(?:\(.*\))?)$", symbols))

    def _parameter_types(self, symbols: list[str], flags: Command) -> list[str] | None:
        text = self.source.read_bytes()
        if re.search(rb"(?m)^\s*void\s+putaway\s*\(", text):
            return None  # A void putaway has no answer to give, so it is part of a whole program.
        types = next(filter(None, map(_types_in, symbols)), None)
        if types and "putaway" in symbols and _MAY_BE_WIDE.search(text):
            # A C symbol names no types, so the compiler is asked whether the wide ones agree.
            both: Command = ["-include", self.source, *self._as_language, HERE / "wide.h"]
            if not self.run([*flags, "-fsyntax-only", *both]).status:
                return [name.replace("int", "long long") for name in types]
        return types


def _types_in(symbol: str) -> list[str] | None:
    """Return the types that this putaway takes, if the grader can pass them."""
    if symbol == "putaway":
        return _CONTEST_TYPES
    plain = re.sub(r"std::__\w+::", "std::", symbol)  # Libraries add inner namespaces.
    plain = re.sub(r", std::allocator<[^>]*> ?", "", plain)
    types = plain.removeprefix("putaway(").removesuffix(")").split(", ")
    patterns = [_COUNT] * 3 + [_LIST] * 4
    return types if len(types) == 7 and all(map(re.fullmatch, patterns, types)) else None


def _grader_macros(types: list[str], *, is_extern_c: bool) -> list[str]:
    lists = (re.sub(" const|&", "", name) for name in types[3:])
    return [
        f"-DPARAMETERS={', '.join(types)}",
        '-DLINKAGE=extern "C"' if is_extern_c else "-DLINKAGE=",
        *(f"-DLIST_{number}={name}" for number, name in enumerate(lists)),
        *["-DVECTORS"] * any("vector" in name for name in types),
    ]
