"""The verdict on a choice. The topic's judge rules; this tries it in each of the student's worlds."""

import math

from lessons.formula import texts as formula_texts
from lessons.formula.parser import MAX_LENGTH, Unreadable
from lessons.text import Text, joined, verbatim
from lessons.units import Quantity
from lessons.worksheet.step import Choice, Pick, Ruling, Step
from lessons.worksheet.values import Known, Values
from tutor.checking import mistakes, texts
from tutor.checking.closeness import FAILURES
from tutor.checking.judging import root_fault
from tutor.checking.reading import read
from tutor.checking.results import Entry, Result
from tutor.checking.work import Work


def typed_pick(text: str, step: Step, work: Work) -> Pick | None:
    """The typed word or SI number; None for a number of the wrong dimension. Raises Unreadable."""
    if not step.in_words:
        meaning = read(text, step, work)[0]
        return None if meaning.misfit else float(f"{work.values.of(meaning.formula):.12g}")
    if len(text) > MAX_LENGTH:
        raise Unreadable("too_long", formula_texts.TOO_LONG(limit=MAX_LENGTH), MAX_LENGTH + 1)
    if not text.strip():
        raise Unreadable("empty", formula_texts.EMPTY, 1)
    return text.strip()


def shown_pick(pick: Pick, step: Step) -> Text:
    assert step.choice is not None
    if not isinstance(pick, str):
        return verbatim(Quantity(pick, step.unit, 6))
    return next((option.label for option in step.choice.options if option.word == pick), verbatim(pick))


def rule(choice: Choice, typed: Pick, values: Values) -> Ruling:
    try:
        return choice.judge(typed, values)
    except FAILURES:
        return Ruling("wrong")


def _is_pinned(choice: Choice, pick: Pick) -> bool:
    if isinstance(pick, str) or not isinstance(choice.pinned, float):
        return choice.free and pick == choice.pinned
    return math.isclose(pick, choice.pinned, rel_tol=1e-6)


def judge_choice(step: Step, text: str, work: Work, own_work: Work) -> Entry:
    choice = step.choice
    assert choice is not None
    typed = typed_pick(text, step, work)
    if typed is None:
        fault = mistakes.WRONG_DIMENSION
        return Entry(
            text,
            Result(
                step.id, "wrong", fault.message(unit=step.unit), None, fault.code, cause_title=fault.title
            ),
        )
    first = rule(choice, typed, work.values)
    if first.verdict == "unreadable":
        return Entry(
            text,
            Result(step.id, "unreadable", first.message or texts.UNDIAGNOSED, cause=first.cause or "syntax"),
        )
    pick = typed if first.pick is None else first.pick
    shown = first.shown or shown_pick(pick, step)
    if _is_pinned(choice, pick):
        return Entry(text, Result(step.id, "correct", texts.CORRECT, shown), pick=choice.pinned)
    for world in work.right_worlds(step):
        ruling = first if world.values is work.values else rule(choice, typed, world.values)
        if ruling.verdict == "correct":
            remarks = [ruling.message or texts.CORRECT]
            if world.shortcuts:
                remarks.append(
                    texts.WITH_SHORTCUT(names=joined((shortcut.name for shortcut in world.shortcuts), ", "))
                )
            result = Result(step.id, "correct", joined(remarks), shown, ruling.cause, ruling.marks)
            return Entry(text, result, pick=ruling.pick)
    message = first.message or texts.UNDIAGNOSED
    title = texts.CHOICE_CAUSES.get(first.cause, first.message) if first.cause else None
    result = Result(step.id, "wrong", message, shown, first.cause, first.marks, cause_title=title)
    own = own_work.sheet.by_id.get(step.id)
    if own_work.faults and own is not None and (own_choice := own.choice) is not None:

        def fits(known: Known) -> bool:
            return rule(own_choice, typed, Values(own_work.sheet, known)).verdict == "correct"

        if fits(own_work.own) and (root := root_fault(own, own_work, fits)):
            result = Result(
                step.id,
                "follows",
                texts.FOLLOWS(step=own_work.sheet.symbol(root) or root),
                shown,
                follows=root,
            )
    return Entry(text, result, pick=first.pick, final=first.final)
