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
