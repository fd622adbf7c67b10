"""A straight beam as a planar structure, split at every characteristic point."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from solvers.planar.model import Constraint, Load, Member, NodeLoad, Point, SpreadLoad, Structure


@dataclass(frozen=True)
class Reaction:
    """A force along `angle`, or a couple if that is None."""

    name: str
    at: float
    angle: float | None


@dataclass(frozen=True)
class PointLoad:
    at: float
    force: Point = (0.0, 0.0)
    couple: float = 0.0


@dataclass(frozen=True)
class LineLoad:
    start: float
    end: float
    at_start: Point
    at_end: Point

    def intensity(self, x: float) -> Point:
        share = (x - self.start) / (self.end - self.start)
        qx, qy = (a + (b - a) * share for a, b in zip(self.at_start, self.at_end, strict=True))
        return qx, qy


@dataclass(frozen=True)
class Beam:
    """Positions that are one point must be equal floats. `stiffness` lists (start, end, EI)."""

    length: float
    reactions: Sequence[Reaction]
    loads: Sequence[PointLoad | LineLoad]
    hinges: Sequence[float] = ()
    stiffness: Sequence[tuple[float, float, float]] = ()
    sections: Sequence[float] = ()
    """Further points to split at, such as where a displacement is wanted."""

    @cached_property
    def points(self) -> list[float]:
        found = {
            0.0,
            self.length,
            *self.hinges,
            *self.sections,
            *(reaction.at for reaction in self.reactions),
        }
        for load in self.loads:
            found.update([load.at] if isinstance(load, PointLoad) else [load.start, load.end])
        for start, end, _ in self.stiffness:
            found.update([start, end])
        return sorted(found)

    @cached_property
    def node_at(self) -> dict[float, str]:
        return {x: str(index) for index, x in enumerate(self.points)}

    @cached_property
    def structure(self) -> Structure:
        """Member i is the segment from `points[i]` to `points[i + 1]`."""
        node = self.node_at
        return Structure(
            {name: (x, 0.0) for x, name in node.items()},
            [Member(node[a], node[b], None, self._stiffness_from(a)) for a, b in pairwise(self.points)],
            [Constraint(reaction.name, node[reaction.at], reaction.angle) for reaction in self.reactions],
            frozenset(node[x] for x in self.hinges),
        )

    def _stiffness_from(self, x: float) -> float:
        return next((value for start, end, value in self.stiffness if start <= x < end), 1.0)

    def planar_loads(self, loads: Iterable[PointLoad | LineLoad] | None = None) -> list[Load]:
        found: list[Load] = []
        for load in self.loads if loads is None else loads:
            if isinstance(load, PointLoad):
                found.append(NodeLoad(self.node_at[load.at], load.force, load.couple))
            else:
                found.extend(
                    SpreadLoad(index, load.intensity(a), load.intensity(b))
                    for index, (a, b) in enumerate(pairwise(self.points))
                    if load.start <= a < load.end
                )
        return found


def lengthwise_share(at: float, held: Sequence[float], holder: float) -> tuple[float, float]:
    """The share of an axial force at `at` that the support at `holder` takes, as a ratio of two lengths."""
    left = max((x for x in held if x <= at), default=None)
    right = min((x for x in held if x >= at), default=None)
    if holder not in (left, right):
        return 0.0, 1.0
    if left is None or right is None or left == right:
        return 1.0, 1.0
    return (right - at if holder == left else at - left), right - left
