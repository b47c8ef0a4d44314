"""What the Write it view fetches when it is first opened, other than its scripts."""

from __future__ import annotations

from pathlib import Path
from typing import TypedDict

from robots.judge.suite import POINTS
from robots.lesson.words import languages, words_in
from robots.site.prerender import as_file

_SOLUTIONS = Path(__file__).parents[1] / "judge/solutions"


class EditorAssets(TypedDict):
    words: dict[str, dict[str, str]]  # by language
    stub: str
    model: str
    points: list[int]  # of each subtask


def editor_assets() -> bytes:
    stub, model = ((_SOLUTIONS / name).read_text("utf-8") for name in ("stub.py", "model.py"))
    words = {
        code: {f"write.{key}": text for key, text in words_in(code).table("page.write").items()}
        for code in languages()
    }
    content: EditorAssets = {
        "words": words,
        "stub": stub,
        "model": model,
        "points": [*POINTS.values()],
    }
    return as_file("en", content)
