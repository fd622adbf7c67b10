"""Everything above the input line: figures, the last verdict, hints and the question, fitted to the rows."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

from rich.text import Text as RichText

from lessons.figures import Figure, Scheme
from lessons.text import Phrase, joined, say
from lessons.worksheet.step import Step
from tutor.app import walk_texts as texts
from tutor.app.figures import arrange, is_linear
from tutor.app.statements import REVEALED_MARK, as_read, mark_of, standing
from tutor.app.voice import ACCENT, CAUTION, FAINT, STRONG, Voice
from tutor.attempt.attempt import Event
from tutor.attempt.guide import Guide, Walk
from tutor.checking.hints import hint
from tutor.checking.results import Result
from tutor.wording import MARKS, given_text

TEXT_ROWS = 6
"""Kept for text even when there is less, so that the figures stay still from step to step."""
LEAST_FIGURE_ROWS = 8
_MOST_OPTION_ROWS = 6
_BLANK = RichText()


@dataclass
class Block:
    """Lines that give way, down to `least`, in the order of their `worth`."""

    lines: list[RichText]
    worth: int
    least: int = 0


@dataclass
class Board:
    guide: Guide
    voice: Voice
    digits: int
    idle_prompt: Phrase
    """Stands for the question while no step is open."""
    option: int | None = None
    remarks: Sequence[Phrase] = ()
    clipped: bool = False

    def lines(self, width: int, height: int) -> list[RichText]:
        attempt, step = self.guide.attempt, self.guide.step
        figures = attempt.sheet.draw(attempt.view(step.id if step else None))
        blocks = self.blocks(width, figures)
        self._shrink(blocks, height - (LEAST_FIGURE_ROWS if figures else 0), width)
        text = [line for block in blocks for line in block.lines]
        rows = height - max(len(text), TEXT_ROWS)
        picture = self._picture(figures, width, rows)
        spare = height - len(picture) - len(text)
        earlier = self._earlier(width, spare - 1)
        return [*picture, *[_BLANK] * (spare - len(earlier)), *earlier, *text]

    def blocks(self, width: int, figures: Sequence[Figure] = (), *, every_hint: bool = False) -> list[Block]:
        voice, step = self.voice, self.guide.step
        remarks = [line for own in self.remarks for line in voice.wrap(width, (own, CAUTION), lead="  ")]
        blocks = [*self._feedback(width), Block(remarks, 6, 1)]
        if step is None:
            return [*blocks, Block([_BLANK], 0), Block(voice.wrap(width, (self.idle_prompt, STRONG)), 9, 3)]
        hints = self._hints(step, width)
        # Earlier hints stay only while they take little from the figures.
        while not every_hint and len(hints) > 1 and sum(len(block.lines) for block in hints) > 3:
            del hints[0]
        question = [Block(voice.wrap(width, (self._prompt(step), STRONG)), 9, 3)]
        if step.note:
            question.append(Block(voice.wrap(width, step.note), 4, 1))
        folded = self.guide.folded_into(step) if isinstance(self.guide, Walk) else []
        # The steps that are left out held the data that their result needs.
        if notes := dict.fromkeys(
            voice.say(own.note) for own in folded if own.note and own.note != step.note
        ):
            question.append(Block(voice.wrap(width, " ".join(notes)), 3, 1))
        if folded:
            question.append(Block(voice.wrap(width, (texts.FOLDED, FAINT)), 2))
        if data := self._data([*folded, step], figures):
            question.append(Block(voice.clip(voice.wrap(width, texts.DATA(values=data)), 2, width), 3, 1))
        question.append(Block(self._options(width), 10, _MOST_OPTION_ROWS))
        used = sum(len(block.lines) for block in (*blocks, *hints, *question))
        return [
            *blocks,
            *hints,
            Block([_BLANK] * (used < TEXT_ROWS or not self.guide.attempt.history), 0),
            *question,
        ]

    def _shrink(self, blocks: Sequence[Block], rows: int, width: int) -> None:
        excess = sum(len(block.lines) for block in blocks) - rows
        self.clipped = False
        for block in sorted(blocks, key=lambda block: block.worth):
            kept = max(len(block.lines) - max(excess, 0), min(block.least, len(block.lines)))
            excess -= len(block.lines) - kept
            self.clipped |= kept < len(block.lines) and block.worth > 0
            block.lines = self.voice.clip(block.lines, kept, width)

    def _prompt(self, step: Step) -> Phrase:
        """A question always shows the unit that a bare number is taken in."""
        unit = step.unit.of(self.voice.lang)
        # As a whole word after "in" or a bracket: "m" is also a couple's name, and part of "arm".
        stated = rf"(\bin |\bв |[(\[]){re.escape(unit)}(?![\w·/])"
        told = not unit or step.type == "equation" or re.search(stated, say(step.prompt, self.voice.lang))
        return step.prompt if told else joined([step.prompt, f"[{unit}]"])

    def _shown_event(self) -> Event | None:
        """The latest answer; on coming back to a step, what it was told then."""
        attempt, step = self.guide.attempt, self.guide.step
        if self.guide.last or step is None or attempt.result(step.id) is None:
            return self.guide.last
        if attempt.is_revealed(step.id):
            return Event("", step.id)
        return Event("", step.id, attempt.typed.get(step.id, ""), attempt.result(step.id))

    def _feedback(self, width: int) -> list[Block]:
        voice, attempt, event = self.voice, self.guide.attempt, self._shown_event()
        if event is None:
            return [Block([] if attempt.history else self._task(width), 0)]
        step = attempt.sheet.by_id.get(event.step)
        if event.result is not None:
            blocks = [Block(self._verdict(event.result, event.text or "", width), 8, 3)]
        else:
            lead = (f"{REVEALED_MARK[0]} ", REVEALED_MARK[1])
            shown = hint(attempt.checker, event.step, 4) if step else ""
            blocks = [Block(voice.wrap(width, shown, lead=lead), 8, 2)]
        erratum = attempt.problem.errata.get(event.step)
        if erratum and (event.result is None or event.result.verdict != "unreadable"):
            # It may hold the right value, so it waits until the step is closed.
            text = erratum if attempt.is_settled(event.step) else texts.ERRATUM_AHEAD
            blocks.append(Block(voice.wrap(width, (text, CAUTION), lead=("* ", CAUTION)), 7, 2))
        return blocks

    def _task(self, width: int) -> list[RichText]:
        """Before the first answer: the statement, or as much of it as is short."""
        sentences = self.guide.attempt.sheet.task
        for count in range(len(sentences), 0, -1):
            more = [texts.WHOLE_TASK] * (count < len(sentences))
            lines = self.voice.wrap(width, joined([*sentences[:count], *more]))
            if len(lines) <= 2:
                return lines
        rest = self.voice.line(" ", texts.WHOLE_TASK)
        *lines, last = self.voice.wrap(width, joined(sentences))[:2]
        return [*lines, self.voice.fit(last + self.voice.line(" …"), width - rest.cell_len) + rest]

    def _verdict(self, result: Result, typed: str, width: int) -> list[RichText]:
        voice, (mark, style) = self.voice, MARKS[result.verdict]
        lead = (f"{mark} ", f"{STRONG} {style}")
        if result.verdict == "unreadable":
            return voice.wrap(width, (result.message, style), lead=lead)
        answer = voice.line(lead, (as_read(self.guide.attempt.sheet, result, typed), style))
        told = voice.line("   ", result.message)
        if answer.cell_len + told.cell_len <= width:
            return [answer + told]
        return [voice.fit(answer, width), *voice.wrap(width, result.message, lead="  ")]

    def _hints(self, step: Step, width: int) -> list[Block]:
        attempt = self.guide.attempt
        taken = 0 if attempt.is_settled(step.id) else attempt.hints.get(step.id, 0)
        blocks, said = [], set()
        for level in range(taken, 0, -1):
            text = self.voice.say(hint(attempt.checker, step.id, level))
            if text not in said:
                lines = self.voice.wrap(width, (text, ACCENT), lead=(f"{level}/4 ", f"{STRONG} {ACCENT}"))
                blocks.append(Block(lines, 8, 3) if level == taken else Block(lines, 1))
            said.add(text)
        return blocks[::-1]

    def _data(self, steps: Sequence[Step], figures: Sequence[Figure]) -> Phrase:
        """The givens that the steps need, and that neither the scheme nor the question shows."""
        sheet = self.guide.attempt.sheet
        items = figures[0].items if figures and isinstance(figures[0], Scheme) else ()
        labels = " ".join(say(item.label, "en") for item in items).replace(" =", "=")
        told = say(joined([steps[-1].prompt, *(step.note or "" for step in steps)]), "en")
        used = {
            name for step in steps for name in (*step.depends, *(step.routes[0].names if step.routes else ()))
        }
        hidden = [
            given_text(sheet, given)
            for name, given in sheet.givens.items()
            if name in used
            and f" {sheet.symbol(name)}=" not in f" {labels}"
            and say(given_text(sheet, given), "en") not in told
        ]
        return joined(hidden, "; ") if hidden else ""

    def _options(self, width: int) -> list[RichText]:
        voice, options = self.voice, self.guide.options
        cells = [
            voice.line(
                ("▸" if place == self.option else " ", ACCENT),
                (f"{place + 1} " if self.guide.numbered else "- ", ACCENT),
                (option.label, "reverse" if place == self.option else ""),
            )
            for place, option in enumerate(options)
        ]
        if sum(cell.cell_len + 2 for cell in cells) <= width:
            return [RichText("  ").join(cells)] if cells else []
        widest = max(cell.cell_len for cell in cells) + 2
        across = max(width // widest, 1) if len(cells) > 3 else 1
        rows = [
            voice.fit(RichText().join(voice.fit(c, widest) for c in cells[n : n + across])[:-2], width)
            for n in range(0, len(cells), across)
        ]
        if len(rows) <= _MOST_OPTION_ROWS:
            return rows
        top = max(min((self.option or 0) // across - 2, len(rows) - _MOST_OPTION_ROWS + 1), 0)
        more = voice.line((texts.MORE_OPTIONS(count=len(options)), FAINT))
        return [*rows[top : top + _MOST_OPTION_ROWS - 1], more]

    def _earlier(self, width: int, rows: int) -> list[RichText]:
        """Spare rows show the answers before the last one."""
        attempt, event = self.guide.attempt, self._shown_event()
        names = [name for name in attempt.checker.entries if not event or name != event.step]
        steps = [attempt.sheet.by_id[name] for name in names if name in attempt.sheet.by_id]
        closed = attempt.closed()
        return [
            self.voice.fit(
                self.voice.line(
                    (mark_of(attempt, step, closed)[0] + " ", FAINT),
                    (standing(attempt, step, self.digits), FAINT),
                ),
                width,
            )
            for step in (steps[-min(rows, 6) :] if rows > 0 else ())
        ]

    def _marked(self) -> frozenset[str]:
        """What a diagnosis blames, or else what the step is about."""
        event, step = self._shown_event(), self.guide.step
        blamed = event.result.marks if event and event.result and event.result.verdict == "wrong" else ()
        return frozenset(blamed or (step.marks if step else ()))

    def _picture(self, figures: Sequence[Figure], width: int, rows: int) -> list[RichText]:
        """With the step's own figure. Failing that, the latest diagram stays under a linear scheme."""
        attempt, step, last = self.guide.attempt, self.guide.step, self.guide.last
        steps, latest = attempt.sheet.steps, step.id if step else last.step if last else ""
        end = attempt.sheet.order.get(latest, len(steps) if attempt.finished else -1)
        recent = [own.figure for own in steps[: end + 1][::-1] if own.figure]
        wanted = step.figure if step else None
        if wanted is None and figures and (step is None or is_linear(figures[0])):
            alike = {figure.id for figure in figures if is_linear(figure) == is_linear(figures[0])}
            wanted = next((name for name in recent if name in alike), None)
        return arrange(figures, self.voice, width, rows, self._marked(), wanted, recent)
