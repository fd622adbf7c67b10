"""A topic's theory page and review questions, from its `theory.toml` and `questions.toml`."""

import tomllib
from dataclasses import dataclass
from typing import Any

from lessons.text import Text
from lessons.topic import folder


@dataclass(frozen=True)
class Section:
    """A step opens the section that lists its skill. `drawing` is shown as it stands, unwrapped."""

    title: Text
    skills: tuple[str, ...]
    text: Text
    drawing: Text | None


@dataclass(frozen=True)
class Reply:
    text: Text
    right: bool
    why: Text


@dataclass(frozen=True)
class Question:
    id: str
    text: Text
    replies: tuple[Reply, ...]
    """In the file's order; whoever asks shuffles them."""


def _read(kind: str, name: str) -> list[dict[str, Any]]:
    entries: list[dict[str, Any]] = tomllib.loads((folder(kind) / f"{name}.toml").read_text("utf-8"))[name]
    return entries


def sections(kind: str) -> list[Section]:
    return [
        Section(
            Text(**entry["title"]),
            tuple(entry.get("skills", ())),
            Text(**entry["text"]),
            Text(**entry["drawing"]) if "drawing" in entry else None,
        )
        for entry in _read(kind, "theory")
    ]


def questions(kind: str) -> list[Question]:
    return [
        Question(
            entry["id"],
            Text(**entry["text"]),
            tuple(
                Reply(Text(**r["text"]), r.get("right", False), Text(**r["why"])) for r in entry["replies"]
            ),
        )
        for entry in _read(kind, "questions")
    ]
