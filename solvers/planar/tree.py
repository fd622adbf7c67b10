"""What lies on each side of a cut. Closed loops are opened first, so that the structure is a tree."""

from collections.abc import Iterable, Mapping
from functools import cached_property

from solvers.planar.model import Structure, Unsolvable
from solvers.planar.sections import Wrench

NOTHING: Wrench = (0.0, 0.0, 0.0)


def added(first: Wrench, second: Wrench, factor: float = 1.0) -> Wrench:
    return first[0] + factor * second[0], first[1] + factor * second[1], first[2] + factor * second[2]


class Tree:
    """A member that closes a loop is cut from its end node; it hangs from its start with a free tip."""

    def __init__(self, structure: Structure) -> None:
        self.structure = structure
        self.meeting: dict[str, list[int]] = {node: [] for node in structure.nodes}
        for index, member in enumerate(structure.members):
            self.meeting[member.start].append(index)
            self.meeting[member.end].append(index)
        self.root = structure.members[0].start
        self.branches: list[tuple[int, str, str]] = []  # member, parent, child; parents first
        self.cut: list[int] = []
        reached, seen, queue = {self.root}, set(), [self.root]
        for node in queue:
            for index in self.meeting[node]:
                if index in seen:
                    continue
                seen.add(index)
                member = structure.members[index]
                other = member.end if member.start == node else member.start
                if other in reached:
                    self.cut.append(index)
                else:
                    reached.add(other)
                    queue.append(other)
                    self.branches.append((index, node, other))
        if len(reached) < len(structure.nodes):
            raise Unsolvable("disconnected")

    def behind(
        self,
        at_nodes: Iterable[tuple[str, Wrench]],
        on_members: Mapping[int, Wrench],
        at_tips: Mapping[int, Wrench],
    ) -> tuple[list[Wrench], Wrench]:
        """What acts on each member at its start, and the sum of everything; all about one point.

        `at_tips` act on the tips of cut members, and in reverse on the nodes that they were cut from.
        """
        members = self.structure.members
        below = dict.fromkeys(self.meeting, NOTHING)
        starts = [NOTHING] * len(members)
        for node, wrench in at_nodes:
            below[node] = added(below[node], wrench)
        for index in self.cut:
            tip, member = at_tips.get(index, NOTHING), members[index]
            hanging = added(tip, on_members.get(index, NOTHING))
            starts[index] = added(NOTHING, hanging, -1)
            below[member.start] = added(below[member.start], hanging)
            below[member.end] = added(below[member.end], tip, -1)
        for index, parent, child in reversed(self.branches):
            hanging = added(below[child], on_members.get(index, NOTHING))
            starts[index] = below[child] if members[index].start == child else added(NOTHING, hanging, -1)
            below[parent] = added(below[parent], hanging)
        return starts, below[self.root]

    @cached_property
    def hinged_ends(self) -> list[tuple[int, bool]]:
        """(member, at its end) where M = 0. One end per hinge is left out: the joint's balance gives it."""
        return [
            (index, self.structure.members[index].end == node)
            for node in sorted(self.structure.hinges)
            for index in self.meeting[node][1:]
        ]
