"""The statement, the problem file's keys and errors, the internal forces and the figures."""

from lessons.text import Text

DIRECTIONS = {
    "+x": Text("+X, towards you", "+X, на нас"),
    "-x": Text("−X, away from you", "−X, от нас"),
    "+y": Text("+Y, right", "+Y, вправо"),
    "-y": Text("−Y, left", "−Y, влево"),
    "+z": Text("+Z, up", "+Z, вверх"),
    "-z": Text("−Z, down", "−Z, вниз"),
}
TOTAL = Text("total", "полное")
CLAMP_NODE = Text("clamped node", "узел в заделке")
SEGMENTS = Text("segments from the clamp", "участки от заделки")
END_NODE = Text("to node", "до узла")
NODE = Text("node", "узел")
SIZE = Text("given d, D, b or a", "заданный d, D, b или a")
VECTOR_DIRECTION = Text("direction of its vector", "направление вектора")
THEORY = Text("strength theory", "теория прочности")
THEORIES = {
    "III": Text("III, largest shear stress", "III, наибольших касательных напряжений"),
    "energy": Text("IV, distortion energy", "IV, энергетическая"),
}
THEORY_NUMBERS = {"III": "III", "energy": "IV"}
SHEAR_MODULUS = Text("shear modulus G", "модуль сдвига G")

SEGMENT_COUNT = Text(
    "A bar needs from 1 to {limit} segments.", "У бруса должно быть от 1 до {limit} участков."
)
NO_SUCH_NODE = Text("There is no node {name}; the nodes are {nodes}.", "Узла {name} нет; есть узлы {nodes}.")
H_IS_LONGER = Text(
    "h is the longer side, so h/b is at least 1.", "h — длинная сторона, поэтому h/b не меньше 1."
)
RUNS_INTO = Text(
    "Segment {segment} runs into {other}; check its direction and length.",
    "Участок {segment} натыкается на участок {other}; проверьте его направление и длину.",
)
SPREAD_ON_POINT = Text(
    "A distributed load runs between two different nodes.",
    "Распределённая нагрузка задаётся между двумя разными узлами.",
)
NEEDS_SIZE = Text(
    "The displacement depends on the section of {segment}: give its size, or add section selection.",
    "Перемещение зависит от сечения участка {segment}: задайте его размер или добавьте подбор сечения.",
)

TASK_DIAGRAMS = Text(
    "Draw the diagrams of N, Qx, Qy, Mx, My and Mk of the clamped bar.",
    "Построить эпюры N, Qx, Qy, Mx, My и Mk для защемлённого бруса.",
)
TASK_SECTIONS = Text(
    "Select the sections ({shapes}) and check their strength by theory {theory}.",
    "Подобрать сечения ({shapes}) и проверить их прочность по {theory} теории.",
)
TASK_CHECK = Text(
    "Check the strength of the sections ({shapes}) by theory {theory}.",
    "Проверить прочность сечений ({shapes}) по {theory} теории.",
)
SHAPE_OF = Text("{segment}: {shape}", "{segment} — {shape}")
TASK_COMPONENT = Text(
    "Find the displacement {name} of {node} along {axis}.",
    "Найти перемещение {name} точки {node} в направлении {axis}.",
)
TASK_TOTAL = Text(
    "Find the total displacement {name} of {node}.", "Найти полное перемещение {name} точки {node}."
)
FORCES_STAGE = Text("Forces", "Усилия")
SECTIONS_STAGE = Text("Sections", "Сечения")
DISPLACEMENTS_STAGE = Text("Displacements", "Перемещения")

REACTIONS = {
    "force": Text(
        "Find the reaction of the clamp {node} along +{axis}.",
        "Найдите реакцию заделки {node} вдоль оси +{axis}.",
    ),
    "couple": Text(
        "Find the couple of the clamp {node} about {axis}; plus if its vector is along +{axis}.",
        "Найдите момент заделки {node} вокруг оси {axis}; плюс — если его вектор вдоль +{axis}.",
    ),
}
REACTION_IDEA = Text(
    "The clamp balances all the loads: add them up and reverse the sign.",
    "Заделка уравновешивает все нагрузки: сложите их и смените знак.",
)
AXES_NOTE = Text(
    "Axes of {segment}: x along {x}, y along {y}, z along {z}.",
    "Оси участка {segment}: x вдоль {x}, y вдоль {y}, z вдоль {z}.",
)
FROM_NODE = Text("from {node}", "от точки {node}")
WRITE = {
    "N": Text(
        "{segment}: write the axial force N. Tension is positive.",
        "{segment}: запишите продольную силу N. Растяжение — плюс.",
    ),
    "Qx": Text(
        "{segment}: write the shear force Qx. Plus: a load on the free part along {x}.",
        "{segment}: запишите поперечную силу Qx. Плюс — сила на свободной части вдоль {x}.",
    ),
    "Qy": Text(
        "{segment}: write the shear force Qy. Plus: a load on the free part along {y}.",
        "{segment}: запишите поперечную силу Qy. Плюс — сила на свободной части вдоль {y}.",
    ),
    "Mx": Text(
        "{segment}: write the bending moment Mx(z), about x ({x}), with z from {node}. Plus stretches the {y} side.",
        "{segment}: запишите изгибающий момент Mx(z) относительно оси x ({x}); z — от точки {node}. "
        "Плюс — растянута сторона {y}.",
    ),
    "My": Text(
        "{segment}: write the bending moment My(z), about y ({y}), with z from {node}. Plus stretches the {x} side.",
        "{segment}: запишите изгибающий момент My(z) относительно оси y ({y}); z — от точки {node}. "
        "Плюс — растянута сторона {x}.",
    ),
    "Mk": Text(
        "{segment}: write the torque Mk. Plus: the loads of the free part turn {rule}, "
        "seen along it from {node}.",
        "{segment}: запишите крутящий момент Mk. Плюс — нагрузка свободной части вращает {rule}, "
        "если смотреть вдоль участка от {node}.",
    ),
}
TORQUE_RULES = {
    "outward": Text("counter-clockwise", "против часовой стрелки"),
    "inward": Text("clockwise", "по часовой стрелке"),
}
IDEAS = {
    "N": Text(
        "Keep the free part. Add its forces that are parallel to {z}; a pull on the cut is plus.",
        "Оставьте свободную часть. Сложите её силы, параллельные оси {z}; направленные от сечения — с плюсом.",
    ),
    "Qx": Text(
        "Keep the free part. Only its forces parallel to {x} count, however far away they act.",
        "Оставьте свободную часть. Нужны только её силы, параллельные оси {x}, где бы они ни были приложены.",
    ),
    "Qy": Text(
        "Keep the free part. Only its forces parallel to {y} count, however far away they act.",
        "Оставьте свободную часть. Нужны только её силы, параллельные оси {y}, где бы они ни были приложены.",
    ),
    "Mx": Text(
        "Take moments about the {x} axis through the cut: a force along {y} has its arm along {z}, "
        "and one along {z} has it along {y}.",
        "Возьмите моменты относительно оси {x}, проведённой через сечение: у силы вдоль {y} плечо вдоль {z}, "
        "у силы вдоль {z} — вдоль {y}.",
    ),
    "My": Text(
        "Take moments about the {y} axis through the cut: a force along {x} has its arm along {z}, "
        "and one along {z} has it along {x}.",
        "Возьмите моменты относительно оси {y}, проведённой через сечение: у силы вдоль {x} плечо вдоль {z}, "
        "у силы вдоль {z} — вдоль {x}.",
    ),
    "Mk": Text(
        "Take moments about the segment's own axis. A force that crosses it or is parallel to it gives none.",
        "Возьмите моменты относительно оси самого участка. Сила, которая её пересекает или параллельна ей, "
        "момента не даёт.",
    ),
}
ORDINATE = Text("{segment}: find {force} at {node}.", "{segment}: найдите {force} в сечении {node}.")
ORDINATE_IDEA = Text(
    "Put this section's z into your expression.", "Подставьте в своё выражение координату z этого сечения."
)
FIND_ZERO = Text("{segment}: at what z is {shear} zero?", "{segment}: при каком z сила {shear} равна нулю?")
ZERO_IDEA = Text(
    "The shear force is linear here; set it to zero. Measure z as you did for the moment.",
    "Поперечная сила здесь линейна; приравняйте её нулю. Отсчитывайте z так же, как в выражении момента.",
)
FIND_PEAK = Text("{segment}: find the extremum of {force}.", "{segment}: найдите экстремум {force}.")
PEAK_IDEA = Text(
    "A moment peaks where its shear force is zero.", "Момент экстремален там, где поперечная сила равна нулю."
)

DIAGRAM = Text("{force}, {unit}", "{force}, {unit}")
SEGMENT_DIAGRAM = Text("{force} on {segment}", "{force} на участке {segment}")
MOMENTS_OF = Text("Mx and My: {start} left, {end} right", "Mx и My: слева {start}, справа {end}")
PRODUCT_OF = Text("M and M̄: {start} left, {end} right", "M и M̄: слева {start}, справа {end}")
SECTION_OF = Text("Section of {segment}", "Сечение участка {segment}")
CONTOUR_OF = Text("{stress} in {segment}, MPa", "{stress} в сечении {segment}, МПа")
