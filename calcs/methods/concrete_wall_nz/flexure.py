"""Strength under axial load and bending."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from calcs.sheet import Quantity, Sheet, Step, at_most
from calcs.sheet.plot import DOT, GUIDE, RING, STRENGTH, Plot
from calcs.sheet.units import kN, kNm
from calcs.standards import as_nzs1170_0
from calcs.standards.nzs3101 import flexure

from .demand import Actions, Demand, Outcome, by_storey, top_down
from .section import WallSection
from .strength import Strength
from .strengths import Strengths
from .wall import Wall

_NO_STRENGTH = "The section cannot carry this axial load."
_NO_LOAD = Quantity("N^*", 0, kN)


@dataclass(frozen=True)
class Bending(Outcome):
    nominal_axial: Step
    strength: Quantity


def check_flexure(sheet: Sheet, wall: Wall, demand: Demand, strengths: Strengths) -> list[Bending]:
    """Gives an outcome for each of the demand's rows, in their order."""
    sheet.heading("Flexure and axial load")
    _check_axial_load(sheet, wall, demand)
    outcomes = _bend(wall, strengths, demand.rows)
    storeys = by_storey(wall, outcomes)
    worst = demand.usage.governing([outcome for outcome in storeys if outcome])
    section = wall.section_of[worst.storey]
    strength = strengths.of[section]

    sheet.heading("Flexural strength", 2)
    sheet.prose(
        "Strength comes from strain compatibility: plane sections, a strain of 0.003 at the compressed end, a "
        f"rectangular stress block, and elastic-plastic bars with {flexure.STEEL_MODULUS.stated}. The factor "
        f"{flexure.PHI.stated} applies to axial load and moment alike. {_governs(wall, worst.actions)}"
    )
    sheet.show_all(*worst.actions.working[::2], strength.alpha, strength.beta, worst.nominal_axial)
    if depth := strength.show(sheet, worst.nominal_axial, "Nominal strength, about mid-length", "M_n"):
        sheet.report("c", depth)
    _verdict(sheet, wall, "flexure", "Flexure", worst)

    if len(wall.names) > 1:
        sheet.table(
            f"Flexure {'in' if any(row.at_top for row in demand.rows) else 'at the bottom of'} each storey",
            ["Storey below", "Governing", ("⟦N^*⟧", kN), ("⟦M^*⟧", kNm), ("⟦φM_n⟧", kNm), "Utilisation"],
            [
                [
                    wall.names[o.actions.storey],
                    o.actions.label,
                    o.actions.axial,
                    o.comparison.demand,
                    o.strength,
                    o.comparison,
                ]
                for o in top_down(storeys)
            ],
        )
    sheet.report("N", [o.actions.axial if o else None for o in storeys])
    sheet.report("M_star", [o.comparison.demand if o else None for o in storeys])
    sheet.report("phi_Mn", [o.strength if o else None for o in storeys])
    if demand.least_gravity:
        _check_least_gravity(sheet, wall, strengths, demand)
    which = (
        f" of section {section.number}, with every combination on it"
        if wall.stepped
        else ", with every combination"
    )
    sheet.figure(f"Axial load and moment: design strength{which}.", _diagram(section, strength, demand))
    return outcomes


def _governs(wall: Wall, actions: Actions) -> str:
    return f"{actions.governs(wall)}, with {actions.axial.stated} and {actions.bending.stated}."


def _bend(wall: Wall, strengths: Strengths, rows: Sequence[Actions]) -> list[Bending]:
    loads = [(wall.section_of[row.storey], flexure.nominal_axial_load(row.axial)) for row in rows]
    outcomes = []
    for row, (_, load), nominal in zip(rows, loads, strengths.moments(loads), strict=True):
        beyond = math.isfinite(load.value) and math.isnan(nominal.value)
        strength = Quantity("φM_n", 0, kNm) if beyond else flexure.design_moment(nominal)
        outcomes.append(Bending(row, at_most(row.bending, strength), load, strength))
    return outcomes


def _verdict(sheet: Sheet, wall: Wall, name: str, title: str, worst: Bending) -> None:
    sheet.show_all(*(side for side in (worst.strength, worst.comparison.demand) if isinstance(side, Step)))
    sheet.check(
        name,
        title,
        worst.comparison,
        flexure.STRENGTH,
        where=worst.actions.where(wall),
        primary=True,
        on_failure="" if worst.strength > 0 else _NO_STRENGTH,
    )


def _check_axial_load(sheet: Sheet, wall: Wall, demand: Demand) -> None:
    sheet.prose("Axial load is limited so that the wall's compression zone stays short and stable.")
    limits = {section: flexure.axial_limit(section.area, section.fc) for section in wall.sections}
    worst = demand.usage.governing(
        [
            Outcome(row, at_most(max(row.axial, _NO_LOAD), limits[wall.section_of[row.storey]]))
            for row in _extremes(demand.rows, 1)
        ]
    )
    section = wall.section_of[worst.storey]
    sheet.show(section.tag(limits[section]), "N_max")
    sheet.show_all(*worst.actions.working[:1])
    sheet.check("axial", "Axial load", worst.comparison, where=worst.actions.where(wall), primary=True)

    pulled = [row for row in _extremes([*demand.rows, *demand.least_gravity], -1) if row.axial < 0]
    if not pulled:
        return
    limits = {section: flexure.tension_strength(section.steel, section.fy) for section in wall.sections}
    worst = demand.usage.governing(
        [
            Outcome(row, at_most(row.axial.named("N^*_t"), limits[wall.section_of[row.storey]]))
            for row in pulled
        ]
    )
    section = wall.section_of[worst.storey]
    sheet.show_all(*worst.actions.working[:1], section.tag(limits[section]))
    sheet.check("tension", "Axial tension", worst.comparison, where=worst.actions.where(wall), primary=True)


def _extremes(rows: Sequence[Actions], sign: int) -> list[Actions]:
    """The row of each storey with the most compression (1) or tension (-1). Its limit is the same for all."""
    found: dict[int, Actions] = {}
    for row in sorted(rows, key=lambda row: -sign * row.axial.value):
        found.setdefault(row.storey, row)
    return list(found.values())


def _check_least_gravity(sheet: Sheet, wall: Wall, strengths: Strengths, demand: Demand) -> None:
    worst = demand.usage.governing(_bend(wall, strengths, demand.least_gravity))
    strength = strengths.of[wall.section_of[worst.storey]]
    sheet.heading("Flexure with the least gravity load", 2)
    sheet.prose(
        "Weight helps a wall in bending, so what overturns it is tried again with only 0.9⟦G⟧. "
        + _governs(wall, worst.actions),
        as_nzs1170_0.LEAST_GRAVITY,
    )
    block = (strength.alpha, strength.beta) if wall.stepped else ()
    sheet.show_all(*worst.actions.working[::2], *block, worst.nominal_axial)
    strength.show(sheet, worst.nominal_axial, "Nominal strength, about mid-length", "M_n")
    _verdict(sheet, wall, "flexure-least-gravity", "Flexure with 0.9G", worst)


def _diagram(section: WallSection, strength: Strength, demand: Demand) -> str:
    limit = flexure.axial_limit(section.area, section.fc)
    phi = flexure.PHI.value
    loads, moments = strength.section.interaction()
    plot = Plot("Moment (kNm)", "Axial load (kN)", width=400, height=190)
    curve = [
        (phi * moment / kNm.factor, phi * load / kN.factor)
        for load, moment in zip(loads.tolist(), moments.tolist(), strict=True)
    ]
    plot.add("Design strength", STRENGTH, curve)
    plot.add("Axial limit", GUIDE, [(0, limit.amount), (max(x for x, _ in curve), limit.amount)])
    rows = [row for row in (*demand.rows, *demand.least_gravity) if row.storey in section.storeys]
    for name, pen, seismic in (("Without earthquake", RING, False), ("With earthquake", DOT, True)):
        plot.add(
            name, pen, [(row.bending.amount, row.axial.amount) for row in rows if row.seismic == seismic]
        )
    return plot.svg()
