"""A student at the keyboard of a headless app, who knows only what the screen shows."""

import asyncio
from contextlib import asynccontextmanager

from textual import events

from lessons import catalogue
from lessons.text import say
from lessons.worksheet.forms import typed_answer
from tutor.app.application import Epura
from tutor.app.picker import Picker


class Student:
    def __init__(self, pilot):
        self.pilot, self.app = pilot, pilot.app

    @property
    def rows(self):
        return [strip.text.rstrip() for strip in self.app.screen._compositor.render_strips()]

    @property
    def screen(self):
        return "\n".join(self.rows)

    def sees(self, phrase):
        """Whatever way it is wrapped."""
        shown = "".join(self.screen.replace("│", "").split())
        return "".join(self.app.say(phrase).split()) in shown

    async def press(self, *keys):
        for key in keys:
            self.app.post_message(events.Key(key, key if len(key) == 1 else None))
            await self.settle()

    async def settle(self):
        # Pilot.press would wait for the whole process to idle, which on a busy machine takes long.
        await self.pilot.pause(0)
        while self.app.typeahead.busy:
            await asyncio.sleep(0)
        for _ in range(2):
            await self.pilot.pause(0)

    async def type(self, text):
        for character in text:
            self.app.post_message(events.Key("space" if character == " " else character, character))
        await self.settle()

    async def paste(self, text):
        self.app.post_message(events.Paste(text))
        await self.settle()

    async def answer(self, *lines):
        for line in lines:
            await self.paste(line)
            await self.press("enter")

    async def pick(self, label):
        """Moves down the list to the item whose label starts so, and opens it."""
        picker = self.app.screen.query_one(Picker)
        for _ in picker.listed:
            if say(picker.current.label, self.app.lang).startswith(say(label, self.app.lang)):
                return await self.press("enter")
            await self.press("down")
        raise AssertionError(f"no {say(label, 'en')!r} in\n{self.screen}")

    async def menu(self, label):
        await self.press("f9")
        await self.pick(label)

    @property
    def step(self):
        return self.app.screen.guide.step

    async def answer_rightly(self, until=None):
        """From the worksheet itself, for journeys whose subject is not the mechanics."""
        while (step := self.step) and step.id != until:
            await self.answer(typed_answer(step, self.app.screen.attempt.sheet.exact))
            assert self.step is not step, self.screen


@asynccontextmanager
async def sitting(problem=None, *, mode="learn", lang="en", glyphs="blocks", size=(80, 24), **options):
    problem = catalogue.load(problem) if isinstance(problem, str) else problem
    app = Epura(mode=mode if problem else "home", problem=problem, lang=lang, glyphs=glyphs, **options)
    async with app.run_test(size=size) as pilot:
        student = Student(pilot)
        await student.settle()
        yield student
