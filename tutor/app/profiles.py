"""Choosing a profile: asked at the start on a shared account, and offered in the settings elsewhere."""

from __future__ import annotations

import contextlib
from collections.abc import Callable, Sequence
from functools import partial
from typing import TYPE_CHECKING

from rich.text import Text as RichText
from textual.app import ComposeResult

from lessons.text import Phrase
from tutor.app import settings_texts as texts
from tutor.app.dialogs import ask, choose
from tutor.app.field import Field, prompted
from tutor.app.page import Action, Page
from tutor.app.picker import Item
from tutor.app.texts import NAME, QUIT
from tutor.app.voice import BAD, STRONG
from tutor.app.widgets import Lines
from tutor.storage.faults import StorageError
from tutor.storage.student import Student, data_folder, profile_names
from tutor.storage.texts import BAD_PROFILE

if TYPE_CHECKING:
    from tutor.app.application import Epura


def _fault_of(name: str) -> Phrase | None:
    try:
        Student.named(name)
    except StorageError as error:
        return error.message
    return None if name else BAD_PROFILE


def _become(app: Epura, student: Student) -> None:
    # If the folder cannot be made, the first answer will say why.
    with contextlib.suppress(OSError):
        student.folder.mkdir(parents=True, exist_ok=True)
    app.become(student)


class SignIn(Page):
    """It lists no names: they are other students'."""

    def __init__(self, then: Callable[[], None]) -> None:
        super().__init__()
        self._then, self._field = then, Field()
        self._fault: Phrase = ""

    def heading(self) -> Phrase:
        return NAME

    def body(self) -> ComposeResult:
        yield Lines(self._question, height=6)
        yield prompted(self._field)
        yield Lines(lambda width, height: self.voice.wrap(width, (self._fault, BAD)))

    def _question(self, width: int, height: int) -> list[RichText]:
        return [
            RichText(),
            self.voice.line((texts.WHO, STRONG)),
            RichText(),
            *self.voice.wrap(width, texts.TYPE_NAME),
        ]

    def _submit(self) -> None:
        name = self._field.value.strip()
        self._fault = _fault_of(name) or ""
        self.redraw()
        if self._fault:
            return
        student = Student.named(name)
        if student.profile in profile_names():
            self._enter(student)
            return
        # A slip of the finger would otherwise look like lost work.
        items = [Item(texts.CREATE(name=name), True), Item(texts.RETYPE, False)]
        choose(
            self.epura,
            texts.PROFILE,
            items,
            lambda new: self._enter(student) if new else None,
            text=texts.UNKNOWN_PROFILE,
        )

    def _enter(self, student: Student) -> None:
        _become(self.epura, student)
        self.back()
        self._then()

    def _switch_language(self) -> None:
        self.epura.speak("ru" if self.voice.lang == "en" else "en")
        self.redraw()

    def actions(self) -> Sequence[Action]:
        return [
            Action(texts.SIGN_IN, self._submit, "enter", texts.SIGN_IN),
            Action(texts.OTHER_LANGUAGE, self._switch_language, "f2", texts.OTHER_LANGUAGE),
        ]

    def leaving(self) -> Sequence[Action]:
        return [Action(QUIT, self.epura.leave, "ctrl+q", QUIT)]


def switch_profile(app: Epura) -> None:
    def switch(student: Student) -> None:
        _become(app, student)
        app.go_home()

    def named(name: str) -> None:
        switch(Student.named(name))

    def new() -> None:
        ask(app, texts.PROFILE, named, text=texts.TYPE_NAME, check=_fault_of)

    items = [
        Item(texts.NO_PROFILE, lambda: switch(Student(data_folder()))),
        *(Item(name.title(), partial(named, name)) for name in profile_names() if not _fault_of(name)),
        Item(texts.NEW_PROFILE, new),
    ]
    choose(app, texts.PROFILE, items, lambda run: run(), search=True)
