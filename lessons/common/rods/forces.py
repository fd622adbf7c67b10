"""The method of sections along a rod."""

from collections.abc import Sequence

from lessons.common import skills
from lessons.common.rods import mistakes, texts
from lessons.common.rods.layout import Segment
from lessons.common.rods.walk import Action, Quantity, Walk
from lessons.common.statics.mistakes import DISCARDED_SIDE
from lessons.formula.parts import Part, Slip, Source, absent, term
from lessons.formula.tree import Expr, Sym, total
from lessons.text import Phrase
from lessons.units import unit
from lessons.worksheet.step import Origin, Route, Span

ENDS: tuple[tuple[str, str, Phrase], ...] = (
    ("start", "′", texts.LEFT_END_OF),
    ("end", "″", texts.RIGHT_END_OF),
)


def weight_actions(walk: Walk) -> list[Action]:
    """To any cut outside it, a segment's weight is a force at its middle."""
    return [
        Action(
            Source(segment.source.id, f"G_{segment.number}"),
            walk.gravity * walk.weights[segment.number],
            (segment.start + segment.end) / 2,
        )
        for segment in walk.layout.segments
        if segment.number in walk.weights
    ]


def _on_side(actions: Sequence[Action], cut: float, side: int) -> list[Action]:
    """Those to the right (`side` +1) or the left of the cut, the farthest first."""
    return sorted((a for a in actions if (a.at - cut) * side > 0), key=lambda action: -side * action.at)


def plain_sum(walk: Walk, actions: Sequence[Action], cut: float, side: int) -> Expr:
    return total(walk.kind.sign * side * action.along for action in _on_side(actions, cut, side))


def cut_sum(walk: Walk, cut: float, side: int) -> Expr:
    """The internal force from the part on `side`, with the ways to get it wrong."""
    applied = [*walk.loads, *weight_actions(walk)]
    sign, kept = walk.kind.sign * side, _on_side([*applied, *walk.reactions], cut, side)
    terms: list[Expr] = [term(sign * action.along, action.source) for action in kept]
    for beyond in _on_side(walk.loads, cut, -side)[-1:]:
        terms.append(absent(beyond.source, [Slip(DISCARDED_SIDE, sign * beyond.along)]))
    found = total(terms)
    # With two terms this is the same as leaving the other one out, and is told as that.
    if len(kept) > 2 and not walk.weights:
        found = Part(found, [Slip(mistakes.LOCAL_LOAD, sign * kept[-1].along)], kept[-1].source)
    if len(walk.layout.clamps) == 1 and len(_on_side(walk.loads, cut, -side)) > 1:
        found = Part(found, [Slip(mistakes.REACTION_FORGOTTEN, plain_sum(walk, applied, cut, -side))])
    return found


def _kept_side(walk: Walk) -> int:
    """The free part of a rod with one clamp; the part with the reaction found first; else the left one."""
    return 1 if walk.layout.left else -1


def _routes(walk: Walk, cut: float, neighbour: tuple[float, Expr] | None) -> list[Expr]:
    side = _kept_side(walk)
    everything = [*walk.loads, *weight_actions(walk), *walk.reactions]
    one_clamp = len(walk.layout.clamps) == 1
    routes = [
        cut_sum(walk, cut, side),
        plain_sum(walk, everything, cut, -side) if one_clamp else cut_sum(walk, cut, -side),
    ]
    if neighbour is not None:
        between = _on_side(everything, neighbour[0], -side)
        routes.append(neighbour[1] + plain_sum(walk, between, cut, side))
    return routes


def add_forces(walk: Walk, force: Quantity) -> None:
    """`force` is N or T, or their multiples of an unknown load."""
    words, neighbour = walk.kind.words, None
    prompt = (
        words.force.prompt if force.unit else words.coefficient(load=walk.base.letter if walk.base else "")
    )
    side = _kept_side(walk)
    for segment in walk.layout.segments[::-side]:
        found = []
        for suffix, prime, end in ENDS[::-side] if walk.weights else (("", "", ""),):
            cut = segment.start + segment.length * (0.75 if suffix == "end" else 0.25)
            value = walk.sheet.number(
                force.of(f"{segment.number}_{suffix}".rstrip("_")),
                force.unit,
                *_routes(walk, cut, neighbour),
                skill=force.skill,
                prompt=prompt(**walk.where(segment), end=end),
                idea=texts.WITH_WEIGHT(idea=words.force.idea) if walk.weights else words.force.idea,
                symbol=f"{force.symbol}_{segment.number}{prime}",
                aliases=walk.segment_aliases(force, segment, suffix),
                positive=force.positive,
                multiple_of=walk.unknown_load(force.unit),
                local_names=walk.multiples(force.unit),
                marks=(segment.source.id,),
                figure=force.id if force.unit else None,
            )
            neighbour = cut, value
            found.append(value)
        walk.forces[segment.number] = tuple(found[::-side])
        if walk.weights:
            add_linear(walk, segment, force, walk.forces[segment.number])


def add_linear(walk: Walk, segment: Segment, quantity: Quantity, ends: Sequence[Expr]) -> None:
    """A quantity that weight makes linear, as a function of x. The walk asks only for its two ends."""
    origins = {(segment.start, 1): texts.FROM_SEGMENT_START, (segment.end, -1): texts.FROM_SEGMENT_END}
    origins |= {(0.0, 1): texts.FROM_LEFT_END, (walk.layout.length, -1): texts.FROM_RIGHT_END}
    named = tuple(Origin(at, sense, name) for (at, sense), name in origins.items())
    routes = []
    for origin in named[:2][:: -_kept_side(walk)]:
        near, far = ends[:: origin.sense]
        routes.append(Route(near + (far - near) * Sym("x") / walk.lengths[segment.number], origin))
    walk.sheet.expression(
        quantity.of(segment.number),
        quantity.unit,
        Span("x", unit("m"), segment.start, segment.end, named, segment.number),
        *routes,
        skill=skills.ORDINATES,
        prompt=texts.LINEAR(
            **walk.where(segment), symbol=quantity.symbol.replace("sigma", "σ"), axis=walk.sheet.notation.axis
        ),
        idea=texts.LINEAR_IDEA,
        symbol=f"{quantity.symbol}_{segment.number}",
        marks=(segment.source.id,),
        figure=quantity.id,
        optional=True,
    )


def add_scaled_forces(walk: Walk, load: Expr) -> None:
    """The forces under the allowable load, from their multiples of it."""
    force = walk.kind.force
    for segment in walk.layout.segments:
        walk.forces[segment.number] = (
            walk.sheet.number(
                force.of(segment.number),
                force.unit,
                walk.forces[segment.number][0] * load,
                skill=force.skill,
                prompt=texts.UNDER_ALLOWABLE(
                    prompt=walk.kind.words.force.prompt(**walk.where(segment), end="")
                ),
                idea=texts.UNDER_ALLOWABLE_IDEA,
                symbol=f"{force.symbol}_{segment.number}",
                aliases=walk.segment_aliases(force, segment),
                positive=force.positive,
                marks=(segment.source.id,),
                figure=force.id,
            ),
        )
