"""Shear capacity, as a shear wall or as a beam. Neither depends on the loads."""

from calcs.sheet import Sheet, Step
from calcs.standards.as3700 import racking

from .wall import Wall


def shear_capacity(sheet: Sheet, wall: Wall) -> Step:
    sheet.heading("Shear")
    sign, words = (">", "a cantilever beam") if wall.is_beam else ("≤", "a shear wall")
    sheet.prose(
        f"{wall.aspect.stated} {sign} {racking.SHEAR_WALL_ASPECT}, so the wall acts as {words}.",
        racking.RACKING,
    )
    return sheet.show((_as_beam if wall.is_beam else _as_wall)(sheet, wall), "phi_V_shear")


def _as_wall(sheet: Sheet, wall: Wall) -> Step:
    across = wall.inputs.horizontal_steel
    fvr = sheet.show(racking.shear_stress(wall.aspect), "fvr")
    if wall.aspect > 1:
        crossing = racking.bars_crossing(across.quantity("count"), wall.length, wall.height)
        steel = racking.tall_wall_steel(sheet.show(crossing, "n_crossing"), across.quantity("area_each_mm2"))
    else:
        steel = racking.squat_wall_steel(wall.horizontal, wall.vertical)
    return racking.wall_shear(wall.phi, fvr, wall.area, wall.fsy, sheet.show(steel, "As"))


def _as_beam(sheet: Sheet, wall: Wall) -> Step:
    across = wall.inputs.horizontal_steel
    each, spacing = across.quantity("area_each_mm2"), across.quantity("spacing_mm")
    masonry = sheet.show(racking.masonry_shear(wall.width, wall.depth), "V_masonry")
    dowel = sheet.show(racking.dowel_shear(wall.end_bar, wall.width, wall.depth), "V_dowel")
    counts = spacing <= sheet.show(racking.stirrup_spacing(wall.length)) and across.count > 0
    steel = sheet.show(racking.stirrup_shear(wall.fsy, each, wall.depth, spacing, counts), "V_steel")
    limit = sheet.show(racking.beam_shear_limit(wall.phi, masonry), "phi_V_max")
    return racking.beam_shear(wall.phi, masonry, dowel, steel, limit)
