"""A list to pick from with the arrows, which typing narrows down."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, cast

from rich.text import Text as RichText
from textual import events

from lessons.text import LANGUAGES, Phrase, Text, say
from tutor.app import texts
from tutor.app.voice import ACCENT, FAINT, STRONG, Span, Voice
from tutor.app.widgets import Lines

if TYPE_CHECKING:
    from tutor.app.application import Epura

_DIGITS = "1234567890"


@dataclass(frozen=True)
class Item:
    """`aside` stands at the right, `about` below the list; a `heading` cannot be picked."""

    label: Phrase
    value: Any = None
    aside: Phrase = ""
    about: Phrase = ""
    mark: Span = ""
    keywords: Phrase = ""
    heading: bool = False


def grouped(groups: Mapping[Text, Sequence[Item]]) -> list[Item]:
    """Each group that has items, under its heading."""
    return [item for title, own in groups.items() if own for item in (Item(title, heading=True), *own)]


def _folded(text: str) -> str:
    return text.casefold().replace("ё", "е")


def matching(items: Sequence[Item], query: str) -> list[Item]:
    """Items that have every word of `query`, in either language, each under its heading."""
    words, found = _folded(query).split(), []
    heading, unshown = None, False
    for item in items:
        if item.heading:
            heading, unshown = item, True
            continue
        phrases = (item.label, item.aside, item.keywords, heading.label if heading else "")
        text = _folded(" ".join(say(phrase, lang) for phrase in phrases for lang in LANGUAGES))
        if all(word in text for word in words):
            found += [heading, item] if heading and unshown else [item]
            unshown = False
    return found


class Picker(Lines, can_focus=True):
    """With `search`, typing filters the items; without, a digit picks the item of that number."""

    def __init__(
        self,
        items: Sequence[Item],
        picked: Callable[[Any], object],
        *,
        search: bool = False,
        numbered: bool = False,
        about_rows: int = 0,
        find: Callable[[Sequence[Item], str], list[Item]] = matching,
        start: Any = None,
        typed: str = "",
    ) -> None:
        super().__init__(self._lines)
        self.picked, self.search, self.numbered, self.about_rows = picked, search, numbered, about_rows
        self.find = find
        self.index = self._top = 0
        self.items: Sequence[Item] = items
        self._type(typed)
        self.point_at(None if typed else start)

    @property
    def current(self) -> Item | None:
        return self.listed[self.index] if self.listed and not self.listed[self.index].heading else None

    def pick(self) -> None:
        if self.current:
            self.picked(self.current.value)

    def point_at(self, value: Any) -> None:
        pickable = [index for index, item in enumerate(self.listed) if not item.heading]
        same = (index for index in pickable if value is not None and self.listed[index].value == value)
        self.index = next(same, pickable[0] if pickable else 0)

    def replace(self, items: Sequence[Item]) -> None:
        """New items, with the cursor kept in its place."""
        self.items = items
        self.listed = self.find(items, self.typed) if self.typed else list(items)
        self._move(0)
        self.repaint()

    def _move(self, by: int) -> None:
        pickable = [index for index, item in enumerate(self.listed) if not item.heading]
        if not pickable:
            self.index = 0
            return
        place = sum(index < self.index for index in pickable) + by
        self.index = pickable[
            place % len(pickable) if abs(by) == 1 else max(0, min(place, len(pickable) - 1))
        ]

    def _type(self, typed: str) -> None:
        self.typed = typed[:60]
        self.listed = self.find(self.items, self.typed) if typed.strip() else list(self.items)
        self.point_at(None)

    def on_key(self, event: events.Key) -> None:
        page, everything = max(self.size.height - self.about_rows - 3, 2), len(self.listed) + 2
        moves = {
            "up": -1,
            "down": 1,
            "pageup": -page,
            "pagedown": page,
            "home": -everything,
            "end": everything,
        }
        pickable = [item for item in self.listed if not item.heading]
        if not self.screen.is_active:
            return
        if event.key in moves:
            self._move(moves[event.key])
        elif event.key == "enter":
            self.pick()
        elif self.search and event.is_printable:
            self._type(self.typed + (event.character or ""))
        elif self.typed and event.key in ("backspace", "escape"):
            self._type(self.typed[:-1] if event.key == "backspace" else "")
        elif self.numbered and event.key in [*_DIGITS][: len(pickable)]:
            self.index = self.listed.index(pickable[_DIGITS.index(event.key)])
            self.pick()
        else:
            return
        event.stop()
        event.prevent_default()
        self.repaint()

    def _lines(self, width: int, height: int) -> list[RichText]:
        voice = cast("Epura", self.app).voice
        rows = max(height - self.search - (self.about_rows + 1 if self.about_rows else 0), 1)
        # One row of margin keeps a heading, or the next item, in sight.
        self._top = max(min(self._top, self.index - 1, len(self.listed) - rows), self.index + 2 - rows, 0)
        self._top = min(self._top, max(len(self.listed) - rows, 0), self.index)
        shown = range(self._top, min(self._top + rows, len(self.listed)))
        scrolls = len(self.listed) > rows
        lines = [self._row(voice, index, width - 2 * scrolls) for index in shown]
        if self._top:
            lines[0] += voice.line((" ↑", ACCENT))
        if shown.stop < len(self.listed):
            lines[-1] += voice.line((" ↓", ACCENT))
        lines = lines or [voice.line("  ", (texts.NOTHING_FOUND, FAINT))]
        lines += [RichText()] * (rows - len(lines))
        if self.search:
            hint = "" if self.typed else texts.TYPE_TO_SEARCH
            lines.insert(
                0, voice.line((texts.SEARCH, ACCENT), " ", self.typed, (" ", "reverse"), (hint, FAINT))
            )
        if self.about_rows:
            about = voice.wrap(width, self.current.about if self.current else "")
            lines += [voice.line(("─" * width, FAINT)), *voice.clip(about, self.about_rows, width)]
        return lines

    def _row(self, voice: Voice, index: int, width: int) -> RichText:
        item = self.listed[index]
        aside = voice.line((item.aside, "" if index == self.index else FAINT))
        if aside.cell_len > width * 3 // 5:
            aside = voice.fit(aside, width * 3 // 5)
        if item.heading:
            return voice.apart(voice.line((item.label, f"{STRONG} {ACCENT}")), aside, width)
        number = sum(not other.heading for other in self.listed[: index + 1]) if self.numbered else 0
        label = voice.line(
            "▸ " if index == self.index else "  ",
            (f"{number % 10}  " if number <= len(_DIGITS) else "   ", FAINT) if number else "",
            item.mark,
            " " if item.mark else "",
            item.label,
        )
        row = voice.apart(label, aside, width)
        return RichText.assemble((row.plain, "reverse")) if index == self.index else row
