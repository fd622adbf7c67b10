"""The note as Typst source: title page, abstract, a section for each problem, references."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from pathlib import Path

from lessons.figures import Figure
from lessons.tables import tables
from lessons.text import Lang, Phrase, Text, joined, say
from lessons.worksheet.step import Given, Step
from tutor.report import steps, texts
from tutor.report.figures import on_paper
from tutor.report.formulas import Typesetter
from tutor.report.markup import array, literal, prose
from tutor.report.solution import Solution

TEMPLATE = Path(__file__).with_name("note.typ")
_MOST_KEYWORDS = 15


@dataclass(frozen=True)
class Options:
    lang: Lang = "en"
    digits: int = 4
    abstract: bool = False
    details: Mapping[str, str] = field(default_factory=dict)
    """For the title page: name, group, institution, department, discipline, teacher, city."""


def source(solutions: Sequence[Solution], options: Options) -> str:
    return _Note(solutions, options).source()


class _Note:
    def __init__(self, solutions: Sequence[Solution], options: Options) -> None:
        self.solutions, self.options, self.lang = solutions, options, options.lang
        self.titles = [solution.problem.title.of(self.lang) for solution in solutions]
        self.body: list[str] = []
        self.formulas = self.figures = 0
        self.sources: dict[Text, list[Text]] = {}
        """Each citation, with how far the figures of its tables can be trusted."""

    def source(self) -> str:
        for solution in self.solutions:
            self._problem(solution)
        settings = (
            f"lang: {literal(self.lang)}, title: {self._string(texts.NOTE)}, "
            f"author: {literal(self.options.details.get('name', ''))}, figure-word: {self._string(texts.FIGURE)}"
        )
        front = [TEMPLATE.read_text(encoding="utf-8"), f"#show: note.with({settings})", self._title_page()]
        if self.options.abstract:
            front += self._abstract()
        if len(self.solutions) > 1:
            front += [
                f"#unnumbered({self._string(texts.CONTENTS)}, outlined: false)",
                "#outline(title: none)",
            ]
        return "\n\n".join([*front, *self.body, *self._references()]) + "\n"

    def _string(self, phrase: Phrase) -> str:
        return literal(say(phrase, self.lang))

    def _prose(self, phrase: Phrase) -> str:
        return prose(say(phrase, self.lang))

    def _title_page(self) -> str:
        details = self.options.details
        above = [details[key] for key in ("institution", "department") if details.get(key)]
        discipline = texts.DISCIPLINE(name=details.get("discipline") or texts.DEFAULT_DISCIPLINE)
        roles = {"name": texts.STUDENT, "group": texts.GROUP, "teacher": texts.TEACHER}
        people = (f"({self._string(role)}, {literal(details.get(key, ''))})" for key, role in roles.items())
        subjects = [discipline, *(self.titles if len(self.titles) < 6 else ())]
        below = f"{details.get('city', '')} {date.today().year}".strip()
        return (
            f"#title-page({array(map(literal, above))}, {self._string(texts.NOTE)}, "
            f"{array(map(self._string, subjects))}, {array(people)}, {literal(below)})"
        )

    def _abstract(self) -> list[str]:
        counts = texts.COUNTS(
            pages="\0", figures=self.figures, formulas=self.formulas, sources=len(self.sources)
        )
        before, after = map(literal, counts.of(self.lang).split("\0"))
        subjects = [solution.problem.topic.title for solution in self.solutions]
        subjects += [step.skill.title for solution in self.solutions for step in solution.steps]
        keywords = list(dict.fromkeys(_capitals(subject.of(self.lang)) for subject in subjects))
        findings = [text for each in self.solutions if each.is_finished for text in self._conclusions(each)]
        return [
            f"#unnumbered({self._string(texts.ABSTRACT)}, outlined: false)",
            f"#par({before} + page-count + {after})",
            f"#par({literal(', '.join(keywords[:_MOST_KEYWORDS]))})",
            f"#par(words({self._string(texts.SOLVED(titles='; '.join(self.titles)))}))",
            *findings,
        ]

    def _references(self) -> list[str]:
        if not self.sources:
            return []
        entries = [f"#heading(numbering: none, {self._string(texts.REFERENCES)})"]
        for number, (citation, bases) in enumerate(self.sources.items(), 1):
            entries.append(f"#par({literal(f'{number}. {citation.of(self.lang)}')})")
            entries += [f"#remark({self._prose(basis)})" for basis in dict.fromkeys(bases)]
        return entries

    def _heading(self, title: Phrase) -> None:
        self.body.append(f"#heading(level: 2, {self._prose(title)})")

    def _problem(self, solution: Solution) -> None:
        sheet = solution.sheet
        setter = Typesetter(self.lang, sheet.raw_symbol, self.options.digits)
        drawn = sheet.draw(solution.view)
        figures = {figure.id: figure for figure in drawn[1:]}
        self.body += ["#pagebreak(weak: true)", f"#heading(words({self._string(solution.problem.title)}))"]
        self._heading(texts.TASK)
        self.body.append(f"#par({self._prose(joined(sheet.task))})")
        if sheet.givens:
            givens = ' + "; " + '.join(self._given(given, setter) for given in sheet.givens.values())
            self.body.append(f'#ragged({self._string(texts.GIVEN)} + {givens} + ".")')
        self._figures(drawn[:1])
        for stage in sheet.stages:
            written = [step for step in solution.steps if step.stage == stage.id]
            if written:
                self._heading(stage.title)
                self._steps(written, solution, setter)
            if written or solution.is_finished:
                self._figures([figures[name] for name in stage.figures if name in figures])
        if solution.is_finished and sheet.conclusions:
            self._heading(texts.CONCLUSION)
            self.body += self._conclusions(solution)
        if solution.revealed is not None:
            self._about_attempt(solution, setter)

    def _conclusions(self, solution: Solution) -> list[str]:
        sentences = (steps.with_digits(text, self.options.digits) for text in solution.sheet.conclusions)
        return [f"#par({self._prose(sentence)})" for sentence in sentences]

    def _given(self, given: Given, setter: Typesetter) -> str:
        # A datum is copied as it was stated, not rounded like a result.
        value = Typesetter(self.lang, setter.raw_symbol, max(setter.digits, 6)).quantity(
            given.value, given.unit
        )
        stated = f"box(${setter.symbol(given.name).code} = {value.code}$)"
        return f"{stated} + {prose(f' ({given.meaning.of(self.lang)})')}" if given.meaning else stated

    def _steps(self, written: Sequence[Step], solution: Solution, setter: Typesetter) -> None:
        last_remark, task = "", joined(solution.sheet.task).of(self.lang)
        for step in written:
            question = step.prompt.of(self.lang)
            sentence = steps.statement(question) or question
            origin = steps.origin_remark(step, solution.values, self.lang, setter.digits)
            sentence = _before_stop(sentence, f"; {origin}" if origin else "", self._citation(step))
            word = steps.chosen_word(step, self.lang)
            # What a step says about a table is for the moment of choosing; the references say it once.
            remark = steps.statement(step.note.of(self.lang)) if step.note and not step.tables else ""
            parts = [sentence, "" if remark == last_remark or remark in task else remark, word or ""]
            last_remark = remark or last_remark
            if step.id in (solution.revealed or ()):
                parts.append(texts.REVEALED.of(self.lang))
            self.body.append(f"#{'par' if word else 'lead'}({prose(' '.join(filter(None, parts)))})")
            if word is None:
                chain = steps.chain(step, solution.values, setter)
                self.formulas += chain.is_numbered
                self.body.append(steps.equation(self.formulas if chain.is_numbered else None, chain.pieces))

    def _citation(self, step: Step) -> str:
        cited = [tables()[name] for name in step.tables]
        for table in cited:
            self.sources.setdefault(table.citation, []).append(table.basis)
        numbers = sorted({list(self.sources).index(table.citation) + 1 for table in cited})
        return f"\u00a0[{', '.join(map(str, numbers))}]" if numbers else ""

    def _figures(self, figures: Sequence[Figure]) -> None:
        if not figures:
            return
        first, self.figures = self.figures + 1, self.figures + len(figures)
        pointer = texts.SEE_FIGURE if len(figures) == 1 else texts.SEE_FIGURES
        self.body.append(f"#lead({self._string(pointer(first=first, last=self.figures))})")
        for figure in figures:
            self.body.append(
                on_paper(figure, self.lang, self.options.digits).typst(self._prose(figure.title))
            )

    def _about_attempt(self, solution: Solution, setter: Typesetter) -> None:
        self._heading(texts.ABOUT_ATTEMPT)
        revealed = [step for step in solution.sheet.steps if step.id in (solution.revealed or ())]
        names = [
            self._prose(step.skill.title)
            if steps.chosen_word(step, self.lang)
            else f"${setter.symbol(step.id).code}$"
            for step in revealed
        ]
        listed = " + ".join([self._string(texts.SOME_REVEALED), ' + "; " + '.join(names), '"."'])
        self.body.append(f"#par({listed if names else self._string(texts.NONE_REVEALED)})")
        if not solution.is_finished:
            asked = [step.id for step in solution.sheet.steps if not step.optional]
            count = texts.UNFINISHED(done=len(solution.done.intersection(asked)), total=len(asked))
            self.body.append(f"#par({self._string(count)})")


def _before_stop(sentence: str, *additions: str) -> str:
    stop = sentence[-1:] if sentence.endswith((".", "?")) else ""
    return sentence.removesuffix(stop) + "".join(additions) + stop


def _capitals(words: str) -> str:
    """Greek letters are symbols, and keep their case."""
    return "".join(char if "α" <= char <= "ω" else char.upper() for char in words)
