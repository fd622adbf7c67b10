"""Rolled profiles as students name them."""

import re

from lessons.common import texts
from solvers.profiles import Profile, profiles

FAMILY_NAMES = {
    "i-beam": texts.I_BEAM,
    "channel": texts.CHANNEL,
    "equal-angle": texts.EQUAL_ANGLE,
    "unequal-angle": texts.UNEQUAL_ANGLE,
}
_DESIGNATION = re.compile(r"\d+(?:\.\d+)?(?:x\d+(?:\.\d+)?)+|\d+(?:\.\d+)?(?:\s*-?\s*a\b)?")
_COUNT = re.compile(r"^\s*[24]\s*(?:x\s*)?(?=[^\W\d_xa]|[\[\]∟№#])")


def designation_in(typed: str) -> str | None:
    """`№ 24а`, `двутавр 40`, `2 швеллера 14` or `∟80×80×10` as the tables write it."""
    text = re.sub(r"(?<=\d)\s*[xх×*]\s*(?=\d)", "x", typed.casefold()).replace("а", "a").replace(",", ".")
    text = re.split(r"гост|gost|\(|;|\. +w", _COUNT.sub("", text))[0]
    found = _DESIGNATION.findall(text)
    return re.sub(r"[\s-]", "", found[0]) if len(found) == 1 else None


def find_profile(family: str, typed: str) -> Profile | None:
    designation = designation_in(typed)
    if designation is None:
        return None
    sizes = designation.split("x")
    if family == "equal-angle" and len(sizes) == 3 and sizes[0] == sizes[1]:
        designation = "x".join(sizes[1:])
    return profiles(family).get(designation)
