from lessons.text import Text

PI_SHORTCUT = Text("π = 3.14", "π = 3,14")
TERM_MISSING_TITLE = Text("A term left out", "Пропущено слагаемое")
TERM_MISSING = Text("A term is missing: look at {source}.", "Пропущено слагаемое: посмотрите на {source}.")
TERM_SIGN_TITLE = Text("A term with the wrong sign", "Неверный знак слагаемого")
TERM_SIGN = Text("Check the sign of the term for {source}.", "Проверьте знак слагаемого: {source}.")

EMPTY = Text("Nothing is typed yet", "Ничего не введено")
TOO_LONG = Text("More than {limit} characters", "Больше {limit} символов")
TOO_DEEP = Text("More than {limit} levels of nesting", "Больше {limit} уровней вложенности")
UNEXPECTED = Text("“{found}” does not belong here", "Здесь не может стоять «{found}»")
UNFINISHED = Text("The formula breaks off", "Формула обрывается")
UNKNOWN_SYMBOL = Text("Unknown symbol “{name}”", "Неизвестное обозначение «{name}»")
UNKNOWN_SYMBOL_NEAR = Text(
    "Unknown symbol “{name}”; perhaps {near}", "Неизвестное обозначение «{name}»; возможно, {near}"
)
UNCLOSED = Text("This bracket is not closed", "Эта скобка не закрыта")
BAD_NUMBER = Text(
    "A number has one decimal comma or point", "В числе может быть только одна запятая или точка"
)
NO_OPERATOR = Text("An operator is missing before this number", "Перед этим числом пропущен знак действия")
BAD_MINUTES = Text("Minutes and seconds are less than 60", "Минут и секунд должно быть меньше 60")
TOO_LARGE = Text("The number is too large", "Слишком большое число")
