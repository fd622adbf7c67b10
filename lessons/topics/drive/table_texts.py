from lessons.text import Text

MOTORS = Text("AOP2 motors", "Электродвигатели АОП2")
MOTORS_CITATION = Text(
    "Technical mechanics: manual for practical works. Table 8.2, AOP2 motors.",
    "Техническая механика: методические указания к практическим работам. Таблица 8.2, двигатели АОП2.",
)
MOTORS_BASIS = Text(
    "Types and powers are as in the course manual. Its speeds stood in merged cells: see the last column.",
    "Типы и мощности — по методичке. Частоты стояли в объединённых ячейках: см. последний столбец.",
)
MOTOR_COLUMNS = (
    Text("Type", "Тип"),
    Text("P, kW", "P, кВт"),
    Text("n, rpm", "n, об/мин"),
    Text("How n was assigned", "Откуда взята n"),
)
SPEED_BASES = {
    "example": Text("confirmed by the worked example", "подтверждена примером"),
    "adjacent": Text("printed beside the row", "стоит рядом со строкой"),
    "inferred": Text("inferred from a merged cell", "по объединённой ячейке"),
    "uncertain": Text("uncertain: may be {other}", "неясно: возможно, {other}"),
}

STAGES = Text("Efficiencies and ratios of stages", "КПД и передаточные числа передач")
STAGES_CITATION = Text(
    "Technical mechanics: manual for practical works. Work 10; reducer ratios to ST SEV 221-75.",
    "Техническая механика: методические указания к практическим работам. Работа 10; СТ СЭВ 221-75.",
)
STAGES_BASIS = Text(
    "From the course manual; the gears are enclosed. Other handbooks give slightly different ranges.",
    "По методичке; зубчатые передачи закрытые. В других справочниках диапазоны немного иные.",
)
STAGE_COLUMNS = (Text("Stage", "Передача"), Text("Efficiency", "КПД"), Text("Ratio", "Передаточное число"))
FROM_SERIES = Text("from the series below", "из рядов ниже")
FIRST_SERIES = Text("reducer, preferred", "редуктор, 1-й ряд")
SECOND_SERIES = Text("reducer, second series", "редуктор, 2-й ряд")
