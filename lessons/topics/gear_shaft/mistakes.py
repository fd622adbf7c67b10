"""Typical mistakes with gears and with bending and torsion together."""

from lessons.formula.parts import Mistake
from lessons.text import Text

PRESSURE_ANGLE_LOST = Mistake(
    "pressure_angle_misused",
    Text("The pressure angle misused", "Неверно учтён угол зацепления"),
    Text(
        "Check the pressure angle: the whole tooth force is greater than its tangential part.",
        "Проверьте угол зацепления: полная сила больше своей окружной составляющей.",
    ),
)
TANGENTIAL_REVERSED = Mistake(
    "tangential_reversed",
    Text("The tangential force reversed", "Окружная сила направлена наоборот"),
    Text(
        "Look at {source}: does its tangential part act with the rotation or against it?",
        "Посмотрите на {source}: окружная сила действует по вращению или против него?",
    ),
)
BENDING_AND_TORQUE_ADDED = Mistake(
    "bending_and_torque_added",
    Text("Bending moment and torque added", "Изгибающий и крутящий моменты сложены"),
    Text(
        "A bending moment and a torque do not simply add: a strength theory combines them.",
        "Изгибающий и крутящий моменты нельзя просто сложить: их объединяет гипотеза прочности.",
    ),
)
WRONG_ROOT = Mistake(
    "wrong_root",
    Text("The wrong root", "Не тот корень"),
    Text(
        "Check the root: by which power of the diameter does the stress fall?",
        "Проверьте корень: какой степени диаметра обратно пропорционально напряжение?",
    ),
)
