"""Asking before an existing file is replaced."""

import sys
from pathlib import Path

from tutor.cli import texts
from tutor.cli.output import Output
from tutor.cli.usage import UsageError


def require_consent(path: Path, output: Output) -> None:
    """Asks at a terminal; a script has to say --force."""
    if sys.stdin.isatty():
        print(output.say(texts.REPLACE_PROMPT(path=str(path))), end=" ", flush=True)
        if sys.stdin.readline().strip().lower() in texts.YES_WORDS:
            return
    raise UsageError(texts.NEEDS_FORCE(path=str(path)))
