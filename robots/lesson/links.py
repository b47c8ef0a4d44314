"""A scenario and its state as a URL fragment. docs/formats.md gives the format."""

from __future__ import annotations

import base64
import json
import re
import zlib
from typing import NamedTuple
from urllib.parse import unquote

from robots.core.generator import Recipe
from robots.core.messages import InputError
from robots.lesson.state import State

VERSION = 1
MAX_CHARACTERS = 200_000
MAX_INFLATED = 1_000_000

# Prose leaves its own punctuation on the end of a link.
_FRAGMENT = re.compile(r"#?v([1-9][0-9]{0,5})\.([A-Za-z0-9_-]*)[.,;:!?)\]>\"'\s]*")


class Link(NamedTuple):
    source: str | Recipe  # the text of robots.in, or what generates it
    state: State


def encode(link: Link) -> str:
    """The fragment without its "#", or InputError where the scenario is too large."""
    head, text = link.state.to_json(), link.source
    if isinstance(text, Recipe):
        head["recipe"], text = text._asdict(), ""
    payload = f"{json.dumps(head, separators=(',', ':'))}\n{text}".encode(errors="replace")
    if len(payload) <= MAX_INFLATED:
        packed = base64.urlsafe_b64encode(zlib.compress(payload, 9)).decode().rstrip("=")
        if len(packed) <= MAX_CHARACTERS:
            return f"v{VERSION}.{packed}"
    raise InputError("too_large_for_link")


def decode(fragment: str) -> Link:
    """What the fragment holds, or InputError."""
    match = _FRAGMENT.fullmatch(unquote(fragment))
    if not match:
        raise InputError("link_damaged")
    if int(match[1]) > VERSION:
        raise InputError("link_newer", version=match[1])
    inflater = zlib.decompressobj()
    try:
        payload = inflater.decompress(base64.urlsafe_b64decode(match[2] + "=="), MAX_INFLATED + 1)
    except (ValueError, zlib.error):
        raise InputError("link_damaged") from None
    if len(payload) > MAX_INFLATED:
        raise InputError("link_inflates", most=MAX_INFLATED)
    if not inflater.eof or inflater.unused_data:
        raise InputError("link_damaged")
    try:
        first_line, text = payload.decode().split("\n", 1)
        head = {**json.loads(first_line)}
        source = Recipe(**head.pop("recipe")) if "recipe" in head else text
    except (ValueError, TypeError, RecursionError):
        raise InputError("link_damaged") from None
    if isinstance(source, Recipe) and list(map(type, source)) != [str, int, int, int, int]:
        raise InputError("link_damaged")
    return Link(source, State.from_json(head))
