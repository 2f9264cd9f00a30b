"""Properties and design strengths of concrete, C12 to C90, and of reinforcing steel."""

import math

from calcs.sheet import Declared, Provenance, Quantity, Source, Step, Term, constant, lesser, rule
from calcs.sheet.units import ONE, PER_MILLE, MPa

from . import STANDARD

STEEL_MODULUS = Quantity("E_s", 200_000, MPa, exact=True)
CLASS_RANGE = 12, 90
PROPERTIES = Source(STANDARD, "concrete properties", Provenance.PUBLISHED)
TENSILE = Source(STANDARD, "concrete properties", Provenance.CORROBORATED)
LAWS = Source(STANDARD, "stress and strain", Provenance.PUBLISHED)
SEISMIC_FACTORS = Source(
    "EN 1998-1",
    "material factors",
    Provenance.UNCONFIRMED,
    "the seismic situation takes the material factors of the persistent one.",
)


def high_strength(fck: Quantity) -> bool:
    return fck.to(MPa) > 50


def mean_strength(fck: Quantity) -> Step:
    return Step("Mean cylinder strength", "f_cm", fck + constant(8, MPa), MPa, PROPERTIES)


def secant_modulus(fcm: Quantity) -> Step:
    modulus = Declared(22_000 * (fcm.number_in(MPa) / 10) ** 0.3, MPa)
    return Step("Secant modulus", "E_cm", modulus, MPa, PROPERTIES)


def mean_tensile_strength(fck: Quantity) -> Step:
    if high_strength(fck):
        strength = 2.12 * Quantity("ln(1 + f_{cm}/10)", math.log(1 + mean_strength(fck).to(MPa) / 10))
    else:
        strength = 0.3 * fck.number_in(MPa) ** (constant(2) / 3)
    return Step("Mean tensile strength", "f_ctm", Declared(strength, MPa), MPa, TENSILE)


def lower_tensile_strength(fctm: Quantity) -> Step:
    return Step("Tensile strength, 5% fractile", "f_{ctk,0.05}", 0.7 * fctm, MPa, PROPERTIES)


def upper_tensile_strength(fctm: Quantity) -> Step:
    return Step("Tensile strength, 95% fractile", "f_{ctk,0.95}", 1.3 * fctm, MPa, PROPERTIES)


def _strain(description: str, symbol: str, fck: Quantity, usual: float, high: Term) -> Step:
    """`usual` holds up to 50 MPa and `high` above it. Both are in thousandths."""
    strain = high / 1000 if high_strength(fck) else constant(usual, PER_MILLE)
    return Step(description, symbol, strain, PER_MILLE, LAWS)


def peak_strain(fcm: Quantity) -> Step:
    strain = lesser(0.7 * fcm.number_in(MPa) ** 0.31, 2.8) / 1000
    return Step("Strain at peak stress, for analysis", "ε_c1", strain, PER_MILLE, LAWS)


def analysis_ultimate_strain(fck: Quantity) -> Step:
    high = 2.8 + 27 * ((98 - mean_strength(fck).number_in(MPa)) / 100) ** 4
    return _strain("Ultimate strain, for analysis", "ε_cu1", fck, 3.5, high)


def parabola_strain(fck: Quantity) -> Step:
    return _strain("End of the parabola", "ε_c2", fck, 2, 2 + 0.085 * (fck.number_in(MPa) - 50) ** 0.53)


def bilinear_strain(fck: Quantity) -> Step:
    high = 1.75 + 0.55 * (fck.number_in(MPa) - 50) / 40
    return _strain("Break of the bilinear law", "ε_c3", fck, 1.75, high)


def ultimate_strain(fck: Quantity) -> Step:
    high = 2.6 + 35 * ((90 - fck.number_in(MPa)) / 100) ** 4
    return _strain("Ultimate strain, equal to ⟦ε_cu3⟧", "ε_cu2", fck, 3.5, high)


def parabola_exponent(fck: Quantity) -> Step:
    exponent = 1.4 + 23.4 * ((90 - fck.number_in(MPa)) / 100) ** 4 if high_strength(fck) else 2
    return Step("Exponent of the parabola", "n", exponent, ONE, LAWS)


def block_depth_ratio(fck: Quantity) -> Step:
    ratio = 0.8 - (fck.number_in(MPa) - 50) / 400 if high_strength(fck) else 0.8
    return Step("Depth ratio of the block", "λ", ratio, ONE, LAWS)


def block_stress_ratio(fck: Quantity) -> Step:
    ratio = 1 - (fck.number_in(MPa) - 50) / 200 if high_strength(fck) else 1
    return Step("Stress ratio of the block", "η", ratio, ONE, LAWS)


@rule(STANDARD, "3.1.6", Provenance.PUBLISHED)
def design_strength(alpha: Quantity, fck: Quantity, gamma: Quantity, symbol: str) -> Step:
    return Step("Design compressive strength", symbol, alpha * fck / gamma, MPa)


@rule(STANDARD, "3.1.6", Provenance.UNCONFIRMED, "the recommended value of ⟦α_ct⟧ is 1.")
def design_tensile_strength(alpha: Quantity, lower: Quantity, gamma: Quantity, symbol: str) -> Step:
    return Step("Design tensile strength", symbol, alpha * lower / gamma, MPa)


@rule(STANDARD, "steel strength", Provenance.PUBLISHED)
def design_yield(steel: str, fyk: Quantity, gamma: Quantity, symbol: str) -> Step:
    return Step(f"Design yield, {steel}", symbol, fyk / gamma, MPa)
