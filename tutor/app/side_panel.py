"""The givens and the steps, beside the board on a wide terminal."""

import textwrap

from rich.text import Text as RichText

from lessons.worksheet.step import Stage, Step
from tutor.app import walk_texts as texts
from tutor.app.statements import mark_of, standing
from tutor.app.voice import ACCENT, FAINT, STRONG, Voice
from tutor.attempt.guide import Guide
from tutor.wording import given_text

PANEL_WIDTH = 36
WIDE = 78 + 3 + PANEL_WIDTH


def panel_lines(guide: Guide, voice: Voice, digits: int, height: int) -> list[RichText]:
    attempt, sheet, closed = guide.attempt, guide.attempt.sheet, guide.attempt.closed()
    # A given is not broken at its own spaces.
    givens = [voice.say(given_text(sheet, given)).replace(" ", "\0") for given in sheet.givens.values()]
    wrapped = textwrap.wrap(";  ".join(givens), PANEL_WIDTH, break_on_hyphens=False)
    head = voice.clip([RichText(line.replace("\0", " ")) for line in wrapped], height // 4, PANEL_WIDTH)
    if head:
        head = [voice.line((texts.GIVENS, f"{STRONG} {ACCENT}")), *head, RichText()]
    rows: list[Stage | Step] = []
    current = guide.step
    for stage in guide.stages():
        steps = [
            step
            for step in sheet.steps
            if step.stage == stage.id
            and (not step.optional or step is current or attempt.result(step.id))
            and not guide.awaited(step)
        ]
        rows += [stage, *steps] if steps else []
    room = height - len(head)
    here = rows.index(current) if current in rows and current else len(rows) if attempt.finished else 0
    # The list moves by half pages: scrolling at every step would redraw all of it.
    half = max(room // 2, 1)
    top = max(min((here - room // 3) // half * half, len(rows) - room), 0)

    def line(row: Stage | Step) -> RichText:
        if isinstance(row, Stage):
            return voice.line((row.title, f"{STRONG} {ACCENT}"))
        held = standing(attempt, row, digits)
        style = "reverse" if row is current else "" if held else FAINT
        mark = ("▸", ACCENT) if row is current and not held else mark_of(attempt, row, closed)
        return voice.line(mark, " ", (held or sheet.symbol(row.id) or row.prompt, style))

    listed = [voice.fit(line(row), PANEL_WIDTH) for row in rows[top : top + room]]
    return [*head, *listed, *[RichText()] * (room - len(listed))]
