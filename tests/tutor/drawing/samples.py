"""Figures for the tests of both renderers."""

import math
from functools import cache

from lessons import catalogue
from lessons import figures as f
from lessons.text import verbatim
from lessons.topic import kinds
from lessons.units import unit
from tutor.drawing import draw

TITLE = verbatim("Figure")
UP, DOWN = math.pi / 2, -math.pi / 2
EXAMPLES = [name for kind in kinds() for name in catalogue.paths(kind) if "/example-" in name]


@cache
def figures_of(problem_id):
    sheet = catalogue.load(problem_id).worksheet()
    return sheet.draw(sheet.solved())


def rows(figure, width=78, height=8, glyphs="blocks", marked=(), lang="en"):
    picture = draw(figure, width=width, height=height, lang=lang, glyphs=glyphs, marked=frozenset(marked))
    return picture.plain.split("\n")


def beam(*items, thickness=0.0):
    return f.Scheme("scheme", TITLE, [f.Member((0, 0), (10, 0), None, thickness, id="bar"), *items], (0, 10))


def frame(*items):
    members = [f.Member((0, 0), (0, 4), id="post"), f.Member((0, 4), (6, 4), id="girder")]
    return f.Scheme("scheme", TITLE, [*members, *items])


def lines(*pieces, span=(0, 10), flipped=False, extra=()):
    """A diagram of straight pieces (start, end, first value, last value), in newtons."""

    def straight(start, end, first, last):
        return f.Piece(start, end, lambda x: first + (last - first) * (x - start) / (end - start))

    ordinates = [o for a, b, u, v in pieces for o in (f.Ordinate(a, u, 1), f.Ordinate(b, v, -1))]
    drawn = [*(straight(*piece) for piece in pieces), *extra]
    return f.Diagram("Q", TITLE, "Q", unit("N"), span, drawn, ordinates, flipped)


def square(left, bottom, size, **details):
    corners = [(left, bottom), (left + size, bottom), (left + size, bottom + size), (left, bottom + size)]
    return f.Shape(corners, **details)


def every_item(random):
    """One of each type, at random places that may coincide."""

    def at():
        return random.choice([0, 2.5, 5, 10]), random.choice([0, 0, 4])

    def angle():
        return random.choice([0, UP, DOWN, math.pi, 0.5])

    role = random.choice(["body", "load", "reaction", "result", "guide", "wrong"])
    common = {"role": role, "id": "it", "label": random.choice(["", "F=15 kN", "очень длинная подпись " * 3])}
    return [
        f.Member(at(), at(), random.choice([None, at()]), random.random(), **common),
        f.Support(at(), random.choice(["pin", "roller", "fixed"]), angle(), **common),
        f.Hinge(at(), **common),
        f.Force(at(), angle(), **common),
        f.Couple(at(), random.random() < 0.5, **common),
        f.Torque(at(), angle(), **common),
        f.Spread(at(), at(), angle(), (random.randint(-1, 1), random.randint(-1, 1)), **common),
        f.Wheel(at(), random.random(), **common),
        f.Dimension(at(), at(), **common),
        f.Cut(at(), angle(), random.choice([None, at()]), **common),
        f.Dot(random.choice([at(), (math.inf, math.nan)]), **common),
        f.Line([at() for _ in range(random.randint(0, 3))], arrow=True, **common),
        f.Shape([at() for _ in range(random.randint(0, 4))], hole=random.random() < 0.3, **common),
        f.Ordinates([at(), at()], [at(), at()], [(1, 12.5)], **common),
    ]


def awkward_figures(random):
    items = random.sample(every_item(random), random.randint(0, 14))
    wild = f.Piece(5, 10, random.choice([lambda x: 1 / (x - 5), lambda x: 1e300 * x, math.acos]), wrong=True)
    diagram = lines(*random.sample([(0, 2, 0, 0), (2, 5, -1e-9, 3e9)], random.randint(0, 2)), extra=[wild])
    return [
        f.Scheme("linear", TITLE, items, (0, 10)),
        f.Scheme("planar", TITLE, items),
        f.Plot("plot", TITLE, "x", "y", [item for item in items if isinstance(item, f.Line | f.Dot)]),
        diagram,
        f.Stack("stack", TITLE, [diagram, lines()][: random.randint(0, 2)]),
    ]
