"""How steps, givens and verdicts are written on the screen."""

import re

from lessons.text import Phrase, Text, in_both, joined
from lessons.worksheet import forms
from lessons.worksheet.sheet import Worksheet
from lessons.worksheet.step import Step
from tutor.app.voice import CAUTION, FAINT
from tutor.attempt.attempt import Attempt
from tutor.checking.hints import student_route
from tutor.checking.results import Result
from tutor.wording import MARKS

REVEALED_MARK = ("!", CAUTION)


def mark_of(attempt: Attempt, step: Step, closed: frozenset[str]) -> tuple[str, str]:
    result = attempt.result(step.id)
    if attempt.is_revealed(step.id):
        return REVEALED_MARK
    if step.id in closed and step.id not in attempt.checker.done:
        return "✓", FAINT
    return MARKS[result.verdict] if result else ("·", FAINT)


def name_of(sheet: Worksheet, step_id: str) -> str:
    return sheet.symbol(step_id) or step_id


def stated(sheet: Worksheet, step: Step, answer: Phrase) -> Text:
    """An answer under its step's symbol."""
    symbol = sheet.symbol(step.id)
    worded = step.type == "equation" or step.in_words
    return joined([symbol, answer] if symbol else [answer], ": " if worded else " = ")


def as_read(sheet: Worksheet, result: Result, typed: str) -> Phrase:
    step = sheet.by_id.get(result.step)
    return stated(sheet, step, result.read_as or typed) if step else result.step


def answer_of(attempt: Attempt, step: Step, digits: int) -> Phrase:
    """What a step holds now: the student's answer, or the shown one. Empty for a step not yet answered."""
    result = attempt.result(step.id)
    if result is None:
        return ""
    accepted_number = step.type == "number" and step.id in attempt.checker.done
    if not (accepted_number or attempt.is_revealed(step.id)):
        return result.read_as or attempt.typed.get(step.id, "")
    work = attempt.checker.work()
    route = student_route(step, work)
    return in_both(lambda lang: forms.result_text(step, work.values, lang, digits, route))


def _question(prompt: str) -> str:
    """Less the sentences on how to answer it."""
    return re.split(r"(?<=[.?]) (?=[A-ZА-Я][a-zа-я])", prompt)[0]


def standing(attempt: Attempt, step: Step, digits: int) -> Phrase:
    answer = answer_of(attempt, step, digits)
    if answer and not attempt.sheet.symbol(step.id):
        return joined([answer, in_both(lambda lang: _question(step.prompt.of(lang)))], " — ")
    return stated(attempt.sheet, step, answer) if answer else ""
