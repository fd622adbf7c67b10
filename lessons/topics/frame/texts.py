from lessons.text import Text

NODES = Text("nodes: name = x; y", "узлы: имя = x; y")
NODE = Text("node", "узел")
MEMBERS = Text("members", "стержни")
CENTER = Text("centre of an arc", "центр дуги")
REACTION_LINE = Text("a roller's reaction", "линия реакции катка")

NO_MEMBERS = Text("A frame needs at least one member.", "В раме должен быть хотя бы один стержень.")
NO_SUCH_NODE = Text(
    "There is no node {name}; the nodes are {nodes}.", "Узла {name} нет; заданы узлы {nodes}."
)
TWO_SUPPORTS = Text(
    "The node {name} has a support already; two rollers at one node make a pin.",
    "В узле {name} уже есть опора; два катка в одном узле — это шарнирно-неподвижная опора.",
)
SAME_POINT = Text("The nodes {first} and {second} are at one point.", "Узлы {first} и {second} совпадают.")
NODE_ON_MEMBER = Text(
    "The node {name} lies on this member but is not joined to it. Write two members: {start}–{name} and {name}–{end}.",
    "Узел {name} лежит на этом стержне, но не связан с ним. Задайте два стержня: {start}–{name} и {name}–{end}.",
)
MEMBER_TWICE = Text("This member is listed twice.", "Этот стержень задан дважды.")
LOOSE_NODE = Text("No member ends at the node {name}.", "К узлу {name} не подходит ни один стержень.")
NO_LENGTH = Text(
    "The ends of this member are one point. A full ring is two arcs or more.",
    "Концы этого стержня совпадают. Полное кольцо задают двумя дугами или больше.",
)
UNEQUAL_RADII = Text(
    "This is no centre of an arc: {start} is {first} from it, and {end} is {last}.",
    "Это не центр дуги: от него до {start} — {first}, а до {end} — {last}.",
)
NO_LOADED_MEMBER = Text(
    "No member, or straight run of members, leads from {start} to {end}.",
    "От {start} к {end} не ведёт ни стержень, ни прямая цепочка стержней.",
)
SOME_STIFFNESSES = Text(
    "Only some members have an EI. Give the frame's EI for the others, or give each member a ratio instead.",
    "Жёсткость EI задана не у всех стержней. Задайте общую EI рамы или укажите у стержней отношение ratio.",
)

TASK_REACTIONS = Text("Find the support reactions of the frame.", "Определить опорные реакции рамы.")
TASK_DIAGRAMS = Text(
    "Find the support reactions of the frame, and draw the diagrams of N, Q and M.",
    "Определить опорные реакции рамы и построить эпюры N, Q и M.",
)
MEMBERS_STAGE = Text("Members", "Стержни")
JOINTS_STAGE = Text("Joints", "Узлы")
JOINTS_SKILL = Text("Equilibrium of joints", "Равновесие узлов")

MEMBER = Text("member {name}", "стержень {name}")
ARC_MEMBER = Text("arc {name}", "участок {name}")
MEMBER_HEADING = Text("Member {number} ({name})", "Стержень {number} ({name})")
ARC_HEADING = Text("Arc {number} ({name})", "Дуга {number} ({name})")
OPENED = Text("{member} laid flat, from {start} to {end}", "{member} в развёртке, от {start} к {end}")
FROM = Text("from {node}", "от точки {node}")
SIGN_RULE = Text(
    "M > 0 stretches the {fibres} fibres, or keep to the opposite rule on this member.",
    "M > 0 растягивает {fibres} волокна; можно и наоборот, но на всём стержне.",
)
INNER_FIBRES = Text("inner", "внутренние")
LOWER_FIBRES = Text("lower", "нижние")
LEFT_FIBRES = Text("left", "левые")
RIGHT_FIBRES = Text("right", "правые")

WRITE = {
    "N": Text(
        "{member}: write the axial force N({variable}), from either end.",
        "{member}: запишите продольную силу N({variable}), от любого конца.",
    ),
    "Q": Text(
        "{member}: write the shear force Q({variable}).", "{member}: запишите поперечную силу Q({variable})."
    ),
    "M": Text(
        "{member}: write the bending moment M({variable}).",
        "{member}: запишите изгибающий момент M({variable}).",
    ),
}
IDEAS = {
    "N": Text(
        "Project everything on one side of the cut onto the member's axis; what points away from the cut is positive.",
        "Спроецируйте всё по одну сторону от сечения на ось стержня; направленное от сечения — с плюсом.",
    ),
    "Q": Text(
        "Project everything on one side of the cut across the member; what turns that part clockwise is positive.",
        "Спроецируйте всё по одну сторону от сечения на нормаль к оси; вращающее часть по часовой — с плюсом.",
    ),
    "M": Text(
        "Add the moments about the cut of everything on one side, on other members too.",
        "Сложите моменты относительно сечения всех сил по одну его сторону, в том числе на других стержнях.",
    ),
}
ARC_IDEAS = {
    "N": Text(
        "Project the forces on one side onto the tangent at the cut, which has turned by φ. Tension is positive.",
        "Спроецируйте силы по одну сторону на касательную в сечении: она повернулась на φ. Растяжение — плюс.",
    ),
    "Q": Text(
        "Project the forces on one side onto the radius through the cut. What turns that part clockwise is positive.",
        "Спроецируйте силы по одну сторону на радиус, проходящий через сечение. По часовой стрелке — плюс.",
    ),
    "M": Text(
        "The cut lies R·sin φ along the first tangent and R·(1 − cos φ) across it: these are the arms.",
        "Сечение смещено на R·sin φ вдоль начальной касательной и на R·(1 − cos φ) поперёк неё: это и есть плечи.",
    ),
}
AT_END = Text("{member}: find {force} at {node}.", "{member}: найдите {force} в сечении {node}.")
WHICH_ZERO = Text(" (point {number} from {node})", " (точка {number}, считая от {node})")
FIND_ZERO = Text(
    "{member}: find the {variable} where Q = 0{which}.",
    "{member}: найдите {variable}, при котором Q = 0{which}.",
)
FIND_EXTREMUM = Text("{member}: find M where Q = 0.", "{member}: найдите M в сечении, где Q = 0.")

JOINT = {
    "M": Text(
        "Cut out the joint {node} and write ΣM = 0 for it, in numbers.",
        "Вырежьте узел {node} и запишите для него ΣM = 0 в числах.",
    ),
    "X": Text(
        "Cut out the joint {node} and write ΣX = 0 for it, in numbers.",
        "Вырежьте узел {node} и запишите для него ΣX = 0 в числах.",
    ),
    "Y": Text(
        "Cut out the joint {node} and write ΣY = 0 for it, in numbers.",
        "Вырежьте узел {node} и запишите для него ΣY = 0 в числах.",
    ),
}
JOINT_MOMENT_IDEA = Text(
    "Each member turns the joint so as to stretch the same fibres as on its diagram. Add any couple at the joint.",
    "Момент каждого стержня приложите к узлу так, чтобы он растягивал те же волокна. Учтите пару в узле.",
)
JOINT_FORCE_IDEA = Text(
    "A positive N pulls away from the joint, and a positive Q turns it clockwise. Add any force at the joint.",
    "Положительная N направлена от узла, положительная Q вращает его по часовой. Добавьте силу в узле, если она есть.",
)
