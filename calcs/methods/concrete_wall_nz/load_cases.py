"""Forces from the engineer's analysis, and the combinations made from unfactored cases."""

from collections.abc import Sequence
from dataclasses import replace

from calcs.sheet import Cell, Sheet
from calcs.sheet.units import ONE, kN, kNm, m
from calcs.standards import as_nzs1170_0
from calcs.standards.as_nzs1170_0 import Occupancy

from ..base import InPlaneLoadCase
from ..combinations import FACTORED, Combined, as_nzs, list_cases, list_outcomes
from ..nz_earthquake.hazard import design_coefficients
from .wall import Actions, Demand, Outcome, Wall

_ACTIONS = {"n_kn": "N^*", "v_kn": "V^*", "m_knm": "M^*"}


def given_demand(sheet: Sheet, wall: Wall, cases: Sequence[InPlaneLoadCase]) -> Demand:
    sheet.heading("Load cases")
    sheet.not_checked(
        "Drift, P-delta and the choice of analysis method, which belong to the building's analysis."
    )
    sheet.table(
        "Storeys",
        ["Storey below", ("Storey height ⟦h_s⟧", m), ("Level ⟦z⟧", m)],
        list(zip(wall.names, wall.heights, wall.levels, strict=True))[::-1],
    )
    demand = Demand([])
    if not cases:
        sheet.incomplete("forces", "Forces", "No load case has been given, so no strength is checked.")
        return demand

    list_cases(sheet, cases, wall.names[0])
    use, made, unweighted = _heaviest_use(wall), [], []
    for index, name in enumerate(wall.names):
        here = [case for case in cases if (case.storey or wall.names[0]) == name]
        for combined in as_nzs.strength(here, use):
            rows = demand.least_gravity if combined.source is as_nzs1170_0.LEAST_GRAVITY else demand.rows
            rows.append(_actions(combined, index))
            made.append(combined)
        kinds = {case.kind for case in here} - set(FACTORED)
        if kinds and "permanent" not in kinds:
            unweighted.append(name)
    as_nzs.explain(sheet, made, use)
    _check_coverage(sheet, wall, demand, unweighted)
    _find_ceiling(sheet, wall, demand)
    return demand


def _heaviest_use(wall: Wall) -> Occupancy:
    """A storey's actions come from every floor above it, so the highest factors of any of them are taken."""
    names = (wall.inputs.occupancy, *(storey.occupancy for storey in wall.storeys))
    heaviest = max((as_nzs1170_0.OCCUPANCIES[name] for name in names), key=lambda use: use.long_term)
    return replace(heaviest, earthquake=max(heaviest.earthquake, *(s.psi_e or 0 for s in wall.storeys)))


def _actions(combined: Combined[InPlaneLoadCase], storey: int) -> Actions:
    working = [combined.action(name, symbol) for name, symbol in _ACTIONS.items()] if combined.source else []
    n, v, moment = map(combined.amount, _ACTIONS)
    return Actions.of(combined.name, storey, combined.seismic, n, v, moment, working)


def _check_coverage(sheet: Sheet, wall: Wall, demand: Demand, unweighted: list[str]) -> None:
    def lacking(rows: list[Actions]) -> str:
        loaded = {row.storey for row in rows}
        return ", ".join(name for index, name in enumerate(wall.names) if index not in loaded)

    gaps = []
    if names := lacking(demand.rows):
        gaps.append(f"No load case is given for the storey below {names}.")
    elif (demand.seismic or wall.hinges) and (names := lacking(demand.seismic)):
        gaps.append(f"No earthquake case is given for the storey below {names}.")
    if unweighted:
        gaps.append(f"Unfactored cases below {', '.join(unweighted)} have no permanent case to combine with.")
    sheet.require("forces", "Forces", not gaps, " ".join(gaps) or "Forces are given for every storey.")

    lopsided = [row.name for row in demand.seismic if row.storey == 0 and (row.moment > 0) != (row.shear > 0)]
    if wall.hinges and (lopsided or not demand.base):
        which = f" “{lopsided[0]}” has only one of them." if lopsided else ""
        sheet.incomplete(
            "capacity-design",
            "Capacity design",
            f"It needs both the moment and the shear of an earthquake combination at the base.{which}",
        )


def _find_ceiling(sheet: Sheet, wall: Wall, demand: Demand) -> None:
    site, period = wall.inputs.site, wall.inputs.optional("period_s")
    if not (wall.hinges and demand.base and site and period and wall.mu):
        return
    sheet.heading("Seismic coefficient")
    sheet.prose(
        "The coefficient is needed only to compare the forces given with those on a nominally ductile wall."
    )
    found = design_coefficients(sheet, site, period, wall.mu)
    sheet.table(
        "Coefficients compared",
        ["Response", ("⟦μ⟧", ONE), ("⟦S_p⟧", ONE), ("⟦k_μ⟧", ONE), ("⟦C_d⟧", ONE)],
        [
            [title, c.mu, c.sp, c.k_mu, c.cd]
            for title, c in (("Nominally ductile", found.nominal), ("This design", found.design))
        ],
    )
    demand.ceiling = found.ceiling


def tabulate_combinations(
    sheet: Sheet, wall: Wall, flexure: Sequence[Outcome], shear: Sequence[Outcome]
) -> None:
    rows: list[list[Cell]] = [
        [
            f.actions.name,
            wall.names[f.actions.storey],
            f.actions.axial,
            f.actions.moment,
            v.comparison.demand,
            f.comparison,
            v.comparison,
        ]
        for f, v in zip(flexure, shear, strict=True)
    ]
    if len(rows) > 1:
        sheet.heading("Combinations")
    list_outcomes(
        sheet,
        ["Combination", "Storey below", ("⟦N^*⟧", kN), ("⟦M^*⟧", kNm), ("⟦V^*⟧", kN), "Flexure", "Shear"],
        rows,
    )
