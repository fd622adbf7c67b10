"""A problem being typed, as a tree that follows its schema. Any part of it may be empty or wrong."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from lessons.problem import texts as problem_texts
from lessons.problem.faults import KeyPath, ProblemError
from lessons.problem.schema import (
    Either,
    Key,
    Line,
    Many,
    Name,
    Named,
    OneOf,
    Record,
    Spec,
    canonical_keys,
    keys_of,
    latin,
    match_word,
    table,
)
from lessons.text import Lang, Text, verbatim
from lessons.units import unit
from tutor.app.editor import texts
from tutor.app.editor.spelling import default_text, element, to_text, to_value, usual_unit, written_unit

NO_LABEL = verbatim("")


class Node:
    def __init__(self, label: Text, required: bool) -> None:
        self.label, self.required = label, required
        self.fault: Text | None = None
        self.wanted = False
        """Empty, though the problem needs it."""

    def children(self) -> Sequence[Node]:
        return ()

    def walk(self) -> Iterator[Node]:
        yield self
        for child in self.children():
            yield from child.walk()

    @property
    def empty(self) -> bool:
        return all(child.empty for child in self.children())

    @property
    def sound(self) -> bool:
        return not any(node.fault or node.wanted for node in self.walk())

    def raw(self, only_sound: bool = False) -> Any:
        """As a problem file holds it. With `only_sound`, lists leave out their unfinished and faulty entries."""
        raise NotImplementedError

    def at(self, path: KeyPath, only_sound: bool = False) -> Node:
        """The innermost node on a path through `raw`."""
        return self

    def mark_wanted(self, needed: bool) -> None:
        for child in self.children():
            child.mark_wanted(child.required and (needed or not self.empty))


class Cell(Node):
    """One field. Until it is retyped it gives back the file's value untouched."""

    def __init__(self, key: Key, value: object, lang: Lang) -> None:
        super().__init__(key.label, key.required)
        self.spec = key.spec
        self.text = "" if value is None else to_text(key.spec, value, lang)
        self.default = default_text(key.spec, key.default, lang)
        self._loaded = (self.text, value)
        # Whoever types 210 over "200 GPa" means gigapascals.
        self._own_unit = "" if isinstance(element(key.spec), Line) else written_unit(value)
        self.unit = unit(self._own_unit or usual_unit(key.spec)).of(lang)
        """What a bare number in it is measured in."""

    @property
    def empty(self) -> bool:
        return not self.text.strip()

    def raw(self, only_sound: bool = False) -> Any:
        if self.text == self._loaded[0] and not self.empty:
            return self._loaded[1]
        return "" if self.empty else to_value(self.spec, self.text, self._own_unit)

    def mark_wanted(self, needed: bool) -> None:
        self.wanted = needed and self.empty


class Group(Node):
    """A table of fixed keys; `tag` is the one that tells its type, and is written even while empty."""

    def __init__(self, label: Text, required: bool, fields: dict[str, Node], tag: str = "") -> None:
        super().__init__(label, required)
        self.fields, self.tag = fields, tag

    def children(self) -> Sequence[Node]:
        return list(self.fields.values())

    def raw(self, only_sound: bool = False) -> dict[str, Any]:
        return {
            name: node.raw(only_sound)
            for name, node in self.fields.items()
            if not node.empty or name == self.tag or (node.required and not isinstance(node, Cell))
        }

    def at(self, path: KeyPath, only_sound: bool = False) -> Node:
        inner = self.fields.get(str(path[0])) if path else None
        return inner.at(path[1:], only_sound) if inner else self


class Items(Node):
    """A list of entries, a table of named ones, or the one entry of a key that has several types."""

    def __init__(self, key: Key, value: object, lang: Lang, path: KeyPath) -> None:
        super().__init__(key.label, key.required)
        self.spec, self.lang = key.spec, lang
        self.item = key.spec.item if isinstance(key.spec, Many | Named) else key.spec
        self.entries: list[Node] = []
        if isinstance(self.spec, Named):
            for name, each in table(value or {}, path).items():
                self.add(value=each, name=name, path=(*path, name))
        elif value is not None:
            for index, each in enumerate(value if isinstance(value, list | tuple) else [value]):
                self.add(value=each, path=(*path, index))

    @property
    def types(self) -> dict[str, Text]:
        """The labels of the types that an entry may have, by tag."""
        schemas = self.item.schemas if isinstance(self.item, OneOf) else {}
        return {
            tag: next(key.label for key in keys_of(schema) if key.name == tag)
            for tag, schema in schemas.items()
        }

    @property
    def full(self) -> bool:
        most = self.spec.size if isinstance(self.spec, Many) else None if isinstance(self.spec, Named) else 1
        return len(self.entries) == most

    def add(
        self, tag: str = "", *, value: object = None, name: str | None = None, path: KeyPath = ()
    ) -> Node:
        spec = self.item
        if isinstance(spec, OneOf):
            tags = (match_word(written, spec.schemas) for written in table(value or {}, path))
            tag = tag or next(filter(None, tags), "")
            if not tag:
                raise ProblemError(problem_texts.NEEDS_ONE_OF(keys=", ".join(spec.schemas)), path)
            entry: Node = group(NO_LABEL, True, keys_of(spec.schemas[tag]), value, self.lang, path, tag)
        else:
            entry = node_for(Key("", "", spec, NO_LABEL, True), value, self.lang, path)
        if isinstance(self.spec, Named):
            entry.label = texts.EQUALS if isinstance(entry, Cell) else NO_LABEL
            name_cell = Cell(Key("", "", Name(), NO_LABEL, True), name and name.strip(), self.lang)
            entry = Group(NO_LABEL, True, {"name": name_cell, "value": entry})
        self.entries.append(entry)
        return entry

    def children(self) -> Sequence[Node]:
        return self.entries

    def named(self, only_sound: bool = False) -> dict[str, Group]:
        """A name that is repeated gets spaces after it, so that nothing typed is dropped."""
        found: dict[str, Group] = {}
        for entry in self._kept(only_sound):
            assert isinstance(entry, Group)
            name = str(entry.fields["name"].raw())
            while name in found:
                name += " "
            found[name] = entry
        return found

    def _kept(self, only_sound: bool) -> list[Node]:
        return [entry for entry in self.entries if not entry.empty and (entry.sound or not only_sound)]

    def raw(self, only_sound: bool = False) -> Any:
        if isinstance(self.spec, Named):
            return {
                name: entry.fields["value"].raw(only_sound) for name, entry in self.named(only_sound).items()
            }
        values = [entry.raw(only_sound) for entry in self._kept(only_sound)]
        return values if isinstance(self.spec, Many) else values[0] if values else {}

    def at(self, path: KeyPath, only_sound: bool = False) -> Node:
        kept = self._kept(only_sound)
        if isinstance(self.spec, Named):
            named = {latin(name): entry for name, entry in self.named(only_sound).items()}
            entry = named.get(latin(str(path[0]))) if path else None
            return entry.fields["value"].at(path[1:], only_sound) if entry else self
        if not isinstance(self.spec, Many):
            return kept[0].at(path, only_sound) if kept else self
        if path and isinstance(path[0], int) and path[0] < len(kept):
            return kept[path[0]].at(path[1:], only_sound)
        return self

    def mark_wanted(self, needed: bool) -> None:
        self.wanted = needed and self.empty
        for entry in self.entries:
            entry.mark_wanted(not entry.empty)


class WholeOrParts(Node):
    """One value, or a list of tables in its place."""

    def __init__(self, key: Key, spec: Either, value: object, lang: Lang, path: KeyPath) -> None:
        super().__init__(key.label, key.required)
        in_parts = isinstance(value, list | tuple)
        whole = Key("", "", spec.single, key.label, False)
        parts = Key("", "", spec.several, texts.IN_PARTS(label=key.label), False)
        self.whole = node_for(whole, None if in_parts else value, lang, path)
        self.parts = Items(parts, value if in_parts else None, lang, path)

    def children(self) -> Sequence[Node]:
        return (self.whole, self.parts)

    def raw(self, only_sound: bool = False) -> Any:
        return (self.whole if self.parts.empty else self.parts).raw(only_sound)

    def at(self, path: KeyPath, only_sound: bool = False) -> Node:
        return (self.whole if self.parts.empty else self.parts).at(path, only_sound)

    def mark_wanted(self, needed: bool) -> None:
        self.whole.mark_wanted(needed and self.parts.empty)
        self.parts.mark_wanted(False)


def _fits_a_field(spec: Spec) -> bool:
    if isinstance(spec, Many):
        return not isinstance(spec.item, Many | Either | Named | Record | OneOf)
    if isinstance(spec, Either):
        return _fits_a_field(spec.single) and _fits_a_field(spec.several)
    return not isinstance(spec, Named | Record | OneOf)


def node_for(key: Key, value: object, lang: Lang, path: KeyPath) -> Node:
    if _fits_a_field(key.spec):
        return Cell(key, value, lang)
    if isinstance(key.spec, Record):
        return group(key.label, key.required, keys_of(key.spec.schema), value, lang, path)
    if isinstance(key.spec, Either):
        return WholeOrParts(key, key.spec, value, lang, path)
    return Items(key, value, lang, path)


def group(
    label: Text, required: bool, keys: Sequence[Key], value: object, lang: Lang, path: KeyPath, tag: str = ""
) -> Group:
    """Within an entry its type and what is required come first, so that the rest can be skipped."""
    written = canonical_keys(table(value or {}, path), [key.name for key in keys], path)
    ordered = sorted(keys, key=lambda key: (key.name != tag, not key.required))
    fields = {key.name: node_for(key, written.get(key.name), lang, (*path, key.name)) for key in ordered}
    return Group(label, required, fields, tag)
