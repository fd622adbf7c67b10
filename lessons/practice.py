"""Endless seeded problems, chosen so that typical mistakes give different answers."""

from itertools import pairwise
from random import Random

from lessons.formula.parts import Part
from lessons.problem.faults import ProblemError
from lessons.problem.problem import Problem, read_problem
from lessons.text import Text
from lessons.topic import topic
from lessons.worksheet.sheet import Worksheet

TITLE = Text("{topic}: practice {seed}, level {level}", "{topic}: упражнение {seed}, уровень {level}")
_CANDIDATES = 4
_TRIES = 40
_STEPS_WEIGHED = 25
_APART = 0.025
"""Two answers this far apart cannot both be within the usual tolerance of a third."""


def practice_problem(kind: str, level: int, seed: int) -> Problem:
    """The same problem for the same arguments: the least confusable of a few random ones."""
    random, own = Random(f"{kind}/{level}/{seed}"), topic(kind)
    title = TITLE(topic=own.title, seed=seed, level=level)
    found: list[tuple[float, Problem]] = []
    for attempt in range(_TRIES):
        raw = {
            **own.generate(random, level),
            "level": level,
            "title": title.by_language(),
        }
        try:
            problem = read_problem(raw, f"{kind}/practice-{level}-{seed}")
            found.append((confusable_share(problem.worksheet()), problem))
        except ProblemError:
            if attempt == _TRIES - 1 and not found:
                raise
            continue
        if len(found) == _CANDIDATES or not found[-1][0]:
            break
    return min(found, key=lambda pair: pair[0])[1]


def confusable_share(sheet: Worksheet) -> float:
    """Of the answers that single mistakes give, the share that another mistake, or the right method, gives too."""
    close = total = 0
    steps = [step for step in sheet.steps if step.type == "number" and not step.optional]
    for step in steps[:: len(steps) // _STEPS_WEIGHED + 1]:
        route, right = step.routes[0], sheet.exact[step.id]
        answers = [right]
        for part in (node for node in route.formula.walk() if isinstance(node, Part)):
            for slip in part.slips:
                try:
                    answers.append(sheet.exact.broken({part: slip.instead}, ()).by(route))
                except (ArithmeticError, ValueError):
                    continue
        close += sum(b - a <= _APART * max(abs(a), abs(b)) for a, b in pairwise(sorted(answers)))
        total += len(answers) - 1
    return close / total if total else 0.0
