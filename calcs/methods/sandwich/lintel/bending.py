"""Bending of a lintel: the handbook's closed form beside strain compatibility."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache, partial

from calcs.sheet import Quantity, Sheet, Step, assumption, at_most, lesser
from calcs.sheet.units import kNm, mm
from calcs.standards import emmedue
from calcs.standards.en1992 import bending

from ..loading import Outcome, Outcomes, Row, governing
from ..materials import Materials, tagged
from ..section import Resistance, resistances
from .lintel import Lintel

_LESSER = assumption(
    "lintel", "The lesser of the handbook's closed form and strain compatibility is adopted."
)


@dataclass(frozen=True)
class Bending(Outcome):
    moment: Step
    solved: Resistance
    closed: dict[str, Step]
    """The closed form's lines by their keys. Empty where it does not apply."""
    adopted: Step


def check_bending(sheet: Sheet, lintel: Lintel, rows: Sequence[Row]) -> Outcomes:
    def acts(row: Row, sign: int) -> bool:
        signed = lintel.inputs.moment_sense == "signed" and not (row.combined and row.combined.seismic)
        # The least eccentricity of an axial force can lie on either side.
        return not signed or sign * row.action("m_knm").value >= 0 or row.axial.value != 0

    if lintel.symmetric:
        return {"Bending": _check(sheet, lintel, rows, "Bending", turned=False)}
    ways = (("Sagging", 1), ("Hogging", -1))
    return {
        title: _check(sheet, lintel, acting, title, turned=sign < 0)
        for title, sign in ways
        if (acting := [row for row in rows if acts(row, sign)])
    }


def _moment(lintel: Lintel, row: Row, turned: bool) -> Quantity:
    """The size of the moment that bends the lintel this way."""
    moment = row.action("m_knm")
    either = (
        lintel.symmetric or lintel.inputs.moment_sense == "either" or (row.combined and row.combined.seismic)
    )
    return moment if either or (moment < 0) == turned else Quantity("", 0, kNm)


def _check(sheet: Sheet, lintel: Lintel, rows: Sequence[Row], title: str, *, turned: bool) -> list[Bending]:
    eccentricity = bending.least_eccentricity(lintel.depth, "e_0")
    closed_form = cache(partial(_closed_form, lintel, turned=turned))
    symbol = tagged("M_Rd", "r" * turned)

    def assess(row: Row, solved: Resistance) -> Bending:
        closed = {} if solved.axial.value else closed_form(row.materials)
        least = lesser(closed["MRd_closed"], solved.moment) if closed else solved.moment
        adopted = Step("Bending resistance", symbol, least, kNm, _LESSER if closed else bending.STRENGTH)
        moment = bending.design_moment(_moment(lintel, row, turned), solved.axial, eccentricity)
        return Bending(row, at_most(moment, adopted), moment, solved, closed, adopted)

    solved = resistances(rows, partial(lintel.shape, turned=turned), "M_{Rd,2}")
    outcomes = [assess(*pair) for pair in zip(rows, solved, strict=True)]
    worst, suffix = governing(outcomes), "_reversed" * turned
    sheet.heading(title)
    edge = "bottom" if turned else "top"
    reason = f"The {edge} is the compressed edge, and depths run from it."
    if turned and lintel.inputs.moment_sense == "either":
        reason += " The steel is not symmetric, and each moment is taken to act either way."
    worst.row.introduce(sheet, reason, m_knm="M", n_kn="N_Ed")
    sheet.show_all(eccentricity if worst.row.axial > 0 else None)
    sheet.show(worst.moment, f"MEd{suffix}")
    sheet.heading("The handbook's closed form", 2)
    sheet.prose(
        "It spreads the wires evenly between the first and the last, and takes all of them to yield."
        if worst.closed
        else "It does not apply. It needs wires alone, no axial force, and a neutral axis between the outer wires."
    )
    for key, step in worst.closed.items():
        sheet.show(step, key + suffix)
    sheet.heading("Strain compatibility", 2)
    sheet.prose("Each layer of steel takes the stress that its own strain gives.")
    worst.solved.report(sheet, suffix, "MRd_strain")
    worst.solved.show(sheet, "Resistance by strain compatibility")
    sheet.show(worst.adopted, f"MRd{suffix}")
    worst.record(sheet, "bending" + "-reversed" * turned, title, bending.STRENGTH, worst.solved.fault)
    return outcomes


def _closed_form(lintel: Lintel, materials: Materials, turned: bool) -> dict[str, Step]:
    if lintel.inputs.extra_bars:
        return {}
    working: dict[str, Step] = {}
    first: Quantity = lintel.first
    last: Quantity = lintel.last
    if turned:
        first = working["c"] = Step("First wire from the bottom", "c_r", lintel.depth - lintel.last, mm)
        last = working["dn"] = Step("Last wire from the bottom", "d_{n,r}", lintel.depth - lintel.first, mm)

    def add(key: str, step: Step) -> Step:
        step.symbol = tagged(step.symbol, "r" * (turned and key != "rho"))
        working[key] = step
        return step

    fcd, fyd, thickness = materials.fcd, materials.fyd(lintel.wires), lintel.thickness
    rho = add("rho", emmedue.steel_density(lintel.count, lintel.wire, first, last))
    axis = add("X", emmedue.neutral_axis(rho, first, last, thickness, fcd, fyd))
    concrete = add("Nc", emmedue.concrete_force(thickness, fcd, axis))
    pushed = add("Ns", emmedue.compression_force(rho, axis, first, fyd))
    pulled = add("Ts", emmedue.tension_force(rho, axis, last, fyd))
    add("MRd_closed", emmedue.closed_form_moment(concrete, pushed, pulled, axis, first, last))
    return working if first < axis < last else {}
