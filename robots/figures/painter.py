"""Paint a Scene with matplotlib, layer by layer as static/plot/painter.js does on the canvas.

One pixel of the Scene is one point, which makes the figure as wide as a slide.
"""

from __future__ import annotations

import textwrap
from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.colors import to_rgb
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Patch, Rectangle
from matplotlib.path import Path

from robots.lesson.scene.model import Density, Dot, Region, Scene, Spotlight, Step
from robots.lesson.words import Words

PLOT_SIZE = (920, 480)

_WIDTH, _HEIGHT, _SIDE, _LEGEND = 960, 620, 20, 56
_INK, _MUTED, _GRID = "#1c2330", "#566072", "#e9ecf1"
_HUES = {"weak": "#0b63b8", "small": "#b34700", "corner": "#7a3ec8", None: _MUTED}
_HALO, _ALARM = "#ffd54a", "#c2183c"
_DASHES = (0, (4, 2.5))
_DETOURS = {"weak": Path.arc(90, 270), "small": Path.arc(180, 360)}


def paint(scene: Scene, step: Step, time: float, words: Words) -> Figure:
    """The scene at `time`, in steps, under the sentence of `step`."""
    figure = Figure(figsize=(_WIDTH / 72, _HEIGHT / 72))
    axes = _frame(figure, scene, words)
    for region in (scene.dead, *step.spotlight.regions):
        _region(axes, region)
    if scene.density:
        _density(axes, scene, scene.density, time)
    _robots(axes, scene, step.spotlight)
    _toys(axes, scene, step.spotlight, time)
    sentence = textwrap.fill(words.all(step.sentences), 108, max_lines=4, placeholder=" …")
    figure.text(_SIDE / _WIDTH, 1 - 42 / _HEIGHT, sentence, size=15, color=_INK, va="center")
    figure.legend(
        [_symbol(name) for name, _ in scene.legend],
        [words(text) for _, text in scene.legend],
        loc="lower center",
        ncols=3,
        frameon=False,
        fontsize=13,
        labelcolor=_MUTED,
    )
    return figure


def _frame(figure: Figure, scene: Scene, words: Words) -> Axes:
    margins, window = scene.margins, scene.window
    axes = figure.add_axes(
        (
            (_SIDE + margins.left) / _WIDTH,
            (_LEGEND + margins.bottom) / _HEIGHT,
            (PLOT_SIZE[0] - margins.left - margins.right) / _WIDTH,
            (PLOT_SIZE[1] - margins.top - margins.bottom) / _HEIGHT,
        )
    )
    for axis, ruler in ((axes.xaxis, scene.x), (axes.yaxis, scene.y)):
        axis.set_ticks([at for at, _ in ruler.ticks], [label for _, label in ruler.ticks])
        axis.set_label_text(words(ruler.title), size=15, color=_INK)
    axes.set(xlim=(window.left, window.right), ylim=(window.bottom, window.top), axisbelow=True)
    axes.autoscale(False)
    axes.tick_params(labelsize=13, colors=_MUTED, length=0)
    axes.grid(color=_GRID)
    for spine in axes.spines.values():
        spine.set_color(_MUTED)
    return axes


def _region_style(kind: str) -> dict[str, Any]:
    if kind == "dead":
        return {"facecolor": "#eceef2", "edgecolor": "#aab1bd", "hatch": "//", "linewidth": 0}
    outline = 2.5 if kind == "corner" else 0
    return {
        "facecolor": (*to_rgb(_HUES[kind]), 0.12),
        "edgecolor": _HUES[kind],
        "linewidth": outline,
    }


def _region(axes: Axes, region: Region) -> None:
    # Cut down to near the window: a zoomed-in hatch of the whole region would be enormous.
    (left, right), (bottom, top) = (
        np.clip(edges, 2 * low - high, 2 * high - low)
        for edges, (low, high) in (
            ((region.left, region.right), axes.get_xlim()),
            ((region.bottom, region.top), axes.get_ylim()),
        )
    )
    layer = 2.5 if region.kind == "corner" else 1
    style = _region_style(region.kind)
    axes.add_patch(Rectangle((left, bottom), right - left, top - bottom, zorder=layer, **style))


def _density(axes: Axes, scene: Scene, density: Density, time: float) -> None:
    frame = float(np.interp(time, density.steps, range(len(density.steps))))
    before, after = (density.levels[int(at)] / 255 for at in (frame, np.ceil(frame)))
    start, level = density.levels[0] / 255, before + (after - before) * (frame % 1)
    cleared = np.broadcast_to(to_rgb(_MUTED), (len(level), 3))
    if density.small_share is not None:
        to_small = (density.small_share > 127)[:, None]
        cleared = np.where(to_small, to_rgb(_HUES["small"]), to_rgb(_HUES["weak"]))
    remaining = (level / np.maximum(start, 1e-9))[:, None]
    colours = cleared + (np.array(to_rgb(_INK)) - cleared) * remaining
    opacity = np.where(start > 0, 0.25 + 0.45 * level, 0)
    image = np.column_stack([colours, opacity]).reshape(density.rows, density.columns, 4)
    axes.imshow(
        image, extent=scene.window, origin="lower", aspect="auto", interpolation="none", zorder=2
    )


def _robots(axes: Axes, scene: Scene, spotlight: Spotlight) -> None:
    def is_lit(kind: str, low: float, high: float) -> bool:
        return any(b.kind == kind and b.low <= high and low <= b.high for b in spotlight.beams)

    for line in scene.lines:
        lit = is_lit(line.kind, line.at, line.at)
        (axes.axvline if line.kind == "weak" else axes.axhline)(
            line.at,
            color=_HUES[line.kind],
            linestyle=_DASHES,
            linewidth=3 if lit else 2 if len(scene.lines) < 30 else 1,
            alpha=0.35 if spotlight.beams and not lit else 1,
            zorder=3,
        )
    for badge in scene.badges:
        hue, lit = _HUES[badge.kind], is_lit(badge.kind, badge.low, badge.high)
        is_weak = badge.kind == "weak"
        axes.annotate(
            f"{badge.title}\n{badge.caption}".strip(),
            (badge.at, 1) if is_weak else (1, badge.at),
            (0, 7 + badge.height / 2) if is_weak else (7 + badge.width / 2, 0),
            xycoords=axes.get_xaxis_transform() if is_weak else axes.get_yaxis_transform(),
            textcoords="offset points",
            ha="center",
            va="center",
            size=12,
            weight="bold",
            color="white" if lit else hue,
            bbox={
                "boxstyle": "round,pad=0.25",
                "edgecolor": hue,
                "facecolor": hue if lit else "white",
            },
        )


def _toys(axes: Axes, scene: Scene, spotlight: Spotlight, time: float) -> None:
    def discs(spots: list[tuple[float, float, float]], **style: Any) -> None:
        if spots:
            x, y, radius = np.array(spots).T
            axes.scatter(x, y, (2 * radius) ** 2, clip_on=False, **{"zorder": 5, **style})

    def write(x: float, y: float, radius: float, text: str, colour: str, layer: int) -> None:
        if text:
            size = min(radius * 0.95, radius * 2.4 / len(text))
            axes.text(
                x,
                y,
                text,
                size=size,
                color=colour,
                weight="bold",
                ha="center",
                va="center_baseline",
                zorder=layer,
            )

    for kind, detour in _DETOURS.items():
        on_line = [(dot.x, dot.y, dot.radius + 5) for dot in scene.dots if kind in dot.on_lines]
        discs(on_line, color="white", linewidths=0, zorder=4)
        discs(on_line, marker=detour, facecolors="none", edgecolors=_HUES[kind], linewidths=2)
    for alarm, colour in ((False, _HALO), (True, _ALARM)):
        halos = [halo for halo in spotlight.halos if halo.alarm == alarm]
        discs([(halo.x, halo.y, halo.radius + 4) for halo in halos], color=colour, linewidths=0)

    marks: dict[str | None, list[Dot]] = {}
    toys = []
    for dot in scene.dots:
        label: str | None = dot.label
        for trip in dot.trips:
            travelled = time - (trip.step - 1)
            if travelled > 0:
                label = trip.remains
            if 0 < travelled < 1 and trip.kind:
                to_x, to_y = (
                    (trip.to, scene.window.top)
                    if trip.kind == "weak"
                    else (scene.window.right, trip.to)
                )
                eased = travelled * travelled * (3 - 2 * travelled)
                toys.append(
                    (
                        dot.x + (to_x - dot.x) * eased,
                        dot.y + (to_y - dot.y) * eased,
                        dot.radius,
                        trip.label,
                    )
                )
        if label is None:
            marks.setdefault(dot.mark_kind, []).append(dot)
        else:
            toys.append((dot.x, dot.y, dot.radius, label))
    for taker, dots in marks.items():
        spots = [(dot.x, dot.y, dot.radius * 0.85) for dot in dots]
        discs(
            spots,
            marker="s" if taker == "weak" else "o",
            color="white",
            edgecolors=_HUES[taker],
            linewidths=1.5,
        )
        for dot in dots:
            write(dot.x, dot.y, dot.radius * 0.85, dot.mark, _HUES[taker], 6)
    discs([toy[:3] for toy in toys], color=_INK, edgecolors="white", linewidths=0.8, zorder=7)
    for toy in toys:
        write(*toy, "white", 8)


def _symbol(name: str) -> Artist:
    kind = name.removesuffix("-many")
    if name == "dead":
        return Patch(**_region_style(name))
    if name == "density":
        return Patch(facecolor=_INK, alpha=0.7)
    if name.startswith("taken-"):
        return Patch(facecolor=_HUES[name.removeprefix("taken-")], alpha=0.3)
    if name == "on-line":
        return Line2D(
            [], [], color=_HUES["weak"], marker=_DETOURS["weak"], ms=14, mew=2, mfc="none", ls=""
        )
    if name == "toy":
        return Line2D([], [], color=_INK, marker="o", markersize=11, linestyle="")
    if name != kind or name == "mark":
        return Patch(facecolor="white", edgecolor=_HUES.get(kind, _MUTED))
    return Line2D(
        [], [], color=_HUES[kind], marker="|" if kind == "weak" else "_", ms=16, mew=2.5, ls=""
    )
