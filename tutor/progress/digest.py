"""What one attempt file says about the student, going by the verdicts that were shown."""

import sys
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import NamedTuple

from lessons.text import Text
from tutor.attempt.tally import Outcome, Tally, step_records
from tutor.storage.attempts import attempt_files, text_of
from tutor.storage.faults import StorageError
from tutor.storage.files import size_of
from tutor.storage.journal import Journal
from tutor.storage.student import Student


class Trial(NamedTuple):
    at: str
    skill: str
    outcome: Outcome


@dataclass
class Digest:
    path: Path
    problem_id: str
    kind: str
    title: Text
    mode: str
    level: int
    updated: str
    closed: int = 0
    total: int = 0
    trials: list[Trial] = field(default_factory=list)
    """One for each step that was tried."""
    mistakes: Counter[str] = field(default_factory=Counter)
    """By cause, the number of steps at which it was named."""
    skill_titles: dict[str, Text] = field(default_factory=dict)
    cause_titles: dict[str, Text] = field(default_factory=dict)

    @property
    def practice(self) -> bool:
        return "/practice-" in self.problem_id

    @property
    def finished(self) -> bool:
        return 0 < self.total <= self.closed


def _whole(value: object, default: int) -> int:
    return value if isinstance(value, int) else default


@cache
def _shared(title: Text) -> Text:
    """A thousand attempts repeat the same few titles."""
    return title


def read_digest(path: Path) -> Digest:
    """Raises StorageError."""
    journal = Journal.open(path)
    header, raw = journal.header, journal.header.get("problem")
    digest = Digest(
        path,
        str(header.get("id", "")),
        str(header.get("kind", "")),
        text_of(header.get("title"), path.stem),
        str(header.get("mode", "learn")),
        _whole(raw.get("level") if isinstance(raw, dict) else 1, 1),
        str(header.get("started", "")),
    )
    tally, trials, named = Tally(), {}, set()
    for record in journal.news():
        digest.updated = str(record.get("at", digest.updated))
        digest.closed = _whole(record.get("closed"), digest.closed)
        digest.total = _whole(record.get("of"), digest.total)
        for own in step_records(record):
            step, skill, cause = (sys.intern(str(own.get(key))) for key in ("step", "skill", "cause"))
            if "skill_title" in own:
                digest.skill_titles[skill] = _shared(text_of(own["skill_title"], skill))
            if "skill" not in own or (outcome := tally.add(own)) is None:
                continue
            trials[step] = Trial(digest.updated, skill, tally.outcomes[step])
            if outcome == "retried" and "cause_title" in own:
                named.add((step, cause))
                digest.cause_titles[cause] = _shared(text_of(own["cause_title"], cause))
    digest.trials = list(trials.values())
    digest.mistakes.update(cause for _, cause in named)
    return digest


_KNOWN: dict[Path, tuple[int, Digest | StorageError]] = {}
"""Files only grow, so one of the same size need not be read again."""


def _read_all(paths: Sequence[Path]) -> list[Digest | StorageError]:
    found = []
    for path in paths:
        if not (size := size_of(path)):
            continue
        if _KNOWN.get(path, (0,))[0] != size:
            try:
                _KNOWN[path] = size, read_digest(path)
            except StorageError as error:
                _KNOWN[path] = size, error
        found.append(_KNOWN[path][1])
    return found


def digests_of(paths: Sequence[Path]) -> list[Digest]:
    """The last one worked on comes last."""
    return sorted((each for each in _read_all(paths) if isinstance(each, Digest)), key=lambda d: d.updated)


def digests(student: Student) -> list[Digest]:
    return digests_of(attempt_files(student))


def unreadable(student: Student) -> list[Text]:
    return [each.message for each in _read_all(attempt_files(student)) if isinstance(each, StorageError)]
