"""What a column's heading means: the name that it fills, and the unit of its cells."""

import re
from functools import cache

from lessons.formula.parser import Unreadable, parse
from lessons.formula.tree import Num

_SUFFIXES = {
    **{"kN_per_m": "kN/m", "rad_per_s": "rad/s", "deg_per_m": "deg/m", "m_per_s": "m/s", "kNm": "kN*m"},
    "Nm": "N*m",
    **{name: name for name in ("m", "cm", "mm", "um", "cm2", "mm2", "kN", "kW", "MPa", "GPa", "rpm", "deg")},
}
_UNITS = {suffix.replace("_", "").lower(): name for suffix, name in _SUFFIXES.items()}
_SUFFIXED = re.compile("(.+?)_({})".format("|".join("_?".join(suffix) for suffix in _UNITS)), re.IGNORECASE)
_SPELLED_OUT = re.compile(r"(.+?)\s*(?:,\s*(.+)|\((.+)\)|\[(.+)\])")


@cache
def column_meaning(column: str) -> tuple[str, str]:
    """`q_kN_per_m`, `q, кН/м` and `q (kN/m)` all fill the given `q`, in kN/m."""
    heading = " ".join(column.split())
    if spelled := _SPELLED_OUT.fullmatch(heading):
        unit_text = next(part for part in spelled.groups()[1:] if part)
        # A unit that cannot be read stays as written, so that it is refused rather than dropped.
        return spelled[1], unit_named(unit_text) or unit_text
    if suffixed := _SUFFIXED.fullmatch(re.sub("[ -]", "_", heading)):
        return suffixed[1], _UNITS[suffixed[2].replace("_", "").lower()]
    name, _, last_word = heading.rpartition(" ")
    if name and (unit_name := unit_named(last_word)):
        return name, unit_name
    return heading, ""


def given_name(heading: str) -> str:
    """The course's tables tell an area F or a torque L from a force or a length by an ending."""
    return re.sub(r"\W+", "_", re.sub("_(area|torque)$", "", heading)).strip("_")


def unit_named(text: str) -> str | None:
    """The canonical name of a unit as a person spells it."""
    try:
        tree = parse(f"1 {text}")
    except Unreadable:
        return None
    return tree.unit.name or None if isinstance(tree, Num) else None
