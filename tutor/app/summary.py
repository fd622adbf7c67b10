"""The end of a walk: the answer, how it went, and what to do next."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from rich.text import Text as RichText

from lessons.text import Phrase, joined
from tutor.app import walk_texts as texts
from tutor.app.desk_menu import attempt_actions
from tutor.app.note_texts import MENU_ENTRY
from tutor.app.opening import close_problem
from tutor.app.page import Action
from tutor.app.progress import Advising
from tutor.app.reader import MEASURE
from tutor.app.task import found_lines
from tutor.app.viewer import open_viewer
from tutor.app.voice import BAD, CAUTION, FAINT, STRONG
from tutor.attempt.attempt import Attempt
from tutor.attempt.tally import OUTCOMES


class Summary(Advising):
    def __init__(self, attempt: Attempt) -> None:
        super().__init__()
        self.attempt = attempt

    def heading(self) -> Phrase:
        title = self.attempt.problem.title
        return texts.SOLVED(title=title) if self.attempt.finished else title

    def content(self, width: int) -> list[RichText]:
        voice, attempt, width = self.voice, self.attempt, min(width, MEASURE)
        lines = []
        # The conclusions are the answer, so they wait for the last step.
        if attempt.finished and attempt.sheet.conclusions:
            lines += self.section(texts.CONCLUSIONS)
            lines += [
                line
                for text in attempt.sheet.conclusions
                for line in voice.wrap(width, (text, STRONG), lead="  ")
            ]
        lines += self._how_it_went(width)
        if attempt.finished:
            lines += self.what_next(width)
        if found := found_lines(attempt, voice, self.epura.settings.digits, width):
            lines += [*self.section(texts.RESULTS), *found]
        closed = attempt.closed()
        if errata := [text for step_id, text in attempt.problem.errata.items() if step_id in closed]:
            lines += self.section(texts.ERRATA)
            lines += [line for text in errata for line in voice.wrap(width, text, lead=("  * ", CAUTION))]
        if attempt.history:
            kept = attempt.fault or texts.SAVED_IN(path=str(attempt.journal.path))
            lines += [RichText(), *voice.wrap(width, (kept, FAINT))]
        return lines

    def _how_it_went(self, width: int) -> list[RichText]:
        voice, attempt, closed = self.voice, self.attempt, self.attempt.closed()
        counts = Counter(outcome for step_id, outcome in attempt.tally.outcomes.items() if step_id in closed)
        told = [
            line(count=counts[own])
            for own, line in zip(OUTCOMES, texts.OUTCOME_LINES, strict=True)
            if counts[own]
        ]
        lines = self.section(texts.HOW_IT_WENT)
        if told:
            lines += voice.wrap(width, joined(told, "; "), lead="  ")
        if left := sum(step.id not in closed for step in attempt.asked):
            lines += voice.wrap(width, texts.STILL_OPEN(count=left), lead="  ")
        causes = Counter(
            event.result.cause_title
            for event in attempt.history
            if event.result and event.result.verdict == "wrong" and event.result.cause_title
        )
        for title, count in causes.most_common(4):
            lines += voice.wrap(width, title, f" ({count})" if count > 1 else "", lead=("  ✗ ", BAD))
        return lines

    def follow(self, action: Action) -> None:
        close_problem(self.epura)
        action.run()

    def actions(self) -> Sequence[Action]:
        app = self.epura
        return [
            Action(texts.CLOSE, lambda: close_problem(app), "enter", texts.CLOSE),
            Action(texts.FIGURES_LONG, lambda: open_viewer(app, self.attempt), "f4", texts.FIGURES),
            *super().actions(),
            *(
                replace(action, key="f2", short=texts.NOTE_SHORT) if action.label is MENU_ENTRY else action
                for action in attempt_actions(app, self.attempt)
            ),
        ]
