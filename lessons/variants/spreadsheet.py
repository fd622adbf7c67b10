"""A teacher's own variant table, as a spreadsheet saves it."""

import csv
import io
import re
from itertools import zip_longest
from pathlib import Path

from lessons.problem.decoding import read_text_file
from lessons.problem.faults import ProblemError, in_file
from lessons.problem.schema import folded
from lessons.text import verbatim
from lessons.variants import texts
from lessons.variants.columns import column_meaning, unit_named
from lessons.variants.table import Groups, Row, Table

MAX_ROWS = 2000
MAX_COLUMNS = 200
_LABEL_HEADING = re.compile(r"(variant|row|вариант|строк|номер|№|#|no\.?$|var\.?$|вар\.?$|$)", re.IGNORECASE)
_EMPTY = frozenset(("-", "–", "—", "−", "n/a", "na", "null", "none", "нет"))
_TOTALS = re.compile(r"(totals?|sum|итого|всего)\b", re.IGNORECASE)
_NUMBER = re.compile(r"[-+]?(?:\d[\d ',.]*|[.,]\d+)(?:[eE][-+]?\d+)?")
_NARROW = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)}
_GROUP_LETTERS = "абвгдежзик"
Line = list[str]


def read_table(path: Path) -> Table:
    with in_file(str(path)):
        lines = _lines(read_text_file(path))
        if len(lines) > MAX_ROWS or any(len(line) > MAX_COLUMNS for line in lines):
            raise ProblemError(texts.TABLE_TOO_LARGE(rows=MAX_ROWS, columns=MAX_COLUMNS))
        letters = next((line for line in lines if _is_group_line(line)), [])
        header, body = _split(_upright([line for line in lines if line is not letters]))
        return Table(path.name, verbatim(path.name), _rows(header, body), _groups(header, letters))


def _lines(text: str) -> list[Line]:
    """Cleaned cells, without empty lines, comments, or empty columns at the left."""
    declared = re.match(r'"?sep=(.)"?\n', text, re.IGNORECASE)
    text = text[declared.end() :] if declared else text
    try:
        splits = [_cells(text, delimiter) for delimiter in (declared[1] if declared else "\t;|,")]
    except (csv.Error, ValueError):
        raise ProblemError(texts.NOT_A_TABLE) from None
    # The comma comes last: in a table with another delimiter it is the decimal sign.
    lines = next((each for each in splits if 2 * sum(len(line) > 1 for line in each) > len(each)), splits[-1])
    lines = [line for line in lines if not re.match("# |//", line[0])]
    margin = min((next(index for index, cell in enumerate(line) if cell) for line in lines), default=0)
    return [line[margin:] for line in lines]


def _cells(text: str, delimiter: str) -> list[Line]:
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
    return [cells for line in reader if any(cells := [_cleaned(cell) for cell in line])]


def _cleaned(cell: str) -> str:
    """A spreadsheet protects text as `'1` or `="1"`."""
    text = re.sub(r'^="(.*)"$|^\'(.*?)\'?$', r"\1\2", " ".join(cell.translate(_NARROW).split()))
    return "" if text.lower() in _EMPTY else re.sub("^[−–]", "-", text)


def _is_group_line(line: Line) -> bool:
    """The letters а, б, в… that the course prints under the columns of one cipher digit."""
    letters = "".join(dict.fromkeys(cell.lower() for cell in line[1:] if cell))
    is_variant = _NUMBER.fullmatch(line[0]) or re.match("схем|scheme", line[0], re.IGNORECASE)
    return len(letters) > 1 and sorted(letters) == sorted(_GROUP_LETTERS[: len(letters)]) and not is_variant


def _upright(lines: list[Line]) -> list[Line]:
    """Printed assignments often run the variants across the page."""
    for index, line in enumerate(lines):
        if line[0] and _LABEL_HEADING.match(line[0]) and len(line) > 2 and _is_data(line, least=1):
            below = [each for each in lines[index:] if any(each[1:])]
            return [list(column) for column in zip_longest(*below, fillvalue="") if any(column)]
    return lines


def _is_data(line: Line, least: float = 0.34) -> bool:
    cells = [cell for cell in line[1:] if cell]
    numbers = sum(bool(_NUMBER.fullmatch(cell)) for cell in cells)
    numbered = least < 1 and bool(_NUMBER.fullmatch(line[0]))
    return bool(cells) and (numbered or numbers >= least * len(cells))


def _split(lines: list[Line]) -> tuple[Line, list[Line]]:
    """The header is the fullest line above the data; a line of units may follow it."""
    width = max((sum(map(bool, line)) for line in lines), default=0)
    start = next(
        (
            index
            for index, line in enumerate(lines)
            if _is_data(line) and any(2 * sum(map(bool, above)) > width for above in lines[:index])
        ),
        None,
    )
    if start is None:
        raise ProblemError(texts.NOT_A_TABLE)
    above = [line for line in lines[:start] if not _is_data(line)]
    units: Line = []
    if len(above) > 1 and any(above[-1][1:]) and sum(map(bool, above[-2])) > 1:
        is_units = all(not cell or unit_named(cell.strip("()[]")) for cell in above[-1][1:])
        units = ["", *above.pop()[1:]] if is_units else []
    if not above:
        raise ProblemError(texts.NOT_A_TABLE)
    names = max(reversed(above), key=lambda line: sum(map(bool, line)))
    header = [
        f"{name}, {unit.strip('()[]')}" if name and unit else name
        for name, unit in zip_longest(names, units, fillvalue="")
    ]
    body = [line for line in lines[start:] if line != names and not _TOTALS.match(line[0])]
    return header, [line for line in body if any(line[1:]) or _NUMBER.fullmatch(line[0])]


def _rows(header: Line, body: list[Line]) -> dict[str, Row]:
    label_at = _label_column(header, body)
    names = [column_meaning(heading)[0] for heading in header if heading]
    for name in names:
        if names.count(name) > 1:
            raise ProblemError(texts.COLUMN_TWICE(column=name))
    decimal = _decimal_sign(body)
    rows: dict[str, Row] = {}
    for number, line in enumerate(body, 1):
        cells = line + [""] * (len(header) - len(line))
        label = str(number) if label_at is None else re.sub(r"^0*(\d+)(?:[.,]0*)?$", r"\1", cells[label_at])
        if any(cells[len(header) :]):
            raise ProblemError(texts.ROW_TOO_LONG(variant=label))
        if label in rows or not label:
            raise ProblemError(texts.VARIANT_TWICE(variant=label) if label else texts.ROW_UNNAMED)
        rows[label] = {
            heading: _plain_number(cells[index], decimal)
            for index, heading in enumerate(header)
            if heading and index != label_at
        }
    if not rows:
        raise ProblemError(texts.NOT_A_TABLE)
    return rows


def _label_column(header: Line, body: list[Line]) -> int | None:
    """None if the rows are simply counted from one."""
    named = (index for index, heading in enumerate(header) if heading and _LABEL_HEADING.match(heading))
    has_names = not any(_NUMBER.fullmatch(line[0]) for line in body) and len(
        {line[0] for line in body}
    ) == len(body)
    is_scheme = folded(header[0]) in (folded("scheme"), folded("схема"))
    return next(named, 0 if not header[0] or (has_names and not is_scheme) else None)


def _decimal_sign(body: list[Line]) -> str:
    """Told by the numbers that cannot be read as thousands; empty if they disagree or there are none."""
    numbers = [cell for line in body for cell in line if _NUMBER.fullmatch(cell)]
    signs = {
        found[1]
        for cell in numbers
        if (found := re.search(r"([.,])\d+(?:[eE].*)?$", cell))
        and not re.fullmatch(r"[-+]?[1-9]\d{0,2}([.,])\d{3}(\1\d{3})*", cell)
    }
    return signs.pop() if len(signs) == 1 else ""


def _plain_number(cell: str, decimal: str) -> str:
    """With a decimal point and no grouping. What stays doubtful is left for `fill` to refuse."""
    if not _NUMBER.fullmatch(cell):
        return cell
    grouping = {".": "[, ']", ",": "[. ']", "": "[ ']"}[decimal]
    if re.fullmatch(rf"[-+]?[1-9]\d{{0,2}}({grouping}\d{{3}})+([.,]\d+)?", cell):
        cell = re.sub(grouping, "", cell)
    if not decimal and re.fullmatch(r"[-+]?[1-9]\d{0,2},\d{3}", cell):
        return cell
    return cell.replace(",", ".").removeprefix("+")


def _groups(header: Line, letters: Line) -> Groups:
    """A merged cell keeps its letter in the first of its columns."""
    groups: dict[str, list[str]] = {}
    current = ""
    for heading, letter in zip_longest(header[1:], letters[1:], fillvalue=""):
        current = letter.lower() or current
        if current and heading:
            groups.setdefault(current, []).append(column_meaning(heading)[0])
    return [groups[letter] for letter in sorted(groups)]
