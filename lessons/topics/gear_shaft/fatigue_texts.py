from lessons.text import Text

TASK = Text(
    "Gears are keyed and bearing rings pressed on. Find a diameter whose safety factor is {range}.",
    "Колёса на шпонках, кольца подшипников напрессованы. Подобрать диаметр с коэффициентом запаса {range}.",
)
FIRST_DIAMETER = Text(
    "Estimate the diameter from the largest equivalent moment and σ₋₁.",
    "Оцените диаметр по наибольшему эквивалентному моменту и σ₋₁.",
)
NEXT_DIAMETER = Text(
    "Estimate the diameter that would bring n to the middle of the range.",
    "Оцените диаметр, при котором n попадёт в середину интервала.",
)
NEXT_DIAMETER_IDEA = Text(
    "The moments stay, so n grows roughly as the cube of the diameter.",
    "Моменты не меняются, поэтому n растёт примерно как куб диаметра.",
)
PICK = Text("Trial {number}: choose the diameter to try.", "Попытка {number}: выберите диаметр.")
PICK_IDEA = Text(
    "Take a standard size near the estimate, on either side: the safety factors will show whether it fits.",
    "Возьмите стандартный размер рядом с оценкой, больший или меньший: подойдёт ли он, покажут запасы.",
)
MODULUS = Text(
    "Find the bending modulus W of the plain shaft.", "Найдите осевой момент сопротивления W гладкого вала."
)
MODULUS_IDEA = Text("For a circle W = π·d³/32.", "Для круга W = π·d³/32.")
POLAR_MODULUS = Text(
    "Find the torsion modulus W_k of the plain shaft.",
    "Найдите полярный момент сопротивления W_к гладкого вала.",
)
POLAR_MODULUS_IDEA = Text("For a circle it is twice the bending modulus.", "У круга он вдвое больше осевого.")
BENDING_IDEA = Text(
    "The loads stand still while the shaft turns, so each fibre swings from +M/W to −M/W about zero.",
    "Нагрузки неподвижны, а вал вращается: напряжение в волокне меняется от +M/W до −M/W, цикл симметричный.",
)
SHEAR_AMPLITUDE = Text(
    "find the shear stress amplitude τ_a.", "найдите амплитуду касательных напряжений τ_a."
)
SHEAR_MEAN = Text("find the mean shear stress τ_m.", "найдите среднее касательное напряжение τ_m.")
TORSION_IDEA = Text(
    "The torque is steady, so the shear stress M_k/W_k does not change as the shaft turns.",
    "Крутящий момент постоянен, поэтому касательное напряжение M_к/W_к при вращении не меняется.",
)
YIELD_IDEA = Text(
    "Compare the yield stress with the equivalent of the peak stresses, by the energy theory.",
    "Сравните предел текучести с эквивалентным напряжением по энергетической гипотезе для наибольших σ и τ.",
)
BENDING_SAFETY = Text(
    "find the fatigue safety factor in bending, n_σ.", "найдите запас по нормальным напряжениям n_σ."
)
TORSION_SAFETY = Text(
    "find the fatigue safety factor in torsion, n_τ.", "найдите запас по касательным напряжениям n_τ."
)
TORSION_SAFETY_IDEA = Text(
    "As for bending, with τ₋₁. The amplitude is zero, so only the share ψ_τ of the mean stress is left.",
    "Как при изгибе, но с τ₋₁. Амплитуда равна нулю, остаётся только доля ψ_τ от среднего напряжения.",
)
COMBINED_IDEA = Text(
    "The two combine so that the result is below either: 1/n_R² = 1/n_σ² + 1/n_τ².",
    "Общий запас меньше каждого из частных: 1/n_R² = 1/n_σ² + 1/n_τ².",
)
SINGLE_IDEA = Text(
    "Only one kind of stress tires this section; the other safety factor is infinite.",
    "Усталость здесь вызывает только один вид напряжений; второй частный запас бесконечен.",
)
