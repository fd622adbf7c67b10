from lessons.text import Text

VARIANT = Text("variant {variant}", "вариант {variant}")
CIPHER = Text("cipher {cipher}", "шифр {cipher}")
SCHEME = Text("scheme {scheme}:", "схема {scheme}:")
NUMBERS_FROM = Text("Numbers: table “{table}”, {variant}.", "Данные: таблица «{table}», {variant}.")
PRINTED_SCHEME = Text(
    "The table assigns printed scheme {scheme}: compare it with this one.",
    "По таблице вам задана схема {scheme}: сравните её с этой.",
)
LEFTOVERS = Text(
    "Columns not used: {columns}. Givens not taken from the table: {givens}.",
    "Не использованы столбцы: {columns}. Не из таблицы взяты величины: {givens}.",
)

NO_TABLE = Text(
    "This problem names no variant table. Take a scheme that does, or name a table with --table.",
    "У этой задачи нет таблицы вариантов. Возьмите схему с таблицей или укажите таблицу через --table.",
)
NO_SUCH_TABLE = Text(
    "There is no file or variant table “{table}”; the nearest table is {nearest}.",
    "Нет файла или таблицы вариантов «{table}»; ближайшая таблица — {nearest}.",
)
VARIANT_OR_CIPHER = Text("Give either a variant or a cipher.", "Укажите либо вариант, либо шифр.")
NO_SUCH_VARIANT = Text(
    "The table has no variant “{variant}”; it has {known}.",
    "В таблице нет варианта «{variant}»; есть {known}.",
)
NO_CIPHER = Text(
    "This table is not divided into cipher groups: give the number of a variant.",
    "Эта таблица не разбита на группы для шифра: укажите номер варианта.",
)
BAD_CIPHER = Text(
    "“{cipher}” is not a cipher for this table, which takes {count} digits.",
    "«{cipher}» — не шифр для этой таблицы: число цифр в нём должно быть {count}.",
)
NO_SUCH_COLUMN = Text(
    "The table has no column “{column}”; the nearest is {nearest}.",
    "В таблице нет столбца «{column}»; ближайший — {nearest}.",
)
NO_SUCH_KEY = Text("The problem has no key {key}.", "В задаче нет ключа {key}.")
INCOMPLETE = Text(
    "This scheme needs {names}, which {variant} does not give. Variants that fit it: {complete}.",
    "Этой схеме нужно {names}, а {variant} этого не задаёт. Ей подходят варианты: {complete}.",
)
LACKING = Text(
    "This problem needs {names}, which {variant} does not give.",
    "Этой задаче нужно {names}, а {variant} этого не задаёт.",
)
NOTHING_FILLED = Text(
    "No column is named like a given. Columns: {columns}. Givens: {givens}.",
    "Ни один столбец не назван как величина из [given]. Столбцы: {columns}. Величины: {givens}.",
)
FAULTY_CELL = Text("{variant}, column {name}: {cause}", "{variant}, столбец {name}: {cause}")
DOUBTFUL_CELL = Text(
    "Column {column}: “{cell}” may be a date, a range or thousands. Write a plain number such as 1.5 or 1500.",
    "Столбец {column}: «{cell}» похоже на дату, диапазон или тысячи. Запишите просто число: 1.5 или 1500.",
)

NOT_A_TABLE = Text(
    "No table found. Save it as CSV, with a line of column names above the rows of numbers.",
    "Таблица не найдена. Сохраните её как CSV: строка с названиями столбцов, под ней строки чисел.",
)
TABLE_TOO_LARGE = Text(
    "More than {rows} rows or {columns} columns.", "Больше {rows} строк или {columns} столбцов."
)
COLUMN_TWICE = Text("Two columns are named {column}.", "Два столбца названы {column}.")
VARIANT_TWICE = Text("Variant {variant} has two rows.", "Вариант {variant} встречается дважды.")
ROW_UNNAMED = Text("A row has no variant number.", "У одной из строк нет номера варианта.")
ROW_TOO_LONG = Text(
    "Variant {variant} has more cells than there are columns. With decimal commas, separate cells by semicolons.",
    "В варианте {variant} ячеек больше, чем столбцов. При десятичных запятых разделяйте ячейки точкой с запятой.",
)
