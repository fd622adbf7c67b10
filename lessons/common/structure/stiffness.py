"""Bending stiffness and displacements to find as a problem file gives them, and the engine's solution."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from lessons.common import texts as common
from lessons.common.statics.texts import UNSOLVABLE
from lessons.common.structure import texts
from lessons.problem.amounts import Givens
from lessons.problem.faults import KeyPath, ProblemError
from lessons.problem.schema import Amount, Direction, match_word
from solvers.planar.elastic import solve
from solvers.planar.model import Load, Structure, Unsolvable
from solvers.planar.statics import State, Statics

MODULUS = Amount("MPa", positive=True)
STIFFNESS = Amount("kN*m2", positive=True)
RATIO = Amount("", positive=True)
STEEL_MODULUS = 2e11


class Movement(Direction):
    """A direction, read as radians, or `cw` or `ccw` for a rotation."""

    def __init__(self) -> None:
        super().__init__()
        self.labels.update(ccw=common.COUNTER_CLOCKWISE, cw=common.CLOCKWISE)

    def read(self, raw: object, givens: Givens, path: KeyPath) -> Any:
        if turning := match_word(str(raw), ("cw", "ccw")):
            return turning
        if (
            isinstance(raw, str)
            and raw.strip().isalpha()
            and not match_word(raw, [*self.labels, *givens.written])
        ):
            raise ProblemError(texts.UNKNOWN_MOVEMENT(word=raw), path)
        return super().read(raw, givens, path)


def solved_state(structure: Structure, loads: Sequence[Load]) -> tuple[Statics, State]:
    """Refuses a mechanism with the reason."""
    try:
        statics = Statics(structure)
        return statics, solve(statics, loads)
    except Unsolvable as error:
        key = (
            "members"
            if error.reason == "disconnected"
            else "hinges"
            if "hinge" in error.reason
            else "supports"
        )
        raise ProblemError(UNSOLVABLE[error.reason], (key,)) from None


@dataclass(frozen=True)
class Stiffness:
    """Member i has `ratios[i]` times the reference EI, which is None while it is unknown."""

    reference: float | None
    ratios: Sequence[float]


def stiffness_of(own: Sequence[tuple[float | None, float]], general: float | None) -> Stiffness | None:
    """From each member's (EI, ratio). None if only some have an EI and nothing gives that of the others."""
    values = [value for value, _ in own if value is not None]
    if general is None and values and len(values) < len(own):
        return None
    reference = general or min(values, default=None)
    return Stiffness(reference, [value / reference if value and reference else ratio for value, ratio in own])
