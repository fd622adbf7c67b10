"""Coverage-guided fuzzing of the parser and the checker, outside CI.

pip install atheris && python -m tests.fuzz.answers -max_total_time=300 -timeout=2
"""

import sys

import atheris

with atheris.instrument_imports(include=["lessons.formula", "tutor.checking", "lessons.common.boundaries"]):
    from lessons.catalogue import load
    from tutor.checking.checker import Checker

# Each byte is a piece that the parser knows, so that mutation stays inside the language.
PIECES = [
    *map(chr, range(32, 127)),
    *"−·×²³⁻⁵√∛πφ°′″½₂хАВмН≈≤Σ№\u00a0",
    *[
        "R_B",
        "R_A",
        "M_4",
        "Q_4",
        "x0_4",
        "M_max",
        "[σ]",
        "sin",
        "tg",
        "arctg",
        "sqrt",
        "max",
        "ln",
        "10^",
        "1e308",
    ],
    *[
        " kN",
        " кН·м",
        "/мм2",
        "об/мин",
        " m",
        "см3",
        "град",
        "73",
        "0",
        " 000",
        "1e-320",
        "(((((",
        ")))))",
        "^-1",
    ],
]
STEPS = ["R_B", "M_4", "sum_M_A", "sum_Y", "x0_4", "M_4_ext", "W_req", "section", "boundaries", "strength"]
CHECKER = Checker(load("beam/example-1"))


def try_answer(data):
    if len(data) < 2:
        return
    raw = data[0] > 230
    text = (
        data[1:].decode(errors="replace") if raw else "".join(PIECES[byte % len(PIECES)] for byte in data[1:])
    )
    step_id = STEPS[data[0] % len(STEPS)]
    # Judging costs many times what reading does, so most inputs are only read.
    if CHECKER.preview(step_id, text).error or data[-1] % 4:
        return
    CHECKER.check(step_id, text).message.of("ru")
    CHECKER.check("M_max", "126")
    CHECKER.forget("M_max")
    CHECKER.forget(step_id)


atheris.Setup(sys.argv, try_answer)
atheris.Fuzz()
