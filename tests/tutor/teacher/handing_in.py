"""Attempt files as students would leave them."""

from lessons.worksheet import forms
from tutor.attempt.attempt import Attempt
from tutor.storage.attempts import new_attempt
from tutor.storage.settings import Settings
from tutor.storage.student import Student


def begin(folder, problem, name="", **settings):
    details = {"name": name} if name else {}
    return Attempt(
        problem, new_attempt(Student(folder), problem, "learn", Settings(details=details, **settings))
    )


def work_through(attempt, random):
    """Every step; of the numbers, one in five is wrong first, and one step in ten takes hints."""
    sheet = attempt.sheet
    for step in attempt.asked:
        if step.type == "number" and random.random() < 0.2:
            value = forms.number(step, sheet.exact) / step.unit.scale
            attempt.answer(step.id, f"{value * random.choice((-1, 10, 1.37)) or 1:.4g}")
        hints = random.randint(1, 4) if random.random() < 0.1 else 0
        for _ in range(hints):
            attempt.hint(step.id)
        if hints < 4:
            attempt.answer(step.id, forms.typed_answer(step, sheet.exact))
