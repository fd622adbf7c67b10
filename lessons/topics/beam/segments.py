"""The method of sections along a beam: N, Q and M of each segment, their ordinates and extrema."""

from collections.abc import Sequence
from dataclasses import dataclass

from lessons.common import skills
from lessons.common.statics.actions import Action, Couple, Distributed, metres
from lessons.common.statics.cuts import StraightCut
from lessons.formula.tree import At, Expr, Sym
from lessons.topics.beam import texts
from lessons.units import unit
from lessons.worksheet.builder import Builder
from lessons.worksheet.step import Origin, Route, Span
from solvers.planar.function import Function
from solvers.planar.model import direction
from solvers.planar.sections import Component, InternalForces
from solvers.scalar import sqrt

COMPONENTS = {
    "N": ("kN", skills.AXIAL_FORCE, texts.WRITE_N, texts.N_IDEA),
    "Q": ("kN", skills.SHEAR_FORCE, texts.WRITE_Q, texts.Q_IDEA),
    "M": ("kN*m", skills.BENDING_MOMENT, texts.WRITE_M, texts.M_IDEA),
}


@dataclass(frozen=True)
class Segment:
    number: int
    start: float
    end: float
    beam_length: float

    @property
    def id(self) -> str:
        return f"segment-{self.number}"

    @property
    def span(self) -> Span:
        origins = {
            (0.0, 1): texts.FROM_LEFT_END,
            (self.beam_length, -1): texts.FROM_RIGHT_END,
        }
        origins.setdefault((self.start, 1), texts.FROM_SEGMENT_START)
        origins.setdefault((self.end, -1), texts.FROM_SEGMENT_END)
        named = tuple(Origin(at, sense, name) for (at, sense), name in origins.items())
        return Span("x", unit("m"), self.start, self.end, named, self.number)

    def cut(self, actions: Sequence[Action], sense: int) -> StraightCut:
        """With the left part kept (`sense` +1), or the right one."""
        near, far = (self.start, self.end)[::sense]
        kept, crossed, discarded = [], [], []
        for action in actions:
            ends = (
                (action.start[0], action.end[0]) if isinstance(action, Distributed) else (action.at[0],) * 2
            )
            first, last = ends[::sense]
            if (last - near) * sense <= 0:
                kept.append(action)
            elif isinstance(action, Distributed) and (first - near) * sense <= 0:
                crossed.append(action)
            elif first == far:
                discarded.append(action)
        kept.sort(
            key=lambda action: sense * (action.start if isinstance(action, Distributed) else action.at)[0]
        )
        origin = 0.0 if sense > 0 else self.beam_length
        return StraightCut((origin, 0.0), (float(sense), 0.0), sense, kept, crossed, discarded)


def add_segment(
    sheet: Builder,
    segment: Segment,
    actions: Sequence[Action],
    forces: InternalForces,
    free_side: int,
    with_n: bool,
) -> None:
    """`free_side` is +1 if the left part has no support, −1 if the right part has none, else 0."""
    span = segment.span
    cuts = {origin: segment.cut(actions, origin.sense) for origin in span.origins[:2]}
    left, right = (sum(map(_bends, [*cut.kept, *cut.crossed])) for cut in cuts.values())
    # The course works from the left, unless the right part is much the simpler.
    from_right = free_side < 0 or (not free_side and 2 * right <= left)
    origins = span.origins[1::-1] if from_right else span.origins[:2]
    component: Component
    for component in ("N", "Q", "M"):
        unit_name, skill, prompt, idea = COMPONENTS[component]
        step_id, skipped = f"{component}_{segment.number}", component == "N" and not with_n
        sheet.expression(
            step_id,
            unit_name,
            span,
            *(Route(cuts[origin].formula(component), origin) for origin in origins),
            skill=skill,
            prompt=prompt(number=segment.number, axis=sheet.notation.axis),
            idea=idea,
            marks=(segment.id,),
            figure=component,
            optional=skipped,
        )
        if not skipped:
            _add_ordinates(sheet, segment, component, _is_constant(forces[component], segment))


def _bends(action: Action) -> bool:
    return isinstance(action, Couple) or direction(action.angle)[1] != 0


def _is_constant(function: Function, segment: Segment) -> bool:
    length = segment.end - segment.start
    change = sum(abs(function.coefficient(power)) * length**power for power in (1, 2, 3))
    return change <= 1e-9 * max(abs(function.coefficient(0)), 1e-3)


def _add_ordinates(sheet: Builder, segment: Segment, component: Component, constant: bool) -> None:
    step_id = f"{component}_{segment.number}"
    ends = (("start", segment.start, texts.AT_START), ("end", segment.end, texts.AT_END))
    for suffix, position, prompt in ends:
        sheet.number(
            f"{step_id}_{suffix}",
            COMPONENTS[component][0],
            At(step_id, metres(position)),
            skill=skills.ORDINATES,
            prompt=prompt(number=segment.number, force=component),
            idea=texts.ORDINATE_IDEA,
            symbol=f"{step_id}{'′' if suffix == 'start' else '″'}",
            marks=(segment.id,),
            figure=component,
            optional=constant,
            leads_to="M_max",
        )


def add_extrema(sheet: Builder, segment: Segment, shear: Function, roots: Sequence[float]) -> list[Expr]:
    """`x0_i` and `M_i_ext`; a second extremum on one segment has the suffix `b`."""
    peaks = []
    for root, suffix in zip(roots, ("", "b"), strict=False):
        number = segment.number
        which = "" if len(roots) == 1 else texts.RIGHT_ZERO if suffix else texts.LEFT_ZERO
        position = sheet.number(
            f"x0_{number}{suffix}",
            "m",
            *(
                _zero_of_shear(segment, shear, root, route)
                for route in sheet.sheet.by_id[f"Q_{number}"].routes
            ),
            skill=skills.EXTREMA,
            prompt=texts.FIND_ZERO(number=number, axis=sheet.notation.axis, which=which),
            idea=texts.ZERO_IDEA,
            symbol=f"{sheet.notation.axis}0_{number}{suffix}",
            marks=(segment.id,),
            figure="Q",
            measured_like=f"Q_{number}",
            leads_to=f"M_{number}_ext{suffix}",
        )
        peaks.append(
            sheet.number(
                f"M_{number}_ext{suffix}",
                "kN*m",
                At(f"M_{number}", position),
                skill=skills.EXTREMA,
                prompt=texts.FIND_EXTREMUM(number=number),
                idea=texts.EXTREMUM_IDEA,
                symbol=f"M_ext{number}{suffix}",
                marks=(segment.id,),
                figure="M",
                leads_to="M_max",
            )
        )
    return peaks


def _zero_of_shear(segment: Segment, shear: Function, root: float, like: Route) -> Route:
    """From the ordinates of Q, so that it follows the student's own Q; measured as the route `like` is."""
    origin, name = like.origin, f"Q_{segment.number}"
    assert origin is not None
    first, last = (Sym(f"{name}_start"), Sym(f"{name}_end"))[:: origin.sense]
    length, curvature = segment.end - segment.start, shear.coefficient(2)
    start, run = metres(min(origin.local(segment.start), origin.local(segment.end))), metres(length)
    if abs(curvature) * length < 1e-9 * abs(shear.coefficient(1)):
        return Route(start + run * first / (first - last), origin)
    middle = At(name, metres(segment.start + length / 2))
    a, b = 2 * (first + last - 2 * middle), 4 * middle - 3 * first - last
    rising = 1 if shear.derivative()(root) * origin.sense > 0 else -1
    return Route(start + run * (rising * sqrt(b**2 - 4 * a * first) - b) / (2 * a), origin)
