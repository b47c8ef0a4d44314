"""The fast path: plain digits and spaces → numbers, with no Python loop over them."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from robots.core.problem import Ints

MAX_DIGITS = 10

_PADDING = b" " * 16
_SEPARATORS = b" \t\n,"
_DIGIT_VALUES = np.uint64(0x0F0F_0F0F_0F0F_0F0F)
# Multiplying by 10·2⁸ + 1 adds ten times each digit to its neighbour; then pairs, then fours.
_JOINS = [
    (np.uint64((10**digits << 8 * digits) + 1), np.uint64(8 * digits), np.uint64(keep))
    for digits, keep in ((1, 0x00FF_00FF_00FF_00FF), (2, 0x0000_FFFF_0000_FFFF), (4, 0xFFFF_FFFF))
]


class Numbers(NamedTuple):
    values: Ints
    lines: Ints
    next_line: int


def scan(piece: bytes, first_line: int) -> Numbers | None:
    """Every number in the piece and its line, or None if the piece is not plain."""
    padded = b"".join((_PADDING, piece, b" "))
    text = np.frombuffer(padded, np.uint8, offset=len(_PADDING) - 1)
    gaps = np.flatnonzero(text < ord("0"))
    separators = text[gaps]
    if text.max() > ord("9") or separators.tobytes().translate(None, _SEPARATORS):
        return None

    lines = np.cumsum(separators == ord("\n"), dtype=np.int32)
    lines += first_line
    next_line = int(lines[-1])
    ends, lengths, lines = gaps[1:] - 1, np.diff(gaps) - 1, lines[:-1]
    if not lengths.all():
        filled = np.flatnonzero(lengths > 0)
        ends, lengths, lines = ends[filled], lengths[filled], lines[filled]
    longest = lengths.max(initial=0)
    if longest > MAX_DIGITS:
        return None

    # Row p of this view is the 16 bytes before place p of the piece.
    windows = np.ndarray(len(piece) + 1, "V16", padded, strides=(1,))[ends]
    values = _last_eight_digits(windows.view("<u8")[1::2], lengths)
    if longest > 8:
        characters = windows.view(np.uint8)
        ninth = (characters[7::16] & 15) * (lengths > 8)
        tenth = (characters[6::16] & 15) * (lengths > 9)
        values += (tenth * 10 + ninth) * np.int64(10**8)
    return Numbers(values, lines, next_line)


def _last_eight_digits(words: Ints, lengths: Ints) -> Ints:
    """Read up to eight digits from the end of each 64-bit word, all eight at once."""
    not_the_number = (8 * np.maximum(8 - lengths, 0)).astype(np.uint64)
    values = _DIGIT_VALUES << not_the_number
    values &= words
    for factor, shift, keep in _JOINS:
        values *= factor
        values >>= shift
        values &= keep
    return values.view(np.int64)
