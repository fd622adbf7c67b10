"""The values that a diagram is drawn from: at the ends of a segment, and where Q = 0."""

import math
from collections.abc import Callable, Sequence

from lessons.common import skills
from lessons.common.extremes import add_largest
from lessons.common.statics import texts
from lessons.common.statics.actions import metres
from lessons.formula.tree import At, Expr, Sym, amount
from lessons.text import Text
from lessons.units import quantity
from lessons.worksheet.builder import Builder
from lessons.worksheet.step import Origin, Route, Span, Step
from solvers.planar.function import Function
from solvers.planar.statics import State
from solvers.scalar import atan, cos, sin, sqrt

FORCES = {
    "N": ("kN", skills.AXIAL_FORCE),
    "Q": ("kN", skills.SHEAR_FORCE),
    "M": ("kN*m", skills.BENDING_MOMENT),
}
_OTHER_NAMES = {"N": ("Nz",), "Q": ("Qy",), "M": ("Mx", "Mz", "Mи", "Mизг")}
_RIGHT_ANGLE = math.pi / 2


def _span(step: Step) -> Span:
    assert step.span is not None
    return step.span


def other_names(force: str, number: int) -> tuple[str, ...]:
    return tuple(f"{name}_{number}" for name in _OTHER_NAMES[force])


def position(span: Span, value: float) -> Expr:
    return metres(value) if span.variable == "x" else amount(value, "deg")


def is_constant(function: Function, extent: float) -> bool:
    change = sum(abs(value) * extent ** key[0] for key, value in function.terms.items() if key != (0, 0))
    return change <= 1e-9 * max(abs(function.coefficient(0)), 1e-3)


def add_ordinates(sheet: Builder, step_id: str, function: Function, prompts: Sequence[Text]) -> None:
    """`<step>_start` and `<step>_end` of an expression step; they are not asked if it is constant."""
    step = sheet.sheet.by_id[step_id]
    span = _span(step)
    for (suffix, at, prime), prompt in zip(
        (("start", span.start, "′"), ("end", span.end, "″")), prompts, strict=True
    ):
        sheet.number(
            f"{step_id}_{suffix}",
            step.unit.name,
            At(step_id, position(span, at)),
            skill=skills.ORDINATES,
            prompt=prompt,
            idea=texts.ORDINATE_IDEA,
            symbol=f"{step_id}{prime}",
            aliases=tuple(f"{alias}_{suffix}" for alias in step.aliases),
            marks=step.marks,
            figure=step.figure,
            sign_group=step.sign_group,
            positive=step.positive,
            optional=is_constant(function, span.end - span.start),
            leads_to="M_max",
        )


def add_extrema(
    sheet: Builder,
    number: int,
    state: State,
    prompts: Callable[[int], tuple[Text, Text]],
) -> list[Expr]:
    """`x0_i` and `M_i_ext`; further extrema on one segment have the suffixes `b`, `c`, `d`."""
    force, moment = (sheet.sheet.by_id[f"{letter}_{number}"] for letter in "QM")
    span = _span(force)
    straight = span.variable == "x"
    shear, roots, peaks = state.forces(number - 1).Q, state.extrema(number - 1), []
    only = (
        bool(roots) and sum(len(state.extrema(index)) for index in range(len(state.structure.members))) == 1
    )
    for index, (root, suffix) in enumerate(zip(roots, ("", *"bcd"), strict=False)):
        zeros = _zeros_on_line if straight else _zeros_on_arc
        origins = dict.fromkeys(span.origin_of(route) for route in force.routes)
        at = sheet.number(
            f"x0_{number}{suffix}",
            "m" if straight else "deg",
            *(Route(zero, origin) for origin in origins for zero in zeros(force, shear, root, origin)),
            skill=skills.EXTREMA,
            prompt=prompts(index)[0],
            idea=texts.ZERO_IDEA,
            symbol=f"{sheet.notation.axis if straight else 'phi'}0_{number}{suffix}",
            marks=force.marks,
            figure="Q",
            aliases=("x0" if straight else "phi0", *["z0"] * straight) if only else (),
            measured_like=force.id,
            leads_to=f"M_{number}_ext{suffix}",
        )
        peaks.append(
            sheet.number(
                f"M_{number}_ext{suffix}",
                "kN*m",
                At(moment.id, at),
                skill=skills.EXTREMA,
                prompt=prompts(index)[1],
                idea=texts.EXTREMUM_IDEA,
                symbol=f"M_ext{number}{suffix}",
                aliases=("M_ext",) if only else (),
                marks=moment.marks,
                figure="M",
                sign_group=moment.sign_group,
                leads_to="M_max",
            )
        )
    return peaks


def add_largest_moment(sheet: Builder, segments: int, peaks: Sequence[Expr]) -> Expr:
    """`M_max`, and the conclusion that states it."""
    ends = [Sym(f"M_{number}_{end}") for number in range(1, segments + 1) for end in ("start", "end")]
    moment = add_largest(
        sheet,
        "M_max",
        "kN*m",
        ends,
        peaks,
        skill=skills.EXTREMA,
        prompt=texts.M_MAX,
        idea=texts.M_MAX_IDEA,
        figure="M",
    )
    sheet.sheet.conclusions.append(texts.LARGEST_MOMENT(moment=quantity(sheet.value(moment), "kN*m")))
    return moment


def _ends(force: Step, origin: Origin) -> tuple[Expr, Expr]:
    first, last = (Sym(f"{force.id}_start"), Sym(f"{force.id}_end"))[:: origin.sense]
    return first, last


def _zeros_on_line(force: Step, shear: Function, root: float, origin: Origin) -> list[Expr]:
    """From the ordinates of Q, so that they follow the student's own Q."""
    span, (first, last) = _span(force), _ends(force, origin)
    length, curvature = span.end - span.start, shear.coefficient(2)
    start, run = metres(min(origin.local(span.start), origin.local(span.end))), metres(length)
    if abs(curvature) * length < 1e-9 * abs(shear.coefficient(1)):
        return [start + run * first / (first - last)]
    rising = 1 if shear.derivative()(root) * origin.sense > 0 else -1
    slope = round(shear.derivative()(0 if origin.sense > 0 else length) * origin.sense, 6)
    load, growth = amount(slope, "kN/m"), amount(2 * curvature, "kN/m2")
    if slope:
        side = math.copysign(1, curvature)
        rooted = sqrt(amount(abs(slope), "kN/m") ** 2 - 2 * growth * first)
        from_load = (side * rising * rooted - side * load) / amount(abs(2 * curvature), "kN/m2")
    else:
        from_load = sqrt(2 * abs(first) / amount(abs(2 * curvature), "kN/m2"))
    middle = At(force.id, metres(span.start + length / 2))
    a, b = 2 * (first + last - 2 * middle), 4 * middle - 3 * first - last
    return [start + from_load, start + run * (rising * sqrt(b**2 - 4 * a * first) - b) / (2 * a)]


def _zeros_on_arc(force: Step, shear: Function, root: float, origin: Origin) -> list[Expr]:
    extent, (first, last), local = _span(force).end, _ends(force, origin), origin.local(root)
    if any(power and abs(value) > 1e-6 for (power, _), value in shear.terms.items()):
        return [amount(local, "deg")]  # φ·sin φ has no root in closed form
    sweep = amount(extent, "deg")
    if extent < _RIGHT_ANGLE - 1e-9:
        return [atan(first * sin(sweep) / (first * cos(sweep) - last))]
    square = (
        last if extent < _RIGHT_ANGLE + 1e-9 else At(force.id, amount(origin.position(_RIGHT_ANGLE), "deg"))
    )
    if abs(math.cos(local)) < 0.2:
        return [amount(local // math.pi * math.pi + _RIGHT_ANGLE, "deg") + atan(square / first)]
    return [amount(round(local / math.pi) * math.pi, "deg") + atan(-first / square)]
