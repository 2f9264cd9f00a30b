"""The capacity of an unreinforced section in uniform compression, and beneath a concentrated load."""

from calcs.sheet import (
    Declared,
    Provenance,
    Quantity,
    Source,
    Step,
    Term,
    assumption,
    constant,
    greater,
    lesser,
    rule,
)
from calcs.sheet.units import MPa, kg_m3, kN, mm, mm2

from . import STANDARD

BASIC = Source(STANDARD, "7.3.2", Provenance.CORROBORATED)
LEAST_THICKNESS = constant(90, mm)
LEAST_GROUT = constant(12, MPa)
SHALLOW_RAKE = constant(3, mm)
_ROOT_IN_2001 = Source(STANDARD, "grout, 2001", Provenance.UNCONFIRMED, "the grout's exponent is 0.5.")
_NEIGHBOUR = Source(
    STANDARD, "7.3.5", Provenance.UNCONFIRMED, "a load's spread stops where it meets that of the next load."
)
_WORST_PLACE = assumption(
    "bearing area",
    "A bearing narrower than the wall is taken to lie where it covers the least mortar. In grouted "
    "masonry, the cores beneath it are filled.",
)


@rule(STANDARD, "7.3.2", Provenance.CORROBORATED)
def bedded_area(length: Quantity, bedded_width: Term) -> Step:
    return Step("Bedded area", "A_b", length * bedded_width, mm2)


@rule(STANDARD, "7.3.2", Provenance.CORROBORATED)
def basic_capacity(phi: Quantity, fm: Quantity, ab: Quantity) -> Step:
    return Step("Basic compressive capacity", "F_o", phi * fm * ab, kN)


@rule(
    STANDARD,
    "grout strength",
    Provenance.UNCONFIRMED,
    "the design strength of grout is at most 1.3⟦f'_uc⟧. This is applied in both editions.",
)
def grout_strength(grout: Quantity, fuc: Quantity) -> Step:
    return Step("Design strength of the grout", "f'_cg", lesser(grout, 1.3 * fuc), MPa)


@rule(STANDARD, "7.3.2", Provenance.CORROBORATED)
def grout_exponent(edition: str, fcg: Quantity) -> Step:
    if edition == "2001":
        return Step("Exponent for the grout", "n", constant(0.5), source=_ROOT_IN_2001)
    return Step("Exponent for the grout, with ⟦f'_cg⟧ in MPa", "n", 0.55 + 0.005 * fcg.number_in(MPa))


@rule(STANDARD, "7.3.2", Provenance.CORROBORATED)
def grout_factor(material: str | None, unit_density: Quantity | None) -> Step:
    if material == "concrete" and unit_density and unit_density > constant(2000, kg_m3):
        return Step("Grout factor, concrete units over 2000 kg/m³", "k_c", constant(1.4))
    return Step("Grout factor, units not shown to be dense concrete", "k_c", constant(1.2))


@rule(STANDARD, "7.3.2", Provenance.CORROBORATED)
def grout_stress(kc: Quantity, fcg: Quantity, exponent: Quantity) -> Step:
    stress = kc * Declared((fcg.number_in(MPa) / 1.3) ** exponent, MPa)
    return Step("Stress that the grout carries", "f_g", stress, MPa)


@rule(STANDARD, "7.3.2", Provenance.CORROBORATED)
def grouted_capacity(phi: Quantity, fm: Quantity, ab: Quantity, fg: Quantity, ag: Quantity) -> Step:
    return Step("Basic compressive capacity", "F_o", phi * (fm * ab + fg * ag), kN)


@rule(STANDARD, "7.3.5", Provenance.CORROBORATED)
def dispersed_length(
    lb: Quantity, a1: Quantity, length: Quantity, height: Quantity, neighbour: Quantity | None
) -> Step:
    """The neighbour's side is not known, so it limits the spread both ways."""
    reach = [height / 2, *([neighbour / 2] if neighbour else [])]
    spread = lb + lesser(a1, *reach) + lesser(length - a1 - lb, *reach)
    return Step("Loaded length at mid-height", "L_e", spread, mm, _NEIGHBOUR if neighbour else None)


@rule(STANDARD, "7.3.5", Provenance.CORROBORATED)
def bearing_area(lb: Quantity, wb: Quantity, unbedded: Term | None) -> Step:
    """`unbedded` is the part of the wall's thickness that has no mortar or grout."""
    if unbedded is None:
        return Step("Bearing area", "A_ds", lb * wb, mm2)
    return Step("Bearing area on mortar", "A_ds", lb * greater(wb - unbedded, 0), mm2, _WORST_PLACE)


@rule(STANDARD, "7.3.5", Provenance.CORROBORATED)
def dispersed_area(le: Quantity, thickness: Quantity) -> Step:
    return Step("Loaded area at mid-height", "A_de", le * thickness, mm2)


@rule(STANDARD, "7.3.5", Provenance.CORROBORATED)
def confinement(a1: Quantity, length: Quantity, ads: Quantity, ade: Quantity) -> Step:
    return Step("Gain from confinement", "k_b0", 0.55 * (1 + 0.5 * a1 / length) / (ads / ade) ** 0.33)


@rule(STANDARD, "7.3.5", Provenance.CORROBORATED)
def bearing_factor(a1: Quantity, length: Quantity, confined: Quantity | None) -> Step:
    """Hollow units gain nothing from confinement."""
    if confined is None:
        return Step("Bearing factor, hollow units", "k_b", constant(1))
    return Step("Bearing factor", "k_b", greater(lesser(confined, 1.5 + a1 / length), 1))


@rule(STANDARD, "7.3.5", Provenance.CORROBORATED)
def bearing_capacity(kb: Quantity, phi: Quantity, fm: Quantity, ads: Quantity) -> Step:
    return Step("Bearing capacity", "F_b", kb * phi * fm * ads, kN)
