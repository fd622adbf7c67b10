from lessons.text import Text
from lessons.worksheet.step import Skill

TORQUE = Skill("torque", Text("Torque T", "Крутящий момент T"))
COMPATIBILITY = Skill("compatibility", Text("Compatibility of deformations", "Совместность деформаций"))
ALLOWABLE_LOAD = Skill("allowable-load", Text("Allowable load", "Допускаемая нагрузка"))
STIFFNESS = Skill("stiffness-check", Text("Stiffness check", "Проверка жёсткости"))
