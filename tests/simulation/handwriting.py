"""The many ways in which a simulated student writes one answer."""

from lessons.formula.printing import Printer
from lessons.formula.tree import At, Num, Sym, replaced
from lessons.units import unit
from lessons.worksheet import forms

OTHER_UNITS = {
    "kN": ("N",),
    "N": ("kN",),
    "kN*m": ("N*m", "N*mm", "kN*cm"),
    "N*m": ("kN*m",),
    "m": ("mm", "cm"),
    "mm": ("m", "cm"),
    "cm": ("mm",),
    "MPa": ("Pa", "N/mm2"),
    "cm2": ("mm2",),
    "cm3": ("mm3", "m3"),
    "cm4": ("mm4",),
    "kW": ("W",),
    "rad": ("deg",),
    "mrad": ("rad", "deg"),
}
RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
CYRILLIC = str.maketrans("ABCMHx", "АВСМНх")


def three_digits(value):
    return float(f"{value:.2e}")


def digits(value, random):
    """A value that is already rounded, with a point or a comma, plainly or with a power of ten."""
    mantissa, power = f"{value:.2e}".split("e")
    if value and (abs(int(power)) > 4 or random.random() < 0.15):
        forms_ = (
            f"e{int(power)}",
            f"*10^{int(power)}",
            f"·10^({int(power)})",
            "×10" + str(int(power)).translate(RAISED),
        )
        text = mantissa + random.choice(forms_)
    else:
        text = f"{value:,.{max(0, 2 - int(power))}f}".replace(",", random.choice(("", " ")))
    return local(text, random)


def local(text, random):
    return text.replace(".", random.choice(".,")).replace("-", random.choice("-−–"))


def unit_text(own, random):
    spelling = random.choice((own.name, own.en, own.ru))
    return random.choice(
        (spelling, spelling.replace("·", "*"), spelling.replace("·", ""), spelling.replace("·", " "))
    )


def number(value, own, random):
    """The text, and the SI value that it stands for."""
    written_in = unit(random.choice((own.name, own.name, *OTHER_UNITS.get(own.name, ()))))
    rounded = three_digits(value / written_in.scale)
    text = digits(rounded, random)
    if written_in != own or random.random() < 0.6:
        text += random.choice((" ", " ", "") if not written_in.name.startswith("1") else (" ",)) + unit_text(
            written_in, random
        )
    return random.choice((text, text, f"{text}.", f"2·3 + 1 = {text}")), rounded * written_in.scale


def step_name(step, random):
    return random.choice((step.id, step.id, step.id.replace("_", ""), step.id.translate(CYRILLIC)))


def _rounded(node):
    if isinstance(node, Num):
        return Num(three_digits(node.value / node.unit.scale) * node.unit.scale, node.unit)
    return node.mapped(_rounded)


def _at_this_section(node):
    """M₁(x) as plain M₁: the student may have measured that x from another end."""
    if isinstance(node, At) and isinstance(node.inner, Sym):
        return Sym(node.name)
    return node.mapped(_at_this_section)


def formula(step, values, route, random):
    """An expression or an equation: in symbols, with numbers put in, or multiplied out."""
    style = random.choice((forms.formula, forms.substitution, forms.collected))
    if (
        style is forms.collected
        and step.type == "equation"
        and set(step.unknowns) <= values.sheet.ancestors(step.id)
    ):
        style = forms.substitution
    tree = style(step, values, route)
    tree = _at_this_section(tree) if style is forms.formula else _rounded(tree)
    if step.type == "equation" and random.random() < 0.5:
        tree = -tree
    if step.span and step.span.variable == "x":
        tree = replaced(tree, "x", Sym(random.choice(("x", "z", "х", f"x{step.span.segment}"))))
    symbol = random.choice((str, lambda name: name if name in "xzх" else values.sheet.symbol(name)))
    text = local(Printer("en", symbol, 6, typed=random.random() < 0.5)(tree), random)
    return f"{text} = 0" if step.type == "equation" else text
