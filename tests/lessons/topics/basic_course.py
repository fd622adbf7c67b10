"""Reading a worksheet in the units of its prompts, and handing a sheet in."""

from lessons.worksheet import forms
from tutor.checking.checker import Checker
from tutor.checking.sheets import check_sheet


def shown(sheet, *step_ids):
    """Exact values, in the units of their prompts."""
    steps = (sheet.by_id[step_id] for step_id in step_ids)
    return [forms.number(step, sheet.exact) / step.unit.scale for step in steps]


def results(problem, lines):
    """Of a sheet whose lines are separated by `|`."""
    return [line.result for line in check_sheet(Checker(problem), lines.replace("|", "\n"))]


def verdicts(problem, lines):
    return [result.verdict for result in results(problem, lines)]
