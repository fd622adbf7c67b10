from lessons.text import Text

ALLOWABLE_STRESS = Text("allowable stress [σ]", "допускаемое напряжение [σ]")
SECTION = Text("cross-section", "сечение")
H_OVER_B = Text("h/b of a rectangle", "h/b прямоугольника")
BORE_RATIO = Text("d/D of a ring", "d/D кольца")
SERIES = Text("series of sizes", "ряд размеров")
SECTIONS = {
    "i-beam": Text("I-beam", "двутавр"),
    "channel": Text("channel", "швеллер"),
    "two-i-beams": Text("two I-beams", "два двутавра"),
    "two-channels": Text("two channels", "два швеллера"),
    "two-channels-box": Text("two channels []", "два швеллера []"),
    "two-channels-back": Text("two channels ][", "два швеллера ]["),
    "two-unequal-angles": Text("two unequal angles ┐┌", "два неравнополочных уголка ┐┌"),
    "four-equal-angles": Text("four equal angles ┼", "четыре равнополочных уголка ┼"),
    "rectangle": Text("rectangle", "прямоугольник"),
    "square": Text("square", "квадрат"),
    "circle": Text("circle", "круг"),
    "ring": Text("ring", "кольцо"),
}
DIMENSIONS = {
    "rectangle": Text("width b", "ширину b"),
    "square": Text("side a", "сторону a"),
    "circle": Text("diameter d", "диаметр d"),
    "ring": Text("outer diameter D", "наружный диаметр D"),
}
SIZE_IDEAS = {
    "rectangle": Text(
        "W = b·h²/6, with h in the plane of bending. Write h through b and solve for b.",
        "W = b·h²/6, где h лежит в плоскости изгиба. Выразите h через b и найдите b.",
    ),
    "square": Text("For a square W = a³/6.", "Для квадрата W = a³/6."),
    "circle": Text("For a circle W = π·d³/32 ≈ 0.1·d³.", "Для круга W = π·d³/32 ≈ 0,1·d³."),
    "ring": Text("For a ring W = π·D³·(1 − (d/D)⁴)/32.", "Для кольца W = π·D³·(1 − (d/D)⁴)/32."),
}
TASK = Text(
    "Select the section ({section}) and check its strength.",
    "Подобрать сечение ({section}) и проверить прочность.",
)
STAGE = Text("Section", "Сечение")
NOTHING_TO_SIZE = Text(
    "The bending moment is zero everywhere, so there is nothing to size.",
    "Изгибающий момент всюду равен нулю, подбирать сечение не по чему.",
)
W_REQ = Text("Find the required section modulus.", "Найдите требуемый момент сопротивления сечения.")
W_REQ_IDEA = Text(
    "In the critical section the stress M/W may just reach [σ]. Mind the units: 1 kN·m / 1 MPa = 1000 cm³.",
    "В опасном сечении напряжение M/W не должно превысить [σ]. Следите за единицами: 1 кН·м / 1 МПа = 1000 см³.",
)
PER_PROFILE = Text(
    "This is for one profile; the whole section needs more.",
    "Это на один профиль; всему сечению нужно больше.",
)
W_ONE = Text(
    "Find the section modulus that one profile needs.", "Найдите момент сопротивления, нужный одному профилю."
)
W_ONE_IDEA = Text(
    "Profiles side by side bend together and share the moment equally.",
    "Профили, стоящие рядом, изгибаются вместе и делят момент поровну.",
)
PICK_PROFILE = Text(
    "Pick the profile from the table ({section}): type its number.",
    "Подберите по сортаменту профиль ({section}): введите его номер.",
)
PICK_PROFILE_IDEA = Text(
    "Take the smallest profile whose Wx is at least what is required.",
    "Возьмите наименьший профиль, у которого Wx не меньше требуемого.",
)
ANGLE_LAYOUTS = {
    "two-unequal-angles": Text(
        "The long legs stand upright, back to back.",
        "Длинные полки стоят вертикально, спинками друг к другу.",
    ),
    "four-equal-angles": Text(
        "The angles form a cross, their heels at its centre.", "Уголки образуют крест, обушками к его центру."
    ),
}
ANGLE_IDEAS = {
    "two-unequal-angles": Text(
        "W is the pair's Ix over the distance B − y₀ to the tips of the long legs. Try sizes until it is enough.",
        "W — это Ix пары, делённый на расстояние B − y₀ до концов длинных полок. Подбирайте, пока его не хватит.",
    ),
    "four-equal-angles": Text(
        "Each angle gives Ix + A·z₀² about the centre, and the outer fibre is a leg b away. Try sizes in turn.",
        "Каждый уголок даёт Ix + A·z₀² относительно центра, крайнее волокно удалено на b. Подбирайте по очереди.",
    ),
}
TYPE_AN_ANGLE = Text(
    "Type the angle's sizes, such as 100x8 or 100x63x8.",
    "Введите размеры уголка, например 100x8 или 100x63x8.",
)
AXIAL_FORCE = Text(
    "Find |N| in the critical section (the largest, if several have that M).",
    "Найдите |N| в опасном сечении (если таких сечений несколько — наибольшую).",
)
AXIAL_FORCE_IDEA = Text(
    "Read the diagram of N at the section where |M| is largest.",
    "Возьмите ординату эпюры N в том сечении, где |M| наибольший.",
)
AREA = Text("Find the area of the section taken: {section}.", "Найдите площадь принятого сечения: {section}.")
AREA_IDEA = Text(
    "It is the area of the whole section: the profiles of a built-up one add up.",
    "Нужна площадь всего сечения: у составного площади профилей складываются.",
)
FULL_STRESS_IDEA = Text(
    "In the outer fibre the stresses from M and from N add up by magnitude.",
    "В крайнем волокне напряжения от M и от N складываются по модулю.",
)
ENLARGE = Text(
    "Take a larger section that carries M and N together ({section}).",
    "Возьмите большее сечение, которое выдержит M и N вместе ({section}).",
)
ENLARGE_IDEA = Text(
    "The next size usually does; check |M|/W + |N|/A for it.",
    "Обычно хватает следующего размера; проверьте для него |M|/W + |N|/A.",
)
AXIAL_IGNORED_TITLE = Text("N left out of the strength check", "N не учтена в проверке прочности")
AXIAL_IGNORED = Text(
    "This is the stress from bending alone; the section carries an axial force too.",
    "Это напряжение только от изгиба, а в сечении есть ещё и продольная сила.",
)
AXIAL_SUBTRACTED_TITLE = Text("The stress from N subtracted", "Напряжение от N вычтено")
AXIAL_SUBTRACTED = Text(
    "Whatever the sign of N, in one of the outer fibres it adds to the stress from bending.",
    "При любом знаке N в одном из крайних волокон она увеличивает напряжение от изгиба.",
)
NEAR_FIBRE_TITLE = Text("The wrong outer fibre", "Не то крайнее волокно")
NEAR_FIBRE = Text(
    "Which fibre is farthest from the centroid of the section?",
    "Какое волокно дальше всего от центра тяжести сечения?",
)
TRANSFER_MISSING_TITLE = Text("The parallel-axis term lost", "Потеряно слагаемое переноса осей")
TRANSFER_MISSING = Text(
    "The angles' own axes do not pass through the centre of the section.",
    "Собственные оси уголков не проходят через центр сечения.",
)
TYPE_A_NUMBER = Text(
    "Type one profile number, such as 20 or 24a.", "Введите один номер профиля, например 20 или 24а."
)
NOT_IN_TABLE = Text("The table has no profile {number}.", "В сортаменте нет профиля {number}.")
NO_PROFILE = Text(
    "No profile in the table carries this moment ({section}); choose a stronger section or check the loads.",
    "Ни один профиль сортамента не выдержит такой момент ({section}); выберите другое сечение или проверьте нагрузки.",
)
WOULD_GIVE = Text("The stress would be {stress}, above [σ].", "Напряжение составит {stress} — больше [σ].")
WASTEFUL = Text(
    "Safe, but wasteful: a smaller profile would do.", "Прочно, но неэкономично: хватит меньшего профиля."
)
WASTEFUL_PAIR = Text(
    "Safe, but wasteful: one such profile carries the whole moment, and there are two.",
    "Прочно, но неэкономично: один такой профиль несёт весь момент, а их два.",
)
NUMBERED = Text("{section} No. {number}", "{section} № {number}")
ANGLE_SIZED = Text("{section} {number}", "{section} {number}")
SIZED = Text("{section}, {letter} = {size}", "{section}, {letter} = {size}")
BORE_TOO_WIDE = Text(
    "The bore must be smaller than the outer diameter.", "Отверстие должно быть меньше наружного диаметра."
)
SIZE_REQ = Text(
    "Find the least {dimension} that strength allows.", "Найдите {dimension} из условия прочности."
)
HEIGHT = Text("Find the height h that goes with this width.", "Найдите высоту h, отвечающую этой ширине.")
HEIGHT_IDEA = Text("The ratio h/b is given.", "Отношение h/b задано.")
PICK_SIZE = Text("Choose the {dimension} to adopt.", "Назначьте {dimension}.")
PICK_SIZE_IDEA = Text(
    "Round the required size up: a smaller one would be overstressed.",
    "Округлите требуемый размер вверх: меньшее сечение будет перегружено.",
)
W_ACTUAL = Text(
    "Find the section modulus of the section taken: {section}.",
    "Найдите момент сопротивления принятого сечения: {section}.",
)
W_TABLE_IDEA = Text(
    "Read Wx, about the strong axis, from the table. Profiles side by side add up.",
    "Возьмите из сортамента Wx — относительно оси наибольшей жёсткости. У профилей, стоящих рядом, они складываются.",
)
W_FORMULA_IDEA = Text(
    "Use the adopted size, not the required one.", "Считайте по принятому размеру, а не по требуемому."
)
STRESS = Text(
    "Find the largest normal stress in the section taken.",
    "Найдите наибольшее нормальное напряжение в принятом сечении.",
)
STRESS_IDEA = Text(
    "It acts in the outer fibres of the critical section; use the actual W.",
    "Оно действует в крайних волокнах опасного сечения; берите фактический W.",
)
STRENGTH = Text("Does the strength condition hold?", "Выполняется ли условие прочности?")
STRENGTH_IDEA = Text(
    "Compare the largest stress with the allowable one.", "Сравните наибольшее напряжение с допускаемым."
)
HOLDS = Text(
    "Section: {section}. σ = {actual} ≤ [σ] = {limit}: strength holds.",
    "Сечение: {section}. σ = {actual} ≤ [σ] = {limit}: прочность обеспечена.",
)
FAILS = Text(
    "Section: {section}. σ = {actual} > [σ] = {limit}: strength does not hold.",
    "Сечение: {section}. σ = {actual} > [σ] = {limit}: прочность не обеспечена.",
)

WEAK_AXIS_TITLE = Text("Wy taken for Wx", "Wy вместо Wx")
WEAK_AXIS = Text(
    "Check the column: about which axis does the section bend?",
    "Проверьте столбец сортамента: относительно какой оси идёт изгиб?",
)
WRONG_ROW_TITLE = Text("The wrong row of the table", "Не та строка сортамента")
WRONG_ROW = Text(
    "Check the row of the table: this fits the profile next to yours.",
    "Проверьте строку сортамента: так получается для соседнего профиля.",
)
ONE_FOR_PAIR_TITLE = Text("One profile taken for the set", "Один профиль вместо составного сечения")
ONE_FOR_PAIR = Text("How many profiles does the section have?", "Из скольких профилей состоит сечение?")
SIDES_SWAPPED_TITLE = Text("b and h swapped", "Перепутаны b и h")
SIDES_SWAPPED = Text(
    "Check which side is which: the one in the plane of bending is squared.",
    "Проверьте, где b, а где h: в квадрат возводится сторона, лежащая в плоскости изгиба.",
)
POLAR_FOR_AXIAL_TITLE = Text("Polar taken for axial", "Полярный момент вместо осевого")
POLAR_FOR_AXIAL = Text(
    "This is the polar value; bending needs the axial one.",
    "Это полярная характеристика, а при изгибе нужна осевая.",
)
RADIUS_TITLE = Text("Radius and diameter confused", "Перепутаны радиус и диаметр")
RADIUS = Text(
    "Check where the formula has the radius and where the diameter.",
    "Проверьте, где в формуле радиус, а где диаметр.",
)
BORE_IGNORED_TITLE = Text("The bore ignored", "Не учтено отверстие")
BORE_IGNORED = Text(
    "This is for a solid section, but the section is hollow.",
    "Так было бы для сплошного сечения, а оно кольцевое.",
)
NO_LARGER = Text(
    "No larger section of this kind carries M and N together.",
    "Большего сечения такого вида, которое выдержало бы M и N вместе, нет.",
)
