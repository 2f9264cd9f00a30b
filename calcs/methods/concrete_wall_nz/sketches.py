"""Drawings of the wall, to scale."""

from collections.abc import Sequence

import numpy as np

from calcs.sheet import Quantity
from calcs.sheet.drawing import CONCRETE, GREY, LIGHT, Drawing, shorten, spaced_out
from calcs.sheet.numbers import format_number
from calcs.sheet.plot import DOT, STRENGTH

from .section import WallSection
from .stiffness import deflections
from .wall import Wall

_COVER = 25
"""Cover is no input, so the bars are drawn with this much, in mm, where it fits."""


def cross_section(section: WallSection) -> str:
    length, thickness = section.length.value, section.thickness.value
    first, spacing = float(section.bar_depths[0]), section.spacing.value
    whole = min(440 / length, 60 / thickness)
    shown = min(length, first + 2.4 * spacing)
    enlarged = min(290 / shown, 60 / thickness)
    top = 22 + thickness * whole + 30
    bottom = top + thickness * enlarged
    drawing = Drawing(490, bottom + 8, "Section through the wall, with its bars")

    left = 35 + (440 - length * whole) / 2
    _cut(drawing, section, (left, 22), whole, length)
    drawing.dimension((left, 13), (left + length * whole, 13), f"{section.length.figure} mm")

    _cut(drawing, section, (35, top), enlarged, shown)
    bars = [35 + depth * enlarged for depth in (0, first, first + spacing)]
    drawing.dimension((bars[0], top - 7), (bars[1], top - 7), format_number(first))
    drawing.dimension((bars[1], top - 7), (bars[2], top - 7), section.spacing.figure)
    drawing.dimension((26, top), (26, bottom), section.thickness.figure)
    notes = (
        f"{section.bars.figure} vertical bars each face:",
        f"{section.db.figure} mm at {section.spacing.figure} mm",
        "Horizontal bars each face:",
        f"{section.dh.figure} mm at {section.spacing_2.figure} mm",
    )
    for index, note in enumerate(notes):
        drawing.text((50 + shown * enlarged, bottom - 36 + 11 * index), note, size=9)
    return drawing.svg()


def _cut(
    drawing: Drawing, section: WallSection, corner: tuple[float, float], scale: float, shown: float
) -> None:
    left, top = corner
    thickness, db, dh = section.thickness.value, section.db.value, section.dh.value
    right, bottom = left + shown * scale, top + thickness * scale
    if shown < section.length.value:
        drawing.line([(right, top), (left, top), (left, bottom), (right, bottom)], fill=CONCRETE)
        drawing.line([(right, top - 4), (right, bottom + 4)], GREY, 0.6, "4 2")
    else:
        drawing.box(corner, (right, bottom), CONCRETE)
    cover = min(_COVER, (thickness - 2 * (db + dh)) / 3)
    start = max(float(section.bar_depths[0]) - db, 0)
    end = min(shown, section.length.value - start)
    for edge, inward in ((top, scale), (bottom, -scale)):
        y = edge + (cover + dh / 2) * inward
        drawing.line(
            [(left + start * scale, y), (left + end * scale, y)], GREY, round(max(dh * scale, 0.4), 2)
        )
        for depth in section.bar_depths[section.bar_depths < shown]:
            drawing.dot(
                (left + depth * scale, edge + (cover + dh + db / 2) * inward), max(db * scale / 2, 0.9)
            )


def elevation(wall: Wall) -> str:
    drawing = Drawing(490, 205, "Elevation, with the section of each storey")
    longest = max(section.length.value for section in wall.sections)
    scale = min(180 / wall.height.value, 170 / longest)
    left, ground, width = 150 - longest * scale / 2, 192.0, longest * scale
    floors = [ground - level.value * scale for level in (wall.bottoms[0], *wall.levels)]
    spans = [(floors[section.storeys.stop], floors[section.start]) for section in wall.sections]
    middles = [(top + bottom) / 2 for top, bottom in spans]
    for s, (top, bottom), y, labelled in zip(
        wall.sections, spans, middles, spaced_out(middles, 10), strict=True
    ):
        start = left if wall.flush else left + (width - s.length.value * scale) / 2
        drawing.box((start, top), (start + s.length.value * scale, bottom), CONCRETE)
        drawing.dimension((left + width + 14, top), (left + width + 14, bottom), "")
        if labelled:
            note = f"Section {s.number}: {s.length.figure} × {s.thickness.figure} mm, {s.fc.figure} MPa"
            drawing.text((left + width + 22, y + 3), f"{note}, {s.db.figure} mm bars at {s.spacing.figure}")
    for name, y, labelled in zip(wall.names, floors[1:], spaced_out(floors[1:], 9), strict=True):
        drawing.line([(left - 8, y), (left + width, y)], GREY, 0.4, "2 2")
        if labelled:
            drawing.text((left - 11, y + 2.5), shorten(name, 12), "end")
    drawing.box((left - 10, ground), (left + width + 10, ground + 4), LIGHT)
    return drawing.svg()


def deflected_shape(wall: Wall, moments: Sequence[float], stiffness: Sequence[Quantity]) -> str:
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
