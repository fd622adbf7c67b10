"""The fields of the editor and their keys. As in a spreadsheet, typing replaces what a field holds."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING, Any, cast

from rich.text import Text as RichText
from textual import events

from lessons.problem.schema import Flag, Many
from tutor.app.dialogs import choose
from tutor.app.editor.draft import Draft
from tutor.app.editor.layout import FormLine, Layout, Stop, capital
from tutor.app.editor.nodes import Cell, Items, Node
from tutor.app.editor.spelling import to_text, word_meant, words_of
from tutor.app.picker import Item
from tutor.app.voice import ACCENT
from tutor.app.widgets import MAX_TYPED, Lines

if TYPE_CHECKING:
    from tutor.app.application import Epura

_MARGIN = 2
"""Columns kept for the arrows that show there is more."""
_MOST_NUMBERED = 9


class Form(Lines, can_focus=True):
    def __init__(self, draft: Draft, changed: Callable[[], object], moved: Callable[[], object]) -> None:
        super().__init__(self._visible)
        self.changed, self.moved = changed, moved
        self._top = 0
        self._history: list[dict[str, Any]] = []
        self._text_before = ""
        self._show(draft)

    def _show(self, draft: Draft) -> None:
        self.draft = draft
        self.caret: int | None = None
        self.cursor: Stop = self._start()

    def _start(self) -> Stop:
        """The first field; of a given, its value and not its name."""
        stops = _stops_in(self.draft.root)
        first = next(stops)
        return (
            next(stops)
            if isinstance(first, Cell) and first in self.draft.root.fields["given"].walk()
            else first
        )

    def go_to_start(self) -> None:
        self.go_to(self._start())

    @property
    def epura(self) -> Epura:
        return cast("Epura", self.app)

    def _lines(self) -> list[FormLine]:
        width = (self.size.width or 78) - _MARGIN
        return Layout(self.epura.voice, width, self.cursor, self.caret).lines(self.draft.root)

    def _stops(self) -> list[Stop]:
        return [stop for line in self._lines() for stop, _ in line.stops]

    def _line_of_cursor(self, lines: list[FormLine]) -> int:
        return next(
            (n for n, line in enumerate(lines) if any(stop is self.cursor for stop, _ in line.stops)), 0
        )

    def _visible(self, width: int, height: int) -> list[RichText]:
        lines, voice = self._lines(), self.epura.voice
        here = self._line_of_cursor(lines)
        # The lines without fields that follow the cursor are its faults, or the next heading.
        below = next((n for n in range(here + 1, len(lines)) if lines[n].stops), len(lines) - 1)
        self._top = max(min(max(self._top, below + 1 - height), here - 1, len(lines) - height), 0)
        shown = [voice.fit(line.text, width - _MARGIN) for line in lines[self._top : self._top + height]]
        if self._top:
            shown[0] += voice.line((" ↑", ACCENT))
        if self._top + height < len(lines):
            shown[-1] += voice.line((" ↓", ACCENT))
        return shown

    def go_to(self, node: Node) -> None:
        """To a field, or to the first place inside anything larger."""
        if isinstance(self.cursor, Cell) and self.caret is not None:
            self._spell_out(self.cursor)
        is_stop = isinstance(node, Cell) or (isinstance(node, Items) and not node.full)
        self.cursor = cast("Stop", node) if is_stop else next(_stops_in(node), self.cursor)
        self.caret = None
        for items in [each for each in self.draft.root.walk() if isinstance(each, Items)]:
            items.entries = [each for each in items.entries if not each.empty or self.cursor in each.walk()]
        self.moved()

    def _spell_out(self, cell: Cell) -> None:
        """The start of a word becomes the word, and a list shows how it was divided."""
        if not cell.empty and not cell.fault and (words_of(cell.spec) or isinstance(cell.raw(), list)):
            cell.text = to_text(cell.spec, cell.raw(), self.draft.lang)

    def _step(self, by: int) -> None:
        stops = self._stops()
        self.go_to(stops[max(0, min(stops.index(self.cursor) + by, len(stops) - 1))])

    def _step_lines(self, by: int) -> None:
        lines = [line for line in self._lines() if line.stops]
        here = self._line_of_cursor(lines)
        column = next(column for stop, column in lines[here].stops if stop is self.cursor)
        there = lines[max(0, min(here + by, len(lines) - 1))]
        self.go_to(min(there.stops, key=lambda placed: abs(placed[1] - column))[0])

    def remember(self) -> None:
        """Called before each change that undo should take back."""
        if self._history[-1:] != [self.draft.raw()]:
            self._history.append(self.draft.raw())

    def replace(self, raw: dict[str, Any]) -> None:
        place = list(self.draft.root.walk()).index(self.cursor)
        self._show(Draft(raw, self.draft.lang))
        nodes = list(self.draft.root.walk())
        self.go_to(nodes[min(place, len(nodes) - 1)])
        self.changed()

    def undo(self) -> bool:
        now = self.draft.raw()
        while self._history:
            if (earlier := self._history.pop()) != now:
                self.replace(earlier)
                return True
        return False

    def _entry(self) -> tuple[Items, Node] | None:
        """The innermost entry of a list that the cursor is in."""
        lists = (node for node in self.draft.root.walk() if isinstance(node, Items))
        found = [(items, entry) for items in lists for entry in items.entries if self.cursor in entry.walk()]
        return found[-1] if found else None

    def delete_line(self) -> None:
        """An entry of a list goes; any other line is emptied."""
        self.remember()
        self.caret = None
        if found := self._entry():
            items, entry = found
            place = items.entries.index(entry)
            items.entries.remove(entry)
            self.go_to(items.entries[place] if place < len(items.entries) else items)
        else:
            section = next(node for node in self.draft.root.children() if self.cursor in node.walk())
            for cell in section.walk() if isinstance(self.cursor, Cell) else ():
                if isinstance(cell, Cell):
                    cell.text = ""
        self.changed()

    def _add(self, items: Items, typed: str = "") -> None:
        def add(tag: str, typed: str = "") -> None:
            self.go_to(items.add(tag))
            if tag and isinstance(self.cursor, Cell) and isinstance(self.cursor.spec, Flag):
                # Picking the type said yes.
                self.cursor.text = to_text(self.cursor.spec, True, self.draft.lang)
                self._step(1)
            if typed and isinstance(self.cursor, Cell):
                self._insert(self.cursor, typed)
            self.changed()

        if len(items.types) > 1:
            types = [Item(label, tag) for tag, label in items.types.items()]
            choose(self.epura, capital(self.epura.voice, items.label), types, add)
        else:
            add(next(iter(items.types), ""), typed)

    def pick_from_list(self) -> bool:
        cell = self.cursor
        words = words_of(cell.spec) if isinstance(cell, Cell) else None
        if not isinstance(cell, Cell) or words is None:
            return False
        held = cell.raw() if isinstance(cell.raw(), list) else [cell.raw()]
        chosen = [word for value in held if (word := word_meant(words, value))]
        several = isinstance(cell.spec, Many)

        def put(word: str) -> None:
            self.remember()
            toggled = [each for each in words.labels if (each in chosen) != (each == word)]
            cell.text, self.caret = to_text(cell.spec, toggled if several else word, self.draft.lang), None
            self.changed()
            self._step(0 if several else 1)

        items = [
            Item(label, word, mark=("✓" if word in chosen else " ") if several else "")
            for word, label in words.labels.items()
        ]
        start = chosen[0] if chosen else None
        title = capital(self.epura.voice, cell.label)
        choose(self.epura, title, items, put, search=len(items) > _MOST_NUMBERED, start=start)
        return True

    def _enter(self) -> None:
        cell, found = self.cursor, self._entry()
        if isinstance(cell, Items):
            self._add(cell)
            return
        starts_entry = found is not None and found[1].empty and cell is next(_stops_in(found[1]))
        if (cell.wanted or cell.fault or starts_entry) and not _is_formula(cell) and self.pick_from_list():
            return
        if found and starts_entry:  # a second Enter on a new entry means that the list is finished
            found[0].entries.remove(found[1])
            self.go_to(found[0])
        self._step(1)

    def _begin_typing(self, cell: Cell) -> int:
        if self.caret is None:
            self.remember()
            self._text_before, self.caret = cell.text, len(cell.text)
        return self.caret

    def _insert(self, cell: Cell, typed: str) -> None:
        replaces = self.caret is None
        caret = self._begin_typing(cell)
        before, after = ("", "") if replaces else (cell.text[:caret], cell.text[caret:])
        cell.text = (before + typed + after)[:MAX_TYPED]
        self.caret = min(len(before + typed), len(cell.text))
        self.changed()

    def _edit(self, cell: Cell, key: str) -> bool:
        typing = self.caret is not None
        if key == "delete" and not typing:
            self.remember()
            cell.text = ""
        elif key in ("backspace", "delete"):
            caret = self._begin_typing(cell)
            gone = caret - 1 if key == "backspace" else caret
            if gone >= 0:
                cell.text, self.caret = cell.text[:gone] + cell.text[gone + 1 :], gone
        elif key == "escape" and typing:
            cell.text, self.caret = self._text_before, None
        elif key in ("home", "end") or (typing and key in ("left", "right")):
            caret = self._begin_typing(cell)
            wanted = {"home": 0, "end": len(cell.text), "left": caret - 1, "right": caret + 1}[key]
            if not 0 <= wanted <= len(cell.text):
                return False
            self.caret = wanted
        else:
            return False
        self.changed()
        return True

    def _type(self, typed: str) -> None:
        if isinstance(self.cursor, Items):
            self._add(self.cursor, typed.strip())
        elif typed != " " or self.caret is not None:
            self._insert(self.cursor, typed)
        elif not self.pick_from_list():
            self._begin_typing(self.cursor)
            self.moved()

    def on_key(self, event: events.Key) -> None:
        steps = {"tab": 1, "right": 1, "shift+tab": -1, "left": -1}
        lines = {"down": 1, "up": -1, "pagedown": self.size.height - 1, "pageup": 1 - self.size.height}
        if not self.screen.is_active:
            return
        if event.is_printable:
            self._type(event.character or "")
        elif isinstance(self.cursor, Cell) and self._edit(self.cursor, event.key):
            pass
        elif event.key in steps:
            self._step(steps[event.key])
        elif event.key in lines:
            self._step_lines(lines[event.key])
        elif event.key == "enter":
            self._enter()
        else:
            return
        event.stop()
        event.prevent_default()

    def on_paste(self, event: events.Paste) -> None:
        event.stop()
        if typed := "".join(filter(str.isprintable, " ".join(event.text.split()))):
            self._type(typed)


def _stops_in(node: Node) -> Iterator[Stop]:
    return (
        each
        for each in node.walk()
        if isinstance(each, Cell) or (isinstance(each, Items) and not each.entries)
    )


def _is_formula(cell: Cell) -> bool:
    """A direction may be an angle or a formula, whose fault a list of words would not mend."""
    return any(letter.isdigit() for letter in cell.text)
