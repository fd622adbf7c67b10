"""A whole sheet of answers: typed, pasted or read from a file, and the report on it."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import TYPE_CHECKING

from rich.text import Text as RichText
from textual.app import ComposeResult
from textual.widgets import TextArea

from lessons.problem.decoding import read_text_file
from lessons.text import Phrase, Text
from tutor.app import walk_texts as texts
from tutor.app.dialogs import ask, ask_for, choose
from tutor.app.page import Action, Page
from tutor.app.picker import Item
from tutor.app.reader import MEASURE, Reader
from tutor.app.voice import BAD, CAUTION, FAINT, GOOD, STRONG
from tutor.app.widgets import Lines
from tutor.checking.sheets import Line, answer_lines, first_mistake
from tutor.drawing.glyphs import printable
from tutor.wording import MARKS

if TYPE_CHECKING:
    from tutor.app.desk import Desk

MAX_LINES = 1000


class SheetEditor(Page):
    TAB_OPENS_MENU = True
    DEFAULT_CSS = """
    SheetEditor TextArea { height: 1fr; scrollbar-size: 0 0; background: ansi_default; }
    SheetEditor TextArea .text-area--cursor { background: ansi_default; color: ansi_default; text-style: reverse; }
    """

    def __init__(self, desk: Desk) -> None:
        super().__init__()
        self._desk = desk
        self.area = TextArea(
            desk.sheet_text, compact=True, show_line_numbers=True, highlight_cursor_line=False
        )
        self.area.cursor_blink = False

    def heading(self) -> Phrase:
        return texts.SHEET

    def body(self) -> ComposeResult:
        yield Lines(lambda width, height: self.voice.wrap(width, (texts.SHEET_PROMPT, FAINT)), height=2)
        yield self.area

    def back(self) -> None:
        self._desk.sheet_text = self.area.text
        super().back()

    def _check(self) -> None:
        if fault := _fault_of(self._desk, self.area.text):
            self.flash(fault)
        else:
            self.back()
            check_sheet(self._desk, self.area.text)

    def _load(self, name: str) -> str:
        return _printable(read_text_file(self.epura.student.path(name)))

    def actions(self) -> Sequence[Action]:
        def from_file() -> None:
            ask_for(self.epura, texts.FROM_FILE, self._load, self.area.load_text, text=texts.FILE_NAME)

        return [
            Action(texts.CHECK, self._check, "f8", texts.CHECK),
            Action(texts.FROM_FILE, from_file, "f3", texts.FROM_FILE),
        ]


def _printable(text: str) -> str:
    return "\n".join(map(printable, text.splitlines()))


def _fault_of(desk: Desk, text: str) -> Text | None:
    if text.count("\n") > MAX_LINES:
        return texts.LONG_SHEET(limit=MAX_LINES)
    return None if answer_lines(desk.attempt.checker, text) else texts.EMPTY_SHEET


def check_sheet(desk: Desk, text: str) -> None:
    if fault := _fault_of(desk, text):
        desk.flash(fault)
        return
    desk.sheet_text = _printable(text)
    desk.app.push_screen(SheetReport(desk, desk.attempt.check_sheet(desk.sheet_text)))
    desk.go_to(desk.guide.first_open())
    desk.changed()


class SheetReport(Reader):
    def __init__(self, desk: Desk, lines: Sequence[Line]) -> None:
        super().__init__()
        self._desk, self.lines = desk, lines
        self.first = first_mistake(lines)

    def heading(self) -> Phrase:
        return self._desk.heading()

    def _numbers(self, verdict: str) -> str:
        own = (line for line in self.lines if line.result.verdict == verdict and line is not self.first)
        return ", ".join(str(line.number) for line in own)

    def content(self, width: int) -> list[RichText]:
        voice, width, first = self.voice, min(width, MEASURE), self.first
        lines = [RichText()]
        if first:
            lines += voice.wrap(
                width, (texts.FIRST_MISTAKE(line=first.number, text=first.text), f"{STRONG} {BAD}")
            )
            lines += voice.wrap(width, first.result.message)
        elif any(line.result.verdict != "unreadable" for line in self.lines):
            lines += voice.wrap(width, (texts.NO_MISTAKE, f"{STRONG} {GOOD}"))
        others = {"follows": texts.ONLY_FOLLOW, "wrong": texts.OTHER_MISTAKES, "unreadable": texts.NOT_READ}
        for verdict, text in others.items():
            if numbers := self._numbers(verdict):
                lines += voice.wrap(width, (text(lines=numbers), CAUTION))
        lines.append(RichText())
        for line in self.lines:
            mark, style = MARKS[line.result.verdict]
            lines += voice.wrap(width, (line.text, style), lead=(f"{line.number:>3} {mark} ", style))
            if line.result.verdict != "correct" or line.result.cause:
                lines += voice.wrap(width, line.result.message, lead=" " * 6)
            erratum = self._desk.attempt.problem.errata.get(line.result.step)
            if erratum and line.result.verdict != "unreadable":
                told = erratum if line.result.verdict == "correct" else texts.ERRATUM_AHEAD
                lines += voice.wrap(width, (told, CAUTION), lead="    * ")
        return lines

    def _edit(self) -> None:
        self.back()
        self.app.push_screen(SheetEditor(self._desk))

    def _work_on(self, step_id: str) -> None:
        self.back()
        self._desk.go_to(self._desk.attempt.sheet.by_id.get(step_id))

    def _state(self, choice_id: str) -> None:
        """Asks for the choice, puts it at the end of the sheet, and checks that again."""
        desk = self._desk
        step = desk.attempt.sheet.by_id[choice_id]

        def stated(answer: str) -> None:
            self.back()
            check_sheet(desk, f"{desk.sheet_text.rstrip()}\n{choice_id} = {answer}")

        if step.choice and step.choice.options:
            items = [Item(option.label, option.word) for option in step.choice.options]
            choose(self.epura, choice_id, items, stated, text=step.prompt)
        else:
            ask(self.epura, choice_id, stated, text=step.prompt)

    def actions(self) -> Sequence[Action]:
        actions = [Action(texts.EDIT_SHEET, self._edit, "f8", texts.EDIT_SHEET)]
        wanted = (line.result.follows for line in self.lines if line.result.cause == "needs_choice")
        if (choice := next(wanted, None)) in self._desk.attempt.sheet.by_id and choice:
            actions.insert(
                0, Action(texts.STATE_CHOICE, partial(self._state, choice), "enter", texts.STATE_CHOICE)
            )
        elif self.first:
            work = partial(self._work_on, self.first.result.step)
            actions.insert(0, Action(texts.TO_MISTAKE, work, "enter", texts.TO_MISTAKE))
        return actions
