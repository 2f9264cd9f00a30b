"""The panel over an opening, unfilled or filled with reinforced concrete, as a simply supported beam."""

from collections.abc import Sequence

from calcs.sheet import Cell, Head, Quantity, Sheet, at_most
from calcs.sheet.units import kN_m
from calcs.standards import rapidwall
from calcs.standards.rapidwall import product, spans

from ...base import Method
from ...combinations import list_outcomes
from .. import sketches
from ..basis import combine, open_sheet, size_of
from ..simple_span import Load, heaviest, ultimate_loads
from . import filled, unfilled
from .inputs import LineLoad, RapidwallLintel


def calculate(sheet: Sheet, lintel: RapidwallLintel, cases: Sequence[LineLoad]) -> None:
    _introduce(sheet, lintel)
    loads = ultimate_loads(combine(sheet, cases, lintel.use, lintel.load_standard), "w_kn_m")
    shear, moment, where = None, None, ""
    if loads:
        worst = heaviest(loads)
        where = worst.name
        sheet.prose(f"The greatest load comes from {where}.")
        load = size_of(sheet.show(worst.step, "w_u"))
        shear = sheet.show(spans.end_shear(load, lintel.span), "V_star")
        moment = sheet.show(spans.midspan_moment(load, lintel.span), "M_star")
        _check_direction(sheet, loads)
    if lintel.filled:
        bending = filled.check_bending(sheet, lintel, moment, where)
        _tabulate(sheet, lintel, loads, bending, filled.check_shear(sheet, lintel, shear, where))
    else:
        read = unfilled.check_bending(sheet, lintel, moment, where)
        unfilled.check_shear(sheet, lintel)
        unfilled.check_stiffness(sheet, lintel, cases)
        _tabulate(sheet, lintel, loads, read, None)
    _conclude(sheet, lintel)


def _introduce(sheet: Sheet, lintel: RapidwallLintel) -> None:
    kind = "filled with reinforced concrete" if lintel.filled else "left unfilled"
    open_sheet(
        sheet,
        f"This sheet checks a lintel of {product.THICKNESS} Rapidwall, {kind}, under an even load. It is taken as "
        "simply supported, even where it is one piece with the wall on each side.",
        lintel,
    )
    views = [sketches.loaded_span(lintel.span, lintel.depth, ribs=True)]
    if lintel.filled:
        views.append(sketches.lintel_section(lintel.depth, lintel.effective_depth))
    sheet.figure("The lintel, to scale.", *views)


def _check_direction(sheet: Sheet, loads: Sequence[Load]) -> None:
    lightest = min(loads, key=lambda load: load.step.value)
    if lightest.step < 0:
        sheet.incomplete(
            "uplift",
            "Uplift",
            f"Under {lightest.name} the load acts upward, at {lightest.step.stated}. The capacities below are for "
            "a lintel that sags, so design its top and its holding down separately.",
        )


def _tabulate(
    sheet: Sheet,
    lintel: RapidwallLintel,
    loads: Sequence[Load],
    bending: Quantity | None,
    shear: Quantity | None,
) -> None:
    if bending is None or len(loads) < 2:
        return
    checks = [
        ("Bending", spans.midspan_moment, bending),
        *([("Shear", spans.end_shear, shear)] if shear else []),
    ]
    heads: list[Head] = ["Combination", ("⟦w_u⟧", kN_m), *(title for title, _, _ in checks)]
    rows: list[list[Cell]] = [
        [load.name, load.step, *(at_most(effect(load.step, lintel.span), most) for _, effect, most in checks)]
        for load in loads
    ]
    sheet.heading("Combinations")
    list_outcomes(sheet, heads, rows)


def _conclude(sheet: Sheet, lintel: RapidwallLintel) -> None:
    size = f"Rapidwall lintel, {lintel.depth} deep over {lintel.span}"
    if lintel.filled:
        sheet.propose(
            f"the {size}, filled with {lintel.quantity('fc_mpa')} concrete",
            f"Bottom steel: {lintel.quantity('steel_area_mm2')} at {lintel.quantity('fsy_mpa')}, "
            f"{lintel.effective_depth} from the top.",
            f"Cut away the top {spans.RIB_CUT} of every rib, so that the concrete in compression is continuous.",
        )
        sheet.not_checked("Deflection and cracking; the cover and anchorage of the bars.")
    else:
        sheet.propose(f"the unfilled {size}")
        sheet.not_checked("Creep under long-term load.")
    sheet.assume(
        "The load cases include the lintel's own weight, and its top is held against moving sideways."
    )
    sheet.not_checked("Point loads and face loads; bearing, and the wall on each side; fire.")


METHOD = Method(
    key="rapidwall-lintel",
    title="Rapidwall lintel",
    version=2,
    region="au",
    standards=(rapidwall.TITLE,),
    inputs=RapidwallLintel,
    load_case=LineLoad,
    calculate=calculate,
)
