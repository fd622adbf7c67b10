from dataclasses import dataclass

from lessons.common import texts as common
from lessons.common.choices import SERIES
from lessons.common.rods import texts as rods
from lessons.common.rods.schema import ALONG, DIAMETER, FIXED, LENGTH, POSITION, RATIO, STRESS, TASK, Find
from lessons.problem.schema import Amount, Many, Name, Record, Word, key
from lessons.topics.bar import texts
from solvers.rod import GRAVITY

DENSITY = Amount("kg/m3", positive=True)


@dataclass(frozen=True, kw_only=True)
class Portion:
    length: float = key(LENGTH, common.LENGTH)
    area: float | None = key(Amount("cm2", positive=True, needs_unit=True), texts.AREA, default=None)
    diameter: float | None = key(DIAMETER, rods.DIAMETER, default=None)
    bore: float | None = key(DIAMETER, rods.BORE, default=None)
    bore_ratio: float | None = key(RATIO, rods.BORE_RATIO, default=None)
    E: float | None = key(STRESS, common.ELASTIC_MODULUS, default=None)
    density: float | None = key(DENSITY, texts.DENSITY, default=None)
    allowable_stress: float | None = key(STRESS, texts.ALLOWABLE_STRESS, default=None)
    allowable_tension: float | None = key(STRESS, texts.ALLOWABLE_TENSION, default=None)
    allowable_compression: float | None = key(STRESS, texts.ALLOWABLE_COMPRESSION, default=None)


@dataclass(frozen=True, kw_only=True)
class Force:
    name: str | None = key(Name(), common.NAME, default=None)
    force: float = key(Amount("kN"), common.FORCE)
    at: float = key(POSITION, common.AT)
    dir: str = key(ALONG, common.DIRECTION)


@dataclass(frozen=True, kw_only=True)
class Weight:
    dir: str = key(ALONG, texts.DOWNWARD)
    density: float | None = key(DENSITY, texts.DENSITY, default=None)
    unit_weight: float | None = key(Amount("kN/m3", positive=True), texts.UNIT_WEIGHT, default=None)
    g: float = key(Amount("m/s2", positive=True), texts.GRAVITY, default=GRAVITY)


@dataclass(frozen=True, kw_only=True)
class Design:
    task: str = key(TASK, rods.TASK, default="check")
    allowable_stress: float | None = key(STRESS, texts.ALLOWABLE_STRESS, default=None)
    allowable_tension: float | None = key(STRESS, texts.ALLOWABLE_TENSION, default=None)
    allowable_compression: float | None = key(STRESS, texts.ALLOWABLE_COMPRESSION, default=None)
    limit_stress: float | None = key(STRESS, rods.LIMIT_STRESS, default=None)
    limit_tension: float | None = key(STRESS, texts.LIMIT_TENSION, default=None)
    limit_compression: float | None = key(STRESS, texts.LIMIT_COMPRESSION, default=None)
    safety_factor: float | None = key(RATIO, rods.SAFETY_FACTOR, default=None)
    allowable_displacement: float | None = key(
        Amount("mm", positive=True, needs_unit=True), texts.ALLOWABLE_DISPLACEMENT, default=None
    )
    section: str = key(Word(any=texts.ANY_SECTION, circle=texts.CIRCLE), texts.SECTION, default="any")
    series: str | None = key(Word(SERIES), rods.SERIES, default=None)


@dataclass(frozen=True, kw_only=True)
class BarProblem:
    E: float | None = key(STRESS, common.ELASTIC_MODULUS, default=None)
    fixed: tuple[str, ...] = key(FIXED, rods.FIXED, default=())
    portions: tuple[Portion, ...] = key(Many(Record(Portion)), rods.PORTIONS)
    loads: tuple[Force, ...] = key(Many(Record(Force)), common.LOADS, default=())
    weight: Weight | None = key(Record(Weight), texts.WEIGHT, default=None)
    find: tuple[Find, ...] = key(Many(Record(Find)), common.FIND, default=())
    design: Design | None = key(Record(Design), rods.CALCULATION, default=None)
