"""A problem: the keys that every kind shares, around the data that its topic reads."""

from __future__ import annotations

import dataclasses
import difflib
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from lessons.notation import Notation
from lessons.problem import texts
from lessons.problem.amounts import Givens
from lessons.problem.faults import KeyPath, ProblemError, in_file
from lessons.problem.limits import LARGEST, check_shape
from lessons.problem.pins import Pins
from lessons.problem.schema import (
    Line,
    Name,
    Record,
    Word,
    canonical_keys,
    keys_of,
    match_word,
    names_table,
    table,
)
from lessons.problem.variant_rules import VariantRules, read_rules
from lessons.text import LANGUAGES, Text, verbatim
from lessons.topic import LEVELS, Topic, kinds, topic
from lessons.worksheet.builder import Builder
from lessons.worksheet.sheet import Worksheet
from lessons.worksheet.step import Given, Pick

FORMAT = 1
COMMON_KEYS = (
    "format",
    "kind",
    "title",
    "note",
    "level",
    "given",
    "choices",
    "notation",
    "errata",
    "variants",
)


@dataclass(frozen=True)
class Problem:
    """`raw` is the file as plain data, top keys in their own spelling: attempts store it, the editor edits it."""

    id: str
    raw: Mapping[str, Any]
    topic: Topic[Any]
    data: Any
    title: Text
    note: Text | None
    errata: Mapping[str, Text]
    """By step id: where the printed solution of a worked example is wrong."""
    givens: Givens
    pins: Mapping[str, object]
    notation: Mapping[str, str]
    variants: VariantRules | None = None

    @property
    def kind(self) -> str:
        return self.topic.kind

    @property
    def symbols(self) -> dict[str, Given]:
        """The file's givens, as a worksheet starts with them."""
        found = ((name, self.givens[name]) for name in self.givens.written)
        return {name: Given(name, own.value, own.shown_in, name) for name, own in found if own.shown_in}

    def worksheet(
        self, picks: Mapping[str, Pick] | None = None, notation: Notation | None = None
    ) -> Worksheet:
        """Built from the student's `picks`, then the file's pinned choices, then the topic's defaults."""
        pins = Pins(self.pins, self.givens)
        builder = Builder(
            dataclasses.replace(notation or Notation(), **self.notation), picks or {}, pins.read
        )
        with in_file(self.id):
            builder.sheet.givens.update(self.symbols)
            try:
                self.topic.build(self.data, builder)
            except ArithmeticError as error:
                raise ProblemError(texts.UNSOLVABLE) from error
            if not picks:
                pins.check_all_used(builder.sheet)
        return builder.sheet


def read_text(raw: object, path: KeyPath) -> Text:
    """A text of the user's own, or a table with `en` and `ru`."""
    if not isinstance(raw, Mapping):
        return verbatim(Line().read(raw, Givens({}), path))
    written = canonical_keys(raw, LANGUAGES, path)
    said = {lang: Line().read(text, Givens({}), (*path, lang)) for lang, text in written.items()}
    if not said:
        raise ProblemError(texts.NEEDS_TEXT, path)
    return Text(said.get("en") or said.get("ru", ""), said.get("ru") or said.get("en", ""))


def read_problem(raw: Mapping[str, Any], problem_id: str = "") -> Problem:
    """Checks the keys and values. Whether the structure can be solved shows in `worksheet()`."""
    with in_file(problem_id):
        check_shape(table(raw, ()))
        found = topic_of(raw)
        schema: type = found.schema
        own_keys = [known.name for known in keys_of(schema)]
        written = canonical_keys(raw, [*COMMON_KEYS, *own_keys], ())
        try:
            return _read(written, found, problem_id)
        except ProblemError as error:
            raise _misplaced(error, written, own_keys) or error from None


def read_givens(raw: object) -> Givens:
    """Every one is evaluated, so that a fault shows even in a given that nothing uses."""
    givens = Givens(names_table(raw, ("given",)))
    for name in givens.written:
        Name().read(name, givens, ("given", name))
        found = givens[name]
        if abs(found.value) > LARGEST**2:  # in SI; the key that uses it sets the closer limit
            raise ProblemError(texts.OUT_OF_RANGE, ("given", name))
    return givens


def topic_of(raw: Mapping[str, Any]) -> Topic[Any]:
    head = {name: value for key, value in raw.items() if (name := match_word(key, ("format", "kind")))}
    stated = str(head.get("format", FORMAT)).strip()
    if stated != str(FORMAT):
        newer = stated.isdecimal() and int(stated[:9]) > FORMAT
        message = texts.NEWER_FORMAT if newer else texts.BAD_FORMAT
        raise ProblemError(message(found=stated, known=FORMAT), ("format",))
    if not raw:
        raise ProblemError(texts.NO_PROBLEM_IN_FILE)
    if "kind" not in head:
        for key in raw:
            if difflib.get_close_matches(key.lower(), ["kind"], cutoff=0.7):
                raise ProblemError(texts.UNKNOWN_KEY(nearest="kind"), (key,))
        raise ProblemError(texts.MISSING_KEY(label=texts.KIND), ("kind",))
    return topic(Word(*kinds()).read(head["kind"], Givens({}), ("kind",)))


def _read(raw: dict[str, Any], found: Topic[Any], problem_id: str) -> Problem:
    if str(raw.get("level", 1)).strip() not in map(str, LEVELS):
        raise ProblemError(texts.BAD_LEVEL, ("level",))
    givens = read_givens(raw.get("given", {}))
    written_notation = table(raw.get("notation", {}), ("notation",))
    notation = Record(Notation).read(written_notation, givens, ("notation",))
    stated = [known.name for known in keys_of(Notation) if match_word(known.name, written_notation)]
    errata = names_table(raw.get("errata", {}), ("errata",))
    own = {name: value for name, value in raw.items() if name not in COMMON_KEYS}
    return Problem(
        id=problem_id,
        raw=raw,
        topic=found,
        data=Record(found.schema).read(own, givens, ()),
        title=read_text(raw["title"], ("title",)) if raw.get("title", "") != "" else found.title,
        note=read_text(raw["note"], ("note",)) if "note" in raw else None,
        errata={step: read_text(text, ("errata", step)) for step, text in errata.items()},
        givens=givens,
        pins=names_table(raw.get("choices", {}), ("choices",)),
        notation={name: getattr(notation, name) for name in stated},
        variants=read_rules(raw["variants"]) if "variants" in raw else None,
    )


def _misplaced(error: ProblemError, raw: Mapping[str, Any], own_keys: list[str]) -> ProblemError | None:
    """TOML puts a key that is added at the end of a file into the last table, where it means nothing."""
    absent = [name for name in own_keys if name not in raw]
    is_unknown = error.message.en == texts.UNKNOWN_KEY.en or error.message == texts.NEEDS_VALUE
    if len(error.path) == 2 and error.path[1] in absent and is_unknown:
        return ProblemError(texts.MISPLACED_KEY, error.path)
    return None
