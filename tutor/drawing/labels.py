"""Words on a canvas: each beside what it names, and apart from what it does not."""

from collections.abc import Sequence
from functools import partial
from itertools import product
from typing import NamedTuple

from rich.cells import cell_len

from lessons.figures import Item, Point
from lessons.text import Phrase, say
from tutor.drawing.canvas import MARKED_LABEL, STYLES, Canvas
from tutor.drawing.placement import Cell

# Prices, as the columns that a label would rather stray.
_WITHOUT_UNIT, _WITHOUT_MEANING, _WITH_OWNER = 2, 12, 1
_OWNERLESS, _AT_OTHERS_ARROW, _RUN_TOGETHER, _IN_OTHERS_PLACE = 8, 4, 2.5, 4
_BESIDE, _FAR = 2.3, 14
_ARROWS = _LOAD, _REACTION = STYLES["load"], STYLES["reaction"]


class Label(NamedTuple):
    """`owner` goes before the words if they cannot stand beside their anchor: a member's name, or an arrow."""

    words: Phrase
    anchor: Cell
    direction: Point
    style: str
    owner: str = ""


def write_label(canvas: Canvas, label: Label, spare: Sequence[Cell] = ()) -> None:
    """Where room is short the unit goes first, then the value. `spare` are cells that later labels want."""
    words = canvas.words(label.words)
    forms = {without_unit(words): _WITHOUT_UNIT if "=" in words else _WITHOUT_MEANING, words: 0}
    owner = canvas.words(label.owner)
    owned = f"{owner}: {words}" if owner[:1].isalnum() else owner + words
    if label.owner and words:
        forms[owned] = _WITH_OWNER
    name = {words.partition("=")[0].strip(): 0}
    for wordings, reach in product((forms, name), (0, _FAR)):
        offers = []
        for form, price in wordings.items():
            width = cell_len(form)
            company = partial(_company, canvas, label, width, spare)
            if form and (
                spot := canvas.space.find((width, 1), label.anchor, label.direction, reach, company)
            ):
                is_lost = bool(label.owner) and form != owned and spot.gap > _BESIDE
                offers.append((spot.cost + price + _OWNERLESS * is_lost, form, spot))
        if offers:
            _, form, spot = min(offers)
            canvas.write(spot.column, spot.row, form, label.style)
            return


def _company(canvas: Canvas, label: Label, width: int, spare: Sequence[Cell], column: int, row: int) -> float:
    """What a place costs for its neighbours: a label that touches an arrow is read as that arrow's."""
    price = _IN_OTHERS_PLACE * float(sum(-1 <= x - column <= width and y == row for x, y in spare))
    price += _RUN_TOGETHER * canvas.space.has_words(column - 1, row, width + 2)
    left, right = column - 1, column + width
    for x in (left - (canvas.glyph(left, row) == " "), right + (canvas.glyph(right, row) == " ")):
        if width > 1 and (style := canvas.style_at(x, row)) in _ARROWS:
            is_near = abs(x - label.anchor[0]) <= 2 and abs(row - label.anchor[1]) <= 1
            if not (is_near and style == label.style):
                return price + _AT_OTHERS_ARROW * (1 if x in (left, right) else 0.7)
    return price


def without_unit(words: str) -> str:
    """`F=15 kN, 30°` as `F=15, 30°`."""
    head, comma, tail = words.partition(", ")
    number, _, unit = head.rpartition(" ")
    return number + comma + tail if number[-1:].isdigit() and unit[:1].isalpha() else words


class Names:
    """Items' labels wait until every stroke is down; those with the least freedom (rank 0) go first."""

    def __init__(self, canvas: Canvas) -> None:
        self.canvas = canvas
        self._waiting: list[tuple[int, Label]] = []

    def add(
        self, rank: int, item: Item, anchor: Cell, direction: Point, prefix: str = "", owner: str = ""
    ) -> None:
        if words := prefix + say(item.label, self.canvas.lang):
            usual = "" if item.role == "guide" else STYLES[item.role]
            style = MARKED_LABEL if self.canvas.is_marked(item) else usual
            self.add_label(rank, Label(words, anchor, direction, style, owner))

    def add_label(self, rank: int, label: Label) -> None:
        self._waiting.append((rank, label))

    def add_point(self, item: Item, anchor: Cell, direction: Point) -> None:
        """Points that fall in one cell are named together: apart, a name would seem another point's."""
        for index, (rank, other) in enumerate(self._waiting):
            if item.label and rank == 0 and (other.anchor, other.direction) == (anchor, direction):
                both = dict.fromkeys(say(words, self.canvas.lang) for words in (other.words, item.label))
                style = MARKED_LABEL if self.canvas.is_marked(item) else other.style
                self._waiting[index] = 0, other._replace(words=",".join(both), style=style)
                return
        self.add(0, item, anchor, direction)

    def write(self) -> None:
        labels = [label for _, label in sorted(self._waiting, key=lambda waiting: waiting[0])]
        firsts = [self.canvas.space.find((1, 1), label.anchor, label.direction) for label in labels]
        for index, label in enumerate(labels, 1):
            # A reaction's name says whose it is, so it can do without the best place.
            spare = [
                (spot.column, spot.row)
                for other, spot in zip(labels[index:], firsts[index:], strict=True)
                if spot
                and other.anchor != label.anchor
                and (other.style != _REACTION or label.style != _LOAD)
            ]
            write_label(self.canvas, label, spare)
