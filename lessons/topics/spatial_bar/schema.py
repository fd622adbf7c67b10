from dataclasses import dataclass

from lessons.common import texts as common
from lessons.common.choices import SERIES
from lessons.common.sizing import texts as sizing
from lessons.problem.amounts import Givens
from lessons.problem.faults import KeyPath
from lessons.problem.schema import Amount, Many, Name, OneOf, Record, Word, key
from lessons.text import Text
from lessons.topics.spatial_bar import texts

_AS_TYPED = str.maketrans("−–—хуХУ", "---xyxy", " ")
SHAPES = {name: sizing.SECTIONS[name] for name in ("circle", "ring", "rectangle", "square")}


class Axis(Word):
    """`+x` to `-z`. The plus may be left out."""

    def __init__(self, **more: Text) -> None:
        super().__init__(texts.DIRECTIONS, **more)

    def read(self, raw: object, givens: Givens, path: KeyPath) -> str:
        word = str(raw).translate(_AS_TYPED).lower()
        word = f"+{word}" if f"+{word}" in self.labels else word
        return word if word in self.labels else super().read(raw, givens, path)


class Theory(Word):
    """Courses number the energy theory IV or V."""

    def read(self, raw: object, givens: Givens, path: KeyPath) -> str:
        numbers = {"3": "III", "4": "energy", "5": "energy", "IV": "energy", "V": "energy"}
        return super().read(numbers.get(str(raw).strip().upper(), raw), givens, path)


@dataclass(frozen=True, kw_only=True)
class Segment:
    to: str | None = key(Name(), texts.END_NODE, default=None)
    dir: str = key(Axis(), common.DIRECTION)
    length: float = key(Amount("m", positive=True), common.LENGTH)
    section: str = key(Word(SHAPES), sizing.SECTION, default="circle")
    h_over_b: float = key(Amount("", positive=True), sizing.H_OVER_B, default=2.0)
    bore_ratio: float = key(Amount("", positive=True), sizing.BORE_RATIO, default=0.8)
    size: float | None = key(Amount("mm", positive=True, needs_unit=True), texts.SIZE, default=None)


@dataclass(frozen=True, kw_only=True)
class ForceLoad:
    name: str | None = key(Name(), common.NAME, default=None)
    force: float = key(Amount("kN"), common.FORCE)
    at: str = key(Name(), texts.NODE)
    dir: str = key(Axis(), common.DIRECTION)


@dataclass(frozen=True, kw_only=True)
class CoupleLoad:
    name: str | None = key(Name(), common.NAME, default=None)
    couple: float = key(Amount("kN*m"), common.COUPLE)
    at: str = key(Name(), texts.NODE)
    dir: str = key(Axis(), texts.VECTOR_DIRECTION)


@dataclass(frozen=True, kw_only=True)
class DistributedLoad:
    name: str | None = key(Name(), common.NAME, default=None)
    distributed: float = key(Amount("kN/m"), common.DISTRIBUTED)
    start: str = key(Name(), common.FROM, name="from")
    end: str = key(Name(), common.TO, name="to")
    dir: str = key(Axis(), common.DIRECTION)


Load = ForceLoad | CoupleLoad | DistributedLoad


@dataclass(frozen=True, kw_only=True)
class Find:
    name: str = key(Name(), common.NAME)
    at: str = key(Name(), texts.NODE)
    dir: str = key(Axis(total=texts.TOTAL), common.DIRECTION)


@dataclass(frozen=True, kw_only=True)
class Design:
    allowable_stress: float = key(Amount("MPa", positive=True), sizing.ALLOWABLE_STRESS)
    theory: str = key(Theory(texts.THEORIES), texts.THEORY, default="energy")
    series: str | None = key(Word(SERIES), sizing.SERIES, default=None)


@dataclass(frozen=True, kw_only=True)
class SpatialProblem:
    clamp: str = key(Name(), texts.CLAMP_NODE, default="A")
    segments: tuple[Segment, ...] = key(Many(Record(Segment)), texts.SEGMENTS)
    loads: tuple[Load, ...] = key(
        Many(OneOf(force=ForceLoad, couple=CoupleLoad, distributed=DistributedLoad)), common.LOADS, default=()
    )
    design: Design | None = key(Record(Design), common.DESIGN, default=None)
    find: tuple[Find, ...] = key(Many(Record(Find)), common.FIND, default=())
    E: float = key(Amount("MPa", positive=True), common.ELASTIC_MODULUS, default=2e11)
    G: float = key(Amount("MPa", positive=True), texts.SHEAR_MODULUS, default=8e10)
