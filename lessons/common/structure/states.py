"""A further state of a determinate system: the reactions and M under a unit load, or under the given ones."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from lessons.common.statics.actions import Force
from lessons.common.statics.reactions import Unknown, add_reactions
from lessons.common.structure import texts
from lessons.common.structure.model import Bar, Loads, Model
from lessons.common.structure.system import Loading, System
from lessons.formula.parts import Source
from lessons.formula.symbols import pretty
from lessons.formula.tree import ZERO, At, Expr, total
from lessons.text import Text
from lessons.worksheet.builder import Builder
from lessons.worksheet.step import Route, Skill
from solvers.planar.function import Function
from solvers.planar.statics import Release, State

NOISE = 1e-9
_BAR = "\N{COMBINING MACRON}"


def unit_of(forces: int, lengths: int) -> str:
    """`kN*m3`, `m`, `1/m` or no unit, from the powers of force and length."""
    if lengths < 0:
        return "1/m"
    return "*".join(["kN"] * forces + [f"m{lengths if lengths > 1 else ''}"] * (lengths > 0))


@dataclass(frozen=True)
class Moments:
    """One diagram of M: the steps `<prefix>_<member>`, and the engine's state that they must equal."""

    model: Model
    state: State
    loads: Loads
    prefix: str = "M"
    key: str = ""
    """Tells its symbols from those of other states."""
    symbol: str = "M"
    powers: tuple[int, int] = (1, 1)
    """Of force and length in its unit."""

    def step(self, bar: Bar) -> str:
        return f"{self.prefix}_{bar.number}"

    def at(self, bar: Bar, t: float) -> Expr:
        return At(self.step(bar), bar.at(t))

    def function(self, bar: Bar) -> Function:
        return self.state.forces(bar.index).M * bar.sign

    @cached_property
    def noise(self) -> float:
        return NOISE * self.state.force_scale * self.model.structure.size

    @cached_property
    def bent(self) -> frozenset[int]:
        """The members where it is not zero all along."""
        return frozenset(
            bar.index
            for bar in self.model.bars
            if any(
                abs(value) * bar.path.extent**power > self.noise
                for (power, _), value in self.state.forces(bar.index).M.terms.items()
            )
        )

    def intensity(self, bar: Bar, end: int) -> Expr:
        """The second derivative of M at an end of a straight member: the load across it."""
        x, y = bar.path.tangent()
        return total(
            Force(
                own.load.source, own.load.intensity(own.members[bar.index][end]), (0, 0), own.load.angle
            ).along((-y * bar.sign, x * bar.sign))
            for own in self.loads.spread
            if bar.index in own.members
        )


@dataclass(frozen=True, kw_only=True)
class Case:
    """What loads a system, and what its steps are called. Reactions are `<reaction>_<tag>`."""

    tag: str
    key: str
    prefix: str
    symbol: str
    title: Text
    skill: Skill
    loads: Loads = Loads()
    values: Sequence[tuple[Source, Expr]]
    """What each removed constraint carries."""
    powers: tuple[int, int] = (1, 1)
    depends: tuple[str, ...]
    optional: bool = False

    @property
    def figure(self) -> str:
        return f"state-{self.tag}"


def add_state(sheet: Builder, system: System, case: Case) -> Moments:
    """Zero values, and reactions that no moment needs, are open to checking but are not asked."""
    model = system.model
    carried = zip(system.removed, case.values, strict=True)
    redundants = [model.engine_sign(removed) * sheet.value(value) for removed, (_, value) in carried]
    state = system.primary.solve(case.loads.planar, redundants)
    moments = Moments(model, state, case.loads, case.prefix, case.key, pretty(case.symbol), case.powers)
    own_names = []

    def adapt(release: Release, unknown: Unknown) -> Unknown | None:
        if release in system.releases or release in model.lengthwise:
            return None
        name = f"{unknown.id}_{case.tag}"
        own_names.append((unknown.id, name))
        idle = abs(state.value(release)) * model.structure.size <= moments.noise
        prompt = texts.IN_STATE(state=case.title, task=unknown.prompt)
        usual = unknown.symbol or unknown.id
        symbol = f"{usual[0]}{'' if case.powers[0] else _BAR}{usual[1:]}{case.key}"
        return replace(
            unknown, id=name, symbol=symbol, prompt=prompt, aliases=(f"{usual}_{case.tag}",), idle=idle
        )

    loading = Loading(system, case.loads, case.values, adapt)
    idle = {unknown.id for unknown in loading.unknowns if unknown.idle}
    routes = []
    for bar in model.bars:
        # Diagrams that will be multiplied are written from one end.
        real = sheet.sheet.by_id.get(f"M_{bar.number}")
        cuts = loading.cuts(bar, real.routes[0].origin if real else None)
        routes.append([Route(cut.formula("M"), origin) for origin, cut in cuts.items()])
    needed = set[str]().union(*(routes[index][0].names for index in moments.bent))
    forces, lengths = case.powers
    add_reactions(
        sheet,
        [replace(unknown, optional=unknown.id not in needed) for unknown in loading.unknowns],
        loading.balances(),
        settled=dict.fromkeys(sorted(idle), (ZERO, texts.IDLE_IDEA)),
        optional=case.optional,
        depends=case.depends,
        units=(unit_of(forces, lengths - 1), unit_of(forces, lengths)),
        equations=False,
        local_names=tuple(own_names),
        figure=case.figure,
    )
    for bar, own in zip(model.bars, routes, strict=True):
        variable = sheet.sheet.symbol(bar.span.variable)
        task = texts.WRITE_MOMENT(member=bar.heading, symbol=moments.symbol, variable=variable)
        sheet.expression(
            moments.step(bar),
            unit_of(forces, lengths),
            bar.span,
            *own,
            skill=case.skill,
            prompt=texts.IN_STATE(state=case.title, task=task),
            idea=texts.STATE_MOMENT_IDEA,
            symbol=f"{case.symbol}_{bar.label}",
            marks=(bar.source.id,),
            figure=case.figure,
            depends=case.depends,
            optional=case.optional or bar.index not in moments.bent,
            sign_group=bar.sign_group,
            note=bar.sign_rule,
            local_names=tuple(own_names),
        )
    return moments
