"""Handbook factors for fatigue. Only readings marked `manual` are certain; see `docs/fatigue-data.md`.

Arguments are SI. A figure outside a table is that of its nearest edge.
"""

import math
from bisect import bisect_left, bisect_right

import numpy as np

from solvers.fatigue import keyway_loss
from solvers.sections import circle_modulus, polar_modulus
from solvers.steels import MPA, Reading

SIZE_ROWS = (500 * MPA, 1400 * MPA)
FILLET_ROWS = (500 * MPA, 1200 * MPA)
"""The ultimate strengths for which the handbook gives a factor."""

CLAMP_FACTOR = Reading(2.0, "manual")
FIT_PRESSURE_FACTOR = Reading(0.957, "manual")
"""At 20 MPa, the only pressure that the course uses."""

_SIZE_POINTS = {30: (0.876, 0.757), 42: (0.826, 0.712), 50: (0.802, 0.683)}
FILLET_STEPS = {1.0: 0.0, 1.2: 0.772, 1.25: 0.82, 1.3: 0.85, 1.35: 0.88, 1.4: 0.9, 1.5: 0.93, 2.0: 1.0}
HOLES = {0.1: 2.25, 0.15: 2.1, 0.2: 2.0}
_SENSITIVITY = {400: 0.7, 500: 0.74, 600: 0.78, 800: 0.84, 1000: 0.88, 1200: 0.91}
_MEAN_STEPS = (520, 720, 1000, 1200)
# The largest diameter for a key, its width and its height; mm. The first key starts at 17 mm.
_KEYS = (
    *((22, 6, 6), (30, 8, 7), (38, 10, 8), (44, 12, 8), (50, 14, 9), (58, 16, 10)),
    *((65, 18, 11), (75, 20, 12), (85, 22, 14), (95, 25, 14), (110, 28, 16)),
)
_THINNEST_KEYED = 17


def _mm(length: float) -> float:
    return round(length * 1e3, 6)


def _mpa(stress: float) -> float:
    return min(max(round(stress / MPA, 6), 300), 1600)


def _marked(value: float, at: float, manual: tuple[float, ...], otherwise: str) -> Reading:
    return Reading(round(value, 3), "manual" if round(at, 6) in manual else otherwise)


def _between(table: dict[float, float] | dict[int, float], at: float) -> float:
    return float(np.interp(at, list(table), list(table.values())))


def row_share(rows: tuple[float, float], ultimate: float) -> float:
    """How far a steel lies from the first row towards the second."""
    return min(max((ultimate - rows[0]) / (rows[1] - rows[0]), 0.0), 1.0)


def size_factors(diameter: float) -> tuple[Reading, Reading]:
    """k_d in each of `SIZE_ROWS`."""
    d = _mm(diameter)
    if d.is_integer() and int(d) in _SIZE_POINTS:
        soft, hard = _SIZE_POINTS[int(d)]
        return Reading(soft, "manual"), Reading(hard, "manual")
    log = math.log(min(d, 300))
    soft, hard = (round(min(value, 1.0), 3) for value in (1.370 - 0.1454 * log, 1.245 - 0.1434 * log))
    return Reading(soft, "derived"), Reading(hard, "derived")


def surface_factor(ultimate: float) -> Reading:
    """k_F of a ground surface, Rz = 3.2 µm."""
    value = 1 - 0.22 * math.log10(3.2) * (math.log10(_mpa(ultimate) / 20) - 1)
    return _marked(round(value, 2), _mpa(ultimate), (750, 1000), "recalled")


def mean_factors(ultimate: float) -> tuple[Reading, Reading]:
    """ψ_σ and ψ_τ."""
    strength = _mpa(ultimate)
    step = bisect_right(_MEAN_STEPS, strength)
    return (
        _marked((0, 0.05, 0.1, 0.2, 0.25)[step], strength, (750, 1000), "recalled"),
        _marked((0, 0, 0.05, 0.1, 0.15)[step], strength, (750,), "recalled"),
    )


def keyway_factor(ultimate: float) -> Reading:
    """k_σ, which the course takes for k_τ as well."""
    return _marked(1 + _mpa(ultimate) / 1000, _mpa(ultimate), (750,), "recalled")


def key_size(diameter: float) -> tuple[float, float]:
    """Width and height. Outside the table the nearest key is scaled with the shaft."""
    d = min(max(_mm(diameter), _THINNEST_KEYED), _KEYS[-1][0])
    _, width, height = _KEYS[bisect_left(_KEYS, (d,))]
    return width * diameter / d, height * diameter / d


def keyed_moduli(diameter: float) -> tuple[Reading, Reading]:
    """Net moduli in bending and in torsion. A slot of half the key's height gives the manual's figures."""
    width, height = key_size(diameter)
    loss = keyway_loss(diameter, width, height / 2)
    basis = "manual" if _mm(diameter) == 45 else "derived"
    return Reading(circle_modulus(diameter) - loss, basis), Reading(polar_modulus(diameter) - loss, basis)


def fit_factor(diameter: float) -> Reading:
    """(k_σ/k_d)₀ of a press fit that transmits a force."""
    d = min(max(_mm(diameter), 10), 300)
    return _marked(3 + 1.308 * math.log10(d / 45), d, (45, 62), "derived")


def fit_strength_factor(ultimate: float) -> Reading:
    """ξ′."""
    return _marked(1 + 0.001356 * (_mpa(ultimate) - 500), _mpa(ultimate), (750,), "derived")


def fillet_factors(radius_ratio: float) -> tuple[Reading, Reading]:
    """(k_σ)₀ in each of `FILLET_ROWS`: the manual's point, scaled as the elastic factor changes with r/d."""

    def excess(ratio: float) -> float:
        return 0.90879 * math.pow(min(max(ratio, 0.02), 0.5), -0.28598) - 1

    scale = excess(radius_ratio) / excess(0.15)
    soft, hard = (_marked(1 + own * scale, radius_ratio, (0.15,), "derived") for own in (0.219, 0.344))
    return soft, hard


def fillet_step_factor(diameter_ratio: float) -> Reading:
    """ξ, for D/d."""
    return _marked(_between(FILLET_STEPS, diameter_ratio), diameter_ratio, (1.2,), "estimated")


def hole_factor(hole_ratio: float) -> Reading:
    """α_σ of a cross hole in bending."""
    return _marked(_between(HOLES, hole_ratio), hole_ratio, (0.2,), "recalled")


def notch_sensitivity(ultimate: float) -> Reading:
    """q, for α_σ near 2."""
    return _marked(_between(_SENSITIVITY, _mpa(ultimate)), _mpa(ultimate), (1000,), "derived")
