"""The states of the primary system, the coefficients, the canonical equations and their roots."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from lessons.common.force_method import mistakes, texts
from lessons.common.force_method.primary import add_degree, add_system, usual_primary
from lessons.common.force_method.wording import named
from lessons.common.mohr.integrals import MANY_MEMBERS, Product, add_product
from lessons.common.mohr.skills import CANONICAL_EQUATIONS, PRIMARY_SYSTEM
from lessons.common.structure.gallery import EQUIVALENT, Gallery
from lessons.common.structure.model import Bar, Loads, Model, Removed
from lessons.common.structure.states import Case, Moments, add_state, unit_of
from lessons.common.structure.system import Loading, System
from lessons.formula.parts import Part, Slip, Source, term
from lessons.formula.printing import plain
from lessons.formula.symbols import pretty
from lessons.formula.tree import ZERO, At, Expr, Sym, amount, as_expr, is_zero, total
from lessons.text import Text
from lessons.worksheet.builder import Builder
from lessons.worksheet.step import Route
from solvers.planar.statics import InnerForce, State

_CHOICE = ("primary",)


def is_couple(model: Model, removed: Removed) -> bool:
    if isinstance(removed.release, InnerForce):
        return removed.release.component == "M"
    return model.reaction(removed.release).angle is None


def unit_values(system: System, index: int, letter: str) -> list[tuple[Source, Expr]]:
    source = Source(f"{letter}_{index + 1}", f"{pretty(f'{letter}_{index + 1}')}=1")
    return [(source, as_expr(int(other == index))) for other in range(len(system.removed))]


def _source(name: str) -> Source:
    return Source(name, pretty(name))


@dataclass(frozen=True)
class Solved:
    """A structure whose redundants, if it has any, are steps by now."""

    system: System
    loaded: Moments | None = None
    units: Sequence[Moments] = ()

    @property
    def choices(self) -> tuple[str, ...]:
        """What the final forces are worked out through, but do not depend on."""
        return _CHOICE if self.units else ()

    def loading(self) -> Loading:
        """The given loads and the redundants. A removed reaction stays among the unknowns: see `settled`."""
        values = [(_source(f"X_{n}"), Sym(f"X_{n}")) for n in range(1, len(self.units) + 1)]
        return Loading(self.system, self.system.model.loads, values)

    def settled(self) -> dict[str, tuple[Expr, Text]]:
        return {
            own.release: (own.sense * Sym(f"X_{number}"), texts.IS_REDUNDANT)
            for number, own in enumerate(self.system.removed, 1)
            if isinstance(own.release, str)
        }

    def superposed(self, bar: Bar) -> list[Route]:
        """M = M_F + Σ X_i·M̄_i, as a further route to a member's M."""
        if self.loaded is None:
            return []
        variable = Sym(bar.span.variable)
        terms = [At(self.loaded.step(bar), variable) if bar.index in self.loaded.bent else ZERO] + [
            term(Sym(f"X_{number}") * At(own.step(bar), variable), _source(f"X_{number}"))
            for number, own in enumerate(self.units, 1)
            if bar.index in own.bent
        ]
        return [Route(total(terms), bar.span.origins[0])]


def add_force_method(sheet: Builder, gallery: Gallery, state: State, ratios: Sequence[float]) -> Solved:
    """From the degree to the redundants. `state` is the engine's solution."""
    model = gallery.model
    sheet.sheet.task.insert(0, texts.TASK)
    sheet.stage("system", texts.SYSTEM_STAGE, [EQUIVALENT])
    add_degree(sheet, model)
    system = gallery.equivalent = add_system(
        sheet,
        model,
        "primary",
        usual_primary(model),
        "X",
        skill=PRIMARY_SYSTEM,
        prompt=texts.PRIMARY,
        idea=texts.PRIMARY_IDEA,
        symbol="",
        aliases=("primary_system", "система", "ОС"),
    )
    return _add_working(sheet, gallery, system, state, ratios)


def _cases(system: System) -> Iterator[Case]:
    for index, removed in enumerate(system.removed):
        number = str(index + 1)
        yield Case(
            tag=number,
            key=number,
            prefix=f"Mbar{number}",
            symbol=f"M̄_{number}",
            title=texts.UNIT_STATE(unknown=pretty(f"X_{number}")),
            skill=PRIMARY_SYSTEM,
            loads=Loads(),
            values=unit_values(system, index, "X"),
            powers=(0, int(not is_couple(system.model, removed))),
            depends=_CHOICE,
        )
    yield Case(
        tag="F",
        key="F",
        prefix="MF",
        symbol="M_F",
        title=texts.LOAD_STATE,
        skill=PRIMARY_SYSTEM,
        loads=system.model.loads,
        values=unit_values(system, -1, "X"),
        depends=_CHOICE,
    )


def _add_working(
    sheet: Builder, gallery: Gallery, system: System, state: State, ratios: Sequence[float]
) -> Solved:
    cases = list(_cases(system))
    sheet.stage("states", texts.STATES_STAGE, gallery.printed(*(case.tag for case in cases)))
    states = [add_state(sheet, system, case) for case in cases]
    for case, moments in zip(cases, states, strict=True):
        gallery.show_state(system, case, moments)
    *units, loaded = states
    stiffness = f"E{sheet.notation.inertia}"

    sheet.stage("coefficients", texts.COEFFICIENTS_STAGE)
    pairs = [(first, second) for index, first in enumerate(units) for second in units[index:]]
    for first, second in [*pairs, *((loaded, own) for own in units)]:
        name = f"Delta_{second.key}F" if first is loaded else f"delta_{first.key}{second.key}"
        symbol = pretty(name.removesuffix("F")) + "F" * (first is loaded)
        # Areas and ordinates are asked once for each kind of coefficient; by then the rule is known.
        detailed = second is units[0] and len(system.model.bars) <= MANY_MEMBERS
        value = add_product(
            sheet,
            gallery,
            Product(name, symbol, first, second, ratios, detailed),
            skill=CANONICAL_EQUATIONS,
            prompt=texts.COEFFICIENT(
                name=symbol, stiffness=stiffness, first=first.symbol, second=second.symbol
            ),
            idea=texts.COEFFICIENT_IDEA,
            aliases=(f"Delta_{second.key}P", f"Delta_{second.key}q") if first is loaded else (),
            depends=_CHOICE,
        )
        if first is not loaded and first is not second:
            sheet.number(
                f"delta_{second.key}{first.key}",
                sheet.sheet.by_id[name].unit.name,
                value,
                skill=CANONICAL_EQUATIONS,
                prompt=texts.COEFFICIENT(
                    name=pretty(f"delta_{second.key}{first.key}"),
                    stiffness=stiffness,
                    first=second.symbol,
                    second=first.symbol,
                ),
                idea=texts.SYMMETRY_IDEA,
                times_stiffness=True,
                optional=True,
            )

    sheet.stage("redundants", texts.REDUNDANTS_STAGE)
    _Equations(sheet, system, [own.powers[1] for own in units], state).add()
    return Solved(system, loaded, units)


class _Equations:
    """Unknowns are numbered from 1; `lengths[i]` is 1 for a force and 0 for a couple."""

    def __init__(self, sheet: Builder, system: System, lengths: Sequence[int], state: State) -> None:
        self.sheet, self.system, self.state = sheet, system, state
        self.lengths = dict(enumerate(lengths, 1))

    def _delta(self, row: int, column: int) -> Expr:
        """A coefficient that is zero is left out of every formula."""
        value = Sym(f"delta_{min(row, column)}{max(row, column)}")
        first, second = (self.sheet.value(Sym(f"delta_{n}{n}")) for n in (row, column))
        return value if abs(self.sheet.value(value)) > 1e-9 * math.sqrt(first * second) > 0 else ZERO

    def _rest(self, row: int, without: Sequence[int]) -> Expr:
        others = (n for n in self.lengths if n not in without and not is_zero(self._delta(row, n)))
        terms = [term(self._delta(row, n) * Sym(f"X_{n}"), _source(f"X_{n}")) for n in others]
        return total([*terms, term(Sym(f"Delta_{row}F"), Source(f"Delta_{row}F", f"Δ{pretty(f'_{row}')}F"))])

    def _bending(self) -> list[int]:
        """The unknowns that the equations settle. The others, alone or together with these, bend nothing."""
        found: list[int] = []
        for number in self.lengths:
            tried = [*found, number]
            matrix = np.array([[self.sheet.value(self._delta(i, j)) for j in tried] for i in tried])
            sizes = np.sqrt(np.diag(matrix))
            if sizes.all() and np.linalg.eigvalsh(matrix / np.outer(sizes, sizes))[0] > 1e-10:
                found = tried
        return found

    def add(self) -> None:
        live = self._bending()
        for row in self.lengths:
            unknowns = [f"X_{n}" for n in self.lengths if not is_zero(self._delta(row, n))]
            if unknowns:
                self.sheet.equation(
                    f"canonical_{row}",
                    unit_of(1, 2 + self.lengths[row]),
                    unknowns,
                    self._rest(row, ()),
                    skill=CANONICAL_EQUATIONS,
                    times_stiffness=True,
                    prompt=texts.EQUATION(unknown=pretty(f"X_{row}")),
                    idea=texts.EQUATION_IDEA,
                    symbol=f"Δ_{row}",
                    figure=EQUIVALENT,
                    leads_to=f"X_{live[0]}",
                    optional=row not in live,
                    depends=_CHOICE,
                )
        for number in (number for number in self.lengths if number not in live):
            removed = self.system.removed[number - 1]
            value = self.state.value(removed.release) * self.system.model.engine_sign(removed)
            noise = 1e-9 * self.state.force_scale * self.state.structure.size
            self._add_root(
                number, [amount(value * (abs(value) > noise), self._unit(number))], texts.INERT_IDEA
            )
        for number, routes in self._roots(live).items():
            alone = -Sym(f"Delta_{number}F") / self._delta(number, number)
            first = Part(routes[0], [Slip(mistakes.COUPLING_IGNORED, alone)]) if len(live) > 1 else routes[0]
            by_rows = [
                -self._rest(row, [number]) / self._delta(row, number)
                for row in live
                if len(live) > 1 and not is_zero(self._delta(row, number))
            ]
            idea = texts.GAUSS_IDEA if len(live) > 2 else texts.ROOT_IDEA
            self._add_root(number, [first, *by_rows, *routes[1:]], idea)

    def _unit(self, number: int) -> str:
        return "kN" if self.lengths[number] else "kN*m"

    def _add_root(self, number: int, routes: Sequence[Expr], idea: Text) -> None:
        meaning = named(self.system.model, self.system.removed[number - 1])
        self.sheet.number(
            f"X_{number}",
            self._unit(number),
            *routes,
            skill=CANONICAL_EQUATIONS,
            prompt=texts.ROOT(unknown=pretty(f"X_{number}"), meaning=meaning),
            idea=idea,
            marks=(f"X_{number}",),
            figure=EQUIVALENT,
            depends=_CHOICE,
        )

    def _roots(self, live: Sequence[int]) -> dict[int, list[Expr]]:
        """Formulas over the student's own coefficients: three digits of those can move a root by far more."""
        delta = {(i, j): self._delta(i, j) for i in live for j in live}
        free = {row: plain(self._rest(row, live)) for row in live}
        if len(live) == 2:
            i, j = live
            if not is_zero(delta[i, j]):
                determinant = delta[i, i] * delta[j, j] - delta[i, j] ** 2
                return {
                    a: [(delta[i, j] * free[b] - delta[b, b] * free[a]) / determinant]
                    for a, b in ((i, j), (j, i))
                }
        for count, pivot in enumerate(live[:0:-1], 1):
            rows = [row for row in live if row < pivot and not is_zero(delta[row, pivot])]
            for row in rows:
                share, length = delta[row, pivot], self.lengths[row]
                for column in (column for column in rows if column >= row):
                    reduced = delta[row, column] - share * delta[column, pivot] / delta[pivot, pivot]
                    unit_name = unit_of(0, 1 + length + self.lengths[column])
                    step = self._add_reduced(f"delta_{row}{column}", count, pivot, unit_name, reduced)
                    delta[row, column] = delta[column, row] = step
                reduced = free[row] - share * free[pivot] / delta[pivot, pivot]
                free[row] = self._add_reduced(f"Delta_{row}F", count, pivot, unit_of(1, 2 + length), reduced)
        roots: dict[int, list[Expr]] = {}
        for row in live:
            by_steps = total(delta[row, n] * Sym(f"X_{n}") for n in roots)
            unrounded = total(delta[row, n] * routes[-1] for n, routes in roots.items())
            known = [by_steps] if is_zero(by_steps) else [by_steps, unrounded]
            roots[row] = [-(free[row] + others) / delta[row, row] for others in known]
        return roots

    def _add_reduced(self, name: str, count: int, pivot: int, unit_name: str, formula: Expr) -> Expr:
        symbol = pretty(name.removesuffix("F")) + "F" * name.endswith("F")
        return self.sheet.number(
            f"{name}_gauss{count}",
            unit_name,
            formula,
            skill=CANONICAL_EQUATIONS,
            prompt=texts.REDUCED(name=symbol, unknown=pretty(f"X_{pivot}")),
            idea=texts.GAUSS_IDEA,
            symbol=symbol + "′" * count,
            optional=True,
        )
