from lessons.common.rods.wording import Asked, Wording
from lessons.text import Text

SHEAR_MODULUS = Text("shear modulus G", "модуль сдвига G")
ALLOWABLE_STRESS = Text("allowable stress [τ]", "допускаемое напряжение [τ]")
ALLOWABLE_TWIST = Text("allowable twist per length [θ]", "допускаемый относительный угол [θ]")
TORQUE = Text("torque", "скручивающий момент")
VECTOR = Text("direction of its vector", "направление вектора")
POWER = Text("power of a wheel", "мощность на колесе")
ROLE = Text("wheel", "колесо")
DRIVING = Text("driving", "ведущее")
DRIVEN = Text("driven", "ведомое")
BALANCING = Text("balancing torque, to be found", "уравновешивающий момент (искомый)")
SPEED = Text("speed n", "частота вращения n")
OMEGA = Text("angular speed ω", "угловая скорость ω")
ROTATION = Text("direction of the vector ω", "направление вектора ω")
ANGLE_UNIT = Text("angles in", "единица углов")
RADIANS = Text("radians", "радианы")
DEGREES = Text("degrees", "градусы")

SPEED_OR_OMEGA = Text(
    "To turn power into torque, give one of speed (rpm) and omega (rad/s).",
    "Чтобы найти момент по мощности, задайте что-то одно: speed (об/мин) или omega (рад/с).",
)
POWER_NOT_SCALED = Text(
    "The allowable load is found for torques: give the loads as torques in the right proportion.",
    "Допускаемую нагрузку ищут для моментов: задайте нагрузки моментами в нужном отношении.",
)

POWER_SKILL = Text("Torque from power", "Момент по мощности")
POLAR_SKILL = Text("Polar properties of a section", "Полярные характеристики сечения")
STRESS_SKILL = Text("Shear stress in torsion", "Касательные напряжения при кручении")
TWIST_SKILL = Text("Angle of twist", "Угол закручивания")

FIND_OMEGA = Text("Find the angular speed of the shaft.", "Найдите угловую скорость вала.")
FIND_TORQUE = Text(
    "Find the magnitude of the torque on the wheel with the power {name}.",
    "Найдите модуль вращающего момента на колесе с мощностью {name}.",
)
TORQUE_IDEA = Text(
    "Power is torque times angular speed: watts over rad/s give N·m.",
    "Мощность — это момент, умноженный на угловую скорость: ватты, делённые на рад/с, дают Н·м.",
)
POLAR_MODULUS = Text(
    "Find the polar section modulus of portion {number} ({ends}).",
    "Найдите полярный момент сопротивления ступени {number} ({ends}).",
)
POLAR_MODULUS_IDEA = Text(
    "It grows as the cube of the diameter, and is twice the modulus in bending.",
    "Он растёт как куб диаметра и вдвое больше момента сопротивления при изгибе.",
)
POLAR_INERTIA = Text(
    "Find the polar moment of inertia of portion {number} ({ends}).",
    "Найдите полярный момент инерции ступени {number} ({ends}).",
)
POLAR_INERTIA_IDEA = Text(
    "It grows as the fourth power of the diameter, and is twice the axial moment of inertia.",
    "Он растёт как четвёртая степень диаметра и вдвое больше осевого момента инерции.",
)
HOLLOW = Text("{idea} A bore adds the factor 1 − α⁴.", "{idea} Для полого вала добавляется множитель 1 − α⁴.")
LIMIT_IN_RADIANS = Text("Convert [θ] to radians per metre.", "Переведите [θ] в радианы на метр.")
LIMIT_IN_RADIANS_IDEA = Text("Half a turn is 180°, or π radians.", "Пол-оборота — это 180°, или π радиан.")
TWIST_RATE = Text(
    "Segment {number} ({ends}): find the twist per length, by magnitude.",
    "Участок {number} ({ends}): найдите модуль относительного угла закручивания.",
)
TWIST_RATE_IDEA = Text(
    "It is the twist of one metre of the segment. The formula gives radians; the answer is in degrees.",
    "Это угол закручивания одного метра участка. Формула даёт радианы, а ответ нужен в градусах.",
)
LARGEST_RATE = Text(
    "Find the largest twist per length.", "Найдите наибольший относительный угол закручивания."
)
LARGEST_RATE_IDEA = Text(
    "Compare the segments by twist per metre, not by their whole angles.",
    "Сравнивайте участки по углу на метр длины, а не по полному углу.",
)
FROM_THE_CUT = Text("away from the cut", "от сечения")
TO_THE_CUT = Text("towards the cut", "к сечению")
CLOCKWISE = Text("clockwise", "по часовой стрелке")
COUNTER_CLOCKWISE = Text("counter-clockwise", "против часовой стрелки")


def wording(outward: bool) -> Wording:
    """`outward` is the sign rule of torques."""
    way, turning = (FROM_THE_CUT, CLOCKWISE) if outward else (TO_THE_CUT, COUNTER_CLOCKWISE)
    return Wording(
        forces_stage=Text("Torques", "Моменты"),
        displacements_stage=Text("Twist", "Углы"),
        force_diagram=Text("Torque diagram", "Эпюра крутящих моментов"),
        stress_diagram=Text("Shear stress diagram", "Эпюра касательных напряжений"),
        displacement_diagram=Text("Twist angle diagram", "Эпюра углов закручивания"),
        task=Text("Draw the diagrams of T and τ.", "Построить эпюры T и τ."),
        task_displacements=Text(
            "Draw the diagrams of T, τ and the twist angles φ.",
            "Построить эпюры T, τ и углов закручивания φ.",
        ),
        balance=Asked(
            Text(
                "Write the balance of torques about the axis; unknown vectors point right.",
                "Составьте уравнение моментов относительно оси; векторы неизвестных — вправо.",
            ),
            Text(
                "Torques whose vectors point right and those pointing left have opposite signs; no arms are needed.",
                "Моменты с векторами вправо и влево входят с разными знаками; плечи здесь не нужны.",
            ),
        ),
        reaction=Text(
            "Find the reaction torque of clamp {point}; plus if its vector points right.",
            "Найдите реактивный момент в заделке {point}; плюс — вектор вправо.",
        ),
        stiffness_ratio=Asked(
            Text(
                "How many times is portion {number} ({ends}) stiffer than portion {least}?",
                "Во сколько раз жёсткость сечения ступени {number} ({ends}) больше, чем ступени {least}?",
            ),
            Text(
                "A section's stiffness in torsion is G·Jp, and Jp grows as d⁴.",
                "Жёсткость сечения при кручении — это G·Jp, а Jp растёт как d⁴.",
            ),
        ),
        compatibility=Asked(
            Text(
                "Write the equation of compatibility, ΣΔφ = 0, in the applied torques and the one unknown {reaction} "
                "(vector to the right).",
                "Составьте уравнение совместности ΣΔφ = 0, выразив его через внешние моменты и одно неизвестное "
                "{reaction} (вектор вправо).",
            ),
            Text(
                "Replace clamp {point} by its torque: that end must not turn. Each torque twists the shaft between "
                "itself and the other clamp; the common factor 1/(G·Jp) cancels.",
                "Замените заделку {point} моментом: этот конец не должен повернуться. Каждый момент закручивает "
                "вал от другой заделки до своей точки; общий множитель 1/(G·Jp) сокращается.",
            ),
        ),
        force=Asked(
            Text(
                "Segment {number} ({ends}){end}: find the torque T. Vectors pointing {way} are plus.",
                "Участок {number} ({ends}){end}: найдите крутящий момент T. Плюс — вектор {way}.",
            )(way=way),
            Text(
                "Cut the segment and add up the torques on one side. Plus is a vector {way}: facing the cut, "
                "you see that torque turn the kept part {turning}.",
                "Рассеките участок и сложите моменты по одну сторону. Плюс — вектор {way}: если смотреть на "
                "сечение, такой момент вращает оставленную часть {turning}.",
            )(way=way, turning=turning),
        ),
        coefficient=Text(
            "Segment {number} ({ends}): the torque is T = n·{load}. Find n; vectors pointing {way} are plus.",
            "Участок {number} ({ends}): крутящий момент T = n·{load}. Найдите n; плюс — вектор {way}.",
        )(way=way),
        stress=Asked(
            Text(
                "Segment {number} ({ends}){end}: find the shear stress at the surface, with the sign of T.",
                "Участок {number} ({ends}){end}: найдите касательное напряжение на поверхности, со знаком T.",
            ),
            Text(
                "Use the polar section modulus of this segment. Mind the units: 1 kN·m = 10⁶ N·mm.",
                "Нужен полярный момент сопротивления этого участка. Единицы: 1 кН·м = 10⁶ Н·мм.",
            ),
        ),
        largest_stress=Text(
            "Find the largest shear stress, by magnitude.",
            "Найдите наибольшее по модулю касательное напряжение.",
        ),
        size_by_strength=Asked(
            Text("Find {what} that strength requires.", "Найдите {what} из условия прочности."),
            Text(
                "On the critical segment the stress |T|/Wp may just reach [τ]. Write Wp through the diameter.",
                "На опасном участке напряжение |T|/Wp не должно превысить [τ]. Выразите Wp через диаметр.",
            ),
        ),
        load_by_strength=Asked(
            Text(
                "Find the largest load {load} that strength allows.",
                "Найдите наибольшую нагрузку {load} из условия прочности.",
            ),
            Text(
                "The load may grow until the stress |T|/Wp on the critical segment reaches [τ].",
                "Нагрузка может расти, пока напряжение |T|/Wp на опасном участке не достигнет [τ].",
            ),
        ),
        deformation=Asked(
            Text(
                "Segment {number} ({ends}): find its angle of twist, with the sign of T.",
                "Участок {number} ({ends}): найдите его угол закручивания, со знаком T.",
            ),
            Text(
                "Twist grows with the torque and the length, and falls with the stiffness G·Jp. It comes in radians.",
                "Угол растёт с моментом и длиной и убывает с жёсткостью G·Jp. Формула даёт радианы.",
            ),
        ),
        total=Text(
            "Find the twist of the whole shaft, with the signs of T.",
            "Найдите полный угол закручивания вала, со знаками T.",
        ),
        displacement=Asked(
            Text(
                "Find the angle of section {point} relative to {origin}, keeping the signs of the twists.",
                "Найдите угол поворота сечения {point} относительно {origin}, сохраняя знаки углов участков.",
            ),
            Text(
                "A section turns by the twists of all the segments between it and the one that angles start from.",
                "Поворот сечения — сумма углов закручивания всех участков от начала отсчёта до него.",
            ),
        ),
        sought=Text(
            "Find the angle that section {point} turns by; plus if its vector points {way}.",
            "Найдите угол поворота сечения {point}; плюс — если вектор поворота направлен {way}.",
        ),
        largest_displacement=Text(
            "Find the largest angle that a section turns by, by magnitude.",
            "Найдите наибольший по модулю угол поворота сечения.",
        ),
        unbalanced=Text(
            "The shaft has no clamp, and its torques are out of balance by {excess}. Fix an end, mend the loads, "
            "or make one of them balancing.",
            "У вала нет заделки, а моменты не уравновешены на {excess}. Закрепите конец, исправьте нагрузки или "
            "сделайте одну из них уравновешивающей (balancing).",
        ),
    )
