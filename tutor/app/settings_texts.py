from lessons.text import Text

SCREEN = Text("Screen", "Экран")
LANGUAGE = Text("Language / Язык", "Язык / Language")
LANGUAGES = {"en": Text("English", "English"), "ru": Text("Русский", "Русский")}
AUTOMATIC = Text("automatic", "автоматически")
LANGUAGE_ABOUT = Text(
    "Answers and units are read in both languages, whichever is set.",
    "Ответы и единицы понимаются на обоих языках, какой бы ни был выбран.",
)
GLYPHS = Text("Drawing characters", "Символы для рисунков")
GLYPHS_ABOUT = Text(
    "If you see empty boxes or question marks in place of arrows and curves, take ASCII.",
    "Если вместо стрелок и кривых видны квадратики или знаки вопроса, выберите ASCII.",
)
GLYPH_SETS = {
    "blocks": Text("blocks", "блоки"),
    "braille": Text("braille dots", "точки Брайля"),
    "ascii": Text("ASCII", "ASCII"),
}
GLYPH_SAMPLES = {"blocks": "▄▄▀▀▀▀▄▄", "braille": "⡠⠔⠊⠉⠉⠑⠢⢄", "ascii": "__----__"}
DIGITS = Text("Significant digits", "Значащих цифр")
DIGITS_ABOUT = Text(
    "How results are shown in lists, summaries and the note. It does not affect checking.",
    "Как показывать результаты в списках, итогах и записке. На проверку не влияет.",
)
CHECKING = Text("Checking", "Проверка")
TOLERANCE = Text("Tolerance", "Допуск")
TOLERANCE_ABOUT = Text(
    "How far a right answer may be from the exact one, in per cent. An attempt's file records it.",
    "На сколько процентов верный ответ может отличаться от точного. Допуск записывается в файл решения.",
)
TYPE_NUMBER = Text("Type {allowed}.", "Введите {allowed}.")
FADING = Text("Skip the small steps of mastered skills", "Пропускать мелкие шаги освоенных навыков")
FADING_ABOUT = Text(
    "The walk then asks for the result alone; a wrong result opens the small steps again.",
    "Тогда спрашивается сразу результат; при ошибке мелкие шаги открываются снова.",
)
NOTATION = Text("Notation of your course", "Обозначения вашего курса")
NOTATION_ABOUT = Text(
    "Set it as your lecturer writes it. A problem that states its own notation keeps it.",
    "Выберите так, как пишет ваш лектор. Если в задаче заданы свои обозначения, действуют они.",
)
TITLE_PAGE = Text("For the note's title page", "Для титульного листа записки")
DETAILS_ABOUT = Text(
    "Printed on the title page, and saved in the attempts that you start from now on.",
    "Печатается на титульном листе и сохраняется в новых файлах решений.",
)
DETAILS = {
    "name": Text("Your name", "Фамилия, имя, отчество"),
    "group": Text("Group", "Группа"),
    "institution": Text("Institution", "Учебное заведение"),
    "department": Text("Department", "Кафедра"),
    "discipline": Text("Subject", "Дисциплина"),
    "teacher": Text("Teacher", "Преподаватель"),
    "city": Text("City", "Город"),
}
CHANGE = Text("Change", "Изменить")

PROFILE = Text("Profile", "Профиль")
PROFILE_ABOUT = Text(
    "Each profile has its own attempts and settings. Folder: {folder}",
    "У каждого профиля свои решения и настройки. Папка: {folder}",
)
NO_PROFILE = Text("none", "без профиля")
NEW_PROFILE = Text("New profile…", "Новый профиль…")
WHO = Text("Who is working?", "Кто работает?")
TYPE_NAME = Text(
    "Type your surname and group, the same way every time: your work is kept under that name.",
    "Введите фамилию и группу, каждый раз одинаково: под этим именем хранится ваша работа.",
)
CREATE = Text("Start the new profile “{name}”", "Создать новый профиль «{name}»")
RETYPE = Text("Type the name again", "Ввести имя заново")
UNKNOWN_PROFILE = Text("No work is kept under that name yet.", "Под таким именем ещё ничего не сохранено.")
SIGN_IN = Text("Go on", "Войти")
OTHER_LANGUAGE = Text("Русский", "English")
