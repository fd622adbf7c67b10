"""The drum's speed, and the choice of a motor."""

import re

from lessons.common.rotation_mistakes import RPM_FOR_RAD_S
from lessons.common.sizing.steps import RADIUS_FOR_DIAMETER
from lessons.formula.parts import Part, Shortcut, Slip
from lessons.formula.tree import Expr, Scaled, Sym, amount
from lessons.text import Text
from lessons.topics.drive import mistakes, texts
from lessons.topics.drive.tables import span
from lessons.units import quantity
from lessons.worksheet.builder import Builder
from lessons.worksheet.step import Ruling
from lessons.worksheet.values import Values
from solvers import drive
from solvers.rotation import RPM

NONE = "none"
OTHER_READING = Shortcut("motor-speed", texts.OTHER_READING)
_DESIGNATION = re.compile(r"(?<!\d)(\d\d)\s*[-‐‑–—−/_ ]\s*(\d)(?![\d.,]\d|\d)")
_NONE = re.compile(r"\b(none|no|нет|ytn|никакой|ни один)\b")


def add_drum_speed(sheet: Builder) -> None:
    speed, diameter = Sym("v"), Sym("D")

    def rpm(size: Expr) -> Expr:
        return Scaled(drive.drum_rpm(speed, size), RPM)

    slips = [
        Slip(RADIUS_FOR_DIAMETER, rpm(diameter / 2)),
        Slip(RADIUS_FOR_DIAMETER, rpm(2 * diameter)),
        Slip(mistakes.PER_SECOND, rpm(diameter) / 60),
        Slip(RPM_FOR_RAD_S, Scaled(2 * speed / diameter, RPM)),
    ]
    sheet.number(
        "omega_drum",
        "rad/s",
        Part(2 * speed / diameter, [Slip(RADIUS_FOR_DIAMETER, speed / diameter)]),
        skill=texts.SPEEDS,
        prompt=texts.DRUM_OMEGA,
        idea=texts.DRUM_SPEED_IDEA,
        aliases=("omega_б", "omega_вых"),
        marks=("drum",),
        optional=True,
        leads_to="n_drum",
    )
    sheet.number(
        "n_drum",
        "rpm",
        Part(rpm(diameter), slips),
        Sym("omega_drum"),
        skill=texts.SPEEDS,
        prompt=texts.DRUM_SPEED,
        idea=texts.DRUM_SPEED_IDEA,
        aliases=("n_d", "n_б", "n_вых"),
        marks=("drum",),
    )


def _judge(typed: str, values: Values) -> Ruling:
    power, drum_speed = values["P_req"], values["n_drum"]
    fitting = drive.fitting_motors(power, drum_speed) if drum_speed > 0 else []
    found = _DESIGNATION.search(typed)
    if found is None:
        if not _NONE.search(typed.casefold()):
            return Ruling("unreadable", message=texts.MOTOR_FORM)
        return Ruling("wrong", NONE, texts.SOME_MOTOR_FITS) if fitting else Ruling("correct", NONE)
    pick = "-".join(found.groups())
    motor = drive.motors().get(pick)
    if motor is None:
        return Ruling("unreadable", message=texts.MOTOR_UNKNOWN(designation=pick))
    if motor in fitting:
        wasteful = motor.power > fitting[0].power
        return (
            Ruling("correct", pick, texts.MOTOR_WASTEFUL, "wasteful") if wasteful else Ruling("correct", pick)
        )
    if motor.power < power:
        weak = texts.MOTOR_WEAK(power=quantity(motor.power, "kW"))
        return Ruling(
            "wrong", pick, weak, "motor_too_weak", ("motor",), final=motor.power <= values["P_drum"]
        )
    ratio, (least, most) = motor.speed / drum_speed, drive.TOTAL_RATIOS
    why = texts.MOTOR_SLOW(limit=least) if ratio < least else texts.MOTOR_FAST(limit=most)
    return Ruling("wrong", pick, why(ratio=ratio), "ratio_out_of_reach", ("motor",))


def _name(designation: str) -> Text:
    return texts.NO_MOTOR if designation == NONE else texts.MOTOR_NAME(designation=designation)


def _why_none(power: float, drum_speed: float) -> Text:
    speeds = [motor.speed for motor in drive.motors().values() if motor.power >= power]
    if not speeds:
        strongest = max(motor.power for motor in drive.motors().values())
        return texts.TOO_MUCH_POWER(power=quantity(power, "kW"), limit=quantity(strongest, "kW"))
    needed = span((min(speeds) / drum_speed, max(speeds) / drum_speed))
    return texts.NO_RATIO_FITS(needed=needed, range=span(drive.TOTAL_RATIOS))


def add_motor(sheet: Builder) -> bool:
    """`motor` and its rated values. False where none is taken, which ends the work."""
    power, drum_speed = sheet.value(Sym("P_req")), sheet.value(Sym("n_drum"))
    fitting = drive.fitting_motors(power, drum_speed)
    pick = sheet.word(
        "motor",
        fitting[0].designation if fitting else NONE,
        _judge,
        show=_name,
        skill=texts.MOTOR_CHOICE,
        prompt=texts.PICK_MOTOR,
        idea=texts.PICK_MOTOR_IDEA,
        symbol="",
        aliases=("двигатель",),
        depends=("P_req", "n_drum"),
        marks=("motor",),
        tables=("motors",),
    )
    if not fitting:
        sheet.sheet.conclusions.append(_why_none(power, drum_speed))
    if pick == NONE:
        return False
    motor = drive.motors()[pick]
    _add_rated_values(sheet, motor)
    rated = {"power": quantity(motor.power, "kW"), "speed": quantity(motor.speed, "rpm")}
    sheet.sheet.conclusions.append(
        texts.RESULT_MOTOR(motor=_name(pick), required=quantity(power, "kW"), **rated)
    )
    return True


def _add_rated_values(sheet: Builder, motor: drive.Motor) -> None:
    sheet.number(
        "P_motor",
        "kW",
        amount(motor.power, "kW"),
        skill=texts.MOTOR_CHOICE,
        prompt=texts.RATED_POWER(motor=_name(motor.designation)),
        idea=texts.RATED_IDEA,
        aliases=("P_nom", "P_дв", "P_ном", "N_дв", "N_ном"),
        depends=("motor",),
        marks=("motor",),
        tables=("motors",),
        leads_to="T_1",
    )
    readings = {OTHER_READING: amount(motor.other_speed, "rpm")} if motor.other_speed else None
    sheet.number(
        "n_1",
        "rpm",
        Part(amount(motor.speed, "rpm"), shortcuts=readings),
        skill=texts.MOTOR_CHOICE,
        prompt=texts.RATED_SPEED(motor=_name(motor.designation)),
        idea=texts.RATED_IDEA,
        note=texts.SPEED_NOTES.get(motor.speed_basis),
        aliases=("n_motor", "n_nom", "n_дв", "n_ном"),
        depends=("motor",),
        marks=("motor",),
        tables=("motors",),
        leads_to="u_req",
    )
