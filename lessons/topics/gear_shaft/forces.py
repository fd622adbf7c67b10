"""The forces that the gears put on the shaft."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

from lessons.common.choices import pick_option
from lessons.common.fatigue.mistakes import FRACTION_INVERTED
from lessons.common.sizing.steps import RADIUS_FOR_DIAMETER
from lessons.common.statics.mistakes import SINE_FOR_COSINE
from lessons.formula.parts import Part, Slip
from lessons.formula.tree import Expr, Neg
from lessons.topics.gear_shaft import mistakes, skills, texts
from lessons.topics.gear_shaft.layout import PLANES, Layout, Wheel
from lessons.topics.gear_shaft.schema import GearShaftProblem
from lessons.topics.gear_shaft.torque import add_gear_torques, given_diameter, source_of
from lessons.worksheet.builder import Builder
from lessons.worksheet.step import Alternative, Option, Ruling
from lessons.worksheet.values import Values
from solvers import gears
from solvers.scalar import cos, sin, tan

WAYS = {
    "v": (Option("up", texts.UP), Option("down", texts.DOWN)),
    "h": (Option("right", texts.ALONG_X), Option("left", texts.AGAINST_X)),
}


@dataclass(frozen=True)
class Loading:
    """A gear's torque, and the magnitude of its force in each plane."""

    torque: Expr
    pulls: Mapping[str, Expr]


def add_loadings(sheet: Builder, problem: GearShaftProblem, layout: Layout) -> dict[Wheel, Loading]:
    sheet.stage("forces", texts.FORCES_STAGE, ("end-view",))
    diameters = {
        wheel: given_diameter(sheet, problem, wheel.number, wheel.diameter) for wheel in layout.wheels
    }
    torques = add_gear_torques(sheet, problem, layout, diameters)
    loadings = {}
    for wheel in layout.wheels:
        add = _add_by_ratio if problem.pressure_angle is None else _add_by_angle
        pulls = add(sheet, problem, layout, wheel, torques[wheel], diameters[wheel])
        loadings[wheel] = Loading(torques[wheel], pulls)
    return loadings


def _tangential(torque: Expr, diameter: Expr) -> Part:
    right = gears.tangential_force(torque, diameter)
    return Part(right, [Slip(RADIUS_FOR_DIAMETER, torque / diameter), Slip(RADIUS_FOR_DIAMETER, 2 * right)])


def _add_tangential_and_radial(
    sheet: Builder, wheel: Wheel, tangential: Expr, ratio: Expr, *, optional: bool
) -> tuple[Expr, Expr]:
    number = wheel.number
    along = sheet.number(
        f"Ft_{number}",
        "kN",
        tangential,
        skill=skills.TOOTH_FORCES,
        prompt=texts.TANGENTIAL(number=number),
        idea=texts.TANGENTIAL_IDEA,
        symbol=f"F_t{number}",
        aliases=() if optional else (f"F_{number}", f"P_{number}"),
        marks=(wheel.id,),
        figure="end-view",
        optional=optional,
    )
    across = sheet.number(
        f"Fr_{number}",
        "kN",
        Part(ratio * along, [Slip(FRACTION_INVERTED, along / ratio)]),
        skill=skills.TOOTH_FORCES,
        prompt=texts.RADIAL(number=number),
        idea=texts.RADIAL_IDEA,
        symbol=f"F_r{number}",
        marks=(wheel.id,),
        figure="end-view",
        optional=optional or not wheel.radial_ratio,
    )
    return along, across


def _mesh_angle(sheet: Builder, layout: Layout, wheel: Wheel) -> Expr:
    name = "beta" if wheel.is_input else "gamma" if len(layout.wheels) == 2 else f"gamma_{wheel.number}"
    return sheet.given(name, wheel.mesh, "deg", meaning=texts.MESH_OF(number=wheel.number))


def _add_by_ratio(
    sheet: Builder, problem: GearShaftProblem, layout: Layout, wheel: Wheel, torque: Expr, diameter: Expr
) -> dict[str, Expr]:
    ratio = sheet.given("k", wheel.radial_ratio, "", meaning=texts.RADIAL_RATIO)
    along, across = _add_tangential_and_radial(
        sheet, wheel, _tangential(torque, diameter), ratio, optional=False
    )
    if wheel.on_axis:
        upright = abs(math.sin(wheel.mesh)) > 0.5
        return {"v": across, "h": along} if upright else {"v": along, "h": across}
    mesh = _mesh_angle(sheet, layout, wheel)
    return _add_components(
        sheet, wheel, [gears.resolved(along, across, mesh, sense) for sense in (wheel.sense, -wheel.sense)]
    )


def _add_by_angle(
    sheet: Builder, problem: GearShaftProblem, layout: Layout, wheel: Wheel, torque: Expr, diameter: Expr
) -> dict[str, Expr]:
    number = wheel.number
    angle = sheet.given("alpha", problem.pressure_angle or 0, "deg", meaning=texts.PRESSURE_ANGLE)
    mesh = _mesh_angle(sheet, layout, wheel)
    right, tangential = gears.tooth_force(torque, diameter, angle), _tangential(torque, diameter)
    slips = [
        Slip(RADIUS_FOR_DIAMETER, right / 2),
        Slip(RADIUS_FOR_DIAMETER, right * 2),
        Slip(mistakes.PRESSURE_ANGLE_LOST, tangential.inner),
        Slip(mistakes.PRESSURE_ANGLE_LOST, tangential.inner * cos(angle)),
        Slip(SINE_FOR_COSINE, tangential.inner / sin(angle)),
    ]
    mate = number - 1 if wheel.is_input else number + 1
    whole = sheet.number(
        f"Fn_{number}",
        "kN",
        Part(right, slips, source_of(wheel)),
        skill=skills.TOOTH_FORCES,
        prompt=texts.WHOLE_FORCE(number=number),
        idea=texts.WHOLE_FORCE_IDEA,
        symbol=f"F_{number}",
        aliases=(f"F_{mate}{number}",) if problem.pinion and len(layout.wheels) == 2 else (),
        marks=(wheel.id,),
        figure="end-view",
    )
    along, across = _add_tangential_and_radial(sheet, wheel, tangential, tan(angle), optional=True)
    ways = [gears.resolved_whole(whole, angle, mesh, sense) for sense in (wheel.sense, -wheel.sense)]
    return _add_components(sheet, wheel, [*ways, gears.resolved(along, across, mesh, wheel.sense)])


def _magnitude(projection: Expr) -> Expr:
    return abs(projection.inner if isinstance(projection, Neg) else projection)


def _add_components(sheet: Builder, wheel: Wheel, ways: list[tuple[Expr, Expr]]) -> dict[str, Expr]:
    """`ways` are the (x, y) projections: right, with the tangential force reversed, then by further routes."""
    found = {}
    for plane in PLANES:
        index, pull = int(plane == "v"), wheel.pull(plane)
        right, reversed_, *others = (_magnitude(way[index]) for way in ways)
        slips = [
            Slip(SINE_FOR_COSINE, abs(ways[0][1 - index])),
            Slip(mistakes.TANGENTIAL_REVERSED, reversed_),
        ]
        found[plane] = sheet.number(
            f"F_{wheel.number}_{plane}",
            "kN",
            *([Part(right, slips, source_of(wheel)), *others] if pull else [0 * right]),
            skill=skills.TOOTH_FORCES,
            prompt=texts.COMPONENT[plane](number=wheel.number),
            idea=texts.COMPONENT_IDEA,
            symbol=f"F_{plane}{wheel.number}",
            aliases=(f"F_{wheel.number}{'xy'[index]}",),
            alternatives=(Alternative(-right, texts.MAGNITUDE_CARRIED),) if pull else (),
            marks=(wheel.id,),
            figure="end-view",
            optional=not pull,
        )
        if pull:
            _add_direction(sheet, wheel, plane)
    return found


def _add_direction(sheet: Builder, wheel: Wheel, plane: str) -> None:
    options = WAYS[plane]
    right = options[wheel.pull(plane) < 0].word
    signs = {"plus": options[0].word, "minus": options[1].word}

    def judge(typed: str, values: Values) -> Ruling:
        sign = typed.strip()[:1] if typed.strip()[1:] in ("", "x", "y", "х", "у") else ""
        ruling = pick_option({"+": "plus", "-": "minus", "−": "minus"}.get(sign, typed), options, signs)
        if ruling.pick in (None, right):
            return ruling
        return Ruling("wrong", ruling.pick, texts.OTHER_WAY, marks=(wheel.id,))

    sheet.word(
        f"dir_{wheel.number}_{plane}",
        right,
        judge,
        options=options,
        free=False,
        skill=skills.TOOTH_FORCES,
        prompt=texts.DIRECTION[plane](number=wheel.number),
        idea=texts.INPUT_DIRECTION_IDEA if wheel.is_input else texts.OUTPUT_DIRECTION_IDEA,
        symbol="",
        marks=(wheel.id,),
        figure="end-view",
    )
