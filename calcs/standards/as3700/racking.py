"""Reinforced masonry loaded in its plane. `width` is the thickness, or less where cores are left empty."""

from calcs.sheet import (
    Declared,
    Provenance,
    Quantity,
    Source,
    Step,
    Term,
    assumption,
    constant,
    floor,
    lesser,
    rule,
)
from calcs.sheet.units import MPa, kN, kNm, mm, mm2

from . import STANDARD

SHEAR_WALL_ASPECT = 2.3
RACKING = Source(STANDARD, "8.7", Provenance.PUBLISHED)
DETAILING = Source(STANDARD, "8.7", Provenance.CORROBORATED)
EDGE_STEEL, EDGE_ZONE = constant(100, mm2), constant(300, mm)
UPLIFT = assumption(
    "uplift",
    "Net uplift acts at the middle of the wall. It is an action, so its moment is deducted in full, with no ⟦φ⟧.",
)
_BOND, _DOWEL = constant(0.35, MPa), constant(17.5, MPa)


@rule(STANDARD, "8.7", Provenance.PUBLISHED)
def shear_stress(aspect: Quantity) -> Step:
    return Step("Shear strength of the masonry", "f_vr", Declared(1.5 - 0.5 * aspect, MPa), MPa)


@rule(STANDARD, "8.7", Provenance.PUBLISHED)
def bars_crossing(count: Quantity, length: Quantity, height: Quantity) -> Step:
    return Step("Whole bars across a crack at 45°", "n_c", floor(count * length / height))


@rule(STANDARD, "8.7", Provenance.PUBLISHED)
def tall_wall_steel(crossing: Quantity, each: Quantity) -> Step:
    return Step("Steel that resists shear", "A_s", crossing * each, mm2)


@rule(STANDARD, "8.7", Provenance.CORROBORATED)
def squat_wall_steel(horizontal: Quantity, vertical: Quantity) -> Step:
    return Step("Steel that resists shear, as ⟦H⟧ ≤ ⟦L⟧", "A_s", lesser(horizontal, vertical), mm2)


@rule(STANDARD, "8.7", Provenance.PUBLISHED)
def wall_shear(phi: Quantity, fvr: Quantity, ad: Quantity, fsy: Quantity, steel: Quantity) -> Step:
    return Step("Shear capacity", "φV_s", phi * (fvr * ad + 0.8 * fsy * steel), kN)


@rule(STANDARD, "beam shear", Provenance.PUBLISHED)
def masonry_shear(width: Quantity, depth: Quantity) -> Step:
    return Step("Shear in the masonry", "V_m", _BOND * width * depth, kN)


@rule(STANDARD, "beam shear", Provenance.UNCONFIRMED, "the end bar counts in shear up to 2% of the section.")
def dowel_shear(ast: Quantity, width: Quantity, depth: Quantity) -> Step:
    return Step("Shear in the end bar", "V_e", _DOWEL * lesser(ast, 0.02 * width * depth), kN)


@rule(
    STANDARD,
    "beam shear",
    Provenance.UNCONFIRMED,
    "horizontal steel counts in a beam only at a spacing within 0.75⟦L⟧ and 600 mm.",
)
def stirrup_spacing(length: Quantity) -> Step:
    return Step("Widest spacing that counts", "s_max", lesser(0.75 * length, constant(600, mm)), mm)


@rule(STANDARD, "beam shear", Provenance.PUBLISHED)
def stirrup_shear(fsy: Quantity, each: Quantity, depth: Quantity, spacing: Quantity, counts: bool) -> Step:
    if not counts:
        return Step("The horizontal steel is too sparse to count", "V_h", constant(0, kN), kN)
    return Step("Shear in the horizontal steel", "V_h", fsy * each * depth / spacing, kN)


@rule(STANDARD, "beam shear", Provenance.CORROBORATED)
def beam_shear_limit(phi: Quantity, masonry: Quantity) -> Step:
    return Step("Limit on shear", "φV_max", 4 * phi * masonry, kN)


@rule(STANDARD, "beam shear", Provenance.PUBLISHED)
def beam_shear(phi: Quantity, masonry: Quantity, dowel: Quantity, steel: Quantity, limit: Quantity) -> Step:
    return Step("Shear capacity", "φV_s", lesser(phi * (masonry + dowel + steel), limit), kN)


@rule(STANDARD, "bending", Provenance.PUBLISHED)
def steel_limit(fm: Quantity, width: Quantity, depth: Quantity, fsy: Quantity) -> Step:
    limit = 0.29 * (1.3 * fm) * width * depth / fsy
    return Step("Most steel that the masonry can yield", "A_{sd,max}", limit, mm2)


@rule(STANDARD, "bending", Provenance.PUBLISHED)
def design_steel(ast: Quantity, limit: Quantity) -> Step:
    return Step("Design area of the end bar", "A_sd", lesser(ast, limit), mm2)


@rule(STANDARD, "bending", Provenance.CORROBORATED)
def bending_capacity(
    phi: Quantity, fsy: Quantity, asd: Quantity, depth: Quantity, fm: Quantity, width: Quantity
) -> Step:
    lever = 1 - 0.6 * fsy * asd / (1.3 * fm * width * depth)
    return Step("Bending capacity", "φM", phi * fsy * asd * depth * lever, kNm)


def bending_load(moment: Quantity, pv: Quantity, length: Quantity, height: Quantity) -> Step:
    net: Term = moment - abs(pv) * length / 2 if pv < 0 else moment
    return Step("Racking load that bending allows", "φV_b", net / height, kN, UPLIFT if pv < 0 else None)


@rule(STANDARD, "8.7", Provenance.PUBLISHED)
def toe_factor(pv: Quantity, ad: Quantity, fm: Quantity) -> Step:
    if pv < 0:
        return Step("Toe crushing factor, under uplift", "k_sw", constant(1))
    return Step("Toe crushing factor", "k_sw", 1 - pv / (ad * fm))


@rule(STANDARD, "8.7", Provenance.PUBLISHED)
def anchor_moment(fsy: Quantity, asd: Quantity, length: Quantity, end: Quantity) -> Step:
    return Step("Moment that the end bar resists", "M_s", fsy * asd * (length - 2 * end), kNm)


@rule(STANDARD, "8.7", Provenance.PUBLISHED)
def nominal_overturning(
    ksw: Quantity, pv: Quantity, length: Quantity, ms: Quantity, height: Quantity
) -> Step:
    return Step("Racking load that overturns the wall", "V_o", (ksw * pv * length / 2 + ms) / height, kN)


@rule(STANDARD, "8.7", Provenance.PUBLISHED)
def overturning_capacity(phi: Quantity, nominal: Quantity) -> Step:
    return Step("Overturning capacity", "φV_o", phi * nominal, kN)


def overturning_with_uplift(
    phi: Quantity, pv: Quantity, length: Quantity, ms: Quantity, height: Quantity
) -> Step:
    return Step("Overturning capacity", "φV_o", (phi * ms - abs(pv) * length / 2) / height, kN, UPLIFT)


@rule(STANDARD, "8.7", Provenance.CORROBORATED)
def least_vertical_steel(ad: Quantity) -> Step:
    return Step("Least vertical steel", "A_{v,min}", 0.0013 * ad, mm2)


@rule(STANDARD, "8.7", Provenance.CORROBORATED)
def least_horizontal_steel(ad: Quantity) -> Step:
    return Step("Least horizontal steel", "A_{sh,min}", 0.0007 * ad, mm2)


@rule(STANDARD, "8.7", Provenance.CORROBORATED)
def widest_horizontal_spacing(length: Quantity) -> Step:
    return Step(
        "Widest spacing of horizontal steel", "s_{h,max}", lesser(0.75 * length, constant(3000, mm)), mm
    )


@rule(STANDARD, "8.7", Provenance.UNCONFIRMED, "vertical bars in a shear wall are at most 2000 mm apart.")
def widest_vertical_spacing(height: Quantity) -> Step:
    return Step("Widest spacing of vertical bars", "s_{v,max}", lesser(0.75 * height, constant(2000, mm)), mm)
