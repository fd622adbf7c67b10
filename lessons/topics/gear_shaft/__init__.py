"""Shafts with gears: bending with torsion, by allowable stress and in fatigue."""

from lessons.topic import Topic
from lessons.topics.gear_shaft.figures import sketch
from lessons.topics.gear_shaft.practice import generate
from lessons.topics.gear_shaft.schema import GearShaftProblem
from lessons.topics.gear_shaft.steps import build

TOPIC = Topic("gear-shaft", GearShaftProblem, build, generate, sketch)
