"""A primary system as the student types it, and back: `R_B, M_A`, `hinge C`, `cut BC`, `шарнир 4 м`."""

import math
import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from lessons.common.force_method import phrases, texts
from lessons.common.structure.model import Bar, Model, Removed
from lessons.common.structure.names import folded, named_among
from lessons.common.structure.system import place_of
from lessons.formula.symbols import pretty
from lessons.text import Text, joined, verbatim
from solvers.planar.sections import Component
from solvers.planar.statics import InnerForce

_DASHES = "-−–—"
_TOKEN = re.compile(rf"[{_DASHES};,]|\d+(?:[.,]\d+)?|[^\W\d]\w*")
_FORCES: dict[str, Component] = {"n": "N", "q": "Q", "m": "M"}


class Misread(Exception):
    def __init__(self, message: Text) -> None:
        super().__init__()
        self.message = message


class _Place(NamedTuple):
    """A node, or the parameter `t` of a member."""

    node: str | None
    member: int = 0
    t: float = 0.0


def read_removed(model: Model, typed: str) -> list[Removed]:
    """In the order of the unknowns. Raises Misread."""
    clamps = [own.support for own in model.reactions if own.angle is None]
    if phrases.CANTILEVER.fullmatch(typed) and len(clamps) == 1:
        return [Removed(own.id) for own in model.reactions if own.support != clamps[0]]
    return list({own.release: own for own in _Reader(model, typed).read()}.values())


class _Reader:
    def __init__(self, model: Model, typed: str) -> None:
        self.model = model
        self.reactions = {name: own.id for own in model.reactions for name in (*own.aliases, own.id)}
        self.members: dict[str, tuple[Bar, bool]] = {}
        for backward in (True, False) if not model.is_beam else ():
            for bar in model.bars:
                self.members["".join(map(str, bar.ends[:: -1 if backward else 1]))] = bar, backward
        text = re.sub(
            rf"(?<=[^\W\d])[{_DASHES}](?=[^\W\d])",
            "",
            phrases.plainly(typed).translate(str.maketrans("₁₂₃₄₅₆₇₈₉", "123456789")),
        )
        numbered = re.split(r"\b[XxХх]_?(\d)\s*[=:]", text)
        if len(numbered) > 1 and not numbered[0].strip():
            text = ";".join(part for _, part in sorted(zip(numbered[1::2], numbered[2::2], strict=True)))
        self.tokens: list[str] = _TOKEN.findall(text)

    def read(self) -> Iterator[Removed]:
        action, sense, owed = "", 1, False
        while self.tokens:
            token = self.tokens.pop(0)
            word = token.casefold()
            found: Sequence[str | InnerForce] | None = None
            is_name = token in self.model.places and (bool(action) or not self._place_follows())
            if token in ";,":
                action = action if token == "," or self._number_follows() else ""
            elif token in _DASHES:
                sense = -1
            elif reaction := named_among(token, list(self.reactions)):
                found, action = [self.reactions[reaction]], ""
            elif phrases.HINGE.fullmatch(word) and owed and action in ("cut", "N", "Q"):
                # `cut at the hinge` only says where.
                hinges = list(self.model.structure.hinges)
                if len(hinges) == 1 and not self._place_follows():
                    found = self._releases(action, _Place(hinges[0]))
            elif component := next((c for c, own in phrases.COMPONENTS.items() if own.fullmatch(word)), None):
                if owed and action != component:
                    raise Misread(texts.SAY_WHERE)
                action, owed = component, True
            elif phrases.HINGE.fullmatch(word) or phrases.CUT.fullmatch(word):
                action, owed = "hinge" if phrases.HINGE.fullmatch(word) else "cut", True
            elif phrases.SUPPORT.fullmatch(word):
                action = action if owed else ""
            elif not is_name and folded(word) in _FORCES and self._place_follows():
                action, owed = _FORCES[folded(word)], True
            elif (
                not is_name
                and phrases.FILLER.fullmatch(word)
                and (len(word) > 1 or (token == word and self._place_follows()))
            ):
                continue
            elif place := self._place(token):
                found = self._releases(action, place)
            elif folded(word[0]) in _FORCES and (place := self._place(token[1:].lstrip("_"))):
                found = self._releases(_FORCES[folded(word[0])], place)
            elif word not in ("и", "x", "х"):
                raise Misread(
                    texts.UNKNOWN_WORD(word=token[:24], names=", ".join(r.id for r in self.model.reactions))
                )
            if found is not None:
                against = self._pointed_against(found)
                yield from (Removed(release, -1 if release in against else sense) for release in found)
                sense, owed = 1, False
        if owed:
            raise Misread(texts.SAY_WHERE)

    def _pointed_against(self, found: Sequence[str | InnerForce]) -> list[str]:
        """Those of the reactions that the next word turns round, as in `R_B down`."""
        way = self.tokens[0].casefold() if self.tokens else ""
        ways = (way, phrases.OPPOSITE.get(way))
        meant = [
            own for own in self.model.reactions if own.id in found and own.positive and own.positive in ways
        ]
        if way in phrases.OPPOSITE and not meant:
            raise Misread(texts.NOT_THAT_WAY)
        del self.tokens[: bool(meant)]
        return [own.id for own in meant if own.positive != way]

    def _number_follows(self) -> bool:
        return bool(self.tokens) and self.tokens[0][0].isdecimal()

    def _place_follows(self) -> bool:
        return bool(self.tokens) and self.tokens[0] not in f";,{_DASHES}"

    def _number(self, token: str) -> float:
        if self.tokens and self.tokens[0] in ("m", "м"):
            self.tokens.pop(0)
        return float(token.replace(",", "."))

    def _place(self, token: str) -> _Place | None:
        model = self.model
        if token[:1].isdecimal():
            return self._on_beam(self._number(token)) if model.is_beam else None
        if name := named_among(token, list(model.places)):
            node = model.places[name]
            if len(self.tokens) > 1 and self.tokens[0].casefold() in ("in", "on", "of", "в", "на"):
                bar, _ = self.members.get(
                    named_among(self.tokens[1], list(self.members)) or "", (None, False)
                )
                for end in model.ends_at(node):
                    if bar and end.member == bar.index:
                        del self.tokens[:2]
                        return _Place(None, end.member, end.t)
            return _Place(node)
        if name := named_among(token, list(self.members)):
            bar, backward = self.members[name]
            extent = bar.path.extent
            if self.tokens[:1] == ["at"]:
                self.tokens.pop(0)
            run = self._number(self.tokens.pop(0)) if self._number_follows() else None
            run = extent / 2 if run is None else run if bar.path.center is None else math.radians(run)
            return _within(bar, extent - run if backward else run)
        return None

    def _on_beam(self, x: float) -> _Place:
        bars = self.model.bars
        bar = next((bar for bar in bars if x <= bar.span.end), bars[-1])
        place = _within(bar, x - bar.span.start)
        return _Place(self.model.node_under(InnerForce(place.member, place.t, "M")), place.member, place.t)

    def _releases(self, action: str, place: _Place) -> Sequence[str | InnerForce]:
        model = self.model
        held = [own for own in model.reactions if model.places[own.support] == place.node]
        if not action:
            if not held:
                raise Misread(texts.SAY_WHAT)
            return [own.id for own in held]
        if action in ("H", "V"):
            along = [own.id for own in held if own.positive == ("right" if action == "H" else "up")]
            if not along:
                raise Misread(texts.SAY_WHAT)
            return along
        ends = model.ends_at(place.node) if place.node else [InnerForce(place.member, place.t, "M")]
        clamp = [own.id for own in held if own.angle is None]
        if action in ("hinge", "M") and clamp and len(ends) == 1:
            return clamp
        if action == "hinge" and held and len(ends) == 1:
            # The end turns freely already, so the hinge that is meant is the support itself.
            return [own.id for own in held]
        if action == "hinge":
            return ends[:-1] or ends
        if len(ends) > 2:
            raise Misread(texts.WHICH_MEMBER(example=f"{action} {_written_place(model, ends[0])}"))
        hinged = model.node_under(ends[0]) in model.structure.hinges
        whole: list[Component] = [
            c for c in _FORCES.values() if not ((c == "N" and model.is_beam) or (c == "M" and hinged))
        ]
        components = whole if action == "cut" else [_FORCES[action.lower()]]
        if components == ["N"] and model.is_beam:
            return []
        return [InnerForce(ends[0].member, ends[0].t, component) for component in components]


def _within(bar: Bar, t: float) -> _Place:
    """A position typed to three digits still finds the end or the middle that it means."""
    extent = bar.path.extent
    t = next((exact for exact in (0.0, extent, extent / 2) if abs(t - exact) < 0.004 * extent), t)
    if not 0 <= t <= extent:
        raise Misread(texts.OFF_STRUCTURE)
    return _Place(None, bar.index, t)


def _written_place(model: Model, inner: InnerForce) -> str:
    bar, node = model.bars[inner.member], model.node_under(inner)
    name = model.name_of(node) if node else None
    if model.is_beam:
        return name or f"{bar.span.start + inner.t:.10g}"
    if node and len(ends := model.ends_at(node)) == 2 and ends[0].member == inner.member:
        return str(name)
    if node:
        return f"{name} in {bar.name}"
    run = inner.t if bar.path.center is None else math.degrees(inner.t)
    return bar.name if inner.t == bar.path.extent / 2 else f"{bar.name} {run:.10g}"


def written(model: Model, removed: Sequence[Removed]) -> str:
    """The text that reads back as the same list."""
    words = []
    for own in removed:
        inner, sign = own.release, "-" * (own.sense < 0)
        if isinstance(inner, InnerForce):
            action = "hinge" if inner.component == "M" else inner.component
            words.append(f"{sign}{action} {_written_place(model, inner)}")
        else:
            words.append(sign + inner)
    whole = (
        r"(-?)Q ([^;]+); \1hinge \2(?=;|$)" if model.is_beam else r"(-?)N ([^;]+); \1Q \2; \1hinge \2(?=;|$)"
    )
    return re.sub(whole, r"\1cut \2", "; ".join(words))


def named(model: Model, removed: Removed) -> Text:
    inner, sign = removed.release, "−" * (removed.sense < 0)
    if not isinstance(inner, InnerForce):
        return verbatim(sign + (model.reaction(inner).symbol or inner))
    member = model.bars[inner.member].source.name
    return texts.INNER_FORCE(force=sign + inner.component, place=place_of(model, inner), member=member)


def listed(model: Model, removed: Sequence[Removed], letter: str) -> Text:
    """`X₁ = H_A; X₂ = R_A`"""
    return joined(
        (joined([pretty(f"{letter}_{n}"), named(model, own)], " = ") for n, own in enumerate(removed, 1)),
        "; ",
    )
