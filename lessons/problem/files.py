"""Problem files on disk."""

import tomllib
from pathlib import Path
from typing import Any

from lessons.problem import texts
from lessons.problem.faults import ProblemError


def read_file(path: Path) -> dict[str, Any]:
    try:
        return tomllib.loads(path.read_text(encoding="utf-8-sig"))
    except tomllib.TOMLDecodeError as error:
        raise ProblemError(texts.BAD_TOML(cause=str(error)), file=str(path)) from None
