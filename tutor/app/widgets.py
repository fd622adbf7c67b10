"""The few widgets that every screen is made of. None of them reads markup."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from rich.text import Text as RichText
from textual.geometry import Region, Size
from textual.strip import Strip
from textual.widget import Widget

Painter = Callable[[int, int], Sequence[RichText]]
"""The lines to show in a width and a height."""
MAX_TYPED = 2000
_LEAST = (80, 23)
"""The status line of tmux or screen takes one of the 24 rows."""


def is_cramped(size: Size) -> bool:
    return size.width < _LEAST[0] or size.height < _LEAST[1]


class Lines(Widget):
    """Shows what `painter` returns. `repaint` sends the terminal only the cells that changed."""

    DEFAULT_CSS = "Lines { height: 1fr; }"

    def __init__(self, painter: Painter, *, height: int | None = None, id: str | None = None) -> None:
        super().__init__(id=id)
        self.painter = painter
        self._strips: list[Strip] = []
        self._painted_for: tuple[int, int] | None = None
        if height is not None:
            self.styles.height = height

    def repaint(self) -> None:
        width, height = self.size
        if not width or not height:
            return
        old = self._strips if self._painted_for == (width, height) else []
        self._paint()
        if not old:
            self.refresh()
        elif changed := [_change(old[y], new, y) for y, new in enumerate(self._strips) if old[y] != new]:
            self.refresh(*changed)

    def _paint(self) -> None:
        width, height = self._painted_for = self.size
        console, base = self.app.console, self.rich_style
        # Painters count on the least size; under the notice that asks for it, they are not called.
        # During a resize the layout lags behind the terminal, so both sizes count.
        cramped = any(size and is_cramped(size) for size in (self.app.size, self.screen.outer_size))
        covered = cramped and self.id != "cover" and not self.screen.is_modal
        lines = [*(() if covered else self.painter(width, height)), *[RichText()] * height][:height]
        self._strips = [
            Strip(line.render(console)).apply_style(base).adjust_cell_length(width, base) for line in lines
        ]

    def render_line(self, y: int) -> Strip:
        if self._painted_for != self.size:
            self._paint()
        return self._strips[y] if y < len(self._strips) else Strip.blank(self.size.width)


def _change(old: Strip, new: Strip, y: int) -> Region:
    """The part of a row that differs."""
    before, after = ([(char, part.style) for part in strip for char in part.text] for strip in (old, new))
    if not len(before) == len(after) == new.cell_length:
        return Region(0, y, new.cell_length, 1)
    differing = [x for x, cell in enumerate(after) if cell != before[x]] or [0]
    return Region(differing[0], y, differing[-1] - differing[0] + 1, 1)
