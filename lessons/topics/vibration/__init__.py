"""A stepped propped cantilever under forced vibration, sized for a range of safety factors."""

from lessons.topic import Topic
from lessons.topics.vibration.figures import sketch
from lessons.topics.vibration.practice import generate
from lessons.topics.vibration.schema import VibrationProblem
from lessons.topics.vibration.steps import build

TOPIC = Topic("vibration", VibrationProblem, build, generate, sketch)
