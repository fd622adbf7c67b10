"""`epura check`: answers from the command line or a sheet; with neither, check-my-step in the app."""

import contextlib
import sys
from argparse import Namespace
from collections.abc import Sequence
from typing import Any

from lessons.problem.decoding import MAX_BYTES, decode, read_text_file
from lessons.text import Text, joined
from tutor.checking.checker import Checker
from tutor.checking.results import Result
from tutor.checking.sheets import Line, answer_lines, check_lines, first_mistake
from tutor.checking.texts import CORRECT
from tutor.cli import texts
from tutor.cli.output import Output
from tutor.cli.usage import Parser, UsageError, load_problem, tolerance
from tutor.wording import MARKS


def configure(parser: Parser) -> None:
    parser.add_problem()
    parser.add("answers", nargs="*", metavar="ANSWER", help=texts.ANSWER)
    parser.add("--sheet", metavar="FILE", help=texts.SHEET)
    parser.add_tolerance()
    parser.add_json()


def run(arguments: Namespace, output: Output) -> int:
    problem = load_problem(arguments)
    checker = Checker(problem, output.settings.notation, tolerance(arguments, output.settings.tolerance))
    if not arguments.answers and arguments.sheet is None and not arguments.json:
        return output.open_app("check", problem)
    output.warn_of_settings()
    # Bytes that the locale cannot decode arrive as surrogates, which cannot be printed back.
    given = [(0, answer.encode(errors="replace").decode()) for answer in arguments.answers]
    if arguments.sheet is not None:
        piped = arguments.sheet == "-"
        text = decode(sys.stdin.buffer.read(MAX_BYTES + 1)) if piped else read_text_file(arguments.sheet)
        given += answer_lines(checker, text)
    if not given:
        raise UsageError(texts.NO_ANSWERS)
    results = check_lines(checker, [text for _, text in given])
    lines = [Line(number, text, result) for (number, text), result in zip(given, results, strict=True)]
    # The exit status is the verdict, even if the reader of a pipe has left.
    with contextlib.suppress(BrokenPipeError):
        if arguments.json:
            output.json(results=[_as_json(result, checker, output) for result in results])
        else:
            _print_lines(lines, checker, output)
    return 0 if all(result.verdict == "correct" for result in results) else 1


def _erratum(result: Result, checker: Checker) -> Text | None:
    return checker.problem.errata.get(result.step) if result.verdict != "unreadable" else None


def _as_json(result: Result, checker: Checker, output: Output) -> dict[str, Any]:
    erratum = _erratum(result, checker)
    return {
        "step": result.step,
        "verdict": result.verdict,
        "read_as": result.read_as and result.read_as.of(output.lang),
        "cause": result.cause,
        "message": result.message.of(output.lang),
        "erratum": erratum and erratum.of(output.lang),
        "blames": list(result.marks),
        "follows": result.follows,
        "column": result.column,
    }


def _print_lines(lines: Sequence[Line], checker: Checker, output: Output) -> None:
    for line in lines:
        result = line.result
        mark, colour = MARKS[result.verdict]
        step = checker.sheet.by_id.get(result.step)
        sign = ":" if step and step.type == "equation" else " ="
        answer = joined([f"{result.step}{sign}", result.read_as]) if result.read_as else line.text
        output.paragraph(
            joined([mark, answer, f"({texts.VERDICTS[result.verdict].of(output.lang)})"]), style=colour
        )
        if result.message.of("en") != CORRECT.of("en"):
            output.paragraph(result.message, indent=4)
        if erratum := _erratum(result, checker):
            output.paragraph(joined(["!", erratum]), indent=4, style="dim")
    first = first_mistake(lines)
    if first and len(lines) > 1:
        where = (
            texts.ON_LINE(step=first.result.step, number=first.number) if first.number else first.result.step
        )
        output.line()
        output.paragraph(texts.FIRST_MISTAKE(where=where), style="bold")
        if following := [line.result.step for line in lines if line.result.verdict == "follows"]:
            output.paragraph(texts.ONLY_FOLLOW(steps=", ".join(following)))
