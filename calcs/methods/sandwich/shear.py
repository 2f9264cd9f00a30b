"""Shear in the plane of a panel, whether it is a wall or a lintel."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache

from calcs.sheet import Quantity, Sheet, Step, at_most
from calcs.sheet.units import PERCENT, MPa, kN, mm2
from calcs.standards import emmedue
from calcs.standards.en1992 import least_steel, shear

from .inputs import Steel
from .loading import Outcome, Row, governing
from .materials import Materials


@dataclass(frozen=True)
class Web:
    wires: Steel
    """Those that cross the cracks."""
    thickness: Quantity
    area: Quantity
    lever: Step
    as_handbook: bool
    height: Quantity | None = None
    """A wall's, which limits the reach of a crack."""


@dataclass(frozen=True)
class Truss(Outcome):
    working: dict[str, Step]
    """By the key that each line is reported under."""


def check_shear(sheet: Sheet, web: Web, rows: Sequence[Row]) -> list[Truss]:
    wire = web.wires.area("Area of one wire across the shear")
    pair = Step("One wire in each face", "A_sw", 2 * wire, mm2)
    flattest = shear.flattest_strut(web.height, web.lever) if web.height else None

    @cache
    def truss(materials: Materials, chord: float) -> dict[str, Step]:
        """Most combinations have the same factor for axial stress, and so the same truss."""
        nu = emmedue.cracked_factor() if web.as_handbook else shear.cracked_factor(materials.fck)
        fywd, pitch = materials.fyd(web.wires), web.wires.pitch
        strut = shear.strut_stress(Quantity("α_cw", chord), nu, materials.fcd)
        cot = shear.best_angle(strut, web.thickness, pair, pitch, fywd, flattest)
        steel = shear.steel_resistance(pair, pitch, web.lever, fywd, cot, web.height)
        struts = shear.strut_resistance(strut, web.thickness, web.lever, cot)
        lines = {"nu_1": nu, "sigma_Rd": strut, "cot_theta": cot, "VRd_s": steel, "VRd_max": struts}
        return {**lines, "VRd": shear.resistance(steel, struts)}

    def assess(row: Row) -> Truss:
        stress = shear.mean_stress(row.axial, web.area)
        alpha = shear.chord_factor(stress, row.materials.fcd, counts_compression=web.as_handbook)
        working = {"sigma_cp": stress, "alpha_cw": alpha, **truss(row.materials, alpha.value)}
        return Truss(row, at_most(row.action("v_kn", "V_Ed"), working["VRd"]), working)

    outcomes = [assess(row) for row in rows]
    worst = governing(outcomes)
    sheet.heading("Shear in the plane")
    basis = "the handbook's, which follow Italian practice" if web.as_handbook else "those of EN 1992-1-1"
    worst.row.introduce(
        sheet,
        "The wires act as the ties of a truss and the concrete as its struts, which lie at an angle ⟦θ⟧ to the "
        "member's axis. The best angle makes both equally strong, within a cot ⟦θ⟧ of 1 to 2.5. The factors on the "
        f"struts are {basis}.",
        v_kn="V_Ed",
        n_kn="N_Ed",
    )
    sheet.show_all(wire, pair, web.lever, flattest)
    for key, step in worst.working.items():
        sheet.show(step, key)
    sheet.report("VEd", Quantity("", abs(worst.comparison.demand.amount), kN))
    worst.record(sheet, "shear", "Shear")
    sheet.show(shear.chord_tension(worst.comparison.demand, worst.working["cot_theta"]), "chord_tension")
    _warn_of_basis(sheet, web, outcomes)
    return outcomes


def _warn_of_basis(sheet: Sheet, web: Web, outcomes: Sequence[Truss]) -> None:
    if web.as_handbook:
        sheet.warn(
            "On the handbook's basis the struts are stronger than EN 1992-1-1 recommends: it allows ⟦ν_1⟧ = 0.6 only "
            "with the wires held to 0.8 of their yield strength. Use this basis only where national rules allow it."
        )
    elif heavy := [o for o in outcomes if o.working["sigma_cp"] > 0.6 * o.row.materials.fcd]:
        stress = Quantity("σ_cp", heavy[0].working["sigma_cp"].amount, MPa)
        sheet.warn(
            f"Under {heavy[0].row.name}, {stress.stated} is over 0.6⟦f_cd⟧. At that stress the handbook's basis "
            "gives weaker struts than ⟦α_cw⟧ = 1 does, so try it too."
        )


def steel_ratio(sheet: Sheet, description: str, symbol: str, wires: Steel, thickness: Quantity) -> Step:
    ratio = 2 * wires.area("") / (wires.pitch * thickness)
    return sheet.show(Step(description, symbol, ratio, PERCENT), symbol.replace("ρ", "rho"))


def advise(sheet: Sheet, provided: Quantity, least: Step) -> None:
    """A least ratio of steel that the maker's approval may waive, so that a shortfall is a warning."""
    sheet.show(least)
    if provided < least:
        sheet.warn(
            f"The mesh gives {provided.stated}, less than the {least.stated} that EN 1992-1-1 recommends. Add steel, "
            "or rely on the maker's technical approval."
        )


def advise_on_web(sheet: Sheet, provided: Quantity, fck: Quantity, wires: Steel) -> None:
    advise(sheet, provided, least_steel.web(fck, wires.fyk))
