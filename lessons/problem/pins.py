"""A problem's `[choices]`, as one build of its worksheet asks for them."""

import re
from collections.abc import Mapping

from lessons.problem import texts
from lessons.problem.amounts import Givens
from lessons.problem.faults import ProblemError
from lessons.problem.schema import Amount, Line, match_word, nearest
from lessons.worksheet.sheet import Worksheet
from lessons.worksheet.step import Pick

TRIAL_STAGE = re.compile(r"[a-z]+-\d+")
"""Stages that repeat are numbered, as `trial-1`; their steps end in the same number."""
_SIZES = ("mm", "cm2")


class Pins:
    def __init__(self, written: Mapping[str, object], givens: Givens) -> None:
        self._written = written
        self._givens = givens
        self._asked: list[str] = []
        self._used: set[str] = set()

    def read(self, step_id: str, unit_name: str | None) -> Pick | None:
        self._asked.append(step_id)
        name = step_id if step_id in self._written else self._loosely(step_id)
        if name is None:
            return None
        self._used.add(name)
        path = ("choices", name)
        if unit_name is None:
            value = self._written[name]
            if isinstance(value, bool):
                return "yes" if value else "no"
            return Line().read(value, self._givens, path)
        return Amount(unit_name, positive=unit_name in _SIZES).read(self._written[name], self._givens, path)

    def _loosely(self, step_id: str) -> str | None:
        """In other letter case, except for a lone letter: `d` and `D` are different sizes."""
        name = match_word(step_id, self._written.keys() - self._used)
        is_letter = len(step_id.partition("_")[0].rstrip("0123456789")) == 1
        return None if name is None or (is_letter and name[0] != step_id[0]) else name

    def check_all_used(self, sheet: Worksheet) -> None:
        """A later trial exists only if the student picks otherwise, so `d_3` may wait beside trial 1's `d_1`."""
        of_trials = {
            _stem(step.id) for step in sheet.steps if step.choice and TRIAL_STAGE.fullmatch(step.stage)
        }
        for name in self._written:
            if name in self._used or (name != _stem(name) and _stem(name) in of_trials):
                continue
            if not self._asked:
                raise ProblemError(texts.NO_CHOICES, ("choices", name))
            raise ProblemError(texts.NO_SUCH_CHOICE(nearest=nearest(name, self._asked)), ("choices", name))


def _stem(step_id: str) -> str:
    return re.sub(r"_\d+$", "", step_id)
