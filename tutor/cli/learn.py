"""`epura learn`: the guided walk."""

from argparse import Namespace

from tutor.cli.output import Output
from tutor.cli.usage import Parser, load_problem


def configure(parser: Parser) -> None:
    parser.add_problem()


def run(arguments: Namespace, output: Output) -> int:
    problem = load_problem(arguments)
    problem.worksheet()  # a bad problem is refused here, before the app takes the screen
    return output.open_app("learn", problem)
