import pytest

from tutor.storage.faults import StorageError
from tutor.storage.settings import Settings, load_settings, notation_faults, save_settings
from tutor.storage.student import Student


def written(content):
    path = Student.named().settings_file
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return path


def test_loading_stores_nothing():
    assert load_settings() == Settings()
    assert not list(Student.named().folder.iterdir())


def test_saved_settings_come_back():
    settings = Settings("ru", "braille", 0.02, 5, False, {"area": "F"}, {"name": 'Иванов "Ваня" [МТ]'})
    save_settings(settings, Student.named())
    assert load_settings() == settings
    assert load_settings(Student.named("other")) == Settings()


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1251"])
def test_a_file_edited_by_hand_is_understood(encoding):
    text = 'Lang = " RU"\r\ntolerance_percent = "1,5 %"\r\n[notation]\r\narea = "f"\r\n[details]\r\ncity = "Омск"'
    written(text.encode(encoding))
    settings = load_settings()
    assert (settings.lang, settings.tolerance, settings.notation.area) == ("ru", 0.015, "F")
    assert (settings.details, settings.faults) == ({"city": "Омск"}, [])


@pytest.mark.parametrize(
    ("content", "told"),
    [
        ("format = 2\nlang = 'ru'", "newer Epura"),
        ("lang = ", "Cannot read the settings"),
        ("tolerance_percent = 50", "from 0.1 to 5"),
        ("tolerance_percent = nan", "from 0.1 to 5"),
        ("digit = 3", "“digits”"),
    ],
)
def test_a_file_that_is_not_understood_is_reported_and_never_overwritten(content, told):
    path = written(content)
    settings = load_settings()
    assert (settings.lang, settings.tolerance) == (None, 0.01)
    assert told in settings.faults[0].of("en")
    with pytest.raises(StorageError):
        save_settings(settings, Student.named())
    assert path.read_text() == content


def test_an_unknown_notation_is_reported_and_takes_its_default():
    path = written("[notation]\narea = 'Q'\naxes = 'z'")
    settings = load_settings()
    assert (settings.notation.area, settings.notation.axis) == ("A", "x")
    first, second = (fault.of("en") for fault in notation_faults(settings, path))
    assert "A, F, S" in first
    assert "“axis”" in second
