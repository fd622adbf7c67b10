"""The torsion coefficients of a rectangle, for look-up."""

from lessons.tables import Table
from lessons.text import Phrase
from lessons.topics.spatial_bar import section_texts as texts
from solvers.rectangle_torsion import coefficients

_RATIOS = (1, 1.1, 1.2, 1.3, 1.4, 1.5, 1.6, 1.7, 1.75, 1.8, 1.9, 2, 2.5, 3, 4, 5, 6, 8, 10)


def _rows() -> list[list[Phrase]]:
    return [[ratio, *(round(value, 3) for value in coefficients(ratio))] for ratio in _RATIOS]


TABLES = (
    Table(
        "rectangle-torsion",
        texts.TORSION_TABLE,
        texts.TORSION_CITATION,
        texts.TORSION_BASIS,
        ["h/b", "α", "β", "η"],
        _rows,
    ),
)
