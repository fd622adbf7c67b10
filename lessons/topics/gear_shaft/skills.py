from lessons.text import Text
from lessons.worksheet.step import Skill

TORQUE = Skill("shaft-torque", Text("Torque of a gear shaft", "Вращающий момент на валу"))
TOOTH_FORCES = Skill("tooth-forces", Text("Forces in a mesh", "Силы в зацеплении"))
PLANE_MOMENTS = Skill("plane-moments", Text("Moments in two planes", "Моменты в двух плоскостях"))
EQUIVALENT = Skill("equivalent-moment", Text("Equivalent moment", "Эквивалентный момент"))
