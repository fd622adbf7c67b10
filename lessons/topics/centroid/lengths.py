"""Coordinates as sums of the parts' sizes, so that one placement gives both the drawing and the formula."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from fractions import Fraction

from lessons.formula.tree import Expr, amount, total


@dataclass(frozen=True)
class Size:
    """A dimension of the part numbered `part`."""

    letter: str
    part: int
    value: float

    @property
    def name(self) -> str:
        return f"{self.letter}_{self.part}"

    @property
    def length(self) -> Length:
        return Length({self: Fraction(1)})


@dataclass(frozen=True)
class Length:
    """Multiples of sizes, plus a nameless `offset`. Like terms cancel."""

    shares: Mapping[Size, Fraction] = field(default_factory=dict)
    offset: float = 0.0

    @property
    def value(self) -> float:
        return self.offset + sum(size.value * float(share) for size, share in self.shares.items())

    def __add__(self, other: Length) -> Length:
        shares = dict(self.shares)
        for size, share in other.shares.items():
            shares[size] = shares.get(size, 0) + share
        offset = round(self.offset + other.offset, 14)
        return Length({size: share for size, share in shares.items() if share}, offset)

    def __sub__(self, other: Length) -> Length:
        return self + other * -1

    def __mul__(self, factor: Fraction | int) -> Length:
        shares = {size: share * factor for size, share in self.shares.items() if factor}
        return Length(shares, self.offset * float(factor))

    def __truediv__(self, divisor: int) -> Length:
        return self * Fraction(1, divisor)

    def formula(self, symbol: Callable[[Size], Expr], unit: str) -> Expr:
        terms = (share.numerator * symbol(size) / share.denominator for size, share in self.shares.items())
        return total([amount(self.offset, unit), *terms])


Spot = tuple[Length, Length]
