from tutor.app.voice import Voice


def wrapped(text, width):
    return [line.plain for line in Voice("en", "blocks").wrap(width, text)]


def test_a_unit_is_not_left_alone_on_a_line():
    assert wrapped("Find the bending moment. [kN·m]", 26) == ["Find the bending", "moment. [kN·m]"]


def test_no_line_starts_with_a_dash():
    assert wrapped("растяжение — плюс, сжатие — минус", 25) == ["растяжение — плюс,", "сжатие — минус"]


def test_ascii_spells_the_arrow_keys_and_a_bar_over_a_letter():
    assert Voice("en", "ascii").say("↑ ↓ M̄₁") == "Up/Down Mbar1"
