"""Typical mistakes with bars and shafts."""

from lessons.formula.parts import Mistake
from lessons.text import Text

LOCAL_LOAD = Mistake(
    "local_load",
    Text("The nearest load for the internal force", "Ближайшая нагрузка вместо внутреннего усилия"),
    Text(
        "This is {source} alone. The cut carries the sum of all the loads on one side of it.",
        "Это только {source}. В сечении действует сумма всех нагрузок по одну сторону от него.",
    ),
)
REACTION_FORGOTTEN = Mistake(
    "reaction_forgotten",
    Text("The reaction forgotten", "Забыта реакция заделки"),
    Text(
        "If you keep the part with the clamp, its reaction counts too. The free part is simpler.",
        "Если оставить часть с заделкой, нужна и её реакция. Проще идти от свободного конца.",
    ),
)
STIFFNESS_IGNORED = Mistake(
    "stiffness_ignored",
    Text("Portions taken as equally stiff", "Не учтена разная жёсткость ступеней"),
    Text(
        "This would hold for one cross-section and one material, but the portions differ in stiffness.",
        "Так было бы при одном сечении и материале, но жёсткость ступеней разная.",
    ),
)
OTHER_SECTION = Mistake(
    "other_section",
    Text("The section of another portion", "Сечение другой ступени"),
    Text(
        "Look at {source}: which cross-section does it have?", "Посмотрите на {source}: какое у него сечение?"
    ),
)
OTHER_MATERIAL = Mistake(
    "other_material",
    Text("The modulus of another material", "Модуль другого материала"),
    Text(
        "Look at {source}: which material is it made of?", "Посмотрите на {source}: из какого он материала?"
    ),
)
WRONG_LENGTH = Mistake(
    "wrong_length",
    Text("Not the segment's own length", "Взята не длина участка"),
    Text(
        "Look at {source}: take its own length, between its two boundaries.",
        "Посмотрите на {source}: нужна его собственная длина, от границы до границы.",
    ),
)
WEIGHT_WITHOUT_HALF = Mistake(
    "weight_without_half",
    Text("Self-weight without ½", "Собственный вес без ½"),
    Text(
        "Look at {source}: its own weight is spread along it, not hung on its end.",
        "Посмотрите на {source}: его собственный вес распределён по длине, а не приложен к концу.",
    ),
)
OWN_WEIGHT_MISSING = Mistake(
    "own_weight_missing",
    Text("A segment's own weight left out", "Не учтён собственный вес участка"),
    Text(
        "Look at {source}: its own weight loads it too.",
        "Посмотрите на {source}: его нагружает и собственный вес.",
    ),
)
MASS_FOR_WEIGHT = Mistake(
    "mass_for_weight",
    Text("Mass taken for weight", "Масса вместо веса"),
    Text(
        "Density times volume is a mass; a weight is a force.",
        "Плотность на объём — это масса, а вес — сила.",
    ),
)
NOT_ACCUMULATED = Mistake(
    "not_accumulated",
    Text("One segment's deformation for a displacement", "Деформация участка вместо перемещения"),
    Text(
        "This is what one segment adds. The section also moves with everything before it.",
        "Это вклад одного участка. Сечение перемещается ещё и вместе со всеми предыдущими.",
    ),
)
NOT_CRITICAL = Mistake(
    "not_critical",
    Text("Not the critical segment", "Взят не опасный участок"),
    Text(
        "This suits one segment, but another is worse off. Compare them all, by magnitude.",
        "Для одного участка это верно, но другой опаснее. Сравните все, по модулю.",
    ),
)
RATIO_LOST = Mistake(
    "size_ratio_lost",
    Text("The ratio of sizes lost", "Потеряно отношение размеров"),
    Text(
        "Look at {source}: its size is a multiple of the unknown one. How does that factor enter?",
        "Посмотрите на {source}: его размер кратен искомому. Как этот множитель входит в формулу?",
    ),
)
OTHER_ALLOWABLE = Mistake(
    "other_allowable",
    Text("Allowables for tension and compression swapped", "Перепутаны [σ] при растяжении и сжатии"),
    Text(
        "Look at {source}: is it in tension or in compression?",
        "Посмотрите на {source}: он растянут или сжат?",
    ),
)
SAFETY_INVERTED = Mistake(
    "safety_inverted",
    Text("The safety factor upside down", "Коэффициент запаса перевёрнут"),
    Text(
        "The safety factor says how many times the limit stress exceeds the working one.",
        "Коэффициент запаса показывает, во сколько раз предельное напряжение больше рабочего.",
    ),
)
UNROUNDED_SIZE = Mistake(
    "required_for_adopted",
    Text("The required size for the adopted one", "Требуемый размер вместо принятого"),
    Text(
        "Go on with the size that you adopted, not the one before rounding.",
        "Дальше считают по принятому размеру, а не по тому, что был до округления.",
    ),
)
WEAKER_CONDITION = Mistake(
    "weaker_condition",
    Text("The weaker of two conditions", "Взято менее строгое условие"),
    Text(
        "Strength and stiffness must both hold: this meets only one of them.",
        "Должны выполняться и прочность, и жёсткость, а так выполнено только одно условие.",
    ),
)
AXIAL_FOR_POLAR = Mistake(
    "axial_for_polar",
    Text("Axial taken for polar", "Осевой момент вместо полярного"),
    Text(
        "This uses the axial property of the section; torsion needs the polar one.",
        "Здесь взята осевая характеристика сечения, а при кручении нужна полярная.",
    ),
)
LIMIT_IN_DEGREES = Mistake(
    "limit_in_degrees",
    Text("[θ] left in degrees", "[θ] оставлен в градусах"),
    Text("The formula needs [θ] in radians per metre.", "В формулу [θ] подставляют в радианах на метр."),
)
