"""Whole files, on a disk that may be full and in folders that may be closed to us."""

import contextlib
import os
from pathlib import Path

from tutor.storage.faults import write_fault


def files_in(folder: Path, ending: str) -> list[Path]:
    """In the order of their names; none if the folder cannot be read."""
    try:
        return [folder / name for name in sorted(os.listdir(folder)) if name.endswith(ending)]
    except OSError:
        return []


def size_of(path: Path) -> int:
    """0 for a file that is not there, as for the empty one that a full disk leaves of a first answer."""
    try:
        return path.stat().st_size
    except OSError:
        return 0


def write_whole(path: Path, content: bytes) -> None:
    """A crash or a full disk leaves the old file. Raises StorageError."""
    draft = path.with_name(f".{os.getpid()}.draft")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with draft.open("wb") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        draft.replace(path)
    except OSError as error:
        with contextlib.suppress(OSError):
            draft.unlink()
        raise write_fault(error, path) from None
