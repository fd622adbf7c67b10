from lessons.common.rods.wording import Asked, Wording
from lessons.text import Text

AREA = Text("area", "площадь")
DENSITY = Text("density ρ", "плотность ρ")
UNIT_WEIGHT = Text("unit weight γ", "удельный вес γ")
GRAVITY = Text("acceleration of gravity g", "ускорение свободного падения g")
WEIGHT = Text("self-weight", "собственный вес")
DOWNWARD = Text("which way weight acts", "куда направлен вес")
ALLOWABLE_STRESS = Text("allowable stress [σ]", "допускаемое напряжение [σ]")
ALLOWABLE_TENSION = Text("[σ] in tension", "[σ] при растяжении")
ALLOWABLE_COMPRESSION = Text("[σ] in compression", "[σ] при сжатии")
LIMIT_TENSION = Text("limit stress in tension", "предел прочности при растяжении")
LIMIT_COMPRESSION = Text("limit stress in compression", "предел прочности при сжатии")
ALLOWABLE_DISPLACEMENT = Text("allowable displacement [δ]", "допускаемое перемещение [δ]")
SECTION = Text("section to select", "подбираемое сечение")
ANY_SECTION = Text("any: find the area", "любое: найти площадь")
CIRCLE = Text("circle: find the diameter", "круг: найти диаметр")

AREA_OR_DIAMETER = Text("Give either the area or the diameter.", "Задайте либо площадь, либо диаметр.")
DENSITY_OR_UNIT_WEIGHT = Text(
    "Give one of density and unit_weight.", "Задайте что-то одно: density или unit_weight."
)
DENSITY_NEEDS_WEIGHT = Text(
    'A density is given: say which way weight acts, as in weight = { dir = "right" }.',
    'Задана плотность: укажите, куда направлен вес, например weight = { dir = "right" }.',
)
WEIGHT_NEEDS_ONE_CLAMP = Text(
    "With self-weight, a size or a load can be found only for a bar with one clamp; others can be checked.",
    "С собственным весом размер или нагрузку можно найти только при одной заделке; иначе возможна лишь проверка.",
)
TOO_HEAVY = Text(
    "Self-weight alone uses up the allowable stress here; check the lengths and the density.",
    "Один собственный вес исчерпывает здесь допускаемое напряжение; проверьте длины и плотность.",
)

STRESS_SKILL = Text("Normal stress", "Нормальные напряжения")
WEIGHT_SKILL = Text("Self-weight", "Собственный вес")
ELONGATION_SKILL = Text("Elongation", "Удлинение")
DISPLACEMENT_SKILL = Text("Displacements of sections", "Перемещения сечений")

TASK_WEIGHT = {
    "right": Text(
        "Allow for self-weight; the bar is drawn on its side, with weight acting to the right.",
        "Учесть собственный вес; брус изображён лёжа, вес направлен вправо.",
    ),
    "left": Text(
        "Allow for self-weight; the bar is drawn on its side, with weight acting to the left.",
        "Учесть собственный вес; брус изображён лёжа, вес направлен влево.",
    ),
}
FIND_AREA = Text(
    "Find the cross-section area of portion {number} ({ends}).",
    "Найдите площадь сечения ступени {number} ({ends}).",
)
CIRCLE_AREA_IDEA = Text("It is a circle, given by its diameter.", "Сечение — круг, заданный диаметром.")
RING_AREA_IDEA = Text(
    "It is a ring: a circle less the bore, whose diameter is α times the outer one.",
    "Из площади круга вычтите площадь отверстия; его диаметр составляет долю α от наружного.",
)
FIND_WEIGHT = Text("Find the weight of segment {number} ({ends}).", "Найдите вес участка {number} ({ends}).")
WEIGHT_IDEA = Text(
    "It is the volume times the weight of a unit of volume, γ = ρ·g. Take the area in m².",
    "Это объём, умноженный на удельный вес γ = ρ·g. Площадь берите в м².",
)
KNOWN_FORCE = Text(
    "Segment {number} ({ends}): find the axial force from the applied forces alone, without weight.",
    "Участок {number} ({ends}): найдите продольную силу только от внешних сил, без веса.",
)
KNOWN_FORCE_WITH_WEIGHTS = Text(
    "Segment {number} ({ends}): find the axial force from the applied forces and the weights found so far.",
    "Участок {number} ({ends}): найдите продольную силу от внешних сил и уже найденных весов.",
)
KNOWN_MULTIPLE = Text(
    "Segment {number} ({ends}): without weight the axial force is N = n·{load}. Find n; tension is plus.",
    "Участок {number} ({ends}): без учёта веса продольная сила N = n·{load}. Найдите n; растяжение — плюс.",
)
WEIGHT_STRESS = Text(
    "Segment {number} ({ends}): find the stress at {point} from self-weight alone.",
    "Участок {number} ({ends}): найдите напряжение в сечении {point} от одного собственного веса.",
)
PORTION_WEIGHT_STRESS = Text(
    "Segment {number} ({ends}): find the stress at {point} from the weight of this portion alone.",
    "Участок {number} ({ends}): найдите напряжение в сечении {point} от веса одной этой ступени.",
)
WEIGHT_STRESS_IDEA = Text(
    "In weight over area only ratios of areas remain. What this stress leaves of [σ] is for the other forces.",
    "В отношении веса к площади остаются лишь отношения площадей. Остаток [σ] приходится на прочие силы.",
)
REMEDY = Text(
    "For stiffness the areas must be {times} times larger, or the loads as many times smaller.",
    "Для жёсткости площади нужно умножить на {times} или нагрузки разделить на это число.",
)

WORDING = Wording(
    forces_stage=Text("Forces", "Силы"),
    displacements_stage=Text("Displacements", "Перемещения"),
    force_diagram=Text("Axial force diagram", "Эпюра продольных сил"),
    stress_diagram=Text("Normal stress diagram", "Эпюра нормальных напряжений"),
    displacement_diagram=Text("Displacement diagram", "Эпюра перемещений"),
    task=Text("Draw the diagrams of N and σ.", "Построить эпюры N и σ."),
    task_displacements=Text(
        "Draw the diagrams of N, σ and the displacements δ.", "Построить эпюры N, σ и перемещений δ."
    ),
    balance=Asked(
        Text(
            "Write the balance of forces along the bar, with reactions pointing right.",
            "Составьте уравнение проекций сил на ось бруса, направив реакции вправо.",
        ),
        Text(
            "All the forces lie on one line: those to the right and those to the left have opposite signs.",
            "Все силы лежат на одной прямой: направленные вправо и влево входят с разными знаками.",
        ),
    ),
    reaction=Text(
        "Find the reaction of clamp {point}; plus is to the right.",
        "Найдите реакцию заделки {point}; плюс — вправо.",
    ),
    stiffness_ratio=Asked(
        Text(
            "How many times is portion {number} ({ends}) stiffer than portion {least}?",
            "Во сколько раз жёсткость сечения ступени {number} ({ends}) больше, чем ступени {least}?",
        ),
        Text("A section's stiffness in tension is E·A.", "Жёсткость сечения при растяжении — это E·A."),
    ),
    compatibility=Asked(
        Text(
            "Write the equation of compatibility, ΣΔl = 0, in the applied forces and the one unknown {reaction} "
            "(to the right).",
            "Составьте уравнение совместности ΣΔl = 0, выразив его через внешние силы и одно неизвестное "
            "{reaction} (вправо).",
        ),
        Text(
            "Replace clamp {point} by its reaction: that end must not move. Each force stretches the bar between "
            "itself and the other clamp; the common factor 1/(E·A) cancels.",
            "Замените заделку {point} реакцией: этот конец не должен сместиться. Каждая сила деформирует брус от "
            "другой заделки до своей точки; общий множитель 1/(E·A) сокращается.",
        ),
    ),
    force=Asked(
        Text(
            "Segment {number} ({ends}){end}: find the axial force N; tension is plus.",
            "Участок {number} ({ends}){end}: найдите продольную силу N; растяжение — плюс.",
        ),
        Text(
            "Cut the segment and add up the forces on one side: those pointing away from the cut are plus.",
            "Рассеките участок и сложите силы по одну сторону: направленные от сечения — с плюсом.",
        ),
    ),
    coefficient=Text(
        "Segment {number} ({ends}): the axial force is N = n·{load}. Find n; tension is plus.",
        "Участок {number} ({ends}): продольная сила N = n·{load}. Найдите n; растяжение — плюс.",
    ),
    stress=Asked(
        Text(
            "Segment {number} ({ends}){end}: find the normal stress, with its sign.",
            "Участок {number} ({ends}){end}: найдите нормальное напряжение со знаком.",
        ),
        Text(
            "The axial force spreads evenly over the section. Mind the units: 1 kN/cm² = 10 MPa, 1 N/mm² = 1 MPa.",
            "Продольная сила распределена по сечению равномерно. Единицы: 1 кН/см² = 10 МПа, 1 Н/мм² = 1 МПа.",
        ),
    ),
    largest_stress=Text(
        "Find the largest normal stress, by magnitude.", "Найдите наибольшее по модулю нормальное напряжение."
    ),
    size_by_strength=Asked(
        Text("Find {what} that strength requires.", "Найдите {what} из условия прочности."),
        Text(
            "On the critical segment the stress N/A may just reach the allowable one.",
            "На опасном участке напряжение N/A не должно превысить допускаемое.",
        ),
    ),
    load_by_strength=Asked(
        Text(
            "Find the largest load {load} that strength allows.",
            "Найдите наибольшую нагрузку {load} из условия прочности.",
        ),
        Text(
            "The load may grow until the stress on the critical segment reaches the allowable one.",
            "Нагрузка может расти, пока напряжение на опасном участке не достигнет допускаемого.",
        ),
    ),
    deformation=Asked(
        Text(
            "Segment {number} ({ends}): find its elongation; shortening is minus.",
            "Участок {number} ({ends}): найдите его удлинение; укорочение — минус.",
        ),
        Text(
            "Hooke's law: elongation grows with the force and the length, and falls with the stiffness E·A.",
            "Закон Гука: удлинение растёт с силой и длиной и убывает с жёсткостью сечения E·A.",
        ),
    ),
    total=Text("Find the change in length of the whole bar.", "Найдите полное удлинение бруса."),
    displacement=Asked(
        Text(
            "Find the displacement of section {point}; plus is away from {origin}.",
            "Найдите перемещение сечения {point}; плюс — в сторону от {origin}.",
        ),
        Text(
            "A section moves by the elongations of all the segments between it and the fixed one, with their signs.",
            "Перемещение сечения — сумма удлинений всех участков от неподвижного сечения до него, со знаками.",
        ),
    ),
    sought=Text(
        "Find the displacement of section {point}; plus is {way}.",
        "Найдите перемещение сечения {point}; плюс — {way}.",
    ),
    largest_displacement=Text(
        "Find the largest displacement, by magnitude.", "Найдите наибольшее по модулю перемещение."
    ),
    unbalanced=Text(
        "The bar has no clamp, and its loads are out of balance by {excess}. Fix an end or mend the loads.",
        "У бруса нет заделки, а нагрузки не уравновешены на {excess}. Закрепите конец или исправьте нагрузки.",
    ),
)
