"""Helpers for the tests of gear shafts and vibrating beams."""

import copy

from lessons.catalogue import load
from lessons.problem.problem import read_problem
from tests.lessons.topics.basic_course import shown


def assert_values(sheet, expected, rel=1e-4):
    """`expected` is `id value` pairs, in the units of their prompts."""
    words = expected.split()
    for step_id, value in zip(words[::2], map(float, words[1::2]), strict=True):
        (found,) = shown(sheet, step_id)
        assert abs(found - value) <= rel * abs(value) + 1e-9, f"{step_id} is {found}, not {value}"


def altered(problem_id, **changes):
    """A catalogue problem with keys replaced, merged into a table, or (by None) removed."""
    raw = copy.deepcopy(dict(load(problem_id).raw))
    for name, value in changes.items():
        raw[name] = raw[name] | value if isinstance(value, dict) and name in raw else value
    return read_problem({name: value for name, value in raw.items() if value is not None})


def asked(sheet):
    return [step.id for step in sheet.steps if not step.optional]


def said(sheet):
    return " ".join(text.of("en") for text in sheet.conclusions)
