"""Texts of the home screen and of what every screen shares."""

from lessons.text import Text

NAME = Text("Epura", "Эпюра")
TAGLINE = Text("strength of materials, checked step by step", "сопромат с проверкой каждого шага")
NO_TERMINAL = Text(
    "The app needs an interactive terminal (over SSH, use ssh -t). Without one, use epura list, solve or check.",
    "Приложению нужен интерактивный терминал (по SSH — ssh -t). Без него работают epura list, solve и check.",
)
TOO_SMALL = Text(
    "The window is {size}; Epura needs {needed}. Enlarge it or make the font smaller. Ctrl+Q quits.",
    "Размер окна {size}, а нужно {needed}. Увеличьте окно или уменьшите шрифт. Ctrl+Q — выход.",
)
NOT_UTF8 = Text(
    "Switch the terminal to UTF-8 (PuTTY: Window > Translation).",
    "UTF-8! Переключите терминал на UTF-8 (PuTTY: Window > Translation).",
)
CRASHED = Text(
    "Epura stopped on a fault of its own: {error}. Your answers are saved. Please report it with {path}.",
    "Epura остановилась из-за своей ошибки: {error}. Ответы сохранены. Сообщите о ней, приложив {path}.",
)
LOSE_ANSWERS = Text(
    "If you quit now, the answers that are not saved will be lost. Quit?",
    "Если выйти сейчас, несохранённые ответы пропадут. Выйти?",
)
MENU = Text("Menu", "Меню")
BACK = Text("Back", "Назад")
QUIT = Text("Quit", "Выход")
YES = Text("Yes", "Да")
NO = Text("No", "Нет")
OPEN = Text("Open", "Открыть")
SEARCH = Text("Search:", "Поиск:")
TYPE_TO_SEARCH = Text("just start typing", "просто начните печатать")
NOTHING_FOUND = Text("Nothing found.", "Ничего не найдено.")

CONTINUE = Text("Continue", "Продолжить")
CONTINUE_ABOUT = Text("go back to a problem you started", "вернуться к начатой задаче")
LEARN = Text("Learn", "Учиться")
LEARN_ABOUT = Text("theory, worked examples, the catalogue", "теория, разобранные примеры, каталог задач")
PRACTISE = Text("Practise", "Тренироваться")
PRACTISE_ABOUT = Text("endless new problems at your level", "новые задачи вашего уровня, без конца")
OWN = Text("My own problem", "Своя задача")
OWN_ABOUT = Text("enter the scheme from your assignment", "ввести схему из своего задания")
CHECK = Text("Check my step", "Проверить шаг")
CHECK_ABOUT = Text("find where your solution goes wrong", "найти, где в решении ошибка")
PROGRESS = Text("Progress", "Успехи")
PROGRESS_ABOUT = Text("skills, recurring mistakes, what next", "навыки, частые ошибки, что делать дальше")
SETTINGS = Text("Settings", "Настройки")
SETTINGS_ABOUT = Text("язык, notation, your details", "language, обозначения, ваши данные")
TABLES = Text("Reference tables", "Справочные таблицы")
TABLES_ABOUT = Text("rolled profiles, sizes, steels", "сортамент, ряды размеров, стали")
