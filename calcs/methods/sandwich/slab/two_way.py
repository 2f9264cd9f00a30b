"""PSS1: two layers of concrete on a continuous core, carried on all four edges."""

import operator
from collections.abc import Sequence
from functools import reduce

from calcs.sheet import Quantity, Sheet, Step, Term, assumption, at_most
from calcs.sheet.drawing import Drawing
from calcs.sheet.units import kN, kNm, m, mm, mm2
from calcs.standards.en1992 import least_steel, slabs

from ...combinations import FACTORED, Combined, en1990
from .. import scope, sketches
from ..inputs import Steel
from ..loading import Outcome, Outcomes, Row, tabulate
from ..materials import Materials
from ..section import Layers, Part, Shape
from . import slab
from .inputs import SandwichSlab, SlabLoadCase

STRIP = Quantity("b", 1, m, exact=True)
_WHOLE_LOAD = assumption("slab shear", "Shear is that of a strip on the short span under the whole load.")


class Direction:
    """A strip one metre wide, along x (the short span) or y."""

    def __init__(self, inputs: SandwichSlab, name: str) -> None:
        short = name == "x"
        self.name, self.title, self._inputs = name, "short span" if short else "long span", inputs
        self.span = inputs.quantity("span_mm" if short else "long_span_mm")
        self.depth = (not short and inputs.optional("cross_depth_mm")) or inputs.quantity(
            "effective_depth_mm"
        )
        given = (inputs.main_wires, inputs.main_bars) if short else (inputs.cross_wires, inputs.cross_bars)
        self.steels: dict[str, Steel] = {
            f"{kind}, {self.title}": steel
            for kind, steel in zip(("wires", "bars"), given, strict=True)
            if steel
        }
        self._areas = [
            (steel, steel.area("").expression * (STRIP / steel.pitch)) for steel in self.steels.values()
        ]
        area = reduce(operator.add, (area for _, area in self._areas))
        self.area = Step("Bottom steel in the strip", f"A_s{name}", area, mm2)

    def shape(self, materials: Materials) -> Shape:
        top, core, bottom = map(self._inputs.quantity, ("top_mm", "core_mm", "bottom_mm"))
        steel = [Layers(self.depth.value, area, materials.fyd(steel)) for steel, area in self._areas]
        parts = [Part(top, STRIP), Part(bottom, STRIP, top + core)]
        return Shape(materials, _overall(self._inputs), parts, steel, self.name)


def _overall(inputs: SandwichSlab) -> Step:
    top, core, bottom = map(inputs.quantity, ("top_mm", "core_mm", "bottom_mm"))
    return Step("Overall depth", "h", top + core + bottom, mm)


def calculate(sheet: Sheet, inputs: SandwichSlab, cases: Sequence[SlabLoadCase]) -> None:
    short, long = Direction(inputs, "x"), Direction(inputs, "y")
    steels, overall = short.steels | long.steels, _overall(inputs)
    scope.open_sheet(
        sheet,
        f"This sheet checks a PSS1 slab of {short.span.figure} × {long.span}, simply supported on four edges under "
        f"uniform load. The working is for a strip of width {STRIP.stated}. The handbook gives the load path and no "
        "check, so the checks are those of EN 1992-1-1.",
        inputs,
        "Plan, and a section across the short span's steel, to scale, in millimetres.",
        _sketch(inputs, short, long),
    )
    sheet.show(overall)
    scope.check_materials(sheet, inputs, steels.values())
    loads = slab.take_loads(
        sheet, inputs, cases, steels, inputs.quantity("top_mm") + inputs.quantity("bottom_mm")
    )
    sheet.heading("Bending")
    one_way = slabs.spans_one_way(short.span, long.span)
    sheet.prose(
        f"The long span, {long.span}, is over twice the short one, so the short span takes the whole load."
        if one_way
        else "Two crossing strips share the load so that they deflect alike. No credit is taken for twisting."
    )
    share = sheet.show(slabs.short_share(short.span, long.span), "kappa")
    outcomes: Outcomes = {"Short span": _bend(sheet, loads.rows, short, share)}
    if one_way:
        sheet.heading("Long span", 2)
        sheet.show(long.area, "As_y")
    else:
        outcomes["Long span"] = _bend(sheet, loads.rows, long, 1 - share)
    fctm = slab.tensile_strength(sheet, inputs)
    for each in (short, long):
        symbol, fyk = (
            f"A_{{s{each.name},min}}",
            min((s.fyk for s in each.steels.values()), key=lambda f: f.value),
        )
        least = least_steel.tension(fctm, fyk, STRIP, each.depth, symbol)
        if one_way and each is long:
            least = max(least, least_steel.cross(short.area, symbol))
        slab.check_least_steel(sheet, each.area, least, f"Least steel, {each.title}", each.name)
    outcomes["Shear"] = _check_shear(sheet, inputs, loads.rows, short)
    _check_deflection(sheet, inputs, loads)
    tabulate(sheet, loads.rows, ("p_kpa",), outcomes)
    sheet.propose(
        f"the {overall} PSS1 slab of {short.span.figure} × {long.span}, {inputs.fck.stated}",
        *(f"Bottom {name}: {steel.described}." for name, steel in steels.items()),
    )


def _bend(sheet: Sheet, rows: Sequence[Row], strip: Direction, share: Term) -> Sequence[Outcome]:
    def moment(load: Quantity) -> Step:
        size = share * load * STRIP * strip.span**2 / 8
        return Step("Moment at midspan", f"M_{{Ed,{strip.name}}}", size, kNm, slabs.STRIPS)

    sheet.heading(strip.title.capitalize(), 2)
    sheet.show(strip.area, f"As_{strip.name}")
    return slab.check_bending(sheet, rows, strip.shape, moment, f"Bending, {strip.title}", strip.name)


def _check_shear(sheet: Sheet, inputs: SandwichSlab, rows: Sequence[Row], short: Direction) -> list[Outcome]:
    shears = {
        row: Step("Shear at a support", "V_Ed", slab.load(row) * STRIP * short.span / 2, kN, _WHOLE_LOAD)
        for row in rows
    }
    worst = max(rows, key=lambda row: shears[row].value)
    sheet.heading("Shear and deflection")
    worst.introduce(sheet, "Both depend on the connectors through the core, and so on tests.", p_kpa="p_d")
    sheet.show(shears[worst], "VEd")
    tested, outcomes = inputs.tested_shear, []
    if tested:
        resistance = Step("Tested resistance", "V_Rd", tested.quantity("resistance_kn_m") * STRIP, kN)
        sheet.show(resistance, "VRd")
        outcomes = [Outcome(row, at_most(shear, resistance)) for row, shear in shears.items()]
    scope.record_tested(sheet, "shear", "Shear", tested, outcomes)
    return outcomes


def _check_deflection(sheet: Sheet, inputs: SandwichSlab, loads: slab.Loads) -> None:
    tested = inputs.tested_deflection
    if tested is None:
        reason = "The layers slip on the core, so EN 1992-1-1 gives no stiffness. Enter a tested load and its report."
        sheet.incomplete("deflection", "Deflection", reason)
        return
    factored = [Combined.given(case) for case in loads.cases if case.kind in FACTORED]
    made = [*en1990.service(loads.cases, inputs, "characteristic"), *factored]
    if not made:
        return
    worst = max(made, key=lambda combined: combined.amount("p_kpa"))
    sheet.prose(
        "The tested load is compared with the heaviest characteristic combination, or with a factored one as it stands."
    )
    service = sheet.show(worst.action("p_kpa", "p_k"), "p_service")
    sheet.assume(
        f"The load that keeps deflection within its limit is taken, as entered, from: {tested.reference}."
    )
    sheet.check(
        "deflection",
        "Deflection",
        at_most(service, tested.quantity("load_kpa")),
        where=worst.name,
        primary=True,
    )


def _sketch(inputs: SandwichSlab, short: Direction, long: Direction) -> str:
    drawing = Drawing(480, 125, "Plan and section of the slab")
    scale = min(140 / long.span.value, 95 / short.span.value)
    drawing.box((25, 20), (25 + long.span.value * scale, 20 + short.span.value * scale), "#eef0f2")
    sketches.level(drawing, (25, 12), long.span, scale)
    sketches.plumb(drawing, (17, 20), short.span, scale)
    overall = _overall(inputs)
    scale = min(240 / STRIP.value, 70 / overall.value)
    sizes = [inputs.quantity(name) for name in ("top_mm", "core_mm", "bottom_mm")]
    sketches.layers(drawing, (220, 20), STRIP.value * scale, [size.value * scale for size in sizes])
    sketches.level(drawing, (220, 12), Quantity("", STRIP.value, mm), scale)
    sketches.plumb(drawing, (212, 20), overall, scale)
    for steel, radius in zip(short.steels.values(), (0.8, 1.6), strict=False):
        for index in range(round(STRIP.value / steel.pitch.value - 0.001)):
            drawing.dot(
                (220 + (index + 0.5) * steel.pitch.value * scale, 20 + short.depth.value * scale), radius
            )
    build_up = "Concrete {} + core {} + shotcrete {}".format(*(size.figure for size in sizes))
    sketches.notes(
        drawing, (220, 35 + overall.value * scale), build_up, f"Steel {short.depth.figure} below the top"
    )
    return drawing.svg()
