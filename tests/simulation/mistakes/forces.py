"""Mistakes in adding concurrent forces, worked out on complex numbers."""

import math

from tests.lessons.topics.forces.reference import degrees, vectors
from tests.simulation.injection import Injection


def injections(problem, random):
    loads = problem.raw["loads"]
    forces = vectors(loads)
    resultant = sum(forces)
    for axis, turn in (("x", 1), ("y", -1j)):
        whole = (resultant * turn).real
        for load, force in zip(loads, forces, strict=True):
            name, own, other = load["name"], (force * turn).real, (force * turn).imag
            if abs(own) < 1e-9:
                continue
            yield Injection(f"R_{axis}", f"{whole - own:.4f}", "term_missing", name)
            yield Injection(f"R_{axis}", f"{whole - 2 * own:.4f}", "term_sign", name)
            if abs(other) > 1e-9:
                swapped = math.copysign(other, own)
                yield Injection(f"{name}_{axis}", f"{swapped:.4f}", "sine_for_cosine", name)
                yield Injection(
                    f"{name}_{axis}", f"{math.copysign(abs(force), own):.4f}", "not_projected", name
                )
                yield Injection(f"R_{axis}", f"{whole - own + swapped:.4f}", "sine_for_cosine", name)
    x, y = abs(resultant.real), abs(resultant.imag)
    yield Injection("R", f"{sum(map(abs, forces)):.4f}", "magnitudes_added")
    yield Injection("R", f"{x + y:.4f}", "projections_added")
    yield Injection("R", f"{x * x + y * y:.4f}", "root_not_taken")
    yield Injection("tan_phi", f"{y / x:.4f}", "angle_to_other_axis")
    yield Injection("phi", f"{math.degrees(math.atan(y / x)):.3f}", "angle_to_other_axis")
    yield Injection("phi", f"{math.atan(x / y):.4f}", "degrees_for_radians")
    yield Injection("alpha_R", f"{degrees(-resultant):.3f}", "wrong_quadrant")
    if problem.raw.get("equilibrant"):
        yield Injection("alpha_eq", f"{degrees(resultant):.3f}", "resultant_for_equilibrant")
