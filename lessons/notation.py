"""What courses write differently. A problem's `[notation]` overrides the user's settings; step ids never change."""

from dataclasses import dataclass

from lessons.problem import texts
from lessons.problem.schema import Word, key


@dataclass(frozen=True, kw_only=True)
class Notation:
    area: str = key(Word("A", "F", "S"), texts.AREA_LETTER, default="A")
    axis: str = key(Word("x", "z"), texts.AXIS_LETTER, default="x")
    inertia: str = key(Word("I", "J"), texts.INERTIA_LETTER, default="I")
    moment_side: str = key(
        Word(compressed=texts.COMPRESSED, stretched=texts.STRETCHED), texts.MOMENT_SIDE, default="compressed"
    )
    torque_sign: str = key(
        Word(outward=texts.OUTWARD, inward=texts.INWARD), texts.TORQUE_SIGN, default="outward"
    )
