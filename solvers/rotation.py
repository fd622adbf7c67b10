"""Steady rotation. Speeds are in rad/s unless named otherwise."""

import math

from solvers.scalar import S, pi_like

RPM = math.pi / 30


def angular_speed(rpm: S) -> S:
    return pi_like(rpm) * rpm / 30


def torque_from_power(power: S, omega: S) -> S:
    return power / omega
