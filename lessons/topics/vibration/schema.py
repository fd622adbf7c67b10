from dataclasses import dataclass

from lessons.common import texts as common
from lessons.common.fatigue import texts as fatigue_texts
from lessons.common.fatigue.schema import FACTOR, Fatigue, FixedForBeam
from lessons.problem.schema import Amount, Record, Word, key
from lessons.topics.vibration import texts

POSITION = Amount("m", positive=True)
FORCE = Amount("kN", positive=True)


@dataclass(frozen=True, kw_only=True)
class Load:
    at: float = key(POSITION, common.AT)
    weight: float = key(FORCE, texts.WEIGHT)
    amplitude: float = key(FORCE, texts.AMPLITUDE)
    frequency: float = key(Amount("rad/s", positive=True), texts.FREQUENCY)


@dataclass(frozen=True, kw_only=True)
class Fillet:
    at: float = key(POSITION, common.AT)
    diameter_ratio: float = key(FACTOR, texts.DIAMETER_RATIO)
    radius_ratio: float = key(FACTOR, texts.RADIUS_RATIO)
    thin: str = key(Word(left=texts.AT_CLAMP, right=texts.BEYOND_FILLET), texts.THIN, default="left")


@dataclass(frozen=True, kw_only=True)
class Hole:
    at: float = key(POSITION, common.AT)
    diameter_ratio: float = key(FACTOR, texts.HOLE_RATIO)


@dataclass(frozen=True, kw_only=True)
class VibrationProblem:
    length: float = key(POSITION, common.LENGTH)
    prop: float | None = key(POSITION, texts.PROP, default=None)
    E: float = key(Amount("MPa", positive=True), common.ELASTIC_MODULUS, default=2e11)
    load: Load = key(Record(Load), texts.LOAD)
    fillet: Fillet = key(Record(Fillet), texts.FILLET)
    hole: Hole | None = key(Record(Hole), texts.HOLE, default=None)
    fatigue: Fatigue = key(Record(Fatigue), fatigue_texts.FATIGUE)
    handbook: FixedForBeam | None = key(Record(FixedForBeam), fatigue_texts.HANDBOOK, default=None)
