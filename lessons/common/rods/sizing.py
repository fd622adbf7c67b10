"""The design task: each portion sized by itself, or all of them as multiples of one unknown size."""

import math
from collections.abc import Callable, Sequence
from functools import partial

from lessons.common import shortcuts, skills
from lessons.common import texts as common
from lessons.common.choices import WASTEFUL, add_rounded_size
from lessons.common.rods import mistakes, texts
from lessons.common.rods.demands import allowable_of, demands_of, stricter
from lessons.common.rods.layout import Portion, Segment
from lessons.common.rods.skills import STIFFNESS
from lessons.common.rods.walk import Walk
from lessons.common.rods.wording import Asked
from lessons.common.sizing.steps import BORE_IGNORED
from lessons.formula.parts import Part, Slip
from lessons.formula.tree import ZERO, Expr, Num, Sym
from lessons.text import Phrase, Text, joined
from lessons.units import quantity
from lessons.worksheet.builder import Details
from lessons.worksheet.step import Ruling
from lessons.worksheet.values import Values
from solvers import rod, sections
from solvers.scalar import root4


def add_sizes(walk: Walk) -> None:
    if walk.base is None:
        for portion in walk.layout.portions:
            if portion.size is None:
                add_portion_size(walk, portion)
        return
    base = _add_size(walk, walk.layout.portions, "")
    for portion in walk.layout.portions:
        size = _multiple(walk, portion) * base
        step_id, symbol = _names(walk, portion, f"_{portion.number}")
        size = walk.sheet.number(
            step_id,
            size_unit(portion),
            size,
            skill=skills.SIZING,
            prompt=(texts.OWN_DIAMETER if portion.round else texts.OWN_AREA)(**walk.where(portion)),
            idea=texts.OWN_SIZE_IDEA,
            symbol=symbol,
            marks=walk.marks(portion),
            optional=walk.sheet.value(size) == walk.sheet.value(base),
        )
        walk.sections[portion.number] = walk.kind.add_section(walk, portion, size)


def add_portion_size(walk: Walk, portion: Portion) -> None:
    size = _add_size(walk, [portion], f"_{portion.number}")
    walk.sections[portion.number] = walk.kind.add_section(walk, portion, size)


def size_unit(portion: Portion) -> str:
    return "mm" if portion.round else "cm2"


def _names(walk: Walk, portion: Portion, suffix: str) -> tuple[str, str]:
    """The id and the symbol of a size."""
    return ("d" + suffix,) * 2 if portion.round else ("A" + suffix, walk.kind.area_letter + suffix)


def _multiple(walk: Walk, portion: Portion) -> Num:
    return Num(round(portion.size / walk.base.value, 12) if walk.base and portion.size else 1)


def _with_multiple(walk: Walk, segment: Segment, limit: Expr, power: int) -> Expr:
    """A portion k times the unknown size bears k to `power` times as much."""
    multiple = _multiple(walk, segment.portion)
    if multiple.value == 1:
        return limit
    slips = [Slip(mistakes.RATIO_LOST, lost) for lost in (Num(1), multiple)[:power]]
    return limit * Part(multiple if power == 1 else multiple**power, slips, segment.source)


def rate_limit(walk: Walk) -> Expr:
    assert walk.rate_limit is not None
    return Part(walk.rate_limit, [Slip(mistakes.LIMIT_IN_DEGREES, walk.rate_limit * (180 / math.pi))])


def _by_strength(walk: Walk, segment: Segment, force: Expr) -> Expr:
    limit = _with_multiple(walk, segment, allowable_of(walk, segment), walk.kind.powers(segment.portion)[0])
    return walk.kind.size_by_strength(walk, segment.portion, force, limit)


def _by_stiffness(walk: Walk, segment: Segment, torque: Expr) -> Expr:
    modulus, bore = walk.moduli[segment.portion.number], walk.bores.get(segment.portion.number)
    limit = _with_multiple(walk, segment, rate_limit(walk), 4)
    diameter = rod.shaft_diameter_by_stiffness(torque, modulus, limit, bore)
    slips = [
        Slip(mistakes.AXIAL_FOR_POLAR, rod.shaft_diameter_by_stiffness(2 * torque, modulus, limit, bore))
    ]
    if bore is not None:
        slips.append(Slip(BORE_IGNORED, rod.shaft_diameter_by_stiffness(torque, modulus, limit)))
    short = root4(torque / sections.hollowed(0.1 * modulus * limit, bore))
    return Part(diameter, slips, None, {shortcuts.POLAR_INERTIA: short})


def _consequence(
    walk: Walk, condition: str, critical: Segment, needed: Expr
) -> Callable[[float, Values], Text | None]:
    """What a size below `needed` would give on the critical segment."""
    power = walk.kind.powers(critical.portion)[condition == "stiffness"]
    limit = allowable_of(walk, critical) if condition == "strength" else Num(walk.limits.stiffness or 0)

    def told(size: float, values: Values) -> Text | None:
        excess = (values.of(needed) / size) ** power
        if excess <= 1:
            return None
        if condition == "stiffness":
            return texts.WOULD_TWIST(rate=quantity(excess * values.of(limit), "deg/m"))
        stress = excess * values.of(limit) + values.of(walk.spent.get(critical.number, ZERO))
        return texts.WOULD_STRESS(stress=quantity(stress, "MPa"))

    return told


def _add_size(walk: Walk, portions: Sequence[Portion], suffix: str) -> Expr:
    """The required size and the adopted one, which is returned."""
    first, sheet = portions[0], walk.sheet
    step_id, symbol = _names(walk, first, suffix)
    segments = [segment for portion in portions for segment in walk.layout.segments_of(portion)]
    marks = walk.marks(first) if suffix else ()
    what: Phrase = (texts.DIAMETER_OF if first.round else texts.AREA_OF)(**walk.where(first))
    if walk.base:
        symbol = walk.base.letter
        what = (texts.BASE_DIAMETER if first.round else texts.BASE_AREA)(letter=symbol)
    conditions: dict[str, tuple[Callable[[Walk, Segment, Expr], Expr], Asked]] = {}
    if walk.allowables:
        conditions["strength"] = _by_strength, walk.kind.words.size_by_strength
    if walk.rate_limit is not None:
        conditions["stiffness"] = _by_stiffness, Asked(texts.SIZE_BY_STIFFNESS, texts.SIZE_BY_STIFFNESS_IDEA)

    def subscripted(word: str) -> str:
        letter, _, number = symbol.partition("_")
        return f"{letter}_{word}{number}"

    needed, consequences, both = [], [], len(conditions) == 2
    for name, (law, asked) in conditions.items():
        own_id = f"{step_id}_{name if both else 'req'}"
        own = demands_of(walk, segments, 1, partial(law, walk), first.path() if suffix else ("loads",))
        consequences.append(_consequence(walk, name, own.critical, Sym(own_id)))
        if walk.base and name == "strength":
            own.add_critical(own_id)
        needed.append(
            sheet.number(
                own_id,
                size_unit(first),
                *own.routes(),
                skill=skills.SIZING if name == "strength" else STIFFNESS,
                prompt=asked.prompt(what=what),
                idea=asked.idea,
                symbol=subscripted(("tau" if name == "strength" else "theta") if both else "req"),
                aliases=() if both else (f"{symbol}_тр", f"{step_id}_{name}"),
                marks=marks,
                figure=None if walk.gravity else walk.kind.force.id,
            )
        )
    required = needed[0]
    if both:
        required = sheet.number(
            f"{step_id}_req",
            "mm",
            stricter(1, *needed),
            skill=skills.SIZING,
            prompt=texts.SIZE_BY_BOTH(what=what),
            idea=texts.BOTH_IDEA,
            symbol=subscripted("req"),
            aliases=(f"{symbol}_тр",),
            leads_to=step_id,
        )

    def consequence(size: float, values: Values) -> Text:
        return next(filter(None, (told(size, values) for told in consequences)), texts.BELOW_REQUIRED)

    details = Details(
        skill=skills.SIZING,
        prompt=texts.ADOPT(what=what),
        idea=texts.ADOPT_IDEA if first.round else texts.ADOPT_AREA_IDEA,
        symbol=symbol,
        marks=marks,
    )
    if first.round:
        size = add_rounded_size(sheet, step_id, required, walk.limits.series, consequence, **details)
    else:
        size = _add_area(walk, step_id, required, consequence, details)
    shown = joined([sheet.sheet.symbol(step_id), quantity(sheet.value(size), size_unit(first))], " = ")
    sheet.sheet.conclusions.append(texts.ADOPTED(size=shown))
    return Part(size, [Slip(mistakes.UNROUNDED_SIZE, required)]) if first.round else size


def _add_area(
    walk: Walk, step_id: str, required: Expr, consequence: Callable[[float, Values], Text], details: Details
) -> Expr:
    """No series holds for areas: the required one itself will do, to the digits that a student keeps."""

    def judge(area: float, values: Values) -> Ruling:
        needed = values.of(required)
        if area <= 0:
            return Ruling("wrong", message=common.SIZE_NOT_POSITIVE)
        if area < needed * 0.995:
            message = common.TOO_SMALL(consequence=consequence(area, values))
            return Ruling("wrong", area, message, "size_rounded_down")
        if area > max(needed * WASTEFUL, math.ceil(needed * 1e4) / 1e4 * (1 + 1e-9)):
            return Ruling("correct", area, common.WASTEFUL, "wasteful")
        return Ruling("correct", area)

    details["depends"] = tuple(required.names())
    return walk.sheet.size(step_id, "cm2", walk.sheet.value(required), judge, **details)
