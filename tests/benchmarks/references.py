"""`beam/example-1` in other solvers. Each finds the reactions and the moments, and returns R_B in kN."""

import sys


def anastruct():
    from anastruct import SystemElements

    system = SystemElements()
    for start, end in ((0, 2), (2, 5), (5, 7), (7, 12)):
        system.add_element([[start, 0], [end, 0]])
    system.add_support_hinged(2)
    system.add_support_roll(5)
    system.point_load(1, Fy=-15)
    system.moment_load(3, Tz=-10)
    system.q_load(-20, 4)
    system.solve()
    return abs(system.reaction_forces[5].Fy)


def pynite():
    from Pynite import FEModel3D

    model = FEModel3D()
    for name, x in (("C", 0), ("A", 2), ("B", 12)):
        model.add_node(name, x, 0, 0)
    model.add_material("steel", 2e8, 8e7, 0.25, 0)
    model.add_section("any", 1e-2, 1e-4, 1e-4, 1e-4)
    model.add_member("beam", "C", "B", "steel", "any")
    model.def_support("A", True, True, True, True, False, False)
    model.def_support("B", False, True, True, False, False, False)
    model.add_node_load("C", "FY", -15)
    model.add_member_pt_load("beam", "Mz", -10, 5)
    model.add_member_dist_load("beam", "Fy", -20, -20, 7, 12)
    model.analyze_linear(check_stability=False, sparse=False)
    model.members["beam"].min_moment("Mz")
    return model.nodes["B"].RxnFY["Combo 1"]


def symbeam():
    from symbeam import beam

    model = beam(12)
    model.add_support(2, "pin")
    model.add_support(12, "roller")
    model.add_point_load(0, -15)
    model.add_point_moment(5, -10)
    model.add_distributed_load(7, 12, -20)
    model.solve(output=False)
    return float(model.points[-1].reaction_force)


def sympy():
    from sympy.physics.continuum_mechanics.beam import Beam

    model = Beam(12, 1, 1)
    reactions = [model.apply_support(2, "pin"), model.apply_support(12, "roller")]
    model.apply_load(-15, 0, -1)
    model.apply_load(10, 5, -2)
    model.apply_load(-20, 7, 0, end=12)
    model.solve_for_reaction_loads(*reactions)
    model.bending_moment()
    return float(model.reaction_loads[reactions[1]])


REFERENCES = {"anaStruct": anastruct, "PyNiteFEA": pynite, "SymBeam": symbeam, "SymPy": sympy}

if __name__ == "__main__":
    print(REFERENCES[sys.argv[1]]())
