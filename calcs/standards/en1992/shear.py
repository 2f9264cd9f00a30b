"""Shear: the truss with a strut of variable angle, and members with no shear steel."""

from calcs.sheet import (
    Declared,
    Provenance,
    Quantity,
    Source,
    Step,
    assumption,
    constant,
    greater,
    lesser,
    rule,
    sqrt,
    within,
)
from calcs.sheet.units import ONE, MPa, kN, mm

from . import STANDARD

TRUSS = Source(STANDARD, "6.2.3", Provenance.PUBLISHED)
_NO_PRESTRESS = Source(STANDARD, "6.2.3", Provenance.UNCONFIRMED, "⟦α_cw⟧ is 1 without prestress.")
_CRACK_HEIGHT = assumption(
    "squat walls", "A crack crosses no more horizontal wires than there are in the wall's height."
)
_NO_LINKS = Source(STANDARD, "no shear steel", Provenance.CORROBORATED)


@rule(STANDARD, "6.2.3", Provenance.CORROBORATED)
def cracked_factor(fck: Quantity, symbol: str = "ν_1") -> Step:
    return Step("Factor for cracked concrete", symbol, 0.6 * (1 - fck.number_in(MPa) / 250))


def mean_stress(axial: Quantity, area: Quantity) -> Step:
    return Step("Mean axial stress", "σ_cp", axial / area, MPa, TRUSS)


@rule(STANDARD, "6.2.3", Provenance.CORROBORATED)
def chord_factor(stress: Quantity, fcd: Quantity, *, counts_compression: bool) -> Step:
    share = (stress / fcd).value
    if share >= 1:
        return Step("The axial stress leaves no strength for struts", "α_cw", 0)
    if not counts_compression:
        return Step("No credit for axial stress", "α_cw", 1, ONE, _NO_PRESTRESS)
    if share <= 0:
        return Step("With no compression", "α_cw", 1)
    factor = 1 + stress / fcd if share <= 0.25 else 1.25 if share <= 0.5 else 2.5 * (1 - stress / fcd)
    return Step("Factor for axial stress", "α_cw", factor)


def flattest_strut(height: Quantity, lever: Quantity) -> Step:
    return Step(
        "Greatest cot ⟦θ⟧ that fits the wall", "c_max", within(height / lever, 1, 2.5), ONE, _CRACK_HEIGHT
    )


def strut_stress(alpha: Quantity, nu: Quantity, fcd: Quantity) -> Step:
    return Step("Strength of the struts", "σ_Rd", alpha * nu * fcd, MPa, TRUSS)


@rule(STANDARD, "6.2.3", Provenance.CORROBORATED)
def best_angle(
    strut: Quantity, width: Quantity, area: Quantity, pitch: Quantity, fywd: Quantity, most: Quantity | None
) -> Step:
    balanced = sqrt(greater(strut * width * pitch / (area * fywd) - 1, 1))
    return Step("Best angle of the struts", "cot θ", lesser(balanced, most or 2.5))


def steel_resistance(
    area: Quantity, pitch: Quantity, lever: Quantity, fywd: Quantity, cot: Quantity, height: Quantity | None
) -> Step:
    reach = lesser(lever * cot, height) if height else lever * cot
    return Step("Resistance of the wires", "V_{Rd,s}", area / pitch * fywd * reach, kN, TRUSS)


def strut_resistance(strut: Quantity, width: Quantity, lever: Quantity, cot: Quantity) -> Step:
    return Step("Resistance of the struts", "V_{Rd,max}", strut * width * lever / (cot + 1 / cot), kN, TRUSS)


def resistance(steel: Quantity, struts: Quantity) -> Step:
    return Step("Shear resistance", "V_Rd", lesser(steel, struts), kN, TRUSS)


@rule(STANDARD, "6.2.3", Provenance.CORROBORATED)
def chord_tension(shear: Quantity, cot: Quantity) -> Step:
    return Step("Tension that shear adds to the chord", "ΔF_td", 0.5 * abs(shear) * cot, kN)


def size_factor(depth: Quantity) -> Step:
    return Step("Size factor", "k", lesser(1 + sqrt(constant(200, mm) / depth), 2), ONE, _NO_LINKS)


def tension_steel_ratio(steel: Quantity, width: Quantity, depth: Quantity) -> Step:
    return Step("Ratio of tension steel", "ρ_l", lesser(steel / (width * depth), 0.02), ONE, _NO_LINKS)


def concrete_stress(k: Quantity, rho: Quantity, fck: Quantity, gamma: Quantity) -> Step:
    strength = fck.number_in(MPa)
    usual = 0.18 / gamma * k * (100 * rho * strength) ** (constant(1) / 3)
    stress = Declared(greater(usual, 0.035 * k**1.5 * sqrt(strength)), MPa)
    return Step("Shear stress resisted", "v_{Rd,c}", stress, MPa, _NO_LINKS)


def concrete_resistance(stress: Quantity, width: Quantity, depth: Quantity) -> Step:
    return Step("Shear resistance", "V_{Rd,c}", stress * width * depth, kN, _NO_LINKS)
