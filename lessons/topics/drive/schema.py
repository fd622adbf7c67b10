from dataclasses import dataclass

from lessons.problem.schema import Amount, Word, key
from lessons.topics.drive import texts


@dataclass(frozen=True, kw_only=True)
class DriveProblem:
    """A stage whose type is not stated may be of either."""

    force: float = key(Amount("kN", positive=True), texts.FORCE_KEY)
    speed: float = key(Amount("m/s", positive=True), texts.SPEED_KEY)
    diameter: float = key(Amount("mm", positive=True, needs_unit=True), texts.DIAMETER_KEY)
    belt: str | None = key(Word(texts.TYPES["belt"]), texts.BELT_KEY, default=None)
    gear: str | None = key(Word(texts.TYPES["gear"]), texts.GEAR_KEY, default=None)
    chain: str | None = key(Word(texts.TYPES["chain"]), texts.CHAIN_KEY, default=None)
