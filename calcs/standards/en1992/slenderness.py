"""Slenderness of a braced wall out of its plane, and its second-order moment by nominal curvature."""

from calcs.sheet import (
    Provenance,
    Quantity,
    Source,
    Step,
    Term,
    assumption,
    constant,
    greater,
    rule,
    sqrt,
    within,
)
from calcs.sheet.units import ONE, MPa, kNm, mm, per_mm

from . import STANDARD
from .materials import STEEL_MODULUS

CAP = constant(86)
PLAIN_WALL_CAP = Source(
    STANDARD,
    "plain walls",
    Provenance.UNCONFIRMED,
    "the slenderness of a plain wall is limited to 86, which this program applies to the gross section of a panel.",
)
END_FIXITY = Source(
    STANDARD,
    "5.8.3.2(7)",
    Provenance.UNCONFIRMED,
    "⟦k_r⟧ may be below 1 only where the ends are truly fixed.",
)
CROSS_WALLS = Source(
    STANDARD,
    "12.6.5.1",
    Provenance.UNCONFIRMED,
    "⟦β⟧ below 1 needs cross walls of full height, at least ⟦h⟧/2 thick and solid for a length of ⟦H⟧/5, and no "
    "opening higher than ⟦H⟧/3 or larger than a tenth of the wall.",
)
_UNKNOWN_RATIO = Source(
    STANDARD,
    "5.8.3.1",
    Provenance.UNCONFIRMED,
    "⟦r_m⟧ is 1, so that ⟦C⟧ is 0.7, where end moments are unknown or the moment comes mainly from imperfection or "
    "lateral load.",
)
_RATIO = assumption(
    "end moments", "⟦r_m⟧ is found with the imperfection included, and is no less than an entered value."
)
_PRESSURE = assumption(
    "lateral pressure",
    "Pressure spans from floor to floor as on pins, and its moment adds in full to the larger end moment.",
)
_CREEP = assumption("creep", "⟦K_φ⟧ uses the gross slenderness ⟦λ_g⟧, since the larger ⟦λ⟧ would lower it.")


@rule(STANDARD, "Table 12.1", Provenance.PUBLISHED)
def edge_factor(edges: int, clear: Quantity, length: Quantity) -> Step:
    if edges == 2:
        return Step("Held at top and bottom", "β", 1)
    if edges == 3:
        return Step("Held on three edges", "β", 1 / (1 + (clear / (3 * length)) ** 2))
    factor = 1 / (1 + (clear / length) ** 2) if length >= clear else length / (2 * clear)
    return Step("Held on four edges", "β", factor)


@rule(STANDARD, "12.6.5.1", Provenance.PUBLISHED)
def effective_length(beta: Quantity, clear: Quantity) -> Step:
    return Step("Effective length", "l_0", beta * clear, mm)


@rule(STANDARD, "5.8.3.2", Provenance.PUBLISHED)
def slenderness(length: Quantity, radius: Quantity) -> Step:
    return Step("Slenderness", "λ", length / radius)


@rule(STANDARD, "5.8.3.2", Provenance.PUBLISHED)
def gross_slenderness(length: Quantity, inertia: Quantity, area: Quantity) -> Step:
    return Step("Slenderness of the gross section", "λ_g", length / sqrt(inertia / area))


@rule(STANDARD, "5.8.3.1", Provenance.PUBLISHED)
def relative_axial_force(axial: Quantity, squash: Quantity) -> Step:
    return Step("Relative axial force", "n", axial / squash)


def moment_ratio(ends: tuple[Quantity, Quantity] | None, entered: Quantity | None, pressure: bool) -> Step:
    """`ends` is M01 and M02 where the analysis gives end moments."""
    if pressure:
        return Step("Moment ratio, under lateral load", "r_m", 1, ONE, _UNKNOWN_RATIO)
    if ends:
        ratio = ends[0] / ends[1]
        ratio = greater(ratio, constant(entered.value)) if entered else ratio
        return Step("Ratio of the end moments", "r_m", ratio, ONE, _RATIO)
    if entered:
        return Step("Moment ratio, as entered", "r_m", entered)
    return Step("Moment ratio, where imperfection leads", "r_m", 1, ONE, _UNKNOWN_RATIO)


@rule(STANDARD, "5.8.3.1", Provenance.PUBLISHED)
def moment_factor(ratio: Quantity) -> Step:
    return Step("Factor for the moment's shape", "C", 1.7 - ratio)


@rule(STANDARD, "5.8.3.1", Provenance.PUBLISHED)
def limit(factor: Quantity, relative: Quantity) -> Step:
    return Step("Limit, where 15.4 is 20 × 0.7 × 1.1", "λ_lim", 15.4 * factor / sqrt(relative))


@rule(STANDARD, "imperfection", Provenance.UNCONFIRMED, "the wall leans 1 in 200, which gives ⟦l_0⟧/400.")
def imperfection(length: Quantity) -> Step:
    return Step("Imperfection", "e_i", length / 400, mm)


@rule(STANDARD, "5.8.8", Provenance.CORROBORATED)
def end_moment(description: str, symbol: str, moment: Quantity, axial: Quantity, ei: Quantity) -> Step:
    return Step(description, symbol, moment + axial * ei if axial > 0 else moment, kNm)


@rule(STANDARD, "5.8.8", Provenance.CORROBORATED)
def equivalent_moment(smaller: Quantity, larger: Quantity) -> Step:
    moment = greater(0.6 * larger + 0.4 * smaller, 0.4 * larger)
    return Step("Equivalent first-order moment", "M_0e", moment, kNm)


def moment_with_pressure(larger: Quantity, pressure: Quantity, length: Quantity, height: Quantity) -> Step:
    moment = larger + abs(pressure) * length * height**2 / 8
    return Step("First-order moment, with the pressure", "M_0e", moment, kNm, _PRESSURE)


@rule(STANDARD, "5.8.8", Provenance.CORROBORATED)
def steel_ratio(layer: Quantity, fyd: Quantity, squash: Quantity) -> Step:
    return Step("Mechanical steel ratio", "ω", 2 * layer * fyd / squash)


@rule(STANDARD, "5.8.8", Provenance.CORROBORATED)
def axial_correction(omega: Quantity, relative: Quantity) -> Step:
    return Step("Correction for axial force", "K_r", within((1 + omega - relative) / (1 + omega - 0.4), 0, 1))


def creep_correction(fck: Quantity, gross: Quantity, creep: Quantity) -> Step:
    factor = greater(1, 1 + (0.35 + fck.number_in(MPa) / 200 - gross / 150) * creep)
    return Step("Correction for creep", "K_φ", factor, ONE, _CREEP)


@rule(STANDARD, "5.8.8", Provenance.CORROBORATED)
def curvature(kr: Quantity, creep: Quantity, fyd: Quantity, depth: Quantity) -> Step:
    return Step("Nominal curvature", "κ", kr * creep * fyd / (0.45 * depth * STEEL_MODULUS), per_mm)


@rule(STANDARD, "5.8.8", Provenance.UNCONFIRMED, "the factor for the distribution of curvature is 10.")
def deflection(bend: Quantity, length: Quantity) -> Step:
    return Step("Second-order deflection", "e_2", bend * length**2 / 10, mm)


@rule(STANDARD, "5.8.8", Provenance.CORROBORATED)
def second_order_moment(axial: Quantity, e2: Quantity) -> Step:
    return Step("Second-order moment", "M_2", axial * e2, kNm)


@rule(
    STANDARD,
    "design moment",
    Provenance.UNCONFIRMED,
    "the design moment is the greatest of those at mid-height, at each end and from the least eccentricity.",
)
def design_moment(
    equivalent: Quantity,
    ends: tuple[Quantity, Quantity],
    second: Quantity | None,
    axial: Quantity,
    e0: Quantity,
) -> Step:
    smaller, larger = ends
    moments: list[Term] = [equivalent, larger]
    if second:
        moments = [equivalent + second, larger, abs(smaller) + second / 2]
    if axial > 0:
        moments.append(axial * e0)
    return Step("Design moment", "M_{Ed,o}", greater(*moments), kNm)
