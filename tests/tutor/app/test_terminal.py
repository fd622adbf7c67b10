"""The real program on bad terminals."""

import re
import signal
import subprocess
import sys

import pytest

from tests.tutor.app.pty_terminal import terminal
from tutor.attempt.attempt import replay
from tutor.environment import safe_glyphs
from tutor.storage.attempts import attempt_files
from tutor.storage.student import Student

WALK = ("learn", "beam/example-1")


def test_the_first_screen_loads_nothing_of_the_course():
    program = "import sys, tutor.cli, tutor.app.application as a; a.Epura(); print(*sys.modules)"
    loaded = subprocess.run(
        [sys.executable, "-c", program], capture_output=True, text=True, check=True
    ).stdout
    assert set(re.findall(r"(?<!\S)(?:lessons\.\w+|solvers|numpy|sympy|plotext)", loaded)) == {"lessons.text"}


def test_without_a_terminal_the_app_says_what_works_instead():
    ended = subprocess.run([sys.executable, "-m", "tutor"], input="", capture_output=True, text=True)
    assert (ended.returncode, ended.stdout) == (2, "")
    assert "needs an interactive terminal" in ended.stderr


@pytest.mark.parametrize(
    ("term", "locale", "glyphs"),
    [("xterm", "ru_RU.utf8", "blocks"), ("linux", "ru_RU.UTF-8", "ascii"), ("xterm", "C", "ascii")],
)
def test_the_glyph_set_suits_the_terminal(monkeypatch, term, locale, glyphs):
    monkeypatch.setenv("TERM", term)
    monkeypatch.setenv("LC_ALL", locale)
    assert safe_glyphs() == glyphs


def test_little_is_sent_and_wrong_bytes_a_resize_and_a_hang_up_lose_nothing():
    with terminal(*WALK, "--lang", "ru") as session:
        session.expect("F9 Меню")
        session.drain(0.7)
        assert session.drain(0.7) == 0
        for typed in ("q", "q*", "q*5"):
            before = len(session.received)
            session.send(typed[-1])
            session.expect(f"> {typed}")
            session.drain(0.1)
            assert len(session.received) - before <= 500
        session.send("кН".encode("cp1251") + b"\xff")
        session.expect("UTF-8")
        session.resize(130, 40)
        session.expect("[σ] = 160 МПа")
        session.send("\r")
        session.expect("✓ Q_q")
        assert session.hang_up() in (-signal.SIGHUP, 129)
    assert replay(attempt_files(Student.named())[0]).checker.done == {"Q_q"}


def test_a_linux_console_in_the_c_locale_gets_plain_ascii_and_its_function_keys():
    with terminal(*WALK, TERM="linux", LANG="C", LC_ALL=None, LC_CTYPE=None, NO_COLOR="1") as session:
        session.expect("F9 Menu")
        session.send("\x1b[[B")
        session.expect("1/4")
        session.send("\x1b[20~")
        session.expect("List of steps")
        session.send("\x1b[1081;5u")  # Ctrl+Q on a Russian layout, by the kitty protocol
        assert session.exit_status() == 0
    assert session.received.isascii()
    codes = {
        code for found in re.findall(rb"\x1b\[([\d;]+)m", session.received) for code in found.split(b";")
    }
    assert codes <= {b"0", b"1", b"2", b"4", b"7", b"39", b"49"}


def test_keys_sent_in_one_burst_are_taken_in_order_across_screens():
    with terminal() as session:
        session.expect("F9 Menu")
        session.send("2beam/example-1\r1000\x7f\r7.5\rR_B = 70\r73\r\x1b[15~R_A\r42\r")
        session.expect("✓ R_A = 42")
    history = replay(attempt_files(Student.named())[0]).history
    assert [event.text for event in history] == ["100", "7.5", "70", "73", "42"]


def test_a_fault_of_ours_ends_in_one_sentence_and_a_report():
    program = (
        "-c",
        "import tutor.app.home as home, tutor.app; home.Home._open = None; exit(tutor.app.run())",
    )
    with terminal(program=program) as session:
        session.expect("F9 Menu")
        session.send("1")
        assert session.exit_status() == 1
    assert b"Your answers are saved" in b" ".join(session.received.split())
    assert b"Traceback" not in session.received
    assert "Traceback" in (Student.named().folder / "crash.txt").read_text()


def test_a_dropped_line_ends_the_app_even_where_the_signal_is_ignored():
    program = (
        "-c",
        "import signal, tutor.app; signal.signal(signal.SIGHUP, signal.SIG_IGN); tutor.app.run()",
    )
    with terminal(program=program) as session:
        session.expect("F9 Menu")
        assert session.hang_up() == 129
