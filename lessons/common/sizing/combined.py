"""The full strength condition, |M|/W + |N|/A ≤ [σ], and a larger section if the first one fails it."""

from lessons.common import skills
from lessons.common import texts as common
from lessons.common.choices import SERIES, WASTEFUL
from lessons.common.sizing import texts
from lessons.common.sizing.rolled import ROLLED
from lessons.common.sizing.schema import Design
from lessons.common.sizing.steps import (
    ALLOWABLE,
    Section,
    add_modulus,
    add_profile,
    add_required_modulus,
    add_section,
    add_strength_check,
    laws_of,
    sized_section,
)
from lessons.formula.parts import Mistake, Part, Slip
from lessons.formula.tree import Expr, Num
from lessons.units import quantity
from lessons.worksheet.builder import Builder, Details
from lessons.worksheet.step import Alternative, Ruling
from lessons.worksheet.values import Values
from solvers import sizes
from solvers.profiles import Profile

AXIAL_IGNORED = Mistake("axial_force_ignored", texts.AXIAL_IGNORED_TITLE, texts.AXIAL_IGNORED)
AXIAL_SUBTRACTED = Mistake("axial_stress_subtracted", texts.AXIAL_SUBTRACTED_TITLE, texts.AXIAL_SUBTRACTED)
_RETRY = "_2"


def add_combined_section(
    sheet: Builder, design: Design, moment: Expr, axial: Expr, mark: str
) -> Section | None:
    """`axial` is N in the critical section. Returns the section that holds; None if the table has none."""
    kind, exact = ROLLED.get(design.section), sheet.sheet.exact
    fits = kind is None or kind.reaches(exact.of(moment / ALLOWABLE)) or sheet.pins_word("section")
    sheet.stage("section", texts.STAGE)
    force = sheet.number(
        "N_crit",
        "kN",
        abs(axial),
        skill=skills.STRENGTH,
        prompt=texts.AXIAL_FORCE,
        idea=texts.AXIAL_FORCE_IDEA,
        alternatives=(Alternative(-abs(axial), common.MAGNITUDE_TAKEN),) if exact.of(axial) < 0 else (),
        marks=(mark,),
        figure="N",
        leads_to="sigma_max" if fits else None,
    )
    required = add_required_modulus(sheet, design, moment)
    if not fits:
        sheet.sheet.conclusions.append(texts.NO_PROFILE(section=texts.SECTIONS[design.section]))
        return None
    section = add_section(sheet, design, required)
    _add_check(sheet, section, moment, force, "")
    verdict = sheet.sheet.by_id["strength"].choice
    if verdict is None or verdict.pick == "yes":
        return section
    details: Details = {
        "skill": skills.SIZING,
        "prompt": texts.ENLARGE(section=texts.SECTIONS[design.section]),
        "idea": texts.ENLARGE_IDEA,
        "depends": ("M_max", "N_crit"),
        "symbol": sheet.sheet.by_id["section"].symbol + "′",
    }
    if kind is None:
        larger = _add_size(sheet, design, moment, force, details)
    else:

        def stress(profile: Profile, values: Values) -> float:
            return values.of(moment) / kind.modulus(profile) + values.of(force) / (kind.count * profile["A"])

        fitting = kind.least(lambda profile: stress(profile, exact) <= design.allowable_stress)
        larger = (
            add_profile(sheet, f"section{_RETRY}", design.section, stress, **details) if fitting else None
        )
    if larger is None:
        sheet.sheet.conclusions.append(texts.NO_LARGER)
        return None
    larger = add_modulus(sheet, design, larger, _RETRY)
    _add_check(sheet, larger, moment, force, _RETRY)
    return larger


def _add_check(sheet: Builder, section: Section, moment: Expr, force: Expr, suffix: str) -> None:
    area = sheet.number(
        f"area{suffix}",
        "cm2",
        section.area,
        skill=skills.STRENGTH,
        prompt=texts.AREA(section=section.name),
        idea=texts.AREA_IDEA,
        symbol=sheet.notation.area + suffix if _is_free(sheet, suffix) else f"A_s{suffix}",
        depends=(section.step,),
        leads_to=f"sigma_max{suffix}",
        tables=section.tables,
        optional=not sheet.value(force),
    )
    bending = moment / section.modulus
    slips = [Slip(AXIAL_IGNORED, bending), Slip(AXIAL_SUBTRACTED, bending - force / area)]
    add_strength_check(sheet, section, Part(bending + force / area, slips), texts.FULL_STRESS_IDEA, suffix)


def _is_free(sheet: Builder, suffix: str) -> bool:
    """The letter F for area may be the name of a force."""
    return not {sheet.notation.area + suffix, sheet.notation.area + suffix[1:]} & sheet.sheet.givens.keys()


def _add_size(sheet: Builder, design: Design, moment: Expr, force: Expr, details: Details) -> Section | None:
    properties, series = laws_of(design, moment)[1], design.series

    def stress(size: float, values: Values) -> float:
        modulus, area, _ = properties(Num(size))
        return values.of(moment / modulus + force / area)

    def least(values: Values) -> float | None:
        low, high = 1e-6, 1e3
        for _ in range(32):
            middle = (low * high) ** 0.5
            low, high = (middle, high) if stress(middle, values) > values[ALLOWABLE.name] else (low, middle)
        return sizes.round_up(high, series or "whole-mm")

    def judge(size: float, values: Values) -> Ruling:
        if size <= 0:
            return Ruling("wrong", message=common.SIZE_NOT_POSITIVE)
        if (actual := stress(size, values)) > values[ALLOWABLE.name] * (1 + 1e-9):
            message = common.TOO_SMALL(consequence=texts.WOULD_GIVE(stress=quantity(actual, "MPa")))
            return Ruling("wrong", size, message, "size_rounded_down")
        if series and not sizes.is_standard(size, series):
            return Ruling("wrong", size, common.NOT_IN_SERIES(series=SERIES[series]), "size_not_standard")
        if size > (least(values) or size) * (1 + 1e-9 if series else WASTEFUL):
            return Ruling("correct", size, common.WASTEFUL, "wasteful")
        return Ruling("correct", size)

    default, step_id = least(sheet.sheet.exact), f"section{_RETRY}"
    if default is None:
        return None
    return sized_section(sheet, design, sheet.size(step_id, "mm", default, judge, **details), step_id)
