"""A problem: the keys that every kind shares, around the data that its topic reads."""

from __future__ import annotations

import dataclasses
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from lessons.notation import Notation
from lessons.problem import texts
from lessons.problem.amounts import Givens
from lessons.problem.faults import KeyPath, ProblemError
from lessons.problem.schema import Line, Record, Word, keys_of, match_word, table
from lessons.text import Text, verbatim
from lessons.topic import Topic, kinds, topic
from lessons.units import unit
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
    """`raw` is the file as TOML gave it: attempts store it whole, and the editor edits it."""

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

    @property
    def kind(self) -> str:
        return self.topic.kind

    def worksheet(
        self, picks: Mapping[str, Pick] | None = None, notation: Notation | None = None
    ) -> Worksheet:
        """Built from the student's `picks`, then the file's pinned choices, then the topic's defaults."""
        builder = Builder(
            dataclasses.replace(notation or Notation(), **self.notation), picks or {}, self._pin
        )
        try:
            for name in self.givens.written:
                found = self.givens[name]
                if found.unit.dimension == found.dimension:
                    builder.sheet.givens[name] = Given(name, found.value, found.unit, name)
            self.topic.build(self.data, builder)
        except ProblemError as error:
            error.file = self.id
            raise
        except (OverflowError, ZeroDivisionError):
            raise ProblemError(texts.UNSOLVABLE, file=self.id) from None
        return builder.sheet

    def _pin(self, step_id: str, unit_name: str | None) -> Pick | None:
        if step_id not in self.pins:
            return None
        path = ("choices", step_id)
        if unit_name is None:
            return Line().read(self.pins[step_id], self.givens, path)
        return self.givens.amount(self.pins[step_id], unit(unit_name), path)


def read_text(raw: object, path: KeyPath) -> Text:
    """A text of the user's own, or a table with `en` and `ru`."""
    if isinstance(raw, Mapping) and raw.keys() == {"en", "ru"}:
        return Text(str(raw["en"]), str(raw["ru"]))
    return verbatim(Line().read(raw, Givens({}), path))


def read_problem(raw: Mapping[str, Any], problem_id: str = "") -> Problem:
    """Checks the keys and values. Whether the structure can be solved shows in `worksheet()`."""
    try:
        return _read(raw, problem_id)
    except ProblemError as error:
        error.file = problem_id
        raise


def _read(raw: Mapping[str, Any], problem_id: str) -> Problem:
    common = {name: value for written, value in raw.items() if (name := match_word(written, COMMON_KEYS))}
    own = {written: value for written, value in raw.items() if not match_word(written, COMMON_KEYS)}
    if common.get("format", FORMAT) != FORMAT:
        raise ProblemError(texts.NEWER_FORMAT(found=str(common["format"]), known=FORMAT), ("format",))
    if "kind" not in common:
        raise ProblemError(texts.MISSING_KEY(label=texts.KIND), ("kind",))
    givens = Givens(table(common.get("given", {}), ("given",)))
    found = topic(Word(*kinds()).read(common["kind"], givens, ("kind",)))
    written_notation = table(common.get("notation", {}), ("notation",))
    notation = Record(Notation).read(written_notation, givens, ("notation",))
    stated = [known.name for known in keys_of(Notation) if match_word(known.name, written_notation)]
    errata = table(common.get("errata", {}), ("errata",))
    return Problem(
        id=problem_id,
        raw=raw,
        topic=found,
        data=Record(found.schema).read(own, givens, ()),
        title=read_text(common["title"], ("title",)) if "title" in common else found.title,
        note=read_text(common["note"], ("note",)) if "note" in common else None,
        errata={step: read_text(text, ("errata", step)) for step, text in errata.items()},
        givens=givens,
        pins=table(common.get("choices", {}), ("choices",)),
        notation={name: getattr(notation, name) for name in stated},
    )
