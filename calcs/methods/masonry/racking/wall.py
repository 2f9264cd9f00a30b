"""The wall's section and steel, which every load case shares."""

from dataclasses import dataclass

from calcs.sheet import Quantity, Sheet, Step, assumption
from calcs.sheet.drawing import ACCENT, GREY, INK
from calcs.sheet.units import mm, mm2
from calcs.standards.as3700 import materials, racking

from ..elevation import Elevation
from ..masonry import own_weight
from .inputs import RackingWall

_AVERAGE_WIDTH = assumption(
    "partial grouting", "Where cores are left empty, beam shear and bending use the average solid width."
)


@dataclass(frozen=True)
class Wall:
    inputs: RackingWall
    length: Quantity
    height: Quantity
    aspect: Quantity
    fm: Quantity
    fsy: Quantity
    phi: Quantity
    area: Quantity
    width: Quantity
    depth: Quantity
    horizontal: Quantity
    vertical: Quantity
    end_bar: Quantity
    design_bar: Quantity
    weight: Quantity

    @property
    def is_beam(self) -> bool:
        return self.aspect > racking.SHEAR_WALL_ASPECT


def describe_section(sheet: Sheet, inputs: RackingWall, fm: Quantity) -> Wall:
    length, height, thickness = inputs.size
    across, up, fsy = inputs.horizontal_steel, inputs.vertical_steel, inputs.quantity("fsy_mpa")
    sheet.heading("Section and steel")
    aspect = sheet.show(Step("Aspect ratio", "r", height / length), "H_L")
    phi = sheet.show(materials.reinforced_factor(), "phi")
    area, width = inputs.optional("shear_area_mm2"), thickness
    if area:
        width = sheet.show(Step("Average solid width", "b_w", area / length, mm, _AVERAGE_WIDTH))
    else:
        area = sheet.show(Step("Area in shear", "A_d", length * thickness, mm2))
    sheet.report("Ad", area)
    depth = sheet.show(Step("Effective depth", "d", length - up.quantity("end_distance_mm"), mm), "d")

    strip = across.quantity("area_each_mm2")
    sheet.report("Ah", strip)
    horizontal = sheet.show(Step("Horizontal steel", "A_sh", across.quantity("count") * strip, mm2), "Ash")
    bars, each, end_bar = up.quantity("count"), up.quantity("area_each_mm2"), up.optional("end_area_mm2")
    total = 2 * end_bar + (bars - 2) * each if end_bar else bars * each
    vertical = sheet.show(Step("Vertical steel", "A_v", total, mm2), "Av")
    end_bar = end_bar or sheet.show(Step("End bar", "A_st", each, mm2))
    limit = sheet.show(racking.steel_limit(fm, width, depth, fsy), "Asd_limit")
    design_bar = sheet.show(racking.design_steel(end_bar, limit), "Asd")
    weight = own_weight(sheet, inputs, inputs.quantity("density_kg_m3"))
    return Wall(
        inputs,
        length,
        height,
        aspect,
        fm,
        fsy,
        phi,
        area,
        width,
        depth,
        horizontal,
        vertical,
        end_bar,
        design_bar,
        weight,
    )


def sketch(inputs: RackingWall) -> str:
    drawing = Elevation(inputs, 400, "Elevation of the wall, with its steel and loads")
    across, up = inputs.horizontal_steel, inputs.vertical_steel
    lowest = (inputs.height_mm - (across.count - 1) * across.spacing_mm) / 2
    for index in range(across.count):
        if 0 <= (level := lowest + index * across.spacing_mm) <= inputs.height_mm:
            drawing.line([drawing.at(0, level), drawing.at(inputs.length_mm, level)], GREY, 0.7, "4 2")
    for index in range(up.count):
        along = up.end_distance_mm + index * inputs.even_spacing
        drawing.line([drawing.at(along, 0), drawing.at(along, inputs.height_mm)], INK, 1.3)
    middle, top = drawing.width / 2, drawing.top
    drawing.arrow((drawing.left - 32, top), (drawing.left - 1, top))
    drawing.text((drawing.left - 35, top + 2.5), "V", "end", ACCENT)
    drawing.arrow((middle, top - 24), (middle, top - 1))
    drawing.text((middle + 4, top - 16), "N", colour=ACCENT)
    return drawing.svg()
