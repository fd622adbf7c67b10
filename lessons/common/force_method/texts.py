from lessons.text import Text

TASK = Text(
    "Resolve the static indeterminacy by the force method, and make the general check.",
    "Раскрыть статическую неопределимость методом сил и выполнить генеральную проверку.",
)
SYSTEM_STAGE = Text("System", "Система")
STATES_STAGE = Text("States", "Состояния")
COEFFICIENTS_STAGE = Text("Coefficients", "Коэффициенты")
REDUNDANTS_STAGE = Text("Redundants", "Неизвестные")
CHECK_STAGE = Text("Check", "Проверка")

DEGREE = Text("Find the degree of static indeterminacy.", "Найдите степень статической неопределимости.")
DEGREE_IDEA = Text(
    "Support constraints, less three equations; three more for each closed loop, one less for each simple hinge.",
    "Число опорных связей минус три уравнения; замкнутый контур добавляет три, простой шарнир отнимает одну.",
)
WITHOUT_LENGTHWISE = Text(
    "This leaves out the lengthwise reactions, which bend nothing.",
    "Это без учёта продольных реакций: изгиба они не вызывают.",
)
TOO_INDETERMINATE = Text(
    "The degree of indeterminacy is {degree}; Epura works the force method up to {limit}.",
    "Степень статической неопределимости равна {degree}; метод сил доступен до степени {limit}.",
)

PRIMARY = Text(
    "Choose a primary system: list the constraints that you remove.",
    "Выберите основную систему: перечислите отбрасываемые связи.",
)
PRIMARY_IDEA = Text(
    "Remove as many constraints as the degree, so that what is left cannot move. A cantilever is often simplest.",
    "Отбросьте столько связей, какова степень, и так, чтобы система осталась неизменяемой. Проще всего — консоль.",
)
HOW_ON_BEAM = Text(
    "As in: R_B; M_A; hinge B; hinge 4.5; cut 3. A minus reverses the unknown.",
    "Например: R_B; M_A; шарнир B; шарнир 4,5; разрез 3. Минус меняет направление.",
)
HOW_ON_FRAME = Text(
    "As in: H_A; M_B; hinge C; cut CD (its middle). A minus reverses the unknown.",
    "Например: H_A; M_B; шарнир C; разрез CD (середина). Минус меняет направление.",
)
UNKNOWN_WORD = Text(
    "“{word}” is no reaction, point or member here. The reactions are {names}.",
    "«{word}» — не реакция, не точка и не стержень этой задачи. Реакции: {names}.",
)
SAY_WHAT = Text(
    "Name a reaction or a support, or write “hinge” or “cut” and where.",
    "Назовите реакцию или опору либо напишите «шарнир» или «разрез» и место.",
)
NOT_THAT_WAY = Text(
    "That unknown cannot point this way. A minus before it reverses it.",
    "Это неизвестное так направить нельзя. Минус перед ним меняет направление.",
)
SAY_WHERE = Text("Say where to put it.", "Укажите место.")
WHICH_MEMBER = Text(
    "Several members meet there; say which, as in “{example}”.",
    "Там сходятся несколько стержней; укажите нужный, например «{example}».",
)
OFF_STRUCTURE = Text("That position is past the end.", "Эта координата выходит за конец стержня.")
INNER_FORCE = Text("{force} at {place} ({member})", "{force} в сечении {place} ({member})")
ACCEPTED = Text("It will do: {unknowns}.", "Годится: {unknowns}.")
LENGTHWISE_SKIPPED = Text(
    "A lengthwise reaction bends nothing, so it gets no number.",
    "Продольная реакция не изгибает балку, поэтому номера не получает.",
)
MOVES_BECAUSE = {
    "too_few_constraints": Text(
        "Fewer than three support constraints remain.", "Осталось меньше трёх опорных связей."
    ),
    "parallel_constraints": Text(
        "The reactions that remain are parallel, so it can slide.",
        "Оставшиеся реакции параллельны, и система может сдвинуться.",
    ),
    "concurrent_constraints": Text(
        "The reactions that remain pass through one point, so it can turn.",
        "Оставшиеся реакции проходят через одну точку, и система может повернуться.",
    ),
}
TOO_MANY_REMOVED = Text(
    "More constraints are removed than are redundant.", "Отброшено больше связей, чем имеется лишних."
)
PART_MOVES = Text(
    "One part is left free to move, as when three hinges lie in a line.",
    "Одна из частей может двигаться — например, три шарнира лежат на одной прямой.",
)

UNIT_STATE = Text("{unknown} = 1", "Состояние {unknown} = 1")
LOAD_STATE = Text("Load state", "Грузовое состояние")
COEFFICIENT = Text(
    "Find {stiffness}·{name}, the product of the diagrams {first} and {second}.",
    "Найдите {stiffness}·{name} — результат перемножения эпюр {first} и {second}.",
)
COEFFICIENT_IDEA = Text(
    "It is a displacement along a removed constraint: add the members' integrals with their signs.",
    "Это перемещение по направлению отброшенной связи: сложите интегралы по участкам с их знаками.",
)
SYMMETRY_IDEA = Text(
    "The order of the two diagrams in a product does not matter.",
    "От перестановки перемножаемых эпюр результат не меняется.",
)
EQUATION = Text(
    "Write the canonical equation along {unknown}.",
    "Запишите каноническое уравнение по направлению {unknown}.",
)
EQUATION_IDEA = Text(
    "The constraint is really there, so the displacements along it from all unknowns and the loads add up to zero.",
    "На самом деле связь есть, поэтому перемещения по её направлению от всех неизвестных и нагрузки дают в сумме нуль.",
)
ROOT = Text("Find {unknown}, which is {meaning}.", "Найдите {unknown}, то есть {meaning}.")
ROOT_IDEA = Text(
    "Solve the canonical equations. A negative root acts against its arrow.",
    "Решите канонические уравнения. Отрицательный корень направлен против своей стрелки.",
)
GAUSS_IDEA = Text(
    "Eliminate the unknowns from the last one back; each prime marks a coefficient after one more elimination.",
    "Исключайте неизвестные, начиная с последнего; каждый штрих — коэффициент после ещё одного исключения.",
)
REDUCED = Text(
    "Find what {name} becomes once {unknown} is eliminated.",
    "Найдите, чему равен {name} после исключения {unknown}.",
)
INERT_IDEA = Text(
    "Bending does not settle this unknown. It follows from the members' stretching, taken with one EA for all.",
    "Из изгиба это неизвестное не найти. Оно следует из растяжения стержней при одинаковой жёсткости EA.",
)
IS_REDUNDANT = Text(
    "This reaction is one of the unknowns that you have found.",
    "Эта реакция — одно из уже найденных лишних неизвестных.",
)

CHECK_SYSTEM = Text(
    "For the general check choose a different primary system.",
    "Для генеральной проверки выберите другую основную систему.",
)
CHECK_SYSTEM_IDEA = Text(
    "Remove at least one constraint that you kept before: the real structure cannot move along it.",
    "Отбросьте хотя бы одну связь из прежде оставленных: по её направлению перемещения быть не должно.",
)
FOUND = Text(
    "Give the value that you have found for {unknown}, which is {meaning}.",
    "Запишите найденное значение {unknown}, то есть {meaning}.",
)
FOUND_IDEA = Text(
    "Take it from your reactions or your final diagrams.",
    "Возьмите его из найденных реакций или окончательных эпюр.",
)
CHECK_LOADS = Text("Check, given loads", "Проверка, заданная нагрузка")
CHECK_REMOVED = Text("Check, removed forces as found", "Проверка, найденные реакции связей")
CHECK_UNIT = Text("Check, {unknown} = 1", "Проверка, {unknown} = 1")
MOVE_BY_LOADS = Text(
    "Find the displacement along {along} from the given loads, times {stiffness}.",
    "Найдите перемещение по направлению {along} от заданной нагрузки, умноженное на {stiffness}.",
)
MOVE_BY_REMOVED = Text(
    "Find the displacement along {along} from the removed forces, times {stiffness}.",
    "Найдите перемещение по направлению {along} от реакций отброшенных связей, умноженное на {stiffness}.",
)
MISMATCH = Text(
    "By what percentage of the first do these two displacements fail to cancel?",
    "На сколько процентов (от первого) эти два перемещения не компенсируют друг друга?",
)
MISMATCH_IDEA = Text(
    "Add them with their signs, and divide by the one from the given loads.",
    "Сложите их с учётом знаков и разделите на перемещение от заданной нагрузки.",
)
CHECK_HOLDS = Text(
    "Does the general check pass, within 3 %?", "Выполняется ли генеральная проверка (допуск 3 %)?"
)
CHECK_HOLDS_IDEA = Text(
    "A larger mismatch means an error in the redundants.",
    "Большее расхождение означает ошибку в лишних неизвестных.",
)
