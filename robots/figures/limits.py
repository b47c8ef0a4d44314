"""The robots of a figure: their lines, their bars in the margins, their badges and tags."""

from __future__ import annotations

from typing import Any

from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.colors import to_rgb

from robots.core.messages import Message
from robots.core.problem import Kind
from robots.figures.style import DASHES, HUES, label_box
from robots.lesson.scene.model import LimitStyle, Scene, Spotlight
from robots.lesson.words import Words

_BAR_GAP = 3.0


def paint_limits(axes: Axes, scene: Scene, spotlight: Spotlight, words: Words) -> None:
    for limit_style in scene.limit_styles:
        _lines(axes, scene, limit_style, spotlight)
        _bars(axes, limit_style, spotlight)
    for badge in scene.badges:
        title = words(badge.title) if isinstance(badge.title, Message) else badge.title
        hue, lit = HUES[badge.kind], _is_lit(spotlight, badge.kind, badge.line)
        depth = 8 + (badge.height if badge.kind == "weak" else badge.width) / 2
        _stem(axes, badge.kind, badge.line, 14)
        style: dict[str, Any] = {
            "color": "white" if lit else hue,
            "bbox": label_box(hue if lit else "white", hue),
        }
        _margin_text(
            axes, badge.kind, badge.at, (depth, 0), f"{title}\n{badge.caption}".strip(), **style
        )
    for tag in spotlight.tags:
        low, high = axes.get_xlim() if tag.kind == "weak" else axes.get_ylim()
        if not low <= tag.at <= high:
            continue
        style = {
            "color": "white",
            "bbox": label_box(HUES[tag.kind], HUES[tag.kind]),
            "weight": "bold",
        }
        is_weak = tag.kind == "weak"
        depth = (scene.margins.top if is_weak else scene.margins.right) - 10
        third = min(int(3 * (tag.at - low) / (high - low)), 2)
        style |= {"ha": ("left", "center", "right")[third], "rotation": 0 if is_weak else 90}
        _stem(axes, tag.kind, tag.at, depth)
        _margin_text(axes, tag.kind, tag.at, (depth, 20 * (third - 1)), words(tag.text), **style)


def _is_lit(spotlight: Spotlight, kind: Kind, at: float) -> bool:
    return any(
        lit_range.kind == kind and lit_range.low <= at <= lit_range.high
        for lit_range in spotlight.lit_ranges
    )


def _lines(axes: Axes, scene: Scene, limit_style: LimitStyle, spotlight: Spotlight) -> None:
    draw = axes.axvline if limit_style.kind == "weak" else axes.axhline
    places = [line.at for line in scene.lines if line.kind == limit_style.kind]
    style: dict[str, Any] = {
        "color": HUES[limit_style.kind],
        "ls": DASHES if limit_style.is_dashed else "-",
    }
    for at in places:
        lit = _is_lit(spotlight, limit_style.kind, at)
        opacity = limit_style.opacity * (1 if lit or not spotlight.lit_ranges else 0.4)
        draw(
            at,
            lw=limit_style.width + (lit and limit_style.is_dashed),
            alpha=opacity,
            zorder=3,
            **style,
        )
    for lit_range in spotlight.lit_ranges:
        if (
            lit_range.kind == limit_style.kind
            and lit_range.low == lit_range.high
            and not (places and limit_style.is_dashed)
        ):
            draw(lit_range.low, lw=2, zorder=3, **style)


def _bars(axes: Axes, limit_style: LimitStyle, spotlight: Spotlight) -> None:
    bars = [(at, _BAR_GAP, _BAR_GAP + length) for at, length in limit_style.bars]
    lit = [
        not spotlight.lit_ranges or _is_lit(spotlight, limit_style.kind, at)
        for at, _ in limit_style.bars
    ]
    _outside(
        axes, limit_style.kind, bars, limit_style.bar_width, [1 if each else 0.3 for each in lit]
    )


def _stem(axes: Axes, kind: Kind, at: float, length: float) -> None:
    _outside(axes, kind, [(at, 0, length)], 2, [1])


def _outside(
    axes: Axes,
    kind: Kind,
    bars: list[tuple[float, float, float]],
    width: float,
    opacities: list[float],
) -> None:
    """Draw strokes outside the frame. Each has a place, and two distances from it in points."""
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


def _margin_text(
    axes: Axes, kind: Kind, at: float, offset: tuple[float, float], text: str, **style: Any
) -> None:
    """Write text beyond the end of a line. `offset` is outwards, and then along the frame."""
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
