from lessons.text import Text

THE_LOAD = Text("the load {load}", "нагрузки {load}")
RECTANGULAR_PART = Text("the rectangular part of {load}", "прямоугольной части нагрузки {load}")
TRIANGULAR_PART = Text("the triangular part of {load}", "треугольной части нагрузки {load}")
RESULTANT = Text("Find the resultant of {what}.", "Найдите равнодействующую {what}.")
RESULTANT_IDEA = Text(
    "The resultant of a distributed load is the area of its diagram.",
    "Равнодействующая распределённой нагрузки равна площади её эпюры.",
)
RESULTANT_ARM = Text(
    "Find the arm about {point} of the resultant of {what}.",
    "Найдите плечо равнодействующей {what} относительно точки {point}.",
)
RECTANGLE_ARM_IDEA = Text(
    "The resultant of a uniform load acts at the middle of the loaded length.",
    "Равнодействующая равномерной нагрузки приложена посередине нагруженного участка.",
)
TRIANGLE_ARM_IDEA = Text(
    "The resultant of a triangular load acts a third of the length from its heavy end.",
    "Равнодействующая треугольной нагрузки приложена на трети длины от её высокого края.",
)
SUM_X = Text("Write the sum of forces along x: ΣX = 0.", "Запишите сумму проекций сил на ось x: ΣX = 0.")
SUM_Y = Text("Write the sum of forces along y: ΣY = 0.", "Запишите сумму проекций сил на ось y: ΣY = 0.")
SUM_M = Text(
    "Write the sum of moments about {point}: ΣM = 0.",
    "Запишите сумму моментов относительно точки {point}: ΣM = 0.",
)
SUM_M_LEFT = Text(
    "Write ΣM = 0 about the hinge {point} for the part to its left.",
    "Запишите ΣM = 0 относительно шарнира {point} для части слева от него.",
)
SUM_M_RIGHT = Text(
    "Write ΣM = 0 about the hinge {point} for the part to its right.",
    "Запишите ΣM = 0 относительно шарнира {point} для части справа от него.",
)
CHECK = Text("Check the reactions. {equation}", "Проверка. {equation}")
FORCE_SUM_IDEA = Text(
    "Add the projections of all forces, reactions too, each with its sign. Couples do not enter.",
    "Сложите проекции всех сил, включая реакции, каждую со своим знаком. Пары сил сюда не входят.",
)
MOMENT_SUM_IDEA = Text(
    "Each force gives force × arm, a couple gives its own value. Take either sense as positive and keep to it.",
    "Сила даёт произведение на плечо, пара — свой момент. Положительное направление выберите любое, но одно.",
)
SOLVE_IDEA = Text(
    "Solve {equations} for it. A negative result means that it acts against the assumed arrow.",
    "Выразите реакцию из {equations}. Знак «минус» означает, что она направлена против принятой стрелки.",
)
VERTICAL_REACTION = Text(
    "Find the vertical reaction at {support} (up is positive).",
    "Найдите вертикальную реакцию опоры {support} (вверх — плюс).",
)
HORIZONTAL_REACTION = Text(
    "Find the horizontal reaction at {support} (right is positive).",
    "Найдите горизонтальную реакцию опоры {support} (вправо — плюс).",
)
INCLINED_REACTION = Text(
    "Find the reaction at {support} (positive at {angle} from the x axis).",
    "Найдите реакцию опоры {support} (плюс — под углом {angle} к оси x).",
)
COMPONENT_IDEA = Text(
    "A roller pushes along one line only. Project its reaction on this axis.",
    "Реакция подвижной опоры направлена по одной прямой. Спроецируйте её на эту ось.",
)
CLAMP_MOMENT = Text(
    "Find the reactive moment at {support} (counter-clockwise is positive).",
    "Найдите реактивный момент в заделке {support} (против часовой стрелки — плюс).",
)

ORDINATE_IDEA = Text(
    "Put the coordinate of that end into your expression, measured from the same origin.",
    "Подставьте в своё выражение координату этой границы, отсчитанную от того же начала.",
)
ZERO_IDEA = Text(
    "Q changes sign on this segment. Set your Q equal to zero and solve, keeping its origin.",
    "На этом участке Q меняет знак. Приравняйте своё выражение Q нулю; начало отсчёта то же.",
)
EXTREMUM_IDEA = Text(
    "Q is the slope of M, so M has an extremum there. Put that coordinate into M.",
    "Q — производная от M, поэтому там у M экстремум. Подставьте эту координату в выражение M.",
)
M_MAX = Text(
    "Find the largest bending moment by magnitude.", "Найдите наибольший по модулю изгибающий момент."
)
M_MAX_IDEA = Text(
    "Compare the magnitudes at the ends of all segments, on both sides of each jump, and at the extrema.",
    "Сравните по модулю значения на границах участков, по обе стороны скачков, и в экстремумах.",
)
LARGEST_MOMENT = Text(
    "The largest bending moment is {moment}.", "Наибольший изгибающий момент равен {moment}."
)
REACTIONS_STAGE = Text("Reactions", "Реакции")
EXTREMA_STAGE = Text("Extrema", "Экстремумы")
STOP_AFTER = Text("stop after", "закончить этапом")
DIAGRAMS = {
    "N": Text("Axial force diagram", "Эпюра продольных сил"),
    "Q": Text("Shear force diagram", "Эпюра поперечных сил"),
    "M": Text("Bending moment diagram", "Эпюра изгибающих моментов"),
}

UNSOLVABLE = {
    "disconnected": Text(
        "The members do not form one connected structure.", "Стержни не образуют единую конструкцию."
    ),
    "too_few_constraints": Text(
        "This is a mechanism: a plane body needs at least three support constraints.",
        "Это механизм: плоскому телу нужны хотя бы три опорные связи.",
    ),
    "parallel_constraints": Text(
        "This is a mechanism: all support reactions are parallel, so it can slide. Make one support a pin.",
        "Это механизм: все реакции опор параллельны, и система может сдвинуться. Сделайте одну опору неподвижной.",
    ),
    "concurrent_constraints": Text(
        "This is a mechanism: all support reactions pass through one point, so it can turn about that point.",
        "Это механизм: все реакции опор проходят через одну точку, и система может повернуться вокруг неё.",
    ),
    "too_many_hinges": Text(
        "This is a mechanism: there are too many hinges for these supports.",
        "Это механизм: при таких опорах шарниров слишком много.",
    ),
    "misplaced_hinges": Text(
        "This is a mechanism: there are enough constraints, but a part can still move, as when three hinges "
        "lie in a line.",
        "Это механизм (изменяемая система): связей достаточно, но часть конструкции может двигаться — "
        "например, три шарнира лежат на одной прямой.",
    ),
    "couple_on_hinge": Text(
        "A couple or a clamp stands exactly on a hinge, so it is unclear which side it acts on. Move it aside.",
        "Пара сил или заделка стоит точно в шарнире, и неясно, к какой части она приложена. Сместите её.",
    ),
    "coincident_constraints": Text(
        "Two supports hold one point in one direction, so their reactions cannot be told apart.",
        "Две опоры закрепляют одну точку в одном направлении, и разделить их реакции нельзя.",
    ),
}
