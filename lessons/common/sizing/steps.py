"""From the largest moment to a section, its stress and the verdict on strength."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Unpack

from lessons.common import shortcuts, skills
from lessons.common.choices import add_condition, add_rounded_size
from lessons.common.profiles import FAMILY_NAMES, designation_in, find_profile
from lessons.common.sizing import texts
from lessons.common.sizing.rolled import ONE_FOR_PAIR, ROLLED
from lessons.common.sizing.schema import Design
from lessons.formula.parts import Mistake, Part, Slip
from lessons.formula.tree import Expr, Num, Sym
from lessons.problem.faults import ProblemError
from lessons.text import LANGUAGES, Text
from lessons.units import quantity
from lessons.worksheet.builder import Builder, Details
from lessons.worksheet.step import Alternative, Ruling
from lessons.worksheet.values import Values
from solvers import sections
from solvers.profiles import Profile, profiles

SIDES_SWAPPED = Mistake("sides_swapped", texts.SIDES_SWAPPED_TITLE, texts.SIDES_SWAPPED)
POLAR_FOR_AXIAL = Mistake("polar_for_axial", texts.POLAR_FOR_AXIAL_TITLE, texts.POLAR_FOR_AXIAL)
RADIUS_FOR_DIAMETER = Mistake("radius_for_diameter", texts.RADIUS_TITLE, texts.RADIUS)
BORE_IGNORED = Mistake("bore_ignored", texts.BORE_IGNORED_TITLE, texts.BORE_IGNORED)

ALLOWABLE = Sym("sigma_allow")
_AXIAL_MODULUS = ("W_x", "W_z")
"""Courses write the required modulus and that of the section taken alike."""
_LETTERS = {"circle": "d", "ring": "D", "square": "a", "rectangle": "b"}


@dataclass(frozen=True)
class Section:
    """The section taken, as formulas that depend on the choice `step`."""

    name: Text
    modulus: Expr
    area: Expr
    inertia: Expr
    step: str = "section"
    tables: tuple[str, ...] = ()


def add_allowable(sheet: Builder, design: Design) -> None:
    aliases = ("[sigma]", "sigma_adm")
    sheet.given(ALLOWABLE.name, design.allowable_stress, "MPa", symbol="[σ]", aliases=aliases)
    sheet.sheet.task.append(texts.TASK(section=texts.SECTIONS[design.section]))


def add_required_modulus(sheet: Builder, design: Design, moment: Expr) -> Expr:
    count = 2 if design.section in ROLLED and ROLLED[design.section].is_pair else 1
    return sheet.number(
        "W_req",
        "cm3",
        moment / ALLOWABLE,
        skill=skills.SIZING,
        prompt=texts.W_REQ,
        idea=texts.W_REQ_IDEA,
        aliases=("W_тр", "W_треб", *_AXIAL_MODULUS),
        alternatives=(Alternative(moment / ALLOWABLE / count, texts.PER_PROFILE),) if count > 1 else (),
    )


def add_section(sheet: Builder, design: Design, required: Expr) -> Section:
    """`section` and `W`, in the current stage."""
    section = (_rolled if design.section in ROLLED else _plain)(sheet, design, required)
    return add_modulus(sheet, design, section)


def add_modulus(sheet: Builder, design: Design, section: Section, suffix: str = "") -> Section:
    idea = texts.W_TABLE_IDEA if design.section in ROLLED else texts.W_FORMULA_IDEA
    modulus = sheet.number(
        f"W{suffix}",
        "cm3",
        section.modulus,
        skill=skills.SIZING,
        prompt=texts.W_ACTUAL(section=section.name),
        idea=texts.ANGLE_IDEAS.get(design.section, idea),
        aliases=() if suffix else _AXIAL_MODULUS,
        depends=(section.step,),
        leads_to=f"sigma_max{suffix}",
        tables=section.tables,
    )
    return replace(section, modulus=modulus)


def add_strength_check(
    sheet: Builder, section: Section, stress: Expr, idea: Text = texts.STRESS_IDEA, suffix: str = ""
) -> bool:
    """`sigma_max` and `strength`."""
    actual = sheet.number(
        f"sigma_max{suffix}",
        "MPa",
        stress,
        skill=skills.STRENGTH,
        prompt=texts.STRESS,
        idea=idea,
        aliases=() if suffix else ("sigma",),
    )
    holds = add_condition(
        sheet,
        f"strength{suffix}",
        (actual, ALLOWABLE),
        skill=skills.STRENGTH,
        prompt=texts.STRENGTH,
        idea=texts.STRENGTH_IDEA,
        symbol=f"σ{suffix}≤[σ]",
        aliases=() if suffix else ("прочность",),
    )
    stresses = {
        name: quantity(sheet.value(value), "MPa")
        for name, value in (("actual", actual), ("limit", ALLOWABLE))
    }
    sheet.sheet.conclusions.append((texts.HOLDS if holds else texts.FAILS)(section=section.name, **stresses))
    return holds


def _overstress(values: Values, modulus: float) -> Text:
    return texts.WOULD_GIVE(stress=quantity(values["W_req"] * values[ALLOWABLE.name] / modulus, "MPa"))


def _rolled(sheet: Builder, design: Design, required: Expr) -> Section:
    kind = ROLLED[design.section]
    if kind.is_pair:
        sheet.number(
            "W_one",
            "cm3",
            Part(required / kind.count, [Slip(ONE_FOR_PAIR, required)]),
            skill=skills.SIZING,
            prompt=texts.W_ONE,
            idea=texts.W_ONE_IDEA,
            leads_to="section",
        )
    return add_profile(
        sheet,
        "section",
        design.section,
        lambda profile, values: values["W_req"] * values[ALLOWABLE.name] / kind.modulus(profile),
        prompt=texts.PICK_PROFILE(section=texts.SECTIONS[design.section]),
        idea=texts.ANGLE_IDEAS.get(design.section, texts.PICK_PROFILE_IDEA),
        skill=skills.SIZING,
        symbol="№",
        aliases=(
            "сечение",
            "профиль",
            "profile",
            *(FAMILY_NAMES[kind.family].of(lang) for lang in LANGUAGES),
        ),
        depends=("W_req",),
    )


def add_profile(
    sheet: Builder,
    step_id: str,
    shape: str,
    stress: Callable[[Profile, Values], float],
    **details: Unpack[Details],
) -> Section:
    """The choice of a rolled profile, judged by the `stress` that it would have."""
    kind = ROLLED[shape]

    def least(values: Values, share: float = 1.0) -> Profile | None:
        return kind.least(
            lambda profile: stress(profile, values) <= share * values[ALLOWABLE.name] * (1 + 1e-9)
        )

    def judge(typed: str, values: Values) -> Ruling:
        profile = find_profile(kind.family, typed)
        if profile is None:
            known, form = (
                designation_in(typed),
                texts.TYPE_AN_ANGLE if kind.of_angles else texts.TYPE_A_NUMBER,
            )
            return Ruling("unreadable", message=texts.NOT_IN_TABLE(number=known) if known else form)
        pick, actual, best = profile.designation, stress(profile, values), least(values)
        if best is None or actual > values[ALLOWABLE.name] * (1 + 1e-9):
            return Ruling(
                "wrong", pick, texts.WOULD_GIVE(stress=quantity(actual, "MPa")), "size_rounded_down"
            )
        if kind.is_thrifty(profile, best):
            return Ruling("correct", pick)
        if kind.is_pair and profile is least(values, 1 / kind.count):
            return Ruling("correct", pick, texts.WASTEFUL_PAIR, ONE_FOR_PAIR.code)
        return Ruling("correct", pick, texts.WASTEFUL, "wasteful")

    def name(designation: str) -> Text:
        template = texts.ANGLE_SIZED if kind.of_angles else texts.NUMBERED
        return template(section=texts.SECTIONS[shape], number=designation)

    default = least(sheet.sheet.exact)
    details["tables"], details["note"] = (kind.family,), texts.ANGLE_LAYOUTS.get(shape)
    taken = sheet.word(step_id, default.designation if default else "", judge, show=name, **details)
    if not taken:
        raise ProblemError(texts.NO_PROFILE(section=texts.SECTIONS[shape]), ("design", "section"))
    return Section(name(taken), *kind.formulas(profiles(kind.family)[taken]), step_id, (kind.family,))


def _plain(sheet: Builder, design: Design, required: Expr) -> Section:
    letter = _LETTERS[design.section]
    if design.section == "ring" and design.bore_ratio >= 1:
        raise ProblemError(texts.BORE_TOO_WIDE, ("design", "bore_ratio"))
    if design.section == "ring":
        sheet.given("c_ring", design.bore_ratio, "", symbol="(d/D)", meaning=texts.BORE_RATIO)
    if design.section == "rectangle":
        sheet.given("k_rect", design.h_over_b, "", symbol="(h/b)", meaning=texts.H_OVER_B)
    size_formula, properties = laws_of(design, required)
    dimension = texts.DIMENSIONS[design.section]
    needed = sheet.number(
        f"{letter}_req",
        "mm",
        size_formula,
        skill=skills.SIZING,
        prompt=texts.SIZE_REQ(dimension=dimension),
        idea=texts.SIZE_IDEAS[design.section],
        aliases=(f"{letter}_тр",),
    )
    if design.section == "rectangle":
        height = Sym("k_rect") * needed
        sheet.number("h_req", "mm", height, skill=skills.SIZING, prompt=texts.HEIGHT, idea=texts.HEIGHT_IDEA)
    size = add_rounded_size(
        sheet,
        "section",
        needed,
        design.series,
        lambda typed, values: _overstress(values, values.of(properties(Num(typed))[0])),
        skill=skills.SIZING,
        prompt=texts.PICK_SIZE(dimension=dimension),
        idea=texts.PICK_SIZE_IDEA,
        symbol=letter if letter not in sheet.sheet.givens else f"{letter}_s",
        aliases=("сечение",),
    )
    return sized_section(sheet, design, size, "section")


def sized_section(sheet: Builder, design: Design, size: Expr, step_id: str) -> Section:
    shape, shown = design.section, quantity(sheet.value(size), "mm")
    name = texts.SIZED(section=texts.SECTIONS[shape], letter=_LETTERS[shape], size=shown)
    return Section(name, *laws_of(design, size)[1](size), step_id)


_Laws = tuple[Expr, Callable[[Expr], tuple[Expr, Expr, Expr]]]
"""The size that gives the required modulus; and the modulus, area and moment of inertia of a size."""


def laws_of(design: Design, required: Expr) -> _Laws:
    if design.section in ("circle", "ring"):
        return _round_laws(required, Sym("c_ring") if design.section == "ring" else None)
    return _rectangle_laws(required, Sym("k_rect") if design.section == "rectangle" else None)


def _round_laws(required: Expr, ratio: Expr | None) -> _Laws:
    def properties(size: Expr) -> tuple[Expr, Expr, Expr]:
        slips = [
            Slip(POLAR_FOR_AXIAL, sections.polar_modulus(size, ratio)),
            Slip(RADIUS_FOR_DIAMETER, sections.circle_modulus(size / 2, ratio)),
            Slip(BORE_IGNORED, sections.circle_modulus(size)),
        ]
        modulus = shortcuts.circle_modulus(size, ratio, slips)
        return modulus, sections.circle_area(size, ratio), sections.circle_inertia(size, ratio)

    slips = [
        Slip(POLAR_FOR_AXIAL, sections.diameter_for_polar_modulus(required, ratio)),
        Slip(RADIUS_FOR_DIAMETER, sections.diameter_for_modulus(required, ratio) / 2),
        Slip(BORE_IGNORED, sections.diameter_for_modulus(required)),
    ]
    return shortcuts.diameter_for_modulus(required, ratio, slips), properties


def _rectangle_laws(required: Expr, tall: Expr | None) -> _Laws:
    def properties(width: Expr) -> tuple[Expr, Expr, Expr]:
        height = width if tall is None else tall * width
        swapped = Slip(SIDES_SWAPPED, sections.rectangle_modulus(height, width))
        modulus = Part(sections.rectangle_modulus(width, height), [swapped])
        return modulus, width * height, sections.rectangle_inertia(width, height)

    if tall is None:
        return (6 * required).apply("cbrt"), properties
    width = sections.width_for_modulus(required, tall)
    slips = [Slip(SIDES_SWAPPED, (6 * required / tall).apply("cbrt")), Slip(SIDES_SWAPPED, tall * width)]
    return Part(width, slips), properties
