from dataclasses import dataclass

from lessons.common import texts as common
from lessons.common.choices import SERIES
from lessons.common.rods import texts as rods
from lessons.common.rods.schema import ALONG, DIAMETER, FIXED, LENGTH, POSITION, RATIO, STRESS, TASK, Find
from lessons.problem.schema import Amount, Flag, Many, Name, OneOf, Record, Word, key
from lessons.topics.shaft import texts


@dataclass(frozen=True, kw_only=True)
class Portion:
    length: float = key(LENGTH, common.LENGTH)
    diameter: float | None = key(DIAMETER, rods.DIAMETER, default=None)
    bore: float | None = key(DIAMETER, rods.BORE, default=None)
    bore_ratio: float | None = key(RATIO, rods.BORE_RATIO, default=None)
    G: float | None = key(STRESS, texts.SHEAR_MODULUS, default=None)
    allowable_stress: float | None = key(STRESS, texts.ALLOWABLE_STRESS, default=None)


@dataclass(frozen=True, kw_only=True)
class Torque:
    name: str | None = key(Name(), common.NAME, default=None)
    torque: float = key(Amount("kN*m"), texts.TORQUE)
    at: float = key(POSITION, common.AT)
    dir: str = key(ALONG, texts.VECTOR)


@dataclass(frozen=True, kw_only=True)
class Wheel:
    name: str | None = key(Name(), common.NAME, default=None)
    power: float = key(Amount("kW"), texts.POWER)
    at: float = key(POSITION, common.AT)
    role: str = key(Word(driving=texts.DRIVING, driven=texts.DRIVEN), texts.ROLE)


@dataclass(frozen=True, kw_only=True)
class Balancing:
    name: str | None = key(Name(), common.NAME, default=None)
    balancing: bool = key(Flag(), texts.BALANCING)
    at: float = key(POSITION, common.AT)


@dataclass(frozen=True, kw_only=True)
class Design:
    task: str = key(TASK, rods.TASK, default="check")
    allowable_stress: float | None = key(STRESS, texts.ALLOWABLE_STRESS, default=None)
    limit_stress: float | None = key(STRESS, rods.LIMIT_STRESS, default=None)
    safety_factor: float | None = key(RATIO, rods.SAFETY_FACTOR, default=None)
    allowable_twist: float | None = key(Amount("deg/m", positive=True), texts.ALLOWABLE_TWIST, default=None)
    series: str | None = key(Word(SERIES), rods.SERIES, default=None)


@dataclass(frozen=True, kw_only=True)
class ShaftProblem:
    G: float | None = key(STRESS, texts.SHEAR_MODULUS, default=None)
    fixed: tuple[str, ...] = key(FIXED, rods.FIXED, default=())
    portions: tuple[Portion, ...] = key(Many(Record(Portion)), rods.PORTIONS)
    loads: tuple[Torque | Wheel | Balancing, ...] = key(
        Many(OneOf(torque=Torque, power=Wheel, balancing=Balancing)), common.LOADS, default=()
    )
    speed: float | None = key(Amount("rpm", positive=True), texts.SPEED, default=None)
    omega: float | None = key(Amount("rad/s", positive=True), texts.OMEGA, default=None)
    rotation: str = key(ALONG, texts.ROTATION, default="left")
    angle_unit: str = key(Word(rad=texts.RADIANS, deg=texts.DEGREES), texts.ANGLE_UNIT, default="rad")
    find: tuple[Find, ...] = key(Many(Record(Find)), common.FIND, default=())
    design: Design | None = key(Record(Design), rods.CALCULATION, default=None)
