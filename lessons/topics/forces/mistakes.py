"""Typical mistakes in adding concurrent forces."""

from lessons.formula.parts import Mistake
from lessons.text import Text

MAGNITUDES_ADDED = Mistake(
    "magnitudes_added",
    Text("Forces added as numbers", "Силы сложены как числа"),
    Text(
        "This is the sum of the magnitudes. Forces are vectors: add their projections.",
        "Это сумма модулей. Силы — векторы: складывать нужно их проекции.",
    ),
)
PROJECTIONS_ADDED = Mistake(
    "projections_added",
    Text("Perpendicular components added", "Сложены перпендикулярные составляющие"),
    Text(
        "The two components are at right angles, so they cannot simply be added.",
        "Составляющие взаимно перпендикулярны, просто сложить их нельзя.",
    ),
)
SQUARE_SUBTRACTED = Mistake(
    "square_subtracted",
    Text("A square with a minus", "Квадрат со знаком минус"),
    Text(
        "One square has been subtracted: the square of a negative projection is positive too.",
        "Один из квадратов вычтен, а квадрат отрицательной проекции тоже положителен.",
    ),
)
ROOT_NOT_TAKEN = Mistake(
    "root_not_taken",
    Text("The square root not taken", "Не извлечён корень"),
    Text(
        "This is the sum of the squares; one step is left.",
        "Это сумма квадратов; осталось ещё одно действие.",
    ),
)
ANGLE_TO_OTHER_AXIS = Mistake(
    "angle_to_other_axis",
    Text("The angle to the other axis", "Угол с другой осью"),
    Text(
        "This belongs to the angle with the other axis. Which projection lies opposite your angle?",
        "Так получается для угла с другой осью. Какая проекция лежит против вашего угла?",
    ),
)
WRONG_QUADRANT = Mistake(
    "wrong_quadrant",
    Text("The wrong quadrant", "Не та четверть"),
    Text(
        "The slope is right, but the quadrant is not: look at the signs of both projections.",
        "Наклон верный, но четверть не та: посмотрите на знаки обеих проекций.",
    ),
)
RESULTANT_FOR_EQUILIBRANT = Mistake(
    "resultant_for_equilibrant",
    Text("The resultant for the equilibrant", "Равнодействующая вместо уравновешивающей"),
    Text(
        "This is where the resultant points. The equilibrant has to cancel it.",
        "Так направлена равнодействующая, а уравновешивающая должна её погасить.",
    ),
)
