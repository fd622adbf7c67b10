"""Handbook figures as the student's own choices: any plausible one is accepted, and its basis is shown."""

import math
from collections.abc import Callable
from dataclasses import asdict, dataclass, replace
from typing import TypedDict, Unpack

from lessons.common.fatigue import entries, skills
from lessons.common.fatigue import handbook_texts as texts
from lessons.common.fatigue.entries import Entry
from lessons.common.fatigue.schema import Fixed
from lessons.formula.printing import Printer
from lessons.formula.tree import Expr, Num, Sym
from lessons.problem import texts as problem_texts
from lessons.problem.faults import ProblemError
from lessons.text import Phrase, Text, in_both, joined
from lessons.units import quantity
from lessons.worksheet.builder import Builder, Details
from lessons.worksheet.step import Ruling
from lessons.worksheet.values import Values
from solvers import fatigue_factors
from solvers.steels import MPA, Reading

Remark = Callable[[float, Values], Ruling | None]
"""Has its say on a plausible figure."""
_SAME = 0.01
_CERTAIN = ("manual", "published", "own")


@dataclass(frozen=True)
class Case:
    """Which of a figure's values is meant: the end of its id, and its conditions in words."""

    suffix: str = ""
    conditions: Phrase = ""
    symbol: str | None = None
    depends: tuple[str, ...] = ()
    optional: bool = False
    read_at: tuple[str, ...] = ()
    """The figures that it is looked up by. Its pin lapses once the student departs from theirs."""


class _Asking(TypedDict, total=False):
    """Where a look-up is not asked in the usual way."""

    prompt: Text
    idea: Text
    aliases: tuple[str, ...]
    leads_to: str


def size_suffix(diameter: float) -> str:
    """A figure that depends on the size is named by it, so that a pin or a look-up holds in any trial."""
    return "_" + f"{diameter * 1e3:.6g}".replace(".", "p")


def shown(reading: Reading, unit_name: str) -> Phrase:
    if reading.upto is None:
        return quantity(reading.value, unit_name)
    top = quantity(reading.upto, unit_name)
    return joined([reading.value / top.unit.scale, top], "…")


class Handbook:
    def __init__(self, sheet: Builder, fixed: Fixed) -> None:
        self.sheet = sheet
        self._fixed: dict[str, float | None] = asdict(fixed)
        self._estimates: dict[str, float] = {}

    def conclude(self) -> None:
        """Says so if a figure that the result rests on is an estimate of ours."""
        sheet = self.sheet.sheet
        asked = ((sheet.by_id[name], ours) for name, ours in self._estimates.items())
        if any(not step.optional and sheet.exact[step.id] == ours for step, ours in asked):
            sheet.conclusions.append(texts.RESTS_ON_ESTIMATES)

    def fixed(self, name: str) -> float | None:
        value = self._fixed.get(name)
        if value is not None and value < 0:
            raise ProblemError(texts.NOT_NEGATIVE, ("handbook", name))
        return value

    def peek(self, entry: Entry, ours: float, suffix: str = "") -> float:
        """The figure in effect, without asking for it."""
        if entry.id + suffix in self.sheet.sheet.by_id:
            return self.sheet.value(Sym(entry.id + suffix))
        fixed = self.fixed(entry.id)
        return ours if fixed is None else fixed

    def look_up(
        self,
        entry: Entry,
        reading: Reading,
        case: Case | None = None,
        *,
        default: float | None = None,
        remark: Remark | None = None,
        basis: Text | None = None,
        **details: Unpack[_Asking],
    ) -> Expr:
        """A given if the problem fixes it, else a choice that is asked once."""
        case = case or Case()
        step_id, fixed = entry.id + case.suffix, self.fixed(entry.id)
        if fixed is not None:
            return self.sheet.given(entry.id, fixed, entry.unit, symbol=entry.symbol, meaning=entry.name)
        if step_id in self.sheet.sheet.by_id:
            if not case.optional:
                self.sheet.amend(step_id, optional=False)
            return Sym(step_id)
        ours = reading.value if default is None else default
        prompt = texts.LOOK_UP_FOR(conditions=case.conditions) if case.conditions else texts.LOOK_UP
        described = Details(
            skill=skills.HANDBOOK,
            prompt=details.get("prompt") or prompt(figure=entry.name),
            idea=details.get("idea", entry.idea),
            symbol=case.symbol or entry.symbol,
            aliases=details.get("aliases", ()),
            tables=(entry.table,),
            depends=case.depends,
            leads_to=details.get("leads_to"),
            optional=case.optional,
        )
        judge = _judge(entry, reading, ours, remark)
        holds = not any(map(self._departs_from_pin, case.read_at))
        found = self.sheet.size(step_id, entry.unit, ours, judge, pin_holds=holds, **described)
        basis = basis or texts.BASIS(value=shown(reading, entry.unit), basis=texts.BASES[reading.basis])
        pinned = self._pinned(step_id, entry)
        said = [basis, texts.OWN_ACCEPTED]
        if pinned is not None and not (math.isclose(pinned, ours) and reading.upto is None):
            said = [texts.PINNED(value=quantity(pinned, entry.unit)), basis]
        self.sheet.amend(step_id, note=joined(said))
        if reading.basis not in _CERTAIN:
            self._estimates[step_id] = ours
        return found

    def interpolated(
        self, entry: Entry, rows: tuple[float, float], pair: tuple[Reading, Reading], case: Case
    ) -> Expr:
        """The handbook's two rows, then the figure for this steel.

        That is a choice too, since other handbooks give it directly.
        """
        step_id = entry.id + case.suffix
        if self.fixed(entry.id) is not None or step_id in self.sheet.sheet.by_id:
            return self.look_up(entry, pair[0], case)
        first, second = (
            self.look_up(
                entry,
                reading,
                replace(
                    case,
                    suffix=f"{case.suffix}_{row / MPA:.0f}",
                    conditions=joined([case.conditions, joined(["σ_B =", quantity(row, "MPa")])], ", "),
                    symbol=(case.symbol or entry.symbol) + prime,
                ),
                leads_to=step_id,
            )
            for row, reading, prime in zip(rows, pair, "′″", strict=True)
        )
        ultimate = Sym(entries.ULTIMATE.id)

        def between(values: Values) -> float:
            share = fatigue_factors.row_share(rows, values.of(ultimate))
            return values.of(first + (second - first) * share)

        def remark(typed: float, values: Values) -> Ruling | None:
            if abs(typed / between(values) - 1) <= _SAME:
                return Ruling("correct", typed)
            ends = {"first": values.of(first), "second": values.of(second)}
            return Ruling("correct", typed, texts.NOT_BETWEEN(value=between(values), **ends))

        exact = self.sheet.sheet.exact
        value = between(exact)
        working = _working(exact.of(first), exact.of(second), rows, exact.of(ultimate))
        untouched = (exact.of(first), exact.of(second)) == (pair[0].value, pair[1].value)
        note = texts.BETWEEN_OUR_ROWS(basis=texts.BASES[pair[0].basis]) if untouched else texts.BETWEEN_ROWS
        return self.look_up(
            entry,
            Reading(value, pair[0].basis if untouched else "own"),
            replace(case, read_at=(entries.ULTIMATE.id, *first.names(), *second.names())),
            remark=remark,
            prompt=texts.INTERPOLATE(figure=entry.name, conditions=case.conditions),
            idea=texts.INTERPOLATE_IDEA,
            basis=note(working=working, value=value),
        )

    def _departs_from_pin(self, name: str) -> bool:
        step = self.sheet.sheet.by_id.get(name)
        choice = step.choice if step else None
        return choice is not None and choice.pinned not in (None, choice.pick)

    def _pinned(self, step_id: str, entry: Entry) -> float | None:
        choice = self.sheet.sheet.by_id[step_id].choice
        if choice is None or choice.pinned is None:
            return None
        pinned = float(choice.pinned)
        if pinned < 0 or (pinned == 0 and entry.plausible[0] > 0):
            raise ProblemError(problem_texts.NEEDS_POSITIVE, ("choices", step_id))
        return pinned


def _working(first: float, second: float, rows: tuple[float, float], ultimate: float) -> Text:
    low, high = (Num(row / MPA) for row in rows)
    at = Num(min(max(ultimate, rows[0]), rows[1]) / MPA)
    tree = Num(first) + (Num(second) - Num(first)) * (at - low) / (high - low)
    return in_both(lambda lang: Printer(lang)(tree))


def _judge(
    entry: Entry, reading: Reading, ours: float, remark: Remark | None
) -> Callable[[float, Values], Ruling]:
    low, high = entry.plausible
    if entry.unit:
        low, high = low * reading.value, high * (reading.upto or reading.value)

    def judge(typed: float, values: Values) -> Ruling:
        if not low <= typed <= high:
            limits = {"low": quantity(low, entry.unit), "high": quantity(high, entry.unit)}
            return Ruling("wrong", None, texts.IMPLAUSIBLE(**limits), "implausible_figure")
        said = remark(typed, values) if remark else None
        return said or Ruling(
            "correct", typed, texts.OWN_FIGURE if abs(typed - ours) > _SAME * ours else None
        )

    return judge
