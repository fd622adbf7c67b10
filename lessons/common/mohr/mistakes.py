"""Typical mistakes in multiplying diagrams."""

from lessons.formula.parts import Mistake
from lessons.text import Text

SEGMENT_LEFT_OUT = Mistake(
    "segment_left_out",
    Text("A segment left out", "Пропущен участок"),
    Text(
        "Look at {source}: both diagrams are non-zero there, so it has a term in the sum.",
        "Посмотрите на {source}: обе эпюры там ненулевые, значит, он даёт слагаемое.",
    ),
)
PRODUCT_SIGN = Mistake(
    "product_sign",
    Text("The sign of a product of diagrams", "Знак произведения эпюр"),
    Text(
        "Look at {source}: a product is positive where both diagrams lie on one side of the axis.",
        "Посмотрите на {source}: произведение положительно, если эпюры лежат по одну сторону от оси.",
    ),
)
FIGURE_LEFT_OUT = Mistake(
    "figure_left_out",
    Text("A part of the diagram left out", "Пропущена часть эпюры"),
    Text(
        "Look at {source}: its diagram is made of several simple figures, and each one counts.",
        "Посмотрите на {source}: эпюра состоит из нескольких простых фигур, и учесть нужно каждую.",
    ),
)
THIRDS_SWAPPED = Mistake(
    "thirds_swapped",
    Text("⅓ and ⅔ swapped", "Перепутаны ⅓ и ⅔"),
    Text(
        "Look at {source}: which end of the figure is its centroid nearer to?",
        "Посмотрите на {source}: к какому краю фигуры ближе её центр тяжести?",
    ),
)
WRONG_CENTROID = Mistake(
    "wrong_centroid",
    Text("The centroid of another figure", "Центр тяжести другой фигуры"),
    Text(
        "Look at {source}: where is the centroid of a figure of this shape?",
        "Посмотрите на {source}: где центр тяжести у фигуры такой формы?",
    ),
)
WRONG_AREA = Mistake(
    "wrong_area",
    Text("The area of another figure", "Площадь другой фигуры"),
    Text(
        "Look at {source}: what share of the rectangle h·l does a figure of this shape fill?",
        "Посмотрите на {source}: какую долю прямоугольника h·l занимает фигура такой формы?",
    ),
)
CURVED_ORDINATE = Mistake(
    "ordinate_from_curved",
    Text("The ordinate from the curved diagram", "Ордината с криволинейной эпюры"),
    Text(
        "Look at {source}: the ordinate must come from the straight diagram, and the area from the other.",
        "Посмотрите на {source}: ординату берут с прямолинейной эпюры, а площадь — с другой.",
    ),
)
RADIUS_MISSING = Mistake(
    "radius_missing",
    Text("R missing in ds", "Потерян R в ds"),
    Text(
        "Look at {source}: what is the length ds of an arc of the angle dφ?",
        "Посмотрите на {source}: чему равна длина ds дуги с углом dφ?",
    ),
)
RATIO_LOST = Mistake(
    "stiffness_ratio_lost",
    Text("The ratio of stiffnesses lost", "Не учтено отношение жёсткостей"),
    Text(
        "The stiffness is not the same everywhere: each integral is divided by its own.",
        "Жёсткость не везде одинакова: каждый интеграл делится на свою.",
    ),
)
WRONG_UNIT_LOAD = Mistake(
    "wrong_unit_load",
    Text("The wrong unit load", "Не та единичная нагрузка"),
    Text(
        "The unit load must do work on the displacement sought, and this one does not.",
        "Единичная нагрузка должна совершать работу на искомом перемещении, а эта ему не соответствует.",
    ),
)
