import re
from dataclasses import replace
from functools import cache

import pytest

from lessons.catalogue import load
from lessons.text import LANGUAGES, format_number
from lessons.worksheet import forms
from tests.tutor.drawing.samples import EXAMPLES
from tests.tutor.report.reading import pages, simple_beam, squeezed, text_of
from tutor.checking.checker import Checker
from tutor.report import Options, Solution, typeset
from tutor.report.steps import statement

MM = 72 / 25.4
NASTY = '#panic("x") $a^2$ [b] *c* _d_ \\u{41} // e <f> @g `h`'


@cache
def example(problem_id, lang):
    return typeset([Solution.worked(load(problem_id))], Options(lang))


def right_edge(page):
    """Where the rightmost run of text starts, in millimetres."""
    starts = []
    page.extract_text(visitor_text=lambda text, cm, tm, *_: starts.append(cm[4] + cm[0] * tm[4]))
    return max(starts) / MM


@pytest.mark.parametrize("problem_id", EXAMPLES)
def test_every_worked_example_gives_a_note_in_both_languages(problem_id):
    assert all(example(problem_id, lang).startswith(b"%PDF") for lang in LANGUAGES)


@pytest.mark.parametrize("problem_id", [name for name in EXAMPLES if name.endswith("/example-1")])
def test_the_results_of_each_kind_can_be_read_back_in_order(problem_id):
    text, sheet = text_of(example(problem_id, "ru")), load(problem_id).worksheet()
    place = 0
    for step in (step for step in sheet.steps if step.type == "number" and not step.optional):
        result = format_number(forms.number(step, sheet.exact) / step.unit.scale, "ru")
        place = text.find(squeezed(f"={result}{step.unit.ru}".replace("·10", "⋅10")), place)
        assert place >= 0, (step.id, result)


def test_the_beam_of_the_course_reads_as_its_manual_asks():
    pdf = example("beam/example-1", "ru")
    text = text_of(pdf)
    for expected in ("= 73 кН", "= 42 кН", "= 133,2 кН·м", "двутавр № 40", "Рисунок 1 – Расчётная схема"):
        assert squeezed(expected) in text
    assert text.index("[1]") < text.index(squeezed("1. ГОСТ 8239"))
    assert "Найдите" not in text
    assert [round(float(side) / MM) for side in pages(pdf)[0].mediabox[2:]] == [210, 297]
    assert pages(pdf)[2].extract_text().split()[-1] == "3"
    assert not any(page.images for page in pages(pdf))


def test_english_has_decimal_points_and_the_digits_can_be_set():
    assert "=133.2kN·m" in text_of(example("beam/example-1", "en"))
    precise = typeset([Solution.worked(load("beam/example-1"))], Options("en", digits=6))
    assert "=133.225kN·m" in text_of(precise)


def test_several_problems_share_one_numbering_and_the_abstract_counts_it():
    solutions = [Solution.worked(load("beam/example-1")), Solution.worked(simple_beam(title="Second"))]
    pdf = typeset(solutions, Options("en", abstract=True))
    text = text_of(pdf)
    counts = re.search(r"Pages:(\d+);figures:(\d+);numberedformulas:(\d+);references:(\d+)", text)
    page_count, figures, formulas, references = map(int, counts.groups())
    assert (page_count, references) == (len(pages(pdf)), 1)
    assert re.findall(r"Figure(\d+)–", text) == [str(number) for number in range(1, figures + 1)]
    assert f"({formulas})" in text and f"({formulas + 1})" not in text
    assert "CONTENTS" in text and "2Second" in text and "BEAMS" in text


def test_a_users_words_come_out_as_they_were_typed():
    details = {"name": f"=1+1 {NASTY}", "group": "\x1b[31mred\nline", "city": "Томск"}
    text = text_of(typeset([Solution.worked(simple_beam(title=NASTY))], Options("ru", details=details)))
    assert text.count(squeezed(NASTY)) == 3
    assert "=1+1" in text and "[31mredline" in text and "Томск" in text


def test_a_long_formula_is_broken_and_stays_within_the_margins():
    pdf = typeset([Solution.worked(simple_beam(forces=14, stop_after="reactions"))], Options("en"))
    assert all(right_edge(page) < 195 for page in pages(pdf))
    assert "++" in text_of(pdf) or "−−" in text_of(pdf)


def finished(checker, own):
    while step := next((s for s in checker.sheet.steps if not s.optional and s.id not in checker.done), None):
        if own.get(step.id) == "?":
            checker.reveal(step.id)
        else:
            checker.check(step.id, own.get(step.id) or forms.typed_answer(step, checker.values()))
        assert step.id in checker.done, step.id
    return Solution.attempted(checker)


def test_an_attempt_keeps_the_students_origin_and_says_what_was_revealed():
    own = {"Q_4": "27 - 20*x", "M_4": "115 + 27*x - 10*x^2", "x0_4": "1.35", "R_B": "?"}
    text = text_of(typeset([finished(Checker(load("beam/example-1")), own)], Options("en")))
    assert "115+27⋅x−10⋅x2" in text and "=1.35m" in text
    assert squeezed("x is measured from the segment's left end") in text
    assert text.count(squeezed("(answer revealed)")) == 1
    assert squeezed("were revealed: RB.") in text


def test_an_attempt_keeps_the_students_choice():
    design = {"allowable_stress": "160 MPa", "section": "circle"}
    checker = Checker(simple_beam(design=design))
    size = next(step for step in checker.sheet.steps if step.choice and step.unit.name == "mm")
    assert size.choice.pick != pytest.approx(0.1)
    text = text_of(typeset([finished(checker, {size.id: "100"})], Options("en")))
    assert "=100mm" in text and squeezed("No answer was revealed") in text


def test_an_unfinished_attempt_gives_no_open_answer_away():
    checker = Checker(load("beam/example-1"))
    checker.check("R_B", "73")
    checker.check("R_A", "41")
    text = text_of(typeset([Solution.attempted(checker)], Options("en")))
    assert "=73kN" in text and squeezed("not finished: 1 of") in text
    assert "42" not in text and "133" not in text


@pytest.mark.parametrize(
    ("question", "said"),
    [
        ("Участок 1: запишите силу Q(x).", "Участок 1: запишем силу Q(x)."),
        ("Подберите профиль: введите его номер.", "Подберём профиль."),
        ("Найдите угол в пункте B.", "Найдём угол в пункте B."),
        ("Какое сечение опасное? Введите его букву.", "Какое сечение опасное?"),
        ("Или сразу весь интеграл: delta_11_1 = …", ""),
        ("Choose a profile: type its number.", "Choose a profile."),
    ],
)
def test_a_question_becomes_a_sentence_of_a_note(question, said):
    assert statement(question) == said


@pytest.mark.parametrize("problem_id", ["beam/example-1", "beam/triangular-load", "frame/example-1"])
def test_a_solution_from_any_origin_has_the_same_values(problem_id):
    problem = load(problem_id)
    for choose in (0, 1, -1):
        checker = Checker(problem)
        for step in checker.sheet.steps:
            checker.reveal(step.id)
            if step.span:
                origin = step.span.origins[choose % len(step.span.origins)]
                checker.entries[step.id] = replace(checker.entries[step.id], origin=origin)
        solution, exact = Solution.attempted(checker), checker.sheet.exact
        for step in solution.steps:
            if step.type == "number":
                assert solution.values[step.id] == pytest.approx(exact[step.id], abs=1e-6), step.id
            elif step.span:
                assert solution.routes[step.id].origin == checker.entries[step.id].origin


@pytest.mark.parametrize("problem_id", EXAMPLES)
def test_no_order_to_the_student_is_left_in_a_russian_note(problem_id):
    """A verb that fails here needs its entry in WE_FORMS."""
    said = " ".join(statement(step.prompt.of("ru")) for step in load(problem_id).worksheet().printed())
    assert re.findall(r"\w+[иьй]те(?:сь)?\b", said) == []
