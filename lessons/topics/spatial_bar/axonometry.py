"""The bar and its diagrams in an oblique view: Y to the right, Z up, and X towards the viewer, down to the left."""

import math
from collections.abc import Iterator, Sequence

from lessons.common import texts as common
from lessons.common.diagrams import on_stretched_side
from lessons.figures import (
    Cut,
    Dot,
    Force,
    Item,
    Line,
    Member,
    Ordinates,
    Point,
    Scheme,
    Spread,
    Support,
    Torque,
)
from lessons.formula.symbols import pretty
from lessons.text import Phrase, joined
from lessons.topics.spatial_bar import texts
from lessons.topics.spatial_bar.cuts import LOAD_UNITS
from lessons.topics.spatial_bar.layout import AXES, Layout, Leg
from lessons.units import quantity
from lessons.worksheet.sheet import View
from lessons.worksheet.values import Curve
from solvers.spatial import Component, Vector, X, Y, Z, local_axes, opposite

_DEPTH = 0.55
"""A metre along X is drawn this far left and this far down."""
_PEAK = 0.24
"""The largest ordinate, as a share of the drawing's size."""
_STATIONS = 12


def projected(point: Sequence[float]) -> Point:
    x, y, z = point
    return y - _DEPTH * x, z - _DEPTH * x


def bearing(direction: Vector) -> float:
    right, up = projected(direction)
    return math.atan2(up, right)


def shifted(point: Point, direction: Vector, distance: float) -> Point:
    right, up = projected(direction)
    return point[0] + right * distance, point[1] + up * distance


def point_on(layout: Layout, leg: Leg, position: float) -> Point:
    return shifted(projected(layout.positions[leg.index]), leg.direction, position)


def _extent(layout: Layout) -> tuple[float, float, float]:
    """The right edge, the bottom edge and the larger side of the bar as drawn."""
    across, upward = zip(*map(projected, layout.positions), strict=True)
    return max(across), min(upward), max(max(across) - min(across), max(upward) - min(upward))


def _members(layout: Layout, *, measured: bool) -> Iterator[Item]:
    for leg in layout.legs:
        label: Phrase = quantity(leg.length, "m") if measured else ""
        yield Member(point_on(layout, leg, 0), point_on(layout, leg, leg.length), id=leg.id, label=label)


def scheme(layout: Layout, extra: Sequence[Item] = (), *, loaded: bool = True) -> Scheme:
    first, (clamp, *others) = layout.legs[0], layout.nodes
    # A wall drawn square to the page reads better than a slanted one.
    wall = bearing(first.direction) if not first.direction[0] else -first.direction[0] * math.pi / 2
    items = [
        *_members(layout, measured=True),
        Support((0.0, 0.0), "fixed", wall, id=clamp, label=clamp),
        *(
            Dot(projected(position), visible=False, id=name, label=name)
            for name, position in zip(others, layout.positions[1:], strict=True)
        ),
        *(_loads(layout) if loaded else ()),
        *extra,
        *_triad(layout),
    ]
    return Scheme("scheme", common.SCHEME, items)


def _loads(layout: Layout) -> Iterator[Item]:
    for name, pieces in layout.loads.items():
        label: Phrase = joined([pretty(name), quantity(pieces[0].size, LOAD_UNITS[pieces[0].kind])], "=")
        for load in pieces:
            at, angle = projected(layout.positions[load.node]), bearing(load.direction)
            if load.kind == "distributed":
                start = projected(layout.positions[load.node - 1])
                yield Spread(start, at, angle, id=name, label=label if load is pieces[0] else "", role="load")
            else:
                yield (Force if load.kind == "force" else Torque)(
                    at, angle, id=name, label=label, role="load"
                )


def _triad(layout: Layout) -> Iterator[Item]:
    right, bottom, size = _extent(layout)
    is_vacant = all(math.dist(projected(at), (right, bottom)) > 0.5 * size for at in layout.positions)
    origin = (right + 0.1 * size, bottom) if is_vacant else (right + 0.5 * size, bottom + 0.15 * size)
    for name, axis in AXES.items():
        tip = shifted(origin, axis, (0.27 if axis == X else 0.22) * size)
        yield Line([origin, tip], arrow=True, label=name, role="guide")


def cut(layout: Layout, leg: Leg, view: View, step_id: str) -> Cut:
    origin = view.origins.get(step_id)
    start = point_on(layout, leg, origin.at if origin else leg.length)
    return Cut(point_on(layout, leg, leg.length / 2), bearing(leg.direction), start, label="z", role="result")


def _positive_side(leg: Leg, component: Component, on_stretched: bool) -> Vector:
    """Q and M lie in their own planes; N and Mk have none, and take the clearest one."""
    x, y, _ = local_axes(leg.direction)
    if component in ("N", "Mk"):
        return Z if leg.direction[1] else Y
    side = x if component in ("Qx", "My") else y
    return side if component[0] == "Q" or on_stretched else opposite(side)


def diagram(layout: Layout, component: Component, view: View) -> Scheme:
    """Its scale follows what has been earned, so that it gives no open answer away."""
    sheet = view.values.sheet
    curves: dict[int, Curve] = {}
    for leg in layout.legs:
        step_id = leg.step(component)
        if step_id in view.wrong or view.knows(step_id):
            curves[leg.index] = view.wrong.get(step_id) or view.curve(step_id)
    stations = {index: _stations(layout.legs[index], component, view) for index in curves}
    heights = {index: [curves[index](x) for x in own] for index, own in stations.items()}
    largest = max((abs(value) for own in heights.values() for value in own), default=0.0)
    scale = _PEAK * _extent(layout)[2] / largest if largest else 0.0
    items = list(_members(layout, measured=False))
    for index, own in heights.items():
        leg = layout.legs[index]
        side = _positive_side(leg, component, on_stretched_side(view))
        base = [point_on(layout, leg, x) for x in stations[index]]
        tips = [
            shifted(point, side, value * scale / math.hypot(*projected(side)))
            for point, value in zip(base, own, strict=True)
        ]
        if leg.step(component) in view.wrong:
            items.append(Ordinates(base, tips, role="wrong"))
        else:
            labels = _labels(leg, component, view, stations[index], own)
            ends = layout.nodes[index], layout.nodes[index + 1]
            items.append(Ordinates(base, tips, labels, ends, role="result"))
    items += [
        Dot(projected(position), visible=False, label=name, role="guide")
        for name, position in zip(layout.nodes, layout.positions, strict=True)
    ]
    unit = sheet.by_id[layout.legs[0].step(component)].unit
    return Scheme(component, texts.DIAGRAM(force=component, unit=unit), items)


def _peak_position(leg: Leg, component: Component, view: View) -> list[float]:
    known = view.knows(leg.step(component, "peak"))
    return [min(max(view.values[leg.step(f"z0_{component}")], 0), leg.length)] if known else []


def _stations(leg: Leg, component: Component, view: View) -> list[float]:
    even = [leg.length * (count / _STATIONS) for count in range(_STATIONS + 1)]
    return sorted([*even, *_peak_position(leg, component, view)])


def _labels(
    leg: Leg, component: Component, view: View, stations: list[float], heights: list[float]
) -> list[tuple[int, Phrase]]:
    if all(math.isclose(height, heights[0]) for height in heights):
        return [(len(heights) // 2, heights[0] / 1e3)]
    steps = view.values.sheet.by_id
    ends = {0: leg.step(component, "start"), len(heights) - 1: leg.step(component, "end")}
    shown = [index for index, step in ends.items() if steps[step].optional or view.knows(step)]
    shown += map(stations.index, _peak_position(leg, component, view))
    noise = 1e-9 * max(map(abs, heights))
    return [(index, heights[index] / 1e3) for index in shown if abs(heights[index]) > noise]
