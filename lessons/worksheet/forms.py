"""The three forms of a step that hints, solutions and the note all print: formula, substitution, result."""

import math

from lessons.formula.algebra import expanded
from lessons.formula.parts import Part
from lessons.formula.printing import Printer, plain
from lessons.formula.tree import At, Expr, Num, Scaled, Sym, amount, replaced
from lessons.text import Lang, say
from lessons.units import NO_DIMENSION, SYSTEMS, Quantity, System, Unit, unit
from lessons.worksheet.step import Route, Step
from lessons.worksheet.values import Values

_TYPED = Printer(symbol=str, digits=6, typed=True)
_LONGEST_TYPED = 300
"""Well inside what the parser reads."""


def number(step: Step, values: Values, route: Route | None = None) -> float:
    """A number step's SI value as it is typed: a position is measured from its route's origin."""
    origin = (route or values.route_of(step)).origin if step.routes else None
    return origin.local(values[step.id]) if origin else values[step.id]


def formula(step: Step, values: Values, route: Route | None = None) -> Expr:
    """In symbols. Nameless amounts lose their units where the formula holds without them."""
    tree = (route or values.route_of(step)).formula
    tree = _localised(tree, values)
    return plain(_bare(tree, _system(step, _with_numbers(tree, step, values))))


def substitution(step: Step, values: Values, route: Route | None = None) -> Expr:
    """With numbers for the symbols: bare if their units agree, else each with its unit."""
    tree = _with_numbers((route or values.route_of(step)).formula, step, values)
    return plain(_bare(tree, _system(step, tree)))


def collected(step: Step, values: Values, route: Route | None = None) -> Expr:
    """An expression or the left side of an equation, multiplied out in the step's units. Imports SymPy."""
    tree = _with_numbers((route or values.route_of(step)).formula, step, values)
    return expanded(_in_working_units(tree, step, values, _free_names(step, values)))


def _in_working_units(tree: Expr, step: Step, values: Values, free: frozenset[str]) -> Expr:
    tree = _in_si(tree)
    for name in free:
        own = step.span.unit if step.span else values.sheet.by_id[name].unit
        tree = replaced(tree, name, Sym(name) * own.scale)
    return tree / step.unit.scale


def closed_form(step: Step, values: Values) -> Expr | None:
    """Only while the values at hand still give it."""
    if step.closed_form is None:
        return None
    exact = values.sheet.exact.of(step.closed_form) * step.unit.scale
    return step.closed_form if math.isclose(exact, values[step.id], rel_tol=2e-3) else None


def result_text(step: Step, values: Values, lang: Lang, digits: int = 4, route: Route | None = None) -> str:
    if step.choice is not None and isinstance(step.choice.pick, str):
        return say(step.choice.shown or step.choice.pick, lang)
    if step.type in ("number", "choice"):
        return Quantity(number(step, values, route), step.unit, digits).of(lang)
    form = collected if _free_names(step, values) else substitution
    text = Printer(lang, values.sheet.symbol, digits)(form(step, values, route))
    return f"{text} = 0" if step.type == "equation" else text


def worked(step: Step, values: Values, lang: Lang, digits: int = 4, route: Route | None = None) -> str:
    """One line: formula, substitution and result, leaving out a form that adds nothing."""
    result, symbol = result_text(step, values, lang, digits, route), values.sheet.symbol(step.id).of(lang)
    if step.choice is not None:
        return result if step.in_words else f"{symbol} = {result}"
    route = route or values.route_of(step)
    printer = Printer(lang, values.sheet.symbol, digits)
    shown = [printer(form(step, values, route)) for form in (formula, substitution)]
    if exact := closed_form(step, values):
        shown.append(printer(exact))
    if step.type == "equation":
        return f"{symbol}: " + ";  ".join(dict.fromkeys([*(f"{form} = 0" for form in shown), result]))
    bare_result = result.removesuffix(step.unit.of(lang)).strip()
    line = " = ".join(
        [symbol, *(form for form in dict.fromkeys(shown) if form not in (result, bare_result)), result]
    )
    if step.span is not None:
        line += f"{',' if step.span.variable in route.names else ''} {step.unit.of(lang)}".rstrip(", ")
    span = values.sheet.span_of(step)
    if span and route.origin and (step.measured_like or span.variable in route.names):
        line += f" ({values.sheet.symbol(span.variable)} {route.origin.name.of(lang)})"
    return line


def typed_answer(step: Step, values: Values) -> str:
    """The answer as a student would type it, which the checker judges correct."""
    if step.choice is not None and isinstance(step.choice.pick, str):
        return step.choice.pick
    if step.type in ("number", "choice"):
        return _TYPED(Num(number(step, values), step.unit))
    route = values.route_of(step)
    free = frozenset(step.unknowns) or _free_names(step, values)
    tree = _with_numbers(route.formula, step, values, free)
    system = _system(step, tree)
    text = _TYPED(_bare(tree, system)) if system else ""
    if not 0 < len(text) <= _LONGEST_TYPED:
        text = _TYPED(expanded(_in_working_units(tree, step, values, free)))
    return f"{text} = 0" if step.type == "equation" else text


def _free_names(step: Step, values: Values) -> frozenset[str]:
    """The variable, or the unknowns that are still to be found when the step is reached."""
    if step.span is not None:
        return frozenset([step.span.variable])
    return frozenset(step.unknowns) - values.sheet.ancestors(step.id)


def _local_position(node: At, values: Values) -> Expr:
    """The argument of `node`, measured from the origin of the expression that it refers to."""
    target = values.sheet.by_id[node.name]
    assert target.span is not None
    origin = target.span.origin_of(values.route_of(target))
    if node.inner.names() <= values.sheet.by_id.keys() | values.sheet.givens.keys():
        shown = unit("deg") if target.span.unit.name == "rad" else target.span.unit
        return Num(round(origin.local(values.of(node.inner)), 14), shown)
    start = amount(origin.at, target.span.unit.name)
    return node.inner - start if origin.sense > 0 else start - node.inner


def _localised(node: Expr, values: Values) -> Expr:
    if isinstance(node, At) and not isinstance(node.inner, Sym):
        return At(node.name, _local_position(node, values))
    return node.mapped(lambda child: _localised(child, values))


def _is_lone_ordinate(node: Expr) -> bool:
    return _is_lone_ordinate(node.inner) if isinstance(node, Part) else isinstance(node, At)


def _with_numbers(node: Expr, step: Step, values: Values, free: frozenset[str] | None = None) -> Expr:
    sheet = values.sheet
    kept = _free_names(step, values) if free is None else free

    alone = _is_lone_ordinate(node)

    def change(child: Expr) -> Expr:
        if isinstance(child, Sym):
            named = sheet.by_id.get(child.name) or sheet.givens.get(child.name)
            return child if child.name in kept or named is None else Num(values[child.name], named.unit)
        if isinstance(child, At):
            target = sheet.by_id[child.name]
            assert target.span is not None
            # An ordinate within a larger formula is read off, not worked out again.
            if not alone and child.inner.names() <= sheet.by_id.keys() | sheet.givens.keys():
                return Num(values.of(child), target.unit)
            body = values.route_of(target).formula
            return change(replaced(body, target.span.variable, _local_position(child, values)))
        return child.mapped(change)

    return change(node)


def _system(step: Step, tree: Expr) -> System | None:
    """The system of units in which the step's unit and every amount in `tree` are bare numbers."""
    units: set[Unit] = {step.unit, *([step.span.unit] if step.span else [])}
    for node in tree.walk():
        if isinstance(node, Scaled):
            return None
        if isinstance(node, Num):
            units.add(node.unit)
    sized = [own for own in units if own.dimension != NO_DIMENSION]
    return next((system for system in SYSTEMS if all(map(system.holds, sized))), None)


def _bare(node: Expr, system: System | None) -> Expr:
    if system is None:
        return node
    if isinstance(node, Num) and node.unit.dimension != NO_DIMENSION:
        return Num(node.value / node.unit.scale)
    return node.mapped(lambda child: _bare(child, system))


def _in_si(node: Expr) -> Expr:
    if isinstance(node, Scaled):
        return _in_si(node.inner) * node.factor
    return Num(node.value) if isinstance(node, Num) else node.mapped(_in_si)
