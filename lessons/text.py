"""A text in both languages. Catalogues are the `texts.py` modules: each key is a name holding a Text."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal, Protocol, runtime_checkable

Lang = Literal["en", "ru"]
LANGUAGES: tuple[Lang, ...] = ("en", "ru")
SUPERSCRIPTS = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")


@runtime_checkable
class Localised(Protocol):
    def of(self, lang: Lang) -> str: ...


Phrase = Localised | str | float


@dataclass(frozen=True, slots=True)
class Text:
    """`Text("Find {name}", "Найдите {name}")(name="R_A").of("ru")`. Never markup."""

    en: str
    ru: str
    arguments: tuple[tuple[str, Phrase], ...] = ()

    def __call__(self, **arguments: Phrase) -> Text:
        return Text(self.en, self.ru, (*self.arguments, *arguments.items()))

    def of(self, lang: Lang) -> str:
        template = self.ru if lang == "ru" else self.en
        if not self.arguments:
            return template
        return template.format_map({name: say(value, lang) for name, value in self.arguments})

    def by_language(self) -> dict[str, str]:
        """As files store a text."""
        return {lang: self.of(lang) for lang in LANGUAGES}


@dataclass(frozen=True, slots=True)
class Joined:
    parts: tuple[Phrase, ...]
    separator: str

    def of(self, lang: Lang) -> str:
        return self.separator.join(say(part, lang) for part in self.parts)


def joined(parts: Iterable[Phrase], separator: str = " ") -> Text:
    return Text("{parts}", "{parts}")(parts=Joined(tuple(parts), separator))


def in_both(write: Callable[[Lang], str]) -> Text:
    """A text that is put together for each language, such as a printed formula."""
    return Text(write("en"), write("ru"))


def verbatim(text: Phrase) -> Text:
    """A symbol or a user's own words, the same in both languages."""
    return joined([text])


def say(phrase: Phrase, lang: Lang) -> str:
    if isinstance(phrase, str):
        return phrase.of(lang) if hasattr(phrase, "of") else phrase
    if isinstance(phrase, int):
        return str(phrase)
    if isinstance(phrase, float):
        return format_number(phrase, lang)
    return phrase.of(lang)


@lru_cache(maxsize=4096)
def split_number(value: float, digits: int = 4) -> tuple[str, int]:
    """The digits of `value`, with a decimal point and no trailing zeros, and their power of ten."""
    if value == 0 or not math.isfinite(value):
        return f"{abs(value):g}", 0
    mantissa, _, power = f"{value:.{digits - 1}e}".partition("e")
    exponent = int(power)
    if -4 <= exponent < 6:
        mantissa, exponent = f"{float(f'{mantissa}e{power}'):.{max(digits - 1 - exponent, 0)}f}", 0
    return (mantissa.rstrip("0").rstrip(".") if "." in mantissa else mantissa), exponent


def format_number(value: float, lang: Lang, digits: int = 4) -> str:
    mantissa, exponent = split_number(value, digits)
    text = mantissa.replace("-", "−").replace(".", "," if lang == "ru" else ".")
    return f"{text}·10{str(exponent).translate(SUPERSCRIPTS)}" if exponent else text
