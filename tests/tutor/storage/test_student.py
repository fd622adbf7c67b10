import pytest

from tutor.storage.faults import StorageError
from tutor.storage.student import Student, data_folder


@pytest.mark.parametrize("name", ["..", "../x", "a/b", "a\\b", "/etc", ".hidden", "a\0", " ", "я" * 41, "~"])
def test_no_profile_name_leads_out_of_the_data_folder(name):
    with pytest.raises(StorageError, match="profile's name"):
        Student.named(name)


def test_a_name_typed_differently_is_the_same_student():
    assert Student.named("Пётр  Иванов МТ-21") == Student.named(" петр иванов мт-21")
    assert Student.named("Ann").folder == data_folder() / "profiles" / "ann"


@pytest.fixture
def confined(monkeypatch, tmp_path):
    monkeypatch.setenv("EPURA_CONFINE", "1")
    monkeypatch.setenv("EPURA_PROBLEMS", str(tmp_path / "teacher"))
    student = Student.named("ann")
    student.folder.mkdir(parents=True)
    (student.folder / "link").symlink_to(tmp_path)
    return student


@pytest.mark.parametrize("typed", ["../bob/note.pdf", "/elsewhere/note.pdf", "~/note.pdf", "link/note.pdf"])
def test_a_confined_student_reaches_no_file_outside_their_folder(confined, typed):
    with pytest.raises(StorageError, match="own folder"):
        confined.path(typed)


def test_a_confined_student_reads_the_teachers_folder_but_writes_only_their_own(confined, tmp_path):
    shared = tmp_path / "teacher" / "task.toml"
    assert confined.path(str(shared)) == shared
    assert confined.path("note.pdf", writing=True) == confined.folder / "note.pdf"
    with pytest.raises(StorageError):
        confined.path(str(shared), writing=True)


@pytest.mark.parametrize("typed", ["settings.toml", "attempts/one.jsonl", "study/beam.jsonl"])
def test_no_output_replaces_what_the_app_keeps(confined, typed):
    with pytest.raises(StorageError, match="Choose another name"):
        confined.path(typed, writing=True)
