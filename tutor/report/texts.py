"""What the note says besides the worksheet's own texts."""

from lessons.text import Text

NOTE = Text("Calculation note", "Расчётно-пояснительная записка")
DISCIPLINE = Text("Course: {name}", "по дисциплине «{name}»")
DEFAULT_DISCIPLINE = Text("Strength of materials", "Сопротивление материалов")
STUDENT = Text("Student:", "Выполнил(а):")
GROUP = Text("Group:", "Группа:")
TEACHER = Text("Teacher:", "Проверил(а):")
ABSTRACT = Text("Abstract", "Реферат")
COUNTS = Text(
    "Pages: {pages}; figures: {figures}; numbered formulas: {formulas}; references: {sources}.",
    "Записка: {pages} с., {figures} рис., {formulas} форм., {sources} источн.",
)
SOLVED = Text("The note solves: {titles}.", "В записке решено: {titles}.")
CONTENTS = Text("Contents", "Содержание")
REFERENCES = Text("References", "Список использованных источников")
FIGURE = Text("Figure", "Рисунок")
SEE_FIGURE = Text("See Figure {first}.", "См. рисунок {first}.")
SEE_FIGURES = Text("See Figures {first}–{last}.", "См. рисунки {first}–{last}.")
TASK = Text("Task", "Задание")
GIVEN = Text("Given: ", "Исходные данные: ")
CONCLUSION = Text("Conclusion", "Вывод")
TAKEN = Text("Taken: ", "Принимаем: ")
ANSWER = Text("Answer: ", "Ответ: ")
ORIGIN = Text("{variable} is measured {origin}", "{variable} отсчитываем {origin}")
REVEALED = Text("(answer revealed)", "(ответ открыт в подсказке)")
ABOUT_ATTEMPT = Text("How it was solved", "Сведения о решении")
NONE_REVEALED = Text(
    "Solved step by step in Epura. No answer was revealed.",
    "Задача решалась по шагам в программе Epura. Ни один ответ не был открыт в подсказке.",
)
SOME_REVEALED = Text(
    "Solved step by step in Epura. The answers of these steps were revealed: ",
    "Задача решалась по шагам в программе Epura. В подсказке открыты ответы шагов: ",
)
UNFINISHED = Text(
    "The solution is not finished: {done} of {total} steps are done.",
    "Решение не закончено: выполнено шагов — {done} из {total}.",
)

NEEDS_EXTRA = Text(
    'The PDF note needs Typst. Install it with: {python} -m pip install "epura[report]"',
    'Для записки в PDF нужен Typst. Установите его: {python} -m pip install "epura[report]"',
)
EXISTS = Text("{path} already exists.", "Файл {path} уже существует.")
IS_FOLDER = Text("{path} is a folder; give a file's name.", "{path} — это папка; укажите имя файла.")
NOT_TYPESET = Text("The note could not be typeset: {cause}", "Не удалось сверстать записку: {cause}")

NO_NAME = Text("Give the name of the file to write.", "Укажите имя файла для записки.")
WRITTEN = Text("The note is saved as {path}", "Записка сохранена: {path}")

OUTPUT_HELP = Text("the file to write", "файл, в который записать")
ABSTRACT_HELP = Text(
    "add an abstract with counts and keywords", "добавить реферат с объёмом и ключевыми словами"
)
DIGITS_HELP = Text(
    "significant digits; otherwise the saved setting", "число значащих цифр; иначе — из настроек"
)
REPLACE = Text("{path} already exists. Replace it?", "Файл {path} уже существует. Заменить?")

# A question tells the student what to do; a Russian note says what "we" do.
WE_FORMS = {
    **{"вы": "мы", "будете": "будем", "поместите": "поместим", "расположите": "расположим"},
    **{"вырежьте": "вырежем", "доведите": "доведём", "проведите": "проведём", "измерьте": "измерим"},
    **{"найдите": "найдём", "запишите": "запишем", "определите": "определим", "вычислите": "вычислим"},
    **{"выберите": "выберем", "подберите": "подберём", "примите": "примем", "назначьте": "назначим"},
    **{"перечислите": "перечислим", "округлите": "округлим", "проверьте": "проверим", "укажите": "укажем"},
    **{"составьте": "составим", "выпишите": "выпишем", "возьмите": "возьмём", "выразите": "выразим"},
    **{"переведите": "переведём", "перемножьте": "перемножим", "сложите": "сложим", "решите": "решим"},
    **{"уточните": "уточним", "задайте": "зададим", "задайтесь": "зададимся", "оцените": "оценим"},
    **{"сравните": "сравним", "приложите": "приложим", "отбросьте": "отбросим", "назовите": "назовём"},
    **{
        "пересчитайте": "пересчитаем",
        "разложите": "разложим",
        "считайте": "считаем",
        "постройте": "построим",
    },
}
TYPING_WORDS = (
    *("введите", "через «;»", "например", "или сразу", "можно и ", "можно с ", "можно оставить"),
    *("type ", "enter ", "separated by", "as in:", "such as", "e.g.", "or give", "or keep", "keep "),
)
"""A clause that begins with one of these only says how to answer; it and what follows it are left out."""
