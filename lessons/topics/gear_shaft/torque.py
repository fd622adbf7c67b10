"""The shaft's speed, and the torque on each gear."""

import math
from collections.abc import Mapping

from lessons.common.rotation import OMEGA_IDEA, omega_of
from lessons.common.rotation_mistakes import RATIO_INVERTED, RPM_FOR_RAD_S
from lessons.formula.parts import Part, Shortcut, Slip, Source, term
from lessons.formula.symbols import pretty
from lessons.formula.tree import Expr, total
from lessons.topics.gear_shaft import skills, texts
from lessons.topics.gear_shaft.layout import Layout, Wheel
from lessons.topics.gear_shaft.schema import GearShaftProblem
from lessons.worksheet.builder import Builder
from solvers.rotation import RPM, torque_from_power

RULE_955 = Shortcut("9.55", texts.RULE_955)


def source_of(wheel: Wheel) -> Source:
    return Source(wheel.id, pretty(f"F_{wheel.number}"))


def _as_written(sheet: Builder, usual: str, other: str, value: float) -> str:
    """Courses letter a given differently: the file's own letter is kept."""
    written = sheet.sheet.givens.get(other)
    return other if written and math.isclose(written.value, value) else usual


def given_diameter(sheet: Builder, problem: GearShaftProblem, number: int, value: float) -> Expr:
    name = _as_written(sheet, f"D{number}", f"d{number}", value)
    # In fatigue d1 is the first trial.
    aliases = () if problem.fatigue or f"d{number}" in sheet.sheet.givens else (f"d{number}",)
    meaning = texts.DIAMETER_OF(number=number)
    return sheet.given(name, value, "m", symbol=f"{name[0]}_{number}", aliases=aliases, meaning=meaning)


def add_gear_torques(
    sheet: Builder, problem: GearShaftProblem, layout: Layout, diameters: Mapping[Wheel, Expr]
) -> dict[Wheel, Expr]:
    if problem.power is None or problem.speed is None:
        return dict.fromkeys(
            layout.wheels, sheet.given("T", problem.torque or 0, "kN*m", meaning=texts.TORQUE)
        )
    driven = next(wheel for wheel in layout.wheels if wheel.is_input)
    power = sheet.given(_as_written(sheet, "P", "N", problem.power), problem.power, "kW", meaning=texts.POWER)
    speed, in_rpm = _add_speed(sheet, problem, driven, diameters[driven]), problem.speed.in_rpm
    omega = speed
    if in_rpm:
        omega = sheet.number(
            "omega",
            "rad/s",
            omega_of(speed),
            skill=skills.TORQUE,
            prompt=texts.OMEGA,
            idea=OMEGA_IDEA,
            leads_to="T",
        )

    def torque_of(own: Expr) -> Expr:
        right = torque_from_power(own, omega)
        slip = Slip(RPM_FOR_RAD_S, right * RPM if in_rpm else right / RPM)
        return Part(right, [slip], None, {RULE_955: 9.55 * RPM * own / speed} if in_rpm else None)

    whole = sheet.number(
        "T",
        "kN*m",
        torque_of(power),
        skill=skills.TORQUE,
        prompt=texts.FIND_TORQUE,
        idea=texts.TORQUE_IDEA,
        aliases=("M_вр", "m"),
    )
    torques = dict.fromkeys(layout.wheels, whole)
    outputs = sorted((w for w in layout.wheels if not w.is_input), key=lambda wheel: wheel.power is None)
    for index, wheel in enumerate(outputs if len(outputs) > 1 else ()):
        if wheel.power is None:
            formula = whole - total(term(torques[other], source_of(other)) for other in outputs[:index])
        else:
            formula = torque_of(
                sheet.given(f"P{wheel.number}", wheel.power, "kW", symbol=f"P_{wheel.number}")
            )
        torques[wheel] = sheet.number(
            f"T_{wheel.number}",
            "kN*m",
            formula,
            skill=skills.TORQUE,
            prompt=texts.GEAR_TORQUE(number=wheel.number),
            idea=texts.TORQUE_IDEA if wheel.power else texts.REST_IDEA,
            marks=(wheel.id,),
        )
    return torques


def _add_speed(sheet: Builder, problem: GearShaftProblem, driven: Wheel, diameter: Expr) -> Expr:
    assert problem.speed is not None
    value, in_rpm = problem.speed
    letter, unit_name = ("n", "rpm") if in_rpm else ("omega", "rad/s")
    if problem.pinion is None:
        return sheet.given(letter, value, unit_name, meaning=texts.SPEED)
    first = sheet.given(f"{letter}1", value, unit_name, symbol=f"{letter}_1", meaning=texts.PINION_SPEED)
    pinion = given_diameter(sheet, problem, 1, problem.pinion)
    return sheet.number(
        "speed",
        unit_name,
        Part(first * pinion / diameter, [Slip(RATIO_INVERTED, first * diameter / pinion)]),
        skill=skills.TORQUE,
        prompt=texts.SHAFT_SPEED(number=driven.number),
        idea=texts.SHAFT_SPEED_IDEA,
        symbol=f"{letter}_{driven.number}",
        marks=(driven.id,),
    )
