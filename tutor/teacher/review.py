"""Handed-in attempts, replayed against the solver. No verdict, count or tolerance in a file is believed."""

import os
from collections import Counter
from collections.abc import Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from lessons.text import Localised, Text, in_both
from tutor.attempt.attempt import Attempt, attempt_in
from tutor.storage.faults import StorageError, read_fault
from tutor.storage.journal import Journal, Record
from tutor.teacher import texts

_FILES_PER_PROCESS = 20
"""With fewer, starting a process costs more than it saves."""
_MOST_PROCESSES = 8


@dataclass(frozen=True)
class Reviewed:
    file: str
    student: str
    group: str
    is_signed: bool
    """Whether `student` is the name from the settings, and not a stand-in."""
    home: str
    """The profile or the data folder that the file is from; empty if that cannot be told."""
    title: Text
    started: str
    counts: Counter[str]
    """Of `steps`, `done`, `hinted`, `revealed`, `wrong` and `finished`."""
    mistakes: Counter[str]
    """By cause, the number of steps at which it was named."""
    cause_titles: dict[str, Text]
    damage: Text | None


@dataclass(frozen=True)
class Unreadable:
    message: Text


class _HandedIn(Journal):
    """A student can widen the tolerance in the settings, so the teacher's takes its place."""

    def news(self) -> list[Record]:
        return [{**record, "tolerance": self.header["tolerance"]} for record in super().news()]


def handed_in(folder: Path) -> tuple[list[Path], list[Text]]:
    """The attempt files under a folder, and what is wrong with the subfolders that cannot be read."""
    files: list[Path] = []
    errors: list[OSError] = []
    for parent, _, names in os.walk(folder, onerror=errors.append):
        # The `study` folder of a student's data holds review questions, not attempts.
        if Path(parent).relative_to(folder).name != "study":
            files += [Path(parent, name) for name in names if name.lower().endswith(".jsonl")]
    faults = [read_fault(error, Path(error.filename)).message for error in errors]
    return sorted(filter(os.path.isfile, files)), faults


def review_all(files: Sequence[Path], folder: Path, tolerance: float) -> Iterator[Reviewed | Unreadable]:
    one = partial(review_file, folder=folder, tolerance=tolerance)
    processes = min(os.cpu_count() or 1, len(files) // _FILES_PER_PROCESS, _MOST_PROCESSES)
    try:
        pool = ProcessPoolExecutor(processes) if processes > 1 else None
    except (OSError, NotImplementedError):  # a system without shared memory
        pool = None
    if pool is None:
        yield from map(one, files)
        return
    try:
        yield from pool.map(one, files, chunksize=4)
    finally:
        pool.shutdown(cancel_futures=True)


def review_file(path: Path, folder: Path, tolerance: float) -> Reviewed | Unreadable:
    try:
        journal = _HandedIn.open(path)
        journal.header["tolerance"] = tolerance
        return _summed_up(attempt_in(journal), path.relative_to(folder))
    except StorageError as error:
        return Unreadable(_fixed(error))
    except Exception as error:  # whatever one file holds, the rest of the group is still reviewed
        return Unreadable(texts.CANNOT_REPLAY(path=str(path), cause=type(error).__name__))


def _fixed(text: Localised) -> Text:
    """Plain words, which can pass between processes."""
    return in_both(text.of)


def _summed_up(attempt: Attempt, file: Path) -> Reviewed:
    outcomes, closed, asked = attempt.tally.outcomes, attempt.closed(), attempt.asked
    wrong = [event.result for event in attempt.history if event.result and event.result.verdict == "wrong"]
    named = {(result.step, result.cause): result.cause_title for result in wrong if result.cause_title}
    details = attempt.student
    counts = Counter(
        steps=len(asked),
        done=sum(step.id in closed and outcomes.get(step.id) != "revealed" for step in asked),
        hinted=sum(outcome == "hinted" for outcome in outcomes.values()),
        revealed=sum(outcome == "revealed" for outcome in outcomes.values()),
        wrong=len(wrong),
        finished=int(attempt.finished),
    )
    folders = [part for part in file.parts[:-1] if part not in ("attempts", "profiles")]
    signed = details.get("name", "").strip()
    name = signed or details.get("profile", "").title() or (folders or [file.stem])[-1]
    return Reviewed(
        file=str(file),
        student=" ".join(name.split())[:80],
        group=details.get("group", "").strip()[:40],
        is_signed=bool(signed),
        home=details.get("profile") or (str(file.parent) if file.parent.name == "attempts" else ""),
        title=_fixed(attempt.problem.title),
        started=str(attempt.journal.header.get("started", file)),
        counts=counts,
        mistakes=Counter(str(cause) for _, cause in named),
        cause_titles={str(cause): _fixed(title) for (_, cause), title in named.items()},
        damage=attempt.journal.damage,
    )
