"""What every screen shares: a title bar, actions on keys and in the menu, and the too-small notice."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, cast

from rich.text import Text as RichText
from textual import events
from textual.app import ComposeResult
from textual.screen import Screen

from lessons.text import Phrase
from tutor.app import texts
from tutor.app.voice import ACCENT, CAUTION, STRONG, Voice
from tutor.app.widgets import Lines, is_cramped

if TYPE_CHECKING:
    from tutor.app.application import Epura

NEEDED = (80, 24)
_KEY_NAMES = {
    "escape": "Esc",
    "up": "↑",
    "down": "↓",
    "left": "←",
    "right": "→",
    "delete": "Del",
    "pageup": "PgUp",
    "pagedown": "PgDn",
}


@dataclass(frozen=True)
class Action:
    """An entry of the menu. With `key` it is also on that key, and with `short` in the bar at the bottom."""

    label: Phrase
    run: Callable[[], object]
    key: str = ""
    short: Phrase = ""

    @property
    def key_name(self) -> str:
        return _KEY_NAMES.get(self.key, self.key.title())


class Page(Screen[None]):
    """A full screen. Subclasses give `heading`, `body` and `actions`, and call `redraw` after a change."""

    DEFAULT_CSS = """
    Page { layers: page cover; overflow: hidden hidden; padding: 0 1; }
    Page > #cover { layer: cover; display: none; }
    """
    TAB_OPENS_MENU = False
    """For keyboards whose function keys are awkward, on pages that have nothing else for Tab."""
    notice: Phrase = ""
    """Shown in place of the key bar until the next key."""

    @property
    def epura(self) -> Epura:
        return cast("Epura", self.app)

    @property
    def voice(self) -> Voice:
        return self.epura.voice

    def heading(self) -> Phrase:
        return ""

    def status(self, room: int) -> RichText:
        """The right end of the title bar."""
        return RichText()

    def body(self) -> ComposeResult:
        yield from ()

    def actions(self) -> Sequence[Action]:
        """This page's own; Back, the menu and Quit are added."""
        return ()

    def plain_keys(self) -> Mapping[str, Callable[[], object]]:
        """Keys too plain to list in the menu, such as the arrows."""
        return {}

    def back(self) -> None:
        if self.is_active:
            self.app.pop_screen()

    def compose(self) -> ComposeResult:
        yield Lines(self._title_bar, height=1, id="title")
        yield from self.body()
        yield Lines(self._key_bar, height=1, id="keys")
        yield Lines(self._too_small, id="cover")

    def redraw(self) -> None:
        for lines in self.query(Lines):
            lines.repaint()

    def flash(self, notice: Phrase) -> None:
        self.notice = notice
        for bar in self.query("#keys").results(Lines):
            bar.repaint()

    def leaving(self) -> Sequence[Action]:
        return [Action(texts.BACK, self.back, "escape", texts.BACK)]

    def _all_actions(self) -> list[Action]:
        actions = list(self.actions())
        for action in (*self.leaving(), Action(texts.QUIT, self.epura.leave, "ctrl+q")):
            if all(action.key != other.key for other in actions):
                actions.append(action)
        return actions

    def open_menu(self) -> None:
        from tutor.app.dialogs import choose
        from tutor.app.picker import Item

        items = [Item(action.label, action, action.key_name) for action in self._all_actions()]
        choose(self.epura, texts.MENU, items, lambda action: action.run())

    def on_key(self, event: events.Key) -> None:
        if self.notice:
            self.flash("")
        if event.is_printable or not self.is_active:
            return
        runs = {"f9": self.open_menu} | {action.key: action.run for action in self._all_actions()}
        runs |= self.plain_keys()
        if self.TAB_OPENS_MENU:
            runs.setdefault("tab", self.open_menu)
        if event.key in runs:
            event.stop()
            event.prevent_default()
            runs[event.key]()

    def on_screen_resume(self) -> None:
        self.redraw()

    def on_resize(self) -> None:
        cover, cramped = self.query_one("#cover"), is_cramped(self.app.size)
        if cramped or cover.display:
            cover.display = cramped
            self.call_after_refresh(self.redraw)

    def _title_bar(self, width: int, height: int) -> list[RichText]:
        title = self.voice.line((self.heading(), STRONG))
        return [self.voice.apart(title, self.status(width - min(title.cell_len, 24) - 2), width)]

    def _key_bar(self, width: int, height: int) -> list[RichText]:
        if self.notice:
            return [self.voice.fit(self.voice.line((self.notice, f"{STRONG} {CAUTION}")), width)]
        keys = [(action.key_name, action.short) for action in self._all_actions() if action.short]
        *shown, menu = [
            self.voice.line((key, f"{STRONG} {ACCENT}"), " ", label)
            for key, label in (*keys, ("F9", texts.MENU))
        ]
        while shown and sum(entry.cell_len + 2 for entry in shown) + menu.cell_len > width:
            shown.pop()
        return [RichText("  ").join([*shown, menu])]

    def _too_small(self, width: int, height: int) -> list[RichText]:
        size = self.app.size
        return self.voice.wrap(
            width, texts.TOO_SMALL(needed="{}×{}".format(*NEEDED), size=f"{size.width}×{size.height}")
        )
