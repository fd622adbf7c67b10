"""What the segments demand of an unknown size or load, and which demand governs."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from lessons.common import skills
from lessons.common.choices import BORDERLINE
from lessons.common.rods import mistakes, texts
from lessons.common.rods.layout import Segment
from lessons.common.rods.walk import Walk
from lessons.formula.names import ROMAN
from lessons.formula.parts import Part, Slip
from lessons.formula.tree import ZERO, Expr, largest, least
from lessons.problem.faults import KeyPath, ProblemError
from lessons.worksheet.step import Ruling
from lessons.worksheet.values import Values

_LATIN = str.maketrans("АВСДЕ", "ABCDE")


@dataclass(frozen=True)
class Demands:
    """By segment. A size must be at least the largest of them (`sense` +1), a load at most the least (−1)."""

    walk: Walk
    by_segment: dict[Segment, Expr]
    sense: int

    @property
    def critical(self) -> Segment:
        return max(self.by_segment, key=lambda own: self.sense * self.walk.sheet.value(self.by_segment[own]))

    def routes(self) -> list[Expr]:
        """The critical segment's alone, as it is written on paper; then that of whichever is critical."""
        critical, values = self.critical, self.walk.sheet.value
        governing = self.by_segment[critical]
        others = {round(values(demand) / values(governing), 9): demand for demand in self.by_segment.values()}
        slips = [Slip(mistakes.NOT_CRITICAL, demand) for share, demand in others.items() if share != 1]
        overall = [(largest if self.sense > 0 else least)(*self.by_segment.values())] if slips else []
        return [Part(governing, slips), *overall]

    def add_critical(self, leads_to: str) -> None:
        """Asks which segment governs, if there is a choice."""
        layout = self.walk.layout
        if len(layout.segments) == 1:
            return

        def judge(typed: str, values: Values) -> Ruling:
            words = re.findall(r"\d+|[A-Z]+", typed.upper().translate(_LATIN))
            numbers = {str(ROMAN.index(word) + 1) if word in ROMAN else word for word in words}
            letters = re.sub(r"[\W_]", "", typed.upper().translate(_LATIN))
            rulings = [
                self._ruling(segment, values)
                for segment in layout.segments
                if str(segment.number) in numbers or sorted(letters) == layout.extent(segment).split("–")
            ]
            # Segments may be equally critical, and then all of them may be named.
            if rulings:
                return next((ruling for ruling in rulings if ruling.verdict == "wrong"), rulings[0])
            return Ruling("unreadable", message=texts.SEGMENT_NUMBER(count=len(layout.segments)))

        self.walk.sheet.word(
            "critical",
            str(self.critical.number),
            judge,
            free=False,
            skill=skills.STRENGTH,
            prompt=texts.CRITICAL,
            idea=texts.CRITICAL_IDEA,
            symbol="№",
            aliases=("опасный",),
            leads_to=leads_to,
        )

    def _ruling(self, segment: Segment, values: Values) -> Ruling:
        governing = values.sheet.exact.of(self.by_segment[self.critical])
        own = values.sheet.exact.of(self.by_segment[segment]) if segment in self.by_segment else 0
        if abs(own - governing) <= BORDERLINE * governing:
            return Ruling("correct", str(segment.number))
        return Ruling("wrong", message=texts.NOT_THE_CRITICAL)


def demands_of(
    walk: Walk,
    segments: Sequence[Segment],
    sense: int,
    demand: Callable[[Segment, Expr], Expr],
    path: KeyPath,
) -> Demands:
    """`demand` gets a loaded segment and the magnitude of its internal force."""
    forces = {segment: walk.forces[segment.number][0] for segment in segments}
    loaded = {
        segment: demand(segment, abs(force)) for segment, force in forces.items() if walk.sheet.value(force)
    }
    if not loaded:
        raise ProblemError(texts.UNLOADED, path)
    return Demands(walk, loaded, sense)


def allowable_of(walk: Walk, segment: Segment) -> Expr:
    own = walk.allowable(segment, walk.forces[segment.number][0])
    others = [other for other in walk.allowables[segment.portion.number] if other is not own]
    allowable = Part(own, [Slip(mistakes.OTHER_ALLOWABLE, other) for other in others], segment.source)
    if segment.number not in walk.spent:
        return allowable
    return allowable + Part(
        -walk.spent[segment.number], [Slip(mistakes.OWN_WEIGHT_MISSING, ZERO)], segment.source
    )


def stricter(sense: int, first: Expr, second: Expr) -> Expr:
    right, wrong = (largest, least)[::sense]
    return Part(right(first, second), [Slip(mistakes.WEAKER_CONDITION, wrong(first, second))])
