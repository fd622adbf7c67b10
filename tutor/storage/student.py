"""Whose data, and where it is: the data folder, profiles, and the confinement of a shared account."""

import os
import re
import unicodedata
from dataclasses import dataclass
from pathlib import Path

from tutor.storage import texts
from tutor.storage.faults import StorageError

_PROFILE_NAME = re.compile(r"[^\W_][\w .'-]{0,39}")


def data_folder() -> Path:
    if home := os.environ.get("EPURA_HOME"):
        return Path(home).expanduser().absolute()
    import platformdirs

    return platformdirs.user_data_path("epura", appauthor=False)


def is_confined() -> bool:
    return os.environ.get("EPURA_CONFINE", "").strip().lower() not in ("", "0", "no", "false", "off")


def shared_folder() -> Path | None:
    """The teacher's problems."""
    folder = os.environ.get("EPURA_PROBLEMS")
    return Path(folder).expanduser().absolute() if folder else None


def profile_names() -> list[str]:
    try:
        return sorted(path.name for path in (data_folder() / "profiles").iterdir() if path.is_dir())
    except OSError:
        return []


def _folder_name(profile: str) -> str:
    """One folder for every way of typing a name: `Пётр  Иванов` and `петр иванов` are one student."""
    name = " ".join(unicodedata.normalize("NFC", profile).split())
    if not _PROFILE_NAME.fullmatch(name):
        raise StorageError(texts.BAD_PROFILE)
    return name.lower().replace("ё", "е").rstrip(". ")


@dataclass(frozen=True)
class Student:
    """A student's folder. Nothing is created until something is saved."""

    folder: Path
    profile: str | None = None
    confined: bool = False

    @classmethod
    def named(cls, profile: str | None = None) -> "Student":
        """With no name: the one in EPURA_PROFILE, or else the account's own folder."""
        profile = profile or os.environ.get("EPURA_PROFILE")
        if not profile:
            return cls(data_folder(), None, is_confined())
        name = _folder_name(profile)
        return cls(data_folder() / "profiles" / name, name, is_confined())

    @property
    def attempts(self) -> Path:
        return self.folder / "attempts"

    @property
    def study(self) -> Path:
        return self.folder / "study"

    @property
    def problems(self) -> Path:
        """Where the student's own problems are saved."""
        return self.folder / "problems"

    @property
    def drafts(self) -> Path:
        return self.folder / "drafts"

    @property
    def settings_file(self) -> Path:
        return self.folder / "settings.toml"

    def path(self, typed: str, *, base: Path | None = None, writing: bool = False) -> Path:
        """The file that a typed name means, or StorageError if it is out of bounds.

        A relative name starts at `base`; by default the working folder or, when confined, the student's.
        A file to read that is not there is looked for among the student's problems, then the teacher's.
        """
        name = typed.strip().strip("\"'")
        if not name:
            raise StorageError(texts.BAD_PATH)
        shared = None if writing else shared_folder()
        try:
            start = base or (self.folder if self.confined else Path.cwd())
            starts = [start] if writing else [start, self.problems, shared or start]
            places = [(each / Path(name).expanduser()).resolve() for each in starts]
        except (OSError, ValueError, RuntimeError):
            raise StorageError(texts.BAD_PATH) from None
        allowed = [folder.resolve() for folder in (self.folder, shared) if folder]
        within = [place for place in places if not self.confined or any(map(place.is_relative_to, allowed))]
        path = next(filter(os.path.exists, within), places[0])
        if path not in within:
            raise StorageError(texts.OUTSIDE_FOLDER)
        if writing and any(
            path.is_relative_to(kept.resolve()) for kept in (self.attempts, self.study, self.settings_file)
        ):
            raise StorageError(texts.KEPT_BY_APP)
        return path

    def may_replace(self, path: Path) -> bool:
        """False of the teacher's files, on a shared account or in a read-only folder."""
        try:
            return os.access(self.path(str(path), writing=True).parent, os.W_OK)
        except StorageError:
            return False
