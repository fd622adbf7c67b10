"""A whole sheet of answers: where the first real mistake is, and what only follows from it."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from tutor.checking.checker import Checker, split_line
from tutor.checking.lexicon import step_names
from tutor.checking.results import Result

_COMMENT = re.compile(r"(?:^|\s)(?:#(?!\s*\d+[aа]?\s*$)|//).*|^\s*#.*")
_BULLET = re.compile(r"^\s*(?:\d{1,3}[.)]\s+|[-*•]\s+)")


@dataclass(frozen=True)
class Line:
    number: int
    text: str
    result: Result


def answer_lines(checker: Checker, text: str) -> list[tuple[int, str]]:
    """Without blank lines, comments, and the title or headings, which name no step and give no value."""
    found: list[tuple[int, str]] = []
    for number, raw in enumerate(text.lstrip("\ufeff").splitlines(), 1):
        line = _BULLET.sub("", _COMMENT.sub("", raw)).strip()
        line = line[1:-1] if len(line) > 1 and line[0] == line[-1] == '"' else line
        if not _is_heading(checker, line, first=not found):
            found.append((number, line))
    return found


def _is_heading(checker: Checker, line: str, *, first: bool) -> bool:
    parts = split_line(line)
    if parts is None:
        words = line.split()
        # `R_B 73` has lost its sign, and must not pass in silence.
        return len(words) < 2 or not (checker.find(words[0]) and re.search(r"\d", line[len(words[0]) :]))
    if not parts[1]:
        return "=" not in line or (checker.find(parts[0]) is None and not parts[0])
    titled = first and "=" not in line and checker.find(parts[0]) is None
    return (
        titled and (" " in parts[0] or not re.search(r"[\d_]", parts[0])) and not _is_near(checker, parts[0])
    )


def _is_near(checker: Checker, name: str) -> bool:
    return len(name) <= 3 and bool(step_names(checker.sheet).nearest(name))


def check_lines(checker: Checker, lines: Sequence[str]) -> list[Result]:
    """In the order given; but a choice counts wherever on the sheet it is stated."""
    for line in lines[1:]:
        parts = split_line(line)
        step = checker.find(parts[0]) if parts else None
        if step and step.choice and step.choice.free and step.id not in checker.picks:
            checker.check_line(line)
            checker.entries.pop(step.id, None)
    return [checker.check_line(line) for line in lines]


def check_sheet(checker: Checker, text: str) -> list[Line]:
    lines = answer_lines(checker, text)
    results = check_lines(checker, [line for _, line in lines])
    return [Line(number, line, result) for (number, line), result in zip(lines, results, strict=True)]


def first_mistake(lines: Sequence[Line]) -> Line | None:
    return next((line for line in lines if line.result.verdict == "wrong"), None)
