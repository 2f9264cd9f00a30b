"""Limits on the bars and the thickness, and ties."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

from calcs.sheet import Cell, Comparison, Quantity, Sheet, Source, Step, at_least, at_most
from calcs.sheet.units import PERCENT, mm
from calcs.standards import afs200d
from calcs.standards.nzs3101 import detailing

from .demand import Demand
from .hinge import HingeZone
from .section import WallSection
from .wall import Wall

_SEPARATELY = "Ties to be designed separately"
_COLUMNS = 6


@dataclass(frozen=True)
class Limit:
    """One rule, applied to one section."""

    comparison: Comparison
    working: dict[Step, str] = field(default_factory=dict)
    """Its lines, each with the key that reports it, if any."""


class Limits:
    """Applies each rule to every section, and prints the one that governs."""

    def __init__(self, sheet: Sheet, wall: Wall) -> None:
        self._sheet, self._sections = sheet, wall.sections
        self._found: dict[str, dict[WallSection, Limit]] = {}

    def check(
        self,
        name: str,
        title: str,
        rule: Callable[[WallSection], Limit],
        source: Source | None = None,
        sections: Sequence[WallSection] = (),
    ) -> None:
        found = self._found[title] = {section: rule(section) for section in sections or self._sections}
        section, worst = max(found.items(), key=lambda item: item[1].comparison.rank)
        for step, key in worst.working.items():
            self._sheet.show(section.tag(step), key)
        self._sheet.check(name, title, worst.comparison, source, where=section.where)

    def tabulate(self) -> None:
        for start in range(0, len(self._sections), _COLUMNS):
            sections = self._sections[start : start + _COLUMNS]
            rows: list[list[Cell]] = [
                [title, *(found[section].comparison if section in found else None for section in sections)]
                for title, found in self._found.items()
            ]
            heads = ["Rule", *(f"Section {section.number}" for section in sections)]
            self._sheet.table("Utilisation of each section in the detailing rules", heads, rows)


def check_detailing(sheet: Sheet, wall: Wall, demand: Demand, zone: HingeZone | None) -> None:
    sheet.heading("Detailing")
    limits = Limits(sheet, wall)
    _check_steel_ratios(sheet, wall, limits)
    _check_bars(sheet, wall, limits)
    if wall.hinges:
        _check_buckling(sheet, wall, limits, zone.sections if zone else [wall.base])
    if wall.stepped:
        limits.tabulate()
    _check_ties(sheet, wall, demand)


def _most(provided: Quantity, limit: Step, key: str = "") -> Limit:
    return Limit(at_most(provided, limit), {limit: key})


def _check_steel_ratios(sheet: Sheet, wall: Wall, limits: Limits) -> None:
    def minimum(section: WallSection) -> Limit:
        least = detailing.minimum_ratio(section.fc, section.fy)
        return Limit(at_least(section.rho, least), {least: "rho_min"})

    def end_zones(section: WallSection) -> Limit:
        zone, _, end = _end_zone(section)
        least = detailing.minimum_end_ratio(section.fc, section.fy)
        return Limit(at_least(end, least), {zone: "", end: "rho_e", least: "rho_e_min"})

    def between(section: WallSection) -> Limit:
        zone, count, end = _end_zone(section)
        steel = 2 * (section.bars - 2 * count) * section.bar_area
        ratio = steel / ((section.length - 2 * zone) * section.thickness)
        web = Step("Steel in the web", "ρ_w", ratio, PERCENT, detailing.END_ZONE)
        least = detailing.minimum_web_ratio(end)
        return Limit(at_least(web, least), dict.fromkeys((*(zone, end) * wall.stepped, web, least), ""))

    sheet.heading("Vertical steel", 2)
    sheet.prose("There must be enough steel to spread the cracks, or all the yielding gathers at one.")
    limits.check("vertical-steel-min", "Minimum vertical steel", minimum)
    limits.check(
        "vertical-steel-max", "Maximum vertical steel", lambda s: _most(s.rho, detailing.maximum_ratio(s.fy))
    )
    if wall.hinges:
        limits.check("end-zone-steel", "Steel in the end zones", end_zones)
        limits.check("web-steel", "Steel in the web", between)


def _end_zone(section: WallSection) -> tuple[Step, Quantity, Step]:
    """Its length, its bars in each face and its steel ratio."""
    zone = detailing.end_zone_length(section.length)
    count = Quantity("n_e", int((section.bar_depths <= zone.value + 1e-6).sum()))
    return zone, count, detailing.end_ratio(section.bar_area, section.spacing, section.thickness, count, zone)


def _check_bars(sheet: Sheet, wall: Wall, limits: Limits) -> None:
    def largest(section: WallSection) -> Step:
        return detailing.largest_bar(wall.detailing, section.thickness)

    sheet.heading("Bar size and spacing", 2)
    limits.check(
        "bar-min",
        "Smallest vertical bar",
        lambda s: Limit(at_least(s.db, detailing.SMALLEST_BAR)),
        detailing.SMALLEST_BAR_RULE,
    )
    limits.check("bar-max", "Largest vertical bar", lambda s: _most(s.db, largest(s)))
    limits.check(
        "vertical-spacing",
        "Vertical bar spacing",
        lambda s: _most(s.spacing, detailing.widest_vertical_spacing(s.thickness)),
    )
    limits.check(
        "horizontal-spacing",
        "Horizontal bar spacing",
        lambda s: _most(s.spacing_2, detailing.widest_horizontal_spacing(s.length, s.thickness)),
    )
    for section in wall.sections:
        which = f" in section {section.number}" if wall.stepped else ""
        if not detailing.SMALLEST_BAR <= section.dh <= largest(section):
            sheet.warn(
                f"The horizontal bars{which}, of {section.dh}, are outside the sizes allowed for the vertical bars."
            )
        if wall.afs and section.spacing.to(mm) % afs200d.STUD_SPACING_MM:
            sheet.warn(
                f"The vertical bars{which}, at {section.spacing}, do not suit AFS200D's stud bays of "
                f"{afs200d.STUD_SPACING_MM} mm."
            )


def _check_buckling(sheet: Sheet, wall: Wall, limits: Limits, hinged: Sequence[WallSection]) -> None:
    def thickness(section: WallSection) -> Limit:
        aspect, height = wall.aspect_of(section), wall.heights[section.start].named("h_n")
        km = detailing.buckling_height_factor(height, aspect, section.length)
        xi = detailing.buckling_steel_factor(section.rho, section.fy, section.fc)
        needed = detailing.buckling_thickness(wall.detailing, km, aspect, section.length, xi)
        working = {km: "", xi: "", needed: "tm"}
        return Limit(
            at_least(section.thickness, needed), {aspect: "", **working} if section.start else working
        )

    sheet.heading("Thickness", 2)
    sheet.prose("A thin hinge, stretched in one cycle, can buckle sideways in the next.")
    sheet.assume("The clear height ⟦h_n⟧ of the bottom storey is taken as its full height.")
    if wall.stepped:
        sheet.assume(
            "Buckling is checked for each section that starts within ⟦L_dd⟧, over its own bottom storey."
        )
    limits.check("buckling", "Thickness against buckling", thickness, sections=hinged)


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
    allowed = [afs200d.waiver_axial_limit(section.area, section.fc) for section in wall.section_of]
    row = max(demand.seismic, key=lambda row: row.axial.value / allowed[row.storey].value)
    most, limit = row.axial, sheet.show(wall.section_of[row.storey].tag(allowed[row.storey]))
    rho, steel = max(section.rho for section in wall.sections), afs200d.waiver_steel_limit()
    light, lean = most < limit, rho < steel
    statement = (
        f"With earthquake, {most.stated} is {'' if light else 'not '}below {limit.stated}, and "
        f"{'the greatest ' * wall.stepped}{rho.stated} is {'' if lean else 'not '}below {steel}."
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
    if any(section.thickness.to(mm) != afs200d.THICKNESS_MM for section in wall.sections):
        return f"the AFS200D waiver is for its own thickness of {afs200d.THICKNESS_MM} mm."
    if wall.detailing == "ductile":
        return "the AFS200D waiver does not cover fully ductile walls."
    if wall.hinges and wall.inputs.confined_ends:
        return "confined boundary elements need ties, whatever the formwork."
    if not demand.seismic:
        return "the AFS200D waiver needs the axial load of an earthquake combination."
    return ""
