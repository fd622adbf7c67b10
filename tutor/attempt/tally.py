"""How each step went, from the records of an attempt. The summary and the progress count alike."""

from collections.abc import Iterator, Mapping
from typing import Any, Literal

Outcome = Literal["first", "retried", "hinted", "revealed"]
"""`retried` is a step with a wrong answer and no hint."""
OUTCOMES: tuple[Outcome, ...] = ("first", "retried", "hinted", "revealed")
ANSWER_LEVEL = 4
"""The hint that gives the answer."""
_BY_VERDICT: dict[str, Outcome] = {"correct": "first", "rough": "first", "wrong": "retried"}


def step_records(record: Mapping[str, Any]) -> Iterator[Mapping[str, Any]]:
    """The record itself, or each line of a sheet."""
    lines = record.get("lines")
    yield from (line for line in lines if isinstance(line, dict)) if isinstance(lines, list) else [record]


class Tally:
    def __init__(self) -> None:
        self.outcomes: dict[str, Outcome] = {}
        self._settled: set[str] = set()

    def add(self, record: Mapping[str, Any]) -> Outcome | None:
        """What this record adds. Once a step is accepted or shown, answering it again proves nothing."""
        step, outcome = str(record.get("step")), _BY_VERDICT.get(str(record.get("verdict")))
        if record.get("do") == "hint":
            outcome = "revealed" if record.get("level") == ANSWER_LEVEL else "hinted"
        if outcome is None or step in self._settled:
            return None
        if outcome in ("first", "revealed"):
            self._settled.add(step)
        self.outcomes[step] = max(outcome, self.outcomes.get(step, outcome), key=OUTCOMES.index)
        return outcome
