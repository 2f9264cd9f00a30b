"""What the capacities take for granted: anchored end bars, and enough steel, well spread."""

from calcs.sheet import Sheet, Step, at_least, at_most
from calcs.sheet.units import kN, mm
from calcs.standards.as3700 import racking

from .wall import Wall

_OUTSIDE = "This is outside AS 3700 detailing, so the capacity needs justifying as a performance solution."


def check_detailing(sheet: Sheet, wall: Wall) -> None:
    sheet.heading("Anchorage and detailing")
    sheet.prose(
        "The overturning capacity relies on the end bar yielding before either of its anchorages gives way."
    )
    force = sheet.show(Step("Force to be anchored", "T", wall.fsy * wall.design_bar, kN), "T_anchor")
    if anchorage := wall.inputs.optional("anchorage_kn"):
        sheet.check("anchorage", "Anchorage", at_most(force, anchorage))
    else:
        sheet.incomplete(
            "anchorage",
            "Anchorage",
            f"Confirm that each end bar can develop {force} at the top and in the footing, with the bearing "
            "under any washer.",
        )
    _check_layout(sheet, wall)
    if not wall.is_beam:
        _check_minimum_steel(sheet, wall)


def _check_layout(sheet: Sheet, wall: Wall) -> None:
    """One formula counts the bars and the other uses their spacing, so the two must describe the same wall."""
    steel, height = wall.inputs.horizontal_steel, wall.inputs.height_mm
    reach = (steel.count + 1) * steel.spacing_mm
    if steel.count and not (steel.count - 1) * steel.spacing_mm <= height <= 1.01 * reach:
        sheet.incomplete(
            "horizontal-layout",
            "Layout of horizontal steel",
            f"{steel.count} bars at {steel.quantity('spacing_mm')} do not "
            f"{'cover' if height > reach else 'fit in'} a height of {wall.height}.",
        )


def _check_minimum_steel(sheet: Sheet, wall: Wall) -> None:
    across, up = wall.inputs.horizontal_steel, wall.inputs.vertical_steel
    sheet.heading("Minimum steel", 2)
    sheet.prose("The shear wall formula holds only for a wall with this much steel.")
    vertical = sheet.show(racking.least_vertical_steel(wall.area), "Av_min")
    horizontal = sheet.show(racking.least_horizontal_steel(wall.area), "Ash_min")
    end = up.quantity("end_distance_mm")
    even = (wall.length - 2 * end) / (up.quantity("count") - 1)
    spacing = up.optional("spacing_mm") or sheet.show(Step("Spacing of vertical bars", "s_v", even, mm))
    widest_up = sheet.show(racking.widest_vertical_spacing(wall.height))
    widest_across = sheet.show(racking.widest_horizontal_spacing(wall.length))
    sheet.report("A_edge_min", racking.EDGE_STEEL)
    for name, title, comparison in (
        ("vertical-steel", "Minimum vertical steel", at_least(wall.vertical, vertical)),
        ("horizontal-steel", "Minimum horizontal steel", at_least(wall.horizontal, horizontal)),
        ("edge-steel", "Steel at each end", at_least(wall.end_bar, racking.EDGE_STEEL)),
        ("edge-distance", "End distance", at_most(end, racking.EDGE_ZONE)),
        ("vertical-spacing", "Spacing of vertical bars", at_most(spacing, widest_up)),
        (
            "horizontal-spacing",
            "Spacing of horizontal steel",
            at_most(across.quantity("spacing_mm"), widest_across),
        ),
    ):
        source = widest_up.source if comparison.capacity is widest_up else racking.DETAILING
        sheet.check(name, title, comparison, source, out_of_scope=_OUTSIDE)
    sheet.not_checked("The 100 mm² of steel within 300 mm of the top and bottom edges.")
