"""The method of sections along a beam: N, Q and M of each segment, their ordinates and extrema."""

from collections.abc import Sequence
from dataclasses import dataclass

from lessons.common.force_method.canonical import Solved
from lessons.common.statics.actions import Action, Couple, Distributed
from lessons.common.statics.cuts import StraightCut
from lessons.common.statics.ordinates import FORCES, add_extrema, add_ordinates, other_names
from lessons.formula.tree import Expr
from lessons.text import Text
from lessons.topics.beam import texts
from lessons.units import unit
from lessons.worksheet.builder import Builder
from lessons.worksheet.step import Origin, Route, Span
from solvers.planar.model import direction
from solvers.planar.sections import Component, InternalForces
from solvers.planar.statics import State

WORDING = {
    "N": (texts.WRITE_N, texts.N_IDEA),
    "Q": (texts.WRITE_Q, texts.Q_IDEA),
    "M": (texts.WRITE_M, texts.M_IDEA),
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
    solved: Solved,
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
        (unit_name, skill), (prompt, idea) = FORCES[component], WORDING[component]
        step_id, skipped = f"{component}_{segment.number}", component == "N" and not with_n
        sheet.expression(
            step_id,
            unit_name,
            span,
            *(Route(cuts[origin].formula(component), origin) for origin in origins),
            *(solved.superposed(solved.system.model.bars[segment.number - 1]) if component == "M" else ()),
            skill=skill,
            prompt=prompt(number=segment.number, axis=sheet.notation.axis),
            idea=idea,
            aliases=other_names(component, segment.number),
            marks=(segment.id,),
            figure=component,
            optional=skipped,
            regardless_of=solved.choices,
            positive="tension" if component == "N" else None,
        )
        if not skipped:
            prompts = [end(number=segment.number, force=component) for end in (texts.AT_START, texts.AT_END)]
            add_ordinates(sheet, step_id, forces[component], prompts)


def _bends(action: Action) -> bool:
    return isinstance(action, Couple) or direction(action.angle)[1] != 0


def add_peaks(sheet: Builder, segment: Segment, state: State) -> list[Expr]:
    number, roots = segment.number, state.extrema(segment.number - 1)

    def prompts(index: int) -> tuple[Text, Text]:
        which = "" if len(roots) == 1 else texts.RIGHT_ZERO if index else texts.LEFT_ZERO
        zero = texts.FIND_ZERO(number=number, axis=sheet.notation.axis, which=which)
        return zero, texts.FIND_EXTREMUM(number=number)

    return add_extrema(sheet, number, state, prompts)
