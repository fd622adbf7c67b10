"""The beam as the Mohr integral and the force method see it."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from lessons.common import texts as common
from lessons.common.mohr.displacements import Wanted, check_wanted
from lessons.common.statics.actions import Action, Distributed
from lessons.common.structure.model import Bar, Loads, Model, Spread
from lessons.common.structure.stiffness import solved_state
from lessons.formula.parts import Source
from lessons.problem.faults import ProblemError
from lessons.text import Phrase
from lessons.topics.beam import texts
from lessons.topics.beam.layout import Layout
from lessons.topics.beam.schema import BeamProblem
from lessons.topics.beam.segments import Segment
from lessons.topics.beam.supports import unknowns_of
from lessons.units import quantity
from solvers.planar.model import direction
from solvers.planar.statics import State, Statics


def segments_of(layout: Layout) -> list[Segment]:
    return [
        Segment(number, a, b, layout.length) for number, (a, b) in enumerate(pairwise(layout.beam.points), 1)
    ]


def _named_points(layout: Layout) -> dict[str, float]:
    return {support.name: support.at for support in layout.supports} | layout.hinges | layout.free_ends


def _place(layout: Layout, x: float) -> Phrase:
    return next((name for name, at in _named_points(layout).items() if at == x), None) or quantity(x, "m")


def model_of(layout: Layout, actions: Sequence[Action]) -> tuple[Model, State]:
    beam, structure = layout.beam, layout.beam.structure
    statics, state = solved_state(structure, beam.planar_loads())
    lengthwise = [constraint.name for constraint in structure.constraints if constraint.angle == 0]
    if len(lengthwise) > 1:
        kept = [constraint for constraint in structure.constraints if constraint.name not in lengthwise[1:]]
        statics = Statics(replace(structure, constraints=kept))
    bars = [
        Bar(
            index,
            structure.paths[index],
            segment.span,
            Source(segment.id, common.SEGMENT(number=segment.number)),
            texts.SEGMENT_HEADING(number=segment.number),
            (_place(layout, segment.start), _place(layout, segment.end)),
        )
        for index, segment in enumerate(segments_of(layout))
    ]
    spread = [
        Spread(
            load,
            {
                index: ((a - load.start[0]) / load.length, (b - load.start[0]) / load.length)
                for index, (a, b) in enumerate(pairwise(beam.points))
                if load.start[0] <= a < load.end[0]
            },
        )
        for load in actions
        if isinstance(load, Distributed)
    ]
    at_nodes = [(beam.node_at[load.at[0]], load) for load in actions if not isinstance(load, Distributed)]
    places = {name: beam.node_at[at] for name, at in _named_points(layout).items()}
    loads = Loads(at_nodes, spread, beam.planar_loads())
    return Model(statics, bars, unknowns_of(layout), loads, places, lengthwise), state


def wanted_of(problem: BeamProblem, layout: Layout, model: Model) -> list[Wanted]:
    for index, own in enumerate(problem.find):
        if not isinstance(own.dir, str) and direction(own.dir)[0]:
            raise ProblemError(texts.NO_LENGTHWISE_FIND, ("find", index, "dir"))
    wanted = [
        Wanted(own.name, layout.beam.node_at[at], _place(layout, at), own.dir)
        for own, at in zip(problem.find, layout.finds, strict=True)
    ]
    check_wanted(model, wanted)
    return wanted
