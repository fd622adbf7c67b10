import pytest

from tests.tutor.app.driving import sitting
from tests.tutor.attempt.attempts import round_bar
from tutor.app import texts, walk_texts

SHEET = "Задача 3\n\nR_B = 75\nR_A = 40  # из ΣY\nQ_1 = -15\n"


@pytest.mark.parametrize(("lang", "words"), [("en", "vertical reaction"), ("ru", "вертикальная реакция")])
async def test_a_step_is_found_by_words_and_checked_with_no_step_before_it(lang, words):
    async with sitting(lang=lang) as student:
        await student.pick(texts.CHECK)
        await student.type("beam/example-1")
        await student.press("enter")
        await student.type(words)
        assert "R_B" in student.rows[-2]
        await student.press("enter", "enter")
        await student.answer("-73")
        assert "✗ R_B" in student.screen
        await student.answer("M4 = 73x - 10x^2")
        assert "✓ M₄" in student.screen


@pytest.mark.parametrize("lang", ["en", "ru"])
async def test_a_pasted_sheet_shows_its_first_mistake_and_what_only_follows(lang):
    async with sitting("beam/example-1", mode="check", lang=lang) as student:
        await student.paste(SHEET)
        assert student.sees(walk_texts.FIRST_MISTAKE(line=3, text="R_B = 75"))
        assert student.sees(walk_texts.ONLY_FOLLOW(lines="4"))
        await student.press("enter")
        assert student.step.id == "R_B"


async def test_a_sheet_is_read_from_a_file_as_windows_saves_it(tmp_path):
    (tmp_path / "sheet.txt").write_bytes(SHEET.replace("Σ", "").replace("\n", "\r\n").encode("cp1251"))
    async with sitting("beam/example-1", mode="check") as student:
        await student.press("f8", "f8")
        assert student.sees(walk_texts.EMPTY_SHEET)
        await student.press("f3")
        await student.answer(str(tmp_path / "sheet.txt"))
        assert "Задача 3" in student.screen
        await student.press("f8")
        assert student.sees(walk_texts.ONLY_FOLLOW(lines="4"))


async def test_an_answer_that_rests_on_an_unstated_choice_asks_for_it():
    async with sitting(round_bar(), mode="check") as student:
        await student.answer("W = 113.6")
        assert student.sees(student.app.screen.attempt.sheet.by_id["section"].prompt)
        await student.answer("105")
        assert "✓ W = 113.6" in student.screen


async def test_a_sheet_that_rests_on_an_unstated_choice_asks_for_it():
    async with sitting(round_bar(), mode="check") as student:
        await student.paste("M_max = 16\nW = 113.6")
        await student.press("enter")
        await student.answer("105")
        assert "2 ✓ W = 113.6" in student.screen


async def test_an_unknown_step_offers_the_nearest_and_keeps_the_answer():
    async with sitting("beam/example-1", mode="check") as student:
        await student.answer("M_maxx = 133.2")
        await student.press("enter", "enter")
        assert "✓ M_max" in student.screen


async def test_a_wrong_answer_of_no_known_cause_points_at_the_steps_behind_it():
    async with sitting("beam/example-1", mode="check") as student:
        await student.answer("Q_q = 100", "R_B = 61.3")
        assert student.sees(walk_texts.CHECK_EARLIER(steps="a_q, sum_M_A"))


@pytest.mark.parametrize("mode", ["learn", "check"])
async def test_the_list_of_steps_does_not_name_the_motor_to_be_chosen(mode):
    async with sitting("drive/example-1", mode=mode, size=(140, 60)) as student:
        await student.press("f5")
        assert "u_req" in student.screen and "42-6" not in student.screen


async def test_a_long_task_is_begun_on_the_first_screen():
    async with sitting("drive/example-1", lang="ru") as student:
        assert student.app.say(student.app.screen.attempt.sheet.task[0])[:40] in student.screen
        assert student.sees(walk_texts.WHOLE_TASK)
