"""Flexure in the plane of the wall: elastic while it is all in compression, and otherwise cracked."""

import math
from collections.abc import Sequence

from calcs.sheet import Quantity, Sheet, Step, at_most, constant
from calcs.sheet.units import kNm
from calcs.standards.rapidwall import in_plane

from ..basis import size_of, warn_of_grade
from .inputs import RapidwallWall, reading_fits
from .loads import Actions, Outcomes, governing

_NO_CAPACITY = "Not assessed. It needs the wall's axial capacity."


def check_flexure(
    sheet: Sheet, wall: RapidwallWall, actions: Sequence[Actions], capacity: Quantity | None
) -> tuple[Outcomes, Outcomes]:
    """Give the outcomes in flexure and in uplift. Where both kinds of section occur, the cracked one is reported."""
    _warn_of_small_moments(sheet, wall, actions)
    edges = {each: _edge_forces(wall, each) for each in actions if each.moment.value or each.lifts}
    if not edges:
        return {}, {}
    # An end that is unstressed on paper must not crack through binary rounding.
    tensile = [each for each, (most, least) in edges.items() if least.value < -1e-12 * abs(most.value)]
    sheet.heading("In-plane flexure")
    sheet.prose(
        "The force on unit length at each end of the wall is first found elastically. A wall that is all in "
        "compression is checked at its more compressed end. One with tension is checked as a cracked section."
    )
    whole = edges.keys() - set(tensile)
    flexure = _check_uncracked(sheet, wall, [each for each in edges if each in whole], capacity)
    if not tensile:
        return flexure, {}

    sheet.heading("With tension", 2)
    reinforced = _check_tension(sheet, wall, min(tensile, key=lambda each: edges[each][1].value))
    if not reinforced:
        # So that the table of combinations marks each one that fails for this reason.
        flexure |= {each: at_most(each.moment, constant(0, kNm)) for each in tensile}
    if not wall.filled:
        return flexure, {}
    warn_of_grade(sheet, wall.quantity("fsy_mpa"))
    q = in_plane.steel_force(wall.quantity("fsy_mpa"), wall.quantity("steel_mm2_m"))
    sheet.prose(
        "The bars yield all along the tension zone, where concrete and plaster carry nothing. In the working, an "
        "area on unit length is a length: 1000 mm²/m is 1 mm."
    )
    if reinforced:
        sheet.show(q)
    cracked = [each for each in tensile if each.moment.value]
    if cracked and capacity is None:
        sheet.incomplete("flexure", "Flexure, cracked", _NO_CAPACITY, in_plane.FLEXURE)
    elif cracked and capacity:
        p = _block_strength(sheet, wall, capacity)
        if reinforced:
            flexure |= _check_cracked(sheet, wall, cracked, p, q)
        _size_steel(sheet, wall, cracked, p)
    return flexure, _check_uplift(sheet, wall, tensile, q) if reinforced else {}


def _warn_of_small_moments(sheet: Sheet, wall: RapidwallWall, actions: Sequence[Actions]) -> None:
    """Even with its top fixed, a wall in shear has a moment of VH/2 at one end or the other."""
    cantilever = {each: Step("", "", abs(each.shear) * wall.height, kNm) for each in actions}
    short = [each for each in actions if abs(each.moment.value) < cantilever[each].value / 2 * (1 - 1e-9)]
    if not short:
        return
    worst = max(short, key=lambda each: cantilever[each].value - abs(each.moment.value))
    sheet.warn(
        f"The moment may be missing or too small. Under {worst.name}, {worst.shear.stated} at the top of the wall "
        f"gives ⟦V^*⟧ × ⟦H⟧ = {cantilever[worst]} at its base, but {worst.moment.stated} is less than half of that."
        + f" The moment is under half in {len(short)} combinations." * (len(short) > 1)
        + " Flexure is checked only for the moment entered, so enter the whole moment at the base."
    )


def _edge_forces(wall: RapidwallWall, actions: Actions) -> tuple[Step, Step]:
    given = actions.axial, size_of(actions.moment), wall.length
    return in_plane.greatest_edge_force(*given), in_plane.least_edge_force(*given)


def _show_edges(sheet: Sheet, wall: RapidwallWall, actions: Actions) -> None:
    sheet.show(actions.axial)
    sheet.show(actions.moment, "M_star")
    for step, key in zip(_edge_forces(wall, actions), ("n_max", "n_min"), strict=True):
        sheet.show(step, key)


def _check_uncracked(
    sheet: Sheet, wall: RapidwallWall, actions: Sequence[Actions], capacity: Quantity | None
) -> Outcomes:
    if not actions:
        return {}
    forces = {each: _edge_forces(wall, each)[0] for each in actions}
    worst = max(actions, key=lambda each: forces[each].value)
    sheet.heading("All in compression", 2)
    sheet.prose(f"Of the combinations that cause no tension, {worst.name} governs.")
    _show_edges(sheet, wall, worst)
    name, title = "edge-compression", "Flexure, uncracked"
    if capacity is None:
        sheet.incomplete(name, title, _NO_CAPACITY, in_plane.FLEXURE)
        return {}
    outcomes = {each: at_most(force, capacity) for each, force in forces.items()}
    sheet.check(name, title, outcomes[worst], in_plane.FLEXURE, where=worst.name, primary=True)
    return outcomes


def _check_tension(sheet: Sheet, wall: RapidwallWall, worst: Actions) -> bool:
    sheet.prose(f"The greatest tension comes from {worst.name}.")
    _show_edges(sheet, wall, worst)
    reinforced = wall.filled and wall.steel_mm2_m > 0
    has = "both" if reinforced else "no such bars" if wall.filled else "no such fill"
    sheet.decide(
        "tension",
        "Tension across a floor",
        reinforced,
        f"Only a wall with structural concrete in every core and full-height bars can carry it. This one has {has}.",
        in_plane.FLEXURE,
        where=worst.name,
    )
    return reinforced


def _block_strength(sheet: Sheet, wall: RapidwallWall, capacity: Quantity) -> Quantity:
    p = in_plane.block_strength(capacity)
    if wall.compression_zone == "guide-example":
        allowed = wall.chart == "11.3" and wall.eccentricity.value == 0
        sheet.require(
            "compression-zone",
            "Use of 1100 kN/m",
            allowed,
            "The guide's example states no eccentricity for this strength, so it is allowed only with a fixed base "
            "and a concentric load"
            + (", as here." if allowed else ". The wall's own capacity is used below."),
        )
        read = wall.axial_reading is not None and reading_fits(wall, wall.axial_reading)
        if allowed and read and p < in_plane.EXAMPLE_BLOCK:
            sheet.warn(
                f"The chart reading gives the compression zone only {p}, which is used in place of the "
                f"{in_plane.EXAMPLE_BLOCK} chosen."
            )
        elif allowed:
            p = in_plane.example_block_strength()
    sheet.prose(
        f"The compression zone is evenly stressed. The capacity factor is {in_plane.PHI_FLEXURE.stated}.",
        in_plane.FLEXURE,
    )
    return sheet.show(p, "p")


def _restate(sheet: Sheet, opening: str, actions: Actions) -> None:
    sheet.prose(f"{opening} {actions.name}, with {actions.axial.stated} and {actions.moment.stated}.")


def _check_cracked(
    sheet: Sheet, wall: RapidwallWall, actions: Sequence[Actions], p: Quantity, q: Quantity
) -> Outcomes:
    def working(each: Actions) -> tuple[Step, Step]:
        x = in_plane.compression_depth(each.axial, wall.length, p, q)
        return x, in_plane.moment_capacity(each.axial, wall.length, p, x)

    outcomes = {each: at_most(each.moment, working(each)[1]) for each in actions}
    worst = governing(outcomes)
    x, capacity = working(worst)
    _restate(sheet, "The cracked section is most heavily used under", worst)
    sheet.report("M_star", worst.moment)
    sheet.show(x, "x")
    sheet.show(capacity, "phi_Mu")
    sheet.check(
        "flexure",
        "Flexure, cracked",
        outcomes[worst],
        where=worst.name,
        primary=True,
        on_failure="The axial load alone exhausts the section." * (capacity <= 0),
    )
    return outcomes


def _size_steel(sheet: Sheet, wall: RapidwallWall, actions: Sequence[Actions], p: Quantity) -> None:
    def working(each: Actions) -> tuple[Step, Step | None]:
        x = in_plane.required_depth(each.axial, size_of(each.moment), wall.length, p)
        if not 0 < x.value < wall.length.value:
            return x, None
        return x, in_plane.required_steel(each.axial, wall.length, p, x, wall.quantity("fsy_mpa"))

    def need(each: Actions) -> float:
        steel = working(each)[1]
        return steel.value if steel else math.inf

    worst = max(actions, key=need)
    x, steel = working(worst)
    sheet.heading("Steel required for flexure", 2)
    _restate(sheet, "The same two equations, solved for the steel, ask most of it under", worst)
    sheet.show(x, "x_req")
    if steel is None:
        sheet.prose("That zone does not lie within the wall, so no amount of steel is enough.")
        return
    sheet.show(steel, "As1_req")
    if steel.value == 0:
        sheet.prose("No steel is needed for strength, but the wall must still have full-height bars.")


def _check_uplift(sheet: Sheet, wall: RapidwallWall, actions: Sequence[Actions], q: Quantity) -> Outcomes:
    capacity = in_plane.uplift_capacity(q, wall.length)
    outcomes = {each: at_most(each.axial, capacity) for each in actions if each.lifts}
    if outcomes:
        worst = governing(outcomes)
        sheet.heading("Net uplift", 2)
        sheet.prose(
            f"Under {worst.name} the wall is in net tension, which its bars carry with {in_plane.PHI_TENSION.stated}."
        )
        sheet.show(worst.axial)
        sheet.show(capacity, "phi_Nt")
        sheet.check("uplift", "Net uplift", outcomes[worst], where=worst.name, primary=True)
    return outcomes
