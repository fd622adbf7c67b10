from lessons.text import Text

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
SEGMENTS_STAGE = Text("Segments", "Участки")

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
    "Add the transverse forces on one side of the cut. Left of it, up is plus; right of it, down is plus.",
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
LEFT_ZERO = Text(" (the left one)", " (левую точку)")
RIGHT_ZERO = Text(" (the right one)", " (правую точку)")
FIND_ZERO = Text(
    "Segment {number}: find the {axis} where Q = 0{which}.",
    "Участок {number}: найдите {axis}, при котором Q = 0{which}.",
)
FIND_EXTREMUM = Text(
    "Segment {number}: find M where Q = 0.", "Участок {number}: найдите M в сечении, где Q = 0."
)

PORTIONS_OVERLAP = Text(
    "This portion is empty, or overlaps an earlier one.",
    "Этот участок пуст или перекрывает один из предыдущих.",
)
PORTIONS_GAP = Text(
    "The portions of EI must cover the whole beam.", "Участки с заданной EI должны покрывать всю балку."
)
NO_LENGTHWISE_FIND = Text(
    "Bending moves a beam's sections only up or down, and turns them: write up, down, cw or ccw.",
    "При изгибе сечения балки только смещаются по вертикали и поворачиваются: напишите up, down, cw или ccw.",
)
SEGMENT_HEADING = Text("Segment {number}", "Участок {number}")
SPARE_BOUNDARIES = Text(
    "A segment ends at every support, load and hinge, where EI changes, and where a displacement is wanted.",
    "Участок заканчивается у каждой опоры, нагрузки и шарнира, при смене EI и там, где ищут перемещение.",
)
