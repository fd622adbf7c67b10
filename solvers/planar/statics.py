"""Equilibrium of a structure, and of any primary system made from it.

The unknowns are the reactions and three forces per opened loop. Releasing a constraint adds one equation
(this force equals X), so every primary system, outer or inner, is solved in the same way.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from solvers.planar.model import Load, NodeLoad, Point, SpreadLoad, Structure, Unsolvable, unit_load
from solvers.planar.sections import Component, InternalForces, Wrench, internal_forces, moved, resultant
from solvers.planar.tree import Tree

Matrix = NDArray[np.float64]
RANK_TOLERANCE = 1e-8


@dataclass(frozen=True)
class InnerForce:
    """N, Q or M at the parameter `t` of a member."""

    member: int
    t: float
    component: Component


Release = str | InnerForce
"""A removed constraint: a reaction by its name, or an inner force."""


def rank(matrix: Matrix) -> int:
    return int((np.linalg.svd(matrix, compute_uv=False) > RANK_TOLERANCE).sum()) if matrix.size else 0


class State:
    """The forces everywhere, under some loads and some values of the unknowns."""

    def __init__(self, statics: Statics, loads: Sequence[Load], unknowns: Sequence[float]) -> None:
        structure = self.structure = statics.structure
        self._origin = structure.nodes[statics.tree.root]
        self.loads = loads
        self.unknowns = unknowns
        self.reactions = {constraint.name: unknowns[i] for i, constraint in enumerate(structure.constraints)}
        self._spread = _merged(loads)
        at_nodes = [self._at_node(load, 1.0) for load in loads if isinstance(load, NodeLoad)]
        at_nodes += [
            self._at_node(load, value) for load, value in zip(statics.units, unknowns, strict=False) if value
        ]
        on_members = {
            index: moved(resultant(structure.paths[index], load), structure.paths[index].start, self._origin)
            for index, load in self._spread.items()
        }
        inner = unknowns[len(structure.constraints) :]
        at_tips = {
            index: (inner[3 * i], inner[3 * i + 1], inner[3 * i + 2])
            for i, index in enumerate(statics.tree.cut)
        }
        self._starts, self.unbalanced = statics.tree.behind(at_nodes, on_members, at_tips)
        self._forces: dict[int, InternalForces] = {}

    def _at_node(self, load: NodeLoad, factor: float) -> tuple[str, Wrench]:
        wrench = (load.force[0] * factor, load.force[1] * factor, load.couple * factor)
        return load.node, moved(wrench, self.structure.nodes[load.node], self._origin)

    def forces(self, member: int) -> InternalForces:
        if member not in self._forces:
            path = self.structure.paths[member]
            start = moved(self._starts[member], self._origin, path.start)
            self._forces[member] = internal_forces(path, start, self._spread.get(member))
        return self._forces[member]

    def value(self, release: Release) -> float:
        if isinstance(release, str):
            return self.reactions[release]
        return self.forces(release.member)[release.component](release.t)

    @cached_property
    def force_scale(self) -> float:
        """The size of the forces at play, against which a result counts as zero."""
        size = self.structure.size
        sizes = [
            math.hypot(*load.force) + abs(load.couple) / size
            for load in self.loads
            if isinstance(load, NodeLoad)
        ]
        sizes += [(math.hypot(*load.start) + math.hypot(*load.end)) * size for load in self._spread.values()]
        return max([*sizes, *(math.hypot(fx, fy) + abs(moment) / size for fx, fy, moment in self._starts)])

    def extrema(self, member: int) -> list[float]:
        """The parameters inside a member where Q changes sign."""
        return self.forces(member).Q.sign_changes(self.structure.paths[member].extent, self.force_scale)

    def largest_moment(self) -> tuple[float, int, float]:
        """M of the largest magnitude, with its member and parameter."""
        candidates = (
            (self.forces(index).M(t), index, t)
            for index, path in enumerate(self.structure.paths)
            for t in (0.0, *self.extrema(index), path.extent)
        )
        return max(candidates, key=lambda candidate: abs(candidate[0]))


def _merged(loads: Sequence[Load]) -> dict[int, SpreadLoad]:
    def plus(first: Point, second: Point) -> Point:
        return first[0] + second[0], first[1] + second[1]

    merged: dict[int, SpreadLoad] = {}
    for load in loads:
        if isinstance(load, SpreadLoad):
            other = merged.get(load.member, SpreadLoad(load.member, (0.0, 0.0), (0.0, 0.0)))
            merged[load.member] = SpreadLoad(
                load.member, plus(other.start, load.start), plus(other.end, load.end)
            )
    return merged


class Statics:
    """Raises Unsolvable for a mechanism, an instantaneous one too."""

    def __init__(self, structure: Structure) -> None:
        self.structure = structure
        self.tree = Tree(structure)
        self.units = [unit_load(constraint.node, constraint.angle) for constraint in structure.constraints]
        self._hinges = [
            InnerForce(index, structure.paths[index].extent if at_end else 0.0, "M")
            for index, at_end in self.tree.hinged_ends
        ]
        self._refuse_couples_on_hinges(self.units)
        # Couples are measured in force × size, so that ranks do not depend on the unit of length.
        size = structure.size
        self.scales = [size if load.couple else 1.0 for load in self.units] + [1.0, 1.0, size] * len(
            self.tree.cut
        )
        count = len(self.scales)
        self._columns = [
            State(self, (), [scale * (i == j) for j in range(count)]) for i, scale in enumerate(self.scales)
        ]
        self.matrix = self.rows(())
        self.degree = count - len(self.matrix)
        self._refuse_mechanism()

    def _scale_of(self, release: Release) -> float:
        if isinstance(release, InnerForce):
            return self.structure.size if release.component == "M" else 1.0
        return self.scales[[constraint.name for constraint in self.structure.constraints].index(release)]

    def residuals(self, state: State, releases: Sequence[Release]) -> list[float]:
        fx, fy, moment = state.unbalanced
        released = (state.value(release) / self._scale_of(release) for release in (*self._hinges, *releases))
        return [fx, fy, moment / self.structure.size, *released]

    def rows(self, releases: Sequence[Release]) -> Matrix:
        columns = [self.residuals(column, releases) for column in self._columns]
        return np.array(columns, dtype=float).reshape(len(columns), 3 + len(self._hinges) + len(releases)).T

    def _refuse_couples_on_hinges(self, loads: Sequence[Load]) -> None:
        for load in loads:
            if isinstance(load, NodeLoad) and load.couple and load.node in self.structure.hinges:
                raise Unsolvable("couple_on_hinge")

    def _refuse_mechanism(self) -> None:
        if rank(self.matrix) == len(self.matrix):
            return
        if rank(self.matrix[:2]) < 2 and len(self.units) >= 2:
            raise Unsolvable("parallel_constraints")
        if len(self.units) < 3:
            raise Unsolvable("too_few_constraints")
        if rank(self.matrix[:3]) < 3:
            raise Unsolvable("concurrent_constraints")
        raise Unsolvable("too_many_hinges" if self.degree < 0 else "misplaced_hinges")

    def load_residuals(self, loads: Sequence[Load], releases: Sequence[Release] = ()) -> Matrix:
        self._refuse_couples_on_hinges(loads)
        return np.array(self.residuals(State(self, loads, [0.0] * len(self.scales)), releases))

    def state(self, loads: Sequence[Load], scaled_unknowns: Matrix) -> State:
        noise = 1e-12 * float(np.abs(scaled_unknowns).max())
        pairs = zip(scaled_unknowns.tolist(), self.scales, strict=True)
        return State(self, loads, [value * scale if abs(value) > noise else 0.0 for value, scale in pairs])

    def removable(self, candidates: Sequence[Release]) -> list[Release]:
        """The first of `candidates` that can go together and leave no mechanism."""
        rows = self.rows(candidates)
        kept, found = list(range(len(self.matrix))), list[Release]()
        for index, candidate in enumerate(candidates, len(kept)):
            if len(found) < self.degree and rank(rows[[*kept, index]]) > len(kept):
                kept.append(index)
                found.append(candidate)
        return found

    def primary(self, releases: Sequence[Release] = ()) -> Primary:
        """The determinate system left by these releases; with none, the structure itself."""
        matrix = self.rows(releases) if releases else self.matrix
        if releases and rank(matrix) < len(matrix):
            raise Unsolvable("released_mechanism")
        if len(releases) < self.degree:
            raise Unsolvable("still_indeterminate")
        return Primary(self, tuple(releases), matrix, [self._scale_of(release) for release in releases])


@dataclass(frozen=True)
class Primary:
    statics: Statics
    releases: tuple[Release, ...]
    matrix: Matrix
    scales: list[float]

    def solve(self, loads: Sequence[Load], redundants: Sequence[float] = ()) -> State:
        """Under `loads`, with the released forces equal to `redundants`, or to zero."""
        right = -self.statics.load_residuals(loads, self.releases)
        if redundants:
            right[-len(redundants) :] += np.array(redundants) / self.scales
        return self.statics.state(loads, np.asarray(np.linalg.solve(self.matrix, right), dtype=np.float64))

    def unit_state(self, index: int) -> State:
        return self.solve((), [float(i == index) for i in range(len(self.releases))])
