"""The rules that the EMMEDUE Structural Engineering Handbook (Rev05, 2017) adds to the Eurocodes."""

from calcs.sheet import Provenance, Quantity, Source, Step, assumption, constant, sqrt
from calcs.sheet.units import ONE, MPa, N_mm, Nmm, Unit, kN, kN_m, kN_m3, kNm, mm, mm4

MEMBRANE_MODULUS_MPA = 8000
"""In the panel's plane, from its technical approval."""
DOCUMENT = "EMMEDUE"
TITLE = "EMMEDUE Structural Engineering Handbook, Rev05, 2017"
PANEL, CONCRETE, SHELL, HYPOTHESES, BENDING, BUCKLING, SHEAR = (
    Source(DOCUMENT, section, Provenance.PUBLISHED)
    for section in ("1.1", "2.1", "3.5", "4.1", "4.2", "4.4", "4.5")
)
THINNEST_LAYER = constant(35, mm)
CONCRETE_RANGE = 20, 50
STRONGEST_STEEL = constant(600, MPa)
UNIT_WEIGHT = Quantity("γ", 25, kN_m3, exact=True)
FINE_WIRE = Source(
    "EN 1992-1-1",
    "reinforcement",
    Provenance.UNCONFIRMED,
    "galvanised wire of 2.5 mm is outside the standard's usual range of reinforcement.",
)
MATERIAL_LIMITS = assumption(
    "materials", "The panel checks are limited to concrete of 50 MPa and steel of 600 MPa."
)
_LINTEL_DEPTH = assumption("lintel depth", "The effective depth of a lintel in shear is 0.8 of its depth.")
mm2_mm = Unit("mm²/mm", 1, mm.dimension)


def cylinder_strength(cube: Quantity) -> Step:
    return Step("Cylinder strength, from the cube", "f_ck", 0.83 * cube, MPa, BENDING)


def membrane_stiffness(modulus: Quantity, concrete: Quantity) -> Step:
    return Step("In plane, to equal ⟦E'B⟧", "P", modulus * concrete, N_mm, SHELL)


def bending_stiffness(factor: Quantity, ecm: Quantity, overall: Quantity, core: Quantity) -> Step:
    return Step("Out of plane, to equal ⟦E'B^3⟧", "Q", factor * ecm * (overall**3 - core**3), Nmm, SHELL)


def shell_thickness(membrane: Quantity, bending: Quantity) -> Step:
    return Step("Equivalent thickness", "B", sqrt(bending / membrane), mm, SHELL)


def shell_modulus(membrane: Quantity, thickness: Quantity) -> Step:
    return Step("Equivalent modulus", "E'", membrane / thickness, MPa, SHELL)


def shell_unit_weight(weight: Quantity, concrete: Quantity, thickness: Quantity) -> Step:
    return Step("Equivalent unit weight", "γ'", weight * concrete / thickness, kN_m3, SHELL)


def steel_density(count: Quantity, wire: Quantity, first: Quantity, last: Quantity) -> Step:
    return Step("Steel in each unit of depth", "ρ", 2 * count * wire / (last - first), mm2_mm, BENDING)


def neutral_axis(
    rho: Quantity, first: Quantity, last: Quantity, concrete: Quantity, fcd: Quantity, fyd: Quantity
) -> Step:
    depth = rho * (last + first) * fyd / (0.8 * concrete * fcd + 2 * rho * fyd)
    return Step("Neutral axis depth", "X", depth, mm, BENDING)


def concrete_force(concrete: Quantity, fcd: Quantity, axis: Quantity) -> Step:
    return Step("Force in the concrete", "N_c", 0.8 * concrete * fcd * axis, kN, BENDING)


def compression_force(rho: Quantity, axis: Quantity, first: Quantity, fyd: Quantity) -> Step:
    return Step("Force in the compressed wires", "N_s", rho * (axis - first) * fyd, kN, BENDING)


def tension_force(rho: Quantity, axis: Quantity, last: Quantity, fyd: Quantity) -> Step:
    return Step(
        "Force in the stretched wires, equal to ⟦N_c⟧ + ⟦N_s⟧", "T_s", rho * (last - axis) * fyd, kN, BENDING
    )


def closed_form_moment(
    concrete: Quantity, pushed: Quantity, pulled: Quantity, axis: Quantity, first: Quantity, last: Quantity
) -> Step:
    moment = pulled * (last + axis) / 2 - pushed * (axis + first) / 2 - 0.4 * concrete * axis
    return Step("Resistance by the closed form", "M_{Rd,1}", moment, kNm, BENDING)


def floor_line_load(
    gamma_g: Quantity, dead: Quantity, gamma_q: Quantity, live: Quantity, influence: Quantity
) -> Step:
    return Step(
        "Design load of one floor", "p_f", (gamma_g * dead + gamma_q * live) * influence, kN_m, BUCKLING
    )


def wall_line_load(gamma_g: Quantity, weight: Quantity, height: Quantity) -> Step:
    return Step("Design load of one wall", "p_w", gamma_g * weight * height, kN_m, BUCKLING)


def restrained_height(factor: Quantity, height: Quantity) -> Step:
    return Step("Height, with end restraint", "l_w", factor * height, mm, BUCKLING)


def second_moment(length: Quantity, overall: Quantity, core: Quantity) -> Step:
    return Step("Second moment of both layers", "J", length * (overall**3 - core**3) / 12, mm4, BUCKLING)


def reduced_radius(inertia: Quantity, area: Quantity) -> Step:
    return Step("Radius of gyration, with a fifth of ⟦J⟧", "i", sqrt(0.2 * inertia / area), mm, BUCKLING)


def wall_lever(length: Quantity) -> Step:
    return Step("Lever arm", "z", 0.8 * length, mm, SHEAR)


def lintel_lever(depth: Quantity) -> Step:
    return Step("Lever arm, 0.9 of the effective depth", "z", 0.9 * (0.8 * depth), mm, _LINTEL_DEPTH)


def cracked_factor() -> Step:
    return Step("Factor for cracked concrete", "ν_1", 0.6, ONE, SHEAR)
