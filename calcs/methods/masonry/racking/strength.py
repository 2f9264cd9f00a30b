"""Check every combination in shear, bending and overturning."""

from collections.abc import Sequence
from dataclasses import dataclass

from calcs.sheet import Cell, Comparison, Head, Quantity, Sheet, Step, at_most, lesser
from calcs.sheet.units import kN
from calcs.standards.as3700 import racking

from ...combinations import list_outcomes
from ..loading import severity
from .loads import Actions
from .shear import shear_capacity
from .wall import Wall


@dataclass(frozen=True)
class Overturning:
    actions: Actions
    load: Step
    toe: Step
    nominal: Step | None
    capacity: Step

    @property
    def comparison(self) -> Comparison:
        return at_most(self.actions.overturning, self.capacity)


def check_strength(sheet: Sheet, wall: Wall, rows: Sequence[Actions], loaded: bool) -> Step:
    """Gives the racking capacity. With no load case, capacities are stated and nothing is checked."""

    def check(name: str, row: Actions, comparison: Comparison) -> None:
        if loaded:
            assert isinstance(comparison.demand, Step)
            sheet.show(comparison.demand)
            sheet.check(name, name.capitalize(), comparison, where=row.name, primary=True)

    def govern(name: str, comparisons: list[Comparison]) -> int:
        columns[name.capitalize()] = comparisons
        return max(range(len(rows)), key=lambda index: severity(comparisons[index]))

    columns: dict[str, list[Comparison]] = {}
    shear = shear_capacity(sheet, wall)
    row = rows[govern("shear", [at_most(row.shear, shear) for row in rows])]
    check("shear", row, at_most(row.shear, shear))
    sheet.report("V_star", Step("", "", abs(row.shear), kN))
    capacities = [shear]

    if wall.is_beam:
        sheet.heading("Bending")
        sheet.prose("The end bar and the masonry resist the base moment, with no help from vertical load.")
        moment = racking.bending_capacity(
            wall.phi, wall.fsy, wall.design_bar, wall.depth, wall.fm, wall.width
        )
        sheet.show(moment, "phi_M")
        allowed = [racking.bending_load(moment, row.least, wall.length, wall.height) for row in rows]
        worst = govern("bending", [at_most(r.overturning, a) for r, a in zip(rows, allowed, strict=True)])
        if rows[worst].least < 0:
            sheet.show(rows[worst].least)
        capacities.append(sheet.show(allowed[worst], "phi_V_bending"))
        check("bending", rows[worst], columns["Bending"][worst])

    sheet.heading("Overturning")
    end = wall.inputs.vertical_steel.quantity("end_distance_mm")
    anchor = racking.anchor_moment(wall.fsy, wall.design_bar, wall.length, end)
    outcomes = [_overturn(wall, row, anchor) for row in rows]
    found = outcomes[govern("overturning", [outcome.comparison for outcome in outcomes])]
    sheet.prose(
        "The wall rocks about its toe, held down by the far end bar and by its vertical load, which counts for "
        f"less as the toe nears crushing. It is worked under {found.actions.name}."
    )
    sheet.show(anchor)
    sheet.show(found.load, "Pv")
    sheet.show(found.toe, "ksw")
    if found.nominal:
        sheet.show(found.nominal, "V_overturning")
    capacities.append(sheet.show(found.capacity, "phi_V_overturning"))
    check("overturning", found.actions, found.comparison)
    _check_vertical_load(sheet, wall, rows)

    sheet.heading("Racking capacity")
    capacity = sheet.show(Step("The least of these", "φV", lesser(*capacities), kN), "capacity")
    heads: list[Head] = [
        "Combination",
        ("⟦V^*⟧", kN),
        ("⟦V^*_o⟧", kN),
        ("⟦P_v⟧", kN),
        ("⟦φV_o⟧", kN),
        *columns,
    ]
    cells: list[list[Cell]] = [
        [o.actions.name, o.actions.shear, o.actions.overturning, o.load, o.capacity, *comparisons]
        for o, *comparisons in zip(outcomes, *columns.values(), strict=True)
    ]
    list_outcomes(sheet, heads, cells)
    return capacity


def _overturn(wall: Wall, row: Actions, anchor: Quantity) -> Overturning:
    """The capacity rises and then falls with vertical load, so one of the two extremes governs."""

    def under(load: Step) -> Overturning:
        toe = racking.toe_factor(load, wall.area, wall.fm)
        if load < 0:
            lifted = racking.overturning_with_uplift(wall.phi, load, wall.length, anchor, wall.height)
            return Overturning(row, load, toe, None, lifted)
        nominal = racking.nominal_overturning(toe, load, wall.length, anchor, wall.height)
        return Overturning(row, load, toe, nominal, racking.overturning_capacity(wall.phi, nominal))

    extremes = [row.least, row.greatest] if row.greatest > row.least else [row.least]
    return min(map(under, extremes), key=lambda outcome: outcome.capacity.value)


def _check_vertical_load(sheet: Sheet, wall: Wall, rows: Sequence[Actions]) -> None:
    heaviest = max(rows, key=lambda row: row.greatest.value)
    load = sheet.show(Step(heaviest.greatest.description, "P_max", heaviest.greatest.expression, kN))
    crushing = sheet.show(Step("Load that crushes the section", "P_c", wall.area * wall.fm, kN))
    sound = load < crushing
    sheet.decide(
        "toe-crushing",
        "Toe crushing",
        sound,
        f"{load.stated} {'<' if sound else '≥'} {crushing.stated}, so ⟦k_sw⟧ is {'' if sound else 'not '}above zero.",
        racking.RACKING,
        where=heaviest.name,
    )
    lightest = min(rows, key=lambda row: row.least.value)
    if lightest.least < 0:
        sheet.warn(
            f"The wall is in net uplift under {lightest.name}. The shear capacity makes no allowance for tension, "
            "and no friction resists sliding."
        )
