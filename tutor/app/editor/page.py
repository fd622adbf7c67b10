"""The editor's screen: the scheme above, the form below, and what can be done with the problem."""

from __future__ import annotations

import itertools
import os
import re
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from rich.text import Text as RichText
from textual.app import ComposeResult
from textual.timer import Timer

from lessons.problem.faults import ProblemError
from lessons.problem.files import file_text
from lessons.problem.problem import Problem
from lessons.problem.variant_rules import read_rules
from lessons.text import Phrase, joined
from lessons.variants.apply import Selection, printed_scheme
from tutor.app.dialogs import ask_for, choose, confirm, tell
from tutor.app.editor import drafts, texts
from tutor.app.editor.draft import Draft
from tutor.app.editor.form import Form
from tutor.app.editor.guidance import guidance
from tutor.app.editor.numbers import with_numbers
from tutor.app.figures import arrange, is_linear
from tutor.app.page import Action, Page
from tutor.app.picker import Item
from tutor.app.variants import choose_selection
from tutor.app.voice import BAD, CAUTION, FAINT, GOOD
from tutor.app.widgets import Lines
from tutor.drawing import heights
from tutor.storage.faults import StorageError
from tutor.storage.files import write_whole

if TYPE_CHECKING:
    from tutor.app import Mode

_PAUSE = 0.3
"""Seconds without a key before the whole problem is solved and the draft is written."""
_LEAST_FORM = 7
_FIXED_ROWS = 5
_BLANK_FIGURE = 3


class Editor(Page):
    def __init__(
        self, draft: Draft, draft_path: Path, *, file: Path | None = None, unsaved: bool = False
    ) -> None:
        super().__init__()
        self.form = Form(draft, self._changed, self._moved)
        self.file = file
        self._draft_path = draft_path
        self._saved = None if unsaved else draft.raw()
        self._kept = draft.raw()
        self._written: set[Path] = set()
        self._timer: Timer | None = None
        self._discarded = False
        self._scheme = Lines(self._scheme_lines, height=_BLANK_FIGURE)
        self._help = Lines(self._help_lines, height=3)

    @property
    def draft(self) -> Draft:
        return self.form.draft

    @property
    def unsaved(self) -> bool:
        return self.draft.raw() != self._saved

    def heading(self) -> Phrase:
        return self.draft.title

    def status(self, room: int) -> RichText:
        if self.draft.problem:
            return self.voice.line((texts.READY, GOOD))
        if any(node.fault for node in self.draft.root.walk()):
            return self.voice.line((texts.FAULTY, BAD))
        return self.voice.line((texts.UNFINISHED, CAUTION)) if self.draft.first_flaw() else RichText()

    def body(self) -> ComposeResult:
        yield self._scheme
        yield self.form
        yield self._help

    def actions(self) -> Sequence[Action]:
        return [
            Action(texts.SOLVE, lambda: self._open("learn"), "f5", texts.SOLVE_SHORT),
            Action(texts.CHECK, lambda: self._open("check"), "f6", texts.CHECK_SHORT),
            Action(texts.SAVE, self._save, "f2", texts.SAVE_SHORT),
            Action(texts.VARIANT, self._take_numbers, "f4", texts.VARIANT_SHORT),
            Action(texts.DELETE, self.form.delete_line, "f8", texts.DELETE_SHORT),
            Action(texts.UNDO, self._undo, "f7"),
            Action(texts.KEYS, lambda: tell(self.epura, texts.KEYS, texts.KEYS_HELP), "f3"),
        ]

    def on_mount(self) -> None:
        self._settle()

    def on_resize(self) -> None:
        self._fit_scheme()

    def on_unmount(self) -> None:
        self._keep_draft()

    def _scheme_lines(self, width: int, height: int) -> list[RichText]:
        if self.draft.figure is None:
            return [RichText(), *self.voice.wrap(width, (texts.SCHEME_APPEARS, FAINT))]
        return arrange([self.draft.figure], self.voice, width, height)

    def _help_lines(self, width: int, height: int) -> list[RichText]:
        form, fault = self.form, self.draft.root.fault
        if fault and form.caret is None:
            said = self.voice.wrap(width, (fault, BAD), lead=("✗ ", BAD))
        else:
            said = self.voice.wrap(width, guidance(form.cursor, form.caret is not None))
        if len(said) > 2:
            said[1] = self.voice.fit(said[1] + RichText(" ") + said[2], width)
        return [self.voice.line(("─" * width, FAINT)), *said[:2]]

    def _fit_scheme(self) -> None:
        """It only grows, so that the form does not jump about under the cursor."""
        figure, (width, height) = self.draft.figure, self.app.size
        if figure is not None:
            room = height - _FIXED_ROWS - _LEAST_FORM
            now = self._scheme.size.height
            wanted = heights(figure, width - 2)[1] if is_linear(figure) else max(height // 2, 12)
            self._scheme.styles.height = max(min(max(wanted, now), room), _BLANK_FIGURE)

    def _changed(self) -> None:
        self.draft.check()
        if self._timer:
            self._timer.stop()
        self._timer = self.set_timer(_PAUSE, self._settle)
        self._fit_scheme()
        self.notice = ""
        self.redraw()

    def _moved(self) -> None:
        self.flash("")
        self.form.repaint()
        self._help.repaint()

    def _settle(self) -> None:
        self._solved()
        self._keep_draft()
        self._fit_scheme()
        self.redraw()

    def _solved(self) -> Problem | None:
        return self.draft.solve(str(self.file) if self.file else f"own/{self.draft.topic.kind}")

    def _keep_draft(self) -> bool:
        raw = self.draft.raw()
        if self._discarded or not self.unsaved:
            drafts.discard(self._draft_path)
        elif raw != self._kept or not os.path.exists(self._draft_path):
            try:
                drafts.keep(self._draft_path, self.draft.title, raw)
            except StorageError as error:
                self.flash(error.message)
                return False
            self._kept = raw
        return True

    def _finished(self) -> Problem | None:
        """The problem; or None, with the cursor on what stands in the way."""
        self.form.go_to(self.form.cursor)
        self._settle()
        flaw = self.draft.first_flaw()
        if flaw is self.draft.root:
            tell(self.epura, texts.FAULTY, self.draft.root.fault or "")
        elif flaw is not None:
            self.form.go_to(flaw)
            self.flash(texts.MEND_FIRST if flaw.fault else texts.FILL_FIRST)
        return self.draft.problem

    def _open(self, mode: Mode) -> None:
        if problem := self._finished():
            self.epura.open_problem(problem, mode)

    def _undo(self) -> None:
        if not self.form.undo():
            self.flash(texts.NOTHING_TO_UNDO)

    def _take_numbers(self) -> None:
        def take(selection: Selection) -> None:
            try:
                raw = with_numbers(self.draft.raw(), selection)
                self.form.remember()
                self.form.replace(raw)
            except ProblemError as error:
                tell(self.epura, texts.VARIANT, error)
                return
            self.form.go_to_start()
            scheme = printed_scheme(selection.row)
            said = [texts.TAKEN(variant=selection.name), texts.ITS_SCHEME(scheme=scheme) if scheme else ""]
            self.flash(joined(said))

        raw = self.draft.raw()
        try:
            rules = read_rules(raw["variants"]) if "variants" in raw else None
        except ProblemError as error:
            tell(self.epura, texts.VARIANT, error)
            return
        choose_selection(self.epura, raw, rules, self.file, take)

    def _save(self, then: Callable[[], object] = lambda: None) -> None:
        if self._finished() is None:
            return
        student = self.epura.student

        def path_of(typed: str) -> Path:
            named = typed if not typed or typed.lower().endswith(".toml") else f"{typed}.toml"
            return student.path(named, base=student.problems, writing=True)

        def named(path: Path) -> None:
            if os.path.exists(path) and path not in self._written:
                confirm(
                    self.epura, texts.SAVE, texts.OVERWRITE(name=path.name), lambda: self._write(path, then)
                )
            else:
                self._write(path, then)

        where = texts.SAVE_WHERE(folder=str(student.problems))
        ask_for(self.epura, texts.SAVE, path_of, named, text=where, value=self._file_name())

    def _file_name(self) -> str:
        """The open file's, unless it is the teacher's; else one made of the title that no saved problem has."""
        folder = self.epura.student.problems
        if self.file and self.epura.student.may_replace(self.file):
            return self.file.name if self.file.parent == folder.resolve() else str(self.file)
        stem = "-".join(re.findall(r"\w+", self.draft.title.lower()))[:40] or self.draft.topic.kind
        names = (f"{stem}{f'-{number}' * (number > 1)}.toml" for number in itertools.count(1))
        return next(name for name in names if not os.path.exists(folder / name))

    def _write(self, path: Path, then: Callable[[], object]) -> None:
        try:
            write_whole(path, file_text(self.draft.raw()).encode(errors="replace"))
        except StorageError as error:
            tell(self.epura, texts.SAVE, error.message)
            return
        self._written.add(path)
        self.file, self._saved = path, self.draft.raw()
        self._settle()
        self.flash(texts.SAVED(name=path.name))
        then()

    def back(self) -> None:
        leave = super().back

        def discard() -> None:
            self._discarded = True
            leave()

        if not self.unsaved:
            leave()
            return
        ways = [
            Item(texts.KEEP_DRAFT, lambda: self._keep_draft() and leave()),
            Item(texts.DISCARD, discard),
        ]
        if self._solved():
            ways.insert(0, Item(texts.SAVE, lambda: self._save(leave)))
        choose(self.epura, texts.LEAVING, ways, lambda way: way())
