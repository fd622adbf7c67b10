"""The beam's points: clamp A, fillet B, weight C, hole D, prop E."""

from dataclasses import dataclass

from lessons.problem.faults import KeyPath, ProblemError
from lessons.topics.vibration import texts
from lessons.topics.vibration.schema import VibrationProblem
from lessons.units import quantity
from solvers.vibration import SteppedBeam

CLAMP, FILLET, WEIGHT, HOLE, PROP = "ABCDE"
PORTIONS = {"thin": True, "thick": False}
_WIDEST_STEP, _WIDEST_HOLE, _ROUNDEST_FILLET = 3.0, 0.4, 1.0


@dataclass(frozen=True)
class Layout:
    """`places` run from the clamp; `ratio` is the given D/d."""

    beam: SteppedBeam
    places: dict[str, float]
    ratio: float

    @property
    def loaded_end(self) -> float:
        """Beyond it nothing bends the beam."""
        return max(self.beam.prop, self.beam.weight_at)

    def is_bent(self, point: str) -> bool:
        return self.places[point] < self.loaded_end

    def portion_at(self, point: str) -> str:
        return "thin" if self.beam.is_thin(self.places[point]) else "thick"


def lay_out(problem: VibrationProblem) -> Layout:
    length, placed = problem.length, [0.0, problem.length]

    def place(at: float, path: KeyPath) -> float:
        """Two positions that differ only by rounding are one point."""
        at = next((other for other in placed if abs(other - at) <= 1e-7 * length), at)
        if not 0 < at <= length:
            raise ProblemError(texts.OFF_BEAM(at=quantity(at, "m"), length=quantity(length, "m")), path)
        placed.append(at)
        return at

    places = {CLAMP: 0.0, FILLET: place(problem.fillet.at, ("fillet", "at"))}
    places[WEIGHT] = place(problem.load.at, ("load", "at"))
    if problem.hole:
        places[HOLE] = place(problem.hole.at, ("hole", "at"))
    places[PROP] = place(problem.prop or length, ("prop",))
    beam = SteppedBeam(length, places[PROP], places[FILLET], places[WEIGHT], problem.fillet.thin == "left")
    return Layout(beam, dict(sorted(places.items(), key=lambda pair: pair[1])), problem.fillet.diameter_ratio)


def refuse_unsolvable(problem: VibrationProblem, layout: Layout) -> None:
    if layout.beam.weight_at == layout.beam.prop:
        raise ProblemError(texts.WEIGHT_ON_PROP, ("load", "at"))
    if not layout.is_bent(FILLET):
        raise ProblemError(texts.FILLET_UNLOADED, ("fillet", "at"))
    if not 1 < layout.ratio <= _WIDEST_STEP:
        raise ProblemError(texts.RATIO_RANGE(low=1, high=_WIDEST_STEP), ("fillet", "diameter_ratio"))
    if problem.fillet.radius_ratio > _ROUNDEST_FILLET:
        raise ProblemError(texts.RATIO_RANGE(low=0, high=_ROUNDEST_FILLET), ("fillet", "radius_ratio"))
    if problem.hole and problem.hole.diameter_ratio > _WIDEST_HOLE:
        raise ProblemError(texts.RATIO_RANGE(low=0, high=_WIDEST_HOLE), ("hole", "diameter_ratio"))
