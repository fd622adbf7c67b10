"""Check-my-step: any step by its name or by search, or a whole sheet."""

from __future__ import annotations

from rich.text import Text as RichText

from lessons.text import Phrase
from lessons.worksheet.step import Step
from tutor.app import walk_texts as texts
from tutor.app.desk import Desk
from tutor.app.page import Action
from tutor.app.sheet import SheetEditor
from tutor.app.steps import open_steps
from tutor.app.voice import ACCENT, FAINT
from tutor.checking.checker import split_line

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
