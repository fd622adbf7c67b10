"""Typical mistakes in fatigue calculations."""

from lessons.formula.parts import Mistake
from lessons.text import Text

CYCLE_SWAPPED = Mistake(
    "amplitude_mean_swapped",
    Text("Amplitude and mean swapped", "Перепутаны амплитуда и среднее"),
    Text(
        "Amplitude and mean are swapped: which part of the stress alternates, and which stays?",
        "Перепутаны амплитуда и среднее напряжение: какая часть напряжения меняется, а какая постоянна?",
    ),
)
FACTOR_MULTIPLIED = Mistake(
    "factor_multiplied",
    Text("A factor on the wrong side of the fraction", "Коэффициент не с той стороны дроби"),
    Text(
        "Look at {source}: it is on the wrong side of the fraction. Does it help the part or weaken it?",
        "Посмотрите на {source}: он стоит не с той стороны дроби. Упрочняет он деталь или ослабляет?",
    ),
)
FACTOR_LEFT_OUT = Mistake(
    "factor_left_out",
    Text("A factor left out", "Пропущен коэффициент"),
    Text("The factor {source} is left out.", "Пропущен коэффициент {source}."),
)
MEAN_LEFT_OUT = Mistake(
    "mean_stress_left_out",
    Text("The mean stress left out", "Не учтено среднее напряжение"),
    Text("The mean stress counts here too.", "Среднее напряжение здесь тоже нужно учесть."),
)
WRONG_LIMIT = Mistake(
    "wrong_limit",
    Text("The wrong limiting stress", "Не то предельное напряжение"),
    Text(
        "Check which of the steel's limits belongs here: ultimate, yield or endurance.",
        "Проверьте, какой предел здесь нужен: прочности, текучести или выносливости.",
    ),
)
COMBINED_WRONGLY = Mistake(
    "safety_combined_wrongly",
    Text("n_σ and n_τ combined wrongly", "Неверно объединены n_σ и n_τ"),
    Text(
        "Check how n_σ and n_τ combine: it is the squares of their reciprocals that add up.",
        "Проверьте, как объединяют n_σ и n_τ: складываются квадраты обратных величин.",
    ),
)
EXCESS_NOT_TAKEN = Mistake(
    "whole_factor_scaled",
    Text("The whole factor scaled", "Поправка ко всему коэффициенту"),
    Text(
        "The correction {source} applies only to what the factor adds to one.",
        "Поправку {source} применяют только к превышению коэффициента над единицей.",
    ),
)
GROSS_SECTION = Mistake(
    "gross_section",
    Text("The weakening ignored", "Не учтено ослабление сечения"),
    Text(
        "This is for the full circle, but metal is cut away at this section.",
        "Так было бы для сплошного круга, а это сечение ослаблено.",
    ),
)
NOT_THE_LEAST = Mistake(
    "not_least_safety",
    Text("Not the least safety factor", "Взят не наименьший запас"),
    Text(
        "This is one of the safety factors, but another is smaller.",
        "Это один из коэффициентов запаса, но есть и меньший.",
    ),
)
SAFETY_LEFT_OUT = Mistake(
    "safety_left_out",
    Text("No safety factor", "Не учтён коэффициент запаса"),
    Text(
        "This size leaves no margin: bring in the safety factor.",
        "При таком размере запаса нет: учтите коэффициент запаса.",
    ),
)
FRACTION_INVERTED = Mistake(
    "fraction_inverted",
    Text("A fraction upside down", "Дробь перевёрнута"),
    Text("Check what is divided by what.", "Проверьте, что на что нужно делить."),
)
