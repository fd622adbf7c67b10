"""`epura report`: the calculation note of one or several problems as a PDF."""

import os
from argparse import Namespace
from pathlib import Path

from tutor.cli.consent import require_consent
from tutor.cli.output import Output
from tutor.cli.usage import Parser, load_problem
from tutor.report import Options, Solution, pdf_name, require_typst, texts, write_note
from tutor.storage.settings import DIGITS


def configure(parser: Parser) -> None:
    parser.add_problem(nargs="+")
    parser.add("-o", "--output", metavar="FILE.pdf", required=True, help=texts.OUTPUT_HELP)
    parser.add_force()
    parser.add("--abstract", action="store_true", help=texts.ABSTRACT_HELP)
    digits = [str(count) for count in range(DIGITS[0], DIGITS[1] + 1)]
    parser.add("--digits", choices=digits, help=texts.DIGITS_HELP)


def run(arguments: Namespace, output: Output) -> int:
    require_typst()
    settings = output.settings
    solutions = [
        Solution.worked(load_problem(arguments, reference), settings.notation)
        for reference in arguments.problem
    ]
    output.warn_of_settings()
    path = Path(os.path.expanduser(pdf_name(arguments.output)))
    overwrite = arguments.force or os.path.isfile(path)
    if overwrite and not arguments.force:
        require_consent(path, output)
    options = Options(
        output.lang, int(arguments.digits or settings.digits), arguments.abstract, settings.details
    )
    write_note(solutions, path, options, overwrite=overwrite)
    output.line(texts.WRITTEN(path=str(path)))
    return 0
