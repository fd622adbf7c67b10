"""The figures of a beam or a frame beyond its own scheme: states, products of diagrams, the deflected shape."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import partial

from lessons import figures
from lessons.common.diagrams import expression_diagram, on_stretched_side
from lessons.common.statics.actions import Force
from lessons.common.structure import texts
from lessons.common.structure.deflected import deflected
from lessons.common.structure.drawing import (
    Lazy,
    arrow,
    frame_size,
    laid_off,
    reaction_item,
)
from lessons.common.structure.model import Bar, Model
from lessons.common.structure.states import Case, Moments
from lessons.common.structure.stiffness import Stiffness
from lessons.common.structure.system import System, line_of
from lessons.figures import (
    Diagram,
    Dot,
    Figure,
    Hinge,
    Item,
    Role,
    Scheme,
    Stack,
    Support,
)
from lessons.formula.symbols import pretty
from lessons.formula.tree import is_zero
from lessons.text import Phrase, Text, in_both, joined
from lessons.worksheet.sheet import View
from solvers.planar.statics import InnerForce

PRODUCT, EQUIVALENT = "product", "equivalent"
_GAP = 0.04


@dataclass
class Gallery:
    """Filled as the worksheet is built. `body` are the members and their names, `extras` the dimensions."""

    model: Model
    body: Sequence[Item]
    supports: Sequence[Support]
    loads: Sequence[Item]
    extras: Sequence[Item] = ()
    products: dict[str, tuple[Moments, Moments, Bar]] = field(default_factory=dict)
    """By step id."""
    equivalent: System | None = None
    _states: dict[str, tuple[System, Case, Moments]] = field(default_factory=dict)
    _deflection: tuple[Moments, Stiffness, Sequence[str]] | None = None

    def show_state(self, system: System, case: Case, moments: Moments) -> None:
        self._states[case.figure] = system, case, moments

    def show_deflection(self, moments: Moments, stiffness: Stiffness, answers: Sequence[str]) -> None:
        self._deflection = moments, stiffness, answers

    def scheme(self, view: View, title: Text, more: Sequence[Item] = ()) -> Scheme:
        """The problem's own, with `more`; while a step of another state is open, that state's."""
        step = view.values.sheet.by_id.get(view.current or "")
        shown = step.figure if step else None
        if shown in self._states:
            system, case, _ = self._states[shown]
            return self._scheme("scheme", case.title, [*self._state_items(view, system, case), *more])
        items = [*self.body, *self.extras, *self.supports, *self.loads, *more]
        return self._scheme("scheme", title, [*items, *self._reactions(view, "")])

    def figures(self, view: View) -> Iterator[Figure]:
        if self.equivalent:
            yield self._scheme(
                EQUIVALENT, texts.EQUIVALENT_SYSTEM, Lazy(partial(self._equivalent_items, view))
            )
        for system, case, moments in self._states.values():
            yield from self._state_figures(view, system, case, moments)
        if self.products:
            first, second, bar = self.products.get(view.current or "") or next(iter(self.products.values()))
            pair = Lazy(lambda: (self._factor(view, own, bar) for own in (first, second)))
            start, end = bar.ends
            title = texts.PRODUCT if self.model.is_beam else texts.PRODUCT_ALONG(start=start, end=end)
            yield Stack(PRODUCT, title, pair)
        if self._deflection and view.knows(*self._deflection[2]):
            moments, stiffness, _ = self._deflection
            yield deflected(moments, stiffness, self.supports, view.values.sheet.notation.inertia)

    def printed(self, *tags: str) -> list[str]:
        """The figures of these states, for a stage to list."""
        suffixes = ("-scheme", "") if self.model.is_beam else ("",)
        return [f"state-{tag}{suffix}" for tag in tags for suffix in suffixes]

    def _state_figures(self, view: View, system: System, case: Case, moments: Moments) -> Iterator[Figure]:
        """In the walk the main scheme shows what loads the state; on paper its own figures must."""
        title = texts.STATE_DIAGRAM(state=case.title, symbol=moments.symbol)
        diagram = self.diagram(view, case.figure, title, moments.prefix, moments.symbol)
        loading = Lazy(partial(self._state_items, view, system, case))
        if view.current is not None:
            yield diagram
        elif isinstance(diagram, Scheme):
            marks = Lazy(
                lambda: (
                    replace(item, label="") if isinstance(item, Support) else item
                    for item in loading
                    if item.role == "load" or isinstance(item, Support)
                )
            )
            yield replace(diagram, items=Lazy(lambda: (*diagram.items, *marks)))
        else:
            yield from (self._scheme(f"{case.figure}-scheme", case.title, loading), diagram)

    def _scheme(self, figure_id: str, title: Text, items: Sequence[Item]) -> Scheme:
        span = (0.0, self.model.bars[-1].span.end) if self.model.is_beam else None
        return Scheme(figure_id, title, items, span)

    def _reactions(self, view: View, suffix: str) -> Iterator[Item]:
        for own in self.model.reactions:
            yield from reaction_item(view, own.id + suffix, own.at, own.angle)

    def _system_items(self, system: System) -> Iterator[Item]:
        """The members, with what is left of the supports and with the hinges and cuts that were put in."""
        yield from self.body
        yield from self.extras if self.model.is_beam else ()
        for support in self.supports:
            own = [r for r in self.model.reactions if r.support == support.id]
            left = [r.angle for r in own if r.id not in system.releases]
            # What only holds a beam lengthwise is left out if another support does that too.
            if len(self.model.lengthwise) > 1 and not any(left):
                left = [angle for angle in left if angle is None]
            forces = [angle for angle in left if angle is not None]
            if len(left) == len(own):
                yield support
            elif len(forces) == 2:
                yield replace(support, kind="pin", angle=math.pi / 2 if self.model.is_beam else support.angle)
            elif forces:
                is_in_line = abs(math.sin(support.angle - forces[0])) < 1e-9
                yield replace(support, kind="roller", angle=support.angle if is_in_line else forces[0])
            else:
                yield Dot(support.at, visible=False, id=support.id, label=support.label)
            if None in left and len(left) < len(own):
                yield arrow(support.at, None, 1, "", pretty(own[-1].id), "guide")
        places: dict[tuple[int, float], str] = {}
        for inner in system.releases:
            if isinstance(inner, InnerForce):
                places[inner.member, inner.t] = places.get((inner.member, inner.t), "") + inner.component
        for (member, t), components in places.items():
            path = self.model.bars[member].path
            x, y = path.tangent(t)
            yield Hinge(path.point(t)) if components == "M" else figures.Cut(path.point(t), math.atan2(y, x))

    def _redundant(self, system: System, index: int, label: Phrase, role: Role) -> Iterator[Item]:
        """An inner force is a pair, drawn a little apart so that each lies on its own side."""
        removed, item_id = system.removed[index], f"X_{index + 1}"
        inner = removed.release
        if not isinstance(inner, InnerForce):
            reaction = next(own for own in self.model.reactions if own.id == inner)
            yield arrow(reaction.at, reaction.angle, removed.sense, item_id, label, role)
            return
        bar, gap = self.model.bars[inner.member], _GAP * frame_size(self.model)
        angle, sense = line_of(bar, inner.t, inner.component)
        for side in (-1, 1):
            at = bar.path.point(inner.t + side * gap / bar.path.metric)
            yield arrow(at, angle, -side * sense * removed.sense, item_id, label if side < 0 else "", role)

    def _equivalent_items(self, view: View) -> Iterator[Item]:
        assert self.equivalent is not None
        if not view.knows("primary"):
            yield from (*self.body, *self.supports, *self.loads)
            return
        yield from self._system_items(self.equivalent)
        yield from self.loads
        for index in range(len(self.equivalent.removed)):
            yield from self._redundant(self.equivalent, index, pretty(f"X_{index + 1}"), "reaction")

    def _state_items(self, view: View, system: System, case: Case) -> Iterator[Item]:
        reactions = list(self._reactions(view, f"_{case.tag}"))
        turned = [own.at for own in reactions if isinstance(own, figures.Couple)]
        # A reaction's couple stands in for the one that marks what is left of a clamp.
        items = self._system_items(system)
        yield from (own for own in items if not (isinstance(own, figures.Couple) and own.at in turned))
        if case.loads is self.model.loads:
            yield from self.loads
        else:
            for _, own in case.loads.at_nodes:
                angle, sense = (own.angle, 1.0) if isinstance(own, Force) else (None, own.sense)
                yield arrow(own.at, angle, sense, own.source.id, own.source.name, "load")
        for index, (source, value) in enumerate(case.values):
            if not is_zero(value):
                yield from self._redundant(system, index, source.name, "load")
        yield from reactions

    def _factor(self, view: View, moments: Moments, bar: Bar) -> Diagram:
        """A beam's is drawn whole, so that it lines up with the scheme."""
        if not self.model.is_beam:
            return self.flat(view, moments.step(bar), moments.symbol)
        title = texts.FLAT(symbol=moments.symbol)
        whole = self.diagram(view, moments.prefix, title, moments.prefix, moments.symbol)
        assert isinstance(whole, Diagram)
        return whole

    def flat(self, view: View, step_id: str, symbol: str) -> Diagram:
        """One member's diagram, from its start on the left."""
        title = texts.FLAT(symbol=view.values.sheet.symbol(step_id))
        return self._along_x(view, symbol, title, [step_id], step_id)

    def _along_x(
        self, view: View, symbol: str, title: Text, step_ids: Sequence[str], figure_id: str
    ) -> Diagram:
        flipped = symbol.startswith("M") and on_stretched_side(view)
        return expression_diagram(view, symbol, title, step_ids, diagram_id=figure_id, flipped=flipped)

    def diagram(self, view: View, figure_id: str, title: Text, prefix: str, symbol: str) -> Figure:
        """Of the steps `<prefix>_<member>`: under a beam, or laid off along a frame's members."""
        step_ids = [f"{prefix}_{bar.number}" for bar in self.model.bars]
        if self.model.is_beam:
            # Nobody is asked to write out a zero, so that stretch counts as done.
            unasked = (name for name in step_ids if view.values.sheet.by_id[name].optional)
            seen = replace(view, done=view.done.union(unasked)) if view.done.intersection(step_ids) else view
            return self._along_x(seen, symbol, title, step_ids, figure_id)
        # Ordinates laid off along members are bare numbers, so the title names their unit.
        unit = view.values.sheet.by_id[step_ids[0]].unit
        title = joined([title, in_both(unit.of)], ", ") if unit.of("en") else title
        return Scheme(figure_id, title, Lazy(partial(self._laid_off, view, step_ids, symbol)))

    def _laid_off(self, view: View, step_ids: Sequence[str], symbol: str) -> Iterator[Item]:
        curves = []
        for bar, step_id in zip(self.model.bars, step_ids, strict=True):
            flat = self.flat(view, step_id, symbol)
            labels = [(ordinate.at, ordinate.value) for ordinate in flat.ordinates]
            curves += [(bar, piece.curve, labels, piece.wrong) for piece in flat.pieces]
        yield from (replace(item, label="") for item in self.body if isinstance(item, figures.Member | Hinge))
        for node in (*self.body, *self.supports):
            if isinstance(node, Dot | Hinge | Support):
                yield Dot(node.at, isinstance(node, Dot) and node.visible, label=node.label, role="guide")
        yield from laid_off(
            self.model, curves, flat.unit, -1 if flat.flipped else 1, not symbol.startswith("M")
        )
