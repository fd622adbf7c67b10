"""Sections of rolled profiles: how many of which family, and their W, A and I."""

from collections.abc import Callable
from dataclasses import dataclass

from lessons.common.sizing import texts
from lessons.formula.parts import Mistake, Part, Slip
from lessons.formula.tree import Expr, amount
from solvers.built_up import cross_inertia, tee_modulus
from solvers.profiles import Profile, profiles

WEAK_AXIS = Mistake("weak_axis", texts.WEAK_AXIS_TITLE, texts.WEAK_AXIS)
WRONG_ROW = Mistake("wrong_table_row", texts.WRONG_ROW_TITLE, texts.WRONG_ROW)
ONE_FOR_PAIR = Mistake("one_profile_for_pair", texts.ONE_FOR_PAIR_TITLE, texts.ONE_FOR_PAIR)
NEAR_FIBRE = Mistake("wrong_outer_fibre", texts.NEAR_FIBRE_TITLE, texts.NEAR_FIBRE)
OWN_AXES = Mistake("own_axes_of_angles", texts.TRANSFER_MISSING_TITLE, texts.TRANSFER_MISSING)
_HEAVIER = 1.2
"""Angles are found by trial, so one this much heavier than the lightest is still a fair choice."""


@dataclass(frozen=True)
class Rolled:
    family: str
    count: int

    @property
    def of_angles(self) -> bool:
        return self.family.endswith("angle")

    @property
    def is_pair(self) -> bool:
        """Two profiles side by side, whose moduli simply add up."""
        return self.count == 2 and not self.of_angles

    def modulus(self, profile: Profile) -> float:
        if self.family == "unequal-angle":
            return tee_modulus(profile["Ix"], profile["B"], profile["y0"])
        if self.family == "equal-angle":
            return cross_inertia(profile["Ix"], profile["A"], profile["z0"]) / profile["b"]
        return self.count * profile["Wx"]

    def least(self, suffices: Callable[[Profile], bool]) -> Profile | None:
        return min(filter(suffices, profiles(self.family).values()), key=lambda own: own["A"], default=None)

    def reaches(self, modulus: float) -> bool:
        return any(self.modulus(own) >= modulus * (1 - 1e-9) for own in profiles(self.family).values())

    def is_thrifty(self, profile: Profile, best: Profile) -> bool:
        if self.of_angles:
            return profile["A"] <= _HEAVIER * best["A"]
        # The "a" sizes are missing from newer tables, so the next plain size is no waste.
        table = list(profiles(self.family).values())
        return all(own.designation.endswith("a") for own in table[table.index(best) : table.index(profile)])

    def formulas(self, profile: Profile) -> tuple[Expr, Expr, Expr]:
        """W, A and I of the whole section."""
        area, inertia = self._read(profile, "A", "cm2"), self._read(profile, "Ix", "cm4")
        if self.family == "equal-angle":
            leg, whole = amount(profile["b"], "cm"), cross_inertia(inertia, area, amount(profile["z0"], "cm"))
            transferred = Part(whole, [Slip(OWN_AXES, 4 * inertia), Slip(ONE_FOR_PAIR, whole / 4)])
            return transferred / Part(leg, [Slip(NEAR_FIBRE, 2 * leg)]), self._all(area), transferred
        weak = Slip(WEAK_AXIS, self.count * amount(profile["Iy"], "cm4"))
        if self.family == "unequal-angle":
            leg, heel = amount(profile["B"], "cm"), amount(profile["y0"], "cm")
            modulus = tee_modulus(inertia, leg, heel)
            slips = [Slip(NEAR_FIBRE, 2 * inertia / fibre) for fibre in (heel, leg, leg / 2)]
            return (
                Part(modulus, [*slips, Slip(ONE_FOR_PAIR, modulus / 2)]),
                self._all(area),
                self._all(inertia, weak),
            )
        modulus = self._all(
            self._read(profile, "Wx", "cm3"), Slip(WEAK_AXIS, self.count * amount(profile["Wy"], "cm3"))
        )
        return modulus, self._all(area), self._all(inertia, weak)

    def _read(self, profile: Profile, column: str, unit_name: str) -> Part:
        table = list(profiles(self.family).values())
        row = table.index(profile)
        beside = table[max(row - 1, 0) : row] + table[row + 1 : row + 2]
        slips = [Slip(WRONG_ROW, amount(other[column], unit_name)) for other in beside]
        return Part(amount(profile[column], unit_name), slips)

    def _all(self, one: Expr, *slips: Slip) -> Part:
        return Part(self.count * one, [*slips, Slip(ONE_FOR_PAIR, one)])


ROLLED = {
    "i-beam": Rolled("i-beam", 1),
    "channel": Rolled("channel", 1),
    "two-i-beams": Rolled("i-beam", 2),
    "two-channels": Rolled("channel", 2),
    "two-channels-box": Rolled("channel", 2),
    "two-channels-back": Rolled("channel", 2),
    "two-unequal-angles": Rolled("unequal-angle", 2),
    "four-equal-angles": Rolled("equal-angle", 4),
}
