"""Sections under axial force and bending."""

from calcs.sheet import Provenance, Quantity, Source, Step, assumption, constant, greater, lesser, rule
from calcs.sheet.units import PER_MILLE, kN, kNm, mm

from . import STANDARD
from .materials import STEEL_MODULUS

STRENGTH = Source(STANDARD, "section strength", Provenance.CORROBORATED)
PIVOT = Source(
    STANDARD,
    "6.1(5), (6)",
    Provenance.UNCONFIRMED,
    "in a wholly compressed section, strain turns about the fibre at which the concrete reaches its full stress, "
    "and tends to that strain throughout.",
)
ECCENTRICITY = Source(STANDARD, "least eccentricity", Provenance.CORROBORATED)
STRAIN_WARNING = constant(22.5, PER_MILLE)
ELONGATION = Source(
    STANDARD, "steel strain", Provenance.UNCONFIRMED, "class A steel may be strained to 0.9 × 25‰ = 22.5‰."
)
LINEAR_SUM = assumption(
    "both directions",
    "Bending in the two directions is summed with an exponent of 1, each with its least eccentricity.",
)


def tension_limit(steel: Quantity, fyd: Quantity) -> Step:
    return Step("Resistance to pure tension", "N_min", -(steel * fyd), kN, STRENGTH)


def squash_limit(
    eta: Quantity | None, fcd: Quantity, ac: Quantity, steel: Quantity, fyd: Quantity, strain: Quantity
) -> Step:
    force = (eta * fcd if eta else fcd) * ac + steel * lesser(fyd, strain * STEEL_MODULUS)
    return Step("Resistance to pure compression", "N_max", force, kN, PIVOT)


def least_eccentricity(depth: Quantity, symbol: str) -> Step:
    return Step("Least eccentricity", symbol, greater(depth / 30, constant(20, mm)), mm, ECCENTRICITY)


def design_moment(moment: Quantity, axial: Quantity, eccentricity: Quantity) -> Step:
    size = greater(abs(moment), axial * eccentricity) if axial > 0 else abs(moment)
    return Step("Design moment", "M_Ed", size, kNm, ECCENTRICITY)


@rule(STANDARD, "Eq. 5.39", Provenance.CORROBORATED)
def both_directions(
    moment: Quantity, resistance: Quantity, other: Quantity, other_resistance: Quantity, symbol: str
) -> Step:
    return Step("Sum of the two ratios", symbol, moment / resistance + other / other_resistance)
