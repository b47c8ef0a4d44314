"""A view as the bytes of a PNG, SVG or PDF, or animated as those of a GIF. In English."""

from __future__ import annotations

import math
from collections.abc import Callable
from io import BytesIO

from matplotlib import rc_context
from matplotlib.figure import Figure
from PIL import Image

from robots.figures.painter import PLOT_SIZE, paint
from robots.lesson.replies import Look
from robots.lesson.scene.layout import Layout
from robots.lesson.session import Session
from robots.lesson.state import State
from robots.lesson.words import words_in

ENDINGS = ("png", "svg", "pdf", "gif")

_PNG_DPI = 144
_MOST_STEPS_WITH_TRAVEL = 8
_TRAVEL_FRAMES = 8
_FRAMES_OF_A_LONG_RUN = 20


def export(
    session: Session, state: State, ending: str, report: Callable[[float], None] = lambda _: None
) -> bytes:
    """`report` hears what fraction of an animation is drawn."""
    if ending == "gif":
        return _animation(session.layout(Look(state, PLOT_SIZE)), report)
    layout = session.layout(Look(state, PLOT_SIZE))
    scene = layout.scene(state.step)
    figure = paint(scene, layout.step(scene.step), scene.step, words_in("en"))
    return _saved(figure, ending, _PNG_DPI)


def _animation(layout: Layout, report: Callable[[float], None]) -> bytes:
    scene, frames = layout.scene(0), []
    times = _frame_times(layout.view.last_step, travel=layout.density is None)
    for number, (time, _) in enumerate(times):
        report(number / len(times))
        figure = paint(scene, layout.step(math.ceil(time)), time, words_in("en"))
        frames.append(Image.open(BytesIO(_saved(figure, "png", 72))).convert("RGB"))
    first, *rest = _with_one_palette(frames)
    output = BytesIO()
    durations = [milliseconds for _, milliseconds in times]
    first.save(output, "GIF", save_all=True, append_images=rest, duration=durations, loop=0)
    return output.getvalue()


def _with_one_palette(frames: list[Image.Image]) -> list[Image.Image]:
    """Then nothing flickers, and only what moves is stored again."""
    sheet = Image.new("RGB", (frames[0].width, 3 * frames[0].height))
    for row, frame in enumerate((frames[0], frames[len(frames) // 2], frames[-1])):
        sheet.paste(frame, (0, row * frame.height))
    palette = sheet.quantize(255, Image.Quantize.MAXCOVERAGE)
    frames = [frame.quantize(palette=palette, dither=Image.Dither.NONE) for frame in frames]
    # Pillow matches colours roughly, which would leave the background off-white.
    colours, background = palette.getpalette() or [], 3 * frames[0].tobytes()[0]
    colours[background : background + 3] = 255, 255, 255
    for frame in frames:
        frame.putpalette(colours)
    return frames


def _frame_times(last_step: int, *, travel: bool) -> list[tuple[float, int]]:
    """Each frame's time in steps, and how many milliseconds it shows."""
    if travel and last_step <= _MOST_STEPS_WITH_TRAVEL:
        frames = range(last_step * _TRAVEL_FRAMES + 1)
        times = [(at / _TRAVEL_FRAMES, 70 if at % _TRAVEL_FRAMES else 1200) for at in frames]
    else:
        stride = max(math.ceil(last_step / _FRAMES_OF_A_LONG_RUN), 1)
        times = [(step, 400) for step in (*range(0, last_step, stride), last_step)]
    return [*times[:-1], (last_step, 2500)]


def _saved(figure: Figure, ending: str, dpi: int) -> bytes:
    output = BytesIO()
    with rc_context({"svg.hashsalt": "robots"}):
        figure.savefig(output, format=ending, dpi=dpi, facecolor="white")
    return output.getvalue()
