"""Reactions and bending moments in each plane, the torque, and the moments that combine them."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise

from lessons.common.combined import equivalent_moment
from lessons.common.combined_mistakes import PLANE_MOMENTS_ADDED
from lessons.common.fatigue.worst import add_worst_section
from lessons.common.statics.actions import Y_AXIS, Force, both_signs, moment_term
from lessons.common.statics.mistakes import DISCARDED_SIDE
from lessons.common.statics.reactions import Balance, Unknown, add_reactions
from lessons.formula.parts import Part, Slip, Source, absent, term
from lessons.formula.symbols import pretty
from lessons.formula.tree import ZERO, Expr, Sym, largest, total
from lessons.text import verbatim
from lessons.topics.gear_shaft import mistakes, skills, texts
from lessons.topics.gear_shaft.forces import Loading
from lessons.topics.gear_shaft.layout import PLANES, Layout, Station, Wheel
from lessons.topics.gear_shaft.torque import source_of
from lessons.worksheet.builder import Builder
from solvers.scalar import hypot

UP = math.pi / 2
THEORY_NUMBERS = {"III": ("III",), "energy": ("IV", "V")}
IN_RUSSIAN = {"v": "в", "h": "г"}


@dataclass(frozen=True)
class Efforts:
    """At a station: the resultant bending moment, and the torque of its more twisted side."""

    station: Station
    bending: Expr
    torque: Expr
    other_torque: Expr
    other_side: str


def add_plane(sheet: Builder, layout: Layout, loadings: Mapping[Wheel, Loading], plane: str) -> None:
    """The plane is worked as a beam of its own, with its axis (y or x) drawn upward."""
    sheet.stage(f"plane-{plane}", texts.PLANE_STAGE[plane], (f"plane-{plane}", f"M_{plane}"))
    loads = [
        Force(source_of(wheel), loading.pulls[plane], (wheel.at, 0.0), math.copysign(UP, wheel.pull(plane)))
        for wheel, loading in loadings.items()
        if wheel.pull(plane)
    ]
    axis = "xy"[plane == "v"]
    unknowns = [
        Unknown(
            f"R_{bearing.name}_{plane}",
            bearing.name,
            (bearing.at, 0.0),
            UP,
            texts.REACTION[plane](support=bearing.name),
            (
                f"R_{bearing.name}{axis}",
                f"{axis.upper()}_{bearing.name}",
                f"R_{bearing.name}{IN_RUSSIAN[plane]}",
            ),
            positive="up" if plane == "v" else None,
            symbol=f"R_{bearing.name}{plane}",
        )
        for bearing in layout.bearings
    ]
    points = [(station.at, 0.0) for station in layout.stations]
    balances = [
        Balance(
            f"sum_M_{own.support}_{plane}",
            f"ΣM_{own.support}{plane}",
            texts.SUM_M[plane](point=own.support),
            unknowns,
            loads,
            None,
            own.at,
            (own.support,),
            points,
        )
        for own in unknowns
    ]
    ids, aliases = (f"sum_{axis.upper()}", f"Σ{axis.upper()}"), (f"ΣF{axis}", f"ΣFi{axis}", f"ΣFk{axis}")
    along = Balance(*ids, texts.SUM_F[plane], unknowns, loads, Y_AXIS, aliases=aliases)
    add_reactions(sheet, unknowns, [*balances, along], optional=not loads)
    if plane == "h":
        # It is drawn from above as often as from below.
        for own in unknowns:
            sheet.amend(own.id, sign_group="R_h")
    forces = [*loads, *(own.action for own in unknowns if isinstance(own.action, Force))]
    for station in layout.stations:
        _add_moment(sheet, station, sorted(forces, key=lambda force: force.at), plane, bool(loads))


def _add_moment(sheet: Builder, station: Station, forces: Sequence[Force], plane: str, loaded: bool) -> None:
    pivot, points = (station.at, 0.0), [force.at for force in forces]
    sides = [(sign, [f for f in forces if (f.at[0] - station.at) * sign > 0]) for sign in (-1, 1)]
    sides.sort(key=lambda side: len(side[1]))
    at_end = not sides[0][1]
    sheet.number(
        f"M_{station.name}_{plane}",
        "kN*m",
        *(
            total(moment_term(force, pivot, points, sign) for force in kept)
            for sign, kept in sides[: 1 if at_end else 2]
        ),
        skill=skills.PLANE_MOMENTS,
        prompt=texts.MOMENT[plane](point=station.name),
        idea=texts.MOMENT_IDEA,
        symbol=f"M_{station.name}{plane}",
        aliases=(
            f"M_{station.name}{'yx'[plane == 'v']}",
            f"M_{'yx'[plane == 'v']}{station.name}",
            f"M_{station.name}{IN_RUSSIAN[plane]}",
        ),
        marks=(station.name,),
        figure=f"M_{plane}",
        sign_group=f"M_{plane}",
        optional=at_end or not loaded,
    )


def add_torques(sheet: Builder, layout: Layout, loadings: Mapping[Wheel, Loading]) -> list[Expr]:
    """`M_k_<segment>`, in order from the left; a plain zero where no gear twists the shaft."""
    convention = 1 if sheet.notation.torque_sign == "outward" else -1
    found: list[Expr] = []
    earlier: dict[int, Expr] = {}
    for number, (start, end) in enumerate(pairwise(layout.stations), 1):
        left = [wheel for wheel in layout.wheels if wheel.at <= start.at]
        right = [wheel for wheel in layout.wheels if wheel.at >= end.at]
        idle = not left or not right

        def twisting(kept: Sequence[Wheel], dropped: Sequence[Wheel], sign: int) -> Expr:
            terms = [term(sign * w.sense * loadings[w].torque, _couple(w)) for w in kept]
            extra = [absent(_couple(w), both_signs(DISCARDED_SIDE, loadings[w].torque)) for w in dropped]
            return total([*terms, *(extra if len(layout.wheels) > 2 else ())])

        routes = [twisting(left, right, -convention), twisting(right, left, convention)]
        if len(right) < len(left):
            routes.reverse()
        torque = sheet.number(
            f"M_k_{number}",
            "kN*m",
            *([ZERO] if idle else [earlier[len(left)], *routes] if len(left) in earlier else routes),
            skill=skills.TORQUE,
            prompt=texts.TWIST(start=start.name, end=end.name),
            idea=texts.TWIST_IDEA,
            aliases=("M_k", "M_к", "M_кр") if len(layout.wheels) == 2 and not idle and not earlier else (),
            marks=(f"segment-{number}",),
            figure="M_k",
            sign_group="M_k",
            optional=idle or len(left) in earlier,
        )
        found.append(ZERO if idle else earlier.setdefault(len(left), torque))
    return found


def _couple(wheel: Wheel) -> Source:
    return Source(wheel.id, pretty(f"T_{wheel.number}"))


def add_resultants(sheet: Builder, layout: Layout, torques: Sequence[Expr]) -> list[Efforts]:
    found = []
    for station, left, right in zip(layout.stations, [ZERO, *torques], [*torques, ZERO], strict=True):
        in_planes: list[Expr] = [Sym(f"M_{station.name}_{plane}") for plane in PLANES]
        upright, level = in_planes
        at_end = station in (layout.stations[0], layout.stations[-1])
        added = [abs(upright) + abs(level), abs(upright + level), abs(upright - level)]
        bending = sheet.number(
            f"M_{station.name}",
            "kN*m",
            Part(hypot(upright, level), [Slip(PLANE_MOMENTS_ADDED, wrong) for wrong in added]),
            skill=skills.PLANE_MOMENTS,
            prompt=texts.RESULTANT(point=station.name),
            idea=texts.RESULTANT_IDEA,
            aliases=(f"M_и{station.name}",),
            marks=(station.name,),
            figure="M",
            optional=at_end,
        )
        if abs(sheet.value(left)) >= abs(sheet.value(right)):
            found.append(Efforts(station, ZERO if at_end else bending, left, right, "right"))
        else:
            found.append(Efforts(station, ZERO if at_end else bending, right, left, "left"))
    return found


def equivalent(bending: Expr, torque: Expr, theory: str) -> Expr:
    if torque is ZERO:
        return bending
    added = [] if bending is ZERO else [Slip(mistakes.BENDING_AND_TORQUE_ADDED, bending + abs(torque))]
    return Part(equivalent_moment([bending], torque, theory), added)


def add_equivalents(sheet: Builder, efforts: Sequence[Efforts], theory: str) -> Efforts:
    """`M_eq_<point>`, `critical` and `M_eq`. Returns the critical section's efforts."""
    found: dict[str, Expr] = {}
    for own in efforts:
        name, idle = own.station.name, own.bending is ZERO and own.torque is ZERO
        jumps = own.bending is not ZERO and own.other_torque is not own.torque
        sides = [side for side in ("left", "right") if jumps and side != own.other_side]
        prompt = texts.EQUIVALENT_AT_GEAR if jumps else texts.EQUIVALENT
        moment = sheet.number(
            f"M_eq_{name}",
            "kN*m",
            equivalent(own.bending, own.torque, theory),
            skill=skills.EQUIVALENT,
            prompt=prompt(point=name, theory=texts.BY_THEORY[theory]),
            idea=texts.EQUIVALENT_IDEAS[theory],
            symbol=f"M_eq{name}",
            aliases=(f"M_экв{name}", *(f"M_eq_{name}_{side}" for side in sides)),
            marks=(name,),
            figure="M_eq",
            leads_to="M_eq",
            optional=idle,
        )
        if not idle:
            found[name] = moment
        if jumps:
            sheet.number(
                f"M_eq_{name}_{own.other_side}",
                "kN*m",
                equivalent(own.bending, own.other_torque, theory),
                skill=skills.EQUIVALENT,
                prompt=texts.EQUIVALENT_BESIDE[own.other_side](point=name, theory=texts.BY_THEORY[theory]),
                idea=texts.EQUIVALENT_IDEAS[theory],
                marks=(name,),
                optional=True,
            )
    worst = add_worst_section(
        sheet,
        "critical",
        found,
        {name: verbatim(name) for name in found},
        skill=skills.EQUIVALENT,
        prompt=texts.CRITICAL,
        idea=texts.CRITICAL_IDEA,
        symbol="",
        figure="M_eq",
        leads_to="M_eq",
    )
    sheet.number(
        "M_eq",
        "kN*m",
        largest(*found.values()),
        skill=skills.EQUIVALENT,
        prompt=texts.LARGEST_EQUIVALENT(theory=texts.BY_THEORY[theory]),
        idea=texts.CRITICAL_IDEA,
        aliases=("M_экв", "M_eq_max", *(f"M_eq{number}" for number in THEORY_NUMBERS[theory])),
        figure="M_eq",
    )
    return next(own for own in efforts if own.station.name == worst)
