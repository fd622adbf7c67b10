"""Several figures in one area: linear ones stacked on a common x scale, the others side by side."""

from collections.abc import Sequence
from itertools import zip_longest

from rich.text import Text as RichText

from lessons.figures import Diagram, Figure, Scheme, Stack
from tutor.app.voice import Voice
from tutor.drawing import draw, heights

_GAP = 2
_LEAST_BESIDE = 36


def is_linear(figure: Figure) -> bool:
    return isinstance(figure, Diagram | Stack) or (isinstance(figure, Scheme) and figure.span is not None)


def drawn(figure: Figure, voice: Voice, width: int, height: int, marked: frozenset[str]) -> list[RichText]:
    picture = draw(figure, width=width, height=height, lang=voice.lang, glyphs=voice.glyphs, marked=marked)
    return list(picture.split("\n", allow_blank=True))[:height]


def arrange(
    figures: Sequence[Figure],
    voice: Voice,
    width: int,
    height: int,
    marked: frozenset[str] = frozenset(),
    wanted: str | None = None,
) -> list[RichText]:
    """The first figure, the `wanted` one, and as many more as have room to be drawn well."""
    if not figures or height < 1:
        return []
    scheme, *rest = figures
    needed = [scheme, *(figure for figure in rest if figure.id == wanted)]
    if all(map(is_linear, needed)):
        chosen = _that_fit(needed, [figure for figure in rest if is_linear(figure)], width, height)
        in_order = [figure for figure in figures if any(figure is other for other in chosen)]
        return _stacked(in_order, voice, width, height, marked)
    return _beside(needed if width >= 2 * _LEAST_BESIDE else needed[:1], voice, width, height, marked)


def _that_fit(needed: list[Figure], others: Sequence[Figure], width: int, height: int) -> list[Figure]:
    if sum(heights(figure, width)[0] for figure in needed) > height:
        return needed[:1]
    chosen = list(needed)
    room = height - sum(heights(figure, width)[1] for figure in needed)
    for figure in others:
        least, preferred = heights(figure, width)
        if all(figure is not other for other in needed) and room >= (least + preferred) // 2:
            chosen.append(figure)
            room -= (least + preferred) // 2
    return chosen


def _stacked(
    figures: Sequence[Figure], voice: Voice, width: int, height: int, marked: frozenset[str]
) -> list[RichText]:
    limits = [heights(figure, width) for figure in figures]
    rows = [min(least, height) for least, _ in limits]
    for _ in range(height - sum(rows)):
        short = [index for index, (_, preferred) in enumerate(limits) if rows[index] < preferred]
        if short:
            rows[min(short, key=rows.__getitem__)] += 1
    return [
        line
        for figure, own in zip(figures, rows, strict=True)
        for line in drawn(figure, voice, width, own, marked)
    ]


def _beside(
    figures: Sequence[Figure], voice: Voice, width: int, height: int, marked: frozenset[str]
) -> list[RichText]:
    each = (width - _GAP * (len(figures) - 1)) // len(figures)
    columns = [drawn(figure, voice, each, height, marked) for figure in figures]
    return [
        RichText(" " * _GAP).join(voice.fit(line, each) for line in row)
        for row in zip_longest(*columns, fillvalue=RichText())
    ]
