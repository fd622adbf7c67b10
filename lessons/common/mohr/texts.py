from lessons.text import Text

TASK = Text("Find by the Mohr integral: {wanted}.", "Определить с помощью интеграла Мора: {wanted}.")
WANTED = Text("{name}, {what} ({way} is positive)", "{name} — {what} (плюс — {way})")
DISPLACEMENT_OF = Text("the displacement of the section at {place}", "перемещение сечения {place}")
ROTATION_OF = Text("the rotation of the section at {place}", "угол поворота сечения {place}")
ROTATION_AT_HINGE = Text(
    "The two sides of a hinge turn by different angles; ask for the rotation of a section beside it.",
    "Сечения по обе стороны шарнира поворачиваются по-разному; задайте сечение рядом с ним.",
)
WAYS = {
    "up": Text("up", "вверх"),
    "down": Text("down", "вниз"),
    "right": Text("to the right", "вправо"),
    "left": Text("to the left", "влево"),
    "ccw": Text("counter-clockwise", "против часовой стрелки"),
    "cw": Text("clockwise", "по часовой стрелке"),
}
AT_ANGLE = Text("at {angle} to x", "под углом {angle} к оси x")
FORCE = Text("force {way}", "сила {way}")
COUPLE = Text("couple {way}", "пара {way}")
UNIT_FORCE = Text("Unit force", "Единичная сила")
UNIT_COUPLE = Text("Unit couple", "Единичная пара")
UNIT_LOAD = Text(
    "Which unit load gives {what} ({way} is positive)?",
    "Какую единичную нагрузку приложить, чтобы найти {what} (плюс — {way})?",
)
UNIT_LOAD_IDEA = Text(
    "A force along the line of a displacement, a couple for a rotation. Either sense will do.",
    "Для линейного перемещения — силу по его линии, для угла поворота — пару. Сторона может быть любой.",
)

STIFFNESS_STAGE = Text("Stiffness", "Жёсткость")
INERTIA = Text(
    "Find the moment of inertia of the section taken: {section}.",
    "Найдите момент инерции принятого сечения: {section}.",
)
INERTIA_IDEA = Text(
    "It is about the same axis as W, for the whole section: profiles side by side add up.",
    "Он берётся относительно той же оси, что и W, для всего сечения: у составного — сумма по профилям.",
)
STIFFNESS = Text(
    "Find the bending stiffness {symbol}, with E = {modulus}.",
    "Найдите жёсткость при изгибе {symbol}, приняв E = {modulus}.",
)
STIFFNESS_IDEA = Text(
    "Mind the units: 1 MPa × 1 cm⁴ = 10⁻⁵ kN·m².", "Следите за единицами: 1 МПа × 1 см⁴ = 10⁻⁵ кН·м²."
)

RECTANGLE = Text("the rectangle", "прямоугольника")
TRIANGLE = Text("the triangle that is highest at {high}", "треугольника с высотой в сечении {high}")
HOLLOW = Text("the parabola with its vertex at {low}", "параболы с вершиной в сечении {low}")
FULL = Text("the parabola with its vertex at {high}", "параболы с вершиной в сечении {high}")
CUBIC = Text("the cubic parabola that starts at {low}", "кубической параболы с началом в сечении {low}")
SEGMENT = Text("the parabolic segment over the chord", "параболического сегмента над хордой")
CUBIC_SEGMENT = Text(
    "the segment from the triangular load that is heaviest at {high}",
    "сегмента от треугольной нагрузки с высотой в сечении {high}",
)
BRIEFLY = {
    RECTANGLE: Text("rectangle", "прямоугольник"),
    TRIANGLE: Text("triangle", "треугольник"),
    HOLLOW: Text("parabola", "парабола"),
    FULL: Text("parabola", "парабола"),
    CUBIC: Text("cubic parabola", "кубическая парабола"),
    SEGMENT: Text("parabolic segment", "сегмент параболы"),
    CUBIC_SEGMENT: Text("cubic segment", "кубический сегмент"),
}
RECTANGLE_IDEA = Text(
    "A rectangle has the area h·l, and its centroid is in the middle.",
    "Площадь прямоугольника h·l, центр тяжести — посередине.",
)
TRIANGLE_IDEA = Text(
    "A triangle has the area h·l/2, and its centroid is l/3 from its high end.",
    "Площадь треугольника h·l/2, центр тяжести — на l/3 от высокого края.",
)
HOLLOW_IDEA = Text(
    "A parabola that rises from its vertex has the area h·l/3; its centroid is l/4 from its high end.",
    "У параболы, растущей от вершины, площадь h·l/3, центр тяжести — на l/4 от высокого края.",
)
FULL_IDEA = Text(
    "A parabola that falls from its vertex has the area 2h·l/3; its centroid is 3l/8 from the vertex.",
    "У параболы, убывающей от вершины, площадь 2h·l/3, центр тяжести — на 3l/8 от вершины.",
)
CUBIC_IDEA = Text(
    "A cubic parabola has the area h·l/4, and its centroid is l/5 from its high end.",
    "Площадь кубической параболы h·l/4, центр тяжести — на l/5 от высокого края.",
)
SEGMENT_IDEA = Text(
    "It is the diagram of a simple beam under q: its area is q·l³/12, and its centroid is in the middle.",
    "Это эпюра простой балки под нагрузкой q: площадь q·l³/12, центр тяжести — посередине.",
)
CUBIC_SEGMENT_IDEA = Text(
    "It is the diagram of a simple beam under that load: area q·l³/24, centroid 7l/15 from the heavy end.",
    "Это эпюра простой балки под такой нагрузкой: площадь q·l³/24, центр тяжести — на 7l/15 от высокого края.",
)
AREA = Text(
    "{member}, diagram {first}: find the area of {figure}.",
    "{member}, эпюра {first}: найдите площадь {figure}.",
)
ORDINATE = Text(
    "{member}: find the ordinate of {second} under the centroid of {figure}.",
    "{member}: найдите ординату {second} под центром тяжести {figure}.",
)
SPLIT = Text("The diagram splits into: {figures}.", "Эпюра расслаивается: {figures}.")
MEMBER_INTEGRAL = Text("{member}: find ∫{first}·{second} ds.", "{member}: найдите ∫{first}·{second} ds.")
RUN_INTEGRAL = Text(
    "Find the share of members {first} to {last} in {sum}.", "Найдите вклад стержней {first}–{last} в {sum}."
)
STRAIGHT_IDEA = Text(
    "Multiply each figure's area by the ordinate of the straight diagram under its centroid; plus if on one side.",
    "Площадь каждой фигуры умножьте на ординату прямой эпюры под её центром тяжести; по одну сторону — плюс.",
)
ARC_IDEA = Text(
    "Integrate directly, with ds = R·dφ. Over a quarter turn sin² and cos² give π/4, and sin·cos gives ½.",
    "Интегрируйте напрямую, ds = R·dφ. На четверти круга sin² и cos² дают π/4, а sin·cos даёт ½.",
)
RATIO_TAKEN = Text(
    "You have divided by this member's ratio of stiffness already.",
    "Вы уже разделили на относительную жёсткость этого участка.",
)
RATIOS = Text("Other stiffnesses: {ratios}.", "Другая жёсткость: {ratios}.")
SUM = Text(
    "Find the Mohr integral for {name} over all members, times {stiffness}.",
    "Найдите интеграл Мора для {name} по всем участкам, умноженный на {stiffness}.",
)
SUM_IDEA = Text(
    "Add the members' integrals with their signs, each divided by its ratio of stiffness if it has one.",
    "Сложите интегралы по участкам с их знаками; если жёсткость участка другая, разделите на её отношение.",
)
VALUE = Text("Find {what} ({way} is positive).", "Найдите {what} (плюс — {way}).")
VALUE_TIMES_STIFFNESS = Text(
    "Give {what}, times {stiffness} ({way} is positive).",
    "Запишите {what}, умножив на {stiffness} (плюс — {way}).",
)
SIGN_IDEA = Text(
    "A positive integral means movement along your unit load, a negative one against it.",
    "Положительный интеграл означает перемещение по вашей единичной нагрузке, отрицательный — против неё.",
)
VALUE_IDEA = Text(
    "Divide the integral by the stiffness. If it is positive, the section moves along your unit load.",
    "Разделите интеграл на жёсткость. Если он положителен, сечение смещается по вашей единичной нагрузке.",
)
MOVES = Text("{value}: the section moves {way}.", "{value}: сечение смещается {way}.")
TURNS = Text("{value}: the section turns {way}.", "{value}: сечение поворачивается {way}.")
