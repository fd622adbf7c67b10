"""The general check: in another primary system, nothing may move along a constraint that is really there."""

from collections.abc import Sequence

from lessons.common.choices import add_condition
from lessons.common.force_method import texts
from lessons.common.force_method.canonical import is_couple, unit_values
from lessons.common.force_method.primary import add_system, another_primary
from lessons.common.force_method.wording import named
from lessons.common.mohr.integrals import MANY_MEMBERS, Product, add_product
from lessons.common.mohr.skills import CANONICAL_EQUATIONS, PRIMARY_SYSTEM
from lessons.common.structure.gallery import Gallery
from lessons.common.structure.model import Loads, Model, Removed
from lessons.common.structure.states import Case, Moments, add_state
from lessons.common.structure.system import System
from lessons.formula.parts import Source
from lessons.formula.symbols import pretty
from lessons.formula.tree import At, Expr, Sym, amount
from lessons.text import Text
from lessons.worksheet.builder import Builder
from solvers.planar.elastic import mohr
from solvers.planar.statics import InnerForce

LIMIT = 0.03
_CHOICE = ("check_system",)


def _add_found(sheet: Builder, model: Model, number: int, removed: Removed) -> tuple[Source, Expr]:
    """`Y_<number>`: what a removed constraint carries, as the student has found it."""
    inner, name = removed.release, f"Y_{number}"
    found: Expr
    group = None
    if isinstance(inner, InnerForce):
        bar = model.bars[inner.member]
        found = At(f"{inner.component}_{bar.number}", bar.at(inner.t))
        group = bar.sign_group if inner.component == "M" else None
    else:
        found = Sym(inner)
    return Source(name, pretty(name)), sheet.number(
        name,
        "kN*m" if is_couple(model, removed) else "kN",
        removed.sense * found,
        skill=PRIMARY_SYSTEM,
        prompt=texts.FOUND(unknown=pretty(name), meaning=named(model, removed)),
        idea=texts.FOUND_IDEA,
        figure="state-cY",
        sign_group=group,
        depends=_CHOICE,
    )


def add_general_check(sheet: Builder, gallery: Gallery, solved_in: System, ratios: Sequence[float]) -> None:
    """One newly removed constraint is asked; the others are open to checking."""
    model = gallery.model
    sheet.stage("check", texts.CHECK_STAGE, gallery.printed("cF", "cY"))
    system = add_system(
        sheet,
        model,
        "check_system",
        another_primary(model, solved_in.releases),
        "Y",
        solved_in.releases,
        skill=PRIMARY_SYSTEM,
        prompt=texts.CHECK_SYSTEM,
        idea=texts.CHECK_SYSTEM_IDEA,
        symbol="",
        depends=("primary",),
    )

    def state(case: Case) -> Moments:
        moments = add_state(sheet, system, case)
        gallery.show_state(system, case, moments)
        return moments

    carried = [_add_found(sheet, model, number, own) for number, own in enumerate(system.removed, 1)]
    loaded = state(_case("F", texts.CHECK_LOADS, unit_values(system, -1, "Y"), model.loads))
    held = state(_case("Y", texts.CHECK_REMOVED, carried))

    def felt(index: int) -> bool:
        """Whether the loads move it at all, so that a mismatch can be a share of something."""
        unit = Moments(model, system.primary.unit_state(index), Loads())
        return abs(mohr(loaded.state, unit.state)) > 1e10 * loaded.noise * unit.noise * model.structure.size

    fresh = [index for index, release in enumerate(system.releases) if release not in solved_in.releases]
    fresh.sort(key=lambda index: not felt(index))
    for index in fresh[: 3 if len(model.bars) <= MANY_MEMBERS else 1]:
        number, optional, removed = index + 1, index != fresh[0], system.removed[index]
        title = texts.CHECK_UNIT(unknown=pretty(f"Y_{number}"))
        powers = (0, int(not is_couple(model, removed)))
        unit = state(_case(str(number), title, unit_values(system, index, "Y"), Loads(), powers, optional))
        sums = [
            add_product(
                sheet,
                gallery,
                Product(
                    f"check_{number}{letter}",
                    f"Δc{pretty(f'_{number}')}{letter}",
                    moments,
                    unit,
                    ratios,
                    runs=True,
                ),
                skill=CANONICAL_EQUATIONS,
                prompt=prompt(along=named(model, removed), stiffness=f"E{sheet.notation.inertia}"),
                idea=texts.COEFFICIENT_IDEA,
                depends=_CHOICE,
                optional=optional,
            )
            for letter, moments, prompt in (
                ("F", loaded, texts.MOVE_BY_LOADS),
                ("Y", held, texts.MOVE_BY_REMOVED),
            )
        ]
        if felt(index):
            _add_mismatch(sheet, number, sums, optional)


def _case(
    key: str,
    title: Text,
    values: Sequence[tuple[Source, Expr]],
    loads: Loads | None = None,
    powers: tuple[int, int] = (1, 1),
    optional: bool = False,
) -> Case:
    return Case(
        tag=f"c{key}",
        key=f"c{key}",
        prefix=f"Mc{key}" if powers[0] else f"Mbarc{key}",
        symbol=f"M_c{key}" if powers[0] else f"M̄_c{key}",
        title=title,
        skill=PRIMARY_SYSTEM,
        loads=loads or Loads(),
        values=values,
        powers=powers,
        depends=_CHOICE,
        optional=optional,
    )


def _add_mismatch(sheet: Builder, number: int, sums: Sequence[Expr], optional: bool) -> None:
    mismatch = sheet.number(
        f"mismatch_{number}",
        "%",
        abs(sums[0] + sums[1]) / abs(sums[0]),
        skill=CANONICAL_EQUATIONS,
        prompt=texts.MISMATCH,
        idea=texts.MISMATCH_IDEA,
        symbol=f"epsilon_{number}",
        optional=optional,
        leads_to=None if optional else "check_holds",
    )
    if not optional:
        add_condition(
            sheet,
            "check_holds",
            (mismatch, amount(LIMIT, "%")),
            skill=CANONICAL_EQUATIONS,
            prompt=texts.CHECK_HOLDS,
            idea=texts.CHECK_HOLDS_IDEA,
            symbol="ε≤3%",
        )
