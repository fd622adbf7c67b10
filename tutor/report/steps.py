"""One step on the page: a sentence, then formula = substitution = result."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from lessons.formula.printing import plain
from lessons.formula.tree import At, Expr, Num, Sym
from lessons.text import Joined, Lang, Phrase, Text, say
from lessons.units import Quantity, unit
from lessons.worksheet import forms
from lessons.worksheet.step import Step
from lessons.worksheet.values import Values
from tutor.report import markup, texts
from tutor.report.formulas import Piece, Typesetter

_TYPING = re.compile(
    rf"(?:^|(\?)|\s*[,:;.(])\s*(?:{'|'.join(map(re.escape, texts.TYPING_WORDS))}).*", re.IGNORECASE
)


@dataclass(frozen=True)
class Chain:
    pieces: Sequence[Piece]
    is_numbered: bool
    """True of a formula in symbols; a value read off an earlier one has no number."""


def statement(question: str) -> str:
    """A step's question as a note would put it."""

    def as_we(word: re.Match[str]) -> str:
        form = texts.WE_FORMS.get(word[0].lower(), word[0])
        return form.capitalize() if word[0].istitle() else form

    said = _TYPING.sub(lambda cut: cut[1] or ("." if cut.start() else ""), question)
    return re.sub(r"\w+", as_we, said)


def with_digits(phrase: Phrase, digits: int) -> Phrase:
    """A sentence with its quantities shown to the note's number of digits, like the results that it repeats."""
    match phrase:
        case Quantity() if phrase.digits == Quantity(0.0, phrase.unit).digits:
            return replace(phrase, digits=digits)
        case Joined():
            return replace(phrase, parts=tuple(with_digits(part, digits) for part in phrase.parts))
        case Text():
            return replace(
                phrase, arguments=tuple((key, with_digits(part, digits)) for key, part in phrase.arguments)
            )
    return phrase


def origin_remark(step: Step, values: Values, lang: Lang, digits: int) -> str:
    """Where the variable of an expression, or a position, is measured from, and the expression's range."""
    route = values.route_of(step) if step.routes else None
    span = values.sheet.span_of(step)
    if route is None or span is None or not (step.measured_like or span.variable in route.names):
        return ""
    origin, variable = span.origin_of(route), values.sheet.symbol(span.variable)
    remark = texts.ORIGIN(variable=variable, origin=origin.name).of(lang)
    if step.measured_like:
        return remark
    ends = sorted(round(origin.local(end), 12) for end in (span.start, span.end))
    shown_in = unit("deg") if span.unit.name == "rad" else span.unit
    low, high = (Quantity(end, shown_in, digits).of(lang) if end else "0" for end in ends)
    return f"{remark}, " + f"{low} ≤ {variable} ≤ {high}".replace(" ", "\u00a0")


def chain(step: Step, values: Values, setter: Typesetter) -> Chain:
    """For any step but a choice in words. A link that repeats the one before it is left out."""
    name = setter.symbol(step.id).code
    if step.choice is not None:
        return Chain([Piece("", name), Piece("=", setter.quantity(values[step.id], step.unit).code)], False)
    formula = forms.formula(step, values)
    links = [formula, forms.substitution(step, values)]
    units = ""
    if step.type == "number":
        links += filter(None, [forms.closed_form(step, values)])
        links.append(Num(forms.number(step, values), step.unit))
    elif step.span is not None or links[-1].names():
        links.append(forms.collected(step, values))
    if step.span is not None and not _is_zero(links[-1]):
        units = setter.unit(step.unit)
    pieces = [Piece("", name)]
    for link in _distinct(links, setter):
        pieces += setter.pieces(link)
    if step.type == "equation":
        pieces.append(Piece("=", "0"))
    if units:
        bracketed = f"space \\({units}\\)" if links[-1].names() else f"thin {units}"
        pieces[-1] = Piece(pieces[-1].sign, f"{pieces[-1].code} {bracketed}")
    return Chain(pieces, bool(formula.names()) and not isinstance(formula, At | Sym))


def chosen_word(step: Step, lang: Lang) -> str | None:
    if step.choice is None or not step.in_words:
        return None
    lead = texts.TAKEN if step.choice.free else texts.ANSWER
    return lead.of(lang) + say(step.choice.shown or step.choice.pick, lang).rstrip(".") + "."


def _is_zero(link: Expr) -> bool:
    return isinstance(link, Num) and link.value == 0


def _distinct(links: Sequence[Expr], setter: Typesetter) -> list[Expr]:
    """Of two links that read the same, or differ only by a unit or the order of terms, the later stays."""
    codes = [setter.whole(plain(link)).code for link in links]
    later = [*codes[1:], ""]
    return [
        link
        for link, code, following in zip(links, codes, later, strict=True)
        if sorted(following) != sorted(code) and not following.startswith((f"{code} thin ", f"{code} degree"))
    ]


def equation(number: int | None, pieces: Sequence[Piece]) -> str:
    return f"#formula({number or 'none'}, {markup.array(piece.typst() for piece in pieces)})"
