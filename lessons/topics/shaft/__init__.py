"""Shafts in torsion."""

from lessons.topic import Topic
from lessons.topics.shaft.practice import generate
from lessons.topics.shaft.schema import ShaftProblem
from lessons.topics.shaft.steps import build, sketch

TOPIC = Topic("shaft", ShaftProblem, build, generate, sketch)
