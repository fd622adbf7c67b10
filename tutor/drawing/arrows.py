"""Arrows made of characters."""

import math

from lessons.figures import Point
from tutor.drawing.glyphs import Glyphs
from tutor.drawing.placement import Cell

_STEPS: tuple[Cell, ...] = ((1, 0), (1, 1), (0, 1), (-1, 1), (-1, 0), (-1, -1), (0, -1), (1, -1))
HEADS = dict(zip(_STEPS, "►↘▼↙◄↖▲↗", strict=True))
LIGHT_HEADS = dict(zip(_STEPS, "→↘↓↙←↖↑↗", strict=True))
SHAFTS = dict(zip(_STEPS, "─╲│╱─╲│╱", strict=True))


def step_of(direction: Point) -> Cell:
    """One of eight ways. Anything visibly inclined stays inclined, since its sense along both axes matters."""
    least = 0.12 * math.hypot(*direction)
    right, down = (0 if abs(part) <= least else 1 if part > 0 else -1 for part in direction)
    return (right, down) if right or down else (1, 0)


def in_a_row(step: Cell, index: int, glyphs: Glyphs) -> str:
    """One arrow of a distributed load. ASCII has no inclined heads, so there shafts alternate with heads."""
    return SHAFTS[step] if glyphs == "ascii" and all(step) and index % 2 else LIGHT_HEADS[step]


def turn(counter_clockwise: bool) -> str:
    return "↺" if counter_clockwise else "↻"
