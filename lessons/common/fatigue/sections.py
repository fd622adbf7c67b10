"""The steps that every checked section has: its factor K and its safety against fatigue."""

from dataclasses import dataclass, replace
from typing import Unpack

from lessons.common import shortcuts
from lessons.common.fatigue import entries, mistakes, skills, texts
from lessons.common.fatigue.material import HARDENING, Material, Raiser
from lessons.common.fatigue.trial import Trial
from lessons.common.sizing.steps import POLAR_FOR_AXIAL
from lessons.formula.parts import Part, Slip, Source
from lessons.formula.tree import ZERO, Expr, Num
from lessons.text import Text
from lessons.worksheet.builder import Details
from solvers import fatigue, fatigue_factors
from solvers.scalar import cbrt


@dataclass(frozen=True)
class Section:
    point: str
    raiser: Raiser

    @property
    def name(self) -> Text:
        return texts.SECTION(point=self.point, raiser=texts.RAISERS[self.raiser.kind])

    def step(
        self,
        trial: Trial,
        name: str,
        unit_name: str,
        *routes: Expr,
        same: object = None,
        **details: Unpack[Details],
    ) -> Expr:
        """`<name>_<point>_<trial>`; the prompt is put after the section's name and the size."""
        symbol = details.get("symbol", name)
        details["symbol"] = symbol + ("" if "_" in symbol else "_") + self.point
        details["prompt"] = texts.AT_SECTION(section=self.name, size=trial.size, question=details["prompt"])
        details["marks"] = (self.point,)
        return trial.step(f"{name}_{self.point}", unit_name, *routes, same=same, **details)


def factor(value: Expr, name: str) -> Part:
    """A factor of a product, which gets left out or put on the other side of the fraction."""
    slips = [Slip(mistakes.FACTOR_LEFT_OUT, Num(1)), Slip(mistakes.FACTOR_MULTIPLIED, 1 / value)]
    return Part(value, slips, Source(name, name))


def limit(own: Expr, *others: Expr) -> Part:
    return Part(own, [Slip(mistakes.WRONG_LIMIT, other) for other in others])


def add_size_factor(trial: Trial, material: Material, diameter: Expr) -> Expr:
    pair = fatigue_factors.size_factors(trial.sheet.value(diameter))
    return material.book.interpolated(
        entries.SIZE, fatigue_factors.SIZE_ROWS, pair, trial.case(diameter, "k_d")
    )


def part_factor(material: Material, concentration: Expr, size: Expr | None) -> Part:
    """K, with its slips."""
    surface = material.surface
    right = fatigue.part_factor(
        concentration, size and factor(size, "k_d"), factor(surface, "k_F"), HARDENING
    )
    multiplied = (
        [] if size is None else [Slip(mistakes.FACTOR_MULTIPLIED, concentration * size * surface * HARDENING)]
    )
    return Part(right, multiplied, Source("k_d", "k_d·k_F"))


def add_part_factor(trial: Trial, material: Material, section: Section, diameter: Expr) -> Expr:
    """`K_<point>_<trial>`, after the handbook figures that depend on the size."""
    raiser, same = section.raiser, (section.raiser.kind, trial.sheet.value(diameter))
    if raiser.kind == "fit":
        case = replace(trial.case(diameter, ""), symbol=None)
        basic = material.book.look_up(entries.FIT, fatigue_factors.fit_factor(same[1]), case)
        for_strength, for_pressure = raiser.corrections
        ratio = section.step(
            trial,
            "k_fit",
            "",
            basic * factor(for_strength, "ξ′") * factor(for_pressure, "ξ″"),
            same=("k_fit", *same),
            skill=skills.FACTORS,
            prompt=texts.FIT_RATIO,
            idea=texts.FIT_RATIO_IDEA,
            symbol="(k_σ/k_d)_",
            leads_to=trial.id(f"K_{section.point}"),
        )
        formula, idea = part_factor(material, ratio, None), texts.FIT_FACTOR_IDEA
    else:
        size = add_size_factor(trial, material, diameter)
        formula, idea = part_factor(material, raiser.concentration, size), texts.PART_FACTOR_IDEA
    return section.step(
        trial, "K", "", formula, same=("K", *same), skill=skills.FACTORS, prompt=texts.PART_FACTOR, idea=idea
    )


def normal_safety(material: Material, overall: Expr, amplitude: Expr, mean: Expr) -> Part:
    """The safety factor against fatigue in normal stress, with its slips."""
    endurance = limit(material.endurance, material.yield_stress, material.ultimate)
    steady = Part(mean, [Slip(mistakes.MEAN_LEFT_OUT, ZERO)])
    share = Part(material.mean_factor, [Slip(mistakes.FACTOR_LEFT_OUT, Num(1))], Source("psi_sigma", "ψ_σ"))
    swapped = fatigue.fatigue_safety(material.endurance, overall, mean, material.mean_factor, amplitude)
    right = fatigue.fatigue_safety(endurance, factor(overall, "K"), amplitude, share, steady)
    return Part(right, [Slip(mistakes.CYCLE_SWAPPED, swapped)])


def add_yield_safety(trial: Trial, material: Material, section: Section, peak: Expr, idea: Text) -> Expr:
    """`n_T_<point>_<trial>`, for the `peak` stress of the cycle."""
    formula = limit(material.yield_stress, material.ultimate, material.endurance) / peak
    return section.step(trial, "n_T", "", formula, skill=skills.SAFETY, prompt=texts.YIELD_SAFETY, idea=idea)


def first_diameter(material: Material, moment: Expr, safety: Expr) -> Expr:
    margin = Part(safety, [Slip(mistakes.SAFETY_LEFT_OUT, Num(1))])
    endurance = limit(material.endurance, material.yield_stress, material.ultimate)
    right = fatigue.first_diameter(moment, margin, endurance)
    polar = Slip(POLAR_FOR_AXIAL, fatigue.first_diameter(moment / 2, safety, material.endurance))
    return Part(right, [polar], None, {shortcuts.MODULUS: cbrt(moment * margin / (0.1 * endurance))})
