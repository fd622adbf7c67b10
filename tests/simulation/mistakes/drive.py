"""Mistakes in a drive, worked out in closed form from the choices in effect."""

import math

from solvers.drive import motors
from tests.simulation.injection import Injection

STAGES = ("belt", "gear", "chain")


def injections(problem, random):
    picks = {step.id: step.choice.pick for step in problem.worksheet().steps if step.choice}
    for step, value, cause, *source in _faults(problem.data, picks):
        yield Injection(step, f"{value:.5g}", cause, *source)
    yield Injection("eta_gear", "0.9", "efficiency_out_of_range")
    yield Injection("motor", "41-8", "motor_too_weak")
    yield Injection("u_gear", "3", "ratio_not_standard")
    yield Injection("u_belt", "4.5", "ratio_out_of_range")
    chain = picks["u_chain"]
    yield Injection("u_chain", f"{chain * (1.1 if chain < 4 else 0.9):.3f}", "ratio_deviation")


def _faults(data, picks):
    ratios = [picks[f"u_{stage}"] for stage in STAGES]
    efficiencies = [picks[f"eta_{stage}"] for stage in STAGES]
    bearing, motor = picks["eta_bearing"], motors()[picks["motor"]]
    efficiency, useful = math.prod(efficiencies) * bearing**3, data.force * data.speed
    drum, rpm = 60 * data.speed / (math.pi * data.diameter), motor.speed * 30 / math.pi
    yield "eta", efficiency / efficiencies[2], "efficiency_left_out", "chain"
    yield "eta", efficiency / bearing**2, "bearing_count"
    yield "P_req", useful * efficiency / 1e3, "efficiency_inverted"
    yield "P_req", useful / 1e3, "losses_ignored"
    yield "n_drum", 2 * drum, "radius_for_diameter"
    yield "n_drum", drum / 60, "turns_per_second"
    yield "n_drum", drum * math.pi / 30, "rpm_for_rad_s"
    yield "u_req", drum / rpm, "ratio_inverted"
    yield "u_act", sum(ratios), "ratios_added"
    yield "omega_1", rpm, "rpm_for_rad_s"
    rated = picks["method"] == "rated"
    power, other_power = (motor.power, useful / efficiency)[:: 1 if rated else -1]
    yield "T_1", power / rpm, "rpm_for_rad_s"
    yield "T_1", other_power / motor.speed, "other_method_power"
    torque = power / motor.speed
    for shaft, (stage, ratio, own) in enumerate(zip(STAGES, ratios, efficiencies, strict=True), 2):
        passed = 1 if rated else own * bearing
        yield f"n_{shaft}", rpm * ratio, "ratio_inverted", stage
        yield f"T_{shaft}", torque / ratio * passed, "ratio_inverted", stage
        yield (
            f"T_{shaft}",
            torque * ratio * own * bearing / passed,
            "losses_counted" if rated else "losses_ignored",
        )
        rpm, torque = rpm / ratio, torque * ratio * passed
