"""Typical mistakes in the kinematics of a drive."""

from lessons.formula.parts import Mistake
from lessons.text import Text

EFFICIENCY_LEFT_OUT = Mistake(
    "efficiency_left_out",
    Text("An efficiency left out", "Пропущен КПД"),
    Text("Some losses are missing: look at {source}.", "Учтены не все потери: посмотрите на {source}."),
)
BEARING_COUNT = Mistake(
    "bearing_count",
    Text("Bearings miscounted", "Неверное число пар подшипников"),
    Text(
        "Count the bearings again: one pair for every shaft but the motor's.",
        "Пересчитайте подшипники: по одной паре на каждый вал, кроме вала двигателя.",
    ),
)
EFFICIENCY_INVERTED = Mistake(
    "efficiency_inverted",
    Text("Efficiency on the wrong side", "КПД учтён наоборот"),
    Text(
        "The efficiency works the other way: power falls from the motor to the drum.",
        "КПД учтён наоборот: от двигателя к барабану мощность убывает.",
    ),
)
LOSSES_IGNORED = Mistake(
    "losses_ignored",
    Text("Losses ignored", "Не учтены потери"),
    Text(
        "This leaves out the losses, which count here.", "Так получается без потерь, а здесь их нужно учесть."
    ),
)
LOSSES_COUNTED = Mistake(
    "losses_counted",
    Text("Losses in the method without them", "Потери в расчёте без потерь"),
    Text(
        "This includes losses, but the method chosen works without them.",
        "Так получается с потерями, а выбранный способ их не учитывает.",
    ),
)
OTHER_POWER = Mistake(
    "other_method_power",
    Text("The power of the other method", "Мощность из другого способа"),
    Text(
        "Rated and required power are mixed up: which does the method chosen start from?",
        "Перепутаны номинальная и требуемая мощности: от какой из них идёт выбранный способ?",
    ),
)
RATIOS_ADDED = Mistake(
    "ratios_added",
    Text("Ratios added", "Передаточные числа сложены"),
    Text(
        "The ratios are added here, but stages in series multiply.",
        "Передаточные числа сложены, а у последовательных ступеней их перемножают.",
    ),
)
OTHER_STAGE = Mistake(
    "other_stage_ratio",
    Text("The ratio of another stage", "Передаточное число другой передачи"),
    Text(
        "This uses the ratio of another stage: look at {source}.",
        "Взято передаточное число другой ступени: посмотрите на {source}.",
    ),
)
PER_SECOND = Mistake(
    "turns_per_second",
    Text("Turns per second for rpm", "Обороты в секунду вместо об/мин"),
    Text("These are turns per second, not per minute.", "Это обороты в секунду, а не в минуту."),
)
