"""The wall's axial capacity, where it comes from, and the check against it."""

from collections.abc import Sequence

from calcs.sheet import Quantity, Sheet, Step, at_most
from calcs.standards.rapidwall import axial, product

from ..readings import show_reading
from .inputs import AxialReading, RapidwallWall, reading_fits
from .loads import Actions, Outcomes


def find_capacity(sheet: Sheet, wall: RapidwallWall) -> Quantity | None:
    sheet.heading("Axial load")
    eccentricity, reading = wall.eccentricity, wall.axial_reading
    if isinstance(eccentricity, Step):
        sheet.prose(
            f"A floor that ends on the wall, of thickness {product.THICKNESS.stated}, acts at a third of its bearing "
            "from the face that it spans from. All the axial load is taken at that eccentricity."
        )
        sheet.show(eccentricity)
    sheet.report("e", eccentricity)
    sheet.prose(
        "The guide's capacities come from tests on whole walls, so they allow for buckling and second-order "
        "moments. Neither stronger concrete nor bars in the cores add to them."
    )
    if reading and reading_fits(wall, reading):
        _warn_of_high_reading(sheet, reading)
        return show_reading(sheet, reading, "capacity_kn_m", reading.figure, "Design capacity", "phi_R")
    if reading:
        sheet.warn(
            f"The chart reading is not used. It is from Fig. {reading.figure} at an eccentricity of "
            f"{reading.quantity('eccentricity_mm')}, and this wall "
            + (f"needs Fig. {wall.chart} at {eccentricity}." if wall.chart else "has no chart.")
        )
    if wall.height <= axial.SQUAT and eccentricity.value == 0:
        sheet.prose(
            f"The wall is no more than {axial.SQUAT} high and its load is concentric, so it is squat."
        )
        return sheet.show(axial.squat_capacity(wall.filled), "phi_R")
    if wall.chart == "11.3" and eccentricity <= axial.STATED_ECCENTRICITY:
        sheet.prose(
            f"The wall is filled, pinned at the top and fixed at the base, and {eccentricity.stated} is no more "
            f"than {axial.STATED_ECCENTRICITY}, so the point of the chart that the guide's text states applies.",
            axial.STATED_POINT,
        )
        return sheet.show(axial.stated_capacity(), "phi_R")
    return None


def _warn_of_high_reading(sheet: Sheet, reading: AxialReading) -> None:
    read_at = reading.quantity("eccentricity_mm")
    if read_at >= axial.NEAR_STATED and reading.capacity_kn_m > axial.FAR_ABOVE:
        sheet.warn(
            f"The reading of {reading.quantity('capacity_kn_m')} at {read_at} is far above the {axial.STATED_LOW} to "
            f"{axial.STATED_HIGH} kN/m that the guide's text gives at {axial.STATED_ECCENTRICITY}, with a fixed "
            "base. Read the chart again."
        )


def check_axial(
    sheet: Sheet, wall: RapidwallWall, actions: Sequence[Actions], capacity: Quantity | None
) -> Outcomes:
    loads = {each: axial.unit_load(each.axial, wall.length) for each in actions}
    worst = max(actions, key=lambda each: each.axial.value)
    sheet.prose(f"The greatest axial load comes from {worst.name}.")
    sheet.show(worst.axial, "N_star")
    sheet.show(loads[worst], "n_star")
    if capacity is None:
        _check_without_capacity(sheet, wall, worst, loads[worst])
        return {}
    outcomes = {each: at_most(load, capacity) for each, load in loads.items() if not each.lifts}
    if outcomes:
        sheet.check("axial", "Axial load", outcomes[worst], where=worst.name, primary=True)
    return outcomes


def _check_without_capacity(sheet: Sheet, wall: RapidwallWall, worst: Actions, load: Quantity) -> None:
    ceiling = axial.squat_capacity(wall.filled)
    if load > ceiling:
        sheet.show(ceiling)
        reason = "No chart can give more than the strength of the cross-section."
        sheet.check(
            "axial", "Axial load", at_most(load, ceiling), where=worst.name, primary=True, on_failure=reason
        )
        return
    if wall.chart:
        reason = f"Read the capacity from Fig. {wall.chart} of the guide at {wall.eccentricity.stated}, and enter it."
    elif wall.height > axial.TALLEST:
        reason = "The guide has no chart for a wall of this height."
    else:
        reason = "The guide has no chart for an unfilled wall that is pinned at both ends."
    sheet.incomplete("axial", "Axial load", f"Not assessed. {reason}", axial.SECTION)
