from lessons.text import Text

VARIANT = Text("Variant", "Вариант")
TABLE = Text("Variant table", "Таблица вариантов")
OWN_TABLE = Text("My teacher's table (CSV)…", "Таблица преподавателя (CSV)…")
TYPE_PATH = Text("The path of the table, saved as CSV:", "Путь к таблице, сохранённой как CSV:")
BY_CIPHER = Text("By my cipher…", "По шифру…")
AS_IT_STANDS = Text("Keep the scheme's own numbers", "Оставить числа этой схемы")
TYPE_NUMBER = Text("Type the number of your variant.", "Наберите номер своего варианта.")
TYPE_NUMBER_OR_CIPHER = Text(
    "Type the number of your variant, or your cipher.", "Наберите номер своего варианта или шифр."
)
THIS_CIPHER = Text("Cipher {cipher}", "Шифр {cipher}")
SCHEMES_ARE_OURS = Text(
    "The numbers are the course's, but the schemes are ours: the printed drawings are lost. "
    "If your sheet shows another scheme, enter it under My own problem and take the numbers there (F4).",
    "Числа взяты из методички, а схемы составлены нами: её рисунки утрачены. "
    "Если в вашем задании другая схема, введите её в разделе «Своя задача» и возьмите числа там (F4).",
)
TYPE_CIPHER = Text(
    "The {count} digits of your cipher. Each picks the row for one group: {groups}. "
    "Check that your sheet groups the columns in the same way.",
    "Цифры шифра (их {count}). Каждая задаёт строку для своей группы: {groups}. "
    "Проверьте, так ли сгруппированы столбцы в вашем задании.",
)
