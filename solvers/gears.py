"""Spur gears on a shaft. z runs along it; angles go from +x (horizontal) towards +y (up).

`sense` is +1 if the tangential force on the gear points towards growing angle, else −1.
"""

from solvers.scalar import S, cos, sin


def tangential_force(torque: S, diameter: S) -> S:
    return 2 * torque / diameter


def tooth_force(torque: S, diameter: S, pressure_angle: S) -> S:
    return 2 * torque / (diameter * cos(pressure_angle))


def resolved(tangential: S, radial: S, mesh: S, sense: int) -> tuple[S, S]:
    """Along x and y. The radial force points from the mesh to the axis."""
    along = sense * tangential
    return -radial * cos(mesh) - along * sin(mesh), along * cos(mesh) - radial * sin(mesh)


def resolved_whole(force: S, pressure_angle: S, mesh: S, sense: int) -> tuple[S, S]:
    """The same from the whole tooth force."""
    angle = mesh + sense * pressure_angle
    return -sense * force * sin(angle), sense * force * cos(angle)
