"""The beam under the static force Q = G + F₀: the prop's reaction, the moments and the deflected axis."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise

from lessons.common import skills as common_skills
from lessons.common.fatigue.mistakes import FRACTION_INVERTED
from lessons.common.mohr import skills as mohr_skills
from lessons.common.mohr.mistakes import PRODUCT_SIGN, RATIO_LOST, SEGMENT_LEFT_OUT
from lessons.common.statics.actions import metres
from lessons.common.statics.mistakes import ARM_FROM_ORIGIN, WRONG_ARM
from lessons.formula.parts import Part, Slip, Source, term
from lessons.formula.tree import ZERO, At, Expr, Integral, Num, Sym, total
from lessons.text import Text
from lessons.topics.vibration import mistakes, skills, texts
from lessons.topics.vibration.layout import FILLET, HOLE, PORTIONS, Layout
from lessons.units import quantity, unit
from lessons.worksheet.builder import Builder
from lessons.worksheet.step import Alternative, Origin, Route, Ruling, Span
from lessons.worksheet.values import Values

X = Sym("x")
WEIGHT, AMPLITUDE, FORCE, RATIO = Sym("G"), Sym("F0"), Sym("Q"), Sym("D_over_d")
AT_PROP, AT_WEIGHT = At("Mbar_1", X), At("Mbar_2", X)
ALLOWED_MISFIT = 0.03
_FORCE, _PROP = Source("load", "Q"), Source("X_1", "X₁")


@dataclass(frozen=True)
class Redundant:
    """`own` and `loaded` are ∫M̄₁² and ∫M̄₁·M_Q0 over each portion, before any stiffness."""

    own: Mapping[str, Expr]
    loaded: Mapping[str, Expr]
    reaction: Expr
    moments: Mapping[str, Expr]


def portion_source(portion: str) -> Source:
    return Source(portion, texts.PORTION_SOURCES[portion])


def as_term(value: Expr, portion: str) -> Expr:
    """A portion's term in a Mohr sum."""
    if value is ZERO:
        return ZERO
    return Part(value, [Slip(SEGMENT_LEFT_OUT, ZERO), Slip(PRODUCT_SIGN, -value)], portion_source(portion))


def reduced(parts: Mapping[str, Expr], ratio: Expr) -> Expr:
    """The sum over both portions, times the thick one's EJ."""
    softer = Part(ratio, [Slip(RATIO_LOST, Num(1)), Slip(FRACTION_INVERTED, 1 / ratio)])
    return as_term(softer * parts["thin"], "thin") + as_term(parts["thick"], "thick")


def integral(layout: Layout, portion: str, end: float, body: Callable[[float], Expr]) -> Expr:
    """Over a portion as far as `end`. `body` gets the middle of each segment."""
    stretches = [
        (a, min(b, end)) for a, b in layout.beam.stretches(PORTIONS[portion], layout.beam.length) if a < end
    ]
    return total(Integral(body((a + b) / 2), "x", metres(a), metres(b)) for a, b in stretches)


def moment_at(layout: Layout, at: float, reaction: Expr, force: Expr, sources: Sequence[Source]) -> Expr:
    """From the free side: the prop sags the beam and the load hogs it."""
    terms = []
    for sign, size, place, source in zip(
        (1, -1), (reaction, force), (layout.beam.prop, layout.beam.weight_at), sources, strict=True
    ):
        if place > at:
            slips = [Slip(WRONG_ARM, sign * size * metres(arm)) for arm in {place, at} - {0.0}]
            terms.append(term(sign * size * metres(place - at), source, slips))
    return total(terms)


def add_redundant(sheet: Builder, layout: Layout) -> Redundant:
    sheet.stage("redundant", texts.REDUNDANT_STAGE, ("Mbar_1", "M_Q0"))
    sheet.number(
        "degree",
        "",
        Num(4) - 3,
        skill=mohr_skills.PRIMARY_SYSTEM,
        prompt=texts.DEGREE,
        idea=texts.DEGREE_IDEA,
        symbol="s",
    )
    wrong = [Slip(mistakes.WRONG_FORCE, WEIGHT), Slip(mistakes.WRONG_FORCE, AMPLITUDE)]
    sheet.number(
        FORCE.name,
        "kN",
        Part(WEIGHT + AMPLITUDE, wrong),
        skill=mohr_skills.PRIMARY_SYSTEM,
        prompt=texts.STATIC_FORCE,
        idea=texts.STATIC_FORCE_IDEA,
        marks=("load",),
    )
    ratio = sheet.number(
        "k",
        "",
        Part(RATIO**4, [Slip(mistakes.WRONG_POWER, RATIO**power) for power in (1, 2, 3)]),
        skill=mohr_skills.MOHR_INTEGRAL,
        prompt=texts.STIFFNESS_RATIO,
        idea=texts.STIFFNESS_RATIO_IDEA,
    )
    prop, weight_at = layout.beam.prop, layout.beam.weight_at
    add_cantilever_moment(sheet, layout, "Mbar_1", "M̄_1", prop, Num(1), _PROP, texts.UNIT_MOMENT)
    add_cantilever_moment(sheet, layout, "M_Q0", "M_Q⁰", weight_at, -FORCE, _FORCE, texts.LOAD_MOMENT)
    own, flexibility = _add_coefficient(sheet, layout, "delta_11", "m3", AT_PROP**2, prop, ratio)
    product, shared = AT_PROP * At("M_Q0", X), min(prop, weight_at)
    loaded, load_term = _add_coefficient(sheet, layout, "Delta_1Q", "kN*m3", product, shared, ratio)
    reaction = sheet.number(
        "X_1",
        "kN",
        -load_term / flexibility,
        skill=mohr_skills.CANONICAL_EQUATIONS,
        prompt=texts.REDUNDANT,
        idea=texts.REDUNDANT_IDEA,
        aliases=("R_E",),
        marks=("E", "X_1"),
    )
    moments = _add_moments(sheet, layout, reaction)
    _add_axis_check(sheet, layout, reaction, ratio)
    return Redundant(own, loaded, reaction, moments)


def add_cantilever_moment(
    sheet: Builder,
    layout: Layout,
    step_id: str,
    symbol: str,
    at: float,
    upward: Expr,
    source: Source,
    prompt: Text,
) -> None:
    """The primary system's moment under one force, between the clamp and that force."""
    origins = {(0.0, 1): texts.FROM_CLAMP, (layout.beam.length, -1): texts.FROM_END}
    origins.setdefault((at, -1), texts.FROM_FORCE)
    span = Span("x", unit("m"), 0.0, at, tuple(Origin(*where, name) for where, name in origins.items()))
    is_unit = not upward.names()
    sheet.expression(
        step_id,
        "m" if is_unit else "kN*m",
        span,
        Route(
            upward * Part(metres(at) - X, [Slip(ARM_FROM_ORIGIN, layout.beam.length - X)], source),
            span.origins[0],
        ),
        skill=mohr_skills.UNIT_LOAD if is_unit else common_skills.BENDING_MOMENT,
        prompt=prompt(axis=sheet.notation.axis),
        idea=texts.CANTILEVER_IDEA,
        symbol=symbol,
        marks=(source.id,),
        figure=step_id,
    )


def _add_coefficient(
    sheet: Builder, layout: Layout, step_id: str, unit_name: str, product: Expr, end: float, ratio: Expr
) -> tuple[dict[str, Expr], Expr]:
    parts: dict[str, Expr] = {}
    for portion, thin in PORTIONS.items():
        stretches = layout.beam.stretches(thin, end)
        parts[portion] = ZERO
        if stretches:
            parts[portion] = sheet.number(
                f"{step_id}_{portion}",
                unit_name,
                Integral(product, "x", metres(stretches[0][0]), metres(stretches[-1][1])),
                skill=mohr_skills.MOHR_INTEGRAL,
                prompt=texts.PORTION_INTEGRALS[step_id](
                    portion=texts.OVER_PORTION[portion], axis=sheet.notation.axis
                ),
                idea=texts.INTEGRAL_IDEA,
                symbol=step_id + ("′" if thin else "″"),
                marks=(portion,),
                figure="Mbar_1" if step_id == "delta_11" else "products",
                leads_to=step_id,
                times_stiffness=True,
            )
    stiffness = f"E{sheet.notation.inertia}_D"
    whole = sheet.number(
        step_id,
        unit_name,
        reduced(parts, ratio),
        skill=mohr_skills.CANONICAL_EQUATIONS,
        prompt=texts.COEFFICIENTS[step_id](stiffness=stiffness),
        idea=texts.COEFFICIENT_IDEA,
        aliases=("Delta_1F",) if step_id == "Delta_1Q" else (),
        times_stiffness=True,
    )
    return parts, whole


def _add_moments(sheet: Builder, layout: Layout, reaction: Expr) -> dict[str, Expr]:
    sheet.stage("moments", texts.MOMENTS_STAGE, ("M_Q", "axis"))
    sheet.number(
        "R_A",
        "kN",
        term(FORCE, _FORCE) + term(-reaction, _PROP),
        skill=common_skills.REACTIONS,
        prompt=texts.CLAMP_FORCE,
        idea=texts.CLAMP_FORCE_IDEA,
        marks=("A",),
        optional=True,
    )
    return {
        point: sheet.number(
            f"M_Q_{point}",
            "kN*m",
            moment_at(layout, at, reaction, FORCE, (_PROP, _FORCE)),
            *_from_diagram(layout, at),
            skill=common_skills.ORDINATES,
            prompt=texts.MOMENT_UNDER_FORCE(point=point),
            idea=texts.MOMENT_IDEA,
            symbol=f"M_Q{point}",
            aliases=(f"M_{point}",),
            marks=(point,),
            figure="M_Q",
            optional=not layout.is_bent(point),
        )
        for point, at in layout.places.items()
    }


def _from_diagram(layout: Layout, at: float) -> list[Expr]:
    """The diagram is straight between the forces, so an ordinate there can be read from those at them."""
    corners = [(place, point) for point, place in layout.places.items() if point not in (FILLET, HOLE)]
    for (start, first), (end, second) in pairwise(corners):
        if start < at < end:
            ends = ((first, end - at), (second, at - start))
            weighted = (Sym(f"M_Q_{point}") * metres(arm) for point, arm in ends if layout.is_bent(point))
            return [total(weighted) / metres(end - start)]
    return []


def _add_axis_check(sheet: Builder, layout: Layout, reaction: Expr, ratio: Expr) -> None:
    """At the given D/d, as the redundant was: any other ratio alone would spoil the check."""
    beam, stiffness = layout.beam, f"E{sheet.notation.inertia}_D"

    def deflection(at: float) -> Expr:
        def body(middle: float) -> Expr:
            moment = (reaction * AT_PROP if middle < beam.prop else ZERO) + (
                At("M_Q0", X) if middle < beam.weight_at else ZERO
            )
            return moment * (metres(at) - X)

        end = min(at, layout.loaded_end)
        return reduced({portion: integral(layout, portion, end, body) for portion in PORTIONS}, ratio)

    farthest = beam.farthest_node(layout.ratio**4)
    peak = deflection(farthest)
    sheet.number(
        "y_max",
        "kN*m3",
        peak,
        skill=skills.DEFLECTED_AXIS,
        prompt=texts.LARGEST_DEFLECTION(
            stiffness=stiffness, axis=sheet.notation.axis, at=quantity(farthest, "m")
        ),
        idea=texts.DEFLECTION_IDEA,
        alternatives=(Alternative(-peak, texts.DEFLECTION_SIGN),),
        figure="M_Q",
        leads_to="misfit",
        times_stiffness=True,
    )

    def judge(typed: float, values: Values) -> Ruling:
        if abs(typed) <= ALLOWED_MISFIT * (1 + 1e-9):
            return Ruling("correct", typed, texts.MISFIT_PASSES)
        return Ruling("wrong", None, texts.MISFIT_FAILS, "axis_check_failed")

    # A choice, since a student's own integration leaves its own small misfit.
    sheet.size(
        "misfit",
        "%",
        abs(sheet.value(deflection(beam.prop)) / sheet.value(peak)),
        judge,
        skill=skills.DEFLECTED_AXIS,
        prompt=texts.MISFIT,
        idea=texts.MISFIT_IDEA,
        symbol="ε",
        marks=("E",),
        figure="axis",
    )
