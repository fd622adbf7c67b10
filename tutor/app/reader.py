"""A page of text that scrolls."""

from collections.abc import Sequence

from rich.text import Text as RichText
from textual import events
from textual.app import ComposeResult

from lessons.text import Phrase
from tutor.app.page import Page
from tutor.app.voice import ACCENT, STRONG
from tutor.app.widgets import Lines

MEASURE = 100
"""Longer lines of prose are hard to read."""


class Reader(Page):
    """Subclasses give `content`. Its first `pinned` lines do not scroll."""

    TAB_OPENS_MENU = True
    pinned = 0

    def __init__(self) -> None:
        super().__init__()
        self.top = 0
        self._content: Sequence[RichText] = ()
        self._made_for: int | None = None
        self._view = Lines(self._visible)

    def content(self, width: int) -> Sequence[RichText]:
        raise NotImplementedError

    def section(self, title: Phrase) -> list[RichText]:
        return [RichText(), self.voice.line((title, f"{STRONG} {ACCENT}"))]

    def body(self) -> ComposeResult:
        yield self._view

    def redraw(self) -> None:
        self._made_for = None
        super().redraw()

    def _visible(self, width: int, height: int) -> list[RichText]:
        if self._made_for != width:
            self._content, self._made_for = self.content(width - 2), width
        head, rest = self._content[: self.pinned], self._content[self.pinned :]
        rows = height - len(head)
        self.top = max(min(self.top, len(rest) - rows), 0)
        shown = list(rest[self.top : self.top + rows])
        if shown and len(rest) > rows:
            for row, arrow, more in ((0, "↑", self.top > 0), (-1, "↓", self.top + rows < len(rest))):
                if more:
                    shown[row] = self.voice.fit(shown[row], width - 1) + self.voice.line((arrow, ACCENT))
        return [*head, *shown]

    def on_key(self, event: events.Key) -> None:
        page, far = self._view.size.height - self.pinned - 2, len(self._content)
        moves = {
            "up": -1,
            "down": 1,
            "pageup": -page,
            "pagedown": page,
            "space": page,
            "home": -far,
            "end": far,
        }
        if event.key in moves:
            self.top += moves[event.key]
            self._view.repaint()


class Notes(Reader):
    """Paragraphs under a title."""

    def __init__(self, title: Phrase, paragraphs: Sequence[Phrase]) -> None:
        super().__init__()
        self._heading, self._paragraphs = title, paragraphs

    def heading(self) -> Phrase:
        return self._heading

    def content(self, width: int) -> list[RichText]:
        wrapped = (self.voice.wrap(min(width, MEASURE), paragraph) for paragraph in self._paragraphs)
        return [line for lines in wrapped for line in (RichText(), *lines)]
