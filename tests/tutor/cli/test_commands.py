import io
import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

from tutor import __version__
from tutor.cli import main

ROOT = Path(__file__).parents[3]
SHEET = "Задача 3\nR_A = 42 кН\nRв = 71\nQ_4 = -71 + 20х\n"


@pytest.fixture
def epura(capsys):
    def run(*words):
        status = main(words)
        printed = capsys.readouterr()
        return status, printed.out, printed.err

    return run


def test_solve_gives_si_values_and_answers_that_check_accepts(epura):
    status, out, _ = epura("solve", "beam/example-1", "--json")
    solution = json.loads(out)
    steps = {step["id"]: step for step in solution["steps"]}
    assert (status, solution["format"], solution["kind"]) == (0, 1, "beam")
    assert (steps["R_B"]["value"], steps["R_B"]["unit"]) == (pytest.approx(73e3), "N")
    assert steps["W_req"]["value"] == pytest.approx(832.656e-6, rel=1e-6)
    assert [steps[name]["type"] for name in ("R_A", "M_2", "sum_Y", "section")] == [
        "number",
        "expression",
        "equation",
        "choice",
    ]
    assert steps["M_2"]["value"] is None
    assert (
        epura("check", "beam/example-1", *(f"{name} = {step['answer']}" for name, step in steps.items()))[0]
        == 0
    )


def test_check_gives_one_result_an_answer_with_canonical_ids(epura):
    status, out, _ = epura("check", "beam/example-1", "--json", "Rв = 71", "--lang", "ru", "R_Z = 1")
    first, second = json.loads(out)["results"]
    assert status == 1
    assert (first["step"], first["verdict"], first["read_as"], first["cause"]) == (
        "R_B",
        "wrong",
        "71 кН",
        "term_sign",
    )
    assert (second["verdict"], second["read_as"]) == ("unreadable", None)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1251"])
def test_a_sheet_reads_the_same_however_it_was_saved(epura, tmp_path, encoding):
    path = tmp_path / "sheet.txt"
    path.write_bytes(SHEET.replace("\n", " \r\n").encode(encoding))
    status, out, _ = epura("check", "beam/example-1", "--sheet", str(path))
    assert status == 1
    assert "The first real mistake: R_B, line 3." in out
    assert "only follow from a mistake above: Q_4." in out


def test_a_sheet_comes_from_standard_input(epura, monkeypatch):
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(b"R_A = 42\n")))
    assert epura("check", "beam/example-1", "--sheet", "-")[0] == 0


def test_the_tolerance_can_be_set(epura):
    assert epura("check", "beam/example-1", "R_B = 74.3", "--tolerance", "2")[0] == 0


def test_list_has_ids_kinds_and_titles(epura):
    problems = json.loads(epura("list", "--json", "--lang", "ru")[1])["problems"]
    example = next(problem for problem in problems if problem["id"] == "beam/example-1")
    assert (example["kind"], example["title"]) == ("beam", "Балка с консолью")
    assert "beam/example-1" in epura("list", "Beam")[1]


def test_ascii_output_is_ascii(epura):
    status, out, _ = epura("solve", "beam/example-1", "--ascii")
    assert status == 0
    assert out.isascii()
    assert "133.2" in out


def test_the_language_follows_the_locale_unless_it_is_given(epura, monkeypatch):
    monkeypatch.setenv("LC_ALL", "ru_RU.UTF-8")
    assert "верно" in epura("check", "beam/example-1", "R_B = 73")[1]
    assert "correct" in epura("check", "beam/example-1", "R_B = 73", "--lang", "en")[1]


@pytest.mark.parametrize(
    ("words", "named"),
    [
        (["solv"], "solve"),
        (["solve"], "PROBLEM"),
        (["solve", "beam/exampel-1"], "beam/example-1"),
        (["solve", "beam/example-1", "--jsn"], "--jsn"),
        (["list", "--lang", "de"], "--lang"),
        (["check", "beam/example-1", "--sheet", "absent.txt"], "absent.txt"),
        (["check", "beam/example-1", "--json"], "step = answer"),
        (["solve", "--lang", "ru"], "Не указано"),
    ],
)
def test_bad_usage_exits_with_two_and_names_the_cause(epura, words, named):
    status, out, err = epura(*words)
    assert (status, out) == (2, "")
    assert named in err


def test_a_users_text_is_printed_as_text(epura):
    out = epura("check", "beam/example-1", "R_B = [/bold]\x1b[31m")[1]
    assert "[/bold]" in out
    assert "\x1b" not in out


def test_version_and_help(epura):
    assert epura("--version")[:2] == (0, f"epura {__version__}\n")
    assert "--sheet" in epura("check", "--help")[1]
    assert "--sheet" in epura("help", "check")[1]


def test_printing_commands_store_nothing_and_a_verdict_needs_no_sympy():
    script = (
        "import sys; from tutor.cli import main;"
        "main(['solve', 'beam/example-1', '--json']); main(['check', 'beam/example-1', 'M_4 = 73x - 20x^2']);"
        "sys.exit('sympy' in sys.modules or 'textual' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", script], cwd=ROOT, capture_output=True).returncode == 0
    assert not any(Path(os.environ["EPURA_HOME"]).iterdir())


def test_the_answers_of_a_heavily_loaded_beam_are_short_enough_to_check(epura, tmp_path):
    loads = ",".join(f"{{ force = 1.234, at = {at / 7}, dir = 250 }}" for at in range(1, 41))
    path = tmp_path / "heavy.toml"
    path.write_text(
        f'kind = "beam"\nlength = 6\nsupports = [{{ type = "fixed", at = 0 }}]\nloads = [{loads}]'
    )
    steps = {
        step["id"]: step["answer"] for step in json.loads(epura("solve", str(path), "--json")[1])["steps"]
    }
    assert (
        epura("check", str(path), *(f"{name} = {steps[name]}" for name in ("sum_M_A", "M_1", "Q_1")))[0] == 0
    )


def in_shell(command):
    line = f'epura() {{ "{sys.executable}" -m tutor "$@"; }}; {command}'
    return subprocess.run(["sh", "-c", line], cwd=ROOT, capture_output=True, text=True)


@pytest.mark.parametrize(
    ("command", "status", "said"),
    [
        ("epura list drive >&-", 0, ""),
        ("epura check beam/example-1 --sheet - <&-", 2, "no answers"),
        ("epura solv 2>&-", 2, ""),
        pytest.param(
            "epura --version >/dev/full",
            2,
            "No space left",
            marks=pytest.mark.skipif(not os.path.exists("/dev/full"), reason="no /dev/full"),
        ),
    ],
)
def test_a_closed_or_full_stream_gives_no_traceback(command, status, said):
    ended = in_shell(command)
    assert (ended.returncode, ended.stdout) == (status, "")
    assert said in ended.stderr and "Traceback" not in ended.stderr and "Exception" not in ended.stderr


@pytest.mark.parametrize(("words", "status"), [(["solve"], 0), (["check", "R_B = 1"], 1)])
def test_the_exit_status_stays_true_when_the_reader_of_a_pipe_has_left(words, status):
    reading, writing = os.pipe()
    os.close(reading)
    command = [sys.executable, "-m", "tutor", words[0], "beam/example-1", *words[1:]]
    ended = subprocess.run(command, cwd=ROOT, stdout=writing, stderr=subprocess.PIPE)
    os.close(writing)
    assert (ended.returncode, ended.stderr) == (status, b"")


def test_a_bad_notation_setting_is_reported_and_takes_its_default(epura):
    (Path(os.environ["EPURA_HOME"]) / "settings.toml").write_text('[notation]\naxis = "w"')
    status, _, err = epura("check", "beam/example-1", "M_1 = -15x")
    assert status == 0
    assert "“axis” is ignored" in err
