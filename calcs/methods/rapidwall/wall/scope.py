"""The sheet's opening, the confirmations that it asks for, and its close."""

from collections.abc import Sequence

from calcs.sheet import Sheet, at_most
from calcs.standards.rapidwall import axial, in_plane, joint, product

from .. import sketches
from ..basis import open_sheet
from .inputs import INFILLS, LININGS, SUPPORTS, RapidwallWall
from .loads import Actions


def _fill(wall: RapidwallWall) -> str:
    if wall.fill == "concrete":
        return f"with {wall.quantity('fc_mpa')} concrete in every core"
    return "with concrete in some cores" if wall.fill == "partial" else "with no structural fill"


def introduce(sheet: Sheet, wall: RapidwallWall) -> None:
    open_sheet(
        sheet,
        f"This sheet checks one storey of a {product.THICKNESS} Rapidwall wall, {_fill(wall)}, for loads in its "
        "plane. Actions are those on the whole length of the wall at its base, and compression is positive.",
        wall,
    )
    sheet.figure(
        "The wall and its cores, each view to its own scale. The arrows show only the sense of the actions, "
        "whose values are those at the base.",
        sketches.wall_elevation(wall.length, wall.height),
        sketches.wall_details(wall.fill == "concrete", wall.quantity("core_length_mm"), wall.eccentricity),
    )
    if wall.fill != "none" and not wall.filled:
        sheet.cite(product.WEAK_FILL)
        sheet.warn(
            f"The guide's filled wall has concrete of at least {product.LEAST_FILL} in every core. This wall is "
            "designed as unfilled, and its full-height bars, if any, are not counted."
        )
    sheet.check(
        "height",
        "Height within the guide",
        at_most(wall.height, axial.TALLEST),
        axial.SECTION,
        out_of_scope="The guide's tests do not cover a taller wall.",
    )


def check_integrity(sheet: Sheet, wall: RapidwallWall, actions: Sequence[Actions]) -> None:
    if not any(each.lateral or each.lifts or each.combined.seismic for each in actions):
        sheet.not_checked("Lateral load, and the tying of the building against progressive collapse.")
        return
    sheet.heading("Integrity")
    sheet.prose(
        "The panels stop at every floor, so the building holds together as a precast one does, and not as one "
        "cast in place. This wall carries lateral load or uplift, so the engineer must confirm the following."
    )
    asked = [
        (
            "collapse",
            "Progressive collapse",
            wall.collapse_considered,
            "the building is tied against progressive collapse, as one of precast panels would be",
            in_plane.INTEGRITY,
        )
    ]
    if wall.filled:
        claim = "the bars are continuous through every floor joint"
        asked.append(("continuity", "Continuity of bars", wall.bars_continuous, claim, in_plane.INTEGRITY))
    if wall.filled and any(each.shear.value for each in actions):
        claim = "the bars are fully developed on both sides of the joint"
        asked.append(("development", "Anchorage at the joint", wall.bars_developed, claim, joint.SECTION))
    for name, title, confirmed, claim, source in asked:
        sheet.require(
            name, title, confirmed, f"{'Confirmed' if confirmed else 'Not confirmed'}: {claim}.", source
        )


def conclude(sheet: Sheet, wall: RapidwallWall, actions: Sequence[Actions]) -> None:
    details = [f"{SUPPORTS[wall.support]}; the load no more than {wall.eccentricity} from the wall's centre."]
    if wall.filled and wall.steel_mm2_m:
        details.append(
            f"Full-height bars: {wall.quantity('steel_mm2_m')} at {wall.quantity('fsy_mpa')}, spread evenly."
        )
    if bars := wall.starter_bars:
        details.append(
            f"Starter bars, and finisher bars where the top is held in shear: one {bars.quantity('diameter_mm')} "
            f"bar of {bars.quantity('fsy_mpa')} in every core, embedded {bars.quantity('embedment_mm')}."
        )
    if wall.filled and any(each.shear.value for each in actions):
        details.append(f"Surface of the joint: {joint.INTERFACES[wall.interface].title.lower()}.")
    finishes = [
        f"Cores: {INFILLS[wall.infill]}." * (wall.fill == "none" and wall.infill != "empty"),
        f"Lining: {LININGS[wall.lining].lower()}." * (wall.lining != "none"),
        "Texture coat on both faces." * wall.texture_coat,
        "Two leaves, each as above." * wall.double_leaf,
    ]
    sheet.propose(
        f"the Rapidwall wall, {wall.length} long and {wall.height} high, {_fill(wall)}",
        *details,
        *filter(None, finishes),
    )
    sheet.assume("The wall has no openings, and floors hold its top and base against moving sideways.")
    sheet.assume(
        f"The load cases include the wall's own weight: {product.EMPTY_MASS} empty, and about "
        f"{product.FILLED_MASS} filled with concrete."
    )
    sheet.not_checked(
        "Face loads, alone or with axial load; concentrated loads and bearing.",
        "Drift, the slabs and the footings; durability and exposure to water.",
    )
