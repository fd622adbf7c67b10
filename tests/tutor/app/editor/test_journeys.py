from random import Random

import pytest

from lessons import catalogue
from lessons.topic import about, kinds
from tests.tutor.app.driving import sitting
from tutor.app import variant_texts
from tutor.app.editor import open_editor, texts
from tutor.app.variants import choose_variant
from tutor.storage.student import Student

KEYS = {"⏎": "enter", "↓": "down", "↑": "up", "→": "right", "⇥": "tab"}
MOST_KEYSTROKES = 100


async def strike(student, keys):
    """One keystroke for each character, apart from the spaces that group them; `␣` is the space bar."""
    strokes = keys.replace(" ", "")
    for stroke in strokes:
        await (student.press(KEYS[stroke]) if stroke in KEYS else student.type(stroke.replace("␣", " ")))
    return len(strokes)


async def blank(student, kind):
    return await strike(student, "4 1" + "↓" * kinds().index(kind) + "⏎")


async def editing(student, problem_id):
    open_editor(student.app, catalogue.load(problem_id))
    await student.settle()
    return student.app.screen


async def verdict(student, line):
    await student.answer(line)
    return student.app.screen.attempt.history[-1].result.verdict


async def test_the_first_worked_beam_is_entered_from_blank_in_under_a_hundred_keystrokes():
    async with sitting(lang="ru") as student:
        count = await blank(student, "beam")
        count += await strike(student, "12⏎ ⏎⏎1 2⏎А⏎ ⏎⏎2 12⏎В⏎ ↓↓")
        assert student.sees("10 м"), "the scheme is drawn before the problem is complete"
        count += await strike(student, "⏎1 15⏎0⏎⏎4 F⏎ ⏎2 10⏎5⏎⏎1 m⏎ ⏎3 20⏎7⏎12⏎⏎4 q⏎")
        while not student.sees("[σ] ▸") and count < MOST_KEYSTROKES:
            count += await strike(student, "↓")
        count += await strike(student, "160⏎⏎⏎")
        await student.press("f6")
        assert count + 1 <= MOST_KEYSTROKES
        assert student.app.screen.attempt.problem.data == catalogue.load("beam/example-1").data
        assert await verdict(student, "R_B = 73") == "correct"


async def test_a_shaft_of_the_course_is_entered_and_checked():
    async with sitting() as student:
        await blank(student, "shaft")
        await strike(student, "80␣GPa⏎ l⏎ 3⏎80↓↓ 3⏎58↓↓↓")
        await strike(student, "⏎1 3⏎2⏎r⏎⏎ ⏎1 2,5⏎4⏎r⏎⏎ ⏎1 1,5⏎6⏎l⏎")
        await student.press("f6")
        assert await verdict(student, "T_1 = 4") == "correct"
        assert await verdict(student, "tau_1 = 39.8") == "correct"
        assert await verdict(student, "T_2 = 4") == "wrong"


async def test_a_frame_of_the_course_is_entered_on_a_russian_keyboard_and_checked():
    async with sitting(lang="ru") as student:
        await blank(student, "frame")
        await strike(student, "А⏎0␣0⏎ Д⏎2;0⏎ С⏎4,0⏎ В⏎0;-2⏎ ↓")
        await strike(student, "В⏎Д⏎0␣0⏎⏎⏎ А⏎Д⏎⏎⏎⏎ С⏎Д⏎⏎⏎⏎ ↓")
        await strike(student, "В⏎подв⏎⏎ С⏎непод⏎⏎ ↓↓")
        await strike(student, "⏎3 20⏎А⏎Д⏎вверх⏎⏎ ⏎2 40⏎В⏎против⏎")
        await student.press("f6")
        assert await verdict(student, "R_B = -20") == "correct"
        assert await verdict(student, "M_2 = 10x^2") == "correct"
        assert await verdict(student, "R_C = 20") == "wrong"


async def test_a_fault_stands_under_its_field_and_bars_the_way_until_it_is_mended():
    async with sitting() as student:
        editor = await editing(student, "beam/example-1")
        await strike(student, "↓↓→ 20⏎")
        await student.press("f5")
        row = next(number for number, row in enumerate(student.rows) if "▸20" in row)
        assert "✗ at:" in student.rows[row + 1] and student.app.screen is editor
        await strike(student, "10⏎")
        await student.press("f5")
        assert student.app.screen.attempt.problem.data.supports[1].at == 10


async def test_a_deleted_line_comes_back_with_undo():
    async with sitting() as student:
        editor = await editing(student, "beam/example-1")
        before = editor.draft.raw()
        await student.press("down", "f8")
        assert [support["name"] for support in editor.draft.raw()["supports"]] == ["B"]
        await student.press("f7")
        assert editor.draft.raw() == before


async def test_a_saved_problem_is_an_ordinary_file_and_replaces_none_without_consent():
    taken = Student.named().problems / "hw.toml"
    taken.parent.mkdir(parents=True)
    taken.write_text("mine")
    async with sitting() as student:
        await editing(student, "beam/example-1")
        await strike(student, "14⏎")
        for consent in "21":
            assert taken.read_text() == "mine"
            await student.press("f2", "ctrl+u")
            await student.answer("hw")
            assert student.sees(texts.OVERWRITE(name="hw.toml"))
            await student.press(consent)
        await student.press("escape")
        await strike(student, "4 3⏎")
        assert student.sees("Length ▸14") and not student.sees("Draft")
    problem = catalogue.load(str(taken))
    assert problem.data.length == 14 and not problem.pins and not problem.errata


async def test_a_confined_student_saves_only_in_their_own_folder(tmp_path):
    async with sitting(student=Student(tmp_path / "anna", "anna", confined=True)) as student:
        await editing(student, "beam/example-1")
        await student.press("f2", "ctrl+u")
        await student.answer("../../out")
        await student.press("ctrl+u")
        await student.answer("in")
    assert [path.relative_to(tmp_path).parts for path in tmp_path.rglob("*.toml")] == [
        ("anna", "problems", "in.toml")
    ]


@pytest.fixture
def in_a_lab(tmp_path, monkeypatch):
    """A confined student, whose teacher has set a cantilever with a table of its own."""
    folder = tmp_path / "teacher"
    folder.mkdir()
    monkeypatch.setenv("EPURA_PROBLEMS", str(folder))
    (folder / "group.csv").write_bytes("Вариант;a, м;F, кН\n1;2,5;12\n2;3;8\n".encode("cp1251"))
    (folder / "task.toml").write_text(
        'kind = "beam"\ntitle = "Task three"\nlength = "a"\nsupports = [{ type = "fixed", at = 0 }]\n'
        'loads = [{ force = "F", at = "a", dir = "down" }]\n'
        'given = { a = 1, F = 1 }\nvariants = { table = "group.csv" }'
    )
    return Student(tmp_path / "anna", "anna", confined=True)


async def test_a_teachers_problem_asks_for_a_row_of_the_teachers_own_table(in_a_lab):
    async with sitting(student=in_a_lab) as student:
        await student.press("2", "end", "enter")
        assert student.sees("a=2.5 F=12") and not student.sees("schemes are ours")
        await strike(student, "2⏎")
        assert await verdict(student, "M_A = 24") == "correct"


async def test_a_teachers_file_opens_by_its_name_and_is_saved_as_a_copy(in_a_lab):
    async with sitting(student=in_a_lab) as student:
        await strike(student, "4 3")
        await student.answer("task.toml")
        await student.press("f2", "enter")
    assert [path.name for path in in_a_lab.problems.iterdir()] == ["task-three.toml"]


async def test_unfinished_work_survives_quitting_until_it_is_discarded():
    async with sitting() as student:
        await blank(student, "beam")
        await strike(student, "7,5⏎ ⏎⏎3 2*")
    async with sitting() as student:
        await strike(student, "4 4")
        assert student.sees("7.5 m") and student.sees("clamp") and student.sees("2*")
        await student.press("escape")
        await student.pick(texts.DISCARD)
        await strike(student, "4")
        assert not student.sees("Draft")


async def test_a_blank_problem_takes_its_letters_from_a_variant():
    async with sitting() as student:
        await blank(student, "beam")
        await student.press("f4")
        await student.pick("A 3")
        await strike(student, "10⏎")
        givens = student.app.screen.draft.raw()["given"]
        assert (givens["a"], givens["q"]) == ("3.8 m", "13 kN/m")


async def test_a_scheme_takes_a_variant_or_a_cipher_and_says_that_it_is_ours():
    scheme = next(entry.id for entry in catalogue.entries("spatial-bar") if entry.table)
    chosen = []
    async with sitting(lang="ru") as student:
        choose_variant(student.app, catalogue.load(scheme), chosen.append)
        await student.settle()
        assert student.sees("схемы составлены нами")
        await strike(student, "2⏎")
        choose_variant(student.app, catalogue.load(scheme), chosen.append)
        await student.settle()
        await student.pick(variant_texts.BY_CIPHER)
        await student.answer("37291", "5")
        choose_variant(student.app, catalogue.load(scheme), chosen.append)
        await student.settle()
        await strike(student, "372915⏎⏎")
    assert [problem.givens["F1"].value for problem in chosen] == [6e3, 7e3, 7e3]


@pytest.mark.parametrize("kind", kinds())
async def test_random_keys_never_break_the_form(kind):
    random = Random(kind)
    keys = [
        *"0125;,-aА[ ",
        *["enter", "down", "tab"] * 3,
        "up",
        "left",
        "backspace",
        "delete",
        "end",
        "f7",
        "f8",
    ]
    async with sitting(lang=random.choice(("en", "ru"))) as student:
        await blank(student, kind)
        editor = student.app.screen
        assert student.sees(about(kind).title)
        await student.press(*random.choices(keys, k=40))
        assert editor in student.app.screen_stack and student.app.is_running
