"""The verdict on a number, an expression or an equation."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

from lessons.formula.parts import Mistake
from lessons.text import Text, joined
from lessons.worksheet.step import Origin, Route, Step
from lessons.worksheet.values import Known, Values
from tutor.checking import mistakes, texts
from tutor.checking.claims import Claim, CurveClaim, NumberClaim
from tutor.checking.closeness import FAILURES
from tutor.checking.diagnosis import diagnose
from tutor.checking.equations import EquationClaim
from tutor.checking.reading import Meaning, read_as
from tutor.checking.results import Carried, Entry, Equation, Result, Verdict
from tutor.checking.work import Work, World, inputs


@dataclass(frozen=True)
class _Match:
    claim: Claim
    world: World
    route: Route
    remark: Text | None = None


_FAR_OFF = 0.1
Test = Callable[[Claim, Route, Values], bool]


def root_fault(step: Step, work: Work, matters: Callable[[Known], bool]) -> str | None:
    """The wrong answer that this step's answer follows from. `matters` tries it on some of the student's values."""
    sheet = work.sheet
    reached = inputs(step).union(*map(inputs, work.open_ancestors(step)))
    faults = sorted(work.faults, key=lambda name: (name not in reached, sheet.order[name]))
    for name in faults[:6]:
        without = {other: value for other, value in work.own.items() if other != name}
        if name in work.own and not matters(without):
            return work.entries[name].result.follows or name
    related = [name for name in faults if name in reached or name in sheet.ancestors(step.id)]
    return work.entries[related[0]].result.follows or related[0] if related else None


class Judge:
    """`own_work` differs from `work` when a wrong choice has given the student another worksheet."""

    def __init__(
        self, step: Step, text: str, meanings: Sequence[Meaning], work: Work, own_work: Work, tolerance: float
    ) -> None:
        self.step = step
        self.text = text
        self.meanings = meanings
        self.work = work
        self.own_work = own_work
        self.tolerance = tolerance
        self._claims: dict[tuple[int, int], list[Claim]] = {}
        self._symbolic = any(meaning.formula.names() & work.sheet.by_id.keys() for meaning in meanings)

    def entry(self) -> Entry:
        first = self.claims(self.work.values)[0]
        if (
            first.meaning.misfit
            and first.meaning.has_units
            and not first.is_zero
            and self.step.type != "equation"
        ):
            message = mistakes.WRONG_DIMENSION.message(unit=(self.step.unit.name and self.step.unit) or "1")
            return replace(
                self._entry(first, "wrong", message, mistakes.WRONG_DIMENSION), value=None, own=None
            )
        worlds: list[World] = []
        for world in self.work.right_worlds(self.step):
            worlds.append(world)
            if match := self._match(world, self.work, self.work.accepted, self._close):
                return self._accepted(match, "correct")
        for world in worlds:
            if match := self._match(world, self.work, self.work.accepted, _rough):
                return self._follows(precise=True) or self._telling(match) or self._accepted(match, "rough")
        return self._follows(precise=False) or self._wrong()

    def _telling(self, match: _Match) -> Entry | None:
        """2 for 2.5 may be a rounding; but so far off, a mistake that gives 2 is the likelier."""
        if match.claim.agrees(match.route, match.world.values, _FAR_OFF):
            return None
        entry = self._wrong()
        return entry if entry.result.marks else None

    def _close(self, claim: Claim, route: Route, values: Values) -> bool:
        return claim.agrees(route, values, self.tolerance, generous=True)

    def _origins(self) -> list[Origin | None]:
        step = self.step
        if step.span is None and step.measured_like is None:
            return [None]
        stated = self.work.origin_in(step.measured_like)
        return [stated] if stated else [*self.work.origins(step)]

    def claims(self, values: Values, step: Step | None = None) -> list[Claim]:
        step = step or self.step
        values = values if self._symbolic or step.type == "equation" else self.work.values
        key = (id(values), id(step))
        if key not in self._claims:
            sign = self.work.sign_of(self.step)
            self._claims[key] = [
                self._claim(step, meaning, values, origin, each)
                for meaning in self.meanings
                for each in ((sign,) if sign else (1, -1))
                for origin in self._origins()
            ]
        return self._claims[key]

    def _claim(self, step: Step, meaning: Meaning, values: Values, origin: Origin | None, sign: int) -> Claim:
        if step.type == "equation":
            order = values.sheet.order
            found = frozenset(n for n in step.unknowns if order[n] < order[step.id] or n in self.work.entries)
            return EquationClaim(step, meaning, values, found=found)
        return (CurveClaim if step.span else NumberClaim)(step, meaning, values, origin, sign)

    def _match(self, world: World, work: Work, known: Known, test: Test) -> _Match | None:
        step = work.sheet.by_id[self.step.id]
        routes: list[tuple[Route, Text | None]] = [(route, None) for route in work.usable_routes(step, known)]
        if world.values is work.sheet.exact and step.type != "equation":
            routes = routes[:1]
        routes += [(Route(other.formula), other.remark) for other in step.alternatives]
        for route, remark in routes:
            for claim in self.claims(world.values, step):
                try:
                    if test(claim, route, world.values):
                        return _Match(claim, world, route, remark)
                except (*FAILURES, KeyError):
                    continue
        return None

    def _accepted(self, match: _Match, verdict: Verdict) -> Entry:
        praise = texts.CORRECT if verdict == "correct" else texts.ROUGH
        if self._fits_another_way(match):
            return replace(self._entry(match.claim, verdict, praise), origin=None, sign=None)
        entry = self._entry(match.claim, verdict, joined([praise, *self._remarks(match)]))
        if match.route not in self.step.routes and isinstance(entry.value, float):
            values = match.world.values
            written, usual = values.by(match.route), values.by(self.step.routes[0])
            value = entry.value * usual / written if written else usual
            return replace(entry, value=value, own=None)
        if self.step.period and isinstance(entry.value, float):
            turns = round((match.world.values.by(match.route) - entry.value) / self.step.period)
            return replace(entry, value=entry.value + turns * self.step.period, own=None)
        return entry

    def _fits_another_way(self, match: _Match) -> bool:
        """A symmetric curve is the same from either end, so it settles neither the origin nor the sign."""
        claim, values = match.claim, match.world.values
        if not (self.step.span and claim.shows_origin):
            return False
        others = (c for c in self.claims(values) if c.meaning is claim.meaning and c.origin != claim.origin)
        return any(self._close(other, match.route, values) for other in others)

    def _remarks(self, match: _Match) -> Iterator[Text]:
        claim, sheet = match.claim, self.work.sheet
        if match.remark:
            yield match.remark
        if match.world.shortcuts:
            yield texts.WITH_SHORTCUT(
                names=joined((shortcut.name for shortcut in match.world.shortcuts), ", ")
            )
        if claim.sign < 0 and self.work.sign_of(self.step) is None:
            yield texts.OPPOSITE_SIGN_RULE
        if claim.origin and claim.shows_origin:
            span = sheet.span_of(self.step)
            assert span is not None
            yield texts.ORIGIN(variable=sheet.symbol(span.variable), origin=claim.origin.name)
            for other, origin in self.work.neighbours(self.step) if self.step.span else ():
                if origin != claim.origin:
                    yield texts.OTHER_ORIGINS(step=sheet.symbol(other.id), origin=origin.name)
                    break

    def _follows(self, *, precise: bool) -> Entry | None:
        work = self.own_work
        if not work.faults or self.step.id not in work.sheet.by_id:
            return None

        def fit(known: Known) -> _Match | None:
            tests = (self._close,) if precise else (self._close, _rough)
            worlds = [World(values) for values in work.carrying(known)]
            if not precise:
                sets = work.shortcut_sets(self.step)
                tried = [own for own in sets if len(own) == 1 or own is sets[-1]]
                worlds += [World(Values(work.sheet, known, shortcuts=own), own) for own in tried]
            return next(
                filter(None, (self._match(world, work, known, test) for test in tests for world in worlds)),
                None,
            )

        match = fit(work.own)
        step = work.sheet.by_id[self.step.id]
        root = root_fault(step, work, lambda known: fit(known) is not None) if match else None
        claim = match.claim if match else self.claims(self.work.values)[0]
        if root is None and isinstance(claim, NumberClaim):
            root = self._solved_equation(claim)
        if root is None:
            return None
        entry = self._entry(claim, "follows", texts.FOLLOWS(step=work.sheet.symbol(root) or root))
        return replace(entry, result=replace(entry.result, follows=root))

    def _solved_equation(self, claim: NumberClaim) -> str | None:
        """The student's wrong equation that this number satisfies."""
        work = self.own_work
        for name in work.faults:
            equation = work.entries[name].value
            if isinstance(equation, Equation) and equation.coefficients.get(self.step.id):
                values = Values(work.sheet, work.own)
                others = (c * values[n] for n, c in equation.coefficients.items() if n != self.step.id)
                solved = -(equation.constant + sum(others)) / equation.coefficients[self.step.id]
                if abs(claim.typed - solved) <= self.tolerance * abs(solved):
                    return work.entries[name].result.follows or name
        return None

    def _wrong(self) -> Entry:
        step, work = self.step, self.work
        claims = [claim for claim in self.claims(work.values) if claim.meaning is self.meanings[0]]
        if stated := work.origin_in(step.measured_like):
            for origin in work.origins(step):
                moved = replace(claims[0], origin=origin)
                if moved.agrees(step.routes[0], work.values, self.tolerance):
                    message = mistakes.OTHER_ORIGIN.message(
                        step=work.sheet.symbol(step.measured_like or ""), origin=stated.name
                    )
                    return self._entry(claims[0], "wrong", message, mistakes.OTHER_ORIGIN)
        found = diagnose(step, claims, work, self.tolerance)
        message = (
            texts.KEEP_SIGN_RULE if found.mistake is mistakes.SIGN and step.sign_group else found.message
        )
        return self._entry(found.claim or claims[0], "wrong", message, found.mistake, found.marks)

    def _entry(
        self,
        claim: Claim,
        verdict: Verdict,
        message: Text,
        mistake: Mistake | None = None,
        marks: tuple[str, ...] = (),
    ) -> Entry:
        shown = read_as(claim.meaning, self.step, self.work)
        code, title = (mistake.code, mistake.title) if mistake else (None, None)
        result = Result(self.step.id, verdict, message, shown, code, marks, cause_title=title)
        own: Carried | None = None
        if self._symbolic and self.own_work.faults:
            with suppress(*FAILURES, KeyError):
                own = replace(claim, values=Values(self.own_work.sheet, self.own_work.own)).carried()
        origin = claim.origin if claim.shows_origin else None
        return Entry(self.text, result, claim.carried(), own, origin, None if claim.is_zero else claim.sign)


def _rough(claim: Claim, route: Route, values: Values) -> bool:
    return claim.is_rough(route, values)
