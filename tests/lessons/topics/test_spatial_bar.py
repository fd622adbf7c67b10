import math
from random import Random

import numpy as np
import pytest
from pytest import approx

from lessons import catalogue
from lessons.figures import Dot, Ordinates
from lessons.notation import Notation
from lessons.problem.faults import ProblemError
from lessons.problem.problem import read_problem
from lessons.worksheet.sheet import View
from solvers.rectangle_torsion import coefficients
from tests.lessons.topics.spatial_reference import Statics, finite_elements, six_forces
from tutor.checking.checker import Checker
from tutor.drawing import draw

WORDS = ("+x", "-x", "+y", "-y", "+z", "-z")
DESIGN = {"allowable_stress": 160}
SEEDS = range(16)


def bar(segments, loads, **keys):
    return {"kind": "spatial-bar", "segments": segments, "loads": loads, **keys}


def segment(to, direction, length, section="circle", **keys):
    return {"to": to, "dir": direction, "length": length, "section": section, **keys}


def load(kind, size, at, direction):
    places = {"from": at[0], "to": at[1]} if kind == "distributed" else {"at": at}
    return {"name": f"{kind[0]}{at}{direction[1]}", kind: size, "dir": direction, **places}


def random_bar(seed):
    """Each axis is travelled one way only, so the bar never meets itself."""
    random = Random(seed)
    nodes, ways = "ABCDEF"[: random.randint(3, 6)], [random.choice("+-") + axis for axis in "xyz"]
    shapes = ("circle", "ring", "rectangle", "square")
    segments = [
        segment(
            to, random.choice(ways), random.randint(4, 20) / 10, random.choice(shapes), h_over_b=1 + seed / 7
        )
        for to in nodes[1:]
    ]
    spots = [("force", nodes[-1]), ("force", random.choice(nodes[:-1])), ("couple", random.choice(nodes))]
    spots.append(("distributed", "".join(sorted(random.sample(nodes, 2)))))
    loads = [load(kind, random.choice((-7, -3, 2, 5)), at, random.choice(WORDS)) for kind, at in spots]
    loads.append(load("couple", 1, nodes[-1], "+x") | {"name": "m"})
    find = [{"name": "u", "at": nodes[-1], "dir": "total"}, {"name": "v", "at": nodes[-2], "dir": "-z"}]
    return bar(segments, loads, design=DESIGN, find=find)


def sides(sheet, number, written):
    """Along the segment's x and y."""
    if written["section"] == "square":
        return (sheet.exact[f"a_{number}"],) * 2
    width = sheet.exact[f"b_{number}"]
    return (width * written["h_over_b"], width)[
        :: 1 if sheet.by_id[f"long_side_{number}"].choice.pick == "x" else -1
    ]


def inertias(sheet, number, written):
    if written["section"] in ("circle", "ring"):
        size, bore = ("d", 0) if written["section"] == "circle" else ("D", 0.8)
        axial = math.pi * sheet.exact[f"{size}_{number}"] ** 4 * (1 - bore**4) / 64
        return axial, axial, 2 * axial
    x, y = sides(sheet, number, written)
    short, long = sorted((x, y))
    return x * y**3 / 12, y * x**3 / 12, coefficients(long / short).beta * long * short**3


@pytest.mark.parametrize("seed", SEEDS)
def test_random_bars_agree_with_pynite(seed):
    raw = random_bar(seed)
    sheet, segments = read_problem(raw).worksheet(), raw["segments"]
    values = sheet.exact
    model = finite_elements(raw, [inertias(sheet, n, written) for n, written in enumerate(segments, 1)])
    clamp, tip, inner = (model.nodes[name] for name in ("A", *(find["at"] for find in raw["find"])))
    moved = [getattr(tip, f"D{axis}")["Combo 1"] for axis in "XYZ"]
    close = {"rel": 1e-3, "abs": 1e-9 + 1e-5 * math.hypot(*moved)}
    assert [values[step] for step in ("u_X", "u_Y", "u_Z", "u", "v")] == approx(
        [*moved, math.hypot(*moved), -inner.DZ["Combo 1"]], **close
    )
    for axis in "XYZ":
        expected = [getattr(clamp, f"Rxn{kind}{axis}")["Combo 1"] for kind in "FM"]
        assert [values[f"R_{axis}"], values[f"MR_{axis}"]] == approx(expected, rel=1e-3, abs=0.1)
    for index, written in enumerate(segments):
        on_member = model.members[str(index)].F().ravel()
        for end, wrench in (("start", -on_member[:6]), ("end", on_member[6:])):
            for name, expected in six_forces(written["dir"], wrench[:3], wrench[3:]).items():
                assert values[f"{name}_{index + 1}_{end}"] == approx(expected, rel=1e-3, abs=0.1)


@pytest.mark.parametrize("seed", SEEDS)
def test_every_route_agrees_with_vector_statics_and_no_section_is_overstressed(seed):
    raw = random_bar(seed)
    sheet, statics = read_problem(raw).worksheet(), Statics(raw)
    for index, written in enumerate(raw["segments"]):
        number, position = index + 1, 0.3 * written["length"]
        for name, expected in statics.at(index, position).items():
            step = sheet.by_id[f"{name}_{number}"]
            found = [sheet.exact.along(step, route, position) for route in step.routes]
            assert found == approx([expected] * 2, abs=1e-6)
        if written["section"] in ("rectangle", "square"):
            along = (statics.at(index, x) for x in np.linspace(0, written["length"], 21))
            sampled = max(eight_point_stress(forces, *sides(sheet, number, written)) for forces in along)
            steps = {f"sigma_eq_{number}", f"sigma_eq_{number}_other"} & sheet.by_id.keys()
            reported = max(sheet.exact[step] for step in steps)
            assert sampled * (1 - 1e-6) <= reported <= min(sampled * 1.01, 160.001e6)


def eight_point_stress(forces, along_x, along_y):
    short, long = sorted((along_x, along_y))
    alpha, _, eta = coefficients(long / short)
    found = []
    for x in (-along_x / 2, 0, along_x / 2):
        for y in (-along_y / 2, 0, along_y / 2):
            bending = 12 * (forces["Mx"] * y / along_y**2 + forces["My"] * x / along_x**2)
            share = 0 if bool(x) == bool(y) else 1 if 2 * abs(x + y) == short else eta
            shear = share * forces["Mk"] / (alpha * long * short**2)
            found.append(math.sqrt(((bending + forces["N"]) / (short * long)) ** 2 + 3 * shear**2))
    return max(found)


@pytest.mark.parametrize("seed", range(5))
def test_turning_or_mirroring_the_bar_changes_no_size_or_total_displacement(seed):
    raw = random_bar(seed)
    mirrored = random_bar(seed)
    for item in (*mirrored["segments"], *mirrored["loads"]):
        # x and y change places: a mirror image, in which a couple's vector also reverses.
        sign = "+-"[item["dir"][0] == "+"] if "couple" in item else item["dir"][0]
        item["dir"] = sign + "yxz"["xyz".index(item["dir"][1])]
    first, second = (read_problem(each).worksheet() for each in (raw, mirrored))
    steps = ["u", *(step.id for step in first.steps if step.id.endswith("_req"))]
    assert [second.exact[step] for step in steps] == approx([first.exact[step] for step in steps])


def test_a_size_that_suits_bending_but_fails_in_torsion_leads_to_a_second_trial():
    checker = Checker(catalogue.load("spatial-bar/strong-torsion"))
    assert "b_1_t2" not in checker.sheet.by_id
    checker.check("long_side_1", "y")
    # Bending alone: ∛(6·(1 + 2/2)/(2·160 000)) m = 33.5 mm.
    lines = [
        "b_1_req = 33,5",
        "b_1 = 34",
        "strength_1 = нет",
        "b_1_t2 = 40",
        "b_1_t2 = 52",
        "strength_1_t2 = да",
    ]
    results = [checker.check_line(line) for line in lines]
    assert [result.verdict for result in results] == ["correct"] * 3 + ["wrong"] + ["correct"] * 2
    assert results[3].cause == "size_rounded_down"
    assert checker.sheet.exact["tau_1_VI_t2"] == approx(6e3 / (0.2459 * 2 * 0.052**3), rel=1e-3)


def test_an_end_that_torsion_stresses_as_much_is_accepted_as_critical():
    checker = Checker(catalogue.load("spatial-bar/strong-torsion"))
    assert checker.check("critical_1", "B").verdict == "correct"
    assert checker.check("b_1_req", "33,5").verdict == "correct"


def test_a_rectangle_may_lie_the_weak_way_but_is_told_so():
    checker = Checker(catalogue.load("spatial-bar/oblique-bending"))
    result = checker.check("long_side_1", "x")
    assert (result.verdict, result.cause) == ("correct", "wasteful")
    assert checker.sheet.exact["b_1_req"] == approx(math.cbrt(6 * (9e3 + 3e3 / 2) / (2 * 160e6)))


def test_a_peak_under_a_distributed_load_is_the_critical_section():
    loads = [load("distributed", 4, "AB", "-z"), load("force", 4, "B", "+z")]
    sheet = read_problem(bar([segment("B", "+y", 2)], loads, design=DESIGN)).worksheet()
    assert sheet.by_id["critical_1"].choice.pick == "inside"
    assert [sheet.exact[step] for step in ("z0_Mx_1", "Mx_1_peak", "M_eq_1")] == approx([1, 2e3, 2e3])


def test_the_end_with_less_bending_is_checked_too_when_torsion_makes_it_worse():
    loads = [load("couple", 10, "B", "+z"), load("couple", 5, "B", "+x"), load("force", 1, "B", "+y")]
    loads.append(load("force", 5, "B", "+x"))
    raw = bar([segment("B", "+z", 0.9, "square", size="90 mm")], loads, design=DESIGN)
    sheet = read_problem(raw).worksheet()
    assert sheet.by_id["critical_1"].choice.pick == "A"
    assert sheet.exact["sigma_eq_1_other"] == approx(eight_point_stress(Statics(raw).at(0, 0.9), 0.09, 0.09))


@pytest.mark.parametrize(
    ("section", "kind", "step", "expected"),
    [
        ("circle", "force", "d_1_req", math.sqrt(4 * 5e3 / (math.pi * 160e6))),
        ("ring", "force", "D_1_req", math.sqrt(4 * 5e3 / (math.pi * 0.36 * 160e6))),
        ("rectangle", "force", "b_1_req", math.sqrt(5e3 / (2 * 160e6))),
        ("circle", "couple", "d_1_req", math.cbrt(16 * math.sqrt(3) * 5e3 / (math.pi * 160e6))),
        ("square", "couple", "a_1_req", math.cbrt(math.sqrt(3) * 5e3 / (0.2082 * 160e6))),
    ],
)
def test_a_segment_that_does_not_bend_is_sized_by_what_it_carries(section, kind, step, expected):
    segments = [segment("B", "+z", 1, section), segment("C", "+y", 1)]
    find = [{"name": "w", "at": "C", "dir": "total"}]
    sheet = read_problem(bar(segments, [load(kind, 5, "B", "+z")], design=DESIGN, find=find)).worksheet()
    assert sheet.exact[step] == approx(expected, rel=1e-4)
    assert any("BC carries no load" in text.of("en") for text in sheet.conclusions)


def test_a_crank_of_given_size_deflects_as_the_closed_form_says():
    segments = [segment("B", "Y", 2, size="50 mm"), segment("C", "−X", 1, size="50 mm")]
    raw = bar(segments, [load("force", 1, "C", "-z")], find=[{"name": "w", "at": "C", "dir": "-z"}])
    inertia = math.pi * 0.05**4 / 64
    expected = 1e3 * ((2**3 + 1**3) / (3 * 2e11 * inertia) + 2 * 1**2 / (8e10 * 2 * inertia))
    assert read_problem(raw).worksheet().exact["w"] == approx(expected)


def test_notation_changes_the_sign_of_torque_and_no_result():
    problem = catalogue.load("spatial-bar/example-1")
    sheet = problem.worksheet(notation=Notation(torque_sign="inward", inertia="J", area="F"))
    assert (sheet.exact["Mk_1_start"], sheet.exact["Delta_D"]) == approx((-8e3, 0.0281054), rel=1e-5)
    assert [sheet.symbol(step) for step in ("Ix_2", "A_2")] == ["Jx₂", "F₂"]


ARM = segment("B", "+y", 1)


@pytest.mark.parametrize(
    ("keys", "cause", "path"),
    [
        ({"segments": []}, "from 1 to 12", ("segments",)),
        ({"segments": [ARM, segment("C", "-y", 0.5)]}, "BC runs into AB", ("segments", 1, "dir")),
        (
            {"segments": [ARM, segment("C", "+x", 1), segment("D", "-y", 0.5), segment("E", "-x", 2)]},
            "DE runs into AB",
            ("segments", 3, "dir"),
        ),
        ({"segments": [ARM, segment("A", "+x", 1)]}, "used twice", ("segments", 1, "to")),
        ({"segments": [segment("B", "up", 1)]}, "not one of", ("segments", 0, "dir")),
        (
            {"segments": [segment("B", "+y", 1, "ring", bore_ratio=1.5)]},
            "bore",
            ("segments", 0, "bore_ratio"),
        ),
        (
            {"segments": [segment("B", "+y", 1, "rectangle", h_over_b=0.5)]},
            "longer",
            ("segments", 0, "h_over_b"),
        ),
        ({"loads": []}, "at least one load", ("loads",)),
        ({"loads": [load("force", 1, "K", "+x")]}, "no node K", ("loads", 0, "at")),
        ({"loads": [load("distributed", 1, "BB", "+x")]}, "two different nodes", ("loads", 0, "to")),
        ({"loads": [load("force", 1, "B", "+x") | {"name": "G"}]}, "name G", ("loads", 0, "name")),
        ({"find": [{"name": "w", "at": "B", "dir": "+x"}]}, "give its size", ("segments", 0, "size")),
        ({"design": {"allowable_stress": 1e-5}}, "No size fits", ("segments", 0, "section")),
    ],
)
def test_an_impossible_bar_is_refused_with_the_cause(keys, cause, path):
    with pytest.raises(ProblemError) as refusal:
        read_problem(bar([ARM], [load("force", 1, "B", "+x")]) | keys).worksheet()
    assert cause in refusal.value.of("en")
    assert refusal.value.path == path


def figures_before(step_id):
    sheet = catalogue.load("spatial-bar/example-1").worksheet()
    order = list(sheet.by_id)
    view = View(sheet.exact, frozenset(order[: order.index(step_id)]), step_id)
    return {figure.id: figure for figure in sheet.draw(view)}


@pytest.mark.parametrize("entry", catalogue.entries("spatial-bar"), ids=lambda entry: entry.id)
def test_a_zero_ordinate_is_never_labelled_with_float_noise(entry):
    sheet = catalogue.load(entry.id).worksheet()
    items = [item for figure in sheet.draw(sheet.solved())[1:7] for item in figure.items]
    values = [value for item in items if isinstance(item, Ordinates) for _, value in item.values]
    assert min(abs(value) for value in values if value) > 0.01


def test_figures_show_no_open_answer():
    ordinates = [item for item in figures_before("Mx_2_start")["Mx"].items if isinstance(item, Ordinates)]
    assert [value for item in ordinates for _, value in item.values] == [5]
    dots = [item for item in figures_before("sigma_2_III")["sigma-2"].items if isinstance(item, Dot)]
    assert {dot.id for dot in dots if dot.label != dot.id} == {"I", "II"}


@pytest.mark.parametrize(
    ("figure", "words"),
    [
        ("scheme", "A B C D F1=5 F2=8 F3=6 X Y Z"),
        ("Mx", "−8 −6 5"),
        ("sigma-2", "I=−7.5 II=132 III=8.05 IV=−132 V=−69.7 VI=62.5 VII=70.2 VIII=−61.9"),
        ("tau-2", "I=0 V=42.1 VI=36.1"),
    ],
)
def test_a_figure_keeps_its_labels_in_half_of_a_small_screen(figure, words):
    picture = draw(figures_before("Delta")[figure], width=38, height=13, lang="en", glyphs="blocks").plain
    assert [word for word in words.split() if word not in picture] == []
