"""Saint-Venant's torsion of a rectangle with sides h ≥ b."""

import math
from functools import lru_cache
from typing import NamedTuple

from solvers.scalar import S

# The sums over odd n of 1/n⁵ and of ±1/n². Taking them out leaves series that fall off exponentially.
_FIFTH_POWERS = 1.0045237627951396
_CATALAN = 0.915965594177219


class Coefficients(NamedTuple):
    alpha: float
    beta: float
    eta: float
    """The stress at the middle of the short side, over the largest: that at the middle of the long one."""


@lru_cache(maxsize=256)
def coefficients(height_over_width: float) -> Coefficients:
    twist, stress, short = _FIFTH_POWERS, 0.0, _CATALAN
    for n in range(1, 21, 2):
        decay = math.exp(-n * math.pi * height_over_width / 2)
        secant = 2 * decay / (1 + decay**2)
        short_of_one = decay * secant  # 1 − tanh
        twist -= short_of_one / n**5
        stress += secant / n**2
        short -= (-1) ** (n // 2) * short_of_one / n**2
    beta = (1 - 192 / (math.pi**5 * height_over_width) * twist) / 3
    share = 1 - 8 / math.pi**2 * stress
    return Coefficients(beta / share, beta, 8 / (math.pi**2 * share) * short)


def torsion_modulus(alpha: S, width: S, height: S) -> S:
    return alpha * height * width**2


def torsion_inertia(beta: S, width: S, height: S) -> S:
    return beta * height * width**3
