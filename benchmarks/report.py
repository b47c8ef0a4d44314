"""Print the results as Markdown, ready for docs/performance.md."""

from __future__ import annotations

from collections.abc import Sequence


def table(title: str, head: Sequence[str], rows: Sequence[Sequence[str]]) -> None:
    print(f"\n### {title}\n")
    for row in (head, ["---"] * len(head), *rows):
        print(f"| {' | '.join(row)} |", flush=True)


def ms(seconds: float) -> str:
    return f"{seconds * 1000:,.0f} ms"


def times(ratio: float) -> str:
    return f"{ratio:.2f}×"


def agree(name: str, *answers: int) -> None:
    if len(set(answers)) != 1:
        raise SystemExit(f"The answers for {name} differ: {answers}")
