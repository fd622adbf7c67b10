"""Problem schemas: dataclasses whose fields say how each key is read. The editor is built from them too."""

from __future__ import annotations

import dataclasses
import difflib
import math
import re
from collections.abc import Collection, Iterable, Mapping
from dataclasses import MISSING, dataclass
from functools import cache
from typing import Any

from lessons.problem import texts
from lessons.problem.amounts import Givens
from lessons.problem.faults import KeyPath, ProblemError
from lessons.problem.limits import MAX_ITEMS
from lessons.problem.toml_text import CommaNumber, TightList
from lessons.text import LANGUAGES, Text, verbatim
from lessons.units import unit

_LOOK_ALIKES = str.maketrans("АВЕКМНОРСТУХаеорсух", "ABEKMHOPCTYXaeopcyx")


class Spec:
    """The form of one value."""

    def read(self, raw: object, givens: Givens, path: KeyPath) -> Any:
        raise NotImplementedError


@dataclass(frozen=True)
class Key:
    """A key of a table: `name` in the file, `attribute` in the dataclass."""

    name: str
    attribute: str
    spec: Spec
    label: Text
    required: bool
    default: Any = None


def key(spec: Spec, label: Text, *, default: Any = MISSING, name: str | None = None) -> Any:
    """A dataclass field. `name` is for keys that Python reserves, such as `from`."""
    return dataclasses.field(default=default, metadata={"spec": spec, "label": label, "name": name})


@cache
def keys_of(schema: type) -> tuple[Key, ...]:
    return tuple(
        Key(
            f.metadata["name"] or f.name,
            f.name,
            f.metadata["spec"],
            f.metadata["label"],
            f.default is MISSING,
            None if f.default is MISSING else f.default,
        )
        for f in dataclasses.fields(schema)
    )


def folded(word: str) -> str:
    """Without what people vary: case, spacing, and Cyrillic letters that look like Latin ones."""
    signed = re.sub("^[−–—]", "-", word.strip())
    return re.sub(r"(?<!^)[\s_–—-]+", "", signed).upper().translate(_LOOK_ALIKES).casefold()


def latin(name: str) -> str:
    """A name typed on a Russian keyboard, `А` or `Р1`, as the Latin one that it looks like."""
    alike = name.translate(_LOOK_ALIKES)
    return alike if alike.isascii() else name


def match_word(word: str, known: Iterable[str]) -> str | None:
    """The known word that `word` is. Case and spacing count only where they tell two apart."""
    words = list(known)
    if word.strip() in words:
        return word.strip()
    alike = [candidate for candidate in words if folded(candidate) == folded(word)]
    if len(alike) > 1:
        alike = [candidate for candidate in alike if latin(candidate) == latin(word.strip())]
    return alike[0] if len(alike) == 1 else None


def nearest(word: str, known: Iterable[str]) -> str:
    by_fold = {folded(candidate): candidate for candidate in known}
    return by_fold[difflib.get_close_matches(folded(word)[:100], by_fold, 1, 0)[0]]


def table(raw: object, path: KeyPath) -> Mapping[str, object]:
    if not isinstance(raw, Mapping):
        raise ProblemError(texts.NEEDS_TABLE, path)
    return raw


def names_table(raw: object, path: KeyPath) -> dict[str, object]:
    """A table whose keys are the user's own, without stray spaces around them."""
    found: dict[str, object] = {}
    seen = set()
    for written, value in table(raw, path).items():
        if latin(written.strip()) in seen:
            raise ProblemError(texts.KEY_TWICE, (*path, written))
        found[written.strip()] = value
        seen.add(latin(written.strip()))
    return found


def canonical_keys(raw: Mapping[str, object], known: Collection[str], path: KeyPath) -> dict[str, object]:
    """The table with each key spelled as in `known`."""
    found: dict[str, object] = {}
    for written, value in raw.items():
        name = match_word(written, known)
        if name is None:
            raise ProblemError(texts.UNKNOWN_KEY(nearest=nearest(written, known)), (*path, written))
        if name in found:
            raise ProblemError(texts.KEY_TWICE, (*path, written))
        found[name] = value
    return found


@dataclass(frozen=True)
class Amount(Spec):
    """An SI float. A bare number is in `unit`, or is refused if `needs_unit`."""

    unit: str
    positive: bool = False
    needs_unit: bool = False

    def read(self, raw: object, givens: Givens, path: KeyPath) -> float:
        value = givens.amount(raw, unit(self.unit), path, needs_unit=self.needs_unit)
        if self.positive and value <= 0:
            raise ProblemError(texts.NEEDS_POSITIVE, path)
        return value


class Word(Spec):
    """One of some words: `Word("A", "F")`, `Word(pin=PIN)` or `Word({"i-beam": I_BEAM})`, with their labels."""

    def __init__(self, *words: str | Mapping[str, Text], **labelled: Text) -> None:
        self.labels: dict[str, Text] = {}
        for word in (*words, labelled):
            self.labels.update({word: verbatim(word)} if isinstance(word, str) else word)

    def read(self, raw: object, givens: Givens, path: KeyPath) -> str:
        word = self.match(Line().read(raw, givens, path))
        if word is None:
            raise ProblemError(texts.UNKNOWN_WORD(word=str(raw), words=", ".join(self.labels)), path)
        return word

    def match(self, typed: str) -> str | None:
        """By the word itself, or by its label in either language."""
        word = match_word(typed, self.labels)
        if word is None:
            by_label = {label.of(lang): word for word, label in self.labels.items() for lang in LANGUAGES}
            word = by_label.get(match_word(typed, by_label) or "")
        return word


class Direction(Word):
    """`up`, `down`, `left`, `right` or an angle; read as radians counter-clockwise from +x."""

    def __init__(self) -> None:
        super().__init__(right=texts.RIGHT, up=texts.UP, left=texts.LEFT, down=texts.DOWN)

    def read(self, raw: object, givens: Givens, path: KeyPath) -> Any:
        word = self.match(raw) if isinstance(raw, str) and raw.strip() not in givens.written else None
        if word is not None:
            return list(self.labels).index(word) * math.pi / 2
        if isinstance(raw, str) and raw.strip().isalpha() and raw.strip() not in givens.written:
            raise ProblemError(texts.UNKNOWN_DIRECTION(word=raw), path)
        return math.radians(round(math.degrees(givens.amount(raw, unit("deg"), path)), 8))


class Name(Spec):
    """A symbol that the student can type: a letter, then letters, digits or `_`."""

    def read(self, raw: object, givens: Givens, path: KeyPath) -> str:
        if not isinstance(raw, str) or not re.fullmatch(r"[^\W\d_]\w{0,23}", raw.strip()):
            raise ProblemError(texts.BAD_NAME(name=str(raw)), path)
        return latin(raw.strip())


class Line(Spec):
    """Free text such as a steel grade or a profile's number."""

    def read(self, raw: object, givens: Givens, path: KeyPath) -> str:
        if isinstance(raw, bool) or not isinstance(raw, str | int | float):
            raise ProblemError(texts.NEEDS_TEXT, path)
        return str(raw).strip()


class Flag(Spec):
    def read(self, raw: object, givens: Givens, path: KeyPath) -> bool:
        word = str(raw).strip().lower()
        if word not in ("true", "false"):
            raise ProblemError(texts.NEEDS_FLAG, path)
        return word == "true"


@dataclass(frozen=True)
class Record(Spec):
    """A table, read into the dataclass `schema`."""

    schema: type

    def read(self, raw: object, givens: Givens, path: KeyPath) -> Any:
        keys = {known.name: known for known in keys_of(self.schema)}
        fields = {}
        for name, value in canonical_keys(table(raw, path), keys, path).items():
            fields[keys[name].attribute] = keys[name].spec.read(value, givens, (*path, name))
        for known in keys.values():
            if known.required and known.attribute not in fields:
                raise ProblemError(texts.MISSING_KEY(label=known.label), (*path, known.name))
        return self.schema(**fields)


class OneOf(Spec):
    """A table whose schema is told by which key it has: `OneOf(force=Force, couple=Couple)`."""

    def __init__(self, **schemas: type) -> None:
        self.schemas = schemas

    def read(self, raw: object, givens: Givens, path: KeyPath) -> Any:
        tags = [tag for written in table(raw, path) if (tag := match_word(written, self.schemas))]
        if not tags:
            every_key = [known.name for schema in self.schemas.values() for known in keys_of(schema)]
            canonical_keys(
                table(raw, path), dict.fromkeys(every_key), path
            )  # a misspelt tag is the likely cause
        if len(tags) != 1:
            raise ProblemError(texts.NEEDS_ONE_OF(keys=", ".join(self.schemas)), path)
        return Record(self.schemas[tags[0]]).read(raw, givens, path)


@dataclass(frozen=True)
class Many(Spec):
    """A list, read as a tuple; `size` fixes its length, as for a point."""

    item: Spec
    size: int | None = None

    def read(self, raw: object, givens: Givens, path: KeyPath) -> tuple[Any, ...]:
        items = raw if isinstance(raw, list) else [raw]
        if isinstance(raw, CommaNumber | TightList) and len(items) != self.size:
            raise ProblemError(texts.COMMA_IN_LIST, path)
        if self.size is not None and len(items) != self.size:
            raise ProblemError(texts.WRONG_SIZE(size=self.size), path)
        if len(items) > MAX_ITEMS:
            raise ProblemError(texts.TOO_MANY(limit=MAX_ITEMS), path)
        return tuple(self.item.read(item, givens, (*path, index)) for index, item in enumerate(items))


@dataclass(frozen=True)
class Named(Spec):
    """A table of names of the user's own, such as a frame's nodes; read as a dict."""

    item: Spec

    def read(self, raw: object, givens: Givens, path: KeyPath) -> dict[str, Any]:
        entries = names_table(raw, path)
        if len(entries) > MAX_ITEMS:
            raise ProblemError(texts.TOO_MANY(limit=MAX_ITEMS), path)
        return {
            Name().read(name, givens, (*path, name)): self.item.read(value, givens, (*path, name))
            for name, value in entries.items()
        }


@dataclass(frozen=True)
class Either(Spec):
    """One value, or a list in its place: `distributed = 5` or `[0, 5]`."""

    single: Spec
    several: Many

    def read(self, raw: object, givens: Givens, path: KeyPath) -> Any:
        return (self.several if isinstance(raw, list) else self.single).read(raw, givens, path)
