from dataclasses import dataclass
from typing import Any, NamedTuple

from lessons.common import texts as common
from lessons.common.choices import SERIES
from lessons.common.fatigue import texts as fatigue_texts
from lessons.common.fatigue.schema import Fatigue, FixedForShaft
from lessons.common.sizing import texts as sizing_texts
from lessons.problem.amounts import Givens
from lessons.problem.faults import KeyPath
from lessons.problem.schema import Amount, Direction, Many, Name, Record, Word, key
from lessons.topics.gear_shaft import texts

POSITION = Amount("m")
DIAMETER = Amount("mm", positive=True, needs_unit=True)
POWER = Amount("kW", positive=True)


class Speed(NamedTuple):
    value: float
    in_rpm: bool


class SpeedAmount(Amount):
    """Keeps its unit, since rpm and rad/s are worked differently."""

    def read(self, raw: object, givens: Givens, path: KeyPath) -> Any:
        return Speed(super().read(raw, givens, path), givens.measure(raw, path).unit.name == "rpm")


@dataclass(frozen=True, kw_only=True)
class Bearing:
    name: str | None = key(Name(), common.NAME, default=None)
    at: float = key(POSITION, common.AT)


@dataclass(frozen=True, kw_only=True)
class Gear:
    name: str | None = key(Name(), common.NAME, default=None)
    at: float = key(POSITION, common.AT)
    diameter: float = key(DIAMETER, texts.DIAMETER)
    mesh: float = key(Direction(), texts.MESH)
    role: str | None = key(Word(input=texts.INPUT, output=texts.OUTPUT), texts.ROLE, default=None)
    power: float | None = key(POWER, texts.POWER_TAKEN, default=None)


@dataclass(frozen=True, kw_only=True)
class Design:
    allowable_stress: float = key(Amount("MPa", positive=True), sizing_texts.ALLOWABLE_STRESS)
    theory: str = key(Word(texts.THEORIES), texts.THEORY, default="III")
    series: str | None = key(Word(SERIES), sizing_texts.SERIES, default=None)
    diameter: float | None = key(DIAMETER, texts.DIAMETER_TO_CHECK, default=None)


@dataclass(frozen=True, kw_only=True)
class GearShaftProblem:
    power: float | None = key(POWER, texts.POWER, default=None)
    speed: Speed | None = key(SpeedAmount("rpm", positive=True, needs_unit=True), texts.SPEED, default=None)
    torque: float | None = key(Amount("kN*m", positive=True), texts.TORQUE, default=None)
    pinion: float | None = key(DIAMETER, texts.PINION, default=None)
    rotation: str = key(
        Word(ccw=common.COUNTER_CLOCKWISE, cw=common.CLOCKWISE), texts.ROTATION, default="ccw"
    )
    pressure_angle: float | None = key(Amount("deg"), texts.PRESSURE_ANGLE, default=None)
    radial_ratio: float | None = key(Amount(""), texts.RADIAL_RATIO, default=None)
    bearings: tuple[Bearing, ...] = key(Many(Record(Bearing)), texts.BEARINGS)
    gears: tuple[Gear, ...] = key(Many(Record(Gear)), texts.GEARS)
    design: Design | None = key(Record(Design), common.DESIGN, default=None)
    fatigue: Fatigue | None = key(Record(Fatigue), fatigue_texts.FATIGUE, default=None)
    handbook: FixedForShaft | None = key(Record(FixedForShaft), fatigue_texts.HANDBOOK, default=None)
