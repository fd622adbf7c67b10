import json
from dataclasses import replace

import pytest

from lessons import catalogue
from lessons.problem.files import file_text
from lessons.problem.problem import read_problem
from lessons.problem.schema import Amount, Direction, Either, Many, Name, Word
from lessons.problem.toml_text import loads
from lessons.text import LANGUAGES, Text
from lessons.topic import kinds
from tutor.app.editor.draft import Draft
from tutor.app.editor.nodes import Cell
from tutor.app.editor.spelling import to_value

METRES = Amount("m")
SUPPORT = Word(pin=Text("pin", "шарнирно-неподвижная"), roller=Text("roller", "шарнирно-подвижная"))


def beam(**keys):
    return Draft({**catalogue.load("beam/example-1").raw, **keys}, "en")


def retype(draft, path, text):
    cell = draft.root.at(path)
    cell.text = text
    draft.check()
    return cell


@pytest.mark.parametrize("lang", LANGUAGES)
@pytest.mark.parametrize("kind", kinds())
def test_typing_what_the_fields_show_gives_the_same_problem(kind, lang):
    for problem_id in list(catalogue.paths(kind))[:: 3 if lang == "en" else 2]:
        original = catalogue.load(problem_id)
        draft = Draft(original.raw, lang)
        assert draft.first_flaw() is None and draft.figure is not None, problem_id
        for cell in draft.root.walk():
            if isinstance(cell, Cell) and cell.text:
                cell.text += " "
        assert read_problem(loads(file_text(draft.raw()))).data == original.data, problem_id


@pytest.mark.parametrize("kind", kinds())
def test_a_problem_emptied_field_by_field_is_always_a_draft_that_can_be_kept(kind):
    draft = Draft(catalogue.load(f"{kind}/example-1").raw, "en")
    for cell in reversed([node for node in draft.root.walk() if isinstance(node, Cell) and node.text]):
        cell.text = ""
        draft.check()
        assert Draft(json.loads(json.dumps(draft.raw())), "en").raw() == draft.raw()
    assert draft.solve("own") is None and draft.first_flaw() is not None


@pytest.mark.parametrize(
    ("spec", "typed", "value"),
    [
        (METRES, "2,5", 2.5),
        (METRES, "a + b", "a + b"),
        (Amount("mm", needs_unit=True), "80", "80 mm"),
        (Many(METRES), "2,5", [2.5]),
        (Many(METRES), "2,5; 4", [2.5, 4]),
        (Many(METRES, 2), "0,-2", [0, -2]),
        (Many(METRES, 2), "(1,5; 2)", [1.5, 2]),
        (Many(METRES, 2), "1,5 2", [1.5, 2]),
        (Either(METRES, Many(METRES, 2)), "0,5", 0.5),
        (Many(Name()), "С, В", ["C", "B"]),
        (SUPPORT, "r", "roller"),
        (SUPPORT, "непод", "pin"),
        (SUPPORT, "шарнирно", "шарнирно"),
        (Direction(), "вн", "down"),
        (Direction(), "30", 30),
    ],
)
def test_a_field_reads_what_a_student_types(spec, typed, value):
    assert to_value(spec, typed) == value


def test_a_bare_number_keeps_the_unit_of_the_value_that_it_replaces():
    draft = beam(length="1200 cm")
    retype(draft, ("length",), "1400")
    assert draft.solve("own").data.length == 14


def test_a_letter_typed_on_a_russian_keyboard_is_the_given_that_it_looks_like():
    draft = beam(given={"a": 6})
    retype(draft, ("length",), "2*а")
    assert draft.solve("own").data.length == 12


def test_a_load_off_the_beam_is_blamed_at_its_field_and_the_rest_is_still_drawn():
    draft = beam()
    cell = retype(draft, ("loads", 1, "at"), "15")
    assert draft.first_flaw() is cell and "15 m" in cell.fault.of("en")
    without = beam(loads=[load for load in draft.raw()["loads"] if "couple" not in load])
    assert replace(draft.figure, items=len(draft.figure.items)) == replace(
        without.figure, items=len(without.figure.items)
    )


def test_every_faulty_field_is_marked_at_once():
    draft = beam()
    cells = [retype(draft, ("length",), "12 kN"), retype(draft, ("loads", 0, "force"), "2 +")]
    assert [node for node in draft.root.walk() if node.fault] == cells


def test_a_mechanism_is_drawn_but_not_solved():
    draft = beam(supports=[{"type": "roller", "at": 2}])
    assert draft.solve("own") is None
    assert draft.figure is not None and draft.first_flaw().fault


def test_a_given_named_twice_is_marked_and_neither_is_lost():
    draft = beam(given={"a": 1, "b": 2})
    name = draft.root.fields["given"].entries[1].fields["name"]
    name.text = "а"
    draft.check()
    assert draft.first_flaw() is name
    assert sorted(draft.raw()["given"].values()) == [1, 2]
