"""Strength under axial load and bending."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from calcs.sheet import Quantity, Sheet, Step, at_most
from calcs.sheet.plot import DOT, GUIDE, RING, STRENGTH, Plot
from calcs.sheet.units import kN, kNm
from calcs.standards import as_nzs1170_0
from calcs.standards.nzs3101 import flexure

from .strength import Strength
from .wall import Actions, Demand, Outcome, Wall, by_storey, governing, top_down

_NO_STRENGTH = "The section cannot carry this axial load."


@dataclass(frozen=True)
class Bending(Outcome):
    nominal_axial: Step
    strength: Quantity


def check_flexure(sheet: Sheet, wall: Wall, demand: Demand) -> list[Bending]:
    """Gives an outcome for each of the demand's rows, in their order."""
    sheet.heading("Flexure and axial load")
    section = Strength(wall, wall.fc, wall.fy)
    axial_limit = _check_axial_load(sheet, wall, demand)
    outcomes = _bend(section, demand.rows)
    worst = governing(outcomes)

    sheet.heading("Flexural strength", 2)
    sheet.prose(
        "Strength comes from strain compatibility: plane sections, a strain of 0.003 at the compressed end, a "
        f"rectangular stress block, and elastic-plastic bars with {flexure.STEEL_MODULUS.stated}. The factor "
        f"{flexure.PHI.stated} applies to axial load and moment alike. {_governs(wall, worst.actions)}"
    )
    sheet.show_all(*worst.actions.working[::2], section.alpha, section.beta, worst.nominal_axial)
    if depth := section.show(sheet, worst.nominal_axial, "Nominal strength, about mid-length", "M_n"):
        sheet.report("c", depth)
    _verdict(sheet, wall, "flexure", "Flexure", worst)

    storeys = by_storey(wall, outcomes)
    if len(wall.names) > 1:
        sheet.table(
            "Flexure at the bottom of each storey",
            ["Storey below", "Governing", ("⟦N^*⟧", kN), ("⟦M^*⟧", kNm), ("⟦φM_n⟧", kNm), "Utilisation"],
            [
                [
                    wall.names[o.actions.storey],
                    o.actions.name,
                    o.actions.axial,
                    o.actions.moment,
                    o.strength,
                    o.comparison,
                ]
                for o in top_down(storeys)
            ],
        )
    sheet.report("N", [o.actions.axial if o else None for o in storeys])
    sheet.report("M_star", [o.actions.moment if o else None for o in storeys])
    sheet.report("phi_Mn", [o.strength if o else None for o in storeys])
    if demand.least_gravity:
        _check_least_gravity(sheet, wall, section, demand)
    sheet.figure(
        "Axial load and moment: design strength, with every combination.",
        _diagram(section, demand, axial_limit),
    )
    return outcomes


def _governs(wall: Wall, actions: Actions) -> str:
    return (
        f"The storey below {wall.names[actions.storey]} governs, under {actions.name}, with "
        f"{actions.axial.stated} and {actions.moment.named('M^*').stated}."
    )


def _bend(section: Strength, rows: Sequence[Actions]) -> list[Bending]:
    loads = [flexure.nominal_axial_load(row.axial) for row in rows]
    outcomes = []
    for row, load, nominal in zip(rows, loads, section.moments(loads), strict=True):
        beyond = math.isfinite(load.value) and math.isnan(nominal.value)
        strength = Quantity("φM_n", 0, kNm) if beyond else flexure.design_moment(nominal)
        outcomes.append(Bending(row, at_most(row.moment.named("M^*"), strength), load, strength))
    return outcomes


def _verdict(sheet: Sheet, wall: Wall, name: str, title: str, worst: Bending) -> None:
    if isinstance(worst.strength, Step):
        sheet.show(worst.strength)
    sheet.check(
        name,
        title,
        worst.comparison,
        flexure.STRENGTH,
        where=worst.actions.where(wall),
        primary=True,
        on_failure="" if worst.strength > 0 else _NO_STRENGTH,
    )


def _check_axial_load(sheet: Sheet, wall: Wall, demand: Demand) -> Quantity:
    sheet.prose("Axial load is limited so that the wall's compression zone stays short and stable.")
    most = max(demand.rows, key=lambda row: row.axial.value)
    limit = sheet.show(flexure.axial_limit(wall.area, wall.fc), "N_max")
    sheet.show_all(*most.working[:1])
    compression = most.axial if most.axial > 0 else Quantity("N^*", 0, kN)
    sheet.check("axial", "Axial load", at_most(compression, limit), where=most.where(wall), primary=True)
    least = min([*demand.rows, *demand.least_gravity], key=lambda row: row.axial.value)
    if least.axial < 0:
        sheet.show_all(*least.working[:1])
        strength = sheet.show(flexure.tension_strength(wall.steel, wall.fy))
        pull = least.axial.named("N^*_t")
        sheet.check(
            "tension", "Axial tension", at_most(pull, strength), where=least.where(wall), primary=True
        )
    return limit


def _check_least_gravity(sheet: Sheet, wall: Wall, section: Strength, demand: Demand) -> None:
    worst = governing(_bend(section, demand.least_gravity))
    sheet.heading("Flexure with the least gravity load", 2)
    sheet.prose(
        "Weight helps a wall in bending, so the earthquake is tried again with 0.9⟦G⟧ alone. "
        + _governs(wall, worst.actions),
        as_nzs1170_0.LEAST_GRAVITY,
    )
    sheet.show_all(*worst.actions.working[::2], worst.nominal_axial)
    section.show(sheet, worst.nominal_axial, "Nominal strength, about mid-length", "M_n")
    _verdict(sheet, wall, "flexure-least-gravity", "Flexure with 0.9G", worst)


def _diagram(section: Strength, demand: Demand, limit: Quantity) -> str:
    phi = flexure.PHI.value
    loads, moments = section.section.interaction()
    plot = Plot("Moment (kNm)", "Axial load (kN)", width=400, height=190)
    curve = [
        (phi * moment / kNm.factor, phi * load / kN.factor)
        for load, moment in zip(loads, moments, strict=True)
    ]
    plot.add("Design strength", STRENGTH, curve)
    plot.add("Axial limit", GUIDE, [(0, limit.amount), (max(x for x, _ in curve), limit.amount)])
    rows = [*demand.rows, *demand.least_gravity]
    for name, pen, seismic in (("Without earthquake", RING, False), ("With earthquake", DOT, True)):
        plot.add(name, pen, [(row.moment.amount, row.axial.amount) for row in rows if row.seismic == seismic])
    return plot.svg()
