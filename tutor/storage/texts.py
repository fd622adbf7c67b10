from lessons.text import Text

DISK_FULL = Text("Not saved: the disk is full ({path}).", "Не сохранено: на диске нет места ({path}).")
READ_ONLY = Text(
    "Not saved: the folder is read-only ({path}).", "Не сохранено: папка доступна только для чтения ({path})."
)
CANNOT_WRITE = Text("Not saved: {cause} ({path}).", "Не сохранено: {cause} ({path}).")
CANNOT_READ = Text("Cannot read {path}: {cause}.", "Не удаётся прочитать {path}: {cause}.")
NO_PERMISSION = Text("no permission", "нет прав доступа")
NO_FILE = Text("There is no file or folder {path}.", "Нет файла или папки {path}.")
NEWER_FORMAT = Text(
    "{path} is from a newer Epura (format {found}, not {known}). Update Epura; the file is unchanged.",
    "Файл {path} — от более новой Epura (формат {found}, а не {known}). Обновите её; файл не изменён.",
)
NOT_AN_ATTEMPT = Text(
    "{path} is not an Epura attempt, or its first line is damaged. The file is unchanged.",
    "Файл {path} — не решение Epura, либо его первая строка повреждена. Файл не изменён.",
)
DAMAGED_LINES = Text(
    "Skipped a cut-off or damaged line of the saved attempt (line {lines}); the rest is restored.",
    "В сохранённом решении пропущена оборванная или повреждённая строка ({lines}); остальное восстановлено.",
)
BAD_SETTINGS = Text(
    "Cannot read the settings in {path}: {cause}. Defaults are in use until you mend or delete the file.",
    "Не удаётся прочитать настройки в {path}: {cause}. Исправьте или удалите файл; пока действуют стандартные.",
)
BAD_SETTING = Text(
    "{path}: the setting “{key}” is ignored; it takes {allowed}.",
    "{path}: настройка «{key}» пропущена; допустимо: {allowed}.",
)
UNKNOWN_SETTING = Text(
    "{path}: there is no setting “{key}”. Did you mean “{nearest}”?",
    "{path}: настройки «{key}» нет. Может быть, «{nearest}»?",
)
RANGE = Text("a number from {low} to {high}", "число от {low} до {high}")
TABLE_OF_TEXTS = Text("a table of texts", "таблица текстовых значений")
BAD_PROFILE = Text(
    "A profile's name has up to 40 letters, digits, spaces, dots or hyphens, and starts with a letter or digit.",
    "Имя профиля — до 40 букв, цифр, пробелов, точек и дефисов; начинается с буквы или цифры.",
)
OUTSIDE_FOLDER = Text(
    "On this computer you can use only files in your own folder.",
    "На этом компьютере доступны только файлы в вашей собственной папке.",
)
KEPT_BY_APP = Text(
    "Epura keeps your attempts and settings there. Choose another name.",
    "Там Epura хранит ваши решения и настройки. Выберите другое имя.",
)
BAD_PATH = Text("That is not a file name.", "Это не имя файла.")
SETTINGS_KEPT = Text(
    "Not saved, so as not to overwrite your file. {cause}",
    "Не сохранено, чтобы не затереть ваш файл. {cause}",
)
BAD_PROBLEM = Text(
    "The problem kept in {path} cannot be solved: {cause}",
    "Задачу из файла {path} не удаётся решить: {cause}",
)
