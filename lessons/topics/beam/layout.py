"""A beam problem made regular: everything named, on the beam, and of a positive size."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from string import ascii_uppercase

from lessons.common.statics.reactions import HELD_BY, LINES
from lessons.common.structure.names import name_loads
from lessons.common.structure.stiffness import stiffness_of
from lessons.common.structure.texts import VALUE_OR_RATIO
from lessons.problem import texts as problem_texts
from lessons.problem.faults import KeyPath, ProblemError
from lessons.topics.beam import texts
from lessons.topics.beam.schema import BeamProblem, DistributedLoad, ForceLoad, Load
from lessons.units import quantity
from lessons.worksheet.step import Given
from solvers.beam import Beam, LineLoad, PointLoad, Reaction
from solvers.planar.model import direction

UP = math.pi / 2


@dataclass(frozen=True)
class Held:
    name: str
    type: str
    at: float

    @property
    def reactions(self) -> list[Reaction]:
        return [Reaction(f"{letter}_{self.name}", self.at, LINES[letter]) for letter in HELD_BY[self.type]]


@dataclass(frozen=True)
class Force:
    name: str
    size: float
    at: float
    angle: float


@dataclass(frozen=True)
class Couple:
    name: str
    size: float
    at: float
    sense: int


@dataclass(frozen=True)
class Spread:
    name: str
    sizes: tuple[float, float]
    start: float
    end: float
    angle: float


Placed = Force | Couple | Spread


@dataclass(frozen=True)
class Layout:
    length: float
    supports: list[Held]
    hinges: dict[str, float]
    loads: list[Placed]
    free_ends: dict[str, float]
    """Named only on a cantilever, whose check equation needs a point."""
    finds: Sequence[float] = ()
    """Where each displacement is wanted."""
    portions: Sequence[tuple[float, float, float]] = ()
    """(from, to, ratio) of the stiffness to `reference`, which is None while EI is unknown."""
    reference: float | None = None

    @cached_property
    def beam(self) -> Beam:
        reactions = [reaction for support in self.supports for reaction in support.reactions]
        loads = list(map(_solver_load, self.loads))
        return Beam(self.length, reactions, loads, list(self.hinges.values()), self.portions, self.finds)

    @property
    def loaded_lengthwise(self) -> bool:
        return any(not isinstance(load, Couple) and direction(load.angle)[0] for load in self.loads)


def _solver_load(load: Placed) -> PointLoad | LineLoad:
    if isinstance(load, Couple):
        return PointLoad(load.at, couple=load.sense * load.size)
    x, y = direction(load.angle)
    if isinstance(load, Force):
        return PointLoad(load.at, (load.size * x, load.size * y))
    first, last = load.sizes
    return LineLoad(load.start, load.end, (first * x, first * y), (last * x, last * y))


class _Ruler:
    """Puts positions on the beam. Two that differ only by rounding, as 10/3 and 3.333333333, are one point."""

    def __init__(self, length: float) -> None:
        self.length = length
        self.points = [0.0, length]

    def place(self, at: float, path: KeyPath) -> float:
        for point in self.points:
            if abs(at - point) <= 1e-7 * self.length:
                return point
        if not 0 < at < self.length:
            raise ProblemError(texts.OFF_BEAM(at=quantity(at, "m"), length=quantity(self.length, "m")), path)
        self.points.append(at)
        return at


def _naming(load: Load) -> tuple[str | None, str, object]:
    if isinstance(load, DistributedLoad):
        return load.name, "q", load.distributed
    return (load.name, "F", load.force) if isinstance(load, ForceLoad) else (load.name, "m", load.couple)


def lay_out(problem: BeamProblem, givens: Mapping[str, Given] | None = None) -> Layout:
    """Unnamed loads get names that are not those of `givens`."""
    ruler = _Ruler(problem.length)
    written = [support.name for support in problem.supports]
    spare = (
        name
        for round_ in range(40)
        for letter in ascii_uppercase
        if (name := f"{letter}{round_ or ''}") not in written
    )
    supports = []
    for index, support in enumerate(problem.supports):
        if support.name is not None and support.name in written[:index]:
            raise ProblemError(problem_texts.NAME_TAKEN(name=support.name), ("supports", index, "name"))
        at = ruler.place(support.at, ("supports", index, "at"))
        supports.append(Held(support.name or next(spare), support.type, at))
    hinges = sorted({ruler.place(at, ("hinges", index)) for index, at in enumerate(problem.hinges)})
    if any(at in (0, problem.length) for at in hinges):
        raise ProblemError(texts.HINGE_AT_END, ("hinges",))
    names = name_loads(list(map(_naming, problem.loads)), (own.name for own in problem.find), givens or {})
    loads = [_placed(load, names[index], ruler, ("loads", index)) for index, load in enumerate(problem.loads)]
    named_hinges = {next((s.name for s in supports if s.at == at), None) or next(spare): at for at in hinges}
    free_ends = {}
    if len(supports) == 1:
        free_ends[next(spare)] = problem.length if supports[0].at < problem.length / 2 else 0.0
    finds = [ruler.place(own.at, ("find", index, "at")) for index, own in enumerate(problem.find)]
    placed = [load for load in loads if load]
    return Layout(
        problem.length, supports, named_hinges, placed, free_ends, finds, *_stiffness(problem, ruler)
    )


def _stiffness(problem: BeamProblem, ruler: _Ruler) -> tuple[list[tuple[float, float, float]], float | None]:
    """Portions given as ratios may leave gaps, where the ratio is one; those given as values may not."""
    if not isinstance(problem.stiffness, tuple):
        return [], problem.stiffness
    ends: list[tuple[float, float]] = []
    for index, own in enumerate(problem.stiffness):
        if (own.value is None) == (own.ratio is None) or (own.value is None) != (
            problem.stiffness[0].value is None
        ):
            raise ProblemError(VALUE_OR_RATIO, ("EI", index))
        start, end = sorted(
            (ruler.place(own.start, ("EI", index, "from")), ruler.place(own.end, ("EI", index, "to")))
        )
        if start == end or any(start < last and first < end for first, last in ends):
            raise ProblemError(texts.PORTIONS_OVERLAP, ("EI", index))
        ends.append((start, end))
    stiffness = stiffness_of([(own.value, own.ratio or 1.0) for own in problem.stiffness], None)
    assert stiffness is not None
    if stiffness.reference and not math.isclose(sum(end - start for start, end in ends), problem.length):
        raise ProblemError(texts.PORTIONS_GAP, ("EI",))
    return [(*own, ratio) for own, ratio in zip(ends, stiffness.ratios, strict=True)], stiffness.reference


def _placed(load: Load, name: str, ruler: _Ruler, path: KeyPath) -> Placed | None:
    """None for a load of size zero, as variant tables have."""
    if isinstance(load, DistributedLoad):
        start, end = ruler.place(load.start, (*path, "from")), ruler.place(load.end, (*path, "to"))
        first, last = load.distributed if isinstance(load.distributed, tuple) else (load.distributed,) * 2
        if start == end or not (first or last):
            return None
        if start > end:
            start, end, first, last = end, start, last, first
        sign = 1 if max(first, last, key=abs) > 0 else -1
        return Spread(name, (sign * first, sign * last), start, end, load.dir + math.pi * (sign < 0))
    at = ruler.place(load.at, (*path, "at"))
    if isinstance(load, ForceLoad):
        return Force(name, abs(load.force), at, load.dir + math.pi * (load.force < 0)) if load.force else None
    sense = 1 if (load.dir == "ccw") == (load.couple > 0) else -1
    return Couple(name, abs(load.couple), at, sense) if load.couple else None
