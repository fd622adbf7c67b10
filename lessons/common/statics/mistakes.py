"""Typical mistakes in equilibrium and in the method of sections."""

from lessons.formula.parts import Mistake
from lessons.text import Text

WRONG_ARM = Mistake(
    "wrong_arm",
    Text("Wrong arm", "Неверное плечо"),
    Text(
        "Look at the arm of {source}: measure it from the point that moments are taken about.",
        "Проверьте плечо {source}: его измеряют от точки, относительно которой берут моменты.",
    ),
)
ARM_MISSING = Mistake(
    "arm_missing",
    Text("A force without its arm", "Сила без плеча"),
    Text(
        "Look at {source}: a force enters a sum of moments with its arm.",
        "Посмотрите на {source}: в сумму моментов сила входит со своим плечом.",
    ),
)
INTENSITY_FOR_RESULTANT = Mistake(
    "intensity_for_resultant",
    Text("q taken for q·l", "q вместо q·l"),
    Text(
        "Look at {source}: it is a force per metre. Over what length does it act?",
        "Посмотрите на {source}: это сила на метр длины. На какой длине она действует?",
    ),
)
RESULTANT_AT_END = Mistake(
    "resultant_at_end",
    Text("Resultant at the end of the load", "Равнодействующая на краю нагрузки"),
    Text(
        "Look at {source}: where does the resultant of a distributed load act?",
        "Посмотрите на {source}: где приложена равнодействующая распределённой нагрузки?",
    ),
)
WRONG_THIRD = Mistake(
    "wrong_third",
    Text("The wrong third of a triangle", "Не та треть треугольника"),
    Text(
        "Look at {source}: where is the centroid of a triangle, and nearer which end?",
        "Посмотрите на {source}: где центр тяжести треугольника и к какому краю он ближе?",
    ),
)
TRIANGLE_WITHOUT_HALF = Mistake(
    "triangle_without_half",
    Text("A triangle without ½", "Треугольник без ½"),
    Text(
        "Look at {source}: its resultant is the area of a triangle, not of a rectangle.",
        "Посмотрите на {source}: равнодействующая равна площади треугольника, а не прямоугольника.",
    ),
)
SINE_FOR_COSINE = Mistake(
    "sine_for_cosine",
    Text("Sine and cosine swapped", "Перепутаны синус и косинус"),
    Text(
        "Look at the projection of {source}: is it the sine or the cosine of that angle?",
        "Проверьте проекцию {source}: синус здесь нужен или косинус?",
    ),
)
NOT_PROJECTED = Mistake(
    "not_projected",
    Text("An inclined force taken whole", "Наклонная сила не разложена"),
    Text(
        "Look at {source}: it is inclined, so only one component of it counts here.",
        "Посмотрите на {source}: сила наклонная, сюда входит только её составляющая.",
    ),
)
COUPLE_WITH_ARM = Mistake(
    "couple_with_arm",
    Text("A couple given an arm", "Момент пары умножен на плечо"),
    Text(
        "Look at {source}: a couple has the same moment about every point and needs no arm.",
        "Посмотрите на {source}: момент пары одинаков относительно любой точки, плечо ему не нужно.",
    ),
)
COUPLE_IN_FORCE_SUM = Mistake(
    "couple_in_force_sum",
    Text("A couple in a sum of forces", "Пара в сумме сил"),
    Text(
        "Look at {source}: a couple has no projection, so it stays out of a sum of forces.",
        "Посмотрите на {source}: проекция пары сил равна нулю, в сумму сил она не входит.",
    ),
)
SYMMETRY_ASSUMED = Mistake(
    "symmetry_assumed",
    Text("Symmetry assumed", "Нагрузка принята симметричной"),
    Text(
        "This is half of the whole load, but the loading is not symmetric: take moments.",
        "Это половина всей нагрузки, но она несимметрична: составьте уравнение моментов.",
    ),
)
DISCARDED_SIDE = Mistake(
    "discarded_side",
    Text("A load from the discarded side", "Нагрузка с отброшенной части"),
    Text(
        "Look at {source}: on which side of the cut does it act?",
        "Посмотрите на {source}: по какую сторону от сечения приложена эта нагрузка?",
    ),
)
ARM_FROM_ORIGIN = Mistake(
    "arm_from_origin",
    Text("Arm x for x − a", "Плечо x вместо x − a"),
    Text(
        "Look at {source}: its distance to the cut is not the whole coordinate of the cut.",
        "Посмотрите на {source}: расстояние до сечения здесь не равно координате сечения.",
    ),
)
SQUARE_WITHOUT_HALF = Mistake(
    "square_without_half",
    Text("q·x² without ½", "q·x² без ½"),
    Text(
        "Look at {source}: where does the resultant of its cut-off part act?",
        "Посмотрите на {source}: где приложена равнодействующая отсечённой части нагрузки?",
    ),
)
WHOLE_LOAD_FOR_PART = Mistake(
    "whole_load_for_part",
    Text("The whole load for its cut-off part", "Вся нагрузка вместо отсечённой части"),
    Text(
        "Look at {source}: the cut passes through it, so only a part of it counts.",
        "Посмотрите на {source}: сечение проходит через нагрузку, учитывается только её часть.",
    ),
)
OTHER_SIDE_SIGN = Mistake(
    "other_side_sign",
    Text("The sign rule of the other side", "Правило знаков для другой части"),
    Text(
        "Every sign is reversed: the sign rule depends on which side of the cut you keep.",
        "Все знаки обратные: правило знаков зависит от того, какую часть вы оставили.",
    ),
)
ARM_ON_ARC = Mistake(
    "arm_on_arc",
    Text("The wrong arm on an arc", "Неверное плечо на дуге"),
    Text(
        "Look at {source}: how far is its line from the cut? Sketch the radius at the angle φ.",
        "Посмотрите на {source}: каково расстояние от линии действия до сечения? Проведите радиус под углом φ.",
    ),
)
SIGNED_FOR_LARGEST = Mistake(
    "signed_for_largest",
    Text("Largest signed value for largest magnitude", "Наибольшее значение вместо наибольшего по модулю"),
    Text(
        "Compare magnitudes: a value of the other sign is larger.",
        "Сравнивайте по модулю: значение другого знака больше.",
    ),
)
EXTREMUM_MISSED = Mistake(
    "extremum_missed",
    Text("An extremum overlooked", "Не учтён экстремум"),
    Text(
        "This is the largest value at the ends of segments. What happens where Q crosses zero?",
        "Это наибольшее значение на границах участков. А что происходит там, где Q меняет знак?",
    ),
)
