"""Unit forces, Mohr integrals and displacements."""

from lessons.text import Text

THE_UNIT_FORCE = Text("the unit force F = 1", "силу F = 1")
UNIT_MOMENT = Text(
    "A unit force acts at {node} along {axis}. Write M̄{force}(z) on {segment}, "
    "with z from {origin} and the sign rule of M{force}.",
    "В точке {node} приложена единичная сила вдоль {axis}. Запишите M̄{force}(z) на участке {segment}; "
    "z — от точки {origin}, правило знаков — как для M{force}.",
)
UNIT_MOMENT_IDEA = Text(
    "Remove the loads and keep one force equal to 1. Its moment is just its arm, with a sign.",
    "Снимите нагрузку и оставьте одну силу, равную 1. Её момент — это её плечо со знаком.",
)
MOHR_TERM = Text(
    "Find the displacement of {node} along {axis} that {force} on {segment} causes.",
    "Найдите перемещение точки {node} вдоль {axis} от момента {force} на участке {segment}.",
)
BENDING_TERM_IDEA = Text(
    "Multiply each area of the load diagram by the unit ordinate under its centroid. Divide by the bending "
    "stiffness about that axis.",
    "Умножьте каждую площадь грузовой эпюры на единичную ординату под её центром тяжести. Разделите на "
    "жёсткость при изгибе относительно этой оси.",
)
TORSION_TERM_IDEA = Text(
    "Both diagrams are rectangles. Divide their product by the torsional stiffness, which has G, not E.",
    "Обе эпюры — прямоугольники. Разделите их произведение на жёсткость при кручении: в ней G, а не E.",
)
SHARE_OF = Text("{force} on {segment}", "{force} на {segment}")
DISPLACEMENT = Text(
    "Find the displacement of {node}, positive along {axis}.",
    "Найдите перемещение точки {node}; плюс — вдоль {axis}.",
)
DISPLACEMENT_IDEA = Text(
    "Add the shares of every segment, of bending and of torsion, with their signs. N and Q are neglected.",
    "Сложите со своими знаками вклады всех участков от изгиба и кручения. Влиянием N и Q пренебрегают.",
)
TOTAL_DISPLACEMENT = Text(
    "Find the total displacement of {node}.", "Найдите полное перемещение точки {node}."
)
TOTAL_IDEA = Text(
    "The three components are perpendicular to each other.", "Три составляющие взаимно перпендикулярны."
)
MOVES = Text(
    "The displacement of {node} along {axis} is {size}.", "Перемещение точки {node} вдоль {axis}: {size}."
)
MOVES_IN_ALL = Text("The total displacement of {node} is {size}.", "Полное перемещение точки {node}: {size}.")
