"""Run commands in scratch folders, by way of the warden."""

from __future__ import annotations

import json
import os
import subprocess
import sys
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Literal, NamedTuple

from robots.core.messages import InputError
from robots.judge.report import MEGABYTE

HERE = Path(__file__).parent
MOST_MEMORY = 2048 * MEGABYTE  # a program that takes more is stopped, to spare the computer

Command = Sequence[str | Path]


class Ending(NamedTuple):
    status: int  # negative for a signal
    stopped: Literal["timeout", "memory"] | None
    seconds: float  # by the clock, less any time in line for a processor
    memory: int
    output: str  # the start of each stream
    errors: str
    refusal: str  # why the command could not start


class Workshop:
    """A scratch folder, and the warden who runs things in it until `stack` closes."""

    def __init__(self, folder: Path, stack: ExitStack, script: Command, *extras: str) -> None:
        self.folder, self._stack = folder, stack
        # In a session of its own, the warden outlives a Ctrl+C or a closed terminal.
        self._warden = subprocess.Popen(
            [sys.executable, *script, folder, *extras],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            start_new_session=True,
        )
        stack.callback(self._warden.communicate)

    def for_python(self, modules: list[str]) -> Workshop:
        """One whose commands are Python files with a putaway, which import these modules."""
        return Workshop(self.folder, self._stack, ["-P", HERE / "harness.py"], *modules)

    @contextmanager
    def fresh_folder(self) -> Iterator[Path]:
        with TemporaryDirectory(dir=self.folder, ignore_cleanup_errors=True) as name:
            yield Path(name)

    def run(
        self, command: Command, folder: Path, seconds: float, source: str | Path = os.devnull
    ) -> Ending:
        """The command starts with a whole path, and reads `source` as its standard input."""
        request = {
            "command": list(map(str, command)),
            "folder": str(folder),
            "input": str(source),
            "seconds": seconds,
            "memory": MOST_MEMORY,
        }
        assert self._warden.stdin and self._warden.stdout
        try:
            self._warden.stdin.write(json.dumps(request).encode() + b"\n")
            self._warden.stdin.flush()
            ending = Ending(**json.loads(self._warden.stdout.readline()))
        except (BrokenPipeError, ValueError):
            raise InputError("check_lost") from None
        if ending.refusal:
            raise InputError("check_start", name=str(command[0]), cause=ending.refusal)
        return ending


@contextmanager
def workshop() -> Iterator[Workshop]:
    if not hasattr(os, "fork"):
        raise InputError("check_system")
    scratch = TemporaryDirectory(prefix="robots-check-", ignore_cleanup_errors=True)
    with scratch as name, ExitStack() as stack:
        yield Workshop(Path(name).absolute(), stack, ["-I", "-S", HERE / "warden.py"])
