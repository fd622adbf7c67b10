"""The content check: every problem of every kind, with every complete row of its table."""

import math
import re
from functools import cache

import pytest

from lessons import catalogue, theory
from lessons.formula.parts import Part
from lessons.practice import practice_problem
from lessons.tables import tables
from lessons.text import LANGUAGES
from lessons.topic import LEVELS, kinds
from lessons.variants.apply import apply_variant, complete_variants, table_for
from lessons.variants.table import table_names
from lessons.worksheet import forms
from lessons.worksheet.sheet import View
from tutor.checking.checker import Checker
from tutor.checking.hints import hint
from tutor.drawing import draw

ENTRIES = catalogue.entries()
FIXED_LAYOUTS = ("c_drive", "gear_shaft", "vibration")
# In SI units. A chosen size outside these is a slip in a scheme, not a design.
SENSIBLE_SIZE = (1e-3, 1.0)


@cache
def sheet_of(problem_id):
    return catalogue.load(problem_id).worksheet()


def assert_said_in_both(text, where):
    english, russian = (text.of(lang) for lang in LANGUAGES)
    assert english.strip(), f"{where}: write the English text"
    assert re.search("[а-я]", russian.lower()), f"{where}: write the Russian text"
    assert not re.search(r"\{\w+\}", english + russian), f"{where}: fill in the placeholder"


def test_the_catalogue_has_a_hundred_problems_over_ten_kinds():
    assert len(kinds()) == 10
    assert len(ENTRIES) >= 100
    assert {entry.level for entry in ENTRIES} == set(LEVELS)


@pytest.mark.parametrize("table", table_names())
def test_each_variant_table_has_its_schemes(table):
    assert sum(entry.table == table for entry in ENTRIES) >= (1 if table in FIXED_LAYOUTS else 5)


@pytest.mark.parametrize("entry", ENTRIES, ids=lambda entry: entry.id)
def test_a_problem_has_all_its_texts_and_refers_only_to_what_exists(entry):
    problem, sheet = catalogue.load(entry.id), sheet_of(entry.id)
    assert_said_in_both(problem.title, "title")
    assert sheet.task, "state the task"
    for text in (*sheet.task, *sheet.conclusions, *problem.errata.values()):
        assert_said_in_both(text, "task, conclusion or erratum")
    assert problem.errata.keys() <= sheet.by_id.keys(), "an erratum names no step"
    covered = {skill for section in theory.sections(entry.kind) for skill in section.skills}
    drawn = {figure.id for figure in sheet.draw(sheet.solved())}
    for stage in sheet.stages:
        assert set(stage.figures) <= drawn, f"stage {stage.id}: draw its figures"
    for step in sheet.steps:
        assert_said_in_both(step.prompt, step.id)
        assert_said_in_both(step.idea, step.id)
        assert step.skill.id in covered, f"{step.id}: list the skill {step.skill.id} in theory.toml"
        assert {*step.depends, *step.unknowns, step.leads_to or step.id} <= sheet.by_id.keys(), step.id
        assert set(step.tables) <= tables().keys(), f"{step.id}: no such table"


@pytest.mark.parametrize("entry", ENTRIES, ids=lambda entry: entry.id)
def test_every_route_agrees_and_the_solution_is_judged_correct(entry):
    checker = Checker(catalogue.load(entry.id))
    sheet = checker.sheet
    for step in sheet.steps:
        if step.type == "number":
            values = [sheet.exact.by(route) for route in step.routes]
            assert values == pytest.approx([values[0]] * len(values), rel=1e-6, abs=1e-9 * step.unit.scale), (
                step.id
            )
        answer = forms.typed_answer(step, sheet.exact)
        result = checker.check(step.id, answer)
        assert result.verdict == "correct", f"{step.id} = {answer}: {result.message.of('en')}"


@pytest.mark.parametrize("entry", [entry for entry in ENTRIES if entry.table], ids=lambda entry: entry.id)
def test_a_scheme_solves_with_every_complete_row_of_its_table(entry):
    scheme = catalogue.load(entry.id)
    variants = complete_variants(scheme, table_for(scheme))
    assert variants
    for variant in variants:
        sheet = apply_variant(scheme, variant=variant).worksheet()
        for step in sheet.steps:
            if step.type == "number":
                assert math.isfinite(sheet.exact[step.id]), f"variant {variant}, {step.id}"
            elif step.choice and step.unit.name == "mm":
                assert SENSIBLE_SIZE[0] <= step.choice.pick <= SENSIBLE_SIZE[1], (
                    f"variant {variant}, {step.id}"
                )
        assert sheet.draw(sheet.solved()), f"variant {variant}"


@pytest.mark.parametrize("problem_id", [entry.id for entry in ENTRIES if "/example-" in entry.id])
def test_a_worked_example_has_hints_and_figures_at_every_step(problem_id):
    checker = Checker(catalogue.load(problem_id))
    sheet, done = checker.sheet, set()
    for index, step in enumerate(sheet.steps):
        for level in (2, 3, 4):
            assert all(hint(checker, step.id, level).of(lang) for lang in LANGUAGES), step.id
        figures = {figure.id: figure for figure in sheet.draw(View(sheet.exact, frozenset(done), step.id))}
        assert step.optional or step.figure is None or step.figure in figures, (
            f"{step.id}: draw {step.figure}"
        )
        for figure in figures.values() if index % 12 == 0 else ():
            picture = draw(figure, width=78, height=13, lang="ru", glyphs="blocks", marked=set(step.marks))
            assert len(picture.plain.splitlines()) <= 13
        done.add(step.id)


@pytest.mark.parametrize("kind", kinds())
def test_mistakes_are_worded_in_both_languages(kind):
    seen = set()
    for problem_id in [entry.id for entry in ENTRIES if entry.kind == kind][:6]:
        formulas = (route.formula for step in sheet_of(problem_id).steps for route in step.routes[:1])
        for part in (node for formula in formulas for node in formula.walk() if isinstance(node, Part)):
            seen |= {(slip.mistake, part.source is None) for slip in part.slips}
    assert seen
    for mistake, sourceless in seen:
        assert_said_in_both(mistake.message(source="F"), mistake.code)
        assert not (sourceless and "{source}" in mistake.message.en), (
            f"{mistake.code}: give its Part a source"
        )


@pytest.mark.parametrize("kind", kinds())
def test_a_topic_has_theory_and_eight_explained_questions(kind):
    sections, questions = theory.sections(kind), theory.questions(kind)
    assert any(section.drawing for section in sections), "draw the sign rules"
    for section in sections:
        assert_said_in_both(section.text, section.title.en)
        lines = [
            line
            for lang in LANGUAGES
            for line in (section.drawing.of(lang) if section.drawing else "").split("\n")
        ]
        assert max(map(len, lines)) <= 72, f"{section.title.en}: narrow the drawing"
    assert len({question.id for question in questions}) == len(questions) >= 8
    for question in questions:
        assert [reply.right for reply in question.replies].count(True) == 1 < len(question.replies), (
            question.id
        )
        for text in (question.text, *(reply.why for reply in question.replies)):
            assert_said_in_both(text, question.id)


@pytest.mark.parametrize("kind", kinds())
def test_practice_problems_repeat_by_their_seed_and_differ_between_seeds(kind):
    def keys(level, seed):
        return {
            name: value for name, value in practice_problem(kind, level, seed).raw.items() if name != "title"
        }

    for level in LEVELS:
        assert keys(level, 1) == keys(level, 1) != keys(level, 2)


@pytest.mark.parametrize("table", tables().values(), ids=lambda table: table.id)
def test_a_reference_table_has_its_basis_and_even_rows(table):
    assert_said_in_both(table.basis, table.id)
    assert {len(row) for row in table.rows()} == {len(table.columns)}
