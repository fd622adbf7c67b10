"""What to do next."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from lessons.theory import questions
from lessons.topic import LEVELS, kinds
from tutor.progress.digest import Digest
from tutor.progress.skills import SkillRecord, skills
from tutor.progress.study import study
from tutor.storage.student import Student

GOOD_SHARE = 0.8
WEAK_SLIPS = 2


@dataclass(frozen=True)
class Advice:
    do: Literal["finish", "theory", "example", "practise", "questions"]
    kind: str
    attempt: Digest | None = None
    skill: SkillRecord | None = None
    level: int = 1


def _went_well(digest: Digest) -> bool:
    first = sum(trial.outcome == "first" for trial in digest.trials)
    return digest.finished and first >= GOOD_SHARE * len(digest.trials)


def level_passed(attempts: Sequence[Digest], kind: str) -> int:
    """The highest level at which a practice problem was finished with few slips; 0 if there is none."""
    practised = (d for d in attempts if d.kind == kind and d.practice)
    return max((digest.level for digest in practised if _went_well(digest)), default=0)


def next_level(attempts: Sequence[Digest], kind: str) -> int:
    return min(level_passed(attempts, kind) + 1, LEVELS[-1])


def advice(student: Student, attempts: Sequence[Digest]) -> list[Advice]:
    """For the topic last worked on, the most pressing first."""
    known = [digest for digest in attempts if digest.kind in kinds()]
    if not known:
        kind = next((kind for kind in kinds() if study(student, kind).theory_read), None)
        return [Advice("example", kind)] if kind else [Advice("theory", kinds()[0])]
    last, found = known[-1], []
    kind = last.kind
    if last.mode == "learn" and not last.finished:
        found.append(Advice("finish", kind, attempt=last))
    weakest = max(skills(known, kind), key=lambda record: record.recent_slips, default=None)
    if weakest and weakest.recent_slips >= WEAK_SLIPS:
        found.append(Advice("theory", kind, skill=weakest))
    if not found and not any(digest.finished for digest in known if digest.kind == kind):
        found.append(Advice("example", kind))
    if level_passed(known, kind) < LEVELS[-1]:
        found.append(Advice("practise", kind, level=next_level(known, kind)))
    if study(student, kind).right < len(questions(kind)):
        found.append(Advice("questions", kind))
    begun = {digest.kind for digest in known}
    place = kinds().index(kind)
    fresh = [other for other in (*kinds()[place:], *kinds()[:place]) if other not in begun]
    found += [Advice("theory", other) for other in fresh[:1]]
    return found[:3] or [Advice("practise", kind, level=LEVELS[-1])]
