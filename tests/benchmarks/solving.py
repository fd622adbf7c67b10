"""Epura beside other solvers, on one beam."""

import math
import subprocess
import sys
from functools import partial

from lessons.catalogue import load
from solvers.beam import Beam, LineLoad, PointLoad, Reaction
from solvers.planar.elastic import solve
from solvers.planar.statics import Statics
from tests.benchmarks import references
from tests.benchmarks.measuring import EPURA, Row, medians, ms, timed
from tests.benchmarks.references import REFERENCES


def solver():
    supports = [
        Reaction("H_A", 2.0, 0.0),
        Reaction("R_A", 2.0, math.pi / 2),
        Reaction("R_B", 12.0, math.pi / 2),
    ]
    loads = [PointLoad(0.0, (0, -15)), PointLoad(5.0, couple=-10), LineLoad(7.0, 12.0, (0, -20), (0, -20))]
    beam = Beam(12.0, supports, loads)
    state = solve(Statics(beam.structure), beam.planar_loads())
    state.largest_moment()
    return state.reactions["R_B"]


def _listed(times):
    return ", ".join(f"{name} {ms(times[name])}" for name in sorted(REFERENCES, key=times.get))


def rows():
    for name, run in {"Epura": solver, **REFERENCES}.items():
        assert math.isclose(run(), 73, rel_tol=1e-4), f"{name} solves another beam"

    commands = {name: [sys.executable, references.__file__, name] for name in REFERENCES}
    commands["Epura"] = [EPURA, "solve", "beam/example-1", "--json"]
    runs = {
        name: partial(subprocess.run, words, check=True, capture_output=True)
        for name, words in commands.items()
    }
    cold = medians({name: partial(timed, run) for name, run in runs.items()}, 9)
    ratio = cold["Epura"] / min(cold[name] for name in REFERENCES)
    yield Row(
        "`solve --json`, whole process",
        f"{ms(cold['Epura'])}, {ratio:.2f}×",
        _listed(cold),
        "≤ 0.7×",
        ratio <= 0.7,
    )

    actions = {"solver": solver, "worksheet": load("beam/example-1").worksheet, **REFERENCES}
    warm = {name: medians({name: partial(timed, action)}, 40)[name] for name, action in actions.items()}
    faster = min(warm[name] for name in REFERENCES) / warm["solver"]
    yield Row(
        "solver alone, warm",
        f"{ms(warm['solver'])}, {faster:.1f}× faster",
        _listed(warm),
        "≥ 3×",
        faster >= 3,
    )
    faster = warm["SymBeam"] / warm["worksheet"]
    measured = f"{ms(warm['worksheet'])}, {faster:.1f}× faster"
    yield Row("full worksheet, warm", measured, f"SymBeam {ms(warm['SymBeam'])}", "≥ 3×", faster >= 3)
