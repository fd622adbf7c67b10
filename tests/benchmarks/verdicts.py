"""Wrong answers only, with no earlier step given, so that the diagnosis searches furthest."""

from functools import partial

from lessons.topic import kinds
from tests.benchmarks.measuring import Row, ms, percentile, timed
from tests.simulation.student import injections, problems, scaled, with_choices_stated

PROBLEMS = 30


def times(kind):
    for problem, random in problems(kind, PROBLEMS, seed=2):
        checker = with_choices_stated(problem)
        sheet = checker.sheet
        answers = [(injection.step, injection.answer) for injection in injections(checker, random)]
        sampled = random.sample(sheet.steps, min(20, len(sheet.steps)))
        answers += [(step.id, text) for step in sampled if (text := scaled(step, sheet.exact, 1.37))]
        for name, text in answers:
            if name in sheet.by_id and not sheet.by_id[name].choice:
                yield timed(partial(checker.check, name, text))
                checker.forget(name)


def rows():
    by_kind = {kind: list(times(kind)) for kind in kinds()}
    tails = {kind: percentile(samples, 0.99) for kind, samples in by_kind.items()}
    slowest, everything = (
        max(tails, key=tails.get),
        [time for samples in by_kind.values() for time in samples],
    )
    reference = f"all kinds: median {ms(percentile(everything, 0.5))}, p99 {ms(percentile(everything, 0.99))}"
    yield Row(
        "verdict with diagnosis, p99",
        f"{ms(tails[slowest])} ({slowest}, the slowest)",
        reference,
        "≤ 16 ms",
        tails[slowest] <= 0.016,
    )
