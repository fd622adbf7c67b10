"""Stepped bars in tension and compression."""

from lessons.topic import Topic
from lessons.topics.bar.practice import generate
from lessons.topics.bar.schema import BarProblem
from lessons.topics.bar.steps import build, sketch

TOPIC = Topic("bar", BarProblem, build, generate, sketch)
