"""The few widgets that every screen is made of. None of them reads markup."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, Any, cast

from rich.text import Text as RichText
from textual import events
from textual.containers import Horizontal
from textual.geometry import Region
from textual.message import Message
from textual.strip import Strip
from textual.widget import Widget
from textual.widgets import Input

from tutor.app.voice import ACCENT, STRONG

if TYPE_CHECKING:
    from lessons.figures import Figure
    from tutor.app.application import Epura

Painter = Callable[[int, int], Sequence[RichText]]
"""The lines to show in a width and a height."""
MAX_TYPED = 2000
_GOING_ON = frozenset(")*/^= ")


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
        lines = [*self.painter(width, height), *[RichText()] * height][:height]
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


class FigureView(Lines):
    """Figures fitted into the widget: the scheme first, and as many of the rest as there is room for."""

    def __init__(self, *, height: int | None = None, id: str | None = None) -> None:
        super().__init__(self._draw, height=height, id=id)
        self.figures: Sequence[Figure] = ()
        self.marked: frozenset[str] = frozenset()

    def show(self, figures: Sequence[Figure], marked: frozenset[str] = frozenset()) -> None:
        self.figures, self.marked = figures, marked
        self.repaint()

    def _draw(self, width: int, height: int) -> Sequence[RichText]:
        from tutor.app.figures import arrange

        return arrange(self.figures, cast("Epura", self.app).voice, width, height, self.marked)


class Field(Input):
    """One line of input that sends nothing while idle and takes a decimal comma."""

    DEFAULT_CSS = """
    Field, Field:focus { width: 1fr; background: ansi_default; background-tint: transparent; }
    Field:ansi > .input--cursor { background: ansi_default; color: ansi_default; text-style: reverse; }
    Field:ansi > .input--selection { background: ansi_default; color: ansi_default; text-style: underline; }
    """

    class PastedLines(Message):
        def __init__(self, text: str) -> None:
            super().__init__()
            self.text = text

    def __init__(self, value: str = "", *, takes_lines: bool = False, **options: Any) -> None:
        """With `takes_lines`, a paste of several lines is posted as `PastedLines`."""
        options = {"compact": True, "select_on_focus": False, "max_length": MAX_TYPED, **options}
        super().__init__(value, **options)
        self.cursor_blink = False
        self.takes_lines = takes_lines
        self._offered = False

    def put(self, text: str) -> None:
        self.value = text
        self.cursor_position = len(text)
        self._offered = False

    def offer(self) -> None:
        """Selects the line: typing starts a new one, while Backspace or an arrow goes on to mend it."""
        self.select_all()
        self._offered = True

    @property
    def offered(self) -> bool:
        return self._offered and not self.selection.is_empty

    def on_key(self, event: events.Key) -> None:
        # No answer starts with one of these characters, so they can only continue the old line.
        if self.offered and (event.key in ("backspace", "left") or event.character in _GOING_ON):
            self.put(self.value)

    def _on_paste(self, event: events.Paste) -> None:
        event.prevent_default()
        event.stop()
        lines = [line for line in event.text.splitlines() if line.strip()]
        if self.takes_lines and len(lines) > 1:
            self.post_message(self.PastedLines("\n".join(event.text.splitlines())))
        elif lines:
            self.replace("".join(c if c.isprintable() else " " for c in lines[0]), *self.selection)


def prompted(field: Field) -> Widget:
    """The field after a prompt sign, on one row."""
    sign = Lines(lambda width, height: [RichText.assemble((">", f"{STRONG} {ACCENT}"))])
    sign.styles.width = 2
    row = Horizontal(sign, field)
    row.styles.height = 1
    return row
