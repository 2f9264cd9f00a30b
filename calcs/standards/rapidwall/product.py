"""The panel's dimensions and weight."""

from calcs.sheet import Provenance, Quantity, Source, Step, assumption, constant, floor, rule
from calcs.sheet.units import MPa, kg_m2, kN, m_s2, mm

from . import GUIDE

THICKNESS = Quantity("t", 120, mm, exact=True)
CORE_WIDTH = Quantity("b", 94, mm, exact=True)
CORE_PITCH = constant(250, mm)
CORE_LENGTH_MM = 230
LEAST_FILL = constant(25, MPa)
EMPTY_MASS, FILLED_MASS = constant(40, kg_m2), constant(248, kg_m2)
GRAVITY = constant(9.81, m_s2)

CORE_LENGTH = Source(
    GUIDE,
    "core length",
    Provenance.UNCONFIRMED,
    "a core is 230 mm long, unless another length is entered. Check it against the maker's drawing.",
)
WEAK_FILL = assumption(
    "fill", "A wall with some cores empty, or with concrete weaker than 25 MPa, is designed as unfilled."
)


@rule(GUIDE, "four cores a metre", Provenance.CORROBORATED)
def whole_cores(length: Quantity) -> Step:
    return Step("Whole cores in the wall", "n_c", floor(length / CORE_PITCH))


def wall_weight(empty: bool, length: Quantity, height: Quantity) -> Step:
    """Any filling is weighed as concrete."""
    mass = EMPTY_MASS if empty else FILLED_MASS
    return Step("Weight of the wall", "W", mass * GRAVITY * length * height, kN)
