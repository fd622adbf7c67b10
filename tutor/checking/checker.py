"""Checks answers to any step in any order, carrying what the student has given. It stores nothing."""

from __future__ import annotations

import math
from collections.abc import Collection, Mapping
from contextlib import suppress
from dataclasses import replace

from lessons.formula.names import skeleton
from lessons.formula.parser import Unreadable
from lessons.formula.tree import At
from lessons.notation import Notation
from lessons.problem.faults import ProblemError
from lessons.problem.problem import Problem
from lessons.text import LANGUAGES, Text
from lessons.units import Quantity
from lessons.worksheet.sheet import View, Worksheet
from lessons.worksheet.step import Pick, Step
from lessons.worksheet.values import Curve, Values
from tutor.checking import texts
from tutor.checking.choosing import judge_choice, rule, shown_pick, typed_pick
from tutor.checking.judging import Judge
from tutor.checking.lexicon import find_name, find_step, namesakes, step_names, value_at
from tutor.checking.reading import read, read_as
from tutor.checking.results import Entry, Preview, Result
from tutor.checking.statements import split_line
from tutor.checking.work import Work, inputs

__all__ = ["TOLERANCE", "Checker", "split_line"]

TOLERANCE = 0.01


class Checker:
    """`picks` are choices to start from, as if the student had stated them."""

    def __init__(
        self,
        problem: Problem,
        notation: Notation | None = None,
        tolerance: float = TOLERANCE,
        picks: Mapping[str, Pick] | None = None,
    ) -> None:
        self.problem = problem
        self.notation = notation
        self.tolerance = tolerance
        self.entries: dict[str, Entry] = {}
        self.picks: dict[str, Pick] = dict(picks or {})
        self.sheet: Worksheet = problem.worksheet(self.picks, notation)
        self._own_sheet: tuple[dict[str, Pick], Worksheet] = ({}, self.sheet)

    @property
    def done(self) -> frozenset[str]:
        return frozenset(
            name for name, entry in self.entries.items() if entry.accepted and name in self.sheet.by_id
        )

    def work(self, step: Step | None = None) -> Work:
        return Work(self.sheet, self.entries, step)

    def find(self, typed: str) -> Step | None:
        return self.sheet.by_id.get(find_step(self.sheet, typed) or "") or self._ordinate(typed)

    def _ordinate(self, typed: str) -> Step | None:
        """The step that asks for `M1(2)`, if the origin that the student uses leaves no doubt."""
        found = value_at(self.sheet, typed)
        if found is None or (span := found[0].span) is None:
            return None
        (curve, local), exact = found, self.sheet.exact
        stated = self.work().origin_in(curve.id)
        places = [origin.position(local) for origin in ([stated] if stated else span.origins)]
        steps = [
            step
            for step in self.sheet.steps
            if step.type == "number"
            and isinstance(node := step.routes[0].formula, At)
            and node.name == curve.id
            if any(
                abs(exact.of(node.inner) - at) <= self.tolerance * (span.end - span.start) for at in places
            )
        ]
        return (
            steps[0] if steps and all(math.isclose(exact[s.id], exact[steps[0].id]) for s in steps) else None
        )

    def search(self, text: str) -> list[Step]:
        """Steps by their id or by words of their question, best first; all of them for no text."""
        wanted, words = skeleton(text.strip().lower()).lower(), text.lower().split()
        exact = self.find(text)

        def rank(step: Step) -> int:
            spellings = [skeleton(name).lower() for name in (step.id, step.symbol, *step.aliases)]
            said = " ".join(
                own.of(lang) for own in (step.prompt, step.skill.title) for lang in LANGUAGES
            ).lower()
            tests = (
                step is exact,
                any(spelling.startswith(wanted) for spelling in spellings),
                any(wanted in spelling for spelling in spellings),
                # A Russian word changes its ending, so a long word matches by its stem.
                all((word[:-2] if len(word) > 5 else word) in said for word in words),
                True,
            )
            return tests.index(True)

        ranks = {step: rank(step) for step in self.sheet.steps}
        found = sorted((step for step in ranks if ranks[step] < 4), key=ranks.__getitem__)
        return found or [self.sheet.by_id[name] for name in step_names(self.sheet).nearest(text, 5)]

    def preview(self, step_id: str, text: str) -> Preview:
        """How the text would be read. It judges nothing, so it gives nothing away."""
        step = self.sheet.by_id[step_id]
        work = self.work(step)
        if not text.strip():
            return Preview()
        try:
            if step.choice is None or not step.in_words:
                return Preview(read_as(read(text, step, work)[0], step, work))
            typed = typed_pick(text, step, work) or ""
        except Unreadable as fault:
            return Preview(None, fault.message, fault.column)
        ruling = rule(step.choice, typed, work.values)
        if ruling.verdict == "unreadable":
            return Preview(None, ruling.message)
        shows_pick = ruling.pick is not None and (step.choice.free or step.choice.options)
        return Preview(ruling.shown or shown_pick(ruling.pick if shows_pick and ruling.pick else typed, step))

    def check_line(self, line: str) -> Result:
        parts = split_line(line)
        if parts is None:
            return Result(line.strip()[:80], "unreadable", texts.NO_ANSWER_LINE, cause="syntax")
        return self.check(*parts)

    def check(self, step_id: str, text: str) -> Result:
        """Judges an answer and remembers it, unless it is unreadable."""
        step = self._answered(step_id, text)
        if step is None:
            return Result(step_id[:80], "unreadable", self._no_such_step(step_id), cause="unknown_step")
        try:
            entry = self._judged(step, text)
        except Unreadable as fault:
            message = texts.AT_COLUMN(cause=fault.message, column=fault.column)
            return Result(step.id, "unreadable", message, cause=fault.cause, column=fault.column)
        if entry.result.verdict == "wrong" and entry.result.cause != "wrong_dimension" and not entry.final:
            if choice := self._unstated_choice(step):
                message = texts.NEEDS_CHOICE(step=choice.id, prompt=choice.prompt)
                return Result(
                    step.id, "unreadable", message, entry.result.read_as, "needs_choice", follows=choice.id
                )
        return entry.result if entry.result.verdict == "unreadable" else self._record(step, entry)

    def _written_as(self, typed: str) -> list[Step]:
        by_id = self.sheet.by_id
        return [by_id[name] for name in namesakes(self.sheet, typed.strip()[:80]) if name in by_id]

    def _answered(self, typed: str, text: str) -> Step | None:
        """Of several steps that are written alike, as ΣM for either side of a hinge, the one that the text fits."""
        named, alike = self.find(typed), self._written_as(typed)
        if named is not None:
            alike = [
                named,
                *(step for step in alike if step is not named and skeleton(step.symbol) == skeleton(typed)),
            ]
        for step in alike if len(alike) > 1 else ():
            with suppress(Unreadable):
                if self._judged(step, text).result.verdict in ("correct", "follows"):
                    return step
        return named

    def _no_such_step(self, typed: str) -> Text:
        if given := self.sheet.givens.get(find_name(self.sheet, typed) or ""):
            return texts.IS_GIVEN(name=self.sheet.symbol(given.name), value=Quantity(given.value, given.unit))
        if alike := self._written_as(typed):
            return texts.SEVERAL_STEPS(name=typed[:40], steps=", ".join(step.id for step in alike))
        nearest = step_names(self.sheet).nearest(typed, 3) or [step.id for step in self.sheet.steps[:3]]
        return texts.UNKNOWN_STEP(name=typed[:40], nearest=", ".join(nearest))

    def reveal(self, step_id: str) -> Result:
        """Takes the step as done with the answer that the last hint shows."""
        step = self.sheet.by_id[step_id]
        result = Result(step.id, "correct", texts.REVEALED)
        return self._record(step, Entry(None, result, pick=step.choice.pick if step.choice else None))

    def forget(self, step_id: str) -> None:
        self.entries.pop(step_id, None)
        if self.picks.pop(step_id, None) is not None:
            self._rebuild(step_id, self.problem.worksheet(self.picks, self.notation))

    def view(self, current: str | None = None, closed: Collection[str] = ()) -> View:
        """`closed` are small steps that a right result has settled."""
        work = self.work()
        wrong: dict[str, Curve] = {
            name: entry.value
            for name, entry in work.entries.items()
            if not entry.accepted and callable(entry.value)
        }
        origins = {name: origin for name in work.entries if (origin := work.origin_in(name))}
        return View(work.values, self.done | frozenset(closed), current, wrong, origins)

    def values(self) -> Values:
        """The worksheet on the student's accepted answers."""
        return self.work().values

    def _judged(self, step: Step, text: str) -> Entry:
        work = self.work(step)
        own_work = self._own_work(step) or work
        if step.choice is not None:
            return judge_choice(step, text, work, own_work)
        return Judge(step, text, read(text, step, work), work, own_work, self.tolerance).entry()

    def _own_work(self, step: Step) -> Work | None:
        """On the worksheet that the student's wrong choices would give, if they have made any."""
        wrong = {
            name: entry.pick
            for name, entry in self.entries.items()
            if not entry.accepted and entry.pick is not None and name != step.id and self._is_free(name)
        }
        if not wrong:
            return None
        picks = {**self.picks, **wrong}
        if picks != self._own_sheet[0]:
            try:
                self._own_sheet = picks, self.problem.worksheet(picks, self.notation)
            except ProblemError:
                self._own_sheet = picks, self.sheet
        return Work(self._own_sheet[1], self.entries, step)

    def _is_free(self, step_id: str) -> bool:
        step = self.sheet.by_id.get(step_id)
        return step is not None and step.choice is not None and step.choice.free

    def _unstated_choice(self, step: Step) -> Step | None:
        """The first choice that this step's value rests on, and that is neither stated nor pinned."""
        behind = sorted(
            (step, *self.work(step).open_ancestors(step)), key=lambda other: self.sheet.order[other.id]
        )
        resting: dict[str, set[str]] = {}
        for other in behind:
            found = set().union(*(resting.get(name, ()) for name in inputs(other))) - set(other.regardless_of)
            unstated = (
                other.choice
                and other.choice.free
                and other.choice.pinned is None
                and other.id not in self.picks
            )
            resting[other.id] = found | {other.id} if unstated and other is not step else found
        return next((other for other in behind if other.id in resting[step.id]), None)

    def _record(self, step: Step, entry: Entry) -> Result:
        rebuilt = None
        if step.choice and step.choice.free and entry.accepted and entry.pick is not None:
            if entry.pick != step.choice.pick:
                try:
                    rebuilt = self.problem.worksheet({**self.picks, step.id: entry.pick}, self.notation)
                except ProblemError as error:
                    return replace(entry.result, verdict="wrong", message=error.message)
            self.picks[step.id] = entry.pick
        self.entries.pop(step.id, None)
        self.entries[step.id] = entry
        if rebuilt is not None:
            self._rebuild(step.id, rebuilt)
        return entry.result

    def _rebuild(self, changed: str, sheet: Worksheet) -> None:
        """Answers that rest on the changed choice are judged again."""
        self.sheet = sheet
        resting = [name for name in self.entries if name in sheet.by_id and changed in sheet.ancestors(name)]
        again = {name: self.entries.pop(name).text for name in sorted(resting, key=sheet.order.__getitem__)}
        for name, text in again.items():
            if text is not None and name in self.sheet.by_id:
                self.check(name, text)
