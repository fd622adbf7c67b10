"""Names of loads, and those of nodes and reactions in whatever case or alphabet they are typed."""

from collections.abc import Collection, Iterable, Mapping, Sequence

from lessons.common.loads import load_names
from lessons.formula.names import skeleton
from lessons.worksheet.step import Given

_KILO = 1e3
"""A bare given is in kN, kN·m or kN/m."""


def name_loads(
    loads: Sequence[tuple[str | None, str, object]], finds: Iterable[str], givens: Mapping[str, Given]
) -> list[str]:
    """From (name or None, default letter, size). A load takes a given's letter only if it is that given."""
    sizes = {
        name: own.value * (1 if own.unit.name else _KILO) for name, own in givens.items() if own.value > 0
    }
    itself = {letter for _, letter, size in loads if sizes.get(letter) == size}
    return load_names([(name, letter) for name, letter, _ in loads], [*(givens.keys() - itself), *finds])


def folded(word: str) -> str:
    """Capitals first, since Cyrillic letters look like Latin ones only as capitals."""
    return skeleton(word.upper()).casefold()


def named_among(word: str, names: Collection[str]) -> str | None:
    alike = [word] if word in names else [name for name in names if folded(name) == folded(word)]
    return alike[0] if len(alike) == 1 else None
