"""The one place where a demand and a capacity become a verdict."""

import math
from dataclasses import dataclass

from .numbers import DIGITS, digits_to_tell_apart, format_number, format_utilisation
from .record import SEVERITY, Status
from .terms import Quantity

ROUNDING = 1e-12
"""Binary rounding can put a value that equals its limit on paper this far above it."""


@dataclass(frozen=True)
class Comparison:
    """The requirement `demand ≤ capacity`. The sign of the demand never helps."""

    demand: Quantity
    capacity: Quantity
    minimum: bool = False
    """Print as `provided ≥ required`."""

    def __post_init__(self) -> None:
        self.demand.to(self.capacity.unit)

    @property
    def defined(self) -> bool:
        return math.isfinite(self.demand.value) and math.isfinite(self.capacity.value)

    @property
    def utilisation(self) -> float | None:
        if not self.defined or self.capacity.value <= 0:
            return None
        ratio = abs(self.demand.value) / self.capacity.value
        return 1.0 if abs(ratio - 1) <= ROUNDING else min(ratio, 1e300)

    @property
    def utilisation_text(self) -> str:
        return format_utilisation(self.utilisation)

    @property
    def status(self) -> Status:
        if not self.defined:
            return Status.INCOMPLETE
        utilisation = self.utilisation
        return Status.PASS if utilisation is not None and utilisation <= 1 else Status.FAIL

    @property
    def rank(self) -> tuple[int, float]:
        """Greatest for the comparison that governs."""
        utilisation = self.utilisation
        return SEVERITY[self.status], math.inf if utilisation is None else utilisation

    @property
    def fault(self) -> str:
        if not self.defined:
            return "A value in this check could not be calculated."
        return "There is no capacity." if self.capacity.value <= 0 else ""

    @property
    def text(self) -> str:
        unit = self.capacity.unit
        demand, capacity = abs(self.demand.to(unit)), self.capacity.amount
        digits = DIGITS if self.utilisation == 1 else digits_to_tell_apart(demand, capacity)
        sides = [
            (f"⟦{symbol}⟧\u00a0=\u00a0" if symbol else "")
            + f"⟦={format_number(amount, digits)} {unit.label}⟧"
            for symbol, amount in ((self.demand.symbol, demand), (self.capacity.symbol, capacity))
        ]
        signs = {Status.PASS: "≤≥", Status.FAIL: "><", Status.INCOMPLETE: ("against", "against")}[self.status]
        if self.utilisation is None and demand <= capacity:
            signs = ("against", "against")
        if self.minimum:
            return f"{sides[1]} {signs[1]} {sides[0]}"
        return f"{sides[0]} {signs[0]} {sides[1]}"


def at_most(demand: Quantity, capacity: Quantity) -> Comparison:
    return Comparison(demand, capacity)


def at_least(provided: Quantity, required: Quantity) -> Comparison:
    return Comparison(required, provided, minimum=True)
