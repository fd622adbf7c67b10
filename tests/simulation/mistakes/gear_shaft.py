"""A student's mistakes on a gear shaft, worked out by plain statics from the problem's own keys."""

import math

from lessons.topics.gear_shaft.layout import lay_out
from tests.simulation.mistakes.vibration import shown, wrong

WEIGHT = {"III": 1.0, "energy": 0.75}


def injections(problem, random):
    data, sheet = problem.data, problem.worksheet()
    layout, exact = lay_out(data), sheet.exact
    if data.speed and data.speed.in_rpm:
        rpm = exact["omega"] * 30 / math.pi
        yield wrong("T", data.power / rpm / 1e3, "rpm_for_rad_s")
    if data.pinion:
        driven = next(wheel for wheel in layout.wheels if wheel.is_input)
        yield wrong(
            "speed", data.speed.value * 30 / math.pi * driven.diameter / data.pinion, "ratio_inverted"
        )
    forces = {}
    for wheel in layout.wheels:
        torque = exact[f"T_{wheel.number}" if f"T_{wheel.number}" in sheet.by_id else "T"] / 1e3
        yield from _gear(sheet, data, wheel, 2 * torque / wheel.diameter)
        forces[wheel] = _force(wheel, 2 * torque / wheel.diameter, wheel.sense)
    for index, plane in enumerate("hv"):
        yield from _reactions(layout, {wheel: force[index] for wheel, force in forces.items()}, plane)
    yield from _moments(sheet, data, layout)
    if data.fatigue:
        yield from _fatigue(sheet, layout)


def _force(wheel, tangential, sense):
    x, y = math.cos(wheel.mesh), math.sin(wheel.mesh)
    radial = tangential * wheel.radial_ratio
    return -radial * x - sense * tangential * y, -radial * y + sense * tangential * x


def _gear(sheet, data, wheel, tangential):
    number = wheel.number
    if data.pressure_angle:
        yield wrong(f"Fn_{number}", tangential, "pressure_angle_misused")
        yield wrong(f"Fn_{number}", tangential / 2 / math.cos(data.pressure_angle), "radius_for_diameter")
    else:
        yield wrong(f"Ft_{number}", tangential / 2, "radius_for_diameter")
    if f"dir_{number}_v" in sheet.by_id and not wheel.on_axis:
        yield wrong(f"F_{number}_v", abs(_force(wheel, tangential, wheel.sense)[0]), "sine_for_cosine")
        # At 45° a reversed force and swapped components are one number.
        if round(math.degrees(wheel.mesh)) % 45:
            yield wrong(
                f"F_{number}_v", abs(_force(wheel, tangential, -wheel.sense)[1]), "tangential_reversed"
            )


def _reactions(layout, forces, plane):
    first, second = layout.bearings
    for wheel in forces:
        for cause, factor in (("term_missing", 0), ("term_sign", -1)):
            altered = forces | {wheel: factor * forces[wheel]}
            reaction = -sum(force * (own.at - first.at) for own, force in altered.items()) / (
                second.at - first.at
            )
            # The horizontal plane's sign is free, so a flipped term is the other gear's as well.
            if plane == "v" or not factor:
                yield wrong(f"R_{second.name}_{plane}", reaction, cause, wheel.id)


def _moments(sheet, data, layout):
    theory = "III" if data.design and data.design.theory == "III" else "energy"
    torques = [0, *(abs(shown(sheet, f"M_k_{n}")) for n in range(1, len(layout.stations))), 0]
    for index, station in enumerate(layout.stations[1:-1], 1):
        name, torque = station.name, max(torques[index : index + 2])
        upright, level = (abs(shown(sheet, f"M_{name}_{plane}")) for plane in "vh")
        bending = math.hypot(upright, level)
        yield wrong(f"M_{name}", upright + level, "plane_moments_added")
        yield wrong(
            f"M_eq_{name}", math.sqrt(bending**2 + (1.75 - WEIGHT[theory]) * torque**2), "wrong_theory"
        )
        yield wrong(f"M_eq_{name}", bending, "torsion_ignored")
        yield wrong(f"M_eq_{name}", bending + torque, "bending_and_torque_added")
    if "d_req" in sheet.by_id:
        needed = math.cbrt(16 * sheet.exact["M_eq"] / (math.pi * data.design.allowable_stress))
        yield wrong("d_req", needed * 1e3, "polar_for_axial")


def _fatigue(sheet, layout):
    def value(name):
        return shown(sheet, name)

    yield wrong("d_req_1", math.cbrt(32e6 * value("M_eq") / (math.pi * value("sigma_m1"))), "safety_left_out")
    if "d_req_2" in sheet.by_id:
        yield wrong(
            "d_req_2", value("d_1") * math.cbrt(value("n_min_1") / value("n_mid")), "fraction_inverted"
        )
        yield wrong("d_req_2", value("d_1") * math.sqrt(value("n_mid") / value("n_min_1")), "wrong_root")
    for station in layout.stations:
        end = f"{station.name}_1"
        if f"K_{end}" not in sheet.by_id:
            continue
        sigma, tau, overall = value(f"sigma_a_{end}"), value(f"tau_m_{end}"), value(f"K_{end}")
        yield wrong(f"sigma_m_{end}", sigma, "amplitude_mean_swapped")
        yield wrong(f"tau_a_{end}", tau, "amplitude_mean_swapped")
        yield wrong(f"K_{end}", overall * value("k_F") ** 2, "factor_multiplied")
        yield wrong(f"n_sigma_{end}", value("sigma_m1") / sigma, "factor_left_out")
        yield wrong(f"n_sigma_{end}", value("sigma_m1") * overall / sigma, "factor_multiplied")
        yield wrong(f"n_sigma_{end}", value("sigma_T") / (overall * sigma), "wrong_limit")
        yield wrong(f"n_T_{end}", value("sigma_T") / math.sqrt(sigma**2 + 4 * tau**2), "wrong_theory")
        normal, shear = value(f"n_sigma_{end}"), value(f"n_tau_{end}")
        yield wrong(f"n_R_{end}", math.hypot(normal, shear), "safety_combined_wrongly")
        yield wrong(f"n_R_{end}", normal * shear / (normal + shear), "safety_combined_wrongly")
