"""Shear in the plane of a wall. Axial load is positive in compression."""

from calcs.sheet import (
    Provenance,
    Quantity,
    Source,
    Step,
    assumption,
    constant,
    greater,
    lesser,
    root_mpa,
    rule,
)
from calcs.sheet.units import MPa, kN, mm, mm2

from . import STANDARD, Detailing

PHI = Quantity("φ", 0.75, exact=True)
ONE_PHI = assumption(
    "shear factor",
    "⟦φ⟧ is 0.75 for all shear, though, from memory, the standard allows 1.0 for overstrength actions.",
)
SIMPLIFIED_LIMITS = Source(
    STANDARD,
    "simplified shear",
    Provenance.UNCONFIRMED,
    "Eq. 11-12 needs ⟦ρ⟧ of at least 0.3% and bars at no more than 300 mm each way.",
)
DETAILED_INSTEAD = assumption(
    "concrete shear", "The detailed method gives ⟦V_c⟧ in tension, and where the simplified method is barred."
)
HINGE_STOREYS = assumption(
    "hinge storeys",
    "Every storey that starts below ⟦L_dd⟧ is a hinge storey, and takes the lesser of the ordinary and the hinge "
    "value of ⟦V_c⟧.",
)
_DUCTILE_HINGE = Source(STANDARD, "Eq. 11-28", Provenance.UNCONFIRMED, "⟦λ⟧ is 0.25 for a ductile hinge.")
_LIMITED_MAXIMUM = Source(
    STANDARD,
    "Eq. 11-29",
    Provenance.UNCONFIRMED,
    "⟦α⟧ is 3 for a limited ductile hinge. This is worked back from a published example's result.",
)
_DUCTILE_MAXIMUM = Source(STANDARD, "Eq. 11-29", Provenance.UNCONFIRMED, "⟦α⟧ is 6 for a ductile hinge.")


def simplified_allowed(rho: Quantity, *spacings: Quantity) -> bool:
    return rho >= 0.003 and all(spacing.to(mm) <= 300 for spacing in spacings)


@rule(STANDARD, "11.3.11", Provenance.PUBLISHED)
def effective_depth(length: Quantity) -> Step:
    return Step("Effective depth", "d", 0.8 * length, mm)


@rule(STANDARD, "11.3.11", Provenance.PUBLISHED)
def shear_area(thickness: Quantity, depth: Quantity) -> Step:
    return Step("Shear area", "A_cv", thickness * depth, mm2)


@rule(STANDARD, "concrete shear", Provenance.UNCONFIRMED, "⟦f'_c⟧ is limited to 50 MPa in finding ⟦V_c⟧.")
def capped_strength(fc: Quantity) -> Step:
    return Step("Concrete strength used in ⟦V_c⟧", "f'_cv", lesser(fc, constant(50, MPa)), MPa)


@rule(STANDARD, "Appendix D", Provenance.PUBLISHED)
def design_shear(factor: Quantity, shear: Quantity) -> Step:
    return Step("Design shear", "V^*", factor * shear, kN)


@rule(STANDARD, "Eq. 11-16", Provenance.PUBLISHED)
def required_strength(shear: Quantity) -> Step:
    return Step("Nominal strength needed", "V_n", shear / PHI, kN)


@rule(STANDARD, "Eq. 11-12", Provenance.PUBLISHED)
def concrete_shear(fc: Quantity, acv: Quantity) -> Step:
    """For a wall in net compression."""
    return Step("Concrete shear strength", "V_c", 0.17 * root_mpa(fc) * acv, kN)


@rule(STANDARD, "detailed shear", Provenance.CORROBORATED)
def web_shear_stress(fc: Quantity, axial: Quantity, ag: Quantity) -> Step:
    return Step("Stress at web shear cracking", "v_1", 0.27 * root_mpa(fc) + axial / (4 * ag), MPa)


@rule(STANDARD, "detailed shear", Provenance.CORROBORATED)
def flexure_shear_stress(
    fc: Quantity, axial: Quantity, ag: Quantity, length: Quantity, span: Quantity
) -> Step:
    """`span` is M/V, and must exceed half the length."""
    stress = 0.05 * root_mpa(fc) + length * (0.1 * root_mpa(fc) + 0.2 * axial / ag) / (span - length / 2)
    return Step("Stress at flexure-shear cracking", "v_2", stress, MPa)


@rule(STANDARD, "detailed shear", Provenance.CORROBORATED)
def detailed_concrete_shear(web: Quantity, flexure: Quantity | None, acv: Quantity) -> Step:
    return Step(
        "Concrete shear strength", "V_c", greater(0, lesser(web, flexure) if flexure else web) * acv, kN
    )


@rule(STANDARD, "Eq. 11-28", Provenance.PUBLISHED)
def hinge_concrete_shear(
    detailing: Detailing, fc: Quantity, axial: Quantity, ag: Quantity, acv: Quantity
) -> Step:
    ductile = detailing == "ductile"
    factor = Quantity("λ", 0.25 if ductile else 0.5, exact=True)
    strength = greater(0, 0.27 * factor * root_mpa(fc) + axial / (4 * ag)) * acv
    return Step(
        f"In a hinge, with {factor.stated}", "V_{c,h}", strength, kN, _DUCTILE_HINGE if ductile else None
    )


def adopted_concrete_shear(ordinary: Quantity, hinge: Quantity) -> Step:
    return Step("Value adopted", "V_{c,use}", lesser(ordinary, hinge), kN, HINGE_STOREYS)


@rule(STANDARD, "Eq. 11-18", Provenance.PUBLISHED)
def steel_shear(av: Quantity, fyt: Quantity, depth: Quantity, spacing: Quantity) -> Step:
    return Step("Shear carried by the bars", "V_s", av * fyt * depth / spacing, kN)


@rule(STANDARD, "Eq. 11-18", Provenance.PUBLISHED)
def required_area(vn: Quantity, vc: Quantity, spacing: Quantity, fyt: Quantity, depth: Quantity) -> Step:
    return Step("Area needed, both faces", "A_{v,req}", greater(0, vn - vc) * spacing / (fyt * depth), mm2)


@rule(STANDARD, "Eq. 11-16", Provenance.PUBLISHED)
def design_strength(vc: Quantity, vs: Quantity) -> Step:
    return Step("Design shear strength", "V_d", PHI * (vc + vs), kN)


@rule(STANDARD, "Eq. 11-19", Provenance.PUBLISHED)
def minimum_area(thickness: Quantity, spacing: Quantity, fyt: Quantity) -> Step:
    return Step("Least horizontal steel", "A_{v,min}", constant(0.7, MPa) * thickness * spacing / fyt, mm2)


@rule(STANDARD, "maximum shear", Provenance.CORROBORATED)
def maximum_shear(fc: Quantity, acv: Quantity) -> Step:
    return Step("Greatest shear, any storey", "V_max", lesser(0.2 * fc, constant(8, MPa)) * acv, kN)


def hinge_maximum_shear(detailing: Detailing, phi_o: Quantity, fc: Quantity, acv: Quantity) -> Step:
    ductile = detailing == "ductile"
    alpha = Quantity("α", 6 if ductile else 3, exact=True)
    limit = (phi_o / alpha + 0.15) * root_mpa(fc) * acv
    return Step(
        f"In a hinge, with {alpha.stated}",
        "V_{max,h}",
        limit,
        kN,
        _DUCTILE_MAXIMUM if ductile else _LIMITED_MAXIMUM,
    )
