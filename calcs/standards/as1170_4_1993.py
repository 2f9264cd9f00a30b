"""AS 1170.4-1993, superseded. All but the list of its variables and its gravity load is from memory."""

from calcs.sheet import Declared, Provenance, Quantity, Source, Step, constant, greater, lesser, rule
from calcs.sheet.units import kN, m, s

STANDARD = "AS 1170.4-1993"
DISTRIBUTION = Source(
    STANDARD, "distribution", Provenance.UNCONFIRMED, "the shear is spread up the height as it is today."
)
SYSTEMS = Source(STANDARD, "structural system", Provenance.UNCONFIRMED, "the values of ⟦R_f⟧, ⟦I⟧ and ⟦S⟧.")
_SHEAR = Source(
    STANDARD, "base shear", Provenance.UNCONFIRMED, "the formulas for ⟦C⟧ and ⟦V⟧, and the limits on ⟦V⟧."
)
_TORSION = Source(STANDARD, "torsion", Provenance.UNCONFIRMED, "both design eccentricities.")


@rule(STANDARD, "gravity load", Provenance.CORROBORATED)
def level_weight(dead: Quantity, live: Quantity, psi: Quantity) -> Step:
    return Step("Gravity load", "W_i", dead + psi * live, kN)


@rule(
    STANDARD,
    "period",
    Provenance.UNCONFIRMED,
    "⟦T⟧ is ⟦h_n⟧/46 in the fundamental direction and ⟦h_n⟧/58 across it.",
)
def period(height: Quantity, fundamental: bool) -> Step:
    return Step(
        "Period, with ⟦h_n⟧ in m", "T", Declared(height.number_in(m) / (46 if fundamental else 58), s), s
    )


def design_coefficient(a: Quantity, first_period: Quantity) -> Step:
    raised = first_period.number_in(s) ** (constant(2) / 3)
    return Step("Design coefficient", "C", 1.25 * a / raised, source=_SHEAR)


def unlimited_shear(
    importance: Quantity, c: Quantity, site: Quantity, rf: Quantity, weight: Quantity
) -> Step:
    return Step("Base shear, before its limits", "V_0", importance * c * site * weight / rf, kN, _SHEAR)


def base_shear(
    unlimited: Quantity, importance: Quantity, a: Quantity, rf: Quantity, weight: Quantity
) -> Step:
    return Step(
        "Base shear",
        "V",
        greater(lesser(unlimited, 2.5 * importance * a * weight / rf), 0.01 * weight),
        kN,
        _SHEAR,
    )


def eccentricities(static: Quantity, width: Quantity) -> list[Step]:
    """Both have the sense of the static eccentricity."""
    amplified = greater(1.4, 2.6 - 3.6 * abs(static) / width) * static
    shift = 0.05 * width
    greatest, least = (
        (amplified - shift, 0.5 * static + shift) if static < 0 else (amplified + shift, 0.5 * static - shift)
    )
    return [
        Step("From the centre of stiffness: the greater", "e_1", greatest, m, _TORSION),
        Step("The lesser", "e_2", least, m, _TORSION),
    ]
