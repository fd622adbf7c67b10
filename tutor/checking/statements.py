"""A line as it is written on paper: its name, its statements, and the remarks round the part that is judged.

What is left out is blanked, so that columns stay true.
"""

import re
from collections.abc import Callable
from itertools import pairwise
from typing import NamedTuple

from lessons.formula.parser import Unreadable
from lessons.worksheet.step import Step
from tutor.checking import texts

_SPLIT = re.compile(r"\([^()=]{1,4}=[^()=]{1,12}\)|(?P<sign>[=:≈])")
# `d ≥ 55` is an answer, but `σ ≤ [σ]` and `|Δu| ≤ 3%` name a condition.
_BOUND = re.compile(r"\s*(\[?[^\W\d][^\s=:≈≤≥<>]*)\s*([≤≥]|[<>]=)(?!\s*\[\w+\]\w*\s*(?:[:=]|$))")
_EQUALS = re.compile(r"[<>]=|=>|==|[=≈≅≃≡~≥≤≠⇒→]")
_BREAK = re.compile(r"(?:[;,]?\s*(?:=>|->|[⇒→⟹]|\b(?:откуда|отсюда|hence|so)\b)|;|,\s)\s*")
RANGE = re.compile(r"(?:[;(]|,\s|\s(?:при|for)\s)\s*[^\s<≤;(]+\s*(?:<=?|≤)\s*[^\W\d]\w*\s*(?:<=?|≤)[^=]*$")
_PLACE = re.compile(r"(?<=\S),?\s+(?:\(|\(?(?:при|at)\s+)[xzхφ]\w?\s*=[^=]*$")
_ZERO_THEN = r"0\s*(?:[:;⇒→]|=>|,\s)"
_LABEL = re.compile(rf"\s*(?:(?:Σ|∑|sum|Sum|сумма)[^=:]{{0,20}}(?:=\s*{_ZERO_THEN}|[=:])|{_ZERO_THEN})")
_COMPARISON = re.compile(r"(?:^|[=≈])\s*[-−+]?\d[\d.,]*\s*[^\W\d]*(?:[/·*][^\W\d]+)?\d?\s*([<>≤≥].*)")
_DECORATION = re.compile(
    r"[Ø⌀∅ø✓✔]|(?:[(,—–-]\s*)?\b(?:const|верно|сходится|ok)\b\)?(?=[\s.!✓✔]*$)|\bconst\b", re.IGNORECASE
)
_NO_NUMBER = re.compile(r"(?:[xzх][²³]?|да|нет|yes|no)(?!\w)")
_SENSES = (
    (("up", "вверх|↑|upwards?"), ("down", "вниз|↓|downwards?")),
    (("right", "вправо|→"), ("left", "влево|←")),
    (
        ("ccw", r"против\ час\w*\.?(?:\ стрелки)?|↺|(?:anti|counter)-?clockwise"),
        ("cw", r"по\ час\w*\.?(?:\ стрелке)?|↻|clockwise"),
    ),
    (("tension", r"раст(?:яж\w*|янут\w*)?|удлинение"), ("compression", r"сж(?:ат\w*)?|укорочение")),
)
_OPPOSITE = {one[0]: other[0] for pair in _SENSES for one, other in (pair, pair[::-1])}
_SENSE = re.compile(
    r"(?:\s[—–-]\s|[(,]\s*|(?<![^\W\d])|(?=[↑↓→←↺↻]))(?:{})\.?\)?[\s.;]*$".format(
        "|".join(f"(?P<{name}>{name}|{words})" for pair in _SENSES for name, words in pair)
    ),
    re.IGNORECASE,
)


class Member(NamedTuple):
    text: str
    start: int


def split_line(line: str) -> tuple[str, str] | None:
    """`step = answer` or `step: answer`, split at the first `=` or `:`. `d ≥ 55` has the name `d≥`."""
    if bound := _BOUND.match(line):
        return bound[1] + ("≥" if bound[2] in ("≥", ">=") else "≤"), line[bound.end() :].strip()
    found = next((sign for sign in _SPLIT.finditer(line) if sign["sign"]), None)
    return (line[: found.start()].strip(), line[found.end() :].strip()) if found else None


def statements(line: str, named: Callable[[str], str | None]) -> list[str]:
    """`R_A = 42; R_B = 73` as two. `named` gives the step or the given that a name means."""
    found, start = [], 0
    for gap in _BREAK.finditer(line):
        before, after = split_line(line[start : gap.start()]), split_line(line[gap.end() :])
        # In `ΣM = 0; R = 45` the first part only announces the equation.
        announces = before and before[1] == "0" and re.match(r"Σ|∑|sum", before[0])
        if before and after and not announces and named(after[0]) not in (None, named(before[0])):
            found.append(line[start : gap.start()])
            start = gap.end()
    return [*found, line[start:]]


def _blanked(text: str, start: int, end: int) -> str:
    return text[:start] + " " * (end - start) + text[end:]


def _without(pattern: re.Pattern[str], text: str) -> str:
    return pattern.sub(lambda found: " " * len(found[0]), text)


def is_no_number(text: str) -> bool:
    """Whether it starts with a diagram's variable, or with the answer to a yes-or-no question."""
    return bool(_NO_NUMBER.match(text))


def take_sense(text: str, step: Step) -> tuple[str, bool]:
    """The text less a closing `(сжатие)` or `↑`, and whether that says the value is negative."""
    found = _SENSE.search(text)
    if found is None or found.lastgroup is None or not text[: found.start()].strip():
        return text, False
    if step.positive not in (found.lastgroup, _OPPOSITE[found.lastgroup]):
        raise Unreadable("syntax", texts.SIGN_NOT_WORDS, found.start(found.lastgroup) + 1)
    return _blanked(text, *found.span()), found.lastgroup != step.positive


def members(text: str, step: Step, named: Callable[[str], str | None]) -> list[Member]:
    """What is judged of a chain: its last member, or both sides of an equation."""
    text = _without(_DECORATION, _without(RANGE, text))
    if step.type == "equation":
        text = _first_equation(text)
    else:
        text = _without(_PLACE, text) if step.span is None else text
        if compared := _COMPARISON.search(text):
            text = _blanked(text, *compared.span(1))
        for gap in list(_BREAK.finditer(text))[-1:]:
            if (after := split_line(text[gap.end() :])) and named(after[0]) not in (None, step.id):
                raise Unreadable("syntax", texts.ONE_AT_A_TIME, gap.end() + 1)
    cuts = [(0, 0), *(sign.span() for sign in _EQUALS.finditer(text)), (len(text), 0)]
    chain = [Member(text[start:end], start) for (_, start), (end, _) in pairwise(cuts)]
    chain = [member for member in chain if member.text.strip()] or chain[-1:]
    return [chain[0], chain[-1]] if step.type == "equation" and len(chain) > 1 else chain[-1:]


def _first_equation(text: str) -> str:
    """Without the `ΣM = 0:` before it, or what is derived from it."""
    if label := _LABEL.match(text):
        text = _blanked(text, *label.span())
    for gap in _BREAK.finditer(text):
        if "=" in text[: gap.start()] and _EQUALS.search(text, gap.end()):
            return text[: gap.start()]
    return text
