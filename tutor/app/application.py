"""The app itself: who is working, in which language, and the way to each screen."""

from __future__ import annotations

import asyncio
import contextlib
import signal
import sys
from typing import TYPE_CHECKING, ClassVar

from textual import events
from textual.app import App
from textual.binding import Binding, BindingType
from textual.driver import Driver
from textual.screen import Screen

from lessons.text import Lang, Phrase, Text, joined
from tutor.app import Mode, texts
from tutor.app.home import Home
from tutor.app.page import Page
from tutor.app.terminal import sturdy_driver
from tutor.app.typeahead import Typeahead
from tutor.app.voice import Voice
from tutor.app.warming import warm_up
from tutor.app.widgets import is_cramped
from tutor.drawing.glyphs import Glyphs
from tutor.environment import locale_language, safe_glyphs
from tutor.storage.faults import StorageError
from tutor.storage.files import write_whole
from tutor.storage.settings import load_settings, save_settings
from tutor.storage.student import Student

if TYPE_CHECKING:
    from lessons.problem.problem import Problem
    from tutor.attempt.attempt import Attempt

_QUIT_KEYS = ("ctrl+q", "ctrl+й", "ctrl+c", "ctrl+с")


class Epura(App[None], inherit_bindings=False):
    ENABLE_COMMAND_PALETTE = False
    ALLOW_SELECT = False
    BINDINGS: ClassVar[list[BindingType]] = [Binding(",".join(_QUIT_KEYS), "quit", priority=True)]

    def __init__(
        self,
        *,
        mode: Mode = "home",
        problem: Problem | None = None,
        lang: Lang | None = None,
        glyphs: Glyphs | None = None,
        student: Student | None = None,
    ) -> None:
        # The terminal's own sixteen colours suit a light background as well as a dark one. The flag must
        # come before the theme, or under NO_COLOR Textual turns them into black on black.
        super().__init__(ansi_color=True)
        self.theme = "ansi-dark"
        self.animation_level = "none"
        self.student = student or Student.named()
        self.settings = load_settings(self.student)
        self.forced_lang, self.forced_glyphs = lang, glyphs
        self.typeahead = Typeahead(self)
        self.unsaved: set[Attempt] = set()
        """Attempts with answers that the disk refused. They outlive their screens."""
        self._warned_of_loss: Screen[object] | None = None
        self._asked = (mode, problem)
        self.voice = self._voice()

    @property
    def lang(self) -> Lang:
        return self.voice.lang

    @property
    def glyphs(self) -> Glyphs:
        return self.voice.glyphs

    def say(self, phrase: Phrase) -> str:
        """Plain text: give it to a Textual widget only as `Content(...)` or with `markup=False`."""
        return self.voice.say(phrase)

    def _voice(self) -> Voice:
        return Voice(
            self.forced_lang or self.settings.lang or locale_language(),
            self.forced_glyphs or self.settings.glyphs or safe_glyphs(),
        )

    def get_driver_class(self) -> type[Driver]:
        return super().get_driver_class() if sys.platform == "win32" else sturdy_driver()

    def get_default_screen(self) -> Home:
        return Home()

    def on_mount(self) -> None:
        if not self.is_headless and sys.platform != "win32":
            asyncio.get_running_loop().add_signal_handler(signal.SIGTERM, self.exit)
        if self.student.confined and self.student.profile is None:
            from tutor.app.profiles import SignIn

            self.push_screen(SignIn(self._begin))
        else:
            self._begin()

    def _begin(self) -> None:
        mode, problem = self._asked
        if problem is not None:
            self.open_problem(problem, mode)
        self.call_after_refresh(self._after_first_frame)

    def _after_first_frame(self) -> None:
        if not self.is_headless:
            warm_up()
        if self.settings.faults:
            self.tell(self.settings.faults[0])

    async def on_event(self, event: events.Event) -> None:
        typed = isinstance(event, events.Key | events.Paste) and not event.is_forwarded
        quits = isinstance(event, events.Key) and event.key in _QUIT_KEYS
        if typed and not quits and is_cramped(self.size) and not self.screen.is_modal:
            return  # it would act on a screen that the student cannot see
        if not typed or self.typeahead.admits(event):
            await super().on_event(event)

    def _fatal_error(self) -> None:
        """In place of Textual's pages of traceback, which are for us and not for a student."""
        import traceback

        report = self.student.folder / "crash.txt"
        error = self._exception
        with contextlib.suppress(StorageError):
            write_whole(report, "".join(traceback.format_exception(error)).encode(errors="replace"))
        self.panic(self.voice.line(texts.CRASHED(error=repr(error)[:200], path=str(report))))

    def on_wrong_encoding(self) -> None:
        if isinstance(self.screen, Page):
            self.screen.flash(texts.NOT_UTF8)

    def tell(self, message: Phrase) -> None:
        from tutor.app.dialogs import tell

        tell(self, texts.NAME, message)

    def open_problem(self, problem: Problem, mode: Mode = "learn") -> None:
        """Opens the walk or check-my-step over the present screen, resuming the last attempt at this problem."""
        from tutor.app.opening import open_problem

        open_problem(self, problem, "check" if mode == "check" else "learn")

    def save_pending(self) -> Text | None:
        """Tries the disk again, and returns what is still wrong with it."""
        for attempt in self.unsaved:
            if attempt.fault:
                attempt.save()
        self.unsaved = {attempt for attempt in self.unsaved if attempt.fault}
        return next((attempt.fault for attempt in self.unsaved), None)

    def leave(self) -> None:
        """Asks first if answers would be lost; the same key again is a yes."""
        fault = self.save_pending()
        if fault is None or self.screen is self._warned_of_loss:
            self.exit()
            return
        from tutor.app.dialogs import confirm

        confirm(self, texts.QUIT, joined([fault, texts.LOSE_ANSWERS]), self.exit)
        self._warned_of_loss = self.screen

    async def action_quit(self) -> None:
        self.leave()

    def go_home(self) -> None:
        while len(self.screen_stack) > 1:
            self.pop_screen()

    def become(self, student: Student) -> None:
        self.student, self.settings = student, load_settings(student)
        self.voice = self._voice()

    def speak(self, lang: Lang) -> None:
        """For this run only."""
        self.forced_lang = lang
        self.voice = self._voice()

    def settings_changed(self) -> None:
        """They hold for this run even if they cannot be saved."""
        self.voice = self._voice()
        try:
            save_settings(self.settings, self.student)
        except StorageError as error:
            self.tell(error.message)
