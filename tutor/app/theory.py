"""A topic's theory page."""

from __future__ import annotations

import contextlib
import re
from collections.abc import Sequence
from typing import TYPE_CHECKING

from rich.text import Text as RichText

from lessons.text import Phrase
from lessons.theory import sections
from lessons.topic import about
from tutor.app import study_texts as texts
from tutor.app.dialogs import choose
from tutor.app.page import Action
from tutor.app.picker import Item
from tutor.app.reader import MEASURE, Reader
from tutor.app.voice import CAUTION
from tutor.progress.study import record_theory
from tutor.storage.faults import StorageError

if TYPE_CHECKING:
    from tutor.app.application import Epura


class Theory(Reader):
    def __init__(self, kind: str, skill: str | None, leads_on: bool) -> None:
        super().__init__()
        self.kind, self.leads_on = kind, leads_on
        self.sections = sections(kind)
        self._wanted = next((n for n, section in enumerate(self.sections) if skill in section.skills), None)

    def heading(self) -> Phrase:
        return texts.THEORY_OF(topic=about(self.kind).title)

    def content(self, width: int) -> list[RichText]:
        lines: list[RichText] = []
        for number, section in enumerate(self.sections):
            last_start = len(lines)
            if number == self._wanted:
                self.top, self._wanted = last_start, None
            lines += self.section(section.title)
            for paragraph in section.text.of(self.voice.lang).strip().split("\n\n"):
                lines += [*self.voice.wrap(min(width, MEASURE), _unbroken(paragraph)), RichText()]
            if section.drawing:
                drawing = self.voice.say(section.drawing).strip("\n").split("\n")
                lines += [self.voice.line("  ", (row, CAUTION)) for row in drawing]
            else:
                lines.pop()
        # Room for the last section to stand at the top, where a step opens it.
        return lines + [RichText()] * (last_start + self.size.height - 2 - len(lines))

    def _go_to(self, number: int) -> None:
        self._wanted = number
        self.redraw()

    def _contents(self) -> None:
        items = [Item(section.title, number) for number, section in enumerate(self.sections)]
        choose(self.epura, texts.CONTENTS, items, self._go_to)

    def _to_example(self) -> None:
        from tutor.app.catalogue import open_example

        self.back()
        open_example(self.epura, self.kind)

    def actions(self) -> Sequence[Action]:
        onward = [Action(texts.TO_EXAMPLE, self._to_example, "enter", texts.EXAMPLE_SHORT)]
        return [
            Action(texts.CONTENTS, self._contents, "f5", texts.CONTENTS),
            *(onward if self.leads_on else ()),
        ]


def _unbroken(paragraph: str) -> str:
    """Line breaks of the source file are spaces, except before an indented line or an item of a list."""
    return re.sub(r"\n(?![ \-–•]|\d+[.)] )", " ", paragraph)


def open_theory(app: Epura, kind: str, skill: str | None = None, *, leads_on: bool = True) -> None:
    """At the section on `skill`. Opened from a step, it does not lead on to an example."""
    # Failing to note the reading is no reason to interrupt it; the next answer reports a bad disk.
    with contextlib.suppress(StorageError):
        record_theory(app.student, kind)
    app.push_screen(Theory(kind, skill, leads_on))
