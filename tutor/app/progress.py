"""Progress: what to do next, recurring mistakes, and each topic's skills."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import TYPE_CHECKING

from rich.text import Text as RichText
from textual import events

from lessons.text import Phrase, joined
from lessons.theory import questions
from lessons.topic import about, kinds
from tutor.app import study_texts as texts
from tutor.app.catalogue import open_example
from tutor.app.page import Action
from tutor.app.practice import practise
from tutor.app.questions import Questions
from tutor.app.reader import MEASURE, Reader
from tutor.app.resume import resume
from tutor.app.texts import PROGRESS
from tutor.app.theory import open_theory
from tutor.app.voice import ACCENT, FAINT, GOOD, STRONG
from tutor.attempt.tally import OUTCOMES
from tutor.progress.advice import Advice, advice
from tutor.progress.digest import Digest, digests
from tutor.progress.skills import STREAK, mastered, recurring_mistakes, skills
from tutor.progress.study import study

if TYPE_CHECKING:
    from tutor.app.application import Epura

_MISTAKES_SHOWN = 5


def advised(app: Epura, step: Advice) -> Action:
    topic, kind, attempt = about(step.kind).title, step.kind, step.attempt
    if attempt:
        return Action(texts.FINISH(title=attempt.title), lambda: resume(app, attempt))
    if step.do == "theory":
        label = texts.READ_THEORY(topic=step.skill.title if step.skill else topic)
        return Action(label, lambda: open_theory(app, kind, step.skill.id if step.skill else None))
    if step.do == "example":
        return Action(texts.SOLVE_EXAMPLE(topic=topic), lambda: open_example(app, kind))
    if step.do == "practise":
        return Action(
            texts.PRACTISE_LEVEL(level=step.level, topic=topic), lambda: practise(app, kind, step.level)
        )
    return Action(texts.ANSWER_QUESTIONS(topic=topic), lambda: app.push_screen(Questions(app.student, kind)))


class Advising(Reader):
    """A page with a numbered "what next", whose digits and Enter follow it."""

    next_steps: Sequence[Action] = ()

    def what_next(self, width: int) -> list[RichText]:
        student = self.epura.student
        self.next_steps = [advised(self.epura, step) for step in advice(student, digests(student))]
        lines = self.section(texts.WHAT_NEXT)
        for number, action in enumerate(self.next_steps, 1):
            lines += self.voice.wrap(width, action.label, lead=(f"  {number}  ", f"{STRONG} {ACCENT}"))
        return lines

    def follow(self, action: Action) -> None:
        action.run()

    def actions(self) -> Sequence[Action]:
        return [
            Action(step.label, partial(self.follow, step), str(number))
            for number, step in enumerate(self.next_steps, 1)
        ]

    def on_key(self, event: events.Key) -> None:
        for action in Advising.actions(self):
            if event.key == action.key and self.is_active:
                action.run()


class Progress(Advising):
    def heading(self) -> Phrase:
        return PROGRESS

    def content(self, width: int) -> list[RichText]:
        voice, width = self.voice, min(width, MEASURE)
        attempts = digests(self.epura.student)
        lines = self.what_next(width)
        if mistakes := recurring_mistakes(attempts)[:_MISTAKES_SHOWN]:
            lines += self.section(texts.RECURRING)
            lines += [line for title, n in mistakes for line in voice.wrap(width, title, lead=f"{n:>3}× ")]
        topics = [line for kind in kinds() for line in self._topic(attempts, kind, width)]
        closing = texts.MASTERY_RULE(streak=STREAK) if topics else texts.NO_PROGRESS
        return [*lines, *topics, RichText(), *voice.wrap(width, (closing, FAINT))]

    def _topic(self, attempts: Sequence[Digest], kind: str, width: int) -> list[RichText]:
        voice, records, studied = self.voice, skills(attempts, kind), study(self.epura.student, kind)
        if not records and not studied.replies:
            return []
        totals = [texts.TOPIC_TOTALS(solved=sum(d.finished for d in attempts if d.kind == kind))]
        if studied.replies:
            totals.append(texts.QUESTION_TOTALS(right=studied.right, total=len(questions(kind))))
        columns = [voice.say(column) for column in texts.OUTCOME_COLUMNS]
        lines = [*self.section(about(kind).title), voice.line("  ", joined(totals, "; "))]
        if records:
            lines.append(
                voice.apart(RichText(), voice.line((" ".join(f" {c}" for c in columns), FAINT)), width)
            )
        starred = mastered(self.epura.student, kind)
        for record in records:
            counts = (
                f"{record.count(outcome) or '-':>{len(column) + 1}}"
                for outcome, column in zip(OUTCOMES, columns, strict=True)
            )
            name = voice.line(("★ " if record.id in starred else "  ", GOOD), record.title)
            numbers = " ".join(counts).lstrip()
            lines.append(voice.apart(name, RichText(numbers), width))
        return lines


def open_progress(app: Epura) -> None:
    app.push_screen(Progress())
