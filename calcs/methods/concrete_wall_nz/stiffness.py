"""The wall's flexural stiffness and its elastic deflection."""

from collections.abc import Sequence

from calcs.mechanics import cantilever
from calcs.sheet import Quantity, Sheet, Step, assumption
from calcs.sheet.units import kNm2, mm
from calcs.standards.nzs3101 import flexure

from .wall import Wall

FLEXURE_ONLY = assumption(
    "deflection", "Deflection is from flexure alone, with one stiffness for the full height of the wall."
)


def rigidity(sheet: Sheet, wall: Wall) -> Step:
    modulus = sheet.show(flexure.concrete_modulus(wall.fc))
    sheet.show(wall.inertia)
    stiffness = wall.inputs.quantity("stiffness_ratio") * modulus * wall.inertia
    return sheet.show(Step("Stiffness of the cracked wall", "EI", stiffness, kNm2, FLEXURE_ONLY))


def deflections(
    wall: Wall, moments: Sequence[float], stiffness: Quantity, at: Sequence[float]
) -> list[Quantity]:
    """`moments` are in Nmm at the base and at each floor, and `at` are heights in mm."""
    found = cantilever.deflections([level.value for level in wall.levels], moments, stiffness.value, at)
    return [Quantity("Δ_e", value, mm) for value in found]
