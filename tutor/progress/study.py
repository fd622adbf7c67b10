"""What the student did with a topic apart from solving: reading its theory, answering its questions."""

from dataclasses import dataclass

from tutor.storage.attempts import study_journal
from tutor.storage.faults import StorageError
from tutor.storage.journal import now
from tutor.storage.student import Student


@dataclass(frozen=True)
class Study:
    theory_read: bool
    replies: dict[str, bool]
    """By question, whether the latest reply was right."""

    @property
    def right(self) -> int:
        return sum(self.replies.values())


def study(student: Student, kind: str) -> Study:
    try:
        records = study_journal(student, kind).news()
    except StorageError:
        records = []
    return Study(
        any(record.get("do") == "theory" for record in records),
        {str(r.get("question")): r.get("right") is True for r in records if r.get("do") == "reply"},
    )


def record_theory(student: Student, kind: str) -> None:
    """Raises StorageError."""
    if not study(student, kind).theory_read:
        study_journal(student, kind).append({"at": now(), "do": "theory"})


def record_reply(student: Student, kind: str, question_id: str, right: bool) -> None:
    """Raises StorageError."""
    study_journal(student, kind).append({"at": now(), "do": "reply", "question": question_id, "right": right})
