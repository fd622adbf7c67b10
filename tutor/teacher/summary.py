"""A group's reviewed attempts as tables."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace

from lessons.text import Phrase, Text
from tutor.teacher import texts
from tutor.teacher.review import Reviewed
from tutor.teacher.sheets import Grid

_COUNTS = {
    "steps": texts.STEPS,
    "done": texts.DONE,
    "hinted": texts.HINTED,
    "revealed": texts.REVEALED,
    "wrong": texts.WRONG,
}


def _who(attempt: Reviewed) -> tuple[str, str]:
    """One student, however the name was typed."""
    return attempt.group.casefold(), attempt.student.casefold().replace("ё", "е")


def under_one_name(attempts: Sequence[Reviewed]) -> list[Reviewed]:
    """Attempts begun before a student filled in their name or group take those of the latest from that home."""
    latest = {each.home: each for each in sorted(attempts, key=lambda each: each.started) if each.is_signed}

    def completed(each: Reviewed) -> Reviewed:
        last = latest.get(each.home) if each.home else None
        if last is None or (each.is_signed and (each.group or each.student != last.student)):
            return each
        return replace(each, student=last.student, group=last.group)

    return [completed(each) for each in attempts]


def without_copies(attempts: Iterable[Reviewed]) -> tuple[list[Reviewed], list[Text]]:
    """Of an attempt that was handed in twice, the copy that got further counts."""
    kept: dict[object, Reviewed] = {}
    remarks = []
    for each in sorted(attempts, key=lambda each: -each.counts.total()):
        first = kept.setdefault((_who(each), each.started, each.title), each)
        if first is not each:
            remarks.append(texts.IN_FILE(path=each.file, cause=texts.COPY_OF(path=first.file)))
    return sorted(kept.values(), key=lambda each: (_who(each), each.started)), remarks


def _named(attempts: Sequence[Reviewed], student: Phrase, group: Phrase) -> list[Phrase]:
    return [student, group] if any(each.group for each in attempts) else [student]


def by_student(attempts: Sequence[Reviewed]) -> Grid:
    own: dict[tuple[str, str], list[Reviewed]] = {}
    for each in attempts:
        own.setdefault(_who(each), []).append(each)
    named = _named(attempts, texts.STUDENT, texts.GROUP)
    grid = Grid(texts.STUDENTS, [*named, texts.ATTEMPT_COUNT, texts.FINISHED, *_COUNTS.values()])
    for theirs in own.values():
        total = sum((each.counts for each in theirs), Counter[str]())
        who = [theirs[0].student, theirs[0].group][: len(named)]
        grid.rows.append([*who, len(theirs), total["finished"], *(total[name] for name in _COUNTS)])
    return grid


def by_attempt(attempts: Sequence[Reviewed]) -> Grid:
    named = _named(attempts, texts.STUDENT, texts.GROUP)
    grid = Grid(texts.ATTEMPTS, [*named, texts.PROBLEM, *_COUNTS.values(), texts.FILE])
    for each in attempts:
        who = [each.student, each.group][: len(named)]
        grid.rows.append([*who, each.title, *(each.counts[name] for name in _COUNTS), each.file])
    return grid


def commonest_mistakes(attempts: Sequence[Reviewed], most: int | None = None) -> Grid:
    """By how many students made them, so that one student's habit does not lead the list."""
    times = sum((each.mistakes for each in attempts), Counter[str]())
    students = Counter(
        cause for _, cause in {(_who(each), cause) for each in attempts for cause in each.mistakes}
    )
    titles = {cause: title for each in attempts for cause, title in each.cause_titles.items()}
    causes = sorted(times, key=lambda cause: (-students[cause], -times[cause], cause))[:most]
    rows: list[list[Phrase]] = [[titles[cause], students[cause], times[cause], cause] for cause in causes]
    return Grid(texts.MISTAKES, [texts.MISTAKE, texts.STUDENT_COUNT, texts.TIMES, texts.CODE], rows)
