"""Reference tables that the student looks up and the note cites. Steps name them in `Step.tables`."""

import importlib
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache

from lessons.text import Phrase, Text
from lessons.topic import TOPICS


@dataclass(frozen=True)
class Table:
    id: str
    title: Text
    citation: Text
    """Its entry in the note's list of references."""
    basis: Text
    """How far its figures can be trusted; shown with them."""
    columns: Sequence[Phrase]
    rows: Callable[[], Sequence[Sequence[Phrase]]]


@cache
def tables() -> dict[str, Table]:
    """The `TABLES` of every `tables.py` under `lessons/common` and `lessons/topics`."""
    root = TOPICS.parent
    files = [*sorted(root.glob("common/**/tables.py")), *sorted(TOPICS.glob("*/tables.py"))]
    names = (".".join(path.relative_to(root.parent).with_suffix("").parts) for path in files)
    return {table.id: table for name in names for table in importlib.import_module(name).TABLES}
