"""Diagrams that grow with the steps done, and never show an open answer."""

from collections.abc import Sequence

from lessons.figures import Diagram, Ordinate, Piece
from lessons.text import Text
from lessons.worksheet.sheet import View


def piece_between(start: float, end: float, first: float, last: float, bulge: float = 0.0) -> Piece:
    """A line between two ordinates, or a parabola that is `bulge` above it in the middle."""

    def value(at: float) -> float:
        share = (at - start) / (end - start)
        return first + (last - first) * share + 4 * bulge * share * (1 - share)

    return Piece(start, end, value)


def on_stretched_side(view: View) -> bool:
    """Whether the course draws M on the stretched fibres, and so positive downward."""
    return view.values.sheet.notation.moment_side == "stretched"


def expression_diagram(
    view: View,
    symbol: str,
    title: Text,
    step_ids: Sequence[str],
    *,
    diagram_id: str = "",
    flipped: bool = False,
) -> Diagram:
    """From expression steps that follow each other, with the ordinates that `add_ordinates` asked for."""
    by_id = view.values.sheet.by_id
    pieces, ordinates, ends = [], [], []
    for step_id in step_ids:
        span = by_id[step_id].span
        assert span is not None
        ends += [span.start, span.end]
        if step_id in view.wrong:
            pieces.append(Piece(span.start, span.end, view.wrong[step_id], wrong=True))
        elif view.knows(step_id):
            pieces.append(Piece(span.start, span.end, view.curve(step_id)))
            for name, at, side in ((f"{step_id}_start", span.start, 1), (f"{step_id}_end", span.end, -1)):
                if name not in by_id or by_id[name].optional or view.knows(name):
                    value = view.values[name] if name in by_id else view.values.at(step_id, at)
                    ordinates.append(Ordinate(at, value, side))
            for suffix in ("", "b"):
                peak, position = f"{step_id}_ext{suffix}", f"x0_{span.segment}{suffix}"
                if view.knows(peak):
                    ordinates.append(Ordinate(view.values[position], view.values[peak]))
    unit = by_id[step_ids[0]].unit
    return Diagram(
        diagram_id or symbol, title, symbol, unit, (min(ends), max(ends)), pieces, ordinates, flipped
    )
