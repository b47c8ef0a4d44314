"""What a painter is given. Its size is bounded by the screen, however many toys there are.

Places are fractions of the whole axis, from 0 to 1; lengths are CSS pixels.
static/types.d.ts describes the same shapes as they arrive in JavaScript.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

from robots.core.messages import Message
from robots.core.problem import Ints, Kind
from robots.lesson.state import Window
from robots.lesson.views.base import ViewName
from robots.lesson.views.panels import ScenePanel, StepPanel, Tone

# A robot's kind stands for its reach; no robot reaches what is "dead".
RegionKind = Literal["weak", "small", "corner", "dead"]


@dataclass
class Margins:
    left: float
    right: float
    bottom: float
    top: float


@dataclass
class Ruler:
    title: Message
    ticks: list[tuple[float, str]]


@dataclass
class Line:
    """All the robots of one kind that share a limit."""

    kind: Kind
    at: float
    badge_at: float | None
    robot: str


@dataclass
class Badge:
    """Where robots stand: above the plot for weak ones, to its right for small ones."""

    kind: Kind
    at: float
    low: float  # the span of the limits that it stands for
    high: float
    title: str
    caption: str
    robot: str | None
    width: float
    height: float


@dataclass
class Trip:
    step: int
    kind: Kind | None  # None: it only fades, since no one robot takes it
    to: float
    label: str
    remains: str | None  # the dot's label afterwards; None once the dot is empty


@dataclass
class Dot:
    """All the toys of one weight and size."""

    x: float
    y: float
    radius: float
    toy: str
    label: str
    on_lines: list[Kind]
    trips: list[Trip]
    mark: str  # what is written where it lay, once it has gone
    mark_kind: Kind | None


@dataclass
class Density:
    """Bytes for a grid of cells over the window, a row at a time from the bottom."""

    columns: int
    rows: int
    steps: list[int]
    levels: Ints  # a grid for each of `steps`: how full each cell still is
    small_share: Ints | None  # how much of each cell goes to small robots


@dataclass
class Region:
    kind: RegionKind
    left: float
    right: float
    bottom: float
    top: float


@dataclass
class Halo:
    x: float
    y: float
    radius: float
    alarm: bool


@dataclass
class Beam:
    """Lights every robot of one kind whose limit lies from `low` to `high`."""

    kind: Kind
    low: float
    high: float


@dataclass
class Spotlight:
    regions: list[Region]
    halos: list[Halo]
    beams: list[Beam]
    handle: tuple[float, float] | None


@dataclass
class Step:
    index: int
    sentences: list[Message]
    tone: Tone
    spotlight: Spotlight
    panel: StepPanel


@dataclass
class Scene:
    view: ViewName
    window: Window
    closest: float  # the narrowest window worth zooming to
    margins: Margins
    x: Ruler
    y: Ruler
    dead: Region
    lines: list[Line]
    badges: list[Badge]
    dots: list[Dot]
    density: Density | None
    legend: list[tuple[str, Message]]
    summary: list[Message]  # the plot in words
    edit_refusal: Message | None
    panel: ScenePanel
    last_step: int
    pace: float  # seconds a step
    step: int
    steps: list[Step]  # all of a short run; else only the current one
