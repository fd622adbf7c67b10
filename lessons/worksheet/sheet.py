"""The worksheet: a problem's givens and steps, under the choices made so far."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field

from lessons.figures import Figure
from lessons.formula.symbols import Symbol, pretty
from lessons.notation import Notation
from lessons.text import Text
from lessons.worksheet.step import Given, Origin, Span, Stage, Step
from lessons.worksheet.values import Curve, Values


@dataclass(frozen=True)
class View:
    """What a figure may show. `values` are the student's; only those of `done` steps may be written out."""

    values: Values
    done: frozenset[str]
    current: str | None = None
    wrong: Mapping[str, Curve] = field(default_factory=dict)
    """The last wrong expression of each step that is still open."""
    origins: Mapping[str, Origin] = field(default_factory=dict)
    """The origin that the student used in each expression."""

    def knows(self, *step_ids: str) -> bool:
        return all(step_id in self.done for step_id in step_ids)

    def curve(self, step_id: str) -> Curve:
        return lambda position: self.values.at(step_id, position)


class Worksheet:
    def __init__(self, notation: Notation) -> None:
        self.notation = notation
        self.givens: dict[str, Given] = {}
        self.stages: list[Stage] = []
        self.steps: list[Step] = []
        self.by_id: dict[str, Step] = {}
        self.order: dict[str, int] = {}
        self.task: list[Text] = []
        """The statement, a sentence each."""
        self.conclusions: list[Text] = []
        """The answer in words, such as the section taken or why no size fits. Shown at the end."""
        self.draw: Callable[[View], Sequence[Figure]] = lambda view: ()
        """The scheme comes first."""
        self.exact = Values(self)
        self._ancestors: dict[str, frozenset[str]] = {}

    def solved(self) -> View:
        return View(self.exact, frozenset(self.by_id))

    def printed(self) -> list[Step]:
        """The steps of a written solution: those of the walk, and the optional ones that their formulas use."""
        used: set[str] = set()
        kept = []
        for step in reversed(self.steps):
            if not step.optional or (step.id in used and (step.type != "number" or self.exact[step.id])):
                kept.append(step)
                used.update(*(route.names for route in step.routes[:1]))
        return kept[::-1]

    def span_of(self, step: Step) -> Span | None:
        """An expression's own span; for a position, that of the expression that it is measured like."""
        return self.by_id[step.measured_like].span if step.measured_like else step.span

    def raw_symbol(self, name: str) -> str:
        """The `base_subscript` symbol of a step, a given or a variable, in this worksheet's notation."""
        named = self.by_id.get(name) or self.givens.get(name)
        return named.symbol if named else self.notation.axis if name == "x" else name

    def symbol(self, name: str) -> Symbol:
        return pretty(self.raw_symbol(name))

    def ancestors(self, step_id: str) -> frozenset[str]:
        """Every earlier step that this one rests on, by any route."""
        if step_id not in self._ancestors:
            for step in self.steps[len(self._ancestors) :]:
                direct = set(step.depends).union(*(route.names for route in step.routes))
                parents = direct & self._ancestors.keys()
                self._ancestors[step.id] = frozenset(parents).union(
                    *map(self._ancestors.__getitem__, parents)
                )
                if step.id == step_id:
                    break
        return self._ancestors[step_id]
