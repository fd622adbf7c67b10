"""Seeded random beams, and SymPy's solution of each. Values are in kN and m."""

from dataclasses import dataclass
from functools import cache
from random import Random

import sympy
from sympy import Rational
from sympy.physics.continuum_mechanics.beam import Beam

LAYOUTS = ("simple", "overhangs", "left clamp", "right clamp", "two pins", "clamp and hinge", "two hinges")
SEEDS = range(2 * len(LAYOUTS))


@dataclass(frozen=True)
class Sample:
    length: int
    supports: list  # (name, type, at)
    hinges: list
    forces: list  # (at, fx, fy)
    couples: list  # (at, counter-clockwise moment)
    spreads: list  # (start, end, upward intensity at each)

    @property
    def probes(self):
        """Never a boundary, since those are whole or half metres."""
        return [quarter / 4 for quarter in range(1, 4 * self.length, 2)]


@cache
def sample(seed):
    random = Random(seed)
    length = random.randrange(9, 14)
    supports, hinges = {
        "simple": ([("pin", 0), ("roller", length)], []),
        "overhangs": ([("roller", 2), ("pin", length - 1)], []),
        "left clamp": ([("fixed", 0)], []),
        "right clamp": ([("fixed", length)], []),
        "two pins": ([("pin", 1), ("pin", length - 1)], []),
        "clamp and hinge": ([("fixed", 0), ("roller", length - 1)], [random.randrange(2, 6)]),
        "two hinges": ([("pin", 0), ("roller", 3), ("fixed", length)], [4, 7]),
    }[LAYOUTS[seed % len(LAYOUTS)]]
    spots = [half / 2 for half in range(2 * length + 1)]

    def size():
        return random.choice((-1, 1)) * random.randrange(2, 30)

    def spread(first, last):
        return (*sorted(random.sample(spots, 2)), first, last)

    uniform = size()
    return Sample(
        length,
        [(name, kind, at) for name, (kind, at) in zip("ABC", supports, strict=False)],
        hinges,
        [(random.choice(spots[3:-3]), size(), size()), (random.choice(spots + hinges * 9), 0, size())],
        [(random.choice([x for x in spots if x not in hinges]), size())],
        [spread(uniform, uniform), spread(*random.choice(((0, size()), (size(), 0), (size(), size()))))],
    )


@cache
def reference(seed):
    """The transverse reactions by step id, and (Q, M) at each probe."""
    given = sample(seed)
    beam = Beam(given.length, 1, 1)
    unknowns = {}
    for name, kind, at in given.supports:
        found = beam.apply_support(at, kind)
        unknowns.update(zip((f"R_{name}", f"M_{name}"), found if kind == "fixed" else [found], strict=False))
    for at in given.hinges:
        beam.apply_rotation_hinge(at)
    # With forces positive upward, SymPy's couples are clockwise and its Q and M have the other sign.
    for at, _, fy in given.forces:
        beam.apply_load(fy, Rational(at), -1)
    for at, moment in given.couples:
        beam.apply_load(-moment, Rational(at), -2)
    for start, end, first, last in given.spreads:
        start, end = Rational(start), Rational(end)
        beam.apply_load(first, start, 0, end)
        beam.apply_load((last - first) / (end - start), start, 1, end)
    beam.solve_for_reaction_loads(*unknowns.values())
    reactions = {
        name: float(beam.reaction_loads[symbol]) * (-1 if name[0] == "M" else 1)
        for name, symbol in unknowns.items()
    }
    macaulay = {"SingularityFunction": lambda x, a, n: (x - a) ** n if n >= 0 and x > a else 0}
    curves = sympy.lambdify(beam.variable, (-beam.shear_force(), -beam.bending_moment()), [macaulay])
    return reactions, {x: curves(x) for x in given.probes}


def lengthwise_reactions(given):
    """A bar of uniform EA between two holders shares a force by the lever rule."""
    held = [(f"H_{name}", at) for name, kind, at in given.supports if kind != "roller"]
    at, fx, _ = given.forces[0]
    if len(held) == 1:
        return {held[0][0]: -fx}
    (left, start), (right, end) = held
    return {left: -fx * (end - at) / (end - start), right: -fx * (at - start) / (end - start)}


def axial_force(given, x):
    reactions = lengthwise_reactions(given)
    pulls = [(at, reactions.get(f"H_{name}", 0)) for name, _, at in given.supports]
    return -sum(fx for at, fx, *_ in [*pulls, *given.forces] if at < x)
