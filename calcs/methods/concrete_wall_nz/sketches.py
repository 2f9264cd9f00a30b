"""Drawings of the wall, to scale."""

from collections.abc import Sequence

import numpy as np

from calcs.sheet import Quantity
from calcs.sheet.drawing import CONCRETE, GREY, Drawing
from calcs.sheet.numbers import format_number
from calcs.sheet.plot import DOT, STRENGTH

from .stiffness import deflections
from .wall import Wall

_COVER = 25
"""Cover is no input, so the bars are drawn with this much, in mm, where it fits."""


def section(wall: Wall) -> str:
    length, thickness = wall.length.value, wall.thickness.value
    first, spacing = float(wall.bar_depths[0]), wall.spacing.value
    whole = min(440 / length, 60 / thickness)
    shown = min(length, first + 2.4 * spacing)
    enlarged = min(290 / shown, 60 / thickness)
    top = 22 + thickness * whole + 30
    bottom = top + thickness * enlarged
    drawing = Drawing(490, bottom + 8, "Section through the wall, with its bars")

    left = 35 + (440 - length * whole) / 2
    _cut(drawing, wall, (left, 22), whole, length)
    drawing.dimension((left, 13), (left + length * whole, 13), f"{wall.length.figure} mm")

    _cut(drawing, wall, (35, top), enlarged, shown)
    bars = [35 + depth * enlarged for depth in (0, first, first + spacing)]
    drawing.dimension((bars[0], top - 7), (bars[1], top - 7), format_number(first))
    drawing.dimension((bars[1], top - 7), (bars[2], top - 7), wall.spacing.figure)
    drawing.dimension((26, top), (26, bottom), wall.thickness.figure)
    notes = (
        f"{wall.bars.figure} vertical bars each face:",
        f"{wall.db.figure} mm at {wall.spacing.figure} mm",
        "Horizontal bars each face:",
        f"{wall.dh.figure} mm at {wall.spacing_2.figure} mm",
    )
    for index, note in enumerate(notes):
        drawing.text((50 + shown * enlarged, bottom - 36 + 11 * index), note, size=9)
    return drawing.svg()


def _cut(drawing: Drawing, wall: Wall, corner: tuple[float, float], scale: float, shown: float) -> None:
    left, top = corner
    thickness, db, dh = wall.thickness.value, wall.db.value, wall.dh.value
    right, bottom = left + shown * scale, top + thickness * scale
    if shown < wall.length.value:
        drawing.line([(right, top), (left, top), (left, bottom), (right, bottom)], fill=CONCRETE)
        drawing.line([(right, top - 4), (right, bottom + 4)], GREY, 0.6, "4 2")
    else:
        drawing.box(corner, (right, bottom), CONCRETE)
    cover = min(_COVER, (thickness - 2 * (db + dh)) / 3)
    start = max(float(wall.bar_depths[0]) - db, 0)
    end = min(shown, wall.length.value - start)
    for edge, inward in ((top, scale), (bottom, -scale)):
        y = edge + (cover + dh / 2) * inward
        drawing.line(
            [(left + start * scale, y), (left + end * scale, y)], GREY, round(max(dh * scale, 0.4), 2)
        )
        for depth in wall.bar_depths[wall.bar_depths < shown]:
            drawing.dot(
                (left + depth * scale, edge + (cover + dh + db / 2) * inward), max(db * scale / 2, 0.9)
            )


def deflected_shape(wall: Wall, moments: Sequence[float], stiffness: Quantity) -> str:
    plot = wall.plot("Elastic deflection (mm)", width=225, height=200)
    for pen, heights in (
        (STRENGTH, list(np.linspace(0, wall.height.value, 25))),
        (DOT, [level.value for level in wall.levels]),
    ):
        found = deflections(wall, moments, stiffness, heights)
        plot.add(
            "", pen, [(deflection.amount, z / 1000) for deflection, z in zip(found, heights, strict=True)]
        )
    return plot.svg()
