"""Attempt files: their names and their headers. docs/storage.md describes the format."""

from __future__ import annotations

import dataclasses
import hashlib
import json
import re
from datetime import UTC, datetime
from pathlib import Path
from typing import TYPE_CHECKING, Literal

import tutor
from lessons.text import Text
from tutor.storage.files import files_in, size_of
from tutor.storage.journal import Journal, Record, now
from tutor.storage.settings import Settings
from tutor.storage.student import Student

if TYPE_CHECKING:
    from lessons.problem.problem import Problem

Purpose = Literal["learn", "check"]


def text_of(stored: object, fallback: str) -> Text:
    both = stored if isinstance(stored, dict) else {}
    return Text(str(both.get("en", fallback)), str(both.get("ru", fallback)))


def judging(settings: Settings) -> Record:
    """The settings that verdicts depend on."""
    return {"notation": dataclasses.asdict(settings.notation), "tolerance": settings.tolerance}


def _ending(problem: Problem, mode: Purpose) -> str:
    """Tells attempts at one problem by name alone. Rewording a problem does not make it another."""
    substance = {key: value for key, value in problem.raw.items() if key not in ("note", "errata", "title")}
    digest = hashlib.sha256(json.dumps(substance, sort_keys=True, default=str).encode()).hexdigest()
    return f"-{mode}-{digest[:10]}.jsonl"


def attempt_files(student: Student, kind: str = "") -> list[Path]:
    """Oldest first: a name starts with the time."""
    paths = files_in(student.attempts, ".jsonl")
    return [path for path in paths if path.name.lstrip("0123456789-").startswith(kind)]


def is_attempt_at(path: Path, student: Student, problem: Problem, mode: Purpose) -> bool:
    return path.parent == student.attempts and path.name.endswith(_ending(problem, mode))


def last_attempt(student: Student, problem: Problem, mode: Purpose) -> Path | None:
    return next(filter(size_of, reversed(files_in(student.attempts, _ending(problem, mode)))), None)


def new_attempt(student: Student, problem: Problem, mode: Purpose, settings: Settings) -> Journal:
    name = re.sub(r"\W+", "-", Path(problem.id).stem).strip("-")[:40] or "own"
    stamp = datetime.now(UTC).strftime("%Y%m%d-%H%M%S-%f")[:-3]
    header = {
        "epura": tutor.__version__,
        "mode": mode,
        "started": now(),
        "id": problem.id,
        "kind": problem.kind,
        "title": problem.title.by_language(),
        "student": {**settings.details, **({"profile": student.profile} if student.profile else {})},
        **judging(settings),
        "problem": dict(problem.raw),
    }
    return Journal(student.attempts / f"{stamp}-{problem.kind}-{name}{_ending(problem, mode)}", header)


def study_journal(student: Student, kind: str) -> Journal:
    """Where a topic's review answers, and the reading of its theory, are recorded. Raises StorageError."""
    path = student.study / f"{kind}.jsonl"
    return Journal.open(path) if size_of(path) else Journal(path, {"kind": kind})
