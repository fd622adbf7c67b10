"""One trial: its steps carry its number, and what an earlier one settled is not asked again."""

from collections.abc import Callable, Hashable
from dataclasses import dataclass, field, replace
from typing import Unpack

from lessons.common.choices import SERIES
from lessons.common.fatigue import texts
from lessons.common.fatigue.handbook import Case, size_suffix
from lessons.formula.symbols import in_language
from lessons.formula.tree import Expr
from lessons.problem import texts as problem_texts
from lessons.problem.faults import ProblemError
from lessons.text import Phrase, Text, joined
from lessons.units import quantity
from lessons.worksheet.builder import Builder, Details
from lessons.worksheet.step import Ruling
from lessons.worksheet.values import Values
from solvers import sizes

THINNEST, THICKEST = 0.002, 2.0


@dataclass
class Trial:
    """With `optional`, the steps being added are left to check-my-step."""

    sheet: Builder
    number: int
    series: str
    asked: dict[Hashable, Expr] = field(default_factory=dict)
    """Shared by all trials."""
    chosen: tuple[str, ...] = ()
    optional: bool = False

    def id(self, name: str) -> str:
        return f"{name}_{self.number}"

    @property
    def size(self) -> Text:
        """The diameters chosen so far, as `d = 30 mm, D = 36 mm`."""
        exact = self.sheet.sheet.exact
        return joined((joined([name[0], quantity(exact[name], "mm")], " = ") for name in self.chosen), ", ")

    def step(
        self, name: str, unit_name: str, *routes: Expr, same: Hashable = None, **details: Unpack[Details]
    ) -> Expr:
        """Steps with equal `same` have one value: the first is asked and stands for the rest."""
        earlier = self.asked.get(same)
        details["aliases"] = self._with_unnumbered(name, details)
        details["symbol"] = self.id(details.get("symbol", name))
        details["depends"] = (*details.get("depends", ()), *self.chosen)
        details["optional"] = self.optional or details.get("optional", False) or earlier is not None
        ways = routes if earlier is None else (earlier, *routes)
        found = self.sheet.number(self.id(name), unit_name, *ways, **details)
        if same is not None and not details["optional"]:
            self.asked[same] = found
        return found if earlier is None else earlier

    def _with_unnumbered(self, name: str, details: Details) -> tuple[str, ...]:
        """On paper the trial's number is left out. All trials share such a name, and the answer tells which."""
        aliases = details.get("aliases", ())
        symbol = details.get("symbol", name)
        unnumbered = (alias.removesuffix(self.id("")) for alias in aliases)
        return tuple(dict.fromkeys((*aliases, name, symbol, in_language(symbol, "ru"), *unnumbered)))

    def case(self, diameter: Expr, symbol: str) -> Case:
        """For a handbook figure that depends on a diameter of this trial."""
        size = self.sheet.value(diameter)
        suffix = size_suffix(size)
        conditions: Phrase = joined(["d =", quantity(size, "mm")])
        return Case(suffix, conditions, symbol + suffix[1:], tuple(sorted(diameter.names())), self.optional)

    def diameter(
        self,
        letter: str,
        default: float,
        objection: Callable[[float], Ruling | None],
        **details: Unpack[Details],
    ) -> Expr:
        """Any diameter is a right one to try, unless there is an `objection` to it."""
        series = SERIES[self.series]
        absurd = texts.ABSURD_SIZE(low=quantity(THINNEST, "mm"), high=quantity(THICKEST, "mm"))

        def judge(typed: float, values: Values) -> Ruling:
            if not THINNEST <= typed <= THICKEST:
                return Ruling("wrong", None, absurd, "implausible_size")
            remark = None if sizes.is_standard(typed, self.series) else texts.OFF_SERIES(series=series)
            return objection(typed) or Ruling("correct", typed, remark)

        details["note"] = texts.ANY_SIZE(series=series)
        details["tables"] = ("sizes",)
        details["aliases"] = (letter,)
        found = self.sheet.size(self.id(letter), "mm", default, judge, **details)
        self._refuse_bad_pin(self.id(letter), default)
        self.chosen = (*self.chosen, self.id(letter))
        return found

    def _refuse_bad_pin(self, step_id: str, default: float) -> None:
        """A pin lapses if the student's own picks have made it senseless, as D = 36 is after d = 40."""
        by_id = self.sheet.sheet.by_id
        choice = by_id[step_id].choice
        if choice is None or choice.pinned is None:
            return
        ruling = choice.judge(choice.pinned, self.sheet.sheet.exact)
        if ruling.verdict == "correct":
            return
        earlier = (by_id[name].choice for name in self.chosen)
        if ruling.cause != "size_tried" and all(own and own.pick == own.pinned for own in earlier):
            raise ProblemError(problem_texts.BAD_PIN(cause=ruling.message or ""), ("choices", step_id))
        pick = default if choice.pick == choice.pinned else choice.pick
        self.sheet.amend(step_id, choice=replace(choice, pick=pick, pinned=None))
