"""The direction of the resultant, and the equilibrant."""

import math
import re

from lessons.common.choices import pick_option
from lessons.common.texts import MAGNITUDE_TAKEN
from lessons.formula.names import ROMAN
from lessons.formula.parts import Part, Slip
from lessons.formula.tree import Expr, Sym, amount
from lessons.text import LANGUAGES, Phrase
from lessons.topics.forces import mistakes, texts
from lessons.units import Quantity, quantity, unit
from lessons.worksheet.builder import Builder
from lessons.worksheet.step import Alternative, Option, Ruling
from lessons.worksheet.values import Values
from solvers.concurrent import bearing, quadrant
from solvers.scalar import atan

X, Y, R, HEADING = Sym("R_x"), Sym("R_y"), Sym("R"), Sym("alpha_R")
HALF_TURN = amount(math.pi, "deg")
QUADRANTS = tuple(Option(word, label) for word, label in zip(ROMAN[:4], texts.QUADRANTS, strict=True))
QUADRANT_SYNONYMS = {
    name.of(lang): word
    for word, name in zip(ROMAN[:4], texts.QUADRANT_WORDS, strict=True)
    for lang in LANGUAGES
}
AXES = (Option("y", texts.FROM_Y), Option("x", texts.FROM_X))
AXIS_SYNONYMS = {"х": "x", "у": "y", "ox": "x", "oy": "y", "ох": "x", "оу": "y", "+x": "x", "+y": "y"}


def degrees_and_minutes(angle: float) -> str:
    degrees, minutes = divmod(round(math.degrees(angle) * 60), 60)
    return f"{degrees}°{minutes:02}′"


def _in_words(angle: float) -> dict[str, Phrase]:
    return {"angle": Quantity(angle, unit("deg"), 5), "minutes": degrees_and_minutes(angle)}


def add_heading(sheet: Builder, force_unit: str) -> None:
    x, y = sheet.value(X), sheet.value(Y)
    from_cosine = (X / R).apply("acos")
    routes = [from_cosine if y >= 0 else amount(math.tau, "deg") - from_cosine]
    axis = ""
    if x and y:
        quarter = _add_quadrant(sheet)
        axis = _add_axis(sheet)
        routes.insert(0, _from_acute(_add_acute(sheet, axis), quarter, axis))
    sheet.number(
        HEADING.name,
        "deg",
        *routes,
        skill=texts.DIRECTING,
        prompt=texts.HEADING,
        idea=texts.HEADING_IDEA if axis else texts.HEADING_ON_AXIS_IDEA,
        aliases=() if "alpha" in sheet.sheet.givens else ("alpha",),
        period=math.tau,
        regardless_of=("axis",),
        marks=("R",),
        figure="polygon",
    )
    size = quantity(sheet.value(R), force_unit)
    sheet.sheet.conclusions.append(texts.RESULT(size=size, **_in_words(sheet.value(HEADING))))
    if axis:
        sheet.sheet.conclusions.append(texts.RESULT_ACUTE(axis=axis, **_in_words(sheet.value(Sym("phi")))))


def _add_quadrant(sheet: Builder) -> int:
    def right(values: Values) -> int:
        return quadrant(values.of(X), values.of(Y))

    def judge(typed: str, values: Values) -> Ruling:
        bare = re.sub(r"quadrant|четверть|(?<=\d)-?(я|st|nd|rd|th)\b", "", typed.casefold()).strip()
        ruling = pick_option(bare, QUADRANTS, QUADRANT_SYNONYMS)
        if ruling.pick in (None, ROMAN[right(values) - 1]):
            return ruling
        return Ruling("wrong", ruling.pick, texts.OTHER_QUADRANT, mistakes.WRONG_QUADRANT.code)

    quarter = right(sheet.sheet.exact)
    sheet.word(
        "quadrant",
        ROMAN[quarter - 1],
        judge,
        options=QUADRANTS,
        free=False,
        skill=texts.DIRECTING,
        prompt=texts.QUADRANT,
        idea=texts.QUADRANT_IDEA,
        symbol="",
        aliases=("четверть",),
        depends=(X.name, Y.name),
        figure="polygon",
        leads_to=HEADING.name,
    )
    return quarter


def _add_axis(sheet: Builder) -> str:
    return sheet.word(
        "axis",
        AXES[0].word,
        lambda typed, _: pick_option(typed, AXES, AXIS_SYNONYMS),
        options=AXES,
        skill=texts.DIRECTING,
        prompt=texts.AXIS,
        idea=texts.AXIS_IDEA,
        symbol="",
        aliases=("ось",),
        figure="polygon",
        leads_to=HEADING.name,
    )


def _add_acute(sheet: Builder, axis: str) -> Expr:
    beside, opposite = (X, Y) if axis == "x" else (Y, X)
    signs_differ = sheet.value(X * Y) < 0
    tangent = sheet.number(
        "tan_phi",
        "",
        Part(abs(opposite) / abs(beside), [Slip(mistakes.ANGLE_TO_OTHER_AXIS, abs(beside) / abs(opposite))]),
        skill=texts.DIRECTING,
        prompt=texts.TANGENT(axis=axis),
        idea=texts.TANGENT_IDEA,
        symbol="tg φ",
        aliases=("tg_phi", "tan φ"),
        alternatives=(Alternative(opposite / beside, MAGNITUDE_TAKEN),) if signs_differ else (),
        depends=("axis",),
        figure="polygon",
        leads_to="phi",
    )
    acute = atan(tangent)
    alternatives = [Alternative(-acute, MAGNITUDE_TAKEN)] if signs_differ else []
    if sheet.value(beside) < 0:
        alternatives.append(Alternative(HALF_TURN - acute, texts.OBTUSE_TAKEN))
    return sheet.number(
        "phi",
        "deg",
        Part(atan(abs(opposite) / abs(beside)), [Slip(mistakes.ANGLE_TO_OTHER_AXIS, atan(1 / tangent))]),
        acute,
        (abs(beside) / R).apply("acos"),
        (abs(opposite) / R).apply("asin"),
        skill=texts.DIRECTING,
        prompt=texts.ACUTE(axis=axis),
        idea=texts.ACUTE_IDEA,
        alternatives=tuple(alternatives),
        depends=("axis",),
        marks=("R",),
        figure="polygon",
        leads_to=HEADING.name,
    )


def _from_acute(acute: Expr, quarter: int, axis: str) -> Expr:
    def heading(in_quarter: int, to_axis: str) -> Expr:
        degrees, sign = bearing(in_quarter, to_axis)
        return amount(math.radians(degrees), "deg") + acute * sign

    slips = [
        Slip(mistakes.WRONG_QUADRANT, heading(other, axis)) for other in (1, 2, 3, 4) if other != quarter
    ]
    slips.append(Slip(mistakes.ANGLE_TO_OTHER_AXIS, heading(quarter, "y" if axis == "x" else "x")))
    return Part(heading(quarter, axis), slips)


def add_equilibrant(sheet: Builder, force_unit: str) -> None:
    size = sheet.number(
        "F_eq",
        force_unit,
        R,
        skill=texts.DRAWING,
        prompt=texts.EQUILIBRANT,
        idea=texts.EQUILIBRANT_IDEA,
        aliases=("F_ур",),
        figure="polygon",
    )
    opposite = HEADING + HALF_TURN if sheet.value(HEADING) < math.pi else HEADING - HALF_TURN
    heading = sheet.number(
        "alpha_eq",
        "deg",
        Part(opposite, [Slip(mistakes.RESULTANT_FOR_EQUILIBRANT, HEADING)]),
        skill=texts.DRAWING,
        prompt=texts.EQUILIBRANT_HEADING,
        idea=texts.EQUILIBRANT_IDEA,
        aliases=("alpha_ур",),
        period=math.tau,
        figure="polygon",
    )
    sheet.sheet.conclusions.append(
        texts.RESULT_EQUILIBRANT(
            size=quantity(sheet.value(size), force_unit), **_in_words(sheet.value(heading))
        )
    )
