"""Write a Step as `formula = numbers = result`, in a form that can be stored and typeset.

The numbers of a line are all put in one coherent set of units, and given enough figures, so that keying
them into a calculator gives the printed result to within one unit of its last place.
"""

import math
from collections.abc import Callable, Iterator
from typing import Any

from .numbers import DIGITS, EXACT_DIGITS, format_number, last_place, read_back
from .rules import Step
from .terms import Declared, Operation, Quantity, Term, apply
from .units import SYSTEMS, DimensionError, MPa, System, Unit, coherent_unit, kg_m3, kN_m3

Form = list[Any]
"""A written expression: ["symbol", name], ["number", text, unit], or [kind, *forms]."""

_SUMS = ("add", "subtract", "negate")


def write(step: Step) -> list[Form]:
    """The sides of the step's chain of equalities, left to right, without repeats."""
    expression = step.expression
    result: Form = ["number", step.figure, step.unit.label]
    if isinstance(expression, Quantity):
        named = expression.symbol not in ("", step.symbol)
        return [["symbol", expression.symbol], result] if named else [result]

    system = _system_for(step)
    keyed_unit = coherent_unit(system, step.dimension)
    digits = _digits_needed(step, system, keyed_unit)

    def substituted(quantity: Quantity) -> Form:
        return ["number", *_printed(quantity, system, digits)]

    sides = [
        _write(expression, _symbolic, symbolic=True),
        _write(expression, substituted, symbolic=False),
        ["number", format_number(step.to(keyed_unit)), keyed_unit.label],
        result,
    ]
    if not any(isinstance(leaf, Quantity) and leaf.symbol for leaf in _leaves(expression)):
        del sides[0]
    if _same(keyed_unit, step.unit) or step.value == 0 or not math.isfinite(step.value):
        del sides[-2]
    return sides


def _same(first: Unit, second: Unit) -> bool:
    return math.isclose(first.factor, second.factor)


def _leaves(term: Term) -> Iterator[Quantity | Declared]:
    if isinstance(term, Operation):
        for operand in term.operands:
            yield from _leaves(operand)
    elif isinstance(term, Quantity | Declared):
        yield term
        if isinstance(term, Declared):
            yield from _leaves(term.body)


def _system_for(step: Step) -> System:
    """The system that restates the fewest numbers. Stresses and unit weights are restated last of all."""
    leaves = list(_leaves(step.expression))

    def cost(system: System) -> float:
        price = 0.0 if _same(coherent_unit(system, step.dimension), step.unit) else 1.5
        for leaf in leaves:
            unit = coherent_unit(system, leaf.dimension)
            if not _same(unit, leaf.unit):
                if isinstance(leaf, Declared):
                    return math.inf
                price += 10 if leaf.dimension in (MPa.dimension, kN_m3.dimension, kg_m3.dimension) else 1
                # Between equals, 16.7 mm / 3100 mm reads better than 0.0167 m / 3.1 m.
                price += 0.1 * (0 < abs(leaf.to(unit)) < 0.1)
        return price

    system = min(SYSTEMS, key=cost)
    if cost(system) == math.inf:
        raise DimensionError(f"The units declared in {step.symbol} belong to no one system.")
    return system


def _printed(quantity: Quantity, system: System, digits: int) -> tuple[str, str]:
    unit = coherent_unit(system, quantity.dimension)
    figures = max(digits, EXACT_DIGITS) if quantity.exact else digits
    return format_number(quantity.to(unit), figures), unit.label


def _digits_needed(step: Step, system: System, unit: Unit) -> int:
    if not math.isfinite(step.value):
        return DIGITS
    for digits in range(DIGITS, 17):
        keyed = _keyed(step.expression, system, digits)
        if _reads_as(keyed, step.to(unit)) and _reads_as(keyed * unit.factor / step.unit.factor, step.amount):
            return digits
    return 17


def _reads_as(keyed: float, result: float) -> bool:
    return abs(keyed - read_back(format_number(result))) <= 0.9 * last_place(result)


def _keyed(term: Term, system: System, digits: int) -> float:
    if isinstance(term, Operation):
        return apply(term.name, [_keyed(operand, system, digits) for operand in term.operands])
    if isinstance(term, Declared):
        return _keyed(term.body, system, digits)
    assert isinstance(term, Quantity)
    return read_back(_printed(term, system, digits)[0])


def _symbolic(quantity: Quantity) -> Form:
    return (
        ["symbol", quantity.symbol] if quantity.symbol else ["number", quantity.figure, quantity.unit.label]
    )


def _write(term: Term, leaf: Callable[[Quantity], Form], *, symbolic: bool) -> Form:
    if isinstance(term, Quantity):
        return leaf(term)
    if isinstance(term, Declared):
        body = _write(term.body, leaf, symbolic=symbolic)
        return body if symbolic else ["unit", _bracket(body, _is_sum(body)), term.unit.label]
    assert isinstance(term, Operation)
    parts = [_write(operand, leaf, symbolic=symbolic) for operand in term.operands]
    first, last = parts[0], parts[-1]
    match term.name:
        case "add":
            return ["add", first, _bracket(last, _is_sum(last))]
        case "subtract":
            return ["subtract", first, _bracket(last, _is_sum(last))]
        case "negate":
            return ["negate", _bracket(first, _is_sum(first))]
        case "multiply":
            first, last = _bracket(first, _is_sum(first)), _bracket(last, _is_sum(last))
            side_by_side = symbolic and _can_follow(last) and not _ends_in_unit(first)
            return ["beside" if side_by_side else "multiply", first, last]
        case "power":
            plain = first[0] == "symbol" or (
                first[0] == "number" and not first[2] and first[1].replace(".", "").isdigit()
            )
            return ["power", _bracket(first, not plain), last]
        case "cos" if not symbolic:
            return ["cos", ["unit", _bracket(first, first[0] != "number"), "°"]]
    return [term.name, *parts]


def _is_sum(form: Form) -> bool:
    return form[0] in _SUMS or (form[0] == "number" and form[1].startswith("-"))


def _bracket(form: Form, needed: bool) -> Form:
    return ["bracket", form] if needed else form


def _can_follow(form: Form) -> bool:
    """Whether a factor reads as a product with no × before it. `2 ½` and `x 2` would not."""
    if form[0] in ("beside", "multiply", "power"):
        return _can_follow(form[1])
    return form[0] not in ("number", "divide")


def _ends_in_unit(form: Form) -> bool:
    if form[0] in ("beside", "multiply"):
        return _ends_in_unit(form[2])
    return form[0] == "number" and bool(form[2])
