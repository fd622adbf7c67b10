"""The mistakes that any step can have."""

from lessons.formula.parts import Mistake
from lessons.text import Text

SIGN = Mistake("sign", Text("Wrong sign", "Неверный знак"), Text("Check the sign.", "Проверьте знак."))
POWER_OF_TEN = Mistake(
    "power_of_ten",
    Text("Wrong power of ten", "Ошибка в порядке величины"),
    Text(
        "The order of magnitude is off: check how the units were converted.",
        "Неверен порядок величины: проверьте перевод единиц.",
    ),
)
UNIT_PREFIX = Mistake(
    "unit_prefix",
    Text("Wrong unit prefix", "Неверная приставка единицы"),
    Text("Check the prefix of the unit.", "Проверьте приставку единицы измерения."),
)
WRONG_DIMENSION = Mistake(
    "wrong_dimension",
    Text("Wrong dimension", "Неверная размерность"),
    Text(
        "The dimension is wrong: this quantity is measured in {unit}.",
        "Неверная размерность: здесь нужны {unit}.",
    ),
)
DEGREES_FOR_RADIANS = Mistake(
    "degrees_for_radians",
    Text("Degrees and radians confused", "Перепутаны градусы и радианы"),
    Text(
        "Check where the angle is in degrees and where in radians.",
        "Проверьте, где угол в градусах, а где в радианах.",
    ),
)
OTHER_STEP = Mistake(
    "other_step",
    Text("Another step's answer", "Ответ другого шага"),
    Text(
        "This fits {step}, but the question is about something else.",
        "Это подходит для {step}, а спрашивается другое.",
    ),
)
OTHER_ORIGIN = Mistake(
    "position_from_other_end",
    Text("Position from another origin", "Координата от другого начала"),
    Text(
        "Measure it from the same origin as in {step}: {origin}.",
        "Отсчитывайте координату так же, как в {step}: {origin}.",
    ),
)
