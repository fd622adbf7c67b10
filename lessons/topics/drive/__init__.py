"""The conveyor drive: efficiency, motor, stage ratios, and the speed and torque of every shaft."""

from lessons.topic import Topic
from lessons.topics.drive.figures import sketch
from lessons.topics.drive.practice import generate
from lessons.topics.drive.schema import DriveProblem
from lessons.topics.drive.steps import build

TOPIC = Topic("drive", DriveProblem, build, generate, sketch)
