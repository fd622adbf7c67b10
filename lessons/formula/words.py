"""What a word can be: a name, a function, π, or several of them run together."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass

from solvers.scalar import FUNCTIONS

MAX_WORD = 40
FUNCTION_NAMES = {
    **{name: name for name in FUNCTIONS},
    **{"tg": "tan", "ctg": "cot", "arctg": "atan", "arctan": "atan", "arcsin": "asin", "arccos": "acos"},
    **{"√": "sqrt", "∛": "cbrt", "∜": "root4", "корень": "sqrt", "син": "sin", "кос": "cos", "тг": "tan"},
}
_LATIN = str.maketrans("асео", "aceo")
PI_NAMES = ("pi", "π", "пи", "Pi", "PI")


def function_named(word: str) -> str | None:
    return FUNCTION_NAMES.get(word.lower()) or FUNCTION_NAMES.get(word.lower().translate(_LATIN))


@dataclass(frozen=True)
class Lexicon:
    """`find` gives the name that a word means. A `callable` name may take an argument, as in `M_1(2)`."""

    find: Callable[[str], str | None]
    nearest: Callable[[str], list[str]] = lambda word: []
    callable: Collection[str] = ()
    has_variable: bool = False


class Splitter:
    def __init__(self, lexicon: Lexicon) -> None:
        self.lexicon = lexicon
        self.splits: dict[str, list[list[str]]] = {}

    def pieces(self, word: str) -> list[list[str]]:
        """The ways to read a word as names run together, such as `ql`; the fewest names first."""
        if word not in self.splits:
            self.splits[word] = sorted(self._splittings(word), key=len)[:2] if len(word) <= MAX_WORD else []
        return self.splits[word]

    def _splittings(self, word: str) -> Iterator[list[str]]:
        for end in range(len(word), 0, -1):
            head, tail = word[:end], word[end:]
            if tail[:1].isdigit() or tail[:1] == "_" or head[-1] == "_":
                continue
            if self.lexicon.find(head) or head in PI_NAMES or function_named(head):
                yield from ([head, *rest] for rest in (self.pieces(tail)[:1] if tail else [[]]))
