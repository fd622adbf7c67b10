"""The deflected shape: curvature integrated along each member, and the members fitted together."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from solvers.planar.function import Function
from solvers.planar.model import Path, Point, direction
from solvers.planar.statics import State


@dataclass(frozen=True)
class Deflection:
    """Of one member, as functions of its parameter: along x, along y, and the counter-clockwise rotation."""

    u: Function
    v: Function
    rotation: Function

    def __call__(self, t: float) -> Point:
        return self.u(t), self.v(t)


def _swept(path: Path, rotation: Function) -> tuple[Function, Function]:
    """How the points of a member move when its start stays and its sections turn by `rotation`."""
    x, y = path.tangent()
    if path.center is None:
        along_x, along_y = Function.polynomial(x), Function.polynomial(y)
    else:
        along_x, along_y = Function.wave(x, -y), Function.wave(y, x)
    turned = rotation * path.metric
    return (turned * along_y * -1).antiderivative(), (turned * along_x).antiderivative()


def deflections(state: State, stiffness: Sequence[float] | None = None) -> list[Deflection]:
    """Of a compatible state, member by member. `stiffness` replaces the members' own."""
    structure = state.structure
    stiffness = stiffness or [member.stiffness for member in structure.members]
    column = {node: 3 * index for index, node in enumerate(structure.nodes)}
    count = 3 * len(column) + len(structure.members)  # u, v, θ of each node; θ at each member's start
    rows: list[list[float]] = []

    def require(value: float, *weights: tuple[int, float]) -> None:
        row = [0.0] * count + [value]
        for index, weight in weights:
            row[index] += weight
        rows.append(row)

    bends = []
    for index, (member, path) in enumerate(zip(structure.members, structure.paths, strict=True)):
        bend = (state.forces(index).M * (path.metric / stiffness[index])).antiderivative()
        bends.append(bend)
        start, end, own = column[member.start], column[member.end], 3 * len(column) + index
        u, v = (moved(path.extent) for moved in _swept(path, bend))
        require(u, (end, 1), (start, -1), (own, path.end[1] - path.start[1]))
        require(v, (end + 1, 1), (start + 1, -1), (own, path.start[0] - path.end[0]))
        if member.start not in structure.hinges:
            require(0.0, (start + 2, 1), (own, -1))
        if member.end not in structure.hinges:
            require(bend(path.extent), (end + 2, 1), (own, -1))
    for constraint in structure.constraints:
        at = column[constraint.node]
        if constraint.angle is None:
            require(0.0, (at + 2, 1))
        else:
            require(0.0, *enumerate(direction(constraint.angle), at))
    system = np.array(rows)
    found = np.linalg.lstsq(system[:, :-1], system[:, -1])[0].tolist()

    shapes = []
    for index, (member, path) in enumerate(zip(structure.members, structure.paths, strict=True)):
        rotation = bends[index] + Function.polynomial(found[3 * len(column) + index])
        along_x, along_y = (
            moved + Function.polynomial(found[column[member.start] + axis])
            for axis, moved in enumerate(_swept(path, rotation))
        )
        shapes.append(Deflection(along_x, along_y, rotation))
    return shapes
