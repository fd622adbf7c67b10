"""The three stages, as symbols and as things to blame."""

from lessons.formula.parts import Source
from lessons.formula.tree import Expr, Sym
from lessons.problem.faults import ProblemError
from lessons.problem.texts import NEEDS_POSITIVE
from lessons.topics.drive import texts
from lessons.worksheet.builder import Builder

STAGES = ("belt", "gear", "chain")
"""From the motor to the drum: stage k drives shaft k + 1."""
RUSSIAN_INDICES = {
    "belt": ("рем", "рп"),
    "gear": ("ред", "зп", "зуб"),
    "chain": ("цеп", "цп", "ц"),
    "bearing": ("пк", "подш", "п"),
}


def ratio(stage: str) -> Expr:
    return Sym(f"u_{stage}")


def efficiency(stage: str) -> Expr:
    return Sym(f"eta_{stage}")


def source(stage: str) -> Source:
    return Source(stage, texts.STAGE_SOURCES[stage])


def require_positive(sheet: Builder, choice: Expr) -> None:
    """A pinned value is accepted outside its range, but not where it has no meaning."""
    if sheet.value(choice) <= 0:
        raise ProblemError(NEEDS_POSITIVE, ("choices", *choice.names()))


def aliases(letter: str, stage: str) -> tuple[str, ...]:
    return tuple(f"{letter}_{index}" for index in RUSSIAN_INDICES[stage])
