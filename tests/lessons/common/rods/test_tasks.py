"""Design and allowable load use a limit up exactly, and faults of a problem are named with their key."""

from random import Random

import pytest

from lessons.problem.faults import ProblemError, path_text
from lessons.problem.problem import read_problem
from lessons.topic import topic
from tutor.checking.checker import Checker

BAR = {
    "kind": "bar",
    "E": "200 GPa",
    "fixed": ["left"],
    "portions": [{"length": 1, "area": "4 cm2"}, {"length": 1, "area": "2 cm2"}],
    "loads": [{"name": "P", "force": 30, "at": 1, "dir": "right"}],
}
SHAFT = {
    "kind": "shaft",
    "portions": [{"length": 1, "diameter": "50 mm"}],
    "loads": [{"power": 5, "at": 0, "role": "driving"}, {"power": 5, "at": 1, "role": "driven"}],
    "omega": 10,
}
DESIGN = {"task": "design", "allowable_stress": 100}


@pytest.mark.parametrize("kind", ["bar", "shaft"])
def test_the_required_size_or_the_allowable_load_brings_one_condition_to_its_limit(kind):
    met = set()
    for seed in range(80):
        problem = read_problem(topic(kind).generate(Random(seed), 2 + seed % 2))
        design, sheet = problem.data.design, problem.worksheet()
        if design is None or design.task == "check":
            continue
        unrounded = {s.id: sheet.exact[f"{s.id}_req"] for s in sheet.steps if f"{s.id}_req" in sheet.by_id}
        exact = problem.worksheet(unrounded).exact
        allowable = design.allowable_stress or design.limit_stress / design.safety_factor
        shares = [exact["sigma_max" if kind == "bar" else "tau_max"] / allowable]
        if kind == "shaft" and design.allowable_twist:
            shares.append(exact["theta_max"] / design.allowable_twist)
        assert max(shares) == pytest.approx(1)
        met.add((design.task, len(problem.data.fixed) == 2))
    assert len(met) == 4


@pytest.mark.parametrize("task", ["design", "separate", "allowable-load"])
def test_with_self_weight_the_critical_section_just_reaches_the_allowable_stress(task):
    for seed in range(30):
        random = Random(seed)
        sizes = [{} if task == "separate" else {"area": f"{random.randint(5, 20)} cm2"} for _ in range(3)]
        ways = ("left", "right")
        raw = BAR | {
            "fixed": [random.choice(ways)],
            "portions": [{"length": 20} | size for size in sizes],
            "loads": [
                {"force": random.uniform(5, 50), "at": at, "dir": random.choice(ways)} for at in (0, 30, 60)
            ],
            "weight": {"density": 7800, "dir": random.choice(ways)},
            "design": {"task": "design" if task == "separate" else task, "allowable_stress": 40},
        }
        exact = read_problem(raw).worksheet().exact
        portions = ((1,), (2, 3), (4,)) if task == "separate" else ((1, 2, 3, 4),)
        for numbers in portions:
            stresses = (exact[f"sigma_{number}_{end}"] for number in numbers for end in ("start", "end"))
            assert max(map(abs, stresses)) == pytest.approx(40e6)


@pytest.mark.parametrize(
    ("equation", "verdict", "cause"),
    [
        ("30*1/2 + R_C*(1/2 + 1) = 0", "correct", None),
        ("(P + R_C)*l_1/(E*A_1) + R_C*l_2/(E*A_2) = 0", "correct", None),
        ("(30 + R_C)*1/4 + R_C*1/2 = 0", "correct", None),
        ("R_A/4 + (R_A + 30)/2 = 0", "correct", None),
        ("R_A*1/4 = R_C*1/2", "correct", None),
        ("Δl1 + Δl2 = 0", "correct", None),
        ("N_1*l_1/(E*A_1) + N_2*l_2/(E*A_2) = 0", "correct", None),
        ("N1/4 + N2/2 = 0", "correct", None),
        ("N1 + N2 = 0", "wrong", "stiffness_ignored"),
        ("dl_1 = dl_2", "wrong", None),
        ("30*1 + R_C*2 = 0", "wrong", "stiffness_ignored"),
        ("R_A + R_C + 30 = 0", "wrong", None),
    ],
)
def test_compatibility_may_be_written_from_either_clamp_or_from_both(equation, verdict, cause):
    result = Checker(read_problem(BAR | {"fixed": ["left", "right"]})).check("compatibility", equation)
    assert result.verdict == verdict
    assert cause is None or result.cause == cause


def test_two_clamps_share_a_force_by_stiffness_and_answer_to_the_letters_used_on_paper():
    checker = Checker(read_problem(BAR | {"fixed": ["left", "right"]}))
    assert [checker.check_line(line).verdict for line in ("R_B = -10", "R_A = -20")] == ["correct"] * 2


@pytest.mark.parametrize(
    ("raw", "key", "words"),
    [
        (BAR | {"portions": []}, "portions", "At least one"),
        (BAR | {"loads": []}, "loads", "at least one load"),
        (BAR | {"fixed": []}, "fixed", "out of balance by 30 kN"),
        (BAR | {"loads": [{"force": 1, "at": 3, "dir": "left"}]}, "loads[1].at", "outside"),
        (BAR | {"portions": [{"length": 1}]}, "portions[1].area", "Give the size"),
        (BAR | {"portions": [{"length": 1, "area": 4}]}, "portions[1].area", "unit"),
        (
            BAR | {"portions": [{"length": 1, "area": "1 cm2", "diameter": "1 cm"}]},
            "portions[1].area",
            "either",
        ),
        (
            BAR | {"portions": [{"length": 1, "diameter": "1 cm", "bore": "2 cm"}]},
            "portions[1].bore",
            "smaller",
        ),
        (BAR | {"design": {"task": "design"}}, "design.allowable_stress", "needed"),
        (BAR | {"design": {"allowable_tension": 40}}, "design", "the other too"),
        (BAR | {"design": {"safety_factor": 2}}, "design.safety_factor", "limit_stress"),
        (BAR | {"design": DESIGN, "portions": [{"length": 1}] * 2}, "portions[2]", "zero"),
        (
            BAR | {"design": DESIGN, "portions": [{"length": 2}], "fixed": ["left", "right"]},
            "portions[1].area",
            "proportion",
        ),
        (
            BAR | {"design": DESIGN, "weight": {"dir": "left", "density": 1}, "fixed": ["left", "right"]},
            "design.task",
            "one clamp",
        ),
        (BAR | {"weight": {"dir": "left"}}, "weight.density", "one of"),
        (
            BAR | {"design": DESIGN, "weight": {"dir": "right", "density": 1e7}},
            "portions[1].length",
            "uses up",
        ),
        (
            BAR | {"design": {"task": "allowable-load"}, "weight": {"dir": "left"}, "loads": []},
            "loads",
            "at least one",
        ),
        (SHAFT | {"speed": 100}, "speed", "one of"),
        (SHAFT | {"find": [{"name": "w", "at": 1, "dir": "left"}]}, "G", "modulus G"),
        (SHAFT | {"loads": SHAFT["loads"][:1]}, "fixed", "out of balance by 500 N·m"),
        (
            SHAFT | {"fixed": "left", "loads": [*SHAFT["loads"], {"balancing": True, "at": 1}]},
            "loads",
            "no clamp",
        ),
        (
            BAR | {"weight": {"dir": "left", "density": 1}, "loads": [BAR["loads"][0] | {"name": "G_1"}]},
            "loads",
            "G_1",
        ),
    ],
)
def test_a_faulty_problem_names_its_key_and_cause(raw, key, words):
    with pytest.raises(ProblemError) as caught:
        read_problem(raw).worksheet()
    assert path_text(caught.value.path) == key
    assert words in caught.value.message.of("en")


@pytest.mark.parametrize("raw", [BAR, SHAFT])
def test_a_rod_can_be_sketched_before_it_has_loads_or_sizes(raw):
    problem = read_problem(raw | {"loads": [], "fixed": [], "portions": [{"length": 2}]})
    assert problem.topic.sketch(problem.data).span == (0, 2)
