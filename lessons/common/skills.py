"""Skills that several topics train."""

from lessons.text import Text
from lessons.worksheet.step import Skill

RESULTANTS = Skill(
    "resultants", Text("Resultants of distributed loads", "Равнодействующие распределённых нагрузок")
)
EQUILIBRIUM = Skill("equilibrium", Text("Equilibrium equations", "Уравнения равновесия"))
REACTIONS = Skill("reactions", Text("Support reactions", "Опорные реакции"))
SEGMENTS = Skill("segments", Text("Splitting into segments", "Разбиение на участки"))
AXIAL_FORCE = Skill("axial-force", Text("Axial force N", "Продольная сила N"))
SHEAR_FORCE = Skill("shear-force", Text("Shear force Q", "Поперечная сила Q"))
BENDING_MOMENT = Skill("bending-moment", Text("Bending moment M", "Изгибающий момент M"))
ORDINATES = Skill("ordinates", Text("Ordinates of diagrams", "Ординаты эпюр"))
EXTREMA = Skill("extrema", Text("Extrema and the critical section", "Экстремумы и опасное сечение"))
SIZING = Skill("sizing", Text("Section selection", "Подбор сечения"))
STRENGTH = Skill("strength", Text("Strength check", "Проверка прочности"))
