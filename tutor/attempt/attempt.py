"""An attempt: everything the student typed or asked for, judged afresh and kept in a journal."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from lessons.problem.faults import ProblemError
from lessons.problem.problem import Problem, read_problem
from lessons.text import Text
from lessons.worksheet.sheet import View, Worksheet
from lessons.worksheet.step import Step
from tutor.attempt.tally import ANSWER_LEVEL, Tally, step_records
from tutor.checking.checker import TOLERANCE, Checker
from tutor.checking.results import Result
from tutor.checking.sheets import Line, check_sheet
from tutor.checking.statements import split_line
from tutor.storage import texts
from tutor.storage.faults import StorageError
from tutor.storage.journal import Journal, Record, now
from tutor.storage.settings import TOLERANCE_PERCENT, notation_from, number_within


@dataclass(frozen=True)
class Event:
    """An answer with its result, or a hint with its level."""

    at: str
    step: str
    text: str | None = None
    result: Result | None = None
    hint: int = 0


class Attempt:
    """Raises ProblemError if the problem cannot be solved."""

    def __init__(self, problem: Problem, journal: Journal) -> None:
        self.problem, self.journal = problem, journal
        self.history: list[Event] = []
        self.tally = Tally()
        self.typed: dict[str, str] = {}
        """Each step's last readable answer, kept even while a changed choice leaves the step out."""
        self.hints: dict[str, int] = {}
        """How many hints short of the answer each step has had."""
        self.fault: Text | None = None
        """Why the latest answers are not on disk."""
        self.sheet_text = ""
        """The last whole sheet that was checked."""
        self._closed: frozenset[str] | None = None
        self._titled: set[str] = set()
        self._last_sheet: list[Line] = []
        self._judge_by(journal.header)
        self.catch_up()

    @property
    def sheet(self) -> Worksheet:
        return self.checker.sheet

    @property
    def mode(self) -> str:
        return "check" if self.journal.header.get("mode") == "check" else "learn"

    @property
    def student(self) -> dict[str, str]:
        details = self.journal.header.get("student")
        return {name: str(value) for name, value in details.items()} if isinstance(details, dict) else {}

    @property
    def asked(self) -> list[Step]:
        return [step for step in self.sheet.steps if not step.optional]

    @property
    def finished(self) -> bool:
        closed = self.closed()
        return all(step.id in closed for step in self.asked)

    def result(self, step_id: str) -> Result | None:
        entry = self.checker.entries.get(step_id)
        return entry.result if entry else None

    def is_revealed(self, step_id: str) -> bool:
        return step_id in self.checker.entries and self.checker.entries[step_id].text is None

    def is_settled(self, step_id: str) -> bool:
        """Nothing is left to give away: unlike a rough answer, this one needs no hint."""
        result = self.result(step_id)
        return step_id in self.closed() and not (result and result.verdict == "rough")

    def results_of(self, step: Step) -> Iterator[Step]:
        """The result that a small step serves, then the one that this serves, and so on."""
        seen = {step.id}
        while step.leads_to in self.sheet.by_id and step.leads_to not in seen:
            step = self.sheet.by_id[step.leads_to]
            seen.add(step.id)
            yield step

    def closed(self) -> frozenset[str]:
        """The accepted steps, and the small steps of results that the student got right."""
        if self._closed is None:
            done, entries = self.checker.done, self.checker.entries
            earned = {
                name for name in done if entries[name].text and entries[name].result.verdict == "correct"
            }
            self._closed = done | {
                step.id for step in self.sheet.steps if any(own.id in earned for own in self.results_of(step))
            }
        return self._closed

    def view(self, current: str | None = None) -> View:
        view = self.checker.view(current, self.closed())
        wrong = {name: curve for name, curve in view.wrong.items() if name not in view.done}
        return View(view.values, view.done, current, wrong, view.origins)

    def answer(self, step_id: str, text: str) -> Result:
        """The answer is on disk, or `fault` is set, by the time that the verdict is known to the caller."""
        self._do({"do": "answer", "step": step_id, "text": text})
        result = self.history[-1].result
        assert result is not None
        return result

    def hint(self, step_id: str) -> int:
        """Takes the next hint and returns its level. The last one closes the step as revealed."""
        level = self.hints.get(step_id, 0) + 1
        self._do({"do": "hint", "step": step_id, "level": level})
        return level

    def check_sheet(self, text: str) -> list[Line]:
        self._do({"do": "sheet", "text": text})
        return self._last_sheet

    def adopt(self, judging: Record) -> None:
        """Goes on under another notation or tolerance, by which all the answers are judged again."""
        if (notation_from(judging["notation"]), judging["tolerance"]) != self._judging:
            self._do({"do": "settings", **judging})

    def catch_up(self) -> None:
        """Takes in what is in the file but not yet here: all of it at first, later another window's work."""
        for record in self.journal.news():
            self._apply(record)

    def _do(self, record: Record) -> None:
        self.catch_up()
        record = self._apply({"at": now(), **record})
        closed, asked = self.closed(), self.asked
        record |= {"closed": sum(step.id in closed for step in asked), "of": len(asked)}
        self.save(record)

    def save(self, *records: Record) -> None:
        """With whatever could not be saved before."""
        try:
            self.journal.append(*records)
            self.fault = None
        except StorageError as error:
            self.fault = error.message

    def _apply(self, record: Record) -> Record:
        """Returns the record with its verdict. A stored verdict is never read; an unknown record is skipped."""
        at, do, step, text = (str(record.get(key, "")) for key in ("at", "do", "step", "text"))
        level = next((own for own in range(1, ANSWER_LEVEL + 1) if own == record.get("level")), 0)
        before, self._closed = self.sheet, None
        if do == "answer":
            record = {"at": at, "do": do, **self._note(at, text, self.checker.check(step, text))}
            self._judge_again(before, record["step"])
        elif do == "sheet":
            # A sheet's first mistake is on the sheet: nothing in it follows from an earlier wrong try.
            for name in self.checker.entries.keys() - self.checker.done:
                self.checker.entries.pop(name)
            self.sheet_text, self._last_sheet = text, check_sheet(self.checker, text)
            lines = [self._note(at, _answer_of(line), line.result) for line in self._last_sheet]
            record = {"at": at, "do": do, "text": text, "lines": lines}
        elif do == "hint" and step in self.sheet.by_id and level:
            record = {"at": at, "do": do, "step": step, "level": level, **self._skill(step)}
            self.history.append(Event(at, step, hint=level))
            self.hints[step] = min(level, ANSWER_LEVEL - 1)
            if level == ANSWER_LEVEL:
                self.typed.pop(step, None)
                self.checker.reveal(step)
                self._judge_again(before, step)
        elif do == "settings":
            self._change_settings(record)
            return record
        else:
            return record
        for own in step_records(record):
            self.tally.add(own)
        return record

    def _note(self, at: str, text: str, result: Result) -> Record:
        self.history.append(Event(at, result.step, text, result))
        noted: Record = {"step": result.step, "text": text, "verdict": result.verdict, "cause": result.cause}
        if result.verdict == "unreadable":
            return noted
        self.typed[result.step] = text
        if result.verdict == "wrong" and result.cause_title:
            noted["cause_title"] = result.cause_title.by_language()
        return noted | self._skill(result.step)

    def _skill(self, step_id: str) -> Record:
        """Progress is read without solving anything, so the file names each skill itself."""
        if step_id not in self.sheet.by_id:
            return {}
        skill = self.sheet.by_id[step_id].skill
        titled = {} if skill.id in self._titled else {"skill_title": skill.title.by_language()}
        self._titled.add(skill.id)
        return {"skill": skill.id, **titled}

    def _judge_again(self, before: Worksheet, changed: str) -> None:
        """What followed from the old answer, and what a changed choice brought back. It costs no mistake."""
        if changed not in self.checker.entries:
            return
        for step_id in [step.id for step in self.sheet.steps if step.id in self.typed and step.id != changed]:
            entry = self.checker.entries.get(step_id)
            returned = self.sheet is not before and (entry is None or step_id not in before.by_id)
            if returned or (entry and entry.result.follows == changed):
                self.checker.check(step_id, self.typed[step_id])

    def _judge_by(self, record: Record) -> None:
        words, share = record.get("notation"), record.get("tolerance")
        if not (isinstance(share, float) and number_within(round(share * 100, 6), TOLERANCE_PERCENT)):
            share = TOLERANCE
        self._judging = notation_from(words if isinstance(words, dict) else {}), share
        self.checker = Checker(self.problem, *self._judging)

    def _change_settings(self, record: Record) -> None:
        old = self.checker
        self._judge_by(record)
        for step in old.sheet.steps:
            entry = old.entries.get(step.id)
            if entry is None or step.id not in self.sheet.by_id:
                continue
            if entry.text is None:
                self.checker.reveal(step.id)
            else:
                self.checker.check(step.id, entry.text)


def _answer_of(line: Line) -> str:
    parts = split_line(line.text)
    return parts[1] if parts else line.text


def replay(path: Path) -> Attempt:
    """A stored attempt, with every answer judged again. It writes nothing. Raises StorageError."""
    return attempt_in(Journal.open(path))


def attempt_in(journal: Journal) -> Attempt:
    """At the problem that the journal itself holds. Raises StorageError."""
    raw = journal.header.get("problem")
    if not isinstance(raw, dict):
        raise StorageError(texts.NOT_AN_ATTEMPT(path=str(journal.path)))
    try:
        return Attempt(read_problem(raw, str(journal.header.get("id", ""))), journal)
    except ProblemError as error:
        raise StorageError(texts.BAD_PROBLEM(path=str(journal.path), cause=error)) from None
