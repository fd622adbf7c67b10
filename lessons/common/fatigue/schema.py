from dataclasses import dataclass

from lessons.common.choices import SERIES
from lessons.common.fatigue import handbook_texts as labels
from lessons.common.fatigue import texts
from lessons.common.sizing import texts as sizing_texts
from lessons.problem.schema import Amount, Line, Word, key

STRESS = Amount("MPa", positive=True)
FACTOR = Amount("", positive=True)


@dataclass(frozen=True, kw_only=True)
class Fatigue:
    steel: str | None = key(Line(), texts.STEEL, default=None)
    safety_min: float = key(FACTOR, texts.SAFETY_MIN)
    safety_max: float = key(FACTOR, texts.SAFETY_MAX)
    series: str = key(Word(SERIES), sizing_texts.SERIES, default="ra40-extended")


@dataclass(frozen=True, kw_only=True)
class Fixed:
    """Handbook figures that the problem gives, so that the student does not look them up."""

    sigma_B: float | None = key(STRESS, labels.ULTIMATE, default=None)
    sigma_T: float | None = key(STRESS, labels.YIELD, default=None)
    sigma_m1: float | None = key(STRESS, labels.ENDURANCE, default=None)
    psi_sigma: float | None = key(Amount(""), labels.MEAN_FACTOR, default=None)
    k_F: float | None = key(FACTOR, labels.SURFACE, default=None)
    k_v: float = key(FACTOR, labels.HARDENING, default=1.0)
    k_d: float | None = key(FACTOR, labels.SIZE, default=None)
    k_fit0: float | None = key(FACTOR, labels.FIT, default=None)
    xi_B: float | None = key(FACTOR, labels.FIT_STRENGTH, default=None)
    xi_p: float | None = key(FACTOR, labels.FIT_PRESSURE, default=None)


@dataclass(frozen=True, kw_only=True)
class FixedForShaft(Fixed):
    tau_m1: float | None = key(STRESS, labels.SHEAR_ENDURANCE, default=None)
    psi_tau: float | None = key(Amount(""), labels.SHEAR_MEAN_FACTOR, default=None)
    k_sigma_key: float | None = key(FACTOR, labels.KEYWAY, default=None)
    k_tau_key: float | None = key(FACTOR, labels.KEYWAY_SHEAR, default=None)


@dataclass(frozen=True, kw_only=True)
class FixedForBeam(Fixed):
    q: float | None = key(FACTOR, labels.SENSITIVITY, default=None)
    alpha_clamp: float | None = key(FACTOR, labels.CLAMP, default=None)
    alpha_hole: float | None = key(FACTOR, labels.HOLE, default=None)
    k_fillet0: float | None = key(FACTOR, labels.FILLET, default=None)
    xi: float | None = key(FACTOR, labels.FILLET_STEP, default=None)
    k_sigma_clamp: float | None = key(FACTOR, labels.CLAMP_EFFECTIVE, default=None)
    k_sigma_fillet: float | None = key(FACTOR, labels.FILLET_EFFECTIVE, default=None)
    k_sigma_hole: float | None = key(FACTOR, labels.HOLE_EFFECTIVE, default=None)
