from dataclasses import dataclass

from lessons.common.choices import SERIES
from lessons.common.sizing import texts
from lessons.problem.schema import Amount, Word, key


@dataclass(frozen=True, kw_only=True)
class Design:
    allowable_stress: float = key(Amount("MPa", positive=True), texts.ALLOWABLE_STRESS)
    section: str = key(Word(texts.SECTIONS), texts.SECTION)
    h_over_b: float = key(Amount("", positive=True), texts.H_OVER_B, default=2.0)
    bore_ratio: float = key(Amount("", positive=True), texts.BORE_RATIO, default=0.8)
    series: str | None = key(Word(SERIES), texts.SERIES, default=None)
