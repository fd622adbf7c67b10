"""The steps that find a section's area, moduli, torsion coefficients and moments of inertia."""

from dataclasses import dataclass

from lessons.common import round_sections
from lessons.common.sizing.steps import SIDES_SWAPPED
from lessons.formula.parts import Part, Slip
from lessons.formula.tree import Expr, Num, Sym
from lessons.text import Text
from lessons.topics.spatial_bar import mistakes
from lessons.topics.spatial_bar import section_texts as texts
from lessons.topics.spatial_bar.internal import axes_note
from lessons.topics.spatial_bar.layout import Leg
from lessons.topics.spatial_bar.profile import Profile
from lessons.worksheet.builder import Builder
from solvers import sections
from solvers.rectangle_torsion import coefficients, torsion_inertia, torsion_modulus
from solvers.spatial import Component


def given_ratio(sheet: Builder, leg: Leg) -> Expr | None:
    """h/b of a rectangle or d/D of a ring."""
    if leg.data.section == "rectangle":
        return sheet.given(leg.step("k"), leg.data.h_over_b, "", meaning=texts.RATIO_K(segment=leg.name))
    if leg.data.section == "ring":
        return sheet.given(leg.step("c"), leg.data.bore_ratio, "", meaning=texts.RATIO_C(segment=leg.name))
    return None


@dataclass(frozen=True)
class Section:
    """A section of one size. Each property becomes a step when it is first needed.

    `trial` is the suffix of those steps' ids.
    """

    sheet: Builder
    profile: Profile
    size: Expr
    ratio: Expr | None
    trial: str = ""

    @property
    def leg(self) -> Leg:
        return self.profile.leg

    def step(self, stem: str, *suffixes: str) -> str:
        return self.leg.step(stem, *suffixes, self.trial)

    def _ask(
        self,
        stem: str,
        unit_name: str,
        formula: Expr,
        wording: tuple[Text, Text],
        *letters: str,
        asked: bool = True,
    ) -> Expr:
        """`letters` are what courses write for `stem`; the first is shown."""
        sheet, leg = self.sheet, self.leg
        if self.step(stem) in sheet.sheet.by_id:
            return Sym(self.step(stem))
        turned = leg.data.section == "rectangle"
        shown, *others = letters or (stem,)
        return sheet.number(
            self.step(stem),
            unit_name,
            formula,
            skill=texts.PROPERTIES_SKILL,
            prompt=wording[0](segment=leg.name, symbol=shown),
            idea=wording[1],
            symbol=self.step(shown),
            aliases=tuple(self.step(letter) for letter in others if letter not in (stem, shown)),
            marks=(leg.id,),
            figure=None if leg.round else f"section-{leg.number}",
            depends=(leg.step("long_side"),) if turned else (),
            note=axes_note(leg) if turned and stem[-1] in "xy" else None,
            optional=not asked,
        )

    def height(self) -> Expr:
        if self.ratio is None:
            return self.size
        return self._ask("h", "mm", self.ratio * self.size, texts.HEIGHT)

    def area(self, *, asked: bool) -> Expr:
        size = self.size
        if self.leg.round:
            formula: Expr = round_sections.area(size, self.ratio)
        else:
            formula = size**2 if self.ratio is None else size * self.height()
        return self._ask("A", "cm2", formula, texts.AREA, self.sheet.notation.area, "S", asked=asked)

    def _sides(self, moment: Component) -> tuple[Expr, Expr]:
        """The side across the plane of a bending moment, and the one in it."""
        stiff = (moment == "My") == (self.profile.long_side == "x")
        return (self.size, self.height()) if stiff else (self.height(), self.size)

    def modulus(self, moment: Component, *, asked: bool = True) -> Expr:
        size, ratio = self.size, self.ratio
        if self.leg.round:
            formula = round_sections.modulus(size, ratio)
            return self._ask("W", "cm3", formula, texts.ROUND_MODULUS, "W", "Wx", "Wy", asked=asked)
        if ratio is None:
            return self._ask("W", "cm3", size**3 / 6, texts.SQUARE_MODULUS, "W", "Wx", "Wy", asked=asked)
        across, within = self._sides(moment)
        swapped = Slip(SIDES_SWAPPED, sections.rectangle_modulus(within, across))
        formula = Part(sections.rectangle_modulus(across, within), [swapped])
        return self._ask(f"W{moment[1]}", "cm3", formula, texts.RECTANGLE_MODULUS, asked=asked)

    def coefficient(self, name: str, *, asked: bool = True) -> Expr:
        step_id, known = self.leg.step(name), coefficients(self.profile.tall)._asdict()
        if step_id in self.sheet.sheet.by_id:
            return Sym(step_id)
        slips = [
            Slip(mistakes.WRONG_COEFFICIENT, Num(value)) for other, value in known.items() if other != name
        ]
        return self.sheet.number(
            step_id,
            "",
            Part(Num(known[name]), slips),
            skill=texts.PROPERTIES_SKILL,
            prompt=texts.COEFFICIENTS[name](segment=self.leg.name, ratio=self.profile.tall),
            idea=texts.COEFFICIENT_IDEA,
            marks=(self.leg.id,),
            aliases=(self.leg.step("gamma"),) if name == "eta" else (),
            tables=("rectangle-torsion",),
            optional=not asked,
        )

    def torsion_modulus(self) -> Expr:
        alpha, width, height = self.coefficient("alpha"), self.size, self.height()
        swapped = Slip(mistakes.LONG_SIDE_RAISED, torsion_modulus(alpha, height, width))
        formula = Part(torsion_modulus(alpha, width, height), [swapped])
        return self._ask("Wk", "cm3", formula, texts.TORSION_MODULUS, "Wk", "Wк", "Wt")

    def inertia(self, moment: Component, *, asked: bool) -> Expr:
        """The moment of inertia that resists `moment`."""
        size, ratio, letter = self.size, self.ratio, self.sheet.notation.inertia

        def ask(axis: str, formula: Expr, wording: tuple[Text, Text], *also: str) -> Expr:
            letters = [first + second for second in (*also, axis) for first in (letter, "I", "J")]
            return self._ask(f"I{axis}", "cm4", formula, wording, *dict.fromkeys(letters), asked=asked)

        if self.leg.round:
            if moment == "Mk":
                return ask("k", round_sections.polar_inertia(size, ratio), texts.POLAR_INERTIA, "p")
            return ask("", round_sections.inertia(size, ratio), texts.ROUND_INERTIA, "", "x", "y")
        height = self.height()
        if moment == "Mk":
            beta = self.coefficient("beta", asked=asked)
            as_round = sections.rectangle_inertia(size, height) + sections.rectangle_inertia(height, size)
            slips = [
                Slip(mistakes.LONG_SIDE_RAISED, torsion_inertia(beta, height, size)),
                Slip(mistakes.POLAR_FOR_RECTANGLE, as_round),
            ]
            return ask("k", Part(torsion_inertia(beta, size, height), slips), texts.TORSION_INERTIA, "k", "к")
        if ratio is None:
            return ask("", size**4 / 12, texts.SQUARE_INERTIA, "", "x", "y")
        across, within = self._sides(moment)
        swapped = Slip(SIDES_SWAPPED, sections.rectangle_inertia(within, across))
        return ask(
            moment[1], Part(sections.rectangle_inertia(across, within), [swapped]), texts.RECTANGLE_INERTIA
        )
