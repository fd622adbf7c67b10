"""Beams: reactions, Q and M diagrams, section selection."""

from lessons.topic import Topic
from lessons.topics.beam.figures import sketch
from lessons.topics.beam.practice import generate
from lessons.topics.beam.schema import BeamProblem
from lessons.topics.beam.steps import build

TOPIC = Topic("beam", BeamProblem, build, generate, sketch)
