"""The wall's slenderness, and the moment out of its plane that each combination comes to."""

from dataclasses import dataclass

from calcs.sheet import Quantity, Sheet, Step, at_most
from calcs.sheet.units import kN, kNm, mm
from calcs.standards import emmedue
from calcs.standards.en1992 import bending, slenderness

from ..loading import Row
from .wall import Wall

Working = dict[str, Step]
"""Lines in reading order, by the keys that they are reported under."""


@dataclass(frozen=True)
class Demand:
    row: Row
    first_order: Working
    second_order: Working
    """Empty unless the wall is slender under this combination and the depth of its mesh is known."""
    moment: Step


class Slenderness:
    def __init__(self, wall: Wall) -> None:
        self._wall, inputs = wall, wall.inputs
        clear = emmedue.restrained_height(inputs.quantity("restraint_factor"), wall.height)
        beta = slenderness.edge_factor(inputs.edges_held, clear, wall.length)
        self._length = slenderness.effective_length(beta, clear)
        inertia = emmedue.second_moment(wall.length, wall.overall, inputs.quantity("core_mm"))
        radius = emmedue.reduced_radius(inertia, wall.area)
        self.ratio = slenderness.slenderness(self._length, radius)
        self._gross = slenderness.gross_slenderness(self._length, inertia, wall.area)
        self.imperfection = slenderness.imperfection(self._length)
        self.eccentricity = bending.least_eccentricity(wall.overall, "e_{0,o}")
        self._creep = slenderness.creep_correction(inputs.fck, self._gross, inputs.quantity("creep_ratio"))
        self._working = {
            "lw": clear,
            "beta": beta,
            "l0": self._length,
            "J": inertia,
            "i": radius,
            "lambda": self.ratio,
            "lambda_g": self._gross,
        }

    def show(self, sheet: Sheet) -> None:
        inputs = self._wall.inputs
        sheet.prose(
            "The handbook finds the slenderness with a fifth of the second moment, to allow for cracking and for slip "
            "between the layers. The slenderness of the gross section is used only for creep and for a limit of scope."
        )
        if inputs.restraint_factor < 1:
            sheet.prose("The engineer declares that the floors fix the wall's ends†.", slenderness.END_FIXITY)
        if inputs.edges_held > 2:
            sheet.prose(
                "The engineer declares that solid cross walls hold the wall, and that it has no large opening†.",
                slenderness.CROSS_WALLS,
            )
        for key, step in self._working.items():
            sheet.show(step, key)
        sheet.check(
            "slenderness",
            "Gross slenderness",
            at_most(self._gross, slenderness.CAP),
            slenderness.PLAIN_WALL_CAP,
            out_of_scope="A wall so slender and so lightly reinforced needs a fuller analysis.",
        )

    def demand(self, row: Row) -> Demand:
        wall, axial, pressure = self._wall, row.axial, row.action("w_kpa")
        entered = sorted(
            map(row.action, ("m_out_top_knm", "m_out_bottom_knm")), key=lambda end: abs(end.value)
        )
        smaller, larger = (self._oriented(end, entered[1]) for end in entered)
        ends = (
            slenderness.end_moment("Lesser end moment", "M_01", smaller, axial, self.imperfection),
            slenderness.end_moment("Greater end moment", "M_02", larger, axial, self.imperfection),
        )
        equivalent = (
            slenderness.moment_with_pressure(ends[1], pressure, wall.length, wall.height)
            if pressure.value
            else slenderness.equivalent_moment(*ends)
        )
        first, second = {"M01": ends[0], "M02": ends[1], "M0e": equivalent}, {}
        if axial > 0:
            squash = Step(
                "Strength of the concrete", "N_c", wall.area * row.materials.fcd, kN, emmedue.BUCKLING
            )
            relative = slenderness.relative_axial_force(axial, squash)
            given = wall.inputs.optional("end_moment_ratio")
            # End moments no greater than the imperfection's say nothing of the wall's shape.
            shaped = larger > (0 if given else axial * self.imperfection)
            ratio = slenderness.moment_ratio(ends if shaped else None, given, bool(pressure.value))
            factor = slenderness.moment_factor(ratio)
            limit = slenderness.limit(factor, relative)
            first |= {"Ac_fcd": squash, "n": relative, "rm": ratio, "C": factor, "lambda_lim": limit}
            if self.ratio > limit and wall.wire_depth:
                second = self._second_order(row, wall.wire_depth, squash, relative)
        moment = slenderness.design_moment(equivalent, ends, second.get("M2"), axial, self.eccentricity)
        return Demand(row, first, second, moment)

    @staticmethod
    def _oriented(end: Quantity, greater: Quantity) -> Quantity:
        """With the sign that makes the greater end moment positive."""
        if greater >= 0 or not end.value:
            return end
        return Quantity(f"−{end.symbol}", -end.amount, kNm)

    def _second_order(self, row: Row, wire_depth: Quantity, squash: Quantity, relative: Quantity) -> Working:
        wall = self._wall
        fyd = row.materials.fyd(wall.wires)
        depth = Step("Effective depth", "d", wall.overall - wire_depth, mm)
        omega = slenderness.steel_ratio(wall.face_steel, fyd, squash)
        kr = slenderness.axial_correction(omega, relative)
        curvature = slenderness.curvature(kr, self._creep, fyd, depth)
        deflection = slenderness.deflection(curvature, self._length)
        return {
            "d": depth,
            "omega": omega,
            "Kr": kr,
            "K_phi": self._creep,
            "curvature": curvature,
            "e2": deflection,
            "M2": slenderness.second_order_moment(row.axial, deflection),
        }

    def show_demand(self, sheet: Sheet, demand: Demand) -> None:
        sheet.heading("Moment out of the plane", 2)
        demand.row.introduce(
            sheet,
            "The end moments, ⟦M_t⟧ at the top and ⟦M_b⟧ at the bottom, are signed so that the greater is positive, "
            "and an imperfection adds to both.",
            n_kn="N_Ed",
            m_out_top_knm="M_t",
            m_out_bottom_knm="M_b",
            w_kpa="w",
        )
        sheet.report("NEd_out", demand.row.axial)
        sheet.show(self.imperfection, "ei")
        for key, step in demand.first_order.items():
            sheet.show(step, key)
        sheet.prose(self._finding(demand))
        for key, step in demand.second_order.items():
            sheet.show(step, key)

    def _finding(self, demand: Demand) -> str:
        limit = demand.first_order.get("lambda_lim")
        if limit is None:
            return "The wall is not in compression, so there is no second-order moment."
        compared = at_most(self.ratio, limit).text
        if self.ratio <= limit:
            return f"Since {compared}, the second-order moment may be left out. The section must still be checked."
        return (
            f"Since {compared}, the wall is slender, which is no failure. The handbook stops here; this sheet extends "
            "it with the method of nominal curvature."
        )
