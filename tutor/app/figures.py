"""Several figures in one area: linear ones stacked on a common x scale, the others side by side."""

from collections.abc import Sequence
from itertools import zip_longest

from rich.text import Text as RichText

from lessons.figures import Diagram, Figure, Scheme, Stack
from tutor.app.voice import ACCENT, Voice
from tutor.drawing import draw, heights

_GAP = 2
_LEAST_BESIDE = 36
_GOOD_PLANE_COLUMNS, _GOOD_PLANE_ROWS = 48, 16


def is_linear(figure: Figure) -> bool:
    return isinstance(figure, Diagram | Stack) or (isinstance(figure, Scheme) and figure.span is not None)


def drawn(figure: Figure, voice: Voice, width: int, height: int, marked: frozenset[str]) -> list[RichText]:
    picture = draw(figure, width=width, height=height, lang=voice.lang, glyphs=voice.glyphs, marked=marked)
    return list(picture.split("\n", allow_blank=True))[:height]


def _titled(figure: Figure, voice: Voice, width: int, height: int, marked: frozenset[str]) -> list[RichText]:
    """Nothing but its title tells a frame's Q from its M."""
    title = voice.line((figure.title, ACCENT))
    centred = RichText(" " * max((width - title.cell_len) // 2, 0)) + title
    return [voice.fit(centred, width), *drawn(figure, voice, width, height - 1, marked)]


def arrange(
    figures: Sequence[Figure],
    voice: Voice,
    width: int,
    height: int,
    marked: frozenset[str] = frozenset(),
    wanted: str | None = None,
    recent: Sequence[str] = (),
) -> list[RichText]:
    """The first figure, the `wanted` one, and as many more as have room to be drawn well, `recent` ones first."""
    if not figures or height < 1:
        return []
    scheme, *rest = figures
    by_id = {figure.id: figure for figure in rest}
    needed = [scheme, *([by_id.pop(wanted)] if wanted in by_id else [])]
    latest = [by_id.pop(name) for name in recent if name in by_id]
    if all(map(is_linear, needed)):
        # Of the figures not met yet, only diagrams say something while they are empty.
        others = [*filter(is_linear, latest), *(own for own in by_id.values() if isinstance(own, Diagram))]
        within = {own.symbol for stack in needed if isinstance(stack, Stack) for own in stack.diagrams}
        others = [own for own in others if not (isinstance(own, Diagram) and own.symbol in within)]
        chosen = _that_fit(needed, others, width, height)
        in_order = [figure for figure in figures if any(figure is other for other in chosen)]
        return _stacked(in_order, voice, width, height, marked)
    if is_linear(scheme) and heights(scheme, width)[1] + _GOOD_PLANE_ROWS <= height:
        top = _stacked([scheme], voice, width, height, marked)
        return top + _titled(needed[1], voice, width, height - len(top), marked)
    if width < 2 * _LEAST_BESIDE:
        return drawn(scheme, voice, width, height, marked)
    across = min(width // _GOOD_PLANE_COLUMNS, 3) if width >= 2 * _GOOD_PLANE_COLUMNS else 2
    if len(needed) == 1:
        # With no figure of the step's own, only a wide screen keeps the earlier diagrams in sight.
        latest = [own for own in latest if isinstance(own, Scheme) and width >= 2 * _GOOD_PLANE_COLUMNS]
    shown = [*needed, *latest][: across * max(height // _GOOD_PLANE_ROWS, 1)]
    rows = [shown[start : start + across] for start in range(0, len(shown), across)]
    return [line for row in rows for line in _beside(row, scheme, voice, width, height // len(rows), marked)]


def _that_fit(needed: list[Figure], others: Sequence[Figure], width: int, height: int) -> list[Figure]:
    if sum(heights(figure, width)[0] for figure in needed) > height:
        return needed[:1]
    chosen = list(needed)
    room = height - sum(heights(figure, width)[1] for figure in needed)
    for figure in others:
        least, preferred = heights(figure, width)
        if room >= (least + preferred) // 2:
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
    figures: Sequence[Figure], scheme: Figure, voice: Voice, width: int, height: int, marked: frozenset[str]
) -> list[RichText]:
    each = (width - _GAP * (len(figures) - 1)) // len(figures)
    columns = [
        drawn(figure, voice, each, height, marked)
        if figure is scheme
        else _titled(figure, voice, each, height, marked)
        for figure in figures
    ]
    return [
        RichText(" " * _GAP).join(voice.fit(line, each) for line in row)
        for row in zip_longest(*columns, fillvalue=RichText())
    ]
