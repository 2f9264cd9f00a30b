"""Limits on the bars and the thickness, ties, and laps."""

import math

from calcs.sheet import Quantity, Sheet, Step, at_least, at_most
from calcs.sheet.units import PERCENT, mm
from calcs.standards import afs200d
from calcs.standards.nzs3101 import detailing

from .wall import Demand, Wall

_SEPARATELY = "Ties to be designed separately"


def check_detailing(sheet: Sheet, wall: Wall, demand: Demand) -> tuple[Quantity, Quantity]:
    """Gives the lengths to build: the vertical bars' lap and the horizontal bars' development."""
    sheet.heading("Detailing")
    _check_steel_ratios(sheet, wall)
    _check_bars(sheet, wall)
    if wall.hinges:
        _check_buckling(sheet, wall)
    _check_ties(sheet, wall, demand)
    return _laps(sheet, wall)


def _check_steel_ratios(sheet: Sheet, wall: Wall) -> None:
    sheet.heading("Vertical steel", 2)
    sheet.prose("There must be enough steel to spread the cracks, or all the yielding gathers at one.")
    least = sheet.show(detailing.minimum_ratio(wall.fc, wall.fy), "rho_min")
    sheet.check("vertical-steel-min", "Minimum vertical steel", at_least(wall.rho, least))
    most = sheet.show(detailing.maximum_ratio(wall.fy))
    sheet.check("vertical-steel-max", "Maximum vertical steel", at_most(wall.rho, most))
    if not wall.hinges:
        return
    zone = sheet.show(detailing.end_zone_length(wall.length))
    count = Quantity("n_e", int((wall.bar_depths <= zone.value + 1e-6).sum()))
    end = sheet.show(detailing.end_ratio(wall.bar_area, wall.spacing, wall.thickness, count, zone), "rho_e")
    least = sheet.show(detailing.minimum_end_ratio(wall.fc, wall.fy), "rho_e_min")
    sheet.check("end-zone-steel", "Steel in the end zones", at_least(end, least))
    ratio = 2 * (wall.bars - 2 * count) * wall.bar_area / ((wall.length - 2 * zone) * wall.thickness)
    web = sheet.show(Step("Steel in the web", "ρ_w", ratio, PERCENT, detailing.END_ZONE))
    sheet.check("web-steel", "Steel in the web", at_least(web, sheet.show(detailing.minimum_web_ratio(end))))


def _check_bars(sheet: Sheet, wall: Wall) -> None:
    sheet.heading("Bar size and spacing", 2)
    sheet.check(
        "bar-min",
        "Smallest vertical bar",
        at_least(wall.db, detailing.SMALLEST_BAR),
        detailing.SMALLEST_BAR_RULE,
    )
    largest = sheet.show(detailing.largest_bar(wall.detailing, wall.thickness))
    sheet.check("bar-max", "Largest vertical bar", at_most(wall.db, largest))
    widest = sheet.show(detailing.widest_vertical_spacing(wall.thickness))
    sheet.check("vertical-spacing", "Vertical bar spacing", at_most(wall.spacing, widest))
    widest = sheet.show(detailing.widest_horizontal_spacing(wall.length, wall.thickness))
    sheet.check("horizontal-spacing", "Horizontal bar spacing", at_most(wall.spacing_2, widest))
    if not detailing.SMALLEST_BAR <= wall.dh <= largest:
        sheet.warn(f"The horizontal bars, of {wall.dh}, are outside the sizes allowed for the vertical bars.")
    if wall.afs and wall.spacing.to(mm) % afs200d.STUD_SPACING_MM:
        sheet.warn(
            f"The vertical bars, at {wall.spacing}, do not suit AFS200D's stud bays of {afs200d.STUD_SPACING_MM} mm."
        )


def _check_buckling(sheet: Sheet, wall: Wall) -> None:
    sheet.heading("Thickness", 2)
    sheet.prose("A thin hinge, stretched in one cycle, can buckle sideways in the next.")
    sheet.assume("The clear height ⟦h_n⟧ of the bottom storey is taken as its full height.")
    km = sheet.show(detailing.buckling_height_factor(wall.heights[0].named("h_n"), wall.aspect, wall.length))
    xi = sheet.show(detailing.buckling_steel_factor(wall.rho, wall.fy, wall.fc))
    needed = sheet.show(detailing.buckling_thickness(wall.detailing, km, wall.aspect, wall.length, xi), "tm")
    sheet.check("buckling", "Thickness against buckling", at_least(wall.thickness, needed))


def _check_ties(sheet: Sheet, wall: Wall, demand: Demand) -> None:
    obstacle = _waiver_obstacle(wall, demand)
    if obstacle and not wall.hinges:
        sheet.not_checked(f"{_SEPARATELY}, for confinement and against bar buckling.")
        return
    sheet.heading("Ties", 2)
    if obstacle:
        sheet.incomplete("ties", "Ties", f"{_SEPARATELY}: {obstacle}")
        return
    sheet.prose(
        "The supplier's tests show that a lightly loaded, lightly reinforced AFS200D wall is ductile without "
        "confinement or anti-buckling ties. This is not a rule of the standard."
    )
    limit = sheet.show(afs200d.waiver_axial_limit(wall.area, wall.fc))
    most = max(row.axial for row in demand.seismic)
    steel = afs200d.waiver_steel_limit()
    light, lean = most < limit, wall.rho < steel
    statement = (
        f"With earthquake, {most.stated} is {'' if light else 'not '}below {limit.stated}, and "
        f"{wall.rho.stated} is {'' if lean else 'not '}below {steel}."
    )
    if light and lean:
        sheet.require("ties", "Ties", True, f"None needed. {statement}", afs200d.WAIVER)
        sheet.assume("Ties are left out on the strength of the AFS200D supplier's tests.")
    elif wall.hinges:
        sheet.incomplete("ties", "Ties", f"{_SEPARATELY}. {statement}", afs200d.WAIVER)
    else:
        sheet.prose(f"{statement} The waiver does not apply.")
        sheet.not_checked(f"{_SEPARATELY}, for confinement and against bar buckling.")


def _waiver_obstacle(wall: Wall, demand: Demand) -> str:
    if not wall.afs:
        return "this program does not design confinement or anti-buckling ties."
    if wall.thickness.to(mm) != afs200d.THICKNESS_MM:
        return f"the AFS200D waiver is for its own thickness of {afs200d.THICKNESS_MM} mm."
    if wall.detailing == "ductile":
        return "the AFS200D waiver does not cover fully ductile walls."
    if wall.hinges and wall.inputs.confined_ends:
        return "confined boundary elements need ties, whatever the formwork."
    if not demand.seismic:
        return "the AFS200D waiver needs the axial load of an earthquake combination."
    return ""


def _laps(sheet: Sheet, wall: Wall) -> tuple[Quantity, Quantity]:
    sheet.heading("Laps", 2)
    development = sheet.show(detailing.development_length(wall.fy, wall.db, wall.fc), "Ld")
    lap = sheet.show(detailing.lap_length(development, wall.lap_offset, wall.db), "Lds")
    horizontal = sheet.show(detailing.development_length(wall.fyt, wall.dh, wall.fc, horizontal=True), "Ldh")
    if wall.hinges:
        sheet.prose(
            "Laps within the ductile detailing length are subject to rules on staggering and ties†, and a bar "
            "that is stopped off must run ⟦L_w⟧ + ⟦L_d⟧ past the point where it is needed†.",
            detailing.LAPS_IN_HINGE,
        )
        sheet.not_checked("Staggering and ties at laps within the ductile detailing length.")
    return _rounded_up(lap), _rounded_up(horizontal)


def _rounded_up(length: Quantity) -> Quantity:
    return Quantity(length.symbol, math.ceil(length.to(mm) / 10) * 10, mm)
