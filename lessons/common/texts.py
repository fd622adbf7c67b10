from lessons.text import Text

NAME = Text("name", "имя")
AT = Text("at", "положение")
FROM = Text("from", "от")
TO = Text("to", "до")
DIRECTION = Text("direction", "направление")
LENGTH = Text("length", "длина")
LOADS = Text("loads", "нагрузки")
SUPPORTS = Text("supports", "опоры")
SUPPORT_TYPE = Text("type", "тип")
HINGES = Text("hinges", "шарниры")
FIND = Text("displacements to find", "искомые перемещения")
DESIGN = Text("section selection", "подбор сечения")
FORCE = Text("force", "сила")
COUPLE = Text("couple", "пара сил")
DISTRIBUTED = Text("distributed load", "распределённая нагрузка")
ELASTIC_MODULUS = Text("modulus of elasticity E", "модуль упругости E")
STIFFNESS = Text("bending stiffness EI", "жёсткость при изгибе EI")
PIN = Text("pin", "шарнирно-неподвижная")
ROLLER = Text("roller", "шарнирно-подвижная")
FIXED = Text("clamp", "заделка")
CLOCKWISE = Text("clockwise", "по часовой")
COUNTER_CLOCKWISE = Text("counter-clockwise", "против часовой")
SCHEME = Text("Scheme", "Расчётная схема")
SEGMENT = Text("segment {number}", "участок {number}")

YES = Text("yes", "да")
NO = Text("no", "нет")
YES_OR_NO = Text("Answer yes or no.", "Ответьте «да» или «нет».")
COMPARE_AGAIN = Text(
    "Compare the value with its limit once more.", "Ещё раз сравните значение с допускаемым."
)
PICK_ONE = Text("Choose one of: {options}.", "Выберите одно из: {options}.")
MAGNITUDE_TAKEN = Text("Its magnitude is what counts from here on.", "Дальше берём это значение по модулю.")

WHOLE_MM = Text("whole millimetres", "целые миллиметры")
FIVE_MM = Text("multiples of 5 mm", "кратные 5 мм")
SERIES_0258 = Text("sizes ending in 0, 2, 5 or 8", "размеры с окончанием на 0, 2, 5, 8")
SERIES_SEV = Text("ST SEV 208-75", "СТ СЭВ 208-75")
SERIES_RA40 = Text("Ra40", "Ra40")
SERIES_RA40_EXTENDED = Text("Ra40 with additional sizes", "Ra40 с дополнительными")
TAKE_FROM_SERIES = Text("Series: {series}.", "Ряд: {series}.")
PAST_SERIES = Text(
    "No size fits: {size} is needed, which is past the end of the series ({series}).",
    "Подходящего размера нет: требуется {size}, а ряд ({series}) заканчивается раньше.",
)
SIZE_NOT_POSITIVE = Text("A size must be greater than zero.", "Размер должен быть больше нуля.")
TOO_SMALL = Text("Too small. {consequence}", "Этого мало. {consequence}")
NOT_IN_SERIES = Text(
    "Safe, but not in the series ({series}).", "Прочно, но такого размера нет в ряду ({series})."
)
WASTEFUL = Text(
    "Safe, but wasteful: a smaller size would do.", "Прочно, но неэкономично: хватит меньшего размера."
)

BOUNDARIES = Text(
    "List the boundaries of the segments: {axis} from the left end, in m, separated by “;”.",
    "Перечислите границы участков: {axis} от левого конца, в метрах, через «;».",
)
BOUNDARIES_FORM = Text(
    "Type positions separated by “;”, as in 0; 1.5; 4.", "Введите координаты через «;», например 0; 1,5; 4."
)
BOUNDARY_EXTRA = Text(
    "Nothing changes at {at} m: no boundary is needed there.",
    "В точке {at} м ничего не меняется: граница там не нужна.",
)
BOUNDARY_MISSING = Text(
    "A boundary is missing: look at {source}.", "Пропущена граница: посмотрите на {source}."
)

I_BEAM = Text("I-beam", "двутавр")
CHANNEL = Text("channel", "швеллер")
EQUAL_ANGLE = Text("equal angle", "уголок равнополочный")
UNEQUAL_ANGLE = Text("unequal angle", "уголок неравнополочный")
NUMBER = Text("No.", "№")
I_BEAMS = Text("I-beams", "Двутавры")
CHANNELS = Text("Channels", "Швеллеры")
EQUAL_ANGLES = Text("Equal angles", "Уголки равнополочные")
UNEQUAL_ANGLES = Text("Unequal angles", "Уголки неравнополочные")
SIZES = Text("Standard sizes", "Стандартные размеры")
SERIES_HEADING = Text("Series", "Ряд")
GOST_8239 = Text(
    "GOST 8239-72. Hot-rolled steel I-beams. Dimensions.",
    "ГОСТ 8239-72. Сталь горячекатаная. Балки двутавровые. Сортамент.",
)
GOST_8240 = Text(
    "GOST 8240-72. Hot-rolled steel channels. Dimensions.",
    "ГОСТ 8240-72. Сталь горячекатаная. Швеллеры. Сортамент.",
)
GOST_8509 = Text(
    "GOST 8509-86. Hot-rolled equal-leg angles. Dimensions.",
    "ГОСТ 8509-86. Уголки стальные горячекатаные равнополочные. Сортамент.",
)
GOST_8510 = Text(
    "GOST 8510-86. Hot-rolled unequal-leg angles. Dimensions.",
    "ГОСТ 8510-86. Уголки стальные горячекатаные неравнополочные. Сортамент.",
)
GOST_6636 = Text(
    "GOST 6636-69. Normal linear sizes; ST SEV 208-75.",
    "ГОСТ 6636-69. Нормальные линейные размеры; СТ СЭВ 208-75.",
)
PROFILE_BASIS = Text(
    "Published figures, checked against geometry; * marks a row with a figure computed from geometry.",
    "Опубликованные значения, сверенные с геометрией; * — в строке есть значение, вычисленное по геометрии.",
)
SIZES_BASIS = Text(
    "ST SEV: from the course manual. Ra40: from secondary sources; its additional sizes are unverified.",
    "СТ СЭВ — по методичке. Ra40 — по вторичным источникам; дополнительные размеры не проверены.",
)
