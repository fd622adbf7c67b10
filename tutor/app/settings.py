"""The settings screen. Every change is saved at once."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import asdict
from functools import partial
from typing import TYPE_CHECKING, Any, Literal

from lessons.notation import Notation
from lessons.problem.schema import keys_of
from lessons.text import Lang, Phrase, Text, joined
from tutor.app import settings_texts as texts
from tutor.app.dialogs import ask, choose
from tutor.app.listing import Listing
from tutor.app.page import Action
from tutor.app.picker import Item, grouped
from tutor.app.profiles import switch_profile
from tutor.app.texts import NO, SETTINGS, YES
from tutor.drawing.glyphs import Glyphs
from tutor.storage.settings import (
    DETAILS,
    DIGITS,
    TOLERANCE_PERCENT,
    notation_faults,
    notation_words,
    number_within,
)
from tutor.storage.texts import RANGE

if TYPE_CHECKING:
    from tutor.app.application import Epura


class SettingsPage(Listing):
    def heading(self) -> Phrase:
        return SETTINGS

    def actions(self) -> Sequence[Action]:
        return [Action(texts.CHANGE, self.picker.pick, "enter", texts.CHANGE)]

    def items(self) -> list[Item]:
        return grouped(
            {
                texts.SCREEN: self._screen_items(),
                texts.CHECKING: self._checking_items(),
                texts.NOTATION: self._notation_items(),
                texts.TITLE_PAGE: [self._detail(name) for name in DETAILS],
                texts.PROFILE: self._profile_items(),
            }
        )

    def _one_of(
        self,
        label: Text,
        about: Text,
        words: Mapping[Any, Phrase],
        now: object,
        store: Callable[[Any], None],
        samples: Mapping[str, str] | None = None,
    ) -> Item:
        def change(word: object) -> None:
            store(word)
            self._changed()

        items = [Item(shown, word, (samples or {}).get(word, "")) for word, shown in words.items()]
        return Item(label, lambda: choose(self.epura, label, items, change, start=now), words[now], about)

    def _changed(self) -> None:
        self.epura.settings_changed()
        self.redraw()

    def _screen_items(self) -> list[Item]:
        app, settings = self.epura, self.epura.settings

        # What the student picks now outranks the command line.
        def store_lang(lang: Lang | Literal[""]) -> None:
            app.forced_lang, settings.lang = None, lang or None

        def store_glyphs(glyphs: Glyphs | Literal[""]) -> None:
            app.forced_glyphs, settings.glyphs = None, glyphs or None

        def store_digits(digits: int) -> None:
            settings.digits = digits

        languages = {**texts.LANGUAGES, "": texts.AUTOMATIC}
        glyph_sets = {**texts.GLYPH_SETS, "": texts.AUTOMATIC}
        digits = {count: count for count in range(DIGITS[0], DIGITS[1] + 1)}
        lang, glyphs = app.forced_lang or settings.lang or "", app.forced_glyphs or settings.glyphs or ""
        samples = None if app.glyphs == "ascii" else texts.GLYPH_SAMPLES
        return [
            self._one_of(texts.LANGUAGE, texts.LANGUAGE_ABOUT, languages, lang, store_lang),
            self._one_of(texts.GLYPHS, texts.GLYPHS_ABOUT, glyph_sets, glyphs, store_glyphs, samples),
            self._one_of(texts.DIGITS, texts.DIGITS_ABOUT, digits, settings.digits, store_digits),
        ]

    def _checking_items(self) -> list[Item]:
        settings = self.epura.settings
        fault = texts.TYPE_NUMBER(allowed=RANGE(low=TOLERANCE_PERCENT[0], high=TOLERANCE_PERCENT[1]))

        def store(typed: str) -> None:
            settings.tolerance = (number_within(typed, TOLERANCE_PERCENT) or 1) / 100
            self._changed()

        def ask_tolerance() -> None:
            ask(
                self.epura,
                texts.TOLERANCE,
                store,
                text=joined([texts.TOLERANCE_ABOUT, fault]),
                check=lambda typed: None if number_within(typed, TOLERANCE_PERCENT) else fault,
            )

        def fade(fading: bool) -> None:
            settings.fading = fading

        return [
            Item(
                texts.TOLERANCE, ask_tolerance, joined([settings.tolerance * 100, "%"]), texts.TOLERANCE_ABOUT
            ),
            self._one_of(texts.FADING, texts.FADING_ABOUT, {True: YES, False: NO}, settings.fading, fade),
        ]

    def _notation_items(self) -> list[Item]:
        settings, words = self.epura.settings, notation_words()
        return [
            self._one_of(
                key.label,
                texts.NOTATION_ABOUT,
                words[key.name],
                asdict(settings.notation)[key.attribute],
                partial(settings.conventions.__setitem__, key.name),
            )
            for key in keys_of(Notation)
            if key.name in words
        ]

    def _detail(self, name: str) -> Item:
        details, label = self.epura.settings.details, texts.DETAILS[name]
        now = details.get(name, "")

        def store(typed: str) -> None:
            details[name] = typed
            self._changed()

        return Item(label, lambda: ask(self.epura, label, store, value=now), now, texts.DETAILS_ABOUT)

    def _profile_items(self) -> list[Item]:
        student = self.epura.student
        name = student.profile.title() if student.profile else texts.NO_PROFILE
        about = texts.PROFILE_ABOUT(folder=str(student.folder))
        # On a shared account, who is working is settled at the start.
        return (
            [] if student.confined else [Item(texts.PROFILE, lambda: switch_profile(self.epura), name, about)]
        )


def open_settings(app: Epura) -> None:
    app.push_screen(SettingsPage(about_rows=2))
    if faults := notation_faults(app.settings, app.student.settings_file):
        app.tell(faults[0])
