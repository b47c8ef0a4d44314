"""A script that runs one command at a time, and leaves nothing of it behind.

It is a process of its own for two reasons. A child's peak memory starts at its parent's, so the
parent must be small. And however the judge ends, the warden sees its input close and tidies up.
Requests and replies are lines of JSON; `processes.py` is the other end.
"""

from __future__ import annotations

import json
import os
import resource
import select
import signal
import sys
from collections.abc import Callable
from contextlib import suppress
from time import monotonic
from typing import Any, NoReturn

_MEGABYTE = 1 << 20
_STACK = 512 * _MEGABYTE
_LARGEST_FILE = 256 * _MEGABYTE
_KEPT_BYTES = 1 << 16  # of each stream
_LOOK_SECONDS = 0.05
_MOST_STRETCH = 10  # of the time limit, on a busy computer
_PR_SET_CHILD_SUBREAPER = 36
_DISMISSALS = signal.SIGTERM, signal.SIGHUP, signal.SIGINT


Start = Callable[[list[str]], None]  # runs a command in the child, and never returns


class _Dismissed(Exception):
    pass


def serve(scratch: str, start: Start) -> None:
    ended, wake = os.pipe()
    os.set_blocking(wake, False)
    signal.set_wakeup_fd(wake, warn_on_full_buffer=False)
    signal.signal(signal.SIGCHLD, lambda *_: None)
    for number in _DISMISSALS:
        signal.signal(number, _dismiss)
    if sys.platform == "linux":  # adopt the processes that leave their parent and their group
        with suppress(ImportError, OSError, AttributeError):
            import ctypes

            ctypes.CDLL(None).prctl(_PR_SET_CHILD_SUBREAPER, 1, 0, 0, 0)
    try:
        with suppress(_Dismissed, BrokenPipeError):
            for line in sys.stdin.buffer:
                print(json.dumps(_run(json.loads(line), start, ended)), flush=True)
    finally:
        import shutil

        shutil.rmtree(scratch, ignore_errors=True)
        os._exit(0)


def _dismiss(*_: object) -> NoReturn:
    raise _Dismissed


def _run(request: dict[str, Any], start: Start, ended: int) -> dict[str, Any]:
    pipes = [os.pipe() for _ in ("output", "errors", "refusal")]
    kept = {read: bytearray() for read, _ in pipes}
    began = monotonic()
    if not (child := os.fork()):
        _become(request, start, *(write for _, write in pipes))
    family, stopped, streams = _Family(child), None, set(kept)
    try:
        for _, write in pipes:
            os.close(write)
        look = began + min(_LOOK_SECONDS, request["seconds"])
        while True:
            ready = select.select([0, ended, *streams], [], [], max(look - monotonic(), 0))[0]
            if 0 in ready:  # no request comes during a run, so the judge is gone
                raise _Dismissed
            streams -= {read for read in streams & {*ready} if not _keep(read, kept[read])}
            elapsed = monotonic() - began
            if ended in ready:
                os.read(ended, 4096)
                family.note_wait(child)
                pid, status, usage = os.wait4(child, os.WNOHANG)
                if pid:
                    break
            if monotonic() >= look:
                look = monotonic() + _LOOK_SECONDS
                if family.survey() > request["memory"]:
                    stopped = "memory"
                if max(elapsed - family.waited, elapsed / _MOST_STRETCH) > request["seconds"]:
                    stopped = "timeout"
                if stopped:
                    family.kill()
                    _, status, usage = os.wait4(child, 0)
                    break
    finally:
        family.bury()
    for read, text in kept.items():
        os.set_blocking(read, False)
        with suppress(BlockingIOError):
            while len(text) < _KEPT_BYTES and _keep(read, text):
                pass
        os.close(read)
    output, errors, refusal = (text.decode(errors="replace") for text in kept.values())
    return {
        "status": os.waitstatus_to_exitcode(status),
        "stopped": stopped,
        "seconds": max(elapsed - family.waited, 0),
        "memory": usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024),
        "output": output,
        "errors": errors,
        "refusal": refusal,
    }


def _keep(stream: int, kept: bytearray) -> bool:
    """Read what has come, so that a writer never blocks. False at the end of the stream."""
    piece = os.read(stream, 1 << 16)
    kept += piece[: _KEPT_BYTES - len(kept)]
    return bool(piece)


def _become(
    request: dict[str, Any], start: Start, output: int, errors: int, refusal: int
) -> NoReturn:
    try:
        os.setsid()
        os.chdir(request["folder"])
        for number, stream in enumerate((os.open(request["input"], os.O_RDONLY), output, errors)):
            os.dup2(stream, number)
        # SIGXFSZ stays ignored, as Python has it: a full file is no crash, and an endless
        # writer is stopped by the clock.
        for number in (signal.SIGPIPE, signal.SIGCHLD, *_DISMISSALS):
            signal.signal(number, signal.SIG_DFL)
        signal.set_wakeup_fd(-1)
        for what, most in (
            (resource.RLIMIT_STACK, _STACK),
            (resource.RLIMIT_FSIZE, _LARGEST_FILE),
            (resource.RLIMIT_CORE, 0),
        ):
            hard = resource.getrlimit(what)[1]
            soft = most if hard == resource.RLIM_INFINITY else min(most, hard)
            with suppress(ValueError, OSError):
                resource.setrlimit(what, (soft, hard))
        os.environ.update(PWD=request["folder"], TMPDIR=request["folder"])
        start(request["command"])
    except OSError as error:
        os.write(refusal, str(error.strerror).encode())
    finally:
        os._exit(127)


class _Family:
    """A child and its descendants. Without /proc, only their process group is known."""

    def __init__(self, child: int) -> None:
        self.waited = 0.0  # the longest that any of them has stood in line for a processor
        self._child = child
        self._members, self._strangers = {child}, set[int]()

    def note_wait(self, member: int) -> None:
        with suppress(OSError, IndexError):
            self.waited = max(self.waited, int(_proc(member, "schedstat").split()[1]) / 1e9)

    def survey(self) -> int:
        """Look for new members, and give the memory that all of them hold."""
        self._find_members()
        pages = 0
        for member in self._members:
            self.note_wait(member)
            with suppress(OSError, IndexError):
                pages += int(_proc(member, "statm").split()[1])
        return pages * resource.getpagesize()

    def kill(self) -> None:
        with suppress(OSError):
            os.killpg(self._child, signal.SIGKILL)

    def bury(self) -> None:
        """End them all. Each orphan becomes the warden's child, so it waits until it has none."""
        self.kill()
        with suppress(ChildProcessError):
            while True:
                if not os.waitpid(-1, os.WNOHANG)[0]:
                    self._strangers.clear()  # one of them may have been adopted since
                    self._find_members()
                    for member in self._members:
                        with suppress(OSError):
                            os.kill(member, signal.SIGKILL)
                    self.kill()
                    select.select([], [], [], 0.002)

    def _find_members(self) -> None:
        with suppress(OSError):
            alive = {int(name) for name in os.listdir("/proc") if name.isdigit()}
            self._members &= alive
            self._strangers &= alive
            parents = {pid: _parent(pid) for pid in alive - self._members - self._strangers}
            while born := {
                pid
                for pid in parents.keys() - self._members
                if parents[pid] in self._members or parents[pid] == os.getpid()
            }:
                self._members |= born
            self._strangers |= parents.keys() - self._members


def _proc(pid: int, name: str) -> bytes:
    with open(f"/proc/{pid}/{name}", "rb", buffering=0) as file:
        return file.read()


def _parent(pid: int) -> int | None:
    try:
        return int(_proc(pid, "stat").rpartition(b")")[2].split()[1])
    except (OSError, IndexError):
        return None


if __name__ == "__main__":
    serve(sys.argv[1], lambda command: os.execv(command[0], command))
