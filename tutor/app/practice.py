"""Practice: pick a topic and a level, and get a new problem."""

from __future__ import annotations

import random
from typing import TYPE_CHECKING

from lessons.practice import practice_problem
from lessons.text import Phrase
from lessons.topic import LEVELS, about, kinds
from tutor.app import study_texts as texts
from tutor.app.dialogs import choose
from tutor.app.listing import Listing
from tutor.app.picker import Item
from tutor.progress.advice import level_passed, next_level
from tutor.progress.digest import digests

if TYPE_CHECKING:
    from tutor.app.application import Epura

_SEEDS = 100_000


class Practice(Listing):
    def heading(self) -> Phrase:
        return texts.PRACTICE

    def items(self) -> list[Item]:
        attempts = digests(self.epura.student)
        passed = {kind: level_passed(attempts, kind) for kind in kinds()}
        return [
            Item(about(kind).title, kind, texts.LEVEL_PASSED(level=level) if level else "")
            for kind, level in passed.items()
        ]

    def picked(self, kind: str) -> None:
        choose_level(self.epura, kind)


def open_practice(app: Epura) -> None:
    attempts = digests(app.student)
    app.push_screen(Practice(numbered=True, start=attempts[-1].kind if attempts else None))


def choose_level(app: Epura, kind: str) -> None:
    suggested = next_level(digests(app.student), kind)
    items = [
        Item(texts.LEVEL(level=level, name=name), level, texts.SUGGESTED if level == suggested else "")
        for level, name in zip(LEVELS, texts.LEVEL_NAMES, strict=True)
    ]
    choose(app, about(kind).title, items, lambda level: practise(app, kind, level), start=suggested)


def practise(app: Epura, kind: str, level: int) -> None:
    app.open_problem(practice_problem(kind, level, random.randrange(_SEEDS)), "learn")
