"""What `mistakes/<kind>.py` yields from its `injections(problem, random)`.

Its answers are worked out without the worksheet's slips: by a closed form, or by solving an altered problem.
"""

from dataclasses import dataclass


@dataclass(frozen=True)
class Injection:
    step: str
    answer: str
    cause: str
    source: str | None = None
    """The id of the load or segment that must be blamed."""
    earlier: tuple[tuple[str, str], ...] = ()
    """Right (step, answer) pairs to give first, such as the choices that the step depends on."""
