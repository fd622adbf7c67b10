"""Typical mistakes on a spatial bar."""

from lessons.formula.parts import Mistake
from lessons.text import Text

AXES_SWAPPED = Mistake(
    "axes_swapped",
    Text("x and y swapped", "Перепутаны оси x и y"),
    Text(
        "This belongs to the segment's other cross axis. If your x and y differ from ours, swap the two.",
        "Это усилие относится к другой поперечной оси участка. Если ваши x и y не такие, как у нас, поменяйте их.",
    ),
)
WRONG_COMPONENT = Mistake(
    "wrong_component",
    Text("A load put on the wrong axis", "Нагрузка отнесена не к той оси"),
    Text(
        "Look at {source}: does it act along, or turn about, this axis at all?",
        "Посмотрите на {source}: есть ли у этой нагрузки проекция или момент именно для этой оси?",
    ),
)
NOT_CRITICAL = Mistake(
    "wrong_critical_section",
    Text("The wrong critical section", "Не то опасное сечение"),
    Text(
        "Another section is stressed more: weigh both bending moments together.",
        "Другое сечение нагружено сильнее: учитывайте оба изгибающих момента вместе.",
    ),
)
RESULTANT_FOR_RECTANGLE = Mistake(
    "resultant_moment_on_rectangle",
    Text("A resultant moment on a rectangle", "Суммарный момент для прямоугольника"),
    Text(
        "√(Mx² + My²) serves only a round section. At a corner the two stresses add up.",
        "√(Mx² + My²) годится только для круглого сечения. В угловой точке складываются сами напряжения.",
    ),
)
OTHER_AXIS = Mistake(
    "property_of_other_axis",
    Text("A property of the other axis", "Характеристика для другой оси"),
    Text(
        "A moment goes with the section's property about the same axis.",
        "Моменту отвечает характеристика сечения относительно той же оси.",
    ),
)
WRONG_COEFFICIENT = Mistake(
    "wrong_torsion_coefficient",
    Text("α, β and η confused", "Перепутаны α, β и η"),
    Text(
        "This is another column of the table. Books letter them differently: go by the formula.",
        "Это другой столбец таблицы. В разных книгах буквы разные: смотрите на формулу.",
    ),
)
LONG_SIDE_RAISED = Mistake(
    "long_side_raised",
    Text("b and h swapped in torsion", "Перепутаны b и h при кручении"),
    Text(
        "In torsion it is always the short side that is raised to a power.",
        "При кручении в степень всегда возводят короткую сторону.",
    ),
)
POLAR_FOR_RECTANGLE = Mistake(
    "polar_for_rectangle",
    Text("A polar moment for a rectangle", "Полярный момент для прямоугольника"),
    Text(
        "This is the polar moment, which serves only round sections: a rectangle warps.",
        "Это полярный момент, а он годится только для круглых сечений: прямоугольное депланирует.",
    ),
)
ETA_MISSING = Mistake(
    "eta_missing",
    Text("The largest τ on a short side", "Наибольшее τ на короткой стороне"),
    Text(
        "This point lies on a short side, where τ is smaller.",
        "Эта точка лежит на короткой стороне, там τ меньше.",
    ),
)
SHEAR_UNWEIGHTED = Mistake(
    "shear_unweighted",
    Text("τ² without its factor", "τ² без множителя"),
    Text("In an equivalent stress τ² has a factor.", "В эквивалентном напряжении перед τ² стоит множитель."),
)
MIDDLES_IGNORED = Mistake(
    "mid_sides_ignored",
    Text("Only the corners checked", "Проверены только углы"),
    Text(
        "This is the worst corner. What about the middles of the sides, where τ acts?",
        "Это худший из углов. А что в серединах сторон, где действует τ?",
    ),
)
CORNERS_IGNORED = Mistake(
    "corners_ignored",
    Text("The corners not checked", "Не проверены углы"),
    Text(
        "This is the worst middle of a side. What about the corners, where both moments add up?",
        "Это худшая из середин сторон. А что в углах, где складываются оба момента?",
    ),
)
MODULI_SWAPPED = Mistake(
    "elastic_moduli_swapped",
    Text("E and G confused", "Перепутаны E и G"),
    Text("Bending goes with E, and torsion with G.", "В жёсткость при изгибе входит E, при кручении — G."),
)
COMPONENTS_ADDED = Mistake(
    "components_added",
    Text("Components added as numbers", "Составляющие сложены как числа"),
    Text(
        "The components are perpendicular: they add as vectors.",
        "Составляющие перпендикулярны и складываются как векторы.",
    ),
)
