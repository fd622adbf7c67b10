import csv
import errno
import io
import json
import os
import shutil

import pytest

from lessons import catalogue
from tests.tutor.teacher.handing_in import begin
from tutor.cli import main
from tutor.teacher import review


def handed_in(folder, name, *answers, **settings):
    """On the overhanging beam of the course, where R_A = 42 kN and R_B = 73 kN."""
    attempt = begin(folder, catalogue.load("beam/example-1"), name, **settings)
    for answer in answers:
        attempt.answer(*answer.split(" = "))
    return attempt


def table(capsys, folder, *words):
    assert main(["review", str(folder), "--csv", "--lang", "en", *words]) == 0
    printed = capsys.readouterr()
    return list(csv.DictReader(io.StringIO(printed.out.removeprefix("\ufeff")), delimiter=";")), printed.err


def test_each_student_gets_the_steps_done_hinted_and_revealed(tmp_path, capsys):
    attempt = handed_in(tmp_path / "a", "Пётр Иванов", "M_max = 500")
    attempt.hint("W_req")
    for _ in range(4):
        attempt.hint("R_A")
    handed_in(tmp_path / "b", "петр  иванов", "section = 40")
    (row,), _ = table(capsys, tmp_path)
    counts = [row[name] for name in ("Attempts", "Finished", "Done", "Hinted", "Revealed", "Wrong")]
    assert counts == ["2", "0", "1", "1", "1", "1"]


def test_a_verdict_changed_in_the_file_is_not_believed(tmp_path, capsys):
    path = handed_in(tmp_path, "A", "R_B = 500").journal.path
    path.write_text(path.read_text(encoding="utf-8").replace('"wrong"', '"correct"'), encoding="utf-8")
    (row,), _ = table(capsys, tmp_path)
    assert (row["Done"], row["Wrong"]) == ("0", "1")


def test_the_teachers_tolerance_holds_and_not_the_students(tmp_path, capsys):
    handed_in(tmp_path, "A", "R_B = 76.3", tolerance=0.05)
    assert table(capsys, tmp_path)[0][0]["Wrong"] == "1"
    assert table(capsys, tmp_path, "--tolerance", "5")[0][0]["Wrong"] == "0"


def test_mistakes_are_ranked_by_how_many_students_made_them(tmp_path, capsys):
    handed_in(tmp_path / "a", "A", "R_B = -73")
    handed_in(tmp_path / "b", "B", "R_B = -73", "R_B = -73")
    handed_in(tmp_path / "c", "C", "R_B = 730")
    rows, _ = table(capsys, tmp_path, "--show", "mistakes")
    assert [(row["Students"], row["Times"]) for row in rows] == [("2", "2"), ("1", "1")]
    assert "sign" in rows[0]["Code"]


def test_damaged_files_and_copies_are_reported_and_the_rest_go_on(tmp_path, capsys):
    good = handed_in(tmp_path / "Сидорова", "", "section = 40").journal.path
    shutil.copy(good, good.with_name("copy.jsonl"))
    torn = handed_in(tmp_path, "=Torn [b]", "section = 40").journal.path
    torn.write_bytes(torn.read_bytes() + b'{"do": "hint", "step": [], "level": {}}\n{"do": "ans')
    (tmp_path / "binary.jsonl").write_bytes(b"\xff\x00" * 50)
    (tmp_path / "odd.jsonl").write_text(json.dumps({"format": 1, "problem": {"kind": "beam"}}))
    rows, errors = table(capsys, tmp_path)
    assert [(row["Student"], row["Attempts"], row["Done"]) for row in rows] == [
        ("'=Torn [b]", "1", "1"),
        ("Сидорова", "1", "1"),
    ]
    assert all(name in errors for name in ("binary.jsonl", "odd.jsonl", "copy.jsonl", torn.name))


def test_the_printed_review_shows_names_literally_and_says_what_it_is_worth(tmp_path, capsys):
    handed_in(tmp_path, "[bold]#$\x1b[2J", "R_B = -73")
    assert main(["review", str(tmp_path), "--lang", "ru"]) == 0
    printed = capsys.readouterr().out
    assert "[bold]#$" in printed and "\x1b" not in printed
    assert "Самые частые ошибки" in printed and "не защищённый экзамен" in printed


def test_several_processes_give_what_one_does(tmp_path, monkeypatch):
    files = [handed_in(tmp_path / name, name, "R_B = -73").journal.path for name in "AB"]
    alone = list(review.review_all(files, tmp_path, 0.01))
    monkeypatch.setattr(review, "_FILES_PER_PROCESS", 1)
    assert list(review.review_all(files, tmp_path, 0.01)) == alone


@pytest.mark.parametrize(
    ("inside", "said"), [("absent", "no file or folder"), (".", "holds no attempt files")]
)
def test_a_folder_without_attempts_is_bad_usage(tmp_path, capsys, inside, said):
    assert main(["review", str(tmp_path / inside), "--lang", "en"]) == 2
    assert said in capsys.readouterr().err


def test_a_subfolder_that_cannot_be_read_is_reported_rather_than_passed_over(tmp_path, capsys, monkeypatch):
    for name in ("Anna", "Boris"):
        handed_in(tmp_path / name, name, "R_B = 73")
    scandir = os.scandir

    def closed_to_us(path):
        if str(path).endswith("Boris"):
            raise PermissionError(errno.EACCES, "Permission denied", path)
        return scandir(path)

    monkeypatch.setattr(os, "scandir", closed_to_us)
    rows, said = table(capsys, tmp_path)
    assert [row["Student"] for row in rows] == ["Anna"]
    assert "Boris: no permission" in said


def test_a_student_who_fills_in_their_name_later_is_still_one_student(tmp_path, capsys):
    handed_in(tmp_path / "ivanov", "", "R_B = 73")
    begin(tmp_path / "ivanov", catalogue.load("beam/example-2"), "Иванов Пётр").hint("R_A")
    handed_in(tmp_path / "petrova", "", "R_B = 73")
    rows, _ = table(capsys, tmp_path)
    assert [(row["Student"], row["Attempts"]) for row in rows] == [("petrova", "1"), ("Иванов Пётр", "2")]
