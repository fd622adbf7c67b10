"""How a symbol written as `base_subscript` is shown: `sigma_1` as σ₁, `R_A` as it stands."""

import re
from functools import lru_cache

GREEK = {
    **{"alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "epsilon": "ε", "eta": "η", "theta": "θ"},
    **{"lambda": "λ", "mu": "μ", "nu": "ν", "xi": "ξ", "rho": "ρ", "sigma": "σ", "tau": "τ", "phi": "φ"},
    **{"psi": "ψ", "omega": "ω", "Delta": "Δ", "Sigma": "Σ", "Omega": "Ω"},
}
_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")


def with_greek(symbol: str) -> str:
    return re.sub(r"[A-Za-z]+", lambda word: GREEK.get(word[0], word[0]), symbol)


@lru_cache(maxsize=4096)
def pretty(symbol: str) -> str:
    return re.sub(
        r"_(\d+)(?![A-Za-z\d])", lambda digits: digits[1].translate(_SUBSCRIPTS), with_greek(symbol)
    )
