import pytest

from tutor.drawing.glyphs import restyle


@pytest.mark.parametrize(
    ("text", "plain"),
    [
        ("σ₁ ≤ [σ] = 160 МПа", "sigma1 <= [sigma] = 160 МПа"),
        ("M₄ = 73·x − 10·x²", "M4 = 73*x - 10*x^2"),
        ("2·10⁻³ м, 30°", "2*10^-3 м, 30deg"),
        ("ΣM → Δl, «ёж» й", 'SumM -> Deltal, "ёж" й'),
        ("┌─┐\n└→┘", "+-+\n+>+"),
    ],
)
def test_symbols_are_spelled_in_ascii_and_cyrillic_is_left_alone(text, plain):
    assert restyle(text, "ascii") == plain
    assert restyle(text, "blocks") == restyle(text, "braille") == text


def test_columns_stay_in_line_where_a_gap_can_give_way():
    first, second = restyle("σ        │ a\nF        │ b", "ascii").split("\n")
    assert first.startswith("sigma ") and first.index("|") == second.index("|")
