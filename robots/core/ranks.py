"""Reduce each toy to its ranks (a, b): how many weak and how many small robots can carry it."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from robots.core.problem import Ints, Problem, blocks

_TABLE_BITS = 19


class Ranks(NamedTuple):
    a: Ints
    b: Ints
    weak: int  # how many robots there are of each kind
    small: int

    @classmethod
    def of(cls, problem: Problem) -> Ranks:
        a = count_above(problem.weak, problem.weights)
        b = count_above(problem.small, problem.sizes)
        return cls(a, b, len(problem.weak), len(problem.small))


def ablest_first(limits: Ints) -> Ints:
    """The robots of one kind from the highest limit down: a toy of rank a fits the first a."""
    return np.argsort(-limits, kind="stable")


def count_above(limits: Ints, values: Ints) -> Ints:
    """For each value, how many limits are greater.

    A table on the value's top bits answers at once, except in a bucket with a limit inside it.
    The table spans the limits alone, so that a narrow band of values still spreads over it.
    """
    unsure = len(limits) + 1
    counts = np.zeros(len(values), np.min_scalar_type(unsure))
    if not len(limits):
        return counts
    limits = np.sort(limits)
    low, high = int(limits[0]) - 1, int(limits[-1])
    bits = min(_TABLE_BITS + (len(values) > 1 << 21) * 3, len(values).bit_length())
    shift = max((high - low).bit_length() - bits, 0)

    bucket_of_limit = (limits - low) >> shift
    widths = np.diff(bucket_of_limit, prepend=0, append=bucket_of_limit[-1] + 1)
    table = np.repeat(np.arange(len(limits), -1, -1, dtype=counts.dtype), widths)
    if shift:
        table[bucket_of_limit] = unsure

    for block in blocks(len(values)):
        part = values[block].clip(low, high)
        found = table[((part - low) >> shift).astype(np.intp, copy=False)]
        close = np.flatnonzero(found == unsure)
        found[close] = len(limits) - limits.searchsorted(part[close], "right")
        counts[block] = found
    return counts
