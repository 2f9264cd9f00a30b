"""Expressions that carry their value, their dimension and their own written form.

Arithmetic with no answer (500/0, the root of a negative) gives NaN, and NaN passes through every operation,
`lesser` and `greater` included, so that it reaches the check and stops a pass.
"""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Iterable
from functools import lru_cache
from typing import NoReturn

from .numbers import DIGITS, EXACT_DIGITS, format_number
from .units import NO_DIMENSION, ONE, Dimension, DimensionError, MPa, Unit

OPERATIONS: dict[str, Callable[..., float]] = {
    "add": operator.add,
    "subtract": operator.sub,
    "multiply": operator.mul,
    "divide": operator.truediv,
    "negate": operator.neg,
    "power": math.pow,
    "root": math.sqrt,
    "abs": abs,
    "cos": lambda angle: math.cos(math.radians(angle)),
    "min": min,
    "max": max,
    # A count that is whole on paper must not drop by one through binary rounding.
    "floor": lambda value: float(math.floor(value + 1e-9)),
}


def apply(operation: str, values: list[float]) -> float:
    if not all(map(math.isfinite, values)):
        return math.nan
    try:
        return OPERATIONS[operation](*values)
    except (ArithmeticError, ValueError):
        return math.nan


class Term:
    """A node of an expression. `value` is in newtons, millimetres and seconds."""

    __slots__ = ("dimension", "value")
    value: float
    dimension: Dimension

    def __add__(self, other: Term | float) -> Term:
        return _alike("add", self, other)

    def __radd__(self, other: float) -> Term:
        return _alike("add", other, self)

    def __sub__(self, other: Term | float) -> Term:
        return _alike("subtract", self, other)

    def __rsub__(self, other: float) -> Term:
        return _alike("subtract", other, self)

    def __mul__(self, other: Term | float) -> Term:
        return _product("multiply", self, as_term(other), 1)

    def __rmul__(self, other: float) -> Term:
        return _product("multiply", as_term(other), self, 1)

    def __truediv__(self, other: Term | float) -> Term:
        return _product("divide", self, as_term(other), -1)

    def __rtruediv__(self, other: float) -> Term:
        return _product("divide", as_term(other), self, -1)

    def __neg__(self) -> Term:
        return Operation("negate", (self,), self.dimension)

    def __abs__(self) -> Term:
        return Operation("abs", (self,), self.dimension)

    def __pow__(self, power: Term | float) -> Term:
        """Only a bare number can be raised to a power that is itself worked out."""
        if isinstance(power, Term):
            self.to(ONE), power.to(ONE)
            return Operation("power", (self, power), NO_DIMENSION)
        return Operation("power", (self, constant(power)), _raised(self.dimension, power))

    def __lt__(self, other: Term | float) -> bool:
        return _alike("subtract", self, other).value < 0

    def __le__(self, other: Term | float) -> bool:
        return _alike("subtract", self, other).value <= 0

    def __gt__(self, other: Term | float) -> bool:
        return _alike("subtract", self, other).value > 0

    def __ge__(self, other: Term | float) -> bool:
        return _alike("subtract", self, other).value >= 0

    def __bool__(self) -> bool:
        """True even for zero, so that `term or fallback` only ever replaces None."""
        return True

    def __float__(self) -> NoReturn:
        raise DimensionError("Name the unit: use term.to(unit).")

    def to(self, unit: Unit) -> float:
        if self.dimension != unit.dimension:
            raise DimensionError(f"Dimension {self.dimension} cannot be given in {unit.label or 'no unit'}.")
        return self.value / unit.factor


class Quantity(Term):
    """A number with a unit and, unless it is a constant, a symbol such as `f'_c` or `M^*_E`."""

    __slots__ = ("exact", "symbol", "unit")

    def __init__(self, symbol: str, amount: float, unit: Unit = ONE, *, exact: bool = False) -> None:
        self.symbol = symbol
        self.unit = unit
        self.exact = exact
        self.value = float(amount) * unit.factor
        self.dimension = unit.dimension

    @property
    def amount(self) -> float:
        return self.value / self.unit.factor

    @property
    def figure(self) -> str:
        """The number as printed, without its unit."""
        return self.figure_in(self.unit)

    def figure_in(self, unit: Unit) -> str:
        return format_number(self.to(unit), EXACT_DIGITS if self.exact else DIGITS)

    def named(self, symbol: str) -> Quantity:
        return Quantity(symbol, self.amount, self.unit, exact=self.exact)

    def number_in(self, unit: Unit) -> Quantity:
        """The bare number, for an empirical formula that is only true in one unit."""
        return Quantity(self.symbol, self.to(unit), exact=self.exact)

    def __str__(self) -> str:
        """The number and unit, marked up for a sheet's prose."""
        return f"⟦={self.figure} {self.unit.label}⟧"

    @property
    def stated(self) -> str:
        """`symbol = number unit`, marked up for a sheet's prose."""
        return f"⟦{self.symbol}⟧\u00a0=\u00a0{self}"


class Operation(Term):
    __slots__ = ("name", "operands")

    def __init__(self, name: str, operands: tuple[Term, ...], dimension: Dimension) -> None:
        self.name = name
        self.operands = operands
        self.dimension = dimension
        self.value = apply(name, [operand.value for operand in operands])


class Declared(Term):
    """An empirical expression in bare numbers, whose result is declared to be in `unit`."""

    __slots__ = ("body", "unit")

    def __init__(self, body: Term, unit: Unit) -> None:
        self.body = body
        self.unit = unit
        self.dimension = unit.dimension
        self.value = body.to(ONE) * unit.factor


@lru_cache(maxsize=1024)
def _bare(amount: float) -> Quantity:
    return Quantity("", amount, exact=True)


def constant(amount: float, unit: Unit = ONE) -> Quantity:
    return Quantity("", amount, unit, exact=True)


def as_term(value: Term | float) -> Term:
    return value if isinstance(value, Term) else _bare(value)


def sqrt(term: Term) -> Term:
    return Operation("root", (term,), _raised(term.dimension, 0.5))


def root_mpa(strength: Quantity) -> Term:
    """√f'c as design codes use it: the root of the number of MPa, taken as MPa."""
    return Declared(sqrt(strength.number_in(MPa)), MPa)


def floor(term: Term) -> Term:
    term.to(ONE)
    return Operation("floor", (term,), NO_DIMENSION)


def cos(angle: Term) -> Term:
    """Of an angle in degrees."""
    angle.to(ONE)
    return Operation("cos", (angle,), NO_DIMENSION)


def lesser(*terms: Term | float) -> Term:
    return _alike("min", *terms)


def greater(*terms: Term | float) -> Term:
    return _alike("max", *terms)


def within(term: Term, low: Term | float, high: Term | float) -> Term:
    return lesser(greater(term, low), high)


def total(symbol: str, terms: Iterable[Term], unit: Unit) -> Quantity:
    """The sum of a table's column, which enters later lines as one number."""
    return Quantity(symbol, math.fsum(term.to(unit) for term in terms), unit)


def _alike(name: str, *operands: Term | float) -> Term:
    """An operation whose operands must share a dimension. A bare zero suits any."""
    terms, dimensions = [], set()
    for operand in operands:
        term = as_term(operand)
        terms.append(term)
        if term is operand or operand != 0:
            dimensions.add(term.dimension)
    if len(dimensions) != 1:
        raise DimensionError(f"Cannot {name} terms of dimensions {sorted(dimensions)}.")
    return Operation(name, tuple(terms), dimensions.pop())


def _product(name: str, left: Term, right: Term, sign: int) -> Term:
    a, b = left.dimension, right.dimension
    return Operation(name, (left, right), (a[0] + sign * b[0], a[1] + sign * b[1], a[2] + sign * b[2]))


def _raised(dimension: Dimension, power: float) -> Dimension:
    return (dimension[0] * power, dimension[1] * power, dimension[2] * power)


PI = Quantity("π", math.pi)
