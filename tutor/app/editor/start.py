"""Where editing starts: a blank problem, one of the catalogue, a saved file or an unsaved draft."""

from __future__ import annotations

import os
from collections.abc import Mapping
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from lessons import catalogue
from lessons.problem.faults import ProblemError, in_file
from lessons.problem.files import read_file
from lessons.problem.limits import check_shape
from lessons.problem.problem import Problem
from lessons.topic import about, kinds
from tutor.app import texts as app_texts
from tutor.app.dialogs import ask_for, choose, tell
from tutor.app.editor import texts
from tutor.app.editor.draft import Draft
from tutor.app.editor.drafts import Kept, kept_drafts, new_draft_path
from tutor.app.editor.page import Editor
from tutor.app.picker import Item
from tutor.storage.faults import StorageError
from tutor.storage.files import files_in

if TYPE_CHECKING:
    from tutor.app.application import Epura

_OF_THE_ORIGINAL = ("note", "errata", "choices", "level")
"""Keys that would be untrue of a copy with other numbers."""


def open_editor(app: Epura, problem: Problem | None = None) -> None:
    """With `problem`, on its file or on a copy of it; otherwise asks where to start."""
    if problem is not None:
        _edit_problem(app, problem)
        return
    ways = [
        Item(texts.BLANK, partial(_choose_kind, app), texts.BLANK_ABOUT),
        Item(texts.FROM_CATALOGUE, partial(_choose_problem, app), texts.FROM_CATALOGUE_ABOUT),
        Item(texts.FROM_FILE, partial(_choose_file, app), texts.FROM_FILE_ABOUT),
    ]
    for kept in kept_drafts(app.student):
        changed = kept.changed.strftime("%d.%m %H:%M")
        ways.append(Item(texts.DRAFT(title=kept.title), partial(_resume, app, kept), changed))
    choose(app, app_texts.OWN, ways, lambda way: way())


def _edit(app: Epura, raw: Mapping[str, Any], *, file: Path | None = None, kept: Kept | None = None) -> None:
    try:
        with in_file(file.name if file else ""):
            draft = Draft(raw, app.lang)
    except ProblemError as error:
        tell(app, app_texts.OWN, error)
        return
    path = kept.path if kept else new_draft_path(app.student)
    app.push_screen(Editor(draft, path, file=file, unsaved=kept is not None))


def _resume(app: Epura, kept: Kept) -> None:
    _edit(app, kept.raw, kept=kept)


def _edit_problem(app: Epura, problem: Problem) -> None:
    is_own = os.path.isfile(problem.id) and app.student.may_replace(Path(problem.id).absolute())
    file = Path(problem.id).resolve() if is_own else None
    copied = {name: value for name, value in problem.raw.items() if name not in _OF_THE_ORIGINAL}
    _edit(app, problem.raw if file else copied, file=file)


def _choose_kind(app: Epura) -> None:
    items = [Item(about(kind).title, kind) for kind in kinds()]
    choose(app, texts.KIND, items, lambda kind: _edit(app, {"kind": kind}))


def _choose_problem(app: Epura) -> None:
    items = []
    for kind in kinds():
        items.append(Item(about(kind).title, heading=True))
        items += [Item(each.title, each.id, each.id.partition("/")[2]) for each in catalogue.entries(kind)]
    choose(
        app, texts.FROM_CATALOGUE, items, lambda id_: _edit_problem(app, catalogue.shipped(id_)), search=True
    )


def _choose_file(app: Epura) -> None:
    saved = files_in(app.student.problems, ".toml")
    if not saved:
        _ask_path(app)
        return
    items = [Item(path.name, partial(_open_file, app, path)) for path in saved]
    items.append(Item(texts.OTHER_FILE, partial(_ask_path, app)))
    choose(app, texts.FROM_FILE, items, lambda way: way(), search=True)


def _ask_path(app: Epura) -> None:
    def read(typed: str) -> Path:
        path = app.student.path(typed)
        read_file(path)
        return path

    ask_for(app, texts.FROM_FILE, read, partial(_open_file, app), text=texts.TYPE_PATH)


def _open_file(app: Epura, path: Path) -> None:
    try:
        raw = read_file(app.student.path(str(path)))
        check_shape(raw)
    except (StorageError, ProblemError) as error:
        tell(app, texts.FROM_FILE, error)
        return
    _edit(app, raw, file=path.resolve())
