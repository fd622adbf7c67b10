"""Loads libraries in the background, while the student reads, so that no key waits for an import."""

import gc
import importlib
import sys
import threading
from collections.abc import Callable

from tutor import drawing

_THREAD = "warming"


def warm_up() -> None:
    _in_background(_load_screens)


def _load_screens() -> None:
    for name in ("tutor.app.catalogue", "tutor.app.walk", "tutor.app.checkup", "numpy"):
        importlib.import_module(name)
    drawing.warm_up()


def warm_algebra() -> None:
    """SymPy is needed only to print a revealed answer, so whoever takes no hint is spared its memory."""
    if "sympy" not in sys.modules:
        _in_background(lambda: importlib.import_module("sympy"))


def wait() -> None:
    """Two threads that import parts of one package can be handed it half loaded."""
    for thread in threading.enumerate():
        if thread.name == _THREAD:
            thread.join()


def _in_background(load: Callable[[], object]) -> None:
    def run() -> None:
        load()
        # Modules live for ever; a collection that walked them would pause a verdict.
        gc.freeze()

    threading.Thread(target=run, name=_THREAD, daemon=True).start()
