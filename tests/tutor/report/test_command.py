import io
import os
import sys
from pathlib import Path

import pytest

from tests.tutor.report.reading import text_of
from tutor.cli import main

PROBLEM = "beam/one-force"


@pytest.fixture(autouse=True)
def in_a_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


class Keyboard(io.StringIO):
    def isatty(self):
        return True


def test_the_title_page_comes_from_the_saved_details_and_nothing_is_stored():
    home = Path(os.environ["EPURA_HOME"])
    (home / "settings.toml").write_text('lang = "ru"\n[details]\nname = "Пётр Иванов"\n', encoding="utf-8")
    assert main(["report", PROBLEM, "beam/one-couple", "-o", "note", "--abstract"]) == 0
    text = text_of(Path("note.pdf").read_bytes())
    assert all(words in text for words in ("ПётрИванов", "РЕФЕРАТ", "СОДЕРЖАНИЕ"))
    assert [path.name for path in home.iterdir()] == ["settings.toml"]


@pytest.mark.parametrize(
    ("stdin", "flags", "replaced"),
    [
        (io.StringIO("y\n"), [], False),
        (io.StringIO(), ["--force"], True),
        (Keyboard("да\n"), [], True),
        (Keyboard("\n"), [], False),
    ],
)
def test_a_file_is_replaced_only_with_consent(stdin, flags, replaced, monkeypatch, capsys):
    monkeypatch.setattr(sys, "stdin", stdin)
    Path("note.pdf").write_bytes(b"mine")
    assert main(["report", PROBLEM, "-o", "note.pdf", *flags]) == (0 if replaced else 2)
    assert (Path("note.pdf").read_bytes() != b"mine") is replaced
    assert ("--force" in capsys.readouterr().err) is not replaced


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ([PROBLEM, "-o", "."], "is a folder"),
        ([PROBLEM, "-o", " "], "name of the file"),
        ([PROBLEM], "-o"),
        ([PROBLEM, "-o", "a.pdf", "--digits", "12"], "--digits"),
        (["beam/no-such", "-o", "a.pdf"], "beam/no-such"),
    ],
)
def test_bad_usage_names_its_cause_and_writes_nothing(words, cause, capsys):
    assert main(["report", *words]) == 2
    assert cause in capsys.readouterr().err and not os.listdir()


def test_without_the_extra_one_line_says_how_to_get_it(monkeypatch, capsys):
    monkeypatch.setitem(sys.modules, "typst", None)
    assert main(["report", PROBLEM, "-o", "note.pdf"]) == 2
    [line] = capsys.readouterr().err.splitlines()
    assert "epura[report]" in line
