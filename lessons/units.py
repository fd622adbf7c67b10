"""The unit table. Values are SI everywhere; a unit only says how one is typed and shown."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass
from functools import cache

from lessons.text import SUPERSCRIPTS, Lang, format_number

Dimension = tuple[float, float, float]
"""Powers of force, length and time. Angles have none."""

NO_DIMENSION: Dimension = (0, 0, 0)
_FORCE: Dimension = (1, 0, 0)
_LENGTH: Dimension = (0, 1, 0)
_STRESS: Dimension = (1, -2, 0)
_POWER: Dimension = (1, 1, -1)


def combine(first: Dimension, second: Dimension, power: float = 1) -> Dimension:
    """The dimension of `first * second**power`."""
    force, length, time = (round(a + b * power, 9) for a, b in zip(first, second, strict=True))
    return force, length, time


@dataclass(frozen=True, slots=True)
class Unit:
    name: str
    scale: float
    dimension: Dimension
    en: str
    ru: str

    def of(self, lang: Lang) -> str:
        return self.ru if lang == "ru" else self.en

    @property
    def si(self) -> Unit:
        """The SI unit of the same quantity, as JSON names it."""
        if self.name in ("%", ""):
            return ONE
        if self.name == "N/mm2":
            return unit("Pa")
        return unit(re.sub(r"[A-Za-z]+", lambda atom: _SI_ATOMS[atom[0]], self.name))


# Name, its size in SI, dimension, Russian name, the SI atom of the same quantity.
_ROWS: tuple[tuple[str, float, Dimension, str, str], ...] = (
    ("N", 1, _FORCE, "Н", "N"),
    ("mN", 1e-3, _FORCE, "мН", "N"),
    ("kN", 1e3, _FORCE, "кН", "N"),
    ("MN", 1e6, _FORCE, "МН", "N"),
    ("kgf", 9.80665, _FORCE, "кгс", "N"),
    ("m", 1, _LENGTH, "м", "m"),
    ("dm", 0.1, _LENGTH, "дм", "m"),
    ("cm", 1e-2, _LENGTH, "см", "m"),
    ("mm", 1e-3, _LENGTH, "мм", "m"),
    ("um", 1e-6, _LENGTH, "мкм", "m"),
    ("Pa", 1, _STRESS, "Па", "Pa"),
    ("mPa", 1e-3, _STRESS, "мПа", "Pa"),
    ("kPa", 1e3, _STRESS, "кПа", "Pa"),
    ("MPa", 1e6, _STRESS, "МПа", "Pa"),
    ("GPa", 1e9, _STRESS, "ГПа", "Pa"),
    ("W", 1, _POWER, "Вт", "W"),
    ("kW", 1e3, _POWER, "кВт", "W"),
    ("MW", 1e6, _POWER, "МВт", "W"),
    ("s", 1, (0, 0, 1), "с", "s"),
    ("min", 60, (0, 0, 1), "мин", "s"),
    ("kg", 1, (1, -1, 2), "кг", "kg"),
    ("rad", 1, NO_DIMENSION, "рад", "rad"),
    ("mrad", 1e-3, NO_DIMENSION, "мрад", "rad"),
    ("deg", math.pi / 180, NO_DIMENSION, "град", "rad"),
    ("rpm", math.pi / 30, (0, 0, -1), "об/мин", "rad/s"),
    ("%", 0.01, NO_DIMENSION, "%", ""),
)
ATOMS = {
    name: Unit(name, scale, dimension, "µm" if name == "um" else name, ru)
    for name, scale, dimension, ru, _ in _ROWS
}
_SI_ATOMS = {row[0]: row[4] for row in _ROWS}
ONE = Unit("", 1, NO_DIMENSION, "", "")


@cache
def unit(name: str) -> Unit:
    """A unit by its canonical name: `kN*m`, `cm3`, `deg/m`, `1/s`. Users' spellings go through the parser."""
    if name == "deg":
        return Unit(name, math.pi / 180, NO_DIMENSION, "°", "°")
    scale, dimension, en, ru = 1.0, NO_DIMENSION, "", ""
    if name.startswith("1/"):
        en = ru = "1"
    for operator, atom_name, digits in re.findall(r"([*/]?)([A-Za-z%]+)(\d?)", name):
        atom = ATOMS[atom_name]
        power = int(digits or 1) * (-1 if operator == "/" else 1)
        scale *= atom.scale**power
        dimension = combine(dimension, atom.dimension, power)
        sign, raised = operator.replace("*", "·"), digits.translate(SUPERSCRIPTS)
        en, ru = en + sign + atom.en + raised, ru + sign + atom.ru + raised
    return Unit(name, scale, dimension, en, ru)


@dataclass(frozen=True, slots=True)
class System:
    """A coherent pair of units, in which a formula holds for bare numbers."""

    force: float
    length: float

    def scale(self, dimension: Dimension) -> float:
        return float(self.force ** dimension[0] * self.length ** dimension[1])

    def holds(self, candidate: Unit) -> bool:
        return math.isclose(self.scale(candidate.dimension), candidate.scale)


KILONEWTON_METRE = System(1e3, 1)
SYSTEMS = (KILONEWTON_METRE, System(1, 1e-3), System(1, 1), System(1e3, 1e-2))


@dataclass(frozen=True, slots=True)
class Quantity:
    """An SI value to be shown in a unit; it can be an argument of a Text."""

    value: float
    unit: Unit
    digits: int = 4

    def of(self, lang: Lang) -> str:
        number = format_number(self.value / self.unit.scale, lang, self.digits)
        return f"{number}{'' if self.unit.name in ('deg', '') else ' '}{self.unit.of(lang)}"


def quantity(value: float, unit_name: str) -> Quantity:
    return Quantity(value, unit(unit_name))
