"""What no problem may hold, whatever its kind. Past this check the keys are plain JSON data."""

import math
from collections.abc import Mapping

from lessons.problem import texts
from lessons.problem.faults import KeyPath, ProblemError
from lessons.problem.toml_text import MAX_NESTING

MAX_ITEMS = 200
MAX_TEXT = 4000
LARGEST = 1e12
SMALLEST = 1e-12
"""Of a value that is not zero, in the usual unit of its key."""


def check_shape(value: object, path: KeyPath = ()) -> None:
    if len(path) > MAX_NESTING:
        raise ProblemError(texts.TOO_NESTED(limit=MAX_NESTING), path[:1])
    if isinstance(value, Mapping | list | tuple):
        if len(value) > MAX_ITEMS:
            raise ProblemError(texts.TOO_MANY(limit=MAX_ITEMS), path)
        for name, inner in value.items() if isinstance(value, Mapping) else enumerate(value):
            if isinstance(value, Mapping) and not (isinstance(name, str) and name.isprintable()):
                raise ProblemError(texts.BAD_NAME(name=ascii(name)), path)
            check_shape(inner, (*path, name))
    elif isinstance(value, str):
        if len(value) > MAX_TEXT:
            raise ProblemError(texts.TEXT_TOO_LONG(limit=MAX_TEXT), path)
    elif isinstance(value, float) and not math.isfinite(value):
        raise ProblemError(texts.NOT_FINITE, path)
    elif not isinstance(value, int | float):
        raise ProblemError(texts.NEEDS_VALUE if value is None else texts.NO_DATES, path)
    elif abs(value) > LARGEST:
        raise ProblemError(texts.OUT_OF_RANGE, path)


def check_size(value: float, path: KeyPath) -> None:
    if value and not SMALLEST <= abs(value) <= LARGEST:
        raise ProblemError(texts.OUT_OF_RANGE, path)
