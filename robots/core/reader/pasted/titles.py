"""Recognise titles: the lines of words that stand above the header or above a list."""

from __future__ import annotations

import re

from robots.core.reader.pasted.names import INDEX, PHRASE, TOYS, name_of

_LINE = re.compile(r"\S.*")
_WORD = re.compile(r"[^\W\d_]{2}|\ufffd")
_WORDS = re.compile(rf"{PHRASE}|[^\W\d][\w']*+")
_HEADING = re.compile(r"[^0-9]*+(?<![^ :*])(?:[0-9]{1,2}: *+)?(?=(?:[0-9]++ ++){2}[0-9])")
_NUMBERED = re.compile(r"([0-9]) [0-9 ]++[^0-9]++\1 -?[0-9]++(?! [0-9])")
_TITLES = ({"X"}, {"Y"}, {TOYS, "W", "S"})


def header_start(text: str) -> int:
    """Where the numbers begin, after any titles."""
    for line in _LINE.finditer(text):
        if _is_header(line.group()):
            return line.start() + _heading_length(line.group())
    return len(text)


def names_in(text: str) -> list[str]:
    return [name for word in _WORDS.findall(text) if (name := name_of(word))]


def is_title_of(line: str, lists: list[int]) -> bool:
    """Whether the line may stand above one of these lists: 0 is X, 1 is Y and 2 is the toys."""
    if re.search("[0-9]", line):
        return False
    names = names_in(line)
    if not names:
        return bool(_WORD.search(line)) or not line.strip("-=: ")
    columns = [name for name in names if name in ("W", "S")]
    return (
        INDEX not in names
        and columns in ([], ["W", "S"])
        and any({*names} <= _TITLES[number] for number in lists)
    )


def _is_header(line: str) -> bool:
    """Whether the line was meant as numbers. A mistyped header must not pass for a title."""
    tokens = line.split(maxsplit=20)[:20]
    numeric = [token.lstrip("+-").isdecimal() for token in tokens]
    if len(tokens) < 3:
        return all(numeric)
    with_digits = sum(any(map(str.isdecimal, token)) for token in tokens)
    if all(numeric[:2]) or all(numeric[-3:]) or (with_digits >= 2 and not _WORD.search(line)):
        return True
    return any(all(numeric[at : at + 7]) for at in range(len(tokens) - 6))


def _heading_length(line: str) -> int:
    """The length of a heading that has lost its line end, as in “Input: 3 2 10”."""
    heading = _HEADING.match(line)
    if not heading or not (_WORD.search(heading.group()) or "/*" in heading.group()):
        return 0
    if names_in(heading.group()) or "putaway" in heading.group():
        return 0
    # In “Input 1 … Output 1 3”, the second 1 shows that the first numbers the sample.
    return heading.end() + (2 if _NUMBERED.match(line, heading.end()) else 0)
