"""The symbols of a figure's legend, by the names that a Step gives them."""

from __future__ import annotations

from typing import Any

from matplotlib.artist import Artist
from matplotlib.lines import Line2D
from matplotlib.patches import Patch
from matplotlib.path import Path

from robots.figures.style import ALARM, GRID, HALO, HUES, INK, MUTED, ON_LINE_ARCS, region_style

_BOUNDARY = Path([(-1, -1), (0, -1), (0, 1), (1, 1)])
_CORNER = Path([(-1, 1), (-1, -1), (1, -1)])


def symbol(name: str) -> Artist:
    first, *rest = name.split("-")
    kind = next((part for part in (first, *rest) if part in ("weak", "small")), None)
    hue, shape = HUES[kind], "s" if kind == "weak" or "point" in rest else "o"
    if first == "toy":
        return _mark(shape, hue, mfc=hue, ms=9)
    if first == "gone" and "point" in rest:
        return _mark(shape, hue, mfc=hue, ms=9, alpha=0.25, mew=0)
    if first == "gone":
        return _mark(shape, hue if kind else MUTED, mew=1.5, ms=10)
    if first == kind:
        return _mark("|" if kind == "weak" else "_", hue, mew=5 if "histogram" in rest else 2.5)
    if first in ("unreachable", "reach"):
        return Patch(**region_style(kind or first))
    others: dict[str, Artist] = {
        "in-heap": _mark("o", INK, mfc=INK, ms=9),
        "left-over": _mark("o", ALARM, mfc=ALARM, ms=9),
        "unreached": _mark("o", MUTED, mfc=GRID, ms=10, mew=0.8),
        "too-heavy": _mark("o", MUTED, mfc=GRID, ms=10, mew=0.8),
        "pile": _mark("o", MUTED, mfc=INK, mew=3),
        "density": Patch(facecolor=MUTED),
        "heatmap": Patch(facecolor=HUES["corner"], alpha=0.4),
        "arrow": _mark(">", MUTED, mfc=MUTED, ms=8),
        "boundary": _mark(_BOUNDARY, INK),
        "corner": _mark(_CORNER, HUES["corner"], mew=3),
        "on-line": _mark(ON_LINE_ARCS["weak"], HUES["weak"]),
        "halo": _mark("o", HALO, mfc=INK, mew=3),
        "alarm": _mark("o", ALARM),
    }
    return others[name]


def _mark(marker: str | Path, colour: str, **style: Any) -> Line2D:
    style = {"ms": 13, "mew": 2, "mfc": "none", **style}
    return Line2D([], [], color=colour, marker=marker, linestyle="", **style)
