"""The problems that ship with Epura, and the way from an id or a path to a problem."""

import os
import re
from dataclasses import dataclass
from pathlib import Path

from lessons.problem import texts
from lessons.problem.faults import ProblemError
from lessons.problem.files import read_file
from lessons.problem.problem import Problem, read_problem, read_text
from lessons.problem.schema import match_word, nearest
from lessons.text import Text
from lessons.topic import folder, kinds


@dataclass(frozen=True)
class Entry:
    id: str
    kind: str
    title: Text
    level: int
    table: str | None
    """The variant table that fills its givens, if it is a scheme."""


def _natural(name: str) -> list[tuple[int, str]]:
    return [(int(part), "") if part.isdigit() else (0, part) for part in re.split(r"(\d+)", name)]


def paths(kind: str) -> dict[str, Path]:
    """By id; worked examples first."""
    files = (folder(kind) / "problems").glob("*.toml")
    ordered = sorted(files, key=lambda path: (not path.stem.startswith("example-"), _natural(path.stem)))
    return {f"{kind}/{path.stem}": path for path in ordered}


def entries(kind: str | None = None) -> list[Entry]:
    found = []
    for each in [kind] if kind else kinds():
        for problem_id, path in paths(each).items():
            raw = read_file(path)
            table = raw.get("variants", {}).get("table")
            found.append(Entry(problem_id, each, read_text(raw["title"], ()), raw.get("level", 1), table))
    return found


def load(reference: str) -> Problem:
    """A problem by the path of its file or by its catalogue id."""
    if os.path.exists(reference):
        return read_problem(read_file(Path(reference)), reference)
    return shipped(reference)


def shipped(reference: str) -> Problem:
    """A problem by its catalogue id alone, whatever files lie about."""
    kind = match_word(reference.partition("/")[0], kinds())
    known = paths(kind) if kind else {}
    problem_id = match_word(reference, known)
    if problem_id is not None:
        return read_problem(read_file(known[problem_id]), problem_id)
    if kind and (practice := re.fullmatch(r".*/practice-([123])-(\d{1,12})", reference)):
        from lessons.practice import practice_problem

        return practice_problem(kind, int(practice[1]), int(practice[2]))
    if reference.lower().endswith(".toml"):
        raise ProblemError(texts.NO_SUCH_FILE, file=reference)
    ids = known or [each_id for each in kinds() for each_id in paths(each)]
    raise ProblemError(texts.NO_SUCH_PROBLEM(nearest=nearest(reference, ids)), file=reference)
