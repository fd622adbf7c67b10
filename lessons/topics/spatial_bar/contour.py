"""A rectangular section with its eight points, and σ and τ laid off round its contour."""

from collections.abc import Iterator

from lessons.figures import Dot, Item, Line, Member, Ordinates, Point, Scheme
from lessons.text import Phrase, joined
from lessons.topics.spatial_bar import texts
from lessons.topics.spatial_bar.properties import Section
from lessons.topics.spatial_bar.stresses import POINTS
from lessons.units import ONE, Quantity
from lessons.worksheet.sheet import View

_SIDES = (("IV", "V", "I"), ("I", "VI", "II"), ("II", "VII", "III"), ("III", "VIII", "IV"))
_PEAK = 0.8
"""The largest ordinate, in halves of the short side."""
_SLIMMEST = 1.6
"""A slimmer rectangle is not drawn to scale: it would leave no room for ordinates."""


def _place(section: Section, point: str, reach: float = 1.0) -> Point:
    (x, y), long = POINTS[point], min(section.profile.tall, _SLIMMEST)
    return (
        (x * long * reach, y * reach) if section.profile.long_side == "x" else (x * reach, y * long * reach)
    )


def _outline(section: Section) -> Iterator[Item]:
    return (Member(_place(section, side[0]), _place(section, side[2])) for side in _SIDES)


def _axis(section: Section, name: str, reach: float, label: str) -> Line:
    tip = _place(section, "VI" if name == "x" else "V", reach)
    return Line([(0.0, 0.0), tip], arrow=True, label=label, role="guide")


def bare(section: Section) -> Scheme:
    axes = section.leg.axes
    items = [*_outline(section), *(_axis(section, name, 1.5, f"{name} ({axes[name]})") for name in "xy")]
    sides = "aa" if section.ratio is None else "hb" if section.profile.long_side == "x" else "bh"
    for point, letter in zip(("VII", "VIII"), sides, strict=True):
        items.append(Dot(_place(section, point, 1.25), visible=False, label=letter))
    return Scheme(f"section-{section.leg.number}", texts.SECTION_OF(segment=section.leg.name), items)


def stresses(section: Section, stem: str, view: View) -> Scheme:
    """`stem` is `sigma` or `tau`. Every ordinate points outward, clear of the section; its label has the sign."""
    known = _earned(section, stem, view)
    largest = max(map(abs, known.values()), default=0.0) or 1.0
    labels: dict[str, Phrase] = {point: point for point in POINTS}
    labels |= {point: joined([point, Quantity(value / 1e6, ONE, 3)], "=") for point, value in known.items()}
    items = [*_outline(section), *(_axis(section, name, 0.5, name) for name in "xy")]
    for side in _SIDES:
        if all(point in known for point in side):
            heights = [known[point] * _PEAK / largest for point in side]
            items.append(_along(section, side, heights, labels.pop(side[1])))
    for point in POINTS:
        items.append(Dot(_place(section, point), id=point, label=labels.get(point, "")))
    title = texts.CONTOUR_OF(stress="σ" if stem == "sigma" else "τ", segment=section.leg.name)
    return Scheme(f"{stem}-{section.leg.number}", title, items)


def _earned(section: Section, stem: str, view: View) -> dict[str, float]:
    """A point that is not asked shows once all those that are asked are done."""
    steps = {point: view.values.sheet.by_id[section.step(stem, point)] for point in POINTS}
    finished = view.knows(*(step.id for step in steps.values() if not step.optional))
    return {point: view.values[step.id] for point, step in steps.items() if finished or view.knows(step.id)}


def _along(section: Section, side: tuple[str, str, str], heights: list[float], label: Phrase) -> Ordinates:
    """Through a side's three points: a straight line for σ and, as a sketch, a parabola for τ."""
    (first, middle, last), outward = heights, POINTS[side[1]]
    start, end = _place(section, side[0]), _place(section, side[2])
    neutral = [first / (first - last)] if first * last < 0 else []
    shares = sorted([*(count / 12 for count in range(13)), *neutral])
    base, tips = [], []
    for share in shares:
        height = abs(first + (last - first) * share + 4 * share * (1 - share) * (middle - (first + last) / 2))
        x, y = (a + (b - a) * share for a, b in zip(start, end, strict=True))
        base.append((x, y))
        tips.append((x + outward[0] * height, y + outward[1] * height))
    return Ordinates(base, tips, [(shares.index(0.5), label)], role="result")
