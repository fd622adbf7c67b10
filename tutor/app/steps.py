"""The list of a problem's steps, to see where one stands and to go to any of them."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING

from lessons.text import Phrase, joined
from lessons.worksheet.step import Step
from tutor.app import walk_texts as texts
from tutor.app.listing import Listing
from tutor.app.picker import Item
from tutor.app.statements import answer_of, mark_of
from tutor.attempt.guide import Guide

if TYPE_CHECKING:
    from tutor.app.application import Epura


class Steps(Listing):
    def __init__(self, guide: Guide, then: Callable[[Step], None], words: str) -> None:
        super().__init__(search=True, about_rows=2, find=self._find, start=guide.step, typed=words)
        self.attempt, self._then = guide.attempt, then

    def heading(self) -> Phrase:
        return joined([texts.STEPS, self.attempt.problem.title], ": ")

    def items(self) -> list[Item]:
        attempt, closed = self.attempt, self.attempt.closed()
        widest = min(max(len(step.id) for step in attempt.sheet.steps), 16)
        items = []
        for stage in attempt.sheet.stages:
            steps = [step for step in attempt.sheet.steps if step.stage == stage.id]
            items += [Item(stage.title, heading=True)] * bool(steps)
            for step in steps:
                held = answer_of(attempt, step, self.epura.settings.digits)
                aside = (
                    ""
                    if held
                    else texts.BY_RESULT
                    if step.id in closed
                    else texts.OPTIONAL
                    if step.optional
                    else ""
                )
                label = joined([step.id.ljust(widest), held or step.prompt], "  ")
                items.append(Item(label, step, aside, step.prompt, mark_of(attempt, step, closed)))
        return items

    def _find(self, items: Sequence[Item], words: str) -> list[Item]:
        by_step = {item.value: item for item in items}
        return [by_step[step] for step in self.attempt.checker.search(words)]

    def picked(self, step: Step) -> None:
        self.back()
        self._then(step)


def open_steps(app: Epura, guide: Guide, then: Callable[[Step], None], words: str = "") -> None:
    app.push_screen(Steps(guide, then, words))
