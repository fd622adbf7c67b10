"""The steps that replace a distributed load by its resultants."""

import math
from collections.abc import Collection
from dataclasses import replace
from itertools import count
from typing import NamedTuple

from lessons.common import skills
from lessons.common.statics import mistakes, texts
from lessons.common.statics.actions import TINY, Distributed, Force, metres, sign_of
from lessons.formula.names import skeleton
from lessons.formula.parts import Mistake, Part, Slip, Source
from lessons.formula.tree import ZERO, Expr, is_zero
from lessons.text import Text
from lessons.worksheet.builder import Builder
from solvers.planar.model import Path, Point, SpreadLoad, cross, direction, offset
from solvers.planar.sections import resultant


class _Figure(NamedTuple):
    """A rectangle or a triangle of the load; `share` of the length is where its centroid lies."""

    suffix: str
    name: Text
    height: Expr
    share: tuple[int, int]


_MIDDLE = (1, 2)


def _figures(sheet: Builder, load: Distributed) -> list[_Figure]:
    whole = texts.THE_LOAD(load=load.source.name)
    if load.uniform:
        return [_Figure("", whole, load.at_start, _MIDDLE)]
    rising = abs(sheet.value(load.at_end)) > abs(sheet.value(load.at_start))
    low, high = (load.at_start, load.at_end) if rising else (load.at_end, load.at_start)
    share = (2 if rising else 1, 3)
    if is_zero(low):
        return [_Figure("", whole, high, share)]
    return [
        _Figure("r", texts.RECTANGULAR_PART(load=load.source.name), low, _MIDDLE),
        _Figure("t", texts.TRIANGULAR_PART(load=load.source.name), high - low, share),
    ]


def given_spread(
    sheet: Builder, name: str, sizes: tuple[float, float], path: Path, angle: float, loads: Collection[str]
) -> Distributed:
    """One given for a uniform or triangular load, two for a trapezium. `loads` names every load there is."""
    first, last = sizes
    if first == last or not first or not last:
        size = sheet.given(name, first or last, "kN/m")
        ends = [size if value else ZERO for value in sizes]
    else:
        ends = [sheet.given(_end_name(sheet, name, value, loads), value, "kN/m") for value in sizes]
    return Distributed(Source(name, name), path.start, path.end, angle, ends[0], ends[1], center=path.center)


def _end_name(sheet: Builder, load: str, value: float, loads: Collection[str]) -> str:
    """`q_1`, or the next such name that is not written like something else. The file's own `q1` may serve."""
    givens = sheet.sheet.givens
    taken = {skeleton(name): name for name in (*givens, *loads)}
    names = (taken.get(skeleton(name := f"{load}_{number}"), name) for number in count(1))
    return next(
        name
        for name in names
        if name not in loads and (name not in givens or math.isclose(givens[name].value, value))
    )


def add_resultants(
    sheet: Builder,
    load: Distributed,
    pivot: tuple[str, Point],
    *,
    leads_to: str | None = None,
    optional: bool = False,
) -> Distributed:
    """`Q_<load>` and its arm `a_<load>` about a named point. A trapezium has two of each."""
    if load.center is not None:
        return part_of(load, 0, 1)
    forces = (_resultant(sheet, load, figure, pivot, leads_to, optional) for figure in _figures(sheet, load))
    return replace(load, resultants=tuple(forces))


def part_of(load: Distributed, first: float, last: float) -> Distributed:
    """What lies between two shares of a load's length. Its resultants are written out, not steps."""
    if load.resultants and first < TINY and last > 1 - TINY:
        return load
    # Its own ends are kept as they are: a beam's segments tell what acts on them by comparing positions.
    ends: dict[float, Point] = {0: load.start, 1: load.end}
    start, end = (ends.get(share) or load.path.point(share * load.path.extent) for share in (first, last))
    part = replace(load, start=start, end=end, at_start=load.intensity(first), at_end=load.intensity(last))
    run = metres(part.length)

    def force(size: Expr, at: Point) -> Force:
        return Force(load.source, size, at, load.angle)

    if load.uniform:
        size, centre = load.at_start * run, _centroid(part.path, 1, 1)
        confusions = [(mistakes.INTENSITY_FOR_RESULTANT, force(load.at_start, centre))]
        confusions += [(mistakes.RESULTANT_AT_END, force(size, at)) for at in (start, end)]
        return replace(part, resultants=(replace(force(size, centre), confusions=confusions),))
    triangles = ((part.at_start, _centroid(part.path, 1, 0)), (part.at_end, _centroid(part.path, 0, 1)))
    return replace(part, resultants=tuple(force(q * run / 2, at) for q, at in triangles if not is_zero(q)))


def _centroid(path: Path, first: float, last: float) -> Point:
    """Of a weight spread along a line or an arc, from `first` per metre to `last`."""
    if path.center is None:
        return path.point(path.extent * (first + 2 * last) / (3 * (first + last)))
    _, weight, about_y = resultant(path, SpreadLoad(0, (0, first), (0, last)))
    about_x = resultant(path, SpreadLoad(0, (first, 0), (last, 0)))[2]
    return path.start[0] + about_y / weight, path.start[1] - about_x / weight


def _resultant(
    sheet: Builder,
    load: Distributed,
    figure: _Figure,
    pivot: tuple[str, Point],
    leads_to: str | None,
    optional: bool,
) -> Force:
    source, triangle = load.source, figure.share != _MIDDLE
    name = source.id + (f"_{figure.suffix}" if figure.suffix else "")
    rectangle = figure.height * metres(load.length)
    wrong_sizes = [(mistakes.INTENSITY_FOR_RESULTANT, figure.height)]
    wrong_shares: list[tuple[Mistake, float]] = [
        (mistakes.RESULTANT_AT_END, 0),
        (mistakes.RESULTANT_AT_END, 1),
    ]
    share = figure.share[0] / figure.share[1]
    if triangle:
        wrong_sizes.append((mistakes.TRIANGLE_WITHOUT_HALF, rectangle))
        wrong_shares += [(mistakes.WRONG_THIRD, 1 - share), (mistakes.WRONG_THIRD, 0.5)]
    size = sheet.number(
        f"Q_{name}",
        "kN",
        Part(rectangle / 2 if triangle else rectangle, [Slip(*wrong) for wrong in wrong_sizes], source),
        skill=skills.RESULTANTS,
        prompt=texts.RESULTANT(what=figure.name),
        idea=texts.RESULTANT_IDEA,
        marks=(source.id,),
        leads_to=leads_to,
        optional=optional,
    )

    def placed(part: float) -> Force:
        x, y = (a + (b - a) * part for a, b in zip(load.start, load.end, strict=True))
        return Force(source, size, (x, y), load.angle)

    confusions = [(mistake, replace(placed(share), size=wrong)) for mistake, wrong in wrong_sizes]
    confusions += [(mistake, placed(wrong)) for mistake, wrong in wrong_shares]
    along = direction(load.angle)
    near, run = cross(offset(load.start, pivot[1]), along), cross(offset(load.end, load.start), along)
    if abs(near + run * share) < TINY:
        return replace(placed(share), confusions=confusions)
    sign = sign_of(near + run * share)
    formula = (
        metres(sign * near) + figure.share[0] * metres(sign * run) / figure.share[1]
        if run
        else metres(abs(near))
    )
    slips = [Slip(mistake, metres(abs(near + run * wrong))) for mistake, wrong in wrong_shares]
    if near:
        slips.append(Slip(mistakes.WRONG_ARM, metres(abs(run * share))))
    arm = sheet.number(
        f"a_{name}",
        "m",
        Part(formula, slips, source),
        skill=skills.RESULTANTS,
        prompt=texts.RESULTANT_ARM(what=figure.name, point=pivot[0]),
        idea=texts.TRIANGLE_ARM_IDEA if triangle else texts.RECTANGLE_ARM_IDEA,
        marks=(source.id, pivot[0]),
        leads_to=leads_to,
        optional=optional,
    )
    return replace(placed(share), arms=((pivot[1], arm),), confusions=confusions)
