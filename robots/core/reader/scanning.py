"""The fast path: plain digits and spaces → numbers, with no Python loop over them."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from robots.core.problem import Ints

MAX_DIGITS = 10

_PADDING = b" " * 17
_EACH = np.uint64(0x0101_0101_0101_0101)
_SEPARATORS = b" \t\r\n,"
_LINE_FEED, _RETURN = b"\n\r"


class Numbers(NamedTuple):
    values: Ints
    lines: Ints
    next_line: int


def scan(piece: bytes, first_line: int) -> Numbers | None:
    """Every number in the piece and its line, or None if the piece is not plain."""
    tail = b" " if piece[-1:].isdigit() else b""
    padded = b"".join((_PADDING, piece, tail, b"0" * 8))
    text = np.frombuffer(padded, np.uint8, 1 + len(piece) + len(tail), offset=len(_PADDING) - 1)
    # Eight bytes to a word, since numpy has no SIMD in the browser. A sum's top bit compares.
    words = np.frombuffer(padded, np.uint64, -(-len(text) // 8), offset=len(_PADDING) - 1)
    if not piece.isascii() or np.bitwise_or.reduce(words + _EACH * (127 - ord("9"))) & _EACH * 128:
        return None
    is_gap = _EACH * (127 + ord("0")) - words
    is_gap >>= 7
    is_gap &= _EACH
    gaps = np.flatnonzero(is_gap.view(np.bool_))
    separators = text[gaps]
    if separators.tobytes().translate(None, _SEPARATORS):
        return None

    # Between each gap and the next lies a number, or nothing.
    ends, widths = gaps[1:], gaps[1:] - gaps[:-1]
    widest = widths.max(initial=1)
    if widest > MAX_DIGITS + 1:
        return None
    lengths = widths.astype(np.uint8) - np.uint8(1)
    ends_line = separators == _LINE_FEED
    if b"\r" in piece:
        is_crlf = np.append(ends_line[1:] & (lengths == 0), False)
        ends_line |= (separators == _RETURN) & ~is_crlf
    lines = np.cumsum(ends_line, dtype=np.int32)
    lines += first_line
    next_line, lines = int(lines[-1]), lines[:-1]
    if np.count_nonzero(lengths) < len(lengths):
        filled = np.flatnonzero(lengths > 0)
        ends, lengths, lines = ends[filled], lengths[filled], lines[filled]

    # Row p of this view is the 16 bytes before place p of `text`.
    windows = np.ndarray(len(text), "V16", padded, strides=(1,))[ends]
    spare_bits = (MAX_DIGITS - lengths) * 8
    values = _read_digits(windows.view("<u8")[1::2], (spare_bits - 16) * (spare_bits > 16))
    if widest > 9:
        values += _read_digits(windows.view("<u2")[3::8], spare_bits) * np.uint64(10**8)
    return Numbers(values.view(np.int64), lines, next_line)


def _read_digits(words: Ints, spare_bits: Ints) -> Ints:
    """The number written in each word's bytes, of which the first `spare_bits` are not its own."""
    word, digits = words.dtype.type, words.itemsize
    values: Ints = word(int.from_bytes(b"\x0f" * digits)) << spare_bits.astype(word)
    values &= words
    # Multiplying by 10·2⁸ + 1 adds ten times each digit to the next; then pairs, then fours.
    for joined in (1, 2, 4)[: digits.bit_length() - 1]:
        values *= word((10**joined << 8 * joined) + 1)
        values >>= word(8 * joined)
        if 2 * joined < digits:
            values &= word(int.from_bytes((b"\0" * joined + b"\xff" * joined) * (4 // joined)))
    return values
