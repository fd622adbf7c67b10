"""A whole sheet of answers: where the first real mistake is, and what only follows from it."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

from lessons.formula.parser import MAX_LENGTH
from lessons.problem.amounts import Givens
from lessons.problem.faults import ProblemError
from lessons.problem.pins import TRIAL_STAGE
from tutor.checking.checker import Checker
from tutor.checking.lexicon import find_name, step_names
from tutor.checking.results import Result
from tutor.checking.statements import RANGE, split_line, statements

_COMMENT = re.compile(r"(?:^|\s)(?:#(?!\s*\d+[aа]?\s*$)|//).*|^\s*#.*")
_BULLET = re.compile(r"^\s*(?:\d{1,3}[.)]\s+|[-*•]\s+)")


@dataclass(frozen=True)
class Line:
    number: int
    text: str
    result: Result


def answer_lines(checker: Checker, text: str) -> list[tuple[int, str]]:
    """One for each answer: without blank lines, comments, the title, headings and the givens copied out."""
    found: list[tuple[int, str]] = []
    for number, raw in enumerate(text.lstrip("\ufeff").splitlines(), 1):
        line = _BULLET.sub("", _COMMENT.sub("", raw)).strip()
        line = line[1:-1] if len(line) > 1 and line[0] == line[-1] == '"' else line
        if _is_heading(checker, line, first=not found) and _unlabelled(checker, line) == line:
            continue
        named = partial(find_name, checker.sheet)
        answers = statements(_unlabelled(checker, line), named) if len(line) <= MAX_LENGTH else [line]
        found += [(number, answer) for answer in answers if not _repeats_given(checker, answer)]
    return found


def _unlabelled(checker: Checker, line: str) -> str:
    """`Ответ: R_B = 73` without its first word."""
    label, _, rest = line.partition(":")
    parts = split_line(rest)
    is_label = "=" not in label and not find_name(checker.sheet, label) and re.match(r"[^\W\d_]{4}", label)
    return rest.strip() if is_label and parts and find_name(checker.sheet, parts[0]) else line


def _repeats_given(checker: Checker, line: str) -> bool:
    name, value = split_line(line) or ("", "")
    given = checker.sheet.givens.get(find_name(checker.sheet, name) or "")
    if given is None:
        return False
    try:
        typed = Givens({}).amount(value.rpartition("=")[2], given.unit, ())
    except ProblemError:
        return False
    return math.isclose(typed, given.value, rel_tol=checker.tolerance)


def _is_heading(checker: Checker, line: str, *, first: bool) -> bool:
    parts = split_line(line)
    if parts is None:
        words = line.split()
        # `R_B 73` has lost its sign, and must not pass in silence.
        return len(words) < 2 or not (checker.find(words[0]) and re.search(r"\d", line[len(words[0]) :]))
    if not parts[1]:
        return "=" not in line or (checker.find(parts[0]) is None and not parts[0])
    if RANGE.fullmatch(f";{parts[1]}") and checker.find(parts[0]) is None:
        return True
    titled = first and "=" not in line and checker.find(parts[0]) is None
    return (
        titled and (" " in parts[0] or not re.search(r"[\d_]", parts[0])) and not _is_near(checker, parts[0])
    )


def _is_near(checker: Checker, name: str) -> bool:
    return len(name) <= 3 and bool(step_names(checker.sheet).nearest(name))


def _with_trial_numbers(checker: Checker, lines: Sequence[str]) -> list[str]:
    """`sigma_a_E` belongs to the trial under way. A size or its estimate stated again begins the next one."""
    sheet = checker.sheet
    first = [step for step in sheet.steps if TRIAL_STAGE.fullmatch(step.stage) and step.id.endswith("_1")]
    opening = first[: next((index for index, step in enumerate(first, 1) if step.choice), 0)]
    trial, stated, numbered = 1, set[str](), []
    for line in lines:
        name, answer = (split_line(line) if first else None) or ("", "")
        step = checker.find(f"{name}_1") if name else None
        if step and step in first and find_name(sheet, name) in (None, step.id):
            if step in opening and stated & {step.id, opening[-1].id}:
                trial, stated = trial + 1, set()
            stated.add(step.id)
            line = f"{step.id.removesuffix('_1')}_{trial} = {answer}"
        elif opening and (size := re.fullmatch(rf"{opening[-1].id[:-2]}_?(\d+)", name)):
            trial, stated = int(size[1]), {opening[-1].id}
        numbered.append(line)
    return numbered


def check_lines(checker: Checker, lines: Sequence[str]) -> list[Result]:
    """In the order given; but a choice counts wherever on the sheet it is stated."""
    lines = _with_trial_numbers(checker, lines)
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
