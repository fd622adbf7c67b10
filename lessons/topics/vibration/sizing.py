"""The beam as the subject of trials: its first diameters, the search of sizes, and each section's check."""

from bisect import bisect_left
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from lessons.common import round_sections, shortcuts
from lessons.common import skills as common_skills
from lessons.common.fatigue import mistakes as shared_mistakes
from lessons.common.fatigue import skills
from lessons.common.fatigue import texts as shared
from lessons.common.fatigue.material import Material
from lessons.common.fatigue.sections import (
    Section,
    add_part_factor,
    add_yield_safety,
    first_diameter,
    normal_safety,
)
from lessons.common.fatigue.trial import Trial
from lessons.common.fatigue.trials import Outcome, Requirement, Size, size_of
from lessons.formula.parts import Part, Shortcut, Slip, Source
from lessons.formula.tree import ZERO, Expr, Num, Sym, largest
from lessons.topics.vibration import mistakes, texts
from lessons.topics.vibration.dynamics import LETTERS, NOMINAL, Motion, add_motion
from lessons.topics.vibration.layout import FILLET, HOLE, PORTIONS, PROP, Layout
from lessons.topics.vibration.redundant import AMPLITUDE, FORCE, RATIO, WEIGHT, Redundant, moment_at
from lessons.topics.vibration.schema import VibrationProblem
from lessons.worksheet.step import Ruling
from solvers import fatigue, vibration
from solvers.rod import GRAVITY
from solvers.sections import circle_area, circle_inertia, circle_modulus
from solvers.sizes import series as series_of

_RATIO_DRIFT = 0.1
"""How far rounding may take D/d from the given ratio."""
_NEAR_RATIO = 0.04


@dataclass(frozen=True)
class Cycle:
    """A checked section's steps, for the limiting-amplitude diagram."""

    mean: Expr
    amplitude: Expr
    factor: Expr
    fatigue: Expr
    yielding: Expr


class VibratingBeam:
    shortcuts: Sequence[Shortcut] = (NOMINAL, shortcuts.INERTIA, shortcuts.MODULUS)

    def __init__(
        self,
        problem: VibrationProblem,
        layout: Layout,
        redundant: Redundant,
        material: Material,
        required: Requirement,
        sections: Sequence[Section],
    ) -> None:
        self.problem = problem
        self.layout = layout
        self.redundant = redundant
        self.material = material
        self.sheet = material.book.sheet
        self.required = required
        self.sections = sections
        self.strength = material.strength
        self.motions: dict[int, Motion] = {}
        self.cycles: dict[tuple[int, str], Cycle] = {}
        self.first = self._add_first_diameters()

    def _add_first_diameters(self) -> float:
        sheet, layout, needed = self.sheet, self.layout, {}
        for portion, letter in LETTERS.items():
            points = [
                p
                for p in layout.places
                if layout.is_bent(p) and (p == FILLET or layout.portion_at(p) == portion)
            ]
            peak = largest(*(abs(self.redundant.moments[point]) for point in points if point != HOLE))
            needed[portion] = sheet.number(
                f"{letter}_req",
                "mm",
                first_diameter(self.material, peak, self.required.middle),
                skill=skills.TRIALS,
                prompt=texts.REQUIRED_DIAMETER(portion=texts.OF_PORTION[portion]),
                idea=shared.FIRST_DIAMETER_IDEA,
                marks=(portion,),
                figure="M_Q",
            )
        thin = sheet.number(
            "d_est",
            "mm",
            largest(needed["thin"], needed["thick"] / RATIO),
            skill=skills.TRIALS,
            prompt=texts.THIN_ESTIMATE,
            idea=texts.THIN_ESTIMATE_IDEA,
        )
        sheet.number(
            "D_est",
            "mm",
            RATIO * thin,
            skill=skills.TRIALS,
            prompt=texts.THICK_ESTIMATE,
            idea=texts.THICK_IDEA,
        )
        return sheet.value(thin)

    def sizes(self) -> list[Size]:
        """Each d with the sizes on either side of the given ratio, if they keep near it."""
        found = []
        for thin in self.required.diameters_near(self.first):
            for rank, thick in enumerate(self._partners(thin)):
                if self._drift((thin, thick)) <= (_NEAR_RATIO if rank else _RATIO_DRIFT):
                    found.append(size_of(thin, thick))
        return found or self.required.refuse(self.first)

    def _partners(self, thin: float) -> list[float]:
        series, wanted = series_of(self.required.wanted.series), thin * self.layout.ratio
        index = bisect_left(series, wanted)
        beside = [thick for thick in series[max(index - 1, 0) : index + 1] if thick > thin]
        return sorted(beside, key=lambda thick: abs(thick - wanted))

    def _drift(self, size: Size) -> float:
        return round(abs(size[1] / size[0] / self.layout.ratio - 1), 9)

    def _frequency_ratio(self, size: Size) -> float:
        load, flexibility = self.problem.load, self.layout.beam.flexibility((size[1] / size[0]) ** 4)
        deflection = load.weight * flexibility / (self.problem.E * circle_inertia(size[1]))
        return load.frequency / vibration.natural_frequency(GRAVITY, deflection)

    def estimate(self, size: Size) -> dict[str, float]:
        load, layout, found = self.problem.load, self.layout, {}
        swing = vibration.course_amplification(self._frequency_ratio(size)) * load.amplitude / load.weight
        for section in self.sections:
            diameter = size[layout.portion_at(section.point) == "thick"]
            modulus = circle_modulus(diameter)
            if section.point == HOLE and self.problem.hole:
                modulus = fatigue.holed_modulus(diameter, self.problem.hole.diameter_ratio * diameter)
            moment = layout.beam.moment(layout.places[section.point], (size[1] / size[0]) ** 4)
            if mean := abs(load.weight * moment) / modulus:
                overall = section.raiser.estimated_factor(self.material, diameter)
                found[section.point] = self.strength.safety(overall, swing * mean, mean)
        return found

    def _preference(self, size: Size) -> tuple[bool, bool, float]:
        """A light beam, away from resonance, near the given ratio."""
        volume = sum(
            circle_area(d) * length for d, length in zip(size, self.layout.beam.lengths, strict=True)
        )
        heavy = vibration.STEEL_WEIGHT * volume > vibration.LIGHT_BEAM * self.problem.load.weight
        return heavy, vibration.is_resonant(self._frequency_ratio(size)), self._drift(size)

    def begin(self, trial: Trial, offered: Sequence[Size], earlier: Sequence[Outcome]) -> Size:
        best = min(offered, key=self._preference if earlier else lambda size: (abs(size[0] - self.first),))
        thin = trial.diameter(
            "d",
            best[0],
            lambda typed: None,
            skill=skills.TRIALS,
            prompt=texts.PICK_THIN(number=trial.number),
            idea=texts.PICK_AGAIN_IDEA if earlier else texts.PICK_FIRST_IDEA,
            marks=("thin",),
            figure="resonance" if earlier else None,
        )
        taken, tried = self.sheet.value(thin), {outcome.size for outcome in earlier}

        def objection(thick: float) -> Ruling | None:
            if thick <= taken or self._drift((taken, thick)) > _RATIO_DRIFT:
                return Ruling("wrong", None, texts.KEEP_RATIO(ratio=self.layout.ratio), "diameter_ratio_lost")
            return (
                Ruling("unreadable", None, shared.ALREADY_TRIED, "size_tried")
                if size_of(taken, thick) in tried
                else None
            )

        exact = taken * self.layout.ratio
        partners = [best[1]] if size_of(taken)[0] == best[0] else self._partners(taken)
        spare = (exact, exact * 1.01, exact * 1.02)
        thick = trial.diameter(
            "D",
            next((own for own in (*partners, *spare) if objection(own) is None), exact),
            objection,
            skill=skills.TRIALS,
            prompt=texts.PICK_THICK(number=trial.number),
            idea=texts.THICK_IDEA,
            marks=("thick",),
            depends=trial.chosen,
        )
        self.motions[trial.number] = add_motion(
            trial, self.layout, self.redundant, {"thin": thin, "thick": thick}
        )
        return size_of(taken, self.sheet.value(thick))

    def check(self, trial: Trial, section: Section) -> list[Expr]:
        material, motion = self.material, self.motions[trial.number]
        diameter = motion.diameters[self.layout.portion_at(section.point)]
        mean = self._add_mean(trial, section, motion)
        if not self.sheet.value(mean):
            return []
        vibrating = Part(AMPLITUDE, [Slip(mistakes.WRONG_FORCE, own) for own in (FORCE, WEIGHT)])
        steady = Part(WEIGHT, [Slip(mistakes.WRONG_FORCE, FORCE)])
        swing = Part(motion.amplification, [Slip(mistakes.AMPLIFICATION_LEFT_OUT, Num(1))])
        amplitude = section.step(
            trial,
            "sigma_a",
            "MPa",
            swing * vibrating / steady * mean,
            skill=skills.CYCLE,
            prompt=shared.AMPLITUDE,
            idea=texts.AMPLITUDE_IDEA,
        )
        overall = add_part_factor(trial, material, section, diameter)
        tiring = section.step(
            trial,
            "n_R",
            "",
            normal_safety(material, overall, amplitude, mean),
            skill=skills.SAFETY,
            prompt=shared.FATIGUE_SAFETY,
            idea=shared.FATIGUE_SAFETY_IDEA,
        )
        peak = Part(amplitude + mean, [Slip(mistakes.ONE_STRESS_ONLY, own) for own in (amplitude, mean)])
        yielding = add_yield_safety(trial, material, section, peak, texts.YIELD_IDEA)
        self.cycles[trial.number, section.point] = Cycle(mean, amplitude, overall, tiring, yielding)
        return [tiring, yielding]

    def _add_mean(self, trial: Trial, section: Section, motion: Motion) -> Expr:
        layout, point = self.layout, section.point
        formula: Expr = ZERO
        idea = texts.SLEEVE_IDEA if point == PROP else texts.UNBENT_IDEA
        if layout.is_bent(point):
            sources = (Source("E", "R_G"), Source("load", "G"))
            moment = section.step(
                trial,
                "M_G",
                "kN*m",
                moment_at(layout, layout.places[point], motion.reaction, WEIGHT, sources),
                same=("M_G", point, motion.ratio),
                skill=common_skills.ORDINATES,
                prompt=texts.MOMENT_UNDER_WEIGHT,
                idea=texts.MOMENT_IDEA,
                figure="M_G",
                sign_group=trial.id(f"M_G_{point}"),
            )
            under_force = Slip(mistakes.WRONG_FORCE, abs(self.redundant.moments[point]))
            formula = Part(abs(moment), [under_force]) / self._add_modulus(trial, point, motion.diameters)
            idea = texts.MEAN_IDEA
        same = None if layout.is_bent(point) else ("unbent", point)
        return section.step(
            trial, "sigma_m", "MPa", formula, same=same, skill=skills.CYCLE, prompt=shared.MEAN, idea=idea
        )

    def _add_modulus(self, trial: Trial, point: str, diameters: Mapping[str, Expr]) -> Expr:
        portion = self.layout.portion_at(point)
        diameter, other = (diameters[own] for own in sorted(PORTIONS, key=lambda own: own != portion))
        size = self.sheet.value(diameter)
        if point == HOLE:
            bore = trial.step(
                "d_hole",
                "mm",
                Sym("d1_over_D") * diameter,
                same=("d_hole", size),
                skill=skills.CYCLE,
                prompt=texts.HOLE_DIAMETER,
                idea=texts.HOLE_DIAMETER_IDEA,
                symbol="d_h",
                marks=(HOLE,),
                leads_to=trial.id("W_hole"),
            )
            net = fatigue.holed_modulus(diameter, bore)
            gross = Slip(shared_mistakes.GROSS_SECTION, circle_modulus(diameter))
            short = net - circle_modulus(diameter) + 0.1 * diameter**3
            return trial.step(
                "W_hole",
                "cm3",
                Part(net, [gross], None, {shortcuts.MODULUS: short}),
                same=("W_hole", size),
                skill=skills.CYCLE,
                prompt=texts.HOLED_MODULUS,
                idea=texts.HOLED_MODULUS_IDEA,
                symbol="W_net",
                marks=(HOLE,),
            )
        name = f"W_{portion}"
        if trial.id(name) in self.sheet.sheet.by_id:
            modulus = trial.asked.get(("W", size), Sym(trial.id(name)))
        else:
            modulus = trial.step(
                name,
                "cm3",
                round_sections.modulus(diameter),
                same=("W", size),
                skill=skills.CYCLE,
                prompt=texts.MODULUS(portion=texts.OF_PORTION[portion]),
                idea=texts.MODULUS_IDEA,
                symbol=f"W_{LETTERS[portion]}",
                marks=(portion,),
            )
        return Part(modulus, [Slip(mistakes.OTHER_PORTION, circle_modulus(other))])
