"""The scheme of a bar or a shaft, and its three diagrams."""

import math
from collections.abc import Iterator, Mapping

from lessons.common import texts as common
from lessons.common.diagrams import piece_between
from lessons.common.rods.figure_texts import OWN_WEIGHT
from lessons.common.rods.layout import Layout, Load, Portion, Segment
from lessons.common.rods.sizing import size_unit
from lessons.common.rods.walk import Quantity, Walk
from lessons.figures import (
    Cut,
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
    Spread,
    Support,
    Torque,
    Wheel,
)
from lessons.formula.symbols import pretty
from lessons.text import Phrase, Text, joined
from lessons.units import quantity, unit
from lessons.worksheet.sheet import View


def _angle(sense: int) -> float:
    return 0.0 if sense > 0 else math.pi


def _named(name: str, value: Phrase) -> Text:
    return joined([pretty(name), value], "=")


def _multiple(factor: float, letter: str) -> Text:
    return joined([letter] if math.isclose(factor, 1) else [factor, letter], "")


def _load_label(load: Load, twisted: bool) -> Phrase:
    if load.form == "balancing":
        return load.name
    unit_name = "kW" if load.form == "power" else "kN*m" if twisted else "kN"
    return _named(load.name, quantity(load.size, unit_name))


def _size_label(portion: Portion, size: float | None, area_letter: str) -> Phrase:
    name = f"{'d' if portion.round else area_letter}_{portion.number}"
    return _with_bore(portion, _named(name, quantity(size, size_unit(portion))) if size else pretty(name))


def _with_bore(portion: Portion, size: Phrase) -> Phrase:
    return joined([size, _named("α", portion.bore_ratio)], ", ") if portion.bore_ratio else size


def scheme(
    layout: Layout,
    twisted: bool,
    *,
    sizes: Mapping[int, float] | None = None,
    labels: Mapping[str, Phrase] | None = None,
    extra: tuple[Item, ...] = (),
) -> Scheme:
    """`sizes` add to those of the file; `labels` replace those of loads and portions, by id."""
    known = {portion.number: portion.size for portion in layout.portions if portion.size} | dict(sizes or {})
    items = [*_body(layout, known, labels or {}), *extra]
    for load in layout.loads:
        if load.form == "power":
            items.append(Wheel((load.at, 0.0), id=load.name))
        label = (labels or {}).get(load.name) or _load_label(load, twisted)
        arrow = Torque if twisted else Force
        items.append(arrow((load.at, 0.0), _angle(load.sense), id=load.name, label=label, role="load"))
    return Scheme("scheme", common.SCHEME, items, (0.0, layout.length))


def _body(layout: Layout, sizes: Mapping[int, float], labels: Mapping[str, Phrase]) -> Iterator[Item]:
    widths = {
        p.number: sizes[p.number] if p.round else math.sqrt(4 * sizes[p.number] / math.pi)
        for p in layout.portions
        if p.number in sizes
    }
    for portion in layout.portions:
        own = layout.segments_of(portion)
        widest = max(own, key=lambda segment: segment.length)
        label = labels.get(portion.source.id) or _size_label(portion, portion.size, "A")
        thickness = (
            widths[portion.number] / max(widths.values()) if len(widths) == len(layout.portions) else 0.7
        )
        for segment in own:
            ends = (segment.start, 0.0), (segment.end, 0.0)
            yield Member(
                *ends, thickness=thickness, id=segment.source.id, label=label if segment is widest else ""
            )
            yield Dimension(*ends, label=quantity(segment.length, "m"), role="guide")
    for at, point in layout.points.items():
        if at in layout.clamps:
            yield Support((at, 0.0), "fixed", math.pi if at else 0.0, id=point, label=point)
        else:
            yield Dot((at, 0.0), visible=False, id=point, label=point)
    for sought in layout.sought:
        if sought.at not in layout.points:
            yield Dot((sought.at, 0.0), id=sought.name, label=pretty(sought.name), role="guide")


def draw(walk: Walk, view: View) -> list[Figure]:
    kind, words = walk.kind, walk.kind.words
    drawn: list[Figure] = [
        _scheme(walk, view),
        _stepped_diagram(walk, view, kind.force, words.force_diagram),
        _stepped_diagram(walk, view, kind.stress, words.stress_diagram),
    ]
    return [*drawn, _displacement_diagram(walk, view)] if walk.moduli else drawn


def _scheme(walk: Walk, view: View) -> Scheme:
    layout, base, task = walk.layout, walk.base, walk.limits.task
    sizes: dict[int, float] = {}
    labels: dict[str, Phrase] = {}
    for portion in layout.portions:
        step_id = f"{'Ad'[portion.round]}_{portion.number}"
        if portion.size and base and task == "design":
            labels[portion.source.id] = _with_bore(portion, _multiple(portion.size / base.value, base.letter))
            continue
        if portion.size or view.knows(step_id):
            sizes[portion.number] = portion.size or view.values[step_id]
        labels[portion.source.id] = _size_label(portion, sizes.get(portion.number), walk.kind.area_letter)
    for load in layout.loads:
        if base and task == "allowable-load":
            labels[load.name] = _multiple(load.size / base.value, base.letter) if load.size else load.name
        elif load.form == "balancing" and view.knows(load.name):
            labels[load.name] = _named(load.name, quantity(view.values[load.name], walk.kind.force.unit))
    extra = (*_reactions(walk, view), *_cut(walk, view), *_weight(walk))
    return scheme(layout, walk.kind.twisted, sizes=sizes, labels=labels, extra=extra)


def _weight(walk: Walk) -> Iterator[Item]:
    if walk.gravity:
        ends = (0.0, 0.0), (walk.layout.length, 0.0)
        yield Spread(*ends, _angle(walk.gravity), label=OWN_WEIGHT, role="load")


def _reactions(walk: Walk, view: View) -> Iterator[Item]:
    """Along their assumed direction, so that a value keeps the sign that the formulas use."""
    for reaction in walk.reactions if walk.layout.clamps else ():
        step = view.values.sheet.by_id[reaction.source.id]
        if not step.optional or view.current in (step.id, "sum_X", "sum_M"):
            label = (
                _named(step.id, view.values[step.id] / step.unit.scale) if view.knows(step.id) else step.id
            )
            arrow = Torque if walk.kind.twisted else Force
            yield arrow((reaction.at, 0.0), 0.0, id=step.id, label=label, role="reaction")


def _cut(walk: Walk, view: View) -> Iterator[Item]:
    for segment in walk.layout.segments:
        for suffix, share in (("", 0.5), ("_start", 0.1), ("_end", 0.9)):
            if view.current in [f"{letter}_{segment.number}{suffix}" for letter in (walk.kind.force.id, "n")]:
                yield Cut((segment.start + share * segment.length, 0.0), role="result")


def _diagram(
    walk: Walk, shown: Quantity, title: Text, pieces: list[Piece], ordinates: list[Ordinate]
) -> Diagram:
    span = (0.0, walk.layout.length)
    return Diagram(shown.id, title, pretty(shown.symbol), unit(shown.unit), span, pieces, ordinates)


def _stepped_diagram(walk: Walk, view: View, shown: Quantity, title: Text) -> Diagram:
    pieces, ordinates = [], []
    for segment in walk.layout.segments:
        suffixes = ("_start", "_end") if walk.weights else ("", "")
        ids = [shown.of(f"{segment.number}{suffix}") for suffix in suffixes]
        if view.knows(*ids):
            pieces.append(piece_between(segment.start, segment.end, view.values[ids[0]], view.values[ids[1]]))
        for step_id, at, side in zip(ids, (segment.start, segment.end), (1, -1), strict=True):
            if view.knows(step_id):
                ordinates.append(Ordinate(at, view.values[step_id], side))
    return _diagram(walk, shown, title, pieces, ordinates)


def _displacement_diagram(walk: Walk, view: View) -> Diagram:
    layout, shown = walk.layout, walk.kind.displacement
    known = {0.0 if layout.outward > 0 else layout.length: 0.0}
    for at, point in layout.points.items():
        for step_id, sign in walk.displacements.get(point, ()):
            if view.knows(step_id):
                known[at] = sign * view.values[step_id]
    pieces, ordinates = [], [Ordinate(at, value) for at, value in known.items()] if len(known) > 1 else []
    for segment in layout.segments:
        if segment.start in known and segment.end in known:
            start, end = segment.start, segment.end
            pieces.append(piece_between(start, end, known[start], known[end], _bulge(walk, view, segment)))
        peak = shown.of(f"{segment.number}_ext")
        if view.knows(peak):
            near = segment.start if layout.outward > 0 else segment.end
            at = near + layout.outward * view.values.sheet.exact[f"x0_{segment.number}"]
            ordinates.append(Ordinate(at, view.values[peak]))
    return _diagram(walk, shown, walk.kind.words.displacement_diagram, pieces, ordinates)


def _bulge(walk: Walk, view: View, segment: Segment) -> float:
    if not walk.weights:
        return 0.0
    number = segment.portion.number
    stiffness = view.values.of(walk.moduli[number] * walk.sections[number].rigidity)
    weight = walk.gravity * walk.layout.outward * view.values.of(walk.weights[segment.number])
    return weight * segment.length / (8 * stiffness)
