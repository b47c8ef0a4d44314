"""What each mark means, for the marks that are on show at a step and no others."""

from __future__ import annotations

from typing import TYPE_CHECKING

from robots.core.messages import Message
from robots.lesson.scene.model import Region, Spotlight
from robots.lesson.state import Window

if TYPE_CHECKING:
    from robots.lesson.scene.layout import Layout

Entry = tuple[str, Message]


def legend_of(layout: Layout, step: int, spotlight: Spotlight) -> list[Entry]:
    entries = [*_toys(layout, step), *_robots(layout)]
    symbols = []
    if spotlight.holds:
        kinds = {hold.after.kind if hold.after else None for hold in spotlight.holds}
        entries = [entry for entry in entries if entry[0] != "toy" or None in kinds]
        symbols += [f"toy-{kind}" for kind in layout.robots if kind in kinds]
        symbols += ["tether"] * bool(kinds - {None})
    if layout.stairs:
        symbols.append("stairs")
    if any(dot.on_lines for dot in layout.dots):
        symbols.append("on-line")
    for region in (layout.dead, *spotlight.regions):
        if overlaps(region, layout.window):
            is_reach = region.kind in layout.robots
            symbols.append(f"reach-{region.kind}" if is_reach else region.kind)
    entries += map(_entry, symbols)
    if any(not halo.alarm for halo in spotlight.halos):
        entries.append(("halo", Message(f"legend.halo-{layout.view.name}")))
    if any(halo.alarm for halo in spotlight.halos):
        entries.append(_entry("alarm"))
    if layout.relief:
        worst = layout.view.scenario.bottleneck
        most = f"{worst.toys / worst.robots:,.2f}".rstrip("0").rstrip(".") if worst.robots else "∞"
        entries.append(("relief", Message("legend.relief", most=most)))
    return entries


def overlaps(region: Region, window: Window) -> bool:
    across = min(region.right, window.right) > max(region.left, window.left)
    return across and min(region.top, window.top) > max(region.bottom, window.bottom)


def _entry(symbol: str) -> Entry:
    return symbol, Message(f"legend.{symbol}")


def _toys(layout: Layout, step: int) -> list[Entry]:
    """Those on the floor, and those that have gone, by the colour that each is drawn in."""
    is_coloured = layout.view.toy_style.shows_takers
    lying = {kind if is_coloured else None for kind, at in layout.fates if not 0 < at <= step}
    gone = {kind for kind, at in layout.fates if 0 < at <= step}
    entries = [
        _entry(f"toy-{kind}" if kind else "toy") for kind in (None, *layout.robots) if kind in lying
    ]
    entries += (
        _entry(f"gone-{kind}" if kind else "gone")
        for kind in (None, *layout.robots)
        if kind in gone
    )
    if layout.crowd:  # too small for a shape or an outline
        entries = [(f"{symbol}-point", text) for symbol, text in entries]
    if layout.crowd and layout.crowd.levels is not None and lying:
        entries.append(("density", Message("legend.density", most=int(layout.cells.counts.max()))))
    if any(dot.is_pile for dot in layout.dots):
        entries.append(_entry("pile"))
    return entries


def _robots(layout: Layout) -> list[Entry]:
    entries = []
    for kind, marks in layout.robots.items():
        if marks.count:
            form = "" if marks.lines else "-histogram" if marks.is_histogram else "-ticks"
            entries.append((kind + form, Message(f"legend.{kind}{form}", robots=marks.count)))
    return entries
