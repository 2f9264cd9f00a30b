"""Sliding along the joint at the base of the storey."""

from collections.abc import Sequence
from dataclasses import dataclass

from calcs.sheet import Quantity, Sheet, Step, at_most
from calcs.sheet.units import kN, mm2
from calcs.standards import en1998_sliding as sliding
from calcs.standards.en1992 import shear

from ..loading import Outcome, governing
from ..materials import Materials
from .in_plane import NO_STARTERS, Bending
from .slenderness import Working
from .wall import Starters, Wall


@dataclass(frozen=True)
class Sliding(Outcome):
    working: Working
    axis: Quantity | None
    computed_share: Step


def check_sliding(sheet: Sheet, wall: Wall, joint: Sequence[Bending]) -> list[Sliding]:
    sheet.heading("Sliding at the base joint")
    if wall.starters is None:
        sheet.incomplete("sliding", "Sliding", NO_STARTERS)
        return []
    surface, entered = wall.inputs.joint_surface, wall.inputs.optional("compressed_share")
    mu = Step(f"Friction on a {surface} joint", "μ", sliding.FRICTION[surface], source=sliding.SLIDING)
    nu = shear.cracked_factor(wall.inputs.fck, "ν")
    steel = {each: _steel(wall, wall.starters, each) for each in {bent.row.materials for bent in joint}}

    def assess(bent: Bending) -> Sliding:
        row, bars = bent.row, steel[bent.row.materials]
        axial, moment = row.axial, row.action("m_knm")
        computed = sliding.compressed_share(axial, moment, wall.length, bent.shallowest)
        share = Step("Share in compression, as entered", "ξ_j", entered) if entered else computed
        clamping = sliding.clamping_friction(mu, bars["Fsj"], axial, moment, share, wall.web.lever)
        crushing = sliding.crushing_friction(nu, row.materials.fcd, share, wall.thickness, wall.length)
        friction = sliding.friction(clamping, crushing)
        total = sliding.resistance(friction, bars["Vdd"], bars["Vid"])
        working = {
            **bars,
            "mu": mu,
            "nu": nu,
            "xi": share,
            "Vfd_1": clamping,
            "Vfd_2": crushing,
            "Vfd": friction,
            "VRd_sliding": total,
        }
        return Sliding(row, at_most(row.action("v_kn", "V_Ed"), total), working, bent.shallowest, computed)

    outcomes = [assess(bent) for bent in joint]
    worst = governing(outcomes)
    worst.row.introduce(
        sheet,
        "Dowel action of the starter bars, any inclined bars, and friction where the joint is compressed resist "
        "sliding together. The axial force and the moment ⟦M⟧ are those that act with the shear.",
        v_kn="V_Ed",
        n_kn="N_Ed",
        m_knm="M",
    )
    sheet.show(wall.starters.total, "Asj")
    for key, step in worst.working.items():
        if key == "xi" and worst.axis and step < 1 and not entered:
            sheet.show(
                Step(
                    "Neutral axis of the joint, found as for its bending", "x_j", worst.axis, worst.axis.unit
                )
            )
        sheet.show(step, key)
    worst.record(sheet, "sliding", "Sliding")
    least = min((each.computed_share for each in outcomes), key=lambda share: share.value)
    if entered and entered > least:
        sheet.warn(
            f"{entered.stated} is entered, and is more than the least value worked out, which is {least}."
        )
    return outcomes


def _steel(wall: Wall, starters: Starters, materials: Materials) -> Working:
    """What the bars give, whatever the actions."""
    area, fyd = starters.total, materials.fyd(starters.bars)
    bearing, yielding = sliding.dowel_bearing(area, materials.fcd, fyd), sliding.dowel_yield(area, fyd)
    working = {
        "Fsj": Step("Their force at yield", "F_sj", area * fyd, kN),
        "Vdd_1": bearing,
        "Vdd_2": yielding,
        "Vdd": sliding.dowel(bearing, yielding),
    }
    bars = wall.inputs.inclined_bars
    if bars is None:
        return working | {"Vid": Step("No inclined bars", "V_id", Quantity("", 0, kN), kN)}
    total = Step("Inclined bars", "A_si", bars.quantity("count") * bars.area("").expression, mm2)
    return working | {
        "Asi": total,
        "Vid": sliding.inclined(total, materials.fyd(bars), bars.quantity("angle_deg")),
    }
