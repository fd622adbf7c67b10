"""What hangs on either side of a section of a determinate system, once its loops are opened."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from solvers.planar.model import Structure
from solvers.planar.sections import Component
from solvers.planar.statics import InnerForce, Release


class Piece(NamedTuple):
    """A member, or its part between two released sections."""

    member: int
    start: float
    end: float


class Link(NamedTuple):
    """Where a piece meets a node: at its start (`side` 0) or its end (1)."""

    piece: Piece
    side: int

    @property
    def t(self) -> float:
        return self.piece.end if self.side else self.piece.start

    @property
    def opposite(self) -> "Link":
        return Link(self.piece, 1 - self.side)


Vertex = str | Link
"""A node, or the free tip of an opened link."""


class Body(NamedTuple):
    vertices: list[Vertex]
    pieces: list[Piece]


class Skeleton:
    """`freed` maps a link's components to the index of their release, or to None at a real hinge."""

    def __init__(self, structure: Structure, releases: Sequence[Release], full_cut: int) -> None:
        """A link with `full_cut` freed components carries nothing but its unknowns."""
        inner = [(index, own) for index, own in enumerate(releases) if isinstance(own, InnerForce)]
        self.pieces: list[list[Piece]] = []
        self.node: dict[Link, str] = {}
        for index, (member, path) in enumerate(zip(structure.members, structure.paths, strict=True)):
            names = {own.t: f"{index}@{own.t}" for _, own in inner if own.member == index}
            names |= {0.0: member.start, path.extent: member.end}
            self.pieces.append([Piece(index, *ends) for ends in pairwise(sorted(names))])
            for link in (Link(piece, side) for piece in self.pieces[-1] for side in (0, 1)):
                self.node[link] = names[link.t]
        self.freed: dict[Link, dict[Component, int | None]] = defaultdict(dict)
        for link, node in self.node.items():
            if node in structure.hinges:
                self.freed[link]["M"] = None
        for index, own in inner:
            piece = next(piece for piece in self.pieces[own.member] if own.t <= piece.end)
            self.freed[Link(piece, int(own.t > 0))][own.component] = index
        self.opened = self._opened(full_cut)
        self._links: dict[Vertex, list[Link]] = defaultdict(list)
        for link in self.node:
            self._links[self.vertex(link)].append(link)

    def _opened(self, full_cut: int) -> list[Link]:
        """Rigid links are joined first, so that a loop opens where it carries the least."""
        joined: dict[str | Piece, str | Piece] = {}

        def root(item: str | Piece) -> str | Piece:
            while item in joined:
                item = joined[item]
            return item

        opened = []
        for link in sorted(self.node, key=lambda link: len(self.freed.get(link, ()))):
            piece, node = root(link.piece), root(self.node[link])
            if piece == node or len(self.freed.get(link, ())) == full_cut:
                opened.append(link)
            else:
                joined[piece] = node
        return opened

    def vertex(self, link: Link) -> Vertex:
        return link if link in self.opened else self.node[link]

    def _from(self, vertex: Vertex, barred: Piece | None) -> Body:
        body, seen = Body([vertex], []), {barred}
        for reached in body.vertices:
            for link in self._links[reached]:
                if link.piece not in seen:
                    seen.add(link.piece)
                    body.pieces.append(link.piece)
                    body.vertices.append(self.vertex(link.opposite))
        return body

    def beyond(self, link: Link) -> Body:
        """Everything that reaches the piece through this link."""
        return self._from(self.vertex(link), link.piece)

    def within(self, link: Link) -> Body:
        """The piece itself, and everything past its other end."""
        vertices, pieces = self.beyond(link.opposite)
        return Body(vertices, [link.piece, *pieces])

    def parts(self) -> list[Body]:
        """More than one if cuts have taken the structure apart."""
        found: list[Body] = []
        for node in self.node.values():
            if not any(node in body.vertices for body in found):
                found.append(self._from(node, None))
        return found
