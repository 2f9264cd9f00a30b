"""An unfilled lintel, whose strength and stiffness are read from the guide's charts."""

from collections.abc import Sequence

from calcs.sheet import Quantity, Sheet, Step, at_most
from calcs.standards.rapidwall import spans

from ..readings import show_reading
from ..simple_span import Beam, check_deflection, service_loads
from .inputs import LineLoad, RapidwallLintel, Reading, reading_fits


def _ask_for(lintel: RapidwallLintel, reading: Reading | None, figure: str) -> str:
    stale = (
        f" The reading entered is for a depth of {reading.quantity('depth_mm')} and a span of "
        f"{reading.quantity('span_mm')}, and is not used."
        if reading
        else ""
    )
    return f"Not assessed. Read Fig. {figure} of the guide at {lintel.depth.stated} and {lintel.span.stated}.{stale}"


def check_bending(
    sheet: Sheet, lintel: RapidwallLintel, moment: Quantity | None, where: str
) -> Quantity | None:
    sheet.heading("Bending")
    sheet.prose("The guide gives the strength of an unfilled lintel only as a chart of test results.")
    reading = lintel.moment_reading
    if reading is None or not reading_fits(lintel, reading):
        sheet.incomplete("bending", "Bending", _ask_for(lintel, reading, "10.2"), spans.UNFILLED_LINTELS)
        return None
    capacity = show_reading(sheet, reading, "capacity_knm", "10.2", "Design moment capacity", "phi_M")
    if moment:
        sheet.check("bending", "Bending", at_most(moment, capacity), where=where, primary=True)
    return capacity


def check_shear(sheet: Sheet, lintel: RapidwallLintel) -> None:
    sheet.heading("Shear")
    aspect = sheet.show(Step("Depth over span", "β", lintel.depth / lintel.span), "aspect")
    shallow = aspect < spans.SHALLOW
    sheet.require(
        "shear",
        "Shear",
        shallow,
        f"The guide needs no shear check while ⟦β⟧ is less than {spans.SHALLOW}"
        + ("." if shallow else ", and gives no shear capacity for a deeper lintel such as this."),
        spans.UNFILLED_LINTELS,
    )


def check_stiffness(sheet: Sheet, lintel: RapidwallLintel, cases: Sequence[LineLoad]) -> None:
    sheet.heading("Deflection")
    reading, figure = lintel.stiffness_reading, spans.STIFFNESS_CHARTS.get(lintel.depth_mm)
    if figure and reading and reading_fits(lintel, reading):
        sheet.prose("The ribs make the rigidity depend on both the depth and the span.")
        rigidity = show_reading(sheet, reading, "rigidity_knm2", figure, "Flexural rigidity", "EI")
        loads = service_loads(
            cases, "w_kn_m", lintel.use, lintel.load_standard, lintel.optional("service_kn_m")
        )
        if cases:
            check_deflection(sheet, Beam(lintel.span, rigidity, lintel.quantity("deflection_ratio")), loads)
        return
    uncharted = "Not assessed. The guide charts the rigidity only at depths of 300, 550 and 800 mm."
    reason = _ask_for(lintel, reading, figure) if figure else uncharted
    sheet.incomplete("deflection", "Deflection", reason, spans.UNFILLED_LINTELS)
