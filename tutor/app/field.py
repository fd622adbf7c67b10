"""The input line."""

from typing import Any

from rich.text import Text as RichText
from textual import events
from textual.containers import Horizontal
from textual.message import Message
from textual.widget import Widget
from textual.widgets import Input

from tutor.app.voice import ACCENT, STRONG
from tutor.app.widgets import MAX_TYPED, Lines

_GOING_ON = frozenset(")*/^= ")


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
