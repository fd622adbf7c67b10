"""Figures as geometry. The terminal and the note each draw this one description.

Coordinates have x to the right and y up; angles are radians, counter-clockwise from +x.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Literal

from lessons.text import Phrase, Text
from lessons.units import Unit

Point = tuple[float, float]
Role = Literal["body", "load", "reaction", "result", "guide", "wrong"]


@dataclass(frozen=True, kw_only=True)
class Item:
    """`id` is what a step or a diagnosis marks."""

    id: str = ""
    label: Phrase = ""
    role: Role = "body"


@dataclass(frozen=True)
class Member(Item):
    """A bar's axis; with `center`, an arc counter-clockwise from `start` to `end`.

    `thickness` (0 to 1, of the thickest portion) draws the outline of a stepped bar in a linear scheme.
    """

    start: Point
    end: Point
    center: Point | None = None
    thickness: float = 0.0


@dataclass(frozen=True)
class Support(Item):
    """`angle` points from the ground to the structure."""

    at: Point
    kind: Literal["pin", "roller", "fixed"]
    angle: float


@dataclass(frozen=True)
class Hinge(Item):
    at: Point


@dataclass(frozen=True)
class Force(Item):
    """An arrow of a fixed size that acts at `at` along `angle`."""

    at: Point
    angle: float


@dataclass(frozen=True)
class Couple(Item):
    at: Point
    counter_clockwise: bool


@dataclass(frozen=True)
class Torque(Item):
    """A twisting couple, drawn as its vector (a double arrow) along `angle`."""

    at: Point
    angle: float


@dataclass(frozen=True)
class Spread(Item):
    """A distributed load along `angle`, on a line or an arc. A negative intensity points the other way."""

    start: Point
    end: Point
    angle: float
    intensities: tuple[float, float] = (1.0, 1.0)
    center: Point | None = None


@dataclass(frozen=True)
class Wheel(Item):
    """A gear or pulley on a linear scheme; `size` is 0 to 1, of the largest."""

    at: Point
    size: float = 1.0


@dataclass(frozen=True)
class Dimension(Item):
    start: Point
    end: Point


@dataclass(frozen=True)
class Cut(Item):
    """A section through a member that runs along `angle`; `label` is the variable, measured from `origin`."""

    at: Point
    angle: float = 0.0
    origin: Point | None = None


@dataclass(frozen=True)
class Dot(Item):
    """A named point. Without `visible`, only its label is drawn."""

    at: Point
    visible: bool = True


@dataclass(frozen=True)
class Line(Item):
    """A polyline to scale: an axis, a vector of a force polygon, a deflected shape, a curve of a plot."""

    points: Sequence[Point]
    arrow: bool = False
    dashed: bool = False


@dataclass(frozen=True)
class Shape(Item):
    """A filled polygon; a `hole` is cut out of the shapes before it."""

    points: Sequence[Point]
    hole: bool = False


@dataclass(frozen=True)
class Ordinates(Item):
    """A diagram laid off along a member: hatching from each point of `base` to the same one of `tips`.

    `values` label some of the tips, by index. `ends` name the member's nodes, for a value that could be
    taken for another member's.
    """

    base: Sequence[Point]
    tips: Sequence[Point]
    values: Sequence[tuple[int, Phrase]] = ()
    ends: tuple[Phrase, Phrase] = ("", "")


@dataclass(frozen=True)
class Scheme:
    """With `span` it is linear: everything lies on y = 0, and it shares its x scale with diagrams."""

    id: str
    title: Text
    items: Sequence[Item]
    span: tuple[float, float] | None = None


@dataclass(frozen=True)
class Piece:
    start: float
    end: float
    curve: Callable[[float], float]
    wrong: bool = False


@dataclass(frozen=True)
class Ordinate:
    """A value to write on a diagram. At a jump, `side` says which: −1 just left of `at`, +1 just right."""

    at: float
    value: float
    side: int = 0


@dataclass(frozen=True)
class Diagram:
    """An epure over `span`, in SI values. Stretches with no piece are not earned yet.

    `symbol` heads it in the terminal and `title` captions it in the note; `flipped` draws positive downward.
    """

    id: str
    title: Text
    symbol: str
    unit: Unit
    span: tuple[float, float]
    pieces: Sequence[Piece]
    ordinates: Sequence[Ordinate] = ()
    flipped: bool = False


@dataclass(frozen=True)
class Plot:
    """Lines and dots on two axes with independent scales, in the units that the axis labels name."""

    id: str
    title: Text
    x_label: Phrase
    y_label: Phrase
    items: Sequence[Line | Dot]


@dataclass(frozen=True)
class Stack:
    """Diagrams to be seen together, such as the two that a Mohr integral multiplies."""

    id: str
    title: Text
    diagrams: Sequence[Diagram]


Figure = Scheme | Diagram | Plot | Stack
