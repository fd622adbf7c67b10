"""The keys of a problem, their faults, and the words that describe a part."""

from lessons.text import Text

PARTS_KEY = Text("parts", "части")
UNIT_KEY = Text("unit of the working", "единица расчёта")
RECTANGLE_KEY = Text("rectangle b, h", "прямоугольник b, h")
TRIANGLE_KEY = Text("triangle b, h", "треугольник b, h")
APEX_KEY = Text("apex from the left", "вершина от левого края")
CIRCLE_KEY = Text("circle: diameter", "круг: диаметр")
SEMICIRCLE_KEY = Text("semicircle: diameter", "полукруг: диаметр")
PROFILE_KEY = Text("profile", "профиль")
NUMBER_KEY = Text("number or size in mm", "номер или размер в мм")
HOLE_KEY = Text("cut out", "вырез")
TURN_KEY = Text("turn anticlockwise", "поворот против часовой")
MIRROR_KEY = Text("mirrored", "зеркально")
ON_KEY = Text("put against part No.", "приставить к части №")
POINT_KEY = Text("point of that part", "точка той части")
ANCHOR_KEY = Text("own point", "своя точка")
AT_KEY = Text("place or shift x, y", "место или сдвиг x, y")

PART_COUNT = Text("From 1 to {limit} parts are needed.", "Частей должно быть от 1 до {limit}.")
PLATE_FORM = Text(
    'Give a plate as thickness and width in mm, such as "10x200".',
    'Задайте лист толщиной и шириной в мм, например "10x200".',
)
NO_PROFILE = Text(
    "The table has no {family} “{number}”; the most similar is {nearest}.",
    "В сортаменте нет профиля «{family} {number}»; похожий — {nearest}.",
)
POINT_WITHOUT_PART = Text(
    "Say which part the point belongs to: give its number.", "Укажите номер части, которой принадлежит точка."
)
NO_SUCH_PART = Text("The parts are numbered from 1 to {count}.", "Части пронумерованы от 1 до {count}.")
PLACED_IN_A_RING = Text(
    "These parts are placed against one another in a ring; place one of them by itself.",
    "Части приставлены друг к другу по кругу; положение одной из них задайте отдельно.",
)
OUT_OF_SCALE = Text(
    "Sizes from 0.01 mm to 1000 m are accepted; check the units.",
    "Допустимы размеры от 0,01 мм до 1000 м; проверьте единицы.",
)
OVERLAP = Text(
    "Part {number} overlaps another, so some area would count twice. Move it, or make it a cut-out.",
    "Часть {number} накладывается на другую: площадь учлась бы дважды. Сдвиньте её или сделайте вырезом.",
)
CUT_OUTSIDE = Text(
    "The cut-out {number} reaches where there is no material to cut. Move it or make it smaller.",
    "Вырез {number} выходит туда, где нет материала. Сдвиньте или уменьшите его.",
)
NOTHING_LEFT = Text(
    "The cut-outs leave nothing of the figure.", "После вырезов от фигуры ничего не остаётся."
)

POINTS = {
    "bottom-left": Text("lower left corner", "левый нижний угол"),
    "bottom": Text("bottom middle", "середина низа"),
    "bottom-right": Text("lower right corner", "правый нижний угол"),
    "left": Text("left middle", "середина левого края"),
    "center": Text("centre", "центр"),
    "right": Text("right middle", "середина правого края"),
    "top-left": Text("upper left corner", "левый верхний угол"),
    "top": Text("top middle", "середина верха"),
    "top-right": Text("upper right corner", "правый верхний угол"),
    "centroid": Text("centroid", "центр тяжести"),
}
PLATE = Text("plate", "лист")
KINDS = {
    "rectangle": Text("rectangle", "прямоугольник"),
    "triangle": Text("triangle", "треугольник"),
    "circle": Text("circle", "круг"),
    "semicircle": Text("semicircle", "полукруг"),
    "plate": PLATE,
}
NUMBERED = Text("{family} No. {number}", "{family} № {number}")
ANGLE = Text("angle {number}", "уголок {number}")
SOURCE = Text("part {number} ({name})", "часть {number} ({name})")
PART_HEADING = Text("Part {number}: {what}; {where}.", "Часть {number}: {what}; {where}.")
HOLE_HEADING = Text("Part {number}, cut out: {what}; {where}.", "Часть {number}, вырез: {what}; {where}.")

SIDES = (Text("right", "вправо"), Text("up", "вверх"), Text("left", "влево"), Text("down", "вниз"))
ENDS = (Text("right", "правого"), Text("upper", "верхнего"), Text("left", "левого"), Text("lower", "нижнего"))
CORNERS = {
    (False, False): Text("lower left", "слева внизу"),
    (False, True): Text("lower right", "справа внизу"),
    (True, False): Text("upper left", "слева вверху"),
    (True, True): Text("upper right", "справа вверху"),
}
"""By whether it is at the top, and whether on the right."""
EXTENT = Text("{width} × {height}", "{width} × {height}")
CIRCLE_SIZE = Text("d = {d}", "d = {d}")
SEMICIRCLE_SIZE = Text("R = {R}, bulging {side}", "R = {R}, дугой {side}")
RIGHT_TRIANGLE = Text("{extent}, right angle {corner}", "{extent}, прямой угол {corner}")
TRIANGLE_SIZE = Text("base {b}, height {h}, pointing {side}", "основание {b}, высота {h}, вершиной {side}")
ISOSCELES = Text("isosceles", "равнобедренный")
APEX = Text(
    "apex {c} {towards} from the base's {end} end", "вершина на {c} {towards} от {end} конца основания"
)
WEB = (Text("web upright", "стенка вертикальна"), Text("web level", "стенка горизонтальна"))
LONG_LEG = (
    Text("long leg upright", "большая полка вертикальна"),
    Text("long leg level", "большая полка горизонтальна"),
)
FLANGES = Text("flanges pointing {side}", "полками {side}")
HEEL = Text("heel {corner}", "обушок {corner}")
AT_ORIGIN = Text("{anchor} at O", "{anchor} — в точке O")
AT_POINT = Text("{anchor} at ({x}; {y}) from O", "{anchor} — в ({x}; {y}) от точки O")
AGAINST = Text("{anchor} at the {point} of part {number}", "{anchor} — там, где {point} части {number}")
SAME_POINT = Text("it shares its {anchor} with part {number}", "с частью {number} совпадает {anchor}")
_ON_TOP = Text("on top of part {number}, {flush}", "на части {number}, {flush}")
_UNDER = Text("under part {number}, {flush}", "под частью {number}, {flush}")
_LEFT_OF = Text("against the left of part {number}, {flush}", "вплотную слева от части {number}, {flush}")
_RIGHT_OF = Text("against the right of part {number}, {flush}", "вплотную справа от части {number}, {flush}")
_CENTRED = Text("centred", "по центру")
_FLUSH_LEFT = Text("flush left", "вровень с её левым краем")
_FLUSH_RIGHT = Text("flush right", "вровень с её правым краем")
_FLUSH_BOTTOM = Text("flush at the bottom", "вровень с её низом")
_FLUSH_TOP = Text("flush at the top", "вровень с её верхом")
SIDE_BY_SIDE = {
    ("bottom", "top"): _ON_TOP(flush=_CENTRED),
    ("bottom-left", "top-left"): _ON_TOP(flush=_FLUSH_LEFT),
    ("bottom-right", "top-right"): _ON_TOP(flush=_FLUSH_RIGHT),
    ("top", "bottom"): _UNDER(flush=_CENTRED),
    ("top-left", "bottom-left"): _UNDER(flush=_FLUSH_LEFT),
    ("top-right", "bottom-right"): _UNDER(flush=_FLUSH_RIGHT),
    ("right", "left"): _LEFT_OF(flush=_CENTRED),
    ("bottom-right", "bottom-left"): _LEFT_OF(flush=_FLUSH_BOTTOM),
    ("top-right", "top-left"): _LEFT_OF(flush=_FLUSH_TOP),
    ("left", "right"): _RIGHT_OF(flush=_CENTRED),
    ("bottom-left", "bottom-right"): _RIGHT_OF(flush=_FLUSH_BOTTOM),
    ("top-left", "top-right"): _RIGHT_OF(flush=_FLUSH_TOP),
}
"""By the part's own point and that of the other part."""
SHIFTED = Text("shifted by ({x}; {y})", "со сдвигом ({x}; {y})")
