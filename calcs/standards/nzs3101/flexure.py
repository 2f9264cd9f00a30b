"""Stiffness, and strength in flexure and axial load."""

import numpy as np

from calcs.sheet import Provenance, Quantity, Source, Step, assumption, constant, root_mpa, rule, within
from calcs.sheet.units import MPa, kN, kNm, mm

from . import STANDARD

PHI = Quantity("φ", 0.85, exact=True)
STEEL_MODULUS = Quantity("E_s", 200_000, MPa, exact=True)
CRUSHING_STRAIN = 0.003
STRENGTH = Source(STANDARD, "flexural strength", Provenance.CORROBORATED)
MATERIALS = Source(STANDARD, "concrete strength", Provenance.CORROBORATED)
GRADES = assumption("bar grade", "Bars are of Grade 300E or 500E.")


def concrete_strength_range(nominal_detailing: bool) -> tuple[float, float]:
    return 20, 100 if nominal_detailing else 70


@rule(STANDARD, "elastic modulus", Provenance.CORROBORATED)
def concrete_modulus(fc: Quantity) -> Step:
    return Step("Modulus of concrete of density 2300 kg/m³", "E_c", 4700 * root_mpa(fc), MPa)


@rule(
    STANDARD,
    "effective stiffness",
    Provenance.UNCONFIRMED,
    "at axial load ratios of 0, 0.1 and 0.2, ⟦I_e⟧/⟦I_g⟧ is 0.25, 0.33 and 0.42 for Grade 500 and 0.32, 0.40 and "
    "0.48 for Grade 300. This is for comparison, and no result rests on it.",
)
def suggested_stiffness_ratio(axial_ratio: Quantity, fy: Quantity) -> Step:
    ratios = (0.25, 0.33, 0.42) if fy.to(MPa) > 400 else (0.32, 0.40, 0.48)
    ratio = float(np.interp(axial_ratio.value, (0, 0.1, 0.2), ratios))
    return Step("Usual stiffness ratio at this axial load, for comparison", "r_usual", Quantity("", ratio))


@rule(STANDARD, "stress block", Provenance.CORROBORATED)
def block_stress_ratio(fc: Quantity) -> Step:
    return Step("Stress block intensity", "α_1", within(0.85 - 0.004 * (fc.number_in(MPa) - 55), 0.75, 0.85))


@rule(STANDARD, "stress block", Provenance.CORROBORATED)
def block_depth_ratio(fc: Quantity) -> Step:
    return Step(
        "Stress block depth ratio", "β_1", within(0.85 - 0.008 * (fc.number_in(MPa) - 30), 0.65, 0.85)
    )


def nominal_axial_load(axial: Quantity) -> Step:
    return Step("Axial load on the nominal section", "N_n", axial / PHI, kN, STRENGTH)


def design_moment(nominal: Quantity) -> Step:
    return Step("Design flexural strength", "φM_n", PHI * nominal, kNm, STRENGTH)


@rule(STANDARD, "overstrength", Provenance.CORROBORATED)
def overstrength_steel(fy: Quantity) -> Step:
    return Step("Steel stress at overstrength", "f_o", 1.35 * fy, MPa)


@rule(STANDARD, "overstrength", Provenance.CORROBORATED)
def overstrength_concrete(fc: Quantity) -> Step:
    return Step("Concrete strength at overstrength", "f'_co", fc + constant(15, MPa), MPa)


@rule(STANDARD, "axial limit", Provenance.CORROBORATED)
def axial_limit(ag: Quantity, fc: Quantity) -> Step:
    return Step("Greatest axial load allowed on a wall", "N_limit", PHI * (0.3 * ag * fc), kN)


def tension_strength(steel_area: Quantity, fy: Quantity) -> Step:
    return Step("Design strength in tension", "φN_t", PHI * steel_area * fy, kN, STRENGTH)


def block_depth(beta: Quantity, neutral_axis: Quantity, length: Quantity) -> Step:
    depth = beta * neutral_axis
    return Step("Depth of the stress block", "a", length if depth > length else depth, mm, STRENGTH)


def concrete_force(alpha: Quantity, fc: Quantity, depth: Quantity, thickness: Quantity) -> Step:
    return Step("Force in the concrete", "C_c", alpha * fc * depth * thickness, kN, STRENGTH)


def nominal_moment(concrete: Quantity, length: Quantity, depth: Quantity, bars: Quantity) -> Step:
    moment = concrete * (length - depth) / 2 + bars
    return Step("Nominal strength, about mid-length", "M_n", moment, kNm, STRENGTH)
