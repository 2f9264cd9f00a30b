"""The site's hazard spectrum and the design coefficient, in their forms for the equivalent static method."""

from dataclasses import dataclass
from itertools import pairwise

from calcs.sheet import Provenance, Quantity, Step, Term, assumption, constant, greater, lesser, rule
from calcs.sheet.units import km, s, years

from . import STANDARD

SP_BY_FORMULA = assumption(
    "performance factor",
    "⟦S_p⟧ follows the NZS 1170.5 formula for every class of detailing. From memory, NZS 3101 2.6.2.2 allows "
    "values that are no higher.",
)

_RETURN_FACTORS = {20: 0.2, 25: 0.25, 50: 0.35, 100: 0.5, 250: 0.75, 500: 1, 1000: 1.3, 2000: 1.7, 2500: 1.8}
_NEAR_FAULT = ((1.5, 1.0), (2, 1.12), (3, 1.36), (4, 1.6), (5, 1.72))


@dataclass(frozen=True)
class Shape:
    cap: float
    scale: float
    corner: float
    velocity: float
    displacement: float


_ROCK = Shape(1.89, 1.6, 0.5, 1.05, 3.15)
_SHAPES = {
    "A": _ROCK,
    "B": _ROCK,
    "C": Shape(2.36, 2.0, 0.5, 1.32, 3.96),
    "D": Shape(3.0, 2.4, 0.75, 2.14, 6.42),
    # One source has 9.66 for the last; 9.96 keeps the curve continuous at 3 s.
    "E": Shape(3.0, 3.0, 1.0, 3.32, 9.96),
}


@rule(STANDARD, "return period factor", Provenance.CORROBORATED)
def return_factor(return_period: Quantity) -> Step:
    return Step("Return period factor", "R", _RETURN_FACTORS[round(return_period.to(years))])


@rule(STANDARD, "static method", Provenance.CORROBORATED)
def static_period(period: Quantity) -> Step:
    return Step("Period at which the spectrum is read", "T", greater(period, constant(0.4, s)), s)


@rule(STANDARD, "spectral shape", Provenance.CORROBORATED)
def spectral_shape(subsoil_class: str, period: Quantity) -> Step:
    """`period` is that of static_period."""
    shape, t = _SHAPES[subsoil_class], period.number_in(s)
    if t <= 1.5:
        value = lesser(shape.cap, shape.scale * (shape.corner / t) ** 0.75)
    elif t <= 3:
        value = shape.velocity / t
    else:
        value = shape.displacement / t**2
    return Step(f"Spectral shape factor, class {subsoil_class}", "C_h", value)


@rule(STANDARD, "near fault", Provenance.CORROBORATED)
def greatest_near_fault_factor(period: Quantity) -> Step:
    t = period.number_in(s)
    value: Term | float = 1 if t <= _NEAR_FAULT[0][0] else _NEAR_FAULT[-1][1]
    for (start, low), (end, high) in pairwise(_NEAR_FAULT):
        if start < t.value <= end:
            value = low + (constant(high) - low) * (t - start) / (constant(end) - start)
    return Step("Greatest near-fault factor at this period", "N_max", value)


def is_near_fault(distance: Quantity | None, return_period: Quantity) -> bool:
    return distance is not None and distance.to(km) <= 20 and return_period.to(years) > 250


@rule(STANDARD, "near fault", Provenance.CORROBORATED)
def near_fault_factor(greatest: Quantity, distance: Quantity | None, return_period: Quantity) -> Step:
    if distance is None or distance.to(km) > 20:
        return Step("Near-fault factor: no major fault within 20 km", "N", 1)
    if not is_near_fault(distance, return_period):
        return Step("Near-fault factor: return period of 250 years or less", "N", 1)
    value = 1 + (greatest - 1) * (20 - greater(distance.number_in(km), 2)) / 18
    return Step("Near-fault factor, with ⟦D⟧ in km", "N", value)


@rule(STANDARD, "site spectrum", Provenance.CORROBORATED)
def elastic_spectrum(shape: Quantity, z: Quantity, r: Quantity, near_fault: Quantity) -> Step:
    return Step("Elastic site spectrum", "C", shape * lesser(z * r, 0.7) * near_fault)


@rule(STANDARD, "performance factor", Provenance.CORROBORATED)
def performance_factor(mu: Quantity) -> Step:
    return Step("Structural performance factor", "S_p", greater(0.7, 1.3 - 0.3 * mu))


@rule(STANDARD, "inelastic scaling", Provenance.CORROBORATED)
def inelastic_factor(subsoil_class: str, mu: Quantity, period: Quantity) -> Step:
    """`period` is that of static_period."""
    t = period.number_in(s)
    value: Term = mu
    if subsoil_class == "E":
        if t < 1 and mu >= 1.5:
            value = (mu - 1.5) * t + 1.5
    elif t < 0.7:
        value = (mu - 1) * t / 0.7 + 1
    return Step("Inelastic spectrum scaling factor", "k_μ", value)


@rule(STANDARD, "design coefficient", Provenance.CORROBORATED)
def design_coefficient(c: Quantity, sp: Quantity, k_mu: Quantity, z: Quantity, r: Quantity) -> Step:
    return Step("Design action coefficient", "C_d", greater(c * sp / k_mu, (z / 20 + 0.02) * r, 0.03 * r))
