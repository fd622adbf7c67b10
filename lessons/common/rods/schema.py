"""The keys that bars and shafts share."""

from dataclasses import dataclass

from lessons.common import texts as common
from lessons.common.rods import texts
from lessons.problem import texts as problem_texts
from lessons.problem.schema import Amount, Many, Name, Word, key

POSITION = Amount("m")
LENGTH = Amount("m", positive=True)
DIAMETER = Amount("mm", positive=True, needs_unit=True)
STRESS = Amount("MPa", positive=True)
RATIO = Amount("", positive=True)
ALONG = Word(right=problem_texts.RIGHT, left=problem_texts.LEFT)
FIXED = Many(Word(left=texts.LEFT_END, right=texts.RIGHT_END))
TASK = Word({"check": texts.CHECK, "design": texts.DESIGN, "allowable-load": texts.ALLOWABLE_LOAD})
SENSE = {"right": 1, "left": -1}


@dataclass(frozen=True, kw_only=True)
class Find:
    name: str = key(Name(), common.NAME)
    at: float = key(POSITION, common.AT)
    dir: str = key(ALONG, common.DIRECTION)
