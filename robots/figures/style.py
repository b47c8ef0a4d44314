"""The colours and shapes of a figure: those of the page's light theme."""

from __future__ import annotations

from typing import Any

from matplotlib.colors import to_rgb
from matplotlib.path import Path

INK, MUTED, GRID = "#1c2330", "#566072", "#e9ecf1"
HUES: dict[str | None, str] = {
    "weak": "#0b63b8",
    "small": "#b34700",
    "corner": "#7a3ec8",
    None: INK,
}
HALO, ALARM = "#ffd54a", "#c2183c"
_ZONES = {"allowed": (HALO, 0.4), "failing": (ALARM, 0.14)}
UNREACHED_OPACITY = 0.3
DASHES = (0, (4, 2.5))
ON_LINE_ARCS = {"weak": Path.arc(90, 270), "small": Path.arc(180, 360)}


def eased(done: float) -> float:
    """Make a movement from 0 to 1 start and end gently."""
    return done * done * (3 - 2 * done)


def region_style(kind: str) -> dict[str, Any]:
    if kind == "unreachable":
        return {"facecolor": "#eceef280", "edgecolor": "#aab1bd", "hatch": "//", "linewidth": 0}
    colour, opacity = _ZONES.get(kind) or (HUES[kind], 0.14)
    return {"facecolor": (*to_rgb(colour), opacity), "linewidth": 0}


def label_box(fill: str, edge: str) -> dict[str, Any]:
    return {"boxstyle": "round,pad=0.28", "facecolor": fill, "edgecolor": edge}


def text_style(size: float, colour: str, layer: int) -> dict[str, Any]:
    centred = {"ha": "center", "va": "center"}
    return {"size": size, "color": colour, "weight": "bold", "zorder": layer, **centred}
