"""Taking a draft's givens from a row of a variant table."""

from typing import Any

from lessons.problem.faults import ProblemError
from lessons.problem.schema import latin
from lessons.variants import texts
from lessons.variants.apply import Selection, printed_scheme
from lessons.variants.columns import column_meaning, given_name
from lessons.variants.fill import fill, given_value, is_number


def with_numbers(raw: dict[str, Any], selection: Selection) -> dict[str, Any]:
    """Givens that the draft has are replaced. Unless it is a scheme with rules, the row's others are added."""
    filling = fill(raw, selection.row)
    if filling.lacking:
        raise ProblemError(texts.LACKING(variant=selection.name, names=", ".join(filling.lacking)))
    givens = filling.raw.setdefault("given", {})
    for column, cell in () if "variants" in raw else selection.row.items():
        heading, unit_name = column_meaning(column)
        name = latin(given_name(heading))
        if column not in filling.taken and is_number(cell) and not printed_scheme({column: cell}):
            givens.setdefault(name, given_value(column, cell, unit_name))
    return filling.raw
