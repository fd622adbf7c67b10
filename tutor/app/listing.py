"""A page that is one list."""

from collections.abc import Sequence
from typing import Any

from rich.text import Text as RichText
from textual.app import ComposeResult

from tutor.app import texts
from tutor.app.page import Action, Page
from tutor.app.picker import Item, Picker
from tutor.app.reader import MEASURE
from tutor.app.widgets import Lines


class Listing(Page):
    """Subclasses give `items` and `picked`. The items are made afresh whenever the page comes back."""

    TAB_OPENS_MENU = True
    DEFAULT_CSS = f"Listing > Picker {{ max-width: {MEASURE}; }}"

    def __init__(self, **options: Any) -> None:
        """`options` are the Picker's."""
        super().__init__()
        self._options = options
        self._shown_before = False

    def items(self) -> Sequence[Item]:
        raise NotImplementedError

    def picked(self, value: Any) -> None:
        value()

    def body(self) -> ComposeResult:
        self.picker = Picker(self.items(), self.picked, **self._options)
        yield Lines(lambda width, height: [RichText()], height=1)
        yield self.picker

    def actions(self) -> Sequence[Action]:
        return [Action(texts.OPEN, self.picker.pick, "enter", texts.OPEN)]

    def redraw(self) -> None:
        if self._shown_before:
            self.picker.replace(self.items())
        self._shown_before = True
        super().redraw()
