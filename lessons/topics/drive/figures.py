"""The kinematic scheme, seen from above: four upright shafts, with the stages between them."""

from collections.abc import Iterator

from lessons.common import texts as common
from lessons.figures import Dot, Figure, Item, Line, Member, Role, Scheme, Shape
from lessons.text import Phrase, joined
from lessons.topics.drive import texts
from lessons.topics.drive.schema import DriveProblem
from lessons.units import Quantity, quantity
from lessons.worksheet.sheet import View
from solvers.planar.model import Point

SHAFTS = ((0, 5, 17), (19, 5, 17), (37, 1, 17), (56, 1, 17))
"""Each shaft's x, and the y of its ends."""
WHEELS = {"belt": (15, 2, 6), "gear": (9, 4, 12.5), "chain": (3, 3, 7)}
"""Each stage's y, and the radii of its driving and driven wheels."""
CAPTIONS, NUMBERS = 22, 19
"""The y of the stages' names and of the shafts' numbers."""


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


def _caption(at: Point, label: Phrase, role: Role = "body", item_id: str = "") -> Dot:
    return Dot(at, visible=False, id=item_id, label=label, role=role)


def _scheme(problem: DriveProblem, known: dict[str, Phrase]) -> Scheme:
    motor, drum = SHAFTS[0][0], SHAFTS[3][0]
    givens = (("F", problem.force, "kN"), ("v", problem.speed, "m/s"), ("D", problem.diameter, "mm"))
    items = [
        *_shafts(known),
        *_stages(known),
        Shape(_box(motor, 8, 4, 3), id="motor"),
        _caption((motor, 2), known.get("motor", texts.LABELS["motor"]), item_id="motor"),
        Shape(_box(drum, 11, 4, 3), id="drum"),
        Line(((drum + 12, 13), (drum + 4, 13)), arrow=True, role="load"),
        *(
            _caption((drum + 11, y), joined([name, quantity(value, unit)], "="), "load")
            for y, (name, value, unit) in zip((15.5, 10, 7), givens, strict=True)
        ),
    ]
    return Scheme("scheme", common.SCHEME, items)


def _shafts(known: dict[str, Phrase]) -> Iterator[Item]:
    for number, (x, low, high) in enumerate(SHAFTS, 1):
        yield Member((x, low), (x, high), id=f"shaft-{number}")
        yield _caption((x, NUMBERS), str(number), item_id=f"shaft-{number}")
        for step_id, y in ((f"n_{number}", -1.5), (f"T_{number}", -4)):
            yield _caption((x, y), known.get(step_id, ""), "result")


def _stages(known: dict[str, Phrase]) -> Iterator[Item]:
    for index, (stage, (y, driving, driven)) in enumerate(WHEELS.items()):
        left, right = SHAFTS[index][0], SHAFTS[index + 1][0]
        label: Phrase = texts.LABELS[stage]
        if f"u_{stage}" in known:
            label = joined([label, known[f"u_{stage}"]], " u=")
        yield Shape(_box(left, y, driving, 0.6), id=stage)
        yield Shape(_box(right, y, driven, 0.6), id=stage)
        yield Line(((left + driving, y), (right - driven, y)), dashed=True, id=stage)
        yield _caption(((left + right) / 2, CAPTIONS), label, item_id=stage)
