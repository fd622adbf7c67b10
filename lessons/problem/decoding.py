"""Bytes to text, for every file that a person saves: problems, answer sheets and variant tables."""

import codecs
import re
import unicodedata
from pathlib import Path

from lessons.problem import texts
from lessons.problem.faults import ProblemError

MAX_BYTES = 256 * 1024
# UTF-32 first: its little-endian mark begins with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CODE_PAGES = ("cp1251", "cp866", "koi8-r")
_COMMON_LETTERS = frozenset("оеаинтсрвлкм")
_INVISIBLE = re.compile("[\ufeff\u200b\u200e\u200f\u2060\u00ad]")


def decode(data: bytes) -> str:
    """UTF-8, UTF-16, UTF-32 or a Russian code page, with every line ending as `\\n`."""
    if len(data) > MAX_BYTES:
        raise ProblemError(texts.FILE_TOO_LARGE(limit=MAX_BYTES // 1024))
    try:
        encoding = _encoding(data)
        text = data.decode(encoding, "replace" if encoding == "utf-8" else "strict")
    except UnicodeDecodeError:
        raise ProblemError(texts.NOT_TEXT) from None
    if "\0" in text:
        raise ProblemError(texts.NOT_TEXT)
    text = re.sub("\r*\n|\r", "\n", text.rstrip("\x1a"))
    return unicodedata.normalize("NFC", _INVISIBLE.sub("", text))


def read_text_file(path: Path | str) -> str:
    try:
        with open(path, "rb") as file:
            return decode(file.read(MAX_BYTES + 1))
    except ProblemError as error:
        message = error.message
    except (FileNotFoundError, NotADirectoryError, ValueError):
        message = texts.NO_SUCH_FILE
    except IsADirectoryError:
        message = texts.IS_FOLDER
    except PermissionError:
        message = texts.NO_PERMISSION
    except OSError as error:
        message = texts.CANNOT_READ(cause=error.strerror or "")
    raise ProblemError(message, file=str(path))


def _encoding(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    even, odd = data[::2].count(0), data[1::2].count(0)
    if max(even, odd) > len(data) / 10 > min(even, odd) * 2:
        return "utf-16-be" if even > odd else "utf-16-le"
    text = data.decode("utf-8", "replace")
    broken = text.count("\ufffd")
    if 2 * broken <= sum(not letter.isascii() for letter in text):
        return "utf-8"  # perhaps with a stray byte, which then shows as a replacement mark
    return max(_CODE_PAGES, key=lambda page: _likeness(data, page))


def _likeness(data: bytes, page: str) -> int:
    """How much the bytes look like Russian in this code page. A few letters prove nothing against Windows'."""
    head_start = 3 if page == "cp1251" else 0
    return head_start + sum(letter in _COMMON_LETTERS for letter in data.decode(page, "replace"))
