"""From the largest moment to a section, its stress and the verdict on strength."""

from collections.abc import Callable
from dataclasses import dataclass

from lessons.common import shortcuts, skills
from lessons.common.choices import add_condition, add_rounded_size
from lessons.common.profiles import designation_in, find_profile
from lessons.common.sizing import texts
from lessons.common.sizing.schema import Design
from lessons.formula.parts import Mistake, Part, Slip
from lessons.formula.tree import Expr, Num, Sym, amount
from lessons.problem.faults import ProblemError
from lessons.text import Text
from lessons.units import quantity
from lessons.worksheet.builder import Builder
from lessons.worksheet.step import Alternative, Ruling
from lessons.worksheet.values import Values
from solvers import sections
from solvers.profiles import Profile, profiles

WEAK_AXIS = Mistake("weak_axis", texts.WEAK_AXIS_TITLE, texts.WEAK_AXIS)
ONE_FOR_PAIR = Mistake("one_profile_for_pair", texts.ONE_FOR_PAIR_TITLE, texts.ONE_FOR_PAIR)
SIDES_SWAPPED = Mistake("sides_swapped", texts.SIDES_SWAPPED_TITLE, texts.SIDES_SWAPPED)
POLAR_FOR_AXIAL = Mistake("polar_for_axial", texts.POLAR_FOR_AXIAL_TITLE, texts.POLAR_FOR_AXIAL)
RADIUS_FOR_DIAMETER = Mistake("radius_for_diameter", texts.RADIUS_TITLE, texts.RADIUS)
BORE_IGNORED = Mistake("bore_ignored", texts.BORE_IGNORED_TITLE, texts.BORE_IGNORED)

ROLLED = {
    "i-beam": ("i-beam", 1),
    "channel": ("channel", 1),
    "two-i-beams": ("i-beam", 2),
    "two-channels": ("channel", 2),
}
ALLOWABLE = Sym("sigma_allow")


@dataclass(frozen=True)
class Section:
    """The section taken, as formulas that depend on the step `section`."""

    name: Text
    modulus: Expr
    area: Expr
    inertia: Expr


def add_allowable(sheet: Builder, design: Design) -> None:
    aliases = ("[sigma]", "sigma_adm")
    sheet.given(ALLOWABLE.name, design.allowable_stress, "MPa", symbol="[σ]", aliases=aliases)
    sheet.sheet.task.append(texts.TASK(section=texts.SECTIONS[design.section]))


def add_section(sheet: Builder, design: Design, moment: Expr) -> Section:
    """`W_req`, `section` and `W`, in the current stage."""
    count = ROLLED.get(design.section, ("", 1))[1]
    required = sheet.number(
        "W_req",
        "cm3",
        moment / ALLOWABLE,
        skill=skills.SIZING,
        prompt=texts.W_REQ,
        idea=texts.W_REQ_IDEA,
        aliases=("W_тр", "W_треб"),
        alternatives=(Alternative(moment / ALLOWABLE / count, texts.PER_PROFILE),) if count > 1 else (),
    )
    section = (_rolled if design.section in ROLLED else _plain)(sheet, design, required)
    modulus = sheet.number(
        "W",
        "cm3",
        section.modulus,
        skill=skills.SIZING,
        prompt=texts.W_ACTUAL(section=section.name),
        idea=texts.W_TABLE_IDEA if design.section in ROLLED else texts.W_FORMULA_IDEA,
        aliases=("W_x", "W_z"),
        depends=("section",),
        leads_to="sigma_max",
        tables=ROLLED.get(design.section, ())[:1],
    )
    return Section(section.name, modulus, section.area, section.inertia)


def add_strength_check(
    sheet: Builder, section: Section, stress: Expr, idea: Text = texts.STRESS_IDEA
) -> bool:
    """`sigma_max` and `strength`."""
    actual = sheet.number(
        "sigma_max", "MPa", stress, skill=skills.STRENGTH, prompt=texts.STRESS, idea=idea, aliases=("sigma",)
    )
    holds = add_condition(
        sheet,
        "strength",
        (actual, ALLOWABLE),
        skill=skills.STRENGTH,
        prompt=texts.STRENGTH,
        idea=texts.STRENGTH_IDEA,
        symbol="σ≤[σ]",
        aliases=("прочность",),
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
    family, count = ROLLED[design.section]
    table = list(profiles(family).values())

    def least(needed: float, column: str = "Wx") -> Profile | None:
        return next((profile for profile in table if profile[column] >= needed * (1 - 1e-9)), None)

    default = least(sheet.value(required) / count)
    if default is None:
        raise ProblemError(texts.NO_PROFILE(section=texts.SECTIONS[design.section]), ("design", "section"))
    if count > 1:
        sheet.number(
            "W_one",
            "cm3",
            Part(required / count, [Slip(ONE_FOR_PAIR, required)]),
            skill=skills.SIZING,
            prompt=texts.W_ONE,
            idea=texts.W_ONE_IDEA,
            leads_to="section",
        )

    def judge(typed: str, values: Values) -> Ruling:
        profile = find_profile(family, typed)
        if profile is None:
            known = designation_in(typed)
            return Ruling(
                "unreadable", message=texts.NOT_IN_TABLE(number=known) if known else texts.TYPE_A_NUMBER
            )
        needed, pick = values["W_req"], profile.designation
        if count * profile["Wx"] < needed * (1 - 1e-9):
            return Ruling("wrong", pick, _overstress(values, count * profile["Wx"]), "size_rounded_down")
        # The "a" sizes are missing from newer tables, so the next plain size is no waste.
        smaller = table[: table.index(profile)]
        if not any(count * p["Wx"] >= needed and not p.designation.endswith("a") for p in smaller):
            return Ruling("correct", pick)
        if count > 1 and profile is least(needed):
            return Ruling("correct", pick, texts.WASTEFUL_PAIR, ONE_FOR_PAIR.code)
        return Ruling("correct", pick, texts.WASTEFUL, "wasteful")

    def name(designation: str) -> Text:
        return texts.NUMBERED(section=texts.SECTIONS[design.section], number=designation)

    taken = profiles(family)[
        sheet.word(
            "section",
            default.designation,
            judge,
            show=name,
            skill=skills.SIZING,
            prompt=texts.PICK_PROFILE(section=texts.SECTIONS[design.section]),
            idea=texts.PICK_PROFILE_IDEA,
            symbol="№",
            aliases=("сечение",),
            depends=("W_req",),
            tables=(family,),
        )
    ]
    one = amount(taken["Wx"], "cm3")
    slips = [Slip(WEAK_AXIS, count * amount(taken["Wy"], "cm3")), Slip(ONE_FOR_PAIR, one)]
    area, inertia = count * amount(taken["A"], "cm2"), count * amount(taken["Ix"], "cm4")
    return Section(name(taken.designation), Part(count * one, slips), area, inertia)


def _plain(sheet: Builder, design: Design, required: Expr) -> Section:
    round_shape = design.section in ("circle", "ring")
    letter = {"circle": "d", "ring": "D", "square": "a", "rectangle": "b"}[design.section]
    if design.section == "ring" and design.bore_ratio >= 1:
        raise ProblemError(texts.BORE_TOO_WIDE, ("design", "bore_ratio"))
    ratio = sheet.given("c_ring", design.bore_ratio, "", symbol="d/D") if design.section == "ring" else None
    tall = sheet.given("k_rect", design.h_over_b, "", symbol="h/b") if design.section == "rectangle" else None
    size_formula, properties = (
        _round_laws(required, ratio) if round_shape else _rectangle_laws(required, tall)
    )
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
    if tall is not None:
        sheet.number(
            "h_req", "mm", tall * needed, skill=skills.SIZING, prompt=texts.HEIGHT, idea=texts.HEIGHT_IDEA
        )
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
    shown = texts.SIZED(
        section=texts.SECTIONS[design.section], letter=letter, size=quantity(sheet.value(size), "mm")
    )
    return Section(shown, *properties(size))


_Laws = tuple[Expr, Callable[[Expr], tuple[Expr, Expr, Expr]]]
"""The size that gives the required modulus; and the modulus, area and moment of inertia of a size."""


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
