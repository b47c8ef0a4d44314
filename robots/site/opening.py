"""What the page needs before Python is ready: its wording, and the first example, solved."""

from __future__ import annotations

from robots.core.generator import FAMILIES, MAX_SEED, SUBTASKS
from robots.core.greedy import RULES
from robots.lesson.examples import EXAMPLES
from robots.lesson.session import PAGE_LIMITS, Look, Session, to_json
from robots.lesson.state import State
from robots.lesson.words import words_in

_PLOT_SIZES = {"narrow": (350, 340), "wide": (700, 400)}


def opening(language: str) -> bytes:
    words, session = words_in(language), Session()
    first = next(iter(EXAMPLES.values()))
    content = {
        "words": words.table("page"),
        "examples": {
            name: {"text": example.text, "state": example.opens_on.to_json()}
            for name, example in EXAMPLES.items()
        },
        "rules": list(RULES),
        "families": list(FAMILIES),
        "subtasks": {number: counts._asdict() for number, counts in SUBTASKS.items()},
        "most": {**PAGE_LIMITS._asdict(), "seed": MAX_SEED},
        "answer": session.load([first.text.encode()]),
        "scenes": {name: session.scene(Look(State(), size)) for name, size in _PLOT_SIZES.items()},
    }
    return to_json(words, content).encode()
