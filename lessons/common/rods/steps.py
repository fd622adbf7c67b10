"""The order of the walk along a bar or a shaft."""

import re
from collections.abc import Callable, Sequence
from dataclasses import replace

from lessons.common.boundaries import add_boundaries
from lessons.common.choices import add_condition
from lessons.common.rods import figures, skills, texts
from lessons.common.rods.capacity import add_allowable_load
from lessons.common.rods.displacements import Displacements, add_deformations
from lessons.common.rods.forces import add_forces, add_scaled_forces
from lessons.common.rods.reactions import add_reactions, add_scaled_reactions
from lessons.common.rods.sizing import add_sizes, size_unit
from lessons.common.rods.strength import add_allowables, add_stresses
from lessons.common.rods.walk import Action, Base, Quantity, Walk
from lessons.formula.parts import Source
from lessons.formula.symbols import pretty
from lessons.formula.tree import Expr, Num
from lessons.problem import texts as problem_texts
from lessons.problem.faults import ProblemError
from lessons.units import quantity, unit
from lessons.worksheet.step import Given


def begin(walk: Walk) -> None:
    """The givens, the statement and the first stage."""
    sheet, layout = walk.sheet, walk.layout
    _check(walk)
    walk.base = _take_base(walk)
    _add_givens(walk)
    _state_task(walk)
    sheet.sheet.draw = lambda view: figures.draw(walk, view)
    sheet.stage("segments", texts.SEGMENTS_STAGE)
    causes = {at: Source(layout.points[at], texts.STEP_IN_SECTION) for at in layout.joints}
    causes |= {load.at: Source(load.name, load.name) for load in layout.loads}
    add_boundaries(sheet, list(layout.points), causes, texts.BOUNDARIES_IDEA)
    if walk.gravity:
        _add_known_sections(walk)


def _add_known_sections(walk: Walk) -> None:
    """Called where they are first needed."""
    kind, in_proportion = walk.kind, walk.base is not None and walk.limits.task == "design"
    for portion in walk.layout.portions:
        if portion.size is not None and portion.number not in walk.sections and not in_proportion:
            name, letter = ("d", "d") if portion.round else ("A", kind.area_letter)
            suffix = f"_{portion.number}"
            size = walk.datum(name + suffix, portion.size, size_unit(portion), letter + suffix)
            walk.sections[portion.number] = kind.add_section(walk, portion, size)


def add_solution(walk: Walk, add_rate_limit: Callable[[], None] = lambda: None) -> Expr | None:
    """From the reactions to the displacements. Returns the largest of these, if a modulus is given."""
    sheet, kind = walk.sheet, walk.kind
    # With weight, the size or the load has been found already, and what is left is a check.
    task = "check" if walk.weights else walk.limits.task
    reaction, force = kind.reaction, kind.force
    if task == "allowable-load":
        reaction = replace(reaction, id="r", unit="", aliases=())
        force = Quantity("n", "n", "", force.skill, positive=force.positive)
    # A single clamp's reaction is not needed for the forces, and has no stage of its own.
    if len(walk.layout.clamps) == 2:
        sheet.stage("reactions", texts.REACTIONS_STAGE)
        _add_known_sections(walk)
        add_reactions(walk, reaction)
    sheet.stage("forces", kind.words.forces_stage, () if task == "allowable-load" else (force.id,))
    if len(walk.layout.clamps) < 2:
        add_reactions(walk, reaction)
    for load in walk.layout.loads:
        if load.form == "plain" and load.name in sheet.sheet.by_id:
            raise ProblemError(problem_texts.NAME_TAKEN(name=load.name), ("loads",))
    add_forces(walk, force)
    if task == "design":
        sheet.stage("size", texts.SIZE_STAGE)
    elif task == "allowable-load":
        sheet.stage("load", texts.LOAD_STAGE, (kind.force.id,))
    else:
        sheet.stage("stresses", texts.STRESSES_STAGE, (kind.stress.id,))
    _add_known_sections(walk)
    if not walk.allowables:
        add_allowables(walk)
    if task != "check":
        add_rate_limit()
        if task == "design":
            add_sizes(walk)
        else:
            allowed_load = add_allowable_load(walk)
            add_scaled_reactions(walk, allowed_load)
            add_scaled_forces(walk, allowed_load)
        sheet.stage("stresses", texts.STRESSES_STAGE, (kind.stress.id,))
    add_stresses(walk)
    if not walk.moduli:
        return None
    sheet.stage("displacements", kind.words.displacements_stage, (kind.displacement.id,))
    return Displacements(walk, add_deformations(walk)).add_all()


def add_stiffness_verdict(walk: Walk, actual: Expr, limit: Expr, letter: str, unit_name: str) -> bool:
    holds = add_condition(
        walk.sheet,
        "stiffness",
        (actual, limit),
        skill=skills.STIFFNESS,
        prompt=texts.STIFFNESS,
        idea=texts.STIFFNESS_IDEA,
        symbol=f"{letter}≤[{letter}]",
        aliases=("жёсткость", "жесткость"),
    )
    shown = [quantity(walk.sheet.value(value), unit_name) for value in (actual, limit)]
    verdict = texts.STIFF if holds else texts.NOT_STIFF
    walk.sheet.sheet.conclusions.append(verdict(symbol=letter, actual=shown[0], limit=shown[1]))
    return holds


def _check(walk: Walk) -> None:
    layout, limits = walk.layout, walk.limits
    weight_suffices = walk.gravity and limits.task == "check"
    if not weight_suffices and all(load.form == "balancing" for load in layout.loads):
        raise ProblemError(texts.NO_LOADS, ("loads",))
    for portion in layout.portions:
        if portion.size is None and (limits.task != "design" or len(layout.clamps) == 2):
            message = texts.NEEDS_PROPORTIONS if limits.task == "design" else texts.NO_SIZE
            raise ProblemError(message, portion.path("diameter" if portion.round else "area"))
    bare = [portion for portion in layout.portions if portion.modulus is None]
    if bare and (len(bare) < len(layout.portions) or layout.sought or limits.stiffness):
        own = bare[0].path(walk.kind.modulus) if len(bare) < len(layout.portions) else (walk.kind.modulus,)
        raise ProblemError(texts.NO_MODULUS(letter=walk.kind.modulus), own)


def _take_base(walk: Walk) -> Base | None:
    """The unknown of the task. The values that the file gives it and its multiples leave the givens."""
    portions, givens = walk.layout.portions, walk.sheet.sheet.givens
    if walk.limits.task == "allowable-load":
        sizes = [load.size for load in walk.layout.loads if load.size]
        letter, dimension = walk.kind.load_letter, unit(walk.kind.force.unit).dimension
    elif walk.limits.task == "design" and all(portion.size for portion in portions):
        if len({portion.round for portion in portions}) > 1:
            raise ProblemError(texts.MIXED_SHAPES, ("portions",))
        sizes = [portion.size or 0 for portion in portions]
        letter, dimension = (
            "d" if portions[0].round else walk.kind.area_letter,
            unit(size_unit(portions[0])).dimension,
        )
    else:
        return None
    alike: Sequence[Given] = [
        given
        for given in givens.values()
        if given.unit.dimension == dimension and (letter != "d" or re.fullmatch(r"[dD]_?\d*", given.name))
    ]
    for given in alike:
        del givens[given.name]
    if len(alike) == 1 and alike[0].value > 0:
        return Base(letter if alike[0].name == "A" else alike[0].name, alike[0].value)
    return Base(letter, min(sizes))


def _add_givens(walk: Walk) -> None:
    layout, kind = walk.layout, walk.kind
    for load in layout.loads:
        if load.form == "plain":
            if walk.base and walk.limits.task == "allowable-load":
                size: Expr = Num(round(load.size / walk.base.value, 12))
            else:
                size = walk.sheet.given(load.name, load.size, kind.force.unit)
            walk.loads.append(Action(Source(load.name, load.name), load.sense * size, load.at))
    for segment in layout.segments:
        walk.lengths[segment.number] = walk.datum(f"l_{segment.number}", round(segment.length, 12), "m")
    materials: dict[float, Expr] = {}
    several = len({portion.modulus for portion in layout.portions}) > 1
    for portion in layout.portions:
        if portion.modulus is not None:
            name = f"{kind.modulus}_{portion.number}" if several else kind.modulus
            if portion.modulus not in materials:
                materials[portion.modulus] = walk.datum(name, portion.modulus, "MPa")
            walk.moduli[portion.number] = materials[portion.modulus]
        if portion.bore_ratio is not None:
            walk.bores[portion.number] = walk.datum(f"alpha_{portion.number}", portion.bore_ratio, "")


def _state_task(walk: Walk) -> None:
    words, limits, task = walk.kind.words, walk.limits, walk.sheet.sheet.task
    if limits.task == "design":
        task.append(texts.TASK_BASE_SIZE(letter=walk.base.letter) if walk.base else texts.TASK_SIZES)
    elif limits.task == "allowable-load" and walk.base:
        task.append(texts.TASK_LOAD(letter=walk.base.letter))
    task.append(words.task_displacements if walk.moduli else words.task)
    allowed = limits.safety_factor or limits.allowable[0] or walk.layout.portions[0].allowable[0]
    if allowed and limits.task == "check":
        task.append(texts.TASK_STRENGTH)
    if limits.limit[0]:
        task.append(texts.TASK_SAFETY)
    if limits.stiffness and (limits.task == "check" or not walk.kind.twisted):
        task.append(texts.TASK_STIFFNESS)
    task += [texts.TASK_FIND(name=pretty(sought.name)) for sought in walk.layout.sought]
