"""Check-my-step: any step by its name or by search, or a whole sheet."""

from __future__ import annotations

from rich.text import Text as RichText

from lessons.text import Phrase
from lessons.worksheet.step import Step
from tutor.app import walk_texts as texts
from tutor.app.board import Board
from tutor.app.desk import Desk
from tutor.app.page import Action
from tutor.app.sheet import SheetEditor
from tutor.app.steps import open_steps
from tutor.app.voice import ACCENT, FAINT
from tutor.checking.statements import split_line

_NAMED_MATCHES = 6


class CheckScreen(Desk):
    def status(self, room: int) -> RichText:
        return self.voice.line((texts.CHECK_STATUS, ACCENT))

    def idle_prompt(self) -> Phrase:
        asked = self.attempt.asked
        results = (step for step in asked if step.type == "number" and not step.leads_to)
        return texts.CHECK_PROMPT(example=next(results, asked[-1]).id)

    def tips(self) -> list[Phrase]:
        return [texts.TIP_OTHER if self.guide.step else texts.TIP_LIST, texts.TIP_SHEET]

    def board(self) -> Board:
        board = super().board()
        if behind := self._unchecked_behind():
            board.remarks = [*board.remarks, texts.CHECK_EARLIER(steps=", ".join(behind))]
        return board

    def _unchecked_behind(self) -> list[str]:
        """Where to look next when a wrong answer has no known cause."""
        step, sheet, closed = self.guide.step, self.attempt.sheet, self.attempt.closed()
        result = self.attempt.result(step.id) if step else None
        if not step or not result or result.verdict != "wrong" or result.cause_title:
            return []
        used = step.routes[0].names if step.routes else frozenset()
        earlier = sheet.steps[: sheet.order[step.id]]
        behind = (own.id for own in earlier if own.id in used or own.leads_to == step.id)
        return [name for name in behind if name not in closed][-_NAMED_MATCHES:]

    def _search_words(self, typed: str) -> str | None:
        """A line that names no step while none is open is a search."""
        if self.guide.address(typed)[0] is not None:
            return None
        parts = split_line(typed)
        return parts[0] if parts else typed

    def reading(self, typed: str, width: int) -> RichText:
        words = self._search_words(typed)
        if words is None:
            return super().reading(typed, width)
        found = [step.id for step in self.attempt.checker.search(words)[:_NAMED_MATCHES]]
        return self.voice.line(
            "  ", (texts.MATCHES(steps=", ".join(found)) if found else texts.TIP_LIST, FAINT)
        )

    def submit(self, typed: str) -> None:
        words = self._search_words(typed)
        exact = self.attempt.checker.find(typed)
        if words is None:
            super().submit(typed)
        elif exact:
            self.go_to(exact)
        else:
            parts = split_line(typed)

            def picked(step: Step) -> None:
                self.go_to(step)
                self.field.put(parts[1] if parts else "")

            open_steps(self.epura, self.guide, picked, words)

    def enter_nothing(self) -> None:
        open_steps(self.epura, self.guide, self.go_to)

    def own_actions(self) -> list[Action]:
        return [Action(texts.SHEET, lambda: self.app.push_screen(SheetEditor(self)), "f8")]
