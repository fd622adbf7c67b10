"""The screen that the walk and check-my-step share: the board, the input line and how it is read."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from functools import partial

from rich.text import Text as RichText
from textual.app import ComposeResult
from textual.widgets import Input

from lessons.text import Phrase, joined
from lessons.worksheet.step import Step
from tutor.app import walk_texts as texts
from tutor.app.board import Board
from tutor.app.desk_menu import attempt_actions, problem_actions
from tutor.app.field import Field, prompted
from tutor.app.page import Action, Page
from tutor.app.reader import Reader
from tutor.app.side_panel import PANEL_WIDTH, WIDE, panel_lines
from tutor.app.statements import name_of, stated
from tutor.app.steps import open_steps
from tutor.app.voice import CAUTION, FAINT
from tutor.app.warming import warm_algebra
from tutor.app.widgets import Lines
from tutor.attempt.guide import Guide
from tutor.attempt.tally import ANSWER_LEVEL

_PROMPT = 2
"""Columns before the typed text."""


class Desk(Page):
    TAB_OPENS_MENU = True

    def __init__(self, guide: Guide, remarks: Sequence[Phrase] = ()) -> None:
        super().__init__()
        self.guide, self.attempt = guide, guide.attempt
        self.remarks = list(remarks)
        """Shown under the verdict until the next answer or move."""
        self.option: int | None = None
        self.sheet_text = self.attempt.sheet_text
        self.field = Field(takes_lines=True)
        self._board_lines = Lines(self._board)
        self._reading_line = Lines(self._reading, height=1)
        self._drafts: dict[str, str] = {}
        self._clipped = self._warned = False
        self._actions: Sequence[Action] | None = None

    def idle_prompt(self) -> Phrase:
        raise NotImplementedError

    def tips(self) -> list[Phrase]:
        """For the line under an empty input."""
        raise NotImplementedError

    def enter_nothing(self) -> None:
        raise NotImplementedError

    def own_actions(self) -> list[Action]:
        raise NotImplementedError

    def heading(self) -> Phrase:
        return self.attempt.problem.title

    def body(self) -> ComposeResult:
        yield self._board_lines
        yield prompted(self.field)
        yield self._reading_line

    def redraw(self) -> None:
        self._actions = None
        super().redraw()

    def board(self) -> Board:
        remarks = [*([self.attempt.fault] if self.attempt.fault else []), *self.remarks]
        return Board(
            self.guide, self.voice, self.epura.settings.digits, self.idle_prompt(), self.option, remarks
        )

    def _board(self, width: int, height: int) -> list[RichText]:
        board, wide = self.board(), width >= WIDE
        main = width - (PANEL_WIDTH + 3) * wide
        lines = board.lines(main, height)
        self._clipped = board.clipped
        if not wide:
            return lines
        rule, panel = (
            self.voice.line((" │ ", FAINT)),
            panel_lines(self.guide, self.voice, board.digits, height),
        )
        return [self.voice.fit(line, main) + rule + side for line, side in zip(lines, panel, strict=False)]

    def _reading(self, width: int, height: int) -> list[RichText]:
        typed = self.field.value
        last = self.guide.last.result if self.guide.last else None
        judged = self.field.offered and last is not None and last.verdict == "wrong"
        line = self.reading(typed, width) if typed.strip() and not judged else self._tip_line(width)
        return [self.voice.fit(line, width)]

    def _tip_line(self, width: int) -> RichText:
        step, tips = self.guide.step, self.tips()
        if self.field.offered:
            tips = [texts.TIP_MEND, texts.TIP_HINT]
        elif self.guide.options:
            tips = [texts.TIP_NUMBERED if self.guide.numbered else texts.TIP_OPTIONS]
        elif step and step.tables:
            tips.insert(0, texts.TIP_TABLES)
        if self._clipped:
            tips.insert(0, texts.TIP_FULL)
        while len(tips) > 1 and len(self.voice.say(joined(tips, "   "))) > width - _PROMPT:
            tips.pop()
        return self.voice.line("  ", (joined(tips, "   "), FAINT))

    def reading(self, typed: str, width: int) -> RichText:
        step, text = self.guide.address(typed)
        if step is None:
            return RichText()
        preview = self.attempt.checker.preview(step.id, text)
        if preview.error:
            return self._fault_line(preview.error, preview.column, max(typed.rfind(text), 0), width)
        shown: Phrase = preview.read_as or ""
        if step is not self.guide.step:
            shown = stated(self.attempt.sheet, step, shown)
        return self.voice.line("  ", (texts.READ_AS, FAINT), "  ", shown)

    def _fault_line(self, fault: Phrase, column: int | None, offset: int, width: int) -> RichText:
        """A caret under the place, where the cause fits beside it."""
        said = self.voice.say(fault)
        if column is not None:
            at = _PROMPT + offset + column - 1
            if len(self.field.value) < width - _PROMPT and at + 2 + len(said) <= width:
                return self.voice.line(" " * at, (f"^ {said}", CAUTION))
            if len(self.field.value) < width - _PROMPT and len(said) < at:
                return self.voice.line((f"{said} ^".rjust(at + 1), CAUTION))
            said = self.voice.say(texts.AT_COLUMN(column=offset + column, cause=fault))
        return self.voice.line("  ", (said, CAUTION))

    def on_unmount(self) -> None:
        self.epura.save_pending()

    def on_input_changed(self, event: Input.Changed) -> None:
        event.stop()
        self._reading_line.repaint()

    def on_field_pasted_lines(self, event: Field.PastedLines) -> None:
        from tutor.app.sheet import check_sheet

        check_sheet(self, event.text)

    def enter(self) -> None:
        typed = self.field.value.strip()
        if not typed and self.option is not None:
            typed = self.guide.options[self.option].word
        if self.field.offered:
            self.flash(texts.SAME_AGAIN)
        elif typed:
            self.submit(typed)
        else:
            self.enter_nothing()

    def submit(self, typed: str) -> None:
        asked, done = self.guide.step, self.attempt.checker.done
        event = self.guide.submit(typed)
        assert event.result is not None
        self.remarks = []
        if undone := done - self.attempt.checker.done - {event.step}:
            self._name_undone(undone)
        step, verdict = self.guide.step, event.result.verdict
        unread = verdict == "unreadable" and event.result.cause != "needs_choice"
        mend = verdict == "wrong" and step is not None and step.id == event.step and not self.guide.options
        if verdict == "wrong" and step is not None and step.id != event.step:
            self.remarks.append(texts.REOPENED)
        self._drafts.pop(asked.id if asked else "", None)
        if unread or mend:
            self.field.offer()
        else:
            self.field.put(self._draft())
        self.changed()

    def _name_undone(self, undone: frozenset[str]) -> None:
        sheet = self.attempt.sheet
        names = [name_of(sheet, step.id) for step in sheet.steps if step.id in undone]
        if names:
            self.remarks.append(texts.REJUDGED(steps=joined(names[:6] + ["…"] * (len(names) > 6), ", ")))

    def _draft(self) -> str:
        return self._drafts.get(self.guide.step.id, "") if self.guide.step else ""

    def changed(self) -> None:
        """After anything that the journal records."""
        self.option = None
        self.redraw()
        if self.attempt.fault:
            self.epura.unsaved.add(self.attempt)
        if self.attempt.fault and not self._warned:
            self.epura.tell(joined([self.attempt.fault, texts.KEPT_IN_MEMORY]))
        self._warned = self.attempt.fault is not None

    def go_to(self, step: Step | None) -> None:
        """What was half typed waits for the student to come back."""
        if self.guide.step:
            self._drafts[self.guide.step.id] = "" if self.field.offered else self.field.value
        self.attempt.catch_up()
        self.guide.go_to(step.id if step else None)
        self.remarks, self.option = [texts.ASKED_FIRST] * (self.guide.step is not step), None
        self.field.put(self._draft())
        self.redraw()

    def _move(self, by: int) -> None:
        if step := self.guide.neighbour(by):
            self.go_to(step)

    def _arrow(self, by: int) -> None:
        """Through the options of a choice, and past either end of them to the next step."""
        place = (-1 if self.option is None else self.option) + by
        if 0 <= place < len(self.guide.options):
            self.option = place
            self.field.put("")
            self.redraw()
        else:
            self._move(by)

    def _hint(self) -> None:
        step = self.guide.step
        if step is None or self.attempt.is_settled(step.id):
            self.flash(texts.NO_HINT if step else texts.PICK_STEP)
            return
        self.guide.hint()
        if step.span or step.unknowns:
            warm_algebra()
        if self.guide.step is not step:
            self.remarks = []
            self.field.put(self._draft())
        self.changed()

    def actions(self) -> Sequence[Action]:
        if self._actions is None:
            level = self.attempt.hints.get(self.guide.step.id, 0) + 1 if self.guide.step else 1
            last = level == ANSWER_LEVEL
            label = texts.SHOW_ANSWER if last else texts.NEXT_HINT(level=level)
            self._actions = [
                Action(label, self._hint, "f2", texts.ANSWER_SHORT if last else texts.HINT),
                *problem_actions(
                    self.epura, self.guide, partial(open_steps, self.epura, self.guide, self.go_to)
                ),
                *self.own_actions(),
                Action(texts.PREVIOUS, partial(self._move, -1), "pageup"),
                Action(texts.NEXT, partial(self._move, 1), "pagedown"),
                Action(texts.IN_FULL, lambda: self.app.push_screen(_InFull(self)), "f10"),
                *attempt_actions(self.epura, self.attempt),
            ]
        return self._actions

    def plain_keys(self) -> Mapping[str, Callable[[], object]]:
        return {"enter": self.enter, "up": partial(self._arrow, -1), "down": partial(self._arrow, 1)}


class _InFull(Reader):
    def __init__(self, desk: Desk) -> None:
        super().__init__()
        self._desk = desk

    def heading(self) -> Phrase:
        return self._desk.heading()

    def content(self, width: int) -> list[RichText]:
        blocks = self._desk.board().blocks(width, every_hint=True)
        return [
            line for block in blocks if block.worth and block.lines for line in (RichText(), *block.lines)
        ]
