"""Every figure of a problem, one to a page."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import TYPE_CHECKING

from rich.text import Text as RichText
from textual.app import ComposeResult

from lessons.figures import Figure, Scheme
from lessons.text import Phrase
from lessons.worksheet.step import Step
from tutor.app import walk_texts as texts
from tutor.app.figures import arrange, drawn, is_linear
from tutor.app.page import Action, Page
from tutor.app.widgets import Lines
from tutor.attempt.attempt import Attempt
from tutor.drawing import heights

if TYPE_CHECKING:
    from tutor.app.application import Epura


class Viewer(Page):
    TAB_OPENS_MENU = True

    def __init__(self, figures: Sequence[Figure], start: int, marked: frozenset[str]) -> None:
        super().__init__()
        self.figures, self.index, self.marked = figures, start, marked

    def heading(self) -> Phrase:
        return self.figures[self.index].title

    def status(self, room: int) -> RichText:
        return RichText(f"{self.index + 1}/{len(self.figures)}")

    def body(self) -> ComposeResult:
        yield Lines(self._lines)

    def _lines(self, width: int, height: int) -> list[RichText]:
        scheme, figure = self.figures[0], self.figures[self.index]
        # A diagram along a bar is read against the scheme above it.
        if is_linear(scheme) and is_linear(figure) and not (self.index and isinstance(figure, Scheme)):
            together = [scheme, figure] if self.index else self.figures
            if sum(heights(own, width)[0] for own in together[:2]) <= height:
                return arrange(together, self.voice, width, height, self.marked, figure.id)
        return drawn(figure, self.voice, width, height, self.marked)

    def _turn(self, by: int) -> None:
        self.index = (self.index + by) % len(self.figures)
        self.redraw()

    def actions(self) -> Sequence[Action]:
        turning = [
            Action(texts.PREVIOUS_FIGURE, partial(self._turn, -1), "left", texts.PREVIOUS_FIGURE),
            Action(texts.NEXT_FIGURE, partial(self._turn, 1), "right", texts.NEXT_FIGURE),
        ]
        return turning if len(self.figures) > 1 else []

    def plain_keys(self) -> Mapping[str, Callable[[], object]]:
        back, on = partial(self._turn, -1), partial(self._turn, 1)
        return {"up": back, "pageup": back, "down": on, "pagedown": on, "f4": on, "enter": self.back}


def open_viewer(app: Epura, attempt: Attempt, step: Step | None = None) -> None:
    figures = attempt.sheet.draw(attempt.view(step.id if step else None))
    start = next((n for n, figure in enumerate(figures) if step and figure.id == step.figure), 0)
    if figures:
        app.push_screen(Viewer(figures, start, frozenset(step.marks if step else ())))
    else:
        app.tell(texts.NO_FIGURES)
