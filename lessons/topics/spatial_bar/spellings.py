"""Steps are numbered by segment, but the questions call segments AB and BC, and so do students."""

import re

from lessons.topics.spatial_bar.layout import Layout
from lessons.worksheet.builder import Builder

_NUMBERED = re.compile(r"(.+?)_(\d+)(_.+)?")
_POINT = re.compile(r"_[IV]+")


def add_spellings(sheet: Builder, layout: Layout) -> None:
    """`d_AB` for `d_1`; `sigma_II_BC` and `sigma_II_2` for `sigma_2_II`."""
    names = {str(leg.number): leg.name for leg in layout.legs}
    for step in list(sheet.sheet.steps):
        spellings = []
        for found in filter(None, map(_NUMBERED.fullmatch, (step.id, step.symbol, *step.aliases))):
            stem, number, rest = found[1], found[2], found[3] or ""
            if name := names.get(number):
                spellings.append(f"{stem}_{name}{rest}")
                spellings += [f"{stem}{rest}_{own}" for own in (name, number) if _POINT.fullmatch(rest)]
        if spellings:
            sheet.amend(step.id, aliases=tuple(dict.fromkeys((*step.aliases, *spellings))))
