from dataclasses import dataclass

from lessons.common import texts as common
from lessons.common.sizing.schema import Design
from lessons.common.statics import texts as statics
from lessons.common.structure import texts as structure
from lessons.common.structure.stiffness import MODULUS, RATIO, STIFFNESS, Movement
from lessons.problem.schema import Amount, Direction, Either, Many, Name, OneOf, Record, Word, key

POSITION = Amount("m")
INTENSITY = Amount("kN/m")


@dataclass(frozen=True, kw_only=True)
class Support:
    name: str | None = key(Name(), common.NAME, default=None)
    type: str = key(Word(pin=common.PIN, roller=common.ROLLER, fixed=common.FIXED), common.SUPPORT_TYPE)
    at: float = key(POSITION, common.AT)


@dataclass(frozen=True, kw_only=True)
class ForceLoad:
    name: str | None = key(Name(), common.NAME, default=None)
    force: float = key(Amount("kN"), common.FORCE)
    at: float = key(POSITION, common.AT)
    dir: float = key(Direction(), common.DIRECTION)


@dataclass(frozen=True, kw_only=True)
class CoupleLoad:
    name: str | None = key(Name(), common.NAME, default=None)
    couple: float = key(Amount("kN*m"), common.COUPLE)
    at: float = key(POSITION, common.AT)
    dir: str = key(Word(cw=common.CLOCKWISE, ccw=common.COUNTER_CLOCKWISE), common.DIRECTION)


@dataclass(frozen=True, kw_only=True)
class DistributedLoad:
    name: str | None = key(Name(), common.NAME, default=None)
    distributed: float | tuple[float, float] = key(Either(INTENSITY, Many(INTENSITY, 2)), common.DISTRIBUTED)
    start: float = key(POSITION, common.FROM, name="from")
    end: float = key(POSITION, common.TO, name="to")
    dir: float = key(Direction(), common.DIRECTION)


@dataclass(frozen=True, kw_only=True)
class Portion:
    start: float = key(POSITION, common.FROM, name="from")
    end: float = key(POSITION, common.TO, name="to")
    value: float | None = key(STIFFNESS, common.STIFFNESS, default=None)
    ratio: float | None = key(RATIO, structure.EI_RATIO, default=None)


@dataclass(frozen=True, kw_only=True)
class Find:
    name: str = key(Name(), common.NAME)
    at: float = key(POSITION, common.AT)
    dir: float | str = key(Movement(), common.DIRECTION)


Load = ForceLoad | CoupleLoad | DistributedLoad


@dataclass(frozen=True, kw_only=True)
class BeamProblem:
    length: float = key(Amount("m", positive=True), common.LENGTH)
    supports: tuple[Support, ...] = key(Many(Record(Support)), common.SUPPORTS)
    hinges: tuple[float, ...] = key(Many(POSITION), common.HINGES, default=())
    loads: tuple[Load, ...] = key(
        Many(OneOf(force=ForceLoad, couple=CoupleLoad, distributed=DistributedLoad)), common.LOADS, default=()
    )
    find: tuple[Find, ...] = key(Many(Record(Find)), common.FIND, default=())
    modulus: float | None = key(MODULUS, common.ELASTIC_MODULUS, default=None, name="E")
    stiffness: float | tuple[Portion, ...] | None = key(
        Either(STIFFNESS, Many(Record(Portion))), common.STIFFNESS, default=None, name="EI"
    )
    design: Design | None = key(Record(Design), common.DESIGN, default=None)
    stop_after: str | None = key(Word(reactions=statics.REACTIONS_STAGE), statics.STOP_AFTER, default=None)
