"""How a symbol written as `base_subscript` is shown: `sigma_1` as σ₁, `R_A` as it stands."""

import re
from functools import lru_cache

from lessons.text import Lang

GREEK = {
    **{"alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "epsilon": "ε", "eta": "η", "theta": "θ"},
    **{"lambda": "λ", "mu": "μ", "nu": "ν", "xi": "ξ", "rho": "ρ", "sigma": "σ", "tau": "τ", "phi": "φ"},
    **{"psi": "ψ", "omega": "ω", "Delta": "Δ", "Sigma": "Σ", "Omega": "Ω"},
}
_RUSSIAN_INDICES = {
    **{"req": "тр", "eq": "экв", "ext": "экстр", "crit": "оп", "lim": "пред", "act": "факт", "est": "предв"},
    **{"left": "лев", "right": "пр", "mid": "ср", "net": "нетто", "one": "одн", "st": "ст", "all": "общ"},
    **{"belt": "рем", "gear": "ред", "chain": "цеп", "bearing": "подш", "drum": "бар", "motor": "дв"},
    **{"load": "нагр", "graph": "граф", "rad": "рад"},
}
_INDEX = re.compile(f"(?<=_)(?:{'|'.join(_RUSSIAN_INDICES)})(?![a-z])")
_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")


def in_language(symbol: str, lang: Lang) -> str:
    """With the indices of that language's textbooks: W_req is W_тр."""
    return _INDEX.sub(lambda index: _RUSSIAN_INDICES[index[0]], symbol) if lang == "ru" else symbol


class Symbol(str):
    """A shown symbol. As an argument of a Text, it takes that text's language."""

    def of(self, lang: Lang) -> str:
        return in_language(str(self), lang)


def with_greek(symbol: str) -> str:
    return re.sub(r"[A-Za-z]+", lambda word: GREEK.get(word[0], word[0]), symbol)


@lru_cache(maxsize=4096)
def pretty(symbol: str) -> Symbol:
    return Symbol(
        re.sub(r"_(\d+)(?![A-Za-z\d])", lambda digits: digits[1].translate(_SUBSCRIPTS), with_greek(symbol))
    )
