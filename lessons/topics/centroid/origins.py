"""The student's choice of the origin."""

import math
from dataclasses import dataclass, replace

from lessons.common.choices import pick_option
from lessons.text import Text
from lessons.topics.centroid import texts
from lessons.topics.centroid.layout import Layout, value_of
from lessons.topics.centroid.lengths import Length, Spot
from lessons.worksheet.builder import Builder
from lessons.worksheet.step import Option


@dataclass(frozen=True)
class Origin:
    name: Text
    at: Spot


def _origins(layout: Layout) -> dict[str, Origin]:
    (left, bottom), (right, _) = layout.bounds
    spots = {
        "drawn": (Length(), Length()),
        "bottom-left": (left, bottom),
        "bottom": ((left + right) / 2, bottom),
    }
    origins = {word: Origin(texts.ORIGINS[word], spot) for word, spot in spots.items()}
    for piece in layout.pieces:
        origins[f"C{piece.number}"] = Origin(texts.ORIGIN_AT_PART(number=piece.number), piece.centroid)
    return origins


def _is_placed_by_coordinates(layout: Layout) -> bool:
    """Then the statement has its own axes, and they hold until the student names others."""
    return any(piece.placement.on is None and any(piece.placement.shift) for piece in layout.pieces)


def add_origin(sheet: Builder, layout: Layout) -> Origin:
    origins = _origins(layout)
    # Each point is offered once, under its first name; its other names are still understood.
    offered: list[str] = []
    synonyms = dict.fromkeys(("O", "О", "0"), "drawn")
    for word, origin in origins.items():
        here = value_of(origin.at)
        first = next((own for own in offered if math.dist(value_of(origins[own].at), here) < 1e-12), word)
        if first == word:
            offered.append(word)
        names = (
            word,
            word.replace("C", "С"),
            word.replace("C", "C_"),
            origin.name.of("en"),
            origin.name.of("ru"),
        )
        synonyms.update({name.removeprefix("the "): first for name in names})
        synonyms[origin.name.of("en")] = first
    options = [Option(word, origins[word].name) for word in offered]
    word = sheet.word(
        "origin",
        "drawn",
        lambda typed, _: pick_option(typed, options, synonyms),
        options=options,
        skill=texts.PART_CENTROIDS,
        prompt=texts.ORIGIN,
        idea=texts.ORIGIN_IDEA,
        symbol="",
        aliases=("начало",),
    )
    choice = sheet.sheet.by_id["origin"].choice
    if choice and choice.pinned is None and _is_placed_by_coordinates(layout):
        sheet.amend("origin", choice=replace(choice, pinned="drawn"))
    return origins[word]
