"""Names of nodes and reactions, in whatever case or alphabet they are typed."""

from collections.abc import Collection

from lessons.formula.names import skeleton


def folded(word: str) -> str:
    """Capitals first, since Cyrillic letters look like Latin ones only as capitals."""
    return skeleton(word.upper()).casefold()


def named_among(word: str, names: Collection[str]) -> str | None:
    alike = [word] if word in names else [name for name in names if folded(name) == folded(word)]
    return alike[0] if len(alike) == 1 else None
