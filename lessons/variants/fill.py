"""A problem's keys from a row of a variant table."""

import copy
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from lessons.formula.symbols import pretty
from lessons.problem.faults import ProblemError
from lessons.problem.schema import match_word, names_table
from lessons.problem.variant_rules import VariantRules, read_rules
from lessons.variants import texts
from lessons.variants.columns import column_meaning, given_name, unit_named
from lessons.variants.table import is_file_name

_NUMBER = re.compile(r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?")
_DOUBTFUL = re.compile(
    r"\d+([-./])\d+\1\d+.*|[\d.,]+-\d*|\(\d[\d.,]*\)|[-+]?\d+,\d{3}|.*%|\d[\d.]*( [\d.]+)+"
)
"""Dates, ranges and thousands, which a formula would read as some other number."""


@dataclass
class Filling:
    raw: dict[str, Any]
    taken: dict[str, str] = field(default_factory=dict)
    """The cells that were used, by column heading."""
    lacking: list[str] = field(default_factory=list)
    """The names that the problem needs and the row leaves empty."""
    givens: set[str] = field(default_factory=set)
    """The givens that were filled."""


def fill(raw: Mapping[str, Any], row: Mapping[str, str]) -> Filling:
    filling = Filling(copy.deepcopy(dict(raw)))
    rules = read_rules(raw.get("variants", {}))
    givens = names_table(raw.get("given", {}), ("given",))
    if givens:
        filling.raw["given"] = dict(givens)
    # A rule that names a whole heading takes its cells as they stand, without a unit.
    meanings = {column: (column, "") if column in rules.keys else column_meaning(column) for column in row}
    targets = _targets([name for name, _ in meanings.values()], [*givens, *rules.keys], rules)
    for column, cell in row.items():
        heading, unit_name = meanings[column]
        name = targets.get(heading)
        if name is None:
            continue
        if not cell and name not in rules.blank:
            filling.lacking.append(name)
            continue
        word = match_word(cell, rules.words.get(name, {}))
        for key in rules.keys.get(name, (f"given.{name}",)):
            given = key.removeprefix("given.") if key.startswith("given.") else None
            if word is not None or not cell:
                value = rules.blank[name] if word is None else rules.words[name][word]
            elif given is not None:
                value = given_value(column, cell, unit_name or _unit_of(givens.get(given)))
            else:
                value = f"{cell} {unit_name}".strip()
            _put(filling.raw, key, value, name)
            filling.givens.update([given] if given else [])
        filling.taken[column] = cell
    return filling


def is_number(cell: str) -> bool:
    return _NUMBER.fullmatch(cell) is not None


def given_value(column: str, cell: str, unit_name: str) -> str:
    """A cell may also hold its own unit, or a formula."""
    if _DOUBTFUL.fullmatch(cell):
        raise ProblemError(texts.DOUBTFUL_CELL(column=column, cell=cell))
    if is_number(cell) or not unit_name:
        return f"{cell} {unit_name}".strip()
    return cell if re.search(r"[^\W\d_]|°", cell) else f"({cell})*1 {unit_name}"


def _targets(headings: list[str], names: list[str], rules: VariantRules) -> dict[str, str]:
    """Which name each column fills. An exact match comes first, so that `a` never takes the column `A`."""
    found = {heading: heading for heading in headings if heading in names}
    spare = {name: name for name in names if name not in found}
    spare.update({pretty(name): name for name in list(spare)})
    is_shipped = rules.table is not None and not is_file_name(rules.table)
    for heading in headings:
        if heading not in found:
            match = match_word(heading, spare) or (
                None if is_shipped else match_word(given_name(heading), spare)
            )
            if match is not None and spare[match] not in found.values():
                found[heading] = spare[match]
    return found


def _unit_of(written: object) -> str:
    """A column without a unit is in that of the value that it replaces."""
    found = re.fullmatch(r"\s*[-+−]?[\d.,]+\s*(\D.*)", written) if isinstance(written, str) else None
    return (found and unit_named(found[1])) or ""


def _put(raw: dict[str, Any], key: str, value: object, name: str) -> None:
    holder: Any = raw
    parts = key.split(".")
    for depth, part in enumerate(parts, 1):
        place: int | str
        if isinstance(holder, list) and part.isdecimal() and 0 < int(part[:9]) <= len(holder):
            place = int(part) - 1
        elif isinstance(holder, dict):
            place = part if parts[0] == "given" else match_word(part, holder) or part
            holder.setdefault(place, {})
        else:
            raise ProblemError(texts.NO_SUCH_KEY(key=key), ("variants", "keys", name))
        if depth == len(parts):
            holder[place] = value
        holder = holder[place]
