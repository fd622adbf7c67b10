"""Between what is typed in a field and the value that a problem file holds."""

import re
from collections.abc import Mapping

from lessons.problem.amounts import Givens
from lessons.problem.faults import ProblemError
from lessons.problem.schema import (
    Amount,
    Direction,
    Either,
    Flag,
    Line,
    Many,
    Name,
    Spec,
    Word,
    latin,
)
from lessons.text import LANGUAGES, Lang
from lessons.units import unit
from lessons.variants.columns import unit_named
from tutor.app import texts as app_texts

_NUMBER = r"[-+−]?\d{1,12}(?:[.,]\d+)?"
_FLAG = Word(true=app_texts.YES, false=app_texts.NO)


def element(spec: Spec) -> Spec:
    """The form of each value in a field that may hold several."""
    if isinstance(spec, Either):
        return element(spec.single)
    return element(spec.item) if isinstance(spec, Many) else spec


def words_of(spec: Spec) -> Word | None:
    single = element(spec)
    return _FLAG if isinstance(single, Flag) else single if isinstance(single, Word) else None


def is_plain_number(text: str) -> bool:
    return all(re.fullmatch(_NUMBER, part.strip()) for part in text.split(";"))


def usual_unit(spec: Spec) -> str:
    single = element(spec)
    return single.unit if isinstance(single, Amount) else "deg" if isinstance(single, Direction) else ""


def word_meant(words: Word, value: object) -> str | None:
    """As the problem's reader takes it, since a topic's words may have further spellings."""
    if isinstance(words, Direction):
        return words.match(str(value))
    try:
        return words.read(str(value), Givens({}), ())
    except ProblemError:
        return None


def candidates(words: Word, typed: str) -> list[str]:
    """The words that `typed` is or begins, in either language; failing those, that it begins a part of."""
    if exact := word_meant(words, typed):
        return [exact]
    start = typed.strip().casefold()
    spellings = {
        word: [word, *(label.of(lang) for lang in LANGUAGES)] for word, label in words.labels.items()
    }
    for split in (lambda name: [name], lambda name: re.split(r"[\s-]", name)):
        found = [
            word
            for word, names in spellings.items()
            if any(part.casefold().startswith(start) for name in names for part in split(name))
        ]
        if found and start:
            return found
    return []


def written_unit(value: object) -> str:
    """The unit of a file's `"200 GPa"`, or of the first such value in a list."""
    first = value[0] if isinstance(value, list) and value else value
    found = re.fullmatch(rf"{_NUMBER} +([^\d\s]\S*)", first) if isinstance(first, str) else None
    return (found and unit_named(found[1])) or ""


def to_value(spec: Spec, text: str, bare_unit: str = "") -> object:
    """Text that means nothing stays text, for the problem's reader to explain."""
    text = text.strip()
    if isinstance(spec, Either):
        return to_value(spec.several if ";" in text else spec.single, text, bare_unit)
    if isinstance(spec, Many):
        return [to_value(spec.item, part, bare_unit) for part in _parts(spec, text)]
    if isinstance(spec, Name):
        return latin(text)
    words = words_of(spec)
    is_angle = isinstance(spec, Direction) and len(text) < 2  # a lone letter may be a given
    found = candidates(words, text) if words and not is_angle else []
    if len(found) == 1:
        return found[0] == "true" if isinstance(spec, Flag) else found[0]
    if isinstance(spec, Line) or not re.fullmatch(_NUMBER, text):
        return text
    number = text.replace(",", ".").replace("−", "-")
    bare_unit = bare_unit or (spec.unit if isinstance(spec, Amount) and spec.needs_unit else "")
    if bare_unit:
        return f"{number} {bare_unit}"  # the field shows this unit beside the number
    return float(number) if "." in number else int(number)


def _parts(spec: Many, text: str) -> list[str]:
    """Semicolons always divide; a comma or a space only where it cannot be part of one value."""
    text = text.strip("[]") if text[:1] == "[" else re.sub(r"^\(([^()]*[;,][^()]*)\)$", r"\1", text)
    if ";" in text or ", " in text:
        parts = text.split(";" if ";" in text else ", ")
    elif isinstance(spec.item, Name):
        parts = re.split(r"[\s,]", text)
    elif re.fullmatch(rf"{_NUMBER}(\s+{_NUMBER})+", text):
        parts = text.split()
    else:
        parts = text.split(",") if text.count(",") + 1 == spec.size else [text]
    return [part for part in parts if part.strip()]


def to_text(spec: Spec, value: object, lang: Lang) -> str:
    if isinstance(value, list | tuple):
        return "; ".join(to_text(spec, each, lang) for each in value)
    if isinstance(value, Mapping):
        return str(value.get(lang) or next(iter(value.values()), ""))
    words = words_of(spec)
    if words and (word := word_meant(words, value)):
        return words.labels[word].of(lang)
    if isinstance(element(spec), Line | Name):
        return str(value)
    written = f"{value:.12g}" if isinstance(value, float) else str(value)
    found = re.fullmatch(rf"({_NUMBER})(?: +([^\d\s]\S*))?", written)
    if found is None or (found[2] and not unit_named(found[2])):
        return written
    number = found[1].replace(".", ",") if lang == "ru" else found[1]
    return f"{number} {unit(unit_named(found[2]) or '').of(lang)}" if found[2] else number


def default_text(spec: Spec, default: object, lang: Lang) -> str:
    """What an empty optional field stands for; a schema's default is in SI."""
    if default is None or default == ():
        return ""
    if isinstance(spec, Direction) and isinstance(default, int | float):
        degrees = round(default / unit("deg").scale, 6) % 360
        return to_text(spec, list(spec.labels)[int(degrees // 90)] if degrees % 90 == 0 else degrees, lang)
    single = element(spec)
    if isinstance(single, Amount):
        values = default if isinstance(default, tuple) else (default,)
        return to_text(spec, [value / unit(single.unit).scale for value in values], lang)
    return to_text(spec, default, lang)
