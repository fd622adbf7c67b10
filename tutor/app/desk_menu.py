"""The menu of a problem that is being solved."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING

from tutor.app import walk_texts as texts
from tutor.app.dialogs import confirm
from tutor.app.note import note_action
from tutor.app.opening import open_problem
from tutor.app.page import Action
from tutor.app.reader import Notes
from tutor.app.tables import open_tables
from tutor.app.task import Task
from tutor.app.texts import TABLES
from tutor.app.theory import open_theory
from tutor.app.viewer import open_viewer
from tutor.attempt.attempt import Attempt
from tutor.attempt.guide import Guide

if TYPE_CHECKING:
    from tutor.app.application import Epura


def problem_actions(app: Epura, guide: Guide, list_steps: Callable[[], None]) -> list[Action]:
    """What there is to look at."""
    attempt, step = guide.attempt, guide.step
    skill = step.skill.id if step else None
    return [
        Action(
            texts.THEORY,
            lambda: open_theory(app, attempt.problem.kind, skill, leads_on=False),
            "f3",
            texts.THEORY,
        ),
        Action(texts.FIGURES_LONG, lambda: open_viewer(app, attempt, step), "f4", texts.FIGURES),
        Action(texts.STEPS_LONG, list_steps, "f5", texts.STEPS),
        Action(texts.TASK_LONG, lambda: app.push_screen(Task(attempt)), "f6", texts.TASK),
        Action(TABLES, lambda: open_tables(app, step.tables if step else ()), "f7", texts.TABLES),
    ]


def attempt_actions(app: Epura, attempt: Attempt) -> list[Action]:
    """What can be done with the attempt as a whole, from the walk, check-my-step and the summary alike."""
    problem, checking = attempt.problem, attempt.mode == "check"

    def switch() -> None:
        open_problem(app, problem, "learn" if checking else "check", instead=True)

    def again() -> None:
        open_problem(app, problem, "check" if checking else "learn", instead=True, anew=True)

    def edit() -> None:
        from tutor.app.editor import open_editor

        open_editor(app, problem)

    return [
        Action(texts.TO_WALK if checking else texts.TO_CHECK, switch),
        note_action(app, attempt),
        Action(texts.EDIT, edit),
        Action(texts.AGAIN, lambda: confirm(app, texts.AGAIN, texts.AGAIN_SURE, again)),
        Action(texts.HELP, lambda: app.push_screen(Notes(texts.HELP, texts.HELP_PARAGRAPHS)), "f1"),
        Action(texts.HOME, app.go_home),
    ]
