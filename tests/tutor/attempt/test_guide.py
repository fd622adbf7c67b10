import pytest

from lessons import catalogue
from lessons.topic import kinds
from lessons.worksheet.forms import typed_answer
from tests.tutor.attempt.attempts import begun, round_bar, span
from tutor.attempt.attempt import replay
from tutor.attempt.guide import Guide, Walk


def after(guide, *lines):
    for line in lines:
        guide.submit(line)
    return guide.step and guide.step.id


def at(step_id, problem=None):
    walk = Walk(begun(problem or span()))
    walk.go_to(step_id)
    return walk


def test_the_walk_leaves_out_optional_steps_and_waits_at_a_wrong_one():
    walk = Walk(begun(span()))
    assert walk.step.id == "sum_M_A"
    assert after(walk, "6 R_B - 24 = 0", "5") == "R_B"
    assert after(walk, "4") == "sum_M_B"


def test_a_rough_answer_is_asked_again_but_may_be_left():
    walk = Walk(begun(span(force=13)))
    assert after(walk, "6 R_B = 26", "4") == "R_B"
    assert walk.first_open().id == "sum_M_B"


def test_a_result_typed_ahead_closes_its_small_steps():
    walk = Walk(begun(span()))
    assert after(walk, "Rb = 4") == "sum_M_B"
    assert Walk(replay(walk.attempt.journal.path)).step.id == "sum_M_B"


def test_a_wrong_result_after_a_skip_goes_back_to_the_small_steps():
    walk = Walk(begun(span()))
    walk.go_to(walk.result_ahead.id)
    assert after(walk, "7") == "sum_M_A"


def test_answering_another_step_keeps_the_question_open():
    assert after(Walk(begun(span())), "Q_1 = 8") == "sum_M_A"


@pytest.mark.parametrize(
    ("step", "line"),
    [("W_req", "W = 100"), ("M_1_end", "M_1 = 16"), ("sum_Y", "R_A = 12 - R_B"), ("R_B", "R_B = 24/6 = 4")],
)
def test_a_name_at_the_start_of_a_right_answer_does_not_send_it_to_another_step(step, line):
    event = at(step, round_bar()).submit(line)
    assert (event.step, event.result.verdict) == (step, "correct")


def test_an_option_is_picked_by_its_number():
    walk = Walk(begun("beam/example-5"))
    walk.submit("2")
    assert walk.attempt.checker.picks["approach"] == "free-end"


def test_the_small_steps_of_a_mastered_skill_open_only_after_a_wrong_result():
    walk = Walk(begun(span()), mastered={"equilibrium"})
    assert walk.step.id == "R_B"
    assert after(walk, "4") == "R_A"
    assert after(walk, "9") == "sum_M_B"


def test_a_missing_choice_is_asked_for_and_the_waiting_answer_is_then_judged():
    guide = Guide(begun(round_bar(), "check"))
    assert after(guide, "W = 113.6") == "section"
    event = guide.submit("105")
    assert (event.step, event.result.verdict) == ("W", "correct")
    assert guide.attempt.tally.outcomes["W"] == "first"


@pytest.mark.parametrize("kind", kinds())
@pytest.mark.parametrize("fluent", [False, True])
def test_every_kind_is_walked_to_the_end_with_or_without_small_steps(kind, fluent):
    attempt = begun(next(iter(catalogue.paths(kind))))
    walk = Walk(attempt, {step.skill.id for step in attempt.sheet.steps} if fluent else ())
    while step := walk.step:
        event = walk.submit(typed_answer(step, attempt.sheet.exact))
        assert (event.step, event.result.verdict) == (step.id, "correct")
    assert attempt.finished
    assert replay(attempt.journal.path).finished


def test_a_step_that_names_the_default_choice_waits_for_the_students_own():
    for guide in (Walk(begun()), Guide(begun())):
        guide.go_to("W")
        assert guide.step.id == "section"
        assert guide.neighbour(1).id == "sigma_max"
        assert after(guide, "45") == "W"
        assert "45" in guide.step.prompt.of("en")


def test_an_answer_to_a_withheld_step_is_still_judged():
    assert Guide(begun()).submit("W = 953").result.verdict == "correct"


def test_a_second_trial_is_not_shown_while_the_first_is_open():
    walk = Walk(begun("gear-shaft/example-2"))
    assert walk.stages()[-1].id == "trial-1"
    walk.go_to("d_2")
    assert walk.step.stage == "trial-1"
    while walk.step.stage == "trial-1":
        walk.submit(typed_answer(walk.step, walk.attempt.sheet.exact))
    assert walk.step.stage == "trial-2"
    assert "trial-2" in [stage.id for stage in walk.stages()]


def test_a_reaction_restated_at_the_check_is_not_a_wrong_equation():
    walk = Walk(begun())
    assert after(walk, "R_B = 73", "R_A = 42") == "sum_Y"
    event = walk.submit("R_A = 42 кН")
    assert (event.step, event.result.verdict, walk.step.id) == ("R_A", "correct", "sum_Y")
    event = walk.submit("R_A = 15 + 100 - R_B")
    assert (event.step, event.result.verdict) == ("sum_Y", "correct")
