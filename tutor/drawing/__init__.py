"""Figures in the terminal. The renderers load on first use, so that importing `glyphs` stays cheap."""

from __future__ import annotations

from collections.abc import Set
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    import rich.text

    from lessons.figures import Figure
    from lessons.text import Lang
    from tutor.drawing.glyphs import Glyphs


def draw(
    figure: Figure, *, width: int, height: int, lang: Lang, glyphs: Glyphs, marked: Set[str] = frozenset()
) -> rich.text.Text:
    """At most `height` lines of at most `width` cells. `marked` holds the ids of items to point at."""
    from tutor.drawing import terminal

    return terminal.draw(figure, width, height, lang, glyphs, marked)


def heights(figure: Figure, width: int) -> tuple[int, int]:
    """The fewest lines in which the figure can be read, and the number that suits it."""
    from tutor.drawing import terminal

    return terminal.heights(figure, width)


def warm_up() -> None:
    """Load everything now, while the user reads, rather than at the first verdict."""
    from tutor.drawing import curves, terminal  # noqa: F401

    curves.trace(((0, 0), (1, 1)))
