"""The robots of a figure: their lines, their bars in the margins, their badges and tags."""

from __future__ import annotations

from typing import Any

from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.colors import to_rgb

from robots.core.messages import Message
from robots.core.problem import Kind
from robots.figures.style import DASHES, HUES, plate
from robots.lesson.scene.model import Rail, Scene, Spotlight
from robots.lesson.words import Words

_BAR_GAP = 3.0


def paint_limits(axes: Axes, scene: Scene, spotlight: Spotlight, words: Words) -> None:
    for rail in scene.rails:
        _lines(axes, scene, rail, spotlight)
        _bars(axes, rail, spotlight)
    for badge in scene.badges:
        title = words(badge.title) if isinstance(badge.title, Message) else badge.title
        hue, lit = HUES[badge.kind], _is_lit(spotlight, badge.kind, badge.line)
        depth = 8 + (badge.height if badge.kind == "weak" else badge.width) / 2
        _stem(axes, badge.kind, badge.line, 14)
        style: dict[str, Any] = {
            "color": "white" if lit else hue,
            "bbox": plate(hue if lit else "white", hue),
        }
        _post(axes, badge.kind, badge.at, (depth, 0), f"{title}\n{badge.caption}".strip(), **style)
    for tag in spotlight.tags:
        low, high = axes.get_xlim() if tag.kind == "weak" else axes.get_ylim()
        if not low <= tag.at <= high:
            continue
        style = {"color": "white", "bbox": plate(HUES[tag.kind], HUES[tag.kind]), "weight": "bold"}
        is_weak = tag.kind == "weak"
        depth = (scene.margins.top if is_weak else scene.margins.right) - 10
        third = min(int(3 * (tag.at - low) / (high - low)), 2)
        style |= {"ha": ("left", "center", "right")[third], "rotation": 0 if is_weak else 90}
        _stem(axes, tag.kind, tag.at, depth)
        _post(axes, tag.kind, tag.at, (depth, 20 * (third - 1)), words(tag.text), **style)


def _is_lit(spotlight: Spotlight, kind: Kind, at: float) -> bool:
    return any(beam.kind == kind and beam.low <= at <= beam.high for beam in spotlight.beams)


def _lines(axes: Axes, scene: Scene, rail: Rail, spotlight: Spotlight) -> None:
    draw = axes.axvline if rail.kind == "weak" else axes.axhline
    places = [line.at for line in scene.lines if line.kind == rail.kind]
    style: dict[str, Any] = {"color": HUES[rail.kind], "ls": DASHES if rail.is_dashed else "-"}
    for at in places:
        lit = _is_lit(spotlight, rail.kind, at)
        opacity = rail.opacity * (1 if lit or not spotlight.beams else 0.4)
        draw(at, lw=rail.width + (lit and rail.is_dashed), alpha=opacity, zorder=3, **style)
    for beam in spotlight.beams:
        if beam.kind == rail.kind and beam.low == beam.high and not (places and rail.is_dashed):
            draw(beam.low, lw=2, zorder=3, **style)


def _bars(axes: Axes, rail: Rail, spotlight: Spotlight) -> None:
    bars = [(at, _BAR_GAP, _BAR_GAP + length) for at, length in rail.bars]
    lit = [not spotlight.beams or _is_lit(spotlight, rail.kind, at) for at, _ in rail.bars]
    _outside(axes, rail.kind, bars, rail.bar_width, [1 if each else 0.3 for each in lit])


def _stem(axes: Axes, kind: Kind, at: float, length: float) -> None:
    _outside(axes, kind, [(at, 0, length)], 2, [1])


def _outside(
    axes: Axes,
    kind: Kind,
    bars: list[tuple[float, float, float]],
    width: float,
    opacities: list[float],
) -> None:
    """Strokes that stand on the frame: each a place, and two distances from it in points."""
    is_weak, box = kind == "weak", axes.bbox
    points = (box.height if is_weak else box.width) * 72 / axes.figure.dpi
    way = 1 if is_weak else -1
    strokes = LineCollection(
        [[(at, 1 + depth / points)[::way] for depth in depths] for at, *depths in bars],
        colors=[(*to_rgb(HUES[kind]), opacity) for opacity in opacities],
        linewidths=width,
        transform=axes.get_xaxis_transform() if is_weak else axes.get_yaxis_transform(),
        clip_on=False,
    )
    axes.add_collection(strokes, autolim=False)


def _post(
    axes: Axes, kind: Kind, at: float, offset: tuple[float, float], text: str, **style: Any
) -> None:
    """Text beyond the end of a line. `offset` is outwards, and then along the frame."""
    is_weak = kind == "weak"
    axes.annotate(
        text,
        (at, 1) if is_weak else (1, at),
        offset[::-1] if is_weak else offset,
        xycoords=axes.get_xaxis_transform() if is_weak else axes.get_yaxis_transform(),
        textcoords="offset points",
        annotation_clip=False,
        rotation_mode="anchor",
        **{"ha": "center", "va": "center", "size": 11, "zorder": 9, **style},
    )
