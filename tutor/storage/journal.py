"""An append-only JSON Lines file that several windows may share. Its first line is a header."""

import contextlib
import json
import os
import sys
from collections.abc import Mapping
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

from lessons.text import Text
from tutor.storage import texts
from tutor.storage.faults import StorageError, read_fault, write_fault

FORMAT = 1
MAX_BYTES = 20_000_000
Record = dict[str, Any]


def now() -> str:
    return datetime.now(UTC).isoformat(timespec="milliseconds")


def _encoded(record: Mapping[str, Any]) -> bytes:
    return json.dumps(record, ensure_ascii=False, default=str).encode(errors="replace") + b"\n"


def _decoded(line: bytes) -> Record | None:
    try:
        record = json.loads(line.decode("utf-8-sig"))
    except (ValueError, RecursionError):
        return None
    return record if isinstance(record, dict) else None


def _lock(descriptor: int) -> None:
    """Until the file is closed. Appending is not atomic on NFS; where there are no locks, it has to do."""
    if sys.platform != "win32":
        import fcntl

        with contextlib.suppress(OSError):
            fcntl.flock(descriptor, fcntl.LOCK_EX)


class Journal:
    """The file appears with the first record, so that merely looking at a problem leaves nothing behind."""

    def __init__(self, path: Path, header: Mapping[str, Any]) -> None:
        self.path = path
        self.header: Record = {"format": FORMAT, **header}
        self.damaged: list[int] = []
        """Numbers of the lines that were skipped."""
        self._read_to = 0
        self._lines_read = 0
        self._unseen: list[Record] = []
        self._unsaved: list[Record] = []

    @classmethod
    def open(cls, path: Path) -> "Journal":
        """An existing file, whose records `news` then gives. Raises StorageError."""
        try:
            with path.open("rb") as file:
                content = file.read(MAX_BYTES + 1)
        except OSError as error:
            raise read_fault(error, path) from None
        header = _decoded(content.partition(b"\n")[0])
        if header is None or not isinstance(header.get("format"), int) or len(content) > MAX_BYTES:
            raise StorageError(texts.NOT_AN_ATTEMPT(path=str(path)))
        if header["format"] > FORMAT:
            raise StorageError(texts.NEWER_FORMAT(path=str(path), found=header["format"], known=FORMAT))
        journal = cls(path, header)
        journal._take(content)
        return journal

    @property
    def damage(self) -> Text | None:
        return texts.DAMAGED_LINES(lines=", ".join(map(str, self.damaged[:5]))) if self.damaged else None

    def _take(self, content: bytes) -> None:
        """Takes in the bytes that follow those already read."""
        self._read_to += len(content)
        for line in filter(bytes.strip, content.split(b"\n")):
            self._lines_read += 1
            record = _decoded(line)
            if record is None:
                self.damaged.append(self._lines_read)
            elif self._lines_read > 1:
                self._unseen.append(record)

    def news(self) -> list[Record]:
        """The records that this object has neither written nor given before."""
        with contextlib.suppress(OSError):
            if self.path.stat().st_size > self._read_to:
                with self.path.open("rb") as file:
                    _lock(file.fileno())
                    file.seek(self._read_to)
                    self._take(file.read())
        news, self._unseen = self._unseen, []
        return news

    def append(self, *records: Record) -> None:
        """On disk when it returns. After a StorageError the records are kept, and go with the next ones."""
        self._unsaved += records
        try:
            self._write()
        except OSError as error:
            raise write_fault(error, self.path) from None
        self._unsaved = []

    def _write(self) -> None:
        self.path.parent.mkdir(parents=True, exist_ok=True)
        with self.path.open("a+b", buffering=0) as file:
            _lock(file.fileno())
            file.seek(self._read_to)
            self._take(file.readall())
            size = file.seek(0, os.SEEK_END)
            file.seek(max(size - 1, 0))
            # A torn last line is left as it is, and closed so that it spoils no other.
            start = _encoded(self.header) if size == 0 else b"" if file.read(1) == b"\n" else b"\n"
            content = start + b"".join(map(_encoded, self._unsaved))
            try:
                written = 0
                while written < len(content):
                    written += file.write(content[written:])
                os.fsync(file.fileno())
            except OSError:
                with contextlib.suppress(OSError):
                    file.truncate(size)
                raise
        self._read_to = size + len(content)
        self._lines_read += len(self._unsaved) + (size == 0)
        if size == 0:
            _sync_folder(self.path.parent)


def _sync_folder(folder: Path) -> None:
    """A new file's name must survive a power cut too. Not every system can open a folder."""
    with contextlib.suppress(OSError):
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)
