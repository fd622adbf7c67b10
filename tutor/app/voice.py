"""Phrases as lines of the screen, in the student's language and glyphs. Nothing here reads markup."""

import re
from dataclasses import dataclass

from rich.cells import cell_len, chop_cells
from rich.text import Text as RichText

from lessons.text import Lang, Phrase, say
from tutor.drawing.glyphs import Glyphs, restyle

Span = Phrase | tuple[Phrase, str]
"""A phrase, or a phrase and its Rich style."""

GOOD, BAD, CAUTION, ACCENT, FAINT, STRONG = "green", "red", "yellow", "cyan", "dim", "bold"
_CONTROLS = re.compile(r"[\x00-\x09\x0b-\x1f\x7f-\x9f\ud800-\udfff]")
_WORD = re.compile(r"\n|[^ \n]+(?: \[[^ \n]{1,12}\]$| [—=](?= ))?")
"""No line starts with a dash or an equals sign, or holds only the closing [unit]."""


@dataclass(frozen=True)
class Voice:
    lang: Lang
    glyphs: Glyphs

    def say(self, phrase: Phrase) -> str:
        """A title or an answer from a file may hold escape codes; they never reach the terminal."""
        said = _CONTROLS.sub(" ", say(phrase, self.lang))
        return restyle(said.replace("↑ ↓", "Up/Down") if self.glyphs == "ascii" else said, self.glyphs)

    def line(self, *spans: Span) -> RichText:
        line = RichText()
        for span in spans:
            phrase, style = span if isinstance(span, tuple) else (span, "")
            line.append(self.say(phrase).replace("\n", " "), style)
        return line

    def wrap(self, width: int, *spans: Span, lead: Span = "") -> list[RichText]:
        """A paragraph. `lead` starts its first line, and the others hang under it."""
        first, whole = self.line(lead), RichText()
        for span in spans:
            phrase, style = span if isinstance(span, tuple) else (span, "")
            whole.append(self.say(phrase), style)
        indent = RichText(" " * first.cell_len)
        return [
            (indent if number else first) + whole[start:end]
            for number, (start, end) in enumerate(_breaks(whole.plain, max(width - first.cell_len, 8)))
        ]

    def fit(self, line: RichText, width: int) -> RichText:
        """Cut with an ellipsis, or padded, to exactly `width`."""
        fitted = line.copy()
        if fitted.cell_len > width:
            dots = self.say("…")
            fitted.truncate(max(width - len(dots), 0), overflow="crop")
            fitted.append(dots)
        fitted.truncate(max(width, 0), overflow="crop", pad=True)
        return fitted

    def clip(self, lines: list[RichText], rows: int, width: int) -> list[RichText]:
        """At most `rows` lines; an ellipsis tells that there were more."""
        if len(lines) <= rows or rows < 1:
            return lines[: max(rows, 0)]
        return [*lines[: rows - 1], self.fit(lines[rows - 1] + self.line(" …"), width)]

    def apart(self, left: RichText, right: RichText, width: int) -> RichText:
        """`left` gives way when the two do not fit."""
        if not right:
            return self.fit(left, width)
        return self.fit(left, width - right.cell_len - 2) + RichText("  ") + right


def _breaks(text: str, width: int) -> list[tuple[int, int]]:
    """Where each wrapped line starts and ends."""
    found, start, end = [], 0, 0
    for word in _WORD.finditer(text):
        if word[0] == "\n":
            found.append((start, max(start, end)))
            start = end = word.end()
            continue
        if cell_len(text[start : word.end()]) > width:
            if end > start:
                found.append((start, end))
            start = word.start()
            for piece in chop_cells(word[0], width)[:-1]:
                found.append((start, start + len(piece)))
                start += len(piece)
        end = word.end()
    return [*found, (start, max(start, end))]
