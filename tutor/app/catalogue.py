"""The catalogue: the topics, each topic's page, and the teacher's and the student's own problem files."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache, partial
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING

from lessons import catalogue
from lessons.problem.faults import ProblemError
from lessons.problem.files import read_file
from lessons.problem.problem import Problem, read_problem, read_text
from lessons.text import Lang, Phrase, Text
from lessons.theory import questions
from lessons.topic import LEVELS, about, kinds
from tutor.app import study_texts as texts
from tutor.app.listing import Listing
from tutor.app.picker import Item, grouped, matching
from tutor.app.practice import choose_level
from tutor.app.questions import Questions
from tutor.app.resume import attempt_item
from tutor.app.theory import open_theory
from tutor.app.voice import BAD, CAUTION, GOOD, Span
from tutor.progress.advice import level_passed
from tutor.progress.digest import Digest, digests
from tutor.progress.study import study
from tutor.storage.attempts import Purpose
from tutor.storage.faults import StorageError
from tutor.storage.student import shared_folder

if TYPE_CHECKING:
    from tutor.app.application import Epura

_RECENT = 4
_MOST_FILES = 1000


@cache
def _entries(kind: str) -> list[catalogue.Entry]:
    return catalogue.entries(kind)


def _open(app: Epura, load: Callable[[], Problem], mode: Purpose) -> None:
    """A scheme for a variant table asks for the variant first."""
    try:
        problem = load()
    except ProblemError as error:
        app.tell(error)
        return
    if problem.raw.get("variants"):
        from tutor.app.variants import choose_variant

        choose_variant(app, problem, lambda filled: app.open_problem(filled, mode))
    else:
        app.open_problem(problem, mode)


def _marks(attempts: Sequence[Digest]) -> dict[str, Span]:
    """By problem id: finished, or begun. Any variant of a scheme, `id@3`, counts for the scheme."""
    walks = [
        (re.sub(r"@[^/]*$", "", each.problem_id), each.finished) for each in attempts if each.mode == "learn"
    ]
    begun: dict[str, Span] = {name: ("•", CAUTION) for name, _ in walks}
    return begun | {name: ("✓", GOOD) for name, finished in walks if finished}


def _level_name(level: object) -> Phrase:
    return texts.LEVEL_NAMES[level - 1] if isinstance(level, int) and level in LEVELS else ""


def _entry_item(app: Epura, entry: catalogue.Entry, marks: dict[str, Span], mode: Purpose) -> Item:
    run = partial(_open, app, partial(catalogue.shipped, entry.id), mode)
    return Item(entry.title, run, _level_name(entry.level), _Blurb(entry), marks.get(entry.id, " "), entry.id)


@dataclass(frozen=True)
class _Blurb:
    """An entry's id and note, read only when the cursor is on it."""

    entry: catalogue.Entry

    def of(self, lang: Lang) -> str:
        note = read_file(catalogue.paths(self.entry.kind)[self.entry.id]).get("note", "")
        return f"{self.entry.id}  {read_text(note, ()).of(lang)}"


def _file_items(app: Epura, folder: Path | None, marks: dict[str, Span], mode: Purpose) -> list[Item]:
    if folder is None:
        return []
    try:
        paths = sorted(
            islice((path for path in folder.rglob("*") if path.suffix.lower() == ".toml"), _MOST_FILES)
        )
    except OSError:
        return []
    items = []
    for path in paths:
        name = str(path.relative_to(folder))
        run = partial(_open, app, partial(_load_file, path), mode)
        try:
            raw = read_file(app.student.path(str(path)))
            title: Phrase = read_text(raw["title"], ("title",)) if "title" in raw else path.stem
            items.append(
                Item(title, run, _level_name(raw.get("level")), name, marks.get(str(path), " "), name)
            )
        except (ProblemError, StorageError) as error:
            items.append(Item(name, partial(app.tell, error), texts.UNREADABLE_FILE, error, ("!", BAD)))
    return items


def _load_file(path: Path) -> Problem:
    return read_problem(read_file(path), str(path))


class Catalogue(Listing):
    """The topics; typing searches the problems of them all."""

    def __init__(self, mode: Purpose) -> None:
        super().__init__(search=True, about_rows=2, find=self._find)
        self.mode: Purpose = mode

    def heading(self) -> Phrase:
        return texts.CATALOGUE if self.mode == "learn" else texts.WHICH_PROBLEM

    def items(self) -> list[Item]:
        app, attempts = self.epura, digests(self.epura.student)
        self._marks = _marks(attempts)
        self._files = {
            texts.TEACHERS: _file_items(app, shared_folder(), self._marks, self.mode),
            texts.MINE: _file_items(app, app.student.problems, self._marks, self.mode),
        }
        topics = {texts.TOPICS: [self._topic_item(kind) for kind in kinds()]}
        if self.mode == "learn":
            return grouped(topics | self._files)
        recent = [digest for digest in reversed(attempts) if digest.mode == "check"][:_RECENT]
        own = Item(texts.ENTER_OWN, self._enter_own, about=texts.ENTER_OWN_ABOUT, mark=" ")
        return [
            own,
            *grouped({texts.RECENT: [attempt_item(app, each) for each in recent]} | self._files | topics),
        ]

    def _enter_own(self) -> None:
        from tutor.app.editor import open_editor

        open_editor(self.epura)

    def _topic_item(self, kind: str) -> Item:
        ids = catalogue.paths(kind)
        solved = sum(self._marks.get(problem_id) == ("✓", GOOD) for problem_id in ids)
        learning = self.mode == "learn"
        return Item(
            about(kind).title,
            lambda: self.app.push_screen(TopicPage(kind, self.mode)),
            texts.SOLVED_OF(solved=solved, total=len(ids)) if learning else "",
            texts.TOPIC_ABOUT if learning else "",
            " ",
            kind,
        )

    def _find(self, items: Sequence[Item], words: str) -> list[Item]:
        problems = {
            about(kind).title: [_entry_item(self.epura, e, self._marks, self.mode) for e in _entries(kind)]
            for kind in kinds()
        }
        topics = {texts.TOPICS: [self._topic_item(kind) for kind in kinds()]}
        return matching(grouped(topics | self._files | problems), words)


class TopicPage(Listing):
    def __init__(self, kind: str, mode: Purpose) -> None:
        super().__init__(search=True, about_rows=2)
        self.kind = kind
        self.mode: Purpose = mode

    def heading(self) -> Phrase:
        return about(self.kind).title

    def items(self) -> list[Item]:
        attempts = digests(self.epura.student)
        marks = _marks(attempts)
        groups: dict[Text, list[Item]] = {
            texts.STUDY: self._study_items(attempts) if self.mode == "learn" else [],
            texts.EXAMPLES: [],
            texts.PROBLEMS: [],
            texts.SCHEMES: [],
        }
        for entry in sorted(
            _entries(self.kind), key=lambda own: 0 if own.table or _is_example(own) else own.level
        ):
            group = texts.EXAMPLES if _is_example(entry) else texts.SCHEMES if entry.table else texts.PROBLEMS
            groups[group].append(_entry_item(self.epura, entry, marks, self.mode))
        return grouped(groups)

    def _study_items(self, attempts: Sequence[Digest]) -> list[Item]:
        app, kind = self.epura, self.kind
        studied, total, level = study(app.student, kind), len(questions(kind)), level_passed(attempts, kind)
        return [
            Item(
                texts.THEORY,
                partial(open_theory, app, kind),
                "",
                texts.THEORY_ABOUT,
                _tick(studied.theory_read),
            ),
            Item(
                texts.PRACTICE,
                partial(choose_level, app, kind),
                texts.LEVEL_PASSED(level=level) if level else "",
                texts.PRACTICE_ABOUT,
                _tick(level == LEVELS[-1]),
            ),
            Item(
                texts.QUESTIONS,
                lambda: app.push_screen(Questions(app.student, kind)),
                texts.QUESTIONS_SCORE(right=studied.right, total=total) if studied.replies else "",
                texts.QUESTIONS_ABOUT,
                _tick(studied.right >= total),
            ),
        ]


def _tick(done: bool) -> Span:
    return ("✓", GOOD) if done else " "


def _is_example(entry: catalogue.Entry) -> bool:
    return "/example-" in entry.id


def open_catalogue(app: Epura) -> None:
    app.push_screen(Catalogue("learn"))


def open_for_checking(app: Epura) -> None:
    app.push_screen(Catalogue("check"))


def open_example(app: Epura, kind: str) -> None:
    """The easiest worked example that is not solved yet."""
    solved = {digest.problem_id for digest in digests(app.student) if digest.finished}
    entry = min(_entries(kind), key=lambda entry: (entry.id in solved, not _is_example(entry), entry.level))
    _open(app, partial(catalogue.shipped, entry.id), "learn")
