"""The speed and torque of each of the four shafts."""

from lessons.common.choices import add_option
from lessons.common.rotation import OMEGA_IDEA, in_rpm, omega_of
from lessons.common.rotation_mistakes import RATIO_INVERTED, RPM_FOR_RAD_S
from lessons.common.sizing.steps import RADIUS_FOR_DIAMETER
from lessons.formula.parts import Part, Slip
from lessons.formula.tree import Expr, Sym
from lessons.topics.drive import mistakes, stages, texts
from lessons.units import quantity
from lessons.worksheet.builder import Builder
from lessons.worksheet.step import Option
from solvers.rotation import torque_from_power

METHODS = tuple(Option(word, label) for word, label in texts.METHODS.items())
POWERS = {"rated": Sym("P_motor"), "required": Sym("P_req")}
DRIVEN = dict(enumerate(stages.STAGES, 2))
"""The stage that drives each shaft but the motor's."""


def _stage_ratio(stage: str) -> Expr:
    ratio = stages.ratio(stage)
    others = [Slip(mistakes.OTHER_STAGE, stages.ratio(other)) for other in stages.STAGES if other != stage]
    return Part(ratio, [Slip(RATIO_INVERTED, 1 / ratio), *others], stages.source(stage))


def add_speeds(sheet: Builder) -> None:
    for shaft, name in enumerate(texts.SHAFTS, 1):
        marks = (f"shaft-{shaft}",)
        routes: list[Expr] = [omega_of(Sym(f"n_{shaft}"))]
        if shaft in DRIVEN:
            routes.append(Sym(f"omega_{shaft - 1}") / _stage_ratio(DRIVEN[shaft]))
            sheet.number(
                f"n_{shaft}",
                "rpm",
                Sym(f"n_{shaft - 1}") / _stage_ratio(DRIVEN[shaft]),
                skill=texts.SPEEDS,
                prompt=texts.SPEED(shaft=name),
                idea=texts.SPEED_IDEA,
                marks=marks,
                leads_to=f"omega_{shaft}",
            )
        sheet.number(
            f"omega_{shaft}",
            "rad/s",
            *routes,
            skill=texts.SPEEDS,
            prompt=texts.OMEGA(shaft=name),
            idea=OMEGA_IDEA,
            aliases=(f"w_{shaft}", *(("omega", "omega_motor", "omega_дв") if shaft == 1 else ())),
            marks=marks,
        )


def add_torques(sheet: Builder) -> None:
    method = add_option(
        sheet,
        "method",
        METHODS,
        skill=texts.TORQUES,
        prompt=texts.METHOD,
        idea=texts.METHOD_IDEA,
        symbol="",
        aliases=("способ",),
    )
    other_power = next(power for word, power in POWERS.items() if word != method)
    power: Expr = Part(POWERS[method], [Slip(mistakes.OTHER_POWER, other_power)])
    speed = Part(Sym("omega_1"), [Slip(RPM_FOR_RAD_S, in_rpm(Sym("n_1")))])
    if method == "required":
        _add_shaft_power(sheet, 1, power)
    torque = _add_torque(sheet, 1, method, torque_from_power(power, speed))
    for shaft, stage in DRIVEN.items():
        lossless = torque * _stage_ratio(stage)
        if method == "required":
            power = _add_shaft_power(sheet, shaft, _after_losses(power, stage))
            passed = _after_losses(lossless, stage)
        else:
            lossy = lossless * stages.efficiency(stage)
            counted = (lossy, lossy * stages.efficiency("bearing"))
            passed = Part(lossless, [Slip(mistakes.LOSSES_COUNTED, formula) for formula in counted])
        torque = _add_torque(sheet, shaft, method, passed, torque_from_power(power, Sym(f"omega_{shaft}")))
    torques = {"torque": torque, "load": _add_load_torque(sheet)}
    shown = {name: quantity(sheet.value(formula), "N*m") for name, formula in torques.items()}
    sheet.sheet.conclusions.append(texts.RESULT_TORQUE(method=texts.METHODS[method], **shown))


def _after_losses(value: Expr, stage: str) -> Expr:
    own, bearings = stages.efficiency(stage), stages.efficiency("bearing")
    slips = [
        Slip(mistakes.LOSSES_IGNORED, value),
        Slip(mistakes.EFFICIENCY_INVERTED, value / (own * bearings)),
    ]
    return Part(value * own * bearings, slips)


def _add_shaft_power(sheet: Builder, shaft: int, formula: Expr) -> Expr:
    return sheet.number(
        f"P_{shaft}",
        "kW",
        formula,
        skill=texts.EFFICIENCY,
        prompt=texts.SHAFT_POWER(shaft=texts.SHAFTS[shaft - 1]),
        idea=texts.SHAFT_POWER_IDEA if shaft in DRIVEN else texts.METHOD_IDEA,
        aliases=(f"N_{shaft}",),
        depends=("method",),
        marks=(f"shaft-{shaft}",),
        optional=True,
        leads_to=f"T_{shaft}",
    )


def _add_torque(sheet: Builder, shaft: int, method: str, *routes: Expr) -> Expr:
    return sheet.number(
        f"T_{shaft}",
        "N*m",
        *routes,
        skill=texts.TORQUES,
        prompt=texts.TORQUE(shaft=texts.SHAFTS[shaft - 1], method=texts.METHODS[method]),
        idea=texts.TORQUE_IDEAS[method] if shaft in DRIVEN else texts.FIRST_TORQUE_IDEA,
        aliases=(f"M_{shaft}", *(() if shaft in DRIVEN else ("M_motor", "T_motor", "M_дв", "T_дв"))),
        depends=("method",),
        marks=(f"shaft-{shaft}",),
    )


def _add_load_torque(sheet: Builder) -> Expr:
    moment = Sym("F") * Sym("D")
    return sheet.number(
        "T_load",
        "N*m",
        Part(moment / 2, [Slip(RADIUS_FOR_DIAMETER, moment)]),
        skill=texts.TORQUES,
        prompt=texts.LOAD_TORQUE,
        idea=texts.LOAD_TORQUE_IDEA,
        marks=("drum",),
        optional=True,
    )
