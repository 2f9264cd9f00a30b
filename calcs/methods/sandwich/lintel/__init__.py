"""A shotcrete sandwich panel that spans on edge, in bending and shear."""

from collections.abc import Sequence

from calcs.sheet import Cell, Sheet
from calcs.sheet.units import MPa, mm

from ...base import Method
from .. import loading, scope
from ..materials import show_materials
from ..shear import advise_on_web, check_shear, steel_ratio
from .bending import check_bending
from .inputs import LintelLoadCase, SandwichLintel
from .lintel import Lintel


def calculate(sheet: Sheet, inputs: SandwichLintel, load_cases: Sequence[LintelLoadCase]) -> None:
    lintel = Lintel(inputs)
    _introduce(sheet, lintel)
    situations = loading.situations(inputs, load_cases)
    show_materials(sheet, inputs, situations, lintel.steels)
    sheet.heading("Loads")
    rows = loading.combine(sheet, inputs, LintelLoadCase, load_cases, situations)
    outcomes = check_bending(sheet, lintel, rows)
    outcomes["Shear"] = check_shear(sheet, lintel.web, rows)
    ratio = steel_ratio(sheet, "Ratio of shear steel", "ρ_w", inputs.transverse_wires, lintel.thickness)
    advise_on_web(sheet, ratio, inputs.fck, inputs.transverse_wires)
    loading.tabulate(sheet, rows, ("n_kn", "v_kn", "m_knm"), outcomes)
    _conclude(sheet, lintel)


def _introduce(sheet: Sheet, lintel: Lintel) -> None:
    inputs = lintel.inputs
    scope.open_sheet(
        sheet,
        f"This sheet checks a lintel or beam, {lintel.depth} deep, made of a {inputs.panel_described}, for bending "
        "and shear in its plane. The load cases include its own weight. Compression is positive.",
        inputs,
        "The section, to scale, in millimetres.",
        lintel.sketch(),
    )
    if inputs.extra_bars:
        rows: list[list[Cell]] = [
            [str(n), bars.quantity("count"), bars.size, bars.quantity("depth_mm"), bars.fyk]
            for n, bars in enumerate(inputs.extra_bars, 1)
        ]
        heads = ("Diameter", mm), ("Below the top", mm), ("Yield strength", MPa)
        sheet.table("Extra longitudinal bars", ["Row", "Bars", *heads], rows)
    sheet.heading("Section", 2)
    sheet.show_all(lintel.thickness, lintel.area, lintel.wire)
    sheet.show(lintel.last, "dn")
    scope.check_materials(sheet, inputs, lintel.steels.values())
    scope.check_layer(sheet, inputs)


def _conclude(sheet: Sheet, lintel: Lintel) -> None:
    inputs = lintel.inputs
    sheet.propose(
        f"the {lintel.depth} lintel, a {inputs.panel_described}, {inputs.fck.stated}",
        f"Each face: {lintel.count} longitudinal wires {lintel.wires.described}; vertical wires "
        f"{inputs.transverse_wires.described}.",
        *(
            f"{b.count} bars {b.described}, {b.quantity('depth_mm')} below the top."
            for b in inputs.extra_bars
        ),
    )
    sheet.assume("The vertical wires are anchored at the top and bottom edges, so that they act as links.")
    scope.exclude(sheet, "Deflection; bearing; sideways buckling; the action of a deep beam on a short span.")


METHOD = Method(
    key="sandwich-lintel",
    title="Sandwich panel lintel, EN 1992",
    version=2,
    region="eu",
    standards=scope.STANDARDS,
    inputs=SandwichLintel,
    load_case=LintelLoadCase,
    calculate=calculate,
)
