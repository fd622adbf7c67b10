"""Writing a whole file so that a crash or a full disk leaves the old one."""

import contextlib
import os
from pathlib import Path

from tutor.storage.faults import write_fault


def write_whole(path: Path, content: bytes) -> None:
    """Raises StorageError."""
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
