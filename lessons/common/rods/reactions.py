"""The balance of a rod, and with two clamps the compatibility of its deformations."""

import math
from collections.abc import Mapping, Sequence
from itertools import pairwise

from lessons.common import skills as common_skills
from lessons.common.rods import mistakes, skills, texts
from lessons.common.rods.forces import plain_sum, weight_actions
from lessons.common.rods.layout import Portion
from lessons.common.rods.walk import Action, Quantity, Walk
from lessons.formula.parts import Part, Slip, Source, term
from lessons.formula.tree import Expr, Num, Sym, amount, total
from lessons.problem.faults import ProblemError
from lessons.text import Text
from lessons.units import quantity
from lessons.worksheet.step import Alternative
from solvers import rod

UNBALANCED = 1e-6
MOST_SPLITS = 12


def add_reactions(walk: Walk, reaction: Quantity) -> None:
    """`reaction` has no unit if the loads are multiples of an unknown one."""
    layout = walk.layout
    unknowns = [_unknown(reaction.of(layout.points[at]), at) for at in layout.clamps]
    for load in layout.loads:
        if load.form == "balancing":
            if unknowns:
                raise ProblemError(texts.NOTHING_TO_BALANCE, ("loads",))
            name = load.name if reaction.unit else reaction.of(load.name)
            unknowns.append(Action(Source(load.name, load.name), Sym(name), load.at))
    applied = [*walk.loads, *weight_actions(walk)]
    if not unknowns:
        _check_balance(walk, applied)
        return
    skipped = len(layout.clamps) == 1
    walk.sheet.equation(
        "sum_M" if walk.kind.twisted else "sum_X",
        reaction.unit,
        [_id(unknown) for unknown in unknowns],
        _sum([*applied, *unknowns], 1),
        skill=common_skills.EQUILIBRIUM,
        prompt=_in_multiples(walk, reaction, walk.kind.words.balance.prompt),
        idea=walk.kind.words.balance.idea,
        symbol="ΣM" if walk.kind.twisted else f"Σ{walk.sheet.notation.axis.upper()}",
        multiple_of=walk.unknown_load(reaction.unit),
        local_names=walk.multiples(reaction.unit),
        leads_to=_id(unknowns[0]),
        optional=skipped,
    )
    if len(unknowns) == 2:
        _add_redundant(walk, reaction, applied, *unknowns)
    else:
        _add_reaction(walk, reaction, unknowns[0], texts.FROM_BALANCE, [_sum(applied, -1)], skipped)
    walk.reactions = unknowns


def add_scaled_reactions(walk: Walk, load: Expr) -> None:
    """The clamps' reactions under the allowable load, from their multiples of it. The walk does not ask them."""
    reaction = walk.kind.reaction
    for multiple in walk.reactions if walk.layout.clamps else ():
        step_id = reaction.of(walk.layout.points[multiple.at])
        if walk.spare(step_id):
            scaled, routes = _unknown(step_id, multiple.at), [multiple.along * load]
            _add_reaction(walk, reaction, scaled, texts.UNDER_ALLOWABLE_IDEA, routes, optional=True)


def _unknown(step_id: str, at: float) -> Action:
    return Action(Source(step_id, step_id), Sym(step_id), at)


def _id(unknown: Action) -> str:
    (name,) = unknown.along.names()
    return name


def _sum(actions: Sequence[Action], sign: int) -> Expr:
    return total(term(sign * a.along, a.source) for a in sorted(actions, key=lambda action: action.at))


def _check_balance(walk: Walk, applied: Sequence[Action]) -> None:
    values = [walk.sheet.value(action.along) for action in applied]
    if abs(sum(values)) > UNBALANCED * sum(map(abs, values)):
        scale = walk.base.value if walk.base and walk.limits.task == "allowable-load" else 1
        excess = quantity(abs(sum(values)) * scale, walk.kind.force.unit)
        raise ProblemError(walk.kind.words.unbalanced(excess=excess), ("fixed",))


def _in_multiples(walk: Walk, reaction: Quantity, prompt: Text) -> Text:
    return prompt if reaction.unit or not walk.base else texts.UNIT_LOAD(prompt=prompt, load=walk.base.letter)


def _add_reaction(
    walk: Walk,
    reaction: Quantity,
    unknown: Action,
    idea: Text,
    routes: Sequence[Expr],
    optional: bool = False,
) -> None:
    layout = walk.layout
    point = layout.points[unknown.at]
    prompt = (
        walk.kind.words.reaction(point=point) if layout.clamps else texts.BALANCING(name=unknown.source.name)
    )
    # On paper a single clamp is usually A, and two are A and B, whatever lies between them.
    usual = "B" if len(layout.clamps) == 2 and unknown.at else "A"
    letters = (reaction.id, *reaction.aliases) if layout.clamps else ()
    names = {f"{letter}_{end}" for letter in letters for end in (point, usual)} - {_id(unknown)}
    # Case alone tells R_A from its multiple r_A, so `Ra` has to be spelt out.
    names |= {f"{reaction.id}_{end.lower()}" for end in (point, usual) if letters}
    if len(layout.clamps) == 1 and reaction.id == "R":
        names.add(reaction.id)
    walk.sheet.number(
        _id(unknown),
        reaction.unit,
        *routes,
        skill=common_skills.REACTIONS,
        prompt=_in_multiples(walk, reaction, prompt),
        idea=idea,
        aliases=walk.spare(*sorted(names)),
        positive=reaction.positive,
        multiple_of=walk.unknown_load(reaction.unit),
        local_names=walk.multiples(reaction.unit),
        marks=(unknown.source.id,),
        optional=optional,
    )


def _add_stiffness_ratios(walk: Walk, leads_to: str) -> dict[int, Expr]:
    """`k_j`: how many times each portion is stiffer than the least stiff one, where it is."""

    def stiffness(portion: Portion) -> float:
        return (portion.modulus or 1) * walk.kind.rigidity(portion)

    least = min(walk.layout.portions, key=stiffness)
    ratios = {}
    for portion in walk.layout.portions:
        if math.isclose(stiffness(portion), stiffness(least)):
            continue
        own, other = _relative_rigidity(walk, portion, least), _relative_rigidity(walk, least, portion)
        if portion.modulus != least.modulus:
            own, other = walk.moduli[portion.number] * own, walk.moduli[least.number] * other
        asked = walk.kind.words.stiffness_ratio
        ratios[portion.number] = walk.sheet.number(
            f"k_{portion.number}",
            "",
            own / other,
            skill=skills.COMPATIBILITY,
            prompt=asked.prompt(**walk.where(portion), least=least.number),
            idea=asked.idea,
            marks=walk.marks(portion),
            leads_to=leads_to,
        )
    return ratios


def _relative_rigidity(walk: Walk, portion: Portion, other: Portion) -> Expr:
    """Its rigidity, or while sizes are unknown a number in proportion to it."""
    if portion.number in walk.sections and other.number in walk.sections:
        return walk.sections[portion.number].rigidity
    assert walk.base is not None and portion.size is not None
    power, multiple = walk.kind.powers(portion)[1], portion.size / walk.base.value
    solid = Num(multiple) if power == 1 or multiple == 1 else Num(multiple) ** power
    bore = walk.bores.get(portion.number)
    return solid if bore is None else solid * (1 - bore**power)


def _through_reaction(
    walk: Walk, actions: Sequence[Action], ratios: Mapping[int, Expr]
) -> tuple[tuple[str, Expr], ...]:
    """Each segment's force and deformation from `actions` on its right, for an equation written in them."""
    kind, found = walk.kind, {}
    for segment in walk.layout.segments:
        number, portion = segment.number, segment.portion.number
        start, end = (
            plain_sum(walk, actions, segment.start + share * segment.length, 1) for share in (0.25, 0.75)
        )
        if not walk.weights:
            found[kind.force.of(number)] = found[f"n_{number}"] = start
        # While sizes or moduli are unknown, the common factor of the deformations is left out.
        known = portion in walk.sections and portion in walk.moduli
        body = (
            (walk.moduli[portion], walk.sections[portion].rigidity)
            if known
            else (Num(1), ratios.get(portion, Num(1)))
        )
        found[kind.deformation.of(number)] = rod.deformation((start + end) / 2, walk.lengths[number], *body)
    return tuple((name, formula) for name, formula in found.items() if walk.spare(name))


def _add_redundant(
    walk: Walk, reaction: Quantity, applied: Sequence[Action], left: Action, right: Action
) -> None:
    layout, words = walk.layout, walk.kind.words
    ratios = _add_stiffness_ratios(walk, _id(right))

    def yielding(first: float, second: float, stiffer: Mapping[int, Expr]) -> Expr:
        """The length between two points, each portion's share divided by its relative stiffness."""
        low, high = sorted((first, second))
        shares = (
            (min(high, end) - max(low, start), stiffer.get(portion.number, 1))
            for portion, (start, end) in zip(layout.portions, pairwise(layout.joints), strict=True)
        )
        return total(amount(round(share, 12), "m") / ratio for share, ratio in shares if share > 0)

    def by_loads(held: Action, sign: int, stiffer: Mapping[int, Expr]) -> Expr:
        """How far the loads move the other end once it is set free, times the least stiffness."""
        moving = sorted((a for a in applied if a.at != held.at), key=lambda action: action.at)
        return total(term(sign * a.along * yielding(held.at, a.at, stiffer), a.source) for a in moving)

    def equation(stiffer: Mapping[int, Expr]) -> Expr:
        return by_loads(left, 1, stiffer) + right.along * yielding(left.at, right.at, stiffer)

    def split_at(at: float) -> Alternative:
        """The same condition, with the forces on each side of a point found from that side's reaction."""
        actions = (left, *applied, right)
        return Alternative(
            total((a.along if a.at > at else -a.along) * yielding(at, a.at, ratios) for a in actions)
        )

    def solved(held: Action, freed: Action, stiffer: Mapping[int, Expr]) -> Expr:
        return by_loads(held, -1, stiffer) / yielding(held.at, freed.at, stiffer)

    def with_slip(formula: Expr, as_if_uniform: Expr) -> Expr:
        return Part(formula, [Slip(mistakes.STIFFNESS_IGNORED, as_if_uniform)]) if ratios else formula

    ways = (left, right), (right, left)
    walk.sheet.equation(
        "compatibility",
        f"{reaction.unit}*m".lstrip("*").replace("m*m", "m2"),
        [_id(left), _id(right)],
        with_slip(equation(ratios), equation({})),
        skill=skills.COMPATIBILITY,
        prompt=_in_multiples(walk, reaction, words.compatibility.prompt(reaction=_id(right))),
        idea=words.compatibility.idea(point=layout.points[right.at]),
        symbol=f"Σ{walk.kind.deformation.symbol}",
        aliases=("совместность",),
        multiple_of=walk.unknown_load(reaction.unit),
        local_names=walk.multiples(reaction.unit),
        alternatives=tuple(map(split_at, list(layout.points)[1:][-MOST_SPLITS:])),
        spelt_out=_through_reaction(walk, [*applied, right], ratios),
        leads_to=_id(right),
    )
    from_right, from_left = (with_slip(solved(*way, ratios), solved(*way, {})) for way in ways)
    _add_reaction(walk, reaction, right, texts.FROM_COMPATIBILITY, [from_right, _sum([*applied, left], -1)])
    _add_reaction(walk, reaction, left, texts.FROM_BALANCE, [_sum([*applied, right], -1), from_left])
