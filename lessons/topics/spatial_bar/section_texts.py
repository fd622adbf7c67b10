"""Critical sections, sizes, section properties and stresses. A pair is a prompt and its first hint."""

from lessons.text import Text
from lessons.worksheet.step import Skill

PROPERTIES_SKILL = Skill("section-properties", Text("Section properties", "Геометрические характеристики"))
CONTOUR_SKILL = Skill("contour-stresses", Text("Stresses round the contour", "Напряжения по контуру сечения"))
EQUIVALENT_SKILL = Skill("strength-theories", Text("Strength theories", "Теории прочности"))

RATIO_K = Text("h/b of {segment}", "h/b участка {segment}")
RATIO_C = Text("d/D of {segment}", "d/D участка {segment}")
ALONG_AXIS = Text("along {axis}", "вдоль {axis}")
LONG_SIDE = Text(
    "{segment}: along which of its own axes, x or y, will you lay the long side h?",
    "{segment}: вдоль какой оси участка, x или y, расположите длинную сторону h?",
)
LONG_SIDE_IDEA = Text(
    "The long side belongs in the plane of the larger moment. Mx bends along y, and My along x.",
    "Длинную сторону ставят в плоскости большего момента. Mx изгибает брус вдоль y, а My — вдоль x.",
)
WEAK_WAY_ROUND = Text(
    "Possible, but wasteful: the section is stronger the other way round.",
    "Так можно, но неэкономично: повёрнутое сечение прочнее.",
)
SECTION_AT = Text("section {node}", "сечение {node}")
SECTION_INSIDE = Text("the section {distance} from {node}", "сечение в {distance} от точки {node}")
INSIDE = Text("inside the segment", "внутри участка")
CRITICAL = Text("{segment}: which section is critical?", "{segment}: какое сечение опасное?")
CRITICAL_IDEA = Text(
    "Torque is constant along a segment, so look for the largest |Mx|/Wx + |My|/Wy.",
    "Крутящий момент на участке постоянен, поэтому ищите наибольшую сумму |Mx|/Wx + |My|/Wy.",
)
ROUND_CRITICAL_IDEA = Text(
    "Torque is constant along a segment, so look for the largest √(Mx² + My²).",
    "Крутящий момент на участке постоянен, поэтому ищите наибольший √(Mx² + My²).",
)
AS_CRITICAL = Text(
    "With torsion and N it is stressed no less. We go on with {place}, where bending peaks.",
    "С учётом кручения и N оно нагружено не меньше. Дальше считаем {place}: там наибольший изгиб.",
)
FORCE_INSIDE = Text(
    "{segment}: {place} is critical. Find {force} there.",
    "{segment}: опасное {place}. Найдите в нём {force}.",
)
EQUIVALENT_MOMENT = Text(
    "{segment}: find the equivalent moment in the critical section, by theory {theory}.",
    "{segment}: найдите эквивалентный момент в опасном сечении по {theory} теории.",
)
EQUIVALENT_MOMENT_IDEAS = {
    "III": Text(
        "The three moments add as squares; theory III takes the torque's square whole.",
        "Три момента складываются в квадратах; по III теории квадрат крутящего входит целиком.",
    ),
    "energy": Text(
        "The three moments add as squares; theory IV takes three quarters of the torque's square.",
        "Три момента складываются в квадратах; по IV теории берут три четверти квадрата крутящего.",
    ),
}

SIZE_REQ = Text(
    "{segment}: find the least {dimension} {basis}.",
    "{segment}: найдите {dimension} из условия прочности {basis}.",
)
BY_M_EQ = Text("for the equivalent moment", "по M_экв")
BY_BENDING = Text("for bending alone", "только на изгиб")
BY_TORSION = Text("for torsion, by the strength theory", "на кручение, по теории прочности")
BY_N = Text("for the axial force", "по силе N")
CIRCLE_SIZE_IDEA = Text(
    "M_eq/W may just reach [σ], with W = π·d³/32. Leave N for the check.",
    "M_экв/W не должно превысить [σ], где W = π·d³/32. Силу N учтёте при проверке.",
)
RING_SIZE_IDEA = Text(
    "M_eq/W may just reach [σ], with W = π·D³·(1 − c⁴)/32 and c = d/D. Leave N for the check.",
    "M_экв/W не должно превысить [σ], где W = π·D³·(1 − c⁴)/32, c = d/D. Силу N учтёте при проверке.",
)
SQUARE_SIZE_IDEA = Text(
    "At a corner the stresses of both moments add up, and W = a³/6 for each.",
    "В угловой точке напряжения от обоих моментов складываются, и для каждого W = a³/6.",
)
RECTANGLE_SIZE_IDEA = Text(
    "At a corner |Mx|/Wx + |My|/Wy may just reach [σ]. Write both moduli through b, with h = k·b.",
    "В угловой точке |Mx|/Wx + |My|/Wy не должно превысить [σ]. Выразите Wx и Wy через b, зная, что h = k·b.",
)
TORSION_SIZE_IDEA = Text(
    "Nothing bends here. The equivalent stress of τ = Mk/(α·h·b²) may just reach [σ].",
    "Изгиба здесь нет. Эквивалентное напряжение от τ = Mk/(α·h·b²) не должно превысить [σ].",
)
AXIAL_SIZE_IDEA = Text(
    "There are no moments here, so the area must be at least |N|/[σ].",
    "Моментов здесь нет, поэтому площадь должна быть не меньше |N|/[σ].",
)
PICK_SIZE = Text("{segment}: choose the {dimension} to adopt.", "{segment}: назначьте {dimension}.")
PICK_SIZE_IDEA = Text(
    "Round up, with a margin for the forces that you have left out so far.",
    "Округлите вверх, с запасом на усилия, которые пока не учтены.",
)
PICK_LARGER = Text(
    "{segment}: the stress is above [σ]. Choose a larger {dimension}.",
    "{segment}: напряжение выше [σ]. Увеличьте {dimension}.",
)
PICK_LARGER_IDEA = Text(
    "Stress falls about as the cube of the size: multiply the size by ∛(σ_eq/[σ]) and round up.",
    "Напряжение убывает примерно как куб размера: умножьте размер на ∛(σ_экв/[σ]) и округлите вверх.",
)

_FIND_MODULUS = Text(
    "{segment}: find the section modulus {symbol}.", "{segment}: найдите момент сопротивления {symbol}."
)
_FIND_INERTIA = Text(
    "{segment}: find the moment of inertia {symbol}.", "{segment}: найдите осевой момент инерции {symbol}."
)
HEIGHT = (
    Text("{segment}: find the long side h.", "{segment}: найдите длинную сторону h."),
    Text("The ratio k = h/b is given.", "Отношение k = h/b задано."),
)
AREA = (
    Text("{segment}: find the area of the section.", "{segment}: найдите площадь сечения."),
    Text("Use the adopted size, not the required one.", "Считайте по принятому размеру, а не по требуемому."),
)
ROUND_MODULUS = (
    _FIND_MODULUS,
    Text(
        "π·d³/32 for a circle; times 1 − c⁴ for a ring.", "Для круга π·d³/32; для кольца умножьте на 1 − c⁴."
    ),
)
SQUARE_MODULUS = (_FIND_MODULUS, Text("a³/6 about either axis.", "a³/6 относительно любой из двух осей."))
RECTANGLE_MODULUS = (
    _FIND_MODULUS,
    Text(
        "The side parallel to the axis, times the square of the other, over 6.",
        "Сторону, параллельную оси, умножьте на квадрат другой и разделите на 6.",
    ),
)
TORSION_MODULUS = (
    Text(
        "{segment}: find the torsional modulus {symbol}.",
        "{segment}: найдите момент сопротивления кручению {symbol}.",
    ),
    Text(
        "α times the long side times the square of the short one.",
        "Умножьте α на длинную сторону и на квадрат короткой.",
    ),
)
ROUND_INERTIA = (
    _FIND_INERTIA,
    Text(
        "π·d⁴/64 for a circle; times 1 − c⁴ for a ring.", "Для круга π·d⁴/64; для кольца умножьте на 1 − c⁴."
    ),
)
POLAR_INERTIA = (
    Text(
        "{segment}: find the polar moment of inertia {symbol}.",
        "{segment}: найдите полярный момент инерции {symbol}.",
    ),
    Text("It is twice the axial one.", "Он вдвое больше осевого."),
)
SQUARE_INERTIA = (_FIND_INERTIA, Text("a⁴/12 about either axis.", "a⁴/12 относительно любой из двух осей."))
RECTANGLE_INERTIA = (
    _FIND_INERTIA,
    Text(
        "The side parallel to the axis, times the cube of the other, over 12.",
        "Сторону, параллельную оси, умножьте на куб другой и разделите на 12.",
    ),
)
TORSION_INERTIA = (
    Text(
        "{segment}: find the torsion constant {symbol}.",
        "{segment}: найдите момент инерции при кручении {symbol}.",
    ),
    Text(
        "β times the long side times the cube of the short one.",
        "Умножьте β на длинную сторону и на куб короткой.",
    ),
)
COEFFICIENTS = {
    "alpha": Text(
        "{segment}: look up α of Wk = α·h·b², for h/b = {ratio}.",
        "{segment}: найдите по таблице α в формуле Wk = α·h·b² при h/b = {ratio}.",
    ),
    "beta": Text(
        "{segment}: look up β of the torsion constant β·h·b³, for h/b = {ratio}.",
        "{segment}: найдите по таблице β в моменте инерции β·h·b³ при h/b = {ratio}.",
    ),
    "eta": Text(
        "{segment}: look up η, for τ on the short side, for h/b = {ratio}.",
        "{segment}: найдите по таблице η для τ на короткой стороне при h/b = {ratio}.",
    ),
}
COEFFICIENT_IDEA = Text(
    "Open the table of torsion coefficients; interpolate between its rows.",
    "Откройте таблицу коэффициентов кручения; между строками интерполируйте.",
)
TORSION_TABLE = Text("Torsion of a rectangle", "Кручение прямоугольного сечения")
TORSION_CITATION = Text(
    "Saint-Venant's solution for the torsion of a bar of rectangular section.",
    "Решение Сен-Венана для кручения стержня прямоугольного сечения.",
)
TORSION_BASIS = Text(
    "Computed from Saint-Venant's series. Wk = α·h·b², Jk = β·h·b³; τ on the short side is η·τmax.",
    "Вычислено по рядам Сен-Венана. Wk = α·h·b², Jk = β·h·b³; на короткой стороне τ = η·τmax.",
)

ROUND_STRESS = Text(
    "{segment}: find the equivalent stress in the section taken, N included.",
    "{segment}: найдите эквивалентное напряжение в принятом сечении с учётом N.",
)
ROUND_STRESS_IDEA = Text(
    "Add the stress of the axial force, by magnitude, to that of the equivalent moment.",
    "К напряжению от эквивалентного момента прибавьте модуль напряжения от продольной силы.",
)
SHARE = Text(
    "{segment}: find the largest normal stress due to {force} alone, by magnitude.",
    "{segment}: найдите наибольшее по модулю напряжение от одного момента {force}.",
)
SHARE_OF_N = Text(
    "{segment}: find the normal stress due to N alone, by magnitude.",
    "{segment}: найдите модуль напряжения от одной силы N.",
)
SHARE_IDEA = Text(
    "In the critical section: a moment over the modulus about the same axis, or N over the area.",
    "В опасном сечении: момент делят на момент сопротивления относительно той же оси, силу N — на площадь.",
)
CORNER = Text("corner {first}, {second}", "угол {first}, {second}")
MIDDLE = Text("middle of the {side} side", "середина стороны {side}")
POINT_STRESS = Text(
    "{segment}: find σ at point {point} ({where}). Tension is positive.",
    "{segment}: найдите σ в точке {point} ({where}). Растяжение — плюс.",
)
POINT_STRESS_IDEA = Text(
    "For each moment, see whether it stretches or compresses this side; on its own axis it gives none. Add N/A.",
    "Для каждого момента решите, растягивает он эту сторону или сжимает; на своей оси он даёт нуль. Добавьте N/A.",
)
POINT_SHEAR = Text(
    "{segment}: find τ of torsion at point {point} ({where}).",
    "{segment}: найдите τ от кручения в точке {point} ({where}).",
)
SHEAR_IDEA = Text(
    "At the middle of a long side τ is largest: the torque over the torsional modulus.",
    "В середине длинной стороны τ наибольшее: крутящий момент, делённый на момент сопротивления кручению.",
)
SHORT_SHEAR_IDEA = Text(
    "At the middle of a short side τ is η times the largest.",
    "В середине короткой стороны τ равно наибольшему, умноженному на η.",
)
CORNER_SHEAR_IDEA = Text(
    "τ must run along both free faces that meet here.",
    "Здесь τ должно идти сразу вдоль обеих свободных граней.",
)
POINT_EQUIVALENT = Text(
    "{segment}: find the equivalent stress at point {point}, by theory {theory}.",
    "{segment}: найдите эквивалентное напряжение в точке {point} по {theory} теории.",
)
EQUIVALENT_IDEAS = {
    "III": Text(
        "σ and τ of this point add as squares; theory III takes τ² four times.",
        "σ и τ этой точки складываются в квадратах; по III теории τ² берут четыре раза.",
    ),
    "energy": Text(
        "σ and τ of this point add as squares; theory IV takes τ² three times.",
        "σ и τ этой точки складываются в квадратах; по IV теории τ² берут три раза.",
    ),
}
LARGEST_EQUIVALENT = Text(
    "{segment}: find the largest equivalent stress of the eight points.",
    "{segment}: найдите наибольшее эквивалентное напряжение из восьми точек.",
)
LARGEST_EQUIVALENT_IDEA = Text(
    "At a corner τ = 0, so the equivalent stress is |σ|. Compare the corners with the middles of the sides.",
    "В углах τ = 0, и эквивалентное напряжение равно |σ|. Сравните углы с серединами сторон.",
)
OTHER_SECTION = Text(
    "{segment}: {place} must be checked too. Find its largest equivalent stress.",
    "{segment}: нужно проверить ещё и {place}. Найдите в нём наибольшее эквивалентное напряжение.",
)
OTHER_SECTION_IDEA = Text(
    "Bending is smaller there, but with torsion and N one point is stressed more. Repeat the check with its forces.",
    "Изгиб там меньше, но вместе с кручением и N одна точка нагружена сильнее. Повторите расчёт с этими усилиями.",
)
STRENGTH = Text(
    "{segment}: does the strength condition hold?", "{segment}: выполняется ли условие прочности?"
)
RECTANGLE_SIZED = Text("rectangle {width} × {height}", "прямоугольник {width} × {height}")
HOLDS = Text(
    "{segment}: {section}. σ_eq = {actual} ≤ [σ] = {limit}: strength holds.",
    "{segment}: {section}. σ_экв = {actual} ≤ [σ] = {limit}: прочность обеспечена.",
)
FAILS = Text(
    "{segment}: {section}. σ_eq = {actual} > [σ] = {limit}: strength does not hold.",
    "{segment}: {section}. σ_экв = {actual} > [σ] = {limit}: прочность не обеспечена.",
)
UNLOADED = Text(
    "{segment} carries no load, so there is nothing to size.",
    "Участок {segment} не нагружен, подбирать сечение не по чему.",
)
