"""The allowable-load task: every load is a multiple of one unknown."""

from collections.abc import Callable

from lessons.common.rods import skills, texts
from lessons.common.rods.demands import allowable_of, demands_of, stricter
from lessons.common.rods.layout import Segment
from lessons.common.rods.sizing import rate_limit
from lessons.common.rods.strength import own_rigidity, own_strength
from lessons.common.rods.walk import Walk
from lessons.common.rods.wording import Asked
from lessons.formula.tree import Expr
from lessons.text import joined
from lessons.units import quantity


def add_allowable_load(walk: Walk) -> Expr:
    """`walk.forces` hold the multiples of the unknown load."""
    assert walk.base is not None
    sheet, letter, prefix = walk.sheet, walk.base.letter, walk.kind.load_letter
    final, unit_name = f"{prefix}_allow", walk.kind.force.unit
    aliases = tuple(sorted({letter, f"{letter}_allow", f"{letter}_доп"} - {final, *sheet.sheet.givens}))

    def by_strength(segment: Segment, multiple: Expr) -> Expr:
        return allowable_of(walk, segment) * own_strength(walk, segment) / multiple

    def by_stiffness(segment: Segment, multiple: Expr) -> Expr:
        modulus = walk.moduli[segment.portion.number]
        return rate_limit(walk) * modulus * own_rigidity(walk, segment) / multiple

    conditions: dict[str, tuple[Callable[[Segment, Expr], Expr], Asked]] = {}
    if walk.allowables:
        conditions["strength"] = by_strength, walk.kind.words.load_by_strength
    if walk.rate_limit is not None:
        conditions["stiffness"] = by_stiffness, Asked(texts.LOAD_BY_STIFFNESS, texts.LOAD_BY_STIFFNESS_IDEA)
    found, both = [], len(conditions) == 2
    for name, (law, asked) in conditions.items():
        demands = demands_of(walk, walk.layout.segments, -1, law, ("loads",))
        step_id = f"{prefix}_{name}" if both else final
        if name == "strength":
            demands.add_critical(step_id)
        found.append(
            sheet.number(
                step_id,
                unit_name,
                *demands.routes(),
                skill=skills.ALLOWABLE_LOAD,
                prompt=asked.prompt(load=letter),
                idea=asked.idea,
                symbol=letter + ("_tau" if name == "strength" else "_theta") if both else f"[{letter}]",
                aliases=() if both else aliases,
            )
        )
    load = found[0]
    if both:
        load = sheet.number(
            final,
            unit_name,
            stricter(-1, *found),
            skill=skills.ALLOWABLE_LOAD,
            prompt=texts.LOAD_BY_BOTH(load=letter),
            idea=texts.BOTH_IDEA,
            symbol=f"[{letter}]",
            aliases=aliases,
        )
    shown = joined([f"[{letter}]", quantity(sheet.value(load), unit_name)], " = ")
    sheet.sheet.conclusions.append(texts.ALLOWABLE_LOAD_IS(load=shown))
    return load
