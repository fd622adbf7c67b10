"""Every figure of a spatial bar, for the steps done so far."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from lessons.common.diagrams import expression_diagram
from lessons.figures import Diagram, Figure, Force, Item, Scheme, Stack
from lessons.topics.spatial_bar import axonometry, contour, texts
from lessons.topics.spatial_bar.displacements import UNIT_FORCE, Probe
from lessons.topics.spatial_bar.layout import Layout, Leg, lay_out
from lessons.topics.spatial_bar.properties import Section
from lessons.topics.spatial_bar.schema import SpatialProblem
from lessons.worksheet.sheet import View
from solvers.spatial import COMPONENTS, MOMENTS


def sketch(problem: SpatialProblem) -> Scheme:
    return axonometry.scheme(lay_out(problem))


def draw(layout: Layout, sections: Sequence[Section], probes: Sequence[Probe], view: View) -> list[Figure]:
    drawn: list[Figure] = [_scheme(layout, probes, view)]
    drawn += [axonometry.diagram(layout, component, view) for component in COMPONENTS]
    for section in sections:
        drawn += _of_section(section, view)
    for probe in probes:
        drawn += _products(layout, probe, view)
    return drawn


def _scheme(layout: Layout, probes: Sequence[Probe], view: View) -> Scheme:
    """While a unit moment is written, the unit force stands in place of the loads."""
    current = view.current or ""
    for leg in layout.legs:
        if current in map(leg.step, MOMENTS):
            return axonometry.scheme(layout, [axonometry.cut(layout, leg, view, current)])
        for probe in probes:
            if current in (probe.moment_id(leg, component) for component in MOMENTS):
                at, angle = (
                    axonometry.projected(layout.positions[probe.node]),
                    axonometry.bearing(probe.direction),
                )
                extra: list[Item] = [
                    Force(at, angle, id=UNIT_FORCE.id, label="F=1", role="load"),
                    axonometry.cut(layout, leg, view, current),
                ]
                return axonometry.scheme(layout, extra, loaded=False)
    return axonometry.scheme(layout)


def _flat(view: View, leg: Leg, symbol: str, step_id: str) -> Diagram:
    return expression_diagram(view, symbol, texts.SEGMENT_DIAGRAM(force=symbol, segment=leg.name), [step_id])


def _of_section(section: Section, view: View) -> Iterator[Figure]:
    leg, steps = section.leg, view.values.sheet.by_id
    moments = [_flat(view, leg, name, leg.step(name)) for name in ("Mx", "My")]
    yield Stack(f"moments-{leg.number}", texts.MOMENTS_OF(start=leg.start, end=leg.end), moments)
    if leg.round:
        return
    yield contour.bare(section)
    if view.current in steps and view.current not in view.done and _before_second_trial(section, view):
        section = replace(section, trial="")
    for stem in ("sigma", "tau"):
        if section.step(stem, "I") in steps:
            yield contour.stresses(section, stem, view)


def _before_second_trial(section: Section, view: View) -> bool:
    return bool(section.trial) and not view.knows(*section.size.names())


def _products(layout: Layout, probe: Probe, view: View) -> Iterator[Figure]:
    for leg in layout.legs:
        for name in MOMENTS:
            if probe.term_id(leg, name) in view.values.sheet.by_id:
                pair = [
                    _flat(view, leg, name, leg.step(name)),
                    _flat(view, leg, f"M̄{name[1]}", probe.moment_id(leg, name)),
                ]
                yield Stack(
                    f"product-{probe.term_id(leg, name)}",
                    texts.PRODUCT_OF(start=leg.start, end=leg.end),
                    pair,
                )
