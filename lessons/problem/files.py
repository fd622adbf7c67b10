"""Problem files on disk."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from lessons.problem.decoding import read_text_file
from lessons.problem.faults import in_file
from lessons.problem.toml_text import loads


def read_file(path: Path) -> dict[str, Any]:
    with in_file(str(path)):
        return loads(read_text_file(path))


def file_text(raw: Mapping[str, Any]) -> str:
    """The text of a problem file with these keys."""
    import tomli_w

    return tomli_w.dumps(raw, indent=2)
