"""The last trial's safety factors, read off the limiting-amplitude diagram."""

from lessons.common.fatigue.material import Material
from lessons.common.fatigue.mistakes import FRACTION_INVERTED
from lessons.common.fatigue.sections import factor, limit
from lessons.formula.parts import Part, Slip
from lessons.formula.tree import Expr
from lessons.text import Text
from lessons.topics.vibration import graphical_texts as texts
from lessons.topics.vibration import skills
from lessons.topics.vibration.sizing import Cycle
from lessons.worksheet.builder import Builder
from lessons.worksheet.step import Ruling
from lessons.worksheet.values import Values

RULER_ERROR = 0.08
"""The course's own reading is 5 % off."""


def add_graphical_check(sheet: Builder, material: Material, cycle: Cycle, point: str) -> None:
    sheet.stage("diagram", texts.DIAGRAM_STAGE, ("resonance", "limits"))
    sheet.number(
        "OA",
        "MPa",
        limit(material.endurance, material.yield_stress, material.ultimate) / factor(cycle.factor, "K"),
        skill=skills.LIMITING_AMPLITUDES,
        prompt=texts.INTERCEPT(point=point),
        idea=texts.INTERCEPT_IDEA,
        figure="limits",
    )
    slope = material.mean_factor / factor(cycle.factor, "K")
    sheet.number(
        "tan_phi",
        "",
        Part(slope, [Slip(FRACTION_INVERTED, cycle.factor / material.mean_factor)]),
        skill=skills.LIMITING_AMPLITUDES,
        prompt=texts.SLOPE,
        idea=texts.SLOPE_IDEA,
        symbol="tg φ",
        aliases=("tg_phi", "tan φ"),
        figure="limits",
    )
    _add_reading(sheet, "n_R_graph", "n_R′", cycle.fatigue, texts.READ_FATIGUE)
    _add_reading(sheet, "n_T_graph", "n_T′", cycle.yielding, texts.READ_YIELD)


def _add_reading(sheet: Builder, step_id: str, symbol: str, computed: Expr, prompt: Text) -> None:
    """A choice, since it is as exact as the student's ruler."""

    def judge(typed: float, values: Values) -> Ruling:
        if abs(typed / values.of(computed) - 1) <= RULER_ERROR:
            return Ruling("correct", typed)
        return Ruling("wrong", None, texts.READING_OFF, "reading_off")

    sheet.size(
        step_id,
        "",
        sheet.value(computed),
        judge,
        skill=skills.LIMITING_AMPLITUDES,
        prompt=prompt,
        idea=texts.READING_IDEA,
        symbol=symbol,
        note=texts.RULER,
        depends=tuple(computed.names()),
        figure="limits",
    )
