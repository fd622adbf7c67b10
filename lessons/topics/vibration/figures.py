"""The beam's scheme and diagrams."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import pairwise

from lessons.common import texts as common
from lessons.common.diagrams import expression_diagram, on_stretched_side, piece_between
from lessons.figures import (
    Diagram,
    Dimension,
    Dot,
    Figure,
    Force,
    Item,
    Member,
    Ordinate,
    Piece,
    Scheme,
    Stack,
    Support,
)
from lessons.text import Phrase, joined
from lessons.topics.vibration import plots, texts
from lessons.topics.vibration.dynamics import Motion
from lessons.topics.vibration.layout import CLAMP, FILLET, HOLE, PROP, WEIGHT, Layout, lay_out
from lessons.topics.vibration.schema import Fillet, Load, VibrationProblem
from lessons.topics.vibration.sizing import Cycle
from lessons.units import quantity, unit
from lessons.worksheet.sheet import View

UP = math.pi / 2


def sketch(problem: VibrationProblem) -> Scheme:
    """The editor passes None for a table that is not filled in yet."""
    fillet = problem.fillet or Fillet(at=problem.length, diameter_ratio=1.0, radius_ratio=0.0)
    load = problem.load or Load(at=problem.length, weight=0.0, amplitude=0.0, frequency=0.0)
    layout = lay_out(replace(problem, fillet=fillet, load=load))
    missing = [*(() if problem.fillet else (FILLET,)), *(() if problem.load else (WEIGHT, "load"))]
    items = [item for item in _beam(layout, texts.VIBRATING_LOAD) if item.id not in missing]
    return Scheme("scheme", common.SCHEME, items, (0.0, problem.length))


def draw(
    problem: VibrationProblem, layout: Layout, motions: Mapping[int, Motion], cycle: Cycle, view: View
) -> list[Figure]:
    step = view.values.sheet.by_id.get(view.current or "")
    static = step is not None and step.stage in ("redundant", "moments")
    items = list(_beam(layout, "Q" if static else texts.VIBRATING_LOAD))
    if static:
        label: Phrase = joined(["X₁", view.values["X_1"] / 1e3], "=") if view.knows("X_1") else "X₁"
        items.append(Force((layout.beam.prop, 0.0), UP, id="X_1", label=label, role="reaction"))
    unit_state, load_state, second = (
        _cantilever(layout, view, name) for name in ("Mbar_1", "M_Q0", "Mbar_2")
    )
    return [
        Scheme("scheme", common.SCHEME, items, (0.0, problem.length)),
        unit_state,
        load_state,
        Stack("products", texts.DIAGRAMS["products"], (load_state, unit_state)),
        _moments(layout, view, "M_Q", {point: f"M_Q_{point}" for point in layout.places}),
        _axis(layout, view),
        second,
        _weight_moments(layout, motions, view),
        plots.resonance(len(motions), view),
        plots.limits(cycle, view),
    ]


def _beam(layout: Layout, load_label: Phrase) -> Iterator[Item]:
    beam = layout.beam
    for start, end in pairwise(sorted({0.0, beam.step, beam.length})):
        thin = beam.is_thin((start + end) / 2)
        thickness = min(1 / layout.ratio, 0.6) if thin else 1.0
        yield Member((start, 0.0), (end, 0.0), thickness=thickness, id="thin" if thin else "thick")
    for start, end in pairwise(sorted({*layout.places.values(), beam.length})):
        yield Dimension((start, 0.0), (end, 0.0), label=quantity(end - start, "m"), role="guide")
    yield Support((0.0, 0.0), "fixed", 0.0, id=CLAMP, label=CLAMP)
    yield Support((beam.prop, 0.0), "roller", UP, id=PROP, label=PROP)
    for point, at in layout.places.items():
        if point not in (CLAMP, PROP):
            yield Dot((at, 0.0), visible=point == HOLE, id=point, label=point)
    yield Force((beam.weight_at, 0.0), -UP, id="load", label=load_label, role="load")


def _cantilever(layout: Layout, view: View, step_id: str) -> Diagram:
    symbol = view.values.sheet.symbol(step_id)
    own = expression_diagram(
        view, symbol, texts.DIAGRAMS[step_id], [step_id], diagram_id=step_id, flipped=on_stretched_side(view)
    )
    end, length = own.span[1], layout.beam.length
    rest = [Piece(end, length, lambda x: 0.0)] if end < length else []
    at_step = (
        [Ordinate(layout.beam.step, view.values.at(step_id, layout.beam.step))]
        if view.knows(step_id) and layout.beam.step < end
        else []
    )
    return replace(own, span=(0.0, length), pieces=[*own.pieces, *rest], ordinates=[*own.ordinates, *at_step])


def _moments(layout: Layout, view: View, name: str, step_ids: Mapping[str, str]) -> Diagram:
    """Straight between the points whose moments are known."""
    known = {at: 0.0 for at in (*layout.places.values(), layout.beam.length) if at >= layout.loaded_end}
    known |= {layout.places[point]: view.values[own] for point, own in step_ids.items() if view.knows(own)}
    pieces = [
        piece_between(start, end, known[start], known[end])
        for start, end in pairwise(sorted({*layout.places.values(), layout.beam.length}))
        if start in known and end in known
    ]
    ordinates = [Ordinate(at, value) for at, value in sorted(known.items()) if value]
    span = (0.0, layout.beam.length)
    return Diagram(
        name, texts.DIAGRAMS[name], name, unit("kN*m"), span, pieces, ordinates, on_stretched_side(view)
    )


def _weight_moments(layout: Layout, motions: Mapping[int, Motion], view: View) -> Diagram:
    """Of the trial in hand. A moment may have been found in an earlier trial with the same D/d."""
    number = max((own for own in motions if view.knows(f"d_{own}")), default=1)
    alike = [own for own in motions if own <= number and motions[own].ratio == motions[number].ratio]
    found = {
        point: own for trial in alike for point in layout.places if view.knows(own := f"M_G_{point}_{trial}")
    }
    return _moments(layout, view, "M_G", found)


def _axis(layout: Layout, view: View) -> Diagram:
    beam, ratio, sheet = layout.beam, layout.ratio**4, view.values.sheet
    earned = view.knows("y_max")
    pieces = [Piece(0.0, beam.length, lambda x: view.values["Q"] * beam.axis(x, ratio)[0])] if earned else []
    ordinates = [Ordinate(beam.farthest_node(ratio), view.values["y_max"])] if earned else []
    symbol = f"E{sheet.notation.inertia}·y"
    return Diagram(
        "axis", texts.DIAGRAMS["axis"], symbol, unit("kN*m3"), (0.0, beam.length), pieces, ordinates
    )
