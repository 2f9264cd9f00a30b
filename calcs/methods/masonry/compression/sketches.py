"""Drawings of the wall and of its top joint, to scale."""

import math

from calcs.sheet import Quantity
from calcs.sheet.drawing import ACCENT, GREY, INK, LIGHT, Drawing
from calcs.standards.as3700.slenderness import SUPPORTS

from ..elevation import MASONRY, Elevation
from .inputs import CompressionWall
from .loads import ABOVE, FLOOR, OTHER_FLOOR, Loads


def elevation(inputs: CompressionWall) -> str:
    drawing = Elevation(inputs, 400, "Elevation of the wall, with its supports")
    length, height = inputs.length_mm, inputs.height_mm
    if piers := inputs.piers:
        count = max(int(length // piers.spacing_mm), 1)
        first = (length - (count - 1) * piers.spacing_mm - piers.width_mm) / 2
        for index in range(count):
            start = max(first + index * piers.spacing_mm, 0)
            drawing.box(
                drawing.at(start, 0), drawing.at(min(start + piers.width_mm, length), height), LIGHT, GREY
            )
    for along in (0, length)[: inputs.supported_edges * inputs.refined]:
        drawing.line([drawing.at(along, 0), drawing.at(along, height)], INK, 2.5)
    if inputs.support != "freestanding":
        dash = "" if SUPPORTS[inputs.support].top_held else "5 3"
        drawing.line([drawing.at(0, height), drawing.at(length, height)], INK, 2.5, dash)
    if bearing := inputs.concentrated_load:
        start, end = bearing.end_distance_mm, bearing.end_distance_mm + bearing.length_mm
        reach = min(height, height if bearing.neighbour_mm is None else bearing.neighbour_mm) / 2
        for edge, spread in ((start, -min(start, reach)), (end, min(length - end, reach))):
            path = [(edge, height), (edge + spread, height - abs(spread)), (edge + spread, height / 2)]
            drawing.line([drawing.at(*point) for point in path], GREY, 0.7, "3 2")
        drawing.box(drawing.at(start, height), (drawing.at(end, 0)[0], drawing.top - 4), GREY)
        middle = drawing.at((start + end) / 2, 0)[0]
        drawing.arrow((middle, 3), (middle, drawing.top - 5))
        drawing.text((middle + 4, 11), "P", colour=ACCENT)
    for share in (0.1, 0.3, 0.5, 0.7, 0.9):
        across = drawing.at(share * length, 0)[0]
        drawing.arrow((across, drawing.top - 14), (across, drawing.top - 2), width=0.7)
    return drawing.svg()


def joint(inputs: CompressionWall, loads: Loads, offset: Quantity | None, e1: Quantity) -> str:
    drawing = Drawing(400, 158, "Section through the top of the wall, with its loads")
    half = inputs.thickness_mm / 2
    known = math.isfinite(e1.value)
    scale = min(45 / half, 110 / e1.value) if known else 45 / half
    centre, top, seat, bottom = 200.0, 40.0, 70.0, 134.0
    near, far = centre + half * scale, centre - half * scale
    drawing.box((far, seat), (near, bottom), MASONRY)
    if offset:
        single = inputs.floor == "single"
        end = near - (inputs.bearing_mm or 0) * scale if single else far - 80
        if single and end > far + 1:
            drawing.box((far, top), (end, seat), MASONRY)
        drawing.box((end, top), (near + 80, seat), LIGHT)
        # The side with the greater load is drawn on the right, where the design force is.
        floors = [loads.acting[name] for name in (FLOOR, OTHER_FLOOR) if name in loads.acting]
        for side, load in zip((1, -1), sorted(floors, key=lambda load: -load.value), strict=False):
            across = centre + side * offset.value * scale
            drawing.arrow((across, top + 5), (across, seat))
            label = f"{load.figure} kN at {offset.figure} mm"
            drawing.text((across + 5 * side, top + 17), label, "start" if side > 0 else "end", ACCENT)
    drawing.line([(centre, top - 4), (centre, bottom + 4)], GREY, 0.5, "6 2 1 2")
    if offset and ABOVE in loads.acting:
        drawing.arrow((centre, 6), (centre, top))
        drawing.text((centre + 5, 18), f"{loads.acting[ABOVE].figure} kN from above", colour=ACCENT)
    if known:
        across = centre + e1.value * scale
        drawing.arrow((across, seat + 8), (across, seat + 46), INK, 1.6)
        drawing.text((max(near, across) + 6, seat + 30), f"Design force, {e1.figure} mm off centre")
    drawing.dimension((far, bottom + 18), (near, bottom + 18), f"{inputs.thickness_mm:g} mm")
    return drawing.svg()
