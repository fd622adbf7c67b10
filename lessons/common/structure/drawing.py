"""Pieces of figures that beams and frames share: loads, supports, reactions and diagrams of members."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cached_property
from typing import TypeVar, overload

from lessons import figures
from lessons.common.structure.model import Bar, Model
from lessons.figures import Item, Ordinates
from lessons.text import Phrase, Text, joined
from lessons.units import Unit, quantity
from lessons.worksheet.sheet import View
from lessons.worksheet.values import Curve
from solvers.planar.model import Point, direction

T = TypeVar("T")
TALLEST = 0.25
"""The largest ordinate or displacement, as a share of the frame's size."""


class Lazy(Sequence[T]):
    """A walk shows two figures out of dozens, so each is worked out only when it is drawn."""

    def __init__(self, make: Callable[[], Iterable[T]]) -> None:
        self._make = make

    @cached_property
    def _items(self) -> list[T]:
        return list(self._make())

    def __len__(self) -> int:
        return len(self._items)

    @overload
    def __getitem__(self, index: int) -> T: ...
    @overload
    def __getitem__(self, index: slice) -> Sequence[T]: ...
    def __getitem__(self, index: int | slice) -> T | Sequence[T]:
        return self._items[index]


def _named(name: str, value: Phrase) -> Text:
    return joined([name, value], "=")


def _with_slope(label: Phrase, angle: float) -> Phrase:
    """The acute angle to the horizontal, if the line is inclined."""
    x, y = direction(angle)
    return joined([label, quantity(math.atan2(abs(y), abs(x)), "deg")], ", ") if x and y else label


def force_item(name: str, size: float, at: Point, angle: float) -> Item:
    label = _with_slope(_named(name, quantity(size, "kN")), angle)
    return figures.Force(at, angle, id=name, label=label, role="load")


def couple_item(name: str, size: float, at: Point, sense: float) -> Item:
    return figures.Couple(at, sense > 0, id=name, label=_named(name, quantity(size, "kN*m")), role="load")


def spread_item(
    name: str,
    sizes: tuple[float, float],
    ends: tuple[Point, Point],
    angle: float,
    center: Point | None = None,
) -> Item:
    first, last = sizes
    size: Phrase = quantity(first, "kN/m")
    if first != last:
        size = joined([first / 1e3, quantity(last, "kN/m")], "…")
    label = _with_slope(_named(name, size), angle)
    return figures.Spread(*ends, angle, sizes, center, id=name, label=label, role="load")


def stiffness_labels(ratios: Sequence[float]) -> list[Phrase]:
    """Nothing if every member has the plain EI."""
    plain = [math.isclose(ratio, 1) for ratio in ratios]
    return [
        "" if all(plain) else "EI" if is_plain else joined([float(ratio), "EI"], "")
        for ratio, is_plain in zip(ratios, plain, strict=True)
    ]


def arrow(
    at: Point, angle: float | None, sense: float, item_id: str, label: Phrase, role: figures.Role
) -> Item:
    """A force along `angle` or a counter-clockwise couple, reversed if `sense` is negative."""
    if angle is None:
        return figures.Couple(at, sense > 0, id=item_id, label=label, role=role)
    return figures.Force(at, angle + math.pi * (sense < 0), id=item_id, label=label, role=role)


def reaction_item(view: View, step_id: str, at: Point, angle: float | None) -> Iterator[Item]:
    """Along its assumed direction, so that a value keeps the sign that the formulas use."""
    sheet = view.values.sheet
    step = sheet.by_id.get(step_id)
    if step is None or (step.optional and view.current != step_id and not _is_felt(view, step_id)):
        return
    name = sheet.symbol(step_id)
    label = _named(name, view.values[step_id] / step.unit.scale) if view.knows(step_id) else name
    yield arrow(at, angle, 1, step_id, _with_slope(label, angle or 0.0), "reaction")


def _is_felt(view: View, step_id: str) -> bool:
    return view.knows(step_id) and view.values[step_id] != 0


def frame_size(model: Model) -> float:
    points = [bar.path.point(bar.path.extent * share / 4) for bar in model.bars for share in range(5)]
    return float(max(max(values) - min(values) for values in zip(*points, strict=True)))


def samples(bar: Bar) -> list[float]:
    count = 12 if bar.path.center is None else 24
    return [bar.path.extent * index / count for index in range(count + 1)]


Labelled = Sequence[tuple[float, float]]
"""(parameter, value) of the ordinates to write out."""


def laid_off(
    model: Model, curves: Sequence[tuple[Bar, Curve, Labelled, bool]], unit: Unit, side: int, signed: bool
) -> Iterator[Item]:
    """Diagrams along members, from (member, curve, labels, is it wrong).

    With `side` +1, positive values lie on the fibres that a positive M compresses.
    """
    sampled = []
    for bar, curve, labels, wrong in curves:
        where = sorted({*samples(bar), *(t for t, _ in labels)})
        sampled.append((bar, where, [curve(t) for t in where], labels, wrong))
    peak = max((abs(value) for _, _, values, _, _ in sampled for value in values), default=0.0)
    scale = side * TALLEST * frame_size(model) / peak if peak else 0.0
    taken: set[Point] = set()
    # A level diagram is labelled once, in its middle, and speaks for the ends of its neighbours too.
    for bar, where, values, labels, wrong in sorted(sampled, key=lambda own: max(own[2]) - min(own[2])):
        base = [bar.path.point(t) for t in where]
        if max(map(abs, values)) <= 1e-9 * peak:
            # Left blank, a member with nothing in it would look like one that is still to be done.
            yield Ordinates(base, base, [] if wrong else [(len(base) // 2, 0.0)], bar.ends, role="result")
            continue
        tips = [_beside(bar, t, value * scale * bar.sign) for t, value in zip(where, values, strict=True)]
        felt = [(where.index(t), value) for t, value in labels if abs(value) > 1e-9 * peak]
        spots = {index: (round(tips[index][0], 6), round(tips[index][1], 6)) for index, _ in felt}
        if felt and max(values) - min(values) <= 1e-9 * peak:
            felt = [(len(where) // 2, felt[0][1])]
            taken.update(spots.values())
        else:
            felt = [(index, value) for index, value in felt if spots[index] not in taken]
        written = [(index, (value if signed else abs(value)) / unit.scale) for index, value in felt]
        yield Ordinates(base, tips, written, bar.ends, role="wrong" if wrong else "result")


def _beside(bar: Bar, t: float, height: float) -> Point:
    (x, y), (along_x, along_y) = bar.path.point(t), bar.path.tangent(t)
    return x - along_y * height, y + along_x * height
