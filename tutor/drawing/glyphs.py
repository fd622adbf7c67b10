"""The three glyph sets, and text for terminals that have nothing but ASCII and Cyrillic."""

import re
import unicodedata
from functools import cache
from typing import Literal

Glyphs = Literal["blocks", "braille", "ascii"]
GLYPH_SETS: tuple[Glyphs, ...] = ("blocks", "braille", "ascii")

_STROKES = {
    "-": "─╌┄┈╴╶−–—‑‒",
    "=": "━╍┅",
    "#": "═║█▓▌▐■▛▜▙▟╔╗╚╝╠╣╦╩╬",
    "|": "│┃╵╷▇",
    ":": "┊┆╎░▒▅▆",
    "/": "╱▨",
    "\\": "╲",
    "x": "×╳✗✘",
    ">": "►▶▸▷→›⇒",
    "<": "◄◀◂◁←‹⇐",
    "^": "▲▴↑△⇑↗↖",
    "v": "▼▾↓▽⇓↘↙",
    "o": "○◯◦",
    "O": "◎⊙",
    "X": "⊗",
    "*": "●•◆★∙⋅",
    "@": "↻↺",
    ".": "·╭╮▃▄",
    "'": "╰╯′’‘",
    '"': "▀▔″«»“”„",
    "_": "▁▂",
    "+": "⊕✓✔",
    "~": "≈",
    " ": "\u00a0\u2009\u202f",
}
_ONE_CELL = {glyph: plain for plain, glyphs in _STROKES.items() for glyph in glyphs}
_SPELLED = {
    **{"·": "*", "×": "*", "≤": "<=", "≥": ">=", "≠": "!=", "±": "+-", "…": "...", "√": "sqrt", "∞": "inf"},
    **{"°": "deg", "∫": "int", "∑": "Sum", "Σ": "Sum", "µ": "u", "№": "N", "∅": "d", "⌀": "d", "Ø": "d"},
    **{"↻": "(cw)", "↺": "(ccw)", "↷": "(cw)", "↶": "(ccw)", "⊕": "(+)", "⊖": "(-)", "∠": "<", "⊥": "_|_"},
    **{"→": "->", "←": "<-", "⇒": "=>", "↔": "<->", "½": "1/2", "¼": "1/4", "¾": "3/4", "⅓": "1/3"},
    **{"↗": "/^", "↖": "^\\", "↘": "\\v", "↙": "v/"},
    **{"⅔": "2/3", "∂": "d", "⏎": "Enter", "↵": "Enter", "\u0304": "bar", "λ": "lambda", "ϕ": "phi"},
}
_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺ⁿ"
_DRAWN = re.compile("[─-▟]")
_TOKEN = re.compile(f"[{_RAISED}]+| {{2,}}|─{{2,}}|━{{2,}}|.")


def restyle(text: str, glyphs: Glyphs) -> str:
    """For the ASCII set, spell out symbols. Gaps and rules shrink to keep what follows in its column."""
    if glyphs != "ascii" or text.isascii():
        return text
    return "\n".join(map(_restyle_line, text.split("\n")))


@cache
def one_cell(glyph: str) -> str:
    """The ASCII stand-in for a stroke of a drawing."""
    if glyph in _ONE_CELL:
        return _ONE_CELL[glyph]
    return "+" if "─" <= glyph <= "╿" else "#" if _DRAWN.match(glyph) or "⠀" <= glyph <= "⣿" else glyph


def printable(text: str) -> str:
    """One line with no control characters, so that a user's words cannot steer the terminal."""
    if text.isprintable():
        return text
    return "".join(char if char.isprintable() else " " if char.isspace() else "" for char in text)


def _restyle_line(line: str) -> str:
    is_drawing = bool(_DRAWN.search(line))
    parts, excess = [], 0
    for token in _TOKEN.findall(line):
        if token[0] in _RAISED:
            plain = "^" + unicodedata.normalize("NFKC", token).replace("−", "-")
        elif len(token) > 1:
            plain = one_cell(token[0]) * max(len(token) - excess, 1)
        else:
            plain = one_cell(token) if is_drawing and token in "→←⇒↗↖↘↙" else _spell(token)
        excess += len(plain) - (0 if unicodedata.combining(token[0]) else len(token))
        parts.append(plain)
    return "".join(parts)


@cache
def _spell(char: str) -> str:
    name = unicodedata.name(char, "")
    if char.isascii() or name.startswith("CYRILLIC"):
        return char
    if char in _SPELLED:
        return _SPELLED[char]
    if (stroke := one_cell(char)) != char:
        return stroke
    if name.startswith("GREEK"):
        word = name.split()[-1]
        return word.capitalize() if "CAPITAL" in name else word.lower()
    base = unicodedata.normalize("NFKD", char).encode("ascii", "ignore").decode()
    return base or ("" if unicodedata.combining(char) else "?")
