"""The stresses in a critical section: one formula for a round one, eight points for a rectangle."""

import re
from collections.abc import Mapping
from typing import Unpack

from lessons.common import skills
from lessons.common.combined import equivalent_moment, other_theory
from lessons.common.combined_mistakes import WRONG_THEORY
from lessons.common.texts import MAGNITUDE_TAKEN
from lessons.formula.parts import Part, Slip, Source, term
from lessons.formula.tree import ZERO, Expr, Sym, is_zero, largest, total
from lessons.text import Text
from lessons.topics.spatial_bar import mistakes
from lessons.topics.spatial_bar import section_texts as texts
from lessons.topics.spatial_bar.critical import STRESSING, Critical, place_name
from lessons.topics.spatial_bar.internal import at
from lessons.topics.spatial_bar.properties import Section
from lessons.topics.spatial_bar.texts import THEORY_NUMBERS
from lessons.worksheet.builder import Details
from lessons.worksheet.step import Alternative
from solvers import combined
from solvers.scalar import hypot
from solvers.spatial import Component

POINTS = {
    **{"I": (1, 1), "II": (1, -1), "III": (-1, -1), "IV": (-1, 1)},
    **{"V": (0, 1), "VI": (1, 0), "VII": (0, -1), "VIII": (-1, 0)},
}
"""The signs of x and y."""
CORNERS = ("I", "II", "III", "IV")
Forces = Mapping[Component, Expr]


def equivalent_of(forces: Forces, theory: str) -> Expr:
    return equivalent_moment([forces["Mx"], forces["My"]], forces["Mk"], theory)


def add_stresses(section: Section, critical: Critical) -> list[Expr]:
    """Returns the stresses to compare with [σ]."""
    found = [(_round if section.leg.round else _contour)(section, critical)]
    size = section.sheet.value(section.size)
    worst = section.profile.worst_place(size)
    if section.profile.stress(size, worst) > section.sheet.value(found[0]) * (1 + 1e-6):
        found.append(_elsewhere(section, critical, worst))
    return found


def _stress(
    section: Section, critical: Critical, step_id: str, *routes: Expr, **details: Unpack[Details]
) -> Expr:
    details["prompt"] = details["prompt"](segment=section.leg.name)
    details["marks"] = (section.leg.id, *details.get("marks", ()))
    details["depends"] = critical.choices
    details["symbol"] = re.sub(r"(?<=\d)_(?=[IV])", "", step_id)
    return section.sheet.number(step_id, "MPa", *routes, **details)


def _axial(section: Section, forces: Forces) -> Expr:
    area = section.area(asked=not is_zero(forces["N"]))
    return ZERO if is_zero(forces["N"]) else abs(forces["N"]) / area


def _round(section: Section, critical: Critical) -> Expr:
    forces, theory = critical.forces, section.profile.theory
    bent = section.leg.step("M_eq") in section.sheet.sheet.by_id
    modulus, axial = section.modulus("Mx", asked=bent), _axial(section, forces)
    # Other books add N to the bending stress under the root, which is exact and a little smaller.
    normal = hypot(forces["Mx"], forces["My"]) / modulus + axial
    exact = combined.equivalent_stress(normal, forces["Mk"] / (2 * modulus), theory)
    return _stress(
        section,
        critical,
        section.step("sigma_eq"),
        (Sym(section.leg.step("M_eq")) / modulus if bent else ZERO) + axial,
        skill=skills.STRENGTH,
        prompt=texts.ROUND_STRESS,
        idea=texts.ROUND_STRESS_IDEA,
        aliases=(section.step("sigma"), section.step("sigma_экв")),
        alternatives=() if is_zero(axial) or is_zero(forces["Mk"]) else (Alternative(exact),),
    )


def _contour(section: Section, critical: Critical) -> Expr:
    sheet, theory = section.sheet, section.profile.theory
    twisted, result = not is_zero(critical.forces["Mk"]), section.step("sigma_eq")
    normal = _normal_stresses(section, critical, twisted)
    corner = max(CORNERS, key=lambda point: abs(sheet.value(normal[point])))
    middles = [
        max(pair, key=lambda p: abs(sheet.value(normal[p]))) for pair in (("V", "VII"), ("VI", "VIII"))
    ]
    shear = _shear_stresses(section, critical) if twisted else {}
    governing = [abs(normal[corner])]
    for point in shear:
        sigma, tau = normal[point], shear[point]
        slips = [
            Slip(WRONG_THEORY, combined.equivalent_stress(sigma, tau, other_theory(theory))),
            Slip(mistakes.SHEAR_UNWEIGHTED, hypot(sigma, tau)),
        ]
        stress = _stress(
            section,
            critical,
            section.step("sigma_eq", point),
            Part(combined.equivalent_stress(sigma, tau, theory), slips),
            skill=texts.EQUIVALENT_SKILL,
            prompt=texts.POINT_EQUIVALENT(point=point, theory=THEORY_NUMBERS[theory]),
            idea=texts.EQUIVALENT_IDEAS[theory],
            marks=(point,),
            figure=f"tau-{section.leg.number}",
            leads_to=result,
            optional=point not in middles,
        )
        governing += [stress] if point in middles else []
    slips = (
        [
            Slip(mistakes.MIDDLES_IGNORED, governing[0]),
            Slip(mistakes.CORNERS_IGNORED, largest(*governing[1:])),
        ]
        if shear
        else []
    )
    return _stress(
        section,
        critical,
        result,
        Part(largest(*governing), slips),
        skill=skills.STRENGTH,
        prompt=texts.LARGEST_EQUIVALENT,
        idea=texts.LARGEST_EQUIVALENT_IDEA,
        aliases=(section.step("sigma"), section.step("sigma_max"), section.step("sigma_экв")),
        figure=f"sigma-{section.leg.number}",
    )


def _normal_stresses(section: Section, critical: Critical, twisted: bool) -> dict[str, Expr]:
    sheet, forces, figure = section.sheet, critical.forces, f"sigma-{section.leg.number}"
    resisting = {
        "Mx": section.modulus("Mx", asked=not is_zero(forces["Mx"]) or section.ratio is None),
        "My": section.modulus("My", asked=not is_zero(forces["My"])),
        "N": section.area(asked=not is_zero(forces["N"])),
    }
    shares: dict[Component, Expr] = {}
    name: Component
    for name in ("Mx", "My", "N"):
        if is_zero(forces[name]):
            continue
        size = abs(forces[name]) / resisting[name]
        other = resisting["My" if name == "Mx" else "Mx"]
        slips = [] if name == "N" else [Slip(mistakes.OTHER_AXIS, abs(forces[name]) / other)]
        share = _stress(
            section,
            critical,
            section.step(f"sigma_{name}"),
            Part(size, slips),
            skill=texts.CONTOUR_SKILL,
            prompt=texts.SHARE_OF_N if name == "N" else texts.SHARE(force=name),
            idea=texts.SHARE_IDEA,
            alternatives=(Alternative(-size, MAGNITUDE_TAKEN),),
            figure=figure,
            leads_to=section.step("sigma", "I"),
        )
        shares[name] = share if sheet.value(forces[name]) > 0 else -share
    found = {}
    for point, (x, y) in POINTS.items():
        signs = {"Mx": y, "My": x, "N": 1}
        found[point] = _stress(
            section,
            critical,
            section.step("sigma", point),
            total(
                term(signs[name] * share, Source(name, name)) for name, share in shares.items() if signs[name]
            ),
            skill=texts.CONTOUR_SKILL,
            prompt=texts.POINT_STRESS(point=point, where=_where(x, y)),
            idea=texts.POINT_STRESS_IDEA,
            marks=(point,),
            figure=figure,
            leads_to=section.step("sigma_eq"),
            optional=not (x and y) and not twisted,
        )
    return found


def _where(x: int, y: int) -> Text:
    sides = [f"{'+' if sign > 0 else '−'}{axis}" for axis, sign in (("x", x), ("y", y)) if sign]
    return texts.CORNER(first=sides[0], second=sides[1]) if x and y else texts.MIDDLE(side=sides[0])


def _shear_stresses(section: Section, critical: Critical) -> dict[str, Expr]:
    """Opposite sides are alike and the corners have none, so two points at most are asked."""
    pairs = [("V", "VII"), ("VI", "VIII")][:: 1 if section.profile.long_side == "x" else -1]
    torque, square = abs(critical.forces["Mk"]), section.ratio is None
    peak = torque / section.torsion_modulus()
    found: dict[str, Expr] = {}
    for point in (*pairs[0], *pairs[1]):
        first, on_short = not found, point in pairs[1] and not square
        formula = peak if first else found[pairs[0][0]]
        if on_short:
            formula = Part(section.coefficient("eta") * formula, [Slip(mistakes.ETA_MISSING, formula)])
        found[point] = _stress(
            section,
            critical,
            section.step("tau", point),
            formula,
            skill=texts.CONTOUR_SKILL,
            prompt=texts.POINT_SHEAR(point=point, where=_where(*POINTS[point])),
            idea=texts.SHORT_SHEAR_IDEA if on_short else texts.SHEAR_IDEA,
            aliases=(section.step("tau_max"),) if first else (),
            alternatives=(Alternative(-formula, MAGNITUDE_TAKEN),),
            marks=(point,),
            figure=f"tau-{section.leg.number}",
            leads_to=section.step("sigma_eq"),
            optional=not (first or (on_short and point == pairs[1][0])),
        )
    for point in CORNERS:
        found[point] = _stress(
            section,
            critical,
            section.step("tau", point),
            ZERO,
            skill=texts.CONTOUR_SKILL,
            prompt=texts.POINT_SHEAR(point=point, where=_where(*POINTS[point])),
            idea=texts.CORNER_SHEAR_IDEA,
            marks=(point,),
            optional=True,
        )
    return found


def _elsewhere(section: Section, critical: Critical, position: float) -> Expr:
    """Torsion or an axial force can make another section worse than the one where bending peaks."""
    leg, theory = section.leg, section.profile.theory
    there = {name: at(leg.step(name), position) for name in STRESSING}
    forces = {name: force if section.sheet.value(force) else ZERO for name, force in there.items()}
    axial = _axial(section, forces)
    if leg.round:
        formula = equivalent_of(forces, theory) / section.modulus("Mx") + axial
    else:
        twist = ZERO if is_zero(forces["Mk"]) else Sym(section.step("tau", "V"))
        shear = (twist, ZERO if is_zero(twist) else Sym(section.step("tau", "VI")))
        bending = abs(forces["Mx"]) / section.modulus("Mx"), abs(forces["My"]) / section.modulus("My")
        formula = max(combined.rectangle_peaks(axial, bending, shear, theory), key=section.sheet.value)
    return _stress(
        section,
        critical,
        section.step("sigma_eq", "other"),
        formula,
        skill=skills.STRENGTH,
        prompt=texts.OTHER_SECTION(place=place_name(leg, position)),
        idea=texts.OTHER_SECTION_IDEA,
        figure=f"moments-{leg.number}",
    )
