"""Unsaved work, kept in the student's folder as it is typed, so that no way of leaving loses it."""

import contextlib
import json
import uuid
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path
from typing import Any

from lessons.problem.decoding import read_text_file
from lessons.problem.faults import ProblemError
from tutor.storage.files import files_in, write_whole
from tutor.storage.student import Student

FORMAT = 1


@dataclass(frozen=True)
class Kept:
    path: Path
    title: str
    raw: dict[str, Any]
    changed: datetime


def new_draft_path(student: Student) -> Path:
    return student.drafts / f"{uuid.uuid4().hex[:12]}.json"


def keep(path: Path, title: str, raw: dict[str, Any]) -> None:
    """Raises StorageError."""
    write_whole(path, json.dumps({"format": FORMAT, "title": title, "problem": raw}).encode())


def discard(path: Path) -> None:
    with contextlib.suppress(OSError):
        path.unlink()


def kept_drafts(student: Student) -> list[Kept]:
    """The latest first. A damaged one is passed over."""
    found = []
    for path in files_in(student.drafts, ".json"):
        with contextlib.suppress(ProblemError, OSError, ValueError, LookupError, TypeError, RecursionError):
            stored = json.loads(read_text_file(path))
            changed = datetime.fromtimestamp(path.stat().st_mtime)
            found.append(Kept(path, str(stored["title"]), dict(stored["problem"]), changed))
    return sorted(found, key=lambda kept: kept.changed, reverse=True)
