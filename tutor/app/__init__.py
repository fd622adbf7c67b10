"""The Textual app. Until its first frame it imports nothing of the course but `lessons.text`."""

from __future__ import annotations

import os
import sys
from typing import TYPE_CHECKING, Literal

if TYPE_CHECKING:
    from lessons.problem.problem import Problem
    from lessons.text import Lang
    from tutor.drawing.glyphs import Glyphs

Mode = Literal["home", "learn", "check"]


def run(
    *,
    mode: Mode = "home",
    problem: Problem | None = None,
    lang: Lang | None = None,
    glyphs: Glyphs | None = None,
    profile: str | None = None,
) -> int:
    """Runs the app and returns the exit status. `lang` and `glyphs` override the settings for this run."""
    from tutor.app import texts
    from tutor.environment import locale_language
    from tutor.storage.faults import StorageError
    from tutor.storage.settings import load_settings
    from tutor.storage.student import Student

    try:
        student = Student.named(profile)
    except StorageError as error:
        print(error.of(lang or locale_language()), file=sys.stderr)
        return 2
    # Textual reads standard input and draws on standard error.
    if not (os.isatty(0) and os.isatty(2)) or os.environ.get("TERM") == "dumb":
        print(texts.NO_TERMINAL.of(lang or load_settings(student).lang or locale_language()), file=sys.stderr)
        return 2
    from tutor.app.application import Epura

    app = Epura(mode=mode, problem=problem, lang=lang, glyphs=glyphs, student=student)
    # Without the mouse, the terminal's own selection and pasting work, and moving it sends nothing.
    app.run(mouse=False)
    return app.return_code or 0
