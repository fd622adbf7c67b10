"""A diagram as numbers: its sampled curves, its range, the values and signs to write. For both renderers."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby

from lessons.figures import Diagram, Ordinate, Piece, Point

_WRONG_MAY_STRETCH = 2.5
"""How far a wrong piece may widen the scale. What lies beyond is squeezed, so that its shape still shows."""


@dataclass(frozen=True)
class Trace:
    """Points are (x, height): the height is the value, negated if the diagram is flipped."""

    points: Sequence[Point]
    wrong: bool


class Epure:
    def __init__(self, diagram: Diagram, samples: int) -> None:
        """`samples` is the number of points over the whole span."""
        self.diagram = diagram
        self.sense = -1 if diagram.flipped else 1
        self.length = diagram.span[1] - diagram.span[0] or 1.0
        traces = [Trace(list(self._sample(piece, samples)), piece.wrong) for piece in diagram.pieces]
        right = [height for trace in traces if not trace.wrong for _, height in trace.points]
        wrong = [height for trace in traces if trace.wrong for _, height in trace.points]
        largest = max(map(abs, right), default=0.0)
        self.noise = max(largest * 1e-9, diagram.unit.scale * 1e-12)
        excess = max(map(abs, wrong), default=0.0) - largest
        room = largest * (_WRONG_MAY_STRETCH - 1)
        squeeze = room / excess if largest > self.noise and excess > room else 1.0

        def shown(height: float) -> float:
            beyond = abs(height) - largest
            return math.copysign(largest + beyond * squeeze, height) if beyond > 0 else height

        self.traces = sorted(
            (Trace([(x, self.clean(shown(y))) for x, y in t.points], t.wrong) for t in traces if t.points),
            key=lambda trace: trace.points[0][0],
        )
        heights = [0.0, *(height for trace in self.traces for _, height in trace.points)]
        self.low, self.high = min(heights), max(heights)

    def clean(self, value: float) -> float:
        return value if abs(value) > self.noise else 0.0

    def _sample(self, piece: Piece, samples: int) -> Iterator[Point]:
        start, end = sorted((piece.start, piece.end))
        count = max(2, math.ceil(samples * min((end - start) / self.length, 1)))
        places = [start + (end - start) * index / count for index in range(count)]
        peaks = [ordinate.at for ordinate in self.diagram.ordinates if start < ordinate.at < end]
        for x in sorted([*places, *peaks, end]):
            try:
                value = float(piece.curve(x))
            except (ArithmeticError, ValueError, TypeError):
                continue  # A student's expression need not be defined everywhere.
            if math.isfinite(value):
                yield x, self.sense * value

    def values(self) -> list[Ordinate]:
        """The ordinates to write, largest first: one for both sides of a point, and one for a level stretch."""
        given = [
            Ordinate(ordinate.at, self.clean(ordinate.value), ordinate.side)
            for ordinate in self.diagram.ordinates
            if math.isfinite(ordinate.value)
        ]
        kept: list[Ordinate] = []
        for start, end, height in self._levels():
            on_it = [o for o in given if start <= o.at <= end and self._same(o.value * self.sense, height)]
            if on_it:
                kept.append(Ordinate((start + end) / 2, on_it[0].value))
                given = [ordinate for ordinate in given if ordinate not in on_it]
        for ordinate in given:
            twins = [o for o in kept if self._near(o.at, ordinate.at) and self._same(o.value, ordinate.value)]
            kept = [other for other in kept if other not in twins]
            kept.append(Ordinate(ordinate.at, ordinate.value) if twins else ordinate)
        return sorted(kept, key=lambda ordinate: -abs(ordinate.value))

    def _levels(self) -> list[tuple[float, float, float]]:
        """Level stretches as (start, end, height)."""
        levels: list[tuple[float, float, float]] = []
        for trace in self.traces:
            (start, height), (end, _) = trace.points[0], trace.points[-1]
            if not trace.wrong and all(self._same(y, height) for _, y in trace.points):
                if levels and self._near(levels[-1][1], start) and self._same(levels[-1][2], height):
                    start = levels.pop()[0]
                levels.append((start, end, height))
        return levels

    def fields(self) -> list[list[Point]]:
        """Unbroken stretches of one sign."""
        runs: list[list[Point]] = []
        for trace in self.traces:
            for sign, group in groupby(trace.points, key=lambda point: (point[1] > 0) - (point[1] < 0)):
                points = list(group)
                if trace.wrong or not sign:
                    continue
                if runs and self._near(runs[-1][-1][0], points[0][0]) and runs[-1][-1][1] * sign > 0:
                    runs[-1] += points
                else:
                    runs.append(points)
        return runs

    def jumps(self) -> list[tuple[float, float, float]]:
        """Each vertical of the outline as (x, from, to), the ones that close it to the axis included."""
        found: list[tuple[float, float, float]] = []
        before: Point | None = None
        for trace in (trace for trace in self.traces if not trace.wrong):
            x, height = trace.points[0]
            if before and self._near(before[0], x):
                found.append((x, before[1], height))
            else:
                found += [(*before, 0.0)] if before else []
                found.append((x, 0.0, height))
            before = trace.points[-1]
        found += [(*before, 0.0)] if before else []
        return [jump for jump in found if not self._same(jump[1], jump[2])]

    def _same(self, first: float, second: float) -> bool:
        return math.isclose(first, second, rel_tol=1e-4, abs_tol=self.noise)

    def _near(self, first: float, second: float) -> bool:
        return abs(first - second) <= abs(self.length) * 1e-9
