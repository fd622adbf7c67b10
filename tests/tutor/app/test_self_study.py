import shutil

import pytest

from lessons import catalogue
from lessons.theory import questions
from lessons.topic import about
from tests.tutor.app.driving import sitting
from tests.tutor.attempt.attempts import begun, span
from tutor.app import settings_texts, study_texts, texts, walk_texts
from tutor.progress.study import study
from tutor.storage.settings import load_settings
from tutor.storage.student import Student, profile_names


@pytest.mark.parametrize("lang", ["en", "ru"])
async def test_a_topic_is_learned_from_theory_through_an_example_to_practice(lang):
    async with sitting(lang=lang) as student:
        await student.pick(texts.LEARN)
        await student.pick(about("beam").title)
        await student.pick(study_texts.THEORY)
        await student.press("enter")
        assert "/example-" in student.app.screen.attempt.problem.id
        await student.answer_rightly()
        await student.press("enter", "1")
        assert "/practice-1-" in student.app.screen.attempt.problem.id
        await student.answer_rightly()
    async with sitting(lang=lang) as student:
        await student.pick(texts.PROGRESS)
        assert student.sees(study_texts.TOPIC_TOTALS(solved=2))
        assert student.sees(study_texts.PRACTISE_LEVEL(level=2, topic=about("beam").title))


async def test_continue_reopens_a_problem_that_is_in_no_file():
    begun(span()).answer("R_B", "4")
    async with sitting() as student:
        await student.press("enter", "enter")
        assert student.step.id == "sum_M_B"


async def test_a_mastered_skill_is_asked_by_its_result_until_that_is_wrong():
    for force in (3, 6):
        sums = f"sum_M_A: 6R_B = 2*{force}\nsum_M_B: 6R_A = 4*{force}\nsum_Y: R_A + R_B = {force}"
        begun(span(force)).check_sheet(sums)
    async with sitting(span()) as student:
        assert student.step.id == "R_B"
        assert student.sees(walk_texts.FOLDED)
        await student.answer("5")
        assert student.step.id == "sum_M_A"


async def test_a_wrong_reply_is_explained_and_its_question_comes_first_next_time():
    async def open_questions(student):
        await student.pick(texts.LEARN)
        await student.pick(about("beam").title)
        await student.pick(study_texts.QUESTIONS)

    async def reply(student, right):
        place, own = next(pair for pair in enumerate(student.app.screen.replies, 1) if pair[1].right == right)
        await student.press(str(place))
        assert student.sees(own.why)

    first, second = questions("beam")[:2]
    async with sitting(lang="ru") as student:
        await open_questions(student)
        await reply(student, True)
        await student.press("enter")
        await reply(student, False)
        await reply(student, True)
    assert study(Student.named(), "beam").replies == {first.id: True, second.id: False}
    async with sitting(lang="ru") as student:
        await open_questions(student)
        assert student.sees(second.text)


async def test_the_catalogue_is_searched_in_either_language_and_marks_what_is_begun():
    begun().answer("R_B", "73")
    async with sitting() as student:
        await student.pick(texts.LEARN)
        await student.type("балка с консолью")
        assert any("• Beam with an overhang" in row and row.endswith("medium") for row in student.rows)


async def test_a_scheme_asks_for_the_variant_and_is_marked_once_one_is_begun():
    async with sitting() as student:
        await student.pick(texts.LEARN)
        await student.type("beam/a-bending-1")
        await student.press("enter", "3", "enter", "f2")
        assert "q=20" in student.screen
        await student.press("escape")
        assert student.rows[4].startswith(" ▸ •")


async def test_the_teachers_folder_is_in_the_catalogue_with_its_faulty_files_named(tmp_path, monkeypatch):
    monkeypatch.setenv("EPURA_PROBLEMS", str(tmp_path))
    shutil.copy(catalogue.paths("beam")["beam/example-1"], tmp_path / "week-1.toml")
    (tmp_path / "broken.toml").write_text("kind = ")
    async with sitting() as student:
        await student.pick(texts.LEARN)
        assert any("broken.toml" in row and "has a fault" in row for row in student.rows)
        await student.pick("Beam with an overhang")
        assert student.step.id == "Q_q"


async def test_settings_take_effect_at_once_and_are_kept():
    async with sitting() as student:
        await student.pick(texts.SETTINGS)
        await student.press("enter", "2")
        assert "Настройки" in student.rows[0]
        await student.pick(settings_texts.TOLERANCE)
        await student.answer("50")
        await student.press("backspace", "backspace")
        await student.answer("2,5")
        await student.pick("Ось")
        await student.pick("z")
        await student.pick(settings_texts.DETAILS["group"])
        await student.answer("МТ-21")
    settings = load_settings()
    assert (settings.lang, settings.tolerance, settings.details) == ("ru", 0.025, {"group": "МТ-21"})
    async with sitting("beam/example-1", lang=None) as student:
        await student.answer("M_1 = -15z")
        assert "✓ M₁ = −15·z   Верно" in student.screen


async def test_a_shared_account_asks_who_is_working_and_keeps_students_apart(monkeypatch):
    monkeypatch.setenv("EPURA_CONFINE", "1")
    async with sitting("beam/example-1") as student:
        await student.press("escape")
        await student.answer("../")
        assert student.sees("A profile's name")
        await student.press("ctrl+u")
        await student.answer("Анна 21")
        await student.press("enter")
        await student.answer("100")
    async with sitting("beam/example-1") as student:
        await student.answer("Борис 21")
        await student.press("enter")
        assert student.step.id == "Q_q"
    async with sitting("beam/example-1") as student:
        await student.answer("анна 21")
        assert student.step.id == "a_q"
    assert profile_names() == ["анна 21", "борис 21"]
