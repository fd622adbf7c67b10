"""The steel's figures and the stress raisers, as steps."""

from collections.abc import Sequence
from dataclasses import dataclass

from lessons.common.fatigue import entries, handbook_texts, mistakes, skills, texts
from lessons.common.fatigue.entries import Entry
from lessons.common.fatigue.handbook import Case, Handbook, size_suffix
from lessons.common.fatigue.schema import Fatigue
from lessons.formula.parts import Part, Slip, Source
from lessons.formula.tree import ZERO, Expr, Num, Sym
from lessons.problem.faults import ProblemError
from lessons.text import Text, joined
from lessons.units import quantity
from lessons.worksheet.step import Ruling
from lessons.worksheet.values import Values
from solvers import fatigue, fatigue_factors
from solvers.steels import Reading, Steel, find_steel, steels

SHEAR_OVER_BENDING_ENDURANCE = 0.58
HARDENING = Sym("k_v")


@dataclass(frozen=True)
class Material:
    """The shear figures are zero where nothing twists."""

    book: Handbook
    ultimate: Expr
    yield_stress: Expr
    endurance: Expr
    mean_factor: Expr
    surface: Expr
    shear_endurance: Expr = ZERO
    shear_mean_factor: Expr = ZERO

    @property
    def strength(self) -> fatigue.Strength:
        own = (self.yield_stress, self.endurance, self.mean_factor)
        return fatigue.Strength(
            *map(self.book.sheet.value, (*own, self.shear_endurance, self.shear_mean_factor))
        )

    @property
    def sigma_b(self) -> float:
        """The value of the ultimate strength, by which most factors are looked up."""
        return self.book.sheet.value(self.ultimate)

    def by_strength(self, entry: Entry, reading: Reading, *, optional: bool = False) -> Expr:
        return self.book.look_up(entry, reading, _at_strength(self.sigma_b, optional))


def _at_strength(ultimate: float, optional: bool = False) -> Case:
    conditions = joined(["σ_B =", quantity(ultimate, "MPa")])
    return Case(conditions=conditions, optional=optional, read_at=(entries.ULTIMATE.id,))


def _steel(book: Handbook, grade: str | None) -> Steel:
    found = find_steel(grade or "")
    if found is not None:
        return found
    given = [book.fixed(entry.id) for entry in (entries.ULTIMATE, entries.YIELD, entries.ENDURANCE)]
    if None in given:
        grades = ", ".join(steel.grade for steel in steels())
        raise ProblemError(handbook_texts.UNKNOWN_STEEL(grades=grades), ("fatigue", "steel"))
    ultimate, yielding, endurance = (Reading(value or 0.0, "estimated") for value in given)
    shear = Reading(SHEAR_OVER_BENDING_ENDURANCE * endurance.value, "estimated")
    return Steel(grade or "", grade or "", ultimate, yielding, endurance, shear)


def add_material(book: Handbook, wanted: Fatigue, *, twisted: bool) -> Material:
    sheet, steel = book.sheet, _steel(book, wanted.steel)
    if steel.grade:
        sheet.sheet.task.append(texts.MATERIAL(grade=steel.grade))
    sheet.stage("steel", texts.STEEL_STAGE)
    graded = Case(conditions=handbook_texts.OF_STEEL(grade=steel.grade) if steel.grade else "")
    ultimate = book.look_up(entries.ULTIMATE, steel.ultimate, graded, default=steel.ultimate.upto)

    def below_ultimate(typed: float, values: Values) -> Ruling | None:
        remark = handbook_texts.ABOVE_ULTIMATE(ultimate=quantity(values.of(ultimate), "MPa"))
        return Ruling("correct", typed, remark) if typed > values.of(ultimate) else None

    yielding = book.look_up(entries.YIELD, steel.yield_stress, graded, remark=below_ultimate)
    endurance = book.look_up(
        entries.ENDURANCE, steel.endurance, graded, remark=below_ultimate, aliases=("sigma_-1", "σ-1")
    )
    shear: Expr = ZERO
    shear_mean: Expr = ZERO
    if twisted:
        shear = book.look_up(
            entries.SHEAR_ENDURANCE, steel.shear_endurance, graded, aliases=("tau_-1", "τ-1")
        )
    sigma_b = sheet.value(ultimate)
    for_bending, for_torsion = fatigue_factors.mean_factors(sigma_b)
    mean = book.look_up(entries.MEAN_FACTOR, for_bending, _at_strength(sigma_b))
    if twisted:
        shear_mean = book.look_up(entries.SHEAR_MEAN_FACTOR, for_torsion, _at_strength(sigma_b))
    surface = book.look_up(entries.SURFACE, fatigue_factors.surface_factor(sigma_b), _at_strength(sigma_b))
    sheet.given(HARDENING.name, book.fixed(HARDENING.name) or 1.0, "", meaning=handbook_texts.HARDENING)
    return Material(book, ultimate, yielding, endurance, mean, surface, shear, shear_mean)


@dataclass(frozen=True)
class Raiser:
    """`concentration` is k_σ; a press fit has instead the `corrections` of its (k_σ/k_d)₀."""

    kind: str
    concentration: Expr
    corrections: Sequence[Expr] = ()

    def estimated_factor(self, material: Material, diameter: float) -> float:
        """K for a size that may never be tried, by our figures unless the student has given their own."""
        book, suffix = material.book, size_suffix(diameter)
        concentration, size = book.sheet.value(self.concentration), None
        if self.kind == "fit":
            concentration = book.peek(entries.FIT, fatigue_factors.fit_factor(diameter).value, suffix)
            for correction in self.corrections:
                concentration *= book.sheet.value(correction)
        else:
            soft, hard = (reading.value for reading in fatigue_factors.size_factors(diameter))
            share = fatigue_factors.row_share(fatigue_factors.SIZE_ROWS, material.sigma_b)
            size = book.peek(entries.SIZE, soft + (hard - soft) * share, suffix)
        surface, hardening = map(book.sheet.value, (material.surface, HARDENING))
        return fatigue.part_factor(concentration, size, surface, hardening)


PLAIN = Raiser("plain", Num(1))


def add_keyway(material: Material) -> Raiser:
    return Raiser(
        "keyway", material.by_strength(entries.KEYWAY, fatigue_factors.keyway_factor(material.sigma_b))
    )


def add_press_fit(material: Material) -> Raiser:
    for_strength = material.by_strength(
        entries.FIT_STRENGTH, fatigue_factors.fit_strength_factor(material.sigma_b)
    )
    for_pressure = material.book.look_up(entries.FIT_PRESSURE, fatigue_factors.FIT_PRESSURE_FACTOR)
    return Raiser("fit", Num(1), (for_strength, for_pressure))


def add_clamp(material: Material, point: str) -> Raiser:
    """The clamp counts as a square shoulder."""
    name = handbook_texts.CLAMP_EFFECTIVE
    return _fixed(material, "clamp", point, name) or _notch(
        material, "clamp", point, name, material.book.look_up(entries.CLAMP, fatigue_factors.CLAMP_FACTOR)
    )


def add_hole(material: Material, point: str, ratio: float) -> Raiser:
    name, case = handbook_texts.HOLE_EFFECTIVE, Case(conditions=joined(["d₀/D =", ratio]))
    return _fixed(material, "hole", point, name) or _notch(
        material,
        "hole",
        point,
        name,
        material.book.look_up(entries.HOLE, fatigue_factors.hole_factor(ratio), case),
    )


def add_fillet(material: Material, point: str, radius_ratio: float, diameter_ratio: float) -> Raiser:
    book, name = material.book, handbook_texts.FILLET_EFFECTIVE
    given = _fixed(material, "fillet", point, name)
    if given:
        return given
    pair = fatigue_factors.fillet_factors(radius_ratio)
    case = Case(conditions=joined(["r/d =", radius_ratio]))
    full = book.interpolated(entries.FILLET, fatigue_factors.FILLET_ROWS, pair, case)
    reading = fatigue_factors.fillet_step_factor(diameter_ratio)
    share = book.look_up(entries.FILLET_STEP, reading, Case(conditions=joined(["D/d =", diameter_ratio])))
    return _effective(material, "fillet", point, name, Source("xi", "ξ"), share, full)


def _fixed(material: Material, kind: str, point: str, name: Text) -> Raiser | None:
    given = material.book.fixed(f"k_sigma_{kind}")
    if given is None:
        return None
    return Raiser(
        kind, material.book.sheet.given(f"k_sigma_{kind}", given, "", symbol=f"k_σ{point}", meaning=name)
    )


def _notch(material: Material, kind: str, point: str, name: Text, theoretical: Expr) -> Raiser:
    share = material.by_strength(entries.SENSITIVITY, fatigue_factors.notch_sensitivity(material.sigma_b))
    return _effective(material, kind, point, name, Source("q", "q"), share, theoretical)


def _effective(
    material: Material, kind: str, point: str, name: Text, source: Source, share: Expr, full: Expr
) -> Raiser:
    slips = [
        Slip(mistakes.EXCESS_NOT_TAKEN, share * full),
        Slip(mistakes.EXCESS_NOT_TAKEN, 1 + share * full),
        Slip(mistakes.FACTOR_LEFT_OUT, full),
    ]
    factor = material.book.sheet.number(
        f"k_sigma_{kind}",
        "",
        Part(fatigue.notch_factor(share, full), slips, source),
        skill=skills.FACTORS,
        prompt=texts.EFFECTIVE(figure=name),
        idea=texts.FILLET_IDEA if kind == "fillet" else texts.NOTCH_IDEA,
        symbol=f"k_σ{point}",
        marks=(point,),
    )
    return Raiser(kind, factor)
