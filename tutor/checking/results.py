"""What an answer is told, and what is remembered of it."""

from dataclasses import dataclass
from typing import Literal

from lessons.text import Text
from lessons.worksheet.step import Origin, Pick
from lessons.worksheet.values import Curve

Verdict = Literal["correct", "rough", "follows", "wrong", "unreadable"]
ACCEPTED = ("correct", "rough")


@dataclass(frozen=True)
class Result:
    step: str
    verdict: Verdict
    message: Text
    read_as: Text | None = None
    cause: str | None = None
    marks: tuple[str, ...] = ()
    """The figure items that are blamed."""
    column: int | None = None
    """Where an unreadable answer fails, from 1."""
    follows: str | None = None
    """The wrong step that this one follows from; with the cause `needs_choice`, the choice to state."""
    cause_title: Text | None = None
    """The cause in a few words, for lists of recurring mistakes."""


@dataclass(frozen=True)
class Preview:
    read_as: Text | None = None
    error: Text | None = None
    column: int | None = None


@dataclass(frozen=True)
class Equation:
    """Σ coefficient·unknown + constant = 0."""

    coefficients: dict[str, float]
    constant: float


Carried = float | Curve | Equation


@dataclass(frozen=True)
class Entry:
    """A step's latest readable answer, in the worksheet's own origin and sign."""

    text: str | None
    """None if it was revealed."""
    result: Result
    value: Carried | None = None
    own: Carried | None = None
    """The same, with the student's wrong answers put for its symbols."""
    origin: Origin | None = None
    sign: int | None = None
    pick: Pick | None = None
    final: bool = False
    """It is wrong whatever the unstated choices are."""

    @property
    def accepted(self) -> bool:
        return self.result.verdict in ACCEPTED
