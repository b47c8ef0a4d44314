"""The heap: the student sweeps with one, looks inside it, and then meets Python's own."""

from __future__ import annotations

from collections.abc import Callable

from robots.lesson.chapters import work
from robots.lesson.chapters.heap.in_python import python_stages
from robots.lesson.chapters.heap.sweeping import sweep_stages
from robots.lesson.chapters.heap.tree import tree_stages
from robots.lesson.chapters.staged import Stage, StagedChapter


class TheHeap(StagedChapter):
    key = "heap"
    example = work.EXAMPLE
    slots = work.K

    def stages(self) -> list[Callable[[], Stage]]:
        return [*sweep_stages(self), *tree_stages(self), *python_stages(self)]
