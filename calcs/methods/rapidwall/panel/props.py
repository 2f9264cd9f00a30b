"""The fewest rows of props that formwork needs."""

from calcs.sheet import Cell, Quantity, Sheet, Status, Step, at_most
from calcs.sheet.units import kPa, mm
from calcs.standards.rapidwall import spans

from ..simple_span import Load
from .inputs import MOST_PROPS, RapidwallPanel


def find_props(sheet: Sheet, panel: RapidwallPanel, ultimate: Load, service: Load) -> None:
    sheet.heading("Props needed")
    sheet.prose(
        "Rows of props are added until the span between them passes both checks above. This is advice: the "
        "sheet's verdict is for the props entered."
    )
    trials: list[list[Cell]] = []
    for number in range(MOST_PROPS + 1):
        props = Step("Fewest rows of props", "m_req", number)
        span = spans.propped_span(panel.span, props, "L_req")
        capacity = spans.load_capacity(spans.strip_capacity(panel.ribs), span, "w_{cap,req}")
        strength, stiffness = at_most(ultimate.step, capacity), panel.strip(span).deflection(service)
        trials.append([Quantity("", number), span, capacity, strength, stiffness.demand, stiffness])
        if enough := strength.status is stiffness.status is Status.PASS:
            break
    sheet.table(
        "Trials, with the utilisation in each check",
        ["Rows of props", ("Span", mm), ("Capacity", kPa), "Bending", ("⟦Δ⟧", mm), "Deflection"],
        trials[-4:],
    )
    if not enough:
        sheet.prose(f"{MOST_PROPS} rows of props are not enough.")
        return
    sheet.show(props, "props_needed")
    sheet.report("w_cap_propped", capacity)
    if number and number != panel.props:
        sheet.show_all(span, capacity)
