"""Mohr integrals and the true state of an indeterminate structure, for bending alone."""

from collections.abc import Sequence

import numpy as np

from solvers.planar.model import Load, Unsolvable, unit_load
from solvers.planar.sections import Component
from solvers.planar.statics import Matrix, State, Statics


def _products(first: State, second: State, component: Component) -> list[float]:
    return [
        (first.forces(index)[component] * second.forces(index)[component]).integral(path.extent) * path.metric
        for index, path in enumerate(first.structure.paths)
    ]


def mohr_terms(first: State, second: State) -> list[float]:
    """∫M·M̄ ds / EI, member by member."""
    members = first.structure.members
    return [
        value / member.stiffness for value, member in zip(_products(first, second, "M"), members, strict=True)
    ]


def mohr(first: State, second: State) -> float:
    return sum(mohr_terms(first, second))


def _axial(first: State, second: State) -> float:
    return sum(_products(first, second, "N"))


def _least_squares_state(statics: Statics, loads: Sequence[Load]) -> Matrix:
    return np.asarray(np.linalg.lstsq(statics.matrix, -statics.load_residuals(loads))[0], dtype=np.float64)


def solve(statics: Statics, loads: Sequence[Load]) -> State:
    """The true state, whatever the degree.

    Redundants that bend nothing, as between two pins on a straight beam, are shared as for uniform EA.
    """
    if not statics.degree:
        return statics.primary().solve(loads)
    unknowns = _least_squares_state(statics, loads)
    free = np.linalg.svd(statics.matrix)[2][len(statics.matrix) :]
    size = statics.structure.size
    stiffest = max(member.stiffness for member in statics.structure.members)
    for energy, floor in ((mohr, size**3 / stiffest), (_axial, size)):
        units = [statics.state((), vector) for vector in free]
        loaded = statics.state(loads, unknowns)
        values, vectors = np.linalg.eigh(np.array([[energy(a, b) for b in units] for a in units]))
        felt = values > 1e-13 * max(floor, values.max())
        work = vectors.T @ np.array([energy(loaded, unit) for unit in units])
        unknowns = unknowns - (vectors[:, felt] @ (work[felt] / values[felt])) @ free
        free = vectors[:, ~felt].T @ free
        if not len(free):
            return statics.state(loads, unknowns)
    raise Unsolvable("coincident_constraints")


def displacement(statics: Statics, state: State, node: str, angle: float | None) -> float:
    """Along `angle`, or the counter-clockwise rotation. Any balanced unit state serves a compatible one."""
    loads = [unit_load(node, angle)]
    return mohr(state, statics.state(loads, _least_squares_state(statics, loads)))
