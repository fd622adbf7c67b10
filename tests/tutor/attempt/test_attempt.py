import json

import pytest

from tests.tutor.attempt.attempts import begun, round_bar, span
from tutor.attempt.attempt import replay
from tutor.storage.attempts import judging
from tutor.storage.faults import StorageError
from tutor.storage.settings import Settings


def verdicts(attempt):
    return {step: entry.result.verdict for step, entry in attempt.checker.entries.items()}


def rewrite(path, change):
    records = [json.loads(line) for line in path.read_text().splitlines()]
    change(records)
    path.write_text("".join(json.dumps(record) + "\n" for record in records))


def test_looking_at_a_problem_stores_nothing():
    assert not begun().journal.path.parent.exists()


def test_a_replay_has_the_same_answers_hints_and_verdicts():
    attempt = begun()
    attempt.answer("R_B", "75")
    attempt.hint("R_B")
    attempt.answer("R_B", "73 кН")
    attempt.answer("R_A", "4 +")
    for _ in range(4):
        attempt.hint("Q_1")
    again = replay(attempt.journal.path)
    assert verdicts(again) == {"R_B": "correct", "Q_1": "correct"}
    assert again.tally.outcomes == {"R_B": "hinted", "Q_1": "revealed"}
    assert [event.text for event in again.history if event.result] == ["75", "73 кН", "4 +"]
    assert again.is_revealed("Q_1")


def test_a_stored_verdict_is_not_believed():
    attempt = begun()
    attempt.answer("R_B", "75")
    rewrite(attempt.journal.path, lambda records: records[1].update(verdict="correct", closed=34))
    again = replay(attempt.journal.path)
    assert (verdicts(again), again.finished) == ({"R_B": "wrong"}, False)


def test_a_tolerance_that_the_settings_cannot_have_is_not_believed():
    attempt = begun()
    attempt.answer("R_B", "90")
    rewrite(attempt.journal.path, lambda records: records[0].update(tolerance=0.9))
    assert verdicts(replay(attempt.journal.path)) == {"R_B": "wrong"}


@pytest.mark.parametrize(
    "record",
    [
        {"do": "sing"},
        {"do": "hint", "step": "nowhere", "level": 4},
        {"do": "hint", "step": "R_A", "level": [4]},
        {"do": "answer", "step": None, "text": {}},
        {"do": "settings", "notation": 3, "tolerance": "wide"},
        {"do": "sheet"},
    ],
)
def test_a_record_that_makes_no_sense_changes_nothing(record):
    attempt = begun()
    attempt.answer("R_B", "73")
    rewrite(attempt.journal.path, lambda records: records.append(record))
    assert verdicts(replay(attempt.journal.path)) == {"R_B": "correct"}


def test_a_stored_problem_that_cannot_be_solved_is_named():
    attempt = begun()
    attempt.answer("R_B", "73")
    rewrite(attempt.journal.path, lambda records: records[0]["problem"].update(length=-1))
    with pytest.raises(StorageError, match="cannot be solved"):
        replay(attempt.journal.path)


def test_a_right_result_closes_its_small_steps_but_a_rough_or_revealed_one_does_not():
    attempt = begun(span(force=13))
    attempt.answer("R_B", "4")
    for _ in range(4):
        attempt.hint("R_A")
    assert attempt.closed() == {"R_B", "R_A"}
    attempt.answer("R_B", "4.33")
    assert attempt.closed() == {"R_B", "R_A", "sum_M_A"}


def test_an_answer_that_only_follows_closes_nothing_and_is_wrong_once_its_cause_is_mended():
    attempt = begun()
    attempt.answer("R_B", "77")
    assert attempt.answer("R_A", "38").verdict == "follows"
    assert not attempt.closed()
    attempt.answer("R_B", "73")
    assert attempt.result("R_A").verdict == "wrong"
    assert "R_A" not in attempt.tally.outcomes


def test_answers_are_judged_again_under_a_changed_choice_and_never_lost():
    attempt = begun(round_bar())
    attempt.answer("section", "105")
    attempt.answer("W", "113.6")  # π·10.5³/32
    attempt.answer("section", "110")
    assert (attempt.result("W").verdict, attempt.typed["W"]) == ("wrong", "113.6")
    attempt.answer("section", "105")
    assert attempt.result("W").verdict == "correct"
    assert attempt.tally.outcomes["W"] == "first"


def test_a_changed_tolerance_judges_everything_again_and_is_recorded():
    attempt = begun()
    attempt.answer("R_A", "42.9")
    attempt.adopt(judging(Settings(tolerance=0.03)))
    assert verdicts(attempt) == verdicts(replay(attempt.journal.path)) == {"R_A": "correct"}


def test_a_sheet_is_not_excused_by_an_earlier_wrong_try():
    attempt = begun(mode="check")
    attempt.answer("R_B", "77")
    assert [line.result.verdict for line in attempt.check_sheet("R_A = 38")] == ["wrong"]
    assert verdicts(replay(attempt.journal.path)) == {"R_A": "wrong"}


def test_two_windows_on_one_attempt_lose_nothing_and_see_each_other():
    first = begun()
    first.answer("Q_q", "100")
    second = replay(first.journal.path)
    first.answer("R_B", "73")
    second.answer("R_A", "42")
    first.answer("Q_1", "-15")
    second.catch_up()
    for attempt in (first, second, replay(first.journal.path)):
        assert [event.step for event in attempt.history] == ["Q_q", "R_B", "R_A", "Q_1"]
