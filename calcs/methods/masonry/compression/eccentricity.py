"""Where the loads act across the top of the wall, and the eccentricity that they give together."""

from calcs.sheet import Quantity, Step, Term, constant
from calcs.sheet.units import mm
from calcs.standards.as3700 import slenderness

from .inputs import CompressionWall
from .loads import FLOOR, OTHER_FLOOR, POINT, Loads


def floor_working(inputs: CompressionWall) -> list[Step]:
    """Ends with the offset of a floor's load. Empty where no floor's bearing is described."""
    thickness, depth = inputs.quantity("thickness_mm"), inputs.optional("bearing_mm")
    if inputs.floor == "continuous":
        half = slenderness.half_bearing(thickness)
        return [half, slenderness.floor_offset(thickness, half)]
    return [slenderness.floor_offset(thickness, depth)] if inputs.floor == "single" and depth else []


def point_offset(inputs: CompressionWall) -> Quantity | None:
    """Of the concentrated load: as entered, or else a Step that assumes it."""
    bearing = inputs.concentrated_load
    if bearing is None:
        return None
    return bearing.optional("offset_mm") or slenderness.assumed_offset(
        inputs.quantity("thickness_mm"), bearing.quantity("width_mm")
    )


def at_top(loads: Loads, share: Quantity | None, floor: Quantity | None, point: Quantity | None) -> Step:
    """`floor` and `point` are the offsets of those loads."""
    moment: Term | None = None
    near, far, concentrated = (loads.acting.get(name) for name in (FLOOR, OTHER_FLOOR, POINT))
    if floor and (net := near - far if near and far else near or far):
        moment = (share * abs(net) if share else abs(net)) * floor
    if point and concentrated:
        own = abs(concentrated) * point
        moment = moment + own if moment else own
    if moment is None or moment.value == 0:
        return Step("Eccentricity at the top, as the loads balance", "e", constant(0, mm), mm)
    return Step("Eccentricity at the top", "e", moment / loads.on_top(share), mm, slenderness.ECCENTRICITY)
