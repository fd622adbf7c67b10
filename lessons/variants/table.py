"""A variant table, and the ones that ship with Epura."""

import csv
import tomllib
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from lessons.problem.faults import ProblemError
from lessons.problem.schema import match_word, nearest
from lessons.text import Text
from lessons.variants import texts
from lessons.variants.columns import column_meaning

TABLES = Path(__file__).parent / "tables"
Row = dict[str, str]
"""Cells by column heading."""
Groups = Sequence[Sequence[str]]


@dataclass(frozen=True)
class Table:
    name: str
    title: Text
    rows: dict[str, Row]
    """By variant; the column of variants is left out."""
    groups: Groups = ()
    """The names of the columns under each digit of a cipher."""

    @property
    def columns(self) -> list[str]:
        return list(next(iter(self.rows.values())))

    def label(self, variant: str) -> str:
        """The variant as the table writes it. Where rows run 1…9, 0, the tenth is 0."""
        typed = variant.strip().lstrip("№#").strip()
        if typed.isdecimal():
            typed = typed.lstrip("0") or "0"
        if typed == "10" and len(self.rows) == 10 and "0" in self.rows:
            typed = "0"
        found = match_word(typed, self.rows)
        if found is None:
            raise ProblemError(texts.NO_SUCH_VARIANT(variant=variant, known=listed(list(self.rows))))
        return found

    def ciphered(self, digits: str, groups: Groups) -> Row:
        """Each group of columns comes from the row that its digit numbers."""
        if not groups:
            raise ProblemError(texts.NO_CIPHER)
        if not (digits.isascii() and digits.isdecimal()) or len(digits) != len(groups):
            raise ProblemError(texts.BAD_CIPHER(cipher=digits, count=len(groups)))
        columns = {column_meaning(column)[0]: column for column in self.columns}
        row: Row = {}
        for digit, group in zip(digits, groups, strict=True):
            source = self.rows[self.label("10" if digit == "0" and "0" not in self.rows else digit)]
            for written in group:
                name = match_word(column_meaning(written)[0], columns)
                if name is None:
                    message = texts.NO_SUCH_COLUMN(column=written, nearest=nearest(written, columns))
                    raise ProblemError(message, ("variants", "cipher"))
                row[columns[name]] = source[columns[name]]
        return {column: row[column] for column in self.columns if column in row}


def listed(labels: Sequence[str]) -> str:
    """`1, 2, 3, 4, 7` as `1–4, 7`."""
    runs: list[list[str]] = []
    for label in labels:
        if runs and runs[-1][-1].isdecimal() and label == str(int(runs[-1][-1]) + 1):
            runs[-1].append(label)
        else:
            runs.append([label])
    return ", ".join(f"{run[0]}–{run[-1]}" if len(run) > 2 else ", ".join(run) for run in runs)


@cache
def _index() -> dict[str, Any]:
    return tomllib.loads((TABLES / "index.toml").read_text(encoding="utf-8"))


def is_file_name(table: str) -> bool:
    """A problem's `table` is a shipped one, or a file such as `group.csv` that lies beside the problem."""
    return "." in table


def table_names(kind: str | None = None) -> list[str]:
    """The shipped tables; with `kind`, those that the course sets for it."""
    return [name for name, about in _index().items() if kind is None or kind in about["kinds"]]


def shipped_table(written: str) -> Table:
    name = match_word(written, _index())
    if name is None:
        raise ProblemError(texts.NO_SUCH_TABLE(table=written, nearest=nearest(written, _index())))
    about = _index()[name]
    with (TABLES / f"{name}.csv").open(encoding="utf-8", newline="") as file:
        by_variant = {row.pop(next(iter(row))): row for row in csv.DictReader(file)}
    return Table(name, Text(**about["title"]), by_variant, about.get("cipher", ()))
