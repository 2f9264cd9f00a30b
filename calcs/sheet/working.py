"""Write a Step as `formula = numbers = result`, in a form that can be stored and typeset.

The numbers of a line are all put in one coherent set of units, and given enough figures, so that keying
them into a calculator gives the printed result to within one unit of its last place.
"""

import math
from collections.abc import Callable
from typing import Any

from .numbers import DIGITS, EXACT_DIGITS, format_number, last_place, read_back
from .rules import Step
from .terms import Declared, Operation, Quantity, Term, apply
from .units import SYSTEMS, DimensionError, MPa, System, kg_m3, kN_m3

Form = list[Any]
"""A written expression: ["symbol", name], ["number", text, unit], or [kind, *forms]."""

_SUMS = ("add", "subtract", "negate")
_FAMILIAR = (MPa.dimension, kN_m3.dimension, kg_m3.dimension)


def write(step: Step) -> list[Form]:
    """The sides of the step's chain of equalities, left to right, without repeats."""
    expression = step.expression
    result: Form = ["number", step.figure, step.unit.label]
    if isinstance(expression, Quantity):
        named = expression.symbol not in ("", step.symbol)
        return [["symbol", expression.symbol], result] if named else [result]

    leaves = _leaves(expression, [])
    system = _system_for(step, leaves)
    quantities = [leaf for leaf in leaves if isinstance(leaf, Quantity)]
    keyed_unit, numbers = step.unit.coherent[system], _numbers(step, quantities, system)
    sides = [_write(expression, numbers.__getitem__, symbolic=False)]
    if any(quantity.symbol for quantity in quantities):
        sides.insert(0, _write(expression, _symbolic, symbolic=True))
    if system in step.unit.foreign_to and step.value != 0 and math.isfinite(step.value):
        sides.append(["number", format_number(step.to(keyed_unit)), keyed_unit.label])
    return [*sides, result]


def _leaves(term: Term, found: list[Quantity | Declared]) -> list[Quantity | Declared]:
    if isinstance(term, Quantity):
        found.append(term)
    elif isinstance(term, Operation):
        for operand in term.operands:
            _leaves(operand, found)
    elif isinstance(term, Declared):
        found.append(term)
        _leaves(term.body, found)
    return found


def _system_for(step: Step, leaves: list[Quantity | Declared]) -> System:
    """The system that restates the fewest numbers. Stresses and unit weights are restated last of all."""
    costs = {system: 1.5 * (system in step.unit.foreign_to) for system in SYSTEMS}
    for leaf in leaves:
        for system in leaf.unit.foreign_to:
            costs[system] += (
                math.inf if isinstance(leaf, Declared) else 10 if leaf.dimension in _FAMILIAR else 1
            )
            # Between equals, 16.7 mm / 3100 mm reads better than 0.0167 m / 3.1 m.
            costs[system] += 0.1 * (0 < abs(leaf.value / leaf.unit.coherent[system].factor) < 0.1)
    system = min(costs, key=costs.__getitem__)
    if costs[system] == math.inf:
        raise DimensionError(f"The units declared in {step.symbol} belong to no one system.")
    return system


def _numbers(step: Step, quantities: list[Quantity], system: System) -> dict[Quantity, Form]:
    """The step's quantities, with the fewest figures that key in to its result."""
    unit = step.unit.coherent[system]
    restated = system in step.unit.foreign_to
    for digits in range(DIGITS, 18):
        numbers = {each: _number(each, system, digits) for each in quantities}
        if not math.isfinite(step.value):
            break
        keyed = _keyed(step.expression, numbers)
        if _reads_as(keyed * unit.factor / step.unit.factor, step.amount) and (
            not restated or _reads_as(keyed, step.to(unit))
        ):
            break
    return numbers


def _number(quantity: Quantity, system: System, digits: int) -> Form:
    unit = quantity.unit.coherent[system]
    figures = EXACT_DIGITS if quantity.exact and digits < EXACT_DIGITS else digits
    return ["number", format_number(quantity.value / unit.factor, figures), unit.label]


def _reads_as(keyed: float, result: float) -> bool:
    return abs(keyed - read_back(format_number(result))) <= 0.9 * last_place(result)


def _keyed(term: Term, numbers: dict[Quantity, Form]) -> float:
    if isinstance(term, Quantity):
        return read_back(numbers[term][1])
    if isinstance(term, Operation):
        return apply(term.name, [_keyed(operand, numbers) for operand in term.operands])
    assert isinstance(term, Declared)
    return _keyed(term.body, numbers)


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
