"""Tables of results on the command line: as text, or as CSV on standard output or in a file."""

import os
import sys
from argparse import Namespace
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import TypeVar

from rich.cells import cell_len

from lessons.text import Phrase, format_number
from tutor.cli.consent import require_consent
from tutor.cli.output import Output
from tutor.cli.usage import Parser, UsageError
from tutor.storage.files import write_whole
from tutor.teacher import texts
from tutor.teacher.sheets import DIALECTS, Grid, as_csv

Each = TypeVar("Each")
_GAP = "  "


def add_table_options(parser: Parser) -> None:
    parser.add("--csv", action="store_true", help=texts.CSV_HELP)
    parser.add("-o", "--output", metavar="FILE.csv", help=texts.OUTPUT_HELP)
    parser.add_force()
    parser.add("--dialect", choices=DIALECTS, default=DIALECTS[0], help=texts.DIALECT_HELP)


def wants_csv(arguments: Namespace) -> bool:
    return bool(arguments.csv or arguments.output is not None)


def target(arguments: Namespace, output: Output) -> Path | None:
    """The file to write. Asked before the work, so that a refusal costs no waiting."""
    if arguments.output is None:
        return None
    path = Path(os.path.expanduser(arguments.output))
    if os.path.exists(path) and not os.path.isfile(path):
        raise UsageError(texts.NOT_A_FILE(path=str(path)))
    if os.path.exists(path) and not arguments.force:
        require_consent(path, output)
    return path


def with_progress(items: Iterable[Each], total: int, label: Phrase, output: Output) -> Iterator[Each]:
    """The bar goes to standard error, and only to a terminal."""
    if not sys.stderr.isatty():
        yield from items
        return
    from rich.console import Console
    from rich.progress import BarColumn, MofNCompleteColumn, Progress, TextColumn

    bar = [] if output.glyphs == "ascii" else [BarColumn()]
    columns = (TextColumn(output.say(label), markup=False), *bar, MofNCompleteColumn())
    with Progress(
        *columns, console=Console(stderr=True), transient=True, redirect_stdout=False, auto_refresh=False
    ) as progress:
        yield from progress.track(items, total)


def write_csv(grid: Grid, path: Path | None, arguments: Namespace, output: Output) -> None:
    content = as_csv(grid, output.lang, arguments.dialect)
    if path is None:
        sys.stdout.flush()
        sys.stdout.buffer.write(content)
    else:
        write_whole(path.resolve(), content)
        output.line(texts.WRITTEN(path=str(path)))


def print_grid(grid: Grid, output: Output, *, repeated: int = 1) -> None:
    """A table wider than the terminal comes in bands, each with the first `repeated` columns."""

    def shown(cell: Phrase) -> str:
        return output.say(
            format_number(cell, output.lang, output.settings.digits) if isinstance(cell, float) else cell
        )

    lines = [[shown(cell) for cell in row] for row in (grid.columns, *grid.rows)]
    count = len(grid.columns)
    widths = [max(cell_len(line[index]) for line in lines) for index in range(count)]
    numeric = [any(isinstance(row[index], int | float) for row in grid.rows) for index in range(count)]
    lines.insert(1, [output.say("─" * width) for width in widths])
    bands = [list(range(repeated))]
    for index in range(repeated, count):
        used = sum(widths[other] + len(_GAP) for other in bands[-1])
        if (
            output.console.is_terminal
            and len(bands[-1]) > repeated
            and used + widths[index] > output.console.width
        ):
            bands.append(list(range(repeated)))
        bands[-1].append(index)

    def padded(text: str, index: int) -> str:
        room = " " * (widths[index] - cell_len(text))
        return room + text if numeric[index] else text + room

    output.paragraph(grid.title, style="bold")
    for band in bands:
        output.line()
        for line in lines:
            print(_GAP.join(padded(line[index], index) for index in band).rstrip())
