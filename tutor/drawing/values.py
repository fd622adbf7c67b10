"""The values of diagrams laid off along members: which to write, and whose each one is. For both renderers."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from lessons.figures import Item, Member, Ordinates, Point
from lessons.text import Lang, Phrase, say
from tutor.drawing import geometry
from tutor.drawing.items import of_type, points_of

_CLOSE = 0.04
"""Of the figure's size: a tip this near to another member seems to be on it."""


@dataclass(frozen=True)
class Value:
    """`owner` is a node, or a member named from the end that the value stands at.

    It has to be said if the tip `is_crowded`, lying on another member or in its diagram. Two such values
    that are equal are written once, at their `corner`.
    """

    diagram: Ordinates
    index: int
    number: Phrase
    owner: str
    is_crowded: bool = False
    corner: bool = False

    @property
    def base(self) -> Point:
        return self.diagram.base[self.index]

    @property
    def tip(self) -> Point:
        return self.diagram.tips[self.index]

    def wording(self, number: str) -> tuple[str, str]:
        """What to write, and the owner to add should the label stray."""
        return (f"{self.owner}: {number}", "") if self.is_crowded else (number, self.owner)


def values_of(items: Sequence[Item], lang: Lang) -> list[Value]:
    diagrams = of_type(items, Ordinates)
    axes = [points_of(member) for member in of_type(items, Member)] if diagrams else []
    size = math.dist(*geometry.bounds(point for axis in axes for point in axis))

    def meet(first: Point, second: Point) -> bool:
        return math.dist(first, second) <= size * 1e-6

    def is_crowded(value: Value) -> bool:
        own = value.diagram.base[len(value.diagram.base) // 2]
        others = (axis for axis in axes if geometry.distance_to(own, axis) > size * _CLOSE / 4)
        fields = ([*other.base, *other.tips[::-1]] for other in diagrams if other is not value.diagram)
        return math.dist(value.base, value.tip) > size * _CLOSE and (
            any(geometry.distance_to(value.tip, axis) < size * _CLOSE for axis in others)
            or any(geometry.contains(field, value.tip) for field in fields)
        )

    kept: list[Value] = []
    for value in (value for diagram in diagrams for value in _own_values(diagram, lang)):
        value = replace(value, is_crowded=bool(value.owner) and is_crowded(value))
        said = say(value.number, lang)
        twin = next((v for v in kept if meet(v.base, value.base) and say(v.number, lang) == said), None)
        ends_here = sum(meet(axis[end], value.base) for axis in axes for end in (0, -1))
        corner = twin is not None and not meet(twin.tip, value.tip)
        is_tight = twin and (
            twin.is_crowded or value.is_crowded or math.dist(twin.tip, value.tip) < size * _CLOSE
        )
        if twin and (not corner or (ends_here == 2 and is_tight)):
            node = say(value.diagram.ends[value.index > 0], lang)
            kept[kept.index(twin)] = replace(twin, owner=node, is_crowded=False, corner=corner)
        elif not any(_repeats(value, other, size, lang) for other in kept):
            kept.append(value)
    return kept


def _repeats(value: Value, other: Value, size: float, lang: Lang) -> bool:
    """A peak right beside an end can round to the same number."""
    is_near = value.diagram is other.diagram and math.dist(value.tip, other.tip) < 2 * size * _CLOSE
    return is_near and say(value.number, lang) == say(other.number, lang)


def _own_values(diagram: Ordinates, lang: Lang) -> Iterator[Value]:
    start, end = (say(name, lang) for name in diagram.ends)
    for index, number in diagram.values:
        yield Value(diagram, index, number, end + start if index == len(diagram.base) - 1 else start + end)
