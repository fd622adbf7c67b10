"""Two choices before sizing: which way a rectangle lies, and which section of the segment is critical."""

from dataclasses import dataclass, replace

from lessons.common import skills
from lessons.common.choices import pick_option
from lessons.formula.names import skeleton
from lessons.formula.tree import ZERO, Expr, Sym
from lessons.text import Text
from lessons.topics.spatial_bar import mistakes
from lessons.topics.spatial_bar import section_texts as texts
from lessons.topics.spatial_bar.internal import at, axes_note, sign_group, unit_of
from lessons.topics.spatial_bar.layout import Leg
from lessons.topics.spatial_bar.profile import Profile
from lessons.topics.spatial_bar.texts import ORDINATE_IDEA
from lessons.units import quantity
from lessons.worksheet.builder import Builder
from lessons.worksheet.step import Option, Ruling
from lessons.worksheet.values import Values
from solvers.spatial import Component

STRESSING: tuple[Component, ...] = ("N", "Mx", "My", "Mk")
INSIDE = "inside"
_CLAMP = ("clamp", "at the clamp", "заделка", "в заделке", "у заделки")
_TIE = 0.99


@dataclass(frozen=True)
class Critical:
    """`forces` are the steps that hold its internal forces; ZERO where there is none."""

    position: float
    forces: dict[Component, Expr]
    choices: tuple[str, ...]


def place_name(leg: Leg, position: float) -> Text:
    if position in (0, leg.length):
        return texts.SECTION_AT(node=leg.end if position else leg.start)
    return texts.SECTION_INSIDE(distance=quantity(leg.length - position, "m"), node=leg.end)


def _pick(typed: str, options: list[Option], clamp: str | None = None) -> Ruling:
    letter = skeleton(typed.upper())
    alike = [option.word for option in options if option.word.upper() == letter]
    return pick_option(
        alike[0] if len(alike) == 1 else typed, options, dict.fromkeys(_CLAMP, clamp) if clamp else None
    )


def oriented(sheet: Builder, profile: Profile) -> Profile:
    """Either way round is accepted; the one that needs more steel is told so."""
    leg = profile.leg
    if leg.data.section != "rectangle":
        return profile
    ways = {axis: replace(profile, long_side=axis) for axis in "xy"}
    demand = {axis: max(map(way.bending, way.sizes_at)) for axis, way in ways.items()}
    best = min(demand, key=demand.__getitem__)
    options = [Option(axis, texts.ALONG_AXIS(axis=axis)) for axis in ways]

    def judge(typed: str, values: Values) -> Ruling:
        ruling = _pick(typed, options)
        if ruling.pick is not None and demand[str(ruling.pick)] * _TIE > demand[best]:
            return Ruling("correct", ruling.pick, texts.WEAK_WAY_ROUND, "wasteful")
        return ruling

    return ways[
        sheet.word(
            leg.step("long_side"),
            best,
            judge,
            options=options,
            skill=skills.SIZING,
            prompt=texts.LONG_SIDE(segment=leg.name),
            idea=texts.LONG_SIDE_IDEA,
            symbol=f"h_{leg.number}∥",
            note=axes_note(leg),
            marks=(leg.id,),
            figure=f"moments-{leg.number}",
        )
    ]


def add_critical(sheet: Builder, profile: Profile, size: float) -> Critical:
    """The work goes on where bending peaks; where the stress of a `size` that fits peaks is right too."""
    leg = profile.leg
    worst = max(profile.sizes_at, key=lambda place: float(f"{profile.bending(place):.9g}"))
    if not profile.bending(worst):
        worst = profile.worst_place(size)
    places = {leg.start: 0.0, leg.end: leg.length} | ({} if worst in (0, leg.length) else {INSIDE: worst})
    options = [
        Option(word, texts.INSIDE if word == INSIDE else texts.SECTION_AT(node=word)) for word in places
    ]

    default = next(word for word, place in places.items() if place == worst)
    rivals = {
        word for word, place in places.items() if 0 < _TIE * profile.bending(worst) <= profile.bending(place)
    }

    def judge(typed: str, values: Values) -> Ruling:
        ruling = _pick(typed, options, leg.start if leg.index == 0 else None)
        if ruling.pick is None or ruling.pick in {default, *rivals}:
            return ruling
        if profile.stress(size, places[str(ruling.pick)]) >= profile.peak_stress(size) * (1 - 1e-9):
            return Ruling("correct", default, texts.AS_CRITICAL(place=place_name(leg, worst)))
        wrong = mistakes.NOT_CRITICAL
        return Ruling("wrong", None, wrong.message, wrong.code, (leg.id,))

    step_id = leg.step("critical")
    turned = (leg.step("long_side"),) if leg.data.section == "rectangle" else ()
    word = sheet.word(
        step_id,
        default,
        judge,
        options=options,
        free=len({tuple(profile.sizes_at[places[word]].values()) for word in rivals}) > 1,
        skill=skills.EXTREMA,
        prompt=texts.CRITICAL(segment=leg.name),
        idea=texts.ROUND_CRITICAL_IDEA if leg.round else texts.CRITICAL_IDEA,
        symbol=leg.name,
        aliases=(f"critical_{leg.name}",),
        marks=(leg.id,),
        figure=f"moments-{leg.number}",
        depends=turned,
    )
    choices = (*turned, step_id)
    forces = {name: _force_at(sheet, leg, name, places[word], choices) for name in STRESSING}
    return Critical(places[word], forces, choices)


def _force_at(sheet: Builder, leg: Leg, name: Component, position: float, choices: tuple[str, ...]) -> Expr:
    there = at(leg.step(name), position)
    if not sheet.value(there):
        return ZERO
    if not sheet.value(there - Sym(leg.step(name, "start"))):
        return Sym(leg.step(name, "end" if position == leg.length else "start"))
    if position == leg.length:
        return Sym(leg.step(name, "end"))
    return sheet.number(
        leg.step(name, "crit"),
        unit_of(name),
        there,
        skill=skills.ORDINATES,
        prompt=texts.FORCE_INSIDE(segment=leg.name, force=name, place=place_name(leg, position)),
        idea=ORDINATE_IDEA,
        marks=(leg.id,),
        figure=f"moments-{leg.number}",
        depends=choices,
        sign_group=sign_group(leg, name),
    )
