"""Check every combination in compression: on the whole wall, and beneath a concentrated load."""

from collections.abc import Sequence
from dataclasses import dataclass

from calcs.sheet import Cell, Comparison, Head, Quantity, Sheet, Step, at_most, constant, greater
from calcs.sheet.units import ONE, MPa, kN, mm
from calcs.standards.as3700 import section, slenderness

from ...combinations import list_outcomes
from ..loading import severity
from . import sketches
from .inputs import Bearing
from .loads import ABOVE, POINT, Loads
from .reduction import Reduction
from .refined import Refined
from .simple import SimpleRules
from .wall import Wall, raked_width

Approach = Refined | SimpleRules
_FRAME_STRESS = constant(0.25, MPa)
_NO_LOAD = Loads("no load", True, {ABOVE: Step("Axial", "N^*", constant(0, kN), kN)}, None)


@dataclass(frozen=True)
class Outcome:
    loads: Loads
    reduction: Reduction
    force: Step
    capacity: Step

    @property
    def comparison(self) -> Comparison:
        return at_most(self.force, self.capacity)


def check_strength(sheet: Sheet, wall: Wall, approach: Approach, every: Sequence[Loads]) -> Quantity:
    """Gives the wall's capacity. With nothing in compression, that is stated and not checked."""
    sheet.heading("Compression")
    _check_uplift(sheet, every)
    pressing = [loads for loads in every if not loads.lifts]
    rows = pressing or [_NO_LOAD]
    whole = [_resist(wall, approach, loads, None) for loads in rows]
    worst = _governing(whole)
    sheet.prose(
        "A slender or eccentrically loaded wall carries only the share ⟦k⟧ of its basic capacity. It is worked "
        f"under {worst.loads.name}."
    )
    _show(sheet, worst)
    for key, value in {**worst.reduction.values, "k": worst.reduction.factor, "Fd": worst.force}.items():
        sheet.report(key, value)
    sheet.report("capacity", worst.capacity)
    if pressing:
        _check(sheet, approach, "compression", "Compression", worst)
    if isinstance(approach, Refined):
        _remark_on_refined(sheet, wall, approach, worst, pressing)

    columns = {"Compression": [outcome.comparison for outcome in whole]}
    share = None
    if bearing := wall.inputs.concentrated_load:
        share, beneath = _check_concentrated(sheet, wall, approach, bearing, rows)
        columns |= beneath
    if isinstance(approach, SimpleRules):
        approach.check_bearings(sheet, pressing, share)
    if approach.applies and len(rows) > 1:
        sheet.heading("Combinations")
        _tabulate(sheet, whole, columns)
    return worst.capacity


def _resist(wall: Wall, approach: Approach, loads: Loads, share: Quantity | None) -> Outcome:
    reduction = approach.reduce(loads, share)
    force = loads.on_top(share, loads.weight)
    capacity = reduction.factor * wall.basic
    if share:
        return Outcome(
            loads,
            reduction,
            Step("Design force on that length", "F_{d,e}", force, kN),
            Step("Capacity of that length", "F_{c,e}", share * capacity, kN),
        )
    return Outcome(
        loads, reduction, Step("Design force", "F_d", force, kN), Step("Capacity", "F_c", capacity, kN)
    )


def _governing(outcomes: Sequence[Outcome]) -> Outcome:
    return max(outcomes, key=lambda outcome: severity(outcome.comparison))


def _show(sheet: Sheet, outcome: Outcome) -> None:
    reduction = outcome.reduction
    sheet.show_all(*outcome.loads.acting.values(), outcome.force, *reduction.working, reduction.factor)
    if reduction.remark:
        sheet.prose(reduction.remark)
    sheet.show(outcome.capacity)


def _check(sheet: Sheet, approach: Approach, name: str, title: str, outcome: Outcome) -> None:
    if approach.applies:
        sheet.check(name, title, outcome.comparison, where=outcome.loads.name, primary=True)
    else:
        sheet.incomplete(name, title, "The capacity shown is beyond the range of the simple rules.")


def _check_uplift(sheet: Sheet, every: Sequence[Loads]) -> None:
    if lifting := [loads for loads in every if loads.lifts]:
        worst = min(lifting, key=lambda loads: min(loads.spread.value, loads.on_top(None).value))
        force = Quantity("", -min(worst.spread.to(kN), worst.on_top(None).to(kN)), kN)
        sheet.decide(
            "uplift",
            "Uplift",
            False,
            f"The top of the wall is lifted by {force}, and unreinforced masonry carries no direct tension. "
            "Combinations that lift it are left out of the other checks.",
            where=worst.name,
        )
    elif any(POINT in loads.acting and loads.acting[POINT] < 0 for loads in every):
        sheet.incomplete(
            "uplift", "Uplift", "The concentrated load lifts off its bearing. Design a tie for it."
        )


def _remark_on_refined(
    sheet: Sheet, wall: Wall, approach: Refined, worst: Outcome, pressing: Sequence[Loads]
) -> None:
    values = worst.reduction.values
    sheet.figure(
        "The top of the wall, to scale, and where the design force acts."
        + " The concentrated load is not drawn." * (POINT in worst.loads.acting),
        sketches.joint(wall.inputs, worst.loads, approach.floor_offset, values["e1"]),
    )
    if values["Sr"] > slenderness.USUAL_SLENDERNESS:
        sheet.warn(
            f"{values['Sr'].stated} is over {slenderness.USUAL_SLENDERNESS}: the wall is unusually slender."
        )
    if wall.inputs.e1_mm is not None and any(
        loads.acting.get(ABOVE, constant(0, kN)) / wall.area < _FRAME_STRESS for loads in pressing
    ):
        sheet.warn(
            f"The stress above the joint falls below {_FRAME_STRESS}, so the entered eccentricities may not be "
            "taken from a rigid frame analysis."
        )


def _check_concentrated(
    sheet: Sheet, wall: Wall, approach: Approach, bearing: Bearing, rows: Sequence[Loads]
) -> tuple[Quantity | None, dict[str, list[Comparison]]]:
    """Gives the share of the wall's length that carries the load, and the outcomes of each check."""
    inputs = wall.inputs
    length, height, thickness = inputs.size
    lb, wb, a1 = map(bearing.quantity, ("length_mm", "width_mm", "end_distance_mm"))
    hollow, unbedded = inputs.unit_type == "hollow", raked_width(inputs)
    if hollow:
        core = thickness - 2 * inputs.quantity("face_shell_mm")
        unbedded = core + unbedded if unbedded else core
    sheet.heading("Concentrated load")
    sheet.prose(
        "The load spreads at 45° to mid-height. Solid masonry around the bearing confines and strengthens it."
    )
    le = sheet.show(section.dispersed_length(lb, a1, length, height, bearing.optional("neighbour_mm")), "Le")
    ads = sheet.show(section.bearing_area(lb, wb, unbedded), "Ads")
    ade = sheet.show(section.dispersed_area(le, thickness), "Ade")
    confined = None if hollow else sheet.show(section.confinement(a1, length, ads, ade))
    kb = sheet.show(section.bearing_factor(a1, length, confined), "kb")
    capacity = sheet.show(section.bearing_capacity(kb, wall.phi, wall.fm, ads), "bearing_capacity")
    if POINT not in rows[0].acting:
        return None, {}
    bearings = [at_most(Step("", "P^*", greater(loads.acting[POINT], 0), kN), capacity) for loads in rows]
    heaviest, comparison = max(zip(rows, bearings, strict=True), key=lambda pair: pair[1].rank)
    sheet.show(heaviest.acting[POINT])
    sheet.check("bearing", "Bearing", comparison, where=heaviest.name, primary=True)

    sheet.heading("The wall beneath it", 2)
    share = Step("Share of the wall's length", "λ", le / length)
    local = [_resist(wall, approach, loads, share) for loads in rows]
    worst = _governing(local)
    sheet.prose(
        "The length ⟦L_e⟧ carries the concentrated load and its share of the others. The eccentricity and the "
        f"factors are worked afresh for it, under {worst.loads.name}."
    )
    sheet.show(share)
    _show(sheet, worst)
    sheet.report("Fd_local", worst.force)
    sheet.report("capacity_local", worst.capacity)
    _check(sheet, approach, "local-compression", "Compression beneath the bearing", worst)
    return share, {"Bearing": bearings, "Beneath it": [outcome.comparison for outcome in local]}


def _tabulate(sheet: Sheet, whole: Sequence[Outcome], columns: dict[str, list[Comparison]]) -> None:
    heads: list[Head] = ["Combination", ("⟦F_d⟧", kN), ("⟦e_1⟧", mm), ("⟦k⟧", ONE), ("⟦F_c⟧", kN), *columns]
    rows: list[list[Cell]] = [
        [o.loads.name, o.force, o.reduction.values.get("e1"), o.reduction.factor, o.capacity, *comparisons]
        for o, *comparisons in zip(whole, *columns.values(), strict=True)
    ]
    list_outcomes(sheet, heads, rows)
