"""Each row of answers.csv is checked together, and the verdict is the last answer's."""

import csv
from pathlib import Path

import pytest

from lessons.catalogue import load
from tutor.checking.checker import Checker
from tutor.checking.sheets import check_lines

with (Path(__file__).parent / "answers.csv").open(encoding="utf-8") as file:
    CASES = [tuple(row.values()) for row in csv.DictReader(file)]


@pytest.mark.parametrize(("answers", "verdict", "blames"), CASES)
def test_the_answer_gets_its_verdict_and_blames_the_right_load(answers, verdict, blames):
    result = check_lines(Checker(load("beam/example-1")), answers.split(" | "))[-1]
    assert result.verdict == verdict, result.message.of("en")
    if blames:
        assert blames in (*result.marks, result.follows)
        assert blames in result.message.of("en")
        assert blames in result.message.of("ru")
