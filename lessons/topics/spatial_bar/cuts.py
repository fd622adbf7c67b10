"""The method of sections in symbols: each internal force as a sum of the loads on the free side."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from lessons.common.statics import mistakes as statics
from lessons.common.statics.actions import both_signs, signed_term
from lessons.formula.parts import Part, Slip, Source
from lessons.formula.tree import Expr, Sym, is_zero, total
from lessons.topics.spatial_bar import mistakes, texts
from lessons.topics.spatial_bar.layout import Layout, Leg
from lessons.units import unit
from lessons.worksheet.builder import Builder
from lessons.worksheet.step import Origin, Route, Span
from solvers.spatial import FORCES, MOMENTS, BrokenBar, Component, Load, positive_axis

Z = Sym("z")
LOAD_UNITS = {"force": "kN", "couple": "kN*m", "distributed": "kN/m"}
_OTHER_AXIS: dict[Component, Component] = {"Qx": "Qy", "Qy": "Qx", "Mx": "My", "My": "Mx"}


def span_of(leg: Leg) -> Span:
    """z is usually measured from the node on the free side, where the arms are simplest."""
    origins = (
        Origin(leg.length, -1, texts.FROM_NODE(node=leg.end)),
        Origin(0.0, 1, texts.FROM_NODE(node=leg.start)),
    )
    return Span("z", unit("m"), 0.0, leg.length, origins, leg.number)


@dataclass(frozen=True)
class Loading:
    bar: BrokenBar[Expr]
    loads: Mapping[Source, Sequence[Load[Expr]]]
    torque_sign: int

    def routes(self, leg: Leg, component: Component) -> list[Route]:
        from_free_side, from_clamp_side = span_of(leg).origins
        return [
            Route(self.formula(leg, component, Z), from_free_side),
            Route(self.formula(leg, component, self.bar.lengths[leg.index] - Z), from_clamp_side),
        ]

    def formula(self, leg: Leg, component: Component, run: Expr) -> Expr:
        def swapped() -> list[Slip]:
            other = self._sum(leg, _OTHER_AXIS[component], run) if component in _OTHER_AXIS else None
            return [] if other is None or is_zero(other) else both_signs(mistakes.AXES_SWAPPED, other)

        return Part(total(self._term(source, leg, component, run) for source in self.loads), swapped)

    def acts(self, leg: Leg, component: Component) -> bool:
        return not is_zero(self._sum(leg, component, Z))

    def _sum(self, leg: Leg, component: Component, run: Expr) -> Expr:
        return total(self._effect(pieces, leg, component, run) for pieces in self.loads.values())

    def _sign(self, component: Component) -> int:
        return self.torque_sign if component == "Mk" else 1

    def _effect(self, pieces: Sequence[Load[Expr]], leg: Leg, component: Component, run: Expr) -> Expr:
        return total(self._sign(component) * self.bar.internal(p, leg.index, run, component) for p in pieces)

    def _term(self, source: Source, leg: Leg, component: Component, run: Expr) -> Expr:
        pieces = self.loads[source]
        value = self._effect(pieces, leg, component, run)

        def slips() -> Iterator[Slip]:
            if is_zero(value):
                yield from self._intrusions(pieces, leg, component, run)
            elif len(pieces) == 1:
                yield from self._distortions(pieces[0], value, leg, component, run)

        return signed_term(value, source, slips)

    def _intrusions(
        self, pieces: Sequence[Load[Expr]], leg: Leg, component: Component, run: Expr
    ) -> Iterator[Slip]:
        """How a load gets into a sum where it does not belong."""
        if pieces[0].node == leg.index and pieces[0].kind != "distributed":
            moved = self._effect([replace(pieces[0], node=leg.number)], leg, component, run)
            if not is_zero(moved):
                yield from both_signs(statics.DISCARDED_SIDE, moved)
        for other in FORCES if component in FORCES else MOMENTS:
            if not is_zero(elsewhere := self._effect(pieces, leg, other, run)):
                yield from both_signs(mistakes.WRONG_COMPONENT, elsewhere)

    def _distortions(
        self, load: Load[Expr], value: Expr, leg: Leg, component: Component, run: Expr
    ) -> Iterator[Slip]:
        crossed = load.kind == "distributed" and load.node == leg.number
        if load.kind == "couple":
            yield Slip(statics.COUPLE_WITH_ARM, value * run)
            return
        if load.kind == "distributed" and not (crossed and component in MOMENTS):
            point = self._effect(
                [replace(load, size=load.size / self._covered(load, leg, run))], leg, component, run
            )
            yield Slip(statics.INTENSITY_FOR_RESULTANT, point)
        if component in FORCES:
            return
        if crossed:
            yield Slip(statics.SQUARE_WITHOUT_HALF, 2 * value)
            return
        sense, _ = self.bar.arm(load, leg.index, run, positive_axis(leg.direction, component))
        force = sense * self._sign(component) * self.bar.resultant(load, leg.index, run)
        yield Slip(statics.ARM_MISSING, force)
        if load.kind == "distributed":
            whole = Load("force", self.bar.resultant(load, leg.index, run), load.direction, load.node)
            yield Slip(statics.RESULTANT_AT_END, self._effect([whole], leg, component, run))
            return
        for arm in (run, *self.bar.lengths[leg.index : load.node]):
            yield Slip(statics.WRONG_ARM, force * arm)

    def _covered(self, load: Load[Expr], leg: Leg, run: Expr) -> Expr:
        return run if load.node == leg.number else self.bar.lengths[load.node - 1]


def given_loading(sheet: Builder, layout: Layout) -> Loading:
    loads = {}
    for name, pieces in layout.loads.items():
        size = sheet.given(name, pieces[0].size, LOAD_UNITS[pieces[0].kind])
        loads[Source(name, name)] = [Load(piece.kind, size, piece.direction, piece.node) for piece in pieces]
    lengths = [
        sheet.given(f"l_{leg.name}", leg.length, "m", aliases=(f"l_{leg.end}{leg.start}", leg.step("l")))
        for leg in layout.legs
    ]
    bar = BrokenBar([leg.direction for leg in layout.legs], lengths)
    return Loading(bar, loads, 1 if sheet.notation.torque_sign == "outward" else -1)
