"""Axial force with bending in the wall's plane: in the panel, and at the joint below it."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

from calcs.sheet import Quantity, Sheet, Step, at_most
from calcs.sheet.units import kN
from calcs.standards.en1992 import bending

from ..loading import Outcome, Row, governing
from ..section import Resistance, Shape, resistances
from . import figures
from .wall import Wall

NO_STARTERS = "The mesh stops at the joint. Enter the starter bars that cross it."


@dataclass(frozen=True)
class Bending(Outcome):
    moment: Step
    resistance: Resistance
    """The lesser of the two ways of bending."""
    shallowest: Quantity | None
    """The lesser of their neutral axis depths."""

    def show(self, sheet: Sheet, reason: str, *working: Step) -> None:
        self.row.introduce(sheet, reason, n_kn="N_Ed", m_knm="M")
        sheet.show_all(*working, self.moment)


def check_bending(sheet: Sheet, wall: Wall, rows: Sequence[Row]) -> list[Bending]:
    """Gives an outcome for each row, in order."""
    sheet.heading("Axial force and bending in the plane")
    _check_axial_force(sheet, wall, rows)
    eccentricity = bending.least_eccentricity(wall.length, "e_0")
    outcomes = []
    for row, found in zip(rows, resistances(rows, wall.in_plane), strict=True):
        moment = bending.design_moment(row.action("m_knm"), found.axial, eccentricity)
        outcomes.append(Bending(row, at_most(moment, found.moment), moment, found, found.axis))
    worst = governing(outcomes)
    sheet.heading("Bending", 2)
    worst.show(
        sheet,
        "The resistance depends on the axial force, so it is found for each combination by strain compatibility. "
        "The handbook's hypotheses are followed, and ⟦M⟧ is the moment from the analysis.",
        eccentricity,
    )
    sheet.report("NEd", worst.row.axial)
    sheet.report("MEd", worst.moment)
    worst.resistance.report(sheet)
    worst.resistance.show(sheet)
    worst.record(sheet, "bending", "Bending in the plane", bending.STRENGTH, worst.resistance.fault)
    return outcomes


def _check_axial_force(sheet: Sheet, wall: Wall, rows: Sequence[Row]) -> None:
    limits = {}
    for materials in dict.fromkeys(row.materials for row in rows):
        fyd, strain = materials.fyd(wall.wires), materials.squash_strain
        limits[materials] = (
            bending.tension_limit(wall.steel, fyd),
            bending.squash_limit(materials.eta, materials.fcd, wall.area, wall.steel, fyd, strain),
        )

    def assess(row: Row) -> Outcome:
        least, most = limits[row.materials]
        limit = most if row.axial >= 0 else Quantity("−N_min", -least.amount, kN)
        return Outcome(row, at_most(row.axial, limit))

    worst = governing(map(assess, rows))
    least, most = limits[worst.row.materials]
    squash = worst.row.materials.squash_strain.stated
    worst.row.introduce(
        sheet,
        f"The axial force must lie between two limits. In pure compression the strain is only {squash}, which may "
        "leave the wires short of yield.",
        n_kn="N_Ed",
    )
    sheet.show(least, "Nmin")
    sheet.show(most, "Nmax")
    worst.record(sheet, "axial", "Axial force" if worst.row.axial >= 0 else "Axial tension", bending.STRENGTH)


def check_joint(sheet: Sheet, wall: Wall, panel: Sequence[Bending]) -> list[Bending]:
    """Gives an outcome for each of the panel's, or none without starter bars."""
    sheet.heading("Bending at the base joint", 2)
    outcomes = []
    if starters := wall.starters:
        rows = [each.row for each in panel]
        ways = [resistances(rows, partial(wall.joint, turned=turned)) for turned in _ways(wall)]
        for each, *found in zip(panel, *ways, strict=True):
            weakest = min(found, key=lambda way: way.moment.value)
            shallowest = min((way.axis for way in found if way.axis), key=lambda x: x.value, default=None)
            outcomes.append(
                Bending(each.row, at_most(each.moment, weakest.moment), each.moment, weakest, shallowest)
            )
        worst = governing(outcomes)
        uneven = (
            "" if starters.symmetric else " They are not symmetric, so the weaker way of bending is taken."
        )
        reason = f"The mesh stops at the joint, where the starter bars are the only steel.{uneven}"
        worst.show(sheet, reason)
        sheet.show_all(starters.area, starters.pairs)
        worst.resistance.report(sheet, "_joint")
        worst.resistance.show(sheet, "Resistance of the joint")
        worst.record(sheet, "joint", "Bending at the joint", bending.STRENGTH, worst.resistance.fault)
    else:
        sheet.incomplete("joint", "Bending at the joint", NO_STARTERS)
    sheet.figure(
        "Axial force and bending in the plane: the design resistance, with every combination.",
        figures.diagram(_curves(wall, panel), [(each.row, each.moment) for each in panel]),
    )
    return outcomes


def _ways(wall: Wall) -> tuple[bool, ...]:
    return (False,) if wall.starters and wall.starters.symmetric else (False, True)


def _curves(wall: Wall, panel: Sequence[Bending]) -> dict[str, list[Shape]]:
    curves = {}
    for materials in sorted({each.row.materials for each in panel}, key=lambda each: each.accidental):
        situation = ", accidental" * materials.accidental
        curves[f"Panel{situation}"] = [wall.in_plane(materials)]
        if wall.starters:
            curves[f"Joint{situation}"] = [wall.joint(materials, turned) for turned in _ways(wall)]
    return curves
