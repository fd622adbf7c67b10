"""A student's mistakes on a vibrating beam, each worked out by a closed form with one rule broken."""

import math

from tests.simulation.injection import Injection


def shown(sheet, name):
    """A right earlier result, in the unit that the student writes it in."""
    return sheet.exact[name] / (sheet.by_id.get(name) or sheet.givens[name]).unit.scale


def wrong(step, value, cause, source=None):
    return Injection(step, f"{value:.5g}", cause, source)


def injections(problem, random):
    data, sheet = problem.data, problem.worksheet()
    yield from _redundant(data)
    yield from _motion(sheet, data)
    for point in "ABCDE":
        if f"n_R_{point}_1" in sheet.by_id:
            yield from _section(sheet, data, f"{point}_1")


def _redundant(data):
    prop, step, ratio = data.prop or data.length, data.fillet.at, data.fillet.diameter_ratio
    near, far = (prop**3 - (prop - step) ** 3) / 3, (prop - step) ** 3 / 3
    thin, thick = (near, far) if data.fillet.thin == "left" else (far, near)
    yield wrong("Q", data.load.weight / 1e3, "wrong_static_force")
    yield wrong("k", ratio**3, "wrong_power_of_ratio")
    yield wrong("delta_11", thin + thick, "stiffness_ratio_lost")
    yield wrong("delta_11", thin * ratio**4, "segment_left_out", "thick")
    yield wrong("delta_11", thin / ratio**4 + thick, "fraction_inverted")


def _motion(sheet, data):
    deflection, ratio = sheet.exact["delta_st_1"], sheet.exact["rho_1"]
    load, natural = data.load, math.sqrt(9.81 / deflection)
    yield wrong("J_thin_1", math.pi * (shown(sheet, "d_1") / 10) ** 4 / 32, "polar_for_axial")
    yield wrong("delta_st_1", deflection * 1e3 * (1 + load.amplitude / load.weight), "wrong_static_force")
    yield wrong("omega_1", natural**2, "root_left_out")
    yield wrong("omega_1", natural / math.tau, "hertz_for_rad_s")
    yield wrong("rho_1", natural / load.frequency, "fraction_inverted")
    yield wrong("beta_1", 1 / abs(1 - ratio), "frequency_ratio_not_squared")
    if "W_hole_1" in sheet.by_id:
        diameter = shown(sheet, "d_hole_1") / data.hole.diameter_ratio / 10
        yield wrong("W_hole_1", math.pi * diameter**3 / 32, "gross_section")
    if "k_sigma_clamp" in sheet.by_id:
        yield wrong(
            "k_sigma_clamp", 1 + shown(sheet, "q") * shown(sheet, "alpha_clamp"), "whole_factor_scaled"
        )


def _section(sheet, data, end):
    mean, amplitude, overall = (shown(sheet, f"{name}_{end}") for name in ("sigma_m", "sigma_a", "K"))
    endurance, share = shown(sheet, "sigma_m1"), shown(sheet, "psi_sigma")
    forces = data.load.amplitude / data.load.weight
    yield wrong(f"sigma_a_{end}", forces * mean, "amplification_left_out")
    yield wrong(f"K_{end}", overall * shown(sheet, "k_F") ** 2, "factor_multiplied")
    yield wrong(f"n_R_{end}", endurance / (overall * mean + share * amplitude), "amplitude_mean_swapped")
    yield wrong(f"n_R_{end}", endurance / (amplitude / overall + share * mean), "factor_multiplied")
    yield wrong(f"n_R_{end}", endurance / (overall * amplitude), "mean_stress_left_out")
    yield wrong(f"n_T_{end}", shown(sheet, "sigma_T") / amplitude, "peak_stress_incomplete")
