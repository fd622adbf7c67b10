from lessons.text import Text

OWN_WEIGHT = Text("own weight", "собственный вес")
