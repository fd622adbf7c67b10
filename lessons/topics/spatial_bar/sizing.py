"""A segment's section: the size that bending asks for, the size taken, the full check, and a second trial."""

from lessons.common import round_sections, skills
from lessons.common import texts as common
from lessons.common.choices import SERIES, WASTEFUL, add_condition
from lessons.common.sizing import texts as sizing
from lessons.common.sizing.steps import ALLOWABLE, SIDES_SWAPPED
from lessons.formula.parts import Part, Slip
from lessons.formula.tree import ZERO, Expr, is_zero
from lessons.problem.faults import ProblemError
from lessons.text import Text
from lessons.topics.spatial_bar import mistakes
from lessons.topics.spatial_bar import section_texts as texts
from lessons.topics.spatial_bar.critical import Critical, add_critical, oriented
from lessons.topics.spatial_bar.layout import Leg
from lessons.topics.spatial_bar.profile import LETTERS, Profile
from lessons.topics.spatial_bar.properties import Section, given_ratio
from lessons.topics.spatial_bar.schema import Design
from lessons.topics.spatial_bar.stresses import add_stresses, equivalent_of
from lessons.topics.spatial_bar.texts import THEORY_NUMBERS
from lessons.units import quantity
from lessons.worksheet.builder import Builder
from lessons.worksheet.step import Ruling
from lessons.worksheet.values import Values
from solvers import combined, rod, sections, sizes
from solvers.scalar import cbrt, hypot, sqrt

SECOND_TRIAL = "t2"


def given_section(sheet: Builder, profile: Profile) -> Section:
    leg = profile.leg
    assert leg.data.size is not None
    size = sheet.given(leg.step(LETTERS[leg.data.section]), leg.data.size, "mm")
    return Section(sheet, oriented(sheet, profile), size, given_ratio(sheet, leg))


def add_section(sheet: Builder, profile: Profile, design: Design) -> Section:
    """Selects the section, unless the problem gives its size, and checks it."""
    leg = profile.leg
    if leg.data.size is not None:
        section = given_section(sheet, profile)
        critical = add_critical(sheet, section.profile, leg.data.size)
        _add_equivalent_moment(sheet, profile, critical)
        _check(section, critical)
        return section
    profile, ratio = oriented(sheet, profile), given_ratio(sheet, leg)
    sufficient = profile.least_size(design.allowable_stress)
    critical = add_critical(sheet, profile, sufficient)
    required = _add_required(sheet, profile, critical, ratio)
    for trial in ("", SECOND_TRIAL):
        size = _add_size(sheet, profile, design, required, sufficient, trial)
        section = Section(sheet, profile, size, ratio, trial)
        if _check(section, critical):
            break
    return section


def _add_equivalent_moment(sheet: Builder, profile: Profile, critical: Critical) -> Expr:
    leg, moment = profile.leg, equivalent_of(critical.forces, profile.theory)
    if not leg.round or is_zero(moment):
        return ZERO
    return sheet.number(
        leg.step("M_eq"),
        "kN*m",
        moment,
        skill=texts.EQUIVALENT_SKILL,
        prompt=texts.EQUIVALENT_MOMENT(segment=leg.name, theory=THEORY_NUMBERS[profile.theory]),
        idea=texts.EQUIVALENT_MOMENT_IDEAS[profile.theory],
        aliases=(leg.step("M_экв"),),
        marks=(leg.id,),
        figure=f"moments-{leg.number}",
        depends=critical.choices,
    )


def _add_required(sheet: Builder, profile: Profile, critical: Critical, ratio: Expr | None) -> Expr:
    leg, letter = profile.leg, LETTERS[profile.leg.data.section]
    moment = _add_equivalent_moment(sheet, profile, critical)
    if leg.round:
        formula, basis, idea = _round_size(critical, moment, ratio)
    else:
        formula, basis, idea = _rectangle_size(sheet, profile, critical, ratio)
    return sheet.number(
        leg.step(letter, "req"),
        "mm",
        formula,
        skill=skills.SIZING,
        prompt=texts.SIZE_REQ(segment=leg.name, dimension=sizing.DIMENSIONS[leg.data.section], basis=basis),
        idea=idea,
        symbol=f"{letter}_req{leg.number}",
        aliases=(leg.step(f"{letter}_req"), leg.step(letter, "тр")),
        marks=(leg.id,),
        figure=f"moments-{leg.number}",
        depends=critical.choices,
    )


_Law = tuple[Expr, Text, Text]
"""The required size, what it is required by, and the first hint."""


def _round_size(critical: Critical, moment: Expr, ratio: Expr | None) -> _Law:
    if is_zero(moment):
        return (
            rod.bar_diameter(abs(critical.forces["N"]), ALLOWABLE, ratio),
            texts.BY_N,
            texts.AXIAL_SIZE_IDEA,
        )
    idea = texts.CIRCLE_SIZE_IDEA if ratio is None else texts.RING_SIZE_IDEA
    return round_sections.diameter_for_bending(moment, ALLOWABLE, ratio), texts.BY_M_EQ, idea


def _rectangle_size(sheet: Builder, profile: Profile, critical: Critical, ratio: Expr | None) -> _Law:
    sizes_of = {name: force if is_zero(force) else abs(force) for name, force in critical.forces.items()}
    mx, my, tall = sizes_of["Mx"], sizes_of["My"], 1 if ratio is None else ratio
    if is_zero(mx) and is_zero(my):
        if is_zero(sizes_of["Mk"]):
            return sqrt(sizes_of["N"] / (tall * ALLOWABLE)), texts.BY_N, texts.AXIAL_SIZE_IDEA
        alpha = Section(sheet, profile, ZERO, ratio).coefficient("alpha")
        weighted = sqrt(ZERO + combined.SHEAR_WEIGHT[profile.theory]) * sizes_of["Mk"]
        return cbrt(weighted / (alpha * tall * ALLOWABLE)), texts.BY_TORSION, texts.TORSION_SIZE_IDEA
    if ratio is None:
        slips = [Slip(mistakes.RESULTANT_FOR_RECTANGLE, cbrt(6 * hypot(mx, my) / ALLOWABLE))]
        return Part(cbrt(6 * (mx + my) / ALLOWABLE), slips), texts.BY_BENDING, texts.SQUARE_SIZE_IDEA
    stiff, weak = (my, mx) if profile.long_side == "x" else (mx, my)
    slips = [
        Slip(SIDES_SWAPPED, combined.width_for_oblique_bending(weak, stiff, ratio, ALLOWABLE)),
        Slip(mistakes.RESULTANT_FOR_RECTANGLE, sections.width_for_modulus(hypot(mx, my) / ALLOWABLE, ratio)),
    ]
    width = combined.width_for_oblique_bending(stiff, weak, ratio, ALLOWABLE)
    return Part(width, slips), texts.BY_BENDING, texts.RECTANGLE_SIZE_IDEA


def _add_size(
    sheet: Builder, profile: Profile, design: Design, required: Expr, sufficient: float, trial: str
) -> Expr:
    """A first size need only cover `required`, since the check is still to come; a second must pass it."""
    leg, series = profile.leg, design.series
    floor = max(sufficient, sheet.value(required))
    default = sizes.round_up(floor, series or "whole-mm")
    if default is None:
        message = common.PAST_SERIES(size=quantity(floor, "mm"), series=SERIES[series or "whole-mm"])
        raise ProblemError(message, ("segments", leg.index, "section"))
    generous = default if series else max(default * WASTEFUL, sizes.round_up(default, "5-mm") or 0)

    def judge(size: float, values: Values) -> Ruling:
        if size <= 0:
            return Ruling("wrong", message=common.SIZE_NOT_POSITIVE)
        stress = profile.peak_stress(size)
        fails = trial and stress > design.allowable_stress * (1 + 1e-9)
        if fails or size < values.of(required) * (1 - 1e-3):
            consequence = sizing.WOULD_GIVE(stress=quantity(stress, "MPa"))
            return Ruling("wrong", size, common.TOO_SMALL(consequence=consequence), "size_rounded_down")
        if series and not sizes.is_standard(size, series):
            return Ruling("wrong", size, common.NOT_IN_SERIES(series=SERIES[series]), "size_not_standard")
        if size > max(generous, values.of(required) * WASTEFUL if not series else 0) * (1 + 1e-9):
            return Ruling("correct", size, common.WASTEFUL, "wasteful")
        return Ruling("correct", size)

    prompt = texts.PICK_LARGER if trial else texts.PICK_SIZE
    return sheet.size(
        leg.step(LETTERS[leg.data.section], trial),
        "mm",
        default,
        judge,
        skill=skills.SIZING,
        prompt=prompt(segment=leg.name, dimension=sizing.DIMENSIONS[leg.data.section]),
        idea=texts.PICK_LARGER_IDEA if trial else texts.PICK_SIZE_IDEA,
        marks=(leg.id,),
        depends=(*sorted(required.names()), *([leg.step("sigma_eq")] if trial else [])),
        note=common.TAKE_FROM_SERIES(series=SERIES[series]) if series else None,
        tables=("sizes",) if series else (),
    )


def _check(section: Section, critical: Critical) -> bool:
    sheet, leg = section.sheet, section.leg
    stresses = add_stresses(section, critical)
    holds = add_condition(
        sheet,
        section.step("strength"),
        *((stress, ALLOWABLE) for stress in stresses),
        skill=skills.STRENGTH,
        prompt=texts.STRENGTH(segment=leg.name),
        idea=sizing.STRENGTH_IDEA,
        symbol=f"{section.step('sigma')}≤[σ]",
        marks=(leg.id,),
    )
    actual, limit = max(map(sheet.value, stresses)), sheet.value(ALLOWABLE)
    verdict = texts.HOLDS if holds else texts.FAILS
    sheet.sheet.conclusions.append(
        verdict(
            segment=leg.name,
            section=_described(sheet, leg, section),
            actual=quantity(actual, "MPa"),
            limit=quantity(limit, "MPa"),
        )
    )
    return holds


def _described(sheet: Builder, leg: Leg, section: Section) -> Text:
    shape, size = leg.data.section, quantity(sheet.value(section.size), "mm")
    if shape == "rectangle":
        return texts.RECTANGLE_SIZED(
            width=size.value * 1e3, height=quantity(size.value * leg.data.h_over_b, "mm")
        )
    return sizing.SIZED(section=sizing.SECTIONS[shape], letter=LETTERS[shape], size=size)
