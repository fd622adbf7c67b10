"""A problem's `[variants]`: which table fills it, and how."""

from collections.abc import Mapping
from dataclasses import dataclass

from lessons.problem.amounts import Givens
from lessons.problem.faults import KeyPath
from lessons.problem.schema import Line, Many, canonical_keys, names_table, table

_LINES = Many(Line())


@dataclass(frozen=True)
class VariantRules:
    table: str | None
    blank: Mapping[str, object]
    """By column: what an empty cell means."""
    keys: Mapping[str, tuple[str, ...]]
    """By column: the dotted keys that it fills in place of a given."""
    words: Mapping[str, Mapping[str, object]]
    """By column and cell: the value that the cell stands for."""
    cipher: tuple[tuple[str, ...], ...]
    """The columns under each digit of a cipher, if they are not the table's own groups."""


def read_rules(raw: object) -> VariantRules:
    top: KeyPath = ("variants",)
    written = canonical_keys(table(raw, top), ("table", "blank", "keys", "words", "cipher"), top)
    givens = Givens({})

    def part(name: str) -> Mapping[str, object]:
        return names_table(written.get(name, {}), (*top, name))

    return VariantRules(
        table=Line().read(written["table"], givens, (*top, "table")) if "table" in written else None,
        blank=part("blank"),
        keys={name: _LINES.read(keys, givens, (*top, "keys", name)) for name, keys in part("keys").items()},
        words={name: table(words, (*top, "words", name)) for name, words in part("words").items()},
        cipher=Many(_LINES).read(written.get("cipher", []), givens, (*top, "cipher")),
    )
