"""An answer key: one row for each problem of a series, one column for each result."""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import partial

from lessons.notation import Notation
from lessons.practice import practice_problem
from lessons.problem.faults import ProblemError
from lessons.problem.problem import Problem
from lessons.problem.schema import match_word, nearest
from lessons.text import Lang, Phrase, Text, joined, say
from lessons.variants.apply import cipher_groups, select, with_selection
from lessons.variants.table import Table
from lessons.worksheet import forms
from lessons.worksheet.sheet import Worksheet
from lessons.worksheet.step import Step
from tutor.teacher import texts
from tutor.teacher.sheets import Grid

_NOISE = 1e-9
"""In a step's own unit: what is left of an exact zero."""


@dataclass(frozen=True)
class Task:
    label: Phrase
    problem: Callable[[], Problem]


@dataclass(frozen=True)
class Solved:
    label: Phrase
    sheet: Worksheet | None
    fault: Text | None = None


def variant_tasks(
    problem: Problem, table: Table, variants: Sequence[str], ciphers: Sequence[str]
) -> list[Task]:
    """The whole table, unless some variants or ciphers are named."""
    groups = cipher_groups(problem.variants, table)
    labels = [table.label(variant) for variant in variants] if variants or ciphers else list(table.rows)
    chosen = [
        (int(label) if label.isdecimal() else label, select(table, (), label, None)) for label in labels
    ]
    chosen += [(cipher, select(table, groups, None, cipher)) for cipher in ciphers]
    return [Task(label, partial(with_selection, problem, selection)) for label, selection in chosen]


def practice_tasks(kind: str, level: int, seeds: Iterable[int]) -> list[Task]:
    """Each label is an id that opens the same problem."""
    return [
        Task(f"{kind}/practice-{level}-{seed}", partial(practice_problem, kind, level, seed))
        for seed in seeds
    ]


def solve(task: Task, notation: Notation | None = None) -> Solved:
    try:
        return Solved(task.label, task.problem().worksheet(notation=notation))
    except ProblemError as error:
        return Solved(task.label, None, joined([ProblemError(error.message, error.path)]))


def key_grid(
    title: Phrase, heading: Phrase, solved: Sequence[Solved], wanted: Sequence[str], lang: Lang
) -> Grid:
    """The results of each stage; or the `wanted` steps, of any type; or, for `all`, every step."""
    sheets = [each.sheet for each in solved if each.sheet]
    ids = _columns(sheets, wanted)
    units = {step_id: next(s.by_id[step_id].unit for s in sheets if step_id in s.by_id) for step_id in ids}
    grid = Grid(
        title, [heading, *(joined([name, own], ", ") if own.name else name for name, own in units.items())]
    )
    has_faults = len(sheets) < len(solved)
    for each in solved:
        steps = each.sheet.by_id if each.sheet else {}
        cells = [
            _answer(steps[name], each.sheet, units[name] == steps[name].unit, lang)
            if each.sheet and name in steps
            else ""
            for name in ids
        ]
        grid.rows.append([each.label, *cells, *[each.fault or ""] * has_faults])
    grid.columns += [texts.REMARK] * has_faults
    return grid


def _is_result(step: Step) -> bool:
    return step.type in ("number", "choice") and not step.optional and step.leads_to is None


def _columns(sheets: Sequence[Worksheet], wanted: Sequence[str]) -> list[str]:
    """Rows differ in their steps: a new one goes after the step that it follows in its own solution."""
    ids: list[str] = []
    for sheet in sheets:
        place = 0
        for step in sheet.steps:
            if step.id in ids:
                place = ids.index(step.id) + 1
            elif wanted or _is_result(step):
                ids.insert(place, step.id)
                place += 1
    if not wanted or not ids or list(wanted) == ["all"]:
        return ids
    for name in wanted:
        if match_word(name, ids) is None:
            raise ProblemError(texts.NO_SUCH_STEP(name=name, nearest=nearest(name, ids)))
    return [match_word(name, ids) or name for name in wanted]


def _answer(step: Step, sheet: Worksheet, in_column_unit: bool, lang: Lang) -> Phrase:
    if step.type in ("number", "choice") and not step.in_words and in_column_unit:
        value = forms.number(step, sheet.exact) / step.unit.scale
        return 0.0 if abs(value) < _NOISE else value
    text = forms.result_text(step, sheet.exact, lang)
    if step.span is not None:
        origin = step.span.origin_of(sheet.exact.route_of(step))
        return f"{text} ({say(origin.name, lang)})"
    return int(text) if re.fullmatch(r"[1-9]\d{0,5}", text) else text
