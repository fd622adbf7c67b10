"""What the line under the form says about the field that the cursor is in."""

from lessons.problem.schema import Direction, Either, Line, Many, Name, Named
from lessons.text import Phrase, joined
from tutor.app.editor import texts
from tutor.app.editor.draft import Formula
from tutor.app.editor.layout import Stop
from tutor.app.editor.nodes import Items
from tutor.app.editor.spelling import candidates, element, words_of


def guidance(stop: Stop, typing: bool) -> Phrase:
    if isinstance(stop, Items):
        is_givens = isinstance(stop.spec, Named) and isinstance(stop.item, Formula)
        return texts.ADD_GIVEN_HELP if is_givens else texts.ADD_HELP
    single, words = element(stop.spec), words_of(stop.spec)
    if words and typing and (found := candidates(words, stop.text.rpartition(";")[2])):
        return texts.MATCHES(words=joined([words.labels[word] for word in found], "; "))
    parts: list[Phrase] = []
    if isinstance(single, Direction):
        parts.append(texts.DIRECTION_HELP)
    elif words:
        parts.append(texts.WORD_HELP(words=joined(words.labels.values(), "; ")))
    elif isinstance(single, Name):
        parts.append(texts.NAME_HELP)
    elif isinstance(single, Formula):
        parts.append(texts.GIVEN_HELP)
    elif isinstance(single, Line):
        parts.append(texts.TEXT_HELP)
    else:
        parts.append(texts.AMOUNT_HELP(unit=stop.unit) if stop.unit else texts.NUMBER_HELP)
    if isinstance(stop.spec, Either):
        parts.append(texts.ONE_OR_SEVERAL_HELP)
    elif isinstance(stop.spec, Many):
        parts.append(texts.VALUES_NEEDED(size=stop.spec.size) if stop.spec.size else texts.SEVERAL_HELP)
    if not (stop.required or stop.fault):
        parts.append(texts.OPTIONAL_HELP)
    if not stop.empty and not typing and not words:
        parts.append(texts.EDIT_HELP)
    return joined(parts)
