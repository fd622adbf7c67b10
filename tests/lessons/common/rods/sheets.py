"""Reading a worksheet in the units of the course notes, and handing a sheet in."""

import pytest

from lessons.catalogue import load
from lessons.problem.problem import read_problem
from lessons.units import unit
from tutor.checking.checker import Checker
from tutor.checking.sheets import check_sheet


def changed(problem_id, **keys):
    return read_problem(dict(load(problem_id).raw) | keys)


def assert_values(problem, unit_name, rel=1e-4, **expected):
    exact = problem.worksheet().exact
    found = {step_id: exact[step_id] / unit(unit_name).scale for step_id in expected}
    assert found == pytest.approx(expected, rel=rel)


def judged(problem, text):
    """The results of a sheet whose lines are parted by `|`, by step."""
    return {line.result.step: line.result for line in check_sheet(Checker(problem), text.replace("|", "\n"))}


def not_passed(results):
    return {step: r.verdict for step, r in results.items() if r.verdict not in ("correct", "rough")}
