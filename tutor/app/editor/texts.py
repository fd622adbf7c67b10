from lessons.text import Text

BLANK = Text("New problem", "Новая задача")
BLANK_ABOUT = Text("start from a blank form", "начать с чистого листа")
FROM_CATALOGUE = Text("From the catalogue", "Из каталога")
FROM_CATALOGUE_ABOUT = Text("change a similar problem", "изменить похожую задачу")
FROM_FILE = Text("From a file", "Из файла")
FROM_FILE_ABOUT = Text("open a saved problem", "открыть сохранённую задачу")
OTHER_FILE = Text("Another file…", "Другой файл…")
TYPE_PATH = Text("The path of a problem file (.toml):", "Путь к файлу задачи (.toml):")
DRAFT = Text("Draft: {title}", "Черновик: {title}")
KIND = Text("Kind of problem", "Тип задачи")

GIVENS = Text("givens", "исходные величины")
TITLE = Text("title", "название")
NOTE = Text("note", "примечание")
CHOICES = Text("pinned choices", "закреплённый выбор")
EQUALS = Text("=", "=")
IN_PARTS = Text("{label}, part by part", "{label} по участкам")
ADD = Text("+ add", "+ добавить")
SCHEME_APPEARS = Text(
    "The scheme is drawn here as you type. Enter goes to the next field; F3 lists the keys.",
    "Здесь по мере ввода появится схема. Enter — следующее поле, F3 — все клавиши.",
)
READY = Text("✓ ready to solve", "✓ можно решать")
FAULTY = Text("✗ has a fault", "✗ есть ошибка")
UNFINISHED = Text("? not complete", "? не всё задано")

ADD_HELP = Text("Enter adds an entry; ↓ goes on without one.", "Enter — добавить строку; ↓ — идти дальше.")
ADD_GIVEN_HELP = Text(
    "Enter adds a letter such as a = 2 m, to use in any field (2*a). F4 takes them from a variant table.",
    "Enter — добавить букву, например a = 2 м: её можно писать в любом поле (2*a). F4 — взять из таблицы вариантов.",
)
AMOUNT_HELP = Text(
    "A number in {unit}, a number with its unit, or a formula of givens.",
    "Число ({unit}), число с единицей или формула из исходных величин.",
)
NUMBER_HELP = Text("A number, or a formula of givens.", "Число или формула из исходных величин.")
GIVEN_HELP = Text(
    "A number with its unit (2.5 m, 4 cm2), or a formula of other givens.",
    "Число с единицей (2,5 м, 4 см2) или формула из других величин.",
)
NAME_HELP = Text("A name such as A or m1.", "Имя, например A или m1.")
TEXT_HELP = Text("Type it as text.", "Введите текст.")
WORD_HELP = Text("Space opens the list: {words}.", "Пробел открывает список: {words}.")
DIRECTION_HELP = Text(
    "Space opens the list; or type an angle in degrees, counter-clockwise from the right.",
    "Пробел открывает список; или введите угол в градусах от оси x против часовой стрелки.",
)
MATCHES = Text("→ {words}", "→ {words}")
ONE_OR_SEVERAL_HELP = Text("If it varies: start; end.", "Если меняется: начало; конец.")
SEVERAL_HELP = Text("Separate several by “;”.", "Несколько — через «;».")
OPTIONAL_HELP = Text("May stay empty.", "Можно не заполнять.")
EDIT_HELP = Text("Typing replaces it, End edits it.", "Ввод заменяет, End — правка.")
KEYS = Text("Keys of the editor", "Клавиши редактора")
KEYS_HELP = Text(
    "Enter, Tab: the next field. Arrows: any field.\n"
    "Typing replaces a value; End or Backspace edits it; Del clears it; Esc takes the typing back.\n"
    "Space: the list of a field's words.\n"
    "F8 deletes a line, F7 undoes a change.\n"
    "? marks what must be filled in; _ and faint values may stay.\n"
    "x runs right and y up; a negative size reverses a load.",
    "Enter, Tab — следующее поле. Стрелки — любое поле.\n"
    "Ввод заменяет значение; End или Backspace — правка; Del — очистить; Esc — отменить ввод.\n"
    "Пробел — список значений поля.\n"
    "F8 удаляет строку, F7 отменяет изменение.\n"
    "? — нужно заполнить; _ и бледные значения можно оставить.\n"
    "Ось x идёт вправо, y — вверх; знак минус разворачивает нагрузку.",
)

VALUES_NEEDED = Text("{size} values, separated by “;”.", "Нужно {size} значения через «;».")
NOT_IN_LIST = Text("This is not in the list; Space opens it.", "Такого нет в списке; пробел открывает его.")
NOT_A_DIRECTION = Text(
    "Pick a direction from the list (Space), or type an angle.",
    "Выберите направление из списка (пробел) или введите угол.",
)
FAULTY_GIVEN = Text("Mend the given {name} first.", "Сначала исправьте исходную величину {name}.")
WHOLE_AND_PARTS = Text(
    "Give either one value or the parts, not both.", "Задайте либо одно значение, либо значения по участкам."
)
MEND_FIRST = Text("Mend this first.", "Сначала исправьте это.")
FILL_FIRST = Text("Fill this in first.", "Сначала заполните это.")

SOLVE = Text("Solve step by step", "Решать по шагам")
SOLVE_SHORT = Text("Solve", "Решать")
CHECK = Text("Check my step", "Проверить шаг")
CHECK_SHORT = Text("Check my step", "Проверить шаг")
SAVE = Text("Save as a file", "Сохранить в файл")
SAVE_SHORT = Text("Save", "Сохранить")
VARIANT = Text("Numbers from a variant table", "Данные из таблицы вариантов")
VARIANT_SHORT = Text("Variant", "Вариант")
DELETE = Text("Delete this line", "Удалить строку")
DELETE_SHORT = Text("Delete", "Удалить")
UNDO = Text("Undo", "Отменить изменение")
NOTHING_TO_UNDO = Text("Nothing to undo.", "Отменять нечего.")
TAKEN = Text("Taken: {variant}. Type its letters in any field.", "Взят {variant}. Пишите его буквы в полях.")
ITS_SCHEME = Text("Its printed scheme: {scheme}.", "Схема по таблице: {scheme}.")

SAVE_WHERE = Text("A file name in {folder}, or a full path:", "Имя файла в папке {folder} или полный путь:")
OVERWRITE = Text("{name} already exists. Replace it?", "Файл {name} уже есть. Заменить его?")
SAVED = Text("Saved as {name}.", "Сохранено: {name}.")
LEAVING = Text("The changes are not saved", "Изменения не сохранены")
KEEP_DRAFT = Text("Keep as a draft", "Оставить черновиком")
DISCARD = Text("Discard the changes", "Отказаться от изменений")
