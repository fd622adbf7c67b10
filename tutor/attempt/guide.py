"""Which step is being asked, and where each answer leads: in order for the walk, at will for checking."""

from __future__ import annotations

import re
from collections.abc import Collection

from lessons.problem.pins import TRIAL_STAGE
from lessons.worksheet.step import Option, Stage, Step
from tutor.attempt.attempt import Attempt, Event
from tutor.attempt.tally import ANSWER_LEVEL
from tutor.checking.results import ACCEPTED
from tutor.checking.statements import split_line

_ONE_NUMBER = re.compile(r"[-+−]?[\d.,]+[^\d+−-]*")
"""With or without a unit."""


class Guide:
    """Check-my-step: any step, in any order."""

    def __init__(self, attempt: Attempt) -> None:
        self.attempt = attempt
        self._current: str | None = None
        self.last: Event | None = None
        """The latest answer, or the reveal, while it is still news."""
        self._waiting: tuple[str, str] | None = None
        """An answer that could not be judged before some choice was stated."""

    @property
    def step(self) -> Step | None:
        step = self.attempt.sheet.by_id.get(self._current or "")
        while step and (first := self.awaited(step)):
            step = first
        return step

    def awaited(self, step: Step) -> Step | None:
        """What is asked before `step` is shown: its words, such as "I-beam No. 40", name the default choice."""
        attempt, closed = self.attempt, self.attempt.closed()
        if step.id in closed or attempt.result(step.id):
            return None
        shaping = (attempt.sheet.by_id[name] for name in step.depends if name in attempt.sheet.by_id)
        return next(
            (own for own in shaping if own.choice and not own.optional and own.id not in closed), None
        )

    def stages(self) -> list[Stage]:
        """Those that may be shown."""
        return list(self.attempt.sheet.stages)

    @property
    def options(self) -> tuple[Option, ...]:
        return self.step.choice.options if self.step and self.step.choice else ()

    @property
    def numbered(self) -> bool:
        """Options that are numbers themselves cannot be picked by their place in the list."""
        return not any(
            option.word.isdigit() and int(option.word) <= len(self.options) for option in self.options
        )

    def go_to(self, step_id: str | None) -> None:
        self._current, self.last, self._waiting = step_id, None, None

    def first_open(self) -> Step | None:
        """Where work goes on when no step is picked."""
        return None

    def neighbour(self, by: int) -> Step | None:
        """The step before or after the current one; optional steps only if they have been answered."""
        steps = [
            step
            for step in self.attempt.sheet.steps
            if (not step.optional or step is self.step or self.attempt.result(step.id))
            and not self.awaited(step)
        ]
        place = steps.index(self.step) + by if self.step else 0 if by > 0 else len(steps) - 1
        return steps[place] if 0 <= place < len(steps) else None

    def address(self, typed: str) -> tuple[Step | None, str]:
        """The step that a typed line answers, and the answer. `R_B = 73` may be meant for another step."""
        parts = split_line(typed)
        named = self.attempt.checker.find(parts[0]) if parts else None
        if parts and named and named is not self.step and self._is_meant(named, parts[1]):
            return named, parts[1]
        if parts and named and named is self.step and (named.type == "equation" or named.choice):
            return named, parts[1]
        places = {str(place): option.word for place, option in enumerate(self.options, 1)}
        return self.step, places.get(typed.strip(), typed) if self.numbered else typed

    def _is_meant(self, named: Step, answer: str) -> bool:
        """`R_A = 50 − R_B` is the equation that was asked for, solved for one unknown."""
        step = self.step
        if step is None or step.type != "equation" or named.id not in step.unknowns:
            return True
        mentioned = (self.attempt.checker.find(word) for word in re.findall(r"[^\W\d]\w*", answer))
        return not any(other and other.id in step.unknowns for other in mentioned)

    def submit(self, typed: str) -> Event:
        step, text = self.address(typed)
        name, text = (step.id, text) if step else split_line(typed) or (typed, "")
        waiting, asked = self._waiting, self.step
        result = self.attempt.answer(name, text)
        self.last = self.attempt.history[-1]
        if result.cause == "needs_choice":
            self._current, self._waiting = result.follows, (result.step, text)
        elif waiting and asked and result.step == asked.id and result.verdict in ACCEPTED:
            self._waiting = None
            if waiting[0] in self.attempt.sheet.by_id:
                self._current = waiting[0]
                return self.submit(waiting[1])
            self._move_on(self.last)
        elif result.verdict != "unreadable":
            self._move_on(self.last)
        return self.last

    def hint(self) -> None:
        step = self.step
        if step is not None and self.attempt.hint(step.id) == ANSWER_LEVEL:
            self.last = self.attempt.history[-1]
            self._move_on(self.last)

    def _move_on(self, event: Event) -> None:
        """A step that still needs work stays open for another try and for hints."""
        settled = event.result is None or event.result.verdict == "correct"
        wanted = self.attempt.sheet.by_id.get(self._current or "")
        if not (wanted and event.step in wanted.depends):
            self._current = None if settled else event.step


class Walk(Guide):
    """The steps in order. Small steps of `mastered` skills are left out while their results are right."""

    def __init__(self, attempt: Attempt, mastered: Collection[str] = ()) -> None:
        super().__init__(attempt)
        self.mastered = mastered
        self._trial: tuple[frozenset[str] | None, Step | None] = None, None
        self._go_on()

    def _trial_under_way(self) -> tuple[Step, list[str]] | None:
        """Its first open step, and the trials after it: that there are any would tell how this one ends."""
        trials = [stage.id for stage in self.attempt.sheet.stages if TRIAL_STAGE.fullmatch(stage.id)]
        closed = self.attempt.closed()
        if self._trial[0] is not closed:  # the side panel asks once for every step
            steps = self._open(closed) if trials[1:] else ()
            self._trial = closed, next((own for own in steps if own.stage in trials), None)
        step = self._trial[1]
        return (step, trials[trials.index(step.stage) + 1 :]) if step else None

    def awaited(self, step: Step) -> Step | None:
        if TRIAL_STAGE.fullmatch(step.stage) and not self.attempt.result(step.id):
            trial = self._trial_under_way()
            if trial and step.stage in trial[1]:
                return trial[0]
        return super().awaited(step)

    def stages(self) -> list[Stage]:
        trial = self._trial_under_way()
        return [stage for stage in super().stages() if not trial or stage.id not in trial[1]]

    def is_folded(self, step: Step) -> bool:
        result = next(self.attempt.results_of(step), None)
        if result is None or result.optional or step.skill.id not in self.mastered:
            return False
        chosen = step.choice is not None and step.choice.free
        untroubled = self.attempt.tally.outcomes.get(result.id) in (None, "first")
        return untroubled and not chosen and self.attempt.result(step.id) is None

    def folded_into(self, result: Step) -> list[Step]:
        closed = self.attempt.closed()
        return [s for s in self._open(closed, folded=True) if s.leads_to == result.id and self.is_folded(s)]

    def _open(self, closed: Collection[str], *, folded: bool = False) -> list[Step]:
        return [s for s in self.attempt.asked if s.id not in closed and (folded or not self.is_folded(s))]

    def first_open(self) -> Step | None:
        closed = self.attempt.closed()
        return next(iter(self._open(closed) or self._open(closed, folded=True)), None)

    def _go_on(self) -> None:
        step = self.first_open()
        self._current = step.id if step else None

    @property
    def result_ahead(self) -> Step | None:
        """What "skip to the result" would ask."""
        closed = self.attempt.closed()
        ahead = next(self.attempt.results_of(self.step), None) if self.step else None
        return ahead if ahead and ahead.id not in closed and not self.awaited(ahead) else None

    def _is_meant(self, named: Step, answer: str) -> bool:
        """Students shorten names: `W = 833` answers W_req, and `M_1 = 0` an ordinate of M_1."""
        step = self.step
        if step is None:
            return True
        if step.id.startswith(f"{named.id}_") or step.id.endswith(f"_{named.id}"):
            return False
        if named.id in step.unknowns and answer == "0":
            return False  # `H_A = 0` is the whole of ΣX = 0
        if named.id in self.attempt.closed() and not named.span and _ONE_NUMBER.fullmatch(answer):
            return True  # `R_A = 42` at the check ΣY = 0 restates the reaction; it is not a wrong equation
        if named not in self.attempt.results_of(step):
            if named.id in step.unknowns or (named.span and named.id in self.attempt.closed()):
                return False
        return super()._is_meant(named, answer)

    def _move_on(self, event: Event) -> None:
        verdict = event.result.verdict if event.result else "correct"
        closed = self.attempt.closed()
        if verdict == "rough":
            self._current = event.step
        elif verdict == "wrong":
            small = (
                step
                for step in self._open(closed)
                if any(result.id == event.step for result in self.attempt.results_of(step))
            )
            self._current = next((step.id for step in small), event.step)
        else:
            self._go_past(event.step, closed)

    def _go_past(self, step_id: str, closed: Collection[str]) -> None:
        """Onwards if the student has left a step open on purpose; what is left comes round at the end."""
        order = self.attempt.sheet.order
        if self._current not in (step_id, None, *closed) and self.step is not None:
            return
        later = [step for step in self._open(closed) if order[step.id] > order.get(step_id, -1)]
        if later:
            self._current = later[0].id
        else:
            self._go_on()
