"""The command line. Each command is a module with `configure(parser)` and `run(arguments, output)`."""

from __future__ import annotations

import importlib
import os
import sys
from collections.abc import Sequence

from lessons.text import Localised
from tutor import __version__
from tutor.cli import texts
from tutor.cli.output import Output, drop_unwritten, prepare_streams
from tutor.cli.usage import Parser, UsageError, common_options

# Modules are imported on demand: `epura` alone must reach its first frame without the course.
COMMANDS = {
    "learn": ("learn", texts.LEARN),
    "check": ("check", texts.CHECK),
    "solve": ("solve", texts.SOLVE),
    "list": ("listing", texts.LIST),
    "report": ("report", texts.REPORT),
    "key": ("key", texts.KEY),
    "review": ("review", texts.REVIEW),
}


def main(argv: Sequence[str] | None = None) -> int:
    """Returns the exit status: 0 done and all correct, 1 some answer is not, 2 bad usage or a bad problem."""
    # The matrices are tiny; a pool of threads in every process would only cost memory and time.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    prepare_streams()
    words = list(sys.argv[1:] if argv is None else argv)
    output, status = Output(), 0
    try:
        options, rest = common_options(words, output.lang)
        output = Output(options.lang, options.ascii, options.profile)
        if options.version:
            output.line(f"epura {__version__}")
        else:
            status = _dispatch(rest, output)
        sys.stdout.flush()
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:
        drop_unwritten()
    except OSError as error:
        drop_unwritten()
        output.error(texts.SYSTEM_FAULT(cause=str(error)))
        return 2
    except Exception as error:
        if not isinstance(error, Localised):
            raise
        output.error(error)
        return 2
    return status


def _dispatch(words: list[str], output: Output) -> int:
    if not words:
        return output.open_app("home")
    name, *rest = words
    if name == "help" and rest:
        name, rest = rest[0], ["--help"]
    if name in COMMANDS:
        module_name, summary = COMMANDS[name]
        command = importlib.import_module(f"tutor.cli.{module_name}")
        parser = Parser(f"epura {name}", summary, output)
        command.configure(parser)
        try:
            arguments = parser.parse_intermixed_args(rest)
        except SystemExit:  # the help has been printed
            return 0
        status: int = command.run(arguments, output)
        return status
    if name not in ("-h", "--help", "help"):
        import difflib

        raise UsageError(
            texts.UNKNOWN_COMMAND(name=name, nearest=difflib.get_close_matches(name, COMMANDS, 1, 0)[0])
        )
    parser = Parser("epura", texts.ABOUT, output)
    parser.list_commands({name: summary for name, (_, summary) in COMMANDS.items()})
    parser.print_help()
    return 0
