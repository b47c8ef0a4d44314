"""Text as people paste it is made plain, line for line. Brackets and words stay, for `pasted`."""

from __future__ import annotations

import re
import unicodedata
from typing import NamedTuple

from robots.core.reader.decoding import decode

_SEPARATORS = ',;|"`\u060c\u061b\uff0c\uff1b\u3001“”„«»\u2502'
_LINE_ENDS = "\n\x85\u2028\u2029"
_INVISIBLE = "\x00\x1a\u034f\ufe0e\ufe0f"  # besides Unicode's category Cf
_ASCII_FOR = dict(zip("（）［］｛｝【】：＝‘’", "()[]{}[]:=''", strict=True))
_FENCE = re.compile(r"(?:`{3,}|~{3,})(?:[ \t]*[A-Za-z][\w+.-]*)?")
# A comment that is never closed is matched too, or each /* would search the whole line again.
_COMMENT = re.compile(r"#.*|//.*|/\*.*?(?:\*/|$)", re.MULTILINE)
_LINE_COMMENT = re.compile(r"#.*|//.*")
_QUOTING = re.compile(r"^ *+>[> ]*+", re.MULTILINE)
_QUOTE_MARK = re.compile(r"'(?:(?<!\w')|(?!\w))")
_ESCAPE = re.compile(r"\\[nrt](?![a-z])")
_BOLD = re.compile(r"(?<![\w*])\*\*([^*\n]{1,80})\*\*(?!\w)")
_WHOLE_COMMENT = re.compile(r"\s*+/\*++(.*)\*/\s*+", re.DOTALL)
_MARGIN = re.compile(r"^[ \t]*+\*+", re.MULTILINE)


class Normalized(NamedTuple):
    text: str
    ends_in_comment: bool  # the piece was cut within a long line, and within its comment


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
        self[code] = plain = _ASCII_FOR.get(character, plain)
        return plain


def normalize(piece: bytes, *, starts_in_comment: bool) -> Normalized:
    """The piece without its comments, fences and quoting, and with a space for each separator."""
    text = "#" * starts_in_comment + decode(piece)
    if "```" in text or "~~~" in text:
        text = _FENCE.sub(" ", text)
    text = text.translate(_PlainCharacters())
    ends_in_comment = False
    if "#" in text or "/" in text:
        # A mark after the last character vanishes only if a comment is still running there.
        text = _COMMENT.sub(_without_comment, text + "\0")
        ends_in_comment = not text.endswith("\0")
        text = text.removesuffix("\0").replace("*/", " */")
    for sign, pattern, plain in (
        (">", _QUOTING, " "),
        ("\\", _ESCAPE, " "),
        ("'", _QUOTE_MARK, " "),
        ("**", _BOLD, r" \1 "),
    ):
        if sign in text:
            text = pattern.sub(plain, text)
    return Normalized(text, ends_in_comment)


def inside_comment(text: str) -> str | None:
    """If the text is one block comment, what it holds, on the same lines."""
    whole = _WHOLE_COMMENT.fullmatch(text)
    if not whole or "*/" in whole[1] or "/*" in whole[1]:
        return None
    return text[: text.index("/*")] + _MARGIN.sub("", whole[1].rstrip("*"))


def _without_comment(comment: re.Match[str]) -> str:
    text = comment.group()
    is_unclosed = text.startswith("/*") and not text.endswith("*/", 2)
    return _LINE_COMMENT.sub(" ", text) if is_unclosed else " "
