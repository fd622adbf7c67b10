"""Allowable stresses, the stresses of the segments, and the verdict on strength."""

from collections.abc import Mapping, Sequence

from lessons.common import skills
from lessons.common.choices import add_condition
from lessons.common.extremes import add_largest
from lessons.common.rods import mistakes, texts
from lessons.common.rods.forces import ENDS, add_linear
from lessons.common.rods.layout import Pair, Segment
from lessons.common.rods.walk import Walk
from lessons.formula.parts import Part, Slip
from lessons.formula.symbols import pretty
from lessons.formula.tree import Expr, largest, least
from lessons.problem.faults import KeyPath, ProblemError
from lessons.text import Phrase
from lessons.units import quantity
from lessons.worksheet.step import Alternative
from solvers import rod

_Signs = tuple[tuple[str, str, Phrase], ...]
_SIGNS: _Signs = (("_t", "+", texts.IN_TENSION), ("_c", "−", texts.IN_COMPRESSION))
_EITHER_SIGN: _Signs = (("", "", ""),)


def _given_pair(walk: Walk, pair: Pair, name: str, symbol: str, path: KeyPath) -> list[Expr]:
    """No value, one for both signs, or one for each."""
    if pair == (None, None):
        return []
    if pair[0] is None or pair[1] is None:
        raise ProblemError(texts.ONE_SIGN_ONLY, path)
    signs = _EITHER_SIGN if pair[0] == pair[1] else _SIGNS
    return [
        walk.datum(name + suffix, value, "MPa", symbol.format(sign=sign))
        for value, (suffix, sign, _) in zip((pair[0], pair[1]), signs, strict=False)
    ]


def _limit_stresses(walk: Walk) -> list[Expr]:
    letter = walk.kind.stress.id
    return _given_pair(walk, walk.limits.limit, f"{letter}_lim", f"{letter}_lim{{sign}}", ("design",))


def add_allowables(walk: Walk) -> None:
    """Given, or found from the limit stress and the safety factor; a portion may have its own."""
    stress, limits = walk.kind.stress, walk.limits
    name, letter = stress.of("allow"), pretty(stress.symbol)
    shared = _given_pair(walk, limits.allowable, name, f"[{letter}{{sign}}]", ("design",))
    if limits.safety_factor is not None:
        ultimate = _limit_stresses(walk)
        if shared or not ultimate:
            raise ProblemError(texts.FACTOR_NEEDS_LIMIT, ("design", "safety_factor"))
        factor = walk.datum("n_allow", limits.safety_factor, "", "[n]")
        for limit, (suffix, sign, which) in zip(
            ultimate, _SIGNS if ultimate[1:] else _EITHER_SIGN, strict=True
        ):
            shared.append(
                walk.sheet.number(
                    name + suffix,
                    "MPa",
                    Part(limit / factor, [Slip(mistakes.SAFETY_INVERTED, limit * factor)]),
                    skill=skills.STRENGTH,
                    prompt=texts.ALLOWABLE(which=which),
                    idea=texts.ALLOWABLE_IDEA,
                    symbol=f"[{letter}{sign}]",
                )
            )
    for portion in walk.layout.portions:
        number = portion.number
        symbol = f"[{letter}{{sign}}]_{number}"
        own = _given_pair(walk, portion.allowable, f"{name}_{number}", symbol, portion.path()) or shared
        if own:
            walk.allowables[number] = own[0], own[-1]
    missing = [portion for portion in walk.layout.portions if portion.number not in walk.allowables]
    if missing and walk.allowables:
        raise ProblemError(texts.NO_ALLOWABLE, missing[0].path("allowable_stress"))
    if missing and limits.task != "check" and not (walk.kind.twisted and limits.stiffness):
        raise ProblemError(texts.NO_ALLOWABLE, ("design", "allowable_stress"))


def _own(segment: Segment, by_portion: Mapping[int, Expr]) -> Expr:
    """Its portion's property, which students mix up with a neighbouring portion's."""
    number = segment.portion.number
    beside = (by_portion[other] for other in (number - 1, number + 1) if other in by_portion)
    return Part(by_portion[number], [Slip(mistakes.OTHER_SECTION, other) for other in beside], segment.source)


def own_strength(walk: Walk, segment: Segment) -> Expr:
    return _own(segment, {number: section.strength for number, section in walk.sections.items()})


def own_rigidity(walk: Walk, segment: Segment) -> Expr:
    return _own(segment, {number: section.rigidity for number, section in walk.sections.items()})


def add_stresses(walk: Walk) -> None:
    stress, words = walk.kind.stress, walk.kind.words
    found: list[tuple[Segment, Expr]] = []
    for segment in walk.layout.segments:
        ends = ENDS if walk.weights else (("", "", ""),)
        for force, (suffix, prime, end) in zip(walk.forces[segment.number], ends, strict=True):
            value = walk.sheet.number(
                stress.of(f"{segment.number}_{suffix}".rstrip("_")),
                stress.unit,
                rod.stress(force, own_strength(walk, segment)),
                skill=stress.skill,
                prompt=words.stress.prompt(**walk.where(segment), end=end),
                idea=words.stress.idea,
                positive=stress.positive,
                symbol=f"{stress.symbol}_{segment.number}{prime}",
                aliases=walk.segment_aliases(stress, segment, suffix),
                marks=(segment.source.id,),
                figure=stress.id,
            )
            found.append((segment, value))
        if walk.weights:
            add_linear(walk, segment, stress, [value for _, value in found[-2:]])
    greatest = add_largest(
        walk.sheet,
        stress.of("max"),
        stress.unit,
        [value for _, value in found],
        skill=skills.STRENGTH,
        prompt=words.largest_stress,
        idea=texts.LARGEST_IDEA,
        figure=stress.id,
    )
    shown = quantity(walk.sheet.value(greatest), stress.unit)
    walk.sheet.sheet.conclusions.append(texts.LARGEST_STRESS(symbol=pretty(stress.symbol), value=shown))
    _add_verdict(walk, found, greatest)


def _add_largest_of_each_sign(walk: Walk, stresses: Sequence[Expr]) -> dict[int, Expr]:
    """The magnitudes of the largest tension (0) and compression (1), of those that occur."""
    found = {}
    for index, (suffix, sign, which) in enumerate(_SIGNS):
        own = [value for value in stresses if walk.sheet.value(value) * (-1) ** index > 0]
        if own:
            magnitude = largest(*map(abs, own)) if index else largest(*own)
            found[index] = walk.sheet.number(
                walk.kind.stress.of(f"max{suffix}"),
                "MPa",
                magnitude,
                skill=skills.STRENGTH,
                prompt=texts.LARGEST_OF_SIGN(which=which),
                idea=texts.LARGEST_OF_SIGN_IDEA,
                symbol=f"sigma_max{sign}",
                alternatives=(Alternative(-magnitude),) if index else (),
                figure=walk.kind.stress.id,
            )
    return found


def _add_verdict(walk: Walk, found: Sequence[tuple[Segment, Expr]], greatest: Expr) -> None:
    sheet, ultimate = walk.sheet, _limit_stresses(walk)
    pairs = set(walk.allowables.values())
    shared = next(iter(pairs)) if len(pairs) == 1 else None
    by_sign = bool(ultimate[1:]) or (shared is not None and shared[0] is not shared[1])
    peaks = _add_largest_of_each_sign(walk, [value for _, value in found]) if by_sign else {0: greatest}
    if ultimate and sheet.value(greatest):
        _add_safety(walk, [(peak, ultimate[-index]) for index, peak in peaks.items()])
    holds_already = walk.limits.task == "allowable-load" and not walk.weights
    if not pairs or holds_already or not sheet.value(greatest):
        return
    if shared:
        limits = [(peak, shared[index]) for index, peak in peaks.items()]
    else:
        limits = [(abs(value), walk.allowable(segment, value)) for segment, value in found]
    letter = pretty(walk.kind.stress.symbol)
    holds = add_condition(
        sheet,
        "strength",
        *limits,
        skill=skills.STRENGTH,
        prompt=texts.STRENGTH,
        idea=texts.STRENGTH_IDEA,
        symbol=f"{letter}≤[{letter}]",
        aliases=("прочность",),
        figure=walk.kind.stress.id,
    )
    actual, limit = max(([sheet.value(each) for each in pair] for pair in limits), key=lambda p: p[0] / p[1])
    sheet.sheet.conclusions.append(
        (texts.STRONG if holds else texts.WEAK)(
            symbol=letter, actual=quantity(actual, "MPa"), limit=quantity(limit, "MPa")
        )
    )


def _add_safety(walk: Walk, pairs: Sequence[tuple[Expr, Expr]]) -> None:
    inverted = largest(*(actual / limit for actual, limit in pairs))
    factor = walk.sheet.number(
        "safety",
        "",
        Part(least(*(limit / actual for actual, limit in pairs)), [Slip(mistakes.SAFETY_INVERTED, inverted)]),
        skill=skills.STRENGTH,
        prompt=texts.SAFETY,
        idea=texts.SAFETY_IDEA,
        symbol=f"n_{walk.kind.stress.symbol}",
        aliases=walk.spare("n", "запас"),
    )
    walk.sheet.sheet.conclusions.append(texts.SAFETY_IS(value=walk.sheet.value(factor)))
