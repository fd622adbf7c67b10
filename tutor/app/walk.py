"""The guided walk."""

from __future__ import annotations

from rich.text import Text as RichText

from lessons.text import Phrase
from tutor.app import walk_texts as texts
from tutor.app.desk import Desk
from tutor.app.page import Action
from tutor.app.statements import name_of
from tutor.app.summary import Summary
from tutor.app.voice import ACCENT, FAINT, GOOD, STRONG
from tutor.attempt.guide import Walk


class WalkScreen(Desk):
    guide: Walk

    def status(self, room: int) -> RichText:
        """The stages, as many around the current one as fit, and the count of closed steps."""
        voice, closed, step = self.voice, self.attempt.closed(), self.guide.step
        shown = {stage.id: stage for stage in self.guide.stages()}
        asked = [own for own in self.attempt.asked if own.stage in shown]
        stages = [stage for stage in shown.values() if any(own.stage == stage.id for own in asked)]
        here = next((n for n, stage in enumerate(stages) if step and stage.id == step.stage), len(stages) - 1)
        cells = [
            voice.line(("▸", ACCENT), (stage.title, f"{STRONG} {ACCENT}"))
            if step and stage.id == step.stage
            else voice.line(("✓", GOOD), (stage.title, GOOD))
            if all(own.id in closed for own in asked if own.stage == stage.id)
            else voice.line((stage.title, FAINT))
            for stage in stages
        ]
        count = RichText(f"{sum(own.id in closed for own in asked)}/{len(asked)}")
        first, last = 0, len(cells)
        while (
            last - first > 1 and sum(cell.cell_len + 2 for cell in cells[first:last]) + count.cell_len > room
        ):
            first, last = (first + 1, last) if here - first >= last - 1 - here else (first, last - 1)
        return RichText("  ").join([*cells[first:last], count])

    def idle_prompt(self) -> Phrase:
        return texts.ALL_DONE

    def tips(self) -> list[Phrase]:
        step, ahead = self.guide.step, self.guide.result_ahead
        result = self.attempt.result(step.id) if step else None
        if step is None:
            return [texts.TIP_MOVE, texts.TIP_AGAIN]
        if result and result.verdict == "rough":
            return [texts.TIP_ROUGH]
        if step.id in self.attempt.closed():
            return [texts.TIP_DONE, texts.TIP_MOVE]
        return [
            *([] if self.attempt.history else [texts.TIP_FIRST]),
            *([texts.TIP_SKIP(symbol=name_of(self.attempt.sheet, ahead.id))] if ahead else []),
            texts.TIP_MOVE,
        ]

    def enter_nothing(self) -> None:
        step = self.guide.step
        if step is None and self.attempt.finished:
            self._summary()
        elif step is None or step.id in self.attempt.closed():
            self._go_on()

    def _go_on(self) -> None:
        self.attempt.catch_up()
        self.go_to(self.guide.first_open())

    def _summary(self) -> None:
        self.app.push_screen(Summary(self.attempt))

    def own_actions(self) -> list[Action]:
        ahead = self.guide.result_ahead
        return [
            *([Action(texts.SKIP, lambda: self.go_to(ahead), "f8")] if ahead else []),
            Action(texts.FIRST_OPEN, self._go_on),
            Action(texts.SUMMARY, self._summary),
        ]
