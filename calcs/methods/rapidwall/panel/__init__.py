"""An unfilled Rapidwall panel under face load, such as formwork for a slab, or cladding."""

from collections.abc import Sequence

from calcs.sheet import Cell, Quantity, Sheet, at_most, constant
from calcs.sheet.units import kPa
from calcs.standards import rapidwall
from calcs.standards.rapidwall import product, spans

from ...base import Method
from ...combinations import list_outcomes
from .. import sketches
from ..basis import combine, open_sheet
from ..simple_span import Load, check_deflection, heaviest, service_loads, ultimate_loads
from .chart import load_span_chart
from .inputs import Pressure, RapidwallPanel
from .props import find_props

_OWN_WEIGHT = constant(0.39, kPa)


def calculate(sheet: Sheet, panel: RapidwallPanel, cases: Sequence[Pressure]) -> None:
    _introduce(sheet, panel)
    upright = panel.application == "wall"
    loads = ultimate_loads(combine(sheet, cases, panel.use, panel.load_standard, weightless=upright), "w_kpa")
    if loads:
        service = service_loads(cases, "w_kpa", panel.use, panel.load_standard, panel.optional("service_kpa"))
        _check_loading(sheet, panel, cases, loads)
        span = _check_strength(sheet, panel, loads)
        sheet.heading("Deflection")
        strip = panel.strip(span)
        sheet.show(spans.strip_rigidity(panel.ribs))
        check_deflection(sheet, strip, service)
        if panel.formwork:
            find_props(sheet, panel, heaviest(loads), heaviest(service))
    else:
        sheet.heading("Strength")
        _find_capacity(sheet, panel)
    _conclude(sheet, panel)


def _introduce(sheet: Sheet, panel: RapidwallPanel) -> None:
    open_sheet(
        sheet,
        f"This sheet checks an unfilled {product.THICKNESS} Rapidwall panel for an even pressure on its face. It "
        f"spans one way and is simply supported. The working is for a strip of width {spans.STRIP.stated}.",
        panel,
    )
    view = sketches.loaded_span(
        panel.span, product.THICKNESS, panel.rows_of_props, ribs=panel.ribs == "perpendicular", width=420
    )
    sheet.figure("The panel and its supports, to scale.", view)


def _check_loading(
    sheet: Sheet, panel: RapidwallPanel, cases: Sequence[Pressure], loads: Sequence[Load]
) -> None:
    permanent = [case.w_kpa for case in cases if case.kind == "permanent"]
    if panel.application != "wall" and permanent and sum(permanent) < _OWN_WEIGHT.amount - 1e-9:
        sheet.incomplete(
            "own-weight",
            "Own weight",
            f"The permanent load must include the panel's own weight, {_OWN_WEIGHT}.",
        )
    lifting = next((load for load in loads if load.step < 0), None)
    if lifting and panel.rows_of_props:
        sheet.incomplete(
            "uplift",
            "Uplift",
            f"Under {lifting.name} the panel lifts off its props. Check that case with no props.",
        )
    elif lifting and panel.formwork:
        sheet.warn(f"Under {lifting.name} the load acts upward, and props do not help against that.")


def _find_capacity(sheet: Sheet, panel: RapidwallPanel) -> tuple[Quantity, Quantity]:
    """Give the span between supports, and the load that it can carry."""
    sheet.prose(
        "The capacity is the load that brings the moment at midspan to the strip's tested strength, which is the "
        "same whichever face is loaded."
    )
    span = panel.span
    if panel.rows_of_props:
        span = sheet.show(spans.propped_span(span, panel.quantity("props"), "L_s"))
    return span, sheet.show(spans.load_capacity(sheet.show(spans.strip_capacity(panel.ribs)), span), "w_cap")


def _check_strength(sheet: Sheet, panel: RapidwallPanel, loads: Sequence[Load]) -> Quantity:
    """Give the span between supports."""
    worst = heaviest(loads)
    sheet.heading("Strength")
    sheet.prose(f"The greatest load comes from {worst.name}.")
    sheet.show(worst.step, "w_u")
    span, capacity = _find_capacity(sheet, panel)
    sheet.check(
        "bending", "Out-of-plane bending", at_most(worst.step, capacity), where=worst.name, primary=True
    )
    sheet.figure(
        "Design load capacity against span, worked from the guide's Table 9.1, with this panel's load.",
        load_span_chart(span, worst.step, capacity),
    )
    rows: list[list[Cell]] = [[load.name, load.step, at_most(load.step, capacity)] for load in loads]
    list_outcomes(sheet, ["Combination", ("⟦w_u⟧", kPa), "Bending"], rows)
    return span


def _conclude(sheet: Sheet, panel: RapidwallPanel) -> None:
    rows = panel.rows_of_props
    props = f", on {rows} {'row' if rows == 1 else 'equally spaced rows'} of props" if rows else ""
    sheet.propose(
        f"the unfilled Rapidwall panel over {panel.span}, with its ribs {panel.ribs} to the span{props}"
    )
    sheet.not_checked(
        "Point loads; axial load; shear and bearing at the supports.",
        "The supports, props and fixings themselves.",
        "Creep under long-term load, and any loss of strength when wet.",
    )


METHOD = Method(
    key="rapidwall-panel",
    title="Rapidwall panel under face load",
    version=2,
    region="au",
    standards=(rapidwall.TITLE,),
    inputs=RapidwallPanel,
    load_case=Pressure,
    calculate=calculate,
)
