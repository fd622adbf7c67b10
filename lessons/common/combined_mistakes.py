"""Typical mistakes in combining bending in two planes with torsion."""

from lessons.formula.parts import Mistake
from lessons.text import Text

PLANE_MOMENTS_ADDED = Mistake(
    "plane_moments_added",
    Text("Moments of two planes added", "Моменты двух плоскостей сложены"),
    Text(
        "The two bending moments act in perpendicular planes: they add as vectors, not as numbers.",
        "Изгибающие моменты действуют в перпендикулярных плоскостях и складываются как векторы, а не как числа.",
    ),
)
WRONG_THEORY = Mistake(
    "wrong_theory",
    Text("The wrong strength theory", "Не та теория прочности"),
    Text(
        "This is by the other strength theory: check the factor of the torsion term.",
        "Так получается по другой теории прочности: проверьте множитель у слагаемого от кручения.",
    ),
)
TORSION_IGNORED = Mistake(
    "torsion_ignored",
    Text("Torsion left out", "Не учтено кручение"),
    Text(
        "This is bending alone, but the section is twisted too.",
        "Здесь только изгиб, а сечение ещё и скручивается.",
    ),
)
