"""A student's mistakes on a beam, worked out by plain statics from the problem's own keys."""

import math
from dataclasses import dataclass, replace

from lessons.topics.beam.layout import Couple, Force, lay_out
from solvers.profiles import profiles
from tests.simulation.injection import Injection


@dataclass(frozen=True)
class Item:
    """A load or reaction as an upward force and a counter-clockwise couple at a point, in kN and m."""

    name: str
    at: float
    up: float = 0.0
    turn: float = 0.0

    def about(self, x):
        return self.up * (self.at - x) + self.turn


def injections(problem, random):
    sheet = problem.worksheet()
    yield from _mohr_sums(sheet, problem)
    if "degree" in sheet.by_id:
        return
    layout = lay_out(problem.data, problem.symbols)
    yield from _resultants(sheet, layout)
    yield from _reactions(layout)
    if "M_1" in sheet.by_id:
        yield from _segments(sheet, layout, random)
    if "W_req" in sheet.by_id:
        yield from _section(sheet, problem.data.design)


def _mohr_sums(sheet, problem):
    for name in ("delta_11", "Delta_1F", *(f"EI_{find.name}" for find in problem.data.find)):
        terms = {n: sheet.exact[f"{name}_{n}"] for n in range(1, 20) if f"{name}_{n}" in sheet.by_id}
        terms = {number: value for number, value in terms.items() if value}
        if name in sheet.by_id and len(terms) > 1 and math.isclose(sum(terms.values()), sheet.exact[name]):
            for number, value in terms.items():
                for cause, times in (("segment_left_out", 1), ("product_sign", 2)):
                    wrong = (sum(terms.values()) - times * value) / sheet.by_id[name].unit.scale
                    yield Injection(name, f"{wrong:.6g}", cause, f"segment-{number}")


def _item(load):
    if isinstance(load, Couple):
        return Item(load.name, load.at, turn=load.sense * load.size / 1e3)
    if isinstance(load, Force):
        return Item(load.name, load.at, load.size * round(math.sin(load.angle), 12) / 1e3)
    (first, last), run = load.sizes, load.end - load.start
    centroid = load.start + run * (first + 2 * last) / (3 * (first + last))
    return Item(load.name, centroid, (first + last) / 2 * run * math.sin(load.angle) / 1e3)


def _misread(load):
    """(cause, what the student takes the load for)"""
    right = _item(load)
    yield "term_missing", replace(right, up=0, turn=0)
    yield "term_sign", replace(right, up=-right.up, turn=-right.turn)
    if isinstance(load, Force) and abs(math.sin(2 * load.angle)) > 1e-6:
        yield "sine_for_cosine", replace(right, up=right.up / abs(math.tan(load.angle)))
    elif not isinstance(load, Force | Couple):
        yield "resultant_at_end", replace(right, at=load.end)
        if load.sizes[0] == load.sizes[1]:
            yield "intensity_for_resultant", replace(right, up=right.up / (load.end - load.start))
        elif 0 in load.sizes:
            yield "triangle_without_half", replace(right, up=2 * right.up)
            yield "wrong_third", replace(right, at=load.start + load.end - right.at)


def _resultants(sheet, layout):
    for load in layout.loads:
        if f"Q_{load.name}" in sheet.by_id:
            for cause, wrong in _misread(load):
                if cause in ("intensity_for_resultant", "triangle_without_half"):
                    yield Injection(f"Q_{load.name}", f"{abs(wrong.up):.6g}", cause, load.name)


def _reactions(layout):
    if layout.hinges:
        return
    pivot, last = layout.supports[0], layout.supports[-1]
    step, arm = (f"M_{pivot.name}", 1) if pivot is last else (f"R_{last.name}", last.at - pivot.at)
    for load in layout.loads:
        others = sum(_item(other).about(pivot.at) for other in layout.loads if other is not load)
        for cause, wrong in _misread(load):
            if not math.isclose(wrong.about(pivot.at), _item(load).about(pivot.at), abs_tol=1e-9):
                yield Injection(step, f"{-(others + wrong.about(pivot.at)) / arm:.6g}", cause, load.name)


def _left_terms(sheet, layout, start):
    """By name: the terms of M(x) on the segment that begins at `start`, and their wrong forms."""
    items = [
        Item(r.name, r.at, **{"turn" if r.angle is None else "up": sheet.exact[r.name] / 1e3})
        for r in layout.beam.reactions
        if r.angle != 0 and r.at <= start
    ]
    terms = {}
    for load in layout.loads:
        if (load.at if isinstance(load, Force | Couple) else load.end) <= start:
            items.append(_item(load))
        elif not isinstance(load, Force | Couple) and load.start <= start:
            first, last = (size * math.sin(load.angle) / 1e3 for size in load.sizes)
            run, slope = f"(x - {load.start})", (last - first) / (load.end - load.start)
            wrong = {"square_without_half": f"({first})*{run}^2"} if first == last else {}
            if first == last and load.start:
                wrong["arm_from_origin"] = f"({first})*x^2/2"
            terms[load.name] = f"({first})*{run}^2/2 + ({slope:.9g})*{run}^3/6", wrong
    for item in items:
        if item.up:
            wrong = {"arm_from_origin": f"({item.up:.9g})*x"} if item.at else {}
            terms[item.name] = f"({item.up:.9g})*(x - {item.at:.9g})", wrong
        elif item.turn:
            terms[item.name] = f"({-item.turn:.9g})", {}
    return terms


def _segments(sheet, layout, random):
    index = random.randrange(len(layout.beam.points) - 1)
    terms = _left_terms(sheet, layout, layout.beam.points[index])
    for name, (right, wrong) in terms.items():
        others = [text for other, (text, _) in terms.items() if other != name]
        # With one term alone, leaving it out or reversing it is no longer a mistake about that term.
        general = {"term_missing": "0", "term_sign": f"(-({right}))"} if others else {}
        for cause, text in (general | wrong).items():
            yield Injection(f"M_{index + 1}", " + ".join([*others, text]), cause, name)


def _section(sheet, design):
    needed = sheet.exact["W_req"]
    if design.section == "circle":
        yield Injection("d_req", f"{math.cbrt(16 * needed / math.pi) * 1e3:.5g}", "polar_for_axial")
    elif design.section == "ring":
        yield Injection("D_req", f"{math.cbrt(32 * needed / math.pi) * 1e3:.5g}", "bore_ignored")
    elif design.section == "rectangle":
        yield Injection("b_req", f"{math.cbrt(6 * needed / design.h_over_b) * 1e3:.5g}", "sides_swapped")
    elif design.section in ("i-beam", "two-i-beams", "two-channels"):
        table = profiles("channel" if "channel" in design.section else "i-beam")
        number, count = sheet.by_id["section"].choice.pick, 1 if design.section == "i-beam" else 2
        taken = (("section", number),)
        yield Injection("W", f"{count * table[number]['Wy'] * 1e6:.5g}", "weak_axis", earlier=taken)
        if count == 2:
            yield Injection("W", f"{table[number]['Wx'] * 1e6:.5g}", "one_profile_for_pair", earlier=taken)
        for weak in [name for name, profile in table.items() if count * profile["Wx"] < 0.97 * needed][-1:]:
            yield Injection("section", weak, "size_rounded_down")
