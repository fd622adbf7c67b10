import json
from pathlib import Path

import pytest

from lessons import catalogue
from lessons.problem.decoding import MAX_BYTES, decode, read_text_file
from lessons.problem.faults import ProblemError
from lessons.problem.problem import read_problem
from lessons.problem.toml_text import loads
from lessons.topic import kinds

BEAM = """\
kind = "beam"
title = "Балка с консолью"
length = "a + 1"
supports = [{ type = "pin", at = 0 }, { type = "roller", at = 5 }]
hinges = []
loads = [{ force = "10 кН", at = 2.5, dir = "down" }]

[design]
allowable_stress = 160
section = "i-beam"

[given]
a = 4
"""
FORMAT_1 = Path(__file__).parent / "format_1"


def read(text):
    problem = read_problem(loads(text), "my.toml")
    problem.worksheet()
    return problem


def fault(text):
    with pytest.raises(ProblemError) as caught:
        read(text)
    assert caught.value.of("ru") != caught.value.of("en")
    return caught.value.of("en")


@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    "encoding",
    ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1251", "cp866", "koi8-r"],
)
def test_every_encoding_and_line_ending_gives_the_same_text(encoding, newline):
    assert decode(BEAM.replace("\n", newline).encode(encoding)) == BEAM


def test_two_russian_letters_are_enough_for_the_windows_code_page():
    assert decode("R_A = 5 кН".encode("cp1251")) == "R_A = 5 кН"


def test_a_stray_byte_does_not_garble_the_rest_of_a_utf8_file():
    assert decode("10 кН # caf".encode() + b"\xe9") == "10 кН # caf\ufffd"


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"PK\x03\x04\x14\x00\x00\x00" * 9, "not a text file"),
        (b"#" * (MAX_BYTES + 1), "larger than"),
        (None, "No such file"),
    ],
    ids=["binary", "huge", "absent"],
)
def test_a_file_that_cannot_be_read_is_named_with_the_cause(tmp_path, content, cause):
    path = tmp_path / "my.toml"
    if content:
        path.write_bytes(content)
    with pytest.raises(ProblemError, match=f"my.toml: .*{cause}"):
        read_text_file(path)


def test_a_folder_is_no_problem_file(tmp_path):
    with pytest.raises(ProblemError, match="folder"):
        catalogue.load(str(tmp_path))


def test_a_catalogue_id_is_matched_kindly_and_a_wrong_one_gets_the_nearest():
    assert catalogue.load("Beam/Example_1").id == "beam/example-1"
    with pytest.raises(ProblemError, match="nearest is beam/example-1"):
        catalogue.load("beam/exampel-1")


@pytest.mark.parametrize(
    ("clean", "saved"),
    [
        ('kind = "beam"', 'KIND = " Beam "'),
        ("[design]", "[ Design ]"),
        ("allowable_stress", "Allowable-Stress"),
        ('"i-beam"', '"I beam"'),
        ('"down"', '"Вниз"'),
        ('"down"', "“down”"),
        ('"down"', "«down»"),
        ("at = 2.5", "at = 2,5"),
        ("at = 2.5", "at\u00a0=\u00a02.5"),
        ("at = 2.5", 'at = " 2,5 м "'),
        ("a = 4", "a = 4,0"),
        ("a = 4", '" a " = 4'),
        ("a = 4", "a = 4\nдлина = 3"),
        ("at = 0 }", "at = 0,00 }"),
        ('{ type = "pin", at = 0 }', '{at=0,type="pin"}'),
        ('kind = "beam"', '```toml\nkind = "beam"'),
    ],
)
def test_what_can_mean_only_one_thing_gives_the_clean_result(clean, saved):
    problem = read(BEAM.replace(clean, saved))
    assert problem.data == read(BEAM).data
    assert read_problem(json.loads(json.dumps(problem.raw))).data == problem.data


def test_commas_in_texts_and_comments_are_left_alone():
    assert loads('title = "at = 2,5 [2,5]" # [1,2')["title"] == "at = 2,5 [2,5]"


def test_a_tight_comma_is_a_separator_where_two_values_are_needed():
    text = BEAM.replace('force = "10 кН", at = 2.5', "distributed = [0,5], from = 0, to = 5")
    assert read(text).data.loads[0].distributed == (0, 5000)


@pytest.mark.parametrize(
    ("clean", "written", "said"),
    [
        (
            "hinges = []",
            "hinges = [2,5]",
            "my.toml: key hinges: A comma between digits may be a decimal comma",
        ),
        ("hinges = []", "hinges = 2,5", "key hinges: A comma between digits"),
        ("at = 2.5", "at = 2,500", "write 2.500 or 2500"),
        ("length", "lenght", "my.toml: key lenght: Unknown key; the nearest is length"),
        ("title", "titel", "nearest is title"),
        ("kind", "knid", "nearest is kind"),
        ("force =", "forse =", "key loads[1].forse: Unknown key; the nearest is force"),
        ("hinges = []", "Length = 5", "written twice"),
        ("hinges = []", "length = 5", "line 5, “length = 5”: This key or heading is written twice"),
        ("a = 4", "a = 4 m", "line 13, “a = 4 m”: A value is a number"),
        ("a = 4", 'a = "4 m', "quote is not closed"),
        ('section = "i-beam"', 'section = "i-beam"\nstop_after = "reactions"', "belongs at the top"),
        ("a = 4", "a = nan", "key given.a: This is not a finite number"),
        ("a = 4", "a = 4\nunused = -inf", "key given.unused"),
        ("a = 4", 'a = "1/0"', "not a finite number"),
        ("a = 4", 'a = "9^9^9"', "key given.a"),
        ("a = 4", "a = " + "9" * 5000, "not a finite number"),
        ("a = 4", "a = 1e30", "too large or too small"),
        ("at = 2.5", "at = 1e-30", "too large or too small"),
        ("a = 4", 'a = "b"\nb = "2*a"', "a → b → a"),
        ("a = 4", 'a = "g0"\ng150 = 4\n' + "".join(f'g{n} = "g{n + 1}"\n' for n in range(150)), "deep"),
        ("a = 4", "a = 2024-05-01", "date"),
        ("hinges = []", "hinges = " + "[" * 5000 + "]" * 5000, "levels of nesting"),
        ("hinges = []", "x." * 5000 + "x = 1", "levels of nesting"),
        ("hinges = []", "hinges = [" + "1, " * 201 + "]", "More than 200"),
        ("hinges = []", "format = 2", "update Epura"),
        ("hinges = []", "format = true", "whole number"),
        ("hinges = []", "level = 7", "1, 2 or 3"),
        (
            "a = 4",
            'a = 4\n[choices]\nsecton = "20"',
            "key choices.secton: This problem has no such choice; the nearest is section",
        ),
        ("a = 4", "a = 4\n[choices]\nR_A = 5", "no such choice"),
        ("a = 4", 'a = 4\n[variants]\ntabel = "a_bending"', "nearest is table"),
    ],
    ids=lambda text: text[:24],
)
def test_a_faulty_file_is_refused_with_the_place_and_the_cause(clean, written, said):
    assert said in fault(BEAM.replace(clean, written))


def test_a_pin_in_other_letter_case_is_taken():
    sheet = read(BEAM + '[choices]\nSection = "30"').worksheet()
    assert sheet.by_id["section"].choice.pick == "30"


def test_a_pin_may_wait_for_a_later_trial_but_not_for_a_portion_that_is_not_there():
    def pinned(problem_id, name):
        raw = catalogue.load(problem_id).raw
        return read_problem({**raw, "choices": {**raw["choices"], name: "60 mm"}}).worksheet()

    assert "d_9" not in pinned("vibration/example-1", "d_9").by_id
    with pytest.raises(ProblemError, match="no such choice"):
        pinned("shaft/example-1", "d_9")


def test_a_sum_that_should_be_zero_is_zero():
    assert read(BEAM.replace("at = 0 }", 'at = "0.1 + 0.2 - 0.3" }')).data.supports[0].at == 0


@pytest.mark.parametrize("kind", kinds())
def test_a_file_of_the_first_format_still_opens(kind):
    """These files never change. Each begins with a step and its value in SI, by the course or by hand."""
    path = FORMAT_1 / f"{kind}.toml"
    step, _, value = path.read_text(encoding="utf-8").splitlines()[0].removeprefix("# ").partition(" = ")
    assert catalogue.load(str(path)).worksheet().exact[step] == pytest.approx(float(value), rel=2e-3)
