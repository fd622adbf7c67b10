"""A spatial problem made regular: nodes named and placed, loads of a positive size."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from string import ascii_uppercase

from numpy.polynomial import Polynomial

from lessons.common.loads import load_names
from lessons.common.sizing.texts import BORE_TOO_WIDE
from lessons.problem import texts as problem_texts
from lessons.problem.faults import KeyPath, ProblemError
from lessons.problem.schema import match_word
from lessons.topics.spatial_bar import schema, texts
from solvers import spatial
from solvers.spatial import BrokenBar, Component, Load, Vector, opposite

MAX_SEGMENTS = 12
AXES = {"X": spatial.X, "Y": spatial.Y, "Z": spatial.Z}
Position = tuple[float, float, float]


def vector(word: str) -> Vector:
    axis = AXES[word[1].upper()]
    return opposite(axis) if word[0] == "-" else axis


def axis_name(direction: Vector) -> str:
    """`+X` to `−Z`."""
    index = next(index for index, part in enumerate(direction) if part)
    return ("+" if direction[index] > 0 else "−") + "XYZ"[index]


@dataclass(frozen=True)
class Leg:
    """A segment; `start` is its node nearer the clamp."""

    index: int
    start: str
    end: str
    direction: Vector
    data: schema.Segment

    @property
    def number(self) -> int:
        return self.index + 1

    @property
    def id(self) -> str:
        return f"segment-{self.number}"

    @property
    def name(self) -> str:
        return self.start + self.end

    @property
    def length(self) -> float:
        return self.data.length

    @property
    def round(self) -> bool:
        return self.data.section in ("circle", "ring")

    @property
    def axes(self) -> dict[str, str]:
        """The global names of its local x, y and z."""
        return dict(zip("xyz", map(axis_name, spatial.local_axes(self.direction)), strict=True))

    def step(self, stem: str, *suffixes: str) -> str:
        return "_".join([stem, str(self.number), *filter(None, suffixes)])


@dataclass(frozen=True)
class Layout:
    nodes: list[str]
    positions: list[Position]
    legs: list[Leg]
    loads: dict[str, list[Load[float]]]
    """By name. A distributed load has a piece on each of its segments."""

    @cached_property
    def curves(self) -> list[dict[Component, Polynomial]]:
        bar = BrokenBar([leg.direction for leg in self.legs], [leg.length for leg in self.legs])
        loads = [piece for pieces in self.loads.values() for piece in pieces]
        return [spatial.curves(bar, loads, leg.index) for leg in self.legs]

    def node(self, name: str, path: KeyPath) -> int:
        return _node(self.nodes, name, path)


def _node(nodes: Sequence[str], name: str, path: KeyPath) -> int:
    found = match_word(name, nodes)
    if found is None:
        raise ProblemError(texts.NO_SUCH_NODE(name=name, nodes=", ".join(nodes)), path)
    return nodes.index(found)


def lay_out(problem: schema.SpatialProblem, taken: Iterable[str] = ()) -> Layout:
    """Unnamed loads get names that are not among `taken`."""
    if not 0 < len(problem.segments) <= MAX_SEGMENTS:
        raise ProblemError(texts.SEGMENT_COUNT(limit=MAX_SEGMENTS), ("segments",))
    written = {problem.clamp, *(segment.to for segment in problem.segments)}
    spare = (letter for letter in ascii_uppercase if letter not in written)
    nodes, legs = [problem.clamp], []
    positions: list[Position] = [(0.0, 0.0, 0.0)]
    for index, segment in enumerate(problem.segments):
        name, along = segment.to or next(spare), vector(segment.dir)
        if name in nodes:
            raise ProblemError(problem_texts.NAME_TAKEN(name=name), ("segments", index, "to"))
        if segment.section == "ring" and segment.bore_ratio >= 1:
            raise ProblemError(BORE_TOO_WIDE, ("segments", index, "bore_ratio"))
        if segment.section == "rectangle" and segment.h_over_b < 1:
            raise ProblemError(texts.H_IS_LONGER, ("segments", index, "h_over_b"))
        x, y, z = (old + part * segment.length for old, part in zip(positions[-1], along, strict=True))
        legs.append(Leg(index, nodes[-1], name, along, segment))
        nodes.append(name)
        positions.append((x, y, z))
    _refuse_crossing(legs, positions)
    letters = {schema.ForceLoad: "F", schema.CoupleLoad: "m", schema.DistributedLoad: "q"}
    names = load_names([(load.name, letters[type(load)]) for load in problem.loads], taken)
    loads = {names[i]: _pieces(load, nodes, ("loads", i)) for i, load in enumerate(problem.loads)}
    return Layout(nodes, positions, legs, {name: pieces for name, pieces in loads.items() if pieces[0].size})


def _refuse_crossing(legs: Sequence[Leg], positions: Sequence[Position]) -> None:
    def touch(first: Leg, second: Leg) -> bool:
        if second.index == first.index + 1:
            return second.direction == opposite(first.direction)
        ranges = zip(*positions[first.index : first.index + 2], *positions[second.index :][:2], strict=True)
        gaps = (max(min(a, b) - max(c, d), min(c, d) - max(a, b), 0) for a, b, c, d in ranges)
        return math.hypot(*gaps) < 1e-9 * second.length

    for leg in legs:
        for earlier in legs[: leg.index]:
            if touch(earlier, leg):
                message = texts.RUNS_INTO(segment=leg.name, other=earlier.name)
                raise ProblemError(message, ("segments", leg.index, "dir"))


def _pieces(load: schema.Load, nodes: Sequence[str], path: KeyPath) -> list[Load[float]]:
    def along(size: float) -> Vector:
        return vector(load.dir) if size > 0 else opposite(vector(load.dir))

    if isinstance(load, schema.DistributedLoad):
        first, last = sorted(
            (_node(nodes, load.start, (*path, "from")), _node(nodes, load.end, (*path, "to")))
        )
        if first == last:
            raise ProblemError(texts.SPREAD_ON_POINT, (*path, "to"))
        size = load.distributed
        return [Load("distributed", abs(size), along(size), node + 1) for node in range(first, last)]
    node = _node(nodes, load.at, (*path, "at"))
    if isinstance(load, schema.ForceLoad):
        return [Load("force", abs(load.force), along(load.force), node)]
    return [Load("couple", abs(load.couple), along(load.couple), node)]
