"""Typical mistakes with a vibrating beam."""

from lessons.formula.parts import Mistake
from lessons.text import Text

WRONG_FORCE = Mistake(
    "wrong_static_force",
    Text("The wrong force", "Не та сила"),
    Text(
        "Check which force belongs here: the weight G, the amplitude F₀, or their sum.",
        "Проверьте, какая сила здесь нужна: вес G, амплитуда F₀ или их сумма.",
    ),
)
WRONG_POWER = Mistake(
    "wrong_power_of_ratio",
    Text("The wrong power of D/d", "Не та степень D/d"),
    Text(
        "Bending stiffness goes with the moment of inertia: which power of the diameter is that?",
        "Жёсткость при изгибе определяется моментом инерции: какая это степень диаметра?",
    ),
)
OTHER_PORTION = Mistake(
    "other_portion",
    Text("The other portion's diameter", "Диаметр другой ступени"),
    Text(
        "Check which portion this belongs to, the thin one or the thick one.",
        "Проверьте, к какой ступени это относится — к тонкой или к толстой.",
    ),
)
ROOT_LEFT_OUT = Mistake(
    "root_left_out",
    Text("The square root left out", "Не извлечён корень"),
    Text("This is the square of the frequency.", "Это квадрат частоты."),
)
MILLIMETRES = Mistake(
    "deflection_not_in_metres",
    Text("Millimetres under the root", "Миллиметры под корнем"),
    Text(
        "Under the root, g and the deflection must have the same unit of length.",
        "Под корнем g и прогиб должны быть в одних единицах длины.",
    ),
)
HERTZ = Mistake(
    "hertz_for_rad_s",
    Text("Hertz for rad/s", "Герцы вместо рад/с"),
    Text(
        "This counts cycles per second; the circular frequency is in radians per second.",
        "Это число колебаний в секунду, а круговая частота измеряется в радианах в секунду.",
    ),
)
RATIO_NOT_SQUARED = Mistake(
    "frequency_ratio_not_squared",
    Text("The frequency ratio not squared", "Отношение частот не в квадрате"),
    Text("Check the power of the frequency ratio.", "Проверьте, в какой степени входит отношение частот."),
)
DAMPING_LEFT_OUT = Mistake(
    "damping_left_out",
    Text("Damping left out", "Не учтено затухание"),
    Text("So near resonance, damping must be counted.", "Так близко к резонансу нужно учесть затухание."),
)
AMPLIFICATION_LEFT_OUT = Mistake(
    "amplification_left_out",
    Text("β left out", "Не учтён β"),
    Text(
        "This is the static stress from F₀, but the force vibrates the beam.",
        "Это статическое напряжение от F₀, а сила вызывает колебания балки.",
    ),
)
ONE_STRESS_ONLY = Mistake(
    "peak_stress_incomplete",
    Text("Only a part of the peak stress", "Учтена часть наибольшего напряжения"),
    Text(
        "Yield is reached at the peak of the cycle, which has both the mean and the amplitude in it.",
        "Текучесть наступает при наибольшем напряжении цикла, а в него входят и среднее, и амплитуда.",
    ),
)
