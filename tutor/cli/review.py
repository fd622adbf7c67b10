"""`epura review`: what a group's handed-in attempts show."""

import os
import re
from argparse import Namespace
from pathlib import Path

from tutor.checking.checker import TOLERANCE
from tutor.cli import grids
from tutor.cli.output import Output
from tutor.cli.usage import Parser, UsageError
from tutor.storage.settings import TOLERANCE_PERCENT
from tutor.teacher import summary, texts
from tutor.teacher.review import Reviewed, attempt_files, review_all

_TABLES = {
    "students": summary.by_student,
    "attempts": summary.by_attempt,
    "mistakes": summary.commonest_mistakes,
}
_MISTAKES_LISTED = 10


def configure(parser: Parser) -> None:
    parser.add("folder", metavar="FOLDER", help=texts.FOLDER_HELP)
    parser.add("--show", choices=list(_TABLES), help=texts.SHOW_HELP)
    parser.add("--tolerance", metavar="PERCENT", help=texts.TOLERANCE_HELP)
    grids.add_table_options(parser)


def run(arguments: Namespace, output: Output) -> int:
    tolerance = _tolerance(arguments.tolerance)
    folder, files = _files(Path(os.path.expanduser(arguments.folder)))
    path = grids.target(arguments, output)
    results = list(
        grids.with_progress(review_all(files, folder, tolerance), len(files), texts.REPLAYING, output)
    )
    attempts, remarks = summary.without_copies(each for each in results if isinstance(each, Reviewed))
    remarks += [texts.IN_FILE(path=each.file, cause=each.damage) for each in attempts if each.damage]
    remarks += [each.message for each in results if not isinstance(each, Reviewed)]
    for remark in remarks:
        output.error(remark)
    if not attempts:
        raise UsageError(texts.NONE_READABLE)
    table = _TABLES[arguments.show or "students"](attempts)
    if grids.wants_csv(arguments):
        grids.write_csv(table, path, arguments, output)
        return 0
    grids.print_grid(table, output)
    mistakes = summary.commonest_mistakes(attempts, _MISTAKES_LISTED)
    if arguments.show is None and mistakes.rows:
        output.line()
        grids.print_grid(mistakes, output)
    output.line()
    output.paragraph(texts.STUDY_AID, style="dim")
    return 0


def _files(place: Path) -> tuple[Path, list[Path]]:
    if os.path.isfile(place):
        return place.parent, [place]
    if not os.path.isdir(place):
        raise UsageError(texts.NO_FOLDER(path=str(place)))
    files = attempt_files(place)
    if not files:
        raise UsageError(texts.NO_ATTEMPTS(path=str(place)))
    return place, files


def _tolerance(typed: str | None) -> float:
    if typed is None:
        return TOLERANCE
    least, most = TOLERANCE_PERCENT
    number = re.fullmatch(r"(\d+(?:\.\d+)?) ?%?", typed.replace(",", "."))
    if number is None or not least <= float(number[1]) <= most:
        raise UsageError(texts.BAD_TOLERANCE(least=least, most=most))
    return float(number[1]) / 100
