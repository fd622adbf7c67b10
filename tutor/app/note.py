"""The menu entry that writes the student's own attempt, and any others they add, as a PDF note."""

from __future__ import annotations

import os
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from lessons.text import Phrase
from tutor.app import note_texts as texts
from tutor.app import warming
from tutor.app.dialogs import ask_for, choose, confirm, tell
from tutor.app.page import Action, Page
from tutor.app.picker import Item
from tutor.app.texts import NO, YES
from tutor.attempt.attempt import Attempt, replay
from tutor.attempt.tally import ANSWER_LEVEL
from tutor.storage.faults import StorageError

if TYPE_CHECKING:
    from tutor.app.application import Epura


def note_action(app: Epura, attempt: Attempt) -> Action:
    return Action(texts.MENU_ENTRY, lambda: _Order(app, attempt).begin())


class _Order:
    """What is to go into the note, gathered dialog by dialog. The report package loads only once it is asked for."""

    def __init__(self, app: Epura, attempt: Attempt) -> None:
        self.app, self.attempts, self.abstract = app, [attempt], False

    def begin(self) -> None:
        warming.wait()
        from tutor.report import require_typst

        try:
            require_typst()
        except StorageError as error:
            tell(self.app, texts.TITLE, error.message)
        else:
            self._menu()

    def _menu(self) -> None:
        items = [
            Item(texts.WRITE, self._ask_name, texts.PROBLEMS(count=len(self.attempts))),
            Item(texts.ABSTRACT, self._switch_abstract, YES if self.abstract else NO),
            *([Item(texts.ADD, self._pick_another)] if self._others() else []),
        ]
        advice: Phrase = ""
        if not all(attempt.finished for attempt in self.attempts):
            advice = texts.UNFINISHED
        elif not self.app.settings.details.get("name"):
            advice = texts.NO_DETAILS
        choose(self.app, texts.TITLE, items, lambda run: run(), text=advice)

    def _switch_abstract(self) -> None:
        self.abstract = not self.abstract
        self._menu()

    def _others(self) -> list[Item]:
        from tutor.progress.digest import digests

        taken = {attempt.journal.path for attempt in self.attempts}
        return [
            Item(digest.title, digest.path, f"{digest.closed}/{digest.total}")
            for digest in reversed(digests(self.app.student))
            if digest.path not in taken
        ]

    def _pick_another(self) -> None:
        choose(self.app, texts.ADD, self._others(), self._add, search=True)

    def _add(self, path: Path) -> None:
        try:
            self.attempts.append(replay(path))
        except StorageError as error:
            tell(self.app, texts.TITLE, error.message)
        else:
            self._menu()

    def _path(self, typed: str) -> Path:
        from tutor.report import pdf_name

        # Bounds are checked before the disk is looked at, and again once the name has its ending.
        within = partial(self.app.student.path, writing=True)
        return within(pdf_name(str(within(typed))))

    def _ask_name(self) -> None:
        name = f"{self.attempts[0].problem.kind}.pdf" if len(self.attempts) == 1 else "note.pdf"
        ask_for(self.app, texts.TITLE, self._path, self._named, text=texts.FILE_NAME, value=name)

    def _named(self, path: Path) -> None:
        from tutor.report.texts import REPLACE

        if os.path.lexists(path):
            confirm(self.app, texts.TITLE, REPLACE(path=str(path)), partial(self._start, path, True))
        else:
            self._start(path, False)

    def _start(self, path: Path, overwrite: bool) -> None:
        """Typesetting takes a second or two, so the screen first says what is going on."""
        if isinstance(self.app.screen, Page):
            self.app.screen.flash(texts.WRITING)
        self.app.call_after_refresh(self._write, path, overwrite)

    def _write(self, path: Path, overwrite: bool) -> None:
        from tutor.report import Options, Solution, write_note
        from tutor.report.texts import WRITTEN

        settings = self.app.settings
        solutions = [Solution.attempted(own.checker, own.closed(), _revealed(own)) for own in self.attempts]
        options = Options(self.app.lang, settings.digits, self.abstract, settings.details)
        try:
            write_note(solutions, path, options, overwrite=overwrite)
            outcome = WRITTEN(path=str(path))
        except StorageError as error:
            outcome = error.message
        if isinstance(self.app.screen, Page):
            self.app.screen.flash("")
        tell(self.app, texts.TITLE, outcome)


def _revealed(attempt: Attempt) -> set[str]:
    """Typing an answer in after seeing it does not unsee it."""
    return {event.step for event in attempt.history if event.hint == ANSWER_LEVEL}
