"""The frame in the lessons' terms: members with their sign rules, reactions, and loads as symbols."""

from collections.abc import Iterator, Sequence

from lessons.common.statics.actions import TINY, Couple, Force
from lessons.common.statics.reactions import Unknown, support_reaction
from lessons.common.statics.resultants import given_spread
from lessons.common.structure.model import Bar, Loads, Spread
from lessons.formula.parts import Source
from lessons.text import Text
from lessons.topics.frame import texts
from lessons.topics.frame.layout import Along, AtNode, Layout
from lessons.units import unit
from lessons.worksheet.builder import Builder
from lessons.worksheet.step import Origin, Span
from solvers.planar.model import Load, NodeLoad, Path, Point, SpreadLoad, Structure, cross, direction, offset


def bars_of(structure: Structure) -> list[Bar]:
    bars = []
    for index, (member, path) in enumerate(zip(structure.members, structure.paths, strict=True)):
        name, straight, sign = member.start + member.end, path.center is None, _sign(structure, path)
        origins = (
            Origin(0.0, 1, texts.FROM(node=member.start)),
            Origin(path.extent, -1, texts.FROM(node=member.end)),
        )
        span = Span(
            "x" if straight else "phi", unit("m" if straight else "rad"), 0.0, path.extent, origins, index + 1
        )
        bars.append(
            Bar(
                index,
                path,
                span,
                Source(f"member-{index + 1}", (texts.MEMBER if straight else texts.ARC_MEMBER)(name=name)),
                (texts.MEMBER_HEADING if straight else texts.ARC_HEADING)(number=index + 1, name=name),
                (member.start, member.end),
                name,
                sign,
                texts.SIGN_RULE(fibres=_stretched(path, sign)),
            )
        )
    return bars


def _sign(structure: Structure, path: Path) -> int:
    """Positive M stretches the inside of an arc, the underside of a beam, and a column's side that faces in."""
    if path.center is not None:
        return -1
    along = path.tangent()
    if abs(along[0]) > TINY:
        return 1 if along[0] > 0 else -1
    continued = (
        arc.center
        for arc in structure.paths
        for t in (0.0, arc.extent)
        if arc.center and abs(arc.tangent(t)[0]) < TINY and abs(arc.point(t)[0] - path.start[0]) < TINY
    )
    middle = sum(x for x, _ in structure.nodes.values()) / len(structure.nodes)
    inside: Point = next(continued, (middle + 2 * TINY, 0.0))
    return 1 if cross(along, offset(inside, path.start)) < 0 else -1


def _stretched(path: Path, sign: int) -> Text:
    if path.center is not None:
        return texts.INNER_FIBRES
    x, y = path.tangent()
    return texts.LOWER_FIBRES if abs(x) > TINY else texts.RIGHT_FIBRES if y * sign > 0 else texts.LEFT_FIBRES


def reactions_of(structure: Structure) -> list[Unknown]:
    return [support_reaction(c.name, c.node, structure.nodes[c.node], c.angle) for c in structure.constraints]


def planar_loads(loads: Sequence[AtNode | Along]) -> Iterator[Load]:
    for load in loads:
        if isinstance(load, Along):
            (x, y), (first, last) = direction(load.angle), load.sizes
            for member, shares in load.members.items():
                start, end = (first + (last - first) * share for share in shares)
                yield SpreadLoad(member, (start * x, start * y), (end * x, end * y))
        elif load.angle is None:
            yield NodeLoad(load.node, couple=load.sense * load.size)
        else:
            x, y = direction(load.angle)
            yield NodeLoad(load.node, (load.size * x, load.size * y))


def given_loads(sheet: Builder, layout: Layout) -> Loads:
    at_nodes: list[tuple[str, Force | Couple]] = []
    spread, names = [], {load.name for load in layout.loads}
    for load in layout.loads:
        if isinstance(load, Along):
            given = given_spread(sheet, load.name, load.sizes, load.path, load.angle, names)
            spread.append(Spread(given, load.members))
            continue
        source, at = Source(load.name, load.name), layout.structure.nodes[load.node]
        size = sheet.given(load.name, load.size, "kN*m" if load.angle is None else "kN")
        action = (
            Couple(source, size, at, load.sense)
            if load.angle is None
            else Force(source, size, at, load.angle)
        )
        at_nodes.append((load.node, action))
    return Loads(at_nodes, spread, list(planar_loads(layout.loads)))
