"""Parts of a formula that remember where they came from, and how students get them wrong."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass

from lessons.formula import texts
from lessons.formula.tree import ZERO, Expr, Scope, Unary
from lessons.text import Phrase, Text


@dataclass(frozen=True, slots=True)
class Source:
    """A load, segment or part. Figure items with the same `id` are marked when it is blamed."""

    id: str
    name: Phrase


@dataclass(frozen=True, slots=True)
class Mistake:
    """A broken rule. `code` is the stable `cause` of JSON; `message` may name `{source}`, never the answer."""

    code: str
    title: Text
    message: Text


@dataclass(frozen=True, slots=True)
class Slip:
    """What a student who makes `mistake` writes in place of a part."""

    mistake: Mistake
    instead: Expr


@dataclass(frozen=True, slots=True)
class Shortcut:
    """A textbook approximation that is accepted, and named when it is recognised."""

    id: str
    name: Text


PI_SHORTCUT = Shortcut("pi", texts.PI_SHORTCUT)
TERM_MISSING = Mistake("term_missing", texts.TERM_MISSING_TITLE, texts.TERM_MISSING)
TERM_SIGN = Mistake("term_sign", texts.TERM_SIGN_TITLE, texts.TERM_SIGN)

Slips = Iterable[Slip] | Callable[[], Iterable[Slip]]
"""A function defers building them until an answer is wrong."""


class Part(Unary):
    """Prints and evaluates as `inner`, unless the scope swaps it for a slip or a shortcut."""

    __slots__ = ("_slips", "shortcuts", "source")

    def __init__(
        self,
        inner: Expr,
        slips: Slips = (),
        source: Source | None = None,
        shortcuts: Mapping[Shortcut, Expr] | None = None,
    ) -> None:
        self.inner = inner
        self._slips = slips if callable(slips) else tuple(slips)
        self.source = source
        self.shortcuts = shortcuts or {}

    @property
    def slips(self) -> tuple[Slip, ...]:
        if callable(self._slips):
            self._slips = tuple(self._slips())
        return self._slips

    def evaluate(self, scope: Scope) -> float:
        return scope.stand_in(self).evaluate(scope)

    def mapped(self, change: Callable[[Expr], Expr]) -> Expr:
        """A changed tree is for display, so it keeps no slips."""
        return change(self.inner)


def term(value: Expr, source: Source, slips: Slips = ()) -> Part:
    """A signed term of a sum. Besides `slips`, it can be left out or given the wrong sign."""

    def all_slips() -> list[Slip]:
        return [Slip(TERM_MISSING, ZERO), Slip(TERM_SIGN, -value), *(slips() if callable(slips) else slips)]

    return Part(value, all_slips, source)


def absent(source: Source, slips: Slips) -> Part:
    """A term that does not belong in a sum, but that students put there. It is not printed."""
    return Part(ZERO, slips, source)
