import math

import pytest

from lessons.formula.names import Names
from lessons.formula.parser import Unreadable, parse
from lessons.formula.printing import Printer

SYMBOLS = {
    "q": 3.0,
    "l": 4.0,
    "x": 1.5,
    "phi": 0.5,
    "E": 2.0,
    "I": 5.0,
    "N": 7.0,
    "Q": 11.0,
    "S": 13.0,
    "F": 6.0,
}


class Scope(dict):
    pi = math.pi


def value(text):
    return parse(text, SYMBOLS).evaluate(Scope(SYMBOLS))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        *[
            (text, 2.5)
            for text in ("2,5", "2.5", "2,5.", "+2,5", "5/2", "5:2", "5÷2", "25e-1", "2,5;", "½·5")
        ],
        *[
            (text, 2500)
            for text in ("2 500", "2\u00a0500", "2\u202f500,0", "2,500.0", "2,5 кН", "2.5kN", "2,5 кH")
        ],
        *[
            (text, 2e5)
            for text in ("2e5", "2Е5", "2·10^5", "2×10⁵", "2*10**5", "2∙10^(5)", "2x10^5", "2х10⁵")
        ],
        *[(f"{dash}12,5", -12.5) for dash in "-−–—‒"],
        (".5", 0.5),
        ("-2^2", -4),
        ("2^3^2", 512),
        ("2^-1", 0.5),
        ("2*-3", -6),
        ("831·10⁻⁶", 831e-6),
        ("40°30'", math.radians(40.5)),
        ("40° 30′ 36″", math.radians(40.51)),
        ("40 град 30 мин", math.radians(40.5)),
        *[
            (text, 3)
            for text in ("√9", "sqrt(9)", "sqrt 9", "∛27", "корень(9)", "|−3|", "max(1; 3)", "[1+2]")
        ],
        *[
            (text, 0.5)
            for text in ("sin 30°", "sin30", "sin(30)", "cos(90 - 30)", "sin(π/6)", "sin²45°", "tg45/2")
        ],
        ("Fsin30°", 3),
        ("160 + 40π", 160 + 40 * math.pi),
        ("30x-5x^2", 33.75),
        ("30х − 5х²", 33.75),
        ("q(l-x)", 7.5),
        ("(l-x)(l+x)", 13.75),
        ("ql^2/8", 6),
        ("ql²/2EI", 2.4),
        ("1/2 q l", 6),
        ("40sin φ", 40 * math.sin(0.5)),
        ("sin 2φ", math.sin(1)),
        ("sinφcosφ", math.sin(0.5) * math.cos(0.5)),
        ("E*I + N*Q - S", 74),
        ("2 m + 30 cm", 2.3),
        ("73/20 m", 3.65),
        ("2·10^5 МПа", 2e11),
    ],
)
def test_what_students_type_is_read(text, expected):
    assert value(text) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("spellings", "si"),
    [
        ("kNm|kN*m|кН·м|кНм|kN m|кн*м|KNm|kN-m|кH·м|кН.м|(кН·м)", 1e3),
        ("Н/мм2|N/mm^2|МПа|MPa|Mpa|мпа|Н/мм²|MПа", 1e6),
        ("см3|cm^3|см³|cм3", 1e-6),
        ("мкм|um|µm", 1e-6),
        ("об/мин|rpm|мин^-1|1/мин|мин⁻¹", math.pi / 30),
        ("рад/с|rad/s|1/с|с⁻¹|s^-1", 1),
        ("град/м|°/м|deg/m", math.pi / 180),
        ("кВт|kW|квт", 1e3),
        ("кг/м3|kg/m³", 1),
        ("мН|mN", 1e-3),
        ("МН|MN", 1e6),
    ],
)
def test_a_unit_is_read_in_any_usual_spelling(spellings, si):
    for spelling in spellings.split("|"):
        assert value(f"5 {spelling}") == pytest.approx(5 * si), spelling


@pytest.mark.parametrize(
    ("text", "cause", "column"),
    [
        ("", "empty", 1),
        ("73 +", "syntax", 5),
        ("7,3,1", "syntax", 4),
        ("2*(3+4", "syntax", 3),
        ("2 3", "syntax", 3),
        ("2 + foo", "unknown_symbol", 5),
        ("__import__('os')", "syntax", 1),
        ("1e999", "overflow", 1),
        ("40°75'", "syntax", 4),
        ("(" * 31 + "1" + ")" * 31, "too_deep", 32),
        ("1+" * 250 + "1", "too_long", 501),
    ],
)
def test_a_failure_has_its_cause_and_column(text, cause, column):
    with pytest.raises(Unreadable) as caught:
        parse(text, SYMBOLS)
    assert (caught.value.cause, caught.value.column) == (cause, column)


def test_thirty_levels_of_nesting_are_read():
    assert value("(" * 30 + "1" + ")" * 30) == 1


@pytest.mark.parametrize(
    "text", ["-(q - l)/(2*x)", "q/(l/x)", "q - (l - x)", "(-q)^2", "sin(phi)^2*q", "q/l*x", "2^(l/x)"]
)
@pytest.mark.parametrize("typed", [True, False])
def test_a_printed_formula_reads_back_the_same(text, typed):
    assert value(Printer(typed=typed)(parse(text, SYMBOLS))) == pytest.approx(value(text))


def test_case_is_ignored_only_where_it_is_unambiguous_and_never_among_givens():
    names = Names(["a", "A", "F"])
    for step in ("R_B", "delta_11", "Delta_11", "sigma_max"):
        names.add(step, any_case=True)
    typed = ("Rв", "rb", "R_{B}", "σмакс", "δ₁₁", "Δ11", "DELTA_11", "А", "а", "f")
    found = ("R_B", "R_B", "R_B", "sigma_max", "delta_11", "Delta_11", None, "A", "a", None)
    assert tuple(map(names.find, typed)) == found
