from lessons.problem.problem import Problem, read_problem
from lessons.topic import kinds
from tests.tutor.attempt.attempts import begun, span
from tutor.progress.advice import advice, next_level
from tutor.progress.digest import digests, unreadable
from tutor.progress.skills import mastered, recurring_mistakes, skills
from tutor.progress.study import record_theory
from tutor.storage.student import Student


def attempts():
    return digests(Student.named())


def solve_reactions(force, *, slip=False, problem_id="span"):
    attempt = begun(read_problem(span(force, stop_after="reactions").raw, problem_id))
    if slip:
        attempt.answer("R_B", f"-{force}/3")
    attempt.check_sheet(f"R_B = {force}/3\nR_A = 2*{force}/3\nsum_Y: R_A + R_B = {force}")
    return attempt


def test_each_step_counts_once_by_the_most_help_that_it_needed():
    attempt = begun()
    attempt.answer("R_B", "73")
    attempt.answer("R_B", "1")
    attempt.answer("R_A", "1")
    attempt.hint("R_A")
    attempt.answer("R_A", "42")
    attempt.answer("H_A", "(")
    (reactions,) = skills(attempts(), "beam")
    assert reactions.title.of("ru") == "Опорные реакции"
    assert [outcome for outcome, _ in reactions.history] == ["first", "hinted"]


def test_five_right_in_a_row_master_a_skill_and_one_slip_loses_it():
    solve_reactions(3), solve_reactions(6)
    assert not mastered(Student.named(), "beam")
    solve_reactions(9)
    assert mastered(Student.named(), "beam") == {"reactions"}
    solve_reactions(12, slip=True)
    assert not mastered(Student.named(), "beam")


def test_repeating_one_problem_masters_nothing():
    for _ in range(4):
        solve_reactions(3)
    assert not mastered(Student.named(), "beam")


def test_a_mistake_recurs_from_its_second_step():
    solve_reactions(3, slip=True)
    assert not recurring_mistakes(attempts())
    solve_reactions(6, slip=True)
    ((title, count),) = recurring_mistakes(attempts())
    assert ("sign" in title.of("en").lower(), count) == (True, 2)


def test_advice_leads_from_theory_through_an_example_to_practice():
    def first():
        return advice(Student.named(), attempts())[0]

    assert (first().do, first().kind) == ("theory", kinds()[0])
    record_theory(Student.named(), "beam")
    assert (first().do, first().kind) == ("example", "beam")
    begun().answer("R_B", "73")
    assert first().do == "finish"
    solve_reactions(3)
    assert (first().do, first().level) == ("practise", 1)
    solve_reactions(6, slip=True), solve_reactions(9, slip=True)
    assert (first().do, first().skill.id) == ("theory", "reactions")


def test_a_level_is_passed_by_a_practice_problem_with_few_slips():
    solve_reactions(3, slip=True, problem_id="beam/practice-1-1")
    assert next_level(attempts(), "beam") == 1
    solve_reactions(6, problem_id="beam/practice-1-2")
    assert next_level(attempts(), "beam") == 2


def test_progress_solves_nothing_and_passes_over_a_file_that_it_cannot_read(monkeypatch):
    path = solve_reactions(3).journal.path
    path.with_name("newer.jsonl").write_text('{"format": 2}\n')
    monkeypatch.delattr(Problem, "worksheet")
    assert [digest.finished for digest in attempts()] == [True]
    assert "newer Epura" in unreadable(Student.named())[0].of("en")
