"""What the side panel of each view is given. A Message reaches the page as its sentence."""

from __future__ import annotations

from typing import Literal, TypedDict

from robots.core.messages import Message
from robots.core.problem import Kind

Tone = Literal["plain", "good", "bad"]


class NoPanel(TypedDict):
    """A view that has nothing to show here."""


class RefusalPanel(TypedDict):
    """Why a view cannot show this problem."""

    refusal: Message


class Paging(TypedDict):
    label: Message
    previous: int | None  # the first row of that page
    next: int | None


class ScheduleRow(TypedDict):
    robot: str
    kind: Kind
    toys: list[str]  # one for each of the table's minutes; "" where the robot is idle


class ScheduleTable(TypedDict):
    minutes: list[int]
    paging: Paging | None
    rows: list[ScheduleRow]


class ProbeBar(TypedDict):
    """A trial of the binary search. Its range is given in fractions of the first range."""

    k: int
    enough: bool
    low: float
    high: float
    label: Message


class GreedyPanel(TypedDict):
    k: int
    most_k: int
    trial: Message
    works: bool
    code: list[Message]
    probes: list[ProbeBar]
    verdict: Message
    is_worse: bool
    mistake: int | None  # the step at which the rule goes wrong
    can_break: bool


class CodeLine(TypedDict):
    """The line of the pseudocode that a step carries out."""

    line: int


class ProofPanel(TypedDict):
    corner: tuple[int, int]  # its least weight and size
    is_bottleneck: bool
    toys: Message
    robots: Message
    formula: str
    verdict: Message
    tone: Tone


class FloorToy(TypedDict):
    toy: str
    dot: str  # a dot goes by the name of the first of its equal toys
    label: Message


class RobotLoad(TypedDict):
    robot: str
    kind: Kind
    label: Message
    limit: str
    toys: list[str]


class AttemptPanel(TypedDict):
    floor: list[FloorToy]
    robots: list[RobotLoad]
    time: Message
    won: bool


ScenePanel = GreedyPanel | ProofPanel | RefusalPanel | NoPanel
StepPanel = ScheduleTable | CodeLine | AttemptPanel | NoPanel
