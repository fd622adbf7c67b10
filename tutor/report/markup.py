"""Text for Typst. Words reach it only as string literals, so nothing in them is ever markup."""

import re
import unicodedata
from collections.abc import Iterable

from lessons.formula.symbols import with_greek
from tutor.drawing.glyphs import printable

_LOWERED = "₀₁₂₃₄₅₆₇₈₉"
_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻"
_LETTER = "A-Za-zΑ-Ωα-ω"
# In a sentence only a short Latin or Greek name takes a subscript: R_A does, my_file does not.
_SCRIPTS = re.compile(
    rf"(?P<base>(?<![\w])[Δ∑Σ]?[{_LETTER}][A-Z0-9]?\u0304?[′″]?|\])_(?P<index>[^\W_]+)"
    rf"|(?P<low>[{_LOWERED}]+(?:[A-Z](?![\w\u0304(]))?)|(?P<high>[{_RAISED}]+)"
)
_SYMBOL_TOKEN = re.compile(
    rf"(?P<base>[{_LETTER}]+|\d+|[^_])(?P<bar>[\u0304\u0305]?)(?P<early>[′″]*)"
    r"(?:_(?P<index>\w+(?:[,.-]\w+)*|[-−]\w+))?(?P<primes>[′″]*)"
)
# Mx, Wk and Ip are written in a row on the screen; on paper the axis is an index.
_AXIS_INDEX = re.compile(r"(?<!\w)([MQIJW]\u0304?)([xyzkp])(_|(?!\w))")
_FUNCTIONS = ("sin", "cos", "tan", "tg", "max", "min")


def literal(text: str) -> str:
    escaped = printable(text).replace("\\", "\\\\").replace('"', '\\"')
    return f'"{escaped}"'


def flag(value: bool) -> str:
    return "true" if value else "false"


def array(items: Iterable[str]) -> str:
    return "(" + "".join(f"{item}, " for item in items) + ")"


def runs(text: str) -> list[tuple[str, str]]:
    """A sentence as (how, words), where `how` is `sub`, `super` or empty."""
    found, end = [], 0
    text = _AXIS_INDEX.sub(lambda name: f"{name[1]}_{name[2]}", text)
    for match in _SCRIPTS.finditer(text):
        found.append(("", text[end : match.start()] + (match["base"] or "")))
        script = match["index"] or match["low"] or match["high"]
        found.append(("super" if match["high"] else "sub", unicodedata.normalize("NFKC", script)))
        end = match.end()
    return [run for run in (*found, ("", text[end:])) if run[1]]


def prose(text: str) -> str:
    """A Typst expression for a sentence of the course, with its subscripts and powers set."""
    parts = [f"{how}({literal(words)})" if how else literal(words) for how, words in runs(text)]
    return "prose(" + " + ".join(["[]", *parts]) + ")"


def symbol(raw: str) -> str:
    """A `base_subscript` symbol as mathematics."""
    text = re.sub(f"[{_LOWERED}]+", lambda low: "_" + unicodedata.normalize("NFKC", low[0]), with_greek(raw))
    # The position x0_4 is x with the index "0,4".
    text = re.sub(rf"(?<![\w])([{_LETTER}])(\d+)(?:_(?=\w)|(?![\w]))", _index_digits, text)
    text = _AXIS_INDEX.sub(lambda name: f"{name[1]}_{name[2]}{',' if name[3] else ''}", text)
    parts = []
    for token in _SYMBOL_TOKEN.finditer(printable(text)):
        part = _letters(token["base"])
        if token["bar"]:
            part = f"overline({part})"
        primes = "'" * sum(1 if prime == "′" else 2 for prime in token["early"] + token["primes"])
        index = f"_({_index(token['index'])})" if token["index"] else ""
        parts.append(part + primes + index)
    return " ".join(parts) or '""'


def _index_digits(match: re.Match[str]) -> str:
    return f"{match[1]}_{match[2]}{',' if match[0].endswith('_') else ''}"


def _letters(word: str) -> str:
    if word in _FUNCTIONS:
        return f'op("{word}")'
    if re.fullmatch(f"[{_LETTER}]{{1,3}}", word):
        return " ".join(word)
    if word == "/":
        return 'class("normal", slash)'
    if word in "[]()|":
        return "\\" + word
    return word if word.isascii() and word.isdigit() else "thin" if word == " " else upright(word)


def _index(index: str) -> str:
    index = index.replace("_", ",").replace("-", "−")
    return " ".join(index) if re.fullmatch(f"\\d*[{_LETTER}]\\d*|[A-Z]{{2}}", index) else upright(index)


def upright(text: str) -> str:
    return f"upright({literal(text)})"
