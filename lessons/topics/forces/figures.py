"""The forces at their common point, and their polygon."""

from collections.abc import Iterator, Sequence
from itertools import pairwise, takewhile

from lessons.common import texts as common
from lessons.figures import Dot, Figure, Item, Line, Scheme
from lessons.formula.symbols import pretty
from lessons.text import Phrase, joined
from lessons.topics.forces import texts
from lessons.topics.forces.layout import Force, lay_out, working_unit
from lessons.topics.forces.schema import ForcesProblem
from lessons.units import quantity
from lessons.worksheet.sheet import View
from solvers.concurrent import polygon
from solvers.planar.model import direction

ORIGIN = (0.0, 0.0)
MARGIN = 0.25
SHORTEST = 0.65
"""Of the longest arrow: drawn to scale, a small force would vanish in a terminal."""


def sketch(problem: ForcesProblem) -> Scheme:
    return _scheme(lay_out(problem) if any(load.force for load in problem.loads) else [])


def _scheme(forces: Sequence[Force], results: Sequence[Line] = ()) -> Scheme:
    arrows, angles = [*_rays(forces), *results], list(_angles(forces))
    return Scheme("scheme", common.SCHEME, [*angles, *_axes([*arrows, *angles]), *arrows])


def draw(forces: Sequence[Force], view: View) -> list[Figure]:
    results = [
        Line((ORIGIN, direction(view.values[angle])), arrow=True, id=name, label=pretty(name), role="result")
        for name, angle in (("R", "alpha_R"), ("F_eq", "alpha_eq"))
        if view.knows(angle)
    ]
    return [_scheme(forces, results), Scheme("polygon", texts.POLYGON, list(_chain(forces, view)))]


def _axes(arrows: Sequence[Line]) -> Iterator[Item]:
    """They reach just past the arrows, which leaves those as much room as there is."""
    xs, ys = zip(ORIGIN, *(point for arrow in arrows for point in arrow.points), strict=True)
    along_x = ((min(xs) - MARGIN, 0.0), (max(xs) + 2 * MARGIN, 0.0))
    along_y = ((0.0, min(*ys, -MARGIN)), (0.0, max(ys) + MARGIN))
    yield Line(along_x, arrow=True, dashed=True, label="x", role="guide")
    yield Line(along_y, arrow=True, dashed=True, label="y", role="guide")


def _rays(forces: Sequence[Force]) -> Iterator[Line]:
    longest = max((force.size for force in forces), default=1.0)
    for force in forces:
        length = SHORTEST + (1 - SHORTEST) * force.size / longest
        x, y = force.unit_vector
        label = joined([force.source.name, quantity(force.size, working_unit(forces))], "=")
        label = joined([label, quantity(force.angle, "deg")], ", ") if force.angle else label
        yield Line((ORIGIN, (x * length, y * length)), arrow=True, id=force.name, label=label, role="load")


def _angles(forces: Sequence[Force]) -> Iterator[Line]:
    """An arc from the half-axis that each angle is measured from; the wider angle has the wider arc."""
    turned = sorted((force for force in forces if force.angle), key=lambda force: force.angle)
    for index, force in enumerate(turned, 1):
        radius = SHORTEST * (0.45 + 0.5 * index / len(turned))
        ways = (direction(force.heading - force.sense * force.angle * part / 24) for part in range(25))
        yield Line([(radius * x, radius * y) for x, y in ways], id=force.name, role="guide")


def _chain(forces: Sequence[Force], view: View) -> Iterator[Item]:
    """It grows by a side as each force is resolved."""

    def resolved(force: Force) -> bool:
        return all(view.knows(force.projection(axis)) or view.knows(f"R_{axis}") for axis in "xy")

    drawn = list(takewhile(resolved, forces))
    corners = polygon((view.values[f.projection("x")], view.values[f.projection("y")]) for f in drawn)
    yield Dot(ORIGIN, label="O")
    for force, side in zip(drawn, pairwise(corners), strict=True):
        yield Line(side, arrow=True, id=force.name, label=force.source.name, role="load")
    if view.knows("R_x", "R_y") and (view.values["R_x"] or view.values["R_y"]):
        label: Phrase = "R"
        if view.knows("R"):
            label = joined(["R", quantity(view.values["R"], working_unit(forces))], "=")
        tip = (view.values["R_x"], view.values["R_y"])
        yield Line((ORIGIN, tip), arrow=True, id="R", label=label, role="result")
