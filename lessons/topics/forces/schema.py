from dataclasses import dataclass

from lessons.common import texts as common
from lessons.problem.schema import Amount, Direction, Flag, Many, Name, Record, Word, key
from lessons.topics.forces import texts


@dataclass(frozen=True, kw_only=True)
class Load:
    name: str | None = key(Name(), common.NAME, default=None)
    force: float = key(Amount("kN"), common.FORCE)
    dir: float = key(Direction(), common.DIRECTION)
    angle: float = key(Amount("deg"), texts.ANGLE_KEY, default=0.0)
    turn: str = key(Word(ccw=common.COUNTER_CLOCKWISE, cw=common.CLOCKWISE), texts.TURN_KEY, default="ccw")


@dataclass(frozen=True, kw_only=True)
class ForcesProblem:
    loads: tuple[Load, ...] = key(Many(Record(Load)), texts.FORCES_KEY)
    equilibrant: bool = key(Flag(), texts.EQUILIBRANT_KEY, default=False)
