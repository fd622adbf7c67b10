"""Loads libraries in the background, while the student reads, so that no key waits for an import."""

import gc
import importlib
import sys
import threading

_THREAD = "warming"
_AFTER_FIRST_FRAME = (
    "tutor.app.catalogue",
    "tutor.app.walk",
    "tutor.app.checkup",
    "numpy",
    "plotext",
    "tutor.drawing.terminal",
)


def warm_up() -> None:
    _load(*_AFTER_FIRST_FRAME)


def warm_algebra() -> None:
    """SymPy is needed only to print a revealed answer, so whoever takes no hint is spared its memory."""
    if "sympy" not in sys.modules:
        _load("sympy")


def wait() -> None:
    """Two threads that import parts of one package can be handed it half loaded."""
    for thread in threading.enumerate():
        if thread.name == _THREAD:
            thread.join()


def _load(*modules: str) -> None:
    def load() -> None:
        for name in modules:
            importlib.import_module(name)
        # Modules live for ever; a collection that walked them would pause a verdict.
        gc.freeze()

    threading.Thread(target=load, name=_THREAD, daemon=True).start()
