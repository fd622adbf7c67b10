"""What a kind of rod tells the shared steps, and what those steps hand on to each other."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, field

from lessons.common.rods.layout import Layout, Load, Pair, Portion, Segment, Sought
from lessons.common.rods.wording import Wording
from lessons.formula.parts import Source
from lessons.formula.tree import Expr, amount
from lessons.worksheet.builder import Builder
from lessons.worksheet.step import Sense, Skill


@dataclass(frozen=True)
class Quantity:
    """How a family of steps is named and shown: `id_1` with the symbol `symbol_1`, also typed as `alias_1`."""

    id: str
    symbol: str
    unit: str
    skill: Skill
    aliases: tuple[str, ...] = ()
    positive: Sense | None = None

    def of(self, index: object) -> str:
        return f"{self.id}_{index}"


@dataclass(frozen=True)
class Section:
    """What a force is divided by for its stress, and for its strain: A and A, or Wp and Jp."""

    strength: Expr
    rigidity: Expr


@dataclass(frozen=True)
class Limits:
    """The `design` table. `stiffness` limits a bar's displacement, or a shaft's twist per length."""

    task: str = "check"
    allowable: Pair = (None, None)
    limit: Pair = (None, None)
    safety_factor: float | None = None
    stiffness: float | None = None
    series: str | None = None


@dataclass(frozen=True)
class Kind:
    words: Wording
    twisted: bool
    reaction: Quantity
    force: Quantity
    stress: Quantity
    deformation: Quantity
    displacement: Quantity
    modulus: str
    load_letter: str
    area_letter: str
    add_section: Callable[[Walk, Portion, Expr], Section]
    """Adds the steps from a portion's size to its section."""
    size_by_strength: Callable[[Walk, Portion, Expr, Expr], Expr]
    """From the magnitude of the internal force and the allowable stress."""
    sign: int = 1
    """−1 where an internal force is positive when it points into the cut."""

    def powers(self, portion: Portion) -> tuple[int, int]:
        """The powers of its size that a section's strength and rigidity grow with."""
        return (3, 4) if self.twisted else (2, 2) if portion.round else (1, 1)

    def rigidity(self, portion: Portion) -> float:
        """In proportion to the true one among the portions of a rod."""
        power = self.powers(portion)[1]
        share = math.pi / 4 * (1 - (portion.bore_ratio or 0) ** power) if portion.round else 1
        return share * (portion.size or 1) ** power


@dataclass(frozen=True)
class Action:
    """A load, a reaction, or a segment's weight at its middle. `along` is its value along +x."""

    source: Source
    along: Expr
    at: float


@dataclass(frozen=True)
class Base:
    """The unknown that sizes or loads are multiples of, and the value that it has in the file."""

    letter: str
    value: float


@dataclass
class Walk:
    """Formulas are kept by the number of their portion or segment."""

    sheet: Builder
    kind: Kind
    layout: Layout
    limits: Limits
    loads: list[Action] = field(default_factory=list)
    reactions: list[Action] = field(default_factory=list)
    weights: dict[int, Expr] = field(default_factory=dict)
    gravity: int = 0
    """The sense of the rod's own weight along x, if it counts."""
    lengths: dict[int, Expr] = field(default_factory=dict)
    moduli: dict[int, Expr] = field(default_factory=dict)
    bores: dict[int, Expr] = field(default_factory=dict)
    sections: dict[int, Section] = field(default_factory=dict)
    forces: dict[int, tuple[Expr, ...]] = field(default_factory=dict)
    """One value, or those at the start and the end of a segment that has weight."""
    allowables: dict[int, tuple[Expr, Expr]] = field(default_factory=dict)
    spent: dict[int, Expr] = field(default_factory=dict)
    """How much of a segment's allowable stress its weight takes, whatever the size or the load."""
    rate_limit: Expr | None = None
    base: Base | None = None
    displacements: dict[str, list[tuple[str, int]]] = field(default_factory=dict)
    """By point: the steps that give its displacement, each with the sign that it has on the diagram."""

    def datum(self, name: str, value: float, unit_name: str, symbol: str | None = None) -> Expr:
        """A given, or a nameless amount if the file uses that name for something else."""
        known = self.sheet.sheet.givens.get(name)
        if name in self.sheet.sheet.by_id or (known and not math.isclose(known.value, value)):
            return amount(value, unit_name)
        return self.sheet.given(name, value, unit_name, symbol=symbol)

    def spare(self, *aliases: str) -> tuple[str, ...]:
        """Those of `aliases` that would not be mistaken for a given, a load or a displacement to find."""
        named: tuple[Load | Sought, ...] = (*self.layout.loads, *self.layout.sought)
        taken = {name.replace("_", "") for name in (*self.sheet.sheet.givens, *(own.name for own in named))}
        return tuple(alias for alias in aliases if alias.replace("_", "") not in taken)

    def aliases(self, quantity: Quantity, index: object) -> tuple[str, ...]:
        return self.spare(*(f"{alias}_{index}" for alias in quantity.aliases))

    def segment_aliases(self, quantity: Quantity, segment: Segment, suffix: str = "") -> tuple[str, ...]:
        """Besides its number, a segment goes by its end points: `T_AB`."""
        ends = self.layout.extent(segment).replace("–", "")
        letters = dict.fromkeys((quantity.id, quantity.symbol, *quantity.aliases))
        by_ends = (f"{letter}_{ends}_{suffix}".rstrip("_") for letter in letters)
        return (*self.aliases(quantity, f"{segment.number}_{suffix}".rstrip("_")), *self.spare(*by_ends))

    def unknown_load(self, unit_name: str) -> str | None:
        """The step that a force without a unit is a multiple of."""
        return None if unit_name else f"{self.kind.load_letter}_allow"

    def multiples(self, unit_name: str) -> tuple[tuple[str, str], ...]:
        """Among such multiples, a reaction stands for its own multiple."""
        points = () if unit_name else (self.layout.points[at] for at in self.layout.clamps)
        return tuple((self.kind.reaction.of(point), f"r_{point}") for point in points)

    def marks(self, portion: Portion) -> tuple[str, ...]:
        return tuple(segment.source.id for segment in self.layout.segments_of(portion))

    def where(self, part: Portion | Segment) -> dict[str, str]:
        """The placeholders `number` and `ends` of a prompt."""
        return {"number": str(part.number), "ends": self.layout.extent(part)}

    def allowable(self, segment: Segment, force: Expr) -> Expr:
        return self.allowables[segment.portion.number][self.sheet.value(force) < 0]
