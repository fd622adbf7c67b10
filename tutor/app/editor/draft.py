"""The problem in the editor: its faults, its scheme so far, and the keys of its file. No screen in it."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from lessons.problem import texts as problem_texts
from lessons.problem.amounts import Givens
from lessons.problem.faults import KeyPath, ProblemError
from lessons.problem.problem import COMMON_KEYS, FORMAT, Problem, read_problem, topic_of
from lessons.problem.schema import Key, Line, Many, Named, Spec, canonical_keys, keys_of
from lessons.text import Lang, Text
from lessons.worksheet.sheet import View
from tutor.app.editor import texts
from tutor.app.editor.nodes import NO_LABEL, Cell, Group, Items, Node, WholeOrParts, node_for
from tutor.drawing import draw

if TYPE_CHECKING:
    from lessons.figures import Figure

_MOST_LEFT_OUT = 12


class Formula(Spec):
    """A given: any value, in any unit."""

    def read(self, raw: object, givens: Givens, path: KeyPath) -> object:
        return givens.measure(raw, path)


class Prose(Line):
    """A title or a note, which a file may have in two languages."""

    def read(self, raw: object, givens: Givens, path: KeyPath) -> str:
        return str(raw)


_GIVEN = Key("given", "", Named(Formula()), texts.GIVENS, False)
_TITLE = Key("title", "", Prose(), texts.TITLE, False)
_IF_WRITTEN = (
    Key("note", "", Prose(), texts.NOTE, False),
    Key("choices", "", Named(Line()), texts.CHOICES, False),
)


class Draft:
    def __init__(self, raw: Mapping[str, Any], lang: Lang) -> None:
        """Raises ProblemError only for keys that no field could hold."""
        self.topic, self.lang = topic_of(raw), lang
        schema: type = self.topic.schema
        self._keys = keys_of(schema)
        written = canonical_keys(raw, [*COMMON_KEYS, *(key.name for key in self._keys)], ())
        # A scheme written in letters is changed through its givens, so they come first.
        keys = [_GIVEN, *self._keys] if written.get("given") else [*self._keys, _GIVEN]
        keys += [_TITLE, *(key for key in _IF_WRITTEN if key.name in written)]
        fields = {key.name: node_for(key, written.get(key.name), lang, (key.name,)) for key in keys}
        self.root = Group(NO_LABEL, True, fields)
        self._unedited = {name: value for name, value in written.items() if name not in fields}
        self.problem: Problem | None = None
        """Set by `solve`, if nothing is wrong."""
        self.figure: Figure | None = None
        self.check()

    def raw(self) -> dict[str, Any]:
        typed = self.root.raw()
        head = {"format": FORMAT, "kind": self.topic.kind, **{k: typed[k] for k in ("title",) if k in typed}}
        return {**head, **typed, **self._unedited, **head}

    @property
    def title(self) -> str:
        cell = self.root.fields["title"]
        assert isinstance(cell, Cell)
        return cell.text.strip() or self.topic.title.of(self.lang)

    def first_flaw(self) -> Node | None:
        return next((node for node in self.root.walk() if node.fault or node.wanted), None)

    def check(self) -> None:
        """Each field by itself, and the scheme. Quick enough for every key."""
        self.problem = None
        self.root.mark_wanted(True)
        givens = Givens(self.root.fields["given"].raw())
        for node in self.root.walk():
            node.fault = _own_fault(node, givens)
        for node in self.root.walk():
            if isinstance(node, Items) and isinstance(node.spec, Named):
                for name, entry in node.named().items():
                    if name.strip() and name != name.strip():
                        entry.fields["name"].fault = problem_texts.NAME_TAKEN(name=name.strip())
        self._sketch(givens)

    def solve(self, problem_id: str) -> Problem | None:
        """The faults that only the whole problem shows, such as a mechanism."""
        if self.problem is not None and self.problem.id == problem_id:
            return self.problem
        self.check()
        if not self.root.sound:
            return None
        try:
            problem = read_problem(self.raw(), problem_id)
            sheet = problem.worksheet()
        except ProblemError as error:
            self.root.at(error.path).fault = error.message
            return None
        if self.topic.sketch is None or self.figure is None:
            self.figure = next(iter(sheet.draw(View(sheet.exact, frozenset()))), None)
        self.problem = problem
        return problem

    def _sketch(self, givens: Givens) -> None:
        """From the entries that are finished. One that the topic refuses is marked and left out."""
        if self.topic.sketch is None or self.root.empty:
            self.figure = None if self.root.empty else self.figure
            return
        unfinished = not self.root.sound
        for _ in range(_MOST_LEFT_OUT):
            fields = {key.attribute: self._value_so_far(key, givens) for key in self._keys}
            try:
                figure = self.topic.sketch(self.topic.schema(**fields))
                if any(key.required and fields[key.attribute] is None for key in self._keys):
                    # A label that shows the absent value fails only when it is drawn.
                    draw(figure, width=78, height=12, lang=self.lang, glyphs="ascii")
                self.figure = figure
                return
            except ProblemError as error:
                node = self.root.at(error.path, only_sound=True)
                if node.fault or node.empty or node is self.root or (unfinished and isinstance(node, Items)):
                    break
                node.fault = error.message
            except (TypeError, ValueError, LookupError, AttributeError, ArithmeticError, StopIteration):
                break  # a topic may need a value that is not typed yet; the last scheme stays

    def _value_so_far(self, key: Key, givens: Givens) -> object:
        node = self.root.fields[key.name]
        if not node.empty:
            try:
                return key.spec.read(node.raw(only_sound=True), givens, ())
            except ProblemError:
                pass
        if key.required and isinstance(key.spec, Many | Named):
            return () if isinstance(key.spec, Many) else {}
        return key.default


def _own_fault(node: Node, givens: Givens) -> Text | None:
    if isinstance(node, WholeOrParts) and not node.whole.empty and not node.parts.empty:
        return texts.WHOLE_AND_PARTS
    if not isinstance(node, Cell) or node.empty:
        return None
    try:
        node.spec.read(node.raw(), givens, ())
    except ProblemError as error:
        if error.path[:1] == ("given",) and not isinstance(node.spec, Formula):
            return texts.FAULTY_GIVEN(name=str(error.path[1]))
        return _explained(error.message)
    return None


def _explained(message: Text) -> Text:
    """Messages about the file's syntax, put in terms of the field."""
    if message.en == problem_texts.WRONG_SIZE.en:
        return texts.VALUES_NEEDED(**dict(message.arguments))
    if message.en in (problem_texts.UNKNOWN_WORD.en, problem_texts.NEEDS_FLAG.en):
        return texts.NOT_IN_LIST
    if message.en == problem_texts.UNKNOWN_DIRECTION.en:
        return texts.NOT_A_DIRECTION
    return message
