"""Typical mistakes with speeds of rotation and transmission ratios."""

from lessons.formula.parts import Mistake
from lessons.text import Text

RPM_FOR_RAD_S = Mistake(
    "rpm_for_rad_s",
    Text("rpm and rad/s mixed up", "Перепутаны об/мин и рад/с"),
    Text(
        "Turns per minute and radians per second are mixed up here: convert one to the other.",
        "Здесь перепутаны обороты в минуту и радианы в секунду: переведите одно в другое.",
    ),
)
RATIO_INVERTED = Mistake(
    "ratio_inverted",
    Text("A ratio upside down", "Передаточное число перевёрнуто"),
    Text(
        "The ratio works the other way: the larger wheel turns slower and carries more torque.",
        "Передаточное число учтено наоборот: большее колесо вращается медленнее, а момент на нём больше.",
    ),
)
