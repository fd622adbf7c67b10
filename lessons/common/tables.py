"""The profile and size tables, for look-up."""

from collections.abc import Sequence

from lessons.common import texts
from lessons.common.choices import SERIES
from lessons.tables import Table
from lessons.text import Phrase, Text, joined
from lessons.units import unit
from solvers import sizes
from solvers.profiles import profiles


def _profile_table(family: str, title: Text, citation: Text, columns: str) -> Table:
    shown = [(name, unit(unit_name)) for name, unit_name in (column.split(":") for column in columns.split())]

    def rows() -> list[list[Phrase]]:
        return [
            [
                profile.designation + ("*" if profile.basis == "computed" else ""),
                *(_in_full(profile[name] / own.scale) for name, own in shown),
            ]
            for profile in profiles(family).values()
        ]

    headings: list[Phrase] = [texts.NUMBER, *(joined(column, ", ") for column in shown)]
    return Table(family, title, citation, texts.PROFILE_BASIS, headings, rows)


def _in_full(value: float) -> Text:
    """A table's figure keeps every digit that it has."""
    digits = f"{value:.7g}"
    return Text(digits, digits.replace(".", ","))


def _size_rows() -> Sequence[Sequence[Phrase]]:
    return [
        [SERIES[name] if start == 0 else "", joined(sizes.SERIES_MM[name][start : start + 9], "  ")]
        for name in ("sev", "ra40", "ra40-extended")
        for start in range(0, len(sizes.SERIES_MM[name]), 9)
    ]


TABLES = (
    _profile_table(
        "i-beam", texts.I_BEAMS, texts.GOST_8239, "h:mm b:mm s:mm A:cm2 Ix:cm4 Wx:cm3 Iy:cm4 Wy:cm3"
    ),
    _profile_table(
        "channel", texts.CHANNELS, texts.GOST_8240, "h:mm b:mm A:cm2 Ix:cm4 Wx:cm3 Iy:cm4 Wy:cm3 z0:cm"
    ),
    _profile_table("equal-angle", texts.EQUAL_ANGLES, texts.GOST_8509, "b:mm t:mm A:cm2 Ix:cm4 z0:cm"),
    _profile_table("unequal-angle", texts.UNEQUAL_ANGLES, texts.GOST_8510, "A:cm2 Ix:cm4 Iy:cm4 x0:cm y0:cm"),
    Table(
        "sizes",
        texts.SIZES,
        texts.GOST_6636,
        texts.SIZES_BASIS,
        [texts.SERIES_HEADING, unit("mm")],
        _size_rows,
    ),
)
