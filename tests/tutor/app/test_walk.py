import errno
import os

import pytest

from lessons import catalogue
from lessons.theory import sections
from lessons.topic import kinds
from tests.tutor.app.driving import sitting
from tests.tutor.attempt.attempts import round_bar, span
from tutor.app import texts, walk_texts
from tutor.attempt.attempt import replay
from tutor.storage.attempts import attempt_files
from tutor.storage.student import Student

# Example A3 of the course, as a student would write it.
EXAMPLE = (
    *("100", "7,5", "F*2 - m - 100*7.5 + R_B*10 = 0", "73 кН", "15*12 - 10 + 250 = 10R_A", "42"),
    *("-15 + 42 - 100 + 73 = 0", "0; 2; 5; 7; 12"),
    *("-15", "-15x", "0", "-30", "27", "27x - 84", "-30", "51", "27", "27x - 74", "61", "115"),
    *("20x - 73", "27", "-73", "R_B x - q x^2/2", "115", "0", "3,65", "133,2", "133,2"),
    *("833", "двутавр 40", "953", "139,8", "да"),
)


@pytest.mark.parametrize("lang", ["en", "ru"])
async def test_the_example_is_solved_from_reactions_to_the_summary_across_a_restart(lang):
    for answers in (EXAMPLE[:12], EXAMPLE[12:]):
        async with sitting("beam/example-1", lang=lang) as student:
            for answer in answers:
                assert student.sees(student.step.prompt)
                assert "F=15" in student.screen
                await student.answer(answer)
                assert "✓" in "".join(student.rows[-9:-3]), student.screen
            if student.step is None:
                await student.press("enter")
                assert student.sees(walk_texts.OUTCOME_LINES[0](count=34))
                assert student.sees({"en": "I-beam No. 40", "ru": "двутавр № 40"}[lang])
    assert student.app.return_code in (0, None)
    assert len(attempt_files(Student.named())) == 1


@pytest.mark.parametrize("kind", kinds())
async def test_every_kind_keeps_its_scheme_question_and_verdict_on_one_small_screen(kind):
    async with sitting(next(iter(catalogue.paths(kind))), lang="ru", glyphs="ascii") as student:
        steps = student.app.screen.attempt.asked
        for step in (steps[0], steps[len(steps) // 2], steps[-1]):
            student.app.screen.go_to(step)
            await student.answer("987654")
            await student.press("f2", "f2", "f2")
            assert student.sees(student.step.prompt), student.screen
            assert sum(map(bool, student.rows[1:9])) >= 3, student.screen
            assert student.screen.encode("koi8-r")
        for key in ("f3", "f4", "f5", "f6", "f7", "f1", "f10"):
            before = student.screen
            await student.press(key)
            assert student.screen != before
            assert student.screen.encode("koi8-r")
            await student.press("escape")


async def test_the_line_is_read_back_as_it_is_typed_and_a_fault_is_pointed_at():
    async with sitting("beam/example-1") as student:
        await student.type("q*5")
        assert "q·5" in student.rows[-2]
        await student.type("+[/b]")
        typed, under = student.rows[-3:-1]
        assert typed.endswith("q*5+[/b]")
        assert "^" in under or "column" in under
        await student.press("enter")
        assert student.step.id == "Q_q"
        assert not student.app.screen.attempt.tally.outcomes


@pytest.mark.parametrize(("lang", "unit"), [("en", "[m]"), ("ru", "[м]")])
async def test_a_question_shows_its_unit_even_if_that_is_a_letter_of_one_of_its_words(lang, unit):
    async with sitting("beam/example-1", lang=lang) as student:
        await student.press("down")
        assert student.rows[-4].endswith(unit)


async def test_a_wrong_line_can_be_mended_or_typed_over():
    async with sitting("beam/example-1") as student:
        await student.answer("1000")
        await student.press("enter", "backspace", "enter")
        await student.answer("99")
        await student.type("7.5")
        await student.press("enter")
        assert [event.text for event in student.app.screen.attempt.history] == ["1000", "100", "99", "7.5"]


async def test_hints_come_one_at_a_time_and_only_the_fourth_gives_the_answer():
    async with sitting("beam/example-1") as student:
        await student.press("f2", "f2")
        assert "q·5" in student.screen
        await student.press("f2")
        assert "20·5" in student.screen
        assert "100" not in student.screen
        await student.press("f2")
        assert "100 kN" in student.screen
        assert student.step.id == "a_q"


async def test_an_erratum_is_told_once_its_step_is_answered():
    erratum = catalogue.load("beam/example-1").errata["R_B"]
    async with sitting("beam/example-1") as student:
        await student.press("f8")
        assert not student.sees(erratum)
        await student.answer("73")
        assert student.sees(erratum)
        assert student.step.id == "sum_M_B"


async def test_a_diagram_shows_no_value_before_it_is_earned():
    async with sitting("beam/example-1") as student:
        await student.answer("R_B = 73", "M_4 = 73x - 10x^2")
        await student.press("f4", "right", "right")
        assert "133" not in student.screen
        await student.press("escape")
        await student.answer("M_max = 133.2")
        await student.press("f4", "left")
        assert "133.2" in student.screen


async def test_an_option_is_picked_with_the_arrows():
    async with sitting("beam/example-5") as student:
        assert all(student.sees(option.label) for option in student.step.choice.options)
        await student.press("down", "down", "enter")
        assert student.step.id == "boundaries"


async def test_going_back_to_change_a_size_names_the_answers_that_no_longer_hold():
    async with sitting(round_bar()) as student:
        await student.press("f5")
        await student.type("section")
        await student.press("enter")
        await student.answer("105", "113.6")
        await student.press("up", "up")
        await student.answer("110")
        assert student.sees(walk_texts.REJUDGED(steps="W"))
        assert student.step.id == "W"


async def test_theory_and_tables_open_at_the_step():
    async with sitting("beam/example-1") as student:
        student.app.screen.go_to(student.app.screen.attempt.sheet.by_id["section"])
        await student.press("f3")
        assert next(own.title.en for own in sections("beam") if "sizing" in own.skills) in student.rows[2]
        await student.press("escape", "f7", "end")
        assert "Wx, cm³" in student.screen
        assert "953" in student.screen


async def test_a_resize_keeps_the_typed_line_and_a_larger_window_shows_more():
    async with sitting("beam/example-1") as student:
        await student.type("10")
        await student.pilot.resize_terminal(50, 12)
        assert student.sees(texts.TOO_SMALL(size="50×12", needed="80×24"))
        await student.press("enter")
        await student.pilot.resize_terminal(3, 2)
        await student.pilot.resize_terminal(140, 45)
        await student.settle()
        assert student.rows[-3].endswith("> 10")
        assert all(text in student.screen for text in ("[σ] = 160 MPa", "M_max", "Q,", "M,"))


async def test_a_title_is_neither_markup_nor_an_escape_code():
    async with sitting(span(title="[n] [/b] \x1b[2J")) as student:
        assert student.rows[0].startswith(" [n] [/b]  [2J")


async def test_a_full_disk_is_told_and_the_answers_are_saved_once_there_is_room(monkeypatch):
    def refuse(descriptor):
        raise OSError(errno.ENOSPC, "No space left on device")

    async with sitting("beam/example-1") as student:
        with monkeypatch.context() as patch:
            patch.setattr(os, "fsync", refuse)
            await student.answer("100")
            assert student.sees(walk_texts.KEPT_IN_MEMORY)
            await student.press("enter")
            assert "disk is full" in student.screen
        await student.answer("7.5")
        assert "disk is full" not in student.screen
    async with sitting("beam/example-1") as student:
        assert student.step.id == "sum_M_A"


async def test_unsaved_answers_outlive_their_screen_and_quitting_asks_before_it_loses_them(monkeypatch):
    def refuse(descriptor):
        raise OSError(errno.ENOSPC, "No space left on device")

    async with sitting("beam/example-1") as student:
        problem = student.app.screen.attempt.problem
        with monkeypatch.context() as patch:
            patch.setattr(os, "fsync", refuse)
            await student.answer("100")
            await student.press("enter", "escape", "ctrl+q")
            assert student.sees("will be lost")
            await student.press("escape")
            student.app.open_problem(problem)
            await student.settle()
            assert student.step.id == "a_q"
            await student.press("escape")
        student.app.leave()
    assert replay(*attempt_files(Student.named())).checker.done == {"Q_q"}


async def test_the_app_works_in_a_home_that_cannot_even_be_read(monkeypatch):
    home = os.environ["EPURA_HOME"]

    def closed(function):
        def guarded(path=".", *arguments, **options):
            if str(path).startswith(home):
                raise PermissionError(errno.EACCES, "Permission denied", str(path))
            return function(path, *arguments, **options)

        return guarded

    for name in ("stat", "listdir", "scandir", "mkdir"):
        monkeypatch.setattr(os, name, closed(vars(os)[name]))
    async with sitting() as student:
        await student.press("2", "escape", "6", "escape", "4", "3", "escape", "4", "1", "2", "5", "f5")
        assert student.sees("Length 5 m")


async def test_a_torn_line_is_told_and_a_newer_attempt_is_left_alone():
    async with sitting("beam/example-1") as student:
        await student.answer("100", "7.5")
    (path,) = attempt_files(Student.named())
    path.write_bytes(path.read_bytes()[:-20])
    async with sitting("beam/example-1") as student:
        assert (student.step.id, "cut-off" in student.screen) == ("a_q", True)
    newer = path.read_bytes().replace(b'"format": 1', b'"format": 2', 1)
    path.write_bytes(newer)
    async with sitting("beam/example-1") as student:
        assert student.sees("newer Epura")
        await student.press("enter")
        await student.answer("100")
    assert path.read_bytes() == newer
    assert len(attempt_files(Student.named())) == 2


async def test_starting_again_keeps_the_old_attempt():
    async with sitting("beam/example-1") as student:
        await student.answer("100")
        await student.menu(walk_texts.AGAIN)
        await student.press("enter")
        assert student.step.id == "Q_q"
        await student.answer("100")
    assert len(attempt_files(Student.named())) == 2


async def test_a_result_asked_without_its_small_steps_shows_their_data():
    async with sitting("forces/example-1") as student:
        walk = student.app.screen.guide
        walk.mastered = {walk.step.skill.id}
        student.app.screen.go_to(walk.first_open())
        await student.settle()
        assert student.step.id == "R_x"
        assert all(student.sees(text) for text in ("F₂ = 10 kN, 120°", "F₄ = 8 kN, 45°"))


async def test_a_frames_diagram_names_its_unit_and_its_nodes():
    async with sitting("frame/example-1") as student:
        await student.press("f4", "right", "right", "right")
        assert "moment" in student.rows[0].lower() and "kN·m" in student.rows[0]
        assert set("ABCD") <= set("".join(student.rows[1:-1]))
