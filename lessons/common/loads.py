"""Naming loads and turning them into givens, the same way in every topic."""

from collections.abc import Iterable, Sequence

from lessons.problem import texts
from lessons.problem.faults import ProblemError

RESERVED = ("x", "z", "phi", "pi")


def load_names(
    written: Sequence[tuple[str | None, str]], taken: Iterable[str], key: str = "loads"
) -> list[str]:
    """From (name or None, default letter) pairs: `F` if it is the only one of its letter, else `F1`, `F2`."""
    names = [name for name, _ in written]
    for index, name in enumerate(names):
        if name is not None and (name in RESERVED or name in names[:index]):
            raise ProblemError(texts.NAME_TAKEN(name=name), (key, index, "name"))
    used = {*taken, *names}
    found = []
    for name, letter in written:
        if name is None:
            alone = sum(other == letter for _, other in written) == 1
            numbered = (f"{letter}{number}" for number in range(1, len(used) + len(written) + 2))
            name = letter if alone and letter not in used else next(n for n in numbered if n not in used)
            used.add(name)
        found.append(name)
    return found
