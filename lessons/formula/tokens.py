"""Text to tokens: numbers in every local form, words, and operators under one spelling each."""

import math
import re
from typing import Literal, NamedTuple

from lessons.formula import texts
from lessons.text import Text


class Unreadable(Exception):
    """`column` counts from 1; `cause` is a stable code."""

    def __init__(self, cause: str, message: Text, column: int) -> None:
        super().__init__(cause)
        self.cause = cause
        self.message = message
        self.column = column


class Token(NamedTuple):
    kind: Literal["number", "word", "sign", "end"]
    text: str
    column: int
    spaced: bool
    """Whether a space comes before it."""
    value: float = 0.0
    last_place: float = 0.0
    """What one unit of a number's last written digit is worth."""


# One character for one, so that columns stay true.
_SAME = str.maketrans(
    {
        **dict.fromkeys("−–—‒‐‑―﹣－", "-"),
        **dict.fromkeys("·×∙⋅•∗＊✕", "*"),
        **dict.fromkeys("÷∕⁄:", "/"),
        **dict.fromkeys("º˚", "°"),
        **dict.fromkeys("’`´'", "′"),
        **dict.fromkeys('”"', "″"),
        **dict.fromkeys("\u00a0\u202f\u2009\u2007\u200b\ufeff\t", " "),
        **dict(zip("₀₁₂₃₄₅₆₇₈₉＋（）ϕ∆µ", "0123456789+()φΔμ", strict=True)),
    }
)
_RESPELLINGS = [
    (re.compile(pattern), instead)
    for pattern, instead in (
        (r"(?<![\w)])³√", " ∛"),
        (r"(?<![\w)])⁴√", " ∜"),
        (r"(?<=об)\.(?=/)", " "),
        (r"(?<![^\W\d])кв[. ]( ?)([смд]?м)\b", r"  \1\g<2>2"),
        (r"(?<![^\W\d])куб[. ]( ?)([смд]?м)\b", r"   \1\g<2>3"),
        (r"(?<![^\W\d])([смд]?м)[. ]( ?)кв\b", r"\g<1>2\2  "),
        (r"(?<![^\W\d])([смд]?м)[. ]( ?)куб\b", r"\g<1>3\2   "),
    )
]
_LOWERED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+")
_DECIMAL = r"[0-9]+(?:[.,][0-9]+)?"
_LETTER = r"[^\W\d_⁰¹²³⁴⁵⁶⁷⁸⁹½⅓⅔¼¾]"
_BEFORE_ARGUMENT = "".join(f"(?<!{name})" for name in ("sin", "[cс][oо]s", "tan", "tg", "sqrt", "cbrt"))
_TOKEN = re.compile(
    rf"""(?P<angle>(?P<degrees>[0-9]+)\ ?(?:°|град\.?)\ ?(?P<minutes>{_DECIMAL})
            (?:\ ?(?:′|мин)(?:\ ?(?P<seconds>{_DECIMAL})\ ?(?:″|′′))?|$))
      | (?P<grouped>[0-9]{{1,3}}(?:(?:,[0-9]{{3}})+\.[0-9]+|(?:,[0-9]{{3}}){{2,}}(?![0-9])))
      | (?P<number>(?:[0-9]{{1,3}}(?:\ [0-9]{{3}})+(?![0-9])(?:[.,][0-9]+)?|{_DECIMAL}|\.[0-9]+)
            (?:[eEеЕ][-+]?[0-9]+)?)
      | (?P<raised>[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+)
      | (?P<word>[°%]|{_LETTER}(?:{_LETTER}|[\u0300-\u036f′″₋]|_\{{\w*\}}|_|{_BEFORE_ARGUMENT}[0-9])*)
      | (?P<sign>\*\*|\S)""",
    re.VERBOSE,
)
_FRACTIONS = {"½": (1, 2), "⅓": (1, 3), "⅔": (2, 3), "¼": (1, 4), "¾": (3, 4)}


def tokenize(text: str, *, x_is_times: bool = False) -> list[Token]:
    """With `x_is_times`, an x between two numbers multiplies them, as in `2x10^5`."""
    text = text.translate(_SAME)
    for pattern, instead in _RESPELLINGS:
        text = pattern.sub(instead, text)
    if x_is_times:
        text = re.sub(
            r"(?<![\w.,])[0-9.,]+(?: ?[xхXХ] ?[0-9.,]+)+", lambda run: re.sub("[xхXХ]", "*", run[0]), text
        )
    tokens: list[Token] = []
    for found in _TOKEN.finditer(text):
        column, written = found.start() + 1, found[0]
        spaced = text[column - 2 : column - 1].isspace()
        if found["angle"]:
            tokens += [_angle(found, spaced), Token("word", "°", column, False)]
        elif found["grouped"] or found["number"]:
            if re.match(r"[.,][0-9]", text[found.end() :]):
                raise Unreadable("syntax", texts.BAD_NUMBER, found.end() + 1)
            tokens.append(_number(written.replace(",", "") if found["grouped"] else written, column, spaced))
        elif found["raised"]:
            power = written.translate(_LOWERED)
            signs = "^" + power.rstrip("0123456789")
            tokens += [Token("sign", sign, column, False) for sign in signs]
            tokens.append(_number(power.lstrip("+-"), column, False))
        elif written in _FRACTIONS:
            above, below = (_number(str(part), column, False) for part in _FRACTIONS[written])
            opening, bar, closing = (Token("sign", sign, column, spaced) for sign in "(/)")
            tokens += [opening, above, bar, below, closing]
        else:
            tokens.append(
                Token("word" if found["word"] else "sign", written.replace("**", "^"), column, spaced)
            )
    return [*tokens, Token("end", "", len(text.rstrip()) + 1, False)]


def _number(written: str, column: int, spaced: bool) -> Token:
    plain = re.sub("[EеЕ]", "e", written.replace(" ", "").replace(",", "."))
    mantissa, _, exponent = plain.partition("e")
    value = float(plain)
    if math.isinf(value) or len(exponent) > 5:
        raise Unreadable("overflow", texts.TOO_LARGE, column)
    last_place = float(f"1e{int(exponent or 0) - len(mantissa.partition('.')[2])}")
    return Token("number", plain, column, spaced, value, last_place)


def _angle(found: re.Match[str], spaced: bool) -> Token:
    minutes, seconds = (float((found[part] or "0").replace(",", ".")) for part in ("minutes", "seconds"))
    if max(minutes, seconds) >= 60:
        raise Unreadable("syntax", texts.BAD_MINUTES, found.start("minutes") + 1)
    degrees = _number(found["degrees"], found.start() + 1, spaced)
    return degrees._replace(value=degrees.value + minutes / 60 + seconds / 3600, last_place=1 / 60)
