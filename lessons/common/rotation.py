"""A speed in rpm as an angular speed, for every topic with a turning shaft."""

from lessons.common.rotation_mistakes import RPM_FOR_RAD_S
from lessons.formula.parts import Part, Slip
from lessons.formula.tree import Expr, Scaled
from lessons.text import Text
from solvers.rotation import RPM, angular_speed

OMEGA_IDEA = Text(
    "A revolution is 2π radians, and a minute is 60 seconds.",
    "В одном обороте 2π радиан, а в минуте 60 секунд.",
)


def in_rpm(speed: Expr) -> Expr:
    """The bare number of turns a minute, which is what a textbook's formulas take."""
    return Scaled(speed, 1 / RPM)


def omega_of(speed: Expr) -> Part:
    return Part(angular_speed(in_rpm(speed)), [Slip(RPM_FOR_RAD_S, in_rpm(speed))])
