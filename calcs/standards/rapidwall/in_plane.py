"""Shear and flexure in the plane of a wall. Compression is positive, and a moment is given by its size."""

from calcs.sheet import Provenance, Quantity, Step, Term, assumption, constant, greater, lesser, rule
from calcs.sheet.units import MPa, kN, kN_m, kNm, mm, mm2_m

from . import GUIDE, axial, printed_in

FLEXURE = printed_in("Section 13")
STARTERS = printed_in("Section 12")
INTEGRITY = printed_in("Section 14")
STARTER_DIAMETER, STARTER_GRADE, STARTER_EMBEDMENT = constant(12, mm), constant(500, MPa), constant(400, mm)
PHI_FLEXURE = Quantity("φ_f", 0.7, exact=True)
PHI_TENSION = Quantity("φ_t", 0.8, exact=True)
EXAMPLE_BLOCK = constant(1100, kN_m)

BLOCK = assumption(
    "compression block",
    "⟦p⟧ is this wall's own axial capacity with its factor of 0.6 taken out, and never more than the 1100 kN/m of "
    "the guide's example, which states no eccentricity.",
)
UPLIFT = assumption(
    "uplift",
    "Net uplift is carried by the full-height bars alone, with the guide's factor for a section in tension.",
)


@rule(GUIDE, "Table 12.1", Provenance.PUBLISHED)
def unit_shear(filled: bool) -> Step:
    description = f"Design shear strength of unit length, {'filled' if filled else 'unfilled'}"
    return Step(description, "φv", constant(28.5 if filled else 10.5, kN_m), kN_m)


@rule(GUIDE, "Section 12", Provenance.PUBLISHED)
def shear_capacity(unit_strength: Quantity, length: Quantity) -> Step:
    return Step("Design shear capacity", "φV_u", unit_strength * length, kN)


@rule(GUIDE, "Section 13", Provenance.PUBLISHED)
def greatest_edge_force(load: Quantity, moment: Term, length: Quantity) -> Step:
    return Step("At the more compressed end", "n_max", load / length + 6 * moment / length**2, kN_m)


@rule(GUIDE, "Section 13", Provenance.PUBLISHED)
def least_edge_force(load: Quantity, moment: Term, length: Quantity) -> Step:
    return Step("At the other end", "n_min", load / length - 6 * moment / length**2, kN_m)


def block_strength(capacity: Quantity) -> Step:
    strength = lesser(capacity / axial.PHI, EXAMPLE_BLOCK)
    return Step("Strength of the compression zone", "p", strength, kN_m, BLOCK)


@rule(GUIDE, "Section 13", Provenance.PUBLISHED)
def example_block_strength() -> Step:
    return Step("Strength of the compression zone, as in the guide's example", "p", EXAMPLE_BLOCK, kN_m)


@rule(GUIDE, "Eq. 13.1", Provenance.PUBLISHED)
def steel_force(fsy: Quantity, steel: Quantity) -> Step:
    return Step("Yield force of the bars in unit length", "q", fsy * steel, kN_m)


@rule(GUIDE, "Eq. 13.1", Provenance.PUBLISHED)
def compression_depth(load: Quantity, length: Quantity, p: Quantity, q: Quantity) -> Step:
    return Step("Length of the compression zone", "x", (load + q * length) / (p + q), mm)


@rule(GUIDE, "Eq. 13.2", Provenance.PUBLISHED)
def moment_capacity(load: Quantity, length: Quantity, p: Quantity, x: Quantity) -> Step:
    """Not positive unless 0 < x < D, so a section out of that range has no capacity."""
    return Step("Design moment capacity", "φM_u", PHI_FLEXURE * x * (p * length - load) / 2, kNm)


@rule(GUIDE, "Eq. 13.2", Provenance.PUBLISHED)
def required_depth(load: Quantity, moment: Term, length: Quantity, p: Quantity) -> Step:
    return Step("Compression zone needed", "x_req", 2 * moment / (PHI_FLEXURE * (p * length - load)), mm)


@rule(GUIDE, "Eq. 13.1", Provenance.PUBLISHED)
def required_steel(load: Quantity, length: Quantity, p: Quantity, x: Quantity, fsy: Quantity) -> Step:
    return Step("Steel needed", "A_{s1,req}", greater((x * p - load) / (fsy * (length - x)), 0), mm2_m)


def uplift_capacity(q: Quantity, length: Quantity) -> Step:
    return Step("Design capacity in tension", "φN_t", PHI_TENSION * q * length, kN, UPLIFT)
