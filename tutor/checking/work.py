"""The student's answers so far, and the worlds in which a new answer can be right."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations
from weakref import WeakKeyDictionary

from lessons.formula.parts import PI_SHORTCUT, Part, Shortcut
from lessons.formula.tree import Pi
from lessons.worksheet.sheet import Worksheet
from lessons.worksheet.step import Origin, Route, Step
from lessons.worksheet.values import Known, Values
from tutor.checking.results import Carried, Entry, Equation

_SHORTCUTS: WeakKeyDictionary[Step, frozenset[Shortcut]] = WeakKeyDictionary()


def _own_shortcuts(step: Step) -> frozenset[Shortcut]:
    if step not in _SHORTCUTS:
        found: set[Shortcut] = set()
        for node in (node for route in step.routes[:1] for node in route.formula.walk()):
            found.update(
                node.shortcuts if isinstance(node, Part) else [PI_SHORTCUT] if isinstance(node, Pi) else []
            )
        _SHORTCUTS[step] = frozenset(found)
    return _SHORTCUTS[step]


def _known(carried: Mapping[str, Carried | None]) -> Known:
    return {name: own for name, own in carried.items() if own is not None and not isinstance(own, Equation)}


def inputs(step: Step) -> set[str]:
    """What it rests on directly, by any route."""
    return set(step.depends).union(*(route.names for route in step.routes))


@dataclass(frozen=True)
class World:
    values: Values
    shortcuts: tuple[Shortcut, ...] = ()


class Work:
    """`entries` are those that bear on `step`: its own earlier answer is left out."""

    def __init__(self, sheet: Worksheet, entries: Mapping[str, Entry], step: Step | None = None) -> None:
        self.sheet = sheet
        self.entries = {
            name: entry
            for name, entry in entries.items()
            if name in sheet.by_id and (step is None or name != step.id)
        }

    @cached_property
    def accepted(self) -> Known:
        return _known({name: entry.value for name, entry in self.entries.items() if entry.accepted})

    @cached_property
    def own(self) -> Known:
        """Wrong answers too."""
        entries = self.entries.items()
        return _known({name: entry.value if entry.own is None else entry.own for name, entry in entries})

    @cached_property
    def values(self) -> Values:
        return Values(self.sheet, self.accepted) if self.accepted else self.sheet.exact

    @cached_property
    def faults(self) -> list[str]:
        return [name for name, entry in self.entries.items() if not entry.accepted]

    def usable_routes(self, step: Step, known: Known) -> list[Route]:
        """A route through later steps counts only once the student has given them."""
        order, place = self.sheet.order, self.sheet.order[step.id]
        return [
            route
            for route in step.routes
            if route is step.routes[0]
            or all(
                order.get(name, -1) < place or name in known for name in route.names.difference(step.unknowns)
            )
        ]

    def carrying(self, known: Known) -> Iterator[Values]:
        """Steps that the student has not shown may have been worked by the first route or by another."""
        yield self.values if known is self.accepted else Values(self.sheet, known)
        if known:
            yield Values(self.sheet, known, route_of=lambda step: self.usable_routes(step, known)[-1])

    def right_worlds(self, step: Step) -> Iterator[World]:
        """The student's accepted values, then the exact ones, then both under textbook shortcuts."""
        yield from map(World, self.carrying(self.accepted))
        if self.accepted:
            yield World(self.sheet.exact)
        # An earlier expression may be written out afresh from the numbers, as hints do.
        numbers = {name: value for name, value in self.accepted.items() if not callable(value)}
        if 0 < len(numbers) < len(self.accepted):
            yield World(Values(self.sheet, numbers))
        for shortcuts in self.shortcut_sets(step):
            for known in (self.accepted, {}) if self.accepted else ({},):
                yield World(Values(self.sheet, known, shortcuts=shortcuts), shortcuts)

    def shortcut_sets(self, step: Step) -> list[tuple[Shortcut, ...]]:
        """Of the shortcuts that bear on a step: each one, each pair, and all."""
        behind = (self.sheet.by_id[name] for name in self.sheet.ancestors(step.id))
        used = _own_shortcuts(step).union(*map(_own_shortcuts, behind))
        ordered = sorted(used, key=lambda shortcut: (shortcut is PI_SHORTCUT, shortcut.id))
        return [own for count in sorted({1, 2, len(ordered)} - {0}) for own in combinations(ordered, count)]

    def open_ancestors(self, step: Step, known: Known | None = None) -> list[Step]:
        """The steps behind this one that the student has not shown, nearest first."""
        shown = self.entries if known is None else known
        found, seen = [step], {step.id}
        for current in found:
            for name in sorted(inputs(current)):
                earlier = self.sheet.order.get(name, len(self.sheet.steps)) < self.sheet.order[current.id]
                if earlier and name not in seen and name not in shown:
                    seen.add(name)
                    found.append(self.sheet.by_id[name])
        return found[1:]

    def sign_of(self, step: Step) -> int | None:
        """The sign that the student writes this step with; None while they are free to choose."""
        if step.sign_group is None:
            return 1
        for name, entry in self.entries.items():
            if entry.accepted and entry.sign and self.sheet.by_id[name].sign_group == step.sign_group:
                return entry.sign
        return None

    def origin_in(self, step_id: str | None) -> Origin | None:
        entry = self.entries.get(step_id or "")
        return entry.origin if entry and entry.result.verdict != "wrong" else None

    def neighbours(self, step: Step) -> Iterator[tuple[Step, Origin]]:
        """The other expressions of its segment, with the origin that the student used in each."""
        for name in reversed(self.entries):
            other, origin = self.sheet.by_id[name], self.origin_in(name)
            if origin and other.span == step.span and other.stage == step.stage:
                yield other, origin

    def origins(self, step: Step) -> list[Origin]:
        """Its origins, the one that the student has been using first."""
        span = self.sheet.span_of(step)
        assert span is not None
        here = (
            [origin for _, origin in self.neighbours(step)]
            if step.span
            else [self.origin_in(step.measured_like)]
        )
        habit = next(filter(None, map(self.origin_in, reversed(self.entries))), None)
        return sorted(span.origins, key=lambda o: (o not in here[:1], habit is None or o.name != habit.name))
