"""Safety factors under a stress cycle. One model serves the rotating shaft and the vibrating beam."""

from dataclasses import dataclass

from solvers.combined import equivalent_stress
from solvers.scalar import S, cbrt, hypot
from solvers.sections import circle_modulus, diameter_for_bending


def notch_factor(sensitivity: S, full: S) -> S:
    """The share `sensitivity` (q, or a fillet's ξ) of what the `full` factor adds to one."""
    return 1 + sensitivity * (full - 1)


def part_factor(concentration: S, size: S | None, surface: S, hardening: S) -> S:
    """K: how many times the part's endurance limit is below the steel's. A press fit's has its size in it."""
    return concentration / (surface * hardening if size is None else size * surface * hardening)


def fatigue_safety(endurance: S, factor: S, amplitude: S, mean_factor: S, mean: S) -> S:
    return endurance / (factor * amplitude + mean_factor * mean)


def combined_safety(normal: S, shear: S) -> S:
    return normal * shear / hypot(normal, shear)


def first_diameter(moment: S, safety: S, endurance: S) -> S:
    """A first trial, which ignores stress raisers."""
    return diameter_for_bending(moment * safety, endurance)


def next_diameter(diameter: S, wanted: S, found: S) -> S:
    """Holds where the moments do not depend on the size."""
    return diameter * cbrt(wanted / found)


def holed_modulus(diameter: S, hole: S) -> S:
    return circle_modulus(diameter) - hole * diameter**2 / 6


def keyway_loss(diameter: S, width: S, depth: S) -> S:
    """What a keyway takes from either section modulus."""
    return width * depth * (diameter - depth) ** 2 / (2 * diameter)


@dataclass(frozen=True)
class Strength:
    """A steel's figures, for searching sizes."""

    yield_stress: float
    endurance: float
    mean_factor: float
    shear_endurance: float = 0.0
    shear_mean_factor: float = 0.0

    def safety(self, factor: float, amplitude: float, mean: float = 0.0, steady_shear: float = 0.0) -> float:
        """The lesser of the factors against yield and against fatigue, in a stressed section."""
        found = [self.yield_stress / equivalent_stress(amplitude + mean, steady_shear, "energy")]
        if amplitude or self.mean_factor * mean:
            found.append(fatigue_safety(self.endurance, factor, amplitude, self.mean_factor, mean))
        if self.shear_mean_factor * steady_shear:
            found.append(fatigue_safety(self.shear_endurance, 0.0, 0.0, self.shear_mean_factor, steady_shear))
        if len(found) == 3:
            found.append(combined_safety(found[1], found[2]))
        return min(found)
