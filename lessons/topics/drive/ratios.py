"""The overall ratio, and the student's split of it among the stages."""

from collections.abc import Callable

from lessons.common.choices import add_condition
from lessons.common.rotation_mistakes import RATIO_INVERTED
from lessons.formula.parts import Part, Slip
from lessons.formula.tree import Expr, Sym, amount, total
from lessons.text import Text
from lessons.topics.drive import mistakes, stages, texts
from lessons.topics.drive.tables import gear_series, span
from lessons.units import Quantity, quantity, unit
from lessons.worksheet.builder import Builder
from lessons.worksheet.step import Alternative, Ruling
from lessons.worksheet.values import Values
from solvers import drive

REQUIRED = Sym("u_req")
BELT, GEAR, CHAIN = map(stages.ratio, stages.STAGES)
LIMIT = quantity(drive.RATIO_TOLERANCE, "%")
WRONG_BY_ITSELF = ("ratio_out_of_range", "ratio_not_standard")
Objection = tuple[str, Text]
"""A cause and its message."""


def _against_gear(ratio: float, values: Values) -> Objection | None:
    if not any(drive.within(ratio, (standard, standard)) for standard in drive.GEAR_RATIOS):
        return "ratio_not_standard", texts.NOT_STANDARD(series=gear_series())
    rest = values.of(REQUIRED) / ratio
    if not drive.reachable(rest, drive.OPEN_RATIOS):
        return "ratio_out_of_reach", texts.LEAVES_OPEN(rest=rest, range=span(drive.OPEN_RATIOS))
    return None


def _against_belt(ratio: float, values: Values) -> Objection | None:
    if not drive.within(ratio, drive.BELT_RATIOS):
        return "ratio_out_of_range", texts.RATIO_OUTSIDE(range=span(drive.BELT_RATIOS))
    rest = values.of(REQUIRED / GEAR) / ratio
    if not drive.reachable(rest, drive.CHAIN_RATIOS):
        return "ratio_out_of_reach", texts.LEAVES_CHAIN(rest=rest, range=span(drive.CHAIN_RATIOS))
    return None


def _against_chain(ratio: float, values: Values) -> Objection | None:
    if not drive.within(ratio, drive.CHAIN_RATIOS):
        return "ratio_out_of_range", texts.RATIO_OUTSIDE(range=span(drive.CHAIN_RATIOS))
    actual, required = values.of(BELT * GEAR) * ratio, values.of(REQUIRED)
    if not drive.reachable(required, (actual, actual)):
        off = Quantity(drive.deviation(actual, required), unit("%"), 3)
        return "ratio_deviation", texts.RATIO_OFF(actual=actual, deviation=off, limit=LIMIT)
    return None


def _add_ratio(
    sheet: Builder,
    stage: str,
    default: float,
    objection: Callable[[float, Values], Objection | None],
    note: Text,
) -> None:
    def judge(ratio: float, values: Values) -> Ruling:
        if ratio <= 0:
            return Ruling("wrong", None, texts.RATIO_NOT_POSITIVE, "ratio_out_of_range", final=True)
        found = objection(ratio, values)
        if found is None:
            return Ruling("correct", ratio)
        cause, message = found
        return Ruling("wrong", ratio, message, cause, (stage,), final=cause in WRONG_BY_ITSELF)

    chosen = (f"u_{other}" for other in stages.STAGES)
    taken = sheet.size(
        f"u_{stage}",
        "",
        default,
        judge,
        skill=texts.RATIOS,
        prompt=texts.PICK_RATIO(stage=texts.OF_STAGE[stage]),
        idea=texts.RATIO_IDEAS[stage],
        note=note,
        aliases=(*stages.aliases("u", stage), f"i_{stage}"),
        depends=(REQUIRED.name, *(step_id for step_id in chosen if step_id in sheet.sheet.by_id)),
        marks=(stage,),
        tables=("drive-stages",),
    )
    stages.require_positive(sheet, taken)


def add_ratios(sheet: Builder) -> None:
    motor, drum = Sym("n_1"), Sym("n_drum")
    sheet.number(
        REQUIRED.name,
        "",
        Part(motor / drum, [Slip(RATIO_INVERTED, drum / motor)]),
        skill=texts.RATIOS,
        prompt=texts.REQUIRED_RATIO,
        idea=texts.REQUIRED_RATIO_IDEA,
        aliases=("u", "u_тр", "u_общ", "i", "i_общ"),
    )
    # The reducer comes first, since only its ratio is bound to a series.
    _add_ratio(sheet, "gear", drive.usual_gear_ratio(sheet.value(REQUIRED)), _against_gear, gear_series())
    belt = drive.usual_belt_ratio(sheet.value(REQUIRED / GEAR))
    _add_ratio(sheet, "belt", belt, _against_belt, texts.RECOMMENDED(range=span(drive.BELT_RATIOS)))
    chain = drive.usual_chain_ratio(sheet.value(REQUIRED / (GEAR * BELT)))
    _add_ratio(
        sheet, "chain", chain, _against_chain, texts.LAST_RATIO(range=span(drive.CHAIN_RATIOS), limit=LIMIT)
    )
    _add_check(sheet, _add_deviation(sheet))


def _add_deviation(sheet: Builder) -> Expr:
    actual = sheet.number(
        "u_act",
        "",
        Part(BELT * GEAR * CHAIN, [Slip(mistakes.RATIOS_ADDED, total([BELT, GEAR, CHAIN]))]),
        skill=texts.RATIOS,
        prompt=texts.ACTUAL_RATIO,
        idea=texts.ACTUAL_RATIO_IDEA,
        aliases=("u_actual", "u_ф", "u_факт"),
        leads_to="Delta_u",
    )
    deviation = drive.deviation(actual, REQUIRED)
    return sheet.number(
        "Delta_u",
        "%",
        deviation,
        # A small difference magnifies rounding, so the required ratio may have been kept unrounded.
        drive.deviation(actual, Sym("n_1") / Sym("n_drum")),
        skill=texts.RATIOS,
        prompt=texts.DEVIATION,
        idea=texts.DEVIATION_IDEA,
        symbol="Δu",
        aliases=("deviation", "отклонение"),
        # Courses subtract either way round, or take the magnitude.
        alternatives=(Alternative(-deviation),),
    )


def _add_check(sheet: Builder, deviation: Expr) -> None:
    holds = add_condition(
        sheet,
        "ratio_check",
        (abs(deviation), amount(drive.RATIO_TOLERANCE, "%")),
        skill=texts.RATIOS,
        prompt=texts.RATIO_CHECK(limit=LIMIT),
        idea=texts.RATIO_CHECK_IDEA,
        symbol="|Δu|≤3%",
    )
    ratios = {stage: sheet.value(stages.ratio(stage)) for stage in stages.STAGES}
    off = Quantity(sheet.value(deviation), unit("%"), 3)
    sheet.sheet.conclusions.append(texts.RESULT_RATIOS(deviation=off, **ratios))
    if not holds:
        sheet.sheet.conclusions.append(texts.RESULT_RATIOS_FAIL(limit=LIMIT))
