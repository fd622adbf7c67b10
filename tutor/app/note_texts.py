from lessons.text import Text

MENU_ENTRY = Text("Write the note as a PDF", "Оформить записку в PDF")
TITLE = Text("Calculation note", "Расчётная записка")
WRITE = Text("Save it", "Сохранить")
PROBLEMS = Text("problems: {count}", "задач: {count}")
ABSTRACT = Text("Abstract", "Реферат")
ADD = Text("Add another of my problems", "Добавить ещё одну мою задачу")
UNFINISHED = Text(
    "The solution is not finished: the note will hold only the steps that are done.",
    "Решение не закончено: в записку войдут только выполненные шаги.",
)
NO_DETAILS = Text(
    "Your name and group for the title page are kept in Settings.",
    "Имя и группу для титульного листа можно указать в настройках.",
)
FILE_NAME = Text("The file's name:", "Имя файла:")
WRITING = Text("Typesetting the note…", "Идёт вёрстка записки…")
