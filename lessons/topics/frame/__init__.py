"""Plane frames: N, Q and M, section selection, displacements and the force method."""

from lessons.topic import Topic
from lessons.topics.frame.figures import sketch
from lessons.topics.frame.practice import generate
from lessons.topics.frame.schema import FrameProblem
from lessons.topics.frame.steps import build

TOPIC = Topic("frame", FrameProblem, build, generate, sketch)
