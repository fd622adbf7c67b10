"""Judges for the choices that many topics ask for: an option, yes or no, a rounded size."""

import re
from collections.abc import Callable, Mapping, Sequence
from typing import Unpack

from lessons.common import texts
from lessons.formula.tree import Expr
from lessons.problem.faults import ProblemError
from lessons.text import Text, joined
from lessons.units import quantity
from lessons.worksheet.builder import Builder, Details
from lessons.worksheet.step import Option, Ruling
from lessons.worksheet.values import Values
from solvers import sizes

YES_NO = (Option("yes", texts.YES), Option("no", texts.NO))
_NO = re.compile(r"\b(no|n|not|false|fails?|failed|unsafe|нет|не|ytn)\b|^не|наруш|^-$|^>$")
_YES = re.compile(
    r"\b(yes|y|true|ok|okay|holds?|pass|passes|safe|met|satisfied|да|д|lf|ок)\b|выполн|обеспеч|проход|^\+$|^(<=?|≤)$"
)
BORDERLINE = 0.01
"""So close to a limit, rounding decides, and either verdict is accepted."""
WASTEFUL = 1.1

SERIES = {
    "whole-mm": texts.WHOLE_MM,
    "5-mm": texts.FIVE_MM,
    "0258": texts.SERIES_0258,
    "sev": texts.SERIES_SEV,
    "ra40": texts.SERIES_RA40,
    "ra40-extended": texts.SERIES_RA40_EXTENDED,
}


def _words(text: str) -> str:
    return " ".join(re.sub(r"[-_.,!;«»\"']", " ", text.casefold().replace("ё", "е")).split())


def pick_option(typed: str, options: Sequence[Option], synonyms: Mapping[str, str] | None = None) -> Ruling:
    """By its word, its label in either language, its number in the list, or a part that only it has."""
    wanted = _words(typed)
    names = [{_words(name) for name in (o.word, o.label.of("en"), o.label.of("ru"))} for o in options]
    exact = [option.word for option, own in zip(options, names, strict=True) if wanted in own]
    exact += [word for synonym, word in (synonyms or {}).items() if _words(synonym) == wanted]
    numbered = [option.word for number, option in enumerate(options, 1) if wanted == str(number)]
    partial = [
        o.word for o, own in zip(options, names, strict=True) if wanted and any(wanted in n for n in own)
    ]
    found = exact[:1] or numbered or partial
    if len(found) != 1:
        return Ruling("unreadable", message=texts.PICK_ONE(options=joined((o.label for o in options), "; ")))
    return Ruling("correct", found[0])


def add_option(sheet: Builder, step_id: str, options: Sequence[Option], **details: Unpack[Details]) -> str:
    """A free choice among options, the first by default."""
    return sheet.word(
        step_id, options[0].word, lambda typed, _: pick_option(typed, options), options=options, **details
    )


def add_condition(
    sheet: Builder, step_id: str, *limits: tuple[Expr, Expr], **details: Unpack[Details]
) -> bool:
    """Asks whether every (value, limit) has value ≤ limit. A failed check is a legitimate answer."""

    def load(values: Values) -> float:
        return max(values.of(value) / values.of(limit) for value, limit in limits)

    def judge(typed: str, values: Values) -> Ruling:
        text = typed.strip().casefold()
        said = (
            "no" if _NO.search(text) or text == "2" else "yes" if _YES.search(text) or text == "1" else None
        )
        if said is None:
            return Ruling("unreadable", message=texts.YES_OR_NO)
        if abs(load(values) - 1) <= BORDERLINE or (load(values) <= 1) == (said == "yes"):
            return Ruling("correct", said)
        return Ruling("wrong", said, texts.COMPARE_AGAIN)

    holds = load(sheet.sheet.exact) <= 1 + 1e-9
    used = {name for pair in limits for formula in pair for name in formula.names()}
    details["depends"] = (*details.get("depends", ()), *sorted(used & sheet.sheet.by_id.keys()))
    sheet.word(step_id, "yes" if holds else "no", judge, options=YES_NO, free=False, **details)
    return holds


def add_rounded_size(
    sheet: Builder,
    step_id: str,
    required: Expr,
    series: str | None,
    consequence: Callable[[float, Values], Text],
    *,
    default_series: str = "whole-mm",
    **details: Unpack[Details],
) -> Expr:
    """A size of at least `required`, from `series` if one is set. `consequence` says what a smaller one gives."""
    rounding = series or default_series
    default = sizes.round_up(sheet.value(required), rounding)
    if default is None:
        raise ProblemError(
            texts.PAST_SERIES(size=quantity(sheet.value(required), "mm"), series=SERIES[rounding])
        )

    def judge(size: float, values: Values) -> Ruling:
        needed = values.of(required)
        if size <= 0:
            return Ruling("wrong", message=texts.SIZE_NOT_POSITIVE)
        # The required size typed back to three digits is not a size rounded down.
        if size < needed * (1 - 1e-3):
            return Ruling(
                "wrong", size, texts.TOO_SMALL(consequence=consequence(size, values)), "size_rounded_down"
            )
        if series and not sizes.is_standard(size, series):
            return Ruling(
                "wrong", size, texts.NOT_IN_SERIES(series=SERIES[series]), "size_not_standard", final=True
            )
        least = sizes.round_up(needed, rounding) or size
        if size > least * (1 + 1e-9 if series else WASTEFUL):
            return Ruling("correct", size, texts.WASTEFUL, "wasteful")
        return Ruling("correct", size)

    details["depends"] = (*details.get("depends", ()), *sorted(required.names() & sheet.sheet.by_id.keys()))
    if series:
        details["note"] = details.get("note") or texts.TAKE_FROM_SERIES(series=SERIES[series])
        details["tables"] = (*details.get("tables", ()), "sizes")
    return sheet.size(step_id, "mm", default, judge, **details)
