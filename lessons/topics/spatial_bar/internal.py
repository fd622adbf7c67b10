"""The clamp's reactions, and the six internal forces of each segment with their ordinates."""

from lessons.common import skills
from lessons.common.rods.skills import TORQUE
from lessons.common.statics.actions import signed_term
from lessons.formula.tree import At, Expr, Sym, amount, total
from lessons.text import Text
from lessons.topics.spatial_bar import texts
from lessons.topics.spatial_bar.cuts import Loading, span_of
from lessons.topics.spatial_bar.layout import AXES, Layout, Leg
from lessons.worksheet.builder import Builder
from lessons.worksheet.step import Route
from solvers.spatial import COMPONENTS, FORCES, Component, stationary_points

_SKILLS = {
    "N": skills.AXIAL_FORCE,
    "Qx": skills.SHEAR_FORCE,
    "Qy": skills.SHEAR_FORCE,
    "Mx": skills.BENDING_MOMENT,
    "My": skills.BENDING_MOMENT,
    "Mk": TORQUE,
}
_OTHER_LETTERS = {"Mk": ("T", "Mz", "Mк", "Mкр", "Mt")}
_SHEAR_OF: dict[Component, Component] = {"Mx": "Qy", "My": "Qx"}


def unit_of(component: Component) -> str:
    return "kN" if component in FORCES else "kN*m"


def sign_group(leg: Leg, component: Component) -> str | None:
    """Courses point a segment's x and y differently; for torque they differ only in one rule for the bar."""
    return None if component == "N" else "Mk" if component == "Mk" else leg.step(component)


def axes_note(leg: Leg) -> Text:
    return texts.AXES_NOTE(segment=leg.name, **leg.axes)


def at(step_id: str, position: float) -> Expr:
    return At(step_id, amount(position, "m"))


def add_reactions(sheet: Builder, layout: Layout, loading: Loading) -> None:
    """A cantilever needs none, so they are only open to check-my-step."""
    clamp = layout.nodes[0]
    for stem, kind in (("R", "force"), ("MR", "couple")):
        for letter, axis in AXES.items():
            terms = (
                signed_term(total(loading.bar.reaction(load, axis, kind) for load in pieces), source, ())
                for source, pieces in loading.loads.items()
            )
            sheet.number(
                f"{stem}_{letter}",
                "kN" if kind == "force" else "kN*m",
                total(terms),
                skill=skills.REACTIONS,
                prompt=texts.REACTIONS[kind](node=clamp, axis=letter),
                idea=texts.REACTION_IDEA,
                aliases=(f"{stem}_{clamp}{letter}",),
                marks=(clamp,),
                optional=True,
            )


def add_internal_forces(sheet: Builder, layout: Layout, loading: Loading, leg: Leg) -> None:
    for component in COMPONENTS:
        prompt = texts.WRITE[component]
        if component == "Mk":
            prompt = prompt(rule=texts.TORQUE_RULES[sheet.notation.torque_sign])
        letters = _OTHER_LETTERS.get(component, ())
        sheet.expression(
            leg.step(component),
            unit_of(component),
            span_of(leg),
            *loading.routes(leg, component),
            skill=_SKILLS[component],
            prompt=prompt(segment=leg.name, node=leg.end, **leg.axes),
            idea=texts.IDEAS[component](**{axis: name[1] for axis, name in leg.axes.items()}),
            aliases=(
                *(
                    f"{letter}_{name}"
                    for letter in (component, *letters)
                    for name in (leg.name, leg.end + leg.start)
                ),
                *map(leg.step, letters),
            ),
            marks=(leg.id,),
            figure=component,
            sign_group=sign_group(leg, component),
            positive="tension" if component == "N" else None,
        )
        _add_ordinates(sheet, leg, component)
        if component in _SHEAR_OF and stationary_points(layout.curves[leg.index][component], leg.length):
            _add_peak(sheet, leg, component)


def _add_ordinates(sheet: Builder, leg: Leg, component: Component) -> None:
    step_id = leg.step(component)
    constant = sheet.value(at(step_id, 0) - at(step_id, leg.length)) == 0
    for suffix, node, position in (("end", leg.end, leg.length), ("start", leg.start, 0.0)):
        sheet.number(
            leg.step(component, suffix),
            unit_of(component),
            at(step_id, position),
            skill=skills.ORDINATES,
            prompt=texts.ORDINATE(segment=leg.name, force=component, node=node),
            idea=texts.ORDINATE_IDEA,
            symbol=f"{step_id}{node}",
            marks=(leg.id, node),
            figure=component,
            optional=constant or sheet.value(at(step_id, position)) == 0,
            positive="tension" if component == "N" else None,
            sign_group=sign_group(leg, component),
        )


def _add_peak(sheet: Builder, leg: Leg, component: Component) -> None:
    """The vertex of the parabola under a distributed load."""
    shear = _SHEAR_OF[component]
    near, far = (abs(Sym(leg.step(shear, end))) for end in ("start", "end"))
    length, peak = Sym(f"l_{leg.name}"), leg.step(component, "peak")
    from_free_side, from_clamp_side = span_of(leg).origins
    position = sheet.number(
        leg.step(f"z0_{component}"),
        "m",
        Route(length * far / (far + near), from_free_side),
        Route(length * near / (far + near), from_clamp_side),
        skill=skills.EXTREMA,
        prompt=texts.FIND_ZERO(segment=leg.name, shear=shear),
        idea=texts.ZERO_IDEA,
        marks=(leg.id,),
        figure=shear,
        measured_like=leg.step(component),
        leads_to=peak,
    )
    sheet.number(
        peak,
        "kN*m",
        At(leg.step(component), position),
        skill=skills.EXTREMA,
        prompt=texts.FIND_PEAK(segment=leg.name, force=component),
        idea=texts.PEAK_IDEA,
        marks=(leg.id,),
        figure=component,
        sign_group=sign_group(leg, component),
    )
