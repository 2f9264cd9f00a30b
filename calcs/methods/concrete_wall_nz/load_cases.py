"""Forces from the engineer's analysis, and the combinations made from unfactored cases."""

from collections.abc import Sequence
from dataclasses import replace

from calcs.sheet import Cell, Sheet
from calcs.sheet.units import ONE, kN, kNm, m
from calcs.standards import as_nzs1170_0
from calcs.standards.as_nzs1170_0 import Occupancy

from ..combinations import FACTORED, as_nzs, list_cases, list_outcomes, require_a_load
from ..nz_earthquake.hazard import design_coefficients
from .demand import Actions, Demand, Outcome, marked
from .inputs import WallLoadCase
from .wall import Wall


def given_demand(sheet: Sheet, wall: Wall, cases: Sequence[WallLoadCase]) -> Demand:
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
    require_a_load(sheet, cases)
    if not cases:
        return demand

    _list(sheet, wall, cases)
    places: dict[tuple[int, bool], list[WallLoadCase]] = {}
    for case in cases:
        places.setdefault((wall.names.index(case.storey or wall.names[0]), case.at_top), []).append(case)
    use, made, unweighted = _heaviest_use(wall), [], []
    for (index, at_top), here in sorted(places.items()):
        for combined in as_nzs.strength(here, use):
            rows = demand.least_gravity if combined.source in as_nzs.ADDED else demand.rows
            rows.append(Actions.of(combined, index, at_top))
            made.append(combined)
        kinds = {case.kind for case in here} - set(FACTORED)
        if kinds and "permanent" not in kinds:
            unweighted.append(marked(wall.names[index], at_top))
    as_nzs.explain(sheet, made, use)
    _check_coverage(sheet, wall, demand, unweighted)
    _find_ceiling(sheet, wall, demand)
    return demand


def _list(sheet: Sheet, wall: Wall, cases: Sequence[WallLoadCase]) -> None:
    if any(case.at_top for case in cases):
        sheet.prose(
            "Actions marked [top] are at the top of their storey. They are checked for strength with that "
            "storey's section, but the hinge and the moment diagram come from the actions at the bottom."
        )
    named = [
        case.model_copy(update={"name": marked(case.name, True)}) if case.at_top else case for case in cases
    ]
    list_cases(sheet, named, wall.names[0])


def _heaviest_use(wall: Wall) -> Occupancy:
    """A storey's actions come from every floor above it, so the highest factors of any of them are taken."""
    names = (wall.inputs.occupancy, *(storey.occupancy for storey in wall.storeys))
    heaviest = max((as_nzs1170_0.OCCUPANCIES[name] for name in names), key=lambda use: use.long_term)
    return replace(heaviest, earthquake=max(heaviest.earthquake, *(s.psi_e or 0 for s in wall.storeys)))


def _check_coverage(sheet: Sheet, wall: Wall, demand: Demand, unweighted: list[str]) -> None:
    def lacking(rows: list[Actions]) -> str:
        loaded = {row.storey for row in rows if not row.at_top}
        return ", ".join(name for index, name in enumerate(wall.names) if index not in loaded)

    gaps = []
    place = "the bottom of the storey" if any(row.at_top for row in demand.rows) else "the storey"
    if names := lacking(demand.rows):
        gaps.append(f"No load case is given for {place} below {names}.")
    elif (demand.seismic or wall.hinges) and (names := lacking(demand.seismic)):
        gaps.append(f"No earthquake case is given for {place} below {names}.")
    if unweighted:
        gaps.append(f"Unfactored cases below {', '.join(unweighted)} have no permanent case to combine with.")
    sheet.require("forces", "Forces", not gaps, " ".join(gaps) or "Forces are given for every storey.")

    lopsided = [row.name for row in demand.floors.get(0, []) if (row.moment > 0) != (row.shear > 0)]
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
            f.actions.label,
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
