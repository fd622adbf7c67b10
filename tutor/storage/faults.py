import errno
from pathlib import Path

from lessons.text import Lang, Text
from tutor.storage import texts


class StorageError(Exception):
    """Something could not be read or written; `message` says what and why."""

    def __init__(self, message: Text) -> None:
        super().__init__(message.of("en"))
        self.message = message

    def of(self, lang: Lang) -> str:
        return self.message.of(lang)


def write_fault(error: OSError, path: Path) -> StorageError:
    if error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG):
        return StorageError(texts.DISK_FULL(path=str(path.parent)))
    if error.errno in (errno.EACCES, errno.EPERM, errno.EROFS):
        return StorageError(texts.READ_ONLY(path=str(path.parent)))
    return StorageError(texts.CANNOT_WRITE(path=str(path.parent), cause=error.strerror or str(error)))


def read_fault(error: OSError, path: Path) -> StorageError:
    if isinstance(error, FileNotFoundError):
        return StorageError(texts.NO_FILE(path=str(path)))
    if isinstance(error, PermissionError):
        return StorageError(texts.CANNOT_READ(path=str(path), cause=texts.NO_PERMISSION))
    return StorageError(texts.CANNOT_READ(path=str(path), cause=error.strerror or str(error)))
