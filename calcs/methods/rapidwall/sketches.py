"""Drawings of a wall, a lintel and a panel, to scale."""

from calcs.sheet import Quantity
from calcs.sheet.drawing import ACCENT, GREY, INK, LIGHT, Drawing, Point
from calcs.standards.rapidwall import product, spans

_PLASTER, _CONCRETE = "#f6f7f8", "#c3c8ce"
_THICKNESS, _CORE, _PITCH = product.THICKNESS.value, product.CORE_WIDTH.value, product.CORE_PITCH.value


def _mm(length: Quantity) -> str:
    return f"{length.figure} mm"


def _ribs(drawing: Drawing, corner: Point, opposite: Point, scale: float) -> None:
    (left, top), (right, bottom) = corner, opposite
    pitch = _PITCH * scale
    drawing.box(corner, opposite, _PLASTER)
    for index in range(1, int((right - left) / pitch + 0.99) if pitch > 2 else 0):
        drawing.line([(left + index * pitch, top), (left + index * pitch, bottom)], GREY, 0.4, "2 2")


def _pin(drawing: Drawing, at: Point) -> None:
    x, y = at
    drawing.line([at, (x - 4, y + 7), (x + 4, y + 7), at], fill=LIGHT)


def wall_elevation(length: Quantity, height: Quantity) -> str:
    scale = min(190 / length.value, 115 / height.value)
    wide, top = length.value * scale, 45
    left, bottom = 35 + (190 - wide) / 2, top + height.value * scale
    middle = left + wide / 2
    drawing = Drawing(245, 186, "Elevation of the wall, with its ribs and the actions on it")
    _ribs(drawing, (left, top), (left + wide, bottom), scale)
    drawing.box((left - 6, bottom), (left + wide + 6, bottom + 4), LIGHT)
    drawing.dimension((left, bottom + 20), (left + wide, bottom + 20), _mm(length))
    drawing.dimension((left - 14, top), (left - 14, bottom), _mm(height))
    drawing.arrow((middle, top - 24), (middle, top - 1))
    drawing.text((middle + 4, top - 10), "N*", colour=ACCENT)
    drawing.arrow((middle - 36, top - 6), (middle - 10, top - 6))
    drawing.text((middle - 32, top - 10), "V*", colour=ACCENT)
    drawing.line(
        [(middle - 16, top - 24), (middle - 9, top - 31), (middle, top - 33), (middle + 9, top - 31)],
        ACCENT,
        1.1,
    )
    drawing.arrow((middle + 9, top - 31), (middle + 17, top - 23))
    drawing.text((middle + 20, top - 27), "M*", colour=ACCENT)
    return drawing.svg()


def wall_details(filled: bool, core_length: Quantity, eccentricity: Quantity) -> str:
    """The head of the wall in section, over a plan of three cores."""
    drawing = Drawing(235, 186, "Section at the top of the wall, and a plan of three cores")
    fill = _CONCRETE if filled else "#fff"
    scale = min(0.45, 70 / max(eccentricity.value, 1))
    axis, top, bottom = 105.0, 42.0, 88.0
    for half, colour in ((_THICKNESS / 2 * scale, _PLASTER), (_CORE / 2 * scale, fill)):
        drawing.line(
            [(axis - half, bottom), (axis - half, top), (axis + half, top), (axis + half, bottom)],
            fill=colour,
        )
    drawing.line([(axis, top - 28), (axis, bottom + 4)], GREY, 0.5, "6 2 1 2")
    load = axis + eccentricity.value * scale
    drawing.arrow((load, top - 26), (load, top - 1))
    drawing.text((load + 5, top - 14), f"e = {_mm(eccentricity)}", colour=ACCENT)
    drawing.text((axis, bottom + 14), "Section at the top", "middle")

    scale, left, top = 0.25, 30.0, 132.0
    bottom, skin = top + _THICKNESS * scale, (_THICKNESS - _CORE) / 2 * scale
    drawing.box((left, top), (left + 3 * _PITCH * scale, bottom), _PLASTER)
    for index in range(3):
        start = left + (index * _PITCH + (_PITCH - core_length.value) / 2) * scale
        drawing.box((start, top + skin), (start + core_length.value * scale, bottom - skin), fill)
    drawing.dimension((left, top - 7), (left + _PITCH * scale, top - 7), _mm(product.CORE_PITCH))
    drawing.dimension((left - 8, top), (left - 8, bottom), product.THICKNESS.figure)
    drawing.text((left + 1.5 * _PITCH * scale, bottom + 14), "Plan of three cores", "middle")
    return drawing.svg()


def loaded_span(span: Quantity, depth: Quantity, props: int = 0, *, ribs: bool, width: float = 340) -> str:
    scale = min((width - 60) / span.value, 90 / depth.value)
    left, top = 30 + (width - 60 - span.value * scale) / 2, 30.0
    right, bottom = left + span.value * scale, top + depth.value * scale
    drawing = Drawing(width, bottom + 32, "The span, its supports and its load")
    if ribs:
        _ribs(drawing, (left, top), (right, bottom), scale)
    else:
        drawing.box((left, top), (right, bottom), _PLASTER)
    arrows = max(int((right - left) / 24), 1)
    for index in range(arrows + 1):
        x = left + (right - left) * index / arrows
        drawing.arrow((x, top - 15), (x, top - 1), width=0.7)
    drawing.line([(left, top - 15), (right, top - 15)], ACCENT)
    drawing.text(((left + right) / 2, top - 19), "w", "middle", ACCENT)
    for index in range(props + 2):
        _pin(drawing, (left + (right - left) * index / (props + 1), bottom))
    drawing.dimension((left, bottom + 24), (right, bottom + 24), _mm(span))
    drawing.dimension((left - 12, top), (left - 12, bottom), depth.figure)
    return drawing.svg()


def lintel_section(depth: Quantity, effective: Quantity) -> str:
    scale = min(0.32, 105 / depth.value)
    axis, top = 50.0, 18.0
    bottom, half = top + depth.value * scale, _CORE / 2 * scale
    edge = _THICKNESS / 2 * scale
    drawing = Drawing(150, bottom + 8, "Section through the filled lintel")
    drawing.box((axis - edge, top), (axis + edge, bottom), _PLASTER)
    drawing.box((axis - half, top), (axis + half, bottom), _CONCRETE)
    cut, bar = top + min(spans.RIB_CUT.value, depth.value) * scale, top + effective.value * scale
    drawing.line([(axis - half, cut), (axis + edge + 6, cut)], INK, 0.6, "3 2")
    drawing.text((axis + edge + 8, cut - 6), "Ribs cut away")
    drawing.text((axis + edge + 8, cut + 3), f"for {_mm(spans.RIB_CUT)}")
    drawing.dot((axis, bar), 2)
    drawing.dimension((axis - half, top - 6), (axis + half, top - 6), product.CORE_WIDTH.figure)
    drawing.dimension((axis - edge - 8, top), (axis - edge - 8, bar), effective.figure)
    return drawing.svg()
