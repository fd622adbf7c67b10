"""Sections put together from rolled angles, bent about their horizontal axis of symmetry or centroid."""

from solvers.scalar import S


def tee_modulus(inertia: S, long_leg: S, heel_to_centroid: S) -> S:
    """Of two unequal angles with their long legs upright and back to back, from one angle's figures."""
    return 2 * inertia / (long_leg - heel_to_centroid)


def cross_inertia(inertia: S, area: S, heel_to_centroid: S) -> S:
    """Of four equal angles with their heels at one point, from one angle's figures."""
    return 4 * (inertia + area * heel_to_centroid**2)
