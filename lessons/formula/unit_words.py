"""Units as people spell them: in either alphabet, with look-alike letters, run together or in any case."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache

from lessons.formula.tokens import Token
from lessons.units import Unit, unit

# By sound, and Latin H for the Н that it looks like.
_SKELETON = str.maketrans("абвгдеиклмнопрстуюьыhμ", "abvgdeiklmnoprctuu'ynu")
_FORCES = {"n": "N", "kn": "kN", "mn": "MN", "kgf": "kgf", "kgc": "kgf"}
_LENGTHS = {"m": "m", "dm": "dm", "cm": "cm", "sm": "cm", "mm": "mm"}
_WORDS = {
    **_FORCES,
    **_LENGTHS,
    **{force + length: f"{a}*{b}" for force, a in _FORCES.items() for length, b in _LENGTHS.items()},
    **{
        "pa": "Pa",
        "kpa": "kPa",
        "mpa": "MPa",
        "gpa": "GPa",
        "kg": "kg",
        "%": "%",
        "mrad": "mrad",
        "mpad": "mrad",
    },
    **{
        prefix + watt: f"{name}W"
        for prefix, name in (("", ""), ("k", "k"), ("m", "M"))
        for watt in ("w", "vt", "bt")
    },
    **dict.fromkeys(("um", "mkm", "micron", "microns"), "um"),
    **dict.fromkeys(("metr", "metra", "metrov", "metre", "metres", "meter", "meters"), "m"),
    **dict.fromkeys(("s", "c", "sec", "cek"), "s"),
    **dict.fromkeys(("rad", "pad", "radian", "radians", "radiana"), "rad"),
    **dict.fromkeys(
        ("°", "deg", "degree", "degrees", "grad", "gpad", "graduc", "graduca", "graducov"), "deg"
    ),
    **dict.fromkeys(("ob", "rev", "r"), "rev"),
    **dict.fromkeys(("newton", "newtons", "n'uton", "n'utonov"), "N"),
    **dict.fromkeys(("kilonewton", "kilonewtons", "kilon'uton", "kilon'utona", "kilon'utonov"), "kN"),
    **dict.fromkeys(("millimetr", "millimetra", "millimetrov"), "mm"),
    **dict.fromkeys(("cantimetr", "cantimetra", "cantimetrov"), "cm"),
    "dж": "N*m",
    "min": "min",
    "rpm": "rpm",
}
_TURNS = {"rev/min": "rpm", "1/min": "rpm"}


@lru_cache(maxsize=1024)
def _atoms(word: str) -> tuple[tuple[str, int], ...] | None:
    """`кНм2` as (("kN", 1), ("m", 2))."""
    found = re.fullmatch(r"(\D+)([1-4]?)", word)
    name = _WORDS.get(found[1].lower().translate(_SKELETON)) if found else None
    if found is None or name is None:
        return None
    # Case is what tells milli from mega.
    if name.startswith(("MN", "MPa")) and word[0].islower() and (name[1] == "N" or word[1].isupper()):
        name = "m" + name[1:]
    *first, last = name.split("*")
    return (*((atom, 1) for atom in first), (last, int(found[2] or 1)))


def units_at(tokens: Sequence[Token], index: int) -> list[tuple[Unit, int]]:
    """Each unit that starts at a token, with the index just past it; the longest first."""
    return list(_growing(tokens, index))[::-1]


def _growing(tokens: Sequence[Token], index: int) -> Iterator[tuple[Unit, int]]:
    name, sign = "", 1
    if tokens[index].text == "1" and tokens[index + 1].text == "/":
        index, sign = index + 2, -1
    while tokens[index].kind == "word" and (atoms := _atoms(tokens[index].text)) and len(name) < 30:
        power, index = _power(tokens, index + 1)
        # `мин-1` has lost its raised type on the way from a document.
        if atoms[0][0] in ("min", "s") and [token.text for token in tokens[index:]] == ["-", "1", ""]:
            power, index = -1, index + 2
        for position, (atom, own) in enumerate(atoms, 1):
            raised = sign * own * (power if position == len(atoms) else 1)
            if abs(raised) > 9:
                return
            name += ("/" if raised < 0 else "*") + atom + (str(abs(raised)) if abs(raised) > 1 else "")
        whole = name[1:] if name[0] == "*" else f"1{name}"
        if "rev" not in _TURNS.get(whole, whole):
            yield unit(_TURNS.get(whole, whole)), index
        sign = -1 if tokens[index].text == "/" else 1
        dashed = tokens[index].text == "-" and atoms[-1][0].endswith("N") and not tokens[index].spaced
        index += dashed or tokens[index].text in ("*", "/", ".")


def _power(tokens: Sequence[Token], index: int) -> tuple[int, int]:
    """`^3`, `^-1` or `^(-1)` after a unit, and the index past it."""
    found = re.match(
        r"\^ (?:(- )?([1-4])|\( (- )?([1-4]) \)) ", "".join(f"{t.text} " for t in tokens[index : index + 5])
    )
    if found is None:
        return 1, index
    return int(found[2] or found[4]) * (-1 if found[1] or found[3] else 1), index + found[0].count(" ")
