"""The names that an answer to a step may use."""

import re
from weakref import WeakKeyDictionary

from lessons.formula.names import Names, skeleton
from lessons.formula.parser import Lexicon
from lessons.formula.symbols import pretty
from lessons.worksheet.sheet import Worksheet
from lessons.worksheet.step import Step

_INDEXES: WeakKeyDictionary[Worksheet, tuple[Names, Names]] = WeakKeyDictionary()
_LENGTH_VARIABLE = re.compile(r"[xzXZys]\d{0,3}")
_ANGLE_VARIABLE = re.compile(r"[φΦθα]\d{0,3}")


def _index(sheet: Worksheet) -> tuple[Names, Names]:
    if sheet not in _INDEXES:
        steps, symbols = Names(), Names()
        for step in sheet.steps:
            spellings = (step.symbol, *step.aliases)
            steps.add(step.id, spellings, any_case=True)
            if step.type != "equation" and not (step.choice and isinstance(step.choice.pick, str)):
                symbols.add(step.id, spellings, any_case=len(step.id) > 1)
        for given in sheet.givens.values():
            symbols.add(given.name, (given.symbol, *given.aliases))
        _INDEXES[sheet] = steps, symbols
    return _INDEXES[sheet]


def step_names(sheet: Worksheet) -> Names:
    return _index(sheet)[0]


def lexicon_for(sheet: Worksheet, step: Step) -> Lexicon:
    symbols, span = _index(sheet)[1], step.span
    variable = _ANGLE_VARIABLE if span and span.variable == "phi" else _LENGTH_VARIABLE

    def find(word: str) -> str | None:
        name = symbols.find(word)
        if span and variable.fullmatch(skeleton(word)):
            # A later step that happens to be called x2 or φ1 does not take the variable's place.
            taken = name in sheet.givens or (
                name and sheet.order[name] < sheet.order[step.id] and word[0].isupper()
            )
            return name if taken else span.variable
        return name

    def nearest(word: str) -> list[str]:
        usable = (
            name for name in symbols.nearest(word, 3) if sheet.order.get(name, -1) < sheet.order[step.id]
        )
        return [pretty(sheet.raw_symbol(name)) for name in usable]

    return Lexicon(find, nearest, {other.id for other in sheet.steps if other.span}, span is not None)
