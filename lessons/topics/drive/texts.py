from lessons.text import Text
from lessons.worksheet.step import Skill

EFFICIENCY = Skill("drive-efficiency", Text("Efficiency and required power", "КПД и требуемая мощность"))
MOTOR_CHOICE = Skill("motor-choice", Text("Choosing a motor", "Выбор электродвигателя"))
RATIOS = Skill("drive-ratios", Text("Transmission ratios", "Передаточные числа"))
SPEEDS = Skill("shaft-speeds", Text("Speeds of shafts", "Частоты вращения валов"))
TORQUES = Skill("drive-torques", Text("Torques on shafts", "Вращающие моменты на валах"))

FORCE_KEY = Text("belt pull", "тяговая сила")
SPEED_KEY = Text("belt speed", "скорость ленты")
DIAMETER_KEY = Text("drum diameter", "диаметр барабана")
BELT_KEY = Text("belt drive", "ремённая передача")
GEAR_KEY = Text("reducer", "редуктор")
CHAIN_KEY = Text("chain drive", "цепная передача")
TYPES = {
    "belt": {"flat": Text("flat belt", "плоский ремень"), "v": Text("V-belt", "клиновой ремень")},
    "gear": {
        "cylindrical": Text("cylindrical gears", "цилиндрические колёса"),
        "bevel": Text("bevel gears", "конические колёса"),
    },
    "chain": {
        "open": Text("open chain", "открытая цепь"),
        "enclosed": Text("enclosed chain", "закрытая цепь"),
    },
    "bearing": {"pair": Text("a pair of bearings", "пара подшипников")},
}
OF_STAGE = {
    "belt": Text("the belt drive", "ремённой передачи"),
    "gear": Text("the reducer", "редуктора"),
    "chain": Text("the chain drive", "цепной передачи"),
    "bearing": Text("one shaft's pair of bearings", "пары подшипников одного вала"),
}
STAGE_SOURCES = {
    "belt": Text("the belt drive", "ремённую передачу"),
    "gear": Text("the reducer", "редуктор"),
    "chain": Text("the chain drive", "цепную передачу"),
    "bearing": Text("the bearings", "подшипники"),
}
"""As they stand after “look at”."""
LABELS = {
    "motor": Text("motor", "двигатель"),
    "belt": Text("belt", "ремень"),
    "gear": Text("reducer", "редуктор"),
    "chain": Text("chain", "цепь"),
    "drum": Text("drum", "барабан"),
}
SHAFTS = (
    Text("shaft 1 (motor)", "1 (двигатель)"),
    Text("shaft 2 (reducer input)", "2 (вход редуктора)"),
    Text("shaft 3 (reducer output)", "3 (выход редуктора)"),
    Text("shaft 4 (drum)", "4 (барабан)"),
)

TASK = Text(
    "A motor turns a conveyor's drum through a belt drive, a single-stage reducer and a chain drive. "
    "Choose the motor and the ratios, and find the speed and torque of every shaft.",
    "Двигатель вращает барабан конвейера через ремённую передачу, одноступенчатый редуктор и цепную передачу. "
    "Подобрать двигатель и передаточные числа, найти частоты вращения и моменты на валах.",
)
TASK_TYPES = Text("The stages: {types}.", "Передачи: {types}.")
POWER_STAGE = Text("Power", "Мощность")
MOTOR_STAGE = Text("Motor", "Двигатель")
RATIOS_STAGE = Text("Ratios", "Передачи")
SPEEDS_STAGE = Text("Speeds", "Скорости")
TORQUES_STAGE = Text("Torques", "Моменты")

RANGE = Text("{low}–{high}", "{low}–{high}")
TYPED_RANGE = Text("{type}: {range}", "{type}: {range}")
PICK_EFFICIENCY = Text("Choose the efficiency of {stage}.", "Выберите КПД {stage}.")
PICK_EFFICIENCY_IDEA = Text(
    "Take any value from its range in the table of stages, as a fraction of one.",
    "Возьмите любое значение из диапазона в таблице передач, в долях единицы.",
)
EFFICIENCY_OUTSIDE = Text(
    "That is outside the table's range ({ranges}).", "Это вне табличного диапазона ({ranges})."
)
NOT_A_FRACTION = Text(
    "An efficiency is above 0 and at most 1; write per cent with the % sign.",
    "КПД больше 0 и не больше 1; проценты пишите со знаком %.",
)
TOTAL_EFFICIENCY = Text("Find the efficiency of the whole drive.", "Найдите общий КПД привода.")
TOTAL_EFFICIENCY_IDEA = Text(
    "Power passes through every stage and through the bearings of every shaft after the motor's: multiply.",
    "Мощность проходит все передачи и подшипники всех валов, кроме вала двигателя: КПД перемножают.",
)
OUTPUT_POWER = Text("Find the useful power at the drum.", "Найдите полезную мощность на барабане.")
OUTPUT_POWER_IDEA = Text("Power is force times speed.", "Мощность — это сила, умноженная на скорость.")
REQUIRED_POWER = Text("Find the power required of the motor.", "Найдите требуемую мощность двигателя.")
REQUIRED_POWER_IDEA = Text(
    "The motor has to supply the useful power and all the losses on the way.",
    "Двигатель должен покрыть и полезную мощность, и все потери по пути.",
)
DRUM_SPEED = Text(
    "Find the speed at which the drum must turn.", "Найдите требуемую частоту вращения барабана."
)
DRUM_OMEGA = Text(
    "Find the required angular speed of the drum.", "Найдите требуемую угловую скорость барабана."
)
DRUM_SPEED_IDEA = Text(
    "In one turn of the drum the belt travels its circumference.",
    "За один оборот барабана лента проходит длину его окружности.",
)

PICK_MOTOR = Text(
    "Choose a motor from the table, if any fits.",
    "Выберите двигатель по таблице, если подходящий есть.",
)
PICK_MOTOR_IDEA = Text(
    "Take the smallest motor that is powerful enough, with a speed that the three stages can bring down.",
    "Возьмите ближайшую мощность не меньше требуемой и такую частоту, которую смогут понизить три передачи.",
)
MOTOR_NAME = Text("AOP2-{designation}", "АОП2-{designation}")
NO_MOTOR = Text("none fits", "ни один не подходит")
MOTOR_FORM = Text(
    "Type the frame size and the number of poles as the table has them, such as 91-8, or “none”.",
    "Введите тип как в таблице: габарит и число полюсов, например 91-8, или «нет».",
)
MOTOR_UNKNOWN = Text("The table has no motor {designation}.", "Двигателя {designation} в таблице нет.")
MOTOR_WEAK = Text(
    "Its rated power is {power}, less than is required.", "Его номинальная мощность {power} меньше требуемой."
)
MOTOR_SLOW = Text(
    "Too slow: the ratio would be {ratio}, and the three stages give at least {limit}.",
    "Он слишком тихоходный: нужно передаточное число {ratio}, а три передачи дают не меньше {limit}.",
)
MOTOR_FAST = Text(
    "Too fast: the ratio would be {ratio}, and the three stages give at most {limit}.",
    "Он слишком быстроходный: нужно передаточное число {ratio}, а три передачи дают не больше {limit}.",
)
MOTOR_WASTEFUL = Text(
    "It will do, but wastefully: a less powerful motor fits too.",
    "Подходит, но неэкономично: хватит двигателя меньшей мощности.",
)
SOME_MOTOR_FITS = Text(
    "There is a motor that fits: look again.", "Подходящий двигатель есть: посмотрите ещё раз."
)
RATED_POWER = Text(
    "Look up the rated power of the motor {motor}.", "Выпишите номинальную мощность двигателя {motor}."
)
RATED_SPEED = Text(
    "Look up the rated speed of the motor {motor}.", "Выпишите частоту вращения двигателя {motor}."
)
RATED_IDEA = Text(
    "It is in the motor's row of the table.", "Значение есть в строке этого двигателя в таблице."
)
OTHER_READING = Text("the other reading of the motor table", "другое прочтение таблицы двигателей")
SPEED_NOTES = {
    "inferred": Text(
        "This speed is inferred from a merged cell of the course's table.",
        "Эта частота восстановлена по объединённой ячейке таблицы из курса.",
    ),
    "uncertain": Text(
        "The course's table can be read in two ways here; either speed is accepted.",
        "Таблицу из курса здесь можно прочесть двояко; принимаются обе частоты.",
    ),
}

REQUIRED_RATIO = Text(
    "Find the overall ratio that is required.", "Найдите требуемое общее передаточное число."
)
REQUIRED_RATIO_IDEA = Text(
    "It says how many times faster the motor turns than the drum.",
    "Оно показывает, во сколько раз двигатель вращается быстрее барабана.",
)
PICK_RATIO = Text("Choose the ratio of {stage}.", "Выберите передаточное число {stage}.")
GEAR_SERIES = Text("Preferred: {first}. Also: {second}.", "1-й ряд: {first}. 2-й ряд: {second}.")
RECOMMENDED = Text("Recommended: {range}.", "Рекомендуется: {range}.")
LAST_RATIO = Text(
    "Recommended: {range}; the overall ratio must come within ±{limit} of the required one.",
    "Рекомендуется: {range}; общее число должно совпасть с требуемым в пределах ±{limit}.",
)
RATIO_IDEAS = {
    "gear": Text(
        "Take a standard ratio that leaves the belt and the chain a share they can manage.",
        "Возьмите стандартное значение так, чтобы остаток смогли обеспечить ремённая и цепная передачи.",
    ),
    "belt": Text(
        "Divide the required ratio by the reducer's, and share the rest between the belt and the chain.",
        "Разделите требуемое передаточное число на принятое для редуктора, а остаток поделите между ремнём и цепью.",
    ),
    "chain": Text(
        "The chain takes what is left: divide the required ratio by the other two, and round.",
        "Разделите требуемое передаточное число на произведение двух выбранных и округлите.",
    ),
}
RATIO_NOT_POSITIVE = Text("A ratio must be greater than zero.", "Передаточное число должно быть больше нуля.")
NOT_STANDARD = Text(
    "Reducers are not made with that ratio. {series}", "Такого числа нет в стандарте. {series}"
)
RATIO_OUTSIDE = Text(
    "That is outside the recommended range, {range}.", "Это вне рекомендуемого диапазона {range}."
)
LEAVES_OPEN = Text(
    "That leaves {rest} for the belt and the chain, which together give {range}.",
    "На ремень и цепь остаётся {rest}, а вместе они дают {range}.",
)
LEAVES_CHAIN = Text(
    "That leaves {rest} for the chain, which gives {range}.", "На цепь остаётся {rest}, а она даёт {range}."
)
RATIO_OFF = Text(
    "The overall ratio would be {actual}, which is {deviation} off; ±{limit} is allowed.",
    "Общее передаточное число получится {actual}: отклонение {deviation}, а допускается ±{limit}.",
)
ACTUAL_RATIO = Text("Find the actual overall ratio.", "Найдите фактическое общее передаточное число.")
ACTUAL_RATIO_IDEA = Text(
    "Each stage slows down what the one before has slowed already.",
    "Каждая передача понижает частоту, уже пониженную предыдущей.",
)
DEVIATION = Text(
    "By how many per cent does the actual ratio deviate from the required one?",
    "На сколько процентов фактическое передаточное число отклоняется от требуемого?",
)
DEVIATION_IDEA = Text(
    "Take the difference as a share of the required ratio.",
    "Разность отнесите к требуемому передаточному числу.",
)
RATIO_CHECK = Text("Is the deviation within ±{limit}?", "Укладывается ли отклонение в ±{limit}?")
RATIO_CHECK_IDEA = Text("Compare its magnitude with the limit.", "Сравните его модуль с допускаемым.")

SPEED = Text("Find the speed of {shaft}.", "Найдите частоту вращения вала {shaft}.")
SPEED_IDEA = Text(
    "A stage divides the speed by its ratio.",
    "Разделите частоту вращения ведущего вала на передаточное число.",
)
OMEGA = Text("Find the angular speed of {shaft}.", "Найдите угловую скорость вала {shaft}.")
METHOD = Text("How will you find the torques?", "Как будете находить вращающие моменты?")
METHOD_IDEA = Text(
    "The course's example takes the rated power and no losses; design handbooks take the required power and losses.",
    "В примере из курса берут номинальную мощность без потерь; в курсах деталей машин — требуемую с потерями.",
)
METHODS = {
    "rated": Text("rated power, no losses", "по номинальной мощности, без потерь"),
    "required": Text("required power, with losses", "по требуемой мощности, с потерями"),
}
SHAFT_POWER = Text("Find the power of {shaft}.", "Найдите мощность на валу {shaft}.")
SHAFT_POWER_IDEA = Text(
    "Each stage, with the bearings of its driven shaft, passes on only a share of the power.",
    "Каждая передача вместе с подшипниками ведомого вала пропускает лишь часть мощности.",
)
TORQUE = Text("Find the torque of {shaft}: {method}.", "Найдите момент на валу {shaft} {method}.")
FIRST_TORQUE_IDEA = Text(
    "Torque is power over angular speed, in watts and rad/s.",
    "Момент равен мощности, делённой на угловую скорость: ватты на рад/с.",
)
TORQUE_IDEAS = {
    "rated": Text(
        "With no losses, torque grows as many times as the speed falls.",
        "Без потерь момент растёт во столько же раз, во сколько падает скорость.",
    ),
    "required": Text(
        "Torque grows by the ratio, less the losses of the stage and of one pair of bearings.",
        "Момент ведущего вала умножают на передаточное число и на КПД передачи и одной пары подшипников.",
    ),
}
LOAD_TORQUE = Text(
    "Find the torque that the belt's pull puts on the drum.", "Найдите момент тяговой силы на барабане."
)
LOAD_TORQUE_IDEA = Text("The pull acts at the drum's radius.", "Плечо тяговой силы — радиус барабана.")

TOO_MUCH_POWER = Text(
    "No motor fits: {power} is required, and the table ends at {limit}.",
    "Подходящего двигателя нет: требуется {power}, а таблица заканчивается на {limit}.",
)
NO_RATIO_FITS = Text(
    "No motor and ratios fit: motors strong enough need a ratio of {needed}, and the stages give {range}.",
    "Привод подобрать нельзя: достаточно мощным двигателям нужно передаточное число {needed}, а передачи дают {range}.",
)
RESULT_MOTOR = Text(
    "Motor {motor}: {power} at {speed}; {required} is required.",
    "Двигатель {motor}: {power}, {speed}; требуется {required}.",
)
RESULT_RATIOS = Text(
    "Ratios: belt {belt}, reducer {gear}, chain {chain}; the deviation is {deviation}.",
    "Передаточные числа: ремень {belt}, редуктор {gear}, цепь {chain}; отклонение {deviation}.",
)
RESULT_RATIOS_FAIL = Text(
    "That is more than ±{limit}: the ratios must be chosen again.",
    "Это больше ±{limit}: передаточные числа нужно выбрать заново.",
)
RESULT_TORQUE = Text(
    "The drum's shaft carries {torque} ({method}); the load itself needs {load}.",
    "Момент на валу барабана {torque} ({method}); момент тяговой силы — {load}.",
)
