"""A scheme's givens from a row of its table."""

import copy
import csv
from collections.abc import Mapping
from pathlib import Path
from typing import Any

TABLES = Path(__file__).parent / "tables"
_UNITS = {
    **{"kN_per_m": "kN/m", "rad_per_s": "rad/s", "deg_per_m": "deg/m", "m_per_s": "m/s", "kNm": "kN*m"},
    **{name: name for name in ("m", "cm", "mm", "um", "cm2", "kN", "kW", "MPa", "GPa", "rpm", "deg")},
}


def rows(table: str) -> list[dict[str, str]]:
    with (TABLES / f"{table}.csv").open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def column_meaning(column: str) -> tuple[str, str]:
    """`q_kN_per_m` fills the given `q`, in kN/m."""
    suffix = next((suffix for suffix in _UNITS if column.endswith(f"_{suffix}")), None)
    return (column.removesuffix(f"_{suffix}"), _UNITS[suffix]) if suffix else (column, "")


def filled(raw: Mapping[str, Any], row: Mapping[str, str]) -> dict[str, Any] | None:
    """The problem's keys with the row's values; None if the row lacks one that the scheme needs."""
    problem = copy.deepcopy(dict(raw))
    rules = problem["variants"]
    for column, cell in row.items():
        name, unit_name = column_meaning(column)
        target = rules.get("keys", {}).get(name) or (
            f"given.{name}" if name in problem.get("given", {}) else []
        )
        if target and not cell and name not in rules.get("blank", {}):
            return None
        value = f"{cell} {unit_name}".strip() if cell else rules.get("blank", {}).get(name)
        for path in [target] if isinstance(target, str) else target:
            *parents, last = (int(part) - 1 if part.isdigit() else part for part in path.split("."))
            holder: Any = problem
            for part in parents:
                holder = holder[part]
            holder[last] = rules.get("words", {}).get(name, {}).get(cell, value)
    return problem
