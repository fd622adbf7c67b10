from lessons.text import Text

ABOUT = Text(
    "A tutor for strength of materials. With no command, it opens the app.",
    "Тренажёр по сопротивлению материалов. Без команды открывает приложение.",
)
LEARN = Text("walk through a problem step by step", "решить задачу шаг за шагом")
CHECK = Text("check your own answers to any steps", "проверить свои ответы на любые шаги")
SOLVE = Text("print the worked solution with its diagrams", "напечатать решение с эпюрами")
LIST = Text("print the catalogue", "напечатать каталог задач")
REPORT = Text("write the calculation note as a PDF", "оформить расчётную записку в PDF")
KEY = Text("print an answer key for a whole group", "напечатать ответы для всей группы")
REVIEW = Text("review a folder of handed-in attempts", "проверить папку со сданными попытками")

USAGE = Text("usage:", "вызов:")
ARGUMENTS = Text("arguments", "аргументы")
OPTIONS = Text("options", "параметры")
COMMON_OPTIONS = Text("options of every command", "параметры любой команды")
HELP = Text("show this help", "показать эту справку")
LANG = Text(
    "language; otherwise the saved setting, then the locale", "язык; иначе — из настроек, затем из локали"
)
ASCII = Text("draw with ASCII characters only", "рисовать только символами ASCII")
PROFILE = Text("a student's name, where many share one account", "имя студента, если учётная запись общая")
VERSION = Text("print the version", "напечатать версию")
JSON = Text("print JSON, for scripts", "вывести JSON для скриптов")
PROBLEM = Text(
    "a problem file, or an id such as beam/example-1", "файл задачи или её имя, например beam/example-1"
)
VARIANT = Text(
    "take the givens from this row of the variant table", "взять данные из этой строки таблицы вариантов"
)
CIPHER = Text("take the givens by a six-digit cipher", "взять данные по шестизначному шифру")
TABLE = Text("a variant table of your own (CSV)", "своя таблица вариантов (CSV)")
KIND = Text("only this kind: {kinds}", "только этот тип: {kinds}")
ANSWER = Text('"step = answer" or "step: answer"', '"шаг = ответ" или "шаг: ответ"')
SHEET = Text(
    "a file with one answer a line; - is standard input",
    "файл с ответами, по одному в строке; «-» — стандартный ввод",
)
TOLERANCE = Text(
    "how far off a right answer may be, in % (1 unless set)",
    "допустимое отклонение ответа, % (по умолчанию 1)",
)
FORCE = Text("replace the file if it exists", "заменить файл, если он уже есть")

UNKNOWN_COMMAND = Text(
    "There is no command “{name}”; the nearest is {nearest}. See epura --help.",
    "Команды «{name}» нет; ближайшая — {nearest}. Справка: epura --help.",
)
SEE_HELP = Text("{fault}. See {command} --help.", "{fault}. Справка: {command} --help.")
ARGPARSE_FAULTS = {
    r"the following arguments are required: (?P<names>.*)": Text("Missing: {names}", "Не указано: {names}"),
    r"unrecognized arguments: (?P<names>.*)": Text(
        "Not understood: {names}", "Непонятные аргументы: {names}"
    ),
    r"argument (?P<name>\S+): expected": Text("{name} needs a value", "Для {name} нужно значение"),
    r"argument (?P<name>\S+): invalid choice: (?P<value>.*) \(choose from (?P<known>.*)\)": Text(
        "{name} cannot be {value}; choose from {known}", "{name} не может быть {value}; выберите из {known}"
    ),
    r"argument (?P<name>\S+): invalid \w+ value: (?P<value>.*)": Text(
        "{name} cannot be {value}", "{name} не может быть {value}"
    ),
}
BAD_TOLERANCE = Text(
    "--tolerance is a percentage from {low} to {high}.", "--tolerance — это проценты от {low} до {high}."
)
NO_ANSWERS = Text(
    "There are no answers to check. Write them as step = answer.",
    "Нет ответов для проверки. Записывайте их так: шаг = ответ.",
)
SYSTEM_FAULT = Text("Stopped by a system error: {cause}", "Работа прервана системной ошибкой: {cause}")
NEEDS_FORCE = Text(
    "{path} already exists; add --force to replace it.",
    "Файл {path} уже существует; чтобы заменить его, добавьте --force.",
)
REPLACE_PROMPT = Text(
    "{path} already exists. Replace it? [y/N]", "Файл {path} уже существует. Заменить? [д/Н]"
)
YES_WORDS = ("y", "yes", "д", "да")

GIVEN = Text("Given: {givens}.", "Дано: {givens}.")
VERDICTS = {
    "correct": Text("correct", "верно"),
    "rough": Text("rough", "грубо округлено"),
    "follows": Text("follows", "следствие ошибки"),
    "wrong": Text("wrong", "неверно"),
    "unreadable": Text("unreadable", "не прочитано"),
}
ON_LINE = Text("{step}, line {number}", "{step}, строка {number}")
FIRST_MISTAKE = Text("The first real mistake: {where}.", "Первая настоящая ошибка: {where}.")
ONLY_FOLLOW = Text("These only follow from a mistake above: {steps}.", "Лишь следствия ошибок выше: {steps}.")
