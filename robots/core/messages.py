"""Things to tell the user, as catalogue keys, so that they can be said in any language."""

from __future__ import annotations


class Message:
    """A key of the catalogue and the values of its fields. A value may be a Message too."""

    def __init__(self, key: str, /, **fields: object) -> None:
        self.key = key
        self.fields = fields

    def __repr__(self) -> str:
        return f"Message({self.key!r}, {self.fields})"


class InputError(ValueError):
    """The user's text, link or recipe is refused. `line` is the line at fault, if one is."""

    def __init__(self, key: str, /, line: int | None = None, **fields: object) -> None:
        # The line is passed as text, so that it gets no thousands separator.
        self.message = Message(f"error.{key}", line=str(line), **fields)
        self.line = line
        super().__init__(self.message)
