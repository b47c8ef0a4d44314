"""The full-size inputs that everything is measured on."""

from __future__ import annotations

from pathlib import Path

from robots.core.generator import Recipe, generate
from robots.core.problem import CONTEST, LARGEST
from robots.core.writer import robots_in

FAMILIES = {
    "uniform": Recipe("uniform", *CONTEST, 1),
    "W = S": Recipe("diagonal", *CONTEST, 1),
    "W + S constant": Recipe("antidiagonal", *CONTEST, 1),
    "every corner almost tight": Recipe("tight", *CONTEST, 1),
    "five robots": Recipe("uniform", 3, 2, CONTEST.toys, 1),
    "crowded corner": Recipe("crowded", *CONTEST, 1),
    "values under 10": Recipe("digits", *CONTEST, 1),
    "B = 0": Recipe("uniform", CONTEST.weak, 0, CONTEST.toys, 1),
    "narrow band": Recipe("band", *CONTEST, 1),
}


def tenfold(recipe: Recipe) -> Recipe:
    return recipe._replace(**LARGEST._asdict())


def written(recipe: Recipe, folder: Path, *, windows: bool = False) -> Path:
    """The recipe's file; for Windows, with a byte-order mark and CRLF."""
    path = folder / ("-".join(map(str, (*recipe, windows))) + ".in")
    if not path.exists():
        encoding, newline = ("utf-8-sig", "\r\n") if windows else ("ascii", "\n")
        with path.open("w", encoding=encoding, newline=newline) as file:
            file.writelines(robots_in(generate(recipe)))
    return path


def full_size_files(folder: Path) -> dict[str, Path]:
    files = {name: written(recipe, folder) for name, recipe in FAMILIES.items()}
    return files | {"uniform, CRLF and a mark": written(FAMILIES["uniform"], folder, windows=True)}
