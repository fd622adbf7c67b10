from lessons.text import Text

EI_RATIO = Text("stiffness as a multiple of EI", "жёсткость в долях EI")
UNKNOWN_MOVEMENT = Text(
    "“{word}” is no direction: write up, down, left, right, an angle, or cw or ccw for a rotation.",
    "«{word}» — не направление: напишите up, down, left, right, угол или cw, ccw для поворота.",
)
VALUE_OR_RATIO = Text(
    "Give the stiffness in one way throughout: either as a value or as a ratio.",
    "Задайте жёсткость одним способом: либо значением, либо отношением ratio.",
)
DISTANCE_FROM = Text("{distance} from {end}", "{distance} от {end}")
AT_OPENING = Text(
    "Open the loop at {place} ({member}) and find {force} there.",
    "Разомкните контур в сечении {place} ({member}) и найдите в нём {force}.",
)
FOR_PART = Text("The part with {points}. {equation}", "Часть с точками {points}. {equation}")
LEFT_PART = Text("the part to its left", "части слева")
RIGHT_PART = Text("the part to its right", "части справа")
PART_WITH = Text("the side with {member}", "части, в которую входит {member}")
PART_BEHIND = Text("the side behind it, looking along {member}", "части позади, если идти по {member}")
PART_AHEAD = Text("the side ahead of it, looking along {member}", "части впереди, если идти по {member}")
ABOUT_HINGE = Text(
    "Write ΣM = 0 about the hinge at {place} for {side}.",
    "Запишите ΣM = 0 относительно шарнира в сечении {place} для {side}.",
)
ALONG_RELEASE = Text(
    "Write the sum of forces along {force} at {place} for {side}.",
    "Запишите сумму проекций на направление {force} в сечении {place} для {side}.",
)
IN_STATE = Text("{state}. {task}", "{state}. {task}")
WRITE_MOMENT = Text("{member}: write {symbol}({variable}).", "{member}: запишите {symbol}({variable}).")
IDLE_IDEA = Text(
    "Write the equations of this state: the other constraints balance its load by themselves.",
    "Запишите уравнения для этого состояния: его нагрузку уравновешивают остальные связи.",
)
STATE_MOMENT_IDEA = Text(
    "Only what the scheme now shows acts, with its own reactions. Add the moments on one side of the cut.",
    "Действует только то, что сейчас на схеме, со своими реакциями. Сложите моменты по одну сторону от сечения.",
)

STATE_DIAGRAM = Text("{state}: diagram of {symbol}", "{state}: эпюра {symbol}")
EQUIVALENT_SYSTEM = Text("Equivalent system", "Эквивалентная система")
PRODUCT = Text("The diagrams to multiply", "Перемножаемые эпюры")
PRODUCT_ALONG = Text("To multiply: {start} left, {end} right", "Перемножение: слева {start}, справа {end}")
DEFLECTED_SHAPE = Text("Deflected shape, exaggerated", "Деформированная схема (с увеличением)")
DEFLECTION = Text("Deflected axis", "Изогнутая ось")
FLAT = Text("Diagram of {symbol}", "Эпюра {symbol}")
