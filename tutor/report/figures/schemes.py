"""A scheme on paper, to scale. A linear one differs in its projection and in where its arrows stand."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace

from lessons import figures
from lessons.figures import (
    Couple,
    Cut,
    Dimension,
    Force,
    Item,
    Line,
    Member,
    Ordinates,
    Point,
    Scheme,
    Shape,
    Spread,
    Support,
    Torque,
)
from lessons.text import Phrase
from tutor.drawing import geometry
from tutor.drawing.body import Body
from tutor.drawing.geometry import (
    Anchor,
    Projection,
    across,
    add,
    along,
    between,
    dot,
    heading,
    opposite,
    towards,
)
from tutor.drawing.items import dimension_tiers, drawable, material_edges, of_type, points_of
from tutor.drawing.values import Value, values_of
from tutor.report.figures import symbols
from tutor.report.figures.paper import BLACK, BOLD, GREY, HEIGHT, NORMAL, THIN, WHITE, WIDTH, Paper

_ORDER = (Ordinates, Line, Member, figures.Wheel, Spread, Support, Couple, Force, Torque, Cut)
_UP, _DOWN = (0.0, -1.0), (0.0, 1.0)
_MARGIN = 24
_TIER = 7


def lengthwise(span: tuple[float, float], y_scale: float = 0.0, axis: float = HEIGHT / 2) -> Projection:
    """The x scale that a linear scheme shares with its diagrams."""
    scale = (WIDTH - 2 * _MARGIN) / (span[1] - span[0] or 1.0)
    return Projection(scale, y_scale, (_MARGIN - span[0] * scale, axis))


def draw_scheme(paper: Paper, scheme: Scheme) -> None:
    _Drawing(paper, drawable(scheme.items), scheme.span).draw()


def draw_line(paper: Paper, line: Line, points: Sequence[Point]) -> None:
    guide = line.role == "guide"
    paper.line(points, THIN if guide else NORMAL if line.dashed else 0.5, dashed=line.dashed, faint=guide)
    if line.arrow and len(points) > 1 and points[-2] != points[-1]:
        paper.head(points[-1], towards(points[-2], points[-1]), 2.4 if guide else 3.2)


class _Drawing:
    def __init__(self, paper: Paper, items: Sequence[Item], span: tuple[float, float] | None) -> None:
        self.paper, self.items, self.body, self.is_linear = paper, items, Body(items), span is not None
        self.place = lengthwise(span) if span else self._fitted()
        self.labels: list[tuple[int, Phrase, Point, Point, str]] = []

    def _fitted(self) -> Projection:
        height = min(35 + 6 * len(self.items), 100 if len(self.items) > 24 else 72)
        # A lone part of a section needs no more paper than its few signs do.
        width = min(30 + 10 * len(self.items), 120) if self.body.has_shapes else 120
        fitted = geometry.fit(
            [anchor for item in self.items for anchor in self._anchors(item)], width, height
        )
        return replace(fitted, origin=add(fitted.origin, ((WIDTH - width) / 2, (HEIGHT - height) / 2)))

    def _anchors(self, item: Item) -> Iterator[Anchor]:
        yield from ((point, (0.0, 0.0)) for point in points_of(item))
        if isinstance(item, Force | Torque):
            way = heading(item.angle)
            yield item.at, add((0.0, 0.0), way, symbols.ARROW * self.body.arrow_side(item.at, way))

    def draw(self) -> None:
        self._shapes(of_type(self.items, Shape))
        for kind in (*_ORDER, figures.Hinge, figures.Dot):
            for item in of_type(self.items, kind):
                self._item(item)
        sizes = of_type(self.items, Dimension)
        attached = [size for size in sizes if self.is_linear or self.body.carries(size)]
        for size in (size for size in sizes if size not in attached):
            start, end = self.place.all([size.start, size.end])
            self._label(3, size, symbols.dimension(self.paper, start, end), _label_side(start, end))
        for value in values_of(self.items, self.paper.lang):
            self._value(value)
        for _, phrase, anchor, direction, owner in sorted(self.labels, key=lambda label: label[0]):
            self.paper.label(phrase, anchor, direction, owner)
        self._dimensions(attached)

    def _label(self, rank: int, item: Item, anchor: Point, direction: Point) -> None:
        self.labels.append((rank, item.label, anchor, direction, ""))

    def _half_thickness(self, at: Point, other_than: Member | None = None) -> float:
        members = of_type(self.items, Member) if self.is_linear else []
        here = (
            m for m in members if m is not other_than and geometry.distance_to(at, [m.start, m.end]) < 1e-9
        )
        return max(map(_half, here), default=0.0)

    def _wheel_radius(self, at: Point) -> float:
        wheels = (wheel for wheel in of_type(self.items, figures.Wheel) if math.dist(wheel.at, at) < 1e-9)
        return max((max(6 + 8 * wheel.size, self._half_thickness(at) + 3) for wheel in wheels), default=0.0)

    def _item(self, item: Item) -> None:
        paper, place = self.paper, self.place
        match item:
            case Member():
                self._member(item)
            case Ordinates():
                self._ordinates(item)
            case Line():
                draw_line(paper, item, place.all(item.points))
                at, side = self.body.label_place(item)
                self._label(3, item, place(at), side)
            case Support():
                symbols.support(paper, item, place(item.at), self._half_thickness(item.at))
                self._label(
                    0, item, place(item.at), add(self.body.outward(item.at), heading(item.angle), 0.7)
                )
            case Force() | Torque():
                self._force(item)
            case Couple():
                self._couple(item)
            case Spread():
                self._spread(item)
            case Cut():
                at, side = place(item.at), across(heading(item.angle))
                paper.line([add(at, side, 4), add(at, side, -4)], dashed=True)
                self._label(2, item, add(at, side, -4), opposite(side))
            case figures.Wheel():
                (x, y), radius = place(item.at), self._wheel_radius(item.at)
                corners = [
                    (x - 1.5, y - radius),
                    (x + 1.5, y - radius),
                    (x + 1.5, y + radius),
                    (x - 1.5, y + radius),
                ]
                paper.polygon(corners, 0.5, GREY)
                self._label(0, item, (x, y + radius), _DOWN)
            case figures.Hinge() | figures.Dot():
                if isinstance(item, figures.Hinge):
                    paper.circle(place(item.at), 1.1)
                elif item.visible:
                    paper.circle(place(item.at), 0.6, BLACK)
                anchor = add(place(item.at), _DOWN, self._half_thickness(item.at))
                self._label(0, item, anchor, (0.4, 1.0) if self.is_linear else self.body.outward(item.at))

    def _member(self, member: Member) -> None:
        points = self.place.all(points_of(member))
        half = _half(member) if self.is_linear else 0.0
        if half:
            for side in (_UP, _DOWN):
                # An end is drawn only as far as the next portion, so that equal ones read as one.
                steps = [min(half, self._half_thickness(end, member)) for end in (member.start, member.end)]
                edge = [add(point, side, half) for point in points]
                self.paper.line([add(points[0], side, steps[0]), *edge, add(points[-1], side, steps[1])], 0.5)
            self.paper.line(points, THIN, dashed=True, faint=True)
        else:
            self.paper.line(points, THIN if member.role == "guide" else BOLD, dashed=member.role == "guide")
        at, _ = along(points_of(member), 0.5)
        side = _DOWN if self.is_linear else self.body.free_side(points_of(member))
        self._label(4, member, add(self.place(at), side, half), side)

    def _shapes(self, shapes: Sequence[Shape]) -> None:
        for shape in shapes:
            polygon = self.place.all(shape.points)
            self.paper.fill(polygon, WHITE if shape.hole else GREY)
            self._label(4, shape, between(*geometry.bounds(polygon)), (0.0, 0.0))
        for _, edge in material_edges(shapes):
            self.paper.line(self.place.all(edge), 0.5)

    def _ordinates(self, item: Ordinates) -> None:
        base, tips = self.place.all(item.base), self.place.all(item.tips)
        for ends in geometry.hatching(base, tips, 2.0):
            self.paper.line(ends, THIN, faint=True)
        self.paper.line([base[0], *tips, base[-1]], NORMAL)

    def _value(self, value: Value) -> None:
        words, owner = value.wording(self.paper.words(value.number))
        base, tip = self.place.all([value.base, value.tip])
        place = (base, self.body.outward(value.base)) if value.corner else (tip, towards(base, tip))
        self.labels.append((1, words, *place, owner))

    def _force(self, force: Force | Torque) -> None:
        way, at, half = heading(force.angle), self.place(force.at), self._half_thickness(force.at)
        side, gap = self.body.arrow_side(force.at, way), 0.0
        crosswise = self.is_linear and abs(way[1]) > 0.1
        if self.is_linear and not crosswise and force.role != "reaction" and self._is_cramped(force):
            self._on_a_stalk(force, max(half, self._wheel_radius(force.at)))
            return
        if crosswise:
            # Loads stand above the bar and reactions below it, whichever way they act.
            side, gap = (1 if way[1] < 0 else -1) * (-1 if force.role == "reaction" else 1), half
        elif self.body.blocks(force.at, way) and self.body.blocks(force.at, opposite(way)):
            side = 1
            if not half:
                aside = _UP if self.is_linear else self.body.outer_side(force.at, way)
                beside = add(at, aside, -3 if self.body.grounded(force.at, aside) else 3)
                self.paper.line([at, beside])
                at = beside
            self.paper.circle(at, 0.5, BLACK)
        outward = way if side > 0 else opposite(way)
        for support in (s for s in of_type(self.items, Support) if math.dist(s.at, force.at) < 1e-9):
            if dot(outward, heading(support.angle)) < -0.8:
                gap += 2.5 if support.kind == "fixed" else symbols.SUPPORT_DEPTH
            elif support.kind == "fixed":
                gap = max(5.5, half + 3.5) if abs(dot(outward, heading(support.angle))) < 0.2 else gap
            else:
                gap += 1.0
        length = symbols.ARROW - 3 * (force.role == "reaction")
        near, far = add(at, outward, gap), add(at, outward, gap + length)
        symbols.force(
            self.paper, *((near, far) if side > 0 else (far, near)), double=isinstance(force, Torque)
        )
        if self.is_linear and not crosswise:
            inside = self.body.blocks(force.at, outward)
            self._label(1, force, add(between(near, far), _UP, half * inside), _UP)
        else:
            self._label(1, force, far, outward)

    def _is_cramped(self, force: Force | Torque) -> bool:
        """Whether an arrow along the axis would run into a wheel or the next arrow."""
        others = (item for item in self.items if isinstance(item, Force | Torque) and item is not force)
        gaps = (
            dot(add(self.place(other.at), self.place(force.at), -1), heading(force.angle)) for other in others
        )
        return bool(self._wheel_radius(force.at)) or any(0 < gap < symbols.ARROW + 2 for gap in gaps)

    def _on_a_stalk(self, force: Force | Torque, clearance: float) -> None:
        foot, way = add(self.place(force.at), _UP, clearance), heading(force.angle)
        tops = (add(foot, _UP, rise) for rise in (4, 14, 24))
        top = next((t for t in tops if self.paper.space.is_free(int(t[0]) - 9, int(t[1]) - 1, 18, 2)), foot)
        self.paper.line([foot, top], THIN)
        symbols.force(self.paper, add(top, way, -4), add(top, way, 7), double=isinstance(force, Torque))
        self._label(1, force, top, _UP)

    def _couple(self, couple: Couple) -> None:
        """It bulges to the side where it meets the least ink."""
        at, outward = self.place(couple.at), self.body.outward(couple.at)
        loads = (points_of(load) for load in of_type(self.items, Spread))
        is_loaded = self.is_linear and any(geometry.distance_to(couple.at, line) < 1e-9 for line in loads)
        radius = symbols.COUPLE_RADIUS + self._half_thickness(couple.at)
        radius += 5 if is_loaded else 2 * (couple.role == "reaction")

        def crowding(way: Point) -> float:
            cells = geometry.grid_walk(symbols.arc(at, way, radius))
            return sum(not self.paper.space.is_free(*cell) for cell in cells) - dot(way, outward) / 2

        side = (
            _UP if self.is_linear else min((heading(math.pi / 4 * index) for index in range(8)), key=crowding)
        )
        middle = symbols.couple(self.paper, at, couple.counter_clockwise, side, radius)
        self._label(2, couple, middle, side)

    def _spread(self, load: Spread) -> None:
        at, (right, up) = along(points_of(load), 0.5)
        push, half = heading(load.angle), self._half_thickness(at)
        side = _UP if self.is_linear else self.body.spread_side(load)
        # Arrows along a thick bar run inside it, off the axis that the forces take.
        clearance = half + 0.4 if abs(dot((right, -up), push)) <= 0.95 else 0.1 if half else 1.0
        top = symbols.spread(self.paper, load, self.place.all(points_of(load)), side, clearance)
        self._label(2, load, add(top, side, max(half - 2, 0) * (clearance < 0.4)), side)

    def _dimensions(self, sizes: Sequence[Dimension]) -> None:
        """Those on one line of the body move out together, to the first row that is free."""
        chains: dict[tuple[Point, int], list[Dimension]] = defaultdict(list)
        for size in sizes:
            start, side = self.place(size.start), self.body.dimension_side(size)
            side = _DOWN if self.is_linear else (round(side[0], 6), round(side[1], 6))
            chains[side, round(dot(start, side))].append(size)
        for (side, _), chain in chains.items():
            ends = (end for size in chain for end in (size.start, size.end))
            least = _TIER + 1 + round(max(max(self._half_thickness(e), self._wheel_radius(e)) for e in ends))
            for tier in dimension_tiers(chain, (side[1], side[0])):
                lines = [self.place.all([size.start, size.end]) for size in tier]
                offset = min(range(least, least + 32), key=lambda far: self._crowding(lines, side, far))
                for size, line in zip(tier, lines, strict=True):
                    for point, end in zip((size.start, size.end), line, strict=True):
                        clear = 1 + max(self._half_thickness(point), self._wheel_radius(point))
                        self.paper.line(
                            [add(end, side, clear), add(end, side, offset + 1.5)], THIN / 2, faint=True
                        )
                    start, end = (add(end, side, offset) for end in line)
                    middle = symbols.dimension(self.paper, start, end)
                    self.paper.label(size.label, middle, _label_side(start, end, side))
                least = offset + _TIER

    def _crowding(self, lines: Sequence[Sequence[Point]], side: Point, offset: int) -> int:
        """The ink where the dimensions and their figures would lie."""
        rows = (offset + shift for shift in ((-5, -3, -1, 1) if side[1] > 0.9 else (-2, 0, 2, 4)))
        cells = (
            c for far in rows for line in lines for c in geometry.grid_walk([add(p, side, far) for p in line])
        )
        return sum(not self.paper.space.is_free(*cell) for cell in cells) + offset // 3


def _half(member: Member) -> float:
    return 1.5 + 6.5 * member.thickness if member.thickness else 0.0


def _label_side(start: Point, end: Point, outward: Point = (-1.0, 0.0)) -> Point:
    """Above a level dimension, and outside any other."""
    side = across(towards(start, end))
    return _UP if abs(side[1]) > 0.9 else side if dot(side, outward) > 0 else opposite(side)
