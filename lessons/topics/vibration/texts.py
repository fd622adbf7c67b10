from lessons.text import Text

LOAD = Text("vibrating load", "груз и сила")
WEIGHT = Text("weight G", "вес груза G")
AMPLITUDE = Text("force amplitude F₀", "амплитуда силы F₀")
FREQUENCY = Text("forcing frequency Ω", "частота силы Ω")
PROP = Text("prop, if not at the end", "опора, если не на конце")
FILLET = Text("fillet", "галтель")
DIAMETER_RATIO = Text("ratio D/d", "отношение D/d")
RADIUS_RATIO = Text("fillet's r/d", "r/d галтели")
THIN = Text("thin portion", "тонкая ступень")
AT_CLAMP = Text("at the clamp", "у заделки")
BEYOND_FILLET = Text("beyond the fillet", "за галтелью")
HOLE = Text("cross hole", "поперечное отверстие")
HOLE_RATIO = Text("hole's d₀/D", "d₀/D отверстия")
GRAVITY = Text("acceleration of gravity", "ускорение свободного падения")
STEEL_WEIGHT = Text("unit weight of steel", "удельный вес стали")
DAMPING = Text("damping near resonance", "затухание у резонанса")

OFF_BEAM = Text(
    "{at} is off the beam, which runs from the clamp to {length}.",
    "Точка {at} вне балки: балка идёт от заделки до {length}.",
)
WEIGHT_ON_PROP = Text(
    "The weight stands on the prop, so the beam neither bends nor vibrates.",
    "Груз стоит на опоре, поэтому балка не изгибается и не колеблется.",
)
FILLET_UNLOADED = Text(
    "Nothing bends the beam beyond this fillet. Put it before the prop or the weight.",
    "За этой галтелью балка не изгибается. Поместите её до опоры или до груза.",
)
RATIO_RANGE = Text(
    "This ratio must be above {low} and at most {high}.",
    "Это отношение должно быть больше {low} и не больше {high}.",
)

TASK_BEAM = Text(
    "A stepped round beam, clamped at A and held by a pressed-on sleeve at E, carries at C a weight G and a force "
    "F₀·sin(Ω·t).",
    "Ступенчатая круглая балка заделана в A и опирается через напрессованную втулку в E. В точке C — груз весом G и "
    "сила F₀·sin(Ω·t).",
)
TASK_SIZES = Text(
    "Find diameters d and D that give a safety factor of {range}, and check it on the limiting-amplitude diagram.",
    "Подобрать диаметры d и D с коэффициентом запаса {range} и проверить его по диаграмме предельных амплитуд.",
)
VIBRATING_LOAD = Text("G+F₀·sin(Ω·t)", "G+F₀·sin(Ω·t)")
REDUNDANT_STAGE = Text("Redundant", "Неопределимость")
MOMENTS_STAGE = Text("Moments", "Моменты")
ESTIMATE_STAGE = Text("Estimate", "Оценка")
PORTION_SOURCES = {
    "thin": Text("the thin portion", "тонкий участок"),
    "thick": Text("the thick portion", "толстый участок"),
}
OF_PORTION = {
    "thin": Text("the thin portion", "тонкой ступени"),
    "thick": Text("the thick portion", "толстой ступени"),
}
OVER_PORTION = {
    "thin": Text("over the thin portion", "по тонкой ступени"),
    "thick": Text("over the thick portion", "по толстой ступени"),
}
FROM_CLAMP = Text("from the clamp", "от заделки")
FROM_END = Text("from the right end", "от правого конца")
FROM_FORCE = Text("from the force", "от точки приложения силы")

DEGREE = Text("Find the degree of static indeterminacy.", "Найдите степень статической неопределимости.")
DEGREE_IDEA = Text(
    "Count the reactions of the clamp and of the prop, and take away the equations of statics.",
    "Сосчитайте реакции заделки и опоры и вычтите число уравнений статики.",
)
STATIC_FORCE = Text(
    "For a first estimate both loads act statically. Find their sum Q.",
    "Для первой оценки обе нагрузки считаем статическими. Найдите их сумму Q.",
)
STATIC_FORCE_IDEA = Text(
    "Take the vibrating force at its amplitude, along the weight.",
    "Возьмите возмущающую силу равной её амплитуде и направленной по весу.",
)
STIFFNESS_RATIO = Text(
    "Find k: how many times stiffer the thick portion is than the thin one.",
    "Найдите k — во сколько раз толстая ступень жёстче тонкой.",
)
STIFFNESS_RATIO_IDEA = Text(
    "The steel is the same, so it is the ratio of the moments of inertia.",
    "Сталь одна и та же, поэтому это отношение моментов инерции.",
)
UNIT_MOMENT = Text(
    "Remove the prop; X₁ = 1 acts upward in its place. Write M̄₁({axis}) between A and E (sagging is positive).",
    "Отбросьте опору и приложите X₁ = 1 вверх. Запишите M̄₁({axis}) между A и E (плюс — сжат верх).",
)
LOAD_MOMENT = Text(
    "Without the prop, write the moment from Q between A and C, as a function of {axis}.",
    "Для балки без опоры запишите момент от силы Q между A и C как функцию {axis}.",
)
SECOND_UNIT_MOMENT = Text(
    "Without the prop, a unit force acts downward at C. Write M̄₂({axis}) between A and C.",
    "К балке без опоры приложите в C единичную силу вниз. Запишите M̄₂({axis}) между A и C.",
)
CANTILEVER_IDEA = Text(
    "Keep the free side of the cut: one force acts on it, and an upward force sags the beam.",
    "Оставьте часть со стороны свободного конца: на ней одна сила, и сила вверх даёт положительный момент.",
)
PORTION_INTEGRALS = {
    "delta_11": Text(
        "Find ∫M̄₁² d{axis} {portion}, with no stiffness and no k.",
        "Найдите ∫M̄₁² d{axis} {portion}, без жёсткости и без k.",
    ),
    "Delta_1Q": Text(
        "Find ∫M̄₁·M_Q⁰ d{axis} {portion}, with no stiffness and no k.",
        "Найдите ∫M̄₁·M_Q⁰ d{axis} {portion}, без жёсткости и без k.",
    ),
}
INTEGRAL_IDEA = Text(
    "For two straight diagrams with ends a, b and c, d over a length L: L·(2ac + 2bd + ad + bc)/6.",
    "Для двух прямолинейных эпюр с ординатами a, b и c, d на длине L: L·(2ac + 2bd + ad + bc)/6.",
)
COEFFICIENTS = {
    "delta_11": Text(
        "Find δ₁₁ times {stiffness}, the thick portion's stiffness.",
        "Найдите δ₁₁, умноженное на жёсткость толстой ступени {stiffness}.",
    ),
    "Delta_1Q": Text("Find Δ_1Q times {stiffness}.", "Найдите Δ_1Q, умноженное на {stiffness}."),
}
COEFFICIENT_IDEA = Text(
    "The thin portion bends k times more easily, so its integral counts k times.",
    "Тонкая ступень в k раз податливее, поэтому её интеграл умножают на k.",
)
REDUNDANT = Text("Find the prop's reaction X₁ (up is positive).", "Найдите реакцию опоры X₁ (вверх — плюс).")
REDUNDANT_IDEA = Text(
    "The beam does not move at the prop: δ₁₁·X₁ + Δ_1Q = 0.", "На опоре прогиба нет: δ₁₁·X₁ + Δ_1Q = 0."
)
CLAMP_FORCE = Text(
    "Find the clamp's vertical reaction (up is positive).",
    "Найдите вертикальную реакцию заделки (вверх — плюс).",
)
CLAMP_FORCE_IDEA = Text("The vertical forces add up to zero.", "Сумма вертикальных сил равна нулю.")
MOMENT_UNDER_FORCE = Text(
    "Find the bending moment at {point} under Q (sagging is positive).",
    "Найдите изгибающий момент в сечении {point} от силы Q (плюс — сжат верх).",
)
MOMENT_IDEA = Text(
    "Take the forces to the right of the section: the prop's reaction, and the load if it is there.",
    "Возьмите силы справа от сечения: реакцию опоры и нагрузку, если она там есть.",
)
LARGEST_DEFLECTION = Text(
    "Check: integrate the deflected axis from the clamp. Find {stiffness}·y at its largest, {axis} = {at} (up is +).",
    "Проверка: постройте изогнутую ось от заделки. Найдите наибольшее {stiffness}·y, при {axis} = {at} (вверх — плюс).",
)
DEFLECTION_IDEA = Text(
    "At the clamp y and its slope are zero, so y is the moment about this point of the curvature diagram behind it.",
    "В заделке прогиб и угол равны нулю, поэтому y — момент площади эпюры кривизны относительно этой точки.",
)
DEFLECTION_SIGN = Text("With up positive it has the other sign.", "Если вверх — плюс, знак обратный.")
MISFIT = Text(
    "Integrate on to the prop. Find what is left there, in per cent of the largest deflection.",
    "Доведите интегрирование до опоры. Найдите невязку — прогиб на опоре в процентах от наибольшего.",
)
MISFIT_IDEA = Text(
    "With right moments the axis comes back to the prop; up to 3 % may be left. Keep the given D/d.",
    "При верных моментах ось возвращается на опору; допускается до 3 %. Берите заданное D/d.",
)
MISFIT_PASSES = Text("The check passes: it is within 3 %.", "Проверка сошлась: не больше 3 %.")
MISFIT_FAILS = Text(
    "Above 3 % the check fails. Look at the moments, at the node where the stiffness steps, and keep the given D/d.",
    "Больше 3 % — проверка не сошлась. Проверьте моменты и место смены жёсткости; D/d должно быть заданным.",
)

REQUIRED_DIAMETER = Text(
    "Estimate the diameter of {portion} from its largest moment and σ₋₁.",
    "Оцените диаметр {portion} по её наибольшему моменту и σ₋₁.",
)
THIN_ESTIMATE = Text(
    "Find the least d that satisfies both portions at the given D/d.",
    "Найдите наименьший d, при котором обе ступени прочны при заданном D/d.",
)
THIN_ESTIMATE_IDEA = Text(
    "The thick portion asks for d through the ratio D/d. Take the larger of the two demands.",
    "Толстая ступень задаёт d через отношение D/d. Возьмите большее из двух требований.",
)
THICK_ESTIMATE = Text("Find the diameter D that goes with it.", "Найдите отвечающий ему диаметр D.")
THICK_IDEA = Text(
    "Keep to the given ratio D/d, as near as the sizes allow.",
    "Выдержите заданное отношение D/d, насколько позволяет ряд.",
)
PICK_THIN = Text(
    "Trial {number}: choose the thin diameter d.", "Попытка {number}: выберите меньший диаметр d."
)
PICK_THICK = Text(
    "Trial {number}: choose the thick diameter D.", "Попытка {number}: выберите больший диаметр D."
)
PICK_FIRST_IDEA = Text(
    "Take the standard size nearest to the estimate.", "Возьмите ближайший к оценке стандартный размер."
)
PICK_AGAIN_IDEA = Text(
    "n does not simply grow with d. A thinner beam has a lower ω, and may gain more by leaving resonance than it "
    "loses in strength.",
    "n не обязательно растёт с d. У тонкой балки ω ниже, и уход от резонанса может дать больше, чем потеряно в "
    "прочности.",
)
KEEP_RATIO = Text(
    "D must exceed d and keep D/d within 10 % of the given {ratio}.",
    "D должен быть больше d, а D/d — отличаться от заданного {ratio} не более чем на 10 %.",
)

INERTIA = Text("Find the moment of inertia of {portion}.", "Найдите момент инерции сечения {portion}.")
INERTIA_IDEA = Text("For a circle it is π·d⁴/64.", "Для круга он равен π·d⁴/64.")
BEAM_WEIGHT = Text("Find the beam's own weight.", "Найдите собственный вес балки.")
BEAM_WEIGHT_IDEA = Text(
    "Multiply the volume of both portions by the unit weight of steel.",
    "Умножьте объём обеих ступеней на удельный вес стали.",
)
SHARE = Text("What percentage of the weight G is that?", "Сколько это процентов от веса груза G?")
LIGHT = Text(
    "Is the beam light enough (15 % of G) to count as one degree of freedom?",
    "Можно ли пренебречь массой балки (не больше 15 % от G)?",
)
LIGHT_IDEA = Text(
    "The beam's mass may be ignored only if it is small beside the mass that it carries.",
    "Система имеет одну степень свободы, только если масса балки мала по сравнению с массой груза.",
)
NOMINAL = Text("X₁ kept from the given D/d", "X₁ при заданном D/d")
REACTION_UNDER_WEIGHT = Text(
    "Find the prop's reaction under the weight G alone.", "Найдите реакцию опоры от одного веса G."
)
SCALED_IDEA = Text(
    "The weight acts where Q did, so every result scales with the force.",
    "Вес приложен там же, где и Q, поэтому все результаты меняются пропорционально силе.",
)
RESOLVED_IDEA = Text(
    "Results scale with the force. These diameters have a slightly different D/d, which changes k and so X₁.",
    "Результаты пропорциональны силе. У этих диаметров D/d немного другое, отчего меняются k и X₁.",
)
EITHER_REDUNDANT = Text(
    "Keep X₁ from the given D/d or solve again for these sizes: both are accepted.",
    "Можно оставить X₁ для заданного D/d или пересчитать: годится и то и другое.",
)
WEIGHT_INTEGRAL = Text(
    "Find ∫M_G·M̄₂ d{axis} {portion}, with no stiffness. M_G is the propped beam's moment under G.",
    "Найдите ∫M_G·M̄₂ d{axis} {portion}, без жёсткости. M_G — момент от веса G в балке с опорой.",
)
WEIGHT_INTEGRAL_IDEA = Text(
    "Split M_G into the part from the prop's reaction and the part from the weight, and multiply each by M̄₂.",
    "Расслоите эпюру M_G на часть от реакции опоры и часть от веса и перемножьте каждую с M̄₂.",
)
STATIC_DEFLECTION = Text(
    "Find the static deflection at C under the weight G.", "Найдите статический прогиб в точке C от веса G."
)
STATIC_DEFLECTION_IDEA = Text(
    "Divide each portion's integral by its own stiffness, and add.",
    "Разделите интеграл каждой ступени на её жёсткость и сложите.",
)
NATURAL_FREQUENCY = Text(
    "Find the natural circular frequency ω.", "Найдите круговую частоту собственных колебаний ω."
)
NATURAL_FREQUENCY_IDEA = Text(
    "ω² is stiffness over mass; the stiffness is G/δ_st and the mass G/g.",
    "ω² — это жёсткость, делённая на массу; жёсткость равна G/δ_ст, масса — G/g.",
)
FREQUENCY_RATIO = Text(
    "Find the ratio ρ of the forcing frequency to the natural one.",
    "Найдите отношение ρ частоты возмущающей силы к собственной.",
)
FREQUENCY_RATIO_IDEA = Text("It equals one at resonance.", "При резонансе оно равно единице.")
RESONANT = Text(
    "Is the beam in the resonance zone, 0.7 < ρ < 1.3?", "Работает ли балка в резонансной зоне 0,7 < ρ < 1,3?"
)
RESONANT_IDEA = Text(
    "Inside the zone damping is counted; outside it hardly matters.",
    "В этой зоне учитывают затухание; вне её оно почти не влияет.",
)
AMPLIFICATION = Text("Find the amplification factor β.", "Найдите коэффициент усиления колебаний β.")
DAMPED_IDEA = Text(
    "Near resonance 1 − ρ² is small, so the damping term γ·ρ is added to it in squares.",
    "У резонанса разность 1 − ρ² мала, поэтому к её квадрату добавляют квадрат γ·ρ.",
)
UNDAMPED_IDEA = Text(
    "Away from resonance damping is ignored, and only the magnitude of 1 − ρ² matters.",
    "Вдали от резонанса затуханием пренебрегают, и важен только модуль разности 1 − ρ².",
)

MOMENT_UNDER_WEIGHT = Text(
    "find the bending moment under the weight G.", "найдите изгибающий момент от веса G."
)
MODULUS = Text("Find the section modulus of {portion}.", "Найдите момент сопротивления {portion}.")
MODULUS_IDEA = Text("For a circle W = π·d³/32.", "Для круга W = π·d³/32.")
HOLED_MODULUS = Text(
    "Find the section modulus at the hole.", "Найдите момент сопротивления сечения с отверстием."
)
HOLED_MODULUS_IDEA = Text(
    "The hole cuts out nearly a rectangle, as wide as the hole and as tall as the section.",
    "Отверстие вырезает почти прямоугольник: шириной в диаметр отверстия и высотой во всё сечение.",
)
MEAN_IDEA = Text(
    "The beam vibrates about its position under the weight, so the weight gives the mean stress.",
    "Балка колеблется около положения равновесия под грузом, поэтому среднее напряжение даёт вес.",
)
SLEEVE_IDEA = Text(
    "What bending moment is there at a prop with no load beyond it? Without stress a raiser is harmless.",
    "Каков изгибающий момент на опоре, за которой нет нагрузки? Без напряжений концентратор не опасен.",
)
UNBENT_IDEA = Text("Is there any load beyond this section?", "Есть ли нагрузка правее этого сечения?")
AMPLITUDE_IDEA = Text(
    "F₀ acts where G does, so its static stress is F₀/G of the mean; vibration multiplies that by β.",
    "F₀ приложена там же, где и G, поэтому её статическое напряжение равно доле F₀/G от среднего; колебания "
    "умножают его на β.",
)
YIELD_IDEA = Text(
    "Compare the yield stress with the peak stress of the cycle.",
    "Сравните предел текучести с наибольшим напряжением цикла.",
)

TOO_HEAVY = Text(
    "The beam weighs {share} of G, above 15 %: one degree of freedom overstates ω, so this result is approximate.",
    "Вес балки — {share} от G, это больше 15 %: модель с одной степенью свободы завышает ω, результат приближённый.",
)
NEAR_RESONANCE = Text(
    "The beam works in the resonance zone: a small change of Ω changes n a great deal.",
    "Балка работает в резонансной зоне: малое изменение Ω сильно меняет n.",
)
DIAGRAMS = {
    "Mbar_1": Text("Unit diagram, X₁ = 1", "Единичная эпюра от X₁ = 1"),
    "M_Q0": Text("Load diagram of the primary system", "Грузовая эпюра в основной системе"),
    "products": Text("Diagrams to multiply", "Перемножаемые эпюры"),
    "M_Q": Text("Bending moments under Q", "Эпюра моментов от силы Q"),
    "axis": Text("The deflected axis under Q", "Изогнутая ось от силы Q"),
    "Mbar_2": Text("Unit diagram, force at C", "Единичная эпюра от силы в точке C"),
    "M_G": Text("Bending moments under the weight", "Эпюра моментов от веса груза"),
    "resonance": Text("Resonance curve and the trials", "Резонансная кривая и попытки"),
    "limits": Text("Limiting-amplitude diagram", "Диаграмма предельных амплитуд"),
}
HOLE_DIAMETER = Text("Find the diameter of the hole.", "Найдите диаметр отверстия.")
HOLE_DIAMETER_IDEA = Text(
    "It is a given share of the beam's diameter there.",
    "Он составляет заданную долю диаметра балки в этом месте.",
)
