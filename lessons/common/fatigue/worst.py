"""The step that asks which section is the worst."""

from collections.abc import Mapping
from typing import Unpack

from lessons.common.choices import pick_option
from lessons.common.fatigue import texts
from lessons.formula.names import skeleton
from lessons.formula.tree import Expr
from lessons.text import Text
from lessons.worksheet.builder import Builder, Details
from lessons.worksheet.step import Option, Ruling
from lessons.worksheet.values import Values

_TIE = 0.01


def add_worst_section(
    sheet: Builder,
    step_id: str,
    danger: Mapping[str, Expr],
    names: Mapping[str, Text],
    **details: Unpack[Details],
) -> str:
    """Returns the point whose `danger` is the greatest. In a near tie either is accepted."""
    options = [Option(point, names[point]) for point in danger]

    def judge(typed: str, values: Values) -> Ruling:
        latin = skeleton(typed.upper())
        ruling = pick_option(latin if latin in danger else typed, options)
        if not isinstance(ruling.pick, str):
            return ruling
        if values.of(danger[ruling.pick]) >= (1 - _TIE) * max(map(values.of, danger.values())):
            return ruling
        return Ruling("wrong", ruling.pick, texts.NOT_GOVERNING)

    worst = max(danger, key=lambda point: sheet.value(danger[point]))
    used = {name for formula in danger.values() for name in formula.names()}
    details["depends"] = (*details.get("depends", ()), *sorted(used & sheet.sheet.by_id.keys()))
    sheet.word(step_id, worst, judge, options=options, free=False, **details)
    return worst
