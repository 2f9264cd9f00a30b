"""Curvature demand in the plastic hinge."""

from dataclasses import dataclass

from calcs.sheet import Quantity, Sheet, Step, at_most
from calcs.sheet.units import mm
from calcs.standards.nzs1170_5 import static
from calcs.standards.nzs3101 import ductility

from .demand import Demand, Outcome, governing
from .stiffness import basis, deflections, rigidities
from .wall import Wall

_TITLE = "Hinge curvature"


@dataclass(frozen=True)
class Hinge(Outcome):
    working: dict[str, Step]


def check_curvature(sheet: Sheet, wall: Wall, demand: Demand) -> None:
    if not (wall.hinges or wall.inputs.static):
        return
    sheet.heading("Curvature in the hinge")
    diagrams = [(row, diagram) for row in demand.base if (diagram := demand.moment_diagram(wall, row))]
    if not (wall.mu and wall.inputs.stiffness_ratio and diagrams):
        needs = {
            "the ductility factor": wall.mu,
            "the stiffness ratio": wall.inputs.stiffness_ratio,
            "earthquake forces in every storey": diagrams,
        }
        missing = " and ".join(name for name, given in needs.items() if not given)
        sheet.incomplete("curvature", _TITLE, f"It needs {missing}.", ductility.CURVATURE_TABLE)
        return

    sheet.prose(
        "The ductility assumed must be one that the hinge can deliver. The deflection beyond yield is turned "
        "into a rotation of the hinge, and that into a multiple ⟦K_d⟧ of the curvature at first yield."
    )
    stiffness = demand.rigidities or rigidities(sheet, wall)
    kdm = demand.kdm or sheet.show(static.drift_factor(wall.height), "kdm")
    limit = ductility.curvature_limit(wall.detailing, wall.inputs.confined_ends)
    phi_y = ductility.yield_curvature(wall.base.fy, wall.base.length)
    hinges = []
    for row, diagram in diagrams:
        he = ductility.effective_height(row.moment, row.shear)
        lp = ductility.hinge_length(he, wall.base.length)
        deflection = _deflection(wall, deflections(wall, diagram, stiffness, [he.value])[0])
        rotation = ductility.plastic_rotation(kdm, wall.mu, deflection, he, lp)
        kd = ductility.curvature_ratio(rotation, lp, phi_y)
        working = {"he": he, "lp": lp, "phi_y": phi_y, "delta_he": deflection, "theta_p": rotation, "Kd": kd}
        hinges.append(Hinge(row, at_most(kd, limit), working))
    worst = governing(hinges)
    for key, step in worst.working.items():
        sheet.show(step, key)
    if wall.aspect < 1:
        sheet.incomplete(
            "curvature", _TITLE, "No limit is given for a squat wall.", ductility.CURVATURE_TABLE
        )
        return
    demand.usage.record([worst])
    sheet.show(limit, "Kd_limit")
    sheet.check("curvature", _TITLE, worst.comparison, where=worst.actions.where(wall), primary=True)


def _deflection(wall: Wall, value: Quantity) -> Step:
    return Step("Elastic deflection at ⟦h_e⟧, by moment-area from ⟦M_E⟧/⟦EI⟧", "Δ_e", value, mm, basis(wall))
