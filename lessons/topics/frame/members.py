"""The method of sections on each member, the extrema, and the balance of the joints."""

from collections.abc import Iterator, Sequence

from lessons.common.force_method.canonical import Solved
from lessons.common.statics.actions import TINY, X_AXIS, Y_AXIS, Couple, Force, force_term, moment_term
from lessons.common.statics.ordinates import FORCES, add_extrema, add_ordinates, other_names
from lessons.common.structure.model import Bar, Model
from lessons.common.structure.system import Loading, line_of
from lessons.formula.tree import At, Expr, Sym, total
from lessons.text import Text
from lessons.topics.frame import texts
from lessons.worksheet.builder import Builder
from lessons.worksheet.step import Route, Skill
from solvers.planar.model import cross
from solvers.planar.sections import Component
from solvers.planar.statics import State

JOINTS = Skill("joints", texts.JOINTS_SKILL)
COMPONENTS: tuple[Component, ...] = ("N", "Q", "M")


def add_members(sheet: Builder, solved: Solved, loading: Loading, state: State) -> None:
    for bar in solved.system.model.bars:
        cuts = loading.cuts(bar)
        for component in COMPONENTS:
            step_id, bending = f"{component}_{bar.number}", component == "M"
            routes = [Route(cut.formula(component), origin) for origin, cut in cuts.items()]
            unit_name, skill = FORCES[component]
            variable = sheet.sheet.symbol(bar.span.variable)
            sheet.expression(
                step_id,
                unit_name,
                bar.span,
                *routes,
                *(solved.superposed(bar) if bending else ()),
                skill=skill,
                prompt=texts.WRITE[component](member=bar.heading, variable=variable),
                idea=(texts.IDEAS if bar.path.center is None else texts.ARC_IDEAS)[component],
                aliases=(
                    *(f"{component}_{a}{b}" for a, b in (bar.ends, bar.ends[::-1])),
                    *other_names(component, bar.number),
                ),
                marks=(bar.source.id,),
                figure=component,
                sign_group=bar.sign_group if bending else None,
                note=bar.sign_rule if bending else None,
                positive="tension" if component == "N" else None,
                regardless_of=solved.choices,
            )
            prompts = [texts.AT_END(member=bar.heading, force=component, node=end) for end in bar.ends]
            add_ordinates(sheet, step_id, state.forces(bar.index)[component], prompts)


def add_peaks(sheet: Builder, bar: Bar, state: State) -> list[Expr]:
    roots = state.extrema(bar.index)

    def prompts(index: int) -> tuple[Text, Text]:
        which = texts.WHICH_ZERO(number=index + 1, node=bar.ends[0]) if len(roots) > 1 else ""
        variable = sheet.sheet.symbol(bar.span.variable)
        return (
            texts.FIND_ZERO(member=bar.heading, variable=variable, which=which),
            texts.FIND_EXTREMUM(member=bar.heading),
        )

    return add_extrema(sheet, bar.number, state, prompts)


def critical_section(sheet: Builder, bars: Sequence[Bar], state: State) -> tuple[Expr, Bar]:
    """N where |M| is largest; of several such sections, the one with the largest |N|."""
    largest = abs(state.largest_moment()[0])
    candidates: list[tuple[Expr, Bar]] = []
    for bar in bars:
        places: dict[float, Expr] = {
            0.0: Sym(f"N_{bar.number}_start"),
            bar.path.extent: Sym(f"N_{bar.number}_end"),
        }
        for root, suffix in zip(state.extrema(bar.index), ("", *"bcd"), strict=False):
            places[root] = At(f"N_{bar.number}", Sym(f"x0_{bar.number}{suffix}"))
        moment = state.forces(bar.index).M
        candidates += [(force, bar) for t, force in places.items() if abs(moment(t)) >= largest * (1 - 1e-6)]
    return max(candidates, key=lambda candidate: abs(sheet.value(candidate[0])))


def _on_joint(model: Model, node: str) -> Iterator[tuple[str, Force | Couple]]:
    """What the members cut from a joint exert on it, by the steps that hold their values."""
    at = model.structure.nodes[node]
    for end in model.ends_at(node):
        bar, leaves = model.bars[end.member], end.t == 0
        for component in COMPONENTS:
            step_id = f"{component}_{bar.number}_{'start' if leaves else 'end'}"
            angle, sense = line_of(bar, end.t, component)
            size, source = Sym(step_id) if leaves else -Sym(step_id), bar.source
            yield (
                step_id,
                Couple(source, size, at, sense) if angle is None else Force(source, size, at, angle),
            )


def _is_corner(model: Model, node: str) -> bool:
    tangents = [model.bars[end.member].path.tangent(end.t) for end in model.ends_at(node)]
    return len(tangents) > 2 or abs(cross(*tangents)) > TINY


def add_joints(sheet: Builder, model: Model) -> None:
    """All three sums can be checked at every joint. The moments are asked at corners, the forces at one."""
    joints = [node for node, own in model.statics.tree.meeting.items() if len(own) > 1]
    corners = [node for node in joints if _is_corner(model, node)] or joints[:1]
    busiest = max(corners, key=lambda node: len(model.statics.tree.meeting[node]), default=None)
    if joints:
        sheet.stage("joints", texts.JOINTS_STAGE)
    for node in joints:
        inner = list(_on_joint(model, node))
        held = [(own.id, own.action) for own in model.reactions if own.support == node]
        applied = [action for at, action in model.loads.at_nodes if at == node]
        for letter, axis in (("M", None), ("X", X_AXIS), ("Y", Y_AXIS)):
            if axis is None and node in model.structure.hinges:
                continue
            actions = [action for _, action in (*inner, *held)] + applied
            formula = total(
                moment_term(action, model.structure.nodes[node]) if axis is None else force_term(action, axis)
                for action in actions
                if isinstance(action, Couple) == (axis is None)
            )
            unknowns = [name for name, _ in (*inner, *held) if name in formula.names()]
            noise = TINY * sheet.value(Sym("M_max"))
            felt = any(abs(sheet.value(Sym(name))) > max(noise, TINY) for name in unknowns)
            if felt:
                sheet.equation(
                    f"joint_{node}_{letter}",
                    "kN*m" if axis is None else "kN",
                    unknowns,
                    formula,
                    skill=JOINTS,
                    prompt=texts.JOINT[letter](node=node),
                    idea=texts.JOINT_MOMENT_IDEA if axis is None else texts.JOINT_FORCE_IDEA,
                    symbol=f"Σ{letter}({node})",
                    marks=(node,),
                    figure="M" if axis is None else "Q",
                    optional=node not in corners or (axis is not None and node != busiest),
                )
