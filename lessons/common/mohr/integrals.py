"""The sum of ∫M·M̄ ds over the members: Vereshchagin's rule on straight ones, the integral itself on arcs."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import Unpack

from lessons.common import texts as common
from lessons.common.mohr import mistakes, texts
from lessons.common.mohr.areas import TRIANGLE, Area, split
from lessons.common.mohr.exact import closed_form
from lessons.common.mohr.skills import MOHR_INTEGRAL
from lessons.common.statics.actions import TINY, metres, sign_of, tidy
from lessons.common.structure.gallery import PRODUCT, Gallery
from lessons.common.structure.model import Bar
from lessons.common.structure.states import Moments, unit_of
from lessons.formula.parts import Part, Slip
from lessons.formula.printing import plain
from lessons.formula.symbols import pretty
from lessons.formula.tree import ZERO, At, Expr, Integral, Mul, Neg, Sym, as_expr, total
from lessons.text import Phrase, Text, joined
from lessons.units import unit
from lessons.worksheet.builder import Builder, Details
from lessons.worksheet.step import Alternative
from solvers.planar.function import Function
from solvers.planar.model import cross, offset

MANY_MEMBERS = 12
"""Past this, zero terms are not even optional steps: there would be thousands."""


@dataclass(frozen=True)
class Product:
    """`first` gives the areas, and `second`, which is straight on straight members, the ordinates.

    With `detailed`, each area and ordinate is a step. With `runs`, so is the sum over members in one line.
    """

    id: str
    symbol: str
    first: Moments
    second: Moments
    ratios: Sequence[float]
    """Each member's stiffness over the reference one."""
    detailed: bool = False
    runs: bool = False
    total_id: str | None = None
    """Of the sum's step, where that is not `id`."""

    def unit(self) -> str:
        forces, lengths = (a + b for a, b in zip(self.first.powers, self.second.powers, strict=True))
        return unit_of(forces, lengths + 1)


def add_product(sheet: Builder, gallery: Gallery, product: Product, **details: Unpack[Details]) -> Expr:
    """`<id>_<member>` for each member, then `<id>`: the sum, times the reference stiffness."""
    return _Sum(sheet, gallery, product, details).add()


class _Sum:
    def __init__(self, sheet: Builder, gallery: Gallery, product: Product, details: Details) -> None:
        self.sheet, self.gallery, self.product, self.details = sheet, gallery, product, details
        self.first, self.second = product.first, product.second
        self.bars = product.first.model.bars
        self.live = [bar for bar in self.bars if bar.index in self.first.bent & self.second.bent]
        self.optional = details.get("optional", False)
        self.depends = details.get("depends", ())
        self.total_id = product.total_id or product.id

    def add(self) -> Expr:
        product, details = self.product, self.details
        stepped = [bar for bar in self.live if abs(product.ratios[bar.index] - 1) > TINY]
        alone = len(self.live) == 1 and not stepped
        routes: list[Expr] = []
        for bar in self.bars:
            if bar in self.live:
                routes = self._routes(bar, self.total_id if alone else self._id(bar))
                self._add_member(bar, routes, self.optional or alone)
            elif len(self.bars) <= MANY_MEMBERS:
                self._add_member(bar, [self._integral(bar)], True)
        if product.runs:
            self._add_runs()
        if alone:
            details.update(
                {"marks": (self.live[0].source.id,), "figure": PRODUCT, "idea": self._idea(self.live[0])}
            )
            self.gallery.products[self.total_id] = (self.first, self.second, self.live[0])
            routes.append(Sym(self._id(self.live[0])))
        else:
            whole = total(map(self._term, self.live))
            unweighted = total(Sym(self._id(bar)) for bar in self.live)
            routes = [Part(whole, [Slip(mistakes.RATIO_LOST, unweighted)]) if stepped else whole]
        if stepped:
            name = f"E{self.sheet.notation.inertia}"
            listed = (
                joined([bar.source.name, joined([float(product.ratios[bar.index]), name], "·")], ": ")
                for bar in stepped
            )
            details["note"] = texts.RATIOS(ratios=joined(listed, "; "))
        details["symbol"] = product.symbol
        details["optional"] = self.optional or details.get("optional", not self.live)
        details["times_stiffness"] = True
        details["closed_form"] = self._closed_form(self.live, product.ratios)
        return self.sheet.number(self.total_id, product.unit(), *routes, **details)

    def _closed_form(self, bars: Sequence[Bar], ratios: Sequence[float] = ()) -> Expr | None:
        if not any(bar.path.center for bar in bars):
            return None
        scale = unit(self.product.unit()).scale
        products = ((bar, self.first.function(bar) * self.second.function(bar)) for bar in bars)
        return closed_form(
            (bar, own * (1 / scale / (ratios[bar.index] if ratios else 1))) for bar, own in products
        )

    def _id(self, bar: Bar) -> str:
        return f"{self.product.id}_{bar.number}"

    def _term(self, bar: Bar) -> Part:
        integral, ratio = Sym(self._id(bar)), tidy(self.product.ratios[bar.index])
        value = integral / ratio
        slips = [Slip(mistakes.SEGMENT_LEFT_OUT, ZERO), Slip(mistakes.PRODUCT_SIGN, -value)]
        if ratio != 1:
            slips += [Slip(mistakes.RATIO_LOST, integral), Slip(mistakes.RATIO_LOST, integral * ratio)]
        return Part(value, slips, bar.source)

    def _idea(self, bar: Bar) -> Text:
        return texts.STRAIGHT_IDEA if bar.path.center is None else texts.ARC_IDEA

    def _add_member(self, bar: Bar, routes: Sequence[Expr], optional: bool) -> None:
        ratio = self.product.ratios[bar.index]
        divided = (Alternative(route / ratio, texts.RATIO_TAKEN) for route in routes if abs(ratio - 1) > TINY)
        self.sheet.number(
            self._id(bar),
            self.product.unit(),
            *routes,
            skill=MOHR_INTEGRAL,
            prompt=texts.MEMBER_INTEGRAL(
                member=bar.heading, first=self.first.symbol, second=self.second.symbol
            ),
            idea=self._idea(bar),
            symbol=f"{self.product.symbol}({bar.label})",
            alternatives=tuple(divided),
            closed_form=self._closed_form([bar]),
            times_stiffness=True,
            marks=(bar.source.id,),
            figure=PRODUCT,
            depends=self.depends,
            leads_to=self.total_id,
            optional=optional,
        )
        self.gallery.products[self._id(bar)] = (self.first, self.second, bar)

    def _add_runs(self) -> None:
        for run in _straight_runs(self.live):
            self.sheet.number(
                f"{self._id(run[0])}_{run[-1].number}",
                self.product.unit(),
                total(map(self._term, run)),
                skill=MOHR_INTEGRAL,
                prompt=texts.RUN_INTEGRAL(
                    first=run[0].number, last=run[-1].number, sum=pretty(self.product.symbol)
                ),
                idea=texts.SUM_IDEA,
                symbol=f"{self.product.symbol}({run[0].number}…{run[-1].number})",
                marks=tuple(bar.source.id for bar in run),
                depends=self.depends,
                times_stiffness=True,
                optional=True,
            )

    def _integral(self, bar: Bar, body: Expr | None = None) -> Expr:
        variable, span = Sym(bar.span.variable), bar.span
        body = body or At(self.first.step(bar), variable) * At(self.second.step(bar), variable)
        if bar.path.center is None:
            return Integral(body, span.variable, bar.at(0), bar.at(bar.path.extent))
        radius = Part(metres(bar.path.metric), [Slip(mistakes.RADIUS_MISSING, as_expr(1))], bar.source)
        return Integral(Mul(body, radius), span.variable, ZERO, bar.at(bar.path.extent), 12)

    def _routes(self, bar: Bar, leads_to: str) -> list[Expr]:
        if bar.path.center is not None:
            first, second = (self.sheet.sheet.by_id[m.step(bar)].routes for m in (self.first, self.second))
            alike = next(route for route in second if route.origin == first[0].origin)
            return [
                self._integral(bar, Mul(plain(first[0].formula), plain(alike.formula))),
                self._integral(bar),
            ]
        areas = split(self.sheet, self.first, bar)
        letters = "abcd" if len(areas) > 1 else [""]
        terms = [
            self._by_steps(bar, area, letter, leads_to) if self.product.detailed else self._inline(bar, area)
            for area, letter in zip(areas, letters, strict=False)
        ]
        if len(terms) > 1:
            terms = [
                Part(
                    own, [Slip(mistakes.FIGURE_LEFT_OUT, ZERO), Slip(mistakes.PRODUCT_SIGN, -own)], bar.source
                )
                for own in terms
            ]
        return [Part(total(terms), lambda: self._slips(bar, areas), bar.source), self._integral(bar)]

    def _slips(self, bar: Bar, areas: Sequence[Area]) -> Iterator[Slip]:
        length = bar.path.length
        if sum(area.shape is TRIANGLE for area in areas) > 1:
            shares = (1 - area.share() if area.shape is TRIANGLE else area.share() for area in areas)
            pairs = zip(areas, shares, strict=True)
            swapped = (area.size(area.height) * self.second.at(bar, share * length) for area, share in pairs)
            yield Slip(mistakes.THIRDS_SWAPPED, total(swapped))
        straight = self.second.function(bar)
        size = straight.integral(length)
        if abs(size) > self.second.noise * length:
            centroid = (straight * Function.polynomial(0, 1)).integral(length) / size
            area = self.second.at(bar, length / 2) * metres(length)
            yield Slip(mistakes.CURVED_ORDINATE, area * self.first.at(bar, centroid))

    def _area(self, bar: Bar, area: Area, height: Expr) -> Part:
        def slips() -> Iterator[Slip]:
            return (Slip(mistakes.WRONG_AREA, area.size(height, fill)) for fill in area.shape.wrong_fills)

        return Part(area.size(height), slips, bar.source)

    def _ordinate(self, bar: Bar, area: Area, magnitude: bool) -> Part:
        def under(share: float) -> Expr:
            value = self.second.at(bar, share * bar.path.length)
            return abs(value) if magnitude else value

        def slips() -> Iterator[Slip]:
            return (Slip(mistake, under(share)) for mistake, share in area.wrong_shares)

        return Part(under(area.share()), slips, bar.source)

    def _inline(self, bar: Bar, area: Area) -> Expr:
        return self._area(bar, area, area.height) * self._ordinate(bar, area, False)

    def _by_steps(self, bar: Bar, area: Area, letter: str, leads_to: str) -> Expr:
        """Both are magnitudes, so that they do not depend on which fibres the student calls positive."""
        first, second, place = self.first, self.second, f"{bar.number}{letter}"
        area_id, ordinate_id = f"omega{first.key}_{place}", f"y{first.key}{second.key}_{place}"
        symbols = {
            area_id: "_".join(filter(None, ("omega", first.key, bar.label + letter))),
            ordinate_id: f"y_{first.key}{second.key}_{bar.label}{letter}",
        }
        signs = [sign_of(self.sheet.value(area.height))]
        signs.append(sign_of(second.function(bar)(area.share() * bar.path.length)))
        height = abs(area.height.inner if isinstance(area.height, Neg) else area.height)
        words: dict[str, Phrase] = {
            "member": bar.heading,
            "figure": area.name(bar),
            "first": first.symbol,
            "second": second.symbol,
        }
        small = (
            (area_id, self._area(bar, area, height), texts.AREA, (first.powers[0], first.powers[1] + 1)),
            (ordinate_id, self._ordinate(bar, area, True), texts.ORDINATE, second.powers),
        )
        for (step_id, formula, prompt, powers), sign in zip(small, signs, strict=True):
            if step_id in self.sheet.sheet.by_id:
                continue
            signed = (Alternative(-formula.inner, common.MAGNITUDE_TAKEN),)
            self.sheet.number(
                step_id,
                unit_of(*powers),
                formula,
                skill=MOHR_INTEGRAL,
                prompt=prompt(**words),
                idea=area.shape.idea,
                symbol=symbols[step_id],
                alternatives=signed if sign < 0 or bar.sign_group else (),
                marks=(bar.source.id,),
                figure=PRODUCT,
                depends=self.depends if step_id == ordinate_id or first.key else (),
                leads_to=leads_to,
                optional=self.optional,
                note=self._split_note(bar),
            )
            self.gallery.products[step_id] = (first, second, bar)
        return signs[0] * signs[1] * Sym(area_id) * Sym(ordinate_id)

    def _split_note(self, bar: Bar) -> Text | None:
        names = [texts.BRIEFLY[area.shape.name] for area in split(self.sheet, self.first, bar)]
        return texts.SPLIT(figures=joined(names, " + ")) if len(names) > 1 else None


def _straight_runs(bars: Sequence[Bar]) -> Iterator[list[Bar]]:
    """Two or more members that follow each other in the list and lie in one line, unless that is all."""
    lines, line = [], 0
    for before, bar in zip([None, *bars], bars, strict=False):
        in_line = (
            before is not None
            and before.path.center is bar.path.center is None
            and before.number + 1 == bar.number
            and all(
                abs(cross(before.path.tangent(), offset(end, before.path.start))) < TINY
                for end in (bar.path.start, bar.path.end)
            )
        )
        line += not in_line
        lines.append((line, bar))
    for _, group in groupby(lines, key=lambda entry: entry[0]):
        run = [bar for _, bar in group]
        if 1 < len(run) < len(bars):
            yield run
