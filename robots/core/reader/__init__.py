"""Read robots.in, a piece at a time. `read` gives the problem or raises InputError.

`decoding` cuts the bytes into pieces, `scanning` turns a piece into numbers, and `in_order` puts
them in their lists. From the first piece that holds more than plain numbers, `pasted` takes over.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import chain

from robots.core.messages import InputError
from robots.core.problem import LARGEST, Counts
from robots.core.reader import transposed
from robots.core.reader.decoding import pieces
from robots.core.reader.in_order import MAX_GAP_BYTES, Gap, InOrder, Reading, notices_for, shown
from robots.core.reader.line_numbers import MAX_BYTES_SEARCHED, refuse_line_numbers
from robots.core.reader.scanning import scan

__all__ = ["Gap", "InOrder", "Reading", "notices_for", "read", "read_text", "shown"]
LONGEST_GAP = MAX_GAP_BYTES  # Release 1.0 used this name.


def read(chunks: Iterable[bytes], most: Counts = LARGEST) -> Reading:
    """Read the bytes of a robots.in, and refuse counts above `most`."""
    remaining, opening = pieces(chunks), list[bytes]()
    try:
        return _read_pieces(_recorded(remaining, opening), most)
    except InputError as error:
        if not error.message.key.startswith("error.is_"):  # Those errors name the cause already.
            refuse_line_numbers(chain(opening, remaining))
        raise


def read_text(text: str, most: Counts = LARGEST) -> Reading:
    return read([text.encode(errors="replace")], most)


def _recorded(remaining: Iterator[bytes], opening: list[bytes]) -> Iterator[bytes]:
    """Pass the pieces on, and keep the first ones in `opening`."""
    length = 0
    for piece in remaining:
        if length <= MAX_BYTES_SEARCHED:
            opening.append(piece)
        length += len(piece)
        yield piece


def _read_pieces(remaining: Iterator[bytes], most: Counts) -> Reading:
    reader, gap = InOrder(most), Gap()
    line, tail = 1, b""
    for piece in remaining:
        numbers = scan(piece, line)
        if numbers is None:
            # The import is late so that a clean file does not wait for it.
            from robots.core.reader.pasted.parser import read_pasted

            return read_pasted(reader, gap, line, chain([piece], remaining))
        reader.take(numbers.values, numbers.lines)
        gap.watch(piece, reader.place)
        line = numbers.next_line
        if len(reader.header) == 3 and (toys := reader.header[2]) <= transposed.MAX_TOYS:
            tail = (tail + piece)[-transposed.BYTES_PER_TOY * (toys + 1) :]
    problem, notices = reader.finish()
    return Reading(problem, notices + transposed.notices(tail.decode("latin-1"), problem))
