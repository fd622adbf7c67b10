"""Text to trees. Nothing that a user types is ever evaluated by Python or by a library.

Some texts can be read in several ways (`2 m`, `R_Ax`, `M/2l`). `readings` gives them all, likeliest first,
and the caller picks by dimension.
"""

from __future__ import annotations

import re
from collections.abc import Collection

from lessons.formula import texts
from lessons.formula.grammar import TRIGONOMETRY, Grammar, Reading, Written
from lessons.formula.names import Names
from lessons.formula.tokens import Token, Unreadable, tokenize
from lessons.formula.tree import Expr, Mul, Num
from lessons.formula.words import Lexicon, Splitter

__all__ = ["MAX_LENGTH", "TRIGONOMETRY", "Lexicon", "Reading", "Unreadable", "Written", "parse", "readings"]

MAX_LENGTH = 500
_MAX_READINGS = 24


def parse(text: str, symbols: Collection[str] = ()) -> Expr:
    """The likeliest reading as one tree, for the values of a problem file."""
    names = Names(symbols)
    found = readings(text, Lexicon(names.find, names.nearest))[0]
    if found.unit is None:
        return found.tree
    if isinstance(found.tree, Written):
        return found.tree.in_unit(found.unit)
    return Mul(found.tree, Num(found.unit.scale, found.unit))


def readings(text: str, lexicon: Lexicon) -> list[Reading]:
    if len(text) > MAX_LENGTH:
        raise Unreadable("too_long", texts.TOO_LONG(limit=MAX_LENGTH), MAX_LENGTH + 1)
    text = text.rstrip(" .,;!")
    # `16 X2` has a symbol in it if there is one of that name; `16x2` may still be a product.
    named = [found[0] for found in re.finditer(r"(?<=[\d ])[xхXХ]\d+", text) if lexicon.find(found[0])]
    if lexicon.has_variable or any(name[0].isupper() for name in named):
        return _readings(tokenize(text), lexicon)
    plain, times = tokenize(text) if named else None, tokenize(text, x_is_times=True)
    return _readings(times, lexicon) + (_readings(plain, lexicon) if plain and plain != times else [])


def _readings(tokens: list[Token], lexicon: Lexicon) -> list[Reading]:
    if len(tokens) == 1:
        raise Unreadable("empty", texts.EMPTY, 1)
    found: list[Reading] = []
    faults: list[Unreadable] = []
    plans: list[dict[object, int]] = [{}]
    splitter = Splitter(lexicon)
    for plan in plans:  # grows: those that depart least from the likeliest reading come first
        parser = Grammar(list(tokens), splitter, plan)
        try:
            found.append(parser.whole())
        except Unreadable as fault:
            faults.append(fault)
        for doubt, count in parser.doubts.items():
            others = ({**plan, doubt: other} for other in range(1, count) if doubt not in plan)
            plans += [other for other in others if other not in plans][: _MAX_READINGS - len(plans)]
    if not found:
        raise max(faults, key=lambda fault: fault.column)
    return found
