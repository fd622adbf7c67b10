from collections.abc import Mapping
from dataclasses import dataclass

from lessons.common import texts as common
from lessons.common.sizing.schema import Design
from lessons.common.statics import texts as statics
from lessons.common.structure import texts as structure
from lessons.common.structure.stiffness import MODULUS, RATIO, STIFFNESS, Movement
from lessons.problem.schema import Amount, Direction, Either, Many, Name, Named, OneOf, Record, Word, key
from lessons.topics.frame import texts

POINT = Many(Amount("m"), 2)
INTENSITY = Amount("kN/m")


@dataclass(frozen=True, kw_only=True)
class Member:
    start: str = key(Name(), common.FROM, name="from")
    end: str = key(Name(), common.TO, name="to")
    center: tuple[float, float] | None = key(POINT, texts.CENTER, default=None)
    stiffness: float | None = key(STIFFNESS, common.STIFFNESS, default=None, name="EI")
    ratio: float | None = key(RATIO, structure.EI_RATIO, default=None)


@dataclass(frozen=True, kw_only=True)
class Support:
    at: str = key(Name(), texts.NODE)
    type: str = key(Word(pin=common.PIN, roller=common.ROLLER, fixed=common.FIXED), common.SUPPORT_TYPE)
    dir: float | None = key(Direction(), texts.REACTION_LINE, default=None)


@dataclass(frozen=True, kw_only=True)
class ForceLoad:
    name: str | None = key(Name(), common.NAME, default=None)
    force: float = key(Amount("kN"), common.FORCE)
    at: str = key(Name(), texts.NODE)
    dir: float = key(Direction(), common.DIRECTION)


@dataclass(frozen=True, kw_only=True)
class CoupleLoad:
    name: str | None = key(Name(), common.NAME, default=None)
    couple: float = key(Amount("kN*m"), common.COUPLE)
    at: str = key(Name(), texts.NODE)
    dir: str = key(Word(cw=common.CLOCKWISE, ccw=common.COUNTER_CLOCKWISE), common.DIRECTION)


@dataclass(frozen=True, kw_only=True)
class DistributedLoad:
    name: str | None = key(Name(), common.NAME, default=None)
    distributed: float | tuple[float, float] = key(Either(INTENSITY, Many(INTENSITY, 2)), common.DISTRIBUTED)
    start: str = key(Name(), common.FROM, name="from")
    end: str = key(Name(), common.TO, name="to")
    dir: float = key(Direction(), common.DIRECTION)


@dataclass(frozen=True, kw_only=True)
class Find:
    name: str = key(Name(), common.NAME)
    at: str = key(Name(), texts.NODE)
    dir: float | str = key(Movement(), common.DIRECTION)


Load = ForceLoad | CoupleLoad | DistributedLoad


@dataclass(frozen=True, kw_only=True)
class FrameProblem:
    nodes: Mapping[str, tuple[float, float]] = key(Named(POINT), texts.NODES)
    members: tuple[Member, ...] = key(Many(Record(Member)), texts.MEMBERS)
    supports: tuple[Support, ...] = key(Many(Record(Support)), common.SUPPORTS)
    hinges: tuple[str, ...] = key(Many(Name()), common.HINGES, default=())
    loads: tuple[Load, ...] = key(
        Many(OneOf(force=ForceLoad, couple=CoupleLoad, distributed=DistributedLoad)), common.LOADS, default=()
    )
    find: tuple[Find, ...] = key(Many(Record(Find)), common.FIND, default=())
    modulus: float | None = key(MODULUS, common.ELASTIC_MODULUS, default=None, name="E")
    stiffness: float | None = key(STIFFNESS, common.STIFFNESS, default=None, name="EI")
    design: Design | None = key(Record(Design), common.DESIGN, default=None)
    stop_after: str | None = key(Word(reactions=statics.REACTIONS_STAGE), statics.STOP_AFTER, default=None)
