"""Bending out of the wall's plane, alone and with bending in it, and the shear that goes with it."""

from collections.abc import Sequence
from dataclasses import dataclass

from calcs.sheet import Sheet, Step, at_most, constant, greater
from calcs.sheet.units import kN, kNm
from calcs.standards.en1992 import bending

from ..loading import Outcome, Outcomes, Row, governing
from ..scope import record_tested
from ..section import Resistance, resistances
from . import figures
from .in_plane import Bending
from .slenderness import Demand, Slenderness
from .wall import Wall

_TITLE = "Bending out of the plane"


@dataclass(frozen=True)
class Across(Outcome):
    moment: Step
    resistance: Resistance


@dataclass(frozen=True)
class Both(Outcome):
    along: Bending
    across: Across


def check_out_of_plane(
    sheet: Sheet, wall: Wall, panel: Sequence[Bending], joint: Sequence[Bending]
) -> Outcomes:
    sheet.heading("Slenderness and bending out of the plane")
    if wall.inputs.edges_held == 1:
        sheet.incomplete("out-of-plane", _TITLE, "A wall with a free top is not covered.")
        return {}
    rows = [each.row for each in panel]
    slender = Slenderness(wall)
    slender.show(sheet)
    demands = {row: slender.demand(row) for row in rows}
    outcomes: Outcomes = {}
    if wall.wire_depth:
        across = _check_bending(sheet, wall, slender, demands)
        outcomes["Out of plane"] = across
        outcomes["Both ways"] = _check_both(sheet, panel, across, demands)
        outcomes["Joint, both"] = _check_joint(sheet, wall, slender, joint)
    else:
        slender.show_demand(sheet, demands[max(rows, key=lambda row: row.axial.value)])
        sheet.incomplete(
            "out-of-plane", _TITLE, "Enter the depth of the mesh, on which the resistance depends."
        )
    return outcomes | {"Core shear": _check_shear(sheet, wall, rows)}


def _bend(moment: Step, row: Row, found: Resistance) -> Across:
    return Across(row, at_most(moment, found.moment), moment, found)


def _check_bending(
    sheet: Sheet, wall: Wall, slender: Slenderness, demands: dict[Row, Demand]
) -> list[Across]:
    rows = list(demands)
    found = resistances(rows, wall.out_of_plane)
    outcomes = [_bend(demands[row].moment, row, each) for row, each in zip(rows, found, strict=True)]
    worst = governing(outcomes)
    slender.show_demand(sheet, demands[worst.row])
    sheet.show(slender.eccentricity)
    sheet.show(worst.moment, "MEd_out")
    sheet.heading("Resistance out of the plane", 2)
    sheet.prose("The section is the two layers, each with its mesh, over the whole length of the wall.")
    worst.resistance.report(sheet, "_out")
    worst.resistance.show(sheet)
    worst.record(sheet, "out-of-plane", _TITLE, bending.STRENGTH, worst.resistance.fault)
    shapes = {o.row.materials.accidental: [o.resistance.shape] for o in outcomes}
    curves = {"Panel" + ", accidental" * accidental: shapes[accidental] for accidental in sorted(shapes)}
    sheet.figure(
        "Axial force and bending out of the plane: the design resistance, with every combination.",
        figures.diagram(curves, [(each.row, each.moment) for each in outcomes]),
    )
    return outcomes


def _together(along: Bending, across: Across, symbol: str) -> Both:
    strengths = along.resistance.moment, across.resistance.moment
    if all(strength > 0 for strength in strengths):
        ratio = bending.both_directions(along.moment, strengths[0], across.moment, strengths[1], symbol)
        comparison = at_most(ratio, constant(1))
    else:
        comparison = (across if strengths[0] > 0 else along).comparison
    return Both(along.row, comparison, along, across)


def _record(sheet: Sheet, worst: Both, name: str, title: str, key: str) -> None:
    fault = worst.along.resistance.fault or worst.across.resistance.fault
    ratio = worst.comparison.demand
    if isinstance(ratio, Step) and not fault:
        sheet.show(ratio, key)
    worst.record(sheet, name, title, bending.LINEAR_SUM, fault)


def _show_in_plane(sheet: Sheet, along: Bending, outcomes: Sequence[Bending]) -> None:
    """Unless it is the working that the check in the plane has already printed."""
    if along is not governing(outcomes):
        sheet.prose("Another combination governed in the plane, so this is the working for the present one.")
        along.row.show(sheet, m_knm="M")
        sheet.show(along.moment)
        along.resistance.show(sheet)


def _check_both(
    sheet: Sheet, panel: Sequence[Bending], across: Sequence[Across], demands: dict[Row, Demand]
) -> list[Both]:
    outcomes = [_together(*pair, "u") for pair in zip(panel, across, strict=True)]
    worst = governing(outcomes)
    sheet.heading("Both directions together", 2)
    worst.row.introduce(
        sheet,
        "The two moments draw on one section. Each is found as above, under one axial force.",
        n_kn="N_Ed",
    )
    _show_in_plane(sheet, worst.along, panel)
    if worst.across is not governing(across):
        demand = demands[worst.row]
        sheet.prose(
            "Another combination governed out of the plane, so this is the working for the present one."
        )
        worst.row.show(sheet, m_out_top_knm="M_t", m_out_bottom_knm="M_b", w_kpa="w")
        sheet.show_all(*demand.first_order.values(), *demand.second_order.values(), demand.moment)
        worst.across.resistance.show(sheet)
    _record(sheet, worst, "both-directions", "Bending in both directions", "both_directions")
    return outcomes


def _check_joint(sheet: Sheet, wall: Wall, slender: Slenderness, joint: Sequence[Bending]) -> list[Both]:
    """Where the analysis has a moment at the base, the starter bars must carry it. Otherwise the joint is a pin."""
    fixed = [each for each in joint if each.row.action("m_out_bottom_knm").value]
    if not fixed:
        return []
    outcomes = []
    for along, found in zip(
        fixed, resistances([each.row for each in fixed], wall.joint_out_of_plane), strict=True
    ):
        size, axial = abs(along.row.action("m_out_bottom_knm")), found.axial
        if axial > 0:
            size = greater(size + axial * slender.imperfection, axial * slender.eccentricity)
        moment = Step("Design moment at the joint", "M_{Ed,jo}", size, kNm, bending.ECCENTRICITY)
        outcomes.append(_together(along, _bend(moment, along.row, found), "u_j"))
    worst = governing(outcomes)
    sheet.heading("The base joint in both directions", 2)
    sheet.assume("The starter bars lie at the depth of the mesh.")
    reason = "A moment out of the plane at the base must also cross the joint, through the starter bars."
    worst.row.introduce(sheet, reason, n_kn="N_Ed", m_out_bottom_knm="M_b")
    sheet.show(worst.across.moment, "MEd_joint_out")
    worst.across.resistance.report(sheet, "_joint_out")
    worst.across.resistance.show(sheet, "Resistance of the joint")
    _show_in_plane(sheet, worst.along, joint)
    _record(sheet, worst, "joint-both-directions", "Joint in both directions", "joint_both_directions")
    return outcomes


def _core_shear(wall: Wall, row: Row) -> Step:
    top, bottom, pressure = map(row.action, ("m_out_top_knm", "m_out_bottom_knm", "w_kpa"))
    force = abs(pressure) * wall.length * wall.height / 2 + abs(top - bottom) / wall.height
    return Step("Shear out of the plane", "V_{Ed,o}", force, kN)


def _check_shear(sheet: Sheet, wall: Wall, rows: Sequence[Row]) -> list[Outcome]:
    shears = {row: _core_shear(wall, row) for row in rows}
    row = max(rows, key=lambda row: shears[row].value)
    if not shears[row].value:
        return []
    sheet.heading("Shear through the core", 2)
    reason = "Pressure and unequal end moments shear one layer against the other."
    row.introduce(sheet, reason, w_kpa="w", m_out_top_knm="M_t", m_out_bottom_knm="M_b")
    sheet.show(shears[row], "VEd_out")
    tested, outcomes = wall.inputs.tested_shear, []
    if tested:
        resistance = Step(
            "Tested resistance", "V_{Rd,o}", tested.quantity("resistance_kn_m") * wall.length, kN
        )
        sheet.show(resistance, "VRd_out")
        outcomes = [Outcome(row, at_most(shear, resistance)) for row, shear in shears.items()]
    record_tested(sheet, "core-shear", "Shear through the core", tested, outcomes)
    return outcomes
