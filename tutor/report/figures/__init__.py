"""Figures as vector drawings for the note."""

from lessons.figures import Diagram, Figure, Plot, Scheme, Stack
from lessons.text import Lang
from tutor.report.figures.graphs import draw_diagrams, draw_plot
from tutor.report.figures.paper import Paper
from tutor.report.figures.schemes import draw_scheme


def on_paper(figure: Figure, lang: Lang, digits: int = 4) -> Paper:
    paper = Paper(lang, digits)
    match figure:
        case Scheme():
            draw_scheme(paper, figure)
        case Diagram():
            draw_diagrams(paper, [figure])
        case Stack():
            draw_diagrams(paper, figure.diagrams)
        case Plot():
            draw_plot(paper, figure)
    return paper
