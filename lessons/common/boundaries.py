"""The step that splits a member into segments."""

import re
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise

from lessons.common import skills, texts
from lessons.formula.parts import Source
from lessons.problem.amounts import Givens
from lessons.problem.faults import ProblemError
from lessons.text import Text, joined
from lessons.units import unit
from lessons.worksheet.builder import Builder
from lessons.worksheet.step import Ruling
from lessons.worksheet.values import Values

_UNIT = r"(?:mm|cm|m|мм|см|м)\b"


def _readings(typed: str, givens: Givens) -> Iterator[list[float]]:
    """A comma may part two numbers or be a decimal one, and a dash may join the ends of a segment."""
    text = re.sub(r"[\[\]{}]|\b[xzх]\s*=", " ", typed).strip(" .")
    text = re.sub(r"\b(?:and|и)\b|\.{2,}|…", ";", text)
    spaces = rf"\s+(?!{_UNIT})"
    for separator in (r";", r";|,\s", rf";|,\s|{spaces}", rf"[;,]|{spaces}", rf"[;–—-]|,\s|{spaces}"):
        pieces = [piece.strip() for piece in re.split(separator, text) if piece.strip()]
        closing = re.search(rf"(?<=[\d\s]){_UNIT}$", text)
        shared = {"мм": "mm", "см": "cm", "м": "m"}.get(closing[0], closing[0]) if closing else "m"
        try:
            yield [givens.amount(piece, unit(shared), ()) for piece in pieces]
        except ProblemError:
            continue


def add_boundaries(
    sheet: Builder,
    points: Sequence[float],
    causes: Mapping[float, Source],
    idea: Text,
    *,
    spare: Sequence[float] = (),
    leads_to: str | None = None,
) -> None:
    """`boundaries`: the ends and the `spare` points may be left out. `causes` says what stands at each inner point."""
    near = 0.005 * min(b - a for a, b in pairwise(points))
    lengths = {
        n: f"{g.value!r} m" for n, g in sheet.sheet.givens.items() if g.unit.dimension == unit("m").dimension
    }
    answer = "; ".join(f"{point:.10g}" for point in points)

    needed = [point for point in points[1:-1] if point not in spare]

    def same(typed: float, point: float) -> bool:
        return abs(typed - point) <= max(near, 0.005 * abs(point))

    def judge(typed: str, values: Values) -> Ruling:
        faults = []
        for found in _readings(typed, Givens(lengths)):
            missing = [point for point in needed if not any(same(x, point) for x in found)]
            extra = [x for x in found if not any(same(x, point) for point in (*points, *spare))]
            if not missing and not extra and len(found) > (not needed):
                return Ruling("correct", answer)
            faults.append((missing, extra))
        if not faults:
            return Ruling("unreadable", message=texts.BOUNDARIES_FORM)
        missing, extra = min(faults, key=lambda fault: len(fault[0]) + len(fault[1]))
        if len(extra) == 1 and not missing:
            return Ruling("wrong", None, texts.BOUNDARY_EXTRA(at=extra[0]), "boundary_extra")
        if len(missing) == 1 and not extra and missing[0] in causes:
            source = causes[missing[0]]
            return Ruling(
                "wrong", None, texts.BOUNDARY_MISSING(source=source.name), "boundary_missing", (source.id,)
            )
        return Ruling("wrong")

    sheet.word(
        "boundaries",
        answer,
        judge,
        free=False,
        show=lambda _: joined([joined(points, "; "), unit("m")]),
        skill=skills.SEGMENTS,
        prompt=texts.BOUNDARIES(axis=sheet.notation.axis),
        idea=idea,
        symbol=sheet.notation.axis + "_i",
        aliases=("границы", "участки"),
        leads_to=leads_to,
    )
