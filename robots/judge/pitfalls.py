"""Find, in the text of a Python solution, two slips that give no error of their own."""

from __future__ import annotations

import ast
from collections.abc import Iterator
from typing import NamedTuple

from robots.judge.outcome import Hint


class Pitfall(NamedTuple):
    hint: Hint
    line: int


def pitfall_in(source: str) -> Pitfall | None:
    """
    >>> pitfall_in("for toy in floor:\\n    floor.remove(toy)")
    Pitfall(hint='looped_list', line=2)
    """
    try:
        module = ast.parse(source)
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        return None
    return next(_redefinitions(module), None) or next(_changes_in_loops(module), None)


def _redefinitions(module: ast.Module) -> Iterator[Pitfall]:
    names = set()
    for node in module.body:
        if isinstance(node, ast.FunctionDef):
            if node.name in names:
                yield Pitfall("defined_twice", node.lineno)
            names.add(node.name)


def _changes_in_loops(module: ast.Module) -> Iterator[Pitfall]:
    for loop in ast.walk(module):
        if isinstance(loop, ast.For):
            looped = ast.unparse(loop.iter).removeprefix("enumerate(").removesuffix(")")
            yield from _changes(loop.body, looped)


def _changes(block: list[ast.stmt], name: str) -> Iterator[Pitfall]:
    """A change does no harm in a block that ends by leaving the loop."""
    if block and isinstance(block[-1], ast.Break | ast.Return):
        return
    removals = (f"{name}.remove(", f"{name}.pop(", f"del {name}[")
    for statement in block:
        if isinstance(statement, ast.If):
            yield from _changes(statement.body, name)
            yield from _changes(statement.orelse, name)
        elif ast.unparse(statement).startswith(removals):
            yield Pitfall("looped_list", statement.lineno)
