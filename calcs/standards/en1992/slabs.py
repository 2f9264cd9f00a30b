"""Simply supported slabs: the share of load in two directions, ribs, and the ratio of span to depth."""

from calcs.sheet import Provenance, Quantity, Source, Step, constant, greater, lesser, rule, sqrt
from calcs.sheet.units import ONE, MPa, mm

from . import STANDARD

STRIPS = Source(
    "Grashof",
    "crossing strips",
    Provenance.UNCONFIRMED,
    "two crossing strips share the load so that they deflect alike, and a slab more than twice as long as it is "
    "wide spans one way.",
)
RIBS = Source(
    STANDARD,
    "ribbed slabs",
    Provenance.UNCONFIRMED,
    "ribs are at most 1500 mm apart and four times their width deep; the flange is at least 50 mm and a tenth of "
    "the clear distance between ribs; cross ribs are at most ten slab depths apart.",
)
WIDEST_RIB_SPACING = constant(1500, mm)
_FLANGE = Source(STANDARD, "flange width", Provenance.CORROBORATED)
_SPAN_DEPTH = Source(STANDARD, "span to depth", Provenance.CORROBORATED)


def spans_one_way(short: Quantity, long: Quantity) -> bool:
    return long > 2 * short


def short_share(short: Quantity, long: Quantity) -> Step:
    if spans_one_way(short, long):
        return Step("The short span takes all the load", "κ", 1, ONE, STRIPS)
    return Step("Share on the short span", "κ", 1 / (1 + (short / long) ** 4), ONE, STRIPS)


def overhang(spacing: Quantity, web: Quantity) -> Step:
    return Step("Half the gap between ribs", "b_i", (spacing - web) / 2, mm, _FLANGE)


def flange_width(web: Quantity, half: Quantity, span: Quantity) -> Step:
    width = web + 2 * lesser(0.2 * half + 0.1 * span, 0.2 * span, half)
    return Step("Effective flange width", "b_eff", width, mm, _FLANGE)


def deepest_rib(web: Quantity) -> Step:
    return Step("Greatest depth of rib", "h_{r,max}", 4 * web, mm, RIBS)


def thinnest_flange(spacing: Quantity, web: Quantity) -> Step:
    return Step("Least flange", "h_{f,min}", greater(constant(50, mm), (spacing - web) / 10), mm, RIBS)


def widest_cross_ribs(depth: Quantity) -> Step:
    return Step("Greatest spacing of cross ribs", "s_{c,max}", 10 * depth, mm, RIBS)


def reference_ratio(fck: Quantity) -> Step:
    return Step("Reference steel ratio", "ρ_0", sqrt(fck.number_in(MPa)) / 1000, ONE, _SPAN_DEPTH)


def basic_span_ratio(fck: Quantity, reference: Quantity, rho: Quantity) -> Step:
    root = sqrt(fck.number_in(MPa))
    ratio = 11 + 1.5 * root * reference / rho
    if rho < reference:
        ratio += 3.2 * root * (reference / rho - 1) ** 1.5
    return Step("Basic ratio of span to depth", "r_0", ratio, ONE, _SPAN_DEPTH)


@rule(
    STANDARD,
    "span to depth",
    Provenance.UNCONFIRMED,
    "the basic ratio is multiplied by 500 MPa over the yield strength, by 0.8 for a flange over three times the "
    "web's width, and by 7 m over the span for a longer span.",
)
def span_ratio_limit(basic: Quantity, fyk: Quantity, flange: Quantity, web: Quantity, span: Quantity) -> Step:
    limit = (0.8 * basic if flange > 3 * web else basic) * constant(500, MPa) / fyk
    longest = constant(7000, mm)
    return Step(
        "Greatest ratio of span to depth", "r_lim", limit * (longest / span) if span > longest else limit
    )
