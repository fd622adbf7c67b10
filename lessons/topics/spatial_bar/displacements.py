"""Displacements of a node by Mohr's integral, with bending in two planes and torsion."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

from lessons.common.mohr import mistakes as mohr
from lessons.common.mohr import skills
from lessons.formula.parts import Part, Slip, Source
from lessons.formula.tree import ZERO, Expr, Num, Sym, total
from lessons.topics.spatial_bar import displacement_texts as texts
from lessons.topics.spatial_bar import mistakes
from lessons.topics.spatial_bar.cuts import Loading, span_of
from lessons.topics.spatial_bar.internal import at, axes_note, sign_group
from lessons.topics.spatial_bar.layout import AXES, Layout, Leg, axis_name, vector
from lessons.topics.spatial_bar.properties import Section
from lessons.topics.spatial_bar.schema import SpatialProblem
from lessons.units import quantity
from lessons.worksheet.builder import Builder
from lessons.worksheet.step import Sense
from solvers.scalar import sqrt
from solvers.spatial import MOMENTS, Component, Load, Vector, dot, positive_axis

UNIT_FORCE = Source("unit-force", texts.THE_UNIT_FORCE)
E, G = Sym("E"), Sym("G")
_SENSES: dict[tuple[float, float], Sense] = {(1, 0): "right", (-1, 0): "left", (0, 1): "up", (0, -1): "down"}
"""By the Y and Z of a direction, as it is drawn."""


@dataclass(frozen=True)
class Probe:
    """One component of a displacement, and the unit force that finds it."""

    id: str
    node: int
    direction: Vector

    def loading(self, real: Loading) -> Loading:
        return replace(real, loads={UNIT_FORCE: [Load("force", Num(1), self.direction, self.node)]})

    def moment_id(self, leg: Leg, component: Component) -> str:
        return leg.step(component, self.id)

    def term_id(self, leg: Leg, component: Component) -> str:
        return f"{self.id}_{leg.step(component)}"


def probes_of(problem: SpatialProblem, layout: Layout) -> dict[str, list[Probe]]:
    """By the name of each `find`. A total reuses the components that are asked for by name."""
    nodes = [layout.node(find.at, ("find", index, "at")) for index, find in enumerate(problem.find)]
    asked = list(zip(problem.find, nodes, strict=True))
    named = [Probe(find.name, node, vector(find.dir)) for find, node in asked if find.dir != "total"]
    found = {probe.id: [probe] for probe in named}
    for find, node in asked:
        if find.dir == "total":
            found[find.name] = [
                next(
                    (probe for probe in named if probe.node == node and dot(probe.direction, axis)),
                    Probe(f"{find.name}_{letter}", node, axis),
                )
                for letter, axis in AXES.items()
            ]
    return found


def carries(layout: Layout, leg: Leg, component: Component) -> bool:
    def size(index: int, name: Component) -> float:
        return math.hypot(*layout.curves[index][name].coef)

    scale = max(size(other.index, name) for other in layout.legs for name in MOMENTS)
    return size(leg.index, component) > 1e-9 * scale


def products(layout: Layout, loading: Loading, probe: Probe) -> list[tuple[Leg, Component]]:
    """Where both the loads and the unit force give a moment, from the free end."""
    unit = probe.loading(loading)
    pairs = ((leg, component) for leg in reversed(layout.legs) for component in MOMENTS)
    return [pair for pair in pairs if unit.acts(*pair) and carries(layout, *pair)]


def add_displacements(
    sheet: Builder,
    layout: Layout,
    loading: Loading,
    finds: Mapping[str, list[Probe]],
    sections: Mapping[int, Section],
) -> None:
    done: set[Probe] = set()
    for name, probes in finds.items():
        for probe in probes:
            if probe not in done:
                done.add(probe)
                _add_component(sheet, layout, loading, probe, sections, None if probe.id == name else name)
        node = layout.nodes[probes[0].node]
        if len(probes) > 1:
            _add_total(sheet, name, node, [Sym(probe.id) for probe in probes])
            for probe, (letter, axis) in zip(probes, AXES.items(), strict=True):
                if dot(probe.direction, axis) > 0:
                    sheet.amend(probe.id, aliases=(f"{name}_{letter}",))
        size = quantity(sheet.value(Sym(name)), "mm")
        said = texts.MOVES_IN_ALL if len(probes) > 1 else texts.MOVES(axis=axis_name(probes[0].direction))
        sheet.sheet.conclusions.append(said(node=node, size=size))


def _add_total(sheet: Builder, name: str, node: str, parts: list[Expr]) -> None:
    added = [Slip(mistakes.COMPONENTS_ADDED, total(each)) for each in (parts, map(abs, parts))]
    sheet.number(
        name,
        "mm",
        Part(sqrt(total(part**2 for part in parts)), added),
        skill=skills.MOHR_INTEGRAL,
        prompt=texts.TOTAL_DISPLACEMENT(node=node),
        idea=texts.TOTAL_IDEA,
        marks=(node,),
    )


def _add_component(
    sheet: Builder,
    layout: Layout,
    loading: Loading,
    probe: Probe,
    sections: Mapping[int, Section],
    leads_to: str | None,
) -> None:
    unit, pairs = probe.loading(loading), products(layout, loading, probe)
    wording = {"node": layout.nodes[probe.node], "axis": axis_name(probe.direction)}
    terms = []
    for leg in reversed(layout.legs[: probe.node]):
        for component in MOMENTS:
            needed = (leg, component) in pairs
            sheet.expression(
                probe.moment_id(leg, component),
                "m",
                span_of(leg),
                *unit.routes(leg, component),
                skill=skills.UNIT_LOAD,
                prompt=texts.UNIT_MOMENT(segment=leg.name, force=component[1], origin=leg.end, **wording),
                idea=texts.UNIT_MOMENT_IDEA,
                symbol=leg.step(f"M̄{component[1]}") + wording["axis"][1],
                note=axes_note(leg),
                marks=(leg.id, UNIT_FORCE.id),
                sign_group=sign_group(leg, component),
                leads_to=probe.id,
                optional=not needed,
            )
            if needed:
                share = sheet.number(
                    probe.term_id(leg, component),
                    "mm",
                    _integral(sheet, loading, probe, sections[leg.index], component),
                    skill=skills.MOHR_INTEGRAL,
                    prompt=texts.MOHR_TERM(segment=leg.name, force=component, **wording),
                    idea=texts.TORSION_TERM_IDEA if component == "Mk" else texts.BENDING_TERM_IDEA,
                    marks=(leg.id,),
                    figure=f"product-{probe.term_id(leg, component)}",
                    leads_to=probe.id,
                )
                slips = [Slip(mohr.SEGMENT_LEFT_OUT, ZERO), Slip(mohr.PRODUCT_SIGN, -share)]
                terms.append(
                    Part(share, slips, Source(leg.id, texts.SHARE_OF(force=component, segment=leg.name)))
                )
    sheet.number(
        probe.id,
        "mm",
        total(terms),
        skill=skills.MOHR_INTEGRAL,
        prompt=texts.DISPLACEMENT(**wording),
        idea=texts.DISPLACEMENT_IDEA,
        positive=_SENSES.get((dot(probe.direction, AXES["Y"]), dot(probe.direction, AXES["Z"]))),
        marks=(wording["node"],),
        leads_to=leads_to,
    )


def _integral(sheet: Builder, loading: Loading, probe: Probe, section: Section, component: Component) -> Expr:
    """By Vereshchagin's rule. The unit diagram is always straight, so it gives the ordinates."""
    leg = section.leg
    source = Source(leg.id, leg.name)
    figures = list(_figures(sheet, loading, leg, component))

    def ordinate(share: float) -> Expr:
        return at(probe.moment_id(leg, component), share * leg.length)

    terms = []
    for area, share in figures:
        slips = [Slip(mohr.FIGURE_LEFT_OUT, ZERO)] if len(figures) > 1 else []
        if share != 0.5:
            slips += [
                Slip(mohr.THIRDS_SWAPPED, area * ordinate(1 - share)),
                Slip(mohr.WRONG_CENTROID, area * ordinate(0.5)),
                Slip(mohr.WRONG_AREA, 2 * area * ordinate(share)),
            ]
        terms.append(Part(area * ordinate(share), slips, source))
    inertia = section.inertia(component, asked=True)
    if component == "Mk":
        wrong = [Slip(mistakes.MODULI_SWAPPED, E * inertia)]
    else:
        other = section.inertia("My" if component == "Mx" else "Mx", asked=False)
        wrong = [Slip(mistakes.MODULI_SWAPPED, G * inertia), Slip(mistakes.OTHER_AXIS, E * other)]
    return total(terms) / Part((G if component == "Mk" else E) * inertia, wrong, source)


def _figures(
    sheet: Builder, loading: Loading, leg: Leg, component: Component
) -> Iterator[tuple[Expr, float]]:
    """The simple figures of a diagram: each area, and where its centroid lies as a share of the length."""
    length = loading.bar.lengths[leg.index]
    start, end = (Sym(leg.step(component, side)) for side in ("start", "end"))
    if not sheet.value(start - end):
        triangles = [(start * length, 0.5)]
    else:
        triangles = [(start * length / 2, 1 / 3), (end * length / 2, 2 / 3)]
    yield from (figure for figure in triangles if sheet.value(figure[0]))
    for pieces in loading.loads.values():
        for load in pieces:
            if load.kind == "distributed" and load.node == leg.number:
                sense, _ = loading.bar.arm(load, leg.index, length, positive_axis(leg.direction, component))
                if sense:
                    yield -sense * load.size * length**3 / 12, 0.5
