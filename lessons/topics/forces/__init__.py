"""Concurrent forces: projections, the resultant and its direction, the force polygon."""

from lessons.topic import Topic
from lessons.topics.forces.figures import sketch
from lessons.topics.forces.practice import generate
from lessons.topics.forces.schema import ForcesProblem
from lessons.topics.forces.steps import build

TOPIC = Topic("forces", ForcesProblem, build, generate, sketch)
