from lessons.text import Text
from lessons.worksheet.step import Skill

PROJECTING = Skill("projections", Text("Projections of a force", "Проекции силы"))
ADDING = Skill("resultant-force", Text("Resultant of concurrent forces", "Равнодействующая сходящихся сил"))
DIRECTING = Skill("force-direction", Text("Direction of a force", "Направление силы"))
DRAWING = Skill("force-polygon", Text("Force polygon", "Силовой многоугольник"))

FORCES_KEY = Text("forces", "силы")
ANGLE_KEY = Text("angle from that direction", "угол от этого направления")
TURN_KEY = Text("the angle is laid off", "угол отложен")
EQUILIBRANT_KEY = Text("find the equilibrant", "найти уравновешивающую")
NO_FORCES = Text("At least one non-zero force is needed.", "Нужна хотя бы одна ненулевая сила.")

HALF_AXES = ("+x", "+y", "−x", "−y")
ALONG = Text("along {axis}", "вдоль {axis}")
COUNTER_CLOCKWISE_FROM = Text(
    "{angle} counter-clockwise from {axis}", "{angle} от {axis} против часовой стрелки"
)
CLOCKWISE_FROM = Text("{angle} clockwise from {axis}", "{angle} от {axis} по часовой стрелке")
STATED = Text("{name} = {size}, {pointing}.", "{name} = {size}, {pointing}.")
TASK = Text(
    "Find the magnitude and direction of the resultant of the concurrent forces, and draw their polygon.",
    "Определить модуль и направление равнодействующей сходящихся сил и построить силовой многоугольник.",
)
TASK_EQUILIBRANT = Text("Find the equilibrant too.", "Найти также уравновешивающую силу.")
POLYGON = Text("Force polygon", "Силовой многоугольник")

PROJECTIONS_STAGE = Text("Projections", "Проекции")
RESULTANT_STAGE = Text("Resultant", "Модуль")
DIRECTION_STAGE = Text("Direction", "Направление")
EQUILIBRANT_STAGE = Text("Equilibrant", "Равновесие")

PROJECTION = Text(
    "Find the projection of {name} on the {axis} axis, with its sign.",
    "Найдите проекцию силы {name} на ось {axis} со знаком.",
)
PROJECTION_IDEA = Text(
    "Take the cosine for the axis that the angle is measured from, and the sine for the other. "
    "A component that points against the axis is negative.",
    "Для оси, от которой отложен угол, берут косинус, для другой — синус. "
    "Если составляющая направлена против оси, проекция отрицательна.",
)
ON_AXIS_IDEA = Text(
    "A force projects in full, with a sign, on the axis that it lies along, and to a point on the other.",
    "На параллельную ось сила проецируется целиком, со своим знаком, а на перпендикулярную — в точку.",
)
SUM = Text(
    "Find the projection of the resultant on the {axis} axis, with its sign.",
    "Найдите проекцию равнодействующей на ось {axis} со знаком.",
)
SUM_IDEA = Text(
    "Add the projections of all the forces on this axis, each with its sign.",
    "Сложите проекции всех сил на эту ось, каждую со своим знаком.",
)
MAGNITUDE = Text("Find the magnitude of the resultant.", "Найдите модуль равнодействующей.")
MAGNITUDE_IDEA = Text(
    "The resultant is the hypotenuse of a right triangle whose legs are its projections.",
    "Равнодействующая — гипотенуза прямоугольного треугольника, катеты которого — её проекции.",
)
MEASURED = Text(
    "What magnitude of the resultant did you measure on your force polygon?",
    "Какой модуль равнодействующей получился по вашему силовому многоугольнику?",
)
MEASURED_IDEA = Text(
    "Chain the forces head to tail to one scale; measure from where the chain starts to where it ends.",
    "Отложите силы одну за другой в одном масштабе и измерьте отрезок от начала первой до конца последней.",
)
MEASURED_CLOSE = Text("Close enough for a drawing.", "Для чертежа точность достаточная.")
MEASURED_FAR = Text(
    "More than {limit} away from the calculation: check the scale and the angles of the polygon.",
    "Расхождение с расчётом больше {limit}: проверьте масштаб и углы многоугольника.",
)

QUADRANT = Text(
    "Into which quadrant does the resultant point?", "В какую четверть направлена равнодействующая?"
)
QUADRANT_IDEA = Text(
    "The sign of the x projection says right or left; that of the y projection, up or down.",
    "Знак проекции на ось x показывает, вправо или влево; знак проекции на ось y — вверх или вниз.",
)
QUADRANTS = (
    Text("I (right and up)", "I (вправо и вверх)"),
    Text("II (left and up)", "II (влево и вверх)"),
    Text("III (left and down)", "III (влево и вниз)"),
    Text("IV (right and down)", "IV (вправо и вниз)"),
)
QUADRANT_WORDS = (
    Text("first", "первая"),
    Text("second", "вторая"),
    Text("third", "третья"),
    Text("fourth", "четвёртая"),
)
OTHER_QUADRANT = Text("Look at the signs of both projections.", "Посмотрите на знаки обеих проекций.")
AXIS = Text(
    "From which axis will you measure the acute angle φ?", "От какой оси будете отсчитывать острый угол φ?"
)
AXIS_IDEA = Text(
    "Either will do: the two acute angles add up to a right angle.",
    "Годится любая: эти два острых угла в сумме дают прямой.",
)
FROM_X = Text("from the x axis", "от оси x")
FROM_Y = Text("from the y axis", "от оси y")
TANGENT = Text(
    "Find tan φ, where φ is the acute angle between the resultant and the {axis} axis.",
    "Найдите tg φ, где φ — острый угол между равнодействующей и осью {axis}.",
)
TANGENT_IDEA = Text(
    "Divide the projection opposite the angle by the one beside it, both without signs.",
    "Разделите противолежащую углу проекцию на прилежащую, обе по модулю.",
)
ACUTE = Text(
    "Find the acute angle φ between the resultant and the {axis} axis (minutes may be used).",
    "Найдите острый угол φ между равнодействующей и осью {axis} (можно с минутами).",
)
ACUTE_IDEA = Text(
    "Take the arctangent, with the calculator set to degrees.",
    "Возьмите арктангенс; калькулятор должен считать в градусах.",
)
OBTUSE_TAKEN = Text(
    "That is measured from the positive half of the axis; the acute angle is used from here on.",
    "Это угол с положительным направлением оси; дальше берём острый угол.",
)
HEADING = Text(
    "Find the angle of the resultant from +x, counter-clockwise.",
    "Найдите угол равнодействующей с осью +x, против часовой стрелки.",
)
HEADING_IDEA = Text(
    "Sketch the resultant in its quadrant: go to the half-axis that φ is measured from, then add or subtract φ.",
    "Нарисуйте равнодействующую в её четверти: дойдите до полуоси, от которой отсчитан φ, и прибавьте или вычтите φ.",
)
HEADING_ON_AXIS_IDEA = Text(
    "One projection is zero, so the resultant lies along the other axis. Which way?",
    "Одна проекция равна нулю, значит, равнодействующая лежит на другой оси. В какую сторону?",
)
EQUILIBRANT = Text("Find the magnitude of the equilibrant.", "Найдите модуль уравновешивающей силы.")
EQUILIBRANT_HEADING = Text(
    "Find the angle of the equilibrant from +x, counter-clockwise.",
    "Найдите угол уравновешивающей с осью +x, против часовой стрелки.",
)
EQUILIBRANT_IDEA = Text(
    "The equilibrant closes the polygon: it is as large as the resultant and points the opposite way.",
    "Уравновешивающая замыкает многоугольник: по модулю она равна равнодействующей и направлена противоположно.",
)

BALANCED = Text(
    "The resultant is zero: the polygon closes and the forces are in equilibrium.",
    "Равнодействующая равна нулю: многоугольник замкнут, силы уравновешены.",
)
RESULT = Text(
    "The resultant is {size}, at {angle} ({minutes}) counter-clockwise from +x.",
    "Равнодействующая равна {size} и направлена под углом {angle} ({minutes}) к оси +x.",
)
RESULT_ACUTE = Text(
    "Its acute angle with the {axis} axis is {angle} ({minutes}).",
    "Острый угол с осью {axis} равен {angle} ({minutes}).",
)
RESULT_EQUILIBRANT = Text(
    "The equilibrant is {size}, at {angle} ({minutes}) counter-clockwise from +x.",
    "Уравновешивающая равна {size} и направлена под углом {angle} ({minutes}) к оси +x.",
)
