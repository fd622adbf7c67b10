"""The step that asks for the largest magnitude among earlier values."""

from collections.abc import Sequence
from typing import Unpack

from lessons.common import texts
from lessons.common.statics import mistakes
from lessons.formula.parts import Part, Slip
from lessons.formula.tree import Expr, largest
from lessons.worksheet.builder import Builder, Details
from lessons.worksheet.step import Alternative


def add_largest(
    sheet: Builder,
    step_id: str,
    unit_name: str,
    ends: Sequence[Expr],
    peaks: Sequence[Expr] = (),
    **details: Unpack[Details],
) -> Expr:
    """The answer may keep the sign of the value that governs. `peaks` are extrema inside segments."""
    candidates = [*ends, *peaks]
    values = [sheet.value(candidate) for candidate in candidates]
    noise = 1e-9 * max(map(abs, values))
    # Shown once each: a value that two segments share would only lengthen the formula.
    distinct = [
        candidate
        for index, candidate in enumerate(candidates)
        if abs(values[index]) > noise and (index == 0 or abs(values[index] - values[index - 1]) > noise)
    ] or candidates[:1]
    slips = []
    if max(values) > noise and min(values) < -noise:
        slips.append(Slip(mistakes.SIGNED_FOR_LARGEST, largest(*candidates)))
    if peaks and any(abs(value) > noise for value in values[: len(ends)]):
        slips.append(Slip(mistakes.EXTREMUM_MISSED, largest(*map(abs, ends))))
    magnitude = largest(*map(abs, distinct))
    if -min(values) >= max(values) - noise:
        details["alternatives"] = (Alternative(-magnitude, texts.MAGNITUDE_TAKEN),)
    routes = [
        Part(magnitude, slips),
        *([largest(*map(abs, candidates))] if len(distinct) < len(candidates) else []),
    ]
    return sheet.number(step_id, unit_name, *routes, **details)
