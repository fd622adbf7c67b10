"""Choosing a variant or a cipher, for a scheme of the catalogue or for the editor."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import TYPE_CHECKING, Any

from lessons.problem.faults import ProblemError
from lessons.problem.problem import Problem
from lessons.problem.variant_rules import VariantRules
from lessons.text import Phrase, joined
from lessons.variants.apply import Selection, cipher_groups, fits, row_summary, select, with_selection
from lessons.variants.spreadsheet import read_table
from lessons.variants.table import Table, shipped_table, table_names
from tutor.app import variant_texts as texts
from tutor.app.dialogs import ask, choose, tell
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

    _Choosing(app, problem.raw, problem.variants, apply, lambda: then(problem)).start()


def choose_selection(
    app: Epura, raw: Mapping[str, Any], rules: VariantRules | None, then: Callable[[Selection], object]
) -> None:
    """For a problem that may be unfinished: only the row is chosen."""
    _Choosing(app, raw, rules, then, None).start()


class _Choosing:
    def __init__(
        self,
        app: Epura,
        raw: Mapping[str, Any],
        rules: VariantRules | None,
        then: Callable[[Selection], object],
        keep: Callable[[], object] | None,
    ) -> None:
        self.app, self.raw, self.rules, self.then, self.keep = app, raw, rules, then, keep

    def start(self) -> None:
        if self.rules and self.rules.table:
            self._open(self.rules.table)
            return
        names = table_names(str(self.raw["kind"]).strip().lower())
        items = [Item(shipped_table(name).title, partial(self._open, name)) for name in names]
        items.append(Item(texts.OWN_TABLE, self._ask_file))
        choose(self.app, texts.TABLE, items, lambda way: way())

    def _open(self, name: str) -> None:
        try:
            table = shipped_table(name)
        except ProblemError as error:
            tell(self.app, texts.TABLE, error)
        else:
            self._choose_row(table)

    def _ask_file(self) -> None:
        read: list[Table] = []

        def fault_of(typed: str) -> Phrase | None:
            try:
                read.append(read_table(self.app.student.path(typed)))
            except (StorageError, ProblemError) as error:
                return error.message
            return None

        ask(self.app, texts.TABLE, lambda _: self._choose_row(read[-1]), text=texts.TYPE_PATH, check=fault_of)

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
        ours = texts.SCHEMES_ARE_OURS if self.keep and self.rules and self.rules.table else ""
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

        def fault_of(typed: str) -> Phrase | None:
            try:
                select(table, groups, None, typed)
            except ProblemError as error:
                return error.message
            return None

        text = texts.TYPE_CIPHER(count=len(groups), groups=" | ".join(", ".join(group) for group in groups))
        ask(
            self.app,
            table.title,
            lambda typed: self.then(select(table, groups, None, typed)),
            text=text,
            value=begun,
            check=fault_of,
        )
