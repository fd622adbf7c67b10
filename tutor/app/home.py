"""The first screen. It reads no file and loads no part of the course."""

import os
from collections.abc import Sequence

from rich.text import Text as RichText
from textual.app import ComposeResult

from lessons.text import Phrase
from tutor.app import texts, warming
from tutor.app.page import Action, Page
from tutor.app.picker import Item, Picker
from tutor.app.voice import ACCENT, CAUTION, FAINT
from tutor.app.widgets import Lines

# Each entry's screen is opened by a function of the app, imported only when it is picked.
_ENTRIES = (
    (texts.CONTINUE, texts.CONTINUE_ABOUT, "resume:open_recent"),
    (texts.LEARN, texts.LEARN_ABOUT, "catalogue:open_catalogue"),
    (texts.PRACTISE, texts.PRACTISE_ABOUT, "practice:open_practice"),
    (texts.OWN, texts.OWN_ABOUT, "editor:open_editor"),
    (texts.CHECK, texts.CHECK_ABOUT, "catalogue:open_for_checking"),
    (texts.PROGRESS, texts.PROGRESS_ABOUT, "progress:open_progress"),
    (texts.TABLES, texts.TABLES_ABOUT, "tables:open_tables"),
    (texts.SETTINGS, texts.SETTINGS_ABOUT, "settings:open_settings"),
)
_EMBLEM = (
    ("   ↓ ↓ ↓ ↓ ↓ ↓ ↓ ↓ ↓ ↓ ↓ ↓ ↓ ↓ ↓", CAUTION),
    ("   ━━━━━━━━━━━━━━━━━━━━━━━━━━━━━", ""),
    ("   △                           ○", ""),
    ("         ▄▄▄▀▀▀▀▀▀▀▀▀▀▀▄▄▄", ACCENT),
    ("    ▄▄▀▀▀│ │ │ │ + │ │ │ │▀▀▀▄▄", ACCENT),
    ("   ─────────────────────────────", ACCENT),
)
_ASCII_CURVE = (("         ___-----------___", ACCENT), ("    __---| | | | + | | | |---__", ACCENT))


class Home(Page):
    TAB_OPENS_MENU = True
    DEFAULT_CSS = "Home > Picker { max-width: 78; }"

    def heading(self) -> Phrase:
        return texts.NAME

    def status(self, room: int) -> RichText:
        return self.voice.line(((self.epura.student.profile or "").title(), ACCENT))

    def body(self) -> ComposeResult:
        yield Lines(self._emblem, height=len(_EMBLEM) + 4)
        items = [Item(label, target, about) for label, about, target in _ENTRIES]
        returning = os.path.isdir(self.epura.student.attempts)
        yield Picker(items, self._open, numbered=True, start=items[0 if returning else 1].value)

    def _emblem(self, width: int, height: int) -> list[RichText]:
        rows = (*_EMBLEM[:3], *_ASCII_CURVE, *_EMBLEM[5:]) if self.voice.glyphs == "ascii" else _EMBLEM
        return [self.voice.line((texts.TAGLINE, FAINT)), RichText(), *map(self.voice.line, rows)]

    def _open(self, target: str) -> None:
        warming.wait()
        from pkgutil import resolve_name

        resolve_name(f"tutor.app.{target}")(self.epura)

    def actions(self) -> Sequence[Action]:
        return [Action(texts.OPEN, self.query_one(Picker).pick, "enter", texts.OPEN)]

    def leaving(self) -> Sequence[Action]:
        return [Action(texts.QUIT, self.epura.leave, "ctrl+q", texts.QUIT)]
