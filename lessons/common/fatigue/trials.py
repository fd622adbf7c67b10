"""Sizes tried one after another, until the safety factor lies in the required range."""

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import count
from typing import NoReturn, Protocol

from lessons.common.choices import SERIES, add_condition, add_option
from lessons.common.fatigue import mistakes, skills, texts
from lessons.common.fatigue.schema import Fatigue
from lessons.common.fatigue.sections import Section
from lessons.common.fatigue.trial import THICKEST, THINNEST, Trial
from lessons.common.fatigue.worst import add_worst_section
from lessons.common.texts import NO, YES
from lessons.formula.parts import Part, Shortcut, Slip
from lessons.formula.tree import Expr, least
from lessons.problem.faults import ProblemError
from lessons.text import Phrase, Text, joined
from lessons.units import quantity
from lessons.worksheet.builder import Builder
from lessons.worksheet.step import Option
from lessons.worksheet.values import Values
from solvers import sizes

Size = tuple[float, ...]
"""A trial's diameters."""
_CARRIED_DRIFT = 0.04
"""Carried rounding can move the student's n this far from the exact one."""


def size_of(*diameters: float) -> Size:
    """Rounded, so that a typed size equals the same size of a series."""
    return tuple(round(diameter, 9) for diameter in diameters)


@dataclass(frozen=True)
class Outcome:
    """A trial worked through: its least safety factor, and the section that has it."""

    number: int
    size: Size
    safety: Expr
    section: Section


class Subject(Protocol):
    """The part that is being sized."""

    @property
    def sections(self) -> Sequence[Section]: ...

    @property
    def shortcuts(self) -> Sequence[Shortcut]:
        """Those that can move n by more than rounding does."""

    def sizes(self) -> Sequence[Size]:
        """All that are worth searching."""

    def estimate(self, size: Size) -> Mapping[str, float]:
        """The least safety factor of each stressed section, without adding steps."""

    def begin(self, trial: Trial, offered: Sequence[Size], earlier: Sequence[Outcome]) -> Size:
        """Asks for the size, by default the best one `offered`, and for what all sections share."""

    def check(self, trial: Trial, section: Section) -> Sequence[Expr]:
        """Adds a section's steps. Returns its safety factors: none if it is not stressed."""


class Requirement:
    """The required range of n. Creating it adds the step `n_mid`."""

    def __init__(self, sheet: Builder, wanted: Fatigue) -> None:
        if wanted.safety_max <= wanted.safety_min:
            raise ProblemError(texts.EMPTY_RANGE, ("fatigue", "safety_max"))
        self.wanted = wanted
        self.low = sheet.given(
            "safety_min", wanted.safety_min, "", symbol="[n]_min", meaning=texts.SAFETY_MIN
        )
        self.high = sheet.given(
            "safety_max", wanted.safety_max, "", symbol="[n]_max", meaning=texts.SAFETY_MAX
        )
        self.middle = sheet.number(
            "n_mid",
            "",
            (self.low + self.high) / 2,
            skill=skills.TRIALS,
            prompt=texts.MIDDLE,
            idea=texts.MIDDLE_IDEA,
            aliases=("n_ср",),
        )

    @property
    def range(self) -> Text:
        return joined([self.wanted.safety_min, self.wanted.safety_max], "…")

    def met_by(self, safety: float, slack: float = 0.0) -> bool:
        return self.wanted.safety_min * (1 - slack) <= safety <= self.wanted.safety_max * (1 + slack)

    def diameters_near(self, estimate: float) -> list[float]:
        """Of the series. Raisers and resonance move the answer far from a first estimate, but not further."""
        series = sizes.series(self.wanted.series)
        near = [d for d in series if max(estimate / 6, THINNEST) <= d <= min(estimate * 4, THICKEST)]
        if len(near) < 2 or estimate > series[-1]:
            self.refuse(estimate)
        return near

    def refuse(self, estimate: float) -> NoReturn:
        message = texts.OUTSIDE_SERIES(size=quantity(estimate, "mm"), series=SERIES[self.wanted.series])
        raise ProblemError(message, ("fatigue", "series"))


class Trials:
    def __init__(self, sheet: Builder, required: Requirement, subject: Subject) -> None:
        self.sheet = sheet
        self.required = required
        self.subject = subject
        self.outcomes: list[Outcome] = []

    def run(self) -> Outcome:
        """A trial follows each one that misses the range. The last has every section checked."""
        asked: dict[Hashable, Expr] = {}
        offered = self.subject.sizes()
        for number in count(1):
            self.sheet.stage(f"trial-{number}", texts.TRIAL_STAGE(number=number))
            trial = Trial(self.sheet, number, self.required.wanted.series, asked)
            fits = self._work(trial, self.subject.begin(trial, offered, tuple(self.outcomes)))
            offered = [] if fits else self._fitting() or self._last_resort(trial)
            if not offered:
                break
        self._conclude(trial, fits)
        return self.outcomes[-1]

    @cached_property
    def _estimates(self) -> dict[Size, float]:
        """Every size is computed, since n need not grow with the diameter."""
        return {size: min(self.subject.estimate(size).values()) for size in self.subject.sizes()}

    def _untried(self) -> dict[Size, float]:
        tried = {outcome.size for outcome in self.outcomes}
        return {size: safety for size, safety in self._estimates.items() if size not in tried}

    def _fitting(self) -> list[Size]:
        return [size for size, safety in self._untried().items() if self.required.met_by(safety)]

    def _last_resort(self, trial: Trial) -> list[Size]:
        """When nothing fits, the least wasteful safe size is tried; after that the student decides."""
        untried, top = self._untried(), self.required.wanted.safety_max
        safe = {size: safety for size, safety in self._estimates.items() if safety > top}
        best = min(safe, key=safe.__getitem__, default=None)
        options = [Option("yes", YES), Option("no", NO)]
        said = add_option(
            self.sheet,
            trial.id("go_on"),
            options if best in untried else options[::-1],
            skill=skills.TRIALS,
            prompt=texts.GO_ON,
            idea=texts.GO_ON_IDEA,
            symbol="",
            depends=trial.chosen,
        )
        if said == "no":
            return []
        return [best] if best is not None and best in untried else list(untried or self._estimates)

    def _work(self, trial: Trial, size: Size) -> bool:
        """A later trial starts with the section that was the worst, if it still is."""
        sections, estimate = self.subject.sections, self.subject.estimate(size)
        lead = self.outcomes[-1].section if self.outcomes else None
        if lead is None or len(estimate) == 1 or min(estimate, key=estimate.__getitem__) != lead.point:
            return self._judge(trial, size, "", self._checked(trial, sections), texts.LEAST)
        found = self._checked(trial, [lead])
        fits = self._judge(trial, size, "", found, texts.LEAST_OF_SECTION(point=lead.point))
        trial.optional = not fits and bool(self._fitting())
        if not trial.optional:
            self.sheet.stage(f"recheck-{trial.number}", texts.RECHECK_STAGE)
        found |= self._checked(trial, [section for section in sections if section is not lead])
        if trial.optional:
            return False
        self.outcomes.pop()
        return self._judge(trial, size, "_all", found, texts.LEAST_OF_ALL)

    def _checked(self, trial: Trial, sections: Sequence[Section]) -> dict[str, Sequence[Expr]]:
        found = {section.point: self.subject.check(trial, section) for section in sections}
        return {point: factors for point, factors in found.items() if factors}

    def _judge(
        self, trial: Trial, size: Size, suffix: str, found: Mapping[str, Sequence[Expr]], prompt: Text
    ) -> bool:
        sheet = self.sheet
        every = [factor for factors in found.values() for factor in factors]
        slips = [Slip(mistakes.NOT_THE_LEAST, factor) for factor in every]
        safety = trial.step(
            f"n{suffix or '_min'}",
            "",
            Part(least(*every), slips),
            skill=skills.SAFETY,
            prompt=prompt,
            idea=texts.LEAST_IDEA,
        )
        by_point = {section.point: section for section in self.subject.sections}
        worst = min(found, key=lambda point: sheet.value(least(*found[point])))
        if len(found) > 1 and not suffix:
            add_worst_section(
                sheet,
                trial.id("governing"),
                {point: 1 / least(*factors) for point, factors in found.items()},
                {point: by_point[point].name for point in found},
                skill=skills.SAFETY,
                prompt=texts.GOVERNING,
                idea=texts.GOVERNING_IDEA,
                symbol="",
            )
        self.outcomes.append(Outcome(trial.number, size, safety, by_point[worst]))
        return self._in_range(trial.id(f"fits{suffix}"), safety)

    def _in_range(self, step_id: str, safety: Expr) -> bool:
        sheet, required = self.sheet, self.required
        holds = add_condition(
            sheet,
            step_id,
            (required.low, safety),
            (safety, required.high),
            skill=skills.TRIALS,
            prompt=texts.FITS(range=required.range),
            idea=texts.FITS_IDEA,
            symbol="",
        )
        exact, short = sheet.value(safety), Values(sheet.sheet, shortcuts=self.subject.shortcuts).of(safety)
        drifts = (-_CARRIED_DRIFT, _CARRIED_DRIFT)
        said = sheet.sheet.by_id[step_id].choice
        assert said is not None
        if all(required.met_by(own, drift) == holds for own in (exact, short) for drift in drifts):
            # An answer given for another size may still be among the picks.
            sheet.amend(
                step_id,
                choice=replace(said, pick="yes" if holds else "no", shown=YES if holds else NO),
            )
            return holds
        # At the edge of the range the student's own n decides, so the worksheet follows their answer.
        sheet.amend(step_id, choice=replace(said, free=True))
        return said.pick == "yes"

    def _conclude(self, trial: Trial, fits: bool) -> None:
        last, conclusions = self.outcomes[-1], self.sheet.sheet.conclusions
        facts: dict[str, Phrase] = {
            "size": trial.size,
            "safety": round(self.sheet.value(last.safety), 2),
            "range": self.required.range,
            "section": last.section.name,
        }
        if not fits:
            reached = max(self._estimates.values()) >= self.required.wanted.safety_min
            why = texts.NONE_FITS if reached else texts.NONE_IS_SAFE
            conclusions.append(why(series=SERIES[self.required.wanted.series], range=self.required.range))
        conclusions.append((texts.ADOPTED if fits else texts.LAST_TRIED)(**facts))
