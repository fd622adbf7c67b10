"""What a topic provides. Each folder of `lessons/topics` is one, imported only when it is needed."""

from __future__ import annotations

import importlib
import tomllib
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Any, Generic, TypeVar

from lessons.text import Text

if TYPE_CHECKING:
    from random import Random

    from lessons.figures import Scheme
    from lessons.worksheet.builder import Builder

Data = TypeVar("Data")
TOPICS = Path(__file__).parent / "topics"
LEVELS = (1, 2, 3)


@dataclass(frozen=True)
class Topic(Generic[Data]):
    kind: str
    schema: type[Data]
    build: Callable[[Data, Builder], None]
    """Writes the worksheet, or raises ProblemError."""
    generate: Callable[[Random, int], dict[str, Any]]
    """A random solvable problem of a level, with round numbers, as a problem file's keys."""
    sketch: Callable[[Data], Scheme] | None = None
    """The scheme alone, for the editor while the problem cannot be solved yet."""

    @property
    def title(self) -> Text:
        return about(self.kind).title


@dataclass(frozen=True)
class About:
    """A topic's `topic.toml`: what menus need without importing it."""

    order: int
    title: Text


def folder(kind: str) -> Path:
    return TOPICS / kind.replace("-", "_")


@cache
def about(kind: str) -> About:
    written = tomllib.loads((folder(kind) / "topic.toml").read_text(encoding="utf-8"))
    return About(written["order"], Text(**written["title"]))


@cache
def kinds() -> tuple[str, ...]:
    """In the order of the course."""
    found = (path.parent.name.replace("_", "-") for path in TOPICS.glob("*/topic.toml"))
    return tuple(sorted(found, key=lambda kind: about(kind).order))


def topic(kind: str) -> Topic[Any]:
    found: Topic[Any] = importlib.import_module(f"lessons.topics.{folder(kind).name}").TOPIC
    return found
