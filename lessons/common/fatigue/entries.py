"""Every handbook figure that the student may look up, with the range outside which no handbook has it."""

from dataclasses import dataclass

from lessons.common.fatigue import handbook_texts as texts
from lessons.text import Text


@dataclass(frozen=True)
class Entry:
    """`id` is its step, or the start of it, and its key under `[handbook]`.

    An entry with a unit has `plausible` as multiples of our own figure.
    """

    id: str
    symbol: str
    name: Text
    idea: Text
    table: str
    plausible: tuple[float, float]
    unit: str = ""


_STRENGTH = texts.BY_STRENGTH_IDEA, "fatigue-strength"
_SIZE = texts.BY_SHAPE_IDEA, "fatigue-size"
_NOTCH = texts.BY_SHAPE_IDEA, "notches"
_KEYED = texts.KEYED_IDEA, "keyways"

# Heat treatment alone can double a steel's strength.
ULTIMATE = Entry("sigma_B", "sigma_B", texts.ULTIMATE, texts.ULTIMATE_IDEA, "steels", (0.5, 2), "MPa")
YIELD = Entry("sigma_T", "sigma_T", texts.YIELD, texts.STEEL_IDEA, "steels", (0.35, 2.5), "MPa")
ENDURANCE = Entry("sigma_m1", "σ₋₁", texts.ENDURANCE, texts.ENDURANCE_IDEA, "steels", (0.5, 2.2), "MPa")
SHEAR_ENDURANCE = Entry(
    "tau_m1", "τ₋₁", texts.SHEAR_ENDURANCE, texts.ENDURANCE_IDEA, "steels", (0.5, 2.2), "MPa"
)
MEAN_FACTOR = Entry("psi_sigma", "psi_σ", texts.MEAN_FACTOR, *_STRENGTH, (0, 0.4))
SHEAR_MEAN_FACTOR = Entry("psi_tau", "psi_τ", texts.SHEAR_MEAN_FACTOR, *_STRENGTH, (0, 0.25))
SURFACE = Entry("k_F", "k_F", texts.SURFACE, *_STRENGTH, (0.6, 1))
SIZE = Entry("k_d", "k_d", texts.SIZE, *_SIZE, (0.4, 1))
KEYWAY = Entry("k_sigma_key", "k_σ", texts.KEYWAY, *_STRENGTH, (1.1, 3.2))
KEYWAY_SHEAR = Entry("k_tau_key", "k_τ", texts.KEYWAY_SHEAR, *_STRENGTH, (1.1, 3.2))
KEYED_MODULUS = Entry("W_key", "W_d", texts.KEYED_MODULUS, *_KEYED, (0.75, 1.25), "cm3")
KEYED_POLAR_MODULUS = Entry("Wk_key", "W_kd", texts.KEYED_POLAR_MODULUS, *_KEYED, (0.8, 1.2), "cm3")
FIT = Entry("k_fit0", "(k_σ/k_d)₀", texts.FIT, *_SIZE, (1.2, 5.5))
FIT_STRENGTH = Entry("xi_B", "ξ′", texts.FIT_STRENGTH, *_STRENGTH, (0.6, 2.8))
FIT_PRESSURE = Entry("xi_p", "ξ″", texts.FIT_PRESSURE, texts.BY_PRESSURE_IDEA, "notches", (0.6, 1.1))
SENSITIVITY = Entry("q", "q", texts.SENSITIVITY, *_STRENGTH, (0.2, 1))
CLAMP = Entry("alpha_clamp", "alpha_A", texts.CLAMP, *_NOTCH, (1.3, 3.5))
HOLE = Entry("alpha_hole", "alpha_D", texts.HOLE, *_NOTCH, (1.4, 3.2))
FILLET = Entry("k_fillet0", "(k_σ)₀", texts.FILLET, *_NOTCH, (1, 3.5))
FILLET_STEP = Entry("xi", "xi", texts.FILLET_STEP, *_NOTCH, (0.01, 1))
