"""A clamped broken bar in space: six internal forces, sections under combined loading, displacements."""

from lessons.topic import Topic
from lessons.topics.spatial_bar.figures import sketch
from lessons.topics.spatial_bar.practice import generate
from lessons.topics.spatial_bar.schema import SpatialProblem
from lessons.topics.spatial_bar.steps import build

TOPIC = Topic("spatial-bar", SpatialProblem, build, generate, sketch)
