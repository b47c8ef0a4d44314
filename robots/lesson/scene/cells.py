"""The toys inside the window, binned on a grid of a few pixels a cell."""

from __future__ import annotations

import numpy as np

from robots.core.problem import Floats, Ints
from robots.core.schedule import Schedule
from robots.lesson.scene.axes import Plane
from robots.lesson.scene.model import Density
from robots.lesson.state import Window

_CELL_PIXELS = 6
_MOST_CELLS_A_SIDE = 160
_MOST_FRAMES = 110
_MOST_BYTES = 250_000  # for all frames of the animation


class Cells:
    def __init__(self, plane: Plane, window: Window, width: float, height: float) -> None:
        x, y = plane.toys
        self.shown: Ints | slice = slice(None)  # picks these toys out of any array by toy
        if window != Window():
            left, right, bottom, top = window
            self.shown = np.flatnonzero((x >= left) & (x <= right) & (y >= bottom) & (y <= top))
        self.x, self.y = x[self.shown], y[self.shown]
        pixels = _CELL_PIXELS if len(self.x) > 50_000 else _CELL_PIXELS * 1.8
        self.columns = min(max(int(width / pixels), 1), _MOST_CELLS_A_SIDE)
        self.rows = min(max(int(height / pixels), 1), _MOST_CELLS_A_SIDE)
        self.cell = _bins(self.y, window.bottom, window.top, self.rows)
        self.cell *= self.columns
        self.cell += _bins(self.x, window.left, window.right, self.columns)
        self.counts = np.bincount(self.cell, minlength=self.columns * self.rows)

    def toy(self, index: int) -> int:
        """The number of the toy at this index of `x` and `y`."""
        return index if isinstance(self.shown, slice) else int(self.shown[index])

    def density(self, departures: Schedule, last_step: int, first_small: int) -> Density:
        steps, remaining = remaining_by_frame(
            self.cell, self.counts, departures.minute[self.shown], last_step
        )
        # The square root keeps a thin cell visible beside a crowded one.
        levels = np.sqrt(remaining.astype(np.float32) * np.float32(255**2 / self.counts.max()))
        small_share = None
        if departures.robot.max() >= 0:
            to_small = self.cell[np.flatnonzero(departures.robot[self.shown] >= first_small)]
            gone = np.maximum(self.counts - remaining[-1], 1)
            small_share = (np.bincount(to_small, minlength=len(gone)) / gone * 255).astype(np.uint8)
        return Density(
            self.columns,
            self.rows,
            steps,
            np.ceil(levels).clip(max=255).astype(np.uint8),
            small_share,
        )


def remaining_by_frame(
    group: Ints, counts: Ints, leaves: Ints, last_step: int
) -> tuple[list[int], Ints]:
    """A few evenly spaced steps, and how many toys of each group are still there after each."""
    frames = min(_MOST_BYTES // len(counts), _MOST_FRAMES)
    stride = max(-(-last_step // frames), 1)
    steps = [*range(0, last_step, stride), last_step]
    slot = (leaves if stride == 1 else (leaves + (stride - 1)) // stride).astype(np.intp)
    slot *= len(counts)
    slot += group
    gone = np.bincount(slot, minlength=len(steps) * len(counts)).reshape(len(steps), -1)
    gone[0] = 0  # frame 0 has collected the toys that never leave
    return steps, counts - gone.cumsum(axis=0, dtype=gone.dtype)


def _bins(places: Floats, start: float, end: float, count: int) -> Ints:
    scaled = places - start
    scaled *= (count - 1e-6) / (end - start)
    return scaled.astype(np.intp)
