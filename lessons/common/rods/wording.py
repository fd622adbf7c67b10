"""The texts in which a bar and a shaft differ."""

from dataclasses import dataclass
from typing import NamedTuple

from lessons.text import Text


class Asked(NamedTuple):
    prompt: Text
    idea: Text


@dataclass(frozen=True, kw_only=True)
class Wording:
    """Prompts get `number` and `ends` of a segment or portion, or the letter of a `point`."""

    forces_stage: Text
    displacements_stage: Text
    force_diagram: Text
    stress_diagram: Text
    displacement_diagram: Text
    task: Text
    task_displacements: Text
    balance: Asked
    reaction: Text
    stiffness_ratio: Asked
    compatibility: Asked
    force: Asked
    coefficient: Text
    stress: Asked
    largest_stress: Text
    size_by_strength: Asked
    load_by_strength: Asked
    deformation: Asked
    total: Text
    displacement: Asked
    sought: Text
    largest_displacement: Text
    unbalanced: Text
