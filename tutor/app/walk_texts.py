"""Texts of the walk, check-my-step and the pages that open from them."""

from lessons.text import Text

HINT = Text("Hint", "Подсказка")
NEXT_HINT = Text("Hint {level} of 4", "Подсказка {level} из 4")
SHOW_ANSWER = Text("Show the answer", "Показать ответ")
ANSWER_SHORT = Text("Answer", "Ответ")
THEORY = Text("Theory", "Теория")
FIGURES = Text("Figures", "Рисунки")
FIGURES_LONG = Text("All figures, full screen", "Все рисунки во весь экран")
STEPS = Text("Steps", "Шаги")
STEPS_LONG = Text("List of steps", "Список шагов")
TASK = Text("Task", "Дано")
TASK_LONG = Text("The task, givens and results so far", "Условие, данные и найденные величины")
TABLES = Text("Tables", "Таблицы")
PREVIOUS = Text("Previous step", "Предыдущий шаг")
NEXT = Text("Next step", "Следующий шаг")
FIRST_OPEN = Text("First open step", "Первый нерешённый шаг")
SKIP = Text("Skip to the result", "Сразу к результату")
IN_FULL = Text("This step's messages in full", "Сообщения этого шага целиком")
SUMMARY = Text("Summary", "Итоги")
AGAIN = Text("Start this problem again", "Решить задачу заново")
AGAIN_SURE = Text(
    "Start from the first step? This attempt stays under Continue.",
    "Начать с первого шага? Нынешнее решение останется в разделе «Продолжить».",
)
TO_CHECK = Text("Check my own solution of it", "Проверить своё решение этой задачи")
TO_WALK = Text("Solve it step by step", "Решать по шагам")
EDIT = Text("Change the problem in the editor", "Изменить задачу в редакторе")
HELP = Text("How to type answers", "Как вводить ответы")
HOME = Text("Home screen", "На главный экран")

READ_AS = Text("read as", "читается как")
AT_COLUMN = Text("column {column}: {cause}", "позиция {column}: {cause}")
TIP_FIRST = Text(
    "type the answer and press Enter; F1 shows how", "введите ответ и нажмите Enter; F1 — как вводить"
)
TIP_SKIP = Text("F8 skips to {symbol}", "F8 — сразу к {symbol}")
TIP_MOVE = Text("↑ ↓ other steps", "↑ ↓ — другие шаги")
TIP_OPTIONS = Text("↑ ↓ and Enter, or type the answer", "↑ ↓ и Enter либо введите ответ")
TIP_NUMBERED = Text("↑ ↓ and Enter, or type the number", "↑ ↓ и Enter либо введите номер")
TIP_TABLES = Text("F7 opens the table", "F7 — открыть таблицу")
TIP_DONE = Text(
    "Enter goes on; a new answer replaces this one", "Enter — дальше; новый ответ заменит прежний"
)
TIP_ROUGH = Text(
    "type more digits, or Enter to go on as it is", "введите точнее или Enter — оставить как есть"
)
TIP_MEND = Text("type a new answer, or ← to mend this one", "введите новый ответ или ← — исправить этот")
TIP_HINT = Text("F2 gives a hint", "F2 — подсказка")
SAME_AGAIN = Text(
    "That line is checked already: change it or type a new one.",
    "Эта строка уже проверена: исправьте её или введите новую.",
)
TIP_AGAIN = Text("the menu can start it again", "решить заново — в меню")
TIP_FULL = Text("F10 shows the whole message", "F10 — сообщение целиком")
WHOLE_TASK = Text("(F6: the whole task)", "(F6 — условие целиком)")
DATA = Text("Given: {values}", "Дано: {values}")
ERRATUM_AHEAD = Text(
    "If you compare with the printed solution: it has a slip at this step.",
    "Если сверяетесь с напечатанным решением: на этом шаге в нём ошибка.",
)
MORE_OPTIONS = Text(" … {count} in all; ↑ ↓ scroll", " … всего {count}; ↑ ↓ — листать")
FOLDED = Text(
    "You have mastered the small steps here: give the result (PgUp opens them).",
    "Промежуточные шаги вы освоили: введите сразу результат (PgUp откроет их).",
)
REOPENED = Text("Let us take it in small steps.", "Разберём по шагам.")
REJUDGED = Text(
    "After this change, look again at: {steps}.", "После этого изменения нужно пересмотреть: {steps}."
)
CHECK_EARLIER = Text(
    "To find the slip, check the steps before it: {steps}.",
    "Чтобы найти ошибку, проверьте предыдущие шаги: {steps}.",
)
AFTER_CHOICE = Text("steps that depend on what you choose", "шаги, которые зависят от вашего выбора")
ASKED_FIRST = Text("That step depends on this one.", "Тот шаг зависит от этого.")
NOTE_SHORT = Text("PDF note", "Записка в PDF")
BY_RESULT = Text("closed by the result", "закрыт результатом")
OPTIONAL = Text("optional", "по желанию")
ALL_DONE = Text("The problem is solved. Enter opens the summary.", "Задача решена. Enter — итоги.")
STARTED_ANEW = Text("{cause} A new attempt is started.", "{cause} Начато новое решение.")
KEPT_IN_MEMORY = Text(
    "Your answers stay in memory and are saved with the next one that can be.",
    "Ответы остаются в памяти и запишутся, как только это станет возможно.",
)

CHECK_PROMPT = Text(
    "Type a step and your answer, as in {example} = …, or a word to find the step, or paste a whole sheet.",
    "Введите шаг и свой ответ, например {example} = …, или слово для поиска шага, или вставьте всё решение.",
)
CHECK_STATUS = Text("check my step", "проверка шага")
MATCHES = Text("Enter picks among: {steps}", "Enter — выбрать из: {steps}")
TIP_LIST = Text("Enter lists the steps", "Enter — список шагов")
TIP_OTHER = Text("the answer alone, or another step = answer", "только ответ либо другой шаг = ответ")
SHEET = Text("Check a whole sheet", "Проверить всё решение")
TIP_SHEET = Text("F8 checks a whole sheet", "F8 — всё решение сразу")
SHEET_PROMPT = Text(
    "Type or paste your solution, a line for each step: step = answer. Then press F8.",
    "Введите или вставьте решение, по строке на шаг: шаг = ответ. Затем нажмите F8.",
)
CHECK = Text("Check", "Проверить")
FROM_FILE = Text("From a file", "Из файла")
FILE_NAME = Text("The name of the text file with your sheet:", "Имя текстового файла с решением:")
EMPTY_SHEET = Text("No line has the form step = answer.", "Нет ни одной строки вида «шаг = ответ».")
LONG_SHEET = Text("A sheet has at most {limit} lines.", "В решении может быть не больше {limit} строк.")
FIRST_MISTAKE = Text(
    "The first real mistake is in line {line}: {text}", "Первая настоящая ошибка — в строке {line}: {text}"
)
ONLY_FOLLOW = Text(
    "Lines that only follow from an earlier mistake: {lines}.",
    "Строки, где только перенесена прежняя ошибка: {lines}.",
)
OTHER_MISTAKES = Text("Lines with further mistakes: {lines}.", "Строки с другими ошибками: {lines}.")
NOT_READ = Text("Lines that could not be checked: {lines}.", "Строки, которые не удалось проверить: {lines}.")
NO_MISTAKE = Text("No mistake found.", "Ошибок не найдено.")
TO_MISTAKE = Text("Work on the first mistake", "Разобрать первую ошибку")
STATE_CHOICE = Text("State the missing choice", "Указать недостающий выбор")
EDIT_SHEET = Text("Edit the sheet", "Исправить текст")

STATEMENT = Text("Task", "Задание")
GIVENS = Text("Given", "Дано")
FOUND = Text("Found so far", "Уже найдено")
PREVIOUS_FIGURE = Text("Previous", "Предыдущий")
NEXT_FIGURE = Text("Next", "Следующий")
SOLVED = Text("Solved: {title}", "Решено: {title}")
CONCLUSIONS = Text("Answer", "Ответ")
HOW_IT_WENT = Text("How it went", "Как прошло")
OUTCOME_LINES = (
    Text("right first time: {count}", "верно сразу: {count}"),
    Text("after a mistake: {count}", "после ошибки: {count}"),
    Text("with a hint: {count}", "с подсказкой: {count}"),
    Text("shown: {count}", "ответ показан: {count}"),
)
STILL_OPEN = Text("Steps still open: {count}.", "Осталось шагов: {count}.")
RESULTS = Text("Results", "Результаты")
SAVED_IN = Text("This attempt is kept in {path}", "Решение хранится в файле {path}")

HELP_PARAGRAPHS = (
    Text(
        "Numbers: 2.5 or 2,5; −12; 2e5 or 2*10^5; 73/20; 40°30'. Three significant digits are enough. "
        "You may type the arithmetic instead of doing it: (15*12 - 10)/10.",
        "Числа: 2,5 или 2.5; −12; 2e5 или 2*10^5; 73/20; 40°30'. Достаточно трёх значащих цифр. "
        "Можно не считать, а ввести выражение: (15*12 - 10)/10.",
    ),
    Text(
        "Units: with none, the question's unit is meant. Any other is converted: 73 kN, 73000 N, 833 cm3.",
        "Единицы: без них берётся единица из вопроса. Другие пересчитываются: 73 кН, 73000 Н, 833 см3.",
    ),
    Text(
        "Expressions and equations: in numbers or in the problem's symbols, in any form: 73x - 10x^2, "
        "R_B*10 - 730 = 0. Greek letters go by name (sigma, phi, pi); sqrt, sin, cos and tg work. "
        "The line under the input shows how it is read, and a line that cannot be read costs nothing.",
        "Выражения и уравнения — в числах или в обозначениях задачи, в любой форме: 73x - 10x^2, "
        "R_B*10 - 730 = 0. Греческие буквы пишутся словом (sigma, phi, pi); есть sqrt, sin, cos, tg. "
        "Под строкой ввода видно, как она прочитана; непрочитанный ответ ошибкой не считается.",
    ),
    Text(
        "Another step: type its name and the answer, as in R_B = 73. A right result closes its small steps.",
        "Другой шаг: введите его имя и ответ, например R_B = 73. Верный результат закрывает свои мелкие шаги.",
    ),
    Text(
        "Marks: ✓ right; ≈ right but rounded too hard; → follows from an earlier mistake; ✗ wrong; "
        "? not read; ! shown by the last hint.",
        "Отметки: ✓ верно; ≈ верно, но округлено грубо; → перенесена прежняя ошибка; ✗ неверно; "
        "? не прочитано; ! ответ показан подсказкой.",
    ),
    Text(
        "Keys: ↑ ↓ move between steps; F2 gives a hint, and the fourth hint is the answer; F9 or Tab "
        "opens the menu with every action; Esc goes back; Ctrl+Q quits. Every answer is saved at once.",
        "Клавиши: ↑ ↓ — по шагам; F2 — подсказка, четвёртая подсказка — сам ответ; F9 или Tab — меню "
        "со всеми действиями; Esc — назад; Ctrl+Q — выход. Каждый ответ сразу сохраняется.",
    ),
)
NO_HINT = Text("This step is answered already.", "На этот шаг ответ уже есть.")
PICK_STEP = Text("Pick a step first: F5 lists them.", "Сначала выберите шаг: список — по F5.")
NO_FIGURES = Text("This problem has no figures.", "В этой задаче нет рисунков.")
ERRATA = Text("Slips in the printed solution", "Ошибки в напечатанном решении")
CLOSE = Text("Close the problem", "Закрыть задачу")
