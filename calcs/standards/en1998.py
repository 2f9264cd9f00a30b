"""EN 1998-1:2004: the design spectrum, the lateral force method, and the combination of modes and directions."""

from typing import NamedTuple

from calcs.sheet import (
    Declared,
    Provenance,
    Quantity,
    Source,
    Step,
    assumption,
    constant,
    greater,
    rule,
    sqrt,
)
from calcs.sheet.units import kN, m, m_s2, s, tonne

STANDARD = "EN 1998-1"
TITLE = "EN 1998-1:2004: design for earthquake resistance"
GRAVITY = Quantity("g", 9.81, m_s2, exact=True)
DAMPING = Quantity("ζ", 0.05, exact=True)
SPECTRUM = Source(STANDARD, "3.2.2.5", Provenance.CORROBORATED)
LATERAL_FORCE = Source(STANDARD, "4.3.3.2", Provenance.CORROBORATED)
LATERAL_FORCE_LIMITS = Source(
    STANDARD, "4.3.3.2", Provenance.UNCONFIRMED, "the lateral force method is also limited to ⟦T_1⟧ of 2 s."
)
PERIOD = Source(
    STANDARD, "period", Provenance.UNCONFIRMED, "⟦C_t⟧ is 0.05 for wall buildings up to 40 m high."
)
MODAL_MASS = Source(STANDARD, "modal mass", Provenance.UNCONFIRMED, "the modes must hold 90% of the mass.")
PLATEAU = assumption(
    "short period",
    "An estimated period below ⟦T_B⟧ takes the plateau, since cracked walls are softer than the estimate.",
)
_SHARE = Source(
    STANDARD,
    "seismic mass",
    Provenance.UNCONFIRMED,
    "in categories A to C, ⟦φ⟧ may be 0.8 for storeys occupied together and 0.5 for independent ones, "
    "but 1 on the roof.",
)
_PLANAR = Source(STANDARD, "torsion", Provenance.UNCONFIRMED, "the factor 0.6 is doubled with planar models.")

IMPORTANCE_FACTORS = {1: 0.8, 2: 1.0, 3: 1.2, 4: 1.4}
GROUND = {
    1: {
        "A": (1.00, 0.15, 0.40, 2.0),
        "B": (1.20, 0.15, 0.50, 2.0),
        "C": (1.15, 0.20, 0.60, 2.0),
        "D": (1.35, 0.20, 0.80, 2.0),
        "E": (1.40, 0.15, 0.50, 2.0),
    },
    2: {
        "A": (1.00, 0.05, 0.25, 1.2),
        "B": (1.35, 0.05, 0.25, 1.2),
        "C": (1.50, 0.10, 0.25, 1.2),
        "D": (1.80, 0.10, 0.30, 1.2),
        "E": (1.60, 0.05, 0.25, 1.2),
    },
}
"""The recommended S, TB, TC and TD, by type of spectrum and of ground."""


class Spectrum(NamedTuple):
    ag: Quantity
    soil: Quantity
    tb: Quantity
    tc: Quantity
    td: Quantity
    beta: Quantity
    q: Quantity


@rule(STANDARD, "3.2.2.5", Provenance.CORROBORATED)
def ground_acceleration(importance: Quantity, reference: Quantity) -> Step:
    return Step(
        "Ground acceleration; ⟦α⟧ is ⟦a_gR⟧/⟦g⟧", "a_g", importance * reference.named("α") * GRAVITY, m_s2
    )


@rule(STANDARD, "3.2.2.5", Provenance.CORROBORATED)
def design_spectrum(spectrum: Spectrum, t: Quantity, *, no_ramp: bool = False) -> Step:
    ag, soil, tb, tc, td, beta, q = spectrum
    two_thirds = constant(2) / 3
    if t < tb and not no_ramp:
        branch, value = "on the rising branch", ag * soil * (two_thirds + t / tb * (2.5 / q - two_thirds))
    elif t <= tc:
        branch, value = "on the plateau", 2.5 * ag * soil / q
    elif t <= td:
        branch, value = "beyond ⟦T_C⟧", greater(2.5 * ag * soil * tc / (q * t), beta * ag)
    else:
        branch, value = "beyond ⟦T_D⟧", greater(2.5 * ag * soil * tc * td / (q * t**2), beta * ag)
    return Step(f"Design spectrum, {branch}", "S_d", value, m_s2)


@rule(STANDARD, "seismic mass", Provenance.PUBLISHED)
def level_mass(dead: Quantity, live: Quantity, share: Quantity, psi: Quantity) -> Step:
    return Step("Mass", "m_i", (dead + share * psi * live) / GRAVITY, tonne, _SHARE if share < 1 else None)


def period(height: Quantity) -> Step:
    estimate = Quantity("C_t", 0.05, exact=True) * height.number_in(m) ** 0.75
    return Step("Period, with ⟦H⟧ in m", "T_1", Declared(estimate, s), s, PERIOD)


def correction_factor(first_period: Quantity, tc: Quantity, storeys: int) -> Step:
    if storeys > 2 and first_period <= 2 * tc:
        return Step("Over two storeys, with ⟦T_1⟧ ≤ 2⟦T_C⟧", "λ", 0.85, source=LATERAL_FORCE)
    return Step(
        "Two storeys or fewer" if storeys <= 2 else "⟦T_1⟧ is over 2⟦T_C⟧", "λ", 1, source=LATERAL_FORCE
    )


def base_shear(sd: Quantity, mass: Quantity, correction: Quantity) -> Step:
    return Step("Base shear", "F_b", sd * mass * correction, kN, LATERAL_FORCE)


@rule(STANDARD, "torsion", Provenance.PUBLISHED)
def accidental_eccentricity(width: Quantity) -> Step:
    return Step("From the centre of mass, either way", "e_a", 0.05 * width, m)


@rule(STANDARD, "torsion", Provenance.CORROBORATED)
def torsion_factor(distance: Quantity, outer: Quantity, planar: bool) -> Step:
    factor = 1 + (1.2 if planar else 0.6) * distance / outer
    return Step("Factor on this wall's forces", "δ", factor, source=_PLANAR if planar else None)


@rule(STANDARD, "modes", Provenance.CORROBORATED)
def correlation(r: Quantity) -> Step:
    """`r` is the shorter period over the longer."""
    rho = 8 * DAMPING**2 * (1 + r) * r**1.5 / ((1 - r**2) ** 2 + 4 * DAMPING**2 * r * (1 + r) ** 2)
    return Step("Their correlation", "ρ_ij", rho)


@rule(STANDARD, "modes", Provenance.CORROBORATED)
def quadratic_combination(symbol: str, squares: Quantity, products: Quantity, like: Quantity) -> Step:
    """From ΣEi² and the sum of ρij·Ei·Ej over each pair of modes, in the unit of `like`."""
    return Step(
        "All modes together", symbol, Declared(sqrt(greater(squares + 2 * products, 0)), like.unit), like.unit
    )


@rule(STANDARD, "directions", Provenance.PUBLISHED)
def both_directions(label: str, symbol: str, x: Quantity, y: Quantity) -> Step:
    return Step(label, symbol, greater(x + 0.3 * y, 0.3 * x + y), x.unit)
