"""The names that an answer to a step may use."""

import re
from collections import defaultdict
from collections.abc import Iterator
from weakref import WeakKeyDictionary

from lessons.formula.names import ROMAN, Names, skeleton
from lessons.formula.parser import Lexicon
from lessons.formula.symbols import pretty
from lessons.formula.tree import Call
from lessons.worksheet.sheet import Worksheet
from lessons.worksheet.step import Step

_LENGTH_VARIABLE = re.compile(r"[xzXZys]\d{0,3}")
_VALUE_AT = re.compile(r"([^()]+?)\s*\(\s*(?:\w{1,3}\s*=\s*)?([0-9]+(?:[.,][0-9]+)?)\s*[mм°]?\s*\)")
STIFFNESS = "EI"
_STIFFNESS = re.compile(r"[EЕ][IJ]_?[xzхD0₀]?")
_TIMES_STIFFNESS = re.compile(r"[EЕ][IJ](?:_?[xzхD]\s*[*·×∙ ])?[\s*·×∙_]*(.+)")
_ANGLE_VARIABLE = re.compile(r"[φΦθα]\d{0,3}")


class _Index:
    """`steps` finds what a line answers, and `symbols` what a formula uses."""

    def __init__(self, sheet: Worksheet) -> None:
        self.steps, self.symbols = Names(), Names()
        self.alike: dict[str, list[str]] = defaultdict(list)
        for step in sheet.steps:
            spellings = (step.symbol, *step.aliases)
            self.steps.add(step.id, spellings, any_case=True)
            self._note(step.id, spellings)
            if step.type != "equation" and not step.in_words:
                self.symbols.add(step.id, spellings, any_case=len(step.id) > 1)
        for given in sheet.givens.values():
            spellings = (given.symbol, *given.aliases)
            self.symbols.add(given.name, spellings)
            self._note(given.name, spellings)
        self.shared = {name for names in self.alike.values() if len(names) > 1 for name in names}

    def _note(self, name: str, spellings: tuple[str, ...]) -> None:
        for written in {skeleton(spelling) for spelling in (name, *spellings) if spelling}:
            self.alike[written].append(name)


_INDEXES: WeakKeyDictionary[Worksheet, _Index] = WeakKeyDictionary()


def _index(sheet: Worksheet) -> _Index:
    if sheet not in _INDEXES:
        _INDEXES[sheet] = _Index(sheet)
    return _INDEXES[sheet]


def namesakes(sheet: Worksheet, typed: str) -> list[str]:
    """The steps and givens that can be written so: a couple M1 and the moment M_1 are both M₁."""
    return _index(sheet).alike.get(skeleton(typed), [])


def step_names(sheet: Worksheet) -> Names:
    return _index(sheet).steps


def _spellings(typed: str) -> Iterator[str]:
    yield typed
    yield re.sub(r"(?<=[^\W\d])\(\s*[xzх]_?(\d+)\s*\)$", r"\1", typed)
    yield re.sub(r"\(\s*[^\W\d]\w{0,3}\s*\)$", "", typed)
    # `M1(0)` is a value of M1, and not M10.
    if not re.search(r"\d\s*\(\s*\d", typed):
        yield re.sub(r"[\s()|.]", "", typed)
    if (found := re.fullmatch(r"(.+?)([IV]+)", typed)) and found[2] in ROMAN:
        yield f"{found[1]}{ROMAN.index(found[2]) + 1}"


def _bounded(sheet: Worksheet, typed: str, *, least: bool) -> str | None:
    """`d ≥` speaks of the required size, and `P ≤` of the allowable value [P]."""
    name, steps = find_step(sheet, typed) or typed, step_names(sheet)
    if least:
        found = steps.find(name.removesuffix("_req") + "_req")
    else:
        found = name if sheet.raw_symbol(name).startswith("[") else steps.find(f"[{typed}]")
    step = sheet.by_id.get(found or "")
    if step is None or step.type != "number":
        return None
    # Where it is the stricter of two bounds, either of them may be meant.
    nodes = step.routes[0].formula.walk()
    return (
        None if any(isinstance(node, Call) and node.function in ("max", "min") for node in nodes) else found
    )


def find_step(sheet: Worksheet, typed: str) -> str | None:
    """The step that a typed id means: `Rв`, `M2(x)`, `Q(x1)`, `N_II`, `ΣMA`."""
    if typed.endswith(("≥", "≤")):
        return _bounded(sheet, typed[:80].rstrip("≥≤"), least=typed[-1] == "≥")
    steps, typed = step_names(sheet), typed.strip()[:80]
    if _index(sheet).symbols.find(typed, same_case=True) in sheet.givens:
        return steps.find(typed, same_case=True)
    return next(filter(None, map(steps.find, _spellings(typed))), None) or _times_stiffness(sheet, typed)


def _times_stiffness(sheet: Worksheet, typed: str) -> str | None:
    """`EJ·v` or `EI·δ11`."""
    found, steps = _TIMES_STIFFNESS.fullmatch(typed), step_names(sheet)
    names = (steps.find(f"EI_{found[1]}"), steps.find(found[1])) if found else ()
    return next((name for name in names if name and sheet.by_id[name].times_stiffness), None)


def names_stiffness(text: str) -> bool:
    return bool(_STIFFNESS.search(text))


def value_at(sheet: Worksheet, typed: str) -> tuple[Step, float] | None:
    """`M1(2)` or `M1(x = 2 м)` as the expression and its variable's value in SI."""
    found = _VALUE_AT.fullmatch(typed.strip()[:80])
    step = sheet.by_id.get(step_names(sheet).find(found[1]) or "") if found else None
    if found is None or step is None or step.span is None:
        return None
    return step, float(found[2].replace(",", ".")) * step.span.unit.scale


def find_name(sheet: Worksheet, typed: str) -> str | None:
    """A step, a given, or the text itself if it is an expression's value at a point."""
    if value_at(sheet, typed):
        return typed
    given = _index(sheet).symbols.find(typed.strip()[:80])
    return find_step(sheet, typed) or (given if given in sheet.givens else None)


def _only_given(sheet: Worksheet, names: list[str]) -> str | None:
    givens = [name for name in names if name in sheet.givens]
    return givens[0] if len(givens) == 1 else None


def _unindexed(sheet: Worksheet, step: Step) -> Names:
    """The symbols of a step's own formula by their letter, alone or with the step's index: σ₃ = N/A."""
    names, (own, _, index) = Names(), step.symbol.partition("_")
    for name in step.routes[0].names if step.routes else ():
        letter, _, subscript = sheet.raw_symbol(name).partition("_")
        if subscript and letter != own and name in sheet.by_id.keys() | sheet.givens.keys():
            names.add(name, (letter, letter + index))
    return names


def has_namesakes(sheet: Worksheet, step: Step) -> bool:
    """Whether something in its formulas is written like something else."""
    return not _index(sheet).shared.isdisjoint(_used(step).union(name for name, _ in step.local_names))


def _used(step: Step) -> frozenset[str]:
    return frozenset().union(*(route.names for route in step.routes))


def lexicon_for(
    sheet: Worksheet, step: Step, *, unindexed: bool = False, by_formula: bool = False
) -> Lexicon:
    """With `by_formula`, a name that several things share means the one that the step's formulas use."""
    symbols, span = _index(sheet).symbols, step.span
    variable = _ANGLE_VARIABLE if span and span.variable == "phi" else _LENGTH_VARIABLE
    local = dict(step.local_names)
    letters = _unindexed(sheet, step) if unindexed else Names()
    used = _used(step) if by_formula else frozenset()

    def find(word: str) -> str | None:
        if step.times_stiffness and _STIFFNESS.fullmatch(word):
            return STIFFNESS
        alike = namesakes(sheet, word)
        meant = [name for name in alike if local.get(name, name) in used]
        name = meant[0] if len(meant) == 1 else symbols.find(word) or _only_given(sheet, alike)
        name = local.get(name or "", name)
        if span and variable.fullmatch(skeleton(word)):
            # A later step that happens to be called x2 or φ1 does not take the variable's place.
            taken = name in sheet.givens or (
                name and sheet.order[name] < sheet.order[step.id] and word[0].isupper()
            )
            return name if taken else span.variable
        return name or letters.find(word)

    def nearest(word: str) -> list[str]:
        usable = (
            name for name in symbols.nearest(word, 3) if sheet.order.get(name, -1) < sheet.order[step.id]
        )
        # With another first letter it is another quantity, and no slip of the pen.
        shown = (pretty(sheet.raw_symbol(name)) for name in usable)
        return [own for own in shown if skeleton(own.lstrip("["))[0].lower() == skeleton(word)[:1].lower()]

    return Lexicon(find, nearest, {other.id for other in sheet.steps if other.span}, span is not None)
