import sys
from pathlib import Path

import pytest

from tests.tutor.app.driving import sitting
from tests.tutor.report.reading import squeezed, text_of
from tutor.app import note_texts, texts
from tutor.storage.student import Student
from tutor.storage.texts import OUTSIDE_FOLDER


@pytest.fixture(autouse=True)
def in_a_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


async def saved(student):
    for _ in range(200):
        if student.sees("is saved"):
            return await student.press("enter")
        await student.pilot.pause(0.01)
    raise AssertionError(student.screen)


async def test_two_attempts_make_one_note_which_names_the_revealed_step():
    async with sitting("beam/one-couple") as student:
        await student.answer_rightly(until="R_A")
    async with sitting("beam/example-1") as student:
        await student.press("f2", "f2", "f2", "f2")
        await student.menu(note_texts.MENU_ENTRY)
        assert student.sees(note_texts.UNFINISHED)
        await student.pick(note_texts.ADD)
        await student.press("enter")
        await student.pick(note_texts.ABSTRACT)
        await student.pick(note_texts.WRITE)
        await student.press("enter")
        await saved(student)
    text = text_of(Path("note.pdf").read_bytes())
    assert squeezed("were revealed: Qq.") in text and squeezed("No answer was revealed") in text
    assert "ABSTRACT" in text and "=100kN" in text and "133" not in text


async def test_an_existing_file_is_replaced_only_after_a_yes():
    Path("beam.pdf").write_bytes(b"mine")
    async with sitting("beam/one-force") as student:
        for reply in (texts.NO, texts.YES):
            assert Path("beam.pdf").read_bytes() == b"mine"
            await student.menu(note_texts.MENU_ENTRY)
            await student.press("enter", "enter")
            await student.pick(reply)
        await saved(student)
    assert Path("beam.pdf").read_bytes().startswith(b"%PDF")


async def test_on_a_shared_account_the_note_stays_in_the_students_folder(tmp_path):
    own = Student(tmp_path / "own", "anna", confined=True)
    async with sitting("beam/one-force", student=own) as student:
        await student.menu(note_texts.MENU_ENTRY)
        await student.press("enter", "home")
        await student.type("../")
        await student.press("enter")
        assert student.sees(OUTSIDE_FOLDER)
    assert not list(tmp_path.rglob("*.pdf"))


async def test_without_the_extra_the_entry_says_how_to_get_it(monkeypatch):
    monkeypatch.setitem(sys.modules, "typst", None)
    async with sitting("beam/one-force") as student:
        await student.menu(note_texts.MENU_ENTRY)
        assert student.sees("epura[report]")


async def test_the_summary_has_a_key_for_the_note():
    async with sitting("beam/example-2") as student:
        await student.answer_rightly()
        await student.press("enter", "f2")
        assert student.sees(note_texts.ABSTRACT)
