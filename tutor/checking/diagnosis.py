"""Why an answer is wrong: the step recomputed with one rule broken. A cause is named only if it is the only one."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from weakref import WeakKeyDictionary

from lessons.formula.parser import TRIGONOMETRY
from lessons.formula.parts import Mistake, Part, Source
from lessons.formula.tree import Call, Expr, Integral
from lessons.text import Text, joined
from lessons.units import NO_DIMENSION
from lessons.worksheet.step import Route, Step
from tutor.checking import mistakes, texts
from tutor.checking.claims import Claim, NumberClaim
from tutor.checking.closeness import FAILURES
from tutor.checking.work import Work

_EFFORT = 9000
"""Formula nodes that one diagnosis may evaluate in steps that the student has not shown."""
_EXACT = 2e-4
"""A cause that gives the very digits typed outranks one that only comes near them."""
_PARTS: WeakKeyDictionary[Step, dict[int, tuple[list[Part], int]]] = WeakKeyDictionary()


@dataclass(frozen=True)
class Diagnosis:
    message: Text
    mistake: Mistake | None = None
    marks: tuple[str, ...] = ()
    claim: Claim | None = None
    """The reading under which it fits."""


@dataclass(frozen=True)
class _Fit:
    mistake: Mistake
    source: Source | None
    claim: Claim
    exact: bool = False
    earlier: Step | None = None
    """The step that the rule is broken in, if that is one which the student has not shown."""


def _parts(step: Step, route: Route) -> tuple[list[Part], int]:
    """A route's parts and its number of nodes."""
    cache = _PARTS.setdefault(step, {})
    if id(route) not in cache:
        nodes = list(route.formula.walk())
        weight = sum(node.points for node in nodes if isinstance(node, Integral)) or 1
        cache[id(route)] = (
            list(dict.fromkeys(node for node in nodes if isinstance(node, Part))),
            len(nodes) * weight,
        )
    return cache[id(route)]


def diagnose(step: Step, claims: Sequence[Claim], work: Work, tolerance: float) -> Diagnosis:
    """`claims` are the answer in each origin and sign that it may have, likeliest first."""
    if claims[0].is_zero:
        return Diagnosis(texts.SAYS_NOTHING if step.type == "equation" else texts.NOT_ZERO)
    search = _Search(step, work, *(min(tolerance, own) for own in _precision(claims[0])))
    origins = list(dict.fromkeys(claim.origin for claim in claims))
    groups = [[claim for claim in claims if claim.origin == origin] for origin in origins]
    for group in groups if claims[0].shows_origin else groups[:1]:
        if fits := [*search.generic(group[0]), *search.slips(group, deep=group is groups[0])]:
            best = [fit for fit in fits if fit.exact] or fits
            return _placed(_conclude(best), best, work)
    if others := list(search.other_steps(claims[0])):
        return Diagnosis(mistakes.OTHER_STEP.message(step=joined(others[:2], ", ")), mistakes.OTHER_STEP)
    if claims[0].meaning.misfit:
        return Diagnosis(mistakes.WRONG_DIMENSION.message(unit=step.unit), mistakes.WRONG_DIMENSION)
    return Diagnosis(texts.UNDIAGNOSED)


def _precision(claim: Claim) -> tuple[float, float]:
    """How closely a cause must fit, or a near miss would be blamed: in the step itself, and in an earlier one.

    The earlier steps have so many slips between them that only the very digits typed will do.
    """
    place = claim.meaning.last_place
    if not (isinstance(claim, NumberClaim) and place):
        return 0.006, 0.002
    digits = round(abs(claim.typed) / place)
    # The zero of 1230 may be a mere place-holder.
    while digits >= 1000 and digits % 10 == 0:
        digits //= 10
    rounding = 0.5 / max(digits, 1)
    return 0.001 + max(rounding, 0.003 * (digits < 1000)), 0.0005 + rounding


class _Search:
    def __init__(self, step: Step, work: Work, tolerance: float, earlier_tolerance: float) -> None:
        self.step = step
        self.work = work
        self.tolerance = tolerance
        self.earlier_tolerance = earlier_tolerance
        self.values = work.values
        self.routes = work.usable_routes(step, work.accepted)

    def generic(self, claim: Claim) -> Iterator[_Fit]:
        route, unit = self.routes[0], self.step.unit
        try:
            ratio = claim.ratio(route, self.values)
        except FAILURES:
            return

        def near(factor: float, tolerance: float = self.tolerance) -> bool:
            return ratio is not None and abs(ratio / factor - 1) <= tolerance

        if near(-1):
            yield _Fit(mistakes.SIGN, None, claim, exact=near(-1, _EXACT))
        if ratio is not None and abs(ratio) > 1e-30:
            sign = -1 if ratio < 0 and self.work.sign_of(self.step) is None else 1
            power = round(math.log10(abs(ratio)))
            if power and near(sign * 10.0**power):
                prefix = math.isclose(10.0**power, claim.meaning.unit.scale / unit.scale)
                mistake = mistakes.UNIT_PREFIX if prefix else mistakes.POWER_OF_TEN
                yield _Fit(mistake, None, claim, exact=near(sign * 10.0**power, _EXACT))
        angular = unit.name.startswith(("rad", "mrad", "deg")) and unit.dimension[2] == 0
        if angular and any(
            near(prefix * (180 / math.pi) ** power) for power in (1, -1) for prefix in (1, 1e-3, 1e3)
        ):
            yield _Fit(mistakes.DEGREES_FOR_RADIANS, None, claim)
        if self.step.span is None and any(_is_trigonometry(node) for node in route.formula.walk()):
            if claim.agrees(
                replace(route, formula=_in_radian_mode(route.formula)), self.values, self.tolerance
            ):
                yield _Fit(mistakes.DEGREES_FOR_RADIANS, None, claim)

    def slips(self, claims: Sequence[Claim], *, deep: bool) -> Iterator[_Fit]:
        """In the step's own formulas; then, failing those, in the steps behind it that the student has not shown."""
        for routes in self._likely_routes(claims[0]):
            if own := [fit for route in routes for fit in self._broken(claims, route)]:
                yield from own
                return
        if not deep:
            return
        sheet, effort = self.work.sheet, 0
        hidden = [other for other in self.work.open_ancestors(self.step, self.work.accepted) if other.routes]
        for owner in hidden:
            parts, _ = _parts(owner, owner.routes[0])
            if not parts:
                continue
            stale = [other for other in hidden if other is owner or owner.id in sheet.ancestors(other.id)]
            cost = sum(_parts(other, other.routes[0])[1] for other in (self.step, *stale))
            effort += cost * sum(len(part.slips) for part in parts)
            if effort > _EFFORT:
                break
            yield from self._broken(claims, self.routes[0], owner, [other.id for other in stale])

    def _likely_routes(self, claim: Claim) -> tuple[list[Route], list[Route]]:
        """First those that the student's work points to, then the rest.

        An expression keeps the side that its x comes from; a number uses the steps that have been shown.
        """

        def likely(route: Route) -> bool:
            if self.step.span:
                return (
                    not (claim.origin and route.origin and claim.shows_origin)
                    or route.origin.sense == claim.origin.sense
                )
            further = (route.names - self.routes[0].names) & self.work.sheet.by_id.keys()
            return route is self.routes[0] or (bool(further) and further <= self.work.entries.keys())

        return [r for r in self.routes if likely(r)], [r for r in self.routes if not likely(r)]

    def _broken(
        self, claims: Sequence[Claim], route: Route, earlier: Step | None = None, stale: Sequence[str] = ()
    ) -> Iterator[_Fit]:
        """`route` with each slip of its own, or with each of an `earlier` step, on which the `stale` ones rest."""
        parts, _ = _parts(earlier, earlier.routes[0]) if earlier else _parts(self.step, route)
        tolerance = self.earlier_tolerance if earlier else self.tolerance
        for part in parts:
            for slip in part.slips:
                world = self.values.broken({part: slip.instead}, stale)
                for claim in claims:
                    if claim.agrees(route, world, tolerance):
                        yield _Fit(
                            slip.mistake, part.source, claim, claim.agrees(route, world, _EXACT), earlier
                        )

    def other_steps(self, claim: Claim) -> Iterator[str]:
        step = self.step
        for other in self.work.sheet.steps:
            akin = other.skill == step.skill and (other.unit == step.unit or step.type == "equation")
            if other is step or other.type != step.type or not akin or other.measured_like:
                continue
            if step.type == "number" and step.unit.dimension == NO_DIMENSION and not step.unit.name:
                continue
            if step.span and (not other.span or other.span.variable != step.span.variable):
                continue
            if replace(claim, step=other).agrees(other.routes[0], self.values, self.tolerance / 2):
                yield self.work.sheet.symbol(other.id)


def _is_trigonometry(node: Expr) -> bool:
    return isinstance(node, Call) and node.function in TRIGONOMETRY


def _in_radian_mode(node: Expr) -> Expr:
    return node.mapped((lambda angle: angle * (180 / math.pi)) if _is_trigonometry(node) else _in_radian_mode)


def _placed(found: Diagnosis, fits: Sequence[_Fit], work: Work) -> Diagnosis:
    """A cause that lies in steps which the student has not shown is worded as the inference that it is."""
    if found.claim is None or not all(fit.earlier for fit in fits):
        return found
    symbols = dict.fromkeys(work.sheet.symbol(fit.earlier.id) for fit in fits if fit.earlier)
    return replace(found, message=texts.SLIP_EARLIER(step=joined(symbols, ", "), cause=found.message))


def _conclude(fits: Sequence[_Fit]) -> Diagnosis:
    first = fits[0]
    codes = {fit.mistake.code for fit in fits}
    sources = list({fit.source.id: fit.source for fit in fits if fit.source}.values())
    if first.mistake is mistakes.SIGN and all("sign" in code for code in codes):
        # The sign of a lone term, or of every term, is the sign of the whole.
        rule = {fit.mistake.message for fit in fits[1:] if fit.source is None and "sign" in fit.mistake.code}
        message = rule.pop() if len(rule) == 1 else first.mistake.message
        return Diagnosis(message, first.mistake, claim=first.claim)
    marks = tuple(source.id for source in sources)
    if len(codes) == 1 and len(sources) <= 1:
        message = first.mistake.message(source=sources[0].name if sources else "")
        return Diagnosis(message, first.mistake, marks, first.claim)
    if len(codes) == 1:
        names = joined((source.name for source in sources), ", ")
        return Diagnosis(
            texts.ONE_OF_SOURCES(title=first.mistake.title, sources=names), first.mistake, marks, first.claim
        )
    if len(sources) == 1 and all(fit.source for fit in fits):
        return Diagnosis(texts.LOOK_AT(source=sources[0].name), None, marks, first.claim)
    return Diagnosis(texts.UNDIAGNOSED)
