"""Recognise what is not an input: a binary file by its first bytes, a link or code by its text."""

from __future__ import annotations

import re

from robots.core.messages import InputError

_SEARCHED = 1 << 16
_ZIP = rb"PK(?:\x03\x04|\x05\x06|\x07\x08)"
# The first match wins. Each is strict enough that no title above a header can pass for it.
_SIGNATURES = (
    ("workbook", _ZIP + rb".*?(?:xl/(?:work|_rels|styles|theme)|opendocument\.spreadsheet)"),
    ("document", _ZIP + rb".*?(?:word/(?:document|_rels)|opendocument\.text)|\{\\rtf"),
    ("office", _ZIP + rb".{26}\[Content_Types\]|\xd0\xcf\x11\xe0\xa1\xb1"),
    ("zip", _ZIP),
    ("archive", rb"Rar!\x1a\x07|7z\xbc\xaf\x27\x1c|.{257}ustar(?:\x00|  \x00)"),
    ("compressed", rb"\x1f[\x8b\x9d]|BZh[1-9]1AY&SY|\xfd7zXZ\x00|\x28\xb5\x2f\xfd|\x04\x22M\x18"),
    ("pdf", rb"\s*%PDF-\d"),
    ("image", rb"\x89PNG|\xff\xd8\xff|GIF8[79]a|RIFF.{4}WEBP|II\*\x00|MM\x00\*|BM.{4}\x00{4}"),
    ("image", rb"\x00.{3}ftyp(?:hei[cx]|mif1|avif)|(?:<[?!][^>]*+>\s*+)*+<svg\b"),
    ("binary", rb"\x7fELF|\x93NUMPY|\x00asm|SQLite format 3\x00"),
)
_CONTROL = r"[\x01-\x08\x10-\x19]"
_NUMBERS = r"(?m)^[ \t]*+\d++[ \t,]++\d"
_LINK = r"#v1\.[A-Za-z]|://[^\s#]{0,2000}+#v1\."
_SOURCE = r"""(?mx) ^[ \t]*+ (?:
      \#[ \t]*include[ \t]*[<"] | \#!/ | \#define\b | using[ ](?:namespace|System)\b
    | import[ ][\w.{"(*] | from[ ][\w.]++[ ]import\b | package[ ][\w.]++;?$
    | (?:def|fn|func|fun|function)[ ]\w++[ ]?\( | (?:public|private)[ ](?:static|class)\b
    | (?:class|struct)[ ]\w++[ ]?[:{(] | (?:for|while|if)[ ]?\( | for[ ][\w, ]{1,40}[ ]in[ ].*:$
    | (?:program|uses)[ ]\w++; | <\?php | <(?i:!doctype|html)\b )
    | \b(?:int|void|bool)[ ](?:main|putaway)[ ]?\( | \b(?:input|readline)\(\) | \bscanf\(
    | \bcin[ ]?>>"""


def refuse_binary(head: bytes, opening: str) -> None:
    """Raise unless these first bytes, which decode to `opening`, may be text."""
    for kind, signature in _SIGNATURES:
        if re.match(signature, head[:_SEARCHED], re.DOTALL):
            raise InputError(f"is_{kind}")
    is_mostly_zeros = opening.count("\0") > 32 and not re.search(r"\d", opening)
    if is_mostly_zeros or len(re.findall(_CONTROL, opening)) > 3:
        raise InputError("is_binary")


def refuse_link_or_code(text: str) -> None:
    """Raise if this text, which could not be read as an input, is a link or source code."""
    # A link that stands beside lines of numbers is a remark, and not the cause of the refusal.
    if re.search(_LINK, text[:_SEARCHED]) and not re.search(_NUMBERS, text[:_SEARCHED]):
        raise InputError("is_link")
    if re.search(_SOURCE, text[:_SEARCHED]):
        raise InputError("is_source")
