from lessons.text import Text

POWER = Text("power", "мощность")
SPEED = Text("speed", "частота вращения")
TORQUE = Text("torque", "вращающий момент")
PINION = Text("diameter of the pinion", "диаметр шестерни")
PINION_SPEED = Text("speed of the pinion", "частота вращения шестерни")
ROTATION = Text("rotation, from the right", "вращение (вид справа)")
PRESSURE_ANGLE = Text("pressure angle", "угол зацепления")
RADIAL_RATIO = Text("ratio F_r/F_t", "отношение F_r/F_t")
BEARINGS = Text("bearings", "подшипники")
GEARS = Text("gears", "зубчатые колёса")
DIAMETER = Text("diameter", "диаметр")
DIAMETER_OF = Text("diameter of gear {number}", "диаметр колеса {number}")
DIAMETER_TO_CHECK = Text("diameter to check", "проверяемый диаметр")
MESH = Text("side of the mesh", "где зацепление")
MESH_OF = Text("mesh of gear {number}, from +x", "зацепление колеса {number}, от оси x")
ROLE = Text("role", "роль")
INPUT = Text("drives the shaft", "вращает вал")
OUTPUT = Text("takes power off", "снимает мощность")
POWER_TAKEN = Text("power taken off", "снимаемая мощность")
THEORY = Text("strength theory", "гипотеза прочности")
THEORIES = {
    "III": Text("III, maximum shear stress", "III, наибольших касательных напряжений"),
    "energy": Text("distortion energy", "энергии формоизменения"),
    "IV": Text("IV, the same as energy", "IV, то же, что энергетическая"),
    "V": Text("V, the same as energy", "V, то же, что энергетическая"),
    "both": Text("both, to compare", "обе, для сравнения"),
}
BY_THEORY = {
    "III": Text("by theory III", "по III гипотезе"),
    "energy": Text("by the energy theory", "по энергетической гипотезе"),
    "both": Text("by theory III and by the energy theory", "по III и по энергетической гипотезам"),
}

NEEDS_PARTS = Text(
    "A shaft needs two bearings and from 2 to {limit} gears.",
    "Валу нужны два подшипника и от 2 до {limit} колёс.",
)
SAME_PLACE = Text(
    "{first} and {second} are at one place on the shaft. Move one of them.",
    "{first} и {second} стоят в одном месте вала. Сместите одно из них.",
)
ONE_INPUT = Text(
    "Exactly one gear drives the shaft: give it role = “input”.",
    "Приводить вал должно ровно одно колесо: задайте ему role = «input».",
)
POWER_OR_TORQUE = Text(
    "Give either the power and the speed, or the torque alone.",
    "Задайте либо мощность и частоту вращения, либо только вращающий момент.",
)
PINION_NEEDS_SPEED = Text(
    "The pinion only sets the shaft's speed: leave it out when the torque is given.",
    "Шестерня нужна только для частоты вращения вала: при заданном моменте уберите её.",
)
POWERS_DISAGREE = Text(
    "The powers taken off must add up to the shaft's power. Give it for every output gear, or for all but one.",
    "Снимаемые мощности должны в сумме давать мощность вала. Задайте их для всех таких колёс; одну можно опустить.",
)
ANGLE_OR_RATIO = Text(
    "Give the pressure angle or the ratio F_r/F_t, not both.",
    "Задайте либо угол зацепления, либо отношение F_r/F_t.",
)
ODD_ANGLE = Text(
    "The pressure angle is above 0° and at most 45°; it is usually 20°.",
    "Угол зацепления больше 0° и не больше 45°; обычно он равен 20°.",
)
ODD_RATIO = Text(
    "The ratio F_r/F_t is from 0 to 1; it is usually 0.364.", "Отношение F_r/F_t — от 0 до 1; обычно 0,364."
)

DRIVEN = Text("Gear {number} drives the shaft.", "Колесо {number} приводит вал во вращение.")
DRIVEN_BY_PINION = Text(
    "Pinion 1 drives the shaft through gear {number}.", "Шестерня 1 вращает вал через колесо {number}."
)
TURNS = {
    True: Text(
        "Seen from its right end (x right, y up), the shaft turns counter-clockwise.",
        "Если смотреть с правого торца (x вправо, y вверх), вал вращается против часовой стрелки.",
    ),
    False: Text(
        "Seen from its right end (x right, y up), the shaft turns clockwise.",
        "Если смотреть с правого торца (x вправо, y вверх), вал вращается по часовой стрелке.",
    ),
}
TASK_DIAGRAMS = Text(
    "Find the reactions, and draw the torque and the bending moments in both planes.",
    "Найти реакции, построить эпюры крутящих моментов и изгибающих моментов в двух плоскостях.",
)
TASK_DESIGN = Text("Find the diameter {theory}.", "Определить диаметр вала {theory}.")
TASK_CHECK = Text("Check the shaft's strength {theory}.", "Проверить прочность вала {theory}.")

FORCES_STAGE = Text("Forces", "Силы")
PLANE_STAGE = {"v": Text("Vertical", "Вертикальная"), "h": Text("Horizontal", "Горизонтальная")}
MOMENTS_STAGE = Text("Moments", "Моменты")
DIAMETER_STAGE = Text("Diameter", "Диаметр")

RULE_955 = Text("T = 9.55·P/n", "T = 9,55·P/n")
SHAFT_SPEED = Text(
    "Find the speed of the shaft (gear {number}).", "Найдите скорость вращения вала (колеса {number})."
)
SHAFT_SPEED_IDEA = Text(
    "The rims of two meshing gears move together, so the larger gear turns the slower.",
    "Окружные скорости колёс в зацеплении равны, поэтому большее колесо вращается медленнее.",
)
OMEGA = Text("Find the shaft's angular velocity.", "Найдите угловую скорость вала.")
FIND_TORQUE = Text("Find the torque that the shaft transmits.", "Найдите вращающий момент на валу.")
GEAR_TORQUE = Text("Find the torque on gear {number}.", "Найдите вращающий момент на колесе {number}.")
TORQUE_IDEA = Text(
    "Power is torque times angular velocity; kW over rad/s gives kN·m.",
    "Мощность равна моменту, умноженному на угловую скорость; кВт, делённые на рад/с, дают кН·м.",
)
REST_IDEA = Text(
    "The shaft turns evenly, so the torques taken off add up to the one put in.",
    "Вал вращается равномерно, поэтому снимаемые моменты в сумме равны подводимому.",
)
TANGENTIAL = Text("Find the tangential force on gear {number}.", "Найдите окружную силу на колесе {number}.")
TANGENTIAL_IDEA = Text(
    "Acting on the gear's radius, this force makes the torque.",
    "На плече, равном радиусу колеса, эта сила создаёт вращающий момент.",
)
RADIAL = Text("Find the radial force on gear {number}.", "Найдите радиальную силу на колесе {number}.")
RADIAL_IDEA = Text(
    "It is a set share of the tangential force: the tangent of the pressure angle.",
    "Она составляет определённую долю окружной силы — тангенс угла зацепления.",
)
WHOLE_FORCE = Text(
    "Find the whole tooth force on gear {number}.", "Найдите полную силу в зацеплении колеса {number}."
)
WHOLE_FORCE_IDEA = Text(
    "It leans from the tangent by the pressure angle, and only its tangential part makes the torque.",
    "Она отклонена от касательной на угол зацепления, а момент создаёт только её окружная составляющая.",
)
COMPONENT = {
    "v": Text(
        "Gear {number}: find the magnitude of the force's vertical component.",
        "Колесо {number}: найдите модуль вертикальной составляющей силы.",
    ),
    "h": Text(
        "Gear {number}: find the magnitude of the force's horizontal component.",
        "Колесо {number}: найдите модуль горизонтальной составляющей силы.",
    ),
}
COMPONENT_IDEA = Text(
    "The radial part points to the axis. The tangential part goes with the rotation on the gear that drives the "
    "shaft, against it on the others. Project both.",
    "Радиальная сила направлена к оси. Окружная — по вращению на колесе, которое вращает вал, и против вращения "
    "на остальных. Спроецируйте обе.",
)
MAGNITUDE_CARRIED = Text(
    "Its magnitude is carried; the arrow has the sign.", "Дальше берём модуль; знак задаёт стрелка."
)
UP = Text("up (+y)", "вверх (+y)")
DOWN = Text("down (−y)", "вниз (−y)")
ALONG_X = Text("right (+x)", "вправо (+x)")
AGAINST_X = Text("left (−x)", "влево (−x)")
DIRECTION = {
    "v": Text(
        "Gear {number}: does the vertical component point up or down?",
        "Колесо {number}: вертикальная составляющая направлена вверх или вниз?",
    ),
    "h": Text(
        "Gear {number}: does the horizontal component point right or left in the end view?",
        "Колесо {number}: горизонтальная составляющая на виде с торца — вправо или влево?",
    ),
}
INPUT_DIRECTION_IDEA = Text(
    "This gear is pushed round by its mate: the tangential force goes with the rotation, the radial one to the axis.",
    "Это колесо ведомое: окружная сила направлена по вращению, радиальная — к оси.",
)
OUTPUT_DIRECTION_IDEA = Text(
    "This gear drives its mate, which resists: the tangential force opposes the rotation, the radial one points in.",
    "Это колесо ведущее: окружная сила направлена против вращения, радиальная — к оси.",
)
OTHER_WAY = Text(
    "Draw the tangential and the radial force at the mesh, and project both.",
    "Нарисуйте в точке зацепления окружную и радиальную силы и спроецируйте обе.",
)

SUM_M = {
    "v": Text(
        "Vertical plane: write the sum of moments about {point}, ΣM = 0.",
        "Вертикальная плоскость: запишите сумму моментов относительно {point}, ΣM = 0.",
    ),
    "h": Text(
        "Horizontal plane: write the sum of moments about {point}, ΣM = 0.",
        "Горизонтальная плоскость: запишите сумму моментов относительно {point}, ΣM = 0.",
    ),
}
SUM_F = {
    "v": Text("Write the sum of vertical forces: ΣY = 0.", "Запишите сумму вертикальных сил: ΣY = 0."),
    "h": Text("Write the sum of horizontal forces: ΣX = 0.", "Запишите сумму горизонтальных сил: ΣX = 0."),
}
REACTION = {
    "v": Text(
        "Find the vertical reaction at {support} (up is positive).",
        "Найдите вертикальную реакцию опоры {support} (вверх — плюс).",
    ),
    "h": Text(
        "Find the horizontal reaction at {support} (+x, drawn upward, is positive).",
        "Найдите горизонтальную реакцию опоры {support} (плюс — по оси x, на схеме вверх).",
    ),
}
MOMENT = {
    "v": Text(
        "Find the bending moment at {point} in the vertical plane (sagging is positive).",
        "Найдите изгибающий момент в сечении {point} в вертикальной плоскости (плюс — сжат верх).",
    ),
    "h": Text(
        "Find the bending moment at {point} in the horizontal plane (sagging as drawn is +).",
        "Найдите изгибающий момент в сечении {point} в горизонтальной плоскости (плюс — сжат верх).",
    ),
}
MOMENT_IDEA = Text(
    "Add the moments of this plane's forces on one side of the section; take the side with fewer forces.",
    "Сложите моменты сил этой плоскости по одну сторону от сечения; возьмите сторону, где сил меньше.",
)
TWIST = Text(
    "Find the torque in the shaft between {start} and {end}.",
    "Найдите крутящий момент на участке {start}–{end}.",
)
TWIST_IDEA = Text(
    "Add the torques of the gears on one side of the section. Bearings do not twist the shaft.",
    "Сложите моменты колёс по одну сторону от сечения. Подшипники вал не скручивают.",
)
RESULTANT = Text(
    "Find the resultant bending moment at {point}.", "Найдите суммарный изгибающий момент в сечении {point}."
)
RESULTANT_IDEA = Text(
    "The two moments are perpendicular vectors, and a round section bends alike in any plane.",
    "Моменты в двух плоскостях — перпендикулярные векторы, а круглое сечение изгибается одинаково в любой плоскости.",
)
EQUIVALENT = Text(
    "Find the equivalent moment at {point} {theory}.",
    "Найдите эквивалентный момент в сечении {point} {theory}.",
)
EQUIVALENT_AT_GEAR = Text(
    "Find the equivalent moment at {point}, on the side with more torque, {theory}.",
    "Найдите эквивалентный момент в сечении {point} со стороны большего M_к {theory}.",
)
EQUIVALENT_BESIDE = {
    "left": Text(
        "Find the equivalent moment just left of {point} {theory}.",
        "Найдите эквивалентный момент слева от {point} {theory}.",
    ),
    "right": Text(
        "Find the equivalent moment just right of {point} {theory}.",
        "Найдите эквивалентный момент справа от {point} {theory}.",
    ),
}
EQUIVALENT_IDEAS = {
    "III": Text(
        "By maximum shear stress, the squares of the bending moment and of the torque count in full.",
        "По гипотезе наибольших касательных напряжений квадраты изгибающего и крутящего моментов входят целиком.",
    ),
    "energy": Text(
        "By distortion energy (theory IV or V), the square of the torque counts for three quarters.",
        "По гипотезе энергии формоизменения (IV или V) квадрат крутящего момента входит с множителем три четверти.",
    ),
}
CRITICAL = Text("Which section is critical?", "Какое сечение опасное?")
CRITICAL_IDEA = Text(
    "On a shaft of one diameter, the critical section has the largest equivalent moment.",
    "У вала постоянного диаметра опасно сечение с наибольшим эквивалентным моментом.",
)
LARGEST_EQUIVALENT = Text(
    "Find the largest equivalent moment {theory}.", "Найдите наибольший эквивалентный момент {theory}."
)
CRITICAL_FOUND = Text(
    "The equivalent moment is largest at {point}: {moment}.",
    "Эквивалентный момент наибольший в сечении {point}: {moment}.",
)

REQUIRED_DIAMETER = Text("Find the required diameter {theory}.", "Найдите требуемый диаметр {theory}.")
REQUIRED_DIAMETER_IDEA = Text(
    "The equivalent moment acts like a bending moment: M_eq/W may reach [σ], with W = π·d³/32 ≈ 0.1·d³.",
    "С эквивалентным моментом считают как при изгибе: M_экв/W не больше [σ], где W = π·d³/32 ≈ 0,1·d³.",
)
ADOPT = Text("Choose the diameter to adopt.", "Назначьте диаметр вала.")
MODULUS = Text(
    "Find the shaft's section modulus in bending.", "Найдите осевой момент сопротивления сечения вала."
)
MODULUS_IDEA = Text("For a circle W = π·d³/32 ≈ 0.1·d³.", "Для круга W = π·d³/32 ≈ 0,1·d³.")
STRESS = Text("Find the equivalent stress {theory}.", "Найдите эквивалентное напряжение {theory}.")
STRESS_IDEA = Text(
    "Divide the equivalent moment by the bending modulus. 1 kN·m / 1 cm³ = 1000 MPa.",
    "Разделите эквивалентный момент на осевой момент сопротивления. 1 кН·м / 1 см³ = 1000 МПа.",
)
STRENGTH = Text(
    "Does the strength condition σ_eq ≤ [σ] hold?", "Выполняется ли условие прочности σ_экв ≤ [σ]?"
)
HOLDS = Text(
    "With d = {size} the shaft is strong enough: σ_eq = {actual} ≤ [σ] = {limit}.",
    "При d = {size} прочность обеспечена: σ_экв = {actual} ≤ [σ] = {limit}.",
)
FAILS = Text(
    "With d = {size} the shaft is overstressed: σ_eq = {actual} > [σ] = {limit}.",
    "При d = {size} прочность не обеспечена: σ_экв = {actual} > [σ] = {limit}.",
)

END_VIEW = Text("View from the right end", "Вид с правого торца")
PLANE_TITLE = {
    "v": Text("Vertical plane (y up)", "Вертикальная плоскость (ось y вверх)"),
    "h": Text("Horizontal plane (x drawn up)", "Горизонтальная плоскость (ось x вверх)"),
}
DIAGRAMS = {
    "M_v": Text(
        "Bending moments in the vertical plane", "Эпюра изгибающих моментов в вертикальной плоскости"
    ),
    "M_h": Text(
        "Bending moments in the horizontal plane", "Эпюра изгибающих моментов в горизонтальной плоскости"
    ),
    "M_k": Text("Torque diagram", "Эпюра крутящих моментов"),
    "M": Text("Resultant bending moments", "Эпюра суммарных изгибающих моментов"),
    "M_eq": Text("Equivalent moments", "Эпюра эквивалентных моментов"),
}
