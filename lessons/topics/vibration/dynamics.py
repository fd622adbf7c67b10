"""What all sections of a trial share: stiffness, weight, static deflection, frequency and amplification."""

from collections.abc import Mapping
from dataclasses import dataclass

from lessons.common import round_sections, shortcuts
from lessons.common import skills as common_skills
from lessons.common.choices import add_condition
from lessons.common.fatigue.mistakes import FRACTION_INVERTED
from lessons.common.fatigue.trial import Trial
from lessons.common.mohr import skills as mohr_skills
from lessons.common.mohr.mistakes import RATIO_LOST
from lessons.common.sizing.steps import RADIUS_FOR_DIAMETER
from lessons.common.statics.actions import metres
from lessons.formula.parts import Part, Shortcut, Slip, Source, term
from lessons.formula.tree import PI, ZERO, Expr, Num, Sym, total
from lessons.topics.vibration import mistakes, skills, texts
from lessons.topics.vibration.layout import PORTIONS, Layout
from lessons.topics.vibration.redundant import (
    AT_PROP,
    AT_WEIGHT,
    FORCE,
    WEIGHT,
    Redundant,
    add_cantilever_moment,
    as_term,
    integral,
    portion_source,
    reduced,
)
from solvers import sections, vibration

NOMINAL = Shortcut("nominal-redundant", texts.NOMINAL)
LETTERS = {"thin": "d", "thick": "D"}


@dataclass(frozen=True)
class Motion:
    """A trial's beam under the weight. Trials with one `ratio` (D/d) have the same moments."""

    diameters: Mapping[str, Expr]
    ratio: float
    reaction: Expr
    amplification: Expr
    light: bool


def add_motion(trial: Trial, layout: Layout, redundant: Redundant, diameters: Mapping[str, Expr]) -> Motion:
    sheet = trial.sheet
    inertias = {portion: _add_inertia(trial, portion, diameter) for portion, diameter in diameters.items()}
    light = _add_weight_rule(trial, layout, diameters)
    ratio = round(sheet.value(diameters["thick"] / diameters["thin"]), 9)
    reaction = _add_reaction(trial, layout, redundant, diameters, ratio)
    deflection = _add_deflection(trial, layout, reaction, inertias, ratio)
    return Motion(diameters, ratio, reaction, _add_amplification(trial, deflection), light)


def _add_inertia(trial: Trial, portion: str, diameter: Expr) -> Expr:
    return trial.step(
        f"J_{portion}",
        "cm4",
        round_sections.inertia(diameter),
        same=("J", trial.sheet.value(diameter)),
        skill=skills.FREQUENCY,
        prompt=texts.INERTIA(portion=texts.OF_PORTION[portion]),
        idea=texts.INERTIA_IDEA,
        symbol=f"{trial.sheet.notation.inertia}_{LETTERS[portion]}",
        aliases=tuple(trial.id(f"{letter}_{own}") for letter in "IJ" for own in (portion, LETTERS[portion])),
        marks=(portion,),
        leads_to=trial.id("delta_st"),
    )


def _add_weight_rule(trial: Trial, layout: Layout, diameters: Mapping[str, Expr]) -> bool:
    volumes = []
    for (portion, diameter), length in zip(diameters.items(), layout.beam.lengths, strict=True):
        volume = sections.circle_area(diameter) * metres(length)
        volumes.append(term(volume, portion_source(portion)))
    volume = total(volumes)
    weight = trial.step(
        "G_b",
        "kN",
        Sym("gamma_st") * Part(volume, [Slip(RADIUS_FOR_DIAMETER, 4 * volume)]),
        skill=skills.ONE_DEGREE,
        prompt=texts.BEAM_WEIGHT,
        idea=texts.BEAM_WEIGHT_IDEA,
        leads_to=trial.id("share"),
    )
    share = trial.step(
        "share",
        "%",
        weight / Part(WEIGHT, [Slip(mistakes.WRONG_FORCE, FORCE)]),
        skill=skills.ONE_DEGREE,
        prompt=texts.SHARE,
        idea=texts.LIGHT_IDEA,
        symbol="eta",
    )
    return add_condition(
        trial.sheet,
        trial.id("light"),
        (share, Num(vibration.LIGHT_BEAM)),
        skill=skills.ONE_DEGREE,
        prompt=texts.LIGHT,
        idea=texts.LIGHT_IDEA,
        symbol="",
    )


def _add_reaction(
    trial: Trial, layout: Layout, redundant: Redundant, diameters: Mapping[str, Expr], ratio: float
) -> Expr:
    """The course keeps the redundant of the given D/d; the true one is that of the sizes taken."""
    scale = Part(WEIGHT, [Slip(mistakes.WRONG_FORCE, FORCE), Slip(mistakes.WRONG_FORCE, Sym("F0"))])
    nominal = redundant.reaction * scale / FORCE
    formula, changed = nominal, abs(ratio - layout.ratio) > 1e-8
    if changed:
        stiffness = (diameters["thick"] / diameters["thin"]) ** 4
        solved = -(scale / FORCE) * reduced(redundant.loaded, stiffness) / reduced(redundant.own, stiffness)
        formula = Part(solved, (), None, {NOMINAL: nominal})
    return trial.step(
        "R_G",
        "kN",
        formula,
        same=("R_G", ratio),
        skill=mohr_skills.CANONICAL_EQUATIONS if changed else common_skills.REACTIONS,
        prompt=texts.REACTION_UNDER_WEIGHT,
        idea=texts.RESOLVED_IDEA if changed else texts.SCALED_IDEA,
        note=texts.EITHER_REDUNDANT if changed else None,
        marks=("E",),
    )


def _add_deflection(
    trial: Trial, layout: Layout, reaction: Expr, inertias: Mapping[str, Expr], ratio: float
) -> Expr:
    sheet, beam = trial.sheet, layout.beam
    if AT_WEIGHT.name not in sheet.sheet.by_id:
        unit_force = Source("load", "1")
        add_cantilever_moment(
            sheet,
            layout,
            AT_WEIGHT.name,
            "M̄_2",
            beam.weight_at,
            -Num(1),
            unit_force,
            texts.SECOND_UNIT_MOMENT,
        )

    def body(middle: float) -> Expr:
        return ((reaction * AT_PROP if middle < beam.prop else ZERO) + WEIGHT * AT_WEIGHT) * AT_WEIGHT

    products = {
        portion: trial.step(
            f"mohr_{portion}",
            "kN*m3",
            integral(layout, portion, beam.weight_at, body),
            same=("mohr", portion, ratio),
            skill=mohr_skills.MOHR_INTEGRAL,
            prompt=texts.WEIGHT_INTEGRAL(portion=texts.OVER_PORTION[portion], axis=sheet.notation.axis),
            idea=texts.WEIGHT_INTEGRAL_IDEA,
            symbol=f"S_{LETTERS[portion]}",
            marks=(portion,),
            figure=AT_WEIGHT.name,
            leads_to=trial.id("delta_st"),
        )
        for portion, thin in PORTIONS.items()
        if beam.stretches(thin, beam.weight_at)
    }
    modulus = Sym("E")
    right = total(as_term(own / (modulus * inertias[portion]), portion) for portion, own in products.items())
    uniform = [
        Slip(RATIO_LOST, total(products.values()) / (modulus * inertia)) for inertia in inertias.values()
    ]
    return trial.step(
        "delta_st",
        "mm",
        Part(right, [*uniform, Slip(mistakes.WRONG_FORCE, right * FORCE / WEIGHT)]),
        skill=skills.FREQUENCY,
        prompt=texts.STATIC_DEFLECTION,
        idea=texts.STATIC_DEFLECTION_IDEA,
        marks=("C",),
    )


def _add_amplification(trial: Trial, deflection: Expr) -> Expr:
    gravity = Part(Sym("g"), (), None, {shortcuts.GRAVITY: Num(9.8)})
    right = vibration.natural_frequency(gravity, deflection)
    natural = trial.step(
        "omega",
        "rad/s",
        Part(
            right,
            [
                Slip(mistakes.ROOT_LEFT_OUT, gravity / deflection),
                Slip(mistakes.HERTZ, right / (2 * PI)),
                Slip(mistakes.MILLIMETRES, vibration.natural_frequency(Sym("g"), 1000 * deflection)),
            ],
        ),
        skill=skills.FREQUENCY,
        prompt=texts.NATURAL_FREQUENCY,
        idea=texts.NATURAL_FREQUENCY_IDEA,
    )
    forced = Sym("Omega")
    ratio = trial.step(
        "rho",
        "",
        Part(forced / natural, [Slip(FRACTION_INVERTED, natural / forced)]),
        skill=skills.AMPLIFICATION,
        prompt=texts.FREQUENCY_RATIO,
        idea=texts.FREQUENCY_RATIO_IDEA,
        figure="resonance",
    )
    low, high = map(Num, vibration.RESONANCE_ZONE)
    resonant = add_condition(
        trial.sheet,
        trial.id("resonance"),
        (low, ratio),
        (ratio, high),
        skill=skills.AMPLIFICATION,
        prompt=texts.RESONANT,
        idea=texts.RESONANT_IDEA,
        symbol="",
        figure="resonance",
        leads_to=trial.id("beta"),
    )
    right = vibration.amplification(ratio, Sym("gamma") if resonant else None)
    slips = [Slip(mistakes.RATIO_NOT_SQUARED, 1 / abs(1 - ratio)), Slip(FRACTION_INVERTED, 1 / right)]
    if resonant:
        slips.append(Slip(mistakes.DAMPING_LEFT_OUT, vibration.amplification(ratio, None)))
    return trial.step(
        "beta",
        "",
        Part(right, slips),
        skill=skills.AMPLIFICATION,
        prompt=texts.AMPLIFICATION,
        idea=texts.DAMPED_IDEA if resonant else texts.UNDAMPED_IDEA,
        figure="resonance",
    )
