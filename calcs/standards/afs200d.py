"""AFS200D Logicwall: what the supplier's tests allow, as the Holmes worked example reports them."""

from calcs.sheet import Provenance, Quantity, Source, Step, constant, rule
from calcs.sheet.units import PERCENT, kN

DOCUMENT = "Holmes example"
THICKNESS_MM = 200
STUD_SPACING_MM = 146
WAIVER = Source(DOCUMENT, "AFS200D tests", Provenance.PUBLISHED)


@rule(DOCUMENT, "AFS200D tests", Provenance.PUBLISHED)
def waiver_axial_limit(ag: Quantity, fc: Quantity) -> Step:
    return Step("Axial load below which ties may be left out", "N_tie", 0.1 * ag * fc, kN)


def waiver_steel_limit() -> Quantity:
    return constant(1, PERCENT)
