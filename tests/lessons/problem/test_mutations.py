"""Whatever is done to a problem, it is solved or refused with a message."""

import copy
import datetime
import json
import math
from random import Random

import pytest

from lessons import catalogue
from lessons.problem.faults import ProblemError
from lessons.problem.files import file_text, read_file
from lessons.problem.problem import read_problem
from lessons.problem.toml_text import loads
from lessons.topic import kinds

ODD = (
    *(0, -1, 1, 2, 0.5, 1e-9, 1e11, -1e11, 1e300, 10**40, math.nan, math.inf, True, None),
    *(
        "",
        " ",
        "x",
        "A",
        "1/0",
        "0 mm",
        "1e9 m",
        "1e-9 mm",
        "5 kN",
        "sqrt(-1)",
        "(-8)^0.5",
        "{a}",
        "[/",
        "\x1b[2J",
    ),
    *([], [0], [0, 0], [[1]], [{}], {}, {"en": 1}, {"at": 0}, datetime.date(2024, 5, 1)),
)


def places(value):
    for key in value if isinstance(value, dict) else range(len(value)):
        yield value, key
        if isinstance(value[key], dict | list):
            yield from places(value[key])


def mutated(raw, random):
    raw = copy.deepcopy(raw)
    for _ in range(random.choice((1, 1, 2))):
        everywhere = list(places(raw))
        holder, key = random.choice(everywhere)
        way = random.randrange(6)
        if way == 0:
            del holder[key]
        elif way == 1 and isinstance(holder, list):
            holder.append(copy.deepcopy(holder[key]))
        elif way == 2:
            alike = [other[name] for other, name in everywhere if name == key]
            holder[key] = copy.deepcopy(random.choice(alike))
        else:
            holder[key] = copy.deepcopy(random.choice(ODD))
    return raw


def is_solved(read):
    try:
        problem = read_problem(read(), "my.toml")
        problem.worksheet()
    except ProblemError as error:
        assert error.of("en") and error.of("ru")
        return False
    json.dumps(problem.raw, allow_nan=False)
    return True


@pytest.mark.parametrize("kind", kinds())
def test_a_mutated_problem_is_solved_or_refused_with_a_message(kind):
    random = Random(kind)
    originals = [read_file(path) for path in catalogue.paths(kind).values()]
    outcomes = {is_solved(lambda: mutated(random.choice(originals), random)) for _ in range(80)}
    assert outcomes == {True, False}


def test_a_mistyped_file_is_solved_or_refused_with_a_message():
    random = Random(1)
    text = file_text(catalogue.load("beam/example-1").raw)

    def mistyped():
        at = random.randrange(len(text))
        return loads(
            text[:at] + random.choice([*"\"'[]{},.=#\n\\“«я−0 ", ""]) + text[at + random.randrange(3) :]
        )

    assert {is_solved(mistyped) for _ in range(300)} == {True, False}
