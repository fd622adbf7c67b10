from lessons.text import Text

STOP_AFTER = Text("stop after", "закончить этапом")
OFF_BEAM = Text(
    "The position {at} is off the beam, which runs from 0 to {length}.",
    "Точка {at} лежит вне балки: её длина — {length}, отсчёт от нуля.",
)
HINGE_AT_END = Text(
    "A hinge joins two parts, so it cannot stand at an end of the beam.",
    "Шарнир соединяет две части балки и не может стоять на её конце.",
)
TASK_REACTIONS = Text("Find the support reactions of the beam.", "Определить опорные реакции балки.")
TASK_DIAGRAMS = Text(
    "Find the support reactions of the beam, and draw the diagrams of its internal forces.",
    "Определить опорные реакции балки и построить эпюры внутренних усилий.",
)
REACTIONS_STAGE = Text("Reactions", "Реакции")
SEGMENTS_STAGE = Text("Segments", "Участки")
EXTREMA_STAGE = Text("Extrema", "Экстремумы")
DIAGRAMS = {
    "N": Text("Axial force diagram", "Эпюра продольных сил"),
    "Q": Text("Shear force diagram", "Эпюра поперечных сил"),
    "M": Text("Bending moment diagram", "Эпюра изгибающих моментов"),
}

APPROACH = Text("How will you work this cantilever?", "Как будете решать эту консоль?")
APPROACH_IDEA = Text(
    "If you always keep the part with the free end, the reactions never enter.",
    "Если всегда оставлять часть со свободным концом, реакции не понадобятся.",
)
WITH_REACTIONS = Text("reactions first", "сначала реакции")
FROM_FREE_END = Text("from the free end", "со свободного конца")
SHARED_LENGTHWISE = Text(
    "Two supports share a lengthwise force between them by the lever rule; with no such force it is zero.",
    "Продольная сила делится между двумя соседними опорами по правилу рычага; если её нет, реакция равна нулю.",
)

BOUNDARIES_IDEA = Text(
    "A segment ends at every support, force, couple and hinge, and at each end of a distributed load.",
    "Участок заканчивается у каждой опоры, силы, пары и шарнира и на краях распределённой нагрузки.",
)
FROM_LEFT_END = Text("from the left end", "от левого конца")
FROM_RIGHT_END = Text("from the right end", "от правого конца")
FROM_SEGMENT_START = Text("from the segment's left end", "от левой границы участка")
FROM_SEGMENT_END = Text("from the segment's right end", "от правой границы участка")
WRITE_N = Text(
    "Segment {number}: write the axial force N({axis}).",
    "Участок {number}: запишите продольную силу N({axis}).",
)
WRITE_Q = Text(
    "Segment {number}: write the shear force Q({axis}).",
    "Участок {number}: запишите поперечную силу Q({axis}).",
)
WRITE_M = Text(
    "Segment {number}: write the bending moment M({axis}).",
    "Участок {number}: запишите изгибающий момент M({axis}).",
)
N_IDEA = Text(
    "Add the lengthwise forces on one side of the cut; those that point away from it are positive.",
    "Сложите продольные силы по одну сторону от сечения; направленные от сечения — с плюсом.",
)
Q_IDEA = Text(
    "Add the transverse forces on one side of the cut. Positive: upward on the left part, downward on the right.",
    "Сложите поперечные силы по одну сторону от сечения. Плюс: вверх на левой части, вниз на правой.",
)
M_IDEA = Text(
    "Add the moments about the cut of everything on one side of it. What makes the beam sag is positive.",
    "Сложите моменты относительно сечения всех нагрузок по одну сторону. Плюс — если балка гнётся выпуклостью вниз.",
)
AT_START = Text(
    "Segment {number}: find {force} at its left end.",
    "Участок {number}: найдите {force} на его левой границе.",
)
AT_END = Text(
    "Segment {number}: find {force} at its right end.",
    "Участок {number}: найдите {force} на его правой границе.",
)
ORDINATE_IDEA = Text(
    "Put the coordinate of that end into your expression, measured from the same origin.",
    "Подставьте в своё выражение координату этой границы, отсчитанную от того же начала.",
)
LEFT_ZERO = Text(" (the left one)", " (левую точку)")
RIGHT_ZERO = Text(" (the right one)", " (правую точку)")
FIND_ZERO = Text(
    "Segment {number}: find the {axis} where Q = 0{which}.",
    "Участок {number}: найдите {axis}, при котором Q = 0{which}.",
)
ZERO_IDEA = Text(
    "Q changes sign on this segment. Set your Q equal to zero and solve, keeping its origin.",
    "На этом участке Q меняет знак. Приравняйте своё выражение Q нулю; начало отсчёта то же.",
)
FIND_EXTREMUM = Text(
    "Segment {number}: find M where Q = 0.", "Участок {number}: найдите M в сечении, где Q = 0."
)
EXTREMUM_IDEA = Text(
    "dM/dx = Q, so M has an extremum there. Put that coordinate into M.",
    "dM/dx = Q, поэтому там у M экстремум. Подставьте эту координату в выражение M.",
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
