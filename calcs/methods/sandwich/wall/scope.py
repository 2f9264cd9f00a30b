"""The wall sheet's opening, its advice on least steel, and its close."""

from calcs.sheet import Provenance, Sheet, Source, Step, at_least
from calcs.sheet.units import mm
from calcs.standards.en1992 import least_steel

from .. import scope
from ..shear import advise, advise_on_web, steel_ratio
from . import figures
from .wall import Wall


def introduce(sheet: Sheet, wall: Wall) -> None:
    scope.open_sheet(
        sheet,
        f"This sheet checks one storey of a wall, {wall.length} long and {wall.height} high, made of a "
        f"{wall.inputs.panel_described}. It covers axial force with bending in and out of the plane, slenderness, "
        "shear, and the joint at the base. Compression is positive.",
        wall.inputs,
        "Elevation, and one end in plan, to scale, in millimetres. A heavy edge is held sideways.",
        figures.elevation(wall),
        figures.plan(wall),
    )
    sheet.heading("Section", 2)
    sheet.show_all(wall.thickness, wall.overall)
    sheet.show(wall.area, "Ac")
    sheet.show(wall.wire)
    sheet.show(wall.pairs, "wire_pairs")
    sheet.show_all(wall.steel, wall.face_steel)
    scope.check_materials(sheet, wall.inputs, wall.steels.values())
    scope.check_layer(sheet, wall.inputs)
    sheet.check(
        "wall-length",
        "Length of the wall",
        at_least(wall.length, Step("", "4h", 4 * wall.overall, mm)),
        Source("EN 1992-1-1", "walls", Provenance.CORROBORATED),
        out_of_scope="A shorter member is a column, which needs links.",
    )
    sheet.assume("The wall is a braced rectangle without openings, and its two layers and meshes are alike.")


def advise_on_steel(sheet: Sheet, wall: Wall) -> None:
    across = wall.inputs.horizontal_wires
    sheet.heading("Least steel")
    sheet.prose("These ratios are for ordinary concrete walls. A shortfall is a warning, and not a failure.")
    vertical = steel_ratio(sheet, "Vertical steel ratio", "ρ_v", wall.wires, wall.thickness)
    advise(sheet, vertical, least_steel.wall_vertical())
    horizontal = steel_ratio(sheet, "Horizontal steel ratio", "ρ_h", across, wall.thickness)
    advise(sheet, horizontal, least_steel.wall_horizontal(vertical))
    advise_on_web(sheet, horizontal, wall.inputs.fck, across)


def conclude(sheet: Sheet, wall: Wall) -> None:
    inputs = wall.inputs
    details = [
        f"Each face: vertical wires {wall.wires.described}; horizontal wires {inputs.horizontal_wires.described}."
    ]
    if starters := inputs.starter_bars:
        placed = f", at the {len(starters.positions_mm)} positions entered" if starters.positions_mm else ""
        details.append(
            f"Each face, across a {inputs.joint_surface} joint: starter bars {starters.described}{placed}."
        )
    if bars := inputs.inclined_bars:
        details.append(f"{bars.count} bars inclined at {bars.quantity('angle_deg')}, {bars.described}.")
    sheet.propose(
        f"the {wall.length.figure} × {wall.height} wall, a {inputs.panel_described}, {inputs.fck.stated}",
        *details,
    )
    scope.exclude(
        sheet,
        "Openings, flanges and concentrated loads; the joints with the floor above and with cross walls.",
        "Serviceability, the foundation, and any action that is not in the load cases.",
    )
