"""From a problem, or a stored attempt, to its screen."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

from lessons.problem.faults import ProblemError
from lessons.problem.problem import Problem
from lessons.text import Phrase
from tutor.app import walk_texts as texts
from tutor.attempt.attempt import Attempt, replay
from tutor.attempt.guide import Guide, Walk
from tutor.progress.skills import mastered
from tutor.storage.attempts import Purpose, is_attempt_at, judging, last_attempt, new_attempt
from tutor.storage.faults import StorageError
from tutor.storage.journal import Journal

if TYPE_CHECKING:
    from tutor.app.application import Epura


def open_problem(
    app: Epura, problem: Problem, mode: Purpose, *, instead: bool = False, anew: bool = False
) -> None:
    """Resumes the last attempt at it, unless `anew`. With `instead`, the open problem is closed first."""
    held = (each for each in app.unsaved if is_attempt_at(each.journal.path, app.student, problem, mode))
    unsaved = None if anew else next(held, None)
    path = None if anew or unsaved else last_attempt(app.student, problem, mode)
    journal, fault = new_attempt(app.student, problem, mode, app.settings), None
    try:
        journal = Journal.open(path) if path else journal
    except StorageError as error:
        fault = texts.STARTED_ANEW(cause=error.message)
    try:
        attempt = unsaved or Attempt(problem, journal)
    except ProblemError as error:
        app.tell(error)
        return
    if instead:
        close_problem(app)
    _show(app, attempt)
    if fault:
        app.tell(fault)


def open_attempt(app: Epura, path: Path) -> None:
    try:
        _show(app, next((each for each in app.unsaved if each.journal.path == path), None) or replay(path))
    except StorageError as error:
        app.tell(error.message)


def close_problem(app: Epura) -> None:
    """Closes the topmost walk or check, with the pages over it."""
    from tutor.app.desk import Desk

    while any(isinstance(screen, Desk) for screen in app.screen_stack):
        screen = app.screen
        app.pop_screen()
        if isinstance(screen, Desk):
            return


def _show(app: Epura, attempt: Attempt) -> None:
    from tutor.app.checkup import CheckScreen
    from tutor.app.walk import WalkScreen

    if not attempt.finished:
        attempt.adopt(judging(app.settings))
    remarks: list[Phrase] = [attempt.journal.damage] if attempt.journal.damage else []
    if attempt.mode == "check":
        app.push_screen(CheckScreen(Guide(attempt), remarks))
        return
    kind = attempt.problem.kind
    known = mastered(app.student, kind) if app.settings.fading else frozenset()
    app.push_screen(WalkScreen(Walk(attempt, known), remarks))
