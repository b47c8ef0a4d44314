"""The standard streams, which may be closed, full, or a pipe that nobody reads."""

from __future__ import annotations

import errno
import os
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress


def stand_in_for_closed_streams() -> None:
    """Else Python drops the output in silence, and the next open file takes the stream's number.

    Input and output are opened the wrong way round, so that using them fails.
    """
    for name, mode, flags in (
        ("stdin", "r", os.O_WRONLY),
        ("stdout", "w", os.O_RDONLY),
        ("stderr", "w", os.O_WRONLY),
    ):
        if getattr(sys, name) is None:
            number = os.open(os.devnull, flags)
            os.set_inheritable(number, True)
            setattr(sys, name, os.fdopen(number, mode, errors="backslashreplace"))


@contextmanager
def naming(name: str) -> Iterator[None]:
    """Say which file or stream an error is about, as a failed read or write does not."""
    try:
        yield
    except OSError as error:
        error.filename = error.filename or name
        if error.errno == errno.EBADF:
            error.strerror = "It is closed"
        raise


def output(pieces: Iterable[str]) -> None:
    """Write to standard output, as bytes so that Windows writes the same file."""
    with naming("standard output"):
        for piece in pieces:
            rest = memoryview(piece.encode())
            while rest:  # an unbuffered stream may take only a part
                rest = rest[sys.stdout.buffer.write(rest) :]
        sys.stdout.flush()


def announce(text: str) -> None:
    """Write a line to standard error. The work goes on even if nobody can be told."""
    with suppress(OSError):
        print(text, file=sys.stderr, flush=True)
