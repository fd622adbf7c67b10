from lessons.text import Text

CSV_HELP = Text("print CSV instead of a table", "вывести CSV вместо таблицы")
OUTPUT_HELP = Text("write CSV to this file", "записать CSV в этот файл")
DIALECT_HELP = Text(
    "excel-ru (the default): semicolons and decimal commas; plain: commas and decimal points",
    "excel-ru (по умолчанию): точки с запятой и десятичные запятые; plain: запятые и десятичные точки",
)
NOT_A_FILE = Text(
    "{path} is not an ordinary file; name a file to write.", "{path} — не обычный файл; укажите имя файла."
)
WRITTEN = Text("The table is saved as {path}", "Таблица сохранена: {path}")

SOURCE_HELP = Text(
    "a scheme (a catalogue id or a file); with --practice, a kind such as beam",
    "схема (имя в каталоге или файл); вместе с --practice — тип задачи, например beam",
)
TABLE_HELP = Text(
    "your own variant table (CSV), or the name of a shipped one",
    "своя таблица вариантов (CSV) или имя встроенной",
)
VARIANTS_HELP = Text("only these variants: 1,2,7", "только эти варианты: 1,2,7")
CIPHERS_HELP = Text("the students' ciphers: 372915,104488", "шифры студентов: 372915,104488")
PRACTICE_HELP = Text("N practice problems instead of a table", "N тренировочных задач вместо таблицы")
LEVEL_HELP = Text("their level (default 2)", "их уровень (по умолчанию 2)")
SEED_HELP = Text("the number of the first of them (default 1)", "номер первой из них (по умолчанию 1)")
STEPS_HELP = Text(
    "the steps to list, such as R_A,M_max; or all", "какие шаги выводить, например R_A,M_max; или all"
)
PRACTICE_COUNT = Text(
    "--practice takes a number from 1 to {limit}.", "После --practice нужно число от 1 до {limit}."
)
BAD_SEED = Text("--seed takes a number from 0 to {limit}.", "После --seed нужно число от 0 до {limit}.")
PRACTICE_ALONE = Text(
    "--practice does not go with --table, --variant or --cipher.",
    "--practice нельзя сочетать с --table, --variant и --cipher.",
)
NEEDS_PRACTICE = Text(
    "--level and --seed go only with --practice N.",
    "--level и --seed действуют только вместе с --practice N.",
)
KIND_NEEDS_PRACTICE = Text(
    "{kind} is a kind of problem: add --practice N, or name one of its schemes (see epura list).",
    "{kind} — это тип задач: добавьте --practice N или укажите одну из его схем (см. epura list).",
)
NO_SUCH_STEP = Text(
    "No problem of this key has a step {name}; the nearest is {nearest}.",
    "Ни в одной из этих задач нет шага {name}; ближайший — {nearest}.",
)
SOLVING = Text("Solving", "Решение")
KEY_TITLE = Text("{title}: answers for table “{table}”", "{title}: ответы к таблице «{table}»")
PRACTICE_TITLE = Text(
    "{title}: answers to practice, level {level}", "{title}: ответы к упражнениям, уровень {level}"
)
VARIANT = Text("Variant", "Вариант")
PROBLEM = Text("Problem", "Задача")
REMARK = Text("Remark", "Примечание")

FOLDER_HELP = Text(
    "a folder of attempt files (.jsonl), searched with its subfolders",
    "папка с файлами попыток (.jsonl); вложенные папки тоже просматриваются",
)
SHOW_HELP = Text(
    "one table only: by student (the default for CSV), by attempt, or the commonest mistakes",
    "только одна таблица: по студентам (для CSV — по умолчанию), по попыткам или частые ошибки",
)
CANNOT_REPLAY = Text(
    "{path} is damaged and cannot be replayed ({cause}).",
    "Файл {path} повреждён, проверить его не удалось ({cause}).",
)
ATTEMPT_COUNT = Text("Attempts", "Задач")
NO_ATTEMPTS = Text("{path} holds no attempt files (.jsonl).", "В {path} нет файлов попыток (.jsonl).")
NONE_READABLE = Text("None of the files could be replayed.", "Ни один из файлов не удалось проверить.")
REPLAYING = Text("Replaying", "Проверка")
IN_FILE = Text("{path}: {cause}", "{path}: {cause}")
COPY_OF = Text("The same attempt as {path}; counted once.", "Та же попытка, что и {path}; учтена один раз.")
STUDENTS = Text("Students", "Студенты")
ATTEMPTS = Text("Attempts", "Попытки")
MISTAKES = Text("The commonest mistakes", "Самые частые ошибки")
STUDENT = Text("Student", "Студент")
GROUP = Text("Group", "Группа")
FINISHED = Text("Finished", "Решено")
STEPS = Text("Steps", "Шагов")
DONE = Text("Done", "Сделано")
HINTED = Text("Hinted", "Подск.")
REVEALED = Text("Revealed", "Показано")
WRONG = Text("Wrong", "Неверно")
FILE = Text("File", "Файл")
MISTAKE = Text("Mistake", "Ошибка")
CODE = Text("Code", "Код")
STUDENT_COUNT = Text("Students", "Студентов")
TIMES = Text("Times", "Раз")
STUDY_AID = Text(
    "Every answer was judged anew. This is a study aid, not a secure exam: a student can edit the files.",
    "Все ответы проверены заново. Это помощь в учёбе, а не защищённый экзамен: студент может править файлы.",
)
