"""The kinematic scheme, seen from above: four upright shafts, with the stages between them."""

from collections.abc import Iterator

from lessons.common import texts as common
from lessons.figures import Dot, Figure, Item, Line, Member, Scheme, Shape
from lessons.text import Phrase, joined
from lessons.topics.drive import texts
from lessons.topics.drive.schema import DriveProblem
from lessons.units import Quantity, quantity
from lessons.worksheet.sheet import View
from solvers.planar.model import Point

SHAFTS = ((0, 4, 16), (19, 4, 16), (35, 1, 12), (56, 1, 16))
"""Each shaft's x, and the y of its ends."""
WHEELS = {"belt": (15, 2, 6), "gear": (8, 3, 11.5), "chain": (2, 3, 8)}
"""Each stage's y, and the radii of its driving and driven wheels."""


def sketch(problem: DriveProblem) -> Scheme:
    return _scheme(problem, {})


def draw(problem: DriveProblem, view: View) -> list[Figure]:
    sheet = view.values.sheet
    numbers = (
        step for step in sheet.steps if view.knows(step.id) and (step.routes or step.id.startswith("u_"))
    )
    known: dict[str, Phrase] = {step.id: Quantity(view.values[step.id], step.unit) for step in numbers}
    motor = sheet.by_id["motor"].choice
    if view.knows("motor") and "n_1" in sheet.by_id and motor and motor.shown:
        known["motor"] = motor.shown
    return [_scheme(problem, known)]


def _box(x: float, y: float, half_width: float, half_height: float) -> list[Point]:
    return [(x + dx * half_width, y + dy * half_height) for dx, dy in ((-1, -1), (1, -1), (1, 1), (-1, 1))]


def _scheme(problem: DriveProblem, known: dict[str, Phrase]) -> Scheme:
    drum = joined(["D", quantity(problem.diameter, "mm")], "=")
    items = [
        *_shafts(known),
        *_stages(known),
        Shape(_box(SHAFTS[0][0], 7, 4, 3), id="motor", label=known.get("motor", texts.LABELS["motor"])),
        Shape(_box(SHAFTS[3][0], 11, 5, 3), id="drum", label=drum),
        Line(((70, 12.5), (61, 12.5)), arrow=True, role="load"),
        Dot((70, 12.5), visible=False, label=joined(["F", quantity(problem.force, "kN")], "="), role="load"),
        Dot((70, 9), visible=False, label=joined(["v", quantity(problem.speed, "m/s")], "="), role="load"),
    ]
    return Scheme("scheme", common.SCHEME, items)


def _shafts(known: dict[str, Phrase]) -> Iterator[Item]:
    for number, (x, low, high) in enumerate(SHAFTS, 1):
        yield Member((x, low), (x, high), id=f"shaft-{number}")
        yield Dot((x, high), visible=False, id=f"shaft-{number}", label=str(number))
        for step_id, y in ((f"n_{number}", -2), (f"T_{number}", -4.5)):
            yield Dot((x, y), visible=False, label=known.get(step_id, ""), role="result")


def _stages(known: dict[str, Phrase]) -> Iterator[Item]:
    for index, (stage, (y, driving, driven)) in enumerate(WHEELS.items()):
        left, right = SHAFTS[index][0], SHAFTS[index + 1][0]
        label: Phrase = texts.LABELS[stage]
        if f"u_{stage}" in known:
            label = joined([label, known[f"u_{stage}"]], " u=")
        yield Shape(_box(left, y, driving, 0.6), id=stage)
        yield Shape(_box(right, y, driven, 0.6), id=stage)
        yield Line(((left + driving, y), (right - driven, y)), dashed=True, id=stage, label=label)
