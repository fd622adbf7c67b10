import re
import subprocess
import sys
from collections import Counter
from random import Random

import pytest
from rich.cells import cell_len

from lessons.figures import Diagram, Dot, Force, Line, Plot, Scheme, Stack
from lessons.text import format_number, say
from tests.tutor.drawing.samples import DOWN, EXAMPLES, TITLE, awkward_figures, beam, figures_of, lines, rows
from tutor.drawing import draw, heights
from tutor.drawing.glyphs import GLYPH_SETS, restyle

NOT_PLAIN = re.compile(r"[^ -~А-яЁё]")
NUMBER = re.compile(r"\d+(?:,\d+)?")


def test_any_figure_keeps_within_any_size():
    for seed in range(60):
        random = Random(seed)
        for figure in awkward_figures(random):
            width, height = random.choice([1, 2, 7, 20, 38, 78, 200]), random.choice([1, 2, 3, 4, 6, 13, 40])
            glyphs = random.choice(GLYPH_SETS)
            drawn = rows(figure, width, height, glyphs, marked=random.choice([(), ["it"]]))
            assert len(drawn) <= height and max(map(cell_len, drawn)) <= width, (seed, figure.id)
            assert glyphs != "ascii" or not NOT_PLAIN.search("".join(drawn)), (seed, figure.id)
            least, preferred = heights(figure, width)
            assert 0 <= least <= preferred


@pytest.mark.parametrize("problem_id", EXAMPLES)
def test_a_worked_example_shows_every_ordinate_and_needs_nothing_but_ascii(problem_id):
    for figure in figures_of(problem_id):
        text = "\n".join(rows(figure, 78, 8 if isinstance(figure, Diagram) else 13, "ascii", lang="ru"))
        assert text and "?" not in text and not NOT_PLAIN.search(text.replace("\n", ""))
        for ordinate in figure.ordinates if isinstance(figure, Diagram) else ():
            value = ordinate.value / figure.unit.scale
            number = restyle(format_number(value, "ru"), "ascii") if abs(value) > 1e-9 else "0"
            assert number in text, (figure.id, number)


@pytest.mark.parametrize("problem_id", EXAMPLES)
def test_a_worked_examples_scheme_keeps_every_number_in_the_room_that_the_walk_gives_it(problem_id):
    scheme, *others = figures_of(problem_id)
    size = (78, 6) if scheme.span else (38, 13) if others else (78, 13)
    # A section's chains of dimensions wait for the full page.
    size = (78, 20) if problem_id.startswith("centroid") else size
    wanted = NUMBER.findall(" ".join(say(item.label, "ru") for item in scheme.items))
    assert not Counter(wanted) - Counter(NUMBER.findall("\n".join(rows(scheme, *size, lang="ru"))))


def test_a_label_is_neither_markup_nor_a_control_sequence():
    drawn = "\n".join(rows(beam(Force((5, 0), DOWN, label="[/b]\x1b[2J[n]\n\u202e"))))
    assert "[/b][2J[n]" in drawn and "\x1b" not in drawn and "\u202e" not in drawn


def test_wide_and_combining_letters_do_not_shift_what_follows():
    drawn = rows(beam(Force((2, 0), DOWN, label="力M\u0304"), Force((8, 0), DOWN, label="F")), height=6)
    assert cell_len(drawn[0][: drawn[0].rindex("│")]) == drawn[1].rindex("▼")


def test_only_the_sixteen_colours_are_used():
    for figure in awkward_figures(Random(3)):
        picture = draw(figure, width=78, height=13, lang="en", glyphs="blocks", marked={"it"})
        words = {word for span in picture.spans for word in str(span.style).split()}
        assert words <= {"bold", "dim", "reverse", "red", "green", "yellow", "magenta", "cyan"}


def test_a_stack_draws_its_diagrams_over_the_same_columns():
    stack = Stack("pair", TITLE, [lines((0, 10, 0, 7)), lines((0, 10, -3, -3))])
    first, second = (row for row in rows(stack, height=11) if "─" in row)
    assert len(first) == len(second)


def test_a_plot_puts_a_point_level_with_its_ticks():
    plot = Plot("p", TITLE, "ω", "β", [Line([(0, 0), (4, 100)]), Dot((2, 50), label="A")])
    drawn = rows(plot, height=13)
    row = next(row for row in drawn if "●" in row)
    assert row.split("┤")[0].strip() == "50"
    assert drawn[-1][row.index("●")] == "2"


def test_an_empty_scheme_or_no_room_gives_nothing():
    assert rows(Scheme("scheme", TITLE, [])) == rows(beam(), 0, 5) == rows(beam(), 5, 0) == [""]


def test_the_glyphs_load_without_the_renderers():
    script = (
        "import sys, tutor.drawing.glyphs; print({'rich', 'plotext', 'lessons.figures'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True).strip() == "set()"
