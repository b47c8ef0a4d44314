"""The slow path: text as people paste it is made plain, line for line, and then scanned."""

from __future__ import annotations

import re
import unicodedata

from robots.core.decoding import decode
from robots.core.scanning import MAX_DIGITS, Numbers, scan

_SEPARATORS = ',;()[]{}|"`\u060c\u061b\uff0c\uff1b\u3001\uff08\uff09\uff3b\uff3d'
_LINE_ENDS = "\n\x85\u2028\u2029"
_INVISIBLE = "\x00\x1a\u034f\ufe0e\ufe0f"  # besides Unicode's category Cf
_FENCE = re.compile(r"(?:`{3,}|~{3,})(?:[ \t]*[A-Za-z][\w+.-]*)?")
_COMMENT = re.compile(r"#.*|//.*|/\*.*?\*/")
_NEEDLESS_START = re.compile(r"(?<!\S)(?:\+0*|0+)(?=[0-9]+(?!\S))")
_NOT_A_NUMBER = re.compile(rf"(?<!\S)(?![0-9]{{1,{MAX_DIGITS}}}(?!\S))\S+")
_WORD = re.compile(r"[^\W\d_]{2}|\ufffd")


class _PlainCharacters(dict[int, str]):
    """A table for str.translate that learns each character as it first comes."""

    def __missing__(self, code: int) -> str:
        plain = character = chr(code)
        if character in _LINE_ENDS:
            plain = "\n"
        elif character.isspace() or character in _SEPARATORS:
            plain = " "
        elif character in _INVISIBLE or unicodedata.category(character) == "Cf":
            plain = ""
        elif character.isdecimal():
            plain = str(unicodedata.decimal(character))
        self[code] = plain
        return plain


def tidy(piece: bytes, first_line: int, *, before_header: bool) -> tuple[Numbers, str | None]:
    """The piece's numbers, up to the first token that is no number; and that token."""
    text = _COMMENT.sub(" ", _without_fences(decode(piece)).translate(_PlainCharacters()))
    if before_header:
        text = _without_title(text)
    if numbers := scan(text.encode(), first_line):
        return numbers, None
    text = _NEEDLESS_START.sub("", text)
    stray = _NOT_A_NUMBER.search(text)
    numbers = scan(text[: stray.start() if stray else None].encode(), first_line)
    assert numbers is not None
    return numbers, stray.group() if stray else None


def _without_fences(text: str) -> str:
    return _FENCE.sub(" ", text) if "```" in text or "~~~" in text else text


def _without_title(text: str) -> str:
    lines = text.split("\n")
    for number, line in enumerate(lines):
        if _is_header(line):
            break
        lines[number] = ""
    return "\n".join(lines)


def _is_header(line: str) -> bool:
    """Whether the line was meant as numbers. A mistyped header must not pass for a title."""
    tokens = line.split(maxsplit=20)[:20]
    numeric = [token.lstrip("+-").isdecimal() for token in tokens]
    if len(tokens) < 3:
        return bool(tokens) and all(numeric)
    with_digits = sum(any(map(str.isdecimal, token)) for token in tokens)
    return all(numeric[:2]) or all(numeric[-3:]) or (with_digits >= 2 and not _WORD.search(line))
