"""`epura key`: the answers of a scheme over its variant table, or of seeded practice problems."""

import os
import re
from argparse import Namespace
from pathlib import Path

from lessons.catalogue import load
from lessons.problem.amounts import Givens
from lessons.problem.schema import Word
from lessons.text import Text, joined
from lessons.topic import LEVELS, about, kinds
from lessons.variants.apply import leftovers, table_for
from tutor.cli import grids
from tutor.cli.output import Output
from tutor.cli.usage import Parser, UsageError
from tutor.teacher import texts
from tutor.teacher.key import Task, key_grid, practice_tasks, solve, variant_tasks

_MOST_PROBLEMS = 1000
_LAST_SEED = 10**9


def configure(parser: Parser) -> None:
    parser.add("problem", metavar="PROBLEM", help=texts.SOURCE_HELP)
    parser.add("--table", metavar="FILE", help=texts.TABLE_HELP)
    parser.add("--variant", metavar="N,N", action="append", help=texts.VARIANTS_HELP)
    parser.add("--cipher", metavar="DIGITS", action="append", help=texts.CIPHERS_HELP)
    parser.add("--practice", metavar="N", help=texts.PRACTICE_HELP)
    parser.add("--level", choices=[str(level) for level in LEVELS], help=texts.LEVEL_HELP)
    parser.add("--seed", metavar="N", help=texts.SEED_HELP)
    parser.add("--steps", metavar="ID,ID", action="append", help=texts.STEPS_HELP)
    grids.add_table_options(parser)


def run(arguments: Namespace, output: Output) -> int:
    practice = arguments.practice is not None
    title, tasks = _practice(arguments) if practice else _variants(arguments, output)
    path = grids.target(arguments, output)
    output.warn_of_settings()
    notation = output.settings.notation
    solved = [solve(task, notation) for task in grids.with_progress(tasks, len(tasks), texts.SOLVING, output)]
    faults = [joined([each.label, each.fault], ": ") for each in solved if each.fault]
    if len(faults) == len(solved):
        raise UsageError(faults[0])
    heading, steps = texts.PROBLEM if practice else texts.VARIANT, _listed(arguments.steps)
    if grids.wants_csv(arguments):
        grids.write_csv(key_grid(title, heading, solved, steps, output.lang), path, arguments, output)
    else:
        answered = [each for each in solved if each.sheet]
        grids.print_grid(key_grid(title, heading, answered, steps, output.lang), output)
    for fault in faults:
        output.error(fault)
    return 0


def _listed(written: list[str] | None) -> list[str]:
    return [part.strip() for each in written or () for part in re.split("[,;]", each) if part.strip()]


def _practice(arguments: Namespace) -> tuple[Text, list[Task]]:
    if arguments.table or arguments.variant or arguments.cipher:
        raise UsageError(texts.PRACTICE_ALONE)
    kind = Word(*kinds()).read(arguments.problem, Givens({}), ())
    count = _whole(arguments.practice, range(1, _MOST_PROBLEMS + 1), texts.PRACTICE_COUNT)
    first = _whole(arguments.seed or "1", range(_LAST_SEED + 1), texts.BAD_SEED)
    level = int(arguments.level or 2)
    title = texts.PRACTICE_TITLE(title=about(kind).title, level=level)
    return title, practice_tasks(kind, level, range(first, first + count))


def _whole(typed: str, allowed: range, fault: Text) -> int:
    if not re.fullmatch(r"\d{1,12}", typed) or int(typed) not in allowed:
        raise UsageError(fault(limit=allowed[-1]))
    return int(typed)


def _variants(arguments: Namespace, output: Output) -> tuple[Text, list[Task]]:
    if arguments.level or arguments.seed:
        raise UsageError(texts.NEEDS_PRACTICE)
    if arguments.problem in kinds() and not os.path.isfile(arguments.problem):
        raise UsageError(texts.KIND_NEEDS_PRACTICE(kind=arguments.problem))
    problem = load(arguments.problem)
    table = table_for(problem, None if arguments.table is None else Path(arguments.table))
    if arguments.table is not None:
        for remark in leftovers(problem, next(iter(table.rows.values()))):
            output.error(remark)
    tasks = variant_tasks(problem, table, _listed(arguments.variant), _listed(arguments.cipher))
    return texts.KEY_TITLE(title=problem.title, table=table.title), tasks
