"""A topic's review questions. A wrong reply is explained, and the student tries again."""

import random
from collections.abc import Sequence

from rich.text import Text as RichText
from textual import events
from textual.app import ComposeResult

from lessons.text import Phrase
from lessons.theory import Question, questions
from lessons.topic import about
from tutor.app import study_texts as texts
from tutor.app.page import Action, Page
from tutor.app.reader import MEASURE
from tutor.app.voice import BAD, FAINT, GOOD, STRONG
from tutor.app.widgets import Lines
from tutor.progress.study import record_reply, study
from tutor.storage.faults import StorageError
from tutor.storage.student import Student


class Questions(Page):
    def __init__(self, student: Student, kind: str) -> None:
        super().__init__()
        self.kind = kind
        before = study(student, kind).replies
        missed_then_new = {False: 0, None: 1, True: 2}
        self.questions = sorted(questions(kind), key=lambda each: missed_then_new[before.get(each.id)])
        self.right = 0
        self._ask(0)

    def _ask(self, number: int) -> None:
        self.number, self.cursor = number, 0
        self.tried: list[int] = []
        self.replies = random.sample(self.question.replies, len(self.question.replies))

    @property
    def question(self) -> Question:
        return self.questions[self.number]

    @property
    def answered(self) -> bool:
        return any(self.replies[index].right for index in self.tried)

    def heading(self) -> Phrase:
        return texts.QUESTIONS_OF(topic=about(self.kind).title)

    def status(self, room: int) -> RichText:
        return RichText(f"{self.number + 1}/{len(self.questions)}")

    def body(self) -> ComposeResult:
        yield Lines(self._lines)

    def _lines(self, width: int, height: int) -> list[RichText]:
        voice, width = self.voice, min(width, MEASURE)
        lines = [RichText(), *voice.wrap(width, (self.question.text, STRONG)), RichText()]
        for index, reply in enumerate(self.replies):
            here = index == self.cursor
            mark, style = (" ", "") if index not in self.tried else ("✓", GOOD) if reply.right else ("✗", BAD)
            lead = (f"{'▸' if here else ' '} {index + 1} {mark} ", style or FAINT)
            lines += voice.wrap(width, (reply.text, "reverse" if here else style), lead=lead)
        if self.cursor in self.tried or self.answered:
            reply = self.replies[self.cursor]
            verdict = (texts.RIGHT, GOOD) if reply.right else (texts.NOT_RIGHT, BAD)
            lines += [RichText(), *voice.wrap(width, verdict, " ", reply.why)]
        return lines

    def _reply(self) -> None:
        if self.cursor not in self.tried:
            if not self.tried:
                self._record(self.replies[self.cursor].right)
            self.tried.append(self.cursor)
        self.redraw()

    def _record(self, right: bool) -> None:
        self.right += right
        try:
            record_reply(self.epura.student, self.kind, self.question.id, right)
        except StorageError as error:
            self.flash(error.message)

    def _next(self) -> None:
        total = len(self.questions)
        if self.number + 1 < total:
            self._ask(self.number + 1)
            self.redraw()
            return
        self.back()
        result = texts.QUESTIONS_PERFECT if self.right == total else texts.QUESTIONS_RESULT
        self.epura.tell(result(right=self.right, total=total))

    def on_key(self, event: events.Key) -> None:
        if event.key in ("up", "down"):
            self.cursor = (self.cursor + (1 if event.key == "down" else -1)) % len(self.replies)
            self.redraw()
        elif event.key in map(str, range(1, len(self.replies) + 1)):
            self.cursor = int(event.key) - 1
            self._reply()

    def actions(self) -> Sequence[Action]:
        label, run = (texts.NEXT, self._next) if self.answered else (texts.REPLY, self._reply)
        return [Action(label, run, "enter", label)]
