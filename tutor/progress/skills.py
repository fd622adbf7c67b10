"""Skills, mastery and recurring mistakes. docs/progress.md explains the rules."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

from lessons.text import Text, verbatim
from tutor.attempt.tally import Outcome
from tutor.progress.digest import Digest, digests_of
from tutor.storage.attempts import attempt_files
from tutor.storage.student import Student

STREAK = 5
PROBLEMS = 2
RECENT_ATTEMPTS = 20
"""Mastery and recurring mistakes go by so many: what is long past says little."""


@dataclass
class SkillRecord:
    id: str
    title: Text
    history: list[tuple[Outcome, str]] = field(default_factory=list)
    """Each step's outcome and its problem, oldest first."""

    def count(self, outcome: Outcome) -> int:
        return sum(own == outcome for own, _ in self.history)

    @property
    def streak(self) -> list[str]:
        """The problems of the latest unbroken run of steps that were right first time."""
        last_slip = max((n for n, (outcome, _) in enumerate(self.history) if outcome != "first"), default=-1)
        return [problem for _, problem in self.history[last_slip + 1 :]]

    @property
    def mastered(self) -> bool:
        streak = self.streak
        return len(streak) >= STREAK and len(set(streak)) >= PROBLEMS

    @property
    def recent_slips(self) -> int:
        return sum(outcome != "first" for outcome, _ in self.history[-STREAK:])


def _problem_of(path: Path) -> str:
    """A file's name ends in the fingerprint of its problem."""
    return path.stem.rpartition("-")[2]


def skills(attempts: Sequence[Digest], kind: str) -> list[SkillRecord]:
    """A topic's skills, in the order in which they were met."""
    own = [digest for digest in attempts if digest.kind == kind]
    titles = {skill: title for digest in own for skill, title in digest.skill_titles.items()}
    trials = [(trial, _problem_of(digest.path)) for digest in own for trial in digest.trials]
    records: dict[str, SkillRecord] = {}
    for trial, problem in sorted(trials, key=lambda pair: pair[0].at):
        if trial.skill not in records:
            records[trial.skill] = SkillRecord(trial.skill, titles.get(trial.skill) or verbatim(trial.skill))
        records[trial.skill].history.append((trial.outcome, problem))
    return list(records.values())


def mastered(student: Student, kind: str) -> frozenset[str]:
    """It reads only the topic's latest attempts, so a problem opens as fast after a thousand as after ten."""
    latest = digests_of(attempt_files(student, kind)[-RECENT_ATTEMPTS:])
    return frozenset(record.id for record in skills(latest, kind) if record.mastered)


def recurring_mistakes(attempts: Sequence[Digest]) -> list[tuple[Text, int]]:
    """Those made at two steps or more, the commonest first."""
    recent = attempts[-RECENT_ATTEMPTS:]
    counts = sum((digest.mistakes for digest in recent), Counter[str]())
    titles = {cause: title for digest in recent for cause, title in digest.cause_titles.items()}
    return [(titles[cause], count) for cause, count in counts.most_common() if count > 1]
