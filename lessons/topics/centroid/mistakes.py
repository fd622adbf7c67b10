"""Typical mistakes in areas and centroids."""

from lessons.formula.parts import Mistake
from lessons.text import Text

HOLE_ADDED = Mistake(
    "hole_added",
    Text("A cut-out added", "Вырез прибавлен"),
    Text(
        "Look at {source}: an area that is cut out counts as negative.",
        "Посмотрите на {source}: вырезанную площадь берут со знаком минус.",
    ),
)
AREA_NOT_HALVED = Mistake(
    "area_not_halved",
    Text("An area without ½", "Площадь без ½"),
    Text(
        "Look at {source}: it takes only half of the area that you used.",
        "Посмотрите на {source}: она занимает лишь половину взятой вами площади.",
    ),
)
MIDDLE_FOR_CENTROID = Mistake(
    "middle_for_centroid",
    Text("The middle for the centroid", "Середина вместо центра тяжести"),
    Text(
        "Look at {source}: it is not symmetric that way, so its centroid is not halfway across.",
        "Посмотрите на {source}: в этом направлении она несимметрична, центр тяжести не посередине.",
    ),
)
SEMICIRCLE_OFFSET = Mistake(
    "semicircle_offset",
    Text("A semicircle's centroid misplaced", "Центр тяжести полукруга не на месте"),
    Text(
        "Look at {source}: from which edge is its centroid set off, and which way?",
        "Посмотрите на {source}: от какого края и в какую сторону смещён её центр тяжести?",
    ),
)
Z0_WRONG_FACE = Mistake(
    "z0_wrong_face",
    Text("z₀ from the wrong face", "z₀ не от той грани"),
    Text(
        "Look at {source}: the table measures to the centroid from the back, not from the tips.",
        "Посмотрите на {source}: расстояние до центра тяжести дано от наружной грани, а не от краёв полок.",
    ),
)
Z0_OUTWARD = Mistake(
    "z0_outward",
    Text("z₀ laid off outward", "z₀ отложено наружу"),
    Text(
        "Look at {source}: on which side of its back does the centroid lie?",
        "Посмотрите на {source}: по какую сторону от наружной грани лежит центр тяжести?",
    ),
)
OFFSETS_SWAPPED = Mistake(
    "offsets_swapped",
    Text("x₀ and y₀ swapped", "Перепутаны x₀ и y₀"),
    Text(
        "Look at {source}: the larger of the table's two distances runs along the long leg.",
        "Посмотрите на {source}: большее из двух табличных расстояний идёт вдоль большей полки.",
    ),
)
OWN_EDGE = Mistake(
    "coordinate_from_own_edge",
    Text("A coordinate from the part's own edge", "Координата от края самой части"),
    Text(
        "Look at {source}: this is measured from its own edge, but all parts share one origin.",
        "Посмотрите на {source}: отсчёт идёт от её собственного края, а начало координат у всех частей общее.",
    ),
)
OTHER_TABLE = Mistake(
    "other_profile_table",
    Text("The table of another profile", "Таблица другого профиля"),
    Text(
        "Look at {source}: this figure belongs to the same number in another table.",
        "Посмотрите на {source}: это значение для того же номера, но из другой таблицы.",
    ),
)
NOT_WEIGHTED = Mistake(
    "not_weighted",
    Text("Coordinates averaged without areas", "Координаты усреднены без площадей"),
    Text(
        "This is the plain mean of the coordinates. A larger part pulls the centroid harder.",
        "Это простое среднее координат. Но чем больше часть, тем ближе к ней центр тяжести.",
    ),
)
