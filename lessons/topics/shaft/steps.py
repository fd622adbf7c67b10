"""What a shaft adds to the walk along a rod: torques from power, and the twist per length."""

import math
import re
from collections.abc import Iterable

from lessons.common import skills
from lessons.common import texts as common
from lessons.common.rods import figures, layout
from lessons.common.rods.displacements import in_unit, own_modulus
from lessons.common.rods.layout import Layout, Load
from lessons.common.rods.schema import SENSE
from lessons.common.rods.skills import STIFFNESS, TORQUE
from lessons.common.rods.steps import add_solution, add_stiffness_verdict, begin
from lessons.common.rods.strength import own_rigidity
from lessons.common.rods.walk import Action, Kind, Limits, Quantity, Walk
from lessons.common.rotation import OMEGA_IDEA, omega_of
from lessons.figures import Scheme
from lessons.formula.parts import Source
from lessons.formula.tree import PI, Expr, Scaled, Sym, largest
from lessons.problem.faults import ProblemError
from lessons.topics.shaft import laws, texts
from lessons.topics.shaft.schema import Balancing, Design, ShaftProblem, Torque, Wheel
from lessons.worksheet.builder import Builder
from lessons.worksheet.step import Alternative, Skill
from solvers import rod
from solvers.rotation import torque_from_power

POWER = Skill("power-and-torque", texts.POWER_SKILL)
STRESS = Skill("shear-stress", texts.STRESS_SKILL)
TWIST = Skill("twist", texts.TWIST_SKILL)
TWIST_RATE = Quantity("theta", "theta", "deg/m", STIFFNESS, ("phi0",))


def sketch(problem: ShaftProblem) -> Scheme:
    return figures.scheme(_lay_out(problem, ()), twisted=True)


def build(problem: ShaftProblem, sheet: Builder) -> None:
    design, placed = problem.design or Design(), _lay_out(problem, sheet.sheet.givens)
    allowable, limit = (design.allowable_stress,) * 2, (design.limit_stress,) * 2
    limits = Limits(
        design.task, allowable, limit, design.safety_factor, design.allowable_twist, design.series
    )
    wheels = [load for load in placed.loads if load.form == "power"]
    if wheels and design.task == "allowable-load":
        raise ProblemError(texts.POWER_NOT_SCALED, ("design", "task"))
    walk = Walk(sheet, _kind(problem, sheet, "N*m" if wheels else "kN*m"), placed, limits)
    begin(walk)
    if wheels:
        _add_torques(walk, _add_angular_speed(walk, problem), wheels)
    allowed = walk.datum("theta_allow", limits.stiffness, "deg/m", "[θ]") if limits.stiffness else None
    if add_solution(walk, lambda: _add_limit_in_radians(walk, allowed)) is not None:
        _add_twist_rates(walk, allowed)


def _lay_out(problem: ShaftProblem, taken: Iterable[str]) -> Layout:
    portions = [
        layout.Portion(
            number,
            own.length,
            True,
            own.diameter,
            layout.bore_ratio_of(number, own.diameter, own.bore, own.bore_ratio),
            own.G or problem.G,
            (own.allowable_stress,) * 2,
        )
        for number, own in enumerate(problem.portions, 1)
    ]
    loads = [_load(own, SENSE[problem.rotation]) for own in problem.loads]
    return layout.lay_out(portions, loads, problem.fixed, problem.find, taken)


def _load(load: Torque | Wheel | Balancing, rotation: int) -> tuple[Load, str]:
    name = load.name or ""
    if isinstance(load, Torque):
        return Load(name, load.torque, load.at, SENSE[load.dir]), "M"
    if isinstance(load, Wheel):
        sense = rotation if load.role == "driving" else -rotation
        return Load(name, load.power, load.at, sense, "power"), "P"
    return Load(name, 0, load.at, 1, "balancing" if load.balancing else "plain"), "M"


def _kind(problem: ShaftProblem, sheet: Builder, torque_unit: str) -> Kind:
    outward = sheet.notation.torque_sign == "outward"
    return Kind(
        words=texts.wording(outward),
        twisted=True,
        reaction=Quantity("M", "M", torque_unit, skills.REACTIONS, ("T", "R")),
        force=Quantity("T", "T", torque_unit, TORQUE, ("Mk", "Mк", "Mкр", "Tk", "Mx", "Mz")),
        stress=Quantity("tau", "tau", "MPa", STRESS),
        deformation=Quantity("dphi", "Δφ", problem.angle_unit, TWIST, ("phi", "Delta_phi")),
        displacement=Quantity("phi", "phi", problem.angle_unit, TWIST),
        modulus="G",
        load_letter="M",
        area_letter="A",
        add_section=laws.add_section,
        size_by_strength=laws.diameter_by_strength,
        sign=1 if outward else -1,
    )


def _add_angular_speed(walk: Walk, problem: ShaftProblem) -> Expr:
    if problem.omega and not problem.speed:
        return walk.datum("omega", problem.omega, "rad/s")
    if problem.omega or not problem.speed:
        raise ProblemError(texts.SPEED_OR_OMEGA, ("speed",))
    return walk.sheet.number(
        "omega",
        "rad/s",
        omega_of(walk.datum("n", problem.speed, "rpm")),
        skill=POWER,
        prompt=texts.FIND_OMEGA,
        idea=OMEGA_IDEA,
        aliases=walk.spare("w"),
    )


def _add_torques(walk: Walk, omega: Expr, wheels: list[Load]) -> None:
    """The wheel `P2` gives the step `M_2`."""
    for wheel in wheels:
        power = walk.sheet.given(wheel.name, wheel.size, "kW")
        numbered = re.fullmatch(r"[PN]_?(\d+)", wheel.name)
        short = walk.spare(f"M_{numbered[1]}") if numbered else ()
        step_id = short[0] if short and short[0] not in walk.sheet.sheet.by_id else f"M_{wheel.name}"
        torque = walk.sheet.number(
            step_id,
            walk.kind.force.unit,
            torque_from_power(power, omega),
            skill=POWER,
            prompt=texts.FIND_TORQUE(name=wheel.name),
            idea=texts.TORQUE_IDEA,
            marks=(wheel.name,),
        )
        source = Source(wheel.name, walk.sheet.sheet.symbol(step_id))
        walk.loads.append(Action(source, wheel.sense * torque, wheel.at))


def _add_limit_in_radians(walk: Walk, allowed: Expr | None) -> None:
    if allowed is not None:
        walk.rate_limit = walk.sheet.number(
            "theta_allow_rad",
            "rad/m",
            Scaled(allowed * PI / 180, 180 / math.pi),
            skill=STIFFNESS,
            prompt=texts.LIMIT_IN_RADIANS,
            idea=texts.LIMIT_IN_RADIANS_IDEA,
            symbol="[θ]_rad",
        )


def _add_twist_rates(walk: Walk, allowed: Expr | None) -> None:
    """Asked only where stiffness is still to be checked."""
    skipped = allowed is None or walk.limits.task == "allowable-load"
    rates = []
    for segment in walk.layout.segments:
        number = segment.number
        body = own_modulus(walk, segment), own_rigidity(walk, segment)
        magnitude = in_unit(rod.twist_rate(abs(walk.forces[number][0]), *body), "deg/m")
        negative = walk.sheet.value(walk.forces[number][0]) < 0
        rates.append(
            walk.sheet.number(
                TWIST_RATE.of(number),
                TWIST_RATE.unit,
                magnitude,
                abs(Sym(f"dphi_{number}")) / walk.lengths[number],
                skill=STIFFNESS,
                prompt=texts.TWIST_RATE(**walk.where(segment)),
                idea=texts.TWIST_RATE_IDEA,
                aliases=walk.segment_aliases(TWIST_RATE, segment),
                alternatives=(Alternative(-magnitude, common.MAGNITUDE_TAKEN),) if negative else (),
                marks=(segment.source.id,),
                leads_to="theta_max",
                optional=skipped,
            )
        )
    worst = max(walk.layout.segments, key=lambda segment: walk.sheet.value(rates[segment.number - 1]))
    negative = walk.sheet.value(walk.forces[worst.number][0]) < 0
    greatest = walk.sheet.number(
        "theta_max",
        "deg/m",
        largest(*rates),
        skill=STIFFNESS,
        prompt=texts.LARGEST_RATE,
        idea=texts.LARGEST_RATE_IDEA,
        alternatives=(Alternative(-largest(*rates), common.MAGNITUDE_TAKEN),) if negative else (),
        optional=skipped,
    )
    if allowed is not None and not skipped:
        add_stiffness_verdict(walk, greatest, allowed, "θ", "deg/m")
