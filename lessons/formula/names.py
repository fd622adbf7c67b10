"""Matching typed names kindly: `RB`, `Rb`, `R_{B}` and Cyrillic `Rв` are all `R_B`."""

import difflib
import re
from collections import defaultdict
from collections.abc import Iterable
from functools import lru_cache

from lessons.formula.symbols import GREEK, in_language

ROMAN = ("I", "II", "III", "IV", "V", "VI", "VII", "VIII")
_LOOK_ALIKES = str.maketrans(
    {
        **dict(zip("АВСЕНКМОРТХУДБавсенкмортхудб", "ABCEHKMOPTXYDBabcehkmoptxydb", strict=True)),
        **dict(zip("₀₁₂₃₄₅₆₇₈₉ℓϕфФ∆∑'’`\"", "0123456789lφφφΔΣ′′′″", strict=True)),
        **dict.fromkeys("_{} "),
    }
)
_GREEK_WORDS = re.compile("|".join(sorted([*GREEK, "fi"], key=len, reverse=True)))
_RUSSIAN_WORDS = {
    "макс": "max",
    "мин": "min",
    "сумма": "Σ",
    "сигма": "σ",
    "тау": "τ",
    "sum": "Σ",
    "Sum": "Σ",
    "′′": "″",
}


@lru_cache(maxsize=8192)
def skeleton(name: str) -> str:
    """What is left of a name without its manner of writing. Case is kept."""
    for word, usual in _RUSSIAN_WORDS.items():
        name = name.replace(word, usual)
    name = _GREEK_WORDS.sub(lambda word: GREEK.get(word[0], "φ"), name)
    return name.translate(_LOOK_ALIKES).replace("′′", "″")


def _caseless(name: str) -> str:
    return skeleton(name.lower()).lower()


class Names:
    """Exact spelling wins, then any manner of writing, then any case if that leaves one name."""

    def __init__(self, names: Iterable[str] = ()) -> None:
        self._exact: dict[str, str] = {}
        self._written: dict[str, list[tuple[bool, str]]] = defaultdict(list)
        self._any_case: dict[str, list[tuple[bool, str]]] = defaultdict(list)
        for name in names:
            self.add(name)

    def add(self, name: str, aliases: Iterable[str] = (), *, any_case: bool = False) -> None:
        self._exact[name] = name
        spellings = [spelling for spelling in (name, *aliases) if spelling]
        for spelling in dict.fromkeys([*spellings, *(in_language(own, "ru") for own in spellings)]):
            self._written[skeleton(spelling)].append((spelling != name, name))
            if any_case:
                self._any_case[_caseless(spelling)].append((spelling != name, name))

    def find(self, typed: str, *, same_case: bool = False) -> str | None:
        if typed in self._exact:
            return typed
        found = self._written.get(skeleton(typed), [])
        found = found if found or same_case else self._any_case.get(_caseless(typed), [])
        # A name outranks an alias of another name.
        best = {name for is_alias, name in found if is_alias == min(found)[0]}
        return best.pop() if len(best) == 1 else None

    def nearest(self, typed: str, count: int = 1) -> list[str]:
        wanted = _caseless(typed[:40])
        by_spelling = {
            _caseless(own): name for own, found in self._written.items() for alias, name in found if not alias
        }
        # Scoring is slow, so only the names that share most letters are scored.
        likely = sorted(by_spelling, key=lambda spelling: len(set(spelling) ^ set(wanted)))[:30]
        close = difflib.get_close_matches(wanted, likely, 3 * count, 0.3)
        return list(dict.fromkeys(by_spelling[spelling] for spelling in close))[:count]
