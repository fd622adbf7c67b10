from lessons.text import Text
from lessons.worksheet.step import Skill

HANDBOOK = Skill("handbook", Text("Handbook figures", "Справочные данные"))
CYCLE = Skill("stress-cycle", Text("The stress cycle", "Цикл напряжений"))
FACTORS = Skill("fatigue-factors", Text("Factors that lower endurance", "Снижение предела выносливости"))
SAFETY = Skill("safety-factors", Text("Safety factors", "Коэффициенты запаса"))
TRIALS = Skill("trials", Text("Trial sizes", "Подбор размера попытками"))
