"""The degree of indeterminacy, and the choice of a primary system."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Unpack

from lessons.common.force_method import mistakes, texts
from lessons.common.force_method.wording import Misread, listed, read_removed, written
from lessons.common.mohr.skills import PRIMARY_SYSTEM
from lessons.common.structure.model import Model, Removed
from lessons.common.structure.system import System
from lessons.formula.parts import Part, Slip
from lessons.formula.tree import ZERO, Expr, as_expr, total
from lessons.problem.faults import ProblemError
from lessons.text import Text, joined
from lessons.worksheet.builder import Builder, Details
from lessons.worksheet.step import Alternative, Ruling
from lessons.worksheet.values import Values
from solvers.planar.model import Unsolvable
from solvers.planar.statics import InnerForce, Release, Statics

HIGHEST_DEGREE = 9
"""Each index of δ_ij is one digit."""


def add_degree(sheet: Builder, model: Model) -> None:
    """It is not asked of a determinate structure."""
    statics, loops = model.statics, len(model.statics.tree.cut)
    if statics.degree > HIGHEST_DEGREE:
        raise ProblemError(
            texts.TOO_INDETERMINATE(degree=statics.degree, limit=HIGHEST_DEGREE), ("supports",)
        )
    hinges = as_expr(len(statics.tree.hinged_ends))
    terms: list[Expr] = [as_expr(len(model.reactions)), as_expr(-3)]
    if loops:
        terms.append(Part(3 * as_expr(loops), [Slip(mistakes.LOOP_IGNORED, ZERO)]))
    if statics.tree.hinged_ends:
        terms.append(Part(-hinges, [Slip(mistakes.HINGE_IGNORED, ZERO)]))
    lengthwise = (Alternative(as_expr(statics.degree), texts.WITHOUT_LENGTHWISE),)
    sheet.number(
        "degree",
        "",
        total(terms),
        skill=PRIMARY_SYSTEM,
        prompt=texts.DEGREE,
        idea=texts.DEGREE_IDEA,
        symbol="n",
        aliases=("степень",),
        alternatives=lengthwise if len(model.lengthwise) > 1 else (),
        optional=not statics.degree,
    )


def _sections(model: Model, components: str) -> list[InnerForce]:
    """On a beam the nodes come first; on a frame the middles of members, from the top down."""
    rigid = (model.ends_at(node) for node in model.structure.nodes if node not in model.structure.hinges)
    nodes = [(ends[0].member, ends[0].t) for ends in rigid if len(ends) == 2]
    middles = [(bar.index, bar.path.extent / 2) for bar in model.bars]
    middles.sort(key=lambda place: -round(model.bars[place[0]].path.point(place[1])[1], 9))
    places = [*nodes, *middles] if model.is_beam else [*middles, *nodes]
    return [InnerForce(*place, c) for place in places for c in ("N", "Q", "M") if c in components]


def _bending_reactions(model: Model) -> list[str]:
    """Those of the strongest support come last, so that it is the one kept."""
    own = [reaction for reaction in model.reactions if reaction.id not in model.lengthwise]
    supports = [reaction.support for reaction in own]
    return [r.id for r in sorted(own, key=lambda r: (supports.count(r.support), -supports.index(r.support)))]


def usual_primary(model: Model) -> list[Release]:
    """A cantilever where there is a clamp; hinges over the supports of a continuous beam."""
    reactions = _bending_reactions(model)
    couples = [own.id for own in model.reactions if own.angle is None]
    if model.is_beam and (model.statics.degree > 2 or not couples):
        held = {constraint.node for constraint in model.structure.constraints}
        over = [own for own in _sections(model, "M") if model.node_under(own) in held]
        return _removable(model, [*couples, *over, *reactions, *_sections(model, "QM")])
    return _removable(model, [*reactions, *_sections(model, "QM" if model.is_beam else "NQM")])


def another_primary(model: Model, first: Sequence[Release]) -> list[Release]:
    reactions = sorted(_bending_reactions(model), key=lambda name: not name.startswith("M"))
    sections = _sections(model, "QM" if model.is_beam else "NQM")
    candidates: list[Release] = [*reactions, *(_sections(model, "M") if model.is_beam else ()), *sections]
    return _removable(model, sorted(candidates, key=lambda release: release in first))


def _removable(model: Model, candidates: Sequence[Release]) -> list[Release]:
    """The first that can go, listed as a student would: reactions, then inner forces."""
    found = model.statics.removable(candidates)
    inner = sorted((own for own in found if isinstance(own, InnerForce)), key=_cut_order)
    return [*(own.id for own in model.reactions if own.id in found), *inner]


def _cut_order(inner: InnerForce) -> tuple[int, float, int]:
    return inner.member, inner.t, "NQM".index(inner.component)


def _why_it_moves(model: Model, releases: Sequence[Release]) -> Text:
    kept = [constraint for constraint in model.structure.constraints if constraint.name not in releases]
    try:
        Statics(replace(model.structure, constraints=kept))
    except Unsolvable as error:
        if error.reason in texts.MOVES_BECAUSE:
            return texts.MOVES_BECAUSE[error.reason]
    return texts.TOO_MANY_REMOVED if len(releases) > model.statics.degree else texts.PART_MOVES


def _bending(model: Model, removed: Sequence[Removed]) -> list[Removed]:
    return [own for own in removed if own.release not in model.lengthwise]


def add_system(
    sheet: Builder,
    model: Model,
    step_id: str,
    default: Sequence[Release],
    letter: str,
    other_than: Sequence[Release] | None = None,
    **details: Unpack[Details],
) -> System:
    """Any valid primary system is accepted. Its unknowns are called `letter`₁, `letter`₂ in the order typed."""

    def judge(typed: str, values: Values) -> Ruling:
        try:
            everything = read_removed(model, typed)
        except Misread as fault:
            return Ruling("unreadable", message=fault.message)
        if not everything:
            return Ruling("unreadable", message=texts.SAY_WHAT)
        removed = _bending(model, everything)
        releases = [own.release for own in removed]
        try:
            if model.is_beam and len(everything) - len(removed) == len(model.lengthwise):
                return _refused(mistakes.MECHANISM.code, texts.MOVES_BECAUSE["parallel_constraints"])
            model.statics.primary(releases)
        except Unsolvable as error:
            if error.reason == "still_indeterminate":
                return Ruling(
                    "wrong", None, mistakes.INDETERMINATE.message, mistakes.INDETERMINATE.code, final=True
                )
            return _refused(mistakes.MECHANISM.code, _why_it_moves(model, releases))
        if other_than is not None and set(releases) == set(other_than):
            return Ruling("wrong", None, mistakes.SAME_SYSTEM.message, mistakes.SAME_SYSTEM.code)
        unknowns = listed(model, removed, letter)
        remarks = [texts.ACCEPTED(unknowns=unknowns)]
        remarks += [texts.LENGTHWISE_SKIPPED] * (len(removed) < len(everything))
        return Ruling("correct", written(model, removed), joined(remarks), shown=unknowns)

    details["note"] = texts.HOW_ON_BEAM if model.is_beam else texts.HOW_ON_FRAME
    word = sheet.word(
        step_id,
        written(model, [Removed(release) for release in default]),
        judge,
        show=lambda word: listed(model, read_removed(model, word), letter),
        **details,
    )
    return System(model, read_removed(model, word))


def _refused(cause: str, reason: Text) -> Ruling:
    return Ruling("wrong", None, joined([mistakes.MECHANISM.message, reason]), cause, final=True)
