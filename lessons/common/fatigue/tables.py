"""Steels and fatigue factors, for look-up. Every figure is marked with its basis."""

from collections.abc import Callable, Sequence

from lessons.common.fatigue import handbook_texts as texts
from lessons.tables import Table
from lessons.text import Phrase, Text, joined
from lessons.units import quantity, unit
from solvers import fatigue_factors as factors
from solvers.steels import MPA, Reading, steels

Rows = Sequence[Sequence[Phrase]]
_MARKS = {"manual": "", "published": "¹", "secondary": "²"}
_STRENGTHS = (400, 500, 600, 700, 750, 800, 900, 1000, 1100, 1200)
_DIAMETERS = (15, 20, 25, 30, 35, 40, 42, 45, 48, 50, 55, 60, 62, 65, 70, 75, 80, 90, 100, 110)


def _cell(reading: Reading, scale: float = 1.0) -> Text:
    ends = [end / scale for end in (reading.value, reading.upto) if end is not None]
    return joined([joined(ends, "…"), _MARKS.get(reading.basis, "*")], "")


def _steel_rows() -> Rows:
    return [
        [s.grade, *(_cell(own, MPA) for own in (s.ultimate, s.yield_stress, s.endurance, s.shear_endurance))]
        for s in steels()
    ]


def _strength_rows() -> Rows:
    columns = (
        factors.surface_factor,
        factors.keyway_factor,
        factors.fit_strength_factor,
        factors.notch_sensitivity,
    )
    return [
        [row, *map(_cell, (*factors.mean_factors(row * MPA), *(column(row * MPA) for column in columns)))]
        for row in _STRENGTHS
    ]


def _size_rows() -> Rows:
    return [
        [d, *map(_cell, (*factors.size_factors(d / 1e3), factors.fit_factor(d / 1e3)))] for d in _DIAMETERS
    ]


def _keyway_rows() -> Rows:
    return [
        [
            d,
            joined((side * 1e3 for side in factors.key_size(d / 1e3)), "×"),
            *(_cell(modulus, 1e-6) for modulus in factors.keyed_moduli(d / 1e3)),
        ]
        for d in _DIAMETERS[1:]
    ]


def _notch_rows() -> Rows:
    fillets: list[list[Phrase]] = [
        ["(k_σ)₀", joined([joined(["r/d =", ratio]), _at(row)], "; "), _cell(reading)]
        for ratio in (0.05, 0.1, 0.15, 0.2, 0.25, 0.3)
        for row, reading in zip(factors.FILLET_ROWS, factors.fillet_factors(ratio), strict=True)
    ]
    holes: Rows = [
        ["α_σ", joined(["d₀/D =", ratio]), _cell(factors.hole_factor(ratio))] for ratio in factors.HOLES
    ]
    steps: Rows = [
        ["ξ", joined(["D/d =", ratio]), _cell(factors.fillet_step_factor(ratio))]
        for ratio in factors.FILLET_STEPS
        if ratio > 1
    ]
    return [
        ["α_σ", texts.SQUARE_SHOULDER, _cell(factors.CLAMP_FACTOR)],
        *holes,
        *fillets,
        *steps,
        ["ξ″", joined(["p =", quantity(20 * MPA, "MPa")]), _cell(factors.FIT_PRESSURE_FACTOR)],
    ]


def _at(ultimate: float) -> Text:
    return joined(["σ_B =", quantity(ultimate, "MPa")])


def _heading(symbol: str, unit_name: str) -> Text:
    return joined([symbol, unit(unit_name)], ", ")


def _factor_table(table_id: str, title: Text, columns: Sequence[Phrase], rows: Callable[[], Rows]) -> Table:
    return Table(table_id, title, texts.FACTORS_CITATION(title=title), texts.FACTORS_BASIS, columns, rows)


TABLES = (
    Table(
        "steels",
        texts.STEELS,
        texts.STEELS_CITATION,
        texts.STEELS_BASIS,
        [texts.GRADE, "σ_B", "σ_T", "σ₋₁", "τ₋₁"],
        _steel_rows,
    ),
    _factor_table(
        "fatigue-strength",
        texts.STRENGTH_TABLE,
        [_heading("σ_B", "MPa"), "ψ_σ", "ψ_τ", "k_F", texts.OF_KEYWAY, "ξ′", "q"],
        _strength_rows,
    ),
    _factor_table(
        "fatigue-size",
        texts.SIZE_TABLE,
        [_heading("d", "mm"), *(joined(["k_d", _at(row)], ", ") for row in factors.SIZE_ROWS), "(k_σ/k_d)₀"],
        _size_rows,
    ),
    _factor_table(
        "keyways",
        texts.KEYWAY_TABLE,
        [_heading("d", "mm"), _heading("b×h", "mm"), _heading("W", "cm3"), _heading("W_k", "cm3")],
        _keyway_rows,
    ),
    _factor_table("notches", texts.NOTCH_TABLE, [texts.FACTOR, texts.CONDITIONS, texts.VALUE], _notch_rows),
)
