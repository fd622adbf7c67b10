from lessons.text import Text

AT_KEY = Text("key {key}", "ключ {key}")
NAME_TAKEN = Text(
    "The name {name} is used twice or belongs to a step of the solution; choose another.",
    "Имя {name} использовано дважды или занято шагом решения; выберите другое.",
)
BAD_PIN = Text("This choice cannot be used. {cause}", "Такой выбор невозможен. {cause}")
CIRCULAR = Text("These givens define each other: {circle}.", "Величины заданы друг через друга: {circle}.")
NEEDS_VALUE = Text('A number or a text such as "2.5 kN" is needed.', 'Нужно число или текст вида "2,5 кН".')
UNREADABLE = Text("Cannot read “{text}”. {cause}.", "Не удаётся прочитать «{text}». {cause}.")
NOT_FINITE = Text("This is not a finite number.", "Это не конечное число.")
NEEDS_UNIT = Text(
    'A unit is needed here, as in "{value} {unit}".', 'Здесь нужна единица, например "{value} {unit}".'
)
WRONG_DIMENSION = Text("“{text}” cannot be measured in {unit}.", "«{text}» нельзя выразить в {unit}.")
MIXED_DIMENSIONS = Text(
    "Quantities of different kinds are added.", "Складываются величины разной размерности."
)
NEEDS_TABLE = Text("A table of keys is needed here.", "Здесь нужна таблица ключей.")
NEEDS_POSITIVE = Text("This must be greater than zero.", "Значение должно быть больше нуля.")
NEEDS_TEXT = Text("A text is needed here.", "Здесь нужен текст.")
NEEDS_FLAG = Text("Write true or false.", "Напишите true или false.")
NEEDS_ONE_OF = Text("Exactly one of these keys is needed: {keys}.", "Нужен ровно один из ключей: {keys}.")
UNKNOWN_WORD = Text("“{word}” is not one of: {words}.", "«{word}» нет среди допустимых значений: {words}.")
UNKNOWN_DIRECTION = Text(
    "“{word}” is no direction: write up, down, left, right or an angle.",
    "«{word}» — не направление: напишите up, down, left, right или угол.",
)
BAD_NAME = Text(
    "“{name}” cannot be a name: start with a letter, and use up to 24 letters, digits or _.",
    "«{name}» не годится как имя: первой должна быть буква, всего до 24 букв, цифр или знаков _.",
)
UNKNOWN_KEY = Text("Unknown key; the nearest is {nearest}.", "Неизвестный ключ; ближайший — {nearest}.")
MISSING_KEY = Text("Not given: {label}.", "Не задано: {label}.")
WRONG_SIZE = Text("A list of {size} values is needed.", "Нужен список из {size} значений.")
NO_PROBLEM_IN_FILE = Text("The file holds no problem.", "В файле нет задачи.")
TOO_MANY = Text("More than {limit} entries.", "Больше {limit} элементов.")
UNSOLVABLE = Text(
    "The values are too large or too small to compute with; check them and their units.",
    "Значения слишком велики или малы для расчёта; проверьте их и единицы измерения.",
)
NEWER_FORMAT = Text(
    "This file has format {found}, but this Epura reads format {known}; update Epura.",
    "У файла формат {found}, а эта версия Epura читает формат {known}; обновите программу.",
)
BAD_FORMAT = Text("The format is a whole number: write {known}.", "Формат — целое число: напишите {known}.")
BAD_LEVEL = Text("The level is 1, 2 or 3.", "Уровень — это 1, 2 или 3.")
KEY_TWICE = Text("This key is written twice.", "Этот ключ записан дважды.")
MISPLACED_KEY = Text(
    "This key belongs at the top of the file, above the first [heading].",
    "Этот ключ должен стоять в начале файла, выше первого [заголовка].",
)
NO_SUCH_CHOICE = Text(
    "This problem has no such choice; the nearest is {nearest}.",
    "В этой задаче нет такого выбора; ближайший — {nearest}.",
)
NO_CHOICES = Text("This problem has no choices to pin.", "В этой задаче нет шагов с выбором.")
TOO_NESTED = Text("More than {limit} levels of nesting.", "Больше {limit} уровней вложенности.")
CHAIN_TOO_LONG = Text(
    "Givens are defined through each other more than {limit} deep.",
    "Цепочка величин, заданных друг через друга, длиннее {limit}.",
)
TEXT_TOO_LONG = Text("The text is longer than {limit} characters.", "Текст длиннее {limit} символов.")
OUT_OF_RANGE = Text(
    "The value is too large or too small (the limits are 10⁻¹² and 10¹²); check its unit.",
    "Значение слишком велико или мало (пределы — 10⁻¹² и 10¹²); проверьте единицу измерения.",
)
NO_DATES = Text(
    "This reads as a date or a time. Write a number, or a text in quotes.",
    "Это читается как дата или время. Напишите число или текст в кавычках.",
)
COMMA_IN_LIST = Text(
    "A comma between digits may be a decimal comma. Write 2.5 for one number, or [2, 5] with a space for two.",
    "Запятая между цифрами может быть десятичной. Одно число пишите как 2.5, два — как [2, 5], с пробелом.",
)
COMMA_OR_THOUSANDS = Text(
    "The comma in {written} may be decimal or mark thousands: write {decimal} or {whole}.",
    "Запятая в {written} может быть десятичной или отделять тысячи: напишите {decimal} или {whole}.",
)
BAD_TOML = Text("line {line}, “{text}”: {cause}", "строка {line}, «{text}»: {cause}")
TOML_TWICE = Text("This key or heading is written twice.", "Этот ключ или заголовок записан дважды.")
TOML_BACKSLASH = Text(
    "Inside double quotes, write a backslash twice.", "Внутри двойных кавычек обратную черту пишите дважды."
)
TOML_QUOTE = Text(
    "A quote is not closed, or the line has a control character.",
    "Не закрыта кавычка, или в строке есть управляющий символ.",
)
TOML_VALUE = Text(
    'A value is a number such as 2.5; words, units and formulas go in quotes: "2.5 kN".',
    'Значение — это число вида 2.5; слова, единицы и формулы пишутся в кавычках: "2,5 кН".',
)
TOML_LIST = Text(
    "A comma or ] is missing here or on the line above, or a text lacks its quotes.",
    "Здесь или строкой выше пропущена запятая или ], либо текст не взят в кавычки.",
)
TOML_TABLE = Text(
    'Keys in braces stand on one line, with commas only between them and texts in quotes: { at = "a", … }.',
    'Ключи в фигурных скобках пишутся в одну строку через запятую, тексты — в кавычках: { at = "a", … }.',
)
TOML_HEADER = Text(
    "A heading is one word in brackets: [given].", "Заголовок — одно слово в скобках: [given]."
)
TOML_KEY = Text(
    "A line is key = value, a [heading], or a comment after #.",
    "Строка — это ключ = значение, [заголовок] или комментарий после #.",
)
NO_SUCH_PROBLEM = Text(
    "No such file or catalogue problem; the nearest is {nearest}.",
    "Нет такого файла или задачи в каталоге; ближайшая — {nearest}.",
)

FILE_TOO_LARGE = Text("The file is larger than {limit} kB.", "Файл больше {limit} КБ.")
NOT_TEXT = Text(
    "This is not a text file, or it is damaged. Save it as plain text (a table: as CSV) in UTF-8.",
    "Файл не текстовый или повреждён. Сохраните его как обычный текст (таблицу — как CSV) в UTF-8.",
)
NO_SUCH_FILE = Text("No such file.", "Нет такого файла.")
IS_FOLDER = Text("This is a folder, not a file.", "Это папка, а не файл.")
NO_PERMISSION = Text("You have no permission to read this file.", "Нет прав на чтение этого файла.")
CANNOT_READ = Text("The file cannot be read: {cause}.", "Не удаётся прочитать файл: {cause}.")

KIND = Text("kind of problem", "тип задачи")
RIGHT = Text("right", "вправо")
UP = Text("up", "вверх")
LEFT = Text("left", "влево")
DOWN = Text("down", "вниз")
AREA_LETTER = Text("Letter for area", "Обозначение площади")
AXIS_LETTER = Text("Axis along a member", "Ось вдоль стержня")
INERTIA_LETTER = Text("Letter for moment of inertia", "Обозначение момента инерции")
MOMENT_SIDE = Text("M is drawn on", "Эпюра M строится")
COMPRESSED = Text("the compressed fibres", "на сжатых волокнах")
STRETCHED = Text("the stretched fibres", "на растянутых волокнах")
TORQUE_SIGN = Text("Torque is positive when its vector", "Крутящий момент положителен, если его вектор")
OUTWARD = Text("points out of the cut", "направлен от сечения")
INWARD = Text("points into the cut", "направлен к сечению")
