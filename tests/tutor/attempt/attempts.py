from lessons import catalogue
from lessons.problem.problem import read_problem
from tutor.attempt.attempt import Attempt
from tutor.storage.attempts import new_attempt
from tutor.storage.settings import Settings
from tutor.storage.student import Student


def span(force=12, **more):
    """6 m, a force at 2 m: R_A = 2F/3, R_B = F/3, M_max = 4F/3."""
    supports = [{"name": "A", "type": "pin", "at": 0}, {"name": "B", "type": "roller", "at": 6}]
    loads = [{"name": "F", "force": force, "at": 2, "dir": "down"}]
    return read_problem({"kind": "beam", "length": 6, "supports": supports, "loads": loads, **more}, "span")


def begun(problem="beam/example-1", mode="learn", settings=None):
    problem = catalogue.load(problem) if isinstance(problem, str) else problem
    return Attempt(problem, new_attempt(Student.named(), problem, mode, settings or Settings()))


def round_bar():
    """M_max = 16 kN·m needs W = 100 cm³, so d ≥ 100.6 mm."""
    return span(design={"allowable_stress": 160, "section": "circle"})
