from dataclasses import replace

from lessons.figures import Stack
from lessons.text import verbatim
from tests.tutor.drawing.samples import TITLE, beam, frame, lines
from tutor.app.figures import arrange
from tutor.app.voice import Voice


def shown(figures, width, height, **wishes):
    return "\n".join(line.plain for line in arrange(figures, Voice("en", "blocks"), width, height, **wishes))


def test_a_diagram_that_is_being_multiplied_is_not_drawn_twice():
    diagram = lines((0, 10, 0, 77))
    assert shown([beam(), diagram, Stack("pair", TITLE, [diagram])], 100, 40, wanted="pair").count("77") == 1


def test_only_a_wide_screen_keeps_an_earlier_diagram_beside_a_frame():
    figures = [frame(), replace(frame(), id="M", title=verbatim("Moments"))]
    assert "Moments" in shown(figures, 100, 30, recent=["M"])
    assert "Moments" not in shown(figures, 78, 14, recent=["M"])
