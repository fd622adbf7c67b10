import math
import re
from itertools import combinations
from random import Random

import pytest
import typst

from lessons.figures import Couple
from lessons.text import say
from tests.tutor.drawing.samples import EXAMPLES, awkward_figures, beam, figures_of
from tutor.drawing.geometry import grid_walk
from tutor.report.document import TEMPLATE
from tutor.report.figures import on_paper
from tutor.report.figures.paper import LABEL_HEIGHT, NORMAL, WIDTH


def paths(paper):
    """Each as (points, weight), read from what is sent to Typst."""
    for corners, weight in re.findall(r"path\(\((.*?), \), ([\d.]+),", paper.typst('""')):
        yield [(float(x), float(y)) for x, y in re.findall(r"\((\S+), (\S+)\)", corners)], float(weight)


def cells(tag):
    return {(tag.left + x, tag.top + y) for x in range(tag.width) for y in range(1, LABEL_HEIGHT)}


@pytest.mark.parametrize("problem_id", EXAMPLES)
def test_no_label_meets_another_or_a_solid_line_or_the_edge(problem_id):
    for figure in figures_of(problem_id):
        paper = on_paper(figure, "ru")
        solid = [points for points, weight in paths(paper) if weight >= NORMAL]
        assert all(0 <= x <= WIDTH for points in solid for x, _ in points), figure.id
        ink = {cell for points in solid for cell in grid_walk([(x - 0.5, y - 0.5) for x, y in points])}
        for tag in paper.tags:
            assert 0 <= tag.left <= WIDTH - tag.width and len(cells(tag) & ink) < 2, (figure.id, tag.words)
        assert not any(cells(first) & cells(second) for first, second in combinations(paper.tags, 2))
        labels = {item.label for item in getattr(figure, "items", ())} - {""}
        written = {tag.words for tag in paper.tags}
        assert all(say(label, "ru") in written for label in labels), figure.id


@pytest.mark.parametrize("counter_clockwise", [True, False])
def test_a_couples_arc_runs_to_its_head_the_way_it_acts(counter_clockwise):
    _, (arc, _), (head, _), (centre, _) = paths(on_paper(beam(Couple((5, 0), counter_clockwise)), "en"))
    (x0, y0), (x1, y1) = ((x - centre[0][0], centre[0][1] - y) for x, y in arc[3:5])
    assert (x0 * y1 - y0 * x1 > 0) is counter_clockwise
    assert math.dist(head[0], arc[-1]) < math.dist(head[0], arc[0])


def test_any_figure_can_be_typeset():
    drawings = [
        on_paper(figure, "ru").typst('""') for seed in range(12) for figure in awkward_figures(Random(seed))
    ]
    source = "\n".join([TEMPLATE.read_text(encoding="utf-8"), *drawings])
    assert typst.compile(source.encode(), ignore_system_fonts=True).startswith(b"%PDF")
