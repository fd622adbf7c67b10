import errno
import os
import subprocess
import sys

import pytest

from tutor.storage.faults import StorageError
from tutor.storage.journal import Journal


@pytest.fixture
def journal(tmp_path):
    journal = Journal(tmp_path / "attempts" / "one.jsonl", {"kind": "beam"})
    journal.append({"n": 1})
    return journal


def numbers(path):
    return [record["n"] for record in Journal.open(path).news()]


def test_a_record_is_synced_before_append_returns(journal, monkeypatch):
    synced = []
    monkeypatch.setattr(os, "fsync", lambda descriptor: synced.append(numbers(journal.path)))
    journal.append({"n": 2})
    assert synced == [[1, 2]]


def test_a_torn_last_line_is_reported_kept_and_spoils_no_other(journal):
    with journal.path.open("ab") as file:
        file.write('{"n": 2, "text": "к'.encode()[:-1])
    torn = journal.path.read_bytes()
    reopened = Journal.open(journal.path)
    assert "line 3" in reopened.damage.of("en")
    reopened.append({"n": 3})
    assert journal.path.read_bytes().startswith(torn)
    assert numbers(journal.path) == [1, 3]


@pytest.mark.parametrize(("code", "told"), [(errno.ENOSPC, "disk is full"), (errno.EROFS, "read-only")])
def test_what_could_not_be_saved_goes_with_the_next_record(journal, monkeypatch, code, told):
    def refuse(descriptor):
        raise OSError(code, os.strerror(code))

    before = journal.path.read_bytes()
    with monkeypatch.context() as patch, pytest.raises(StorageError, match=told):
        patch.setattr(os, "fsync", refuse)
        journal.append({"n": 2})
    assert journal.path.read_bytes() == before
    journal.append({"n": 3})
    assert numbers(journal.path) == [1, 2, 3]


@pytest.mark.parametrize(
    ("content", "told"),
    [
        (b'{"format": 2}\n', "newer Epura"),
        (b"\xff\xfe", "not an Epura attempt"),
        (b"[1]\n", "not an Epura attempt"),
    ],
)
def test_a_file_that_is_not_ours_is_refused_and_left_alone(tmp_path, content, told):
    path = tmp_path / "other.jsonl"
    path.write_bytes(content)
    with pytest.raises(StorageError, match=told):
        Journal.open(path)
    assert path.read_bytes() == content


def test_a_file_that_went_through_notepad_is_still_read(journal):
    journal.path.write_bytes(journal.path.read_text().replace("\n", "\r\n").encode("utf-8-sig"))
    assert numbers(journal.path) == [1]


def test_processes_that_append_at_once_lose_nothing(journal):
    program = (
        "import sys, pathlib; from tutor.storage.journal import Journal\n"
        "journal = Journal.open(pathlib.Path(sys.argv[1]))\n"
        "for n in range(int(sys.argv[2]), 62, 3): journal.append({'n': n})"
    )
    writers = [subprocess.Popen([sys.executable, "-c", program, journal.path, first]) for first in "234"]
    assert [writer.wait() for writer in writers] == [0, 0, 0]
    assert sorted(numbers(journal.path)) == list(range(1, 62))
