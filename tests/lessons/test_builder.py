import pytest

from lessons.problem.faults import ProblemError
from lessons.problem.problem import read_problem

DESIGN = {"allowable_stress": 160, "section": "i-beam"}


def test_a_load_cannot_take_the_name_of_another_given():
    load = {"name": "sigma_allow", "force": 10, "at": 2, "dir": "down"}
    beam = {
        "kind": "beam",
        "length": 2,
        "supports": [{"type": "fixed", "at": 0}],
        "loads": [load],
        "design": DESIGN,
    }
    with pytest.raises(ProblemError, match="sigma_allow"):
        read_problem(beam).worksheet()


def test_a_frame_takes_its_pinned_profile_even_where_none_suffices():
    frame = {
        "kind": "frame",
        "nodes": {"A": [0, 0], "B": [2, 0]},
        "members": [{"from": "A", "to": "B"}],
        "supports": [{"at": "A", "type": "fixed"}],
        "loads": [{"force": 256, "at": "B", "dir": "down"}],
        "design": DESIGN,
        "choices": {"section": "60"},
    }
    sheet = read_problem(frame).worksheet()
    # 512 kN·m on 2560 cm³.
    assert sheet.exact["sigma_max"] == pytest.approx(200e6)
    assert sheet.by_id["strength"].choice.pick == "no"
