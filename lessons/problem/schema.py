"""Problem schemas: dataclasses whose fields say how each key is read. The editor is built from them too."""

from __future__ import annotations

import dataclasses
import difflib
import math
import re
from collections.abc import Iterable, Mapping
from dataclasses import MISSING, dataclass
from functools import cache
from typing import Any

from lessons.problem import texts
from lessons.problem.amounts import Givens
from lessons.problem.faults import KeyPath, ProblemError
from lessons.text import Text, verbatim
from lessons.units import unit

MAX_ITEMS = 200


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
        )
        for f in dataclasses.fields(schema)
    )


def folded(word: str) -> str:
    return re.sub(r"[\s_-]+", "-", word.strip()).casefold()


def match_word(word: str, known: Iterable[str]) -> str | None:
    """The known word that `word` is. Case and spacing count only where they tell two apart."""
    words = list(known)
    if word.strip() in words:
        return word.strip()
    alike = [candidate for candidate in words if folded(candidate) == folded(word)]
    return alike[0] if len(alike) == 1 else None


def nearest(word: str, known: Iterable[str]) -> str:
    by_fold = {folded(candidate): candidate for candidate in known}
    return by_fold[difflib.get_close_matches(folded(word), by_fold, 1, 0)[0]]


def table(raw: object, path: KeyPath) -> Mapping[str, object]:
    if not isinstance(raw, Mapping):
        raise ProblemError(texts.NEEDS_TABLE, path)
    return raw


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
        word = match_word(str(raw), self.labels)
        if word is None:
            raise ProblemError(texts.UNKNOWN_WORD(word=str(raw), words=", ".join(self.labels)), path)
        return word


class Direction(Word):
    """`up`, `down`, `left`, `right` or an angle; read as radians counter-clockwise from +x."""

    def __init__(self) -> None:
        super().__init__(right=texts.RIGHT, up=texts.UP, left=texts.LEFT, down=texts.DOWN)

    def read(self, raw: object, givens: Givens, path: KeyPath) -> Any:
        word = match_word(str(raw), self.labels)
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
        return raw.strip()


class Line(Spec):
    """Free text such as a steel grade or a profile's number."""

    def read(self, raw: object, givens: Givens, path: KeyPath) -> str:
        if isinstance(raw, bool) or not isinstance(raw, str | int | float):
            raise ProblemError(texts.NEEDS_TEXT, path)
        return str(raw).strip()


class Flag(Spec):
    def read(self, raw: object, givens: Givens, path: KeyPath) -> bool:
        if not isinstance(raw, bool):
            raise ProblemError(texts.NEEDS_FLAG, path)
        return raw


@dataclass(frozen=True)
class Record(Spec):
    """A table, read into the dataclass `schema`."""

    schema: type

    def read(self, raw: object, givens: Givens, path: KeyPath) -> Any:
        keys = {known.name: known for known in keys_of(self.schema)}
        fields = {}
        for written, value in table(raw, path).items():
            name = match_word(written, keys)
            if name is None:
                raise ProblemError(texts.UNKNOWN_KEY(nearest=nearest(written, keys)), (*path, written))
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
        entries = table(raw, path)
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
