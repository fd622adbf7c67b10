"""What the app and the printing commands write alike."""

from lessons.text import Text, joined
from lessons.units import Quantity
from lessons.worksheet.sheet import Worksheet
from lessons.worksheet.step import Given

MARKS = {
    "correct": ("✓", "green"),
    "rough": ("≈", "yellow"),
    "follows": ("→", "yellow"),
    "wrong": ("✗", "red"),
    "unreadable": ("?", "yellow"),
}
"""Each verdict's mark and colour."""


def given_text(sheet: Worksheet, given: Given) -> Text:
    """With every digit that the problem has."""
    return joined([sheet.symbol(given.name), Quantity(given.value, given.unit, 6)], " = ")
