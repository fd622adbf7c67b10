"""What the Mohr integral and the force method need to know of a beam or a frame."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from lessons.common.statics.actions import Couple, Distributed, Force
from lessons.common.statics.ordinates import position
from lessons.common.statics.reactions import Unknown
from lessons.formula.parts import Source
from lessons.formula.tree import Expr
from lessons.text import Phrase, Text
from lessons.worksheet.step import Span
from solvers.planar.model import Load, Path, Structure
from solvers.planar.statics import InnerForce, Release, Statics


@dataclass(frozen=True)
class Bar:
    """A frame's member or a beam's segment. Its parameter t is the span's coordinate less `span.start`."""

    index: int
    path: Path
    span: Span
    source: Source
    heading: Text
    """Opens its prompts: "Member AB"."""
    ends: tuple[Phrase, Phrase]
    name: str = ""
    sign: int = 1
    """The lesson's M over the engine's."""
    sign_rule: Text | None = None
    """Which fibres a positive M stretches, where the student may take the other ones."""

    @property
    def number(self) -> int:
        return self.index + 1

    @property
    def label(self) -> str:
        """Its index in a symbol that has a number already: a member's name, or a segment's Roman numeral."""
        tens, ones = divmod(self.number, 10)
        return self.name or "X" * tens + ("", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX")[ones]

    @property
    def sign_group(self) -> str | None:
        return self.source.id if self.sign_rule else None

    def at(self, t: float) -> Expr:
        return position(self.span, self.span.start + t)


@dataclass(frozen=True)
class Spread:
    """A distributed load, and for each member under it the shares of its length at the member's ends."""

    load: Distributed
    members: Mapping[int, tuple[float, float]]


@dataclass(frozen=True)
class Loads:
    """In symbols, and as the engine takes them."""

    at_nodes: Sequence[tuple[str, Force | Couple]] = ()
    spread: Sequence[Spread] = ()
    planar: Sequence[Load] = ()


@dataclass(frozen=True)
class Removed:
    """A constraint replaced by an unknown. `sense` is −1 if that points against the usual direction."""

    release: Release
    sense: int = 1


@dataclass(frozen=True)
class Model:
    statics: Statics
    bars: Sequence[Bar]
    reactions: Sequence[Unknown]
    loads: Loads
    places: Mapping[str, str]
    """The nodes that have a name on the scheme, by that name."""
    lengthwise: Sequence[str] = ()
    """A beam's H reactions. They bend nothing, so `statics` has only the first and the force method none."""

    @property
    def structure(self) -> Structure:
        return self.statics.structure

    @property
    def is_beam(self) -> bool:
        return bool(self.lengthwise)

    def reaction(self, name: str) -> Unknown:
        return next(own for own in self.reactions if own.id == name)

    def name_of(self, node: str) -> str | None:
        return next((name for name, own in self.places.items() if own == node), None)

    def ends_at(self, node: str) -> list[InnerForce]:
        """M at the ends of the members that meet there."""
        members = self.structure.members
        return [
            InnerForce(index, 0.0 if members[index].start == node else self.bars[index].path.extent, "M")
            for index in self.statics.tree.meeting[node]
        ]

    def node_under(self, inner: InnerForce) -> str | None:
        member, extent = self.structure.members[inner.member], self.bars[inner.member].path.extent
        return member.start if inner.t == 0 else member.end if inner.t == extent else None

    def engine_sign(self, removed: Removed) -> int:
        """The engine's value of the released force when its unknown is 1."""
        inner = removed.release
        if isinstance(inner, InnerForce) and inner.component == "M":
            return removed.sense * self.bars[inner.member].sign
        return removed.sense
