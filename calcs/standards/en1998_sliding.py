"""EN 1998-1:2004: sliding at the base of a wall, as the EMMEDUE handbook gives it. Compression is positive."""

from calcs.sheet import Provenance, Quantity, Source, Step, assumption, cos, greater, lesser, sqrt
from calcs.sheet.units import ONE, kN

TITLE = "EN 1998-1:2004: earthquake resistance, for sliding"
SLIDING = Source("EN 1998-1", "5.5.3.4.4", Provenance.PUBLISHED)
FRICTION = {"smooth": 0.6, "rough": 0.7}
_ZONE = assumption(
    "compression zone",
    "⟦ξ_j⟧ is 1 while the axial force stays in the middle third of the joint. Beyond that it comes from the joint's "
    "neutral axis at its bending resistance, so it steps down there.",
)


def compressed_share(axial: Quantity, moment: Quantity, length: Quantity, depth: Quantity | None) -> Step:
    """`depth` is that of the joint's neutral axis, or None if the joint cannot carry the axial force."""
    if depth is None:
        return Step("The joint cannot carry the axial force", "ξ_j", 0, ONE, _ZONE)
    if axial > 0 and abs(moment) <= axial * length / 6:
        return Step("All compressed: ⟦M⟧/⟦N_Ed⟧ is within ⟦L⟧/6", "ξ_j", 1, ONE, _ZONE)
    return Step("Share in compression", "ξ_j", lesser(depth / length, 1), ONE, _ZONE)


def clamping_friction(
    mu: Quantity, yielding: Quantity, axial: Quantity, moment: Quantity, share: Quantity, lever: Quantity
) -> Step:
    force = mu * ((yielding + axial) * share + abs(moment) / lever)
    return Step("Friction from the clamping force", "V_{fd,1}", force, kN, SLIDING)


def crushing_friction(
    nu: Quantity, fcd: Quantity, share: Quantity, thickness: Quantity, length: Quantity
) -> Step:
    force = 0.5 * nu * fcd * share * thickness * length
    return Step("Limit from crushing", "V_{fd,2}", force, kN, SLIDING)


def friction(clamping: Quantity, crushing: Quantity) -> Step:
    return Step("Friction resistance", "V_fd", greater(lesser(clamping, crushing), 0), kN, SLIDING)


def dowel_bearing(area: Quantity, fcd: Quantity, fyd: Quantity) -> Step:
    return Step("Dowels bearing on concrete", "V_{dd,1}", 1.3 * area * sqrt(fcd * fyd), kN, SLIDING)


def dowel_yield(area: Quantity, fyd: Quantity) -> Step:
    return Step("Dowels yielding", "V_{dd,2}", 0.25 * area * fyd, kN, SLIDING)


def dowel(bearing: Quantity, yielding: Quantity) -> Step:
    return Step("Dowel resistance", "V_dd", lesser(bearing, yielding), kN, SLIDING)


def inclined(area: Quantity, fyd: Quantity, angle: Quantity) -> Step:
    return Step("Resistance of inclined bars", "V_id", area * fyd * cos(angle), kN, SLIDING)


def resistance(by_friction: Quantity, by_dowels: Quantity, by_inclined: Quantity) -> Step:
    return Step("Sliding resistance", "V_{Rd,S}", by_friction + by_dowels + by_inclined, kN, SLIDING)
