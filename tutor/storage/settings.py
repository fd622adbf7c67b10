"""A student's settings, in `settings.toml`. Loading never raises and never writes."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Any

from lessons.text import LANGUAGES, Lang, Phrase, Text
from tutor.storage import texts
from tutor.storage.faults import StorageError, read_fault
from tutor.storage.files import write_whole
from tutor.storage.student import Student

if TYPE_CHECKING:
    from lessons.notation import Notation
    from tutor.drawing.glyphs import Glyphs

FORMAT = 1
GLYPH_SETS = ("blocks", "braille", "ascii")
TOLERANCE_PERCENT = (0.1, 5.0)
DIGITS = (3, 6)
DETAILS = ("name", "group", "institution", "department", "discipline", "teacher", "city")
"""What the title page of a note says."""


@dataclass
class Settings:
    lang: Lang | None = None
    """None follows the locale."""
    glyphs: Glyphs | None = None
    """None is chosen from the terminal."""
    tolerance: float = 0.01
    digits: int = 4
    fading: bool = True
    """Whether the walk leaves out the small steps of mastered skills."""
    conventions: dict[str, str] = field(default_factory=dict)
    """The `[notation]` table as written."""
    details: dict[str, str] = field(default_factory=dict)
    faults: list[Text] = field(default_factory=list)
    """What was wrong with the file. Such a file is never overwritten."""

    @property
    def notation(self) -> Notation:
        return notation_from(self.conventions)


def notation_from(words: Mapping[str, object]) -> Notation:
    """What is missing or unknown takes its default."""
    from lessons.notation import Notation
    from lessons.problem.schema import match_word

    known = notation_words()
    found = {name: match_word(str(words.get(name, "")), allowed) for name, allowed in known.items()}
    return Notation(**{name: word for name, word in found.items() if word})


def notation_words() -> dict[str, Mapping[str, Text]]:
    """Each notation setting's words, with their labels."""
    from lessons.notation import Notation
    from lessons.problem.schema import Word, keys_of

    return {key.name: key.spec.labels for key in keys_of(Notation) if isinstance(key.spec, Word)}


def number_within(written: object, limits: tuple[float, float]) -> float | None:
    try:
        number = float(str(written).replace(",", ".").strip(" %\u00a0"))
    except ValueError:
        return None
    return number if limits[0] <= number <= limits[1] else None


def _word(written: object, allowed: tuple[str, ...]) -> str | None:
    word = str(written).strip().lower()
    return word if word in allowed else None


def _tolerance(written: object) -> float | None:
    percent = number_within(written, TOLERANCE_PERCENT)
    return percent and percent / 100


def _digits(written: object) -> int | None:
    digits = number_within(written, DIGITS)
    return round(digits) if digits else None


def _flag(written: object) -> bool | None:
    return {"true": True, "false": False}.get(str(written).strip().lower())


def _texts(written: object) -> dict[str, str] | None:
    if not isinstance(written, dict):
        return None
    return {name.strip().lower(): str(value).strip() for name, value in written.items()}


# By key: the attribute, its reader (None for a bad value), and what it takes.
_KEYS: dict[str, tuple[str, Callable[[object], object], Phrase]] = {
    "lang": ("lang", lambda written: _word(written, LANGUAGES), ", ".join(LANGUAGES)),
    "glyphs": ("glyphs", lambda written: _word(written, GLYPH_SETS), ", ".join(GLYPH_SETS)),
    "tolerance_percent": (
        "tolerance",
        _tolerance,
        texts.RANGE(low=TOLERANCE_PERCENT[0], high=TOLERANCE_PERCENT[1]),
    ),
    "digits": ("digits", _digits, texts.RANGE(low=DIGITS[0], high=DIGITS[1])),
    "fading": ("fading", _flag, "true, false"),
    "notation": ("conventions", _texts, texts.TABLE_OF_TEXTS),
    "details": ("details", _texts, texts.TABLE_OF_TEXTS),
}


def load_settings(student: Student | None = None) -> Settings:
    try:
        return read_settings((student or Student.named()).settings_file)
    except StorageError as error:
        return Settings(faults=[error.message])


def read_settings(path: Path) -> Settings:
    try:
        written = {key.strip().lower(): value for key, value in _parsed(path).items()}
    except (FileNotFoundError, NotADirectoryError):
        return Settings()
    except OSError as error:
        return Settings(faults=[read_fault(error, path).message])
    except StorageError as error:
        return Settings(faults=[error.message])
    found = str(written.pop("format", FORMAT)).strip()
    if number_within(found, (FORMAT, FORMAT)) is None:
        return Settings(faults=[texts.NEWER_FORMAT(path=str(path), found=found, known=FORMAT)])
    settings = Settings()
    for key, value in written.items():
        if key not in _KEYS:
            settings.faults.append(_unknown(path, key, _KEYS))
            continue
        attribute, read, allowed = _KEYS[key]
        if (setting := read(value)) is None:
            settings.faults.append(texts.BAD_SETTING(path=str(path), key=key, allowed=allowed))
        else:
            setattr(settings, attribute, setting)
    settings.faults += [_unknown(path, key, DETAILS) for key in settings.details if key not in DETAILS]
    return settings


def notation_faults(settings: Settings, path: Path) -> list[Text]:
    """Apart from `faults`, because finding them loads the course."""
    from lessons.problem.schema import match_word

    known = notation_words()
    return [
        texts.BAD_SETTING(path=str(path), key=key, allowed=", ".join(known[key]))
        if key in known
        else _unknown(path, key, known)
        for key, word in settings.conventions.items()
        if not match_word(word, known.get(key, ()))
    ]


def _unknown(path: Path, key: str, known: Iterable[str]) -> Text:
    from lessons.problem.schema import nearest

    return texts.UNKNOWN_SETTING(path=str(path), key=key, nearest=nearest(key, known))


def _parsed(path: Path) -> dict[str, Any]:
    content = path.read_bytes()
    import tomllib

    try:
        return tomllib.loads(content.decode())
    except (ValueError, RecursionError):
        pass
    # Saved by another editor, or broken: the reader of problem files knows encodings and explains faults.
    from lessons.problem.faults import ProblemError
    from lessons.problem.files import read_file

    try:
        return read_file(path)
    except ProblemError as error:
        raise StorageError(texts.BAD_SETTINGS(path=str(path), cause=error.message)) from None


def save_settings(settings: Settings, student: Student) -> None:
    """Raises StorageError, also rather than replace a file that it does not wholly understand."""
    import tomli_w

    if faults := read_settings(student.settings_file).faults:
        raise StorageError(texts.SETTINGS_KEPT(cause=faults[0]))
    written = {
        "format": FORMAT,
        "lang": settings.lang,
        "glyphs": settings.glyphs,
        "tolerance_percent": round(settings.tolerance * 100, 6),
        "digits": settings.digits,
        "fading": settings.fading,
        "notation": settings.conventions,
        "details": settings.details,
    }
    content = tomli_w.dumps({key: value for key, value in written.items() if value not in (None, {})})
    write_whole(student.settings_file, content.encode())
