"""argparse in the user's language, with faults raised rather than printed."""

from __future__ import annotations

import argparse
import re
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any, NoReturn

from lessons.text import LANGUAGES, Lang, Text, verbatim
from tutor.cli import texts

if TYPE_CHECKING:
    from lessons.problem.problem import Problem
    from tutor.cli.output import Output


class UsageError(Exception):
    """`main` prints any exception that has `of(lang)` and exits with 2."""

    def __init__(self, message: Text) -> None:
        super().__init__(message.of("en"))
        self.message = message

    def of(self, lang: Lang) -> str:
        return self.message.of(lang)


def _translated(message: str) -> Text:
    for pattern, text in texts.ARGPARSE_FAULTS.items():
        if found := re.match(pattern, message):
            return text(**found.groupdict())
    return verbatim(message)


class _Strict(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise UsageError(texts.SEE_HELP(fault=_translated(message), command=self.prog))


def _add_common(parser: argparse._ActionsContainer, lang: Lang) -> None:
    parser.add_argument("--lang", choices=LANGUAGES, type=str.lower, help=texts.LANG.of(lang))
    parser.add_argument("--ascii", action="store_true", help=texts.ASCII.of(lang))
    parser.add_argument("--profile", metavar="NAME", help=texts.PROFILE.of(lang))
    parser.add_argument("--version", action="store_true", help=texts.VERSION.of(lang))


def common_options(words: Sequence[str], lang: Lang) -> tuple[argparse.Namespace, list[str]]:
    """The options that may stand anywhere, and the words that are left."""
    parser = _Strict("epura", add_help=False, allow_abbrev=False)
    _add_common(parser, lang)
    return parser.parse_known_args(words)


class Parser(_Strict):
    def __init__(self, command: str, summary: Text, output: Output) -> None:
        self.lang = output.lang
        self.output = output
        super().__init__(
            command,
            description=summary.of(self.lang),
            add_help=False,
            allow_abbrev=False,
            formatter_class=argparse.RawDescriptionHelpFormatter,
        )
        self._positionals.title, self._optionals.title = (
            texts.ARGUMENTS.of(self.lang),
            texts.OPTIONS.of(self.lang),
        )
        common = self.add_argument_group(texts.COMMON_OPTIONS.of(self.lang))
        common.add_argument("-h", "--help", action="help", help=texts.HELP.of(self.lang))
        _add_common(common, self.lang)

    def add(self, *names: str, help: Text, **settings: Any) -> None:
        self.add_argument(*names, help=help.of(self.lang).replace("%", "%%"), **settings)

    def add_json(self) -> None:
        self.add("--json", action="store_true", help=texts.JSON)

    def add_tolerance(self) -> None:
        """`tolerance` reads it."""
        self.add("--tolerance", metavar="PERCENT", help=texts.TOLERANCE)

    def add_force(self) -> None:
        self.add("--force", action="store_true", help=texts.FORCE)

    def add_problem(self, **settings: Any) -> None:
        """PROBLEM and the options that fill it from a variant table; `load_problem` reads them."""
        self.add("problem", metavar="PROBLEM", help=texts.PROBLEM, **settings)
        self.add("--variant", metavar="N", help=texts.VARIANT)
        self.add("--cipher", metavar="DIGITS", help=texts.CIPHER)
        self.add("--table", metavar="FILE", help=texts.TABLE)

    def list_commands(self, commands: Mapping[str, Text]) -> None:
        self.usage = "epura [COMMAND] ..."
        lines = (f"  {name:<8}{summary.of(self.lang)}" for name, summary in commands.items())
        self.description = "\n".join([self.description or "", "", *lines])

    def print_help(self, file: object = None) -> None:
        for line in self.format_help().replace("usage:", texts.USAGE.of(self.lang), 1).splitlines():
            self.output.line(line)


def tolerance(arguments: argparse.Namespace, default: float) -> float:
    from tutor.storage.settings import TOLERANCE_PERCENT, number_within

    if arguments.tolerance is None:
        return default
    percent = number_within(arguments.tolerance, TOLERANCE_PERCENT)
    if percent is None:
        raise UsageError(texts.BAD_TOLERANCE(low=TOLERANCE_PERCENT[0], high=TOLERANCE_PERCENT[1]))
    return percent / 100


def load_problem(arguments: argparse.Namespace, reference: str | None = None) -> Problem:
    from lessons.catalogue import load

    problem = load(reference or arguments.problem)
    if (arguments.variant, arguments.cipher, arguments.table) == (None, None, None):
        return problem
    from pathlib import Path

    from lessons.variants import apply_variant

    table = None if arguments.table is None else Path(arguments.table)
    return apply_variant(problem, variant=arguments.variant, cipher=arguments.cipher, table=table)
