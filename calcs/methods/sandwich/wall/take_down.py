"""Axial load from the floors and walls above, as the handbook's example takes it down."""

from collections.abc import Sequence

from calcs.sheet import Quantity, Sheet, Step
from calcs.sheet.units import kN, kN_m, kPa
from calcs.standards import emmedue

from ...combinations import FACTORED
from .inputs import TakeDown, WallLoadCase
from .wall import Wall


def take_down(sheet: Sheet, wall: Wall, entered: Sequence[WallLoadCase]) -> list[WallLoadCase]:
    """The load cases that it adds."""
    loads = wall.inputs.take_down
    if loads is None:
        return []
    sheet.prose(
        "Equal floors and walls are summed to the base of this storey, with no reduction of the imposed load. They "
        "load the wall along its centre line, and join the unfactored cases as the first two in the table below."
    )
    floors, influence, live = map(loads.quantity, ("floors", "influence_length_m", "floor_imposed_kpa"))
    finishes = loads.quantity("floor_finishes_kpa")
    dead = sheet.show(
        Step("Permanent load on a floor", "g_f", loads.quantity("floor_weight_kpa") + finishes, kPa)
    )
    weight = _wall_weight(sheet, wall, loads)
    walls = loads.optional("walls") or floors
    if walls < floors:
        sheet.warn(
            "Fewer storeys of wall than floors are counted, so the load is less than that at the wall's base."
        )
    per_length = floors * dead * influence + walls * weight * wall.height
    permanent = sheet.show(Step("Permanent axial force", "N_Gk", per_length * wall.length, kN), "N_Gk")
    imposed = sheet.show(
        Step("Imposed axial force", "N_Qk", floors * live * influence * wall.length, kN), "N_Qk"
    )

    sheet.prose("For comparison with a hand calculation, these are the same loads with their full factors.")
    gamma_g, gamma_q = map(wall.inputs.action_factors.quantity, ("gamma_g", "gamma_q"))
    floor = sheet.show(emmedue.floor_line_load(gamma_g, dead, gamma_q, live, influence), "floor_load")
    own = sheet.show(emmedue.wall_line_load(gamma_g, weight, wall.height), "wall_load")
    total = Step("Design load at the base", "p_d", floors * floor + walls * own, kN_m, emmedue.BUCKLING)
    sheet.show(total, "line_load")
    _note_factored_cases(sheet, entered)
    # These are results, so the limits on what may be typed in do not apply to them.
    return [
        WallLoadCase.model_construct(
            name=name, kind=kind, category=loads.category, n_kn=round(force.amount, 3)
        )
        for name, kind, force in (
            ("Floors and walls", "permanent", permanent),
            ("Floors", "imposed", imposed),
        )
    ]


def _wall_weight(sheet: Sheet, wall: Wall, loads: TakeDown) -> Quantity:
    description = f"Weight of wall, at {emmedue.UNIT_WEIGHT.stated}"
    concrete = Step(description, "g_w", emmedue.UNIT_WEIGHT * wall.thickness, kPa)
    entered = loads.optional("wall_weight_kpa")
    if entered and entered.amount < concrete.amount - 1e-9:
        sheet.warn(f"The wall's weight is entered as {entered}, but its concrete alone weighs {concrete}.")
    return entered or sheet.show(concrete)


def _note_factored_cases(sheet: Sheet, entered: Sequence[WallLoadCase]) -> None:
    factored = [case for case in entered if case.kind in FACTORED]
    if bare := [case for case in factored if not case.n_kn]:
        sheet.incomplete(
            "take-down",
            "Load taken down",
            f"It is not added to factored combinations, and “{bare[0].name}” has no axial force. Enter that force, or "
            "give the actions unfactored.",
        )
    elif factored:
        sheet.warn(
            "The load taken down is not added to the factored combinations, which are checked as entered."
        )
