"""Whole processes: the two C++ baselines and `robots solve`."""

from __future__ import annotations

import os
import subprocess
import sys
from functools import cache
from pathlib import Path
from statistics import geometric_mean, median
from typing import NamedTuple

from benchmarks.inputs import FAMILIES, tenfold, written
from benchmarks.report import agree, ms, table, times

# A child's peak memory starts at its parent's, so a small process does the measuring.
_MEASURE = """
import os, sys, time
start = time.perf_counter()
usage = os.wait4(os.posix_spawn(sys.argv[1], sys.argv[1:], os.environ), 0)[2]
print(time.perf_counter() - start, usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024))
"""


class Run(NamedTuple):
    answer: int
    seconds: float
    megabytes: float


def measure(*command: str | Path, repeats: int = 5) -> Run:
    environment = {k: v for k, v in os.environ.items() if k != "PYTHONDONTWRITEBYTECODE"}
    answers, seconds, peaks = zip(
        *(
            subprocess.check_output(
                [sys.executable, "-S", "-c", _MEASURE, *command],
                env=environment,
                stderr=subprocess.DEVNULL,
            ).split()
            for _ in range(repeats)
        ),
        strict=True,
    )
    return Run(int(answers[0]), median(map(float, seconds)), max(map(int, peaks)) / 1e6)


@cache
def baseline(name: str, file: Path) -> Run:
    program = file.with_name(name)
    if not program.exists():
        subprocess.run(
            ["g++", "-O2", "-o", program, Path(__file__).with_name(f"{name}.cpp")], check=True
        )
    return measure(program, file, repeats=3)


def solve(file: Path) -> Run:
    return measure(Path(sys.executable).with_name("robots"), "solve", file)


def command_line(folder: Path) -> None:
    files = {name: written(recipe, folder) for name, recipe in FAMILIES.items()}
    files["uniform, CRLF and a mark"] = written(FAMILIES["uniform"], folder, windows=True)
    rows, ratios = [], {}
    for name, file in files.items():
        tuned, ours = baseline("tuned", file), solve(file)
        agree(name, tuned.answer, baseline("textbook", file).answer, ours.answer)
        ratios[name] = ours.seconds / tuned.seconds
        rows.append(
            [
                name,
                ms(tuned.seconds),
                ms(ours.seconds),
                times(ratios[name]),
                f"{ours.megabytes:.1f} MB",
            ]
        )
    mean = geometric_mean(ratios[name] for name in FAMILIES)
    rows.append(["**geometric mean of the nine**", "", "", f"**{times(mean)}**", ""])
    table("Command line", ["Family", "Tuned C++", "`robots solve`", "Ratio", "Peak memory"], rows)


def scaling(folder: Path) -> None:
    rows = []
    for name in ("uniform", "W = S", "every corner almost tight"):
        file = written(tenfold(FAMILIES[name]), folder)
        usual, large = solve(written(FAMILIES[name], folder)), solve(file)
        agree(name, baseline("tuned", file).answer, large.answer)
        file.unlink()
        ratios = large.seconds / usual.seconds, large.megabytes / usual.megabytes
        rows.append([name, ms(large.seconds), f"{large.megabytes:.0f} MB", *map(times, ratios)])
    table(
        "Ten times the toys and robots",
        ["Family", "Time", "Peak memory", "Time ratio", "Memory ratio"],
        rows,
    )
