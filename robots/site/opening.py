"""What the page needs before Python is ready: its wording, and the first example, solved."""

from __future__ import annotations

from typing import Annotated, TypedDict

from robots.core.generator import FAMILIES, MAX_SEED, SUBTASKS
from robots.core.greedy import RULES
from robots.core.problem import Counts
from robots.lesson.examples import EXAMPLES
from robots.lesson.replies import Look, StateFields, to_json
from robots.lesson.scenario import Answer
from robots.lesson.scene.model import Scene
from robots.lesson.session import PAGE_LIMITS, Session
from robots.lesson.state import VIEWS, State
from robots.lesson.words import words_in

_PLOT_SIZES = {"narrow": (350, 340), "wide": (700, 400)}


class OfferedExample(TypedDict):
    text: str
    state: StateFields


class Opening(TypedDict):
    language: str
    words: dict[str, str]
    examples: dict[str, OfferedExample]
    views: list[str]
    rules: list[str]
    families: list[str]
    subtasks: dict[int, Annotated[dict[str, int], Counts]]
    most: dict[str, int]  # by the field of a recipe
    answer: Answer
    scenes: dict[str, Scene]  # by the plot's size


def opening(language: str) -> bytes:
    words, session = words_in(language), Session()
    first = next(iter(EXAMPLES.values()))
    content: Opening = {
        "language": language,
        "words": words.table("page"),
        "examples": {
            name: {"text": example.text, "state": example.opens_on.to_json()}
            for name, example in EXAMPLES.items()
        },
        "views": list(VIEWS),
        "rules": list(RULES),
        "families": list(FAMILIES),
        "subtasks": {number: counts._asdict() for number, counts in SUBTASKS.items()},
        "most": {**PAGE_LIMITS._asdict(), "seed": MAX_SEED},
        "answer": session.load_text(first.text),
        "scenes": {name: session.scene(Look(State(), size)) for name, size in _PLOT_SIZES.items()},
    }
    return to_json(words, content).encode()
