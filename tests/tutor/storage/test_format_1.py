"""Files of the first release, which every later one must open. Never regenerate them."""

import shutil
from pathlib import Path

from tutor.attempt.attempt import Attempt, replay
from tutor.progress.digest import read_digest
from tutor.progress.study import study
from tutor.storage.attempts import new_attempt
from tutor.storage.journal import Journal
from tutor.storage.settings import Settings, read_settings, save_settings
from tutor.storage.student import Student

FILES = Path(__file__).parent / "format_1"
OUTCOMES = {
    "Q_q": "first",
    "R_B": "hinted",
    "R_A": "retried",
    "Q_1": "revealed",
    "M_max": "first",
    "section": "first",
}


def test_an_attempt_replays_and_can_be_continued(tmp_path):
    attempt = replay(Path(shutil.copy(FILES / "attempt.jsonl", tmp_path)))
    assert attempt.student["name"] == "Студент"
    assert (attempt.checker.tolerance, attempt.sheet.notation.axis) == (0.02, "z")
    assert attempt.tally.outcomes == OUTCOMES
    assert attempt.checker.done == OUTCOMES.keys()
    assert attempt.answer("M_1", "-15z").verdict == "correct"
    assert "M_1" in replay(attempt.journal.path).checker.done


def test_an_attempt_counts_in_progress():
    digest = read_digest(FILES / "attempt.jsonl")
    assert (digest.kind, digest.title.of("ru")) == ("beam", "Балка с консолью")
    assert [trial.outcome for trial in digest.trials] == list(OUTCOMES.values())


def test_settings_are_read():
    settings = read_settings(FILES / "settings.toml")
    assert (settings.lang, settings.glyphs, settings.tolerance, settings.digits) == (
        "ru",
        "braille",
        0.015,
        5,
    )
    assert (settings.notation.area, settings.notation.moment_side, settings.fading) == (
        "F",
        "stretched",
        False,
    )
    assert (settings.details["group"], settings.faults) == ("МТ-21", [])


def test_review_replies_are_read():
    studied = study(Student(FILES), "beam")
    assert (studied.theory_read, studied.replies) == (True, {"first": True, "second": False})


def test_the_same_work_is_still_written_with_the_keys_of_the_fixture(tmp_path):
    old = replay(FILES / "attempt.jsonl")
    new = Attempt(old.problem, new_attempt(Student(tmp_path), old.problem, "learn", Settings()))
    for record in Journal.open(old.journal.path).news():
        match record:
            case {"do": "answer", "step": step, "text": text}:
                new.answer(step, text)
            case {"do": "hint", "step": step}:
                new.hint(step)
            case {"do": "sheet", "text": text}:
                new.check_sheet(text)
            case {"notation": notation, "tolerance": tolerance}:
                new.adopt({"notation": notation, "tolerance": tolerance})

    def keys(attempt):
        journal = Journal.open(attempt.journal.path)
        return [set(record) for record in (journal.header, journal.header["notation"], *journal.news())]

    assert keys(new) == keys(old)


def test_settings_are_still_written_as_in_the_fixture(tmp_path):
    save_settings(read_settings(FILES / "settings.toml"), Student(tmp_path))
    assert (tmp_path / "settings.toml").read_bytes() == (FILES / "settings.toml").read_bytes()
