"""How much slower this computer is than one on which the contest's time limit is fair."""

from __future__ import annotations

from collections.abc import Callable

from robots.core.generator import Dice

CONTEST_SECONDS = 3.0

# Where the sort takes this long, the textbook solution needs about half the limit.
_FAIR_SECONDS = 0.007
_VALUES = 1 << 17
_MAX_SLOWNESS = 10.0


def slowness(clock: Callable[[], float]) -> float:
    """From 1 to 10. A stable sort branches as a heap does, and numpy does not vectorise it."""
    values, times = Dice(1).roll(_VALUES, 1, 1 << 30), []
    for _ in range(3):
        start = clock()
        values.argsort(kind="stable")
        times.append(clock() - start)
    return min(max(sorted(times)[1] / _FAIR_SECONDS, 1.0), _MAX_SLOWNESS)


def time_limit(clock: Callable[[], float]) -> float:
    """The contest's limit, scaled up for a slow computer in steps of half a second."""
    return round(2 * CONTEST_SECONDS * slowness(clock)) / 2
