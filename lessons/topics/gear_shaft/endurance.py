"""The shaft in fatigue: bending is fully reversed, torsion is steady."""

from collections.abc import Mapping, Sequence

from lessons.common import round_sections, shortcuts
from lessons.common.combined_mistakes import TORSION_IGNORED, WRONG_THEORY
from lessons.common.fatigue import entries, mistakes, skills
from lessons.common.fatigue import texts as shared
from lessons.common.fatigue.handbook import Handbook, Remark
from lessons.common.fatigue.material import Material, add_keyway, add_material, add_press_fit
from lessons.common.fatigue.schema import Fatigue, FixedForShaft
from lessons.common.fatigue.sections import (
    Section,
    add_part_factor,
    add_size_factor,
    add_yield_safety,
    factor,
    first_diameter,
    limit,
    normal_safety,
    part_factor,
)
from lessons.common.fatigue.trial import Trial
from lessons.common.fatigue.trials import Outcome, Requirement, Size, Trials, size_of
from lessons.common.rods.mistakes import AXIAL_FOR_POLAR
from lessons.common.sizing.steps import POLAR_FOR_AXIAL
from lessons.formula.parts import Part, Shortcut, Slip
from lessons.formula.tree import ZERO, Expr, Num, Sym
from lessons.topics.gear_shaft import fatigue_texts as texts
from lessons.topics.gear_shaft import mistakes as own_mistakes
from lessons.topics.gear_shaft.layout import Wheel
from lessons.topics.gear_shaft.moments import Efforts
from lessons.worksheet.builder import Builder
from lessons.worksheet.step import Ruling
from lessons.worksheet.values import Values
from solvers import fatigue, fatigue_factors
from solvers.combined import equivalent_stress
from solvers.scalar import hypot, sqrt
from solvers.sections import circle_modulus, polar_modulus

_UNWEAKENED = 0.99


def add_fatigue(
    sheet: Builder, wanted: Fatigue, fixed: FixedForShaft | None, efforts: Sequence[Efforts]
) -> None:
    material = add_material(Handbook(sheet, fixed or FixedForShaft()), wanted, twisted=True)
    checked = _worth_checking(sheet, efforts)
    sheet.stage("raisers", shared.RAISERS_STAGE)
    keyway = add_keyway(material)
    reading = fatigue_factors.keyway_factor(material.sigma_b)
    in_torsion = material.by_strength(entries.KEYWAY_SHEAR, reading, optional=True)
    fit = keyway if all(isinstance(own.station, Wheel) for own in checked) else add_press_fit(material)
    sections = {
        Section(own.station.name, keyway if isinstance(own.station, Wheel) else fit): own for own in checked
    }
    required = Requirement(sheet, wanted)
    sheet.sheet.task.append(texts.TASK(range=required.range))
    Trials(sheet, required, _Shaft(material, required, sections, in_torsion)).run()
    material.book.conclude()


def _worth_checking(sheet: Builder, efforts: Sequence[Efforts]) -> list[Efforts]:
    """A gear at an end is not bent. It cannot govern if another keyway carries as much torque."""
    bent = [own for own in efforts if sheet.value(own.bending)]
    keyed = [own for own in efforts if isinstance(own.station, Wheel)]
    hardest = max(keyed, key=lambda own: (round(abs(sheet.value(own.torque)), 6), own in bent))
    return [own for own in efforts if own in bent or own is hardest]


class _Shaft:
    shortcuts: Sequence[Shortcut] = (shortcuts.MODULUS, shortcuts.POLAR_MODULUS)

    def __init__(
        self, material: Material, required: Requirement, efforts: Mapping[Section, Efforts], in_torsion: Expr
    ) -> None:
        self.material = material
        self.sheet = material.book.sheet
        self.required = required
        self.efforts = efforts
        self.sections = list(efforts)
        self.in_torsion = in_torsion
        self.strength = material.strength
        self.first = first_diameter(material, Sym("M_eq"), required.middle)

    def sizes(self) -> list[Size]:
        return [size_of(d) for d in self.required.diameters_near(self.sheet.value(self.first))]

    def estimate(self, size: Size) -> dict[str, float]:
        (diameter,), found = size, {}
        for section, own in self.efforts.items():
            modulus, polar = circle_modulus(diameter), polar_modulus(diameter)
            if section.raiser.kind == "keyway":
                modulus, polar = (reading.value for reading in fatigue_factors.keyed_moduli(diameter))
            amplitude, shear = (
                self.sheet.value(own.bending) / modulus,
                abs(self.sheet.value(own.torque)) / polar,
            )
            overall = section.raiser.estimated_factor(self.material, diameter)
            found[section.point] = self.strength.safety(overall, amplitude, 0.0, shear)
        return found

    def begin(self, trial: Trial, offered: Sequence[Size], earlier: Sequence[Outcome]) -> Size:
        guess = trial.step(
            "d_req",
            "mm",
            self._next_guess(earlier[-1]) if earlier else self.first,
            skill=skills.TRIALS,
            prompt=texts.NEXT_DIAMETER if earlier else texts.FIRST_DIAMETER,
            idea=texts.NEXT_DIAMETER_IDEA if earlier else shared.FIRST_DIAMETER_IDEA,
        )
        wanted = self.sheet.value(guess)

        def objection(typed: float) -> Ruling | None:
            tried = any(outcome.size == size_of(typed) for outcome in earlier)
            return Ruling("unreadable", None, shared.ALREADY_TRIED, "size_tried") if tried else None

        diameter = trial.diameter(
            "d",
            min((size[0] for size in offered), key=lambda d: abs(d - wanted)),
            objection,
            skill=skills.TRIALS,
            prompt=texts.PICK(number=trial.number),
            idea=texts.PICK_IDEA,
        )
        return size_of(self.sheet.value(diameter))

    def _next_guess(self, last: Outcome) -> Expr:
        diameter, middle = Sym(f"d_{last.number}"), self.required.middle
        slips = [
            Slip(mistakes.FRACTION_INVERTED, fatigue.next_diameter(diameter, last.safety, middle)),
            Slip(own_mistakes.WRONG_ROOT, diameter * sqrt(middle / last.safety)),
            Slip(own_mistakes.WRONG_ROOT, diameter * middle / last.safety),
        ]
        return Part(fatigue.next_diameter(diameter, middle, last.safety), slips)

    def check(self, trial: Trial, section: Section) -> list[Expr]:
        material, diameter = self.material, Sym(trial.id("d"))
        amplitude, mean, shear = self._add_cycle(trial, section, *self._add_moduli(trial, section, diameter))
        bent = bool(self.sheet.value(amplitude))
        peak = Part(
            equivalent_stress(amplitude, shear, "energy"),
            [
                Slip(WRONG_THEORY, equivalent_stress(amplitude, shear, "III")),
                Slip(TORSION_IGNORED, amplitude),
            ],
        )
        yielding = add_yield_safety(trial, material, section, peak, texts.YIELD_IDEA)
        partial = [self._add_bending_safety(trial, section, diameter, amplitude, mean)] if bent else []
        # Without ψ_τ, or without a torque, n_τ is infinite.
        if self.sheet.value(material.shear_mean_factor * shear):
            partial.append(self._add_torsion_safety(trial, section, shear))
        return [yielding, *([_add_combined(trial, section, partial)] if partial else [])]

    def _add_moduli(self, trial: Trial, section: Section, diameter: Expr) -> tuple[Expr, Expr]:
        size = self.sheet.value(diameter)
        if section.raiser.kind == "keyway":
            net, polar_net = fatigue_factors.keyed_moduli(size)
            look_up = self.material.book.look_up
            return (
                look_up(
                    entries.KEYED_MODULUS,
                    net,
                    trial.case(diameter, "W_d"),
                    remark=_weakened(circle_modulus(size)),
                ),
                look_up(
                    entries.KEYED_POLAR_MODULUS,
                    polar_net,
                    trial.case(diameter, "W_kd"),
                    remark=_weakened(polar_modulus(size)),
                ),
            )
        if trial.id("W") in self.sheet.sheet.by_id:
            return Sym(trial.id("W")), Sym(trial.id("Wk"))
        modulus = trial.step(
            "W",
            "cm3",
            round_sections.modulus(diameter),
            skill=skills.CYCLE,
            prompt=texts.MODULUS,
            idea=texts.MODULUS_IDEA,
        )
        polar = trial.step(
            "Wk",
            "cm3",
            round_sections.polar_modulus(diameter),
            2 * modulus,
            skill=skills.CYCLE,
            prompt=texts.POLAR_MODULUS,
            idea=texts.POLAR_MODULUS_IDEA,
            symbol="W_k",
            aliases=(trial.id("W_p"),),
        )
        return modulus, polar

    def _add_cycle(
        self, trial: Trial, section: Section, modulus: Expr, polar: Expr
    ) -> tuple[Expr, Expr, Expr]:
        """σ_a, σ_m and τ_m. That σ_m and τ_a are zero is asked once."""
        own = self.efforts[section]
        torque = own.torque if self.sheet.value(own.torque) >= 0 else abs(own.torque)
        in_bending, in_torsion = [Slip(POLAR_FOR_AXIAL, polar)], [Slip(AXIAL_FOR_POLAR, modulus)]
        if section.raiser.kind == "keyway":
            diameter: Expr = Sym(trial.id("d"))
            in_bending.append(Slip(mistakes.GROSS_SECTION, circle_modulus(diameter)))
            in_torsion.append(Slip(mistakes.GROSS_SECTION, polar_modulus(diameter)))
        normal, shear = own.bending / Part(modulus, in_bending), torque / Part(polar, in_torsion)
        cycle = (
            ("sigma_a", normal, None, shared.AMPLITUDE, texts.BENDING_IDEA),
            ("sigma_m", ZERO, own.bending / modulus, shared.MEAN, texts.BENDING_IDEA),
            ("tau_a", ZERO, torque / polar, texts.SHEAR_AMPLITUDE, texts.TORSION_IDEA),
            ("tau_m", shear, None, texts.SHEAR_MEAN, texts.TORSION_IDEA),
        )
        amplitude, mean, _, steady = (
            section.step(
                trial,
                name,
                "MPa",
                formula if swapped is None else Part(formula, [Slip(mistakes.CYCLE_SWAPPED, swapped)]),
                skill=skills.CYCLE,
                prompt=prompt,
                idea=idea,
                # The one part of a cycle that is not zero is its peak as well.
                aliases=() if swapped is not None else (trial.id(f"{name[:-2]}_max_{section.point}"),),
                optional=swapped is not None and (trial.number > 1 or section is not self.sections[0]),
            )
            for name, formula, swapped, prompt, idea in cycle
        )
        return amplitude, mean, steady

    def _add_bending_safety(
        self, trial: Trial, section: Section, diameter: Expr, amplitude: Expr, mean: Expr
    ) -> Expr:
        material = self.material
        overall = add_part_factor(trial, material, section, diameter)
        if section.raiser.kind == "keyway":
            section.step(
                trial,
                "K_tau",
                "",
                part_factor(material, self.in_torsion, add_size_factor(trial, material, diameter)),
                skill=skills.FACTORS,
                prompt=shared.SHEAR_PART_FACTOR,
                idea=shared.PART_FACTOR_IDEA,
                symbol="K_τ",
                optional=True,
            )
        return section.step(
            trial,
            "n_sigma",
            "",
            normal_safety(material, overall, amplitude, mean),
            skill=skills.SAFETY,
            prompt=texts.BENDING_SAFETY,
            idea=shared.FATIGUE_SAFETY_IDEA,
            symbol="n_σ",
        )

    def _add_torsion_safety(self, trial: Trial, section: Section, shear: Expr) -> Expr:
        material = self.material
        endurance = limit(material.shear_endurance, material.endurance, material.yield_stress)
        return section.step(
            trial,
            "n_tau",
            "",
            fatigue.fatigue_safety(endurance, Num(1), ZERO, factor(material.shear_mean_factor, "ψ_τ"), shear),
            skill=skills.SAFETY,
            prompt=texts.TORSION_SAFETY,
            idea=texts.TORSION_SAFETY_IDEA,
            symbol="n_τ",
        )


def _add_combined(trial: Trial, section: Section, partial: Sequence[Expr]) -> Expr:
    formula = partial[0]
    if len(partial) == 2:
        normal, shear = partial
        wrong = (
            normal * shear / (normal + shear),
            hypot(normal, shear),
            (normal + shear) / 2,
            sqrt(normal * shear),
        )
        formula = Part(
            fatigue.combined_safety(normal, shear), [Slip(mistakes.COMBINED_WRONGLY, own) for own in wrong]
        )
    idea = texts.COMBINED_IDEA if len(partial) == 2 else texts.SINGLE_IDEA
    return section.step(
        trial, "n_R", "", formula, skill=skills.SAFETY, prompt=shared.FATIGUE_SAFETY, idea=idea
    )


def _weakened(gross: float) -> Remark:
    def remark(typed: float, values: Values) -> Ruling | None:
        if typed < _UNWEAKENED * gross:
            return None
        return Ruling("wrong", typed, mistakes.GROSS_SECTION.message, mistakes.GROSS_SECTION.code)

    return remark
