"""The list of a problem's steps, to see where one stands and to go to any of them."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from itertools import groupby
from typing import TYPE_CHECKING

from lessons.text import Phrase, joined
from lessons.worksheet.step import Step
from tutor.app import walk_texts as texts
from tutor.app.listing import Listing
from tutor.app.picker import Item
from tutor.app.statements import answer_of, mark_of
from tutor.app.voice import FAINT
from tutor.attempt.guide import Guide, Walk

if TYPE_CHECKING:
    from tutor.app.application import Epura


class Steps(Listing):
    def __init__(self, guide: Guide, then: Callable[[Step], None], words: str) -> None:
        super().__init__(search=True, about_rows=2, find=self._find, start=guide.step, typed=words)
        self.guide, self.attempt, self._then = guide, guide.attempt, then
        self._widest = min(max(len(step.id) for step in self.attempt.sheet.steps), 16)

    def heading(self) -> Phrase:
        return joined([texts.STEPS, self.attempt.problem.title], ": ")

    def items(self) -> list[Item]:
        items = []
        for stage in self.guide.stages():
            steps = [step for step in self.attempt.sheet.steps if step.stage == stage.id]
            items += [Item(stage.title, heading=True)] * bool(steps)
            for withheld, run in groupby(steps, key=lambda step: self.guide.awaited(step) is not None):
                # A walk comes to them in time; a check must be able to find any step now.
                if withheld and isinstance(self.guide, Walk):
                    items.append(Item(texts.AFTER_CHOICE, next(run), mark=("·", FAINT)))
                else:
                    items += [self._item(step, withheld) for step in run]
        return items

    def _item(self, step: Step, withheld: bool) -> Item:
        attempt, closed = self.attempt, self.attempt.closed()
        held = answer_of(attempt, step, self.epura.settings.digits)
        aside = texts.BY_RESULT if step.id in closed else texts.OPTIONAL if step.optional else ""
        told = step.skill.title if withheld else step.prompt
        label = joined([step.id.ljust(self._widest), held or told], "  ")
        return Item(label, step, "" if held else aside, told, mark_of(attempt, step, closed))

    def _find(self, items: Sequence[Item], words: str) -> list[Item]:
        by_step = {item.value: item for item in items}
        return [by_step[step] for step in self.attempt.checker.search(words) if step in by_step]

    def picked(self, step: Step) -> None:
        self.back()
        self._then(step)


def open_steps(app: Epura, guide: Guide, then: Callable[[Step], None], words: str = "") -> None:
    app.push_screen(Steps(guide, then, words))
