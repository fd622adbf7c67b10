"""A plane structure and its loads. x is right, y up; angles and couples are counter-clockwise."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

Point = tuple[float, float]


def direction(angle: float) -> Point:
    """The unit vector, exact along the axes."""
    x, y = math.cos(angle), math.sin(angle)
    return (
        (0.0, math.copysign(1, y))
        if abs(x) < 1e-12
        else (math.copysign(1, x), 0.0)
        if abs(y) < 1e-12
        else (x, y)
    )


def cross(first: Point, second: Point) -> float:
    return first[0] * second[1] - first[1] * second[0]


def dot(first: Point, second: Point) -> float:
    return first[0] * second[0] + first[1] * second[1]


def offset(point: Point, origin: Point) -> Point:
    return point[0] - origin[0], point[1] - origin[1]


class Unsolvable(Exception):
    """`reason` is a code that the lessons put into words."""

    def __init__(
        self,
        reason: Literal[
            "disconnected",
            "too_few_constraints",
            "parallel_constraints",
            "concurrent_constraints",
            "too_many_hinges",
            "misplaced_hinges",
            "couple_on_hinge",
            "coincident_constraints",
            "still_indeterminate",
            "released_mechanism",
        ],
    ) -> None:
        super().__init__(reason)
        self.reason = reason


@dataclass(frozen=True)
class Member:
    """Between two nodes; with `center`, an arc counter-clockwise from `start` to `end`."""

    start: str
    end: str
    center: Point | None = None
    stiffness: float = 1.0


@dataclass(frozen=True)
class Path:
    """A member's axis. Its parameter t runs from 0 to `extent`: a distance, or on an arc an angle."""

    start: Point
    end: Point
    center: Point | None

    @cached_property
    def metric(self) -> float:
        """ds/dt: one, or the radius."""
        return 1.0 if self.center is None else math.dist(self.start, self.center)

    @cached_property
    def extent(self) -> float:
        if self.center is None:
            return math.dist(self.start, self.end)
        first, last = offset(self.start, self.center), offset(self.end, self.center)
        return math.atan2(cross(first, last), dot(first, last)) % math.tau

    @property
    def length(self) -> float:
        return self.extent * self.metric

    def tangent(self, t: float = 0.0) -> Point:
        if self.center is None:
            x, y = offset(self.end, self.start)
            return x / self.extent, y / self.extent
        x, y = offset(self.start, self.center)
        return direction(math.atan2(y, x) + t + math.pi / 2)

    def point(self, t: float) -> Point:
        x, y = self.tangent(t)
        if self.center is None:
            return self.start[0] + x * t, self.start[1] + y * t
        return self.center[0] + y * self.metric, self.center[1] - x * self.metric


@dataclass(frozen=True)
class Constraint:
    """One reaction: a force along `angle`, or a couple if that is None."""

    name: str
    node: str
    angle: float | None


@dataclass(frozen=True)
class NodeLoad:
    node: str
    force: Point = (0.0, 0.0)
    couple: float = 0.0


@dataclass(frozen=True)
class SpreadLoad:
    """Force per unit length over a whole member, linear from its start to its end."""

    member: int
    start: Point
    end: Point


Load = NodeLoad | SpreadLoad


def unit_load(node: str, angle: float | None) -> NodeLoad:
    """A unit force along `angle`, or a unit couple."""
    return NodeLoad(node, couple=1.0) if angle is None else NodeLoad(node, direction(angle))


@dataclass(frozen=True)
class Structure:
    """At a hinge every member that meets there turns freely."""

    nodes: Mapping[str, Point]
    members: Sequence[Member]
    constraints: Sequence[Constraint]
    hinges: frozenset[str] = frozenset()

    @cached_property
    def paths(self) -> list[Path]:
        return [
            Path(self.nodes[member.start], self.nodes[member.end], member.center) for member in self.members
        ]

    @cached_property
    def size(self) -> float:
        return sum(path.length for path in self.paths)
