"""Centroids of plates and of sections built from rolled profiles."""

from lessons.topic import Topic
from lessons.topics.centroid.figures import sketch
from lessons.topics.centroid.practice import generate
from lessons.topics.centroid.schema import CentroidProblem
from lessons.topics.centroid.steps import build

TOPIC = Topic("centroid", CentroidProblem, build, generate, sketch)
