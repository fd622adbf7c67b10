"""Loads the heavy libraries in the background once the first frame is up, while the student reads it."""

import importlib
import threading

from tutor.storage.student import Student


def warm_up(student: Student) -> None:
    def load() -> None:
        for name in ("numpy", "plotext"):
            importlib.import_module(name)

    threading.Thread(target=load, name="warming", daemon=True).start()
