"""Texts of the catalogue, theory, questions, practice and progress."""

from lessons.text import Text

CATALOGUE = Text("Learn", "Учиться")
WHICH_PROBLEM = Text("Check my step: which problem?", "Проверить шаг: в какой задаче?")
ENTER_OWN = Text("Enter my own problem", "Ввести свою задачу")
ENTER_OWN_ABOUT = Text(
    "Draw the scheme from your assignment in the editor, then check your solution against it.",
    "Введите схему из своего задания в редакторе, затем проверьте по ней своё решение.",
)
RECENT = Text("Recent", "Недавние")
TOPICS = Text("Topics", "Темы")
TOPIC_ABOUT = Text(
    "Enter opens the topic: theory, problems, practice and review questions. Typing searches all problems.",
    "Enter открывает тему: теория, задачи, тренировка и вопросы. Начните печатать, чтобы искать по всем задачам.",
)
SOLVED_OF = Text("solved {solved} of {total}", "решено {solved} из {total}")
TEACHERS = Text("From the teacher", "От преподавателя")
MINE = Text("My problems", "Мои задачи")
STUDY = Text("Study", "Изучение")
EXAMPLES = Text("Worked examples", "Разобранные примеры")
PROBLEMS = Text("Problems", "Задачи")
SCHEMES = Text("Schemes for variant tables", "Схемы к таблицам вариантов")
LEVEL_NAMES = (Text("easy", "простая"), Text("medium", "средняя"), Text("hard", "сложная"))
UNREADABLE_FILE = Text("has a fault", "с ошибкой")

THEORY = Text("Theory", "Теория")
THEORY_OF = Text("Theory: {topic}", "Теория: {topic}")
THEORY_ABOUT = Text("A short page: the method and the sign rules.", "Коротко: метод и правила знаков.")
CONTENTS = Text("Contents", "Разделы")
TO_EXAMPLE = Text("Solve a worked example", "Решить разобранный пример")
EXAMPLE_SHORT = Text("Example", "К примеру")

QUESTIONS = Text("Review questions", "Вопросы для повторения")
QUESTIONS_OF = Text("Questions: {topic}", "Вопросы: {topic}")
QUESTIONS_ABOUT = Text("On the ideas, with every reply explained.", "На понимание; каждый ответ объясняется.")
QUESTIONS_SCORE = Text("right: {right} of {total}", "верно: {right} из {total}")
RIGHT = Text("Right.", "Верно.")
NOT_RIGHT = Text("No.", "Нет.")
REPLY = Text("Reply", "Ответить")
NEXT = Text("Next", "Дальше")
QUESTIONS_RESULT = Text(
    "Right at the first try: {right} of {total}. Those you missed will come first next time.",
    "С первой попытки верно: {right} из {total}. Вопросы с ошибками в следующий раз будут первыми.",
)
QUESTIONS_PERFECT = Text("All {total} right at the first try.", "Все ответы верны с первой попытки: {total}.")

PRACTICE = Text("Practice", "Тренировка")
PRACTICE_ABOUT = Text(
    "A new problem with round numbers every time.", "Каждый раз новая задача с круглыми числами."
)
LEVEL = Text("Level {level}: {name} problem", "Уровень {level}: {name} задача")
LEVEL_PASSED = Text("level {level} passed", "пройден уровень {level}")
SUGGESTED = Text("suggested", "советуем")

NO_ATTEMPTS = Text(
    "Nothing is started yet. Pick a problem under Learn or Practise: every answer is saved as you give it.",
    "Начатых задач пока нет. Выберите задачу в разделе «Учиться» или «Тренироваться»: ответы сохраняются сами.",
)
UNFINISHED = Text("Started", "Начатые")
CHECK_MODE = Text("checking", "проверка")
FINISHED = Text("Finished", "Решённые")
NOT_OPENED = Text("Cannot be opened", "Не открываются")
FILE = Text("File: {path}", "Файл: {path}")

WHAT_NEXT = Text("What next", "Что дальше")
FINISH = Text("Finish “{title}”", "Дорешать: «{title}»")
READ_THEORY = Text("Read the theory: {topic}", "Прочитать теорию: {topic}")
SOLVE_EXAMPLE = Text("Solve a worked example: {topic}", "Решить разобранный пример: {topic}")
PRACTISE_LEVEL = Text("Practise at level {level}: {topic}", "Тренировка, уровень {level}: {topic}")
ANSWER_QUESTIONS = Text("Answer the review questions: {topic}", "Ответить на вопросы: {topic}")
RECURRING = Text("Recurring mistakes", "Повторяющиеся ошибки")
TOPIC_TOTALS = Text("problems solved: {solved}", "решено задач: {solved}")
QUESTION_TOTALS = Text("questions right: {right} of {total}", "верных ответов на вопросы: {right} из {total}")
OUTCOME_COLUMNS = (
    Text("first time", "сразу"),
    Text("errors", "ошибки"),
    Text("hinted", "подсказки"),
    Text("revealed", "показано"),
)
MASTERY_RULE = Text(
    "★ mastered: the last {streak} or more steps, in at least two problems, were right first time. "
    "The walk then asks for the result and leaves out that skill's small steps, until a result is wrong.",
    "★ навык освоен: не меньше {streak} последних шагов, хотя бы в двух задачах, верны сразу. "
    "Тогда мелкие шаги этого навыка пропускаются и спрашивается только результат — пока он верен.",
)
NO_PROGRESS = Text(
    "Solve a few steps, and your skills will show here.",
    "Решите несколько шагов — и здесь появятся ваши навыки.",
)

OTHER_TABLE = Text("Another table", "Другая таблица")
BASIS = Text("Source and basis", "Источник и достоверность")
BASIS_SHORT = Text("Source", "Источник")
SCROLL_RIGHT = Text("More columns", "Ещё столбцы")
SCROLL_LEFT = Text("Earlier columns", "Предыдущие столбцы")
