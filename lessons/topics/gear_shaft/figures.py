"""The shaft's scheme, its end view, each plane as a beam, and the diagrams."""

import math
from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise

from lessons import figures
from lessons.common import texts as common
from lessons.common.diagrams import on_stretched_side, piece_between
from lessons.figures import (
    Diagram,
    Dimension,
    Dot,
    Figure,
    Force,
    Item,
    Line,
    Member,
    Ordinate,
    Piece,
    Scheme,
    Support,
)
from lessons.formula.symbols import pretty
from lessons.text import Phrase, joined
from lessons.topics.gear_shaft import texts
from lessons.topics.gear_shaft.layout import PLANES, Layout, Station, Wheel, lay_out
from lessons.topics.gear_shaft.schema import GearShaftProblem
from lessons.units import quantity, unit
from lessons.worksheet.sheet import View
from solvers.combined import equivalent_moment
from solvers.planar.model import direction

UP = math.pi / 2
MOMENT = unit("kN*m")


def sketch(problem: GearShaftProblem) -> Scheme:
    return _scheme(lay_out(problem))


def draw(layout: Layout, theory: str, view: View) -> list[Figure]:
    """While a plane is being worked, the scheme is that plane's."""
    step = view.values.sheet.by_id.get(view.current or "")
    planes = {f"plane-{plane}": _plane(layout, plane, view) for plane in PLANES}
    working = planes.get(step.stage if step else "")
    scheme = Scheme("scheme", working.title, working.items, working.span) if working else _scheme(layout)
    return [
        scheme,
        _end_view(layout, view),
        *planes.values(),
        *(_plane_diagram(layout, plane, view) for plane in PLANES),
        _torque_diagram(layout, view),
        _combined_diagram(layout, view, None),
        _combined_diagram(layout, view, theory),
    ]


def _shaft(layout: Layout) -> Iterator[Item]:
    for number, (start, end) in enumerate(pairwise(layout.stations), 1):
        ends = (start.at, 0.0), (end.at, 0.0)
        if end.at > start.at:
            yield Member(*ends, id=f"segment-{number}")
            yield Dimension(*ends, label=quantity(end.at - start.at, "m"), role="guide")
    for bearing, kind in zip(layout.bearings, ("pin", "roller"), strict=False):
        yield Support(
            (bearing.at, 0.0), "pin" if kind == "pin" else "roller", UP, id=bearing.name, label=bearing.name
        )
    for wheel in layout.wheels:
        yield Dot((wheel.at, 0.0), visible=False, id=wheel.name, label=wheel.name)


def _scheme(layout: Layout) -> Scheme:
    largest = max((wheel.diameter for wheel in layout.wheels), default=1.0)
    wheels = (
        figures.Wheel((wheel.at, 0.0), wheel.diameter / largest, id=wheel.id, label=_sized(wheel))
        for wheel in layout.wheels
    )
    return Scheme("scheme", common.SCHEME, [*_shaft(layout), *wheels], layout.span)


def _sized(wheel: Wheel) -> Phrase:
    return joined([pretty(f"D_{wheel.number}"), quantity(wheel.diameter, "m")], "=")


def _labelled(view: View, step_id: str) -> Phrase:
    symbol = view.values.sheet.symbol(step_id)
    return joined([symbol, view.values[step_id] / 1e3], "=") if view.knows(step_id) else symbol


def _pull_step(view: View, wheel: Wheel, plane: str) -> str:
    component = f"F_{wheel.number}_{plane}"
    if component in view.values.sheet.by_id:
        return component
    radial = (abs(math.sin(wheel.mesh)) > 0.5) == (plane == "v")
    return f"F{'r' if radial else 't'}_{wheel.number}"


def _is_aimed(view: View, wheel: Wheel, plane: str) -> bool:
    """An arrow would give away a direction that is still to be found."""
    step_id = f"dir_{wheel.number}_{plane}"
    return bool(wheel.pull(plane)) and (step_id not in view.values.sheet.by_id or view.knows(step_id))


def _plane(layout: Layout, plane: str, view: View) -> Scheme:
    items = list(_shaft(layout))
    for wheel in layout.wheels:
        if _is_aimed(view, wheel, plane):
            label, angle = (
                _labelled(view, _pull_step(view, wheel, plane)),
                math.copysign(UP, wheel.pull(plane)),
            )
            items.append(Force((wheel.at, 0.0), angle, id=wheel.id, label=label, role="load"))
    for bearing in layout.bearings:
        name = f"R_{bearing.name}_{plane}"
        items.append(Force((bearing.at, 0.0), UP, id=name, label=_labelled(view, name), role="reaction"))
    return Scheme(f"plane-{plane}", texts.PLANE_TITLE[plane], items, layout.span)


def _end_view(layout: Layout, view: View) -> Scheme:
    reach = 0.65 * max(wheel.diameter for wheel in layout.wheels)
    items: list[Item] = [
        Line([(0.0, 0.0), tip], arrow=True, dashed=True, label=name, role="guide")
        for name, tip in (("x", (1.3 * reach, 0.0)), ("y", (0.0, reach)))
    ]
    items.append(figures.Couple((0.0, 0.0), layout.counter_clockwise, label="ω", role="guide"))
    for wheel in layout.wheels:
        radius = wheel.diameter / 2
        rim = [(radius * x, radius * y) for x, y in (direction(math.tau * part / 48) for part in range(49))]
        x, y = direction(wheel.mesh)
        mesh = (radius * x, radius * y)
        name = joined(
            [wheel.number, *(() if wheel.on_axis else (" (", quantity(wheel.mesh, "deg"), ")"))], ""
        )
        items += [Line(rim, id=wheel.id), Dot(mesh, id=wheel.id, label=name, role="load")]
        if not wheel.on_axis:
            items.append(Line([(0.0, 0.0), mesh], dashed=True, role="guide"))
        for plane, angle in zip(PLANES, (UP, 0.0), strict=True):
            if _is_aimed(view, wheel, plane):
                label = view.values.sheet.symbol(_pull_step(view, wheel, plane))
                items.append(
                    Force(
                        mesh, angle + math.pi * (wheel.pull(plane) < 0), id=wheel.id, label=label, role="load"
                    )
                )
    return Scheme("end-view", texts.END_VIEW, items)


def _earned(view: View, *step_ids: str) -> bool:
    """A step that is not asked is a zero at an end of the shaft, or repeats an earlier one."""
    by_id = view.values.sheet.by_id
    return all(view.knows(name) or (by_id[name].optional and not view.values[name]) for name in step_ids)


def _moment_between(view: View, start: Station, end: Station, plane: str) -> Piece:
    first, last = (view.values[f"M_{station.name}_{plane}"] for station in (start, end))
    return piece_between(start.at, end.at, first, last)


def _ordinates(view: View, stations: Sequence[Station], pattern: str) -> list[Ordinate]:
    named = ((station.at, pattern.format(station.name)) for station in stations)
    return [Ordinate(at, view.values[name]) for at, name in named if view.knows(name) and view.values[name]]


def _plane_diagram(layout: Layout, plane: str, view: View) -> Diagram:
    pieces = [
        _moment_between(view, start, end, plane)
        for start, end in pairwise(layout.stations)
        if _earned(view, f"M_{start.name}_{plane}", f"M_{end.name}_{plane}")
    ]
    ordinates = _ordinates(view, layout.stations, f"M_{{}}_{plane}")
    flipped = on_stretched_side(view)
    name = f"M_{plane}"
    return Diagram(name, texts.DIAGRAMS[name], name, MOMENT, layout.span, pieces, ordinates, flipped)


def _torque_diagram(layout: Layout, view: View) -> Diagram:
    """One piece from gear to gear: a bearing changes nothing."""
    pieces, ordinates = [], []
    gears = [
        (number, station) for number, station in enumerate(layout.stations, 1) if isinstance(station, Wheel)
    ]
    for (number, start), (_, end) in pairwise(gears):
        if view.knows(f"M_k_{number}"):
            torque = view.values[f"M_k_{number}"]
            pieces.append(piece_between(start.at, end.at, torque, torque))
            ordinates.append(Ordinate((start.at + end.at) / 2, torque))
    idle = ((layout.span[0], gears[0][1].at), (gears[-1][1].at, layout.span[1]))
    pieces += [piece_between(start, end, 0.0, 0.0) for start, end in idle if end > start]
    pieces.sort(key=lambda piece: piece.start)
    return Diagram("M_k", texts.DIAGRAMS["M_k"], "M_k", MOMENT, layout.span, pieces, ordinates)


def _combined_diagram(layout: Layout, view: View, theory: str | None) -> Diagram:
    """The resultant moment, or by a `theory` the equivalent one. Neither is straight between stations."""
    name, pieces, ordinates = "M_eq" if theory else "M", [], []

    def curve_of(number: int, start: Station, end: Station) -> Callable[[float], float]:
        upright, level = (_moment_between(view, start, end, plane).curve for plane in PLANES)
        torque = view.values[f"M_k_{number}"] if theory else 0.0
        return lambda z: equivalent_moment([upright(z), level(z)], torque, theory or "III")

    for number, (start, end) in enumerate(pairwise(layout.stations), 1):
        if _earned(view, f"{name}_{start.name}", f"{name}_{end.name}"):
            pieces.append(Piece(start.at, end.at, curve_of(number, start, end)))
    for own in _ordinates(view, layout.stations, f"{name}_{{}}"):
        beside = {
            1 if piece.start == own.at else -1: piece.curve(own.at)
            for piece in pieces
            if own.at in (piece.start, piece.end)
        }
        jumps = theory is not None and len({round(value, 3) for value in beside.values()}) > 1
        ordinates.append(Ordinate(own.at, own.value, max(beside, key=beside.__getitem__) if jumps else 0))
    return Diagram(name, texts.DIAGRAMS[name], name, MOMENT, layout.span, pieces, ordinates)
