import pytest
import typst

from lessons.formula.tree import Call, Integral, Num, Sym, amount, total
from tests.tutor.report.reading import text_of
from tutor.report import markup
from tutor.report.document import TEMPLATE
from tutor.report.formulas import Typesetter
from tutor.report.steps import equation

A, B, C = Sym("a"), Sym("b"), Sym("c")
LONG = total(Sym(f"F_{number}") * (number + 0.125) for number in range(1, 13))


def printed(body):
    source = f"{TEMPLATE.read_text(encoding='utf-8')}\n#show: note\n#set page(numbering: none)\n{body}"
    return text_of(typst.compile(source.encode(), ignore_system_fonts=True))


def formula(tree, lang="en"):
    return printed(equation(None, Typesetter(lang, str, 4).pieces(tree, "")))


@pytest.mark.parametrize(
    ("tree", "text"),
    [
        (A - (B + C), "a−(b+c)"),
        ((A + B) * C, "(a+b)⋅c"),
        (A * Num(-2), "a⋅(−2)"),
        (Num(-2) ** 2, "(−2)2"),
        (amount(0.05, "mm") ** 3, "(50mm)3"),
        (Num(2e11) ** 2, "(2⋅1011)2"),
        (Call("sin", (A + B,)), "sin(a+b)"),
    ],
)
def test_brackets_stand_where_the_meaning_needs_them(tree, text):
    assert formula(tree) == text


def test_russian_has_its_own_comma_units_and_functions():
    assert formula(Call("tan", (A,)) * amount(2500, "kN"), "ru") == "tga⋅2,5кН"


@pytest.mark.parametrize(
    ("tree", "start", "end"),
    [
        (LONG / (A + B), "(F1", "12.12)/(a+b)"),
        (Call("sqrt", (LONG,)), "(F1", "12.12)1/2"),
        (A - LONG * B, "a−", "12.12)⋅b"),
        (abs(LONG), "|F1", "12.12|"),
        (LONG**2, "(F1", "12.12)2"),
        (Integral(LONG, "x", Num(0), A), "", "12.12)dx"),
        (Call("max", (LONG, A)), "max(F1", "a)"),
    ],
)
def test_what_is_too_long_for_a_line_is_written_in_a_row_with_its_brackets(tree, start, end):
    text = formula(tree)
    assert text.startswith(start) and text.endswith(end)
    assert "++" in text and text.count("(") == text.count(")")


@pytest.mark.parametrize(
    "raw", ["[sigma]", "M_1″", "x0_4", "ΣM_A", "h/b", "sigma_-1", "Мк_2", '#a"$\\', "_", "M̄_1"]
)
def test_any_symbol_can_be_set(raw):
    assert printed(f"$q {markup.symbol(raw)} q$").count("q") == 2


def test_only_a_symbol_takes_a_subscript_in_a_sentence():
    assert [run for run in markup.runs("R_A, σ₁, my_file, m²") if run[0] in ("sub", "super")] == [
        ("sub", "A"),
        ("sub", "1"),
        ("super", "2"),
    ]
