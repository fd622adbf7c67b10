"""Skills of displacements and of the force method."""

from lessons.text import Text
from lessons.worksheet.step import Skill

UNIT_LOAD = Skill("unit-load", Text("Unit loads and their diagrams", "Единичные нагрузки и эпюры"))
MOHR_INTEGRAL = Skill("mohr-integral", Text("The Mohr integral", "Интеграл Мора"))
PRIMARY_SYSTEM = Skill("primary-system", Text("The primary system", "Основная система"))
CANONICAL_EQUATIONS = Skill("canonical-equations", Text("Canonical equations", "Канонические уравнения"))
