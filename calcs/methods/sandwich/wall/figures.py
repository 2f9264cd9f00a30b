"""Drawings of the wall, to scale, and its diagrams of axial force and moment."""

from collections.abc import Iterable, Mapping, Sequence

import numpy as np

from calcs.sheet import Quantity
from calcs.sheet.drawing import ACCENT, INK, Drawing
from calcs.sheet.plot import DEMAND, DOT, GUIDE, RING, STRENGTH, Pen, Plot
from calcs.sheet.units import kN, kNm

from .. import sketches
from ..loading import Row
from ..section import Shape
from .wall import Wall

_PENS = STRENGTH, DEMAND, GUIDE, Pen(ACCENT, 0.7)


def elevation(wall: Wall) -> str:
    scale = min(170 / wall.length.value, 105 / wall.height.value)
    width, height = wall.length.value * scale, wall.height.value * scale
    drawing = Drawing(215, 140, "Elevation of the wall")
    left, top = 30 + (170 - width) / 2, 125 - height
    right, bottom = left + width, 125
    drawing.box((left, top), (right, bottom), "#eef0f2")
    corners = [(left, bottom), (right, bottom), (left, top), (right, top)]
    for start, end in ((0, 1), (2, 3), (0, 2), (1, 3))[: wall.inputs.edges_held]:
        drawing.line([corners[start], corners[end]], INK, 2.4)
    for position in wall.starters.positions if wall.starters else ():
        drawing.line(
            [(left + position * scale, bottom - 14), (left + position * scale, bottom + 8)], ACCENT, 0.9
        )
    sketches.level(drawing, (left, top - 8), wall.length, scale)
    sketches.plumb(drawing, (left - 9, top), wall.height, scale)
    return drawing.svg()


def plan(wall: Wall) -> str:
    overall = wall.overall.value
    shown = min(wall.length.value, max(3 * overall, wall.positions[0] + 1.3 * wall.wires.spacing_mm))
    scale = min(220 / shown, 75 / overall)
    drawing = Drawing(260, 140, "One end of the wall in plan")
    sketches.panel_layers(drawing, (25, 12), shown * scale, wall.inputs, scale)
    depth = wall.wire_depth.value if wall.wire_depth else wall.layer.value / 2
    for position in wall.positions[wall.positions < shown]:
        for y in (depth, overall - depth):
            drawing.dot((25 + position * scale, 12 + y * scale), max(wall.wires.diameter_mm * scale / 2, 1))
    meshes = (("Vertical", wall.wires), ("Horizontal", wall.inputs.horizontal_wires))
    sketches.notes(
        drawing,
        (25, 28 + overall * scale),
        sketches.build_up(wall.inputs),
        *(f"{name} wires {wires.size.figure} at {wires.pitch.figure}, each face" for name, wires in meshes),
    )
    return drawing.svg()


def diagram(curves: Mapping[str, Sequence[Shape]], demands: Iterable[tuple[Row, Quantity]]) -> str:
    """Each curve is the least of its shapes, which are one section bent either way."""
    plot = Plot("Moment (kNm)", "Axial force (kN)", width=400, height=180)
    for pen, (name, shapes) in zip(_PENS, curves.items(), strict=False):
        loads = shapes[0].section.interaction()[0]
        moments = np.min([shape.section.solve(loads).moment for shape in shapes], axis=0).clip(0)
        plot.add(name, pen, list(zip(moments / kNm.factor, loads / kN.factor, strict=True)))
    points = [
        (row.combined.seismic, moment.amount, row.axial.amount) for row, moment in demands if row.combined
    ]
    for name, pen, wanted in (("Without earthquake", RING, False), ("With earthquake", DOT, True)):
        plot.add(name, pen, [(moment, axial) for seismic, moment, axial in points if seismic == wanted])
    return plot.svg()
