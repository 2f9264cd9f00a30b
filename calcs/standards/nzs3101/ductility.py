"""Ductility limits, curvature demand, and the capacity design of a cantilever wall (Appendix D)."""

from calcs.sheet import (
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
    within,
)
from calcs.sheet.units import MPa, kNm, m, mm, per_mm

from . import STANDARD, Detailing
from .flexure import STEEL_MODULUS

CURVATURE_TABLE = Source(STANDARD, "Table 2.4", Provenance.PUBLISHED)
ENVELOPE = Source(STANDARD, "CD4.2", Provenance.PUBLISHED)
BASE_STRENGTH = Source(
    STANDARD,
    "Appendix D",
    Provenance.UNCONFIRMED,
    "the moment envelope starts from the nominal strength at the base, and a curtailed bar runs "
    "⟦L_w⟧ + ⟦L_d⟧ past the point where it is needed.",
)
MID_HEIGHT_FACTOR = assumption(
    "mid-height moment",
    "The mid-height moment is doubled for any number of storeys. That reproduces the published value for five "
    "storeys; from memory, the standard allows less for fewer.",
)
STOPPED_BARS = assumption(
    "stopped bars",
    "Bars stop at the floor where the section changes. ⟦L_w⟧ is that of the section below, ⟦L_d⟧ is for the "
    "larger bar in the weaker concrete, and a level between floors takes the axial load of the storey above.",
)
ONE_HINGE = assumption(
    "hinge section",
    "The only hinge is at the base. Its curvature, overstrength and ⟦L_dd⟧ are those of the bottom section, whose "
    "concrete and vertical bars must continue through ⟦L_dd⟧.",
)
PLASTIC_ROTATION = assumption(
    "plastic rotation",
    "All deflection beyond the elastic, ⟦k_dm⟧(⟦μ⟧ − 1)⟦Δ_e⟧ at the effective height, comes from rotation "
    "about the middle of the plastic hinge.",
)
NEVER_BELOW_ANALYSIS = assumption("design shear", "The design shear is never less than the earthquake shear.")
_LIMITS = Source(
    STANDARD,
    "ductility limits",
    Provenance.UNCONFIRMED,
    "⟦μ⟧ is at most 1.25 for nominal detailing, 3 for limited, and 5/⟦β_a⟧ for ductile (4/⟦β_a⟧ for a single "
    "wall), with ⟦β_a⟧ = 2.5 − 0.5⟦A_r⟧ held between 1 and 2.",
)
_MANY_STOREYS = Source(
    STANDARD,
    "Appendix D",
    Provenance.UNCONFIRMED,
    "above six storeys ⟦ω_v⟧ is 1.3 + ⟦n⟧/30, and at most 1.8.",
)


def ductility_limit(detailing: Detailing, aspect_ratio: Quantity, only_wall: bool) -> Step:
    limit: Term | float = {"nominal": 1.25, "limited": 3}.get(detailing) or (
        (4 if only_wall else 5) / within(2.5 - 0.5 * aspect_ratio, 1, 2)
    )
    return Step(f"Greatest ductility for {detailing} detailing", "μ_max", limit, source=_LIMITS)


@rule(STANDARD, "Eq. CD-7", Provenance.PUBLISHED)
def mid_height_strength(moment: Quantity) -> Step:
    return Step("Strength needed at mid-height", "M_c", 2 * moment / 0.85, kNm)


def straight_envelope(base: Quantity, level: Quantity, height: Quantity) -> Step:
    return Step("Straight line", "M_1", base * (1 - level / height), kNm, ENVELOPE)


def two_line_envelope(base: Quantity, middle: Quantity, level: Quantity, height: Quantity) -> Step:
    lower, upper = base - (base - middle) * (2 * level / height), 2 * middle * (1 - level / height)
    moment = lower if 2 * level <= height else upper
    return Step("Two lines through ⟦M_c⟧", "M_2", moment, kNm, ENVELOPE)


def required_strength(straight: Quantity, two_line: Quantity, setback: Quantity | None = None) -> Step:
    """`setback` is the moment of eccentric gravity load at the base, which is its greatest."""
    needed = greater(straight, two_line)
    return Step("Nominal strength needed", "M_req", needed + setback if setback else needed, kNm, ENVELOPE)


def curtailment_length(length: Quantity, development: Quantity) -> Step:
    return Step(
        "Run of a bar past the point where it is needed", "L_c", length + development, mm, BASE_STRENGTH
    )


def curtailment_level(floor: Quantity, run: Quantity) -> Step:
    description = "Highest level at which bars that stop at ⟦z_s⟧ may be needed"
    return Step(description, "z", greater(floor - run, 0), m, BASE_STRENGTH)


@rule(STANDARD, "Eq. 2-9(c)", Provenance.PUBLISHED)
def effective_height(moment: Quantity, shear: Quantity) -> Step:
    return Step("Effective height", "h_e", moment / shear, m)


@rule(STANDARD, "Eq. 2-9(c)", Provenance.PUBLISHED)
def hinge_length(he: Quantity, length: Quantity) -> Step:
    return Step("Plastic hinge length", "l_p", lesser(0.15 * he, 0.5 * length), m)


@rule(STANDARD, "Eq. 2-9(d)", Provenance.PUBLISHED)
def yield_curvature(fy: Quantity, length: Quantity) -> Step:
    curvature = 2 * lesser(fy, constant(425, MPa)) / (STEEL_MODULUS * length)
    return Step("Curvature at first yield", "φ_y", curvature, per_mm)


def plastic_rotation(kdm: Quantity, mu: Quantity, deflection: Quantity, he: Quantity, lp: Quantity) -> Step:
    rotation = kdm * (mu - 1) * deflection / (he - lp / 2)
    return Step("Plastic rotation, in radians", "θ_p", rotation, source=PLASTIC_ROTATION)


def curvature_ratio(rotation: Quantity, lp: Quantity, phi_y: Quantity) -> Step:
    return Step("Curvature ductility demand", "K_d", 1 + rotation / (lp * phi_y), source=PLASTIC_ROTATION)


def curvature_limit(detailing: Detailing, confined: bool) -> Step:
    limit = {"nominal": (4, 4), "limited": (6, 9), "ductile": (14, 16)}[detailing][confined]
    ends = "confined ends" if confined else "ends not confined"
    return Step(f"Limit for {detailing} detailing, {ends}", "K_{d,max}", limit, source=CURVATURE_TABLE)


@rule(
    STANDARD,
    "overstrength factor",
    Provenance.UNCONFIRMED,
    "⟦φ_o⟧ is the overstrength moment divided by the earthquake moment, and not by the design strength.",
)
def overstrength_factor(overstrength: Quantity, moment: Quantity) -> Step:
    return Step("Overstrength factor", "φ_o", overstrength / moment)


@rule(STANDARD, "Eq. CD-9", Provenance.PUBLISHED)
def dynamic_magnification(storeys: Quantity) -> Step:
    if storeys <= 6:
        return Step("Dynamic shear magnification", "ω_v", 0.9 + storeys / 10)
    return Step("Dynamic shear magnification", "ω_v", lesser(1.3 + storeys / 30, 1.8), source=_MANY_STOREYS)


@rule(STANDARD, "Appendix D", Provenance.PUBLISHED)
def nominal_ceiling(cd_nominal: Quantity, cd: Quantity) -> Step:
    return Step("Ceiling: shear need not exceed that of a nominally ductile wall", "k_nd", cd_nominal / cd)


@rule(STANDARD, "Appendix D", Provenance.PUBLISHED)
def shear_factor(omega: Quantity, phi_o: Quantity, ceiling: Quantity | None) -> Step:
    factor = lesser(omega * phi_o, ceiling) if ceiling else omega * phi_o
    if factor < 1:
        return Step("Factor on the earthquake shear", "k_v", greater(factor, 1), source=NEVER_BELOW_ANALYSIS)
    return Step("Factor on the earthquake shear", "k_v", factor)


@rule(STANDARD, "11.4.2", Provenance.PUBLISHED)
def detailing_length(he: Quantity, length: Quantity) -> Step:
    return Step("Ductile detailing length", "L_dd", greater(1.5 * length, lesser(0.25 * he, 2 * length)), m)
