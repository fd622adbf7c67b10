import pytest

from lessons.catalogue import load
from lessons.notation import Notation
from lessons.problem.problem import read_problem
from lessons.variants.apply import apply_variant
from tests.lessons.common.rods.sheets import assert_values, changed, judged, not_passed


def test_the_stepped_bar_of_the_interface_has_its_stated_values():
    problem = load("bar/stepped")
    assert_values(problem, "kN", N_1=30, N_2=-10, N_3=20)
    assert_values(problem, "MPa", sigma_max=50)
    assert_values(problem, "mm", u_end=0.1875)


def test_example_a1_matches_the_exact_column():
    problem = load("bar/example-1")
    assert_values(problem, "N", G_1=377.30, G_2=188.65, G_3=1131.90, N_2_end=565.95, N_3_end=51697.85)
    assert_values(problem, "MPa", sigma_2_end=1.1319, sigma_max=51.6979)
    assert_values(problem, "mm", 1e-5, dl_3=3.83489, delta_I=3.85847, u_A=3.86319)
    assert_values(problem, "mm", dl_2=0.023581)


def test_gravity_is_9_81_unless_the_problem_says_otherwise():
    problem = changed("bar/example-1", weight={"density": 7700, "dir": "left"})
    assert_values(problem, "N", 1e-6, G_1=377.685, N_3_end=51699.58)
    assert judged(problem, "G_1 = 377.3 N")["G_1"].verdict == "correct"


def test_the_printed_a1_is_caught_at_its_elongations():
    results = judged(
        load("bar/example-1"),
        "G_1 = 378 Н|G_2 = 189 Н|G_3 = 1132 Н|N_2_end = 567 Н|sigma_2_end = 1,13|N_3_end = 51,7·10³ Н|"
        "sigma_max = 51,7|dl_3 = 4,64 мм|dl_2 = 283·10⁻⁷ м|delta_I = 4,67",
    )
    assert not_passed(results) == {"dl_3": "wrong", "dl_2": "wrong", "delta_I": "follows"}
    assert (results["dl_2"].cause, results["dl_3"].cause) == ("weight_without_half", None)


def test_example_c5_matches_the_exact_column():
    problem = load("bar/example-2")
    assert_values(problem, "mm2", A_1=314.159, A_2=1256.637, A_3=706.858)
    assert_values(problem, "kN", N_1=40, N_2=-20, N_3=-20, N_4=60, N_5=20, N_6=100)
    stresses = (127.324, -63.662, -15.915, 47.746, 28.294, 141.471)
    assert_values(problem, "MPa", **{f"sigma_{n}": value for n, value in enumerate(stresses, 1)})
    changes = (0.60630, -0.30315, -0.11368, 0.11368, 0.26947, 0.67367)
    assert_values(problem, "mm", **{f"dl_{n}": value for n, value in enumerate(changes, 1)})
    assert_values(problem, "mm", dl_total=1.24629, u_A=1.24629)


def test_the_printed_c5_is_caught_at_its_last_segment():
    results = judged(
        load("bar/example-2"),
        "A_1 = 314|A_2 = 1256|A_3 = 706|N_1 = 40|N_2 = -20|N_3 = -20|N_4 = 60|N_5 = 20|N_6 = 100|dl_1 = 0,60|"
        "dl_2 = -0,30|dl_3 = -0,11|dl_4 = 0,11|dl_5 = 0,27|dl_6 = 0,65|dl_total = 1,22",
    )
    assert not_passed(results) == {"dl_6": "wrong", "dl_total": "follows"}
    assert not_passed(judged(load("bar/example-2"), "S_1 = 341")) == {"A_1": "wrong"}


@pytest.mark.parametrize("line", ["N_BC = -20", "σ_AB = 127,3", "Δlполн = 1,246", "ΣΔl = 1,246", "R = 100"])
def test_the_names_used_on_paper_are_understood(line):
    assert [result.verdict for result in judged(load("bar/example-2"), line).values()] == ["correct"]


def test_a_brittle_bar_is_judged_by_its_smaller_tension():
    problem = load("bar/cast-iron")
    assert_values(problem, "MPa", sigma_max=100, sigma_max_t=50, sigma_max_c=100, sigma_allow_t=60)
    assert_values(problem, "", safety=3.6)
    weaker = changed("bar/cast-iron", design={"allowable_tension": 40, "allowable_compression": 200})
    assert not not_passed(judged(weaker, "strength = нет"))


def test_design_takes_the_allowable_of_each_sign():
    design = {"task": "design", "allowable_tension": 40, "allowable_compression": 200}
    problem = changed("bar/cast-iron", design=design)
    assert_values(problem, "cm2", A_req=30 / 4, A_1=15)
    assert judged(problem, "A_req = 1.5")["A_req"].cause == "other_allowable"


def test_one_scheme_serves_all_three_tasks_of_its_table():
    # N = 3P, −P, 2P on areas 2A, 2A, A: the last segment governs.
    scheme = load("bar/b-axial-1")
    assert_values(apply_variant(scheme, variant="1"), "kN", P_allow=6 * 9 / 2)
    assert_values(apply_variant(scheme, variant="2"), "cm2", A_req=2 * 15 / 8)
    assert_values(apply_variant(scheme, variant="4"), "MPa", sigma_max=2 * 100 / 8)
    sheet = "N_1 = 3P|critical = CD|[P] = 27|u_max = 0.63|stiffness = no"
    assert not not_passed(judged(apply_variant(scheme, variant="1"), sheet))


def test_a_rounded_area_is_carried_and_a_smaller_one_is_told_its_stress():
    problem = apply_variant(load("bar/b-axial-1"), variant="2")
    assert not not_passed(judged(problem, "A = 4|sigma_3 = 75"))
    assert "100 MPa" in judged(problem, "A = 3")["A"].message.of("en")


def test_each_step_of_a_hanging_rod_is_sized_for_what_hangs_below_and_for_its_own_weight():
    problem = load("bar/mine-rod")
    lower = 100e3 / (60e6 - 78e3 * 100)
    upper = (100e3 + 78e3 * 100 * lower) / (60e6 - 78e3 * 100)
    assert_values(problem, "m2", A_2_req=lower, A_1_req=upper)
    assert judged(problem, "A_2_req = 16.67")["A_2_req"].cause == "own_weight_missing"
    assert "107.8 MPa" in judged(problem, "A_2 = 10")["A_2"].message.of("en")


def test_a_heavy_bar_between_clamps_sags_most_in_its_middle():
    problem = read_problem(
        {
            "kind": "bar",
            "E": "100 MPa",
            "fixed": ["left", "right"],
            "portions": [{"length": 4, "area": "1 m2"}],
            "weight": {"unit_weight": 25, "dir": "right"},
        }
    )
    assert_values(problem, "kN", R_A=-50, N_1_end=-50)
    assert_values(problem, "m", x0_1=2, u_max=25e3 * 4**2 / (8 * 100e6))
    assert not not_passed(judged(problem, "N_1 = 50 - 25x|sigma_1 = -0.05 + 0.025x"))


def test_from_a_clamp_on_the_right_displacements_may_be_counted_either_way_but_not_both():
    problem = load("bar/example-2")
    assert not not_passed(judged(problem, "u_F = -0.674|u_A = -1.246"))
    assert not_passed(judged(problem, "u_F = -0.674|u_A = 1.246")) == {"u_A": "wrong"}


@pytest.mark.parametrize(
    ("problem_id", "letter", "shown"), [("2", "S", "S₁"), ("2", "F", "F₁"), ("1", "F", "A₁")]
)
def test_the_area_letter_is_a_setting_unless_a_force_has_it(problem_id, letter, shown):
    assert load(f"bar/example-{problem_id}").worksheet(notation=Notation(area=letter)).symbol("A_1") == shown
