"""A step: one thing that the student types, and everything that is known about it."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Literal

from lessons.formula.tree import Expr
from lessons.text import Phrase, Text
from lessons.units import ONE, Unit

if TYPE_CHECKING:
    from lessons.worksheet.values import Values

StepType = Literal["number", "expression", "equation", "choice"]
Sense = Literal["up", "down", "right", "left", "ccw", "cw", "tension"]
Pick = str | float
"""A choice's value: an SI number if the step has a unit, else the canonical word."""


@dataclass(frozen=True)
class Skill:
    """What progress is counted by, and what opens the theory at the right section."""

    id: str
    title: Text


@dataclass(frozen=True)
class Given:
    name: str
    value: float
    unit: Unit
    symbol: str
    aliases: tuple[str, ...] = ()
    meaning: Text | None = None


@dataclass(frozen=True)
class Origin:
    """Where a variable is measured from: it is zero at `at` and grows along `sense` (±1)."""

    at: float
    sense: int
    name: Text

    def local(self, position: float) -> float:
        return (position - self.at) * self.sense

    def position(self, local: float) -> float:
        return self.at + self.sense * local


@dataclass(frozen=True)
class Span:
    """Where an expression holds, in the coordinate that `At` and diagrams use. The first origin is the usual."""

    variable: str
    unit: Unit
    start: float
    end: float
    origins: tuple[Origin, ...]
    segment: int = 0

    def origin_of(self, route: Route) -> Origin:
        return route.origin or self.origins[0]


@dataclass(frozen=True)
class Route:
    """One way to a step's answer. An expression's variable, or a position, is measured from `origin`."""

    formula: Expr
    origin: Origin | None = None

    @cached_property
    def names(self) -> frozenset[str]:
        return self.formula.names()


@dataclass(frozen=True)
class Alternative:
    """Another answer that is right too, such as M_max with its sign. It is carried as the usual answer."""

    formula: Expr
    remark: Text | None = None


@dataclass(frozen=True)
class Ruling:
    """What a choice is told. With `pick`, the worksheet can be rebuilt from it even if it is wrong."""

    verdict: Literal["correct", "wrong", "unreadable"]
    pick: Pick | None = None
    message: Text | None = None
    cause: str | None = None
    marks: tuple[str, ...] = ()
    final: bool = False
    """It is wrong whatever was chosen before it, so no earlier choice need be asked for."""
    shown: Text | None = None
    """The pick in the student's language, where its canonical word is not fit to be read."""


@dataclass(frozen=True)
class Option:
    """An answer to offer in a list."""

    word: str
    label: Text


@dataclass(frozen=True)
class Choice:
    """`judge` gets the typed text, or the SI number if `pick` is one, and the values to judge it by.

    `free` is false for a question with one right answer, such as whether strength holds.
    """

    pick: Pick
    judge: Callable[[Pick, Values], Ruling]
    options: tuple[Option, ...] = ()
    free: bool = True
    pinned: Pick | None = None
    shown: Phrase | None = None


@dataclass(frozen=True, eq=False)
class Step:
    id: str
    type: StepType
    stage: str
    skill: Skill
    prompt: Text
    idea: Text
    """The first hint. It gives no number away."""
    symbol: str
    """As `base_subscript`; shown through `pretty`, and accepted wherever the id is."""
    unit: Unit = ONE
    routes: tuple[Route, ...] = ()
    """All give the same value; the first is the one that is shown. An equation's formula equals zero.

    A further route may use later steps: it is then tried only once the student has given those.
    """
    alternatives: tuple[Alternative, ...] = ()
    span: Span | None = None
    unknowns: tuple[str, ...] = ()
    """The steps that an equation is linear in. Those that come before it may be typed as numbers."""
    choice: Choice | None = None
    aliases: tuple[str, ...] = ()
    marks: tuple[str, ...] = ()
    """Ids of the figure items that the step is about."""
    figure: str | None = None
    """The figure to show beside the scheme while the step is open."""
    depends: tuple[str, ...] = ()
    """Choices that shaped the formula without appearing in it."""
    regardless_of: tuple[str, ...] = ()
    """Choices that lie behind its formula but leave its value the same, as the primary system leaves M."""
    leads_to: str | None = None
    """The result that this small step serves. A right result closes it."""
    optional: bool = False
    """Not asked in the walk, but open to check-my-step."""
    measured_like: str | None = None
    """A position: typed from the origin that the student used in that expression step."""
    sign_group: str | None = None
    """Steps of a group may all have the opposite sign; the first non-zero answer settles which."""
    period: float | None = None
    """Answers that differ by a multiple of it are the same, as directions are."""
    positive: Sense | None = None
    """What plus means, so that an answer may give its direction in words or by an arrow."""
    multiple_of: str | None = None
    """The later step that this number is a multiple of, so that `-2P` is read as −2."""
    times_stiffness: bool = False
    """It is asked times EI, so that `90/EI` is read as 90."""
    local_names: tuple[tuple[str, str], ...] = ()
    """(id, id meant): in a unit state, R_B means that state's reaction."""
    spelt_out: tuple[tuple[str, Expr], ...] = ()
    """Later steps that an equation may mention, each with its formula in the equation's unknowns."""
    closed_form: Expr | None = None
    """The exact value as a textbook writes it, such as 160 + 40π, in the step's unit."""
    note: Text | None = None
    """Shown with the question, such as the basis of a handbook figure."""
    tables: tuple[str, ...] = ()
    """Ids of the reference tables that the step reads: the app opens them and the note cites them."""

    @property
    def in_words(self) -> bool:
        """Whether it is a choice whose answer is a word, not a number."""
        return self.choice is not None and isinstance(self.choice.pick, str)


@dataclass(frozen=True)
class Stage:
    """`figures` are printed after its steps."""

    id: str
    title: Text
    figures: tuple[str, ...] = ()
