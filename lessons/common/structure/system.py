"""A determinate system under symbolic loads: its unknowns, its equations and its cuts."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

from lessons.common.statics.actions import TINY, X_AXIS, Action, Couple, Distributed, Force
from lessons.common.statics.arcs import ArcCut
from lessons.common.statics.cuts import Cut, StraightCut
from lessons.common.statics.reactions import Balance, Unknown, about_point, whole_body
from lessons.common.statics.resultants import part_of
from lessons.common.structure import texts
from lessons.common.structure.model import Bar, Loads, Model, Removed, Spread
from lessons.common.structure.skeleton import Body, Link, Piece, Skeleton, Vertex
from lessons.formula.parts import Source
from lessons.formula.tree import Expr, is_zero
from lessons.text import Phrase
from lessons.units import quantity
from lessons.worksheet.step import Origin
from solvers.planar.model import Point, direction
from solvers.planar.sections import Component
from solvers.planar.statics import InnerForce, Release


class System:
    """The structure itself if it is determinate, else a primary system."""

    def __init__(self, model: Model, removed: Sequence[Removed] = ()) -> None:
        self.model = model
        self.removed = removed
        self.releases = [own.release for own in removed]
        self.primary = model.statics.primary(self.releases)
        self.components: tuple[Component, ...] = ("Q", "M") if model.is_beam else ("N", "Q", "M")
        self.skeleton = Skeleton(model.structure, self.releases, len(self.components))


def line_of(bar: Bar, t: float, component: Component) -> tuple[float | None, int]:
    """How a positive inner force acts on the part behind the section: its angle, or a couple's sense."""
    x, y = bar.path.tangent(t)
    return (None, bar.sign) if component == "M" else (math.atan2(y, x) - math.pi / 2 * (component == "Q"), 1)


def place_of(model: Model, inner: InnerForce) -> Phrase:
    bar, node = model.bars[inner.member], model.node_under(inner)
    name = model.name_of(node) if node else None
    if name or model.is_beam:
        return name or quantity(bar.span.start + inner.t, "m")
    run = quantity(inner.t, "m" if bar.path.center is None else "deg")
    return texts.DISTANCE_FROM(distance=run, end=bar.ends[0])


def _acting(source: Source, size: Expr, at: Point, angle: float | None, sense: int) -> Force | Couple:
    if angle is None:
        return Couple(source, size, at, sense)
    return Force(source, size, at, angle + math.pi * (sense < 0))


class Loading:
    """`values` are what the removed constraints carry. `adapt` renames or drops the unknown of a release."""

    def __init__(
        self,
        system: System,
        loads: Loads,
        values: Sequence[tuple[Source, Expr]] = (),
        adapt: Callable[[Release, Unknown], Unknown | None] = lambda _, unknown: unknown,
    ) -> None:
        self.system, self.model, self.skeleton = system, system.model, system.skeleton
        self._loads, self._values = loads, values
        self._known: dict[Vertex, list[Force | Couple]] = defaultdict(list)
        self._unknown: dict[Vertex, list[Unknown]] = defaultdict(list)
        self.unknowns: list[Unknown] = []
        for node, action in loads.at_nodes:
            self._known[node].append(action)
        for reaction in self.model.reactions:
            node = self.model.places[reaction.support]
            if unknown := adapt(reaction.id, reaction):
                self.unknowns.append(unknown)
                self._unknown[node].append(unknown)
            elif reaction.id in system.releases:
                index = system.releases.index(reaction.id)
                self._known[node] += self._carried(index, reaction.at, reaction.angle, 1)
        for number, link in enumerate(self.skeleton.opened, 1):
            for component in system.components:
                self._open(link, component, number, adapt)

    def _carried(self, index: int | None, at: Point, angle: float | None, sense: int) -> list[Force | Couple]:
        if index is None or is_zero(self._values[index][1]):
            return []
        return [_acting(*self._values[index], at, angle, sense * self.system.removed[index].sense)]

    def _face(self, link: Link, component: Component, on_piece: bool) -> tuple[Point, float | None, int]:
        bar = self.model.bars[link.piece.member]
        angle, sense = line_of(bar, link.t, component)
        return bar.path.point(link.t), angle, sense if on_piece == bool(link.side) else -sense

    def _open(
        self,
        link: Link,
        component: Component,
        number: int,
        adapt: Callable[[Release, Unknown], Unknown | None],
    ) -> None:
        faces: list[tuple[Vertex, bool]] = [(link, True), (self.skeleton.node[link], False)]
        freed = self.skeleton.freed[link]
        if component in freed:
            for vertex, on_piece in faces:
                self._known[vertex] += self._carried(freed[component], *self._face(link, component, on_piece))
            return
        inner, bar = InnerForce(link.piece.member, link.t, component), self.model.bars[link.piece.member]
        prompt = texts.AT_OPENING(force=component, member=bar.source.name, place=place_of(self.model, inner))
        unknown = adapt(inner, Unknown(f"{component}_cut{number}", bar.source.id, (0.0, 0.0), None, prompt))
        assert unknown is not None
        for vertex, on_piece in faces:
            at, angle, sense = self._face(link, component, on_piece)
            turned = angle if angle is None else angle + math.pi * (sense < 0)
            self._unknown[vertex].append(replace(unknown, at=at, angle=turned, sense=sense))
        self.unknowns.append(self._unknown[link][-1])

    def _stretch(self, spread: Spread, piece: Piece) -> tuple[float, float]:
        """The shares of the load's length at the piece's start and end."""
        (first, last), extent = spread.members[piece.member], self.model.bars[piece.member].path.extent
        return first + (last - first) * piece.start / extent, first + (last - first) * piece.end / extent

    def _stretches(self, spread: Spread, body: Body) -> list[tuple[float, float]]:
        merged: list[tuple[float, float]] = []
        own = (
            sorted(self._stretch(spread, piece)) for piece in body.pieces if piece.member in spread.members
        )
        for first, last in sorted(own):
            touching = merged and abs(merged[-1][1] - first) < TINY
            merged.append((merged.pop()[0] if touching else first, last))
        return merged

    def _held(self, body: Body) -> list[Unknown]:
        """A body with both faces of an opened loop feels neither."""
        found = [unknown for vertex in body.vertices for unknown in self._unknown.get(vertex, ())]
        names = [unknown.id for unknown in found]
        return [unknown for unknown in found if names.count(unknown.id) == 1 and not unknown.idle]

    def _concentrated(self, body: Body) -> list[Action]:
        found = [action for vertex in body.vertices for action in self._known.get(vertex, ())]
        sources = [action.source for action in found]
        return [action for action in found if sources.count(action.source) == 1]

    def _on(self, body: Body) -> list[Action]:
        parts = (part_of(s.load, *ends) for s in self._loads.spread for ends in self._stretches(s, body))
        return [*self._concentrated(body), *parts]

    def balances(self) -> list[Balance]:
        """Of the whole, of the sides of each hinge or released section, and of parts that are cut apart."""
        parts = self.skeleton.parts()
        whole = Body([v for part in parts for v in part.vertices], [p for part in parts for p in part.pieces])
        own = whole_body(self._held(whole), self._on(whole))
        if len({u.support for u in self._held(whole) if u.id not in self.system.releases}) == 1:
            own.sort(key=lambda balance: balance.axis is None)
        further = [balance for link in self.skeleton.freed for balance in self._of_link(link)]
        if len(parts) > 1:
            further += [b for number, part in enumerate(parts, 1) for b in self._of_part(part, number)]
        return own + [balance for balance in further if balance.coefficients]

    def _of_part(self, body: Body, number: int) -> Iterator[Balance]:
        held = [replace(u, support=self._pivot_name(u)) for u in self._held(body)]
        names = ", ".join(name for name, node in self.model.places.items() if node in body.vertices)
        for balance in whole_body(held, self._on(body), (), f"_part{number}"):
            if not (self.model.is_beam and balance.axis == X_AXIS):
                yield replace(balance, prompt=texts.FOR_PART(points=names, equation=balance.prompt))

    def _pivot_name(self, unknown: Unknown) -> str:
        return unknown.support if unknown.support in self.model.places else unknown.id.split("_")[1]

    def _of_link(self, link: Link) -> Iterator[Balance]:
        if link in self.skeleton.opened:
            return
        bar = self.model.bars[link.piece.member]
        for component, index in self.skeleton.freed[link].items():
            name = self.model.name_of(self.skeleton.node[link])
            place = place_of(self.model, InnerForce(bar.index, link.t, component))
            for on_piece in (True,) if index is None else (True, False):
                body = self.skeleton.within(link) if on_piece else self.skeleton.beyond(link)
                at, angle, sense = self._face(link, component, on_piece)
                held, loads = self._held(body), [*self._on(body), *self._carried(index, at, angle, sense)]
                behind = on_piece == bool(link.side)
                if self.model.is_beam:
                    suffix = "_left" if behind else "_right"
                    side = texts.LEFT_PART if behind else texts.RIGHT_PART
                elif index is None:
                    suffix, side = f"_{bar.number}", texts.PART_WITH(member=bar.source.name)
                else:
                    suffix = "_behind" if behind else "_ahead"
                    side = (texts.PART_BEHIND if behind else texts.PART_AHEAD)(member=bar.name)
                point = name if name and index is None else f"X{(index or 0) + 1}"
                if angle is None:
                    balance = about_point(point, at, held, loads, [u.at for u in held], suffix)
                    prompt = texts.ABOUT_HINGE(place=place, side=side)
                    yield replace(balance, prompt=prompt, marks=(name or bar.source.id,))
                else:
                    ids = f"sum_{component}_{point}{suffix}", f"Σ{component}_{point}{suffix}"
                    prompt = texts.ALONG_RELEASE(force=component, place=place, side=side)
                    yield Balance(*ids, prompt, held, loads, direction(angle), marks=(bar.source.id,))

    def cuts(self, bar: Bar, first: Origin | None = None) -> dict[Origin, Cut]:
        """From either end: `first`, else a side with no unknowns, else the one with fewer terms."""
        ranked = []
        for origin in bar.span.origins[:2]:
            links = (Link(piece, int(origin.sense < 0)) for piece in self.skeleton.pieces[bar.index])
            ranked.append(
                (*min((self._cut(bar, origin, link) for link in links), key=lambda c: c[0]), origin)
            )
        return {
            origin: cut for _, cut, origin in sorted(ranked, key=lambda entry: (entry[2] != first, entry[0]))
        }

    def _cut(self, bar: Bar, origin: Origin, link: Link) -> tuple[tuple[bool, int], Cut]:
        body = self.skeleton.beyond(link)
        held = [unknown.action for unknown in self._held(body)]
        kept: list[Action] = [*held, *self._concentrated(body)]
        crossed: list[Distributed] = []
        for spread in self._loads.spread:
            stretches = self._stretches(spread, body)
            if bar.index in spread.members:
                near, far = self._stretch(spread, link.piece)[:: origin.sense]
                ahead = far > near
                for ends in [ends for ends in stretches if abs(ends[ahead] - near) < TINY]:
                    stretches.remove(ends)
                    near = ends[not ahead]
                crossed.append(part_of(spread.load, *((near, 1.0) if ahead else (0.0, near))))
            kept += [part_of(spread.load, *ends) for ends in stretches]
        past = self.skeleton.vertex(link.opposite)
        discarded = [] if past in body.vertices else self._known.get(past, [])
        t = origin.at - bar.span.start
        x, y = bar.path.tangent(t)
        fields = bar.path.point(t), (x * origin.sense, y * origin.sense), bar.sign * origin.sense
        cut = (
            StraightCut(*fields, kept, crossed, discarded)
            if bar.path.center is None
            else ArcCut(*fields, kept, crossed, discarded, center=bar.path.center)
        )
        return (bool(held), len(kept)), cut
