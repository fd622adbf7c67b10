"""A bar's own weight, and the size or the load that it leaves room for."""

from collections.abc import Sequence
from dataclasses import replace

from lessons.common import shortcuts
from lessons.common.rods import mistakes
from lessons.common.rods import texts as rods
from lessons.common.rods.capacity import add_allowable_load
from lessons.common.rods.forces import cut_sum
from lessons.common.rods.layout import Portion, Segment
from lessons.common.rods.sizing import add_portion_size, add_sizes
from lessons.common.rods.strength import add_allowables, own_strength
from lessons.common.rods.walk import Walk
from lessons.formula.parts import Part, Slip, term
from lessons.formula.tree import Expr, Num, amount, total
from lessons.problem.faults import ProblemError
from lessons.topics.bar import texts
from lessons.topics.bar.schema import BarProblem, Weight
from lessons.worksheet.step import Skill
from solvers import rod

SELF_WEIGHT = Skill("self-weight", texts.WEIGHT_SKILL)


class OwnWeight:
    def __init__(self, walk: Walk, problem: BarProblem, weight: Weight) -> None:
        if weight.density and weight.unit_weight:
            raise ProblemError(texts.DENSITY_OR_UNIT_WEIGHT, ("weight", "unit_weight"))
        self.walk = walk
        self.per_volume = {
            number: self._per_volume(weight, number, own.density)
            for number, own in enumerate(problem.portions, 1)
        }

    def _per_volume(self, weight: Weight, number: int, own_density: float | None) -> Expr:
        walk, density = self.walk, own_density or weight.density
        if density:
            rounded = {shortcuts.GRAVITY: amount(9.8, "m/s2")} if weight.g == rod.GRAVITY else None
            slips = [Slip(mistakes.MASS_FOR_WEIGHT, Num(1))]
            rho = walk.datum(f"rho_{number}" if own_density else "rho", density, "kg/m3")
            return rho * Part(walk.datum("g", weight.g, "m/s2"), slips, None, rounded)
        if weight.unit_weight is None:
            raise ProblemError(texts.DENSITY_OR_UNIT_WEIGHT, ("weight", "density"))
        return walk.datum("gamma", weight.unit_weight, "kN/m3")

    def add_steps(self) -> None:
        """The weights; and before them the size or the load, since the forces then depend on it."""
        walk, layout, task = self.walk, self.walk.layout, self.walk.limits.task
        if task != "check":
            if len(layout.clamps) != 1:
                raise ProblemError(texts.WEIGHT_NEEDS_ONE_CLAMP, ("design", "task"))
            walk.sheet.stage(*(("size", rods.SIZE_STAGE) if task == "design" else ("load", rods.LOAD_STAGE)))
            add_allowables(walk)
        if task == "design" and walk.base is None:
            for portion in layout.portions[:: -layout.outward]:
                if portion.size is None:
                    self._add_shares([portion])
                    add_portion_size(walk, portion)
                self._add_weights([portion])
            return
        if task != "check":
            self._add_shares(layout.portions)
        if task == "design":
            add_sizes(walk)
        elif task == "allowable-load":
            load = add_allowable_load(walk)
            walk.loads = [replace(action, along=action.along * load) for action in walk.loads]
        self._add_weights(layout.portions)

    def _segments(self, portions: Sequence[Portion]) -> list[Segment]:
        return [segment for segment in self.walk.layout.segments if segment.portion in portions]

    def _add_weights(self, portions: Sequence[Portion]) -> None:
        walk = self.walk
        for segment in self._segments(portions):
            area = own_strength(walk, segment)
            walk.weights[segment.number] = walk.sheet.number(
                f"G_{segment.number}",
                "kN",
                self.per_volume[segment.portion.number] * area * walk.lengths[segment.number],
                skill=SELF_WEIGHT,
                prompt=texts.FIND_WEIGHT(**walk.where(segment)),
                idea=texts.WEIGHT_IDEA,
                marks=(segment.source.id,),
            )

    def _add_shares(self, portions: Sequence[Portion]) -> None:
        """Parts each segment's stress in two: from the forces that are known, and from the weight of `portions`.

        The second does not change when all these portions grow together, so it only uses up part of [σ].
        """
        walk, outward = self.walk, self.walk.layout.outward
        from_free_end = self._segments(portions)[::-outward]
        for index, segment in enumerate(from_free_end):
            force = self._add_known_force(segment)
            walk.forces[segment.number] = (force,)
            sign = 1 if walk.sheet.value(force) > 0 else -1
            # Weight that acts with the force is worst at the clamp's side of the segment, else at its other end.
            adds = sign == walk.gravity * outward
            hanging = from_free_end[: index + adds]
            if not walk.sheet.value(force) or not hanging:
                continue
            stress = self._add_weight_stress(segment, hanging, (segment.end, segment.start)[::outward][adds])
            if sign * walk.sheet.value(stress) >= walk.sheet.value(walk.allowable(segment, force)):
                raise ProblemError(texts.TOO_HEAVY, segment.portion.path("length"))
            walk.spent[segment.number] = sign * stress

    def _add_known_force(self, segment: Segment) -> Expr:
        walk, number = self.walk, segment.number
        prompt, step_id, unit_name = texts.KNOWN_FORCE, f"NF_{number}", "kN"
        if walk.base and walk.limits.task == "allowable-load":
            prompt, step_id, unit_name = texts.KNOWN_MULTIPLE(load=walk.base.letter), f"n_{number}", ""
        elif walk.weights:
            prompt = texts.KNOWN_FORCE_WITH_WEIGHTS
        return walk.sheet.number(
            step_id,
            unit_name,
            cut_sum(walk, (segment.start + segment.end) / 2, walk.layout.outward),
            skill=walk.kind.force.skill,
            prompt=prompt(**walk.where(segment)),
            idea=walk.kind.words.force.idea,
            symbol=f"N_F{number}" if unit_name else step_id,
            positive="tension",
            multiple_of=walk.unknown_load(unit_name),
            marks=(segment.source.id,),
        )

    def _add_weight_stress(self, segment: Segment, hanging: Sequence[Segment], at: float) -> Expr:
        walk, terms = self.walk, []
        for own in hanging:
            ratio = Num(round(walk.kind.rigidity(own.portion) / walk.kind.rigidity(segment.portion), 12))
            column = self.per_volume[own.portion.number] * walk.lengths[own.number] * ratio
            terms.append(term(walk.gravity * walk.layout.outward * column, own.source))
        prompt = texts.WEIGHT_STRESS if walk.base else texts.PORTION_WEIGHT_STRESS
        return walk.sheet.number(
            f"sigma_G_{segment.number}",
            "MPa",
            total(terms),
            skill=SELF_WEIGHT,
            prompt=prompt(**walk.where(segment), point=walk.layout.points[at]),
            idea=texts.WEIGHT_STRESS_IDEA,
            symbol=f"sigma_G{segment.number}",
            marks=(segment.source.id,),
        )
