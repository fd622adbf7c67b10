"""Typical mistakes in the force method."""

from lessons.formula.parts import Mistake
from lessons.text import Text

LOOP_IGNORED = Mistake(
    "loop_ignored",
    Text("A closed loop not counted", "Не учтён замкнутый контур"),
    Text(
        "A closed loop cannot be solved from the reactions alone: it has unknowns of its own.",
        "Усилия в замкнутом контуре по одним реакциям не найти: в нём есть свои неизвестные.",
    ),
)
HINGE_IGNORED = Mistake(
    "hinge_ignored",
    Text("A hinge not counted", "Не учтён шарнир"),
    Text("An inner hinge gives a further equation.", "Внутренний шарнир даёт дополнительное уравнение."),
)
MECHANISM = Mistake(
    "primary_mechanism",
    Text("The primary system is a mechanism", "Основная система изменяема"),
    Text("This leaves a mechanism.", "Получается изменяемая система."),
)
INDETERMINATE = Mistake(
    "primary_indeterminate",
    Text("The primary system is still indeterminate", "Основная система осталась неопределимой"),
    Text(
        "This system is still indeterminate: statics cannot give all its forces. Remove more constraints.",
        "Эта система всё ещё статически неопределима: одной статики для неё мало. Отбросьте больше связей.",
    ),
)
SAME_SYSTEM = Mistake(
    "same_primary_system",
    Text("The check in the same system", "Проверка в той же основной системе"),
    Text(
        "This is the system that you solved, so it would repeat its errors. Remove another constraint.",
        "В этой системе вы решали задачу, и она повторит те же ошибки. Отбросьте другую связь.",
    ),
)
COUPLING_IGNORED = Mistake(
    "coupling_ignored",
    Text("The equations solved one by one", "Уравнения решены по отдельности"),
    Text(
        "Each canonical equation holds the other unknowns too: solve them together.",
        "В каждое каноническое уравнение входят и остальные неизвестные: решайте их совместно.",
    ),
)
