"""A table of results, and its CSV form."""

import csv
import io
import re
from dataclasses import dataclass, field
from typing import Literal

from lessons.text import Lang, Phrase, say
from tutor.drawing.glyphs import printable

Dialect = Literal["excel-ru", "plain"]
DIALECTS: tuple[Dialect, ...] = ("excel-ru", "plain")
_CSV_DIGITS = 6
_NOT_LITERAL = re.compile(r"\s*[=+\-@']|\d[\d\s.,:/-]*([eE][-+]?\d+|%)?$")
"""What a spreadsheet would run as a formula, or turn into a number or a date."""


@dataclass
class Grid:
    """A cell that is an int or a float is a number; anything else is text."""

    title: Phrase
    columns: list[Phrase]
    rows: list[list[Phrase]] = field(default_factory=list)


def as_csv(grid: Grid, lang: Lang, dialect: Dialect) -> bytes:
    """Excel tells UTF-8 by its mark, and a Russian one divides cells by semicolons."""
    russian = dialect == "excel-ru"

    def written(cell: Phrase) -> str:
        if isinstance(cell, int):
            return str(cell)
        if isinstance(cell, float):
            return f"{cell + 0.0:.{_CSV_DIGITS}G}".replace(".", "," if russian else ".")
        text = printable(say(cell, lang))
        return f"'{text}" if _NOT_LITERAL.match(text) else text

    text = io.StringIO()
    writer = csv.writer(text, delimiter=";" if russian else ",")
    writer.writerows([written(cell) for cell in row] for row in (grid.columns, *grid.rows))
    return text.getvalue().encode("utf-8-sig" if russian else "utf-8")
