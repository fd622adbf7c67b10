"""The deformation of each segment, the displacement of each boundary, and those asked for by name."""

import math

from lessons.common.extremes import add_largest
from lessons.common.rods import mistakes, texts
from lessons.common.rods.layout import Segment, Sought
from lessons.common.rods.strength import own_rigidity
from lessons.common.rods.walk import Walk
from lessons.formula.parts import Part, Slip, term
from lessons.formula.tree import ZERO, Expr, Scaled, Sym, amount, total
from lessons.text import Text
from lessons.units import quantity
from solvers import rod


def in_unit(angle: Expr, unit_name: str) -> Expr:
    """Shows the step from radians to degrees, where the answer is in degrees."""
    return Scaled(angle * 180 / angle.pi, math.pi / 180) if unit_name.startswith("deg") else angle


def own_modulus(walk: Walk, segment: Segment) -> Expr:
    own = walk.moduli[segment.portion.number]
    others = {walk.sheet.value(other): other for other in walk.moduli.values() if other is not own}
    return Part(own, [Slip(mistakes.OTHER_MATERIAL, other) for other in others.values()], segment.source)


def _own_length(walk: Walk, segment: Segment) -> Expr:
    from_origin = segment.end if walk.layout.outward > 0 else walk.layout.length - segment.start
    wrong = {round(length, 9) for length in (from_origin, segment.portion.length)} - {
        round(segment.length, 9)
    }
    slips = [Slip(mistakes.WRONG_LENGTH, amount(length, "m")) for length in sorted(wrong)]
    return Part(walk.lengths[segment.number], slips, segment.source)


def _deformation_routes(walk: Walk, segment: Segment) -> list[Expr]:
    body = _own_length(walk, segment), own_modulus(walk, segment), own_rigidity(walk, segment)
    forces = walk.forces[segment.number]
    if not walk.weights:
        routes = [in_unit(rod.deformation(forces[0], *body), walk.kind.deformation.unit)]
        if not walk.kind.twisted:
            routes.append(Sym(walk.kind.stress.of(segment.number)) * body[0] / body[1])
        return routes
    weight = walk.weights[segment.number]
    slips = [
        Slip(mistakes.WEIGHT_WITHOUT_HALF, rod.deformation(weight, *body)),
        Slip(mistakes.OWN_WEIGHT_MISSING, ZERO),
    ]
    by_weight = Part(rod.deformation_by_own_weight(weight, *body), slips, segment.source)
    # A hanging segment is stretched by what is below it; a standing one is pressed by what is above.
    lower, upper = forces[:: -walk.gravity]
    hanging = walk.gravity == walk.layout.outward
    first = (
        rod.deformation(lower, *body) + by_weight if hanging else rod.deformation(upper, *body) - by_weight
    )
    return [first, rod.deformation((lower + upper) / 2, *body)]


def add_deformations(walk: Walk) -> dict[int, Expr]:
    change, words = walk.kind.deformation, walk.kind.words
    found = {
        segment.number: walk.sheet.number(
            change.of(segment.number),
            change.unit,
            *_deformation_routes(walk, segment),
            skill=change.skill,
            prompt=words.deformation.prompt(**walk.where(segment)),
            idea=texts.DEFORMATION_WITH_WEIGHT if walk.weights else words.deformation.idea,
            symbol=f"{change.symbol}_{segment.number}",
            aliases=walk.segment_aliases(change, segment),
            positive=change.positive,
            marks=(segment.source.id,),
            figure=walk.kind.force.id,
        )
        for segment in walk.layout.segments
    }
    if len(walk.layout.clamps) < 2 and walk.spare(change.of("total")):
        letters = (change.symbol, *change.aliases)
        totals = [f"{letter}_{index}" for letter in letters for index in ("total", "общ", "полн")]
        totals += [f"Σ{letter}" for letter in letters]
        walk.sheet.number(
            change.of("total"),
            change.unit,
            total(term(found[segment.number], segment.source) for segment in walk.layout.segments),
            skill=change.skill,
            prompt=words.total,
            idea=texts.TOTAL_IDEA,
            symbol=change.symbol,
            aliases=walk.spare(*totals),
            optional=True,
        )
    return found


class Displacements:
    """Summed from the clamp, or from the left end: so they are positive along `sense`."""

    def __init__(self, walk: Walk, deformations: dict[int, Expr]) -> None:
        self.walk, self.deformations = walk, deformations
        self.sense = walk.layout.outward * walk.kind.sign
        self.order = walk.layout.segments[:: walk.layout.outward]
        self.found: dict[float, Expr] = {self._ends(self.order[0])[0]: ZERO}

    def _ends(self, segment: Segment) -> tuple[float, ...]:
        return (segment.start, segment.end)[:: self.walk.layout.outward]

    def add_all(self) -> Expr:
        """Returns the largest magnitude."""
        walk, moved = self.walk, self.walk.kind.displacement
        self._add_origin()
        for index in range(len(self.order)):
            self._add_boundary(index)
        peaks = [peak for segment in self.order for peak in self._add_peak(segment)]
        for sought in walk.layout.sought:
            if sought.at not in walk.layout.points or self.found[sought.at] is ZERO:
                self._add_sought(sought, [self._between(sought.at)])
        return add_largest(
            walk.sheet,
            moved.of("max") + ("" if walk.spare(moved.of("max")) else "_all"),
            moved.unit,
            [*(value for value in self.found.values() if value is not ZERO), *peaks],
            skill=moved.skill,
            prompt=walk.kind.words.largest_displacement,
            idea=texts.LARGEST_DISPLACEMENT_IDEA,
            symbol=f"{moved.symbol}_max",
            aliases=walk.aliases(moved, "max"),
            figure=moved.id,
            optional=walk.kind.twisted or walk.limits.stiffness is None,
        )

    def _add_origin(self) -> None:
        """The walk does not ask for this zero, but a written solution begins with it."""
        walk, moved, point = self.walk, self.walk.kind.displacement, self._origin()
        if walk.spare(moved.of(point)):
            walk.sheet.number(
                moved.of(point),
                moved.unit,
                ZERO,
                skill=moved.skill,
                prompt=texts.AT_ORIGIN(point=point),
                idea=texts.AT_ORIGIN_IDEA,
                symbol=f"{moved.symbol}_{point}"
                if walk.spare(f"{moved.symbol}_{point}")
                else moved.of(point),
                aliases=walk.aliases(moved, point),
                marks=(point,),
                optional=True,
            )

    def _routes(self, index: int, sign: int) -> list[Expr]:
        segment, layout = self.order[index], self.walk.layout
        terms = [term(sign * self.deformations[own.number], own.source) for own in self.order[: index + 1]]
        if not index:
            routes: list[Expr] = [sign * self.deformations[segment.number]]
        else:
            before = Part(sign * self.found[self._ends(segment)[0]], [Slip(mistakes.NOT_ACCUMULATED, ZERO)])
            plain = [sign * self.deformations[self.order[0].number] + terms[1].inner]
            routes = [before + terms[-1], *([total(terms)] if index > 1 else plain)]
        if len(layout.clamps) == 2 and self.order[index + 1 :]:
            routes.append(total(-sign * self.deformations[own.number] for own in self.order[index + 1 :]))
        return routes

    def _add_boundary(self, index: int) -> None:
        walk, moved = self.walk, self.walk.kind.displacement
        at = self._ends(self.order[index])[1]
        point = walk.layout.points[at]
        step_id, routes = moved.of(point), self._routes(index, 1)
        named = [sought for sought in walk.layout.sought if sought.at == at]
        for sought in named:
            sign = sought.sense * self.sense
            self.found[at] = sign * self._add_sought(sought, self._routes(index, sign))
        walk.displacements[point] = [(sought.name, sought.sense * self.sense) for sought in named]
        if any(sought.name == step_id for sought in named):
            return
        if not walk.spare(step_id):
            step_id += "_point"
        prompt = walk.kind.words.displacement.prompt(point=point, origin=self._origin())
        value = walk.sheet.number(
            step_id,
            moved.unit,
            *routes,
            skill=moved.skill,
            prompt=texts.CLOSING_CHECK(prompt=prompt) if at in walk.layout.clamps else prompt,
            idea=walk.kind.words.displacement.idea,
            symbol=f"{moved.symbol}_{point}" if walk.spare(f"{moved.symbol}_{point}") else step_id,
            aliases=walk.aliases(moved, point),
            marks=(point,),
            figure=moved.id,
            optional=bool(named),
            # From a clamp on the right, some count along x and some away from the clamp.
            sign_group="displacement" if walk.layout.outward < 0 else None,
        )
        self.found.setdefault(at, value)
        walk.displacements[point].append((step_id, 1))

    def _origin(self) -> str:
        return self.walk.layout.points[self._ends(self.order[0])[0]]

    def _add_sought(self, sought: Sought, routes: list[Expr]) -> Expr:
        walk, moved = self.walk, self.walk.kind.displacement
        point = walk.layout.points.get(sought.at)
        if point is None:
            routes = [sought.sense * self.sense * route for route in routes]
        place: Text | str = point or texts.AT(axis=walk.sheet.notation.axis, at=quantity(sought.at, "m"))
        way = texts.RIGHTWARD if sought.sense > 0 else texts.LEFTWARD
        value = walk.sheet.number(
            sought.name,
            moved.unit,
            *routes,
            skill=moved.skill,
            prompt=walk.kind.words.sought(point=place, way=way),
            idea=texts.SOUGHT_IDEA if point else texts.SOUGHT_INSIDE_IDEA,
            positive=None if walk.kind.twisted else "right" if sought.sense > 0 else "left",
            marks=(point or sought.name,),
            figure=moved.id,
        )
        shown = quantity(walk.sheet.value(value), moved.unit)
        walk.sheet.sheet.conclusions.append(
            texts.SOUGHT_IS(name=walk.sheet.sheet.symbol(sought.name), value=shown)
        )
        return value

    def _between(self, at: float) -> Expr:
        """Inside a segment: its near end's displacement, and the deformation of the stretch up to `at`."""
        if at in self.found:
            return self.found[at]
        walk = self.walk
        segment = next(own for own in self.order if own.start < at < own.end)
        near = self._ends(segment)[0]
        run, length = amount(round(abs(at - near), 12), "m"), walk.lengths[segment.number]
        if walk.weights:
            first, last = walk.forces[segment.number][:: walk.layout.outward]
            part = self._stretch(segment, first + (last - first) * run / (2 * length), run)
        else:
            part = self.deformations[segment.number] * run / length
        before = self.found[near]
        return part if before is ZERO else Part(before, [Slip(mistakes.NOT_ACCUMULATED, ZERO)]) + part

    def _stretch(self, segment: Segment, mean_force: Expr, run: Expr) -> Expr:
        number = segment.portion.number
        return rod.deformation(mean_force, run, self.walk.moduli[number], self.walk.sections[number].rigidity)

    def _add_peak(self, segment: Segment) -> list[Expr]:
        """Where weight takes N through zero, the displacement has an extremum."""
        walk, moved = self.walk, self.walk.kind.displacement
        forces = walk.forces[segment.number][:: walk.layout.outward]
        if walk.sheet.value(forces[0]) * walk.sheet.value(forces[-1]) >= 0:
            return []
        near, step_id = self._ends(segment)[0], moved.of(f"{segment.number}_ext")
        run = walk.sheet.number(
            f"x0_{segment.number}",
            "m",
            walk.lengths[segment.number] * forces[0] / (forces[0] - forces[-1]),
            skill=moved.skill,
            prompt=texts.ZERO_OF_FORCE(**walk.where(segment), point=walk.layout.points[near]),
            idea=texts.ZERO_OF_FORCE_IDEA,
            symbol=f"{walk.sheet.notation.axis}0_{segment.number}",
            marks=(segment.source.id,),
            figure=walk.kind.force.id,
            leads_to=step_id,
        )
        peak = walk.sheet.number(
            step_id,
            moved.unit,
            self.found[near] + self._stretch(segment, forces[0] / 2, run),
            skill=moved.skill,
            prompt=texts.PEAK(**walk.where(segment)),
            idea=texts.PEAK_IDEA,
            symbol=f"{moved.symbol}_ext{segment.number}",
            marks=(segment.source.id,),
            figure=moved.id,
            sign_group="displacement" if walk.layout.outward < 0 else None,
        )
        return [peak]
