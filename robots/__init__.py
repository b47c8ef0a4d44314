"""IOI 2013 "Robots": how few minutes clear the floor?

>>> from robots import putaway
>>> putaway(2, 1, 3, [2, 5], [2], [3, 5, 2], [1, 3, 2])
-1

`putaway` is the whole public Python API; every submodule is internal.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from numpy.typing import ArrayLike

__all__ = ["putaway"]
__version__ = "1.0.0"

USUAL_PORT = 8000  # `robots serve` prefers it, and the links of `robots check` lead there.


def putaway(A: int, B: int, T: int, X: ArrayLike, Y: ArrayLike, W: ArrayLike, S: ArrayLike) -> int:
    """Return the fewest minutes that put every toy away, or -1 if some toy fits no robot.

    X holds the A weak robots' weight limits, Y the B small robots' size limits, and W and S
    the T toys' weights and sizes. None of them is changed. Raises ValueError where a count
    disagrees with its list, or a value is not a whole number from 1 to 2,000,000,000.
    """
    # Imported late, so that the command line can set numpy up before it loads.
    from robots.core.problem import Problem
    from robots.core.solver import solve

    problem = Problem.of(X, Y, W, S)
    for name, given, found in zip("ABT", (A, B, T), problem.counts, strict=True):
        if given != found:
            raise ValueError(f"{name} is {given}, but its list holds {found} values")
    return solve(problem).minutes
