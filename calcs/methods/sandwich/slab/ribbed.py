"""PSG: concrete ribs between blocks of polystyrene, spanning one way. Each rib is a T-section."""

from collections.abc import Sequence

from calcs.sheet import Quantity, Sheet, Step, at_least, at_most
from calcs.sheet.drawing import Drawing
from calcs.sheet.units import kN, kNm, mm, mm2
from calcs.standards.en1992 import least_steel, shear, slabs

from .. import scope, sketches
from ..loading import Outcome, Row, governing, tabulate
from ..materials import Materials
from ..section import Layers, Part, Shape
from . import slab
from .inputs import SandwichSlab, SlabLoadCase


class Rib:
    def __init__(self, inputs: SandwichSlab) -> None:
        assert inputs.rib_bars
        self.inputs, self.bars = inputs, inputs.rib_bars
        self.span, self.spacing, self.web = map(
            inputs.quantity, ("span_mm", "rib_spacing_mm", "rib_width_mm")
        )
        self.overall, self.top, self.depth = map(
            inputs.quantity, ("depth_mm", "top_mm", "effective_depth_mm")
        )
        self.stem = Step("Depth of rib below the flange", "h_r", self.overall - self.top, mm)
        self.overhang = slabs.overhang(self.spacing, self.web)
        self.flange = slabs.flange_width(self.web, self.overhang, self.span)
        self.steel = Step(
            "Bottom steel", "A_s", self.bars.quantity("count") * self.bars.area("").expression, mm2
        )
        self.rho = shear.tension_steel_ratio(self.steel, self.web, self.depth)

    def shape(self, materials: Materials) -> Shape:
        parts = [Part(self.top, self.flange), Part(self.stem, self.web, self.top)]
        return Shape(
            materials, self.overall, parts, [Layers(self.depth.value, self.steel, materials.fyd(self.bars))]
        )

    def moment(self, load: Quantity) -> Step:
        return Step("Moment at midspan", "M_Ed", load * self.spacing * self.span**2 / 8, kNm)


def calculate(sheet: Sheet, inputs: SandwichSlab, cases: Sequence[SlabLoadCase]) -> None:
    rib = Rib(inputs)
    scope.open_sheet(
        sheet,
        f"This sheet checks a PSG ribbed slab, simply supported over {rib.span} under uniform load. The working is for "
        "one rib. The handbook gives the load path and no check, so the checks are those of EN 1992-1-1.",
        inputs,
        "A section across two ribs, to scale, in millimetres.",
        _sketch(rib),
    )
    sheet.heading("Section", 2)
    sheet.show_all(rib.stem, rib.overhang)
    sheet.show(rib.flange, "b_eff")
    sheet.show(rib.steel, "As")
    scope.check_materials(sheet, inputs, [rib.bars])
    _check_proportions(sheet, rib)
    rows = slab.take_loads(
        sheet, inputs, cases, {"bars": rib.bars}, rib.top + rib.stem * rib.web / rib.spacing
    ).rows
    sheet.heading("Bending")
    bending = slab.check_bending(sheet, rows, rib.shape, rib.moment, "Bending")
    least = least_steel.tension(
        slab.tensile_strength(sheet, inputs), rib.bars.fyk, rib.web, rib.depth, "A_{s,min}"
    )
    slab.check_least_steel(sheet, rib.steel, least, "Least steel")
    shears = _check_shear(sheet, rib, rows)
    _check_deflection(sheet, rib)
    tabulate(sheet, rows, ("p_kpa",), {"Bending": bending, "Shear": shears})
    sheet.propose(
        f"the {rib.overall} PSG slab over {rib.span}, {inputs.fck.stated}",
        f"Ribs {rib.web} wide at {rib.spacing}, each with {rib.bars.count} bottom bars {rib.bars.described}.",
    )
    sheet.not_checked("The flange's span between ribs, and its shear along them.")


def _check_proportions(sheet: Sheet, rib: Rib) -> None:
    sheet.prose("Ribs act together as a slab, and need no links, only within these proportions.")
    deepest = slabs.deepest_rib(rib.web)
    thinnest, widest = slabs.thinnest_flange(rib.spacing, rib.web), slabs.widest_cross_ribs(rib.overall)
    sheet.show_all(deepest, thinnest, widest)
    unbraced = rib.inputs.optional("cross_rib_spacing_mm") or rib.span
    limits = {
        "rib-spacing": ("Spacing of ribs", at_most(rib.spacing, slabs.WIDEST_RIB_SPACING)),
        "rib-depth": ("Depth of ribs", at_most(rib.stem, deepest)),
        "flange": ("Thickness of the flange", at_least(rib.top, thinnest)),
        "cross-ribs": ("Spacing of cross ribs", at_most(unbraced, widest)),
    }
    for name, (title, comparison) in limits.items():
        sheet.check(
            name, title, comparison, slabs.RIBS, out_of_scope="The ribs must then be designed as beams."
        )


def _check_shear(sheet: Sheet, rib: Rib, rows: Sequence[Row]) -> list[Outcome]:
    size, working = shear.size_factor(rib.depth), {}
    for materials in {row.materials for row in rows}:
        stress = shear.concrete_stress(size, rib.rho, materials.fck, materials.gamma_c)
        working[materials] = stress, shear.concrete_resistance(stress, rib.web, rib.depth)
    demands = {
        row: Step("Shear at a support", "V_Ed", slab.load(row) * rib.spacing * rib.span / 2, kN)
        for row in rows
    }
    outcomes = [Outcome(row, at_most(demands[row], working[row.materials][1])) for row in rows]
    worst = governing(outcomes)
    stress, resistance = working[worst.row.materials]
    sheet.heading("Shear")
    reason = "The rib has no links, so its concrete carries the shear. All its bars run into the supports."
    worst.row.introduce(sheet, reason, p_kpa="p_d")
    sheet.show(demands[worst.row], "VEd")
    sheet.show_all(size, rib.rho, stress)
    sheet.show(resistance, "VRd_c")
    worst.record(sheet, "shear", "Shear")
    return outcomes


def _check_deflection(sheet: Sheet, rib: Rib) -> None:
    fck = rib.inputs.fck
    sheet.heading("Deflection")
    sheet.prose("Deflection is controlled by the ratio of span to depth, with the steel ratio of the web.")
    reference = sheet.show(slabs.reference_ratio(fck))
    basic = sheet.show(slabs.basic_span_ratio(fck, reference, rib.rho))
    limit = sheet.show(
        slabs.span_ratio_limit(basic, rib.bars.fyk, rib.flange, rib.web, rib.span), "span_depth_limit"
    )
    actual = sheet.show(Step("Ratio of span to depth", "r", rib.span / rib.depth), "span_depth")
    sheet.check("deflection", "Deflection", at_most(actual, limit), primary=True)


def _sketch(rib: Rib) -> str:
    scale = min(400 / (2 * rib.spacing.value), 85 / rib.overall.value)
    spacing, web, top, overall = (size.value * scale for size in (rib.spacing, rib.web, rib.top, rib.overall))
    drawing = Drawing(2 * spacing + 60, overall + 42, "Section across two ribs")
    left, centres = 30.0, (30 + spacing / 2, 30 + 1.5 * spacing)
    right, soffit = left + 2 * spacing, 20 + top
    outline = [(left, soffit), (left, 20), (right, 20), (right, soffit)]
    for centre in reversed(centres):
        near, far = centre + web / 2, centre - web / 2
        outline += [(near, soffit), (near, 20 + overall), (far, 20 + overall), (far, soffit)]
    drawing.line([*outline, outline[0]], fill=sketches.CONCRETE)
    for centre in centres:
        for index in range(rib.bars.count):
            across = centre + web * ((index + 0.5) / rib.bars.count - 0.5)
            drawing.dot((across, 20 + rib.depth.value * scale), max(rib.bars.diameter_mm * scale / 2, 1))
    sketches.level(drawing, (centres[0], 12), rib.spacing, scale)
    sketches.level(drawing, (centres[0] - web / 2, 35 + overall), rib.web, scale)
    sketches.plumb(drawing, (left - 8, 20), rib.overall, scale)
    sketches.plumb(drawing, (right + 16, 20), rib.top, scale)
    return drawing.svg()
