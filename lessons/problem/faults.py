from collections.abc import Iterator
from contextlib import contextmanager

from lessons.problem import texts
from lessons.text import Lang, Text

KeyPath = tuple[str | int, ...]
"""Keys and zero-based list indices, from the top of the file."""


def path_text(path: KeyPath) -> str:
    """`("loads", 0, "at")` as `loads[1].at`: people count from one."""
    return "".join(f"[{part + 1}]" if isinstance(part, int) else f".{part}" for part in path).lstrip(".")


class ProblemError(Exception):
    """A problem that cannot be read or solved. The editor shows `message` beside the field at `path`."""

    def __init__(self, message: Text, path: KeyPath = (), file: str = "") -> None:
        super().__init__()
        self.message = message
        self.path = path
        self.file = file

    def of(self, lang: Lang) -> str:
        place = texts.AT_KEY(key=path_text(self.path)).of(lang) if self.path else ""
        return ": ".join(part for part in (self.file, place, self.message.of(lang)) if part)

    def __str__(self) -> str:
        return self.of("en")


@contextmanager
def in_file(file: str) -> Iterator[None]:
    """Names the file in any ProblemError that does not name one yet."""
    try:
        yield
    except ProblemError as error:
        error.file = error.file or file
        raise
