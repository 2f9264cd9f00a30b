"""Forces from the engineer's analysis, and the combinations made from unfactored cases."""

from collections.abc import Iterator, Sequence
from functools import reduce
from operator import add

from calcs.sheet import Cell, Quantity, Sheet, Step, Term
from calcs.sheet.numbers import format_number
from calcs.sheet.units import ONE, kN, kNm, m
from calcs.standards import as_nzs1170_0
from calcs.standards.as_nzs1170_0 import Combination

from ..base import LOAD_KINDS, InPlaneLoadCase
from .hazard import design_coefficients
from .wall import Actions, Demand, Outcome, Wall

Cases = Sequence[InPlaneLoadCase]
LISTED = 60
"""Most rows in a table of load cases or combinations."""
_FACTORED = ("combination", "seismic_combination")
_LETTERS = {"snow": "S", "wind": "W", "earthquake": "E"}
_ACTIONS = (("n_kn", "Axial load", "N", kN), ("v_kn", "Shear", "V", kN), ("m_knm", "Moment", "M", kNm))


def given_demand(sheet: Sheet, wall: Wall, cases: Cases) -> Demand:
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

    _list_cases(sheet, wall, cases)
    unweighted = []
    for index, name in enumerate(wall.names):
        here = [case for case in cases if (case.storey or wall.names[0]) == name]
        demand.rows += [
            Actions.of(case.name, index, case.kind == "seismic_combination", case.n_kn, case.v_kn, case.m_knm)
            for case in here
            if case.kind in _FACTORED
        ]
        if unfactored := [case for case in here if case.kind not in _FACTORED]:
            _combine(sheet, wall, demand, index, unfactored)
            unweighted += [name] * all(case.kind != "permanent" for case in unfactored)
    if any(case.kind not in _FACTORED for case in cases):
        _explain_combinations(sheet, wall)
    _check_coverage(sheet, wall, demand, unweighted)
    _find_ceiling(sheet, wall, demand)
    return demand


def _list_cases(sheet: Sheet, wall: Wall, cases: Cases) -> None:
    caption = "Load cases as entered"
    if len(cases) > LISTED:
        caption += (
            f": the first {LISTED} of {len(cases)}. All are checked, and all are in the calculation file"
        )
    sheet.table(
        caption,
        ["Name", "Kind", "Storey below", ("⟦N⟧", kN), ("⟦V⟧", kN), ("⟦M⟧", kNm)],
        [
            [
                case.name,
                LOAD_KINDS[case.kind],
                case.storey or wall.names[0],
                *(case.quantity(a[0]) for a in _ACTIONS),
            ]
            for case in cases[:LISTED]
        ],
    )


def _explain_combinations(sheet: Sheet, wall: Wall) -> None:
    use = as_nzs1170_0.OCCUPANCIES[wall.inputs.occupancy]
    sheet.prose(
        f"Unfactored cases are combined in each storey to AS/NZS 1170.0, with ⟦ψ_l⟧ = {use.long_term:g}, "
        f"⟦ψ_c⟧ = {use.combination:g} and ⟦ψ_E⟧ = {use.earthquake:g}: 1.35⟦G⟧; 1.2⟦G⟧ + 1.5⟦Q⟧; "
        "1.2⟦G⟧ + 1.5⟦ψ_{l}Q⟧; 1.2⟦G⟧ + ⟦ψ_{c}Q⟧ ± ⟦W_u⟧; 0.9⟦G⟧ ± ⟦W_u⟧; 1.2⟦G⟧ + ⟦ψ_{c}Q⟧ + ⟦S_u⟧; and "
        "⟦G⟧ + ⟦ψ_{E}Q⟧ ± ⟦E_u⟧. Permanent cases are summed. So are imposed cases, and those that oppose each "
        "other are also tried apart. Wind, snow and earthquake cases act one at a time."
    )


def _imposed_patterns(imposed: Cases) -> Iterator[tuple[str, Cases]]:
    """All the imposed cases, then each set that acts one way, since an opposing load may be absent."""
    patterns = {tuple(range(len(imposed))): "Q"}
    for name, _, letter, _ in _ACTIONS:
        values = [getattr(case, name) for case in imposed]
        if values and min(values) < 0 < max(values):
            for sign, mark in ((1, "+"), (-1, "−")):
                chosen = tuple(index for index, value in enumerate(values) if sign * value >= 0)
                patterns.setdefault(chosen, f"Q[{mark}{letter}]")
    return ((label, [imposed[index] for index in chosen]) for chosen, label in patterns.items())


def _combine(sheet: Sheet, wall: Wall, demand: Demand, storey: int, cases: Cases) -> None:
    permanent = [case for case in cases if case.kind == "permanent"]
    others = [case for case in cases if case.kind in _LETTERS]
    use = as_nzs1170_0.OCCUPANCIES[wall.inputs.occupancy]
    seen = set()
    for label, imposed in _imposed_patterns([case for case in cases if case.kind == "imposed"]):
        for combination in as_nzs1170_0.strength_combinations(use, [case.kind for case in others]):
            parts: list[Part] = [(combination.permanent, "G", "G", permanent)]
            if imposed and combination.imposed:
                parts.append((combination.imposed, label, "Q", imposed))
            other = None if combination.other_index is None else others[combination.other_index]
            if other:
                parts.append((combination.other, other.name, _LETTERS[other.kind], [other]))
            name = _name(parts)
            if (name, combination.other_index) in seen:
                continue
            seen.add((name, combination.other_index))
            sheet.cite(combination.source)
            working = _factored(parts, combination)
            n, v, moment = (step.amount for step in working)
            seismic = other is not None and other.kind == "earthquake"
            rows = demand.least_gravity if combination.source is as_nzs1170_0.LEAST_GRAVITY else demand.rows
            rows.append(Actions.of(name, storey, seismic, n, v, moment, working))


Part = tuple[float, str, str, Cases]
"""A factor, the name and the letter of what it multiplies, and the cases that are summed."""


def _name(parts: Sequence[Part]) -> str:
    return "".join(
        (" − " if factor < 0 else " + ") + ("" if abs(factor) == 1 else format_number(abs(factor))) + name
        for factor, name, _, _ in parts
    )[3:]


def _factored(parts: Sequence[Part], combination: Combination) -> list[Step]:
    steps = []
    for name, title, symbol, unit in _ACTIONS:
        terms: list[Term] = []
        for factor, _, letter, cases in parts:
            action = Quantity(
                f"{symbol}_{letter}", sum(getattr(case, name) for case in cases), unit, exact=True
            )
            terms.append(action if abs(factor) == 1 else round(abs(factor), 6) * action)
        value = reduce(add, terms[:-1]) - terms[-1] if parts[-1][0] < 0 else reduce(add, terms)
        steps.append(Step(f"{title} in this combination", f"{symbol}^*", value, unit, combination.source))
    return steps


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
    pairs = sorted(
        zip(flexure, shear, strict=True), key=lambda pair: max(o.comparison.rank for o in pair), reverse=True
    )
    if len(pairs) < 2:
        return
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
        for f, v in pairs[:LISTED]
    ]
    extent = (
        f"The {LISTED} most heavily used of {len(pairs)} combinations"
        if len(pairs) > LISTED
        else "Every combination"
    )
    sheet.heading("Combinations")
    sheet.table(
        f"{extent}, with the utilisation in flexure and in shear",
        ["Combination", "Storey below", ("⟦N^*⟧", kN), ("⟦M^*⟧", kNm), ("⟦V^*⟧", kN), "Flexure", "Shear"],
        rows,
    )
