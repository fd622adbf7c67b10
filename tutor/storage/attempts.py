"""Attempt files: their names and their headers. docs/storage.md describes the format."""

from __future__ import annotations

import dataclasses
import hashlib
import json
import os
import re
from datetime import UTC, datetime
from pathlib import Path
from typing import TYPE_CHECKING, Literal

import tutor
from lessons.text import LANGUAGES, Text
from tutor.storage.journal import Journal, Record, now
from tutor.storage.settings import Settings
from tutor.storage.student import Student

if TYPE_CHECKING:
    from lessons.problem.problem import Problem

Purpose = Literal["learn", "check"]


def stored_text(text: Text) -> dict[str, str]:
    return {lang: text.of(lang) for lang in LANGUAGES}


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


def _names(student: Student) -> list[str]:
    """Oldest first: a name starts with the time."""
    try:
        return sorted(name for name in os.listdir(student.attempts) if name.endswith(".jsonl"))
    except OSError:
        return []


def attempt_files(student: Student, kind: str | None = None) -> list[Path]:
    folder = student.attempts
    return [folder / name for name in _names(student) if name.lstrip("0123456789-").startswith(kind or "")]


def last_attempt(student: Student, problem: Problem, mode: Purpose) -> Path | None:
    ending = _ending(problem, mode)
    # An empty file is what a full disk leaves of a first answer.
    found = (student.attempts / name for name in reversed(_names(student)) if name.endswith(ending))
    return next((path for path in found if path.is_file() and path.stat().st_size), None)


def new_attempt(student: Student, problem: Problem, mode: Purpose, settings: Settings) -> Journal:
    name = re.sub(r"\W+", "-", Path(problem.id).stem).strip("-")[:40] or "own"
    stamp = datetime.now(UTC).strftime("%Y%m%d-%H%M%S-%f")[:-3]
    header = {
        "epura": tutor.__version__,
        "mode": mode,
        "started": now(),
        "id": problem.id,
        "kind": problem.kind,
        "title": stored_text(problem.title),
        "student": {**settings.details, **({"profile": student.profile} if student.profile else {})},
        **judging(settings),
        "problem": dict(problem.raw),
    }
    return Journal(student.attempts / f"{stamp}-{problem.kind}-{name}{_ending(problem, mode)}", header)


def study_journal(student: Student, kind: str) -> Journal:
    """Where a topic's review answers, and the reading of its theory, are recorded. Raises StorageError."""
    path = student.study / f"{kind}.jsonl"
    try:
        begun = path.stat().st_size > 0
    except OSError:
        begun = False
    return Journal.open(path) if begun else Journal(path, {"kind": kind})
