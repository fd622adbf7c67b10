"""The table look-up."""

from __future__ import annotations

import textwrap
from collections.abc import Callable, Sequence
from itertools import zip_longest
from typing import TYPE_CHECKING

from rich.text import Text as RichText

from lessons.tables import Table, tables
from lessons.text import Phrase
from tutor.app import study_texts as texts
from tutor.app.dialogs import choose
from tutor.app.page import Action
from tutor.app.picker import Item
from tutor.app.reader import Notes, Reader
from tutor.app.texts import TABLES
from tutor.app.voice import ACCENT, FAINT, STRONG

if TYPE_CHECKING:
    from tutor.app.application import Epura

_GAP = 2
_BASIS_ROWS = 2
_NARROWEST_WRAPPED = 14


def _widths(heads: Sequence[str], rows: Sequence[Sequence[str]], room: int) -> list[int]:
    """Where the table is too wide, headings wrap first and then the longest cells."""
    cells = [max((len(row[column]) for row in rows), default=0) for column in range(len(heads))]
    widths = [max(cell, len(head)) for cell, head in zip(cells, heads, strict=True)]
    words = [max(map(len, head.split()), default=1) for head in heads]
    for cap in (max(cells), _NARROWEST_WRAPPED):
        least = [max(min(cell, cap), word) for cell, word in zip(cells, words, strict=True)]
        while sum(widths) + _GAP * (len(widths) - 1) > room and widths != least:
            widths[max(range(len(widths)), key=lambda column: widths[column] - least[column])] -= 1
    return widths


class TablePage(Reader):
    """`related` are the tables of the step that it was opened from."""

    def __init__(self, table: Table, related: Sequence[str] = ()) -> None:
        super().__init__()
        self.table, self.related = table, related
        self._skipped = 0
        self._more_columns = False

    def heading(self) -> Phrase:
        return self.table.title

    def content(self, width: int) -> list[RichText]:
        voice = self.voice
        heads = [voice.say(column) for column in self.table.columns]
        rows = [[*map(voice.say, row), *[""] * (len(heads) - len(row))] for row in self.table.rows()]
        widths = _widths(heads, rows, width)
        shown = [0]
        for column in range(1 + self._skipped, len(heads)):
            if len(shown) > 1 and sum(widths[c] + _GAP for c in shown) + widths[column] > width:
                break
            shown.append(column)
        self._more_columns = shown[-1] < len(heads) - 1
        numeric = [
            all(len(row[c]) <= 10 and not row[c][:1].isalpha() for row in rows) for c in range(len(heads))
        ]

        def laid_out(row: Sequence[str], style: str) -> list[RichText]:
            wrapped = [textwrap.wrap(row[column], widths[column]) for column in shown]
            return [
                voice.line(
                    *(
                        (
                            f"{cell:{'>' if numeric[c] else '<'}{widths[c]}}" + " " * _GAP,
                            style if c else STRONG,
                        )
                        for c, cell in zip(shown, cells, strict=True)
                    )
                )[:-_GAP]
                for cells in zip_longest(*wrapped, fillvalue="")
            ]

        basis = voice.clip(voice.wrap(width, (self.table.basis, FAINT)), _BASIS_ROWS, width)
        head = [*basis, *laid_out(heads, f"{STRONG} {ACCENT}"), voice.line(("─" * width, FAINT))]
        self.pinned = len(head)
        return head + [line for row in rows for line in laid_out(row, "")]

    def _shift(self, by: int) -> None:
        self._skipped += by
        self.redraw()

    def _switch(self, table: Table) -> None:
        self.table, self.top, self._skipped = table, 0, 0
        self.redraw()

    def redraw(self) -> None:
        super().redraw()
        # The key bar depends on how many columns found room.
        self.call_after_refresh(self.flash, self.notice)

    def actions(self) -> Sequence[Action]:
        source = (self.table.citation, self.table.basis)
        actions = [
            Action(
                texts.OTHER_TABLE,
                lambda: _choose_table(self.epura, self.related, self._switch),
                "f7",
                texts.OTHER_TABLE,
            ),
            Action(
                texts.BASIS, lambda: self.app.push_screen(Notes(texts.BASIS, source)), "f3", texts.BASIS_SHORT
            ),
        ]
        if self._more_columns:
            actions.append(Action(texts.SCROLL_RIGHT, lambda: self._shift(1), "right", texts.SCROLL_RIGHT))
        if self._skipped:
            actions.append(Action(texts.SCROLL_LEFT, lambda: self._shift(-1), "left"))
        return actions


def _choose_table(app: Epura, related: Sequence[str], then: Callable[[Table], object]) -> None:
    ordered = sorted(tables().values(), key=lambda table: table.id not in related)
    items = [Item(table.title, table, mark="•" if table.id in related else " ") for table in ordered]
    choose(app, TABLES, items, then, search=True)


def open_tables(app: Epura, related: Sequence[str] = ()) -> None:
    """A step's only table opens at once; otherwise the student picks one, the step's coming first."""
    if len(related) == 1:
        app.push_screen(TablePage(tables()[related[0]], related))
    else:
        _choose_table(app, related, lambda table: app.push_screen(TablePage(table, related)))
