"""Four levels of help from this problem's own numbers: the idea, the formula, the substitution, the answer."""

from functools import partial

from lessons.formula.printing import Printer
from lessons.tables import tables
from lessons.text import Lang, Text, in_both, joined
from lessons.worksheet import forms
from lessons.worksheet.step import Route, Step
from tutor.checking import texts
from tutor.checking.checker import Checker
from tutor.checking.work import Work

LEVELS = 4


def hint(checker: Checker, step_id: str, level: int) -> Text:
    """Level 4 shows the answer; the caller records that with `checker.reveal`."""
    step = checker.sheet.by_id[step_id]
    work = checker.work(step)
    if level == 1:
        return step.idea
    if step.choice is not None and level < LEVELS:
        return _choice_hint(step, work, level)
    route = student_route(step, work)
    frame = (texts.HINT_FORMULA, texts.HINT_SUBSTITUTION, texts.HINT_ANSWER)[level - 2]
    parts = [frame(formula=in_both(partial(_form, step, work, route, level)))]
    if route and route.origin:
        span = work.sheet.span_of(step)
        assert span is not None
        if step.measured_like or span.variable in route.names:
            parts.append(texts.ORIGIN(variable=work.sheet.symbol(span.variable), origin=route.origin.name))
    if work.sign_of(step) == -1:
        parts.append(texts.HINT_OUR_SIGN)
    return joined(parts)


def student_route(step: Step, work: Work) -> Route | None:
    """The route from the origin that the student has used on this segment, or else the usual one."""
    if not step.routes:
        return None
    used = [origin for _, origin in work.neighbours(step)] if step.span else []
    origin = work.origin_in(step.id) or work.origin_in(step.measured_like) or next(iter(used), None)
    return next((route for route in step.routes if origin and route.origin == origin), step.routes[0])


def _form(step: Step, work: Work, route: Route | None, level: int, lang: Lang) -> str:
    values, symbol = work.values, work.sheet.symbol(step.id).of(lang)
    if level == LEVELS:
        text = forms.result_text(step, values, lang, route=route)
        if exact := forms.closed_form(step, values):
            text = f"{Printer(lang)(exact)} = {text}"
        named = step.type != "equation" and not step.in_words
        return f"{symbol} = {text}" if named else text
    form = forms.formula if level == 2 else forms.substitution
    text = Printer(lang, work.sheet.symbol)(form(step, values, route))
    return f"{text} = 0" if step.type == "equation" else f"{symbol} = {text}"


def _choice_hint(step: Step, work: Work, level: int) -> Text:
    """A choice has no formula, so it is told what to choose among, and then what to go by."""
    assert step.choice is not None
    sheet, found = work.sheet, []
    if step.choice.options:
        found.append(
            texts.HINT_OPTIONS(options=joined((option.label for option in step.choice.options), "; "))
        )
    elif step.tables:
        found.append(texts.HINT_LOOK_UP(tables=joined((tables()[name].title for name in step.tables), ", ")))
    numbers = [sheet.by_id[name] for name in step.depends if sheet.by_id[name].type == "number"][:4]
    if numbers:
        shown = (in_both(partial(_form, other, work, None, LEVELS)) for other in numbers)
        found.append(texts.HINT_GO_BY(values=joined(shown, "; ")))
    return found[min(level - 2, len(found) - 1)] if found else step.note or step.idea
