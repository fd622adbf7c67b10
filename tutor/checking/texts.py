from lessons.text import Text

CORRECT = Text("Right.", "Верно.")
REVEALED = Text("The answer was shown.", "Ответ показан.")
ROUGH = Text(
    "Right, but rounded too far: give at least three significant digits.",
    "Верно, но округлено слишком грубо: нужны хотя бы три значащие цифры.",
)
FOLLOWS = Text(
    "The method is right, but it rests on the wrong {step}: mend that first.",
    "Ход верный, но он опирается на ошибку в {step}: исправьте сначала её.",
)
UNDIAGNOSED = Text("Not right, and I cannot tell why.", "Неверно; причину определить не удалось.")
NOT_ZERO = Text("Not right: it is not zero.", "Неверно: здесь не ноль.")
SAYS_NOTHING = Text(
    "This is not that equation: write out its terms, with the unknowns.",
    "Это не то уравнение: выпишите его слагаемые вместе с неизвестными.",
)
SLIP_EARLIER = Text(
    "This would follow from a slip in {step}, so check that first. {cause}",
    "Так вышло бы при ошибке в {step}: проверьте сначала этот шаг. {cause}",
)
LOOK_AT = Text("Not right: look at {source}.", "Неверно: посмотрите на {source}.")
ONE_OF_SOURCES = Text("{title}. It is in one of these: {sources}.", "{title}. Ошибка в одном из: {sources}.")
WITH_SHORTCUT = Text("With the shortcut {names}.", "С учётом приближения {names}.")
ORIGIN = Text("({variable} {origin})", "({variable} {origin})")
OTHER_ORIGINS = Text(
    "Note: in {step} you measured it {origin}.", "Внимание: в {step} вы отсчитывали {origin}."
)
OPPOSITE_SIGN_RULE = Text(
    "Your sign rule is the opposite of ours; keep to it on this member.",
    "Ваше правило знаков обратно нашему; держитесь его на этом стержне.",
)
KEEP_SIGN_RULE = Text(
    "Check the sign: keep to the sign rule of your earlier answers.",
    "Проверьте знак: держитесь того же правила знаков, что и раньше.",
)
NEEDS_CHOICE = Text(
    "This depends on your choice in step {step}; state that first. {prompt}",
    "Ответ зависит от вашего выбора в шаге {step}; сначала укажите его. {prompt}",
)

AT_COLUMN = Text("{cause} (column {column}).", "{cause} (позиция {column}).")
OWN_SYMBOL = Text("{name} is what is asked, so it is no answer", "{name} — искомая величина, это не ответ")
LATER_STEP = Text("{name} is not found yet", "Величина {name} ещё не найдена")
DIVISION_BY_ZERO = Text("Division by zero", "Деление на ноль")
NOT_A_NUMBER = Text("This has no real value", "У выражения нет действительного значения")
UNKNOWN_STEP = Text(
    "There is no step “{name}”. The nearest: {nearest}.", "Шага «{name}» нет. Ближайшие: {nearest}."
)
SEVERAL_STEPS = Text(
    "“{name}” may be any of {steps}, and this fits none of them. Name the one that you mean.",
    "«{name}» может означать {steps}, но ответ не подходит ни к одному. Укажите, какой шаг имеется в виду.",
)
IS_GIVEN = Text("{name} is not a step: it is given as {value}.", "{name} — не шаг: по условию это {value}.")
ONE_AT_A_TIME = Text("Give one answer at a time", "Вводите ответы по одному")
NUMBER_WANTED = Text(
    "A number is wanted here, not a function or a word", "Здесь нужно число, а не функция и не слово"
)
STIFFNESS_DIVIDES = Text(
    "Divide the whole answer by EI once, or leave EI out",
    "Разделите на EI весь ответ один раз или не пишите EI",
)
SIGN_NOT_WORDS = Text("Show the direction by the sign here", "Здесь направление указывают знаком")
NO_ANSWER_LINE = Text("Write it as step = answer.", "Запишите в виде: шаг = ответ.")

HINT_FORMULA = Text("Formula: {formula}", "Формула: {formula}")
HINT_SUBSTITUTION = Text("With numbers: {formula}", "Подстановка: {formula}")
HINT_ANSWER = Text("Answer: {formula}", "Ответ: {formula}")
HINT_OPTIONS = Text("Choose one of: {options}.", "Выберите одно из: {options}.")
HINT_GO_BY = Text("Go by {values}.", "Исходите из {values}.")
HINT_LOOK_UP = Text("Look it up in the table: {tables}.", "Посмотрите в таблице: {tables}.")
HINT_OUR_SIGN = Text("Your sign rule gives the opposite sign.", "По вашему правилу знак обратный.")

CHOICE_CAUSES = {
    "size_rounded_down": Text("A size too small", "Размер меньше требуемого"),
    "size_not_standard": Text("A size outside the series", "Размер не из ряда"),
    "boundary_missing": Text("A segment boundary missed", "Пропущена граница участка"),
    "boundary_extra": Text("A needless segment boundary", "Лишняя граница участка"),
}
