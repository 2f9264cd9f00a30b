"""Limits on a wall's reinforcement and thickness, and laps."""

from calcs.sheet import (
    Provenance,
    Quantity,
    Source,
    Step,
    assumption,
    constant,
    greater,
    lesser,
    root_mpa,
    rule,
    sqrt,
)
from calcs.sheet.units import PERCENT, MPa, mm

from . import STANDARD, Detailing

SMALLEST_BAR = constant(10, mm)
SMALLEST_BAR_RULE = Source(STANDARD, "smallest bar", Provenance.UNCONFIRMED, "bars are at least 10 mm.")
END_ZONE = Source(
    STANDARD,
    "end zones",
    Provenance.UNCONFIRMED,
    "each end zone is 0.15⟦L_w⟧ long, and the web between them has at least 0.3 of their steel ratio.",
)
END_RATIO = assumption(
    "end zone steel",
    "An end zone's steel ratio is the lesser of that from the spacing and that from its bars.",
)
LAPS_IN_HINGE = Source(
    STANDARD, "laps", Provenance.UNCONFIRMED, "laps within ⟦L_dd⟧ have rules for staggering and for ties."
)
_BUCKLING = Source(
    STANDARD,
    "Eq. 11-20",
    Provenance.UNCONFIRMED,
    "the equation is published, but not its terms: ⟦α_r⟧ = 1 for two layers of bars, ⟦β⟧ = 5 for limited and 7 "
    "for ductile detailing, and the formulas for ⟦k_m⟧ and ⟦ξ⟧.",
)
_CAST_BELOW = Source(
    STANDARD,
    "development",
    Provenance.UNCONFIRMED,
    "⟦α_a⟧ is 1.3 for a horizontal bar with over 300 mm of concrete cast below it.",
)


@rule(STANDARD, "minimum steel", Provenance.CORROBORATED)
def minimum_ratio(fc: Quantity, fy: Quantity) -> Step:
    return Step("Least vertical steel", "ρ_min", root_mpa(fc) / (4 * fy), PERCENT)


@rule(STANDARD, "maximum steel", Provenance.UNCONFIRMED, "⟦ρ⟧ is at most 16/⟦f_y⟧.")
def maximum_ratio(fy: Quantity) -> Step:
    return Step("Most vertical steel", "ρ_max", constant(16, MPa) / fy, PERCENT)


@rule(STANDARD, "11.4.4.2", Provenance.PUBLISHED)
def minimum_end_ratio(fc: Quantity, fy: Quantity) -> Step:
    return Step("Least steel in an end zone", "ρ_{e,min}", root_mpa(fc) / (2 * fy), PERCENT)


def end_zone_length(length: Quantity) -> Step:
    return Step("Length of an end zone", "L_e", 0.15 * length, mm, END_ZONE)


def end_ratio(bar: Quantity, spacing: Quantity, thickness: Quantity, count: Quantity, zone: Quantity) -> Step:
    ratio = lesser(2 * bar / (spacing * thickness), 2 * count * bar / (zone * thickness))
    return Step(f"Steel in an end zone, which has {count.stated} a face", "ρ_e", ratio, PERCENT, END_RATIO)


def minimum_web_ratio(end: Quantity) -> Step:
    return Step("Least steel in the web", "ρ_{w,min}", 0.3 * end, PERCENT, END_ZONE)


@rule(STANDARD, "bar size", Provenance.CORROBORATED)
def largest_bar(detailing: Detailing, thickness: Quantity) -> Step:
    divisor = {"nominal": 7, "limited": 8, "ductile": 10}[detailing]
    return Step(f"Largest bar for {detailing} detailing", "d_{b,max}", thickness / divisor, mm)


@rule(
    STANDARD,
    "bar spacing",
    Provenance.UNCONFIRMED,
    "vertical bars are at no more than 3⟦t⟧ or 300 mm. One secondary source allows 450 mm.",
)
def widest_vertical_spacing(thickness: Quantity) -> Step:
    return Step("Widest vertical bar spacing", "s_max", lesser(3 * thickness, constant(300, mm)), mm)


@rule(STANDARD, "bar spacing", Provenance.CORROBORATED)
def widest_horizontal_spacing(length: Quantity, thickness: Quantity) -> Step:
    spacing = lesser(length / 5, 3 * thickness, constant(450, mm))
    return Step("Widest horizontal bar spacing", "s_{2,max}", spacing, mm)


def buckling_height_factor(clear_height: Quantity, aspect_ratio: Quantity, length: Quantity) -> Step:
    factor = lesser(1, clear_height / ((0.25 + 0.055 * aspect_ratio) * length))
    return Step("Factor for the height of the bottom storey", "k_m", factor, source=_BUCKLING)


def buckling_steel_factor(rho: Quantity, fy: Quantity, fc: Quantity) -> Step:
    return Step(
        "Factor for the vertical steel", "ξ", greater(0.1, 0.3 - rho * fy / (2.5 * fc)), source=_BUCKLING
    )


def buckling_thickness(
    detailing: Detailing, km: Quantity, aspect_ratio: Quantity, length: Quantity, xi: Quantity
) -> Step:
    layers = Quantity("α_r", 1, exact=True)
    beta = Quantity("β", 7 if detailing == "ductile" else 5, exact=True)
    thickness = layers * km * beta * (aspect_ratio + 2) * length / (1700 * sqrt(xi))
    return Step("Thickness needed against buckling", "t_m", thickness, mm, _BUCKLING)


@rule(STANDARD, "development", Provenance.PUBLISHED)
def development_length(fy: Quantity, diameter: Quantity, fc: Quantity, *, horizontal: bool = False) -> Step:
    alpha = Quantity("α_a", 1.3 if horizontal else 1, exact=True)
    if fc.to(MPa) > 70:
        fc = constant(70, MPa)
    length = greater(constant(300, mm), 0.5 * alpha * fy * diameter / root_mpa(fc))
    if horizontal:
        return Step("Development length, horizontal bars", "L_dh", length, mm, _CAST_BELOW)
    return Step("Development length, vertical bars", "L_d", length, mm)


@rule(
    STANDARD,
    "non-contact laps",
    Provenance.UNCONFIRMED,
    "1.5⟦s_L⟧ is added to a lap only where the bars are more than 3⟦d_b⟧ apart. The addition is published.",
)
def lap_length(development: Quantity, offset: Quantity, diameter: Quantity) -> Step:
    if offset > 3 * diameter:
        return Step("Non-contact lap, vertical bars", "L_ds", development + 1.5 * offset, mm)
    return Step("Lap of vertical bars no more than 3⟦d_b⟧ apart", "L_ds", development, mm)
