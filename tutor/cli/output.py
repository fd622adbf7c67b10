"""Where a command prints: in the user's language and glyphs, and never as markup."""

from __future__ import annotations

import codecs
import io
import os
import sys
from functools import cached_property
from typing import TYPE_CHECKING, Any

from lessons.text import Lang, Phrase, say
from tutor.drawing.glyphs import Glyphs, printable, restyle
from tutor.environment import locale_language, safe_glyphs

if TYPE_CHECKING:
    import rich.console
    import rich.text

    from lessons.problem.problem import Problem
    from tutor.app import Mode
    from tutor.storage.settings import Settings

JSON_FORMAT = 1


def prepare_streams() -> None:
    """A closed stream becomes an empty one, and a character that cannot be encoded stops nothing."""
    for name, mode in (("stdin", "r"), ("stdout", "w"), ("stderr", "w")):
        if vars(sys)[name] is None:
            vars(sys)[name] = open(os.devnull, mode, encoding="utf-8")  # noqa: SIM115
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")


def drop_unwritten() -> None:
    """After a failed write. Python would try what is left again on leaving, and print a traceback."""
    try:
        sys.stdout.flush()
    except OSError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


class Output:
    def __init__(
        self, lang: Lang | None = None, ascii_only: bool = False, profile: str | None = None
    ) -> None:
        self._lang = lang
        self._glyphs: Glyphs | None = "ascii" if ascii_only else None
        self.profile = profile

    @cached_property
    def settings(self) -> Settings:
        from tutor.storage.settings import load_settings
        from tutor.storage.student import Student

        return load_settings(None if self.profile is None else Student.named(self.profile))

    @cached_property
    def lang(self) -> Lang:
        from tutor.storage.faults import StorageError

        try:
            return self._lang or self.settings.lang or locale_language()
        except StorageError:
            return locale_language()

    @cached_property
    def glyphs(self) -> Glyphs:
        if self._glyphs or not self._is_utf8:
            return "ascii"
        return self.settings.glyphs or (safe_glyphs() if sys.stdout.isatty() else "blocks")

    @property
    def _is_utf8(self) -> bool:
        return codecs.lookup(sys.stdout.encoding or "utf-8").name == "utf-8"

    @cached_property
    def console(self) -> rich.console.Console:
        import rich.console

        return rich.console.Console(markup=False, emoji=False, highlight=False)

    def say(self, phrase: Phrase) -> str:
        """One line that is safe to print."""
        return restyle(printable(say(phrase, self.lang)), self.glyphs)

    def line(self, phrase: Phrase = "") -> None:
        print(self.say(phrase))

    def paragraph(self, phrase: Phrase, indent: int = 0, style: str = "") -> None:
        """Wrapped to the terminal; in a pipe, one line."""
        import textwrap

        text, margin = self.say(phrase), " " * indent
        if not self.console.is_terminal:
            print(margin + text)
            return
        for line in textwrap.wrap(
            text, self.console.width, initial_indent=margin, subsequent_indent=margin + "  "
        ):
            self.console.print(line, style=style, soft_wrap=True)

    def picture(self, picture: rich.text.Text) -> None:
        if self.console.is_terminal:
            self.console.print(picture, soft_wrap=True)
        else:
            print(picture.plain)  # Rich would answer a closed pipe with exit status 1

    def error(self, phrase: Phrase) -> None:
        text = printable(say(phrase, self.lang))
        print(f"epura: {restyle(text, self._glyphs or 'blocks')}", file=sys.stderr)

    def warn_of_settings(self) -> None:
        from tutor.storage.settings import notation_faults
        from tutor.storage.student import Student

        faults = self.settings.faults
        if self.settings.conventions:
            faults = faults + notation_faults(self.settings, Student.named(self.profile).settings_file)
        for fault in faults:
            self.error(fault)

    def json(self, **content: Any) -> None:
        import json

        escaped = self._glyphs == "ascii" or not self._is_utf8
        text = json.dumps({"format": JSON_FORMAT, **content}, ensure_ascii=escaped, indent=2, allow_nan=False)
        print(text)

    def open_app(self, mode: Mode, problem: Problem | None = None) -> int:
        from tutor.app import run

        return run(mode=mode, problem=problem, lang=self._lang, glyphs=self._glyphs, profile=self.profile)
