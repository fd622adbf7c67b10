from lessons.text import Text
from lessons.worksheet.step import Skill

AREAS = Skill("areas", Text("Areas of parts", "Площади частей"))
PROFILE_TABLES = Skill("profile-tables", Text("Reading the profile tables", "Работа с сортаментом"))
PART_CENTROIDS = Skill("part-centroids", Text("Centroids of parts", "Центры тяжести частей"))
FIRST_MOMENTS = Skill("first-moments", Text("First moments of area", "Статические моменты площади"))
CENTROID = Skill("centroid", Text("Centroid of a composite figure", "Центр тяжести составной фигуры"))

TASK_PLATE = Text(
    "Find the centroid of the thin uniform plate. Sizes are width × height; x runs right and y up.",
    "Найти центр тяжести тонкой однородной пластины. Размеры: ширина × высота; ось x направлена вправо, y — вверх.",
)
TASK_SECTION = Text(
    "Find the centroid of the built-up section. A part's corners and edges are those of the box round it.",
    "Найти центр тяжести составного сечения. Углы и края части считаются по её габаритному прямоугольнику.",
)
PART_FIGURE = Text("Part {number}", "Часть {number}")
AREAS_STAGE = Text("Areas", "Площади")
COORDINATES_STAGE = Text("Coordinates", "Координаты")
CENTROID_STAGE = Text("Centroid", "Центр")

AREA = Text("Find the area of part {number} ({name}).", "Найдите площадь части {number} ({name}).")
HOLE_AREA = Text(
    "Find the area of part {number} ({name}); a cut-out counts as negative.",
    "Найдите площадь части {number} ({name}); площадь выреза отрицательна.",
)
TABLE_AREA = Text(
    "Look up the area of part {number} ({name}).", "Найдите в сортаменте площадь части {number} ({name})."
)
HOLES = Text("each cut-out", "каждый вырез")
HOLE_TAKEN = Text(
    "It is a cut-out, so it enters the sums with a minus.", "Это вырез: в суммы площадь войдёт с минусом."
)
_SIDES_IDEA = Text(
    "Multiply its two sides, both in the same unit.", "Перемножьте стороны, выразив их в одних единицах."
)
AREA_IDEAS = {
    "rectangle": _SIDES_IDEA,
    "plate": _SIDES_IDEA,
    "triangle": Text(
        "A triangle takes half of the rectangle with its base and height.",
        "Треугольник занимает половину прямоугольника с теми же основанием и высотой.",
    ),
    "circle": Text(
        "Use the area of a circle, minding whether the radius or the diameter is given.",
        "Возьмите формулу площади круга и проверьте, что задано: радиус или диаметр.",
    ),
    "semicircle": Text("It is half of a circle of the same radius.", "Это половина круга того же радиуса."),
}
TABLE_IDEA = Text(
    "Find the profile's row in its table, and mind the unit at the head of the column.",
    "Найдите строку профиля в сортаменте и посмотрите на единицу в заголовке столбца.",
)
LOOK_UP = Text(
    "Look up {what} for part {number} ({name}).", "Найдите в сортаменте {what} для части {number} ({name})."
)
LOOKED_UP = {
    "h": Text("the height h", "высоту h"),
    "b": Text("the width b", "ширину полки b"),
    "B": Text("the long leg B", "ширину большей полки B"),
    "z0": Text("the centroid's distance z₀", "расстояние z₀"),
    "x0": Text("the centroid's distance x₀", "расстояние x₀"),
    "y0": Text("the centroid's distance y₀", "расстояние y₀"),
}
OFFSET = Text(
    "Part {number}: how far is the centroid of the semicircle from its straight edge?",
    "Часть {number}: на каком расстоянии от диаметра лежит центр тяжести полукруга?",
)
OFFSET_IDEA = Text(
    "A semicircle is widest at its straight edge, so the centroid is less than half the radius from it.",
    "Полукруг шире всего у диаметра, поэтому центр тяжести отстоит от него меньше чем на половину радиуса.",
)
SHORT_OFFSET = Text("4R/(3π) ≈ 0.42R", "4R/(3π) ≈ 0,42R")
TOTAL_AREA = Text("Find the area of the whole figure.", "Найдите площадь всей фигуры.")
TOTAL_AREA_IDEA = Text(
    "Add the areas of the parts, and take away cut-outs.", "Сложите площади частей, а вырезы вычтите."
)

ORIGIN = Text(
    "Where do you put the origin? The x axis runs right and y up.",
    "Где вы поместите начало координат? Ось x направлена вправо, y — вверх.",
)
ORIGIN_IDEA = Text(
    "Any point will do. A corner keeps coordinates positive; an axis of symmetry saves half the work.",
    "Годится любая точка. От угла все координаты положительны, а ось симметрии вдвое сокращает работу.",
)
ORIGINS = {
    "drawn": Text("the point O", "точка O"),
    "bottom-left": Text("the lower left corner", "левый нижний угол"),
    "bottom": Text("the bottom middle", "середина низа"),
}
ORIGIN_AT_PART = Text("the centroid of part {number}", "центр тяжести части {number}")
COORDINATE = Text(
    "Find the {axis} coordinate of the centroid of part {number}. Origin: {origin}.",
    "Найдите координату {axis} центра тяжести части {number}. Начало: {origin}.",
)
_MIDDLE_IDEA = Text(
    "The centroid of this part is at its middle. Go there from the origin, size by size.",
    "Центр тяжести этой части — в её середине. Дойдите до неё от начала координат, складывая размеры.",
)
COORDINATE_IDEAS = {
    **dict.fromkeys(("rectangle", "plate", "circle", "i-beam"), _MIDDLE_IDEA),
    "triangle": Text(
        "Take the mean of the three corners: a third of the height from the base, or of each leg from a right angle.",
        "Возьмите среднее координат вершин: треть высоты от основания или по трети катета от прямого угла.",
    ),
    "semicircle": Text(
        "The centroid lies on the axis of symmetry, set off from the straight edge towards the arc.",
        "Центр тяжести лежит на оси симметрии и смещён от диаметра в сторону дуги.",
    ),
    "channel": Text(
        "The centroid is midway between the flanges, z₀ from the back of the web towards their tips.",
        "Центр тяжести — посередине между полками, на z₀ от наружной грани стенки в сторону полок.",
    ),
    "equal-angle": Text(
        "The centroid is z₀ from the outer face of each leg, inside the angle.",
        "Центр тяжести отстоит на z₀ от наружной грани каждой полки внутрь уголка.",
    ),
    "unequal-angle": Text(
        "The centroid is x₀ from the outer face of the long leg and y₀ from that of the short leg.",
        "Центр тяжести отстоит на x₀ от наружной грани большей полки и на y₀ — от грани меньшей.",
    ),
}
PART_MOMENT = Text(
    "Find the first moment of part {number} about the {about} axis: its area times its {axis}.",
    "Найдите статический момент части {number} относительно оси {about}: площадь, умноженную на {axis}.",
)
MOMENT = Text(
    "Find the first moment of the figure about the {about} axis, Σ{area}ᵢ·{axis}ᵢ.",
    "Найдите статический момент фигуры относительно оси {about}: Σ{area}ᵢ·{axis}ᵢ.",
)
MOMENT_IDEA = Text(
    "Multiply each area by the coordinate of its centroid, keeping the signs of both.",
    "Умножьте каждую площадь на координату её центра тяжести, сохраняя знаки обеих.",
)
WHOLE = Text(
    "Find the {axis} coordinate of the whole figure's centroid. Origin: {origin}.",
    "Найдите координату {axis} центра тяжести фигуры. Начало: {origin}.",
)
WHOLE_IDEA = Text(
    "Divide the first moment by the area of the whole figure.",
    "Разделите статический момент на площадь всей фигуры.",
)
SYMMETRY_IDEA = Text(
    "The figure has an axis of symmetry, and the centroid lies on it.",
    "У фигуры есть ось симметрии, и центр тяжести лежит на ней.",
)
HEIGHT = Text(
    "How far above the lowest edge is the centroid?", "На какой высоте от нижнего края лежит центр тяжести?"
)
HEIGHT_IDEA = Text(
    "Take the coordinate of the lowest edge from that of the centroid.",
    "Вычтите из координаты центра тяжести координату нижнего края.",
)
RESULT = Text(
    "The centroid is at x = {x}, y = {y} (origin: {origin}).",
    "Центр тяжести: x = {x}, y = {y} (начало координат — {origin}).",
)
RESULT_HEIGHT = Text(
    "It lies {height} above the lowest edge.", "Он лежит на высоте {height} от нижнего края."
)
