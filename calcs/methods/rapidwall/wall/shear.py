"""Shear in the plane of the wall, and the starter bars that go with it."""

from collections.abc import Sequence

from calcs.sheet import Sheet, Step, at_most
from calcs.sheet.units import kN
from calcs.standards.rapidwall import in_plane

from ..basis import warn_of_grade
from .inputs import RapidwallWall
from .loads import Actions, Outcomes, governing


def shear_outcomes(wall: RapidwallWall, actions: Sequence[Actions]) -> Outcomes:
    capacity = in_plane.shear_capacity(in_plane.unit_shear(wall.filled), wall.length)
    return {each: at_most(each.shear, capacity) for each in actions}


def check_shear(sheet: Sheet, wall: RapidwallWall, actions: Sequence[Actions]) -> None:
    outcomes = shear_outcomes(wall, actions)
    worst, strength = governing(outcomes), in_plane.unit_shear(wall.filled)
    capacity = in_plane.shear_capacity(strength, wall.length)
    sheet.report("V_star", Step("", "", abs(worst.shear), kN))
    sheet.report("phi_Vu", capacity)
    if worst.shear.value:
        sheet.heading("In-plane shear")
        sheet.prose(
            f"The tested strength is in proportion to the wall's length. The greatest shear comes from {worst.name}."
        )
        sheet.show_all(worst.shear, strength, capacity)
        sheet.check("shear", "In-plane shear", outcomes[worst], where=worst.name, primary=True)
        _check_starters(sheet, wall)


def _check_starters(sheet: Sheet, wall: RapidwallWall) -> None:
    rule = f"A panel in shear needs at least an N12 starter bar in every core, embedded {in_plane.STARTER_EMBEDMENT}."
    bars = wall.starter_bars
    if bars is None:
        sheet.incomplete("starter-bars", "Starter bars", f"{rule} None is entered.", in_plane.STARTERS)
        return
    diameter, fsy, embedment = map(bars.quantity, ("diameter_mm", "fsy_mpa", "embedment_mm"))
    warn_of_grade(sheet, fsy)
    sheet.decide(
        "starter-bars",
        "Starter bars",
        diameter >= in_plane.STARTER_DIAMETER
        and fsy >= in_plane.STARTER_GRADE
        and embedment >= in_plane.STARTER_EMBEDMENT,
        f"{rule} These are {diameter} bars of {fsy}, embedded {embedment}.",
        in_plane.STARTERS,
    )
