"""Boxes over a page: pick from a list, type a line, read a message. Esc closes each without calling back."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, Any, TypeVar

from rich.text import Text as RichText
from textual import events
from textual.app import ComposeResult
from textual.containers import Vertical
from textual.content import Content
from textual.screen import ModalScreen
from textual.widgets import Input

from lessons.problem.faults import ProblemError
from lessons.text import Phrase
from tutor.app import texts
from tutor.app.field import Field, prompted
from tutor.app.picker import Item, Picker, matching
from tutor.app.voice import BAD, Voice
from tutor.app.widgets import Lines
from tutor.storage.faults import StorageError

if TYPE_CHECKING:
    from tutor.app.application import Epura

Read = TypeVar("Read")
_FRAME = 4
"""Columns taken by a box's border and padding."""
_WIDEST = 76


class Dialog(ModalScreen[None]):
    DEFAULT_CSS = """
    Dialog, Dialog:ansi { align: center middle; background: transparent; }
    Dialog > Vertical { max-width: 100%; max-height: 100%; padding: 0 1; background: ansi_default; }
    """

    def __init__(self, voice: Voice, title: Phrase, text: Phrase, width: int, rows: int) -> None:
        """`width` and `rows` are those of what `content` adds under the text."""
        super().__init__()
        self.voice, self._name_shown = voice, voice.say(title)
        self._width = min(max(width, len(voice.say(text)), len(self._name_shown) + 4, 36), _WIDEST - _FRAME)
        self._text = [*voice.wrap(self._width, text), *[RichText()] * bool(rows)] if text else []
        self._rows = rows

    def content(self) -> ComposeResult:
        yield from ()

    def compose(self) -> ComposeResult:
        with Vertical() as box:
            box.styles.width, box.styles.height = self._width + _FRAME, len(self._text) + self._rows + 2
            box.styles.border = ("ascii" if self.voice.glyphs == "ascii" else "solid", "ansi_cyan")
            box.border_title, box.border_subtitle = Content(self._name_shown), Content("Esc")
            if self._text:
                yield Lines(lambda width, height: self._text, height=len(self._text))
            yield from self.content()

    def close(self, then: Callable[[], object] | None = None) -> None:
        if self.is_active:
            self.app.pop_screen()
            if then:
                then()

    def on_key(self, event: events.Key) -> None:
        if event.key in ("escape", "f9"):
            event.stop()
            self.close()


class _Choose(Dialog):
    def __init__(
        self,
        voice: Voice,
        title: Phrase,
        text: Phrase,
        items: Sequence[Item],
        then: Callable[[Any], object],
        **options: Any,
    ) -> None:
        width = max((voice.line(i.mark, i.label, i.aside).cell_len + 10 for i in items), default=0)
        about = 2 if any(item.about for item in items) else 0
        rows = max(len(items), 1) + options["search"] + (about and about + 1)
        super().__init__(voice, title, text, _WIDEST if about else width, rows)
        self.picker = Picker(
            items, lambda value: self.close(lambda: then(value)), about_rows=about, **options
        )

    def content(self) -> ComposeResult:
        yield self.picker


class _Ask(Dialog):
    def __init__(
        self,
        voice: Voice,
        title: Phrase,
        text: Phrase,
        value: str,
        check: Check,
        then: Callable[[str], object],
    ) -> None:
        super().__init__(voice, title, text, _WIDEST, 3)
        self.field, self._check, self._then = Field(value), check, then
        self._fault: Phrase = ""
        self._fault_lines = Lines(lambda width, height: voice.wrap(width, (self._fault, BAD)))

    def content(self) -> ComposeResult:
        yield prompted(self.field)
        yield self._fault_lines

    def on_input_submitted(self, event: Input.Submitted) -> None:
        event.stop()
        typed = event.value.strip()
        self._fault = self._check(typed) or ""
        if self._fault:
            self._fault_lines.repaint()
        else:
            self.close(lambda: self._then(typed))


class _Tell(Dialog):
    def on_key(self, event: events.Key) -> None:
        if event.key == "enter":
            self.close()


Check = Callable[[str], Phrase | None]
"""What is wrong with a typed line, or None."""


def choose(
    app: Epura,
    title: Phrase,
    items: Sequence[Item],
    then: Callable[[Any], object],
    *,
    text: Phrase = "",
    search: bool = False,
    start: Any = None,
    find: Callable[[Sequence[Item], str], list[Item]] = matching,
) -> None:
    """Calls `then` with the picked item's value. The cursor starts on the value `start`."""
    app.push_screen(
        _Choose(
            app.voice, title, text, items, then, search=search, numbered=not search, start=start, find=find
        )
    )


def ask(
    app: Epura,
    title: Phrase,
    then: Callable[[str], object],
    *,
    text: Phrase = "",
    value: str = "",
    check: Check = lambda typed: None,
) -> None:
    app.push_screen(_Ask(app.voice, title, text, value, check, then))


def ask_for(
    app: Epura,
    title: Phrase,
    read: Callable[[str], Read],
    then: Callable[[Read], object],
    *,
    text: Phrase = "",
    value: str = "",
) -> None:
    """Asks until `read` takes the line without a StorageError or a ProblemError, and hands on its result."""
    results: list[Read] = []

    def fault_of(typed: str) -> Phrase | None:
        try:
            results.append(read(typed))
        except (StorageError, ProblemError) as error:
            return error.message
        return None

    ask(app, title, lambda typed: then(results[-1]), text=text, value=value, check=fault_of)


def tell(app: Epura, title: Phrase, text: Phrase) -> None:
    app.push_screen(_Tell(app.voice, title, text, 0, 0))


def confirm(app: Epura, title: Phrase, text: Phrase, then: Callable[[], object]) -> None:
    choose(app, title, [Item(texts.YES, True), Item(texts.NO, False)], lambda yes: yes and then(), text=text)
