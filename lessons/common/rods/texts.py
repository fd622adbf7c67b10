from lessons.text import Text

# Keys of a problem file.
FIXED = Text("fixed ends", "защемлённые концы")
LEFT_END = Text("left end", "левый конец")
RIGHT_END = Text("right end", "правый конец")
PORTIONS = Text("portions, from the left", "ступени, слева направо")
DIAMETER = Text("diameter", "диаметр")
BORE = Text("diameter of the bore", "диаметр отверстия")
BORE_RATIO = Text("bore over diameter, α", "отношение диаметров α")
CALCULATION = Text("strength and stiffness", "расчёт на прочность и жёсткость")
TASK = Text("task", "вид расчёта")
CHECK = Text("check", "проверочный")
DESIGN = Text("design", "проектировочный")
ALLOWABLE_LOAD = Text("allowable load", "допускаемая нагрузка")
LIMIT_STRESS = Text("limit stress", "предельное напряжение")
SAFETY_FACTOR = Text("required safety factor [n]", "требуемый коэффициент запаса [n]")
SERIES = Text("series of diameters", "ряд диаметров")

# Faults of a problem.
NO_PORTIONS = Text("At least one portion is needed.", "Нужна хотя бы одна ступень.")
NO_LOADS = Text("Add at least one load that is not zero.", "Добавьте хотя бы одну ненулевую нагрузку.")
TOO_SHORT = Text(
    "This portion is too short beside the others; check its length and unit.",
    "Эта ступень слишком коротка по сравнению с остальными; проверьте длину и единицу.",
)
OFF_ROD = Text(
    "{at} is outside the portions, which run from 0 to {length}.",
    "Точка {at} лежит вне ступеней: они занимают отрезок от 0 до {length}.",
)
BORE_OR_RATIO = Text(
    "Give either bore with diameter, or bore_ratio.", "Задайте либо bore вместе с diameter, либо bore_ratio."
)
BORE_TOO_WIDE = Text(
    "The bore must be smaller than the outer diameter.", "Отверстие должно быть меньше наружного диаметра."
)
NO_SIZE = Text(
    'Give the size of this portion, or set design.task = "design" to find it.',
    'Задайте размер этой ступени или укажите design.task = "design", чтобы его подобрать.',
)
NEEDS_PROPORTIONS = Text(
    "With both ends fixed the forces depend on the sizes: give every portion one, in the right proportion.",
    "При двух заделках усилия зависят от размеров: задайте размеры всех ступеней в нужном отношении.",
)
MIXED_SHAPES = Text(
    "To design in proportion, give all portions by area or all by diameter.",
    "Для подбора по отношению размеров задайте все ступени либо площадью, либо диаметром.",
)
NO_MODULUS = Text(
    "The modulus {letter} is needed to find deformations.", "Для расчёта деформаций нужен модуль {letter}."
)
NO_ALLOWABLE = Text("The allowable stress is needed.", "Нужно допускаемое напряжение.")
ONE_SIGN_ONLY = Text(
    "A stress is given for only one of tension and compression; give the other too.",
    "Напряжение задано только для растяжения или только для сжатия; задайте и второе.",
)
FACTOR_NEEDS_LIMIT = Text(
    "A safety factor goes with limit_stress, in place of the allowable stress.",
    "Коэффициент запаса задают вместе с limit_stress, вместо допускаемого напряжения.",
)
UNLOADED = Text(
    "The internal force is zero here, so strength settles nothing; check the loads, or give the size.",
    "Внутреннее усилие здесь равно нулю, и из прочности ничего не найти; проверьте нагрузки или задайте размер.",
)
NOTHING_TO_BALANCE = Text(
    "Only a shaft with no clamp can have a balancing torque, and only one.",
    "Уравновешивающий момент может быть только один и только у вала без заделки.",
)

# The statement.
TASK_SIZES = Text("Select the size of each portion.", "Подобрать размеры сечений ступеней.")
TASK_BASE_SIZE = Text("Select the size {letter}.", "Подобрать размер сечения {letter}.")
TASK_LOAD = Text("Find the allowable load [{letter}].", "Определить допускаемую нагрузку [{letter}].")
TASK_STRENGTH = Text("Check the strength.", "Проверить прочность.")
TASK_SAFETY = Text("Find the safety factor.", "Найти коэффициент запаса.")
TASK_STIFFNESS = Text("Check the stiffness.", "Проверить жёсткость.")
TASK_FIND = Text("Find {name}.", "Найти {name}.")

SEGMENTS_STAGE = Text("Segments", "Участки")
REACTIONS_STAGE = Text("Reactions", "Реакции")
SIZE_STAGE = Text("Size", "Подбор")
LOAD_STAGE = Text("Load", "Нагрузка")
STRESSES_STAGE = Text("Stresses", "Напряжения")

PORTION = Text("portion {number}", "ступень {number}")
SEGMENT = Text("segment {number}", "участок {number}")
STEP_IN_SECTION = Text("the joints of the portions", "стыки ступеней")
BOUNDARIES_IDEA = Text(
    "A new segment starts wherever a load acts, and wherever the cross-section or the material changes.",
    "Новый участок начинается там, где приложена нагрузка, и там, где меняется сечение или материал.",
)

# Reactions.
UNIT_LOAD = Text("{prompt} Take {load} = 1.", "{prompt} Примите {load} = 1.")
BALANCING = Text(
    "Find the torque {name} that balances the shaft; plus if its vector points right.",
    "Найдите уравновешивающий момент {name}; плюс — если его вектор направлен вправо.",
)
FROM_BALANCE = Text(
    "Solve the equation of equilibrium. A minus means that it acts against the arrow.",
    "Решите уравнение равновесия. Минус означает, что направление противоположно стрелке.",
)
FROM_COMPATIBILITY = Text(
    "Solve the equation of compatibility: it has this one unknown. A minus means against the arrow.",
    "Решите уравнение совместности: в нём одно неизвестное. Минус означает «против стрелки».",
)

# Internal forces.
LEFT_END_OF = Text(", left end", ", левый край")
RIGHT_END_OF = Text(", right end", ", правый край")
WITH_WEIGHT = Text(
    "{idea} The weight of the kept part counts too.", "{idea} Вес оставленной части тоже входит."
)
LINEAR = Text(
    "Segment {number} ({ends}): write {symbol} as a function of {axis}.",
    "Участок {number} ({ends}): запишите {symbol} как функцию {axis}.",
)
LINEAR_IDEA = Text(
    "Weight is spread evenly, so the value changes along a straight line from one end to the other.",
    "Вес распределён равномерно, поэтому величина меняется от края до края по прямой.",
)
FROM_LEFT_END = Text("from the left end", "от левого конца")
FROM_RIGHT_END = Text("from the right end", "от правого конца")
FROM_SEGMENT_START = Text("from the segment's left end", "от левого края участка")
FROM_SEGMENT_END = Text("from the segment's right end", "от правого края участка")
UNDER_ALLOWABLE = Text("{prompt} The load is the allowable one.", "{prompt} Нагрузка — допускаемая.")
UNDER_ALLOWABLE_IDEA = Text(
    "You know what multiple of the load it is; put in the allowable load.",
    "Вы уже выразили усилие через нагрузку; подставьте её допускаемое значение.",
)

# Strength.
IN_TENSION = Text(" in tension", " при растяжении")
IN_COMPRESSION = Text(" in compression", " при сжатии")
ALLOWABLE = Text("Find the allowable stress{which}.", "Найдите допускаемое напряжение{which}.")
ALLOWABLE_IDEA = Text(
    "The allowable stress is below the limit one by the required safety factor.",
    "Коэффициент запаса показывает, во сколько раз допускаемое напряжение меньше предельного.",
)
LARGEST_IDEA = Text(
    "Compare the ordinates of the stress diagram by magnitude: the largest force need not give the largest stress.",
    "Сравните ординаты эпюры напряжений по модулю: наибольшее усилие не всегда даёт наибольшее напряжение.",
)
LARGEST_OF_SIGN = Text(
    "Find the largest stress{which}, by magnitude.", "Найдите наибольшее по модулю напряжение{which}."
)
LARGEST_OF_SIGN_IDEA = Text(
    "This material bears tension and compression differently, so each sign is checked by itself.",
    "Материал по-разному сопротивляется растяжению и сжатию, поэтому каждый знак проверяют отдельно.",
)
STRENGTH = Text("Does the strength condition hold?", "Выполняется ли условие прочности?")
STRENGTH_IDEA = Text(
    "No stress may exceed, by magnitude, the allowable one for its material and sign.",
    "Ни одно напряжение не должно по модулю превышать допускаемое для своего материала и знака.",
)
SAFETY = Text("Find the actual safety factor.", "Найдите фактический коэффициент запаса прочности.")
SAFETY_IDEA = Text(
    "How many times is the limit stress greater than the working one where it is worst?",
    "Во сколько раз предельное напряжение больше рабочего в самом опасном месте?",
)

# Design and allowable load.
CRITICAL = Text(
    "Which segment is critical for strength? Type its number, from the left.",
    "Какой участок опасен по прочности? Введите его номер, считая слева.",
)
CRITICAL_IDEA = Text(
    "Write each segment's stress through the unknown, and see which comes nearest to its allowable one.",
    "Выразите напряжение каждого участка через неизвестное и посмотрите, какое ближе всех к допускаемому.",
)
SEGMENT_NUMBER = Text(
    "Type a segment's number, from 1 to {count}.", "Введите номер участка, от 1 до {count}."
)
NOT_THE_CRITICAL = Text(
    "Another segment is worse off: compare stresses, not internal forces.",
    "Другой участок опаснее: сравнивайте напряжения, а не внутренние усилия.",
)
DIAMETER_OF = Text("the diameter of portion {number} ({ends})", "диаметр ступени {number} ({ends})")
AREA_OF = Text("the area of portion {number} ({ends})", "площадь ступени {number} ({ends})")
BASE_DIAMETER = Text("the diameter {letter}", "диаметр {letter}")
BASE_AREA = Text("the area {letter}", "площадь {letter}")
SIZE_BY_STIFFNESS = Text("Find {what} that stiffness requires.", "Найдите {what} из условия жёсткости.")
SIZE_BY_STIFFNESS_IDEA = Text(
    "The twist per length T/(G·Jp) may just reach [θ], in rad/m, on the worst segment. Jp grows as d⁴.",
    "На опасном участке относительный угол T/(G·Jp) не должен превысить [θ] в рад/м. Jp растёт как d⁴.",
)
SIZE_BY_BOTH = Text(
    "Find {what} that meets both conditions, before rounding.",
    "Найдите {what} по обоим условиям, до округления.",
)
BOTH_IDEA = Text(
    "Strength and stiffness must both hold, so the stricter condition decides.",
    "Должны выполняться и прочность, и жёсткость, поэтому решает более строгое условие.",
)
ADOPT = Text("Choose {what} to adopt.", "Назначьте {what}.")
ADOPT_IDEA = Text(
    "Round the required diameter up: a smaller one would not meet the condition.",
    "Округлите требуемый диаметр вверх: при меньшем условие нарушится.",
)
ADOPT_AREA_IDEA = Text(
    "Take the required area as it is, or round it up.",
    "Возьмите требуемую площадь как есть или округлите вверх.",
)
BELOW_REQUIRED = Text("It is below the required size.", "Это меньше требуемого размера.")
WOULD_STRESS = Text(
    "The stress would be {stress}, above the allowable one.",
    "Напряжение составит {stress} — больше допускаемого.",
)
WOULD_TWIST = Text(
    "The twist per length would be {rate}, above [θ].", "Относительный угол составит {rate} — больше [θ]."
)
OWN_DIAMETER = Text(
    "Find the diameter of portion {number} ({ends}).", "Найдите диаметр ступени {number} ({ends})."
)
OWN_AREA = Text("Find the area of portion {number} ({ends}).", "Найдите площадь ступени {number} ({ends}).")
OWN_SIZE_IDEA = Text(
    "The scheme gives it as a multiple of the size that you adopted.",
    "На схеме этот размер выражен через тот, который вы приняли.",
)
LOAD_BY_STIFFNESS = Text(
    "Find the largest load {load} that stiffness allows.",
    "Найдите наибольшую нагрузку {load} из условия жёсткости.",
)
LOAD_BY_STIFFNESS_IDEA = Text(
    "On the worst segment the twist per length just reaches [θ], in rad/m. It may differ from the weakest one.",
    "Относительный угол не должен превысить [θ] в рад/м. Опасный участок может быть не тем, что по прочности.",
)
LOAD_BY_BOTH = Text(
    "Find the allowable load [{load}] by both conditions.",
    "Найдите допускаемую нагрузку [{load}] по обоим условиям.",
)

# Displacements.
DEFORMATION_WITH_WEIGHT = Text(
    "What lies beyond the segment acts on its whole length; its own weight does half as much, being spread along it.",
    "Всё, что приложено за участком, деформирует его целиком, а его собственный вес распределён и входит с ½.",
)
TOTAL_IDEA = Text(
    "Add up the deformations of all the segments, each with its sign.",
    "Сложите деформации всех участков, каждую со своим знаком.",
)
CLOSING_CHECK = Text("Check. {prompt}", "Проверка. {prompt}")
AT = Text("{axis} = {at}", "{axis} = {at}")
RIGHTWARD = Text("to the right", "вправо")
LEFTWARD = Text("to the left", "влево")
SOUGHT_IDEA = Text(
    "Add up the deformations between the fixed section and this one; then see which way is plus.",
    "Сложите деформации участков от неподвижного сечения до этого, а затем проверьте, какое направление — плюс.",
)
SOUGHT_INSIDE_IDEA = Text(
    "Start from the boundary before this section, and add the deformation of the stretch up to it.",
    "Возьмите границу участка перед этим сечением и добавьте деформацию отрезка до него.",
)
LARGEST_DISPLACEMENT_IDEA = Text(
    "Look through the whole diagram: the largest ordinate need not be at the free end.",
    "Просмотрите всю эпюру: наибольшая ордината не обязательно на свободном конце.",
)
ZERO_OF_FORCE = Text(
    "Segment {number} ({ends}): how far from {point} is N zero?",
    "Участок {number} ({ends}): на каком расстоянии от {point} сила N равна нулю?",
)
ZERO_OF_FORCE_IDEA = Text(
    "The diagram of N is a straight line here: use similar triangles.",
    "Эпюра N здесь прямая: воспользуйтесь подобием треугольников.",
)
PEAK = Text(
    "Segment {number} ({ends}): find the displacement of the section where N is zero.",
    "Участок {number} ({ends}): найдите перемещение сечения, в котором N равна нулю.",
)
PEAK_IDEA = Text(
    "Up to that section the diagram of N is a triangle: its area over EA is what the stretch adds.",
    "До этого сечения эпюра N — треугольник: его площадь, делённая на EA, и есть удлинение отрезка.",
)
STIFFNESS = Text("Does the stiffness condition hold?", "Выполняется ли условие жёсткости?")
STIFFNESS_IDEA = Text(
    "Compare the largest value with the allowable one, in the same unit. “No” can be the right answer.",
    "Сравните наибольшее значение с допускаемым в одних единицах. Ответ «нет» тоже бывает верным.",
)

# Conclusions.
LARGEST_STRESS = Text("Largest stress: |{symbol}| = {value}.", "Наибольшее напряжение: |{symbol}| = {value}.")
STRONG = Text(
    "{symbol} = {actual} ≤ [{symbol}] = {limit}: strength holds.",
    "{symbol} = {actual} ≤ [{symbol}] = {limit}: прочность обеспечена.",
)
WEAK = Text(
    "{symbol} = {actual} > [{symbol}] = {limit}: strength does not hold.",
    "{symbol} = {actual} > [{symbol}] = {limit}: прочность не обеспечена.",
)
STIFF = Text(
    "{symbol} = {actual} ≤ [{symbol}] = {limit}: stiffness holds.",
    "{symbol} = {actual} ≤ [{symbol}] = {limit}: жёсткость обеспечена.",
)
NOT_STIFF = Text(
    "{symbol} = {actual} > [{symbol}] = {limit}: stiffness does not hold.",
    "{symbol} = {actual} > [{symbol}] = {limit}: жёсткость не обеспечена.",
)
SAFETY_IS = Text("Safety factor: n = {value}.", "Коэффициент запаса: n = {value}.")
ADOPTED = Text("Adopted: {size}.", "Принято: {size}.")
ALLOWABLE_LOAD_IS = Text("Allowable load: {load}.", "Допускаемая нагрузка: {load}.")
SOUGHT_IS = Text("{name} = {value}.", "{name} = {value}.")
AT_ORIGIN = Text(
    "What is the ordinate at section {point}, where the diagram of displacements begins?",
    "Чему равна ордината в сечении {point}, с которого начинается эпюра перемещений?",
)
AT_ORIGIN_IDEA = Text(
    "All displacements are counted from this section.", "От этого сечения отсчитывают все перемещения."
)
