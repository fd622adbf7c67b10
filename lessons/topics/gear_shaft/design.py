"""The diameter by allowable stress, or the check of a given one."""

from collections.abc import Sequence

from lessons.common import round_sections
from lessons.common import skills as common_skills
from lessons.common.choices import add_condition, add_rounded_size
from lessons.common.sizing import texts as sizing_texts
from lessons.formula.tree import ZERO, Expr, Sym, largest
from lessons.text import Text
from lessons.topics.gear_shaft import skills, texts
from lessons.topics.gear_shaft.moments import Efforts, equivalent
from lessons.topics.gear_shaft.schema import Design
from lessons.units import quantity
from lessons.worksheet.builder import Builder
from lessons.worksheet.values import Values
from solvers import sections


def add_design(sheet: Builder, design: Design, efforts: Sequence[Efforts], theory: str) -> None:
    """With both theories, III decides and the energy theory is worked beside it."""
    sheet.stage("diameter", texts.DIAMETER_STAGE)
    aliases = ("[sigma]", "sigma_adm")
    allowable = sheet.given("sigma_allow", design.allowable_stress, "MPa", symbol="[σ]", aliases=aliases)
    moments: dict[str, tuple[Expr, str]] = {"": (Sym("M_eq"), theory)}
    if design.theory == "both":
        stressed = [own for own in efforts if own.torque is not ZERO or own.bending is not ZERO]
        moment = sheet.number(
            "M_eq_energy",
            "kN*m",
            largest(*(equivalent(own.bending, own.torque, "energy") for own in stressed)),
            skill=skills.EQUIVALENT,
            prompt=texts.LARGEST_EQUIVALENT(theory=texts.BY_THEORY["energy"]),
            idea=texts.EQUIVALENT_IDEAS["energy"],
            symbol="M_eqIV",
            aliases=("M_eq_V",),
        )
        moments["_energy"] = (moment, "energy")
    if design.diameter is None:
        required = [_add_required(sheet, suffix, *own, allowable) for suffix, own in moments.items()]
        diameter = _add_adopted(sheet, design, required[0])
    else:
        diameter = sheet.given("d", design.diameter, "mm")
    modulus = sheet.number(
        "W",
        "cm3",
        round_sections.modulus(diameter),
        skill=common_skills.SIZING,
        prompt=texts.MODULUS,
        idea=texts.MODULUS_IDEA,
        leads_to="sigma_eq",
    )
    stress, *_ = (
        sheet.number(
            f"sigma_eq{suffix}",
            "MPa",
            moment / modulus,
            skill=common_skills.STRENGTH,
            prompt=texts.STRESS(theory=texts.BY_THEORY[own]),
            idea=texts.STRESS_IDEA,
            symbol="sigma_eqIV" if suffix else "sigma_eq",
            aliases=() if suffix else ("sigma_экв", "sigma_max"),
        )
        for suffix, (moment, own) in moments.items()
    )
    holds = add_condition(
        sheet,
        "strength",
        (stress, allowable),
        skill=common_skills.STRENGTH,
        prompt=texts.STRENGTH,
        idea=sizing_texts.STRENGTH_IDEA,
        symbol="σ≤[σ]",
        aliases=("прочность",),
    )
    facts = {"size": (diameter, "mm"), "actual": (stress, "MPa"), "limit": (allowable, "MPa")}
    shown = {name: quantity(sheet.value(value), unit_name) for name, (value, unit_name) in facts.items()}
    sheet.sheet.conclusions.append((texts.HOLDS if holds else texts.FAILS)(**shown))


def _add_required(sheet: Builder, suffix: str, moment: Expr, theory: str, allowable: Expr) -> Expr:
    return sheet.number(
        f"d_req{suffix}",
        "mm",
        round_sections.diameter_for_bending(moment, allowable),
        skill=common_skills.SIZING,
        prompt=texts.REQUIRED_DIAMETER(theory=texts.BY_THEORY[theory]),
        idea=texts.REQUIRED_DIAMETER_IDEA,
        symbol="d_reqIV" if suffix else "d_req",
        aliases=() if suffix else ("d_тр",),
    )


def _add_adopted(sheet: Builder, design: Design, required: Expr) -> Expr:
    def overstress(size: float, values: Values) -> Text:
        return sizing_texts.WOULD_GIVE(stress=quantity(values["M_eq"] / sections.circle_modulus(size), "MPa"))

    return add_rounded_size(
        sheet,
        "d",
        required,
        design.series,
        overstress,
        default_series="0258",
        skill=common_skills.SIZING,
        prompt=texts.ADOPT,
        idea=sizing_texts.PICK_SIZE_IDEA,
    )
