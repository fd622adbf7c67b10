"""A frame problem made regular: every name resolved, the geometry checked, every load of a positive size."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import combinations

from lessons.common.statics.actions import tidy
from lessons.common.statics.reactions import HELD_BY, LINES
from lessons.common.structure import texts as structure_texts
from lessons.common.structure.names import name_loads, named_among
from lessons.problem.faults import KeyPath, ProblemError
from lessons.topics.frame import schema, texts
from lessons.topics.frame.schema import DistributedLoad, ForceLoad, FrameProblem
from lessons.units import quantity
from lessons.worksheet.step import Given
from solvers.planar.model import Constraint, Member, Path, Point, Structure, cross, direction, dot, offset

UP = math.pi / 2
_ROUNDING = 2e-3
"""Coordinates typed to three or four digits are this far off, as a share of a length."""


@dataclass(frozen=True)
class AtNode:
    """A force along `angle`, or a couple of the given `sense` if that is None."""

    name: str
    size: float
    node: str
    angle: float | None
    sense: int = 1


@dataclass(frozen=True)
class Along:
    """A distributed load; `members` gives the shares of its length at the ends of each member under it."""

    name: str
    sizes: tuple[float, float]
    path: Path
    angle: float
    members: Mapping[int, tuple[float, float]]


@dataclass(frozen=True)
class Layout:
    structure: Structure
    supports: Mapping[str, str]
    """Their types, by node."""
    loads: Sequence[AtNode | Along]


def node_named(nodes: Mapping[str, Point], name: str, path: KeyPath) -> str:
    found = named_among(name, nodes)
    if found is None:
        raise ProblemError(texts.NO_SUCH_NODE(name=name, nodes=", ".join(nodes)), path)
    return found


def _naming(load: schema.Load) -> tuple[str | None, str, object]:
    if isinstance(load, DistributedLoad):
        return load.name, "q", load.distributed
    return (load.name, "F", load.force) if isinstance(load, ForceLoad) else (load.name, "m", load.couple)


def lay_out(problem: FrameProblem, givens: Mapping[str, Given] | None = None) -> Layout:
    """Unnamed loads get names that are not those of `givens`. Every member's stiffness is still one."""
    nodes = problem.nodes
    members = [_member(own, nodes, ("members", index)) for index, own in enumerate(problem.members)]
    supports: dict[str, str] = {}
    constraints: list[Constraint] = []
    for index, support in enumerate(problem.supports):
        node = node_named(nodes, support.at, ("supports", index, "at"))
        if node in supports:
            raise ProblemError(texts.TWO_SUPPORTS(name=node), ("supports", index, "at"))
        supports[node] = support.type
        constraints += _constraints(support, node)
    hinges = frozenset(
        node_named(nodes, name, ("hinges", index)) for index, name in enumerate(problem.hinges)
    )
    structure = Structure(nodes, members, constraints, hinges)
    names = name_loads(list(map(_naming, problem.loads)), (own.name for own in problem.find), givens or {})
    loads = (
        _load(load, names[index], structure, ("loads", index)) for index, load in enumerate(problem.loads)
    )
    return Layout(structure, supports, [load for load in loads if load])


def check_geometry(structure: Structure) -> None:
    """What a sketch may still show, but would be solved as something that was not meant."""
    if not structure.members:
        raise ProblemError(texts.NO_MEMBERS, ("members",))
    nodes, ends = structure.nodes, [(member.start, member.end) for member in structure.members]
    for first, second in combinations(nodes, 2):
        if math.dist(nodes[first], nodes[second]) < 1e-6 * structure.size:
            raise ProblemError(texts.SAME_POINT(first=first, second=second), ("nodes", second))
    middles = [path.point(path.extent / 2) for path in structure.paths]
    for index, path in enumerate(structure.paths):
        for name, point in nodes.items():
            if name not in ends[index] and _lies_on(path, point):
                fault = texts.NODE_ON_MEMBER(name=name, start=ends[index][0], end=ends[index][1])
                raise ProblemError(fault, ("members", index))
        for other in range(index):
            if (
                set(ends[other]) == set(ends[index])
                and math.dist(middles[other], middles[index]) < 1e-6 * path.length
            ):
                raise ProblemError(texts.MEMBER_TWICE, ("members", index))
    for name in nodes:
        if not any(name in pair for pair in ends):
            raise ProblemError(texts.LOOSE_NODE(name=name), ("nodes", name))


def _lies_on(path: Path, point: Point) -> bool:
    if path.center is None:
        t = dot(offset(point, path.start), path.tangent())
    else:
        t = Path(path.start, point, path.center).extent
    return 0 < t < path.extent and math.dist(path.point(t), point) < 1e-4 * path.length


def _member(member: schema.Member, nodes: Mapping[str, Point], path: KeyPath) -> Member:
    start, end = (
        node_named(nodes, member.start, (*path, "from")),
        node_named(nodes, member.end, (*path, "to")),
    )
    if nodes[start] == nodes[end]:
        raise ProblemError(texts.NO_LENGTH, path)
    if member.stiffness and member.ratio:
        raise ProblemError(structure_texts.VALUE_OR_RATIO, (*path, "ratio"))
    if member.center is None:
        return Member(start, end)
    first, last = (math.dist(nodes[name], member.center) for name in (start, end))
    if abs(first - last) > _ROUNDING * max(first, last):
        radii = {"first": quantity(first, "m"), "last": quantity(last, "m")}
        raise ProblemError(texts.UNEQUAL_RADII(start=start, end=end, **radii), (*path, "center"))
    # The centre is moved along the chord until the two radii are one.
    chord = offset(nodes[end], nodes[start])
    shift = (last**2 - first**2) / (2 * dot(chord, chord)) if abs(first - last) > 1e-12 * first else 0.0
    return Member(start, end, (member.center[0] + shift * chord[0], member.center[1] + shift * chord[1]))


def _constraints(support: schema.Support, node: str) -> list[Constraint]:
    """A roller's `dir` is a line: along an axis, its reaction is positive upward or to the right."""
    letters = HELD_BY[support.type]
    if support.type == "roller" and support.dir is not None:
        x, y = direction(support.dir)
        if x and y:
            return [Constraint(f"R_{node}_along", node, support.dir % math.tau)]
        letters = "R" if y else "H"
    return [Constraint(f"{letter}_{node}", node, LINES[letter]) for letter in letters]


def _load(load: schema.Load, name: str, structure: Structure, path: KeyPath) -> AtNode | Along | None:
    """None for a load of size zero, as variant tables have."""
    if isinstance(load, DistributedLoad):
        along = _along(load, name, structure, path)
        return along if any(along.sizes) else None
    node = node_named(structure.nodes, load.at, (*path, "at"))
    if isinstance(load, ForceLoad):
        return (
            AtNode(name, abs(load.force), node, load.dir + math.pi * (load.force < 0)) if load.force else None
        )
    sense = 1 if (load.dir == "ccw") == (load.couple > 0) else -1
    return AtNode(name, abs(load.couple), node, None, sense) if load.couple else None


def _along(load: DistributedLoad, name: str, structure: Structure, path: KeyPath) -> Along:
    nodes = structure.nodes
    start, end = node_named(nodes, load.start, (*path, "from")), node_named(nodes, load.end, (*path, "to"))
    sizes = load.distributed if isinstance(load.distributed, tuple) else (load.distributed,) * 2
    sign = 1 if max(sizes, key=abs) > 0 else -1
    angle, sizes = load.dir + math.pi * (sign < 0), (sign * sizes[0], sign * sizes[1])
    for way in (1, -1):
        for index, member in enumerate(structure.members):
            if (member.start, member.end) == (start, end)[::way]:
                own = (sizes[0], sizes[1]) if way > 0 else (sizes[1], sizes[0])
                return Along(name, own, structure.paths[index], angle, {index: (0.0, 1.0)})
    line = Path(nodes[start], nodes[end], None)
    shares = dict(_on_line(line, structure.paths)) if line.length else {}
    if abs(sum(abs(last - first) for first, last in shares.values()) - 1) > _ROUNDING:
        raise ProblemError(texts.NO_LOADED_MEMBER(start=start, end=end), path)
    return Along(name, sizes, line, angle, shares)


def _on_line(line: Path, paths: Sequence[Path]) -> Iterator[tuple[int, tuple[float, float]]]:
    for index, path in enumerate(paths):
        ends = [offset(point, line.start) for point in (path.start, path.end)]
        first, last = (tidy(dot(end, line.tangent()) / line.length) for end in ends)
        aside = max(abs(cross(end, line.tangent())) for end in ends)
        if (
            path.center is None
            and aside < 1e-9 * line.length
            and 0 <= min(first, last) < max(first, last) <= 1
        ):
            yield index, (first, last)
