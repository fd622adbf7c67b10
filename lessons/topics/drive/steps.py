"""The walk through a drive, and its first stage: the power that is required."""

from lessons.formula.parts import Part, Slip
from lessons.formula.tree import Expr, Num, Sym
from lessons.text import joined
from lessons.topics.drive import figures, mistakes, stages, texts
from lessons.topics.drive.motor import add_drum_speed, add_motor
from lessons.topics.drive.ratios import add_ratios
from lessons.topics.drive.schema import DriveProblem
from lessons.topics.drive.shafts import add_speeds, add_torques
from lessons.topics.drive.tables import span
from lessons.worksheet.builder import Builder
from lessons.worksheet.step import Ruling
from lessons.worksheet.values import Values
from solvers import drive

USUAL_EFFICIENCIES = {"belt": (0.96,), "gear": (0.97,), "chain": (0.92, 0.96), "bearing": (0.99,)}
"""The first that suits the stage's type is the default."""


def build(problem: DriveProblem, sheet: Builder) -> None:
    sheet.given("F", problem.force, "kN", meaning=texts.FORCE_KEY)
    sheet.given("v", problem.speed, "m/s", aliases=("V",), meaning=texts.SPEED_KEY)
    sheet.given("D", problem.diameter, "m", meaning=texts.DIAMETER_KEY)
    types = {"belt": problem.belt, "gear": problem.gear, "chain": problem.chain, "bearing": None}
    sheet.sheet.draw = lambda view: figures.draw(problem, view)
    sheet.sheet.task.append(texts.TASK)
    if stated := [texts.TYPES[stage][name] for stage, name in types.items() if name]:
        sheet.sheet.task.append(texts.TASK_TYPES(types=joined(stated, ", ")))

    sheet.stage("power", texts.POWER_STAGE)
    for stage, name in types.items():
        _add_efficiency(sheet, stage, name)
    _add_power(sheet, _add_total_efficiency(sheet))
    sheet.stage("motor", texts.MOTOR_STAGE)
    add_drum_speed(sheet)
    if not add_motor(sheet):
        return
    sheet.stage("ratios", texts.RATIOS_STAGE)
    add_ratios(sheet)
    sheet.stage("speeds", texts.SPEEDS_STAGE)
    add_speeds(sheet)
    sheet.stage("torques", texts.TORQUES_STAGE)
    add_torques(sheet)


def _add_efficiency(sheet: Builder, stage: str, stated_type: str | None) -> None:
    ranges = {
        name: limits for name, limits in drive.EFFICIENCIES[stage].items() if stated_type in (None, name)
    }
    listed = joined(
        (
            texts.TYPED_RANGE(type=texts.TYPES[stage][name], range=span(limits))
            for name, limits in ranges.items()
        ),
        "; ",
    )

    def is_valid(value: float) -> bool:
        return any(drive.within(value, limits) for limits in ranges.values())

    def judge(value: float, values: Values) -> Ruling:
        if is_valid(value):
            return Ruling("correct", value)
        if not 0 < value <= 1:
            return Ruling("wrong", None, texts.NOT_A_FRACTION, "efficiency_out_of_range", (stage,))
        return Ruling(
            "wrong", value, texts.EFFICIENCY_OUTSIDE(ranges=listed), "efficiency_out_of_range", (stage,)
        )

    taken = sheet.size(
        f"eta_{stage}",
        "",
        next(filter(is_valid, USUAL_EFFICIENCIES[stage])),
        judge,
        skill=texts.EFFICIENCY,
        prompt=texts.PICK_EFFICIENCY(stage=texts.OF_STAGE[stage]),
        idea=texts.PICK_EFFICIENCY_IDEA,
        note=listed,
        aliases=stages.aliases("eta", stage),
        marks=(stage,),
        tables=("drive-stages",),
    )
    stages.require_positive(sheet, taken)


def _add_total_efficiency(sheet: Builder) -> Expr:
    belt, gear, chain = (
        Part(stages.efficiency(stage), [Slip(mistakes.EFFICIENCY_LEFT_OUT, Num(1))], stages.source(stage))
        for stage in stages.STAGES
    )
    pair = stages.efficiency("bearing")
    miscounts = [Slip(mistakes.BEARING_COUNT, pair**count) for count in (1, 6)]
    slips = [Slip(mistakes.EFFICIENCY_LEFT_OUT, Num(1)), *miscounts]
    return sheet.number(
        "eta",
        "",
        belt * gear * chain * Part(pair**drive.BEARING_PAIRS, slips, stages.source("bearing")),
        skill=texts.EFFICIENCY,
        prompt=texts.TOTAL_EFFICIENCY,
        idea=texts.TOTAL_EFFICIENCY_IDEA,
        aliases=("eta_общ", "КПД"),
        leads_to="P_req",
    )


def _add_power(sheet: Builder, efficiency: Expr) -> None:
    useful = sheet.number(
        "P_drum",
        "kW",
        Sym("F") * Sym("v"),
        skill=texts.EFFICIENCY,
        prompt=texts.OUTPUT_POWER,
        idea=texts.OUTPUT_POWER_IDEA,
        aliases=("P_out", "P_вых", "P_б", "N_вых", "N_б"),
        marks=("drum",),
        leads_to="P_req",
    )
    slips = [Slip(mistakes.EFFICIENCY_INVERTED, useful * efficiency), Slip(mistakes.LOSSES_IGNORED, useful)]
    sheet.number(
        "P_req",
        "kW",
        Part(useful / efficiency, slips),
        skill=texts.EFFICIENCY,
        prompt=texts.REQUIRED_POWER,
        idea=texts.REQUIRED_POWER_IDEA,
        aliases=("P", "P_тр", "P_треб", "N_тр", "N_треб"),
        marks=("motor",),
    )
