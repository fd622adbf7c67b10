"""Rolled profiles. `docs/data.md` gives the sources of the tables and how they were verified."""

import csv
from dataclasses import dataclass
from functools import cache
from pathlib import Path

TABLES = Path(__file__).parent / "tables"
FAMILIES = {
    "i-beam": "i_beams",
    "channel": "channels",
    "equal-angle": "equal_angles",
    "unequal-angle": "unequal_angles",
}
_TO_SI = {"mm": 1e-3, "cm": 1e-2, "cm2": 1e-4, "cm3": 1e-6, "cm4": 1e-8}


@dataclass(frozen=True)
class Profile:
    """A table row. Properties are named as its columns are (`profile["Wx"]`), in SI units."""

    family: str
    designation: str
    properties: dict[str, float]
    basis: str

    def __getitem__(self, name: str) -> float:
        return self.properties[name]


def read_table(name: str) -> list[dict[str, str]]:
    with (TABLES / f"{name}.csv").open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


@cache
def profiles(family: str) -> dict[str, Profile]:
    """A family's profiles by designation, in the order of the standard."""
    found = {}
    for row in read_table(FAMILIES[family]):
        cells = ((*column.rpartition("_")[::2], cell) for column, cell in row.items())
        properties = {name: float(cell) * _TO_SI[unit] for name, unit, cell in cells if unit in _TO_SI}
        found[row["designation"]] = Profile(family, row["designation"], properties, row["basis"])
    return found
