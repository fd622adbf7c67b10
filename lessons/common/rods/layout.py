"""A bar or a shaft made regular: portions end to end, loads named and placed, segments between them."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import accumulate, pairwise
from string import ascii_uppercase
from typing import Literal

from lessons.common.loads import load_names
from lessons.common.rods import texts
from lessons.common.rods.schema import SENSE, Find
from lessons.formula.parts import Source
from lessons.problem.faults import KeyPath, ProblemError
from lessons.units import quantity

Pair = tuple[float | None, float | None]
"""For a positive and for a negative stress."""


@dataclass(frozen=True)
class Portion:
    """Of one cross-section and material. `size` is an area or a diameter; None if it is to be designed."""

    number: int
    length: float
    round: bool
    size: float | None
    bore_ratio: float | None
    modulus: float | None
    allowable: Pair

    @property
    def source(self) -> Source:
        return Source(f"portion-{self.number}", texts.PORTION(number=self.number))

    def path(self, *keys: str) -> KeyPath:
        return ("portions", self.number - 1, *keys)


@dataclass(frozen=True)
class Load:
    """`size` is a force or a torque, or else a power; a balancing torque is still to be found."""

    name: str
    size: float
    at: float
    sense: int
    form: Literal["plain", "power", "balancing"] = "plain"


@dataclass(frozen=True)
class Segment:
    number: int
    start: float
    end: float
    portion: Portion

    @property
    def length(self) -> float:
        return self.end - self.start

    @property
    def source(self) -> Source:
        return Source(f"segment-{self.number}", texts.SEGMENT(number=self.number))


@dataclass(frozen=True)
class Sought:
    name: str
    at: float
    sense: int


@dataclass(frozen=True)
class Layout:
    portions: Sequence[Portion]
    joints: Sequence[float]
    """The ends of the portions, from zero."""
    loads: Sequence[Load]
    left: bool
    right: bool
    sought: Sequence[Sought]

    @property
    def length(self) -> float:
        return self.joints[-1]

    @cached_property
    def points(self) -> dict[float, str]:
        """The boundaries of the segments, lettered from the left."""
        places = sorted({*self.joints, *(load.at for load in self.loads)})
        return {at: f"{ascii_uppercase[n % 26]}{n // 26 or ''}" for n, at in enumerate(places)}

    @cached_property
    def segments(self) -> list[Segment]:
        return [
            Segment(number, start, end, self.portions[sum(joint <= start for joint in self.joints) - 1])
            for number, (start, end) in enumerate(pairwise(self.points), 1)
        ]

    @property
    def clamps(self) -> list[float]:
        return [at for at, held in ((0.0, self.left), (self.length, self.right)) if held]

    @property
    def outward(self) -> int:
        """The way from the section that displacements are counted from."""
        return -1 if self.right and not self.left else 1

    def segments_of(self, portion: Portion) -> list[Segment]:
        return [segment for segment in self.segments if segment.portion is portion]

    def extent(self, part: Portion | Segment) -> str:
        """By its end points, as `A–C`."""
        own = [part] if isinstance(part, Segment) else self.segments_of(part)
        return f"{self.points[own[0].start]}–{self.points[own[-1].end]}"


def bore_ratio_of(
    number: int, diameter: float | None, bore: float | None, ratio: float | None
) -> float | None:
    path = ("portions", number - 1, "bore" if bore else "bore_ratio")
    if bore and (ratio or diameter is None):
        raise ProblemError(texts.BORE_OR_RATIO, path)
    found = bore / diameter if bore and diameter else ratio
    if found and found >= 1:
        raise ProblemError(texts.BORE_TOO_WIDE, path)
    return found or None


def lay_out(
    portions: Sequence[Portion],
    loads: Sequence[tuple[Load, str]],
    fixed: Sequence[str],
    find: Sequence[Find],
    taken: Iterable[str],
) -> Layout:
    """Each load comes with the letter to name it by if its name is empty; a name in `taken` is not used."""
    if not portions:
        raise ProblemError(texts.NO_PORTIONS, ("portions",))
    joints = [float(f"{at:.12g}") for at in accumulate((p.length for p in portions), initial=0.0)]
    near, known = 1e-7 * joints[-1], list(joints)
    for portion in portions:
        if portion.length <= 10 * near:
            raise ProblemError(texts.TOO_SHORT, portion.path("length"))

    def place(at: float, path: KeyPath) -> float:
        same = next((point for point in known if abs(at - point) <= near), None)
        if same is not None:
            return same
        if not 0 < at < joints[-1]:
            raise ProblemError(texts.OFF_ROD(at=quantity(at, "m"), length=quantity(joints[-1], "m")), path)
        known.append(at)
        return at

    names = load_names([(load.name or None, letter) for load, letter in loads], taken)
    placed = [
        replace(
            load,
            name=names[index],
            size=abs(load.size),
            at=place(load.at, ("loads", index, "at")),
            sense=-load.sense if load.size < 0 else load.sense,
        )
        for index, (load, _) in enumerate(loads)
        if load.size or load.form == "balancing"
    ]
    sought = [
        Sought(wanted.name, place(wanted.at, ("find", index, "at")), SENSE[wanted.dir])
        for index, wanted in enumerate(find)
    ]
    return Layout(portions, joints, placed, "left" in fixed, "right" in fixed, sought)
