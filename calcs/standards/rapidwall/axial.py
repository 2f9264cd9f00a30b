"""Axial load on a wall. The guide's charts are not reproduced: only the points that its text states."""

from calcs.sheet import Provenance, Quantity, Step, assumption, constant, rule
from calcs.sheet.units import kN_m, mm

from . import GUIDE, printed_in
from .product import THICKNESS

SECTION = printed_in("Section 11")
PHI = 0.6
TALLEST = constant(3000, mm)
SQUAT = constant(1000, mm)
CHARTS = {
    (False, "pinned-fixed"): "11.1",
    (True, "pinned-pinned"): "11.2",
    (True, "pinned-fixed"): "11.3",
}
"""The figure for a wall, by whether it is filled and how it is supported."""
STATED_ECCENTRICITY = constant(20, mm)
STATED_LOW, STATED_HIGH = 425, 430
"""The guide's two readings of Fig. 11.3 at that eccentricity, in kN/m."""
NEAR_STATED, FAR_ABOVE = constant(15, mm), 1.1 * STATED_HIGH
"""From this eccentricity on, a filled wall's reading of more than this many kN/m is doubted."""
STATED_POINT = assumption(
    "axial capacity",
    "The guide reads Fig. 11.3 twice at an eccentricity of 20 mm, as 425 and as 430 kN/m. The lower is taken, "
    "and is used for any smaller eccentricity, where the true capacity is greater.",
)


def section_strength(filled: bool) -> Quantity:
    """Table 5.1, with φ."""
    return constant(890 if filled else 100, kN_m)


@rule(GUIDE, "Section 11", Provenance.PUBLISHED)
def bearing_eccentricity(bearing: Quantity) -> Step:
    return Step("Eccentricity of the floor's reaction", "e", THICKNESS / 2 - bearing / 3, mm)


@rule(GUIDE, "Section 11", Provenance.PUBLISHED)
def unit_load(axial: Quantity, length: Quantity) -> Step:
    return Step("Axial load on unit length", "n^*", axial / length, kN_m)


@rule(GUIDE, "Table 5.1", Provenance.PUBLISHED)
def squat_capacity(filled: bool) -> Step:
    return Step("Design capacity of the cross-section", "φR", section_strength(filled), kN_m)


@rule(GUIDE, "Fig. 11.3", Provenance.PUBLISHED)
def stated_capacity() -> Step:
    return Step("Design capacity, as the guide states it", "φR", constant(STATED_LOW, kN_m), kN_m)
