from itertools import pairwise
from random import Random

import pytest
from Pynite import FEModel3D

from solvers.vibration import SteppedBeam, course_amplification


def finite_elements(beam, stiffness_ratio):
    """Under a unit weight, with the thick portion's EJ equal to one."""
    model = FEModel3D()
    model.add_material("steel", 1, 1, 0.3, 0)
    for x in beam.points:
        model.add_node(str(x), x, 0, 0)
    for start, end in pairwise(beam.points):
        thin = (end <= beam.step) == beam.thin_at_clamp
        inertia = 1 / stiffness_ratio if thin else 1
        model.add_section(str(start), 1, inertia, inertia, 1)
        model.add_member(str(start), str(start), str(end), "steel", str(start))
    model.def_support("0.0", *[True] * 6)
    model.def_support(str(beam.prop), support_DY=True)
    model.add_node_load(str(beam.weight_at), "FY", -1)
    model.analyze_linear(check_stability=False, sparse=False)
    return model.nodes


@pytest.mark.parametrize("seed", range(12))
def test_the_stepped_beam_agrees_with_finite_elements(seed):
    random = Random(seed)
    prop, step, weight_at = (tenths / 10 for tenths in random.sample(range(2, 21), 3))
    beam, ratio = SteppedBeam(2.0, prop, step, weight_at, seed % 2 == 0), random.uniform(1.2, 5)
    nodes = finite_elements(beam, ratio)
    assert beam.prop_reaction(ratio) == pytest.approx(nodes[str(prop)].RxnFY["Combo 1"])
    assert beam.moment(0, ratio) == pytest.approx(-nodes["0.0"].RxnMZ["Combo 1"])
    assert beam.flexibility(ratio) == pytest.approx(-nodes[str(weight_at)].DY["Combo 1"])
    for x in beam.points:
        assert beam.axis(x, ratio)[0] == pytest.approx(nodes[str(x)].DY["Combo 1"], abs=1e-9)


def test_a_uniform_beam_with_a_central_weight_has_the_textbook_values():
    beam = SteppedBeam(1.0, 1.0, 0.3, 0.5)
    assert (beam.prop_reaction(1), beam.flexibility(1)) == pytest.approx((5 / 16, 7 / 768))


def test_damping_counts_only_near_resonance():
    assert [course_amplification(ratio) for ratio in (0.5, 1, 2)] == pytest.approx([4 / 3, 1 / 0.03, 1 / 3])
