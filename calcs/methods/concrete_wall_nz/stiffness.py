"""The wall's flexural stiffness and its elastic deflection."""

from collections.abc import Sequence

from calcs.mechanics import cantilever
from calcs.sheet import Quantity, Sheet, Source, Step, assumption
from calcs.sheet.units import MPa, kNm2, m4, mm
from calcs.standards.nzs3101 import flexure

from .wall import Wall

FLEXURE_ONLY = assumption(
    "deflection", "Deflection is from flexure alone, with one stiffness for the full height of the wall."
)
BY_STOREY = assumption(
    "deflection", "Deflection is from flexure alone, with each storey's own section and one stiffness ratio."
)


def basis(wall: Wall) -> Source:
    return BY_STOREY if wall.stepped else FLEXURE_ONLY


def rigidities(sheet: Sheet, wall: Wall) -> list[Step]:
    """By storey."""
    found = {}
    for section in wall.sections:
        modulus = flexure.concrete_modulus(section.fc)
        stiffness = wall.inputs.quantity("stiffness_ratio") * modulus * section.inertia
        cracked = Step("Stiffness of the cracked wall", "EI", stiffness, kNm2, basis(wall))
        found[section] = modulus, section.inertia, cracked
    sheet.show_all(*map(wall.base.tag, found[wall.base]))
    if wall.stepped:
        sheet.table(
            "Stiffness of each section",
            ["Section", ("⟦E_c⟧", MPa), ("⟦I_g⟧", m4), ("⟦EI⟧", kNm2)],
            [[section.where, *steps] for section, steps in reversed(found.items())],
        )
    return [found[section][-1] for section in wall.section_of]


def deflections(
    wall: Wall, moments: Sequence[float], stiffness: Sequence[Quantity], at: Sequence[float]
) -> list[Quantity]:
    """`moments` are in Nmm at the base and at each floor, `stiffness` is by storey, and `at` are heights in mm."""
    levels = [level.value for level in wall.levels]
    found = cantilever.deflections(levels, moments, [each.value for each in stiffness], at)
    return [Quantity("Δ_e", value, mm) for value in found]
