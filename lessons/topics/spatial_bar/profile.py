"""A segment's cross-section in plain numbers, which decide its critical section and whether a size holds."""

from dataclasses import dataclass

from lessons.topics.spatial_bar.layout import Layout, Leg
from solvers.loaded_segment import LoadedSegment

LETTERS = {"circle": "d", "ring": "D", "rectangle": "b", "square": "a"}


@dataclass(frozen=True, kw_only=True)
class Profile(LoadedSegment):
    leg: Leg


def profile_of(layout: Layout, leg: Leg, theory: str) -> Profile:
    return Profile(
        leg=leg,
        length=leg.length,
        curves=layout.curves[leg.index],
        theory=theory,
        round=leg.round,
        bore=leg.data.bore_ratio if leg.data.section == "ring" else None,
        tall=leg.data.h_over_b if leg.data.section == "rectangle" else 1.0,
    )
