"""The statement of the problem, its givens, and what has been found."""

from rich.text import Text as RichText

from lessons.text import Phrase, joined
from tutor.app import walk_texts as texts
from tutor.app.reader import MEASURE, Reader
from tutor.app.statements import mark_of, standing
from tutor.app.voice import FAINT, Voice
from tutor.attempt.attempt import Attempt
from tutor.wording import given_text


def found_lines(attempt: Attempt, voice: Voice, digits: int, width: int) -> list[RichText]:
    """The accepted answers, stage by stage."""
    lines, closed, done = [], attempt.closed(), attempt.checker.done
    for stage in attempt.sheet.stages:
        steps = [step for step in attempt.sheet.steps if step.stage == stage.id and step.id in done]
        lines += [voice.line((stage.title, FAINT))] * bool(steps)
        for step in steps:
            mark, style = mark_of(attempt, step, closed)
            lines += voice.wrap(width, standing(attempt, step, digits), lead=(f"  {mark} ", style))
    return lines


class Task(Reader):
    def __init__(self, attempt: Attempt) -> None:
        super().__init__()
        self.attempt = attempt

    def heading(self) -> Phrase:
        return self.attempt.problem.title

    def content(self, width: int) -> list[RichText]:
        voice, width = self.voice, min(width, MEASURE)
        sheet, note = self.attempt.sheet, self.attempt.problem.note
        lines = [*self.section(texts.STATEMENT), *voice.wrap(width, joined(sheet.task))]
        if note:
            lines += voice.wrap(width, (note, FAINT))
        if sheet.givens:
            lines += self.section(texts.GIVENS)
            values = [voice.say(given_text(sheet, given)) for given in sheet.givens.values()]
            widest = min(max(map(len, values)), width // 2)
            for value, given in zip(values, sheet.givens.values(), strict=True):
                lines += voice.wrap(width, (given.meaning or "", FAINT), lead=f"  {value:<{widest}}  ")
        if found := found_lines(self.attempt, voice, self.epura.settings.digits, width):
            lines += [*self.section(texts.FOUND), *found]
        return lines
