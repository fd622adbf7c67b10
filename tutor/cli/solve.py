"""`epura solve`: the worked solution."""

from argparse import Namespace
from typing import Any

from lessons.figures import Figure
from lessons.problem.problem import Problem
from lessons.text import joined
from lessons.worksheet import forms
from lessons.worksheet.sheet import Worksheet
from lessons.worksheet.step import Step
from tutor.cli import texts
from tutor.cli.output import Output
from tutor.cli.usage import Parser, load_problem
from tutor.wording import given_text

_WIDEST_FIGURE = 110


def configure(parser: Parser) -> None:
    parser.add_problem()
    parser.add_json()


def run(arguments: Namespace, output: Output) -> int:
    problem = load_problem(arguments)
    sheet = problem.worksheet(notation=output.settings.notation)
    output.warn_of_settings()
    if arguments.json:
        output.json(
            kind=problem.kind,
            steps=[_as_json(step, sheet) for step in sheet.steps],
            conclusions=[conclusion.of(output.lang) for conclusion in sheet.conclusions],
        )
    else:
        _print_solution(problem, sheet, output)
    return 0


def _as_json(step: Step, sheet: Worksheet) -> dict[str, Any]:
    numeric = step.type in ("number", "choice") and not step.in_words
    origin = step.routes[0].origin if step.routes else None
    return {
        "id": step.id,
        "type": step.type,
        "value": forms.number(step, sheet.exact) + 0.0 if numeric else None,
        "unit": step.unit.si.name,
        "answer": forms.typed_answer(step, sheet.exact),
        **({"origin": {"at": origin.at, "sense": origin.sense}} if origin else {}),
    }


def _print_solution(problem: Problem, sheet: Worksheet, output: Output) -> None:
    scheme, *others = sheet.draw(sheet.solved())
    figures = {figure.id: figure for figure in (scheme, *others)}
    output.paragraph(problem.title, style="bold")
    if problem.note:
        output.paragraph(problem.note)
    output.paragraph(joined(sheet.task))
    givens = [given_text(sheet, given) for given in sheet.givens.values()]
    if givens:
        output.paragraph(texts.GIVEN(givens=joined(givens, "; ")))
    _print_figure(scheme, output)
    printed = sheet.printed()
    for stage in sheet.stages:
        steps = [step for step in printed if step.stage == stage.id]
        if steps:
            output.line()
            output.paragraph(stage.title, style="bold underline")
        for step in steps:
            _print_step(step, problem, sheet, output)
        for name in stage.figures:
            if name in figures:
                _print_figure(figures[name], output)
    output.line()
    for conclusion in sheet.conclusions:
        output.paragraph(conclusion, style="bold")


def _print_step(step: Step, problem: Problem, sheet: Worksheet, output: Output) -> None:
    output.paragraph(joined([f"[{step.id}]", step.prompt]), style="dim")
    output.paragraph(forms.worked(step, sheet.exact, output.lang, output.settings.digits), indent=4)
    if step.note and step.choice:
        output.paragraph(step.note, indent=4, style="dim")
    if step.id in problem.errata:
        output.paragraph(joined(["!", problem.errata[step.id]]), indent=4, style="yellow")


def _print_figure(figure: Figure, output: Output) -> None:
    from tutor.drawing import draw, heights

    width = min(output.console.width, _WIDEST_FIGURE)
    output.line()
    output.paragraph(figure.title, style="italic")
    picture = draw(
        figure, width=width, height=heights(figure, width)[1], lang=output.lang, glyphs=output.glyphs
    )
    output.picture(picture)
