"""A seeded simulated student over random problems of any kind. `docs/accuracy.md` describes the method."""

import importlib
import re
from collections import Counter
from dataclasses import dataclass, field
from random import Random

from lessons.formula.printing import Printer
from lessons.problem.faults import ProblemError
from lessons.problem.problem import read_problem
from lessons.topic import LEVELS, topic
from lessons.worksheet import forms
from lessons.worksheet.values import Values
from tests.simulation import handwriting
from tests.simulation.injection import Injection
from tutor.checking.checker import Checker

TYPED = Printer(symbol=str, digits=6, typed=True)


@dataclass
class Tally:
    counts: Counter = field(default_factory=Counter)
    cases: dict = field(default_factory=dict)

    def add(self, outcome, case=None):
        self.counts[outcome] += 1
        if case:
            self.cases.setdefault(outcome, []).append(case)

    def share(self, outcome):
        return self.counts[outcome] / self.counts["injected"]


def problems(kind, count, seed):
    """One that is rightly refused, as when no profile carries its moment, is drawn again."""
    for index in range(count):
        random = Random(f"{kind}/{seed}/{index}")
        for retries in (2, 1, 0):
            raw = topic(kind).generate(random, LEVELS[index % len(LEVELS)])
            problem = read_problem(raw, f"{kind}#{seed}/{index}")
            try:
                problem.worksheet()
                break
            except ProblemError:
                if not retries:
                    raise
        yield problem, random


def simulate(kind, count, seed=0):
    tally = Tally()
    for problem, random in problems(kind, count, seed):
        work_rightly(problem, random, tally)
        stated = with_choices_stated(problem)
        answer_off(stated, random, tally)
        make_mistakes(stated, random, tally)
    return tally


def _case(checker, name, answer, result):
    return f"{checker.problem.id}: {name} = {answer} -> {result.verdict} {result.cause}: {result.message.of('en')}"


def work_rightly(problem, random, tally):
    """Each answer is worked from the student's own earlier ones, which are rounded to three digits."""
    checker, mine, routes = Checker(problem), {}, {}
    while step := next((s for s in checker.sheet.steps if not s.optional and s.id not in checker.done), None):
        sheet = checker.sheet
        values = Values(sheet, mine)
        earlier = [
            r for r in step.routes if all(sheet.order.get(n, -1) < sheet.order[step.id] for n in r.names)
        ]
        route = routes[step.id] = random.choice(earlier or step.routes or [None])
        if step.choice:
            answer = forms.typed_answer(step, values)
        elif step.type == "number":
            like = routes.get(step.measured_like)
            origin = like.origin if like else route.origin
            try:
                value = values.by(route)
            except ArithmeticError:  # their rounding has left a zero to divide by, so they use more digits
                value = sheet.exact[step.id]
            answer, typed = handwriting.number(origin.local(value) if origin else value, step.unit, random)
            mine[step.id] = origin.position(typed) if origin else typed
        else:
            answer = handwriting.formula(step, values, route, random)
        name = handwriting.step_name(step, random)
        result = checker.check(name if checker.find(name) is step else step.id, answer)
        tally.add("right")
        if result.verdict != "correct":
            tally.add("rejected", _case(checker, step.id, answer, result))
            mine.pop(step.id, None)
            checker.reveal(step.id)
        elif step.span:
            # What they wrote, rounded coefficients and all, is what they go on from.
            mine[step.id] = checker.entries[step.id].value


def with_choices_stated(problem):
    sheet = problem.worksheet()
    return Checker(problem, picks={s.id: s.choice.pick for s in sheet.steps if s.choice and s.choice.free})


def _sample(steps, random, count=12):
    return random.sample(steps, min(count, len(steps)))


def _in_full(tree):
    """With zeros to nine decimals, so that no number can pass for a rounded one."""
    return re.sub(r"(?<![\w.^])\d+(\.\d+)?(?![\w.])", lambda number: f"{float(number[0]):.9f}", TYPED(tree))


def scaled(step, exact, factor):
    """The right answer times a factor; None where that changes nothing."""
    if step.type == "number":
        value = forms.number(step, exact) / step.unit.scale
        return f"{value * factor:.4e}" if abs(value) > 1e-9 else None
    if step.type != "expression":
        return None
    start, end = step.span.start, step.span.end
    size = max(abs(exact.at(step.id, x)) for x in (start, (start + end) / 2, end))
    return f"{factor:.5f}*({_in_full(forms.collected(step, exact))})" if size > 1e-9 else None


def _has_excuse(step, answer, result):
    """It is another right answer, and is told so: by a shortcut, from another origin, or as the topic lists."""
    message, usual = result.message.of("en"), step.routes[0].origin
    if result.verdict == "rough":
        return bool(re.fullmatch(r"-?\d\.\d000e.*", answer))  # it happens to be the value cut to two digits
    other_origin = usual is not None and "(" in message and usual.name.of("en") not in message
    return "shortcut" in message or other_origin or (bool(step.alternatives) and message != "Right.")


def answer_off(checker, random, tally):
    sheet = checker.sheet
    for step in _sample(sheet.steps, random, 20):
        factor = 1 + random.choice((-1, 1)) * random.choice((0.031, 0.04, 0.07, 0.15, 0.4))
        if step.type == "equation" and not set(step.unknowns) & sheet.ancestors(step.id):
            constant = (
                sheet.exact.of(step.routes[0].formula, dict.fromkeys(step.unknowns, 0.0)) / step.unit.scale
            )
            answer = (
                f"{TYPED(forms.collected(step, sheet.exact))} = {constant * (1 - factor):.6f}"
                if constant
                else None
            )
        else:
            answer = scaled(step, sheet.exact, factor)
        if answer is None:
            continue
        result = checker.check(step.id, answer)
        checker.forget(step.id)
        tally.add("off")
        if result.verdict == "wrong" and (result.cause or result.marks):
            tally.add("blamed by chance", _case(checker, step.id, answer, result))
        if result.verdict in ("correct", "rough", "follows"):
            tally.add(
                "excused" if _has_excuse(step, answer, result) else "accepted",
                _case(checker, step.id, answer, result),
            )


def general_injections(sheet, random):
    for step in _sample(
        [step for step in sheet.steps if not step.measured_like and not step.period], random, 6
    ):
        free_sign = step.sign_group or step.alternatives
        factor, cause = random.choice(
            ((1000, "power_of_ten"), (0.001, "power_of_ten"), *([] if free_sign else [(-1, "sign")]))
        )
        if answer := scaled(step, sheet.exact, factor):
            yield Injection(step.id, answer, cause)


def injections(checker, random):
    module = importlib.import_module(f"tests.simulation.mistakes.{checker.problem.kind.replace('-', '_')}")
    return [
        *_sample(list(module.injections(checker.problem, random)), random, 30),
        *general_injections(checker.sheet, random),
    ]


def make_mistakes(stated, random, tally):
    for injection in injections(stated, random):
        checker = Checker(stated.problem) if injection.earlier else stated
        for name, answer in injection.earlier:
            checker.check(name, answer)
        result = checker.check(injection.step, injection.answer)
        checker.entries.pop(result.step, None)
        case = f"{_case(checker, injection.step, injection.answer, result)} [{injection.cause} {injection.source}]"
        if result.verdict in ("correct", "rough") and result.cause is None:
            tally.add("harmless", case)  # the mistake happens to give a right answer
            continue
        tally.add("injected")
        # A lone term with the wrong sign is the whole answer with the wrong sign.
        only_sign = result.cause == "sign" and "sign" in injection.cause
        source_fits = injection.source is None or injection.source in result.marks
        if only_sign or (result.cause == injection.cause and source_fits):
            tally.add("named rightly")
        elif result.verdict != "wrong" or (result.cause is None and (source_fits or not result.marks)):
            tally.add("not named", case)
        else:
            tally.add("named wrongly", case)
