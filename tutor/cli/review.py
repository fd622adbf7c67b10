"""`epura review`: what a group's handed-in attempts show."""

import os
from argparse import Namespace
from pathlib import Path

from tutor.checking.checker import TOLERANCE
from tutor.cli import grids
from tutor.cli.output import Output
from tutor.cli.usage import Parser, UsageError, tolerance
from tutor.teacher import summary, texts
from tutor.teacher.review import Reviewed, handed_in, review_all

_TABLES = {
    "students": summary.by_student,
    "attempts": summary.by_attempt,
    "mistakes": summary.commonest_mistakes,
}
_MISTAKES_LISTED = 10


def configure(parser: Parser) -> None:
    parser.add("folder", metavar="FOLDER", help=texts.FOLDER_HELP)
    parser.add("--show", choices=list(_TABLES), help=texts.SHOW_HELP)
    parser.add_tolerance()
    grids.add_table_options(parser)


def run(arguments: Namespace, output: Output) -> int:
    share = tolerance(arguments, TOLERANCE)
    folder, files = _files(Path(os.path.expanduser(arguments.folder)), output)
    path = grids.target(arguments, output)
    results = list(grids.with_progress(review_all(files, folder, share), len(files), texts.REPLAYING, output))
    reviewed = summary.under_one_name([each for each in results if isinstance(each, Reviewed)])
    attempts, remarks = summary.without_copies(reviewed)
    remarks += [
        texts.IN_FILE(path=str(folder / each.file), cause=each.damage) for each in attempts if each.damage
    ]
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


def _files(place: Path, output: Output) -> tuple[Path, list[Path]]:
    if os.path.isfile(place):
        return place.parent, [place]
    files, faults = handed_in(place)
    if faults and not os.path.isdir(place):
        raise UsageError(faults[0])
    for fault in faults:
        output.error(fault)
    if not files:
        raise UsageError(texts.NO_ATTEMPTS(path=str(place)))
    return place, files
