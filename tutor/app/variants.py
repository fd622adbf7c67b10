"""Choosing a variant or a cipher, for a scheme of the catalogue or for the editor."""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from lessons.problem.faults import ProblemError
from lessons.problem.problem import Problem
from lessons.problem.variant_rules import VariantRules
from lessons.text import joined
from lessons.variants.apply import Selection, cipher_groups, fits, row_summary, select, with_selection
from lessons.variants.spreadsheet import read_table
from lessons.variants.table import Table, is_file_name, shipped_table, table_names
from tutor.app import variant_texts as texts
from tutor.app.dialogs import ask_for, choose, tell
from tutor.app.picker import Item, matching
from tutor.storage.faults import StorageError

if TYPE_CHECKING:
    from tutor.app.application import Epura


def choose_variant(app: Epura, problem: Problem, then: Callable[[Problem], object]) -> None:
    """Calls `then` with the problem under the student's numbers, or as it stands if they keep its own."""

    def apply(selection: Selection) -> None:
        try:
            numbered = with_selection(problem, selection)
            numbered.worksheet()
        except ProblemError as error:
            tell(app, texts.VARIANT, error)
        else:
            then(numbered)

    file = Path(problem.id).absolute() if os.path.isfile(problem.id) else None
    _Choosing(app, problem.raw, problem.variants, file, apply, lambda: then(problem)).start()


def choose_selection(
    app: Epura,
    raw: Mapping[str, Any],
    rules: VariantRules | None,
    file: Path | None,
    then: Callable[[Selection], object],
) -> None:
    """For a problem that may be unfinished: only the row is chosen."""
    _Choosing(app, raw, rules, file, then).start()


@dataclass(frozen=True)
class _Choosing:
    app: Epura
    raw: Mapping[str, Any]
    rules: VariantRules | None
    file: Path | None
    """The problem's, unless it is from the catalogue or not saved yet."""
    then: Callable[[Selection], object]
    keep: Callable[[], object] | None = None
    """Goes on with the problem's own numbers."""

    def start(self) -> None:
        if self.rules and self.rules.table:
            self._open(self.rules.table, self.file.parent if self.file else None)
            return
        names = table_names(str(self.raw["kind"]).strip().lower())
        items = [Item(shipped_table(name).title, partial(self._open, name)) for name in names]
        items.append(Item(texts.OWN_TABLE, self._ask_file))
        choose(self.app, texts.TABLE, items, lambda way: way())

    def _open(self, name: str, folder: Path | None = None) -> None:
        try:
            table = self._read(name, folder) if is_file_name(name) else shipped_table(name)
        except (ProblemError, StorageError) as error:
            tell(self.app, texts.TABLE, error)
        else:
            self._choose_row(table)

    def _read(self, name: str, folder: Path | None = None) -> Table:
        return read_table(self.app.student.path(name, base=folder))

    def _ask_file(self) -> None:
        ask_for(self.app, texts.TABLE, self._read, self._choose_row, text=texts.TYPE_PATH)

    def _choose_row(self, table: Table) -> None:
        ways = (
            [Item(texts.BY_CIPHER, partial(self._ask_cipher, table))]
            if cipher_groups(self.rules, table)
            else []
        )
        if self.keep:
            ways.append(Item(texts.AS_IT_STANDS, self.keep))
        ways.append(Item(texts.OWN_TABLE, self._ask_file))
        for label, row in table.rows.items():
            mark = " " if fits(self.raw, row) else "✗"
            name = joined([label.rjust(2), row_summary(row)], "  ")
            ways.append(Item(name, partial(self._take, table, label), mark=mark, keywords=label))
        ours = texts.SCHEMES_ARE_OURS if self.keep and self.file is None else ""
        how = texts.TYPE_NUMBER_OR_CIPHER if cipher_groups(self.rules, table) else texts.TYPE_NUMBER
        text, find = joined([ours, how]) if ours else how, partial(self._find, table)
        choose(self.app, table.title, ways, lambda way: way(), text=text, search=True, find=find)

    def _find(self, table: Table, items: Sequence[Item], typed: str) -> list[Item]:
        """Digits mean the variant's number, not any cell that holds them; failing that, a cipher."""
        digits = re.sub(r"[\s-]", "", typed)
        if not digits.isdecimal():
            return matching(items, typed)
        rows = [item for item in items if str(item.keywords).startswith(digits)]
        if rows or not cipher_groups(self.rules, table):
            return rows
        return [Item(texts.THIS_CIPHER(cipher=digits), partial(self._ask_cipher, table, digits))]

    def _take(self, table: Table, label: str) -> None:
        self.then(select(table, (), label, None))

    def _ask_cipher(self, table: Table, begun: str = "") -> None:
        """Even a whole cipher waits for Enter, as the student has to see how the columns are grouped."""
        groups = cipher_groups(self.rules, table)
        text = texts.TYPE_CIPHER(count=len(groups), groups=" | ".join(", ".join(group) for group in groups))
        ask_for(
            self.app, table.title, partial(select, table, groups, None), self.then, text=text, value=begun
        )
