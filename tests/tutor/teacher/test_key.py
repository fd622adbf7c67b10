import csv
import io

import pytest

from lessons import catalogue
from tutor.cli import main
from tutor.teacher.sheets import Grid, as_csv

SCHEME = """\
kind = "beam"
title = "=Мой [пролёт] \\u001b[2J"
length = "a + b"
supports = [{ type = "pin", at = 0 }, { type = "roller", at = "a + b" }]
loads = [{ force = "F", at = "a", dir = "down" }]
given = { a = 1, b = 1, F = 1 }
"""


@pytest.fixture(autouse=True)
def _folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "my.toml").write_text(SCHEME, encoding="utf-8")
    (tmp_path / "group.csv").write_bytes("Вариант;a;b;F\n1;1;3;10\n2;2,5;2,5;-7\n3;1;;4\n".encode("cp1251"))


def key(*words):
    return main(["key", *words, "--lang", "en"])


def rows_of(text):
    return list(csv.DictReader(io.StringIO(text.removeprefix("\ufeff")), delimiter=";"))


def test_the_key_of_a_teachers_table_has_each_variants_answers_for_a_russian_excel(tmp_path):
    assert key("my.toml", "--table", "group.csv", "-o", "key.csv") == 0
    content = (tmp_path / "key.csv").read_bytes()
    assert content.startswith(b"\xef\xbb\xbf") and b"\r\n" in content
    first, second, third = rows_of(content.decode())
    assert (first["R_A, kN"], first["R_B, kN"], first["M_max, kN·m"]) == ("7,5", "2,5", "7,5")
    assert (second["R_A, kN"], second["M_max, kN·m"]) == ("-3,5", "8,75")
    assert third["R_A, kN"] == "" and "needs b" in third["Remark"]


def test_the_printed_key_lists_the_steps_asked_for_and_shows_the_title_literally(capsys):
    assert key("my.toml", "--table", "a_bending", "--variant", "1", "--steps", "rb") == 0
    printed = capsys.readouterr().out
    assert "=Мой [пролёт]" in printed and "\x1b" not in printed
    assert printed.splitlines()[-1].split() == ["1", f"{20 * 2 / 5.2:.4g}"]


def test_a_scheme_of_the_catalogue_gets_a_row_for_every_variant(capsys):
    assert key("beam/a-bending-1", "--csv") == 0
    assert [row["Variant"] for row in rows_of(capsys.readouterr().out)] == [str(n) for n in range(1, 11)]


def test_each_row_of_a_practice_key_names_a_problem_that_opens_with_those_answers(capsys):
    assert (
        key("beam", "--practice", "2", "--seed", "7", "--steps", "M_max", "--csv", "--dialect", "plain") == 0
    )
    _, *rows = csv.reader(io.StringIO(capsys.readouterr().out))
    assert [name for name, _ in rows] == ["beam/practice-2-7", "beam/practice-2-8"]
    for name, moment in rows:
        assert catalogue.load(name).worksheet().exact["M_max"] == pytest.approx(float(moment) * 1e3, rel=1e-5)


def test_an_existing_file_is_replaced_only_with_force(tmp_path, capsys):
    (tmp_path / "key.csv").write_text("mine")
    words = ("my.toml", "--table", "group.csv", "-o", "key.csv")
    assert key(*words) == 2
    assert (tmp_path / "key.csv").read_text() == "mine" and "--force" in capsys.readouterr().err
    assert key(*words, "--force") == 0
    assert len(rows_of((tmp_path / "key.csv").read_text(encoding="utf-8"))) == 3


@pytest.mark.parametrize(
    ("words", "said"),
    [
        ("my.toml", "names no variant table"),
        ("beam", "add --practice"),
        ("beam --practice 0", "from 1 to 1000"),
        ("bean --practice 1", "is not one of"),
        ("my.toml --table absent.csv", "absent.csv: No such file"),
        ("my.toml --table group.csv --variant 3", "needs b"),
        ("my.toml --table group.csv --steps M_mx", "nearest is M_max"),
        ("my.toml --table group.csv -o .", "not an ordinary file"),
    ],
)
def test_bad_usage_is_told_its_cause(capsys, words, said):
    assert key(*words.split()) == 2
    assert said in capsys.readouterr().err


@pytest.mark.parametrize("text", ["=1+1", "+7 900", "-x", "@SUM(A1)", " =A1", "12-05", "007", "1E5"])
def test_text_that_a_spreadsheet_would_compute_or_convert_is_marked_as_text(text):
    content = as_csv(Grid("", ["name", "value"], [[text, -2.5]]), "en", "excel-ru").decode()
    assert rows_of(content) == [{"name": f"'{text}", "value": "-2,5"}]


def test_separators_and_quotes_stay_inside_their_cell():
    content = as_csv(Grid("", ["name"], [['Иванов; "Ваня"\n#$[']]), "en", "excel-ru").decode()
    assert rows_of(content) == [{"name": 'Иванов; "Ваня" #$['}]
