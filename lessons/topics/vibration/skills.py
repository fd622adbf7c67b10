from lessons.text import Text
from lessons.worksheet.step import Skill

DEFLECTED_AXIS = Skill("deflected-axis", Text("The deflected axis as a check", "Проверка по изогнутой оси"))
ONE_DEGREE = Skill("one-degree-of-freedom", Text("One degree of freedom", "Одна степень свободы"))
FREQUENCY = Skill("natural-frequency", Text("Natural frequency", "Собственная частота"))
AMPLIFICATION = Skill("amplification", Text("Amplification and resonance", "Усиление колебаний и резонанс"))
LIMITING_AMPLITUDES = Skill(
    "limiting-amplitudes", Text("The limiting-amplitude diagram", "Диаграмма предельных амплитуд")
)
