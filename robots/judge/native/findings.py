"""What a second build, with run-time checks, finds when it runs a failing input."""

from __future__ import annotations

from pathlib import Path
from typing import NamedTuple

from robots.core.messages import Message
from robots.judge.outcome import clipped


class Finding(NamedTuple):
    line: int
    sentence: Message
    code: str  # This is the text of the line.

    @classmethod
    def at(cls, source: Path, line: int, cause: Message) -> Finding:
        lines = source.read_bytes().splitlines()
        code = b"".join(lines[line - 1 : line]).decode(errors="replace").strip()
        sentence = Message("judge.finding.at", line=str(line), name=source.name, cause=cause)
        return cls(line, sentence, clipped(code, 200))


class Inspection(NamedTuple):
    summary: Message
    findings: tuple[Finding, ...] = ()
    line: int | None = None  # Of all the findings' lines, this one is most likely at fault.

    @property
    def sentences(self) -> list[Message]:
        return [self.summary, *(finding.sentence for finding in self.findings)]
