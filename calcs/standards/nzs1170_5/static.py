"""The equivalent static method: weights, period, forces, drift and P-delta."""

from calcs.sheet import PI, Provenance, Quantity, Source, Step, Term, constant, rule, sqrt, within
from calcs.sheet.units import PERCENT, kN, kPa, m, m_s2, mm, s

from . import STANDARD

GRAVITY = Quantity("g", 9.81, m_s2, exact=True)
DRIFT_LIMIT = constant(2.5, PERCENT)
STABILITY_LIMIT = constant(0.1)

ECCENTRICITY = Source(
    STANDARD,
    "torsion",
    Provenance.UNCONFIRMED,
    "the mass is shifted by a tenth of the plan's width, either way.",
)
STATIC_SHORT_PERIOD = Source(STANDARD, "static method", Provenance.PUBLISHED)
STATIC_OTHERWISE = Source(
    STANDARD,
    "static method",
    Provenance.UNCONFIRMED,
    "the method is also allowed for a building under 10 m high, or a regular one with ⟦T_1⟧ under 2 s.",
)
P_DELTA_SHORT_PERIOD = Source(STANDARD, "P-delta", Provenance.PUBLISHED)
P_DELTA_OTHERWISE = Source(
    STANDARD,
    "P-delta",
    Provenance.UNCONFIRMED,
    "it may also be ignored under 15 m high with ⟦T_1⟧ under 0.6 s, or where ⟦θ⟧ is under 0.1 in every storey.",
)
DRIFT = Source(
    STANDARD,
    "drift",
    Provenance.UNCONFIRMED,
    "storey drift is ⟦k_{dm}μ⟧ times the elastic drift, with ⟦k_dm⟧ from 1.2 at a height of 15 m to 1.5 at "
    "30 m, and may not exceed 2.5%.",
)


@rule(STANDARD, "seismic weight", Provenance.PUBLISHED)
def seismic_floor_load(dead: Quantity, live: Quantity, psi_e: Quantity, psi_a: Quantity) -> Step:
    return Step("Floor load in an earthquake", "w", dead + psi_e * psi_a * live, kPa)


@rule(STANDARD, "seismic weight", Provenance.PUBLISHED)
def level_weight(
    load: Quantity, area: Quantity, wall: Quantity, below: Quantity, above: Quantity | None
) -> Step:
    heights = below + above if above else below
    return Step("Seismic weight", "W_i", load * area + wall * heights / 2, kN)


@rule(STANDARD, "Rayleigh period", Provenance.PUBLISHED)
def rayleigh_period(weight_sum: Quantity, force_sum: Quantity) -> Step:
    """The sums are of W·Δ² and of F·Δ."""
    return Step("Period by Rayleigh's method", "T_1", 2 * PI * sqrt(weight_sum / (GRAVITY * force_sum)), s)


@rule(STANDARD, "base shear", Provenance.PUBLISHED)
def base_shear(torsion: Quantity, cd: Quantity, weight: Quantity) -> Step:
    return Step("Base shear", "V", torsion * cd * weight, kN)


@rule(STANDARD, "Eq. 6.2(2)", Provenance.PUBLISHED)
def level_force(shear: Quantity, weight: Quantity, level: Quantity, moment_sum: Quantity, top: bool) -> Step:
    force: Term = 0.92 * shear * (weight * level / moment_sum)
    return Step("Force", "F_i", 0.08 * shear + force if top else force, kN)


def drift_factor(height: Quantity) -> Step:
    value = within(1.2 + 0.02 * (height.number_in(m) - 15), 1.2, 1.5)
    return Step("Drift factor, with ⟦H⟧ in m", "k_dm", value, source=DRIFT)


def storey_drift(kdm: Quantity, mu: Quantity, top: Quantity, bottom: Quantity) -> Step:
    return Step("Storey drift", "δ", kdm * mu * (top - bottom), mm, DRIFT)


def drift_ratio(drift: Quantity, storey_height: Quantity) -> Step:
    return Step("Drift as a share of storey height", "δ_r", drift / storey_height, PERCENT, DRIFT)


def stability_coefficient(weight_above: Quantity, drift: Quantity, shear: Quantity, height: Quantity) -> Step:
    return Step(
        "Stability coefficient", "θ", weight_above * drift / (shear * height), source=P_DELTA_OTHERWISE
    )


def accidental_eccentricity(width: Quantity) -> Step:
    return Step("From the centre of mass, either way", "e_a", 0.1 * width, m, ECCENTRICITY)


@rule(STANDARD, "Rayleigh period", Provenance.CORROBORATED)
def scaled_period(period: Quantity, stiff: Quantity, soft: Quantity) -> Step:
    return Step("Period in the softer direction", "T_soft", period * sqrt(stiff / soft), s)
