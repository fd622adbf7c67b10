"""A displacement: the unit load, its diagram, the Mohr integral and the value."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import cast

from lessons.common.choices import pick_option
from lessons.common.mohr import mistakes, texts
from lessons.common.mohr.integrals import MANY_MEMBERS, Product, add_product
from lessons.common.mohr.skills import MOHR_INTEGRAL, UNIT_LOAD
from lessons.common.sizing.steps import Section
from lessons.common.statics.actions import TINY, Couple, Force
from lessons.common.structure.deflected import DEFLECTED
from lessons.common.structure.gallery import Gallery
from lessons.common.structure.model import Loads, Model
from lessons.common.structure.states import Case, Moments, add_state
from lessons.common.structure.stiffness import STEEL_MODULUS, Stiffness
from lessons.common.structure.system import System
from lessons.formula.parts import Source
from lessons.formula.symbols import pretty
from lessons.formula.tree import ZERO, Expr, as_expr
from lessons.problem import texts as problem_texts
from lessons.problem.faults import ProblemError
from lessons.text import Phrase, Text, joined
from lessons.units import Quantity, quantity
from lessons.worksheet.builder import Builder, Details
from lessons.worksheet.step import Option, Ruling, Sense
from lessons.worksheet.values import Values
from solvers.planar.model import NodeLoad, direction, dot

_AXES = {"up": math.pi / 2, "down": -math.pi / 2, "right": 0.0, "left": math.pi}
_SPELLINGS = {
    "up": ("вверх", "upward", "upwards", "↑", "+y"),
    "down": ("вниз", "downward", "downwards", "↓"),
    "right": ("вправо", "направо", "→", "+x"),
    "left": ("влево", "налево", "←"),
    "ccw": ("counter", "anticlockwise", "anti-clockwise", "против часовой", "↺"),
    "cw": ("clockwise", "по часовой", "↻"),
}


@dataclass(frozen=True)
class Wanted:
    """`movement` is an angle, or `cw` or `ccw`."""

    name: str
    node: str
    place: Phrase
    movement: float | str

    @property
    def turns(self) -> bool:
        return isinstance(self.movement, str)

    def lines(self) -> dict[str, float | str]:
        """The unit loads to choose from, by their words."""
        found: dict[str, float | str] = {**_AXES, "ccw": "ccw", "cw": "cw"}
        if not isinstance(self.movement, str) and all(direction(self.movement)):
            found = {"along": self.movement, "against": self.movement + math.pi, **found}
        return found

    def sense(self, line: float | str) -> int:
        """+1 or −1 if a unit load along `line` serves, else 0."""
        if isinstance(line, str) or isinstance(self.movement, str):
            return 0 if isinstance(line, str) != self.turns else 1 if line == self.movement else -1
        share = dot(direction(line), direction(self.movement))
        return round(share) if abs(share) > 1 - TINY else 0

    def word(self, sense: int) -> str:
        return next(word for word, line in self.lines().items() if self.sense(line) == sense)

    def way(self, word: str) -> Text:
        line = self.lines()[word]
        return texts.WAYS.get(word) or texts.AT_ANGLE(angle=quantity(float(line) % math.tau, "deg"))

    @property
    def what(self) -> Text:
        return (texts.ROTATION_OF if self.turns else texts.DISPLACEMENT_OF)(place=self.place)


def check_wanted(model: Model, wanted: Sequence[Wanted]) -> None:
    loads = [*(load for _, load in model.loads.at_nodes), *(own.load for own in model.loads.spread)]
    taken = [load.source.id for load in loads]
    for name in ("E", "EI") if wanted else ():
        if name in taken:
            raise ProblemError(problem_texts.NAME_TAKEN(name=name), ("loads",))
    taken += [bar.span.variable for bar in model.bars]
    for index, own in enumerate(wanted):
        if own.name in (*taken, *(other.name for other in wanted[:index])):
            raise ProblemError(problem_texts.NAME_TAKEN(name=own.name), ("find", index, "name"))
        if own.turns and own.node in model.structure.hinges:
            raise ProblemError(texts.ROTATION_AT_HINGE, ("find", index, "at"))


def add_stiffness(
    sheet: Builder, stiffness: float | None, modulus: float | None, section: Section | None
) -> Expr | None:
    """The reference EI: as given, else the steps `I` and `EI` of the section taken, else unknown."""
    letter = sheet.notation.inertia
    if stiffness is not None:
        return sheet.given("EI", stiffness, "kN*m2", symbol=f"E{letter}", aliases=("EJ",))
    if section is None:
        return None
    sheet.stage("stiffness", texts.STIFFNESS_STAGE)
    elasticity = sheet.given("E", modulus or STEEL_MODULUS, "MPa")
    inertia = sheet.number(
        "I",
        "cm4",
        section.inertia,
        skill=MOHR_INTEGRAL,
        prompt=texts.INERTIA(section=section.name),
        idea=texts.INERTIA_IDEA,
        symbol=letter,
        aliases=("J", "I_x", "J_x"),
        depends=(section.step,),
        leads_to="EI",
        tables=section.tables,
    )
    return sheet.number(
        "EI",
        "kN*m2",
        elasticity * inertia,
        skill=MOHR_INTEGRAL,
        prompt=texts.STIFFNESS(symbol=f"E{letter}", modulus=quantity(sheet.value(elasticity), "MPa")),
        idea=texts.STIFFNESS_IDEA,
        symbol=f"E{letter}",
        aliases=("EJ",),
    )


def add_displacements(
    sheet: Builder,
    gallery: Gallery,
    system: System,
    moments: Moments,
    wanted: Sequence[Wanted],
    ratios: Sequence[float],
    reference: Expr | None,
) -> None:
    """The unit loads act on `system`: with a compatible M, any primary system serves."""
    listed = joined(
        (texts.WANTED(name=pretty(own.name), what=own.what, way=own.way(own.word(1))) for own in wanted), "; "
    )
    sheet.sheet.task.append(texts.TASK(wanted=listed))
    gallery.show_deflection(
        moments,
        Stiffness(None if reference is None else sheet.value(reference), ratios),
        [w.name for w in wanted],
    )
    for number, own in enumerate(wanted, len(system.removed) + 1):
        last = own is wanted[-1]
        figures = [*gallery.printed(own.name), *[DEFLECTED] * last]
        sheet.stage(f"find-{own.name}", joined([pretty(own.name)]), figures)
        word = _add_unit_load(sheet, own)
        case = _unit_case(system, own, word, number)
        unit_moments = add_state(sheet, system, case)
        gallery.show_state(system, case, unit_moments)
        name = f"E{sheet.notation.inertia}"
        detailed = len(system.model.bars) <= MANY_MEMBERS
        product = Product(f"EI_{own.name}", name + pretty(own.name), moments, unit_moments, ratios, detailed)
        _add_value(sheet, gallery, own, word, product, reference, case.depends)


def _add_unit_load(sheet: Builder, wanted: Wanted) -> str:
    lines = wanted.lines()
    options = [
        Option(word, (texts.COUPLE if isinstance(line, str) else texts.FORCE)(way=wanted.way(word)))
        for word, line in lines.items()
    ]

    def judge(typed: str, values: Values) -> Ruling:
        text = typed.casefold()
        spelt = next((word for word, ways in _SPELLINGS.items() if any(way in text for way in ways)), None)
        spelt = spelt or next((word for word in lines if word in text.replace(",", " ").split()), None)
        ruling = Ruling("correct", spelt) if spelt else pick_option(typed, options)
        if ruling.pick is not None and not wanted.sense(lines[str(ruling.pick)]):
            return Ruling("wrong", None, mistakes.WRONG_UNIT_LOAD.message, mistakes.WRONG_UNIT_LOAD.code)
        return ruling

    return sheet.word(
        f"unit_{wanted.name}",
        wanted.word(1),
        judge,
        options=options,
        skill=UNIT_LOAD,
        prompt=texts.UNIT_LOAD(what=wanted.what, way=wanted.way(wanted.word(1))),
        idea=texts.UNIT_LOAD_IDEA,
        symbol="",
        marks=(wanted.node,) if wanted.node == wanted.place else (),
    )


def _unit_case(system: System, wanted: Wanted, word: str, number: int) -> Case:
    line, at, one = wanted.lines()[word], system.model.structure.nodes[wanted.node], as_expr(1)
    action: Force | Couple
    if isinstance(line, str):
        sense = 1 if line == "ccw" else -1
        action, load = (
            Couple(Source("unit-load", "m=1"), one, at, sense),
            NodeLoad(wanted.node, couple=sense),
        )
    else:
        action, load = (
            Force(Source("unit-load", "F=1"), one, at, line),
            NodeLoad(wanted.node, direction(line)),
        )
    return Case(
        tag=wanted.name,
        key=str(number),
        prefix=f"Mbar_{wanted.name}",
        symbol=f"M̄_{number}",
        title=texts.UNIT_COUPLE if wanted.turns else texts.UNIT_FORCE,
        skill=UNIT_LOAD,
        loads=Loads([(wanted.node, action)], (), [load]),
        values=[(action.source, ZERO)] * len(system.removed),
        powers=(0, int(not wanted.turns)),
        depends=(f"unit_{wanted.name}", *["primary"] * bool(system.removed)),
    )


def _add_value(
    sheet: Builder,
    gallery: Gallery,
    wanted: Wanted,
    word: str,
    product: Product,
    reference: Expr | None,
    depends: tuple[str, ...],
) -> None:
    stiffness, sense = f"E{sheet.notation.inertia}", wanted.sense(wanted.lines()[word])
    words: dict[str, Phrase] = {
        "what": wanted.what,
        "way": wanted.way(wanted.word(1)),
        "stiffness": stiffness,
    }
    answer: Details = {
        "skill": MOHR_INTEGRAL,
        "prompt": (texts.VALUE_TIMES_STIFFNESS if reference is None else texts.VALUE)(**words),
        "idea": texts.SIGN_IDEA if reference is None else texts.VALUE_IDEA,
        "regardless_of": depends,
        "times_stiffness": reference is None,
        "positive": cast(Sense, wanted.word(1)) if wanted.word(1) in texts.WAYS else None,
    }
    if reference is None and sense > 0:
        # The integral is the answer as it stands, so it is not asked twice.
        answer.update(
            {"idea": texts.SUM_IDEA, "aliases": (product.id,), "depends": depends, "optional": False}
        )
        value = add_product(sheet, gallery, replace(product, total_id=wanted.name), **answer)
    else:
        integral = sense * add_product(
            sheet,
            gallery,
            product,
            skill=MOHR_INTEGRAL,
            prompt=texts.SUM(stiffness=stiffness, name=pretty(wanted.name)),
            idea=texts.SUM_IDEA,
            depends=depends,
            leads_to=wanted.name,
            optional=False,
        )
        unit_name = product.unit() if reference is None else "rad" if wanted.turns else "mm"
        value = sheet.number(wanted.name, unit_name, integral / (reference or 1), **answer)
    found = sheet.value(value)
    size: Phrase = Quantity(found, sheet.sheet.by_id[wanted.name].unit)
    stated = joined(
        [pretty(wanted.name), size if reference is not None else joined([size, stiffness], "/")], " = "
    )
    way = wanted.way(wanted.word(1 if found > 0 else -1))
    moves = texts.TURNS if wanted.turns else texts.MOVES
    sheet.sheet.conclusions.append(moves(value=stated, way=way) if found else joined([stated, "."], ""))
