"""A problem with the numbers of one variant or cipher."""

import os
import re
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from lessons.problem.faults import ProblemError, in_file
from lessons.problem.problem import Problem, read_givens, read_problem
from lessons.problem.schema import match_word, nearest
from lessons.problem.variant_rules import VariantRules
from lessons.text import Phrase, Text, joined
from lessons.variants import texts
from lessons.variants.columns import column_meaning, given_name
from lessons.variants.fill import Filling, fill, is_number
from lessons.variants.spreadsheet import read_table
from lessons.variants.table import Groups, Row, Table, is_file_name, listed, shipped_table


@dataclass(frozen=True)
class Selection:
    """One student's numbers."""

    table: Table
    row: Row
    name: Text
    """`variant 7` or `cipher 372915`."""
    tag: str
    """The same for an id."""


def apply_variant(
    problem: Problem, *, variant: str | None = None, cipher: str | None = None, table: Path | None = None
) -> Problem:
    """`table` is a file or the name of a shipped table; without it, the problem's own is used."""
    if variant is None and cipher is None and table is None:
        return problem
    with in_file(problem.id):
        source = table_for(problem, table)
        return with_selection(
            problem, select(source, cipher_groups(problem.variants, source), variant, cipher)
        )


def table_for(problem: Problem, table: Path | None = None) -> Table:
    if table is not None:
        return read_table(table) if table.suffix or os.path.exists(table) else shipped_table(str(table))
    rules = problem.variants
    if rules is None or rules.table is None:
        raise ProblemError(texts.NO_TABLE, file=problem.id)
    with in_file(problem.id):
        own = is_file_name(rules.table)
        named = read_table(Path(problem.id).parent / rules.table) if own else shipped_table(rules.table)
        names = {*named.columns, *(column_meaning(column)[0] for column in named.columns)}
        for name in rules.keys:
            if name not in names and match_word(name, names) is None:
                message = texts.NO_SUCH_COLUMN(column=name, nearest=nearest(name, names))
                raise ProblemError(message, ("variants", "keys", name))
        return named


def cipher_groups(rules: VariantRules | None, table: Table) -> Groups:
    """The problem's grouping, else the table's, else that of the shipped table that this one replaces."""
    if rules is None:
        return table.groups
    replaced = rules.table if rules.table and not is_file_name(rules.table) else None
    return rules.cipher or table.groups or (shipped_table(replaced).groups if replaced else ())


def select(table: Table, groups: Groups, variant: str | None, cipher: str | None) -> Selection:
    if variant is not None and cipher is None:
        label = table.label(variant)
        return Selection(table, table.rows[label], texts.VARIANT(variant=label), f"variant-{label}")
    if cipher is None or variant is not None:
        raise ProblemError(texts.VARIANT_OR_CIPHER)
    digits = re.sub(r"[\s-]", "", cipher)
    return Selection(table, table.ciphered(digits, groups), texts.CIPHER(cipher=digits), f"cipher-{digits}")


def complete_variants(problem: Problem, table: Table) -> list[str]:
    """The variants that have every value that the problem needs."""
    return [label for label, row in table.rows.items() if fits(problem.raw, row)]


def fits(raw: Mapping[str, Any], row: Row) -> bool:
    try:
        return not fill(raw, row).lacking
    except ProblemError:
        return True  # a faulty cell is reported when its variant is asked for


def with_selection(problem: Problem, selection: Selection) -> Problem:
    table = selection.table
    filling = fill(problem.raw, selection.row)
    _check_givens(filling, selection)
    if filling.lacking:
        complete = listed(complete_variants(problem, table)) or "—"
        raise ProblemError(
            texts.INCOMPLETE(variant=selection.name, names=", ".join(filling.lacking), complete=complete)
        )
    if not filling.taken:
        columns = ", ".join(column_meaning(column)[0] for column in table.columns)
        raise ProblemError(
            texts.NOTHING_FILLED(columns=columns, givens=", ".join(problem.givens.written) or "—")
        )
    notes: list[Phrase] = [problem.note] if problem.note else []
    notes.append(texts.NUMBERS_FROM(table=table.title, variant=selection.name))
    if scheme := printed_scheme(selection.row):
        notes.append(texts.PRINTED_SCHEME(scheme=scheme))
    notes.extend(leftovers(problem, selection.row))
    raw = {key: value for key, value in filling.raw.items() if key not in ("variants", "errata")}
    raw["title"] = joined([problem.title, selection.name], ", ").by_language()
    raw["note"] = joined(notes).by_language()
    return read_problem(raw, f"{problem.id}@{selection.tag}")


def _check_givens(filling: Filling, selection: Selection) -> None:
    """A value that came from the table is the table's fault, not the problem file's."""
    try:
        read_givens(filling.raw.get("given", {}))
    except ProblemError as error:
        message = texts.FAULTY_CELL(variant=selection.name, name=str(error.path[-1]), cause=error.message)
        raise ProblemError(message, file=selection.table.name) from None


def printed_scheme(row: Row) -> str:
    """The number of the printed drawing that goes with the row."""
    return row.get(match_word("scheme", row) or match_word("схема", row) or "", "")


def row_summary(row: Row) -> Text:
    """`a=2 b=3,2 F=20`, in the table's own units."""
    said: list[Phrase] = [texts.SCHEME(scheme=printed_scheme(row))] if printed_scheme(row) else []
    for column, cell in row.items():
        if cell and not printed_scheme({column: cell}):
            name = given_name(column_meaning(column)[0])
            said.append(joined([name, float(cell) if is_number(cell) else cell], "="))
    return joined(said)


def leftovers(problem: Problem, row: Row) -> list[Text]:
    """A column that fills nothing beside a given that nothing fills is likely a misspelt heading."""
    filling = fill(problem.raw, row)
    unused = [
        column_meaning(column)[0]
        for column, cell in row.items()
        if column not in filling.taken and is_number(cell) and not printed_scheme({column: cell})
    ]
    kept = [name for name in problem.givens.written if name not in filling.givens]
    if not (unused and kept):
        return []
    return [texts.LEFTOVERS(columns=", ".join(unused), givens=", ".join(kept))]
