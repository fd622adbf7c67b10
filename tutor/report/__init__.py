"""The calculation note as a PDF. Typst is an optional extra, loaded only here."""

import os
import sys
from collections.abc import Sequence
from importlib.util import find_spec
from pathlib import Path

from tutor.report import texts
from tutor.report.document import Options, source
from tutor.report.solution import Solution
from tutor.storage.faults import StorageError
from tutor.storage.files import write_whole

__all__ = ["NoteError", "Options", "Solution", "pdf_name", "require_typst", "typeset", "write_note"]


class NoteError(StorageError):
    """The note could not be made; `message` says why."""


def require_typst() -> None:
    if find_spec("typst") is None:
        # A bare `pip` may belong to another environment, where Epura is not installed.
        raise NoteError(texts.NEEDS_EXTRA(python=sys.executable))


def pdf_name(typed: str) -> str:
    """With `.pdf` added if it is missing, so that a slip of the hand cannot replace a problem file."""
    if not typed.strip():
        raise NoteError(texts.NO_NAME)
    if os.path.isdir(typed) or typed.endswith(("/", os.sep)):
        raise NoteError(texts.IS_FOLDER(path=typed))
    return typed if typed.lower().endswith(".pdf") else f"{typed}.pdf"


def write_note(
    solutions: Sequence[Solution], path: Path, options: Options, *, overwrite: bool = False
) -> None:
    """Raises StorageError, also if the file exists and `overwrite` is not set."""
    if os.path.isdir(path):
        raise NoteError(texts.IS_FOLDER(path=str(path)))
    if os.path.lexists(path) and not overwrite:
        raise NoteError(texts.EXISTS(path=str(path)))
    write_whole(path, typeset(solutions, options))


def typeset(solutions: Sequence[Solution], options: Options) -> bytes:
    require_typst()
    import typst

    written = source(solutions, options)
    # Typst's own fonts give the same pages everywhere; the machine's are only searched for other scripts.
    is_covered = all(char < "\u0530" or "\u1e00" <= char < "\u2c00" for char in set(written))
    try:
        return typst.compile(written.encode(), ignore_system_fonts=is_covered)
    except typst.TypstError as error:
        raise NoteError(texts.NOT_TYPESET(cause=error.message)) from error
