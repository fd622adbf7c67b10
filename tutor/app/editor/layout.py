"""The draft as lines of the screen: one line an entry, each fault under its field."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from rich.text import Text as RichText

from lessons.text import Phrase
from lessons.units import unit
from tutor.app.editor import texts
from tutor.app.editor.nodes import Cell, Group, Items, Node, WholeOrParts
from tutor.app.editor.spelling import is_plain_number, usual_unit
from tutor.app.voice import ACCENT, BAD, CAUTION, FAINT, STRONG, Voice

Stop = Cell | Items
"""Where the cursor can stand: a field, or the place where a list grows."""
_GAP = 2


@dataclass
class FormLine:
    text: RichText
    stops: list[tuple[Stop, int]] = field(default_factory=list)
    """Each with its column."""


@dataclass(frozen=True)
class Layout:
    voice: Voice
    width: int
    cursor: Stop
    caret: int | None
    """None unless the field under the cursor is being typed in."""

    def lines(self, root: Group) -> list[FormLine]:
        return [line for node in root.children() for line in self._section(node, 0)]

    def _section(self, node: Node, indent: int) -> Iterator[FormLine]:
        if isinstance(node, Cell):
            yield from self._flow([node], indent, STRONG)
            return
        if isinstance(node, WholeOrParts):
            for part in node.children():
                yield from self._section(part, indent)
        elif isinstance(node, Items):
            yield from self._items(node, indent)
        else:
            yield self._heading(node.label, indent)
            yield from self._entry(node, indent + 2)
            return
        yield from self._fault(node, indent + 2)

    def _heading(self, label: Phrase, indent: int) -> FormLine:
        return FormLine(self.voice.line(" " * indent, (capital(self.voice, label), STRONG)))

    def _items(self, items: Items, indent: int) -> Iterator[FormLine]:
        line = self._heading(items.label, indent)
        if items.entries:
            yield line
            for entry in items.entries:
                yield from self._entry(entry, indent + 2)
            line = FormLine(RichText(" " * indent))
        if not items.full:
            style = "reverse" if items is self.cursor else CAUTION if items.wanted else ACCENT
            line.stops.append((items, 0))
            line.text += self.voice.line(" ▸" if items is self.cursor else "  ", (texts.ADD, style))
            yield line

    def _entry(self, entry: Node, indent: int) -> Iterator[FormLine]:
        cells, sections = _flattened(entry)
        lines = list(self._flow(cells, indent, FAINT))
        if self.cursor not in cells and sum(bool(line.stops) for line in lines) > 1:
            # Away from the cursor, a long entry shows only what it holds or needs.
            shown = [cell for cell in cells if cell.required or not cell.empty] or cells[:1]
            lines = list(self._flow(shown, indent, FAINT))
            last = [line for line in lines if line.stops][-1]
            if len(shown) < len(cells) and last.text.cell_len + 5 <= self.width:
                last.text += self.voice.line(("  …", FAINT))
        yield from lines
        for section in sections:
            yield from self._section(section, indent + 2)
        if not isinstance(entry, Cell):
            yield from self._fault(entry, indent)

    def _flow(self, cells: Sequence[Cell], indent: int, label_style: str) -> Iterator[FormLine]:
        """Fields side by side, running on to further lines."""
        line = FormLine(RichText(" " * indent))
        for cell in cells:
            label = capital(self.voice, cell.label) if label_style == STRONG else self.voice.say(cell.label)
            piece = self.voice.line((label, label_style), " " * bool(label))
            piece += self._value(cell, self.width - indent - piece.cell_len - 4)
            if line.stops and line.text.cell_len + _GAP + piece.cell_len > self.width:
                yield from self._with_faults(line, indent)
                line = FormLine(RichText(" " * (indent + 2)))
            gap = (1 if cell.label == texts.EQUALS else _GAP) * bool(line.stops)
            line.stops.append((cell, line.text.cell_len + gap))
            line.text += RichText(" " * gap) + piece
        if line.stops:
            yield from self._with_faults(line, indent)

    def _with_faults(self, line: FormLine, indent: int) -> Iterator[FormLine]:
        yield line
        for cell, _ in line.stops:
            if cell is not self.cursor or self.caret is None:  # half-typed text is not a fault yet
                named = len(line.stops) > 1 and cell.label != texts.EQUALS
                yield from self._fault(cell, indent + 2, self.voice.say(cell.label) if named else "")

    def _fault(self, node: Node, indent: int, label: str = "") -> Iterator[FormLine]:
        if node.fault:
            said = (f"{label}: " if label else "", BAD), (node.fault, BAD)
            yield from map(FormLine, self.voice.wrap(self.width, *said, lead=(" " * indent + "✗ ", BAD)))

    def _value(self, cell: Cell, room: int) -> RichText:
        line, here, room = self.voice.line, cell is self.cursor, max(room, 12)
        shown = cell.text or cell.default
        unit_name = (
            cell.unit if cell.text or not cell.default else unit(usual_unit(cell.spec)).of(self.voice.lang)
        )
        has_unit = unit_name and (is_plain_number(shown) or (not shown and cell.wanted and unit_name != "°"))
        suffix = line((unit_name if unit_name == "°" else f" {unit_name}", FAINT)) if has_unit else RichText()
        if here and self.caret is not None:
            start = max(self.caret - room + 2, 0)
            before, rest = cell.text[start : self.caret], cell.text[self.caret : start + room]
            typed = line((before, "underline"), (rest[:1] or " ", "reverse"), (rest[1:], "underline"))
            return line("▸") + typed + suffix
        style = BAD if cell.fault else "" if cell.text else CAUTION if cell.wanted else FAINT
        value = line((shown or ("?" if cell.wanted else "_"), "reverse" if here else style))
        return line("▸" * here) + self.voice.fit(value, min(value.cell_len, room)) + suffix


def capital(voice: Voice, label: Phrase) -> str:
    """A label that starts with a symbol, such as `d/D`, keeps its case."""
    said = voice.say(label)
    is_word = said[:3].isalpha() and said[:3].islower() and len(said) > 2
    return said[0].upper() + said[1:] if is_word else said


def _flattened(entry: Node) -> tuple[list[Cell], list[Node]]:
    """The fields on an entry's own line, and the tables and lists that hang under it."""
    if isinstance(entry, Cell):
        return [entry], []
    if not isinstance(entry, Group):
        return [], [entry]
    cells: list[Cell] = []
    sections: list[Node] = []
    for child in entry.children():
        if isinstance(child, Cell) or (isinstance(child, Group) and not child.label.of("en")):
            inner_cells, inner_sections = _flattened(child)
            cells += inner_cells
            sections += inner_sections
        else:
            sections.append(child)
    return cells, sections
